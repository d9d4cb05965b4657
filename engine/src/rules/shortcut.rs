//! The commonest steps, for an evaluation whose steps nobody looks at.
//!
//! They are those of [`Rules::contract`], without the rule and its explanation. The answer then fits in two registers,
//! and most of a step's time otherwise goes into handing that answer on.

use super::arithmetic::on_machine_words;
use super::call::{NODES_PER_WORK, Selected};
use super::{Demand, Demanded, Interrupt, RedexPosition, Rules};
use crate::term::{Clause, Node, Pattern, Term};

pub(crate) enum Shortcut {
    Step(Term),
    /// This child must be evaluated first.
    Needs(usize),
    /// There is none, and nothing has changed.
    None,
}

impl Rules<'_> {
    /// The result of `term`, if that is one sum, difference or product of two machine words.
    #[inline(always)]
    pub fn small_calculation(term: &Term) -> Option<Term> {
        let (head, [left, right]) = term.spine() else { return None };
        let Shortcut::Step(result) = on_machine_words(head.as_global()?.primitive?, left, right) else { return None };
        Some(result)
    }

    #[inline(always)]
    pub fn shortcut(&mut self, term: &Term) -> Shortcut {
        let Node::App(head, arguments, _) = term.node() else { return Shortcut::None };
        let Node::Global(global, _) = head.node() else { return Shortcut::None };
        match (global.primitive, &arguments[..]) {
            (Some(primitive), [left, right]) => on_machine_words(primitive, left, right),
            (None, arguments) if arguments.len() == global.arity.into() => {
                let Some(equations) = self.prelude.kept_equations_at(global.id, head.types()) else {
                    return Shortcut::None;
                };
                let (passed, needed) = pass_over_literals(equations, arguments);
                if let Some(argument) = needed {
                    return Shortcut::Needs(1 + argument);
                }
                let equations = &equations[passed..];
                if equations.iter().any(Clause::is_guarded) || self.meter(|| passed / NODES_PER_WORK).is_err() {
                    return Shortcut::None;
                }
                match self.select(equations, arguments, RedexPosition::child(1)) {
                    Ok(Selected { found: Some((_, result)), .. }) => Shortcut::Step(result),
                    Err(Interrupt::Needs(Demand { target: Demanded::Part(path), .. })) if path.len() == 1 => {
                        Shortcut::Needs(path[0] as usize)
                    }
                    _ => Shortcut::None,
                }
            }
            _ => Shortcut::None,
        }
    }
}

/// How many equations fail on a number, as `fib 0` and `fib 1` do for `fib 5`. If the next one compares a number with a
/// call that is not evaluated yet, also which argument that is.
#[inline(always)]
fn pass_over_literals(equations: &[Clause], arguments: &[Term]) -> (usize, Option<usize>) {
    for (passed, equation) in equations.iter().enumerate() {
        let tested =
            equation.patterns.iter().position(|pattern| !matches!(pattern, Pattern::Var(_) | Pattern::Wildcard));
        match tested.map(|place| (&equation.patterns[place], arguments[place].node())) {
            Some((Pattern::Int(expected), Node::Int(given))) if expected != given => {}
            Some((Pattern::Int(_), Node::App(..))) => return (passed, tested),
            _ => return (passed, None),
        }
    }
    (equations.len(), None)
}
