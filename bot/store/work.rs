//! Reads attempts back with their lines: for insights, exports and a student's record.

use std::collections::BTreeMap;

use jiff::Timestamp;

use super::{Result, SqlRow, Store, is_threadless, sql};
use crate::course::ids::{AttemptId, GuildId, UserId};
use crate::course::{Work, WorkLine};

/// How many attempts are read at a time, so that a whole term never has to fit in memory.
const PAGE: usize = 500;

impl Store {
    /// A page of the students' attempts begun from `since` on, after the one with id `after`. The last page is empty.
    pub async fn work_of_class(&self, guild_id: GuildId, since: Timestamp, after: AttemptId) -> Result<Vec<Work>> {
        let select = sql("SELECT id, channel_id, thread_id, user_id, expression, strategy, topic, level, code, status,
                              started_at, ended_at
                          FROM attempts WHERE guild_id = $1 AND started_at >= $2 AND id > $3 AND trial = 0
                              AND NOT EXISTS (SELECT 1 FROM sheet_entries
                                              WHERE attempt_id = attempts.id AND sheet_entries.trial = 1)
                          ORDER BY id LIMIT $4");
        let attempts = select.bind(guild_id).bind(since).bind(after).bind(PAGE).all(self.reader()).await?;
        let (Some(first), Some(last)) = (attempts.first(), attempts.last()) else { return Ok(Vec::new()) };
        let select = sql("SELECT lines.* FROM attempts JOIN lines ON attempt_id = attempts.id
                          WHERE guild_id = $1 AND attempts.id BETWEEN $2 AND $3 ORDER BY lines.id");
        let select = select.bind(guild_id).bind(first.get::<AttemptId>("id")?).bind(last.get::<AttemptId>("id")?);
        assemble(&attempts, &select.all(self.reader()).await?)
    }

    /// A student's newest attempts, oldest first.
    pub async fn work_of_student(&self, guild_id: GuildId, user_id: UserId, most: usize) -> Result<Vec<Work>> {
        let select = sql("SELECT id, channel_id, thread_id, user_id, expression, strategy, topic, level, code, status,
                              started_at, ended_at
                          FROM attempts WHERE guild_id = $1 AND user_id = $2 ORDER BY id DESC LIMIT $3");
        let attempts = select.bind(guild_id).bind(user_id).bind(most).all(self.reader()).await?;
        let Some(oldest) = attempts.last() else { return Ok(Vec::new()) };
        let select = sql("SELECT lines.* FROM attempts JOIN lines ON attempt_id = attempts.id
                          WHERE guild_id = $1 AND user_id = $2 AND attempts.id >= $3 ORDER BY lines.id");
        let select = select.bind(guild_id).bind(user_id).bind(oldest.get::<AttemptId>("id")?);
        assemble(&attempts, &select.all(self.reader()).await?)
    }
}

fn assemble(attempts: &[SqlRow], lines: &[SqlRow]) -> Result<Vec<Work>> {
    let mut works = BTreeMap::<AttemptId, Work>::new();
    for row in attempts {
        works.insert(row.get("id")?, work(row)?);
    }
    for row in lines {
        if let Some(work) = works.get_mut(&row.get("attempt_id")?) {
            work.lines.push(line(row)?);
        }
    }
    Ok(works.into_values().collect())
}

fn work(row: &SqlRow) -> Result<Work> {
    let thread = if is_threadless(row.get("thread_id")?) { "channel_id" } else { "thread_id" };
    Ok(Work {
        id: row.get("id")?,
        channel: row.get("channel_id")?,
        thread: row.get(thread)?,
        user: row.get("user_id")?,
        expression: row.get("expression")?,
        strategy: row.get("strategy")?,
        topic: row.get("topic")?,
        level: row.get("level")?,
        code: row.get("code")?,
        status: row.get("status")?,
        started_at: row.get("started_at")?,
        ended_at: row.get("ended_at")?,
        lines: Vec::new(),
    })
}

fn line(row: &SqlRow) -> Result<WorkLine> {
    Ok(WorkLine {
        kind: row.get("kind")?,
        previous: row.get("previous")?,
        text: row.get("text")?,
        verdict: row.get("verdict")?,
        accepted: row.get("accepted")?,
        mistake: row.get("mistake")?,
        rule: row.get("rule")?,
        at: row.get("created_at")?,
    })
}
