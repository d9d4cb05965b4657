//! One student's work on one exercise, what can happen to it, and what is recorded of that.
//!
//! An attempt is stored as JSON and must open in later releases: a new field needs a default.

use serde::de::Error;
use serde::{Deserialize, Serialize};
use stepwise_engine::{Checkpoint, StrategyName, Stride};

use super::kind::{ProofMove, TaskDraft};
use super::{Action, ExerciseKind, Reply};
use crate::tutor::VerdictName;

/// What is set.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Exercise {
    pub expression: String,
    /// The short code that reproduces it.
    pub code: Option<String>,
    pub topic: Option<String>,
    pub level: Option<u8>,
    /// Markdown to read first.
    pub lesson: Option<String>,
    #[serde(default, skip_serializing_if = "ExerciseKind::is_evaluation")]
    pub kind: ExerciseKind,
}

/// What an attempt begins with, and keeps to its end.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Settings {
    pub strategy: StrategyName,
    pub stride: Stride,
    pub hints: bool,
    /// Whether the tutor ever shows a line: in the last hint, a shown step, a pick list or the solution.
    pub solutions: bool,
    pub steps_left: bool,
    pub language: String,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Attempt {
    pub(super) version: u32,
    pub exercise: Exercise,
    pub settings: Settings,
    /// The key of its [`Stack`](super::Stack).
    pub layers: String,
    pub status: Status,
    /// The lines that stand, after the exercise's own.
    pub lines: Vec<Line>,
    pub tally: Tally,
    /// Only an evaluation has one.
    pub(super) start: Option<Checkpoint>,
    /// The steps from the exercise to its end, or at the stride `natural` the lines that the tutor would write.
    pub(super) length: usize,
    /// How often the current line has changed.
    pub(super) moves: u32,
    pub(super) effort: LineEffort,
    pub(super) last_judged: Option<Judged>,
    /// Set from a refusal until the current line changes.
    pub(super) refusal: Option<Refusal>,
    /// Whether the student has been told that a line left the strict order, which is said once.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub(super) has_left_strict_order: bool,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) draft: Option<TaskDraft>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Status {
    Open,
    Finished,
    GivenUp,
}

/// A line that stands.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Line {
    /// As the tutor prints it.
    pub text: String,
    pub author: Author,
    /// The rules of its steps.
    pub rules: Vec<String>,
    /// The hints that went into it.
    pub hints: u32,
    /// The refusals that came before it.
    pub slips: u32,
    pub(super) typed: String,
    pub(super) checkpoint: Option<Checkpoint>,
    /// In a proof, `text` is the line to go on from after this move.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) proof_move: Option<ProofMove>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Author {
    Typed,
    Picked,
    /// The student asked to be shown the step.
    Tutor,
    /// The tutor refused it, and a TA accepted it.
    Overruled,
}

/// What an attempt has cost. Undoing gives nothing back.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Tally {
    pub hints: u32,
    pub steps_shown: u32,
    /// Lines that were picked from a list, and right.
    pub picks: u32,
    pub slips: u32,
    pub refusals_in_a_row: u32,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Event {
    /// A chat message as it was typed, which may be talk. `id` is any token that an edit of it repeats.
    Message {
        id: String,
        text: String,
        #[serde(default)]
        to: Addressee,
    },
    /// Text that is surely meant as a line.
    Line {
        text: String,
    },
    Edit {
        id: String,
        text: String,
    },
    Hint,
    ShowStep,
    Undo,
    GiveUp,
    PickList,
    Pick {
        list: u32,
        index: usize,
    },
    /// A TA reverses the latest verdict.
    Overrule,
}

/// Whom a message is for, as far as a front end can tell. A line is judged whoever it is for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Addressee {
    #[default]
    Unknown,
    Tutor,
    /// A TA or a classmate.
    Person,
}

/// What an event leads to.
#[derive(Clone, Debug)]
pub struct Turn {
    pub attempt: Attempt,
    /// None for talk, which changes nothing and is not to be stored.
    pub reply: Option<Reply>,
    pub records: Vec<Record>,
}

/// Something that happened, for progress, scores and insights.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Record {
    Judged(Judged),
    /// The line as it was first judged.
    Overruled(Judged),
    Hint {
        level: u8,
    },
    StepShown,
    Undone,
    Finished,
    GaveUp,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Judged {
    /// The line that it had to follow from.
    pub previous: String,
    pub line: String,
    pub verdict: VerdictName,
    pub accepted: bool,
    pub mistake: Option<String>,
    /// The rule that was used, or else the one that was due.
    pub rule: Option<String>,
    pub picked: bool,
}

impl Exercise {
    /// A student's own expression, as they typed it.
    pub fn own(text: impl Into<String>) -> Exercise {
        Exercise { expression: text.into(), ..Exercise::default() }
    }

    /// The expressions that working on it gives away.
    pub fn sides(&self) -> Vec<String> {
        match &self.kind {
            ExerciseKind::Prove(task) => vec![task.claim.left.clone(), task.claim.right.clone()],
            _ => vec![self.expression.clone()],
        }
    }
}

impl Settings {
    pub const DEFAULT_STRIDE: Stride = Stride::Natural;
}

impl Line {
    /// As the student wrote it, or else as the tutor showed it.
    pub fn written(&self) -> &str {
        if self.typed.is_empty() { &self.text } else { &self.typed }
    }
}

impl Default for Settings {
    fn default() -> Settings {
        Settings {
            strategy: StrategyName::Outermost,
            stride: Settings::DEFAULT_STRIDE,
            hints: true,
            solutions: true,
            steps_left: true,
            language: "en".to_owned(),
        }
    }
}

impl Attempt {
    pub(super) const VERSION: u32 = 1;

    /// `layers` is the key of its stack.
    pub(super) fn new(exercise: Exercise, settings: Settings, layers: &str) -> Attempt {
        Attempt {
            version: Attempt::VERSION,
            exercise,
            settings,
            layers: layers.to_owned(),
            status: Status::Open,
            lines: Vec::new(),
            tally: Tally::default(),
            start: None,
            length: 0,
            moves: 0,
            effort: LineEffort::default(),
            last_judged: None,
            refusal: None,
            has_left_strict_order: false,
            draft: None,
        }
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("an attempt is plain data with no maps")
    }

    pub fn from_json(json: &str) -> Result<Attempt, serde_json::Error> {
        let attempt: Attempt = serde_json::from_str(json)?;
        if attempt.version > Attempt::VERSION {
            return Err(Error::custom(format!("attempt version {} is from a newer release", attempt.version)));
        }
        Ok(attempt)
    }

    /// How many steps the student is told that the exercise has.
    pub fn length(&self) -> usize {
        self.length
    }

    pub fn is_open(&self) -> bool {
        self.status == Status::Open
    }

    /// The last line that stands, as the tutor prints it.
    pub fn current_line(&self) -> &str {
        self.lines.last().map_or(&self.exercise.expression, |line| &line.text)
    }

    /// The same, as the student has seen it. This is the one to show them.
    pub fn written_line(&self) -> &str {
        let code = self.last_judged().filter(|_| self.takes_code()).map(|judged| judged.line.trim());
        code.unwrap_or_else(|| self.lines.last().map_or(&self.exercise.expression, Line::written))
    }

    /// Whether an answer has several rows.
    pub fn takes_code(&self) -> bool {
        self.exercise.kind.name().takes_code()
    }

    /// Whether it is answered with a letter.
    pub fn is_quiz(&self) -> bool {
        self.exercise.kind.name().is_quiz()
    }

    pub fn last_judged(&self) -> Option<&Judged> {
        self.last_judged.as_ref()
    }

    /// The message whose edit would be judged again.
    pub fn refused_message(&self) -> Option<&str> {
        self.refusal.as_ref()?.message.as_deref()
    }

    /// What the student can ask for now.
    pub fn actions(&self) -> Vec<Action> {
        let is_evaluation = self.exercise.kind.is_evaluation();
        if !self.is_open() {
            return [Action::Another].into_iter().chain(is_evaluation.then_some(Action::OtherStrategy)).collect();
        }
        let offers = [
            (Action::StepIn, self.draft.as_ref().is_some_and(|draft| draft.failing_call.is_some())),
            (Action::Hint, self.settings.hints),
            (Action::PickList, self.settings.solutions && is_evaluation),
            (Action::ShowStep, self.settings.solutions && !self.takes_code() && !self.is_quiz()),
            (Action::Undo, !self.lines.is_empty()),
            (Action::GiveUp, true),
            (Action::AskForHelp, self.tally.refusals_in_a_row >= REFUSALS_BEFORE_HELP),
        ];
        offers.into_iter().filter_map(|(action, is_offered)| is_offered.then_some(action)).collect()
    }

    pub(super) fn checkpoint(&self) -> Option<&Checkpoint> {
        self.lines.last().map_or(&self.start, |line| &line.checkpoint).as_ref()
    }

    /// The level of the next hint. One that has been given before costs nothing.
    pub(super) fn climb_to_hint(&mut self, highest: u8, records: &mut Vec<Record>) -> u8 {
        if self.effort.hint_level < highest {
            self.effort.hint_level += 1;
            self.effort.hints += 1;
            self.tally.hints += 1;
            records.push(Record::Hint { level: self.effort.hint_level });
        }
        self.effort.hint_level
    }

    /// Forgets what belonged to the line that was current.
    pub(super) fn note_move(&mut self) {
        self.moves += 1;
        self.refusal = None;
        self.effort.hint_level = 0;
        self.tally.refusals_in_a_row = 0;
    }

    /// Adds a line, and charges it with the hints and slips since the one before.
    pub(super) fn add_line(&mut self, line: Line) {
        let LineEffort { hints, slips, .. } = std::mem::take(&mut self.effort);
        self.lines.push(Line { hints, slips, ..line });
        self.note_move();
    }

    /// Notes that `line` is taken back. What it cost goes into the line that replaces it.
    pub(super) fn note_undoing(&mut self, line: &Line) {
        self.effort.hints += line.hints + u32::from(line.author == Author::Tutor);
        self.effort.slips += line.slips;
        self.note_move();
    }
}

impl Line {
    /// A line that has cost nothing yet, and that nothing can be resumed from.
    pub(super) fn new(text: String, author: Author, rules: Vec<String>) -> Line {
        Line { text, author, rules, hints: 0, slips: 0, typed: String::new(), checkpoint: None, proof_move: None }
    }
}

impl Turn {
    /// The reply gets the attempt's actions, and keeps an offer to ask a TA. An empty one is for talk.
    pub(super) fn new(attempt: Attempt, reply: Reply, records: Vec<Record>) -> Turn {
        let mut actions = attempt.actions();
        if attempt.is_open() && reply.actions.contains(&Action::AskForHelp) && !actions.contains(&Action::AskForHelp) {
            actions.push(Action::AskForHelp);
        }
        Turn { attempt, reply: (!reply.blocks.is_empty()).then_some(Reply { actions, ..reply }), records }
    }
}

impl Action {
    /// None for the actions that are not the tutor's to answer.
    pub fn event(self) -> Option<Event> {
        match self {
            Action::Hint => Some(Event::Hint),
            Action::PickList => Some(Event::PickList),
            Action::ShowStep => Some(Event::ShowStep),
            Action::Undo => Some(Event::Undo),
            Action::GiveUp => Some(Event::GiveUp),
            Action::AskForHelp | Action::Another | Action::OtherStrategy | Action::StepIn => None,
        }
    }
}

pub(super) const REFUSALS_BEFORE_HELP: u32 = 3;

/// What has gone into the line that is yet to come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct LineEffort {
    pub hints: u32,
    pub slips: u32,
    pub hint_level: u8,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Refusal {
    /// None if the line came from a form or a list.
    pub message: Option<String>,
}
