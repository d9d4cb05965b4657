//! Lines that leave a local function out. After `let { y = 12; f x = x + y } in f 1`, people write `let y = 12 in f 1`
//! or only `f 1`, as if `f` were global.

use super::JudgedLine;
use super::value::Values;
use crate::Expression;
use crate::evaluation::Run;
use crate::rules::CellContent;
use crate::term::{Binding, Name, Node, Rewrite, Substitution, Term};

/// How far ahead a local function that a line uses as if global is looked for.
const LOCAL_FUNCTION_HORIZON: usize = 200;

impl JudgedLine<'_> {
    /// The line with the local functions that it leaves out, as the evaluation has them now or first gets them.
    pub(super) fn closed(&self, expression: &Expression) -> Option<Expression> {
        if self.line.free_variables().is_empty() {
            return Some(expression.clone());
        }
        let mut run = self.run().clone();
        let mut functions = Substitution::default();
        for name in self.line.free_variables() {
            let find = |run: &Run| {
                let is_it = |&cell: &u32| {
                    matches!(run.heap.get(cell).content, CellContent::Function(_)) && run.heap.name(cell) == name.text()
                };
                (0..run.heap.len()).rfind(is_it)
            };
            while find(&run).is_none() && run.steps < self.run().steps + LOCAL_FUNCTION_HORIZON && run.advance() {}
            functions.insert(name.clone(), run.heap.reference(find(&run)?));
        }
        run.term();
        let term = run.heap.read_back(&functions.term(&self.line));
        Some(Expression { source: run.prelude.print_line(&term, &expression.ty).text, term, ..expression.clone() })
    }

    /// The `8` of `let y = 8 in f 1`: a value that only the omitted function uses, and that no right line nearby has
    /// under that name. The search cannot see that where the true value has been put into the function already.
    pub(super) fn misstated_value(&self) -> Option<Term> {
        if self.line.free_variables().is_empty() {
            return None;
        }
        let is_misstated = |(name, value): &(Name, Term)| {
            let right = self.nearby_lines().iter().flat_map(|(_, line)| bound_values(line));
            let mut namesakes = right.filter(|(own, _)| own.text() == name.text()).peekable();
            let differs = |own: &Term| {
                own.free_variables().is_empty() && Values::compare(&self.run().prelude, own, value) == Values::Differ
            };
            namesakes.peek().is_some() && namesakes.all(|(_, own)| differs(&own))
        };
        let is_unused = |(name, value): &(Name, Term)| {
            value.free_variables().is_empty() && !self.line.holds(&Term::var(name.clone()))
        };
        bound_values(&self.line).into_iter().filter(is_unused).find(is_misstated).map(|(_, value)| value)
    }
}

/// Each name that a `let` in `line` gives to a value, with that value.
fn bound_values(line: &Term) -> Vec<(Name, Term)> {
    let mut values = Vec::new();
    line.walk(&mut |part| {
        let Node::Let(bindings, _) = part.node() else { return };
        values.extend(bindings.iter().filter_map(|binding| match binding {
            Binding::Value(pattern, value) => Some((pattern.as_variable()?.clone(), value.clone())),
            Binding::Function(_) => None,
        }));
    });
    values
}
