//! Judges what a student writes, and lets a TA reverse that.

use stepwise_engine::{Judgement, Limit, Misconception, Mistake, Stride, Verdict};

use super::Exchange;
use super::asides::Aside;
use crate::tutor::attempt::{REFUSALS_BEFORE_HELP, Refusal};
use crate::tutor::reader::{self, Note};
use crate::tutor::wording::main_step;
use crate::tutor::{Author, Code, Judged, Record, Text, VerdictName, say};

/// Lines of one message that are judged.
pub const MAX_LINES: usize = 100;
/// Lines of one attempt. Some steps give their own input back, so the exercise's length is no bound.
const MAX_ATTEMPT_LINES: usize = 2 * super::MAX_STEPS;
/// More right lines than this in one message are counted, not listed.
const MAX_LISTED: usize = 4;

/// Where a line came from.
#[derive(Clone, PartialEq, Eq)]
pub enum LineOrigin {
    Message(String),
    Form,
    List,
}

impl Exchange<'_> {
    pub fn overrule(&mut self) {
        let words = self.words();
        let is_last_line = |judged: &Judged| self.attempt.lines.last().is_some_and(|line| line.typed == judged.line);
        match self.attempt.last_judged.clone() {
            Some(judged) if self.attempt.refusal.is_some() => {
                let Some(next) = self.judgement_on(&judged.line).next else {
                    return self.reply.say(say!(words, "overrule-impossible"));
                };
                if judged.verdict.is_slip() {
                    self.attempt.tally.slips = self.attempt.tally.slips.saturating_sub(1);
                    self.attempt.effort.slips = self.attempt.effort.slips.saturating_sub(1);
                }
                self.advance(next, &judged.line, Author::Overruled, &[]);
                self.reply.say(say!(words, "overrule-accepted"));
                self.records.push(Record::Overruled(judged));
            }
            Some(judged) if judged.accepted && is_last_line(&judged) => {
                self.retreat();
                self.reply.say(say!(words, "overrule-refused", line = &judged.line));
                self.records.push(Record::Overruled(judged));
            }
            _ => return self.reply.say(say!(words, "overrule-nothing")),
        }
        self.attempt.last_judged = None;
        self.show_current_line();
        self.conclude(true);
    }

    /// Judges lines in order, up to the first that is refused.
    pub fn judge_all(&mut self, lines: &[reader::TypedLine], origin: LineOrigin) {
        let words = self.words();
        let mut praise = Vec::new();
        let mut refused = None;
        let mut aside = None;
        let mut rest = &lines[..lines.len().min(MAX_LINES)];
        while let [line, after @ ..] = rest {
            if !praise.is_empty() && self.evaluation.step().is_none() {
                break;
            }
            if self.attempt.lines.len() >= MAX_ATTEMPT_LINES {
                return self.reply.say(say!(words, "attempt-too-long", most = MAX_ATTEMPT_LINES));
            }
            let judgement = self.judgement_on(&line.text);
            let may_be_aside = !judgement.verdict.is_accepted() && origin != LineOrigin::List;
            aside = may_be_aside
                .then(|| self.aside(rest).or_else(|| self.built_on_refusal(&line.text, &judgement)))
                .flatten();
            if let Some(aside) = &aside {
                rest = aside.lines.map_or(&[], |count| &rest[count..]);
                continue;
            }
            rest = after;
            self.record(&judgement, &line.text, &origin);
            if !judgement.verdict.is_accepted() {
                refused = Some((line, judgement));
                break;
            }
            praise.push(self.accept(judgement, &line.text, &line.notes, &origin));
        }
        let count = praise.len();
        if count > MAX_LISTED {
            praise = vec![say!(words, "lines-right", count = count)];
        }
        praise.into_iter().for_each(|text| self.reply.say(text));
        if let Some((line, judgement)) = &refused {
            let is_picked = origin == LineOrigin::List;
            self.refuse(judgement, &line.text, origin, lines.len() > 1 || is_picked);
        } else if let Some(aside) = aside {
            self.reply.say(aside.text);
            self.show_current_line();
        } else if count > 0 && origin == LineOrigin::List {
            self.show_current_line();
        } else if rest.is_empty() && lines.len() > MAX_LINES {
            self.reply.say(say!(words, "lines-unread", count = MAX_LINES));
        }
        if !lines.is_empty() {
            self.conclude(refused.is_none());
        }
        if refused.is_some() && self.attempt.tally.refusals_in_a_row == REFUSALS_BEFORE_HELP {
            self.reply.say(say!(words, "stuck", hints = self.attempt.settings.hints));
            self.show_current_line();
        }
    }

    /// What to say of a refused line that repeats the one refused before, or only goes on from it.
    fn built_on_refusal(&self, line: &str, judgement: &Judgement) -> Option<Aside> {
        let refused = self.attempt.refusal.as_ref().and(self.attempt.last_judged())?;
        // A true line has not taken over a false one's slip, and a smaller jump is a new try.
        let is_true = matches!(judgement.verdict, Verdict::TooFar { .. } | Verdict::WrongOrder { .. });
        if is_true && !refused.verdict.is_mild_refusal() {
            return None;
        }
        let from_there = self.judgement_on(&refused.line).next;
        let id = match from_there.map(|evaluation| evaluation.judge(line, Stride::Natural).verdict) {
            _ if line == refused.line => "line-refused-again",
            Some(Verdict::Same) => "line-refused-again",
            Some(Verdict::Correct { .. } | Verdict::TooFar { .. } | Verdict::WrongOrder { .. }) => {
                "line-builds-on-refused"
            }
            _ => return None,
        };
        Some(Aside { text: say!(self.words(), id, refused = &refused.line), lines: None })
    }

    fn record(&mut self, judgement: &Judgement, line: &str, origin: &LineOrigin) {
        let rule = match &judgement.verdict {
            Verdict::Correct { steps, .. } => main_step(steps).map(|step| step.rule.clone()),
            _ => self.evaluation.step().map(|(step, _)| step.rule),
        };
        let judged = Judged {
            previous: self.attempt.current_line().to_owned(),
            // One byte past the limit keeps an overlong line overlong.
            line: line[..line.ceil_char_boundary(Limit::ExpressionSize.value() + 1)].to_owned(),
            verdict: VerdictName::of(&judgement.verdict),
            accepted: judgement.verdict.is_accepted(),
            mistake: judgement.mistake.as_ref().map(|mistake| mistake.id().to_owned()),
            rule,
            picked: *origin == LineOrigin::List,
        };
        self.attempt.last_judged = Some(judged.clone());
        self.records.push(Record::Judged(judged));
    }

    fn accept(&mut self, judgement: Judgement, line: &str, notes: &[Note], origin: &LineOrigin) -> Text {
        let mut explanation = self.tutor.acceptance_at(self.attempt.settings.stride, &judgement, notes);
        if judgement.leaves_strict_order && !std::mem::replace(&mut self.attempt.has_left_strict_order, true) {
            let strategy = self.words().strategy_name(self.attempt.settings.strategy);
            explanation = explanation.then(say!(self.words(), "remark-other-order", strategy = strategy));
        }
        self.attempt.refusal = None;
        let (Verdict::Correct { steps, .. }, Some(next)) = (judgement.verdict, judgement.next) else {
            return say!(self.words(), "line-same", explanation = explanation);
        };
        let is_picked = *origin == LineOrigin::List;
        self.attempt.tally.picks += u32::from(is_picked);
        self.advance(next, line, if is_picked { Author::Picked } else { Author::Typed }, &steps);
        say!(self.words(), "line-right", explanation = explanation)
    }

    fn refuse(&mut self, judgement: &Judgement, line: &str, origin: LineOrigin, must_show_line: bool) {
        let words = self.words();
        let (explanation, place) = self.tutor.refusal(&self.evaluation, judgement, line, self.attempt.settings.stride);
        let misconception = judgement.mistake.as_ref().map(Mistake::misconception);
        let sign = match judgement.verdict {
            Verdict::Undecided(_) => "line-undecided",
            Verdict::TooFar { .. } | Verdict::WrongOrder { .. } => "line-true",
            // The equation is true, so it is not called wrong, unless a slip explains it that has kept the value by luck.
            Verdict::NotAStep { same_value: true, .. }
                if matches!(misconception, None | Some(Misconception::MatchedTooEarly)) =>
            {
                "line-true"
            }
            _ => "line-refused",
        };
        let is_slip = VerdictName::of(&judgement.verdict).is_slip();
        self.reply.say(say!(words, sign, explanation = explanation));
        if let Some(code) = place.or_else(|| must_show_line.then(|| Code::haskell(line))) {
            self.reply.show(code);
        }
        self.attempt.tally.slips += u32::from(is_slip);
        self.attempt.effort.slips += u32::from(is_slip);
        self.attempt.tally.refusals_in_a_row += 1;
        let message = if let LineOrigin::Message(id) = origin { Some(id) } else { None };
        self.attempt.refusal = Some(Refusal { message });
    }
}
