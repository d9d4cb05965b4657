//! Attempts that run in private answers. Their `thread_id` is no channel's, but one with the top bit set, which the
//! database holds as a negative number. So one attempt can follow another there, as in a thread.

use super::{Result, StoredAttempt, Transaction, sql};
use crate::course::ids::{AttemptId, ChannelId, MessageId};

/// Discord's ids reach it in 2084.
const MARK: u64 = 1 << 63;

/// What stands for the thread of an attempt that has none.
pub fn no_thread(attempt_id: AttemptId) -> ChannelId {
    ChannelId(attempt_id.0 | MARK)
}

pub fn is_threadless(thread_id: ChannelId) -> bool {
    thread_id.0 & MARK != 0
}

impl StoredAttempt {
    pub fn is_threadless(&self) -> bool {
        is_threadless(self.thread_id)
    }
}

impl Transaction {
    /// Gives an open attempt a thread, in which the messages after `message_id` count. Gives false, and changes
    /// nothing, if the attempt has changed since it was read.
    pub async fn move_attempt(
        &mut self,
        stored: &StoredAttempt,
        thread_id: ChannelId,
        message_id: MessageId,
    ) -> Result<bool> {
        let update = sql("UPDATE attempts SET thread_id = $3, last_message_id = $4, revision = revision + 1
                          WHERE id = $1 AND revision = $2 AND status = 'open'");
        let update = update.bind(stored.id).bind(stored.revision).bind(thread_id).bind(message_id);
        Ok(update.run(self.connection()).await? == 1)
    }
}

#[cfg(test)]
mod tests {
    use jiff::Timestamp;

    use super::*;
    use crate::course::ids::{GuildId, UserId};
    use crate::store::{AttemptLocation, Store};
    use crate::tutor::{Exercise, Layers, Settings, Tutor, Words};

    #[tokio::test]
    async fn an_attempt_has_no_thread_to_read_or_to_use_again_until_it_moves() {
        let (store, layers) = (Store::for_tests().await, Layers::default());
        let tutor = Tutor::new(layers.compile().unwrap(), Words::english());
        let attempt = tutor.start(Exercise::own("1 + 2"), Settings::default()).unwrap().attempt;
        let [ended, open] = [10, 11].map(AttemptId).map(|id| {
            let place = AttemptLocation { guild_id: GuildId(1), channel_id: ChannelId(2), thread_id: no_thread(id) };
            StoredAttempt::new(id, place, UserId(4), attempt.clone(), Timestamp::UNIX_EPOCH)
        });
        let mut transaction = store.begin().await.unwrap();
        for stored in [&ended, &open] {
            transaction.insert_attempt(stored, &layers).await.unwrap();
        }
        transaction.commit().await.unwrap();
        store.close_attempts_of(GuildId(1), UserId(4), Some(open.thread_id), Timestamp::UNIX_EPOCH).await.unwrap();
        assert_eq!(store.open_attempt(open.thread_id, UserId(4)).await.unwrap().as_ref(), Some(&open));
        assert!(
            store.open_attempts().await.unwrap().is_empty()
                && store.idle_threads_of(GuildId(1), ChannelId(2), UserId(4)).await.unwrap().is_empty()
        );

        let mut transaction = store.begin().await.unwrap();
        for (stored, moves) in [(&ended, false), (&open, true), (&open, false)] {
            assert_eq!(transaction.move_attempt(stored, ChannelId(3), MessageId(20)).await.unwrap(), moves);
        }
        transaction.commit().await.unwrap();
        assert_eq!(store.open_attempts().await.unwrap()[0].thread_id, ChannelId(3));
    }
}
