//! What can be wrong with the form of a pack.

use serde::Serialize;

/// Each is worded as the message `pack-<id>`, with its fields as arguments.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "id", rename_all = "snake_case")]
pub enum PackFlaw {
    TooLarge { kibibytes: usize },
    NoTitle,
    SecondTitle,
    UnknownSection { heading: String },
    LessonTooLong { most: usize },
    NoExercises,
    TooManyExercises { most: usize },
    NotInList,
    NoExpression,
    SplitExpression,
    ExpressionTooLong { most: usize },
    NoTopic,
    MisspeltTopic { topic: String, meant: &'static str },
    BadLevel { label: String },
    UnknownLabel { label: String },
    KindInList,
    OpenHole,
    BadHole { hole: String },
    EmptyRange { hole: String },
    UnknownHole { name: String },
    TooManyTasks { most: usize },
    TooManyClaims { most: usize },
    NoEquation,
    TooManyLaws { most: usize },
    NoTaskName,
    TaskTwice { name: String },
    NoModel { name: String },
    NoSignature { name: String },
    NoDescription { name: String },
    DescriptionTooLong { most: usize },
    NoProperties { name: String },
    UnlabelledCode { name: String },
}
