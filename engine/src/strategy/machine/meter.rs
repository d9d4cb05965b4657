//! Charges the work of a machine to the [budget] of a text. It does so in batches, so that a turn stays cheap.
//! Before each batch it also checks that the whole term has not grown too deep, nor the heap too large.

use super::Machine;
use crate::rules::{Halt, Rules};
use crate::{Limit, budget};

const TURNS_IN_A_BATCH: usize = 256;
/// How far down the focus is when the stack counts as deep.
const DEEP: usize = 4_000;
/// What a binding on the heap counts for. It stays there, with its term, for as long as the evaluation lasts.
const WORK_OF_A_CELL: usize = 10;

pub(super) struct Meter {
    turns: usize,
    /// The machine's moves, the work aside, and what was left of the budget, when this batch began.
    moves_before: usize,
    work_before: usize,
    left_before: u64,
}

impl Meter {
    pub fn start(machine: &Machine, rules: &Rules) -> Result<Meter, Halt> {
        // Each level above the focus is an application and what it applies, or more.
        if 2 * machine.zipper.crumbs.len() > Limit::TermSize.value() {
            return Err(Halt::Limit(Limit::TermSize));
        }
        if rules.heap.len() as usize > Limit::GuardWork.value() / WORK_OF_A_CELL {
            return Err(Halt::Limit(Limit::GuardWork));
        }
        match budget::left() {
            0 => Err(Halt::Limit(Limit::TextWork)),
            left_before => Ok(Meter { turns: 0, moves_before: machine.moves, work_before: *rules.work, left_before }),
        }
    }

    #[inline(always)]
    pub fn turn(&mut self, machine: &Machine, rules: &Rules) -> Result<(), Halt> {
        self.turns += 1;
        if self.turns == TURNS_IN_A_BATCH {
            self.settle(machine, rules);
            *self = Meter::start(machine, rules)?;
        }
        Ok(())
    }

    /// A guard runs on a machine of its own, which has paid already for its part of the work aside.
    pub fn settle(&self, machine: &Machine, rules: &Rules) {
        let paid = usize::try_from(self.left_before - budget::left()).unwrap_or(usize::MAX);
        let aside = rules.work.saturating_sub(self.work_before) * budget::WORK_ASIDE;
        let turns = self.turns * if machine.zipper.crumbs.len() > DEEP { budget::DEEP_TURN } else { 1 };
        budget::spend(turns + (machine.moves - self.moves_before) * budget::MOVE + aside.saturating_sub(paid));
    }
}
