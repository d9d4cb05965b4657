//! Daily challenges, the TAs' queue of them, and what students have earned.

use std::collections::BTreeSet;

use jiff::Timestamp;
use jiff::civil::Date;

use super::query::{Column, Query, SqlParameter};
use super::{Result, SqlRow, Store, StoreError, Transaction, sql};
use crate::course::ids::{AttemptId, ChannelId, GuildId, InteractionId, UserId};
use crate::course::{Assignment, Challenge, Earned, Score};

/// A student's first attempt at a challenge.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ChallengeEntry {
    pub date: Date,
    pub user_id: UserId,
    pub attempt_id: AttemptId,
    /// `None` until the attempt has ended.
    pub score: Option<Score>,
}

impl Store {
    pub async fn newest_challenge_day(&self, guild_id: GuildId) -> Result<Option<Date>> {
        let select = sql("SELECT MAX(day) AS newest FROM challenges WHERE guild_id = $1 AND assignment IS NOT NULL");
        select.bind(guild_id).one(self.reader()).await?.get("newest")
    }

    pub async fn challenge(&self, guild_id: GuildId, date: Date) -> Result<Option<Challenge>> {
        let select = sql("SELECT * FROM challenges WHERE guild_id = $1 AND day = $2 AND assignment IS NOT NULL");
        select.bind(guild_id).bind(date).optional(self.reader()).await?.as_ref().map(challenge).transpose()
    }

    pub async fn challenge_before(&self, guild_id: GuildId, date: Date) -> Result<Option<Challenge>> {
        let select = sql("SELECT * FROM challenges WHERE guild_id = $1 AND day < $2 AND assignment IS NOT NULL
                          ORDER BY day DESC LIMIT 1");
        select.bind(guild_id).bind(date).optional(self.reader()).await?.as_ref().map(challenge).transpose()
    }

    /// Sets a day's challenge unless it has one. If it comes from the queue, it leaves the queue in the same breath.
    pub async fn insert_challenge(
        &self,
        guild_id: GuildId,
        date: Date,
        assignment: &Assignment,
        queued: Option<InteractionId>,
        now: Timestamp,
    ) -> Result<()> {
        let mut transaction = self.begin().await?;
        let insert = sql("INSERT INTO challenges (guild_id, day, post, created_at, assignment)
                          VALUES ($1, $2, 'none', $3, $4) ON CONFLICT (guild_id, day)
                          DO UPDATE SET created_at = $3, assignment = $4 WHERE challenges.assignment IS NULL");
        let insert = insert.bind(guild_id).bind(date).bind(now).bind(&serde_json::to_string(assignment)?);
        if insert.run(transaction.connection()).await? == 1 {
            sql("DELETE FROM queued_challenges WHERE id = $1").bind(queued).run(transaction.connection()).await?;
            let trim = sql("UPDATE challenges SET assignment = NULL WHERE guild_id = $1 AND assignment IS NOT NULL
                            AND day < (SELECT MAX(day) FROM challenges
                                       WHERE guild_id = $1 AND day < $2 AND assignment IS NOT NULL)");
            trim.bind(guild_id).bind(date).run(transaction.connection()).await?;
        }
        transaction.commit().await
    }

    /// When the challenge after this day's was set, which gave this one's solution away.
    pub async fn challenge_replaced_at(&self, guild_id: GuildId, date: Date) -> Result<Option<Timestamp>> {
        let select = sql("SELECT MIN(created_at) AS replaced_at FROM challenges WHERE guild_id = $1 AND day > $2");
        select.bind(guild_id).bind(date).one(self.reader()).await?.get("replaced_at")
    }

    pub async fn posted_days(&self, guild_id: GuildId) -> Result<BTreeSet<Date>> {
        let select = sql("SELECT day FROM challenges WHERE guild_id = $1 AND post = 'made'").bind(guild_id);
        select.all(self.reader()).await?.iter().map(|row| row.get("day")).collect()
    }

    /// Also for a day for which no challenge could be found. Gives false if it was known to have failed.
    pub async fn mark_post_failed(&self, guild_id: GuildId, date: Date, now: Timestamp) -> Result<bool> {
        let upsert = sql("INSERT INTO challenges (guild_id, day, post, created_at) VALUES ($1, $2, 'failed', $3)
                          ON CONFLICT (guild_id, day) DO UPDATE SET post = 'failed' WHERE challenges.post <> 'failed'");
        Ok(upsert.bind(guild_id).bind(date).bind(now).run(self.writer()).await? == 1)
    }

    /// The day of the newest post, if that failed.
    pub async fn failed_post(&self, guild_id: GuildId) -> Result<Option<Date>> {
        let select = sql("SELECT day FROM challenges WHERE guild_id = $1 AND post = 'failed'
                          AND day = (SELECT MAX(day) FROM challenges WHERE guild_id = $1 AND post <> 'none')");
        select.bind(guild_id).optional(self.reader()).await?.map(|row| row.get("day")).transpose()
    }

    /// Makes the failed posts due again. Of those, only today's is made.
    pub async fn forget_failed_posts(&self, guild_id: GuildId) -> Result<()> {
        let update = sql("UPDATE challenges SET post = 'none' WHERE guild_id = $1 AND post = 'failed'");
        update.bind(guild_id).run(self.writer()).await.map(drop)
    }

    /// What is lined up, first to last, with the ids.
    pub async fn queued_challenges(&self, guild_id: GuildId) -> Result<Vec<(InteractionId, Assignment)>> {
        let select = sql("SELECT id, assignment FROM queued_challenges WHERE guild_id = $1 ORDER BY id").bind(guild_id);
        select.all(self.reader()).await?.iter().map(|row| Ok((row.get("id")?, assignment(row)?))).collect()
    }

    pub async fn queue_challenge(&self, guild_id: GuildId, id: InteractionId, assignment: &Assignment) -> Result<()> {
        let insert =
            sql("INSERT INTO queued_challenges (id, guild_id, assignment) VALUES ($1, $2, $3) ON CONFLICT DO NOTHING");
        insert.bind(id).bind(guild_id).bind(&serde_json::to_string(assignment)?).run(self.writer()).await.map(drop)
    }

    pub async fn unqueue_challenge(&self, guild_id: GuildId, id: InteractionId) -> Result<()> {
        let delete = sql("DELETE FROM queued_challenges WHERE guild_id = $1 AND id = $2");
        delete.bind(guild_id).bind(id).run(self.writer()).await.map(drop)
    }

    /// Makes this attempt the one that counts, unless the student has one. An entry from before `stale` whose
    /// attempt never began is a crash's leftover, and gives way.
    pub async fn enter_challenge(
        &self,
        guild_id: GuildId,
        entry: &ChallengeEntry,
        now: Timestamp,
        stale: Timestamp,
    ) -> Result<bool> {
        let upsert = sql("INSERT INTO challenge_entries (guild_id, day, user_id, attempt_id, created_at)
                          VALUES ($1, $2, $3, $4, $5)
                          ON CONFLICT (guild_id, day, user_id) DO UPDATE SET attempt_id = $4, created_at = $5
                          WHERE challenge_entries.created_at < $6
                              AND NOT EXISTS (SELECT 1 FROM attempts WHERE id = challenge_entries.attempt_id)");
        let upsert = upsert.bind(guild_id).bind(entry.date).bind(entry.user_id).bind(entry.attempt_id);
        Ok(upsert.bind(now).bind(stale).run(self.writer()).await? == 1)
    }

    /// Takes back an entry whose attempt could not begin.
    pub async fn withdraw_entry(&self, attempt_id: AttemptId) -> Result<()> {
        let delete = sql("DELETE FROM challenge_entries
                          WHERE attempt_id = $1 AND NOT EXISTS (SELECT 1 FROM attempts WHERE id = $1)");
        delete.bind(attempt_id).run(self.writer()).await.map(drop)
    }

    pub async fn entry_of_attempt(&self, attempt_id: AttemptId) -> Result<Option<ChallengeEntry>> {
        let select = sql("SELECT * FROM challenge_entries WHERE attempt_id = $1").bind(attempt_id);
        select.optional(self.reader()).await?.as_ref().map(entry).transpose()
    }

    pub async fn entry_of_day(&self, guild_id: GuildId, date: Date, user_id: UserId) -> Result<Option<ChallengeEntry>> {
        let select = sql("SELECT * FROM challenge_entries WHERE guild_id = $1 AND day = $2 AND user_id = $3");
        select.bind(guild_id).bind(date).bind(user_id).optional(self.reader()).await?.as_ref().map(entry).transpose()
    }

    pub async fn thread_of_open_entry(
        &self,
        guild_id: GuildId,
        date: Date,
        user_id: UserId,
    ) -> Result<Option<ChannelId>> {
        let select = sql("SELECT thread_id FROM challenge_entries AS entries JOIN attempts ON id = attempt_id
                          WHERE entries.guild_id = $1 AND day = $2 AND entries.user_id = $3 AND status = 'open'");
        let row = select.bind(guild_id).bind(date).bind(user_id).optional(self.reader()).await?;
        row.map(|row| row.get("thread_id")).transpose()
    }

    pub async fn entries_of_student(&self, guild_id: GuildId, user_id: UserId) -> Result<Vec<ChallengeEntry>> {
        let select = sql("SELECT * FROM challenge_entries WHERE guild_id = $1 AND user_id = $2 ORDER BY day");
        select.bind(guild_id).bind(user_id).all(self.reader()).await?.iter().map(entry).collect()
    }

    /// The entries whose attempt has ended but has no score yet, and when each ended.
    pub async fn unscored_entries(&self, guild_id: GuildId) -> Result<Vec<(ChallengeEntry, Timestamp)>> {
        let select = sql("SELECT challenge_entries.*, ended_at FROM challenge_entries JOIN attempts ON id = attempt_id
                          WHERE challenge_entries.guild_id = $1 AND points IS NULL AND ended_at IS NOT NULL");
        let rows = select.bind(guild_id).all(self.reader()).await?;
        rows.iter().map(|row| Ok((entry(row)?, row.get("ended_at")?))).collect()
    }

    pub async fn set_score(&self, attempt_id: AttemptId, score: &Score) -> Result<()> {
        let update = sql("UPDATE challenge_entries SET points = $2, squares = $3 WHERE attempt_id = $1");
        update.bind(attempt_id).bind(score.points).bind(&score.squares).run(self.writer()).await.map(drop)
    }

    /// The points of everyone on a server, or of one student.
    pub async fn earned(&self, guild_id: GuildId, user_id: Option<UserId>) -> Result<Vec<Earned>> {
        let select = sql("SELECT user_id, day, points FROM challenge_entries
                          WHERE guild_id = $1 AND points > 0 AND user_id = COALESCE($2, user_id)");
        let earned =
            |row: &SqlRow| Ok(Earned { user: row.get("user_id")?, date: row.get("day")?, points: row.get("points")? });
        select.bind(guild_id).bind(user_id).all(self.reader()).await?.iter().map(earned).collect()
    }

    pub async fn hidden_students(&self, guild_id: GuildId) -> Result<BTreeSet<UserId>> {
        let select = sql("SELECT user_id FROM hidden_students WHERE guild_id = $1").bind(guild_id);
        select.all(self.reader()).await?.iter().map(|row| row.get("user_id")).collect()
    }

    pub async fn set_hidden(&self, guild_id: GuildId, user_id: UserId, hidden: bool) -> Result<()> {
        let change = if hidden {
            sql("INSERT INTO hidden_students (guild_id, user_id) VALUES ($1, $2) ON CONFLICT DO NOTHING")
        } else {
            sql("DELETE FROM hidden_students WHERE guild_id = $1 AND user_id = $2")
        };
        change.bind(guild_id).bind(user_id).run(self.writer()).await.map(drop)
    }
}

impl Transaction {
    /// Gives true to exactly one of all who try, in whatever process. That one queues the post before it commits.
    pub async fn claim_post(&mut self, guild_id: GuildId, date: Date) -> Result<bool> {
        let update = sql("UPDATE challenges SET post = 'made' WHERE guild_id = $1 AND day = $2 AND post = 'none'");
        Ok(update.bind(guild_id).bind(date).run(self.connection()).await? == 1)
    }
}

impl SqlParameter for Date {
    fn bind(value: Option<Date>, query: Query) -> Query {
        query.bind(value.map(|date| date.to_string()).as_ref())
    }
}

impl Column for Date {
    fn read(row: &SqlRow, name: &str) -> Result<Option<Date>> {
        let parse = |text: String| text.parse().map_err(|_| StoreError::Corrupt(format!("column {name} is no date")));
        String::read(row, name)?.map(parse).transpose()
    }
}

fn challenge(row: &SqlRow) -> Result<Challenge> {
    Ok(Challenge { date: row.get("day")?, assignment: assignment(row)? })
}

fn assignment(row: &SqlRow) -> Result<Assignment> {
    Ok(serde_json::from_str(&row.get::<String>("assignment")?)?)
}

fn entry(row: &SqlRow) -> Result<ChallengeEntry> {
    let score = row.get::<Option<u32>>("points")?.zip(row.get::<Option<String>>("squares")?);
    Ok(ChallengeEntry {
        date: row.get("day")?,
        user_id: row.get("user_id")?,
        attempt_id: row.get("attempt_id")?,
        score: score.map(|(points, squares)| Score { points, squares }),
    })
}
