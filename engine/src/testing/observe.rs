//! Evaluates a call within a budget, and compares what comes out.

use std::cmp::Ordering;

use super::Got;
use crate::evaluation::Run;
use crate::rules::{Halt, Heap, RunTimeError, work_leaving};
use crate::stack::deep;
use crate::term::{Node, Real, Term};
use crate::{Limit, Prelude, StrategyName, print};

/// How many constructors of two values are compared.
const MOST_COMPARED: usize = 5_000;

/// A larger value is not looked at, as if it had taken too many steps.
const LARGEST_VALUE: usize = 50_000;

/// What setting up an evaluation counts as.
const SET_UP_WORK: usize = 30;

/// Going through so many nodes of a term counts as one step.
pub(super) const NODES_PER_STEP: usize = 4;

/// How an evaluation ends. No term in it holds a cell.
#[derive(Clone, Debug)]
pub(crate) enum ObservedEnding {
    /// Unless it is a function or has a cycle, the term is a value.
    Value(Term),
    Error(RunTimeError, Term),
    Endless(Term),
    OutOfSteps,
    /// It shows nothing about the program: an `Int` overflowed, or the engine cannot work it out.
    Unknown,
}

/// Evaluates `term` throughout, in at most `budget` steps. It adds what it did to `work`.
pub(crate) fn observe(prelude: &Prelude, term: Term, budget: usize, work: &mut usize) -> ObservedEnding {
    if term.is_value() {
        *work += term.size().min(LARGEST_VALUE) / NODES_PER_STEP;
        return ObservedEnding::Value(term);
    }
    let work_before = work_leaving(budget);
    let mut run = Run::new(prelude, StrategyName::Lazy.strategy(), term, Heap::metered()).with_work(work_before);
    let ending = run.finish(budget);
    *work += SET_UP_WORK + run.steps + run.work() - work_before;
    match ending {
        Err(halt) => ObservedEnding::of(halt, &run.heap),
        Ok(()) if run.heap.has_overflowed => ObservedEnding::Unknown,
        Ok(()) => {
            let value = run.line();
            *work += value.size().min(Limit::TermSize.value()) / NODES_PER_STEP;
            if value.size() <= LARGEST_VALUE { ObservedEnding::Value(value) } else { ObservedEnding::OutOfSteps }
        }
    }
}

impl ObservedEnding {
    pub fn of(halt: Halt, heap: &Heap) -> ObservedEnding {
        match halt {
            Halt::Limit(_) => ObservedEnding::OutOfSteps,
            // A number that grows for ever comes round to itself as an `Int`.
            Halt::Endless(_) if heap.has_overflowed => ObservedEnding::OutOfSteps,
            _ if heap.has_overflowed => ObservedEnding::Unknown,
            Halt::Stuck(_) | Halt::Open | Halt::Error(RunTimeError::Unsupported | RunTimeError::UnknownType, _) => {
                ObservedEnding::Unknown
            }
            Halt::Error(fault, call) => ObservedEnding::Error(fault, heap.with_cell_names(&call)),
            Halt::Endless(redex) => ObservedEnding::Endless(heap.with_cell_names(&redex)),
        }
    }

    pub fn value(self) -> Option<Term> {
        if let ObservedEnding::Value(value) = self { Some(value) } else { None }
    }

    /// How it is reported. `steps` is the budget that it had.
    pub fn got(&self, prelude: &Prelude, steps: usize) -> Got {
        match self {
            ObservedEnding::Value(value) => Got::Value(print::text(prelude, value)),
            ObservedEnding::Error(fault, call) => Got::Error(fault.clone().failure(prelude, call)),
            ObservedEnding::Endless(redex) => Got::Endless(print::text(prelude, redex)),
            ObservedEnding::OutOfSteps | ObservedEnding::Unknown => Got::Unending(steps),
        }
    }
}

/// Whether a value can be held against another: it is finite, and holds no infinity or `NaN`.
pub(crate) fn is_definite(value: &Term) -> bool {
    let mut is_odd = |part: &Term| matches!(part.node(), Node::Real(real) if !real.to_f64().is_finite()).then_some(());
    value.is_value() && value.find(&mut is_odd).is_none()
}

/// Whether two results are plainly different. They may come from two files, so constructors go by their names.
/// Fractions may differ by rounding, and functions are never told apart.
pub(crate) fn differ(one: &Term, other: &Term) -> bool {
    let mut pending = vec![(one.clone(), other.clone())];
    for _ in 0..MOST_COMPARED {
        let Some((one, other)) = pending.pop() else { return false };
        if matches!(one.node(), Node::Range { .. }) && one == other {
            continue;
        } else if one.range_ends().zip(other.range_ends()).is_some_and(|(one, other)| one != other) {
            return true;
        }
        let (one, other) = (one.exposed(), other.exposed());
        match (one.node(), other.node(), one.as_data(), other.as_data()) {
            (.., Some((constructor, fields)), Some((same, others))) if constructor.name() == same.name() => {
                pending.extend(fields.iter().cloned().zip(others.iter().cloned()).rev());
            }
            (.., Some(_), Some(_)) | (Node::Let(..), _, _, Some(_)) => return true,
            (Node::Real(one), Node::Real(other), ..) if is_near(one, other) => {}
            (Node::Char(one), Node::Char(other), ..) if one != other => return true,
            _ if one.is_number() && other.is_number() && one.compare_number(&other) != Some(Ordering::Equal) => {
                return true;
            }
            _ => {}
        }
    }
    false
}

fn is_near(one: &Real, other: &Real) -> bool {
    let tolerance = match (one, other) {
        (Real::Float(_), _) | (_, Real::Float(_)) => 1e-4,
        (Real::Double(_), _) | (_, Real::Double(_)) => 1e-9,
        _ => return false,
    };
    let (one, other) = (one.to_f64(), other.to_f64());
    (one - other).abs() <= tolerance * one.abs().min(other.abs()).max(1.0)
}

/// The order that derived instances give two values.
pub(super) fn order(one: &Term, other: &Term) -> Ordering {
    match (one.as_data(), other.as_data()) {
        (Some((constructor, fields)), Some((same, others))) => constructor.tag.cmp(&same.tag).then_with(|| {
            let mut orders = fields.iter().zip(others).map(|(one, other)| deep(|| order(one, other)));
            orders.find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
        }),
        _ => one.compare_number(other).unwrap_or_else(|| one.ordinal().cmp(&other.ordinal())),
    }
}
