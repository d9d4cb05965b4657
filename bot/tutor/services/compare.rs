//! The strategies side by side.

use serde::Serialize;
use stepwise_engine::{Outcome, StrategyName};
use unicode_width::UnicodeWidthStr;

use super::{Extent, TraceReport};
use crate::tutor::wording::chain;
use crate::tutor::{Code, Rejection, Reply, Text, Tutor, Words, say};

#[derive(Clone, Debug, Serialize)]
pub struct CompareReport {
    pub start: String,
    pub strategies: Vec<TraceReport>,
    /// What the comparison shows, in words.
    pub message: String,
    #[serde(skip)]
    pub conclusion: Text,
}

impl Tutor {
    pub fn compare(&self, text: &str, extent: Extent) -> Result<CompareReport, Rejection> {
        let expression = self.expression(text)?;
        let strategies = self.traces_of(&expression, extent);
        let conclusion = conclusion(&strategies, &self.words);
        Ok(CompareReport { start: expression.text(), strategies, message: conclusion.plain(), conclusion })
    }
}

impl CompareReport {
    /// The derivations one under another, which suits a phone.
    pub fn reply(&self, words: &Words) -> Reply {
        self.reply_within(0, words)
    }

    /// The derivations in columns, if they fit in this many characters.
    pub fn reply_within(&self, width: usize, words: &Words) -> Reply {
        let columns: Vec<Vec<String>> = self.strategies.iter().map(|report| column(report, words)).collect();
        let widths: Vec<usize> =
            columns.iter().map(|rows| rows.iter().map(|row| row.width()).max().unwrap_or(0)).collect();
        let text = if widths.iter().sum::<usize>() + GUTTER.width() * (widths.len() - 1) <= width {
            side_by_side(&columns, &widths)
        } else {
            columns.iter().map(|rows| rows.join("\n")).collect::<Vec<_>>().join("\n\n")
        };
        let mut reply = Reply::default();
        if self.strategies.iter().any(|report| !report.steps.is_empty()) {
            reply.show(Code::haskell(text).long("comparison.txt"));
        }
        for report in &self.strategies {
            reply.say(say!(
                words,
                "trace-ending",
                strategy = words.strategy_name(report.strategy),
                ending = report.ending.clone()
            ));
        }
        reply.say(self.conclusion.clone());
        reply
    }
}

const GUTTER: &str = " │ ";

fn column(report: &TraceReport, words: &Words) -> Vec<String> {
    let steps = report.opening_steps();
    let mut rows = vec![format!("-- {}", words.strategy_name(report.strategy).plain())];
    rows.extend(
        chain(&report.start, steps.iter().map(|step| step.expression.as_str())).text.lines().map(str::to_owned),
    );
    rows.extend((steps.len() < report.steps.len()).then(|| "  ...".to_owned()));
    rows
}

fn side_by_side(columns: &[Vec<String>], widths: &[usize]) -> String {
    let row = |index: usize| {
        let cell = |(rows, width): (&Vec<String>, &usize)| {
            let text = rows.get(index).map_or("", String::as_str);
            format!("{text}{}", " ".repeat(width - text.width()))
        };
        columns.iter().zip(widths).map(cell).collect::<Vec<_>>().join(GUTTER).trim_end().to_owned()
    };
    (0..columns.iter().map(Vec::len).max().unwrap_or(0)).map(row).collect::<Vec<_>>().join("\n")
}

fn conclusion(reports: &[TraceReport], words: &Words) -> Text {
    let has_value = |report: &&TraceReport| matches!(report.trace.outcome, Outcome::Value(_));
    let names =
        |reports: Vec<&TraceReport>| words.list(reports.iter().map(|report| words.strategy_name(report.strategy)));
    let (ending, others): (Vec<_>, Vec<_>) = reports.iter().partition(has_value);
    let Some(fewest) = ending.iter().map(|report| report.count).min() else { return Text::default() };
    if !others.is_empty() {
        let is_cut_off = others.iter().any(|report| matches!(report.trace.outcome, Outcome::Limit(_)));
        return say!(words, "compare-some-end", ending = names(ending), others = names(others), cut_off = is_cut_off);
    }
    let shortest: Vec<_> = reports.iter().filter(|report| report.count == fewest).collect();
    if shortest.len() == reports.len() {
        return say!(words, "compare-equal");
    }
    let count_of =
        |strategy| reports.iter().find(|report| report.strategy == strategy).map_or(0, |report| report.count);
    let saved = count_of(StrategyName::Outermost).saturating_sub(count_of(StrategyName::Lazy));
    let sharing = if saved > 0 { say!(words, "compare-sharing", count = saved) } else { Text::default() };
    say!(words, "compare-shortest", strategies = names(shortest)).then(sharing)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tutor::Stack;

    #[test]
    fn where_lazy_evaluation_is_cut_off_the_others_are_not_followed_as_far() {
        let tutor = Tutor::new(Stack::standard(), Words::english());
        let counts = |text| -> Vec<usize> {
            tutor.compare(text, Extent::Summary(60_000)).unwrap().strategies.iter().map(|report| report.count).collect()
        };
        assert_eq!(counts("last [1..]"), [50_000, 50_000, 60_000]);
        assert_eq!(counts("head [1..]"), [2, 60_000, 2]);
    }
}
