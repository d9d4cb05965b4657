//! Evaluations: an expression under a strategy, taken a step at a time or to its end.

mod explain;
mod forcing;
mod line;
mod report;
mod run;
mod subjects;
mod uses;
mod weak_head;

pub(crate) use forcing::Forcing;
pub use report::{Checkpoint, Failure, Instance, Outcome, Reason, RuleKind, Step, Trace};
pub(crate) use run::Run;
pub(crate) use subjects::{SubjectSort, Subjects, is_function, is_recursive};
pub(crate) use uses::{local_functions, local_functions_of, reached};

use std::sync::Arc;

use once_cell::sync::OnceCell;

use crate::rules::Heap;
use crate::strategy::Strategy;
use crate::term::Term;
use crate::types::{Scheme, Type};
use crate::{Expression, Limit, Prelude, Problem, StrategyName};

/// An expression under a named strategy, some lines in. It holds the tutor's own term, not a student's text.
#[derive(Clone)]
pub struct Evaluation {
    pub(crate) run: Run,
    strategy: StrategyName,
    /// The text that `run` began from.
    origin: String,
    exercise: Arc<FirstLine>,
    /// Whether `run` began from a later line than the exercise.
    is_restarted: bool,
}

/// The first line of an evaluation, which says what it is about.
struct FirstLine {
    source: String,
    term: Term,
    subjects: OnceCell<Subjects>,
}

impl Expression {
    /// The expression as the tutor prints it.
    pub fn text(&self) -> String {
        self.prelude.print_line(&self.term, &self.ty).text
    }

    /// Evaluates it, with every step printed. Exactly `max_steps` steps fit.
    pub fn trace(&self, strategy: &Strategy, max_steps: usize) -> Trace {
        self.run(strategy).trace(max_steps)
    }

    /// A trace under each strategy. They have equal shares of one [`Limit::TraceWork`].
    pub fn traces(&self, strategies: &[StrategyName], max_steps: usize) -> Vec<Trace> {
        let share = Limit::TraceWork.value() / strategies.len().max(1);
        strategies.iter().map(|name| self.run(name.strategy()).trace_within(max_steps, share)).collect()
    }

    /// Evaluates it, and only counts the steps.
    pub fn summary(&self, strategy: &Strategy, max_steps: usize) -> Trace {
        self.run(strategy).summary(max_steps)
    }

    fn run(&self, strategy: &Strategy) -> Run {
        Run::new(&self.prelude, strategy, self.term.clone(), Heap::default()).with_type(self.ty.clone())
    }
}

impl Evaluation {
    /// The start of an evaluation.
    pub fn new(expression: &Expression, strategy: StrategyName) -> Evaluation {
        let run = expression.run(strategy.strategy());
        let origin = expression.source.clone();
        Evaluation { run, strategy, origin, exercise: FirstLine::of(expression), is_restarted: false }
    }

    /// What to store in order to [`resume`](Self::resume).
    pub fn checkpoint(&self) -> Checkpoint {
        Checkpoint {
            strategy: self.strategy,
            origin: self.origin.clone(),
            steps: self.run.steps,
            line: self.text(),
            exercise: self.is_restarted.then(|| self.exercise.source.clone()),
        }
    }

    /// The evaluation that was stored. If the same steps no longer lead to its line, it starts afresh from that line.
    pub fn resume(prelude: &Prelude, checkpoint: &Checkpoint) -> Result<Evaluation, Problem> {
        let exercise = checkpoint.exercise.as_ref().and_then(|source| prelude.expression(source).ok());
        let ty = exercise.as_ref().map_or(Type::Unknown, |exercise| exercise.ty.clone());
        let origin = prelude.read(&checkpoint.origin, &ty, &[]).and_then(|reading| reading.checked).ok();
        let ty = origin.as_ref().map_or(ty, |origin| origin.ty.clone());
        let exercise = exercise.as_ref().or(origin.as_ref()).map(FirstLine::of);
        let start = |expression: &Expression, is_restarted| {
            let evaluation = Evaluation::new(expression, checkpoint.strategy);
            Evaluation { exercise: exercise.clone().unwrap_or(evaluation.exercise), is_restarted, ..evaluation }
        };
        let with_chains =
            |expression: &Expression| Expression { term: expression.term.with_chains(), ..expression.clone() };
        for origin in origin.iter().flat_map(|origin| [origin.clone(), with_chains(origin)]) {
            let mut replayed = start(&origin, checkpoint.exercise.is_some());
            while replayed.run.steps < checkpoint.steps && replayed.run.advance() {}
            if replayed.text() == checkpoint.line {
                return Ok(replayed);
            }
        }
        Ok(start(&prelude.read(&checkpoint.line, &ty, &[])?.checked?, true))
    }

    /// The strategy that it follows.
    pub fn strategy(&self) -> StrategyName {
        self.strategy
    }

    /// The current line.
    pub fn text(&self) -> String {
        self.run.text()
    }

    /// The current line, at the type of the evaluation. This is no part of the promised API.
    #[doc(hidden)]
    pub fn line(&self) -> Expression {
        let (term, ty) = (self.run.line(), self.run.ty.clone());
        let scheme = Arc::new(Scheme::unconstrained(0, ty.clone()));
        Expression { prelude: self.run.prelude.clone(), source: self.run.printed(&term).text, term, ty, scheme }
    }

    /// The rest of the derivation. Exactly `max_steps` steps fit.
    pub fn trace(&self, max_steps: usize) -> Trace {
        self.run.clone().trace(max_steps)
    }

    /// The rest of the derivation, with the steps only counted.
    pub fn summary(&self, max_steps: usize) -> Trace {
        self.run.clone().summary(max_steps)
    }

    /// The next step and where it leads, if there is one. An endless evaluation has one too.
    pub fn step(&self) -> Option<(Step, Evaluation)> {
        let mut run = self.run.clone();
        let reduction = run.find_onward(true).ok()??;
        let step = run.take_explained(reduction).ok()?;
        Some((step, self.continued(run)))
    }

    /// Every step that is possible in some order, the outermost strategy's first.
    pub fn redexes(&self) -> Vec<Step> {
        let mut steps: Vec<Step> = Vec::new();
        for (mut run, reduction) in self.run.every_step(true) {
            if let Ok(step) = run.take_explained(reduction)
                && !steps.iter().any(|known| known.redex == step.redex)
            {
                steps.push(step);
            }
        }
        steps
    }

    pub(crate) fn exercise_term(&self) -> &Term {
        &self.exercise.term
    }

    pub(crate) fn subjects(&self) -> &Subjects {
        self.exercise.subjects.get_or_init(|| Subjects::of(&self.run.prelude, &self.exercise.term))
    }

    /// Whether the current line is still the exercise.
    pub(crate) fn is_at_start(&self) -> bool {
        !self.is_restarted && self.run.steps == 0
    }

    /// This evaluation, further along its own path.
    pub(crate) fn continued(&self, run: Run) -> Evaluation {
        let (origin, exercise) = (self.origin.clone(), self.exercise.clone());
        Evaluation { run, strategy: self.strategy, origin, exercise, is_restarted: self.is_restarted }
    }

    /// The current line, under another strategy.
    pub(crate) fn under(&self, strategy: StrategyName) -> Evaluation {
        Evaluation { strategy, ..self.clone() }.restarted(self.run.line())
    }

    /// This evaluation, going on from a closed term of the same type that is not on its path.
    pub(crate) fn restarted(&self, term: Term) -> Evaluation {
        let run =
            Run::new(&self.run.prelude, self.strategy.strategy(), term, Heap::default()).with_type(self.run.ty.clone());
        Evaluation { origin: run.text(), is_restarted: true, ..self.continued(run) }
    }

    /// The same, from a line whose chains are to be printed as they were written.
    pub(crate) fn going_on_from(&self, line: &Term) -> Evaluation {
        self.restarted(line.with_chains())
    }

    /// This evaluation, going on from a line that does not follow, and may have another type.
    pub(crate) fn resumed_at(&self, line: &Expression) -> Evaluation {
        Evaluation { exercise: self.exercise.clone(), is_restarted: true, ..Evaluation::new(line, self.strategy) }
    }
}

impl FirstLine {
    fn of(expression: &Expression) -> Arc<FirstLine> {
        let (source, term) = (expression.source.clone(), expression.term.clone());
        Arc::new(FirstLine { source, term, subjects: OnceCell::new() })
    }
}

impl std::fmt::Debug for Evaluation {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "{} ({})", self.text(), self.strategy.name())
    }
}
