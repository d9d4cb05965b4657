//! The derivation of an expression under one strategy.

use std::collections::HashMap;

use serde::Serialize;
use stepwise_engine::{Expression, Limit, Outcome, Step, StrategyName, Trace};

use crate::tutor::{Rejection, Reply, Text, Tutor, Words, say};

/// How far to evaluate, and whether to print each step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    Steps(usize),
    Summary(usize),
}

#[derive(Clone, Debug, Serialize)]
pub struct TraceReport {
    pub start: String,
    pub steps: Vec<StepReport>,
    pub count: usize,
    pub outcome: &'static str,
    /// The value as GHCi shows it.
    pub result: Option<String>,
    pub strategy: StrategyName,
    /// How it ends, in words.
    pub message: String,
    #[serde(skip)]
    pub ending: Text,
    #[serde(skip)]
    pub trace: Trace,
}

#[derive(Clone, Debug, Serialize)]
pub struct StepReport {
    pub rule: String,
    pub description: String,
    pub expression: String,
    pub redex: String,
    pub equation: Option<String>,
}

/// The strategies that fix an order.
pub(super) const ORDERS: [StrategyName; 3] = [StrategyName::Outermost, StrategyName::Innermost, StrategyName::Lazy];

impl Tutor {
    pub fn trace(&self, text: &str, strategy: StrategyName, extent: Extent) -> Result<TraceReport, Rejection> {
        let expression = self.expression(text)?;
        let mut report = self.trace_of(&expression, strategy, extent);
        if !matches!(report.trace.outcome, Outcome::Value(_)) {
            const MAX_STEPS_ASIDE: usize = 10_000;
            let others = self.other_endings(&expression, strategy, extent.max_steps().min(MAX_STEPS_ASIDE));
            report.ending = report.ending.then(others);
            report.message = report.ending.plain();
        }
        Ok(report)
    }

    pub(super) fn trace_of(&self, expression: &Expression, strategy: StrategyName, extent: Extent) -> TraceReport {
        let trace = match extent {
            Extent::Steps(_) => expression.trace(strategy.strategy(), extent.max_steps()),
            Extent::Summary(_) => expression.summary(strategy.strategy(), extent.max_steps()),
        };
        self.report_of(expression, strategy, trace)
    }

    /// A report for each of [`ORDERS`].
    pub(super) fn traces_of(&self, expression: &Expression, extent: Extent) -> Vec<TraceReport> {
        let Extent::Steps(_) = extent else { return self.summaries_of(expression, extent.max_steps()) };
        let traces = ORDERS.into_iter().zip(expression.traces(&ORDERS, extent.max_steps()));
        traces.map(|(strategy, trace)| self.report_of(expression, strategy, trace)).collect()
    }

    /// Lazy evaluation does the least work. Where even that reaches a limit, following the others as far would triple
    /// the wait for the same answer.
    fn summaries_of(&self, expression: &Expression, max_steps: usize) -> Vec<TraceReport> {
        const STEPS_WITH_NO_END_IN_SIGHT: usize = 50_000;
        let lazy = self.trace_of(expression, StrategyName::Lazy, Extent::Summary(max_steps));
        let is_cut_off = matches!(lazy.trace.outcome, Outcome::Limit(_));
        let extent = Extent::Summary(if is_cut_off { max_steps.min(STEPS_WITH_NO_END_IN_SIGHT) } else { max_steps });
        let report = |strategy| {
            if strategy == lazy.strategy { lazy.clone() } else { self.trace_of(expression, strategy, extent) }
        };
        ORDERS.map(report).into()
    }

    fn report_of(&self, expression: &Expression, strategy: StrategyName, trace: Trace) -> TraceReport {
        let variables = self.about_variables(expression);
        let ending = match trace.outcome {
            Outcome::Value(None) if !variables.is_empty() => say!(self.words, "outcome-stuck", count = trace.count),
            _ => self.words.outcome(&trace),
        };
        let ending = ending.then(variables);
        TraceReport {
            start: trace.start.clone(),
            steps: step_reports(&trace.steps, &self.words),
            count: trace.count,
            outcome: trace.outcome.name(),
            result: if let Outcome::Value(value) = &trace.outcome { value.clone() } else { None },
            strategy,
            message: ending.plain(),
            ending,
            trace,
        }
    }

    /// Names the other strategies that reach a value, if any do.
    pub(in crate::tutor) fn other_endings(
        &self,
        expression: &Expression,
        tried: StrategyName,
        max_steps: usize,
    ) -> Text {
        let reaches_value = |strategy: &StrategyName| {
            *strategy != tried
                && matches!(expression.summary(strategy.strategy(), max_steps).outcome, Outcome::Value(_))
        };
        let names: Vec<Text> =
            ORDERS.into_iter().filter(reaches_value).map(|name| self.words.strategy_name(name)).collect();
        if names.is_empty() {
            Text::default()
        } else {
            say!(self.words, "outcome-elsewhere", strategies = self.words.list(names))
        }
    }
}

impl Extent {
    fn max_steps(self) -> usize {
        let (Extent::Steps(max_steps) | Extent::Summary(max_steps)) = self;
        max_steps.min(Limit::Steps.value())
    }
}

impl Default for Extent {
    fn default() -> Extent {
        Extent::Steps(1000)
    }
}

impl TraceReport {
    pub fn reply(&self, words: &Words) -> Reply {
        self.reply_with(self.opening_steps(), words)
    }

    /// The reply with every step, even of an evaluation that was cut off.
    pub fn unabridged_reply(&self, words: &Words) -> Reply {
        self.reply_with(&self.trace.steps, words)
    }

    /// Every step of an evaluation that ends, and enough of one that was cut off to see its pattern.
    pub fn opening_steps(&self) -> &[Step] {
        const ENOUGH: usize = 20;
        let is_cut_off = matches!(self.trace.outcome, Outcome::Limit(_));
        if is_cut_off { self.trace.steps.get(..ENOUGH).unwrap_or(&self.trace.steps) } else { &self.trace.steps }
    }

    fn reply_with(&self, steps: &[Step], words: &Words) -> Reply {
        let mut derivation = crate::tutor::wording::derivation(&self.start, &words.labelled(steps));
        if steps.len() < self.trace.steps.len() {
            derivation.text.push_str("\n  ...");
        }
        let mut reply = Reply::default();
        reply.show(derivation);
        reply.say(say!(
            words,
            "trace-ending",
            strategy = words.strategy_name(self.strategy),
            ending = self.ending.clone()
        ));
        reply
    }
}

/// Each description is worded once: a long trace uses few rules.
fn step_reports(steps: &[Step], words: &Words) -> Vec<StepReport> {
    let mut descriptions = HashMap::new();
    let mut reports = Vec::with_capacity(steps.len());
    for step in steps {
        let describe = || words.step_description(step).unwrap_or_else(|| words.rule(step)).plain();
        reports.push(StepReport {
            rule: step.rule.clone(),
            description: descriptions.entry((&step.rule, &step.description)).or_insert_with(describe).clone(),
            expression: step.expression.clone(),
            redex: step.redex.part().to_owned(),
            equation: step.equation.clone(),
        });
    }
    reports
}
