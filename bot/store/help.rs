//! The queue of students who have asked for a TA.

use jiff::Timestamp;

use super::{Result, SqlRow, Store, Transaction, sql};
use crate::course::help::HelpRequest;
use crate::course::ids::{AttemptId, ChannelId, GuildId, InteractionId, MessageId, UserId};

impl Transaction {
    /// Gives false if the attempt has an open request already.
    pub async fn insert_help_request(&mut self, request: &HelpRequest) -> Result<bool> {
        let insert = sql("INSERT INTO help_requests (id, attempt_id, staff_channel_id, asked_at)
                          VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING");
        let insert = insert.bind(request.id).bind(request.attempt_id).bind(request.staff_channel_id);
        Ok(insert.bind(request.asked_at).run(self.connection()).await? == 1)
    }

    pub async fn resolve_help_request(&mut self, id: InteractionId, now: Timestamp) -> Result<bool> {
        let update = sql("UPDATE help_requests SET resolved_at = $2 WHERE id = $1 AND resolved_at IS NULL");
        Ok(update.bind(id).bind(now).run(self.connection()).await? == 1)
    }
}

impl Store {
    /// Gives false if someone else has it, or it is resolved.
    pub async fn claim_help_request(&self, id: InteractionId, ta: UserId) -> Result<bool> {
        let update = sql("UPDATE help_requests SET claimed_by = $2
                          WHERE id = $1 AND claimed_by IS NULL AND resolved_at IS NULL");
        Ok(update.bind(id).bind(ta).run(self.writer()).await? == 1)
    }

    /// Puts a request back in the queue, in the place that it had.
    pub async fn release_help_request(&self, id: InteractionId) -> Result<()> {
        let update = sql("UPDATE help_requests SET claimed_by = NULL WHERE id = $1 AND resolved_at IS NULL");
        update.bind(id).run(self.writer()).await.map(drop)
    }

    /// Gives false if it was so already. What was said up to `message_id` is never judged afterwards.
    pub async fn set_paused(&self, attempt_id: AttemptId, paused: bool, message_id: MessageId) -> Result<bool> {
        let update = sql("UPDATE attempts SET paused = $2,
                              last_message_id = CASE WHEN $2 = 0 AND last_message_id < $3 THEN $3 ELSE last_message_id END
                          WHERE id = $1 AND paused <> $2");
        Ok(update.bind(attempt_id).bind(paused).bind(message_id).run(self.writer()).await? == 1)
    }

    /// A server's open requests, the one that has waited longest first.
    pub async fn help_queue(&self, guild_id: GuildId) -> Result<Vec<HelpRequest>> {
        let select = sql("SELECT help_requests.*, guild_id, channel_id, thread_id, user_id
                          FROM help_requests JOIN attempts ON attempts.id = attempt_id
                          WHERE resolved_at IS NULL AND guild_id = $1 ORDER BY asked_at, help_requests.id");
        select.bind(guild_id).all(self.reader()).await?.iter().map(help_request).collect()
    }

    /// The open requests of all servers that were made before `time`.
    pub async fn help_requests_before(&self, time: Timestamp) -> Result<Vec<HelpRequest>> {
        let select = sql("SELECT help_requests.*, guild_id, channel_id, thread_id, user_id
                          FROM help_requests JOIN attempts ON attempts.id = attempt_id
                          WHERE resolved_at IS NULL AND asked_at < $1");
        select.bind(time).all(self.reader()).await?.iter().map(help_request).collect()
    }

    pub async fn help_request(&self, attempt_id: AttemptId) -> Result<Option<HelpRequest>> {
        let select = sql("SELECT help_requests.*, guild_id, channel_id, thread_id, user_id
                          FROM help_requests JOIN attempts ON attempts.id = attempt_id
                          WHERE resolved_at IS NULL AND attempt_id = $1");
        select.bind(attempt_id).optional(self.reader()).await?.as_ref().map(help_request).transpose()
    }

    /// When a student has asked for help, and with which attempt.
    pub async fn help_asked_by(&self, guild_id: GuildId, user_id: UserId) -> Result<Vec<(AttemptId, Timestamp)>> {
        let select = sql("SELECT attempt_id, asked_at FROM help_requests JOIN attempts ON attempts.id = attempt_id
                          WHERE guild_id = $1 AND user_id = $2 ORDER BY asked_at");
        let rows = select.bind(guild_id).bind(user_id).all(self.reader()).await?;
        rows.iter().map(|row| Ok((row.get("attempt_id")?, row.get("asked_at")?))).collect()
    }

    /// The id of each student's newest attempt in a thread, newest first.
    pub async fn attempts_in_thread(&self, guild_id: GuildId, thread_id: ChannelId) -> Result<Vec<AttemptId>> {
        let select = sql("SELECT MAX(id) AS newest FROM attempts WHERE guild_id = $1 AND thread_id = $2
                          GROUP BY user_id ORDER BY newest DESC");
        select.bind(guild_id).bind(thread_id).all(self.reader()).await?.iter().map(|row| row.get("newest")).collect()
    }
}

fn help_request(row: &SqlRow) -> Result<HelpRequest> {
    Ok(HelpRequest {
        id: row.get("id")?,
        attempt_id: row.get("attempt_id")?,
        guild_id: row.get("guild_id")?,
        channel_id: row.get("channel_id")?,
        thread_id: row.get("thread_id")?,
        user_id: row.get("user_id")?,
        staff_channel_id: row.get("staff_channel_id")?,
        asked_at: row.get("asked_at")?,
        claimed_by: row.get("claimed_by")?,
    })
}
