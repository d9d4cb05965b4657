//! Sheets: exercises that a class is to do by a deadline.

mod contents;
mod deadline;
mod marks;

use jiff::Timestamp;

pub use self::contents::{MOST_EXERCISES, SheetContents};
pub use self::deadline::{Edge, parse_moment};
pub use self::marks::{Mark, SheetProgress, Try, gradebook};
use super::{Course, Member, Rank};
use crate::course::ids::{ChannelId, SheetId};

/// How many sheets a server may have, and how many of them may be not yet closed.
pub const MOST_SHEETS: usize = 200;
pub const MOST_UNCLOSED: usize = 20;

/// A sheet without its [`SheetContents`], which are large and seldom needed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sheet {
    pub id: SheetId,
    /// The class that it is for. `None` is the whole server.
    pub channel: Option<ChannelId>,
    pub name: String,
    /// The number of exercises.
    pub size: usize,
    pub hints: bool,
    pub solutions: bool,
    /// The time zone in which its times are typed.
    pub zone: String,
    pub opens_at: Timestamp,
    pub due_at: Timestamp,
    pub closed_at: Option<Timestamp>,
}

impl Sheet {
    /// Whether it takes work, on time or late.
    pub fn is_live(&self, now: Timestamp) -> bool {
        self.opens_at <= now && self.closed_at.is_none()
    }

    pub fn is_set_in(&self, channel: ChannelId) -> bool {
        self.channel.is_none_or(|own| own == channel)
    }

    pub fn has_as_staff(&self, member: &Member, course: &Course) -> bool {
        course.rank(member, self.channel) >= Rank::Ta
    }
}
