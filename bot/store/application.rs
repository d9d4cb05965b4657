//! Which Discord application the database belongs to.

use super::{Result, Store, sql};
use crate::course::ids::ApplicationId;

impl Store {
    /// `None` until a bot has run on it.
    pub async fn application(&self) -> Result<Option<ApplicationId>> {
        sql("SELECT id FROM application").optional(self.reader()).await?.map(|row| row.get("id")).transpose()
    }

    /// Makes the database this application's, unless it is another's. Gives whose it is.
    pub async fn claim_for_application(&self, id: ApplicationId) -> Result<ApplicationId> {
        let insert = sql("INSERT INTO application (only_row, id) VALUES (1, $1) ON CONFLICT DO NOTHING");
        insert.bind(id).run(self.writer()).await?;
        Ok(self.application().await?.unwrap_or(id))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[tokio::test]
    async fn the_first_application_keeps_the_database() {
        let store = Store::for_tests().await;
        assert_eq!(store.application().await.unwrap(), None);
        for id in [7, 8, 7].map(ApplicationId) {
            assert_eq!(store.claim_for_application(id).await.unwrap(), ApplicationId(7));
        }
    }
}
