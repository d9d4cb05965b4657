//! The calls that a test found to go wrong. Each waits here for someone to step into it.

use jiff::Timestamp;

use super::{Result, SqlRow, Store, sql};
use crate::course::ids::{GuildId, InteractionId, UserId};
use crate::tutor::FailingCall;

impl Store {
    /// `user_id` is the author of the code.
    pub async fn keep_failing_call(
        &self,
        id: InteractionId,
        guild_id: GuildId,
        user_id: UserId,
        call: &FailingCall,
        now: Timestamp,
    ) -> Result<()> {
        let insert = sql("INSERT INTO failing_calls (id, guild_id, user_id, content, created_at)
                          VALUES ($1, $2, $3, $4, $5) ON CONFLICT DO NOTHING");
        let insert = insert.bind(id).bind(guild_id).bind(user_id).bind(&serde_json::to_string(call)?);
        insert.bind(now).run(self.writer()).await.map(drop)
    }

    pub async fn failing_call(&self, id: InteractionId, guild_id: GuildId) -> Result<Option<FailingCall>> {
        let select = sql("SELECT content FROM failing_calls WHERE id = $1 AND guild_id = $2").bind(id).bind(guild_id);
        select.optional(self.reader()).await?.as_ref().map(failing_call).transpose()
    }

    pub async fn failing_calls_of(&self, guild_id: GuildId, user_id: UserId) -> Result<Vec<FailingCall>> {
        let select = sql("SELECT content FROM failing_calls WHERE guild_id = $1 AND user_id = $2 ORDER BY id");
        select.bind(guild_id).bind(user_id).all(self.reader()).await?.iter().map(failing_call).collect()
    }

    pub async fn sweep_failing_calls(&self, time: Timestamp) -> Result<()> {
        sql("DELETE FROM failing_calls WHERE created_at < $1").bind(time).run(self.writer()).await.map(drop)
    }
}

fn failing_call(row: &SqlRow) -> Result<FailingCall> {
    Ok(serde_json::from_str(&row.get::<String>("content")?)?)
}
