//! Random exercises from the definitions of a prelude.
//!
//! `write` fills in an outline of the topic. Or it drafts an expression, led by types, around one of the functions that
//! the `repertoire` has sorted into topics by their shape. `review` takes the draft's steps and turns it down unless a
//! lecturer would set it. `growth` serves the question whether an expression ends.

mod growth;
mod module;
mod phrase;
mod repertoire;
mod review;
#[cfg(test)]
mod tests;
mod topic;
mod write;

// The binary draws with the same dice. They are no part of the promised API.
#[doc(hidden)]
pub use crate::dice::Dice;
pub use topic::Topic;

use self::repertoire::Repertoire;
use self::review::{DraftFlaw, Review};
use self::write::{DraftWriter, Plan, outlines};
use crate::{Prelude, StrategyName, Stride};

/// How many plans are tried before there is said to be no exercise.
const PLANS: usize = 48;

/// How many drafts a plan gets. With only one, the plans that seldom fail would crowd out the others.
const DRAFTS: usize = 16;

/// What an exercise is to be about.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Request {
    /// What it teaches.
    pub topic: Topic,
    /// From 1 to 3. Any other number counts as the nearest of those.
    pub level: u8,
    /// The strategy under which it keeps to its bounds.
    pub strategy: StrategyName,
    /// The [id](crate::Mistake::id) of a slip that should change the answer, if the topic has room for it.
    pub mistake: Option<String>,
    /// Whether it must be about a definition from above the prelude's first layer. Those are favoured in any case.
    pub needs_own_definition: bool,
    /// The stride at which it will be solved. At `natural`, a definition that does much in each line, as a sort does,
    /// is held to the bounds by its [lines](crate::Evaluation::suggestion) and not by its steps.
    pub stride: Stride,
}

/// An expression that is worth evaluating by hand.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Exercise {
    /// The expression. It is written as a lecturer would, with fewer brackets than the tutor prints.
    pub expression: String,
    /// How many steps lead to its value.
    pub steps: usize,
}

impl Request {
    /// An exercise under the topic's usual strategy.
    pub fn new(topic: Topic, level: u8) -> Request {
        let (strategy, stride) = (topic.usual_strategy(), Stride::Textbook);
        Request { topic, level, strategy, mistake: None, needs_own_definition: false, stride }
    }
}

impl Prelude {
    /// A random exercise, unless this prelude has too little to offer on the topic.
    ///
    /// It is well typed, reaches a value in 2 to 25 steps or natural lines, and has no line over 100 characters (at level 1, 60). A
    /// seed gives the same exercise on every machine, but not in every release.
    pub fn exercise(&self, request: &Request, seed: u64) -> Option<Exercise> {
        let mut request = Request { level: request.level.clamp(1, 3), ..request.clone() };
        let (repertoire, mut dice) = (Repertoire::of(self, request.topic), Dice::new(seed));
        // Each outline gets a turn before any gets a second, since in a small prelude only one may do.
        let mut untried: Vec<&str> = outlines(request.topic, request.level, false).collect();
        for round in 0..PLANS {
            if round == PLANS / 4 {
                request.mistake = None;
            }
            // An outline knows no function of the course's, is not made for a slip, and under some strategies has no
            // end. Only then is a draft put together from types, and never at level 3, where it would lack an idea.
            let is_outlined = !request.needs_own_definition
                && (request.level == 3 || request.mistake.is_none() && round < PLANS * 2 / 3);
            let plan = match is_outlined {
                true => {
                    if untried.is_empty() {
                        untried.extend(outlines(request.topic, request.level, true));
                    }
                    Some(Plan::Outline(untried.swap_remove(dice.below(untried.len()))))
                }
                false => Plan::choose(&repertoire, &request, &mut dice),
            };
            let Some(plan) = plan else { continue };
            for draft in 0..DRAFTS {
                let is_modest = draft >= DRAFTS * 3 / 4 && plan.featured().is_some_and(|function| function.is_own);
                let review = Review { prelude: self, request: &request, featured: plan.featured(), is_modest };
                let draft = DraftWriter::new(&repertoire, &request, &mut dice, is_modest).draft(plan);
                let pass = |draft: String| match plan {
                    Plan::Outline(_) => review.pass_outlined(&draft),
                    _ => review.pass(&draft),
                };
                match draft.map(|draft| pass(draft.to_string())) {
                    Some(Ok(exercise)) => return Some(exercise),
                    // It names a function that this prelude lacks, and other numbers will not mend that.
                    Some(Err(DraftFlaw::IllTyped)) if is_outlined => break,
                    _ => {}
                }
            }
        }
        None
    }
}
