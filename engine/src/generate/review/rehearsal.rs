//! Evaluation on a small budget. Most drafts are thrown away, so one that runs away must cost next to nothing.

use crate::rules::{Halt, Heap, Rules, work_leaving};
use crate::strategy::Machine;
use crate::term::Term;
use crate::{Prelude, StrategyName};

/// How much work guards and primitives may do aside. A student has to do that work too.
const WORK: usize = 400;

#[derive(PartialEq)]
pub(in crate::generate) enum RehearsalEnding {
    Value(Term),
    Error,
    Unfinished,
}

/// How many steps were taken, and what came of them.
pub(in crate::generate) fn rehearse(
    prelude: &Prelude,
    term: &Term,
    strategy: StrategyName,
    most_steps: usize,
) -> (usize, RehearsalEnding) {
    let mut steps = 0;
    let ending = follow(prelude, term, strategy, |_, _| {
        steps += 1;
        steps <= most_steps
    });
    (steps, ending)
}

/// The lines of an evaluation that is known to end, without the last.
pub(super) fn lines(prelude: &Prelude, term: &Term, strategy: StrategyName) -> Vec<Term> {
    let mut lines = Vec::new();
    follow(prelude, term, strategy, |machine, heap| {
        lines.push(line(machine, heap));
        true
    });
    lines
}

/// Takes steps for as long as `goes_on` says so before each.
fn follow(
    prelude: &Prelude,
    term: &Term,
    strategy: StrategyName,
    mut goes_on: impl FnMut(&Machine, &Heap) -> bool,
) -> RehearsalEnding {
    let (mut machine, mut heap) = (Machine::new(strategy.strategy(), term.clone()), Heap::default());
    let (is_sharing, mut work) = (machine.is_sharing(), work_leaving(WORK));
    loop {
        let taken = match machine.find(&mut Rules::new(prelude, &mut heap, &mut work, is_sharing)) {
            Ok(None) => return RehearsalEnding::Value(line(&machine, &heap)),
            Ok(Some(_)) if !goes_on(&machine, &heap) => return RehearsalEnding::Unfinished,
            Ok(Some(reduction)) => machine.take(reduction, &mut Rules::new(prelude, &mut heap, &mut work, is_sharing)),
            Err(halt) => Err(halt),
        };
        match taken {
            Ok(()) => {}
            Err(Halt::Error(..) | Halt::Stuck(_) | Halt::Open) => return RehearsalEnding::Error,
            Err(Halt::Endless(_) | Halt::Limit(_)) => return RehearsalEnding::Unfinished,
        }
    }
}

fn line(machine: &Machine, heap: &Heap) -> Term {
    let mut heap = heap.clone();
    let whole = machine.zipper.whole(machine.focus().clone(), &mut heap);
    heap.read_back(&whole)
}
