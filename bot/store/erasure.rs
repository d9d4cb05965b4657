//! Deletes a student's data, and that of a server which has removed the bot.

use jiff::Timestamp;

use super::{Result, Store, sql};
use crate::course::ids::{GuildId, UserId};

/// Lines and help requests go with their attempts.
const STUDENT: &[&str] = &[
    "UPDATE help_requests SET claimed_by = NULL
     WHERE claimed_by = $2 AND attempt_id IN (SELECT id FROM attempts WHERE guild_id = $1)",
    "DELETE FROM attempts WHERE guild_id = $1 AND user_id = $2",
    "DELETE FROM challenge_entries WHERE guild_id = $1 AND user_id = $2",
    "DELETE FROM definitions WHERE guild_id = $1 AND user_id = $2",
    "DELETE FROM failing_calls WHERE guild_id = $1 AND user_id = $2",
    "DELETE FROM hidden_students WHERE guild_id = $1 AND user_id = $2",
    "DELETE FROM outbox WHERE guild_id = $1 AND user_id = $2",
    "DELETE FROM sheet_entries WHERE guild_id = $1 AND user_id = $2",
    "DELETE FROM sheet_extensions WHERE guild_id = $1 AND user_id = $2",
];

const SERVER: &[&str] = &[
    "DELETE FROM attempts WHERE guild_id = $1",
    "DELETE FROM challenge_entries WHERE guild_id = $1",
    "DELETE FROM challenges WHERE guild_id = $1",
    "DELETE FROM courses WHERE guild_id = $1",
    "DELETE FROM definitions WHERE guild_id = $1",
    "DELETE FROM failing_calls WHERE guild_id = $1",
    "DELETE FROM hidden_students WHERE guild_id = $1",
    "DELETE FROM outbox WHERE guild_id = $1",
    "DELETE FROM queued_challenges WHERE guild_id = $1",
    "DELETE FROM sheets WHERE guild_id = $1",
];

impl Store {
    pub async fn erase_student(&self, guild_id: GuildId, user_id: UserId) -> Result<()> {
        let mut transaction = self.begin().await?;
        for statement in STUDENT {
            sql(statement).bind(guild_id).bind(user_id).run(transaction.connection()).await?;
        }
        transaction.commit().await?;
        // The layers of their attempts hold their own definitions.
        self.sweep_layers().await
    }

    /// Notes that the bot is on a server, which also saves the data of one that it had left.
    pub async fn mark_server_present(&self, guild_id: GuildId) -> Result<()> {
        let upsert = sql("INSERT INTO servers (guild_id) VALUES ($1) ON CONFLICT (guild_id)
                          DO UPDATE SET removed_at = NULL WHERE servers.removed_at IS NOT NULL");
        upsert.bind(guild_id).run(self.writer()).await.map(drop)
    }

    pub async fn mark_server_removed(&self, guild_id: GuildId, now: Timestamp) -> Result<()> {
        let upsert = sql("INSERT INTO servers (guild_id, removed_at) VALUES ($1, $2) ON CONFLICT (guild_id)
                          DO UPDATE SET removed_at = $2 WHERE servers.removed_at IS NULL");
        upsert.bind(guild_id).bind(now).run(self.writer()).await.map(drop)
    }

    pub async fn present_servers(&self) -> Result<Vec<GuildId>> {
        let select = sql("SELECT guild_id FROM servers WHERE removed_at IS NULL");
        select.all(self.reader()).await?.iter().map(|row| row.get("guild_id")).collect()
    }

    pub async fn servers_removed_before(&self, time: Timestamp) -> Result<Vec<GuildId>> {
        let select = sql("SELECT guild_id FROM servers WHERE removed_at < $1").bind(time);
        select.all(self.reader()).await?.iter().map(|row| row.get("guild_id")).collect()
    }

    /// Erases a server, if it removed the bot before `time`. Gives whether it did.
    pub async fn erase_server_removed_before(&self, guild_id: GuildId, time: Timestamp) -> Result<bool> {
        let mut transaction = self.begin().await?;
        let delete = sql("DELETE FROM servers WHERE guild_id = $1 AND removed_at < $2").bind(guild_id).bind(time);
        if delete.run(transaction.connection()).await? == 0 {
            return Ok(false);
        }
        for statement in SERVER {
            sql(statement).bind(guild_id).run(transaction.connection()).await?;
        }
        transaction.commit().await?;
        self.sweep_layers().await.map(|()| true)
    }
}
