//! Tries a `prop_` function.
//!
//! QuickCheck's functions take no step here, so `prop_order [0] [1]` evaluates to `not (null [0]) ==> ... == ...` and
//! stops. This file gives that term its meaning.

use super::blame::Blame;
use super::generator::OwnGenerator;
use super::inputs::Inputs;
use super::observe::{NODES_PER_STEP, ObservedEnding, observe};
use super::search::{self, STEPS_TO_GIVE_UP, SearchEffort, Searched, Test, Trial};
use super::subject::{TestSubject, arguments_and_result};
use super::{Condition, Counterexample, Obstacle};
use crate::evaluation::Forcing;
use crate::rules::{Contraction, Halt, Heap, Rules, work_leaving};
use crate::stack::deep;
use crate::term::{Global, Node, Term};
use crate::types::{Type, TypeName};
use crate::{Expression, Prelude, print};

/// What a side of a false equation may take to evaluate, and how often a condition is unfolded to find one.
const STEPS_FOR_A_SIDE: usize = 20_000;
const MOST_UNFOLDINGS: usize = 20;

/// What each part of a property counts as, although it may take no step.
const STEPS_PER_PART: usize = 10;

pub(super) fn search(subject: &TestSubject, model: Option<&Prelude>, budget: usize) -> Searched {
    let prelude = subject.prelude;
    let Some(function) = subject.at_plain_type() else {
        return Obstacle::NoInputs { type_text: subject.signature() }.into();
    };
    let (arguments, result) = arguments_and_result(&function.ty);
    if result.name() != Some(TypeName::BOOL) && !prelude.is_of_quickcheck(result, "Property") {
        return Obstacle::NotAProperty { type_text: result.text(&[], prelude.types()) }.into();
    }
    let both = Inputs::new(prelude, arguments, &[&function]).and_then(|inputs| {
        let draws = Inputs::new(prelude, Vec::new(), &[&function])?;
        Ok((inputs, draws))
    });
    match both {
        Ok((mut inputs, mut draws)) => {
            inputs.work += std::mem::take(&mut draws.work);
            search::search(Property { function: &function, model, draws, has_drawn: false }, inputs, budget)
        }
        Err(obstacle) => obstacle.into(),
    }
}

struct Property<'a> {
    function: &'a Expression,
    model: Option<&'a Prelude>,
    /// Where `forAll` gets its values.
    draws: Inputs<'a>,
    has_drawn: bool,
}

/// The part of a property that is not true, and what came of it instead.
struct FalsePart {
    condition: Term,
    ending: ObservedEnding,
}

/// One evaluation of a property.
struct PropertyRun<'a, 'p> {
    property: &'a mut Property<'p>,
    forcing: Forcing<'p>,
    allowed: usize,
    size: usize,
}

impl Test for Property<'_> {
    type Failure = FalsePart;

    fn try_on(&mut self, input: &[Term], size: usize, effort: &mut SearchEffort) -> Trial<FalsePart> {
        let (call, start, function) = (self.call(input), effort.work, self.function);
        let forcing = Forcing { heap: Heap::metered(), ..Forcing::new(&function.prelude) };
        let mut reading = PropertyRun { property: self, forcing, allowed: effort.allowed, size };
        let trial = reading.decide(call);
        effort.work += 20 + reading.forcing.spent + std::mem::take(&mut self.draws.work);
        if matches!(trial, Trial::Holds | Trial::PassedOver) {
            effort.note_end(start);
        }
        trial
    }

    fn draws(&self) -> bool {
        self.has_drawn
    }

    fn function(&self) -> &Expression {
        self.function
    }

    fn call_text(&self, input: &[Term]) -> String {
        self.function.prelude.print_line(&self.call(input), arguments_and_result(&self.function.ty).1).text
    }

    fn explain(
        &mut self,
        input: &[Term],
        FalsePart { condition, ending }: FalsePart,
        work: &mut usize,
    ) -> Counterexample {
        let prelude = &self.function.prelude;
        let (bool, is_false) = (Type::named(TypeName::BOOL), matches!(ending, ObservedEnding::Value(_)));
        let core = if is_false { false_core(prelude, condition.clone(), work) } else { condition.clone() };
        let mut side = |side: &Term| observe(prelude, side.clone(), STEPS_FOR_A_SIDE, work).value();
        let sides = match core.spine() {
            (head, [left, right]) if is_false && is_named(head, "==") => side(left).zip(side(right)),
            _ => None,
        };
        let sides = sides.map(|(left, right)| [left, right].map(|value| print::text(prelude, &value)));
        let mut blame = Blame::new(prelude, self.model, work);
        let (culprit, calls) = (blame.in_condition(&core, &ending), blame.first_calls(&core));
        let text = prelude.print_line(&core, &bool).text;
        Counterexample {
            // What `forAll` drew is in the condition only.
            call: if self.has_drawn { text.clone() } else { self.call_text(input) },
            got: ending.got(prelude, STEPS_TO_GIVE_UP),
            expected: None,
            condition: Some(Condition { text, sides, calls }),
            culprit,
        }
    }
}

impl Property<'_> {
    fn call(&self, input: &[Term]) -> Term {
        Term::app(self.function.term.clone(), input.iter().cloned())
    }
}

impl PropertyRun<'_, '_> {
    /// What comes of `term`, which is a `Bool` or a `Property`.
    fn decide(&mut self, term: Term) -> Trial<FalsePart> {
        let condition = self.forcing.heap.read_back(&term);
        self.forcing.spent += STEPS_PER_PART + condition.size() / NODES_PER_STEP;
        if self.forcing.spent + self.property.draws.work > self.allowed {
            return Trial::OutOfSteps(FalsePart { condition, ending: ObservedEnding::OutOfSteps });
        }
        let value = match self.forcing.whnf(term, self.allowed) {
            Ok(_) if self.forcing.heap.has_overflowed && self.property.model.is_some() => return Trial::PassedOver,
            Ok(value) => value,
            Err(halt) => return self.halted(halt, condition),
        };
        match (value.as_bool(), value.spine()) {
            (Some(true), _) => Trial::Holds,
            (Some(false), _) => Trial::Fails(FalsePart { condition, ending: ObservedEnding::Value(value) }),
            (None, (head, arguments)) => match head.as_global().filter(|global| global.arity == Global::INERT) {
                Some(global) => deep(|| self.combinator(&global.name, head.types(), arguments)),
                None => unsupported(self.forcing.heap.function_name(&value)),
            },
        }
    }

    fn combinator(&mut self, name: &str, types: &[Type], arguments: &[Term]) -> Trial<FalsePart> {
        let prelude = self.forcing.prelude;
        match (name, arguments) {
            ("==>", [premise, conclusion]) => match self.decide(premise.clone()) {
                Trial::Holds => self.decide(conclusion.clone()),
                Trial::Fails(FalsePart { ending: ObservedEnding::Value(_), .. }) => Trial::PassedOver,
                other => other,
            },
            ("===" | "=/=", [_, _]) => {
                let test = prelude.call(if name == "===" { "==" } else { "/=" }, types, arguments.iter().cloned());
                test.map_or_else(|| unsupported(name), |test| self.decide(test))
            }
            (".&&." | ".&.", both) => self.all(both.to_vec()),
            (".||.", both) => self.any(both.to_vec()),
            ("conjoin" | "disjoin", [list]) => {
                match OwnGenerator::elements(&mut self.forcing, list.clone(), self.allowed) {
                    Some(parts) if name == "conjoin" => self.all(parts),
                    Some(parts) => self.any(parts),
                    None => Trial::PassedOver,
                }
            }
            ("forAll", [generator, body]) => {
                self.property.has_drawn = true;
                let generator = self.forcing.heap.read_back(generator);
                match OwnGenerator::new(&mut self.property.draws).value(generator, self.size) {
                    Some(value) => self.decide(Term::app(body.clone(), [value])),
                    None => Trial::PassedOver,
                }
            }
            (
                "property" | "collect" | "classify" | "label" | "counterexample" | "once" | "verbose"
                | "withMaxSuccess" | "within",
                [.., inner],
            ) => self.decide(inner.clone()),
            _ => unsupported(name),
        }
    }

    fn all(&mut self, parts: Vec<Term>) -> Trial<FalsePart> {
        let mut trials = parts.into_iter().map(|part| self.decide(part));
        trials.find(|trial| !matches!(trial, Trial::Holds)).unwrap_or(Trial::Holds)
    }

    fn any(&mut self, parts: Vec<Term>) -> Trial<FalsePart> {
        let mut last = Trial::PassedOver;
        for part in parts {
            last = self.decide(part);
            if !matches!(last, Trial::Fails(_)) {
                break;
            }
        }
        last
    }

    fn halted(&self, halt: Halt, condition: Term) -> Trial<FalsePart> {
        match ObservedEnding::of(halt, &self.forcing.heap) {
            ObservedEnding::Unknown => Trial::PassedOver,
            ending @ ObservedEnding::OutOfSteps => Trial::OutOfSteps(FalsePart { condition, ending }),
            ending => Trial::Fails(FalsePart { condition, ending }),
        }
    }
}

fn unsupported(name: &str) -> Trial<FalsePart> {
    Trial::Impossible(Obstacle::Unsupported { name: name.to_owned() })
}

fn is_named(head: &Term, name: &str) -> bool {
    head.as_global().is_some_and(|global| global.name == name)
}

/// What makes a false condition false: the body of the property, and of `a && b` the false one.
fn false_core(prelude: &Prelude, mut condition: Term, work: &mut usize) -> Term {
    for _ in 0..MOST_UNFOLDINGS {
        let (head, arguments) = condition.spine();
        let is_property = head.as_global().is_some_and(|global| global.name.starts_with(super::PROPERTY));
        let mut is_true = |part: &Term| {
            observe(prelude, part.clone(), STEPS_FOR_A_SIDE, work).value().and_then(|value| value.as_bool())
                == Some(true)
        };
        let inner = match (head.node(), arguments) {
            (_, [left, right]) if is_named(head, "&&") => Some(if is_true(left) { right } else { left }.clone()),
            (Node::If(test, yes, no), []) => Some(if is_true(test) { yes } else { no }.clone()),
            (Node::Let(..) | Node::Lambda { .. }, _) => unfolded(prelude, &condition),
            _ if is_property => unfolded(prelude, &condition),
            _ => None,
        };
        let Some(inner) = inner else { break };
        condition = inner;
    }
    condition
}

/// The term after a step at its root, if that needs no evaluation first and no heap.
fn unfolded(prelude: &Prelude, term: &Term) -> Option<Term> {
    let (mut heap, mut work) = (Heap::default(), work_leaving(STEPS_FOR_A_SIDE));
    match Rules::new(prelude, &mut heap, &mut work, false).contract(term) {
        Ok(Contraction::Step(reduction)) if heap.len() == 0 => Some(reduction.result),
        _ => None,
    }
}
