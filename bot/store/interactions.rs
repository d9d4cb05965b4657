//! Which commands and buttons have been taken up, so that each is answered once however often it arrives.

use jiff::Timestamp;

use super::{Result, Store, sql};
use crate::course::ids::InteractionId;

impl Store {
    /// Gives true to exactly one of all who try, in whatever process.
    pub async fn claim_interaction(&self, id: InteractionId) -> Result<bool> {
        let insert = sql("INSERT INTO interactions (id, created_at) VALUES ($1, $2) ON CONFLICT DO NOTHING");
        Ok(insert.bind(id).bind(Timestamp::now()).run(self.writer()).await? == 1)
    }

    pub async fn sweep_interactions(&self, time: Timestamp) -> Result<()> {
        sql("DELETE FROM interactions WHERE created_at < $1").bind(time).run(self.writer()).await.map(drop)
    }
}
