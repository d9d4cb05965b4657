//! One count of all the work that a whole text takes.
//!
//! Each evaluation and each search has [a limit](Limit) of its own, but a text may start thousands of them. Inside
//! [`within_budget`], they all draw on [`Limit::TextWork`] too, and once that is spent each stops as it does at its own
//! limit. The count belongs to the thread, because its users are far apart, and a text is checked on one thread.
//!
//! The unit is one turn of the machine. Other work is weighted by about how much longer it takes.

use std::cell::Cell;

use crate::Limit;

/// A byte of source text that is cut into tokens.
pub(crate) const BYTE_LEXED: usize = 3;
/// A byte of source text that is parsed, and then most often resolved and typed.
pub(crate) const BYTE_PARSED: usize = 12;
/// A name without a definition, for which all the others are compared to find what was meant.
pub(crate) const UNKNOWN_NAME: usize = 2_500;
/// A byte of a value that is printed, which may be a digit of a very large number.
pub const BYTE_PRINTED: usize = 10;
/// A turn of a machine with a deep stack, which works on memory that is new or long unused.
pub(crate) const DEEP_TURN: usize = 3;
/// Starting the machine for a guard that is inside many others.
pub(crate) const DEEP_GUARD: usize = 100;
/// A step or a change of notation, beside the turns that lead to it.
pub(crate) const MOVE: usize = 5;
/// A row of a text, which the readers match against their patterns.
pub const ROW: usize = 500;
/// A word that is compared with every entry of a word list.
pub const WORD_LOOKED_UP: usize = 60;
/// A unit of [`Limit::GuardWork`].
pub(crate) const WORK_ASIDE: usize = 3;
/// A unit of [`Limit::SearchWork`] or of [`Limit::ProofWork`].
pub(crate) const SEARCH_STEP: usize = 20;

/// What is left where there is no budget. No run can count that down.
const UNLIMITED: u64 = u64::MAX;

thread_local! {
    static LEFT: Cell<u64> = const { Cell::new(UNLIMITED) };
}

/// Runs `work` on a budget of [`Limit::TextWork`].
pub fn within_budget<T>(work: impl FnOnce() -> T) -> T {
    /// Lifts the budget after a panic too, as the thread goes on to other work.
    struct Restore(u64);
    impl Drop for Restore {
        fn drop(&mut self) {
            LEFT.set(self.0);
        }
    }
    let _restore = Restore(LEFT.replace(Limit::TextWork.value() as u64));
    work()
}

/// Whether the budget has run out. What was found since then is still true, but what was not found may well exist.
pub fn is_spent() -> bool {
    LEFT.get() == 0
}

/// Whether anything is left after this much.
pub fn spend(amount: usize) -> bool {
    let left = LEFT.get().saturating_sub(amount as u64);
    LEFT.set(left);
    left > 0
}

pub(crate) fn left() -> u64 {
    LEFT.get()
}
