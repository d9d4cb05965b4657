//! Marks follow from attempts and deadlines each time, so an extension or an overruling needs no bookkeeping.

use jiff::Timestamp;

use super::Sheet;
use crate::course::ids::{AttemptId, ChannelId, UserId};
use crate::course::spreadsheet::{self, SpreadsheetCell};

/// So many slips on an exercise that is not done make a student stuck.
const SLIPS_WHEN_STUCK: usize = 3;

/// One attempt at an exercise of a sheet.
#[derive(Clone, Debug, Default)]
pub struct Try {
    pub attempt_id: AttemptId,
    pub thread_id: ChannelId,
    pub user_id: UserId,
    /// The exercise's place, from 0.
    pub item: usize,
    pub is_trial: bool,
    pub is_open: bool,
    pub is_given_up: bool,
    pub is_question: bool,
    pub slips: usize,
    /// When the student gave the line that finished it, which may be well before a TA accepted that.
    pub finished_at: Option<Timestamp>,
}

/// From worst to best.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Mark {
    NotBegun,
    Begun,
    Stuck,
    Late,
    Done,
}

/// Where one student is with a sheet.
pub struct SheetProgress {
    pub user_id: UserId,
    pub due_at: Timestamp,
    pub marks: Vec<Mark>,
    /// Oldest first.
    tries: Vec<Try>,
}

impl Mark {
    /// Programs read it in the gradebook.
    pub fn name(self) -> &'static str {
        match self {
            Mark::NotBegun => "",
            Mark::Begun => "begun",
            Mark::Stuck => "stuck",
            Mark::Late => "late",
            Mark::Done => "done",
        }
    }
}

impl SheetProgress {
    /// `tries` may hold those of others too. An extension never brings a deadline forward.
    pub fn new(sheet: &Sheet, user_id: UserId, extension: Option<Timestamp>, tries: &[Try]) -> SheetProgress {
        let due_at = extension.map_or(sheet.due_at, |own| own.max(sheet.due_at));
        let tries: Vec<Try> = tries.iter().filter(|it| it.user_id == user_id).cloned().collect();
        let mark = |item| {
            let tries = || tries.iter().filter(|it| it.item == item);
            let finished = tries().filter_map(|it| it.finished_at).min();
            match finished.filter(|time| sheet.closed_at.is_none_or(|closed| *time < closed)) {
                Some(time) if time <= due_at => Mark::Done,
                Some(_) => Mark::Late,
                None if tries().any(|it| it.is_given_up) => Mark::Stuck,
                None if tries().map(|it| it.slips).sum::<usize>() >= SLIPS_WHEN_STUCK => Mark::Stuck,
                None if tries().next().is_some() => Mark::Begun,
                None => Mark::NotBegun,
            }
        };
        SheetProgress { user_id, due_at, marks: (0..sheet.size).map(mark).collect(), tries }
    }

    pub fn count(&self, mark: Mark) -> usize {
        self.marks.iter().filter(|own| **own == mark).count()
    }

    pub fn finished(&self) -> usize {
        self.count(Mark::Done) + self.count(Mark::Late)
    }

    /// The wrong letters picked, in all tries. Anyone finishes a question by trying each, so its mark alone says little.
    pub fn wrong_answers(&self) -> usize {
        self.tries.iter().filter(|it| it.is_question).map(|it| it.slips).sum()
    }

    /// The mark of the sheet as a whole.
    pub fn overall(&self) -> Mark {
        match self.marks.iter().min() {
            Some(worst @ (Mark::Done | Mark::Late)) => *worst,
            _ if self.count(Mark::Stuck) > 0 => Mark::Stuck,
            _ if self.tries.is_empty() => Mark::NotBegun,
            _ => Mark::Begun,
        }
    }

    /// The exercise to go on with: an open one, else a new one, else the one that was tried longest ago.
    pub fn next(&self) -> Option<usize> {
        let left = (0..self.marks.len()).filter(|item| self.marks[*item] < Mark::Late);
        left.min_by_key(|item| {
            self.try_at(*item).map_or((true, AttemptId::default()), |it| (!it.is_open, it.attempt_id))
        })
    }

    /// The attempt that earned an exercise's mark, or else the latest.
    pub fn try_at(&self, item: usize) -> Option<&Try> {
        let tries = || self.tries.iter().filter(|it| it.item == item);
        tries().find(|it| it.finished_at.is_some()).or_else(|| tries().next_back())
    }

    pub fn has_worked_in(&self, thread_id: ChannelId) -> bool {
        self.tries.iter().any(|it| it.thread_id == thread_id)
    }
}

/// One row for each student with their name, as CSV.
pub fn gradebook(sheet: &Sheet, rows: &[(SheetProgress, String)]) -> csv::Result<Vec<u8>> {
    let exercises: Vec<String> = (1..=sheet.size).map(|place| format!("exercise_{place}")).collect();
    let columns = ["student", "name", "due_utc", "on_time", "late", "wrong_answers"]
        .into_iter()
        .chain(exercises.iter().map(String::as_str));
    let mut table = spreadsheet::Spreadsheet::new(&columns.collect::<Vec<_>>())?;
    for (standing, name) in rows {
        let mut cells = vec![
            SpreadsheetCell::Id(standing.user_id.0),
            SpreadsheetCell::Text(name),
            SpreadsheetCell::Time(standing.due_at),
        ];
        cells.extend([Mark::Done, Mark::Late].map(|mark| SpreadsheetCell::Number(standing.count(mark))));
        cells.push(SpreadsheetCell::Number(standing.wrong_answers()));
        cells.extend(standing.marks.iter().map(|mark| SpreadsheetCell::Text(mark.name())));
        table.add(&cells)?;
    }
    table.finish()
}
