//! Proves that a loop which grows, such as `[1..]` or `iterate (* 2) 1`, has no end.
//!
//! The machine only notices a call that comes back unchanged. But often a part takes the same course for many numbers.
//! So it is run again with one number standing in for all that are [alike](likeness), and then it does come back.

mod likeness;

use rustc_hash::FxHashSet;

use self::likeness::Likeness;
use crate::rules::{Halt, Heap, Rules};
use crate::strategy::{Machine, Strategy, Via, whnf};
use crate::term::{Node, Term};
use crate::{Expression, Prelude, StrategyName, print};

/// How far the evaluation is searched for a loop.
const STEPS_SEARCHED: usize = 60;

/// The steps that one part may take until it comes back, and that all the parts may take together.
const STEPS_FOR_A_PART: usize = 100;
const STEPS_FOR_ALL_PARTS: usize = 4_000;

/// A larger part is not looked into.
const LARGEST_PART: usize = 200;

impl Expression {
    /// A part that the strategy is sure to work on for ever, if one can be found. Only `innermost` and `outermost`
    /// are looked into.
    #[doc(hidden)]
    pub fn growing_loop(&self, name: StrategyName) -> Option<String> {
        let (prelude, whole, to_head) = (&self.prelude, name.strategy(), whnf());
        // What a strategy asks of the parts around its redex.
        let for_parts = match name {
            StrategyName::Innermost => whole,
            StrategyName::Outermost => &to_head,
            _ => return None,
        };
        let (mut machine, mut heap, mut work) = (Machine::new(whole, self.term.clone()), Heap::default(), 0);
        let (mut seen, mut steps_left) = (FxHashSet::default(), STEPS_FOR_ALL_PARTS);
        for _ in 0..STEPS_SEARCHED {
            let reduction = machine.find(&mut Rules::new(prelude, &mut heap, &mut work, false)).ok()??;
            let parts = parts_at_work(&machine);
            let candidates = parts.iter().map(|part| (part, for_parts)).chain(parts.last().map(|line| (line, whole)));
            for (place, (part, strategy)) in candidates.enumerate() {
                let is_new = part.size() <= LARGEST_PART && seen.insert((part.clone(), place == parts.len()));
                if is_new && loops(prelude, strategy, part, &heap, &mut steps_left) {
                    return Some(print::text(prelude, &heap.with_cell_names(part)));
                }
            }
            machine.take(reduction, &mut Rules::new(prelude, &mut heap, &mut work, false)).ok()?;
        }
        None
    }
}

/// The redex and each part around it, up to the whole line. None while the machine is inside a cell of the heap.
fn parts_at_work(machine: &Machine) -> Vec<Term> {
    let mut parts = vec![machine.focus().clone()];
    for crumb in machine.zipper.crumbs.iter().rev() {
        if crumb.via == Via::Detour || matches!(crumb.parent.node(), Node::Cell { .. }) {
            return Vec::new();
        }
        parts.push(crumb.parent.with_child(crumb.child as usize, parts[parts.len() - 1].clone()));
    }
    parts
}

/// Whether the machine meets a call again, when each step forgets what does not matter about its numbers.
fn loops(prelude: &Prelude, strategy: &Strategy, part: &Term, heap: &Heap, steps_left: &mut usize) -> bool {
    let Some(likeness) = Likeness::in_work_on(prelude, &heap.read_back(part)) else { return false };
    let (mut machine, mut heap, mut work) =
        (Machine::new(strategy, likeness.simplified(prelude, part)), heap.clone(), 0);
    for _ in 0..STEPS_FOR_A_PART.min(*steps_left) {
        *steps_left -= 1;
        let rules = &mut Rules::new(prelude, &mut heap, &mut work, false);
        let taken = match machine.find(rules) {
            Ok(Some(mut reduction)) if reduction.result.size() <= LARGEST_PART => {
                reduction.result = likeness.simplified(prelude, &reduction.result);
                machine.take(reduction, rules)
            }
            Ok(_) => return false,
            Err(halt) => Err(halt),
        };
        if let Err(halt) = taken {
            return matches!(halt, Halt::Endless(_));
        }
    }
    false
}
