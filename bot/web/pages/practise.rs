//! An attempt, made again from the moves in its address.

use std::time::{Duration, Instant};

use axum::response::Response;
use maud::{Markup, html};
use stepwise_engine::StrategyName;

use super::{Page, code_area, graphs, lessons, line, random, redexes, start, test};
use crate::tutor::exercises::{Allowed, Subject, Wishes};
use crate::tutor::{
    Action, Attempt, Author, Choices, Code, Event, KindName, Record, Rejection, Reply, Settings, Status, Turn, Tutor,
    say,
};
use crate::web::Site;
use crate::web::address::{PageAddress, PageMove, View};

pub fn page(site: &Site, page: &Page) -> Response {
    if let Some(topic) = &page.address.lesson {
        return lessons::page(site, page, topic);
    }
    let kind = if page.address.claim.is_some() { KindName::Prove } else { KindName::Write };
    let subject = match &page.address.claim.clone().or(page.address.task.clone()) {
        None if page.address.expression.is_empty() => return page.show(start::content(site, page)),
        None => page.subject(site),
        task => page.tutor(site).and_then(|tutor| {
            let wishes = Wishes { kind, task: task.clone(), ..Wishes::default() };
            Ok(site.catalogue(&tutor).draw(&wishes, &Allowed::default(), 0, &page.words)?.subject(&page.words))
        }),
    };
    match subject.and_then(|subject| PageSitting::replay(subject, &page.address)) {
        Ok(sitting) => page.show(sitting.content(site, page)),
        Err(rejection) => page.reject(start::form(page), &rejection),
    }
}

/// Each move is bounded by the engine's limits, and this bounds a long row of costly ones.
const MAX_REPLAY_TIME: Duration = Duration::from_secs(10);

struct PageSitting {
    tutor: Tutor,
    attempt: Attempt,
    /// The answer to the last move.
    reply: Option<Reply>,
    is_refused: bool,
    /// The last move's text, if it led to no new line. It stays in the field to be mended.
    typed: String,
    /// The list to pick from, until the line that it is for changes.
    choices: Option<Choices>,
}

impl PageSitting {
    fn replay(subject: Subject, address: &PageAddress) -> Result<PageSitting, Rejection> {
        let stride = address.stride.unwrap_or(Settings::DEFAULT_STRIDE);
        let strategy = subject.strategy_to_practise(address.strategy, &Allowed { stride, ..Allowed::default() });
        let Subject { tutor, exercise, .. } = subject;
        let settings =
            Settings { strategy, stride, language: tutor.words().language().to_owned(), ..Settings::default() };
        let exercise = match address.question {
            Some(kind) => tutor.pose(kind, exercise, strategy)?,
            None => exercise,
        };
        let Turn { attempt, reply, .. } = tutor.start(exercise, settings)?;
        let choices = reply.and_then(|reply| reply.choices);
        let mut sitting = PageSitting { tutor, attempt, reply: None, is_refused: false, typed: String::new(), choices };
        let began = Instant::now();
        for step in &address.moves {
            if began.elapsed() > MAX_REPLAY_TIME {
                return Err(Rejection::new("limit", say!(sitting.tutor.words(), "web-too-many-moves")));
            }
            sitting.make(step);
        }
        Ok(sitting)
    }

    fn make(&mut self, step: &PageMove) {
        let event = match step {
            PageMove::Line(text) => Some(Event::Line { text: text.clone() }),
            PageMove::Act(action) => action.event(),
            PageMove::Edit => return self.attempt.written_line().clone_into(&mut self.typed),
            PageMove::Pick(index) => {
                self.choices.as_ref().map(|choices| Event::Pick { list: choices.list, index: *index })
            }
            PageMove::Redex(index) => self
                .tutor
                .redexes(&self.attempt)
                .into_iter()
                .nth(*index)
                .map(|step| Event::Line { text: step.expression }),
        };
        let Some(event) = event else { return };
        let Turn { attempt, mut reply, records } = self.tutor.respond(&self.attempt, event);
        let has_moved = attempt.lines.len() != self.attempt.lines.len() || !attempt.is_open();
        let offered = reply.as_mut().and_then(|reply| reply.choices.take());
        // A list of lines is shown as links alone, but the reply to an answer has more to say.
        let reply = reply.filter(|_| offered.is_none() || attempt.is_quiz());
        self.choices = offered.or(self.choices.take().filter(|_| !has_moved));
        self.is_refused = records.iter().any(
            |record| matches!(record, Record::Judged(judged) if !judged.accepted && !judged.verdict.is_mild_refusal()),
        );
        self.typed = match step {
            PageMove::Line(text) if !has_moved => text.clone(),
            _ => String::new(),
        };
        (self.attempt, self.reply) = (attempt, reply);
    }

    fn content(&self, site: &Site, page: &Page) -> Markup {
        let attempt = &self.attempt;
        let is_finished = attempt.status == Status::Finished;
        html! {
            .columns {
                section.card {
                    @if let Some(lesson) = &attempt.exercise.lesson { .lesson { (Reply::from_markdown(lesson)) } }
                    h1.task { (self.tutor.task(attempt)) }
                    (self.tutor.description(attempt))
                    @if let Some(definitions) = self.tutor.definitions(attempt).filter(|_| attempt.is_open()) {
                        details.pinned open { summary { (page.say("web-definitions")) } (definitions) }
                    }
                    @if !is_finished || attempt.is_quiz() { (self.lines(page)) }
                    @if let Some(reply) = &self.reply {
                        #reply.notice.refused[self.is_refused].finished[is_finished] role="status" { (reply) }
                    }
                    @if let (true, Ok(call)) = (attempt.is_open(), self.tutor.failing_call(attempt)) {
                        .actions { (test::step_in(site, page, &call)) }
                    }
                    @if attempt.is_open() { (self.controls(page)) } @else { (self.onward(page)) }
                }
                aside {
                    @if let Some(definitions) = self.tutor.definitions(attempt) {
                        .definitions.beside[attempt.is_open()] { h2 { (page.say("web-definitions")) } (definitions) }
                    }
                    @if let Some(picture) = self.tutor.picture(attempt).filter(|_| attempt.is_open()) { (graphs::of_line(page, &picture)) }
                    h2 { (page.say("web-rules")) }
                    p { (self.tutor.how_to(attempt)) }
                    @if let (Some(code), false) = (&attempt.exercise.code, attempt.is_quiz()) { p { (say!(page.words, "exercise-code", code = code)) } }
                    details { summary { (page.say("web-change")) } (start::form(page)) }
                }
            }
        }
    }

    fn lines(&self, page: &Page) -> Markup {
        if let Some(layout) = self.tutor.layout(&self.attempt) {
            return html! { @if !self.attempt.is_quiz() { (Code::haskell(&self.attempt.exercise.expression)) } (layout) };
        }
        html! {
            ol.lines {
                li { code { (self.attempt.exercise.expression) } }
                @for line in &self.attempt.lines {
                    li {
                        code { (line.written()) }
                        small {
                            @if line.author == Author::Tutor { (page.say("web-shown")) " · " }
                            (distinct(&line.rules).join(", "))
                        }
                    }
                }
            }
        }
    }

    fn controls(&self, page: &Page) -> Markup {
        let is_clicking = matches!(page.address.moves.last(), Some(PageMove::Redex(_)));
        let here = page.address.href(View::Practise);
        let after = |step: PageMove| {
            let (name, value) = step.parameter();
            format!("{here}&{name}={value}#reply")
        };
        html! {
            @if let (Some(choices), true) = (&self.choices, self.attempt.is_quiz()) {
                .actions {
                    @for (index, letter) in (0..choices.lines.len()).zip('A'..) {
                        a.button.primary href=(after(PageMove::Pick(index))) { (letter) }
                    }
                }
            } @else if let Some(choices) = &self.choices {
                h2 { (page.say("web-pick")) }
                ul.choices {
                    @for (index, line) in choices.lines.iter().enumerate() {
                        li { a href=(after(PageMove::Pick(index))) { code { (line) } } }
                    }
                }
            }
            @if self.attempt.takes_code() {
                form.stacked action=(View::Practise.path()) {
                    (page.hidden_fields(&[]))
                    label { (page.say("web-your-code")) (code_area("line", self.attempt.written_line(), "")) }
                    button.primary { (page.say("web-check")) }
                }
            } @else if !self.attempt.is_quiz() {
                (line::form(page, &self.typed, self.attempt.written_line(), self.choices.is_none() && !is_clicking))
            }
            .actions {
                @for action in self.attempt.actions().into_iter().filter(|action| action.event().is_some()) {
                    a.button href=(after(PageMove::Act(action))) { (action.label(&page.words)) }
                }
            }
            @if self.attempt.exercise.kind.is_evaluation() {
                details open[is_clicking] {
                    summary { (page.say("web-click")) }
                    (redexes::clickable(&self.tutor.redexes(&self.attempt), &|index| after(PageMove::Redex(index))))
                }
            }
        }
    }

    fn onward(&self, page: &Page) -> Markup {
        let address = page.address.restarted();
        let other = self.tutor.restart_under_other_strategy(&self.attempt, StrategyName::ALL).ok();
        html! {
            .actions {
                a.button.primary href=(random::another(&address, &self.attempt.exercise)) { (Action::Another.label(&page.words)) }
                @if let Some(turn) = other {
                    @let address = PageAddress { strategy: Some(turn.attempt.settings.strategy), ..address.clone() };
                    a.button href=(address.href(View::Practise)) { (Action::OtherStrategy.label(&page.words)) }
                }
                @if self.attempt.exercise.kind.is_evaluation() {
                    a.button href=(address.href(View::Compare)) { (page.say("web-compare-all")) }
                }
            }
        }
    }
}

/// The first few rules of a line, each once.
fn distinct(rules: &[String]) -> Vec<&str> {
    let is_new = |(place, rule): &(usize, &String)| !rules[..*place].contains(rule);
    rules.iter().enumerate().filter(is_new).take(4).map(|(_, rule)| rule.as_str()).collect()
}
