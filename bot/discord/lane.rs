//! The queue of each open attempt. `attempts::lanes` works through them.

use std::collections::{BTreeMap, VecDeque};
use std::sync::Mutex;
use std::time::{Duration, Instant};

use tokio::sync::{Semaphore, oneshot};

use super::company::Company;
use super::lock::lock;
use super::said::Said;
use crate::course::ids::{ChannelId, UserId};
use crate::store::OpenAttempt;

/// A lane outlives its attempt by so long, for a student who then types "next" or "why?".
const LINGERING: Duration = Duration::from_secs(15 * 60);

/// When lines come faster than they are judged, the rest wait here, in order. If all went to the database at once, they
/// would wait so long for it that it would pass for lost.
const READ_AT_ONCE: usize = 64;

/// Messages of anyone who has no lane in a channel are dropped unread. Only who spoke last is noted.
pub struct Lanes {
    /// By thread and owner.
    pub lanes: Mutex<BTreeMap<(ChannelId, UserId), Lane>>,
    /// A lane holds one of these while it deals with a message.
    pub turns: Semaphore,
}

/// While this lives, nothing else happens in the lane.
pub struct Exclusive {
    pub _release: oneshot::Sender<()>,
}

pub struct Lane {
    pub owner: OpenAttempt,
    pub jobs: VecDeque<Job>,
    pub is_behind: bool,
    pub is_running: bool,
    /// The attempt's language, once it has been read, for an apology when the database is lost.
    pub language: String,
    pub company: Company,
    /// When its attempt was found to have ended.
    pub ended_at: Option<Instant>,
}

pub enum Job {
    CatchUp,
    Read(Said),
    Yield(oneshot::Sender<Exclusive>),
}

impl Default for Lanes {
    fn default() -> Lanes {
        Lanes { lanes: Mutex::default(), turns: Semaphore::new(READ_AT_ONCE) }
    }
}

impl Lanes {
    pub fn note_language(&self, owner: OpenAttempt, language: &str) {
        lock(&self.lanes).entry(key(owner)).and_modify(|lane| language.clone_into(&mut lane.language));
    }

    pub fn language(&self, owner: OpenAttempt) -> String {
        lock(&self.lanes).get(&key(owner)).map(|lane| lane.language.clone()).unwrap_or_default()
    }
}

impl Lane {
    pub fn behind(owner: OpenAttempt) -> Lane {
        let (jobs, language, company) = Default::default();
        Lane { owner, jobs, is_behind: true, is_running: false, language, company, ended_at: None }
    }

    /// The owner's lane. One that is new, or has only lingered, may have missed messages.
    pub fn revived(lanes: &mut BTreeMap<(ChannelId, UserId), Lane>, owner: OpenAttempt) -> &mut Lane {
        let lane = lanes.entry(key(owner)).or_insert_with(|| Lane::behind(owner));
        lane.is_behind |= lane.ended_at.is_some();
        lane
    }

    pub fn has_expired(&self) -> bool {
        !self.is_running && self.ended_at.is_some_and(|time| time.elapsed() > LINGERING)
    }
}

pub fn key(owner: OpenAttempt) -> (ChannelId, UserId) {
    (owner.thread_id, owner.user_id)
}
