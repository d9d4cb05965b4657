//! The conversation about a write task: the student posts definitions until they pass.

use stepwise_engine::Limit;
use stepwise_engine::outline::{self, DeclarationSort, TokenKind};
use stepwise_engine::testing::{self, PRECONDITION};

use super::questions::Question;
use crate::tutor::attempt::{REFUSALS_BEFORE_HELP, Refusal};
use crate::tutor::kind::TaskDraft;
use crate::tutor::reader::{Paragraph, paragraphs};
use crate::tutor::services::{FailingCall, TestOutcome, TestReport};
use crate::tutor::{
    Action, Addressee, Attempt, Code, Event, Judged, Record, Rejection, Reply, Stack, Status, Turn, Tutor, VerdictName,
    WriteTask, say,
};

const EXAMPLES: usize = 4;

/// One event, while it is being answered.
struct Writing<'a> {
    tutor: &'a Tutor,
    task: &'a WriteTask,
    attempt: Attempt,
    reply: Reply,
    records: Vec<Record>,
}

impl Tutor {
    pub(super) fn respond_on_task(&self, attempt: &Attempt, task: &WriteTask, event: Event) -> Turn {
        let mut writing =
            Writing { tutor: self, task, attempt: attempt.clone(), reply: Reply::default(), records: Vec::new() };
        match event {
            Event::Message { id, text, .. } if writing.holds_code(&text) => writing.submit(&text, Some(id)),
            Event::Message { text, to, .. } => writing.answer(self.question_in(&text, to, attempt)),
            Event::Edit { id, text } if attempt.refused_message() == Some(&id) && writing.holds_code(&text) => {
                writing.submit(&text, Some(id));
            }
            Event::Edit { .. } => {}
            Event::Line { text } => match self.question_in(&text, Addressee::Unknown, attempt) {
                question @ Some(_) if !writing.holds_code(&text) => writing.answer(question),
                _ => writing.submit(&text, None),
            },
            Event::Hint => writing.hint(),
            Event::GiveUp => writing.give_up(),
            Event::Overrule => writing.overrule(),
            Event::ShowStep | Event::Undo | Event::PickList | Event::Pick { .. } => {
                writing.reply.say(say!(self.words, "write-no-steps"));
            }
        }
        Turn::new(writing.attempt, writing.reply, writing.records)
    }

    /// The exercise on the call that the student's latest code gets wrong.
    pub fn failing_call(&self, attempt: &Attempt) -> Result<FailingCall, Rejection> {
        let Some(TaskDraft { source, failing_call: Some(call) }) = &attempt.draft else {
            return Err(Rejection::new("no_failing_call", say!(self.words, "write-no-failing-call")));
        };
        Ok(FailingCall { expression: call.clone(), layers: self.with_code(source)?.stack.layers() })
    }

    /// The types that a task's signature names, and the functions of its pack that its description does.
    pub(super) fn given_for(&self, task: &WriteTask) -> Code {
        let quoted = task.description.split('`').skip(1).step_by(2);
        let (mut texts, mut sources) = (Vec::from_iter(quoted.chain([&*task.type_text]).map(String::from)), Vec::new());
        while let Some(text) = texts.pop() {
            let names = outline::tokens(&text).into_iter().filter(|token| token.kind == TokenKind::Name);
            let standard = |name: &str| Stack::standard().prelude().describe(name).is_some();
            let names = names.map(|token| &text[token.span]).filter(|name| *name != task.name && !standard(name));
            for source in names.filter_map(|name| self.stack.prelude().describe(name)?.source) {
                if !sources.contains(&source) {
                    texts.extend(source.starts_with("data ").then(|| source.clone()));
                    sources.push(source);
                }
            }
        }
        Code::haskell(sources.join("\n\n")).long("definitions.hs")
    }

    pub(super) fn task_to_write(&self, task: &WriteTask) -> Reply {
        let mut reply = Reply::from(say!(self.words, "task-write", name = &task.name));
        reply.append(Reply::from_markdown(&task.description));
        reply.show(Code::haskell(task.signature()));
        reply
    }

    /// The task, and the latest code with what was found.
    pub(super) fn recap_of_task(&self, attempt: &Attempt, task: &WriteTask) -> Reply {
        let mut reply = self.task_to_write(task);
        if let Some(Judged { line, .. }) = attempt.last_judged() {
            reply.say(say!(self.words, "write-latest"));
            reply.show(Code::haskell(line.trim()).long("answer.hs"));
            reply.append(self.verdict_on(&self.try_answer(task, line)).1);
        }
        reply
    }

    fn try_answer(&self, task: &WriteTask, source: &str) -> Result<TestReport, Rejection> {
        self.with_answer(task, source)?.test_answer(task)
    }

    fn verdict_on(&self, tested: &Result<TestReport, Rejection>) -> (VerdictName, Reply) {
        match tested {
            Ok(report) => match report.outcome() {
                TestOutcome::Passed => (VerdictName::Correct, report.reply(&self.words)),
                TestOutcome::Falsified => (VerdictName::Wrong, report.reply(&self.words)),
                TestOutcome::Undecided => (VerdictName::Undecided, report.reply(&self.words)),
            },
            Err(Rejection { id: "not_defined" | "bad_task", reply }) => (VerdictName::Undecided, reply.clone()),
            Err(Rejection { id: "other_type", reply }) => (VerdictName::TypeError, reply.clone()),
            Err(Rejection { reply, .. }) => (VerdictName::SyntaxError, reply.clone()),
        }
    }
}

impl WriteTask {
    /// The model without its precondition, which is no part of an answer.
    pub(super) fn solution(&self) -> Code {
        let is_answer =
            |paragraph: &Paragraph| !paragraph.function().is_some_and(|name| name.starts_with(PRECONDITION));
        let answer: String = paragraphs(&self.model).into_iter().filter(is_answer).map(|it| it.text).collect();
        Code::haskell(answer.trim()).long("solution.hs")
    }
}

impl Writing<'_> {
    fn earlier(&self) -> Vec<Paragraph> {
        self.attempt.draft.as_ref().map(|draft| paragraphs(&draft.source)).unwrap_or_default()
    }

    /// Talk can look like an equation, as "so x = 3" does. It takes a name that is known, a signature or a fence.
    fn holds_code(&self, message: &str) -> bool {
        let Ok(source) = self.tutor.program_in(message) else { return true };
        let (declared, earlier) = (paragraphs(&source), self.earlier());
        let is_known = |name: &str| {
            name == self.task.name
                || message.contains("```")
                || earlier.iter().any(|paragraph| paragraph.function() == Some(name))
                || declared.iter().any(|paragraph| paragraph.is(DeclarationSort::Signature, name))
        };
        let is_broken_try =
            |it: &Paragraph| it.text.starts_with(&format!("{} ", self.task.name)) && it.text.contains('=');
        let is_equation =
            |it: &Paragraph| it.function().is_some_and(|name| it.is(DeclarationSort::Equation, name) && is_known(name));
        !message.trim_end().ends_with('?') && declared.iter().any(is_broken_try) || declared.iter().any(is_equation)
    }

    /// The new code, with the functions of the earlier that it does not define again, if it needs those.
    fn completed(&self, source: String) -> String {
        let declared = paragraphs(&source);
        let is_anew = |old: &Paragraph| match old.function() {
            Some(name) => declared.iter().any(|new| new.function() == Some(name)),
            None => declared.iter().any(|new| new.text.trim() == old.text.trim()),
        };
        let kept: String = self.earlier().into_iter().filter(|old| !is_anew(old)).map(|old| old.text).collect();
        let both = format!("{}\n{}", kept.trim_end(), source).trim_start().to_owned();
        let is_answer = |source: &str| self.tutor.with_answer(self.task, source).is_ok();
        let has_function = declared.iter().any(|paragraph| paragraph.function() == Some(&self.task.name));
        let takes_both =
            !is_answer(&source) && (is_answer(&both) || !has_function && self.tutor.with_code(&both).is_ok());
        if takes_both { both } else { source }
    }

    fn submit(&mut self, message: &str, id: Option<String>) {
        let (tutor, words) = (self.tutor, &self.tutor.words);
        let source = match tutor.program_in(message) {
            Ok(source) => self.completed(source),
            Err(rejection) => return self.reply.append(rejection.reply),
        };
        let line = source[..source.floor_char_boundary(Limit::ExpressionSize.value())].to_owned();
        if self.attempt.refusal.is_some() && self.attempt.last_judged().is_some_and(|judged| judged.line == line) {
            // An edit to the talk around the code is no new try.
            let is_edit = id.is_some() && id.as_deref() == self.attempt.refused_message();
            return self.reply.say(if is_edit { Default::default() } else { say!(words, "write-same-again") });
        }
        let tested = tutor.try_answer(self.task, &source);
        let (verdict, reply) = tutor.verdict_on(&tested);
        self.reply.append(reply);
        let failing = tested.ok().and_then(|report| report.failing_call);
        if tutor.with_code(&source).is_ok() {
            // The layer has the signature that the code may have been given.
            let tested = failing.as_ref().and_then(|call| call.layers.iter().last()?.source()).map(String::from);
            let failing_call = failing.map(|call| call.expression);
            self.attempt.draft = Some(TaskDraft { source: tested.unwrap_or(source), failing_call });
        }
        let (previous, accepted) = (self.task.signature(), verdict == VerdictName::Correct);
        let judged = Judged { previous, line, verdict, accepted, mistake: None, rule: None, picked: false };
        self.attempt.last_judged = Some(judged.clone());
        self.records.push(Record::Judged(judged));
        if accepted {
            return self.finish("write-finished");
        }
        self.attempt.refusal = Some(Refusal { message: id });
        self.attempt.tally.slips += u32::from(verdict.is_slip());
        self.attempt.tally.refusals_in_a_row += 1;
        if self.attempt.tally.refusals_in_a_row == REFUSALS_BEFORE_HELP && self.attempt.settings.hints {
            self.reply.say(say!(words, "write-stuck"));
        }
    }

    fn finish(&mut self, id: &str) {
        self.reply.say(self.tutor.words.say(id, &[]));
        (self.attempt.status, self.attempt.refusal) = (Status::Finished, None);
        self.records.push(Record::Finished);
    }

    /// Hints climb: examples, and then the author's own.
    fn hint(&mut self) {
        let (words, task) = (&self.tutor.words, self.task);
        if !self.attempt.settings.hints {
            return self.reply.say(say!(words, "hints-off"));
        }
        let highest = if task.hint.is_empty() { 1 } else { 2 };
        let level = self.attempt.climb_to_hint(highest, &mut self.records);
        let label = say!(words, "hint-label", level = level, levels = highest);
        if level == highest {
            self.reply.actions.push(Action::AskForHelp);
        }
        if level == 2 {
            return self.reply.say(label.then(crate::tutor::Text::from_markdown(&task.hint)));
        }
        let examples = self.tutor.model_of(task).map(|model| testing::examples(&model, &task.name, EXAMPLES));
        let rows: Vec<String> =
            examples.into_iter().flatten().map(|(call, value)| format!("{call} = {value}")).collect();
        let id = if rows.is_empty() { "write-hint-plain" } else { "write-hint-examples" };
        self.reply.say(label.then(say!(words, id, is_open_ended = task.is_open_ended)));
        self.reply.show(Code::haskell(rows.join("\n")));
    }

    fn give_up(&mut self) {
        if self.attempt.settings.solutions {
            self.reply.say(say!(self.tutor.words, "write-gave-up"));
            self.reply.show(self.task.solution());
        } else {
            self.reply.say(say!(self.tutor.words, "gave-up-unsolved"));
        }
        self.attempt.status = Status::GivenUp;
        self.records.push(Record::GaveUp);
    }

    fn overrule(&mut self) {
        let Some(judged) = self.attempt.last_judged.take_if(|judged| !judged.accepted) else {
            return self.reply.say(say!(self.tutor.words, "overrule-nothing"));
        };
        self.attempt.tally.slips = self.attempt.tally.slips.saturating_sub(judged.verdict.is_slip().into());
        self.records.push(Record::Overruled(judged));
        self.finish("write-overruled");
    }

    fn answer(&mut self, question: Option<Question>) {
        let (tutor, words) = (self.tutor, &self.tutor.words);
        let answer = match question {
            None => return,
            Some(Question::Hint) => return self.hint(),
            Some(Question::Function(name)) if name != self.task.name => tutor.about_function(&name),
            Some(Question::Definitions) => tutor.about_definitions(&self.attempt),
            Some(Question::Wish(action @ (Action::Hint | Action::GiveUp | Action::AskForHelp))) => {
                tutor.offer(&self.attempt, &format!("answer-{}", action.name()), action)
            }
            Some(Question::Why) if self.attempt.last_judged().is_some() => {
                tutor.recap_of_task(&self.attempt, self.task)
            }
            Some(_) => {
                let mut reply = tutor.task_to_write(self.task);
                reply.say(say!(words, "write-how"));
                reply
            }
        };
        self.reply.append(answer);
        self.reply.actions.push(Action::AskForHelp);
    }
}
