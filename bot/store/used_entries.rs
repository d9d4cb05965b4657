//! Remembers, for a while and without their id, that a student who deletes an entry has had their first attempt.
//!
//! Each row is a salt of its own, a `$`, and the hash of that salt with the server, day and student. A row of version
//! 0.1.0 is a hash alone.

use jiff::Timestamp;
use jiff::civil::Date;
use sha2::{Digest, Sha256};

use super::{Result, Store, sql};
use crate::course::ids::{GuildId, UserId};

impl Store {
    pub async fn mark_entry_used(
        &self,
        guild_id: GuildId,
        date: Date,
        user_id: UserId,
        until: Timestamp,
    ) -> Result<()> {
        if self.is_entry_used(guild_id, date, user_id).await? {
            return Ok(());
        }
        let hash = salted_hash(&format!("{:032x}$", rand::random::<u128>()), guild_id, date, user_id);
        let insert = sql("INSERT INTO used_entries (hash, expires_at) VALUES ($1, $2)");
        insert.bind(&hash).bind(until).run(self.writer()).await.map(drop)
    }

    /// It tries every row. They are few, since each lasts only until its challenge closes.
    pub async fn is_entry_used(&self, guild_id: GuildId, date: Date, user_id: UserId) -> Result<bool> {
        for row in sql("SELECT hash FROM used_entries").all(self.reader()).await? {
            let hash: String = row.get("hash")?;
            if hash == salted_hash(hash.trim_end_matches(|digit| digit != '$'), guild_id, date, user_id) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    pub async fn sweep_used_entries(&self, now: Timestamp) -> Result<()> {
        sql("DELETE FROM used_entries WHERE expires_at <= $1").bind(now).run(self.writer()).await.map(drop)
    }
}

fn salted_hash(salt: &str, guild_id: GuildId, date: Date, user_id: UserId) -> String {
    let digest = Sha256::digest(format!("{salt}{guild_id} {date} {user_id}"));
    salt.to_owned() + &digest.iter().map(|byte| format!("{byte:02x}")).collect::<String>()
}

#[cfg(test)]
mod tests {
    use super::*;

    const DAY: Date = Date::constant(2027, 1, 11);

    #[tokio::test]
    async fn the_same_student_leaves_another_hash_each_time_and_is_known_by_it() {
        let (store, mut hashes) = (Store::for_tests().await, Vec::new());
        for _ in 0..2 {
            store.mark_entry_used(GuildId(1), DAY, UserId(2), Timestamp::UNIX_EPOCH).await.unwrap();
            store.mark_entry_used(GuildId(1), DAY, UserId(2), Timestamp::UNIX_EPOCH).await.unwrap();
            assert!(
                store.is_entry_used(GuildId(1), DAY, UserId(2)).await.unwrap()
                    && !store.is_entry_used(GuildId(1), DAY, UserId(3)).await.unwrap()
            );
            let rows = sql("SELECT hash FROM used_entries").all(store.reader()).await.unwrap();
            hashes.extend(rows.iter().map(|row| row.get::<String>("hash").unwrap().split_off(33)));
            store.sweep_used_entries(Timestamp::UNIX_EPOCH).await.unwrap();
        }
        assert!(
            hashes.len() == 2
                && hashes[0] != hashes[1]
                && !hashes.contains(&salted_hash("", GuildId(1), DAY, UserId(2)))
        );
    }
}
