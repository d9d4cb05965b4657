//! Lines that leave a local function out. After `let { y = 12; f x = x + y } in f 1`, people write `let y = 12 in f 1`
//! or only `f 1`, as if `f` were global.

use super::JudgedLine;
use super::value::Values;
use crate::Expression;
use crate::evaluation::Run;
use crate::rules::CellContent;
use crate::term::{Binding, Function, Name, Node, Rewrite, Substitution, Term};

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

    /// The `8` of `let y = 8 in f 1`, where the exercise defines `f` and `y`: a value that only the omitted function
    /// uses, and that no `y` has had. The search cannot see that once the true value has been put into the function.
    pub(super) fn misstated_value(&self) -> Option<Term> {
        let exercise = self.evaluation.exercise_term();
        let is_omitted =
            |function: &Function| self.line.free_variables().iter().any(|it| it.text() == function.name.text());
        let defines_it = |part: &Term| match part.node() {
            Node::Let(bindings, _) => {
                bindings.iter().any(|it| matches!(it, Binding::Function(function) if is_omitted(function)))
            }
            _ => false,
        };
        exercise.find(&mut |part| defines_it(part).then_some(()))?;
        let is_misstated = |(name, value): &(Name, Term)| {
            let agrees = |own: &Term| {
                !own.free_variables().is_empty() || Values::compare(&self.run().prelude, own, value) != Values::Differ
            };
            let values_in = |line: &Term| bound_values(line).into_iter().filter(|(own, _)| own.text() == name.text());
            let later = self.nearby_lines().iter().flat_map(|(_, line)| values_in(line));
            values_in(exercise).next().is_some() && !values_in(exercise).chain(later).any(|(_, own)| agrees(&own))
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
