//! Reports on each line of a text, and on each of its derivations.

use stepwise_engine::{Judgement, Outcome, Problem, StrategyName, Stride, Verdict, budget};

use super::orders::Orders;
use super::walk::{CheckedMove, LineRole, Walk};
use super::{DerivationReport, LineReport};
use crate::tutor::reader::TypedLine;
use crate::tutor::relation::{EvaluationEnding, with_brackets_closed};
use crate::tutor::{Code, Text, Tutor, VerdictName, Words, say};

/// A refusal can take a whole search, so a text with more than this many is not followed further.
const MAX_REFUSALS: usize = 20;
/// For the same reason, later derivations are tried only under the strategies that all before them follow.
const MAX_FULLY_TRIED: usize = 20;
const MAX_STEPS_LEFT: usize = 10_000;
const GROUPING: &str = "grouping";

pub struct Checker {
    strategy: StrategyName,
    stride: Stride,
    lines: Vec<LineReport>,
    derivations: Vec<DerivationReport>,
    /// The strategies under which every line so far is accepted.
    follows: Vec<StrategyName>,
    orders: Orders,
    refusals: usize,
}

impl Checker {
    pub fn new(strategy: StrategyName, stride: Stride) -> Checker {
        let (lines, derivations, follows) = (Vec::new(), Vec::new(), StrategyName::ALL.to_vec());
        Checker { strategy, stride, lines, derivations, follows, orders: Orders::default(), refusals: 0 }
    }

    pub fn check_section(&mut self, tutor: &Tutor, lines: &[TypedLine]) {
        let mut walk = Walk::new(tutor, lines, self.strategy, self.stride, std::mem::take(&mut self.orders));
        for (index, line) in lines.iter().enumerate() {
            if self.derivations.len() >= MAX_FULLY_TRIED {
                walk.tried.clone_from(&self.follows);
            }
            let report = self.report_at_limit(line, &tutor.words).inspect(|_| walk.orders.retain(|_| false));
            let report = report.unwrap_or_else(|| self.report(tutor, &mut walk, line, index));
            let strategies = walk.orders.strategies();
            self.follows.retain(|strategy| strategies.contains(strategy));
            if let Some(derivation) = self.derivations.last_mut() {
                (derivation.last_line, derivation.finished) = (self.lines.len() + 1, report.is_the_end());
                derivation.follows = derivation.follows.take().map(|_| strategies);
            }
            self.lines.push(report);
        }
        self.orders = walk.orders;
    }

    pub fn finish(mut self, words: &Words) -> (Vec<LineReport>, Vec<DerivationReport>, Vec<StrategyName>) {
        explain_once(&mut self.lines, words);
        (self.lines, self.derivations, self.follows)
    }

    fn report_at_limit(&self, line: &TypedLine, words: &Words) -> Option<LineReport> {
        match (budget::is_spent(), self.refusals >= MAX_REFUSALS) {
            (true, _) => Some(LineReport::unchecked(line, say!(words, "check-out-of-work"))),
            (_, true) => Some(LineReport::unchecked(line, say!(words, "check-stopped", most = MAX_REFUSALS))),
            _ => None,
        }
    }

    fn report(&mut self, tutor: &Tutor, walk: &mut Walk, line: &TypedLine, index: usize) -> LineReport {
        let words = &tutor.words;
        let role = walk.take(index);
        // A search that was cut short may have missed the way to a right line. One that found it still stands.
        let is_found = matches!(&role, LineRole::Step(step) if step.judgement.verdict.is_accepted());
        if budget::is_spent() && !is_found && !self.derivations.is_empty() {
            walk.orders.retain(|_| false);
            return LineReport::unchecked(line, say!(words, "check-out-of-work"));
        }
        let is_after_bad_start =
            index > 0 && self.derivations.last().is_some_and(|last| last.is_bad_start(&self.lines));
        match role {
            LineRole::Start | LineRole::BadStart(_) if is_after_bad_start && line.is_marked => {
                walk.orders.retain(|_| false)
            }
            LineRole::Start | LineRole::BadStart(_) => self.start_derivation(false),
            LineRole::Restart { is_after_end } => self.start_derivation(!is_after_end && !line.is_headed),
            _ => {}
        }
        let start = |remark| LineReport { is_notable: true, ..LineReport::new(line, VerdictName::Start, true, remark) };
        let variables = || tutor.typed(&line.text).map(|first| tutor.about_variables(&first)).unwrap_or_default();
        let (report, is_well_typed) = match &role {
            LineRole::Start if !variables().is_empty() => (start(variables()), true),
            LineRole::Start => (LineReport::new(line, VerdictName::Start, true, say!(words, "check-start")), true),
            // A heading has said so already.
            LineRole::Restart { .. } if line.is_headed => {
                (LineReport::new(line, VerdictName::Start, true, say!(words, "check-start-anew")), true)
            }
            LineRole::Restart { is_after_end: true } => (start(say!(words, "check-start-anew")), true),
            LineRole::Restart { is_after_end: false } => (start(say!(words, "check-start-unfinished")), true),
            LineRole::Side => (start(say!(words, "check-side")), true),
            LineRole::Claim { is_right, ending, order } => {
                (claim_report(line, *is_right, ending, *order, words), false)
            }
            LineRole::BadStart(problem) => (self.carried_on(bad_start_report(line, problem, words)), false),
            LineRole::Step(step) => (self.step_report(tutor, line, index, step), step.judgement.next.is_some()),
        };
        self.refusals += usize::from(!report.accepted);
        let summary = walk.derivation().filter(|_| is_well_typed).map(|it| it.summary(MAX_STEPS_LEFT));
        if let Some(Outcome::Value(Some(value))) = summary.as_ref().map(|summary| &summary.outcome) {
            budget::spend(value.len() * budget::BYTE_PRINTED);
        }
        LineReport { steps_left: summary.and_then(|summary| summary.steps_to_end()).or(report.steps_left), ..report }
    }

    fn start_derivation(&mut self, is_guessed: bool) {
        let (number, follows) = (self.lines.len() + 1, (self.derivations.len() < MAX_FULLY_TRIED).then(Vec::new));
        let derivation =
            DerivationReport { first_line: number, last_line: number, finished: false, follows, is_guessed };
        self.derivations.push(derivation);
    }

    fn step_report(&self, tutor: &Tutor, line: &TypedLine, index: usize, step: &CheckedMove) -> LineReport {
        let (CheckedMove { from, judgement, .. }, words) = (step, &tutor.words);
        let accepted = judgement.verdict.is_accepted();
        let (mut explanation, place) = match accepted {
            true => (tutor.acceptance(judgement, &line.notes), None),
            false => tutor.refusal(from, judgement, &line.text, self.stride),
        };
        let has_remark = || judgement.grouping.is_some() || explanation != tutor.acceptance(judgement, &[]);
        let (is_notable, fault) =
            (!accepted || step.passes_by.is_some() || has_remark(), fault(judgement, &explanation));
        if step.may_be_start {
            explanation = say!(words, "check-not-anew").then(explanation);
        } else if let Some(slip) = step.passes_by {
            explanation = say!(words, "check-passes-by", number = self.lines.len() - index + slip + 1);
        }
        let report = LineReport::new(line, VerdictName::of(&judgement.verdict), accepted, explanation);
        let mistake = judgement.mistake.as_ref().map(|mistake| mistake.id());
        let report = LineReport { mistake, place, is_notable, fault, ..report };
        match judgement.next {
            None => self.carried_on(report),
            Some(_) if accepted => report,
            Some(_) => self.built_on_unreadable(tutor, report, from.strategy()),
        }
    }

    /// A line that is no Haskell for the same reason as the one before has only copied that.
    fn carried_on(&self, report: LineReport) -> LineReport {
        let previous = self.lines.last().filter(|it| it.fault.is_some() && it.fault == report.fault);
        let previous = previous.filter(|it| it.verdict == report.verdict && it.verdict != VerdictName::Undecided);
        LineReport { carries_on: previous.map(|it| it.carries_on.unwrap_or(self.lines.len())), ..report }
    }

    /// A line that follows from the one before, once that has its closing brackets, has only built on its slip.
    fn built_on_unreadable(&self, tutor: &Tutor, report: LineReport, strategy: StrategyName) -> LineReport {
        let Some(previous) = self.lines.last().filter(|previous| previous.verdict == VerdictName::SyntaxError) else {
            return report;
        };
        let mended = tutor.typed(&with_brackets_closed(&previous.expression));
        let from = mended.map(|mended| stepwise_engine::Evaluation::new(&mended, strategy));
        if !from.is_some_and(|from| from.judge(&report.expression, Stride::Any).verdict.is_accepted()) {
            return report;
        }
        let number = previous.carries_on.unwrap_or(self.lines.len());
        let explanation = say!(tutor.words, "check-carries-on", number = number);
        let message = explanation.plain();
        LineReport { carries_on: Some(number), message, explanation, place: None, fault: None, mistake: None, ..report }
    }
}

impl DerivationReport {
    /// Whether none of its lines could be read, so that the next is the first to go on from.
    fn is_bad_start(&self, lines: &[LineReport]) -> bool {
        lines[self.first_line - 1..].iter().all(|line| !line.accepted)
    }
}

impl LineReport {
    fn unchecked(line: &TypedLine, explanation: Text) -> LineReport {
        LineReport {
            fault: Some(VerdictName::Undecided.name().to_owned()),
            ..LineReport::new(line, VerdictName::Undecided, false, explanation)
        }
    }

    pub(super) fn new(line: &TypedLine, verdict: VerdictName, accepted: bool, explanation: Text) -> LineReport {
        LineReport {
            expression: line.text.clone(),
            verdict,
            accepted,
            steps_left: None,
            mistake: None,
            message: explanation.plain(),
            carries_on: None,
            explanation,
            place: None,
            is_notable: !accepted,
            fault: None,
        }
    }
}

fn bad_start_report(line: &TypedLine, problem: &Problem, words: &Words) -> LineReport {
    let verdict = VerdictName::of_problem(problem);
    let explanation = words.family("problem", problem);
    LineReport {
        place: Some(Code::marked(&line.text, problem.span.clone())),
        fault: Some(explanation.plain()),
        ..LineReport::new(line, verdict, false, explanation)
    }
}

fn claim_report(
    line: &TypedLine,
    is_right: Option<bool>,
    ending: &EvaluationEnding,
    order: Option<StrategyName>,
    words: &Words,
) -> LineReport {
    let verdict = is_right
        .map_or(VerdictName::Undecided, |is_right| if is_right { VerdictName::Correct } else { VerdictName::Wrong });
    let accepted = is_right == Some(true);
    let order = order.map(|order| say!(words, "claim-order", strategy = words.strategy_name(order)));
    let explanation = match ending {
        EvaluationEnding::Failure { failure, .. } if accepted => {
            say!(words, "check-failure", failure = words.family("failure", failure))
        }
        _ => ending.answer_to_never_ends(words),
    };
    let report = LineReport::new(line, verdict, accepted, order.unwrap_or_default().then(explanation));
    LineReport { is_notable: true, steps_left: accepted.then_some(0), ..report }
}

/// What makes two slips the same: one misconception, or one problem that was copied down.
fn fault(judgement: &Judgement, explanation: &Text) -> Option<String> {
    match (&judgement.mistake, &judgement.verdict) {
        (Some(mistake), _) => Some(mistake.id().to_owned()),
        (None, Verdict::Correct { .. } | Verdict::Same) => judgement.grouping.as_ref().map(|_| GROUPING.to_owned()),
        (None, Verdict::Wrong | Verdict::NotAStep { .. }) => None,
        _ => Some(explanation.plain()),
    }
}

/// Explains a slip where it is first made, and names there the other lines that have it.
fn explain_once(reports: &mut [LineReport], words: &Words) {
    for first in 0..reports.len() {
        if !reports[first].is_notable || reports[first].fault.is_none() {
            continue;
        }
        let repeats: Vec<usize> =
            (first + 1..reports.len()).filter(|later| reports[*later].fault == reports[first].fault).collect();
        repeats.iter().for_each(|later| reports[*later].is_notable = false);
        if !repeats.is_empty() {
            let numbers = words.list(repeats.iter().take(12).map(|later| Text::literal((later + 1).to_string())));
            let id = match reports[first].fault.as_deref() {
                Some(GROUPING) => "check-also-grouping",
                _ if repeats.iter().all(|later| reports[*later].message == reports[first].message) => "check-also",
                _ => "check-also-in-kind",
            };
            let also = say!(words, id, count = repeats.len(), numbers = numbers);
            reports[first].explanation = std::mem::take(&mut reports[first].explanation).then(also);
        }
    }
}
