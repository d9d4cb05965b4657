//! Messages that wait to go out. The store keeps their order and identity; their payload is the front end's.

use jiff::Timestamp;

use super::{Result, SqlRow, Store, Transaction, sql};
use crate::course::ids::{ChannelId, GuildId, MessageId, UserId};

/// A message to deliver once.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outgoing {
    /// Its identity: a key that was queued before is not queued again.
    pub key: String,
    pub guild_id: GuildId,
    pub channel_id: ChannelId,
    /// The student whose data it holds.
    pub user_id: Option<UserId>,
    pub payload: String,
}

/// A message that is neither sent nor dropped yet.
#[derive(Clone, Debug)]
pub struct Pending {
    pub outgoing: Outgoing,
    pub queued_at: Timestamp,
}

impl Outgoing {
    /// Marks it as this student's data, to be deleted with the rest.
    pub fn about(self, user_id: UserId) -> Outgoing {
        Outgoing { user_id: Some(user_id), ..self }
    }
}

impl Transaction {
    /// Gives false, and changes nothing, if the key was queued before.
    pub async fn enqueue(&mut self, outgoing: &Outgoing) -> Result<bool> {
        let insert = sql("INSERT INTO outbox (key, guild_id, user_id, channel_id, payload, status, created_at)
                          VALUES ($1, $2, $3, $4, $5, 'pending', $6) ON CONFLICT (key) DO NOTHING")
        .bind(&outgoing.key)
        .bind(outgoing.guild_id)
        .bind(outgoing.user_id)
        .bind(outgoing.channel_id)
        .bind(&outgoing.payload)
        .bind(Timestamp::now());
        Ok(insert.run(self.connection()).await? == 1)
    }
}

impl Store {
    /// The message that has waited longest in a channel.
    pub async fn next_pending(&self, channel_id: ChannelId) -> Result<Option<Pending>> {
        let select = sql("SELECT key, guild_id, user_id, channel_id, payload, created_at FROM outbox
                          WHERE status = 'pending' AND channel_id = $1 ORDER BY id LIMIT 1");
        select.bind(channel_id).optional(self.reader()).await?.as_ref().map(pending).transpose()
    }

    /// Each server and channel where a message waits.
    pub async fn channels_with_pending(&self) -> Result<Vec<(GuildId, ChannelId)>> {
        let select = sql("SELECT DISTINCT guild_id, channel_id FROM outbox WHERE status = 'pending'");
        select.all(self.reader()).await?.iter().map(|row| Ok((row.get("guild_id")?, row.get("channel_id")?))).collect()
    }

    pub async fn mark_sent(&self, key: &str, message_id: MessageId) -> Result<()> {
        let update = sql("UPDATE outbox SET status = 'sent', payload = '', message_id = $2 WHERE key = $1");
        update.bind(key).bind(message_id).run(self.writer()).await.map(drop)
    }

    pub async fn mark_dropped(&self, key: &str) -> Result<()> {
        let update = sql("UPDATE outbox SET status = 'dropped', payload = '' WHERE key = $1 AND status = 'pending'");
        update.bind(key).run(self.writer()).await.map(drop)
    }

    /// The message that was sent under this key.
    pub async fn sent_message(&self, key: &str) -> Result<Option<MessageId>> {
        let row = sql("SELECT message_id FROM outbox WHERE key = $1").bind(key).optional(self.reader()).await?;
        row.map_or(Ok(None), |row| row.get("message_id"))
    }

    /// The newest message that is known to have been sent to a channel.
    pub async fn last_sent_message(&self, channel_id: ChannelId) -> Result<Option<MessageId>> {
        let select = sql("SELECT MAX(message_id) AS newest FROM outbox WHERE channel_id = $1");
        select.bind(channel_id).one(self.reader()).await?.get("newest")
    }

    /// Forgets the keys of messages that were queued before `time` and are done.
    pub async fn sweep_outbox(&self, time: Timestamp) -> Result<()> {
        let delete = sql("DELETE FROM outbox WHERE status <> 'pending' AND created_at < $1");
        delete.bind(time).run(self.writer()).await.map(drop)
    }
}

fn pending(row: &SqlRow) -> Result<Pending> {
    let outgoing = Outgoing {
        key: row.get("key")?,
        guild_id: row.get("guild_id")?,
        channel_id: row.get("channel_id")?,
        user_id: row.get("user_id")?,
        payload: row.get("payload")?,
    };
    Ok(Pending { outgoing, queued_at: row.get("created_at")? })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn outgoing(key: &str, channel_id: ChannelId) -> Outgoing {
        Outgoing {
            key: key.to_owned(),
            guild_id: GuildId(1),
            channel_id,
            user_id: None,
            payload: format!("text of {key}"),
        }
    }

    async fn enqueue(store: &Store, key: &str, channel_id: ChannelId) -> bool {
        let mut transaction = store.begin().await.unwrap();
        let is_new = transaction.enqueue(&outgoing(key, channel_id)).await.unwrap();
        transaction.commit().await.unwrap();
        is_new
    }

    async fn next_key(store: &Store, channel_id: ChannelId) -> Option<String> {
        store.next_pending(channel_id).await.unwrap().map(|pending| pending.outgoing.key)
    }

    #[tokio::test]
    async fn each_channel_keeps_its_order() {
        let store = Store::for_tests().await;
        for (key, channel_id) in [("z", 7), ("other", 8), ("a", 7)] {
            assert!(enqueue(&store, key, ChannelId(channel_id)).await);
        }
        assert_eq!(store.next_pending(ChannelId(7)).await.unwrap().unwrap().outgoing, outgoing("z", ChannelId(7)));
        store.mark_sent("z", MessageId(100)).await.unwrap();
        assert_eq!(next_key(&store, ChannelId(7)).await.as_deref(), Some("a"));
        store.mark_dropped("a").await.unwrap();
        assert_eq!(next_key(&store, ChannelId(7)).await, None);
        assert_eq!(store.channels_with_pending().await.unwrap(), [(GuildId(1), ChannelId(8))]);
        assert_eq!(store.sent_message("z").await.unwrap(), Some(MessageId(100)));
        assert_eq!(store.sent_message("a").await.unwrap(), None);
        assert_eq!(store.last_sent_message(ChannelId(7)).await.unwrap(), Some(MessageId(100)));
        assert_eq!(store.last_sent_message(ChannelId(8)).await.unwrap(), None);
    }

    #[tokio::test]
    async fn a_key_is_queued_once_even_after_it_was_sent() {
        let store = Store::for_tests().await;
        assert!(enqueue(&store, "daily", ChannelId(7)).await);
        assert!(!enqueue(&store, "daily", ChannelId(7)).await);
        store.mark_sent("daily", MessageId(100)).await.unwrap();
        assert!(!enqueue(&store, "daily", ChannelId(7)).await);
        assert_eq!(next_key(&store, ChannelId(7)).await, None);
    }

    #[tokio::test]
    async fn a_dropped_transaction_queues_nothing() {
        let store = Store::for_tests().await;
        store.begin().await.unwrap().enqueue(&outgoing("lost", ChannelId(7))).await.unwrap();
        assert!(enqueue(&store, "lost", ChannelId(7)).await);
    }

    #[tokio::test]
    async fn sweeping_spares_what_still_waits() {
        let store = Store::for_tests().await;
        enqueue(&store, "done", ChannelId(7)).await;
        enqueue(&store, "waiting", ChannelId(7)).await;
        store.mark_sent("done", MessageId(100)).await.unwrap();
        store.sweep_outbox(Timestamp::MAX).await.unwrap();
        assert_eq!(store.sent_message("done").await.unwrap(), None);
        assert_eq!(next_key(&store, ChannelId(7)).await.as_deref(), Some("waiting"));
    }
}
