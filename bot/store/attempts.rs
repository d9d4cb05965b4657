//! Attempts, their lines, and the definitions that they began with.

use jiff::Timestamp;

use super::{Result, SqlRow, Store, Transaction, sql};
use crate::course::ids::{AttemptId, ChannelId, GuildId, MessageId, UserId};
use crate::course::{WorkLineKind, WorkStatus};
use crate::tutor::{Attempt, Layers, Record};

/// The tutor's attempt, with whose it is, where it runs and how far its thread has been read.
#[derive(Clone, Debug, PartialEq)]
pub struct StoredAttempt {
    pub id: AttemptId,
    pub guild_id: GuildId,
    /// The thread's parent.
    pub channel_id: ChannelId,
    pub thread_id: ChannelId,
    pub user_id: UserId,
    pub attempt: Attempt,
    /// It was ended from outside: replaced, left alone for long, or its thread is gone.
    pub closed: bool,
    /// A TA has asked the bot not to judge for now.
    pub paused: bool,
    /// Staff began it, so it is no part of a class's figures.
    pub is_trial: bool,
    /// How often it has been updated. An update that starts from an older revision is refused.
    pub revision: u64,
    /// The owner's messages up to this one have been dealt with.
    pub last_message_id: MessageId,
    /// The owner's edits up to this time have been dealt with.
    pub last_edited_at: Option<Timestamp>,
    pub started_at: Timestamp,
}

/// Where an attempt runs. The default is the terminal.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct AttemptLocation {
    pub guild_id: GuildId,
    pub channel_id: ChannelId,
    pub thread_id: ChannelId,
}

/// Enough of an open attempt to know which messages to read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OpenAttempt {
    pub guild_id: GuildId,
    pub thread_id: ChannelId,
    pub user_id: UserId,
}

impl StoredAttempt {
    /// Discord's ids grow with time, so the messages that count are those after `id`.
    pub fn new(
        id: AttemptId,
        place: AttemptLocation,
        user_id: UserId,
        attempt: Attempt,
        now: Timestamp,
    ) -> StoredAttempt {
        let AttemptLocation { guild_id, channel_id, thread_id } = place;
        StoredAttempt {
            id,
            guild_id,
            channel_id,
            thread_id,
            user_id,
            attempt,
            closed: false,
            paused: false,
            is_trial: false,
            revision: 0,
            last_message_id: MessageId(id.0),
            last_edited_at: None,
            started_at: now,
        }
    }

    pub fn status(&self) -> WorkStatus {
        if self.closed { WorkStatus::Closed } else { self.attempt.status.into() }
    }

    pub fn is_open(&self) -> bool {
        self.status() == WorkStatus::Open
    }
}

impl Store {
    pub async fn attempt(&self, id: AttemptId) -> Result<Option<StoredAttempt>> {
        let row = sql("SELECT * FROM attempts WHERE id = $1").bind(id).optional(self.reader()).await?;
        row.as_ref().map(stored_attempt).transpose()
    }

    /// The attempt that a student's messages in this thread belong to.
    pub async fn open_attempt(&self, thread_id: ChannelId, user_id: UserId) -> Result<Option<StoredAttempt>> {
        let select = sql("SELECT * FROM attempts WHERE thread_id = $1 AND user_id = $2 AND status = 'open'");
        let row = select.bind(thread_id).bind(user_id).optional(self.reader()).await?;
        row.as_ref().map(stored_attempt).transpose()
    }

    /// A student's newest attempt in this thread, whether or not it has ended.
    pub async fn latest_attempt(&self, thread_id: ChannelId, user_id: UserId) -> Result<Option<StoredAttempt>> {
        let select = sql("SELECT * FROM attempts WHERE thread_id = $1 AND user_id = $2 ORDER BY id DESC LIMIT 1");
        let row = select.bind(thread_id).bind(user_id).optional(self.reader()).await?;
        row.as_ref().map(stored_attempt).transpose()
    }

    /// Every open attempt with a thread, in a server that has the bot, the most recently active first.
    pub async fn open_attempts(&self) -> Result<Vec<OpenAttempt>> {
        let select = sql("SELECT guild_id, thread_id, user_id FROM attempts
                          WHERE status = 'open' AND guild_id <> 0 AND thread_id > 0
                              AND guild_id NOT IN (SELECT guild_id FROM servers WHERE removed_at IS NOT NULL)
                          ORDER BY updated_at DESC");
        select.all(self.reader()).await?.iter().map(open_attempt).collect()
    }

    /// A student's open attempts, the most recently active first.
    pub async fn open_attempts_of(&self, guild_id: GuildId, user_id: UserId) -> Result<Vec<OpenAttempt>> {
        let select = sql("SELECT guild_id, thread_id, user_id FROM attempts
                          WHERE guild_id = $1 AND user_id = $2 AND status = 'open' ORDER BY updated_at DESC, id DESC");
        select.bind(guild_id).bind(user_id).all(self.reader()).await?.iter().map(open_attempt).collect()
    }

    /// The newest few threads of a channel in which only this student has practised, and has nothing open.
    pub async fn idle_threads_of(
        &self,
        guild_id: GuildId,
        channel_id: ChannelId,
        user_id: UserId,
    ) -> Result<Vec<ChannelId>> {
        let select = sql("SELECT thread_id FROM attempts AS own
                          WHERE guild_id = $1 AND user_id = $3 AND channel_id = $2 AND thread_id <> $2
                              AND thread_id > 0 AND NOT EXISTS
                              (SELECT 1 FROM attempts
                               WHERE thread_id = own.thread_id AND (user_id <> $3 OR status = 'open'))
                          GROUP BY thread_id ORDER BY MAX(id) DESC LIMIT 5");
        let rows = select.bind(guild_id).bind(channel_id).bind(user_id).all(self.reader()).await?;
        rows.iter().map(|row| row.get("thread_id")).collect()
    }

    /// Notes that the owner's messages up to this one need no judging.
    pub async fn skip_messages(&self, attempt_id: AttemptId, message_id: MessageId) -> Result<()> {
        let update = sql("UPDATE attempts SET last_message_id = $2 WHERE id = $1 AND last_message_id < $2");
        update.bind(attempt_id).bind(message_id).run(self.writer()).await.map(drop)
    }

    /// Closes the open attempts in a thread, or in all the threads of a channel.
    pub async fn close_attempts_in(&self, channel_id: ChannelId, now: Timestamp) -> Result<()> {
        let update = sql("UPDATE attempts SET status = 'closed', ended_at = $2
                          WHERE status = 'open' AND (thread_id = $1 OR channel_id = $1)");
        update.bind(channel_id).bind(now).run(self.writer()).await.map(drop)
    }

    /// Closes a student's open attempts, but for the one in the `spared` thread.
    pub async fn close_attempts_of(
        &self,
        guild_id: GuildId,
        user_id: UserId,
        spared: Option<ChannelId>,
        now: Timestamp,
    ) -> Result<()> {
        let update = sql("UPDATE attempts SET status = 'closed', ended_at = $4
                          WHERE guild_id = $1 AND user_id = $2 AND status = 'open' AND thread_id <> COALESCE($3, 0)");
        update.bind(guild_id).bind(user_id).bind(spared).bind(now).run(self.writer()).await.map(drop)
    }

    pub async fn close_attempts_idle_since(&self, time: Timestamp, now: Timestamp) -> Result<()> {
        let update =
            sql("UPDATE attempts SET status = 'closed', ended_at = $2 WHERE status = 'open' AND updated_at < $1");
        update.bind(time).bind(now).run(self.writer()).await.map(drop)
    }

    pub async fn layers(&self, key: &str) -> Result<Option<Layers>> {
        let row = sql("SELECT content FROM layers WHERE key = $1").bind(key).optional(self.reader()).await?;
        row.map(|row| Ok(serde_json::from_str(&row.get::<String>("content")?)?)).transpose()
    }

    /// Deletes the definitions that no attempt uses any more.
    pub async fn sweep_layers(&self) -> Result<()> {
        let delete = sql("DELETE FROM layers WHERE NOT EXISTS (SELECT 1 FROM attempts WHERE layers = layers.key)");
        delete.run(self.writer()).await.map(drop)
    }

    /// Keeps an attempt that has ended in the terminal, with all that happened in it.
    pub async fn record_terminal_attempt(
        &self,
        attempt: &Attempt,
        layers: &Layers,
        records: &[Record],
        now: Timestamp,
    ) -> Result<()> {
        // Microseconds since 1970 lie far below every id that Discord still hands out.
        let id = AttemptId(now.as_microsecond().cast_unsigned());
        let mut stored = StoredAttempt::new(id, AttemptLocation::default(), UserId(0), attempt.clone(), now);
        let mut transaction = self.begin().await?;
        while !transaction.insert_attempt(&stored, layers).await? {
            stored.id.0 += 1;
        }
        transaction.update_attempt(&stored, records, None, now).await?;
        transaction.commit().await
    }
}

impl Transaction {
    /// Adds an attempt, which closes the one that its owner had open in that thread. Gives false if the id is taken.
    pub async fn insert_attempt(&mut self, stored: &StoredAttempt, layers: &Layers) -> Result<bool> {
        let attempt = &stored.attempt;
        sql("INSERT INTO layers (key, content) VALUES ($1, $2) ON CONFLICT (key) DO NOTHING")
            .bind(&attempt.layers)
            .bind(&serde_json::to_string(layers)?)
            .run(self.connection())
            .await?;
        let inserted = sql("INSERT INTO attempts (id, guild_id, channel_id, thread_id, user_id, expression, strategy,
                                topic, level, code, status, layers, state, revision, last_message_id, started_at,
                                updated_at, trial)
                            VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15, $16, $16, $17)
                            ON CONFLICT (id) DO NOTHING")
        .bind(stored.id)
        .bind(stored.guild_id)
        .bind(stored.channel_id)
        .bind(stored.thread_id)
        .bind(stored.user_id)
        .bind(&attempt.exercise.expression)
        .bind(attempt.settings.strategy.name())
        .bind(attempt.exercise.topic.as_ref())
        .bind(attempt.exercise.level)
        .bind(attempt.exercise.code.as_ref())
        .bind(WorkStatus::from(attempt.status))
        .bind(&attempt.layers)
        .bind(&attempt.to_json())
        .bind(stored.revision)
        .bind(stored.last_message_id)
        .bind(stored.started_at)
        .bind(stored.is_trial)
        .run(self.connection())
        .await?;
        if inserted == 1 {
            sql("UPDATE attempts SET status = 'closed', ended_at = $4
                 WHERE thread_id = $1 AND user_id = $2 AND status = 'open' AND id <> $3")
            .bind(stored.thread_id)
            .bind(stored.user_id)
            .bind(stored.id)
            .bind(stored.started_at)
            .run(self.connection())
            .await?;
        }
        Ok(inserted == 1)
    }

    /// Saves the attempt and adds a line for each record. Gives false, and changes nothing, if it has been updated,
    /// closed or deleted since it was read.
    pub async fn update_attempt(
        &mut self,
        stored: &StoredAttempt,
        records: &[Record],
        message_id: Option<MessageId>,
        now: Timestamp,
    ) -> Result<bool> {
        let updated = sql("UPDATE attempts SET revision = revision + 1, state = $3, status = $4, last_message_id = $5,
                               last_edited_at = $6, updated_at = $7,
                               ended_at = CASE WHEN $4 = 'open' THEN NULL ELSE COALESCE(ended_at, $7) END
                           WHERE id = $1 AND revision = $2 AND status <> 'closed'")
        .bind(stored.id)
        .bind(stored.revision)
        .bind(&stored.attempt.to_json())
        .bind(WorkStatus::from(stored.attempt.status))
        .bind(stored.last_message_id)
        .bind(stored.last_edited_at)
        .bind(now)
        .run(self.connection())
        .await?;
        if updated == 0 {
            return Ok(false);
        }
        for record in records {
            self.insert_line(stored.id, record, message_id, now).await?;
            if let Record::Overruled(judged) = record
                && records.contains(&Record::Finished)
            {
                self.note_accepted_line(stored.id, judged).await?;
            }
        }
        Ok(true)
    }

    async fn insert_line(
        &mut self,
        id: AttemptId,
        record: &Record,
        message_id: Option<MessageId>,
        now: Timestamp,
    ) -> Result<()> {
        let (kind, judged) = match record {
            Record::Judged(judged) => {
                (if judged.picked { WorkLineKind::Pick } else { WorkLineKind::Line }, Some(judged))
            }
            Record::Overruled(judged) => (WorkLineKind::Overrule, Some(judged)),
            Record::Hint { .. } => (WorkLineKind::Hint, None),
            Record::StepShown => (WorkLineKind::Show, None),
            Record::Undone => (WorkLineKind::Undo, None),
            Record::Finished | Record::GaveUp => return Ok(()),
        };
        sql("INSERT INTO lines (attempt_id, kind, text, previous, verdict, accepted, mistake, rule, message_id,
                 created_at)
             VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10)")
        .bind(id)
        .bind(kind)
        .bind(judged.map_or("", |judged| &judged.line))
        .bind(judged.map_or("", |judged| &judged.previous))
        .bind(judged.map(|judged| judged.verdict))
        .bind(judged.is_some_and(|judged| judged.accepted))
        .bind(judged.and_then(|judged| judged.mistake.as_ref()))
        .bind(judged.and_then(|judged| judged.rule.as_ref()))
        .bind(message_id)
        .bind(now)
        .run(self.connection())
        .await
        .map(drop)
    }
}

pub(super) fn stored_attempt(row: &SqlRow) -> Result<StoredAttempt> {
    Ok(StoredAttempt {
        id: row.get("id")?,
        guild_id: row.get("guild_id")?,
        channel_id: row.get("channel_id")?,
        thread_id: row.get("thread_id")?,
        user_id: row.get("user_id")?,
        attempt: Attempt::from_json(&row.get::<String>("state")?)?,
        closed: row.get::<WorkStatus>("status")? == WorkStatus::Closed,
        paused: row.get("paused")?,
        is_trial: row.get("trial")?,
        revision: row.get("revision")?,
        last_message_id: row.get("last_message_id")?,
        last_edited_at: row.get("last_edited_at")?,
        started_at: row.get("started_at")?,
    })
}

fn open_attempt(row: &SqlRow) -> Result<OpenAttempt> {
    Ok(OpenAttempt { guild_id: row.get("guild_id")?, thread_id: row.get("thread_id")?, user_id: row.get("user_id")? })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tutor::{Event, Exercise, Layer, Settings, Tutor, Words};

    const PLACE: AttemptLocation =
        AttemptLocation { guild_id: GuildId(1), channel_id: ChannelId(2), thread_id: ChannelId(3) };
    const USER: UserId = UserId(4);
    const NOW: Timestamp = Timestamp::constant(1_800_000_000, 0);

    fn tutor() -> Tutor {
        let layer = Layer::Source { name: "Week.hs".to_owned(), source: "double x = x + x".to_owned() };
        Tutor::new(Layers::default().with(layer).compile().unwrap(), Words::english())
    }

    async fn begin(store: &Store, id: AttemptId) -> StoredAttempt {
        let attempt = tutor().start(Exercise::own("double 2"), Settings::default()).unwrap().attempt;
        let stored = StoredAttempt::new(id, PLACE, USER, attempt, NOW);
        let mut transaction = store.begin().await.unwrap();
        assert!(transaction.insert_attempt(&stored, &tutor().stack().layers()).await.unwrap());
        transaction.commit().await.unwrap();
        stored
    }

    async fn post(store: &Store, stored: &StoredAttempt, text: &str) -> bool {
        let turn = tutor().respond(&stored.attempt, Event::Line { text: text.to_owned() });
        let next = StoredAttempt { attempt: turn.attempt, ..stored.clone() };
        let mut transaction = store.begin().await.unwrap();
        let is_saved = transaction.update_attempt(&next, &turn.records, Some(MessageId(99)), NOW).await.unwrap();
        transaction.commit().await.unwrap();
        is_saved
    }

    async fn lines(store: &Store) -> Vec<(String, String)> {
        let rows = sql("SELECT text, verdict FROM lines ORDER BY id").all(store.reader()).await.unwrap();
        rows.iter().map(|row| (row.get("text").unwrap(), row.get("verdict").unwrap())).collect()
    }

    #[tokio::test]
    async fn an_attempt_comes_back_with_its_layers_until_it_is_finished() {
        let store = Store::for_tests().await;
        let stored = begin(&store, AttemptId(10)).await;
        assert_eq!(store.open_attempt(ChannelId(3), USER).await.unwrap().as_ref(), Some(&stored));
        assert_eq!(store.open_attempt(ChannelId(3), UserId(5)).await.unwrap(), None);
        assert_eq!(store.layers(&stored.attempt.layers).await.unwrap(), Some(tutor().stack().layers()));

        assert!(post(&store, &stored, "2 + 2\n4").await);
        assert_eq!(store.open_attempts().await.unwrap(), []);
        let row = sql("SELECT status, ended_at FROM attempts").one(store.reader()).await.unwrap();
        assert_eq!((row.get("status").unwrap(), row.get("ended_at").unwrap()), ("finished".to_owned(), NOW));
    }

    #[tokio::test]
    async fn of_two_updates_from_one_revision_only_the_first_counts() {
        let store = Store::for_tests().await;
        let stored = begin(&store, AttemptId(10)).await;
        assert!(post(&store, &stored, "2 + 3").await);
        assert!(!post(&store, &stored, "2 + 2").await);
        assert_eq!(lines(&store).await, [("2 + 3".to_owned(), "wrong".to_owned())]);
    }

    #[tokio::test]
    async fn a_new_attempt_closes_the_one_before_it_for_good() {
        let store = Store::for_tests().await;
        let (first, second) = (begin(&store, AttemptId(10)).await, begin(&store, AttemptId(11)).await);
        assert_eq!(store.open_attempt(ChannelId(3), USER).await.unwrap(), Some(second));
        assert!(store.attempt(AttemptId(10)).await.unwrap().unwrap().closed);
        assert!(!post(&store, &first, "2 + 2").await);
    }

    #[tokio::test]
    async fn lines_and_layers_go_with_the_last_attempt_that_uses_them() {
        let store = Store::for_tests().await;
        let stored = begin(&store, AttemptId(10)).await;
        post(&store, &stored, "2 + 2").await;
        store.sweep_layers().await.unwrap();
        assert!(store.layers(&stored.attempt.layers).await.unwrap().is_some());
        sql("DELETE FROM attempts").run(store.writer()).await.unwrap();
        store.sweep_layers().await.unwrap();
        assert_eq!((lines(&store).await, store.layers(&stored.attempt.layers).await.unwrap()), (vec![], None));
    }

    #[tokio::test]
    async fn terminal_attempts_that_end_at_one_moment_are_both_kept() {
        let store = Store::for_tests().await;
        let attempt = tutor().start(Exercise::own("1 + 2"), Settings::default()).unwrap().attempt;
        let turn = tutor().respond(&attempt, Event::Line { text: "3".to_owned() });
        for _ in 0..2 {
            store.record_terminal_attempt(&turn.attempt, &tutor().stack().layers(), &turn.records, NOW).await.unwrap();
        }
        assert_eq!(lines(&store).await.len(), 2);
    }
}
