//! Keeps each server's course in memory. Its revision is asked for at every use, so no copy is ever stale.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};

use once_cell::sync::Lazy;

use crate::course::FileKind;
use crate::course::ids::{ChannelId, GuildId};
use crate::discord::lock::lock;
use crate::discord::{App, Outcome};
use crate::store::StoredCourse;
use crate::tutor::Script;

/// Bytes of uploads, past which the cache starts afresh.
const MOST_BYTES: usize = 16 << 20;

static COURSES: Lazy<Mutex<HashMap<GuildId, Arc<LoadedCourse>>>> = Lazy::new(Mutex::default);

/// A course with its feedback scripts parsed.
pub struct LoadedCourse {
    pub stored: StoredCourse,
    server_script: Script,
    channel_scripts: HashMap<ChannelId, Script>,
}

pub async fn load(app: &App, guild: GuildId) -> Outcome<Arc<LoadedCourse>> {
    let revision = app.store.course_revision(guild).await?;
    if let Some(loaded) = lock(&COURSES).get(&guild).filter(|loaded| loaded.stored.revision == revision) {
        return Ok(Arc::clone(loaded));
    }
    let loaded = Arc::new(LoadedCourse::new(app.store.course(guild).await?));
    let mut courses = lock(&COURSES);
    if loaded.size() > 0 && courses.values().map(|other| other.size()).sum::<usize>() > MOST_BYTES {
        courses.clear();
    }
    courses.insert(guild, Arc::clone(&loaded));
    Ok(loaded)
}

pub fn forget(guild: GuildId) {
    lock(&COURSES).remove(&guild);
}

impl LoadedCourse {
    pub fn script(&self, channel: Option<ChannelId>) -> &Script {
        channel.and_then(|channel| self.channel_scripts.get(&channel)).unwrap_or(&self.server_script)
    }

    fn new(stored: StoredCourse) -> LoadedCourse {
        let scripts = stored.uploads.all().iter().filter(|file| file.kind == FileKind::Script);
        let channels = scripts.filter_map(|file| file.channel);
        let channel_scripts = channels.map(|channel| (channel, stored.materials(Some(channel)).script())).collect();
        LoadedCourse { server_script: stored.materials(None).script(), channel_scripts, stored }
    }

    fn size(&self) -> usize {
        let files = self.stored.uploads.all().iter();
        files.flat_map(|file| [&file.source, &file.previous]).flatten().map(String::len).sum()
    }
}
