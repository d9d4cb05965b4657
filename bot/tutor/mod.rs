//! The conversation and the services that every front end shares. Nothing here knows a front end or a database.
//!
//! A [`Tutor`] is a stack of definitions and a language. It turns an [`Attempt`] and an [`Event`] into the next
//! attempt and a [`Reply`]. On the way, `reader` and `ranking` find the lines in what was typed, the engine judges
//! them, `relation` tells a slip from a line that is no try at a step, and `wording` picks the sentences from the
//! feedback [`Script`].

mod attempt;
mod conversation;
mod decode;
pub mod exercises;
mod imports;
mod kind;
mod layers;
mod lecture;
mod memo;
mod picture;
mod quiz;
mod ranking;
mod reader;
mod reading;
mod relation;
mod reply;
mod script;
mod services;
mod text;
mod variables;
mod verdict;
mod wording;

use std::sync::Arc;

use stepwise_engine::Expression;

pub use self::attempt::{
    Addressee, Attempt, Author, Event, Exercise, Judged, Line, Record, Settings, Status, Tally, Turn,
};
pub use self::decode::decode;
pub use self::kind::{ExerciseKind, KindName, ProofTask, WriteTask};
pub use self::layers::{Layer, Layers, Stack};
pub use self::lecture::Lecture;
use self::memo::LineMemo;
pub use self::picture::Picture;
pub use self::reader::code_of;
pub use self::reply::{Action, Block, Choices, Code, Rejection, Reply};
pub(crate) use self::script::say;
pub use self::script::{Argument, Script, Words};
pub use self::services::{Extent, FailingCall, PreludeReport, TestOutcome, TestReport, TraceReport};
pub use self::text::{Text, TextSpan};
pub use self::verdict::VerdictName;

/// A stack of definitions, and the words to speak of them in.
#[derive(Clone)]
pub struct Tutor {
    stack: Stack,
    words: Words,
    /// The lines that have been read against `stack`.
    parsed: Arc<LineMemo<Option<Expression>>>,
}

impl Tutor {
    pub fn new(stack: Stack, words: Words) -> Tutor {
        Tutor { stack, words, parsed: Arc::default() }
    }

    pub fn stack(&self) -> &Stack {
        &self.stack
    }

    pub fn words(&self) -> &Words {
        &self.words
    }
}
