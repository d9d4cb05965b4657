//! Decides what in a message is a line. The reader proposes readings, and [`Ranker::rank`] alone weighs them, for a
//! thread, a form and `check` alike. Those differ only in the lowest [`MessageRole`] that they judge.
//!
//! After the line `(1 + 2) + (1 + 2)`:
//!
//! | Message | Best reading | Its standing |
//! | --- | --- | --- |
//! | `= 4 + (1+2)` | As written | A line: a marker leads to it |
//! | `3 + (1+2) (addition)` | Without the label, as only that has a type | A line: it is code on a row of its own |
//! | `is it 4 + (1+2)?` | `4 + (1+2)` | A line: it is near the next one |
//! | `10/10` | As written | Doubtful: it has no type, and is neither a step nor near one |
//! | `so we get 7 * 8` | `7 * 8` | A mention: code in a sentence, and neither a step nor near one |
//! | `why is 1+2 first?` | `1+2` | Talk: a part of the line |
//!
//! Being a step never makes a reading fit. Otherwise a wrong line could be made right by dropping some of it.

mod fit;
mod standing;

use std::cell::{Cell, OnceCell};
use std::collections::HashSet;

use stepwise_engine::{Evaluation, StrategyName, Stride, Verdict, budget};

use self::fit::ReadingFit;
pub use self::standing::MessageRole;
use super::Tutor;
use super::reader::{self, Reading, TypedLine};

/// A line as it is best read.
pub struct Ranked {
    pub line: TypedLine,
    pub standing: MessageRole,
}

/// What a message is read against.
pub struct Situation<'a> {
    /// The evaluation that the message goes on from, if there is one.
    pub evaluation: Option<&'a Evaluation>,
    pub stride: Stride,
    /// Judges a line after `evaluation` at `stride`, for a caller that is going to need that verdict too.
    pub judge: Option<&'a dyn Fn(&str) -> Verdict>,
    /// Whether a line was written before this message.
    pub is_earlier: &'a dyn Fn(&str) -> bool,
    /// Whether the message is one piece of code with a question mark, or a quotation.
    pub is_question: bool,
    /// The lowest standing that will be judged.
    pub lowest: MessageRole,
}

impl Situation<'_> {
    /// A text that is all written work.
    pub fn of_work() -> Situation<'static> {
        let lowest = MessageRole::Doubtful;
        Situation {
            evaluation: None,
            stride: Stride::Any,
            judge: None,
            is_earlier: &|_| false,
            is_question: false,
            lowest,
        }
    }
}

impl Tutor {
    /// Gives each of `lines` its best reading and its standing.
    pub(super) fn rank_lines(&self, lines: &[TypedLine], situation: &Situation) -> Vec<Ranked> {
        let mut ranker = Ranker {
            tutor: self,
            situation,
            before: situation.evaluation.cloned(),
            atoms_in_use: OnceCell::new(),
            taken: Vec::new(),
            previous: MessageRole::Talk,
            judgements_left: Cell::new(MAX_JUDGEMENTS),
        };
        let (mut ranked, mut rest) = (Vec::new(), lines);
        while !rest.is_empty() && !budget::is_spent() {
            let readings = reader::readings(rest, &|name| self.is_in_scope(name));
            let ranks = readings.into_iter().filter_map(|reading| Some((ranker.rank(&reading, rest)?, reading)));
            // Of equally good readings this takes the first, which is the line as it is written.
            let Some((rank, best)) = ranks.rev().max_by_key(|(rank, _)| rank.fit) else { break };
            rest = &rest[best.replaces..];
            for line in best.lines {
                ranker.go_past(&line, rank.standing);
                ranked.push(Ranked { line, standing: rank.standing });
            }
        }
        ranked
    }
}

/// How often one message has the engine judge a line only to read it. Past that, nothing more counts as a step.
const MAX_JUDGEMENTS: usize = 60;

struct Ranker<'a> {
    tutor: &'a Tutor,
    situation: &'a Situation<'a>,
    /// At the latest line that has a type.
    before: Option<Evaluation>,
    /// The names and literals of that line and of the next.
    atoms_in_use: OnceCell<HashSet<String>>,
    /// The lines of this message that will be judged, so far.
    taken: Vec<String>,
    /// The standing of the passage before this one.
    previous: MessageRole,
    judgements_left: Cell<usize>,
}

struct ReadingRank {
    /// Chooses among the readings of a line.
    fit: ReadingFit,
    /// Chooses between that line and talk.
    standing: MessageRole,
}

impl Ranker<'_> {
    /// How good a reading of the first of `found` this is. None if it cannot have been meant.
    fn rank(&self, reading: &Reading, found: &[TypedLine]) -> Option<ReadingRank> {
        let after = &found[reading.replaces..];
        let fit = self.fit(reading, found)?;
        let (line, parts) = reading.lines.split_first()?;
        Some(ReadingRank { fit, standing: self.standing(line, if parts.is_empty() { after } else { parts }) })
    }

    fn go_past(&mut self, line: &TypedLine, standing: MessageRole) {
        self.previous = standing;
        if standing >= self.situation.lowest {
            let strategy = self.situation.evaluation.map_or(StrategyName::Free, Evaluation::strategy);
            let typed = self.tutor.typed(&line.text);
            self.before = typed.map(|expression| Evaluation::new(&expression, strategy)).or(self.before.take());
            self.atoms_in_use.take();
            self.taken.push(line.text.clone());
        }
    }

    /// What a line may follow: the line before it or, after a side calculation, the one that the message goes on from.
    fn origins(&self) -> impl Iterator<Item = &Evaluation> {
        self.before.iter().chain(self.situation.evaluation.filter(|_| !self.taken.is_empty()))
    }

    fn is_step(&self, text: &str) -> bool {
        let Situation { evaluation, stride, judge, .. } = *self.situation;
        let after_this_message =
            || self.verdict(self.before.as_ref().filter(|_| !self.taken.is_empty())?, text, stride);
        let after_the_evaluation = || match judge {
            Some(judge) => self.on_trial(|| judge(text)),
            None => self.verdict(evaluation?, text, stride),
        };
        let is_correct = |verdict: Option<Verdict>| matches!(verdict, Some(Verdict::Correct { .. }));
        is_correct(after_this_message()) || is_correct(after_the_evaluation())
    }

    fn verdict(&self, from: &Evaluation, text: &str, stride: Stride) -> Option<Verdict> {
        self.on_trial(|| from.judge(text, stride).verdict)
    }

    fn on_trial(&self, judge: impl FnOnce() -> Verdict) -> Option<Verdict> {
        self.judgements_left.set(self.judgements_left.get().checked_sub(1)?);
        Some(judge())
    }
}

#[cfg(test)]
mod tests;
