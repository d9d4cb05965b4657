//! What students define for themselves. Each server has its own.

use super::{Result, SqlRow, Store, sql};
use crate::course::ids::{GuildId, UserId};
use crate::course::{OwnDefinition, OwnDefinitions};

impl Store {
    pub async fn own_definitions(&self, guild_id: GuildId, user_id: UserId) -> Result<OwnDefinitions> {
        let select =
            sql("SELECT names, source FROM definitions WHERE guild_id = $1 AND user_id = $2 ORDER BY position");
        let rows = select.bind(guild_id).bind(user_id).all(self.reader()).await?;
        rows.iter().map(definition).collect::<Result<_>>().map(OwnDefinitions)
    }

    /// Replaces all of a student's definitions.
    pub async fn set_own_definitions(
        &self,
        guild_id: GuildId,
        user_id: UserId,
        definitions: &OwnDefinitions,
    ) -> Result<()> {
        let mut transaction = self.begin().await?;
        let delete = sql("DELETE FROM definitions WHERE guild_id = $1 AND user_id = $2");
        delete.bind(guild_id).bind(user_id).run(transaction.connection()).await?;
        for (position, definition) in definitions.0.iter().enumerate() {
            sql("INSERT INTO definitions (guild_id, user_id, position, names, source) VALUES ($1, $2, $3, $4, $5)")
                .bind(guild_id)
                .bind(user_id)
                .bind(position)
                .bind(&definition.names.join(" "))
                .bind(&definition.source)
                .run(transaction.connection())
                .await?;
        }
        transaction.commit().await
    }
}

fn definition(row: &SqlRow) -> Result<OwnDefinition> {
    let names = row.get::<String>("names")?.split(' ').map(str::to_owned).collect();
    Ok(OwnDefinition { names, source: row.get("source")? })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[tokio::test]
    async fn definitions_keep_their_order_and_stay_with_their_student_and_server() {
        let store = Store::for_tests().await;
        let definition =
            |names: &str| OwnDefinition { names: names.split(' ').map(Into::into).collect(), source: names.into() };
        for definitions in [vec![definition("z +++"), definition("a")], vec![definition("a")]].map(OwnDefinitions) {
            store.set_own_definitions(GuildId(1), UserId(2), &definitions).await.unwrap();
            assert_eq!(store.own_definitions(GuildId(1), UserId(2)).await.unwrap(), definitions);
        }
        assert_eq!(store.own_definitions(GuildId(1), UserId(3)).await.unwrap().0, []);
        assert_eq!(store.own_definitions(GuildId(4), UserId(2)).await.unwrap().0, []);
    }
}
