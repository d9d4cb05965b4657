//! Picks out of a message the lines that are meant as steps.

use super::Exchange;
use super::lines::{LineOrigin, MAX_LINES};
use crate::tutor::ranking::{MessageRole, Ranked, Situation};
use crate::tutor::reader::TypedLine;
use crate::tutor::relation::is_same;
use crate::tutor::{Addressee, say};

/// Bytes of one message that are read. That is well past the longest line, which so is still refused as too long.
const MAX_BYTES: usize = 64 * 1024;

impl Exchange<'_> {
    pub fn take_message(&mut self, id: String, text: &str) {
        let lines = self.lines_in(text, MessageRole::Line);
        self.judge_all(&lines, LineOrigin::Message(id));
    }

    pub fn take_edit(&mut self, id: String, text: &str) {
        if self.attempt.refused_message() == Some(&id) {
            let lines = self.lines_in(text, MessageRole::Line);
            // An edit to the talk around a line, or a link's preview, is no second slip.
            let refused = self.attempt.last_judged().map(|judged| &judged.line);
            if lines.first().map(|line| &line.text) != refused {
                self.judge_all(&lines, LineOrigin::Message(id));
            }
        }
    }

    /// What comes from a form is meant as a line, so the best that it holds is judged.
    pub fn take_line(&mut self, text: &str) {
        if self.tutor.is_a_question_in_words(text)
            && self.lines_in(text, MessageRole::Line).is_empty()
            && let Some(question) = self.tutor.question_in(text, Addressee::Tutor, &self.attempt)
        {
            return self.answer(&question);
        }
        let found = [MessageRole::Doubtful, MessageRole::Mention, MessageRole::Talk]
            .into_iter()
            .map(|it| self.lines_in(text, it));
        let lines = found.into_iter().find(|lines| !lines.is_empty()).unwrap_or_default();
        if lines.is_empty() {
            self.reply.say(say!(self.words(), "line-missing"));
        }
        self.judge_all(&lines, LineOrigin::Form);
    }

    fn lines_in(&self, message: &str, lowest: MessageRole) -> Vec<TypedLine> {
        let context = format!("{}\n{}", self.attempt.exercise.expression, self.attempt.current_line());
        let mut lines = self.tutor.read(&message[..message.floor_char_boundary(MAX_BYTES)], &context).lines;
        // That leaves room for a derivation that is posted again, and shows that there is more than is judged.
        lines.truncate(2 * MAX_LINES + 1);
        let is_earlier = |text: &str| {
            self.attempt.last_judged().is_some_and(|judged| is_same(&judged.line, text))
                || self.place_of(text).is_some()
        };
        let judge = |text: &str| self.judgement_on(text).verdict;
        let situation = Situation {
            evaluation: Some(&self.evaluation),
            stride: self.attempt.settings.stride,
            judge: Some(&judge),
            is_earlier: &is_earlier,
            is_question: lines.len() == 1 && (message.trim_end().ends_with('?') || message.starts_with("> ")),
            lowest,
        };
        let ranked = self.tutor.rank_lines(&lines, &situation).into_iter();
        let judged = ranked.filter_map(|Ranked { line, standing }| (standing >= lowest).then_some(line));
        self.without_restated(judged.collect())
    }

    /// Leaves out the lines at the start that only repeat the derivation so far, or a part of it.
    fn without_restated(&self, mut lines: Vec<TypedLine>) -> Vec<TypedLine> {
        let mut restated = 0;
        for line in lines.iter().take(lines.len().saturating_sub(1)) {
            let Some(place) = self.place_of(&line.text) else { break };
            restated += 1;
            if place == self.attempt.lines.len() {
                break;
            }
        }
        lines.split_off(restated)
    }
}

#[cfg(test)]
#[path = "message_tests.rs"]
mod tests;
