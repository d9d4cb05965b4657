//! Discord's markup for people, places and times. None of it pings, unless the post says so too.

use jiff::Timestamp;

use crate::course::ids::{ChannelId, RoleId, UserId};
use crate::store::is_threadless;
use crate::tutor::{Text, Words, say};

pub fn user(id: UserId) -> Text {
    Text::verbatim(format!("<@{id}>"))
}

pub fn role(id: RoleId) -> Text {
    Text::verbatim(format!("<@&{id}>"))
}

pub fn channel(id: ChannelId) -> Text {
    Text::verbatim(format!("<#{id}>"))
}

/// Where an attempt runs, as others are told.
pub fn thread(id: ChannelId, words: &Words) -> Text {
    if is_threadless(id) { say!(words, "threadless-place") } else { channel(id) }
}

/// A date and a time, in the reader's own zone.
pub fn moment(time: Timestamp) -> Text {
    Text::verbatim(format!("<t:{}:f>", time.as_second()))
}

/// Reads as "5 minutes ago" or "in 2 days", and stays current.
pub fn ago(time: Timestamp) -> Text {
    Text::verbatim(format!("<t:{}:R>", time.as_second()))
}
