//! Goes through the lines of a text, which may hold several derivations, and side calculations within them.

use stepwise_engine::{Evaluation, Judgement, Problem, StrategyName, Stride, Verdict};

use super::orders::Orders;
use crate::tutor::Tutor;
use crate::tutor::reader::{ClaimedEnding, TypedLine};
use crate::tutor::relation::{EvaluationEnding, ending_of, is_near_in_form, is_related, is_same};

pub struct Walk<'a> {
    tutor: &'a Tutor,
    lines: &'a [TypedLine],
    strategy: StrategyName,
    pub stride: Stride,
    /// The strategies that a derivation is tried under from here on.
    pub tried: Vec<StrategyName>,
    pub orders: Orders,
    /// At the derivation's last line that was well typed.
    derivation: Option<Evaluation>,
    /// Where the derivation stood before its latest wrong line, and the index of that line.
    before_slip: Option<(Evaluation, usize)>,
    /// The side calculation that has interrupted it.
    side: Option<Evaluation>,
    /// Whether a line since `derivation` could not be gone on from. Its working counts all the same.
    has_gap: bool,
}

/// What a line is to the lines before it.
pub enum LineRole {
    Start,
    Restart {
        is_after_end: bool,
    },
    BadStart(Problem),
    /// It starts a side calculation.
    Side,
    /// It says in words how the evaluation ends.
    Claim {
        /// None if that cannot be decided.
        is_right: Option<bool>,
        ending: EvaluationEnding,
        /// The order that it is right for, if it is not for the strategy that was asked for.
        order: Option<StrategyName>,
    },
    Step(Box<CheckedMove>),
}

/// A line that is judged against the one before.
pub struct CheckedMove {
    pub from: Evaluation,
    pub judgement: Judgement,
    /// Whether it is refused, and only what it says keeps it from being taken for a start.
    pub may_be_start: bool,
    /// The index of the wrong line that it takes no notice of, if it follows from the line before that one.
    pub passes_by: Option<usize>,
}

impl<'a> Walk<'a> {
    pub fn new(
        tutor: &'a Tutor,
        lines: &'a [TypedLine],
        strategy: StrategyName,
        stride: Stride,
        orders: Orders,
    ) -> Walk<'a> {
        let tried = StrategyName::ALL.to_vec();
        Walk {
            tutor,
            lines,
            strategy,
            stride,
            tried,
            orders,
            derivation: None,
            before_slip: None,
            side: None,
            has_gap: false,
        }
    }

    pub fn derivation(&self) -> Option<&Evaluation> {
        self.derivation.as_ref()
    }

    /// Judges the next line, and goes on from it if it is well typed.
    pub fn take(&mut self, index: usize) -> LineRole {
        let line = &self.lines[index];
        let Some(derivation) = self.derivation.clone() else { return self.start(line, LineRole::Start) };
        let step = |from, judgement| CheckedMove { from, judgement, may_be_start: false, passes_by: None };
        let judgement = self.judge(&derivation, line);
        if let Some(side) = self.side.take().filter(|_| line.is_marked) {
            let aside = side.judge(&line.text, Stride::Any);
            if aside.verdict.is_accepted() || (side.step().is_some() && !judgement.verdict.is_accepted()) {
                self.side = aside.next.clone().or_else(|| Some(side.clone()));
                if !aside.verdict.is_accepted() {
                    self.orders.retain(|_| false);
                }
                return LineRole::Step(Box::new(step(side, aside)));
            }
        }
        if judgement.verdict.is_accepted() {
            return self.go_on(index, step(derivation, judgement));
        }
        if let Some(role) = self.tutor.claim_of(line).and_then(|claim| self.weigh(claim, &derivation)) {
            return role;
        }
        let is_after_end = derivation.step().is_none() || self.tutor.claim_of(&self.lines[index - 1]).is_some();
        let is_set_apart = self.is_set_apart(index, is_after_end);
        if is_set_apart && !line.is_headed {
            // One that the text ends with is more likely a step that has lost the rest of its line.
            let rest = &self.lines[index..];
            let goes_on = |side: &Evaluation| {
                let is_beyond = |last: &TypedLine| !side.judge(&last.text, Stride::Any).verdict.is_accepted();
                rest[2..].iter().any(|line| !line.is_marked) || rest[2..].last().is_some_and(is_beyond)
            };
            self.side = self.tutor.side_calculation(&derivation, rest).filter(goes_on);
        }
        if self.side.is_some() {
            return LineRole::Side;
        }
        let starts_anew = || self.starts_anew(index, &derivation, &judgement, is_after_end);
        if (line.is_headed && !line.is_marked) || (is_set_apart && starts_anew()) {
            return self.start(line, LineRole::Restart { is_after_end });
        }
        if let Some((earlier, slip)) = self.before_slip.take().filter(|_| judgement.next.is_some()) {
            let mended = earlier.judge(&line.text, self.stride);
            if matches!(mended.verdict, Verdict::Correct { .. }) {
                return self.go_on(index, CheckedMove { passes_by: Some(slip), ..step(earlier, mended) });
            }
        }
        let may_be_start =
            is_set_apart && line.stands_apart && self.lines[index + 1].is_marked && is_unexplained(&judgement);
        self.go_on(index, CheckedMove { may_be_start, ..step(derivation, judgement) })
    }

    fn judge(&self, derivation: &Evaluation, line: &TypedLine) -> Judgement {
        let mut judgement = derivation.judge(&line.text, self.stride);
        if self.has_gap && matches!(judgement.verdict, Verdict::TooFar { .. }) {
            let verdict =
                Evaluation::new(&derivation.line(), StrategyName::Free).judge(&line.text, Stride::Any).verdict;
            judgement.verdict = if verdict.is_accepted() { verdict } else { judgement.verdict };
        }
        judgement
    }

    fn go_on(&mut self, index: usize, step: CheckedMove) -> LineRole {
        self.has_gap = step.judgement.next.is_none();
        self.orders.take(&self.lines[index].text, self.stride, self.strategy, &step.judgement);
        if matches!(step.judgement.verdict, Verdict::Wrong) {
            self.before_slip = Some((step.from.clone(), index));
        }
        self.derivation = step.judgement.next.clone().or(self.derivation.take());
        LineRole::Step(Box::new(step))
    }

    fn start(&mut self, line: &TypedLine, role: LineRole) -> LineRole {
        let expression = self.tutor.stack.prelude().expression(&line.text);
        self.derivation = expression.as_ref().ok().map(|expression| Evaluation::new(expression, self.strategy));
        (self.before_slip, self.has_gap) = (None, false);
        match &expression {
            Ok(expression) => self.orders.start(expression, &self.tried),
            Err(_) => self.orders.retain(|_| false),
        }
        expression.map_or_else(LineRole::BadStart, |_| role)
    }

    /// None if the line is better judged as Haskell, as `undefined` is where the evaluation has a value.
    fn weigh(&mut self, claim: ClaimedEnding, derivation: &Evaluation) -> Option<LineRole> {
        let stride = self.stride;
        let truth = |ending: &EvaluationEnding| match (claim, ending) {
            (ClaimedEnding::Fails | ClaimedEnding::HasNoValue, EvaluationEnding::Failure { steps, .. }) => {
                Some(*steps == 0 || stride == Stride::Any)
            }
            (ClaimedEnding::NeverEnds | ClaimedEnding::HasNoValue, EvaluationEnding::Never { .. }) => Some(true),
            (ClaimedEnding::NeverEnds | ClaimedEnding::HasNoValue, EvaluationEnding::Unknown { .. }) => None,
            _ => Some(false),
        };
        let (mut ending, mut order) = (ending_of(derivation), None);
        // Under `free`, lines that fit only innermost evaluation are about that, though another order would end.
        if self.strategy == StrategyName::Free && truth(&ending) == Some(false) {
            let fitting = self.orders.evaluations().iter().filter(|it| it.strategy() != StrategyName::Free);
            let mut endings: Vec<_> = fitting.map(|it| (ending_of(it), Some(it.strategy()))).collect();
            if endings.iter().all(|(ending, _)| truth(ending) != Some(false)) {
                (ending, order) = endings.pop().unwrap_or((ending, None));
            }
        }
        let (is_right, asked) = (truth(&ending), self.strategy);
        if is_right == Some(false) && claim != ClaimedEnding::NeverEnds {
            return None;
        }
        let is_right_under = |it: &Evaluation| match it.strategy() {
            strategy if strategy == asked => is_right == Some(true),
            _ => truth(&ending_of(it)) == Some(true),
        };
        self.orders.retain(is_right_under);
        Some(LineRole::Claim { is_right, ending, order })
    }

    /// Whether the line is laid out as the first of several.
    fn is_set_apart(&self, index: usize, is_after_end: bool) -> bool {
        let [previous, line, next, ..] = &self.lines[index - 1..] else { return false };
        if line.is_marked || previous.is_marked {
            return !line.is_marked && next.is_marked && (line.stands_apart || is_after_end);
        }
        line.stands_apart && (is_after_end || !next.stands_apart)
    }

    /// Layout alone must not excuse a wrong line. In the middle of a derivation, it has to go back to an earlier line
    /// or to be about something else.
    fn starts_anew(&self, index: usize, derivation: &Evaluation, judgement: &Judgement, is_after_end: bool) -> bool {
        let (line, next) = (&self.lines[index], &self.lines[index + 1]);
        if is_after_end {
            return judgement.next.is_none() || self.tutor.has_a_step(&line.text);
        }
        let uses = |text: &str| self.tutor.typed(text).map(|expression| expression.definitions()).unwrap_or_default();
        let has_new_function = || {
            let known = derivation.line().definitions();
            uses(&line.text).iter().any(|entry| known.iter().all(|known| known.name != entry.name))
        };
        let is_retry = self.lines[..index].iter().any(|earlier| is_same(&earlier.text, &line.text));
        // Small numbers relate any two exercises. Where steps have markers, the lack of one is a sign in itself.
        let is_other_subject = || {
            let has_other_shape = || self.tutor.shape_of(&line.text) != derivation.shape();
            let signs = usize::from(has_new_function()) + usize::from(has_other_shape());
            self.tutor.has_a_step(&line.text) && signs >= if self.lines[index - 1].is_marked { 1 } else { 2 }
        };
        let is_other = || {
            is_unexplained(judgement)
                && !is_near_in_form(derivation, &line.text)
                && (!is_related(derivation, &line.text) || is_other_subject())
        };
        is_retry || (is_other() && (next.is_marked || has_new_function()))
    }
}

/// Whether nothing but its place ties a refused line to the one before: not its value, and no misconception.
fn is_unexplained(judgement: &Judgement) -> bool {
    let keeps_value = matches!(
        judgement.verdict,
        Verdict::TooFar { .. } | Verdict::WrongOrder { .. } | Verdict::NotAStep { same_value: true, .. }
    );
    judgement.mistake.is_none() && !keeps_value
}
