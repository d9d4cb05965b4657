//! Answers a question in words. What was asked is a guess, so no answer ends an attempt or gives a line away.

use stepwise_engine::{Evaluation, Verdict};

use super::Exchange;
use super::questions::Question;
use crate::tutor::wording::main_step;
use crate::tutor::{Action, Attempt, Code, Judged, Reply, Tutor, say};

impl Exchange<'_> {
    pub fn answer(&mut self, question: &Question) {
        let (tutor, attempt) = (self.tutor, &self.attempt);
        let answer = match question {
            Question::Hint => return self.hint(),
            Question::Function(name) => tutor.about_function(name),
            Question::Definitions => tutor.about_definitions(attempt),
            Question::Why => self.about_last_verdict().unwrap_or_else(|| self.about_task()),
            Question::Task => self.about_task(),
            Question::Next => tutor.offer(attempt, "answer-next", Action::ShowStep),
            Question::Wish(action) => tutor.offer(attempt, &format!("answer-{}", action.name()), *action),
        };
        self.reply.append(answer);
        self.reply.actions.push(Action::AskForHelp);
    }

    fn about_task(&self) -> Reply {
        let (words, settings) = (self.words(), &self.attempt.settings);
        let task = words.say(&format!("task-{}", settings.strategy.name()), &[]);
        let mut reply = Reply::from(task.then(words.strategy(settings.strategy)));
        reply.say(say!(words, "task-how").then(words.stride(settings.stride)).then(say!(words, "answer-current-line")));
        reply.show(Code::haskell(self.attempt.written_line()));
        self.with_hint_on_offer(reply)
    }

    fn about_last_verdict(&self) -> Option<Reply> {
        let refused = self.attempt.refusal.as_ref().and(self.attempt.last_judged());
        let reply =
            refused.map(|judged| self.about_refusal(judged)).or_else(|| self.tutor.about_last_line(&self.attempt));
        Some(self.with_hint_on_offer(reply?))
    }

    /// Both lines, what the verdict means, the slip again, and the definition that it concerns.
    fn about_refusal(&self, judged: &Judged) -> Reply {
        let (words, stride) = (self.words(), self.attempt.settings.stride);
        let judgement = self.judgement_on(&judged.line);
        let (explanation, place) = self.tutor.refusal(&self.evaluation, &judgement, &judged.line, stride);
        let difference = judgement.difference.as_ref().filter(|marked| marked.part() != marked.text);
        let mut reply = Reply::from(say!(words, "answer-line-before"));
        reply.show(Code::haskell(self.attempt.written_line()));
        reply.say(say!(words, "answer-your-line"));
        let marked = place.or_else(|| difference.map(|marked| Code::marked(&marked.text, marked.span.clone())));
        reply.show(marked.unwrap_or_else(|| Code::haskell(&judged.line)));
        let meaning = say!(words, "answer-meaning", verdict = judgement.verdict.name());
        match judgement.verdict {
            Verdict::TooFar { .. } => reply.say(meaning.then(words.stride(stride))),
            Verdict::WrongOrder { .. } => reply.say(meaning.then(words.strategy(self.attempt.settings.strategy))),
            _ => reply.say(meaning),
        }
        if judgement.mistake.is_some() || !matches!(judgement.verdict, Verdict::Wrong | Verdict::NotAStep { .. }) {
            reply.say(explanation);
        }
        let blamed = judgement.mistake.map(|mistake| mistake.function).or(judgement.attempted.map(|step| step.rule));
        // Of a method, only the instances that the line uses matter.
        let prelude = self.tutor.stack.prelude();
        let used = self.evaluation.line().definitions();
        let source = |name: &String| {
            let own: Vec<&str> =
                used.iter().filter(|it| it.name == *name).filter_map(|it| it.source.as_deref()).collect();
            let is_method = own.iter().any(|source| source.starts_with("instance "));
            if is_method { Some(own.join("\n\n")) } else { prelude.describe(name)?.source }
        };
        if let Some(source) = blamed.iter().chain(&judged.rule).find_map(source) {
            reply.say(say!(words, "answer-compare"));
            reply.show(Code::haskell(source).long("definition.hs"));
        }
        reply
    }

    fn with_hint_on_offer(&self, mut reply: Reply) -> Reply {
        let action = if self.attempt.settings.hints { Action::Hint } else { Action::AskForHelp };
        reply.say(say!(self.words(), "answer-still-stuck", hints = self.attempt.settings.hints));
        Reply { offered: Some(action), ..reply }
    }
}

impl Tutor {
    pub(super) fn offer(&self, attempt: &Attempt, id: &str, action: Action) -> Reply {
        let words = &self.words;
        match action {
            _ if action == Action::AskForHelp || attempt.actions().contains(&action) => {
                Reply { offered: Some(action), ..words.say(id, &[]).into() }
            }
            Action::Hint => say!(words, "hints-off").into(),
            Action::Undo => {
                let mut reply = Reply::from(say!(words, "undo-nothing"));
                reply.show(Code::haskell(attempt.written_line()));
                reply
            }
            _ => say!(words, "solutions-off").then(say!(words, "answer-give-up")).into(),
        }
    }

    pub(super) fn answer_after_the_end(&self, attempt: &Attempt, question: &Question) -> Reply {
        let answer = match question {
            Question::Function(name) => Some(self.about_function(name)),
            Question::Definitions => Some(self.about_definitions(attempt)),
            Question::Why => self.about_last_line(attempt),
            _ => None,
        };
        let another = || Reply { offered: Some(Action::Another), ..say!(self.words, "answer-another").into() };
        Reply { actions: attempt.actions(), ..answer.unwrap_or_else(another) }
    }

    pub(super) fn about_function(&self, name: &str) -> Reply {
        self.explain(name).map_or_else(|rejection| rejection.reply, |report| report.reply(&self.words))
    }

    pub(super) fn about_definitions(&self, attempt: &Attempt) -> Reply {
        let definitions = self.definitions(attempt);
        let mut reply = Reply::from(say!(self.words, "answer-definitions", has_any = definitions.is_some()));
        definitions.into_iter().for_each(|code| reply.show(code));
        reply
    }

    /// How the last line that stands follows from the one before: the equation, and what was put into it.
    fn about_last_line(&self, attempt: &Attempt) -> Option<Reply> {
        let (words, (line, earlier)) = (&self.words, attempt.lines.split_last()?);
        let checkpoint = earlier.last().map_or(&attempt.start, |before| &before.checkpoint);
        let before = Evaluation::resume(self.stack.prelude(), checkpoint.as_ref()?).ok()?;
        let Verdict::Correct { steps, .. } = before.judge(line.written(), attempt.settings.stride).verdict else {
            return None;
        };
        let main = main_step(&steps)?;
        let previous = earlier.last().map_or(attempt.exercise.expression.as_str(), |before| before.written());
        let mut reply = Reply::from(say!(words, "answer-last-step"));
        reply.show(crate::tutor::wording::chain(previous, [line.written()]));
        reply.say(say!(words, "answer-rewrites", redex = main.redex.part()).then(words.rule(main)));
        main.equation.iter().for_each(|equation| reply.show(Code::haskell(equation)));
        let others = words.other_rules(main, &steps).map(|rules| say!(words, "steps-along", rules = rules));
        reply.say(words.bindings_and_facts(main).then(others.unwrap_or_default()));
        Some(reply)
    }
}
