//! Remembers what was found out about a line, since reading a message asks the same of it many times.

use std::collections::HashMap;
use std::sync::{Mutex, MutexGuard, PoisonError};

use stepwise_engine::budget;

/// The questions about one line come close together, so a full memo just starts afresh.
const MOST_LINES: usize = 64;

pub(super) struct LineMemo<T>(Mutex<HashMap<String, T>>);

impl<T: Clone> LineMemo<T> {
    pub fn get_or_insert(&self, line: &str, find: impl FnOnce() -> T) -> T {
        if let Some(known) = self.entries().get(line) {
            return known.clone();
        }
        let (found, mut entries) = (find(), self.entries());
        if entries.len() >= MOST_LINES {
            entries.clear();
        }
        // What was cut short by one text's budget may come out otherwise for the next.
        if !budget::is_spent() {
            entries.insert(line.to_owned(), found.clone());
        }
        found
    }

    fn entries(&self) -> MutexGuard<'_, HashMap<String, T>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl<T> Default for LineMemo<T> {
    fn default() -> LineMemo<T> {
        LineMemo(Mutex::default())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_was_found_within_the_budget_is_remembered() {
        let memo = LineMemo::default();
        let cut_short = budget::within_budget(|| memo.get_or_insert("1 + 2", || budget::spend(usize::MAX)));
        assert!(!cut_short && memo.get_or_insert("1 + 2", || true));
        assert!(memo.get_or_insert("1 + 2", || false));
    }
}
