//! The queue of students who have asked for a TA: when the TAs are pinged, and who is ahead.

use std::collections::BTreeSet;

use jiff::{SignedDuration, Timestamp};

use super::Course;
use crate::course::ids::{AttemptId, ChannelId, GuildId, InteractionId, UserId};

/// A request that no one has resolved by then leaves the queue, which would otherwise fill with the forgotten.
pub const DAYS_IN_QUEUE: u32 = 7;
/// How long a ping is fresh, and how many of them one student can cause in that time.
const PING_LASTS: SignedDuration = SignedDuration::from_hours(1);
const MOST_PINGS: usize = 3;

/// A request that is not resolved yet. An attempt has at most one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HelpRequest {
    pub id: InteractionId,
    pub attempt_id: AttemptId,
    pub guild_id: GuildId,
    pub channel_id: ChannelId,
    pub thread_id: ChannelId,
    pub user_id: UserId,
    /// Where its card is.
    pub staff_channel_id: Option<ChannelId>,
    pub asked_at: Timestamp,
    pub claimed_by: Option<UserId>,
}

impl HelpRequest {
    /// A student who asks in many threads at once is one student in need, and pings once. `queue` does not hold this
    /// request yet, and `asked` has the times of the student's earlier ones.
    pub fn pings(&self, queue: &[HelpRequest], asked: impl Iterator<Item = Timestamp>) -> bool {
        let is_fresh = |time: &Timestamp| self.asked_at.duration_since(*time) < PING_LASTS;
        let is_waiting = queue.iter().any(|other| {
            (other.user_id, other.channel_id, other.claimed_by) == (self.user_id, self.channel_id, None)
                && is_fresh(&other.asked_at)
        });
        !is_waiting && asked.filter(is_fresh).count() < MOST_PINGS
    }

    /// The other students who have waited longer for the same TAs.
    pub fn students_ahead(&self, queue: &[HelpRequest], course: &Course) -> usize {
        let tas = |request: &HelpRequest| course.settings(Some(request.channel_id)).ta_role;
        let earlier = queue.iter().take_while(|other| other.attempt_id != self.attempt_id);
        students_waiting(earlier.filter(|other| other.user_id != self.user_id && tas(other) == tas(self)))
    }
}

pub fn students_waiting<'a>(requests: impl IntoIterator<Item = &'a HelpRequest>) -> usize {
    let unclaimed = requests.into_iter().filter(|request| request.claimed_by.is_none());
    unclaimed.map(|request| request.user_id).collect::<BTreeSet<_>>().len()
}
