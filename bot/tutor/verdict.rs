//! What a line gets, without the details that the engine's [`Verdict`] holds. This is what is stored, counted and
//! given to programs, for a line of an evaluation or a proof, a function and an answer to a question alike.

use serde::{Deserialize, Serialize};
use stepwise_engine::{Category, Problem, Verdict};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum VerdictName {
    /// The first line of a derivation that is checked. It follows from nothing.
    Start,
    Correct,
    Same,
    TooFar,
    WrongOrder,
    NotAStep,
    Wrong,
    SyntaxError,
    UnknownName,
    TypeError,
    Undecided,
}

impl VerdictName {
    pub fn of(verdict: &Verdict) -> VerdictName {
        match verdict {
            Verdict::Correct { .. } => VerdictName::Correct,
            Verdict::Same => VerdictName::Same,
            Verdict::TooFar { .. } => VerdictName::TooFar,
            Verdict::WrongOrder { .. } => VerdictName::WrongOrder,
            Verdict::NotAStep { .. } => VerdictName::NotAStep,
            Verdict::Wrong => VerdictName::Wrong,
            Verdict::SyntaxError(_) => VerdictName::SyntaxError,
            Verdict::UnknownName(_) => VerdictName::UnknownName,
            Verdict::TypeError(_) => VerdictName::TypeError,
            _ => VerdictName::Undecided,
        }
    }

    /// That of a line which cannot be read.
    pub fn of_problem(problem: &Problem) -> VerdictName {
        match problem.category() {
            Category::UnknownName => VerdictName::UnknownName,
            Category::Type => VerdictName::TypeError,
            Category::Limit(_) => VerdictName::Undecided,
            _ => VerdictName::SyntaxError,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            VerdictName::Start => "start",
            VerdictName::Correct => "correct",
            VerdictName::Same => "same",
            VerdictName::TooFar => "too_far",
            VerdictName::WrongOrder => "wrong_order",
            VerdictName::NotAStep => "not_a_step",
            VerdictName::Wrong => "wrong",
            VerdictName::SyntaxError => "syntax_error",
            VerdictName::UnknownName => "unknown_name",
            VerdictName::TypeError => "type_error",
            VerdictName::Undecided => "undecided",
        }
    }

    /// Whether it says nothing for or against the student. A line that goes too far is true, and one that is undecided
    /// may be.
    pub fn is_neutral(self) -> bool {
        matches!(self, VerdictName::Start | VerdictName::Same | VerdictName::TooFar | VerdictName::Undecided)
    }

    /// Whether it counts against the student.
    pub fn is_slip(self) -> bool {
        self != VerdictName::Correct && !self.is_neutral()
    }

    /// Whether the line is refused although it follows by reduction.
    pub fn is_mild_refusal(self) -> bool {
        matches!(self, VerdictName::TooFar | VerdictName::WrongOrder)
    }

    /// Whether the line is not well-typed Haskell.
    pub fn is_unreadable(self) -> bool {
        matches!(self, VerdictName::SyntaxError | VerdictName::UnknownName | VerdictName::TypeError)
    }
}
