//! Attempts as they are read back afterwards, and as they are exported.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use super::spreadsheet::{Spreadsheet, SpreadsheetCell};
use crate::course::ids::{AttemptId, ChannelId, UserId};
use crate::tutor::{Status, VerdictName};

/// One attempt, with all that happened in it. This is what a student's export holds, so fields are only ever added.
#[derive(Clone, Debug, Default, Serialize)]
pub struct Work {
    #[serde(serialize_with = "as_text")]
    pub id: AttemptId,
    #[serde(serialize_with = "as_text")]
    pub channel: ChannelId,
    #[serde(serialize_with = "as_text")]
    pub thread: ChannelId,
    #[serde(skip)]
    pub user: UserId,
    pub expression: String,
    pub strategy: String,
    pub topic: Option<String>,
    pub level: Option<u8>,
    pub code: Option<String>,
    pub status: WorkStatus,
    pub started_at: Timestamp,
    pub ended_at: Option<Timestamp>,
    pub lines: Vec<WorkLine>,
}

#[derive(Clone, Debug, Default, Serialize)]
pub struct WorkLine {
    pub kind: WorkLineKind,
    pub previous: String,
    pub text: String,
    pub verdict: Option<VerdictName>,
    pub accepted: bool,
    pub mistake: Option<String>,
    pub rule: Option<String>,
    pub at: Timestamp,
}

/// How an attempt stands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum WorkStatus {
    Finished,
    GivenUp,
    #[default]
    Open,
    /// It was ended from outside: replaced, left alone for long, or its thread is gone.
    Closed,
}

/// What happened in an attempt.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum WorkLineKind {
    #[default]
    Line,
    /// A line or an answer was picked from a list.
    Pick,
    Hint,
    /// The tutor showed a step.
    Show,
    Undo,
    /// A TA reversed a verdict. It repeats the line as it was first judged.
    Overrule,
}

impl From<Status> for WorkStatus {
    fn from(status: Status) -> WorkStatus {
        match status {
            Status::Open => WorkStatus::Open,
            Status::Finished => WorkStatus::Finished,
            Status::GivenUp => WorkStatus::GivenUp,
        }
    }
}

impl WorkStatus {
    pub fn name(self) -> &'static str {
        match self {
            WorkStatus::Finished => "finished",
            WorkStatus::GivenUp => "given_up",
            WorkStatus::Open => "open",
            WorkStatus::Closed => "closed",
        }
    }
}

impl WorkLineKind {
    pub fn name(self) -> &'static str {
        match self {
            WorkLineKind::Line => "line",
            WorkLineKind::Pick => "pick",
            WorkLineKind::Hint => "hint",
            WorkLineKind::Show => "show",
            WorkLineKind::Undo => "undo",
            WorkLineKind::Overrule => "overrule",
        }
    }
}

impl Work {
    /// The verdicts that say something about the student: none that a TA overruled, that the bot could not reach, or
    /// that only asks for more working.
    pub fn verdicts(&self) -> impl Iterator<Item = &WorkLine> {
        let overruled: Vec<_> = self.of_kind(WorkLineKind::Overrule).map(|line| (&line.previous, &line.text)).collect();
        self.lines.iter().filter(move |line| {
            matches!(line.kind, WorkLineKind::Line | WorkLineKind::Pick)
                && !line.verdict.is_some_and(VerdictName::is_neutral)
                && !overruled.contains(&(&line.previous, &line.text))
        })
    }

    pub fn slips(&self) -> impl Iterator<Item = &WorkLine> {
        self.verdicts().filter(|line| !line.accepted)
    }

    pub fn of_kind(&self, kind: WorkLineKind) -> impl Iterator<Item = &WorkLine> {
        self.lines.iter().filter(move |line| line.kind == kind)
    }
}

/// The tables of an export. Programs read them, so columns are only ever added.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ExportTable {
    Attempts,
    Lines,
    Overruled,
}

impl ExportTable {
    pub const ALL: [ExportTable; 3] = [ExportTable::Attempts, ExportTable::Lines, ExportTable::Overruled];

    pub fn name(self) -> &'static str {
        match self {
            ExportTable::Attempts => "attempts",
            ExportTable::Lines => "lines",
            ExportTable::Overruled => "overruled",
        }
    }

    pub fn sheet(self) -> csv::Result<Spreadsheet> {
        let columns = match self {
            ExportTable::Attempts => {
                "attempt student channel started_utc ended_utc status topic level code strategy expression lines slips \
                 hints steps_shown"
            }
            ExportTable::Lines | ExportTable::Overruled => {
                "attempt student time_utc kind strategy previous line verdict accepted mistake rule"
            }
        };
        Spreadsheet::new(&columns.split(' ').collect::<Vec<_>>())
    }

    pub fn add(self, work: &Work, sheet: &mut Spreadsheet) -> csv::Result<()> {
        match self {
            ExportTable::Attempts => add_attempt(work, sheet),
            ExportTable::Lines => work.lines.iter().try_for_each(|line| add_line(work, line, sheet)),
            ExportTable::Overruled => {
                work.of_kind(WorkLineKind::Overrule).try_for_each(|line| add_line(work, line, sheet))
            }
        }
    }
}

fn add_attempt(work: &Work, sheet: &mut Spreadsheet) -> csv::Result<()> {
    sheet.add(&[
        SpreadsheetCell::Id(work.id.0),
        SpreadsheetCell::Id(work.user.0),
        SpreadsheetCell::Id(work.channel.0),
        SpreadsheetCell::Time(work.started_at),
        work.ended_at.map_or(SpreadsheetCell::Empty, SpreadsheetCell::Time),
        SpreadsheetCell::Text(work.status.name()),
        optional(work.topic.as_deref()),
        work.level.map_or(SpreadsheetCell::Empty, |level| SpreadsheetCell::Number(level.into())),
        optional(work.code.as_deref()),
        SpreadsheetCell::Text(&work.strategy),
        SpreadsheetCell::Text(&work.expression),
        SpreadsheetCell::Number(work.of_kind(WorkLineKind::Line).chain(work.of_kind(WorkLineKind::Pick)).count()),
        SpreadsheetCell::Number(work.slips().count()),
        SpreadsheetCell::Number(work.of_kind(WorkLineKind::Hint).count()),
        SpreadsheetCell::Number(work.of_kind(WorkLineKind::Show).count()),
    ])
}

fn add_line(work: &Work, line: &WorkLine, sheet: &mut Spreadsheet) -> csv::Result<()> {
    sheet.add(&[
        SpreadsheetCell::Id(work.id.0),
        SpreadsheetCell::Id(work.user.0),
        SpreadsheetCell::Time(line.at),
        SpreadsheetCell::Text(line.kind.name()),
        SpreadsheetCell::Text(&work.strategy),
        SpreadsheetCell::Text(&line.previous),
        SpreadsheetCell::Text(&line.text),
        optional(line.verdict.map(VerdictName::name)),
        if line.verdict.is_some() { SpreadsheetCell::Number(line.accepted.into()) } else { SpreadsheetCell::Empty },
        optional(line.mistake.as_deref()),
        optional(line.rule.as_deref()),
    ])
}

fn optional(text: Option<&str>) -> SpreadsheetCell<'_> {
    text.map_or(SpreadsheetCell::Empty, SpreadsheetCell::Text)
}

/// Many readers of JSON round a number as long as one of Discord's ids.
fn as_text<S: serde::Serializer>(id: &impl std::fmt::Display, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_str(id)
}
