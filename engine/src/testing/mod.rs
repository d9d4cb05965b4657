//! Looks for the smallest input on which a function goes wrong, and for the equation at fault. None of it is part of
//! the promised API.
//!
//! ```
//! use stepwise_engine::Prelude;
//! use stepwise_engine::testing::{Finding, test};
//!
//! # let standard_source = include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/../preludes/standard.hs"));
//! let (standard, _) = Prelude::primitives().with_trusted_layer(standard_source);
//! let file = |source| standard.with_layer(source).unwrap().0;
//! let model = file("total [] = 0\ntotal (x:xs) = x + total xs");
//! let own = file("total [] = 0\ntotal (x:xs) = x * total xs");
//!
//! let Finding::Falsified(found) = test(&own, Some(&model), &|_| true).remove(0).finding else { panic!() };
//! assert_eq!(found.call, "total [1]");
//! assert_eq!(found.culprit.unwrap().step.unwrap().equation.unwrap(), "total (x:xs) = x * total xs");
//! ```
//!
//! `subject` picks the type to test at, and `inputs` makes values of it. `search` tries those, smallest first, on a
//! `comparison` with the model or on a `property`. `blame` then follows the calls that the failing one makes.

mod blame;
mod bridge;
mod comparison;
mod generator;
pub(crate) mod inputs;
pub(crate) mod observe;
mod property;
mod report;
mod search;
mod subject;
#[cfg(test)]
mod tests;

pub use report::{Condition, Counterexample, Culprit, Finding, Got, Obstacle, Tested};

use self::comparison::ModelComparison;
use self::subject::TestSubject;
use crate::evaluation::Run;
use crate::rules::{Halt, Heap, work_leaving};
use crate::{Expression, Limit, Prelude, StrategyName};

/// The start of the name of a property.
pub const PROPERTY: &str = "prop_";

/// The model's `pre_f` says on which inputs `f` is compared.
pub const PRECONDITION: &str = "pre_";

/// The least and the most of [`Limit::TestWork`] that go to one function or property. With less, passing would say
/// nothing, so the last tests of a very long file are left undecided instead.
const LEAST_WORK_FOR_ONE: usize = 40_000;
const MOST_WORK_FOR_ONE: usize = 1_500_000;

/// What setting up one test counts as, beside the constructors that it may have to look at.
const SET_UP_WORK: usize = 1_000;

/// What finding out whether a call makes an exercise may take.
const MOST_WORK_FOR_AN_EXERCISE: usize = 50_000;

/// Tests what is `wanted` of the top layer of `own`: each function that the top layer of `model` has too, and then each
/// property. The same programs always give the same results.
pub fn test(own: &Prelude, model: Option<&Prelude>, wanted: &dyn Fn(&str) -> bool) -> Vec<Tested> {
    let in_model = model.map(TestSubject::all_of).unwrap_or_default();
    let (properties, functions): (Vec<_>, Vec<_>) = TestSubject::all_of(own)
        .into_iter()
        .filter(|subject| wanted(subject.name()))
        .partition(TestSubject::is_property);
    let pairs: Vec<(&TestSubject, &TestSubject)> =
        functions.iter().filter_map(|own| Some((own, in_model.iter().find(|theirs| theirs.is_like(own))?))).collect();

    let (mut work_left, mut tests_left) = (Limit::TestWork.value(), pairs.len() + properties.len());
    let constructors: usize = own.types().data.iter().map(|data| data.constructors.len()).sum();
    let mut within_budget = |subject: &TestSubject, run: &dyn Fn(usize) -> search::Searched| {
        let searched = match work_left {
            0 => Obstacle::OutOfWork.into(),
            _ => run((work_left / tests_left).clamp(LEAST_WORK_FOR_ONE, MOST_WORK_FOR_ONE)),
        };
        (work_left, tests_left) =
            (work_left.saturating_sub(SET_UP_WORK + constructors + searched.work), tests_left - 1);
        Tested {
            name: subject.name().to_owned(),
            signature: subject.signature(),
            is_property: subject.is_property(),
            tried: searched.tried,
            finding: searched.finding,
        }
    };
    let mut results = Vec::new();
    for (own, theirs) in pairs {
        let compare = |budget| ModelComparison::new(own, theirs).map_or_else(Into::into, |it| it.search(budget));
        results.push(within_budget(own, &compare));
    }
    for subject in &properties {
        results.push(within_budget(subject, &|budget| property::search(subject, model, budget)));
    }
    results
}

/// Whether `call` takes at least one outermost step, and gives a value or an error within `max_steps` light ones.
pub fn makes_an_exercise(call: &Expression, max_steps: usize) -> bool {
    let run = Run::new(&call.prelude, StrategyName::Outermost.strategy(), call.term.clone(), Heap::metered());
    let mut run = run.with_work(work_leaving(MOST_WORK_FOR_AN_EXERCISE));
    !matches!(run.finish(max_steps), Err(Halt::Limit(_) | Halt::Endless(_))) && run.steps > 0
}

/// Up to `count` small calls of the function `name` of the top layer, each with its value, and no value twice if that
/// can be helped.
pub fn examples(model: &Prelude, name: &str, count: usize) -> Vec<(String, String)> {
    let subject = TestSubject::all_of(model).into_iter().find(|subject| subject.name() == name);
    let comparison = subject.as_ref().and_then(|subject| ModelComparison::new(subject, subject).ok());
    comparison.map(|comparison| comparison.examples(count)).unwrap_or_default()
}
