//! `(attempt, event) -> (attempt, reply)`.

mod answers;
mod asides;
mod help;
mod lines;
mod message;
mod opening;
mod overruling;
mod proving;
mod questions;
mod quizzing;
mod writing;

use stepwise_engine::generate::Topic;
use stepwise_engine::{Evaluation, Judgement, Outcome, Step, StrategyName, Stride};

use super::memo::LineMemo;
use super::wording::chain;
use super::{Attempt, Author, Code, Event, ExerciseKind, Line, Record, Reply, Status, Text, Turn, Tutor, Words, say};

/// The longest exercise. Counting the steps left, which follows every line, stops here too.
pub(super) const MAX_STEPS: usize = 2_000;

/// How many lines of a solution have a natural size. Each costs a search, so after these it goes a step at a time.
pub(super) const MAX_NATURAL_LINES: usize = 60;

impl Tutor {
    pub fn respond(&self, attempt: &Attempt, event: Event) -> Turn {
        let unchanged = |reply: Option<Text>| {
            let reply = reply.map(|text| Reply { actions: attempt.actions(), ..text.into() });
            Turn { attempt: attempt.clone(), reply, records: Vec::new() }
        };
        let is_chat = matches!(event, Event::Message { .. } | Event::Edit { .. });
        if let (false, Event::Message { text, to, .. }) = (attempt.is_open(), &event) {
            let reply =
                self.question_in(text, *to, attempt).map(|question| self.answer_after_the_end(attempt, &question));
            return Turn { attempt: attempt.clone(), reply, records: Vec::new() };
        } else if !attempt.is_open() {
            return unchanged((!is_chat).then(|| say!(self.words, "attempt-over")));
        }
        match &attempt.exercise.kind {
            ExerciseKind::Evaluate => self.respond_on_evaluation(attempt, event),
            ExerciseKind::Write(task) => self.respond_on_task(attempt, task, event),
            ExerciseKind::Prove(task) => self.respond_on_claim(attempt, task, event),
            ExerciseKind::Quiz(quiz) => {
                let turn = self.respond_on_quiz(attempt, quiz, event);
                Turn { reply: turn.reply.map(|reply| self.with_choices(reply, &turn.attempt)), ..turn }
            }
        }
    }

    fn respond_on_evaluation(&self, attempt: &Attempt, event: Event) -> Turn {
        let Some(evaluation) = self.resume(attempt) else {
            return self.abandon(attempt);
        };
        let mut exchange = Exchange {
            tutor: self,
            attempt: attempt.clone(),
            evaluation,
            judgements: LineMemo::default(),
            reply: Reply::default(),
            records: Vec::new(),
        };
        match event {
            Event::Message { id, text, to } => {
                exchange.take_message(id, &text);
                if exchange.reply.blocks.is_empty() {
                    self.question_in(&text, to, attempt).inspect(|question| exchange.answer(question));
                }
            }
            Event::Edit { id, text } => exchange.take_edit(id, &text),
            Event::Line { text } => match self.question_for_a_line(&text, attempt) {
                Some(question) => exchange.answer(&question),
                None => exchange.take_line(&text),
            },
            Event::Hint => exchange.hint(),
            Event::ShowStep => exchange.show_step(),
            Event::Undo => exchange.undo(),
            Event::GiveUp => exchange.give_up(),
            Event::PickList => exchange.offer_choices(),
            Event::Pick { list, index } => exchange.pick(list, index),
            Event::Overrule => exchange.overrule(),
        }
        Turn::new(exchange.attempt, exchange.reply, exchange.records)
    }

    /// The exercise, the lines so far and the last verdict.
    pub fn recap(&self, attempt: &Attempt) -> Reply {
        match &attempt.exercise.kind {
            ExerciseKind::Evaluate => {}
            ExerciseKind::Write(task) => return self.recap_of_task(attempt, task),
            ExerciseKind::Prove(task) => return self.recap_of_proof(attempt, task),
            ExerciseKind::Quiz(quiz) => {
                let mut reply = self.quiz_in_full(&attempt.exercise, quiz);
                attempt.last_judged().inspect(|it| reply.say(say!(self.words, "quiz-latest", answer = &it.line)));
                return reply;
            }
        }
        let strategy = self.words.strategy_name(attempt.settings.strategy);
        let mut reply = Reply::from(say!(self.words, "recap", strategy = strategy));
        reply.show(derivation_so_far(attempt));
        let refused = attempt.refusal.as_ref().and(attempt.last_judged());
        if let Some((judged, evaluation)) = refused.zip(self.resume(attempt)) {
            reply.say(say!(self.words, "recap-refused"));
            reply.show(Code::haskell(&judged.line));
            let judgement = evaluation.judge(&judged.line, attempt.settings.stride);
            reply.say(self.refusal(&evaluation, &judgement, &judged.line, attempt.settings.stride).0);
        }
        reply
    }

    /// The rest of the derivation, whether or not the student may see it.
    pub fn solution(&self, attempt: &Attempt) -> Reply {
        match &attempt.exercise.kind {
            ExerciseKind::Evaluate => {}
            ExerciseKind::Write(task) => {
                return Reply { blocks: vec![super::Block::Code(task.solution())], ..Reply::default() };
            }
            ExerciseKind::Prove(task) => return self.solution_of_proof(attempt, task),
            ExerciseKind::Quiz(quiz) => return self.quiz_solution(attempt, quiz),
        }
        let Some(mut evaluation) = self.resume(attempt) else { return say!(self.words, "attempt-lost").into() };
        let mut steps = Vec::new();
        while attempt.settings.stride == Stride::Natural
            && steps.len() < MAX_NATURAL_LINES
            && let Some(suggestion) = evaluation.suggestion(Stride::Natural)
        {
            let taken =
                if suggestion.steps.is_empty() { std::slice::from_ref(&suggestion.step) } else { &suggestion.steps };
            steps.push((self.words.line_label(taken), suggestion.step.expression.clone()));
            evaluation = suggestion.next;
        }
        let trace = evaluation.trace(MAX_STEPS);
        let mut reply = Reply::default();
        steps.extend(self.words.labelled(&trace.steps));
        reply.show(super::wording::derivation(attempt.written_line(), &steps));
        if !matches!(trace.outcome, Outcome::Value(_)) {
            reply.say(self.words.outcome(&trace));
        }
        reply.say(self.idea_of(attempt).unwrap_or_default());
        reply
    }

    /// What a generated exercise of level 3 turns on. One can get to its end without noticing.
    fn idea_of(&self, attempt: &Attempt) -> Option<Text> {
        let (topic, strategy) = (Topic::from_name(attempt.exercise.topic.as_deref()?)?, attempt.settings.strategy);
        // Many an idea is about what is not evaluated, or only once, and so is not true under every strategy.
        let holds = strategy == topic.usual_strategy() || (strategy == StrategyName::Free && topic != Topic::Laziness);
        let id = topic.idea_of(&attempt.exercise.expression).filter(|_| holds)?;
        Some(say!(self.words, "idea", idea = self.words.say(&format!("idea-{id}"), &[])))
    }

    /// Every step that could be taken from the current line, in or out of the strategy's order.
    pub fn redexes(&self, attempt: &Attempt) -> Vec<Step> {
        self.resume(attempt).map(|evaluation| evaluation.redexes()).unwrap_or_default()
    }

    pub(super) fn resume(&self, attempt: &Attempt) -> Option<Evaluation> {
        Evaluation::resume(self.stack.prelude(), attempt.checkpoint()?).ok()
    }

    /// Ends an attempt whose line no longer loads, so that it does not answer every message with the same apology.
    fn abandon(&self, attempt: &Attempt) -> Turn {
        let attempt = Attempt { status: Status::GivenUp, ..attempt.clone() };
        let reply = Reply { actions: attempt.actions(), ..say!(self.words, "attempt-lost").into() };
        Turn { attempt, reply: Some(reply), records: vec![Record::GaveUp] }
    }
}

/// One event, while it is being answered.
struct Exchange<'a> {
    tutor: &'a Tutor,
    attempt: Attempt,
    /// Always at the attempt's current line.
    evaluation: Evaluation,
    /// Of the lines that have been tried after that one.
    judgements: LineMemo<Judgement>,
    reply: Reply,
    records: Vec<Record>,
}

impl<'a> Exchange<'a> {
    fn words(&self) -> &'a Words {
        &self.tutor.words
    }

    /// The judgement on `line` as the next. A line that had to be judged in order to be read is not judged again.
    fn judgement_on(&self, line: &str) -> Judgement {
        self.judgements.get_or_insert(line, || self.evaluation.judge(line, self.attempt.settings.stride))
    }

    fn move_to(&mut self, evaluation: Evaluation) {
        (self.evaluation, self.judgements) = (evaluation, LineMemo::default());
    }

    fn show_current_line(&mut self) {
        self.reply.show(Code::haskell(self.attempt.written_line()));
    }

    fn advance(&mut self, next: Evaluation, typed: &str, author: Author, steps: &[Step]) {
        let line = Line::new(next.text(), author, steps.iter().map(|step| step.rule.clone()).collect());
        self.attempt.add_line(Line { typed: typed.to_owned(), checkpoint: Some(next.checkpoint()), ..line });
        self.move_to(next);
    }

    /// Takes the last line away.
    fn retreat(&mut self) -> Option<Line> {
        let line = self.attempt.lines.pop()?;
        let Some(evaluation) = self.tutor.resume(&self.attempt) else {
            self.attempt.lines.push(line);
            return None;
        };
        self.attempt.note_undoing(&line);
        self.move_to(evaluation);
        Some(line)
    }

    /// Ends a reply with the steps left, or with the whole derivation when there are none.
    fn conclude(&mut self, shows_bar: bool) {
        let words = self.words();
        let summary = self.evaluation.summary(MAX_STEPS);
        match summary.steps_to_end() {
            Some(0) => {
                self.attempt.status = Status::Finished;
                self.records.push(Record::Finished);
                let tally = self.attempt.tally;
                let help = tally.hints + tally.steps_shown;
                self.reply.say(match &summary.outcome {
                    Outcome::Error(failure) => {
                        say!(words, "finished-in-error", failure = words.family("failure", failure))
                    }
                    _ if help + tally.slips + tally.picks == 0 => say!(words, "finished-clean"),
                    _ => say!(words, "finished"),
                });
                self.reply.show(derivation_so_far(&self.attempt));
                self.reply.say(self.tutor.idea_of(&self.attempt).unwrap_or_default());
            }
            Some(steps) if self.attempt.settings.steps_left => {
                let count = self.evaluation.lines_left(self.attempt.settings.stride, MAX_STEPS).unwrap_or(steps);
                // A student's own way may be longer than the tutor's, and what is done stays done.
                let length = self.attempt.length.max(self.attempt.lines.len() + count);
                let bar = if shows_bar { progress_bar(count, length) } else { String::new() };
                self.reply.go_on(Text::literal(bar).then(say!(words, "steps-left", count = count)));
            }
            _ => {}
        }
    }
}

fn derivation_so_far(attempt: &Attempt) -> Code {
    chain(&attempt.exercise.expression, attempt.lines.iter().map(Line::written))
}

/// One cell for a step, or ten for the whole of a long exercise. It is empty only at the start, and full only at the end.
fn progress_bar(left: usize, length: usize) -> String {
    let length = length.max(left);
    let cells = length.min(10);
    let empty = (left * cells).div_ceil(length.max(1)).min(cells - usize::from(left < length));
    "▰".repeat(cells - empty) + &"▱".repeat(empty)
}

#[cfg(test)]
mod tests;
