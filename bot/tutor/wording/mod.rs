//! Picks the sentences for what the engine reports. The conversation and the services say the same things.

mod proofs;
mod rules;
mod verdicts;

pub(super) use self::proofs::{flaw_kind, flaw_place};
use std::collections::HashMap;

use stepwise_engine::{Limit, Outcome, Problem, Step, StrategyName, Stride, Trace};

pub(super) use self::rules::main_step;
use super::reply::shorten;
use super::{Code, Rejection, Reply, Text, VerdictName, Words, say};

impl Words {
    /// What a strategy is called in a sentence.
    pub fn strategy_name(&self, strategy: StrategyName) -> Text {
        self.say(&format!("strategy-name-{}", strategy.name()), &[])
    }

    /// What a strategy does, in one sentence.
    pub fn strategy(&self, strategy: StrategyName) -> Text {
        self.say(&format!("strategy-{}", strategy.name()), &[])
    }

    /// What a stride allows, in one sentence.
    pub fn stride(&self, stride: Stride) -> Text {
        self.say(&format!("stride-{}", stride.name()), &[])
    }

    /// How an evaluation ends.
    pub fn outcome(&self, trace: &Trace) -> Text {
        let count = trace.count;
        match &trace.outcome {
            Outcome::Value(Some(value)) => say!(self, "outcome-value", count = count, value = shorten(value, 200, 20)),
            Outcome::Error(failure) => {
                say!(self, "outcome-error", count = count, failure = self.family("failure", failure))
            }
            Outcome::Endless(redex) => say!(self, "outcome-endless", redex = shorten(redex, 100, 20)),
            Outcome::Limit(Limit::Steps) => say!(self, "outcome-out-of-steps", count = count),
            Outcome::Limit(limit) => say!(self, "outcome-limit", count = count, limit = self.limit(*limit)),
            _ => say!(self, "outcome-unshown", count = count),
        }
    }

    /// A list in a sentence: "a, b and c".
    pub fn list(&self, items: impl IntoIterator<Item = Text>) -> Text {
        let mut items: Vec<Text> = items.into_iter().collect();
        let last = items.pop().unwrap_or_default();
        if items.is_empty() { last } else { say!(self, "list-and", first = Text::join(items, ", "), last = last) }
    }

    /// The line after each step, with a few words on its rule.
    pub(super) fn labelled(&self, steps: &[Step]) -> Vec<(String, String)> {
        let mut labels = HashMap::new();
        let type_of = |step: &Step| step.instance.as_ref().and_then(|instance| instance.type_text.clone());
        let mut label = |step: &Step| {
            labels.entry((step.rule.clone(), type_of(step))).or_insert_with(|| self.rule_label(step)).clone()
        };
        steps.iter().map(|step| (self.with_facts(label(step), [step]), step.expression.clone())).collect()
    }

    pub(super) fn rejection(&self, problem: &Problem, text: &str) -> Rejection {
        let mut reply = Reply::from(self.family("problem", &problem));
        reply.show(Code::marked(text, problem.span.clone()));
        Rejection::new(problem_name(problem), reply)
    }

    fn limit(&self, limit: Limit) -> Text {
        let name = serde_json::to_value(limit).unwrap_or_default();
        let id = format!("limit-{}", name.as_str().unwrap_or_default().replace('_', "-"));
        say!(self, &id, value = limit.value())
    }
}

/// Lines as textbooks set them, each with its label in braces.
pub(super) fn derivation(start: &str, lines: &[(String, String)]) -> Code {
    let add = |text: String, (label, line): &(String, String)| text + &format!("\n=   {{ {label} }}\n  {line}");
    Code::haskell(lines.iter().fold(format!("  {}", indented(start)), add)).long("derivation.txt")
}

/// Lines with `=` between them and nothing else.
pub(super) fn chain<'a>(start: &str, lines: impl IntoIterator<Item = &'a str>) -> Code {
    let text = lines.into_iter().fold(format!("  {start}"), |text, line| text + "\n= " + &indented(line));
    Code::haskell(text).long("derivation.txt")
}

/// A line of several rows keeps its layout behind a marker.
fn indented(line: &str) -> String {
    line.replace('\n', "\n  ")
}

/// The name of a rejection, in JSON.
pub(super) fn problem_name(problem: &Problem) -> &'static str {
    match VerdictName::of_problem(problem) {
        VerdictName::Undecided => "limit",
        verdict => verdict.name(),
    }
}
