//! Judging a line: whether it follows by reduction from the one before, and if not, what explains it.

pub(crate) mod buggy;
mod changes;
mod choices;
mod difference;
mod free;
mod inexact;
mod misconception;
mod mistake;
mod narrowing;
mod natural;
mod omission;
mod order;
mod pace;
mod path;
mod quoting;
mod search;
#[cfg(test)]
mod tests;
mod value;
mod verdict;

pub use mistake::{Misconception, Mistake};
pub use natural::Suggestion;
pub use verdict::{Judgement, Stride, Verdict};

use once_cell::unsync::OnceCell;

use self::search::{Brackets, Mode, Search};
use self::value::Values;
use crate::evaluation::{Run, local_functions};
use crate::problem::ProblemKind;
use crate::proof::are_equal_by_definitions;
use crate::term::Term;
use crate::{Category, Evaluation, Limit, Problem};

/// How many of a line's steps are described one by one.
const LISTED_STEPS: usize = 50;

/// A line that is being judged.
struct JudgedLine<'a> {
    evaluation: &'a Evaluation,
    text: &'a str,
    /// Its free variables are unknown names, or local functions whose bindings it leaves out.
    line: Term,
    stride: Stride,
    /// The current line and the right lines just after it, once a refusal has asked for them.
    nearby: OnceCell<Vec<(usize, Term)>>,
    /// How its value compares with the current line's, once that has been asked.
    values: OnceCell<Values>,
}

impl Evaluation {
    /// Judges `line`, which is one Haskell expression, as the next line of this evaluation.
    pub fn judge(&self, line: &str, stride: Stride) -> Judgement {
        let prelude = &self.run.prelude;
        let strict = match prelude.read(line, &self.run.ty, &[]) {
            Ok(reading) => reading,
            Err(problem) => return Judgement::of(unreadable(problem)),
        };
        let locals = if strict.checked.is_err() { local_functions(prelude, &self.run.line()) } else { Vec::new() };
        let lenient = if locals.is_empty() { None } else { prelude.read(line, &self.run.ty, &locals).ok() };
        let reading = lenient.as_ref().unwrap_or(&strict);
        let case = JudgedLine::new(self, line, reading.term.clone(), stride);
        let expression = match &reading.checked {
            Ok(expression) => expression,
            Err(problem) => return case.ill_formed(problem.clone()),
        };
        if let Some(value) = case.misstated_value() {
            let next = case.closed(expression).map(|closed| self.resumed_at(&closed));
            return Judgement { difference: Some(case.with_mark_on(&value)), next, ..Judgement::of(Verdict::Wrong) };
        }
        let settled = case
            .settled()
            .or_else(|missed| case.in_either_direction().ok_or(missed))
            .and_then(|judgement| case.with_exact_numbers(judgement));
        match (settled, case.closed(expression), strict.checked.as_ref().err()) {
            (Ok(accepted), ..) if accepted.verdict.is_accepted() => accepted,
            (_, None, Some(problem)) => case.ill_formed(problem.clone()),
            (settled, closed, _) => {
                let closed = closed.unwrap_or_else(|| expression.clone());
                let refusal = settled.unwrap_or_else(|missed| case.off_the_path(&closed.term, missed));
                let next = refusal.next.clone().unwrap_or_else(|| self.resumed_at(&closed));
                Judgement { next: Some(next), ..refusal }
            }
        }
    }
}

/// Why a line was not found among the strategy's own.
#[derive(Clone, Copy, PartialEq)]
enum Missed {
    /// They were all compared with it, or are known to go round in circles.
    Certainly,
    /// The rest were too many to compare, and are all past the stride.
    WithinStride,
    /// There were too many to compare.
    SoFar,
}

impl<'a> JudgedLine<'a> {
    fn new(evaluation: &'a Evaluation, text: &'a str, line: Term, stride: Stride) -> JudgedLine<'a> {
        JudgedLine { evaluation, text, line, stride, nearby: OnceCell::new(), values: OnceCell::new() }
    }

    fn values(&self) -> Values {
        *self.values.get_or_init(|| Values::compare(&self.run().prelude, &self.run().line(), &self.line))
    }

    /// The judgement on a line that is the current one or follows from it.
    fn settled(&self) -> Result<Judgement, Missed> {
        match self.evaluation.strategy().passing() {
            _ if self.stride == Stride::Natural => self.judge_naturally(),
            None => self.judge_in_any_order(),
            Some(_) => self.judge_on_path(Limit::SearchWork.value()),
        }
    }

    /// With variables, lines are equations rather than an evaluation, and a definition may be used backwards.
    fn in_either_direction(&self) -> Option<Judgement> {
        let current = Some(self.run().line()).filter(|line| self.stride == Stride::Any && line.has_symbol())?;
        if !self.line.free_variables().is_empty()
            || !are_equal_by_definitions(&self.run().prelude, &current, &self.line)
        {
            return None;
        }
        let mut search = self.search(Mode::Reducing);
        search.max_work = free::QUICK_LOOK;
        let taken = if search.fits_line(&self.line, &current) { &search.taken[..] } else { &[] };
        let steps: Vec<_> = taken.iter().filter_map(|taken| taken.describe(&self.run().prelude)).collect();
        let verdict = Verdict::Correct { count: steps.len().max(1), steps };
        Some(Judgement { next: Some(self.evaluation.restarted(self.line.clone())), ..Judgement::of(verdict) })
    }

    fn at_stride(&self, stride: Stride) -> JudgedLine<'a> {
        JudgedLine::new(self.evaluation, self.text, self.line.clone(), stride)
    }

    fn run(&self) -> &Run {
        &self.evaluation.run
    }

    fn search(&self, mode: Mode) -> Search<'_> {
        let brackets = if self.stride == Stride::One { Brackets::Kept } else { Brackets::Dropped };
        let mut search = Search::new(&self.run().prelude, mode, brackets);
        search.takes_rounded = matches!(self.stride, Stride::Natural | Stride::Any);
        search
    }

    fn ill_formed(&self, problem: Problem) -> Judgement {
        let mistake = match problem.category() {
            Category::UnknownName => self.misplaced_name(),
            // No misconception says it better than the problem does.
            _ if matches!(problem.kind, ProblemKind::NegativeArgument { .. }) => None,
            Category::Type => self.misconception(None).filter(|mistake| mistake.id != Misconception::Regrouped),
            _ => None,
        };
        Judgement { mistake, ..Judgement::of(unreadable(problem)) }
    }

    /// The verdict on a well-typed line that the strategy does not lead to. `closed` is the line with its bindings.
    fn off_the_path(&self, closed: &Term, missed: Missed) -> Judgement {
        let values = match self.line.free_variables() {
            [] => self.values(),
            _ => Values::compare(&self.run().prelude, &self.run().line(), closed),
        };
        let mut search = self.search(Mode::Reducing);
        // Then the search in any order has already been made.
        let is_free = self.evaluation.strategy().passing().is_none() || self.stride == Stride::Natural;
        let is_reached = !is_free && values != Values::Differ && search.fits_run(&mut self.run().clone(), &self.line);
        // A line that takes few steps in another order is taken to be out of order, where it is refused either way.
        let is_far = missed == Missed::WithinStride && search.steps > LISTED_STEPS;
        let may_be_right = (missed == Missed::SoFar && is_free) || (is_reached && (missed == Missed::SoFar || is_far));
        let is_unsure = may_be_right || (search.is_exhausted && !is_reached);
        match values {
            Values::Differ => self.refusal(Verdict::Wrong),
            _ if is_reached && !is_unsure => self.wrong_order(&search),
            _ if is_unsure => Judgement::of(Verdict::Undecided(Limit::SearchWork)),
            _ => self.refusal(Verdict::NotAStep { same_value: values == Values::Agree }),
        }
    }

    fn refusal(&self, verdict: Verdict) -> Judgement {
        let narrowed = self.narrowed();
        let mistake = self.misconception(narrowed.as_ref());
        let mut refusal = Judgement { difference: self.difference(), ..Judgement::of(verdict) };
        if mistake.is_none() {
            refusal.attempted = self.attempted_step();
            if let Some(narrowed) = narrowed {
                self.point_at(&narrowed, &mut refusal);
            }
        }
        Judgement { mistake, ..refusal }
    }
}

impl Judgement {
    fn of(verdict: Verdict) -> Judgement {
        Judgement {
            verdict,
            mistake: None,
            difference: None,
            attempted: None,
            source: None,
            leaves_strict_order: false,
            grouping: None,
            exact: None,
            next: None,
        }
    }
}

fn unreadable(problem: Problem) -> Verdict {
    match problem.category() {
        Category::UnknownName => Verdict::UnknownName(problem),
        Category::Type => Verdict::TypeError(problem),
        Category::Limit(limit) => Verdict::Undecided(limit),
        _ => Verdict::SyntaxError(problem),
    }
}
