//! What a student can ask for in a proof, and what a TA can overrule.

use stepwise_engine::proof::{Goal, ProverAdvice, Side};

use super::Proving;
use super::board::{Board, move_of};
use crate::tutor::conversation::questions::Question;
use crate::tutor::kind::ProofMove;
use crate::tutor::{Action, Author, Code, Judged, Record, Status, say};

impl Proving<'_> {
    /// Hints climb: where to look, what to use, and the line.
    pub(super) fn hint(&mut self) {
        let words = &self.tutor.words;
        if !self.attempt.settings.hints {
            return self.reply.say(say!(words, "hints-off"));
        }
        let Some(advice) = self.advice() else { return };
        let highest = if self.attempt.settings.solutions { 3 } else { 2 };
        let level = self.attempt.climb_to_hint(highest, &mut self.records);
        let line_of = |side: &Side| self.board.goal().map(|goal| goal.line(*side)).unwrap_or_default();
        let hint = match (&advice, level) {
            (ProverAdvice::Split(_), 1) => say!(words, "prove-hint-stuck"),
            (ProverAdvice::Split(subject), 2) => say!(words, "prove-hint-subject", code = subject),
            (ProverAdvice::Split(subject), _) => {
                say!(words, "prove-hint-split", is_variable = !subject.contains(' '), code = subject)
            }
            (ProverAdvice::Line { side, .. }, 1) => say!(words, "prove-hint-side", line = line_of(side)),
            (ProverAdvice::Line { side, uses, .. }, 2) => {
                say!(words, "prove-hint-use", line = line_of(side), uses = words.uses(uses))
            }
            (ProverAdvice::Line { .. }, _) => say!(words, "prove-hint-line"),
        };
        self.reply.say(say!(words, "hint-label", level = level, levels = highest).then(hint));
        if let (ProverAdvice::Line { line, .. }, 3) = (advice, level) {
            self.reply.show(Code::haskell(line));
        }
    }

    /// It says so if there is none.
    fn advice(&mut self) -> Option<ProverAdvice> {
        let advice = self.board.goal().and_then(Goal::advice);
        if advice.is_none() {
            self.reply.say(say!(self.tutor.words, "prove-no-way"));
            self.reply.actions.push(Action::AskForHelp);
        }
        advice
    }

    pub(super) fn show_step(&mut self) {
        let (words, place) = (&self.tutor.words, self.board.place());
        if !self.attempt.settings.solutions {
            return self.reply.say(say!(words, "solutions-off"));
        }
        let Some(advice) = self.advice() else { return };
        let (made, reason) = move_of(advice.clone(), words);
        if !self.advance(made, reason, Author::Tutor) {
            return self.reply.say(say!(words, "prove-no-way"));
        }
        self.attempt.tally.steps_shown += 1;
        self.records.push(Record::StepShown);
        match advice {
            ProverAdvice::Split(_) => self.lay_out_cases(),
            ProverAdvice::Line { line, uses, .. } => {
                self.reply.say(say!(words, "prove-shown", line = line, uses = words.uses(&uses)));
                self.conclude(place);
            }
        }
    }

    pub(super) fn undo(&mut self) {
        let is_undone = self.retreat();
        self.records.extend(is_undone.then_some(Record::Undone));
        self.reply.say(say!(self.tutor.words, "prove-undone", is_undone = is_undone));
        self.reply.append(self.board.current_case(&self.tutor.words));
    }

    /// Takes the last move away. What it cost goes into the one that replaces it.
    fn retreat(&mut self) -> bool {
        let Some(line) = self.attempt.lines.pop() else { return false };
        self.attempt.note_undoing(&line);
        self.attempt.last_judged = None;
        Board::of(self.tutor, self.task, &self.attempt).map(|board| self.board = board).is_some()
    }

    pub(super) fn give_up(&mut self) {
        if self.attempt.settings.solutions {
            self.reply.say(say!(self.tutor.words, "gave-up"));
            self.reply.append(self.tutor.solution_of_proof(&self.attempt, self.task));
        } else {
            self.reply.say(say!(self.tutor.words, "gave-up-unsolved"));
        }
        self.attempt.status = Status::GivenUp;
        self.records.push(Record::GaveUp);
    }

    pub(super) fn overrule(&mut self) {
        let (words, place) = (&self.tutor.words, self.board.place());
        let is_last = |judged: &Judged| {
            !judged.accepted && self.attempt.refusal.is_some()
                || judged.accepted
                    && self
                        .attempt
                        .lines
                        .last()
                        .is_some_and(|line| line.author == Author::Typed && !line.rules.is_empty())
        };
        let Some(judged) = self.attempt.last_judged.clone().filter(is_last) else {
            return self.reply.say(say!(words, "overrule-nothing"));
        };
        let side = if self.board.goal().is_some_and(|goal| goal.line(Side::Left) == judged.previous) {
            Side::Left
        } else {
            Side::Right
        };
        if judged.accepted {
            self.retreat();
            self.reply.say(say!(words, "overrule-refused", line = &judged.line));
            self.reply.append(self.board.current_case(words));
        } else if self.advance(ProofMove::Line { side, line: judged.line.clone() }, String::new(), Author::Overruled) {
            self.attempt.tally.slips = self.attempt.tally.slips.saturating_sub(judged.verdict.is_slip().into());
            self.reply.say(say!(words, "prove-overruled"));
            self.conclude(place);
        } else {
            return self.reply.say(say!(words, "overrule-impossible"));
        }
        self.attempt.last_judged = None;
        self.records.insert(0, Record::Overruled(judged));
    }

    pub(super) fn answer(&mut self, question: Option<Question>) {
        let (tutor, attempt) = (self.tutor, &self.attempt);
        let answer = match question {
            None => return,
            Some(Question::Hint) => return self.hint(),
            Some(Question::Function(name)) => tutor.about_function(&name),
            Some(Question::Definitions) => tutor.about_definitions(attempt),
            Some(Question::Next | Question::Wish(Action::PickList)) => {
                tutor.offer(attempt, "answer-next", Action::ShowStep)
            }
            Some(Question::Wish(action)) => tutor.offer(attempt, &format!("answer-{}", action.name()), action),
            Some(Question::Why) if attempt.refusal.is_some() => tutor.recap_of_proof(attempt, self.task),
            Some(Question::Why | Question::Task) => {
                let mut reply = tutor.task_to_prove(self.task);
                reply.say(tutor.how_to(attempt));
                reply.append(self.board.current_case(&tutor.words));
                reply
            }
        };
        self.reply.append(answer);
        self.reply.actions.push(Action::AskForHelp);
    }
}
