//! Which numbers an evaluation cannot tell apart.
//!
//! `sum [1..]` never tests a number, so to it all are alike. `filter (< 3) [1..]` does test, but cannot tell 4 from 5 or
//! from any larger number, so `filter (< 3) [5..]` may be written `filter (< 3) [4..]`. With `even` for the test, 5 is
//! like 7 and 9 but not like 6.

use num_integer::Integer as _;

use crate::evaluation::reached;
use crate::generate::review::{RehearsalEnding, rehearse};
use crate::term::{Binding, Clause, Node, Pattern, Primitive, Qualifier, Term};
use crate::{Prelude, StrategyName};

/// The steps that one calculation in a growing argument may take.
const STEPS_IN_A_CALCULATION: usize = 12;

/// A range of `Int` that starts below this has more elements than anyone can wait for.
const LARGEST_NUMBER: u64 = 1 << 32;

/// A loop could not be followed past a larger number that it tests, or round a longer cycle of remainders.
const LARGEST_TESTED: i64 = 100;

#[derive(Clone, Copy)]
pub(super) enum Likeness {
    /// Nothing tests a number.
    All,
    /// Numbers only go up, by amounts that are written out, and are only compared with or divided by numbers that are
    /// written out. So those above `ceiling` are alike if they leave the same remainder by `period`.
    Above { ceiling: i64, period: i64 },
}

impl Likeness {
    /// What holds for all that `term` can lead to, if anything does.
    pub fn in_work_on(prelude: &Prelude, term: &Term) -> Option<Likeness> {
        use Primitive::{Add, Multiply, Negate, Subtract};
        let definitions = reached(prelude, term);
        let equations = || definitions.iter().flat_map(|definition| prelude.equations(definition));
        let mut bodies = vec![term.clone()];
        equations().for_each(|equation| equation.each_child(&mut |child, _| bodies.push(child.clone())));
        let has_hidden_test = |body: &Term| body.find(&mut |part| tests_a_number(part).then_some(())).is_some();
        if equations().any(in_clause) || bodies.iter().any(has_hidden_test) {
            return None;
        }
        let mut primitives = definitions.iter().filter_map(|definition| definition.global.primitive);
        if primitives.all(|primitive| matches!(primitive, Add | Subtract | Multiply | Negate)) {
            return Some(Likeness::All);
        }
        let (mut ceiling, mut period) = (0, 1);
        let only_counts = bodies.iter().all(|body| only_counts_up(body, &mut ceiling, &mut period));
        only_counts.then_some(Likeness::Above { ceiling, period })
    }

    /// `term` with a stand-in for each whole number, and for each short calculation that gives one.
    pub fn simplified(self, prelude: &Prelude, term: &Term) -> Term {
        // The two numbers of `[1,3..]` move together, or its stride would change.
        if let (Likeness::Above { .. }, Node::Range { from, then: Some(then), .. }) = (self, term.node()) {
            let Some((from, then)) = literal(from).zip(literal(then)) else { return term.clone() };
            let start = self.stand_in(from);
            return Term::new(Node::Range {
                from: Term::int(start),
                then: Some(Term::int(start + then - from)),
                to: None,
            });
        }
        let term = term.rewrite_children(&mut |child: &Term| self.simplified(prelude, child));
        match (self, calculated(prelude, &term)) {
            (Likeness::All, Some(_)) => Term::int(1),
            (_, number) => number.as_ref().and_then(literal).map_or(term, |number| Term::int(self.stand_in(number))),
        }
    }

    fn stand_in(self, number: i64) -> i64 {
        match self {
            Likeness::All => 1,
            Likeness::Above { ceiling, period } if number > ceiling => ceiling + 1 + (number - ceiling - 1) % period,
            Likeness::Above { .. } => number,
        }
    }
}

/// The whole number that `term` is, or that it gives in a few steps as a function of whole numbers.
fn calculated(prelude: &Prelude, term: &Term) -> Option<Term> {
    let is_number = |part: &Term| matches!(part.node(), Node::Int(_));
    let is_calculation = matches!(term.node(), Node::App(_, arguments, _) if arguments.iter().all(is_number))
        && term.free_variables().is_empty()
        && term.find(&mut |part| matches!(part.node(), Node::Cell { .. }).then_some(())).is_none();
    if !is_calculation {
        return Some(term.clone()).filter(is_number);
    }
    match rehearse(prelude, term, StrategyName::Innermost, STEPS_IN_A_CALCULATION) {
        (_, RehearsalEnding::Value(value)) => Some(value).filter(is_number),
        _ => None,
    }
}

/// Whether `term` keeps to what [`Likeness::Above`] asks. It raises `ceiling` and `period` to suit.
///
/// A product, or a sum of two unknown numbers, could grow fast enough to overflow an `Int` and so come down again.
fn only_counts_up(term: &Term, ceiling: &mut i64, period: &mut i64) -> bool {
    use Primitive::{Add, AtLeast, AtMost, Equal, Greater, Less, Mod, NotEqual, Rem};
    let (operator, left, right) = match term.node() {
        Node::Int(_) => {
            let number = literal(term).filter(|number| (0..=LARGEST_TESTED).contains(number));
            *ceiling = number.map_or(*ceiling, |number| number.max(*ceiling));
            return number.is_some();
        }
        Node::Real(_) | Node::Negate(..) => return false,
        Node::Range { from, then: Some(then), .. } if literal(from).zip(literal(then)).is_none_or(|(a, b)| a > b) => {
            return false;
        }
        Node::RightSection { operator, operand } => (operator, None, Some(operand)),
        Node::App(head, operands, _) if operands.len() <= 2 => (head, operands.first(), operands.get(1)),
        _ => (term, None, None),
    };
    let Some(primitive) = operator.as_global().and_then(|global| global.primitive) else {
        let mut holds = true;
        term.node().each_child(&mut |child, _| holds &= only_counts_up(child, ceiling, period));
        return holds;
    };
    let is_plain = match (primitive, right.and_then(literal)) {
        (Mod | Rem, Some(divisor @ 1..=LARGEST_TESTED)) if period.lcm(&divisor) <= LARGEST_TESTED => {
            *period = period.lcm(&divisor);
            true
        }
        (Add | Equal | NotEqual | Less | AtMost | Greater | AtLeast, written) => {
            written.or(left.and_then(literal)).is_some()
        }
        _ => false,
    };
    is_plain && left.into_iter().chain(right).all(|operand| only_counts_up(operand, ceiling, period))
}

fn literal(term: &Term) -> Option<i64> {
    if let Node::Int(number) = term.node() { number.to_small() } else { None }
}

/// Whether this node itself has a number in a pattern, or a range that can run out.
fn tests_a_number(part: &Term) -> bool {
    match part.node() {
        Node::Int(number) => number.to_small().is_none_or(|small| small.unsigned_abs() > LARGEST_NUMBER),
        Node::Range { to, .. } => to.is_some(),
        Node::Lambda { parameter, .. } => in_pattern(parameter),
        Node::Case(_, alternatives) => alternatives.iter().any(in_clause),
        Node::Let(bindings, _) => bindings.iter().any(in_binding),
        Node::Comprehension(_, qualifiers) | Node::Do(qualifiers, ..) => qualifiers.iter().any(in_qualifier),
        _ => false,
    }
}

fn in_clause(clause: &Clause) -> bool {
    clause.patterns.iter().any(in_pattern)
        || clause.locals.iter().any(in_binding)
        || clause.bodies.iter().flat_map(|guarded| &guarded.guards).any(in_qualifier)
}

fn in_binding(binding: &Binding) -> bool {
    match binding {
        Binding::Value(pattern, _) => in_pattern(pattern),
        Binding::Function(function) => crate::stack::deep(|| function.equations.iter().any(in_clause)),
    }
}

fn in_qualifier(qualifier: &Qualifier) -> bool {
    match qualifier {
        Qualifier::Condition(_) => false,
        Qualifier::Draw(pattern, _) => in_pattern(pattern),
        Qualifier::Let(bindings) => bindings.iter().any(in_binding),
    }
}

fn in_pattern(pattern: &Pattern) -> bool {
    crate::stack::deep(|| match pattern {
        Pattern::Int(_) | Pattern::Number(_) => true,
        Pattern::Con(_, fields) => fields.iter().any(in_pattern),
        Pattern::As(_, inner) | Pattern::Bang(inner) | Pattern::Lazy(inner) => in_pattern(inner),
        Pattern::Wildcard | Pattern::Var(_) | Pattern::Char(_) => false,
    })
}
