//! Looking into a lazy value piece by piece, on one heap and one budget.

use once_cell::sync::Lazy;

use super::Run;
use crate::Prelude;
use crate::rules::{Halt, Heap, work_leaving};
use crate::strategy::{Strategy, sharing, whnf};
use crate::term::Term;

pub(crate) struct Forcing<'a> {
    pub prelude: &'a Prelude,
    /// It holds the cells of every term that [`whnf`](Self::whnf) has given.
    pub heap: Heap,
    /// The steps so far, with the work on guards.
    pub spent: usize,
}

impl Forcing<'_> {
    pub fn new(prelude: &Prelude) -> Forcing<'_> {
        Forcing { prelude, heap: Heap::default(), spent: 0 }
    }

    /// `term` in weak head normal form, unless that takes [`spent`](Self::spent) past `budget`.
    pub fn whnf(&mut self, term: Term, budget: usize) -> Result<Term, Halt> {
        static LAZILY: Lazy<Strategy> = Lazy::new(|| sharing(whnf()));
        if term.is_whnf() {
            return Ok(term);
        }
        let left = budget.saturating_sub(self.spent);
        let work_before = work_leaving(left);
        let mut run = Run::new(self.prelude, &LAZILY, term, std::mem::take(&mut self.heap)).with_work(work_before);
        let ending = run.finish(left);
        run.machine.restart(&mut run.heap);
        self.spent += run.steps + run.work() - work_before;
        let term = run.machine.focus().clone();
        self.heap = run.heap;
        ending.map(|()| term)
    }
}
