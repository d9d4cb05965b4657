//! Running a course: settings, uploads, the daily challenge, sheets, progress and what the class gets wrong.
//!
//! Everything here is plain data and pure functions. The store keeps the data, and a front end brings the clock.

mod access;
mod challenge;
mod chart;
mod definitions;
pub mod help;
pub mod ids;
mod insights;
mod materials;
mod progress;
pub mod schedule;
mod score;
mod settings;
pub mod sheet;
mod spoilers;
mod spreadsheet;
pub mod standings;
mod uploads;
mod work;

pub use self::access::{Member, Purview, Rank};
pub use self::challenge::{Assignment, Challenge, day_name};
pub use self::definitions::{OwnDefinition, OwnDefinitions};
pub use self::insights::Insights;
pub use self::materials::Materials;
pub use self::progress::{REMEMBERED_ATTEMPTS, progress};
pub use self::score::Score;
pub use self::settings::{ChannelChange, ChannelSettings, Choice, Course, Overrides, Setting};
pub use self::standings::Earned;
pub use self::uploads::{FileKind, MOST_FILES, Upload, Uploads};
pub use self::work::{ExportTable, Work, WorkLine, WorkLineKind, WorkStatus};

/// How long the data of a server is kept after it has removed the bot, in case that was a mistake.
pub const DAYS_KEPT_AFTER_REMOVAL: u32 = 30;

/// At most `length` characters, the last of which is an ellipsis if there were more.
pub fn shortened(text: &str, length: usize) -> String {
    if text.chars().count() <= length {
        text.to_owned()
    } else {
        text.chars().take(length - 1).chain(['…']).collect()
    }
}
