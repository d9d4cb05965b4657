//! The conversation about a question with lettered answers: the student picks until one is right.

use stepwise_engine::{Evaluation, Judgement, Outcome, StrategyName};

use super::questions::Question;
use crate::tutor::attempt::{LineEffort, Refusal};
use crate::tutor::quiz::{HORIZON, QuestionForm, Quiz, STRIDE};
use crate::tutor::wording::derivation;
use crate::tutor::{
    Action, Addressee, Attempt, Author, Choices, Code, Event, Exercise, ExerciseKind, Judged, KindName, Line, Record,
    Reply, Status, Text, Turn, Tutor, VerdictName, say,
};

/// One event, while it is being answered.
struct Quizzing<'a> {
    tutor: &'a Tutor,
    quiz: &'a Quiz,
    attempt: Attempt,
    reply: Reply,
    records: Vec<Record>,
}

impl Tutor {
    pub(super) fn respond_on_quiz(&self, attempt: &Attempt, quiz: &Quiz, event: Event) -> Turn {
        let mut it = Quizzing { tutor: self, quiz, attempt: attempt.clone(), reply: Reply::default(), records: vec![] };
        match event {
            Event::Pick { index, .. } => it.pick(index),
            Event::Message { text, to, .. } => it.read(&text, to, to == Addressee::Tutor),
            Event::Line { text } => it.read(&text, Addressee::Unknown, true),
            Event::Edit { .. } => {}
            Event::Hint => it.hint(),
            Event::GiveUp => it.give_up(),
            Event::Overrule => it.overrule(),
            Event::PickList => it.reply = self.quiz_in_full(&attempt.exercise, quiz),
            Event::ShowStep | Event::Undo => it.reply.say(self.how_to(attempt)),
        }
        Turn::new(it.attempt, it.reply, it.records)
    }

    pub(super) fn quiz_task(&self, quiz: &Quiz) -> Text {
        self.words.say(&quiz.message("task"), &[])
    }

    /// The question, its expression and the answers to pick from.
    pub(super) fn quiz_in_full(&self, exercise: &Exercise, quiz: &Quiz) -> Reply {
        let mut reply = Reply::from(self.quiz_task(quiz));
        reply.append(self.quiz_options(exercise, quiz));
        reply
    }

    pub(super) fn quiz_options(&self, exercise: &Exercise, quiz: &Quiz) -> Reply {
        let (mut reply, expression) = (Reply::default(), &exercise.expression);
        let sign = if quiz.form == QuestionForm::Slip { "= " } else { "" };
        let row = |index| format!("{})  {sign}{}", letter(index), self.option(quiz, index));
        let rows = (0..quiz.options.len()).map(row).collect::<Vec<_>>().join("\n");
        if quiz.form == QuestionForm::Slip {
            reply.show(Code::table(format!("      {expression}\n{rows}")));
        } else {
            reply.show(Code::haskell(expression));
            reply.show(Code::table(rows));
        }
        reply
    }

    /// The right answer, and why it is.
    pub(super) fn quiz_solution(&self, attempt: &Attempt, quiz: &Quiz) -> Reply {
        let mut reply = Reply::from(say!(self.words, "quiz-answer", letter = letter(quiz.answer)));
        reply.append(self.reasons(attempt, quiz).unwrap_or_default());
        reply
    }

    fn option(&self, quiz: &Quiz, index: usize) -> String {
        match (quiz.form, &quiz.options[index]) {
            (QuestionForm::Ends, answer) => self.words.say(&format!("quiz-ends-{answer}"), &[]).plain(),
            (_, line) => line.clone(),
        }
    }

    /// The evaluation above a line of a derivation with a slip, and the judgement on that line.
    fn judged_option(&self, attempt: &Attempt, quiz: &Quiz, index: usize) -> Option<(Evaluation, Judgement)> {
        let start = Evaluation::new(&self.expression(&attempt.exercise.expression).ok()?, quiz.strategy);
        let from = quiz.options[..index].iter().try_fold(start, |from, line| from.judge(line, STRIDE).next)?;
        let judgement = from.judge(&quiz.options[index], STRIDE);
        Some((from, judgement))
    }

    fn reasons(&self, attempt: &Attempt, quiz: &Quiz) -> Option<Reply> {
        let (words, mut reply, line) = (&self.words, Reply::default(), &quiz.options[quiz.answer]);
        let expression = self.expression(&attempt.exercise.expression).ok()?;
        match quiz.form {
            QuestionForm::Slip => {
                let (from, judgement) = self.judged_option(attempt, quiz, quiz.answer)?;
                reply.say(self.refusal(&from, &judgement, line, STRIDE).0);
                let right = from.suggestion(STRIDE)?.step.expression;
                reply.say(say!(words, "quiz-slip-mended", line = line));
                reply.show(Code::haskell(format!("  {}\n= {right}", from.text())));
            }
            QuestionForm::Whnf => {
                let trace = expression.trace(quiz.strategy.strategy(), expression.steps_to_constructor(HORIZON)?);
                reply.say(say!(words, "quiz-whnf-reached"));
                reply.show(derivation(&attempt.exercise.expression, &words.labelled(&trace.steps)));
            }
            QuestionForm::Ends => {
                for strategy in [StrategyName::Innermost, StrategyName::Outermost, StrategyName::Lazy] {
                    let trace = expression.summary(strategy.strategy(), HORIZON);
                    let ending = match (&trace.outcome, expression.growing_loop(strategy)) {
                        (Outcome::Limit(_), Some(part)) => say!(words, "quiz-ends-grows", part = part),
                        (Outcome::Limit(_), None) => say!(words, "quiz-ends-as-outermost"),
                        _ => words.outcome(&trace),
                    };
                    reply.say(say!(words, "trace-ending", strategy = words.strategy_name(strategy), ending = ending));
                }
            }
        }
        Some(reply)
    }

    /// What is wrong with an answer, without naming the right one.
    fn objection(&self, attempt: &Attempt, quiz: &Quiz, index: usize) -> Option<Text> {
        let words = &self.words;
        Some(match quiz.form {
            QuestionForm::Slip => {
                let (_, judgement) = self.judged_option(attempt, quiz, index)?;
                say!(words, "quiz-slip-follows").then(self.acceptance_at(STRIDE, &judgement, &[]))
            }
            QuestionForm::Whnf => {
                let trace =
                    self.expression(&attempt.exercise.expression).ok()?.trace(quiz.strategy.strategy(), HORIZON);
                let place = |index: usize| trace.steps.iter().position(|step| step.expression == quiz.options[index]);
                let is_short = place(index)? < place(quiz.answer)?;
                if is_short { say!(words, "quiz-whnf-short") } else { say!(words, "quiz-whnf-past") }
            }
            QuestionForm::Ends => match (index, quiz.answer) {
                (0, _) => say!(words, "quiz-ends-innermost-loops"),
                (1, 0) => say!(words, "quiz-ends-innermost-ends"),
                (1, _) => say!(words, "quiz-ends-outermost-loops"),
                _ => say!(words, "quiz-ends-outermost-ends"),
            },
        })
    }

    /// The answers that an open question offers as buttons or links.
    pub(super) fn with_choices(&self, mut reply: Reply, attempt: &Attempt) -> Reply {
        if let (ExerciseKind::Quiz(quiz), true) = (&attempt.exercise.kind, attempt.is_open()) {
            let lines = (0..quiz.options.len()).map(|index| self.option(quiz, index)).collect();
            reply.choices = Some(Choices { list: attempt.moves, lines });
        }
        reply
    }
}

impl Quiz {
    pub(super) fn last_letter(&self) -> String {
        letter(self.options.len().saturating_sub(1))
    }

    /// The id of this form's message for `purpose`.
    fn message(&self, purpose: &str) -> String {
        format!("quiz-{purpose}-{}", KindName::Quiz(self.form).name())
    }
}

impl Quizzing<'_> {
    /// Takes a letter or one of the lines. Anything else is a question or talk.
    fn read(&mut self, text: &str, to: Addressee, must_answer: bool) {
        let (tutor, bare) = (self.tutor, |text: &str| text.replace([' ', '`', '\n'], ""));
        let typed = bare(text);
        let word = typed.trim_matches(['(', ')', '.', '!', '?', '*']).to_uppercase();
        let is_meant = |index: &usize| {
            word == letter(*index) || typed.trim_start_matches('=') == bare(&tutor.option(self.quiz, *index))
        };
        if let Some(index) = (0..self.quiz.options.len()).find(is_meant).filter(|_| to != Addressee::Person) {
            return self.pick(index);
        }
        let is_letter =
            word.len() == 1 && word.starts_with(|it: char| it.is_ascii_digit() || ('A'..='F').contains(&it));
        match tutor.question_in(text, to, &self.attempt) {
            Some(Question::Hint) => self.hint(),
            Some(Question::Function(name)) => self.reply = tutor.about_function(&name),
            Some(Question::Definitions) => self.reply = tutor.about_definitions(&self.attempt),
            Some(Question::Wish(action @ (Action::Hint | Action::GiveUp | Action::AskForHelp))) => {
                self.reply = tutor.offer(&self.attempt, &format!("answer-{}", action.name()), action);
                self.reply.actions.push(Action::AskForHelp);
            }
            Some(_) => {
                self.reply = tutor.quiz_in_full(&self.attempt.exercise, self.quiz);
                self.reply.say(tutor.how_to(&self.attempt));
            }
            None if must_answer || is_letter && to != Addressee::Person => self.reply.say(tutor.how_to(&self.attempt)),
            None => {}
        }
    }

    fn pick(&mut self, index: usize) {
        let (tutor, words, quiz) = (self.tutor, &self.tutor.words, self.quiz);
        if index >= quiz.options.len() {
            return self.reply.say(tutor.how_to(&self.attempt));
        }
        let (line, accepted) = (format!("{})  {}", letter(index), tutor.option(quiz, index)), index == quiz.answer);
        // A button that is pressed twice is one slip.
        if self.attempt.last_judged().is_none_or(|judged| judged.line != line) {
            let (previous, verdict) = (
                self.attempt.exercise.expression.clone(),
                if accepted { VerdictName::Correct } else { VerdictName::Wrong },
            );
            let judged = Judged { previous, line, verdict, accepted, mistake: None, rule: None, picked: true };
            self.attempt.last_judged = Some(judged.clone());
            self.records.push(Record::Judged(judged));
            self.attempt.tally.slips += u32::from(!accepted);
            self.attempt.effort.slips += u32::from(!accepted);
            self.attempt.tally.refusals_in_a_row += u32::from(!accepted);
        }
        if accepted {
            self.reply.say(say!(words, "quiz-right", letter = letter(index)));
            self.reply.append(tutor.reasons(&self.attempt, quiz).unwrap_or_default());
            return self.finish(Author::Picked);
        }
        let objection = tutor.objection(&self.attempt, quiz, index).unwrap_or_default();
        self.reply.say(say!(words, "quiz-wrong", letter = letter(index)).then(objection));
        self.attempt.refusal = Some(Refusal { message: None });
    }

    /// The answer is the attempt's one line, so that it is scored as any other.
    fn finish(&mut self, author: Author) {
        let LineEffort { hints, slips, .. } = std::mem::take(&mut self.attempt.effort);
        let text = self.tutor.option(self.quiz, self.quiz.answer);
        let (rules, typed) = (Vec::new(), String::new());
        self.attempt.lines.push(Line { text, author, rules, hints, slips, typed, checkpoint: None, proof_move: None });
        self.attempt.note_move();
        self.attempt.status = Status::Finished;
        self.records.push(Record::Finished);
    }

    fn hint(&mut self) {
        let words = &self.tutor.words;
        if !self.attempt.settings.hints {
            return self.reply.say(say!(words, "hints-off"));
        }
        let level = self.attempt.climb_to_hint(1, &mut self.records);
        let label = say!(words, "hint-label", level = level, levels = level);
        self.reply.say(label.then(words.say(&self.quiz.message("hint"), &[])));
        self.reply.actions.push(Action::AskForHelp);
    }

    fn give_up(&mut self) {
        self.reply = match self.attempt.settings.solutions {
            true => self.tutor.quiz_solution(&self.attempt, self.quiz),
            false => say!(self.tutor.words, "gave-up-unsolved").into(),
        };
        self.attempt.status = Status::GivenUp;
        self.records.push(Record::GaveUp);
    }

    fn overrule(&mut self) {
        let Some(judged) = self.attempt.last_judged.take_if(|judged| !judged.accepted) else {
            return self.reply.say(say!(self.tutor.words, "overrule-nothing"));
        };
        self.attempt.tally.slips = self.attempt.tally.slips.saturating_sub(1);
        self.attempt.effort.slips = self.attempt.effort.slips.saturating_sub(1);
        self.records.push(Record::Overruled(judged));
        self.reply.say(say!(self.tutor.words, "quiz-overruled"));
        self.finish(Author::Overruled);
    }
}

fn letter(index: usize) -> String {
    ('A'..).nth(index).map(String::from).unwrap_or_default()
}
