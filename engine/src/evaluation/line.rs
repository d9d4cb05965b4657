//! Printing a whole line. Whether it has to say that its numbers are `Int`s only shows when it is evaluated.

use std::cell::Cell;

use super::Run;
use crate::rules::{Heap, work_leaving};
use crate::term::{Node, Term};
use crate::types::Type;
use crate::{Marked, Prelude, StrategyName, print};

/// How far a line is followed to see whether it needs to say that its numbers are `Int`s.
const STEPS_TO_SEE_AN_OVERFLOW: usize = 1000;

impl Prelude {
    /// A whole line of the type `ty`, with the annotations that it needs, and the place of its mark.
    pub(crate) fn print_line(&self, term: &Term, ty: &Type) -> Marked {
        self.print_line_at_cost(term, ty, true, &Cell::new(0))
    }

    /// The same, and adds to `work` what it took, in the units of [`Limit::TraceWork`].
    pub(super) fn print_line_at_cost(&self, term: &Term, ty: &Type, may_overflow: bool, work: &Cell<usize>) -> Marked {
        let overflows = || overflows(self, term, work);
        print::whole_line(self, term, ty, may_overflow.then_some(&overflows), work)
    }
}

/// Whether a calculation on `Int` overflows early in the evaluation of `line`. What that takes is added to `work`.
fn overflows(prelude: &Prelude, line: &Term, work: &Cell<usize>) -> bool {
    let line = line.replace(&mut |part| if let Node::Mark(inner) = part.node() { Some(inner.clone()) } else { None });
    let line_size = line.size();
    let run = Run::new(prelude, StrategyName::Lazy.strategy(), line, Heap::default());
    let mut run = run.with_work(work_leaving(STEPS_TO_SEE_AN_OVERFLOW));
    _ = run.finish(STEPS_TO_SEE_AN_OVERFLOW);
    work.update(|work| work + run.steps + line_size);
    run.heap.has_overflowed
}
