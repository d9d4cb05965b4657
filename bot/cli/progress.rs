//! The record of whoever practises in this terminal. It is in the bot's store, as user 0 of server 0.

use jiff::Timestamp;

use super::Context;
use crate::course::ids::{GuildId, UserId};
use crate::discord::database_url;
use crate::store::{Result, Store};
use crate::tutor::exercises::Past;
use crate::tutor::{Attempt, Layers, Record, say};

/// How many attempts are read back.
const REMEMBERED: usize = 1000;

pub struct Progress<'a> {
    context: &'a Context,
    /// What the store had, once that is needed, and then what was done since.
    history: Option<Vec<Past>>,
    /// Whether the store has failed. That is said once, and practice goes on without it.
    is_lost: bool,
}

impl<'a> Progress<'a> {
    pub fn new(context: &'a Context) -> Progress<'a> {
        Progress { context, history: None, is_lost: false }
    }

    /// The attempts so far, oldest first.
    pub fn history(&mut self) -> &mut Vec<Past> {
        let history = self.history.take().unwrap_or_else(|| {
            let work = self.with_store(async |store| store.work_of_student(GuildId(0), UserId(0), REMEMBERED).await);
            work.iter().flatten().map(Past::from).collect()
        });
        self.history.insert(history)
    }

    /// An attempt that was passed over counts only for this run.
    pub fn remember(&mut self, attempt: &Attempt, layers: &Layers, records: &[Record]) {
        self.history().push(Past::of(attempt, records));
        if !attempt.is_open() {
            let now = Timestamp::now();
            self.with_store(async |store| store.record_terminal_attempt(attempt, layers, records, now).await);
        }
    }

    fn with_store<T>(&mut self, work: impl AsyncFnOnce(&Store) -> Result<T>) -> Option<T> {
        if self.is_lost {
            return None;
        }
        let url = database_url();
        let outcome = self.context.block_on(async {
            let store = Store::open(&url).await?;
            let outcome = work(&store).await;
            store.close().await;
            outcome
        });
        let report = |error: crate::store::StoreError| {
            let (place, cause) = (Store::describe(&url), error.to_string());
            let remark = say!(self.context.words, "exercises-progress-not-kept", place = place, cause = cause);
            self.context.remark(&remark.into());
            self.is_lost = true;
        };
        outcome.ok()?.map_err(report).ok()
    }
}
