//! Finds the call at fault, and the derivation that leads to it.
//!
//! `isort [1,0]` gives `[1]`, where the model gives `[0,1]`. It calls `isort [0]`, which is right, and `ins 1 [0]`,
//! which is not. That calls `ins 1 []`, which is right. So the fault is in the equation that `ins 1 [0]` uses.

use super::observe::{NODES_PER_STEP, ObservedEnding, differ, is_definite, observe};
use super::search::STEPS_TO_GIVE_UP;
use super::{Culprit, PRECONDITION, PROPERTY};
use crate::evaluation::Run;
use crate::names::LIBRARY_LAYER;
use crate::rules::{Halt, Heap, Reduction, Rule, work_leaving};
use crate::stack::deep;
use crate::term::{Global, Name, Term};
use crate::types::{Type, TypeName};
use crate::{Limit, Prelude, Step, StrategyName, print};

/// How far an evaluation is followed for the calls that it makes, and how many of those are looked at.
const STEPS_FOLLOWED: usize = 1500;
const MOST_CALLS: usize = 60;

/// What one call or argument may take, what listing the calls of one call may, and what the whole search may.
const STEPS_FOR_A_CALL: usize = 10_000;
const MOST_WORK_FOR_LISTING: usize = 30_000;
const MOST_WORK: usize = 200_000;

/// The part of [`Limit::TraceWork`] that one derivation gets.
const MOST_WORK_FOR_PRINTING: usize = 100_000;

const MOST_STEPS_SHOWN: usize = 8;
const MOST_STEPS_GOING_ON: usize = 4;
const MOST_CALLS_SHOWN: usize = 3;
/// In nodes. A derivation ends before a larger line.
const LARGEST_LINE_SHOWN: usize = 150;

pub(super) struct Blame<'a> {
    own: &'a Prelude,
    model: Option<&'a Prelude>,
    work: &'a mut usize,
    most_work: usize,
}

/// A call that goes wrong. Its arguments are values.
struct Wrong {
    call: Term,
    got: ObservedEnding,
    expected: Option<String>,
}

impl<'a> Blame<'a> {
    pub fn new(own: &'a Prelude, model: Option<&'a Prelude>, work: &'a mut usize) -> Blame<'a> {
        Blame { own, model, most_work: *work + MOST_WORK, work }
    }

    /// The culprit for a call of the type `ty` that differs from the model's.
    pub fn in_call(&mut self, call: &Term, ty: &Type, got: &ObservedEnding, expected: &str) -> Option<Culprit> {
        let wrong = self.deepest(Wrong { call: call.clone(), got: got.clone(), expected: Some(expected.to_owned()) });
        // Of `take 10 (f x)`, it is `f x` that is at fault.
        let inner = call.spine().1.last().filter(|_| !self.is_own(&wrong.call));
        let unfolded = inner.unwrap_or(&wrong.call).clone();
        self.culprit(call, ty, &unfolded, wrong)
    }

    /// The culprit for the condition of a property. Without a model, only a call that fails or loops can be one.
    pub fn in_condition(&mut self, condition: &Term, ending: &ObservedEnding) -> Option<Culprit> {
        let start = Wrong { call: condition.clone(), got: ending.clone(), expected: None };
        let wrong = Some(self.deepest(start)).filter(|wrong| wrong.call != *condition)?;
        self.culprit(condition, &Type::named(TypeName::BOOL), &wrong.call.clone(), wrong)
    }

    /// The calls that stand in a condition, innermost first, each with its value.
    pub fn first_calls(&mut self, condition: &Term) -> Vec<(String, String)> {
        let mut parts = Vec::new();
        condition.walk(&mut |part| parts.push(part));
        parts.retain(|part| !part.is_value() && part.free_variables().is_empty() && self.is_own(part));
        parts.sort_by_key(|part| part.size());
        let mut shown = Vec::new();
        for part in parts.into_iter().filter(|part| *part != condition).take(MOST_CALLS) {
            if shown.len() == MOST_CALLS_SHOWN || *self.work > self.most_work + MOST_WORK_FOR_LISTING {
                break;
            }
            let Some(call) = self.with_values(part) else { continue };
            let value = observe(self.own, call.clone(), STEPS_FOR_A_CALL, self.work).value();
            let pair = value.filter(|value| value.arity().is_none_or(|arity| arity == 0) && is_definite(value));
            let pair =
                pair.map(|value| (self.own.print_line(&call, &Type::Unknown).text, print::text(self.own, &value)));
            shown.extend(pair.filter(|pair| !shown.contains(pair)));
        }
        shown
    }

    fn deepest(&mut self, mut wrong: Wrong) -> Wrong {
        let mut seen = vec![wrong.call.clone()];
        while *self.work < self.most_work {
            let mut calls = Vec::new();
            self.note_calls(&wrong.call, &mut calls, 0, *self.work + MOST_WORK_FOR_LISTING);
            calls.retain(|call| !seen.contains(call));
            calls.sort_by_key(Term::size);
            // A recursion without end has no deepest call.
            let is_unending = matches!(wrong.got, ObservedEnding::OutOfSteps);
            calls.retain(|call| !is_unending || seen.iter().all(|known| known.spine().0 != call.spine().0));
            let Some(deeper) = calls.into_iter().find_map(|call| self.if_wrong(call, &wrong.got)) else { break };
            seen.push(deeper.call.clone());
            wrong = deeper;
        }
        wrong
    }

    /// `outer` is what came of the call that made this one.
    fn if_wrong(&mut self, call: Term, outer: &ObservedEnding) -> Option<Wrong> {
        let expected = match self.model {
            _ if *self.work > self.most_work => return None,
            Some(model) => Some(self.expected(model, &call)?),
            None => None,
        };
        let got = observe(self.own, call.clone(), STEPS_FOR_A_CALL, self.work);
        let is_wrong = match (&got, &expected) {
            (ObservedEnding::Value(value), Some(expected)) => differ(value, expected),
            (ObservedEnding::Value(_), None) | (ObservedEnding::Unknown, _) => false,
            (ObservedEnding::Error(..) | ObservedEnding::Endless(_), Some(_)) => true,
            _ => std::mem::discriminant(&got) == std::mem::discriminant(outer),
        };
        let expected = self.model.zip(expected).map(|(model, value)| print::text(model, &value));
        is_wrong.then_some(Wrong { call, got, expected })
    }

    /// What the model gives for the same call, if that counts. The text of the call takes it there.
    fn expected(&mut self, model: &Prelude, call: &Term) -> Option<Term> {
        let (head, arguments) = call.spine();
        let name = &head.as_global()?.name;
        model.top_definitions().find(|definition| definition.global.name == *name)?;
        let mut evaluate = |call: &Term| {
            let read = model.expression(&self.own.print_line(call, &Type::Unknown).text).ok()?;
            *self.work += 200;
            Some(observe(model, read.term, STEPS_FOR_A_CALL, self.work).value())
        };
        let precondition = format!("{PRECONDITION}{name}");
        if model.lookup(&precondition).is_some() {
            let test = Term::app(Term::var(Name::new(&precondition)), arguments.iter().cloned());
            evaluate(&test)??.as_bool().filter(|holds| *holds)?;
        }
        evaluate(call)?.filter(is_definite)
    }

    /// Adds the calls of the file's own functions that evaluating `term` makes, in guards too. It stops when
    /// the work reaches `deadline`, so that an evaluation without end leaves some for looking at those.
    fn note_calls(&mut self, term: &Term, calls: &mut Vec<Term>, depth: usize, deadline: usize) {
        const DEEPEST_GUARD: usize = 3;
        let mut run = self.run(StrategyName::Lazy, term);
        while run.steps < STEPS_FOLLOWED && calls.len() < MOST_CALLS && *self.work < deadline {
            let (before, found) = (run.work(), run.find(true));
            *self.work += 5 + run.work() - before;
            let mut reduction = match found {
                Ok(Some(reduction)) => reduction,
                Err(Halt::Error(_, call) | Halt::Endless(call)) => {
                    // A guard that fails leaves the call that it guards in focus.
                    for call in [call, run.machine.focus().clone()] {
                        self.note(&run.heap.read_back(&call), calls);
                    }
                    break;
                }
                _ => break,
            };
            if let Some(call) = unfolded_call(&run, &reduction) {
                self.note(&call, calls);
            }
            let guards = reduction.explanation.take().map(|explanation| explanation.guards).unwrap_or_default();
            for guard in guards.iter().filter(|_| depth < DEEPEST_GUARD) {
                deep(|| self.note_calls(&run.heap.read_back(guard), calls, depth + 1, deadline));
            }
            if run.take(reduction).is_err() {
                break;
            }
        }
    }

    fn note(&mut self, call: &Term, calls: &mut Vec<Term>) {
        *self.work += call.size().min(MOST_WORK) / NODES_PER_STEP;
        let call = self.is_own(call).then(|| self.with_values(call)).flatten();
        calls.extend(call.filter(|call| !calls.contains(call)));
    }

    fn is_own(&self, call: &Term) -> bool {
        let is_own = |global: &Global| {
            self.own.definition(global.id).layer > LIBRARY_LAYER && !global.name.starts_with(PROPERTY)
        };
        under_lets(call).spine().0.as_global().is_some_and(|global| is_own(global))
    }

    /// The call with its arguments evaluated, if they all have a value.
    fn with_values(&mut self, call: &Term) -> Option<Term> {
        let bare = under_lets(call);
        let mut with_values = bare.clone();
        for (argument, child) in bare.spine().1.iter().zip(1..) {
            let value = observe(self.own, in_lets_of(call, argument), STEPS_FOR_A_CALL, self.work).value()?;
            with_values = with_values.with_child(child, value);
        }
        Some(with_values).filter(|call| call.free_variables().is_empty() && call.size() < Limit::Nesting.value())
    }

    /// `unfolded` is the call in `wrong` whose equation is at fault.
    fn culprit(&mut self, whole: &Term, ty: &Type, unfolded: &Term, wrong: Wrong) -> Option<Culprit> {
        let global = unfolded.spine().0.as_global()?;
        let equations = &self.own.definition(global.id).generic;
        // To name the only equation says little, and an error is best seen happening.
        let goes_on =
            !matches!(wrong.got, ObservedEnding::Value(_)) || matches!(&equations[..], [only] if !only.is_guarded());
        let (mut start, mut derivation) = (whole, self.derivation(whole, ty, unfolded, goes_on));
        if derivation.1.is_none() && wrong.call != *whole {
            (start, derivation) = (&wrong.call, self.derivation(&wrong.call, &Type::Unknown, unfolded, goes_on));
        }
        Some(Culprit {
            function: global.name.to_string(),
            call: self.own.print_line(&wrong.call, if wrong.call == *whole { ty } else { &Type::Unknown }).text,
            got: wrong.got.got(self.own, STEPS_TO_GIVE_UP),
            expected: wrong.expected,
            step: derivation.1,
            start: self.own.print_line(start, if start == whole { ty } else { &Type::Unknown }).text,
            steps: derivation.0,
        })
    }

    /// The first few steps from `start`, up to the one that unfolds `call` unless it `goes_on`; and that step.
    fn derivation(&mut self, start: &Term, ty: &Type, call: &Term, goes_on: bool) -> (Vec<Step>, Option<Step>) {
        let mut run = self.run(StrategyName::Outermost, start).with_type(ty.clone());
        let (mut steps, mut found, mut budget) = (Vec::new(), None, MOST_WORK_FOR_PRINTING);
        while steps.len() < if found.is_none() { MOST_STEPS_SHOWN } else { MOST_STEPS_GOING_ON * usize::from(goes_on) }
        {
            let Ok(Some(reduction)) = run.find_onward(true) else { break };
            if found.is_some() && run.term().size() + reduction.result.size() > LARGEST_LINE_SHOWN {
                break;
            }
            let unfolded = unfolded_call(&run, &reduction).filter(|_| found.is_none());
            let is_it =
                unfolded.and_then(|unfolded| self.with_values(&unfolded)).is_some_and(|it| it.spine() == call.spine());
            let Ok(step) = run.take_explained_within(reduction, &mut budget, None) else { break };
            found = found.or(is_it.then(|| step.clone()));
            steps.push(step);
        }
        (steps, found)
    }

    fn run(&self, strategy: StrategyName, term: &Term) -> Run {
        let run = Run::new(self.own, strategy.strategy(), term.clone(), Heap::metered());
        run.with_work(work_leaving(2 * STEPS_FOR_A_CALL))
    }
}

/// The call that a step unfolds, with all its arguments even if the definition names none.
fn unfolded_call(run: &Run, reduction: &Reduction) -> Option<Term> {
    let Rule::Definition { global, .. } = reduction.rule else { return None };
    if run.prelude.definition(global).layer <= LIBRARY_LAYER {
        return None;
    }
    let (focus, parent) = (run.machine.focus(), run.machine.zipper.crumbs.last());
    let applied = parent.filter(|crumb| crumb.child == 0 && crumb.parent.spine().0 == focus);
    Some(run.heap.read_back(applied.map_or(focus, |crumb| &crumb.parent)))
}

/// A call that is read back has a `let` around it for what it shares.
fn under_lets(call: &Term) -> &Term {
    if let crate::term::Node::Let(_, body) = call.node() { body } else { call }
}

fn in_lets_of(call: &Term, part: &Term) -> Term {
    match call.node() {
        crate::term::Node::Let(bindings, _) => Term::let_in(crate::rules::used_bindings(bindings, part), part.clone()),
        _ => part.clone(),
    }
}
