//! Each server's settings and uploads.

use jiff::civil::Date;

use super::{Result, SqlRow, Store, sql};
use crate::course::ids::{ChannelId, GuildId};
use crate::course::{Course, Materials, Uploads};

/// The default is a server that has set nothing up.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct StoredCourse {
    pub course: Course,
    pub uploads: Uploads,
    pub revision: u64,
}

/// A server with a daily challenge.
#[derive(Clone, Debug)]
pub struct ScheduledCourse {
    pub guild_id: GuildId,
    pub course: Course,
    /// The day of the newest challenge that was posted, or whose post failed.
    pub last_post: Option<Date>,
}

impl StoredCourse {
    pub fn materials(&self, channel: Option<ChannelId>) -> Materials<'_> {
        Materials { course: &self.course, uploads: &self.uploads, channel }
    }
}

impl Store {
    /// Tells cheaply whether a copy of the course is still current.
    pub async fn course_revision(&self, guild_id: GuildId) -> Result<u64> {
        let select = sql("SELECT revision FROM courses WHERE guild_id = $1").bind(guild_id);
        select.optional(self.reader()).await?.map_or(Ok(0), |row| row.get("revision"))
    }

    pub async fn course(&self, guild_id: GuildId) -> Result<StoredCourse> {
        let select = sql("SELECT * FROM courses WHERE guild_id = $1").bind(guild_id);
        let Some(row) = select.optional(self.reader()).await? else { return Ok(StoredCourse::default()) };
        let uploads = serde_json::from_str(&row.get::<String>("uploads")?)?;
        Ok(StoredCourse { course: course(&row)?, uploads, revision: row.get("revision")? })
    }

    /// Saves a changed course under a new revision. Gives false, and changes nothing, if someone else came first.
    pub async fn save_course(&self, guild_id: GuildId, changed: &StoredCourse, revision: u64) -> Result<bool> {
        let upsert = sql("INSERT INTO courses (guild_id, revision, scheduled, settings, uploads)
                          VALUES ($1, $2, $3, $4, $5)
                          ON CONFLICT (guild_id) DO UPDATE SET revision = $2, scheduled = $3, settings = $4, uploads = $5
                          WHERE courses.revision = $6")
        .bind(guild_id)
        .bind(revision)
        .bind(changed.course.schedule.is_some())
        .bind(&serde_json::to_string(&changed.course)?)
        .bind(&serde_json::to_string(&changed.uploads)?)
        .bind(changed.revision);
        Ok(upsert.run(self.writer()).await? == 1)
    }

    /// One result for each server, so that one whose settings cannot be read stops no other.
    pub async fn scheduled_courses(&self) -> Result<Vec<Result<ScheduledCourse>>> {
        let select = sql("SELECT guild_id, settings,
                              (SELECT MAX(day) FROM challenges
                               WHERE challenges.guild_id = courses.guild_id AND post <> 'none') AS last_post
                          FROM courses WHERE scheduled = 1 AND guild_id NOT IN
                              (SELECT guild_id FROM servers WHERE removed_at IS NOT NULL)");
        let scheduled = |row: &SqlRow| {
            Ok(ScheduledCourse {
                guild_id: row.get("guild_id")?,
                course: course(row)?,
                last_post: row.get("last_post")?,
            })
        };
        Ok(select.all(self.reader()).await?.iter().map(scheduled).collect())
    }
}

fn course(row: &SqlRow) -> Result<Course> {
    Ok(serde_json::from_str(&row.get::<String>("settings")?)?)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::course::ids::RoleId;

    #[tokio::test]
    async fn of_two_changes_to_one_revision_only_the_first_is_kept() {
        let store = Store::for_tests().await;
        for revision in [10, 20] {
            let (mut first, second) =
                (store.course(GuildId(1)).await.unwrap(), store.course(GuildId(1)).await.unwrap());
            first.course.server.ta_role = Some(RoleId(revision));
            assert!(store.save_course(GuildId(1), &first, revision).await.unwrap());
            assert!(!store.save_course(GuildId(1), &second, revision + 1).await.unwrap());
            assert_eq!(store.course(GuildId(1)).await.unwrap(), StoredCourse { revision, ..first });
        }
        assert_eq!(store.course_revision(GuildId(1)).await.unwrap(), 20);
        assert_eq!(store.course(GuildId(2)).await.unwrap(), StoredCourse::default());
    }
}
