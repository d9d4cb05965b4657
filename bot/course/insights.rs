//! What a class gets wrong.

use std::collections::{BTreeMap, BTreeSet};

use super::chart::{Bar, Chart, ChartPanel};
use super::work::Work;
use crate::course::ids::UserId;
use crate::course::{WorkLineKind, WorkStatus};
use crate::tutor::{Reply, Text, Words, exercises, say};

/// How many entries each ranking shows.
const SHOWN: usize = 5;
/// The longest line of an example, in characters.
const EXAMPLE_LENGTH: usize = 70;

/// Counts over any number of attempts.
#[derive(Debug, Default)]
pub struct Insights {
    students: BTreeSet<UserId>,
    statuses: BTreeMap<WorkStatus, usize>,
    misconceptions: BTreeMap<String, Misconception>,
    rules: BTreeMap<String, Share>,
    topics: BTreeMap<String, Share>,
    overruled: usize,
}

#[derive(Debug, Default)]
struct Misconception {
    times: usize,
    students: BTreeSet<UserId>,
    /// The shortest pair of a line and the slip that followed it.
    example: (String, String),
}

#[derive(Clone, Copy, Debug, Default)]
struct Share {
    part: usize,
    whole: usize,
}

/// The text and the chart are both made from these, so they cannot disagree.
struct InsightSection {
    heading: Text,
    facts: Vec<Fact>,
}

struct Fact {
    label: Text,
    figure: Text,
    length: f64,
    example: Option<Text>,
}

impl Insights {
    pub fn add(&mut self, work: &Work) {
        self.students.insert(work.user);
        *self.statuses.entry(work.status).or_default() += 1;
        self.overruled += work.of_kind(WorkLineKind::Overrule).count();
        for line in work.verdicts() {
            for (shares, name) in [(&mut self.rules, &line.rule), (&mut self.topics, &work.topic)] {
                let Some(name) = name else { continue };
                let share = shares.entry(name.clone()).or_default();
                share.whole += 1;
                share.part += usize::from(!line.accepted);
            }
            let Some(mistake) = line.mistake.as_ref().filter(|_| !line.accepted) else { continue };
            let seen = self.misconceptions.entry(mistake.clone()).or_default();
            if seen.times == 0 || line.previous.len() + line.text.len() < seen.example.0.len() + seen.example.1.len() {
                seen.example = (line.previous.clone(), line.text.clone());
            }
            seen.times += 1;
            seen.students.insert(work.user);
        }
    }

    pub fn is_empty(&self) -> bool {
        self.students.is_empty()
    }

    pub fn reply(&self, title: &Text, words: &Words) -> Reply {
        let mut reply = Reply::from(say!(words, "insights-title", title = title.clone(), totals = self.totals(words)));
        for section in self.sections(words) {
            reply.say(say!(words, "course-heading", heading = section.heading));
            if section.facts.is_empty() {
                reply.say(say!(words, "insights-none"));
            }
            for fact in section.facts {
                reply.say(say!(words, "course-item", name = fact.label, value = fact.figure));
                reply.say(fact.example.unwrap_or_default());
            }
        }
        if self.overruled > 0 {
            reply.say(say!(words, "insights-overruled", count = self.overruled));
        }
        reply
    }

    pub fn chart(&self, title: &Text, words: &Words) -> Chart {
        let bar = |fact: Fact| Bar {
            label: fact.label.plain().replace('`', ""),
            figure: fact.figure.plain(),
            length: fact.length,
        };
        let panel = |section: InsightSection| {
            let mut bars: Vec<Bar> = section.facts.into_iter().map(bar).collect();
            if bars.is_empty() {
                bars.push(Bar { label: say!(words, "insights-none").plain(), figure: String::new(), length: 0.0 });
            }
            ChartPanel { heading: section.heading.plain(), bars }
        };
        let panels = self.sections(words).into_iter().map(panel).collect();
        Chart { title: title.plain(), subtitle: self.totals(words).plain(), panels }
    }

    fn attempts(&self) -> usize {
        self.statuses.values().sum()
    }

    fn totals(&self, words: &Words) -> Text {
        say!(words, "insights-totals", attempts = self.attempts(), students = self.students.len())
    }

    fn sections(&self, words: &Words) -> [InsightSection; 4] {
        let completion = self.statuses.iter().map(|(status, count)| {
            let share = Share { part: *count, whole: self.attempts() };
            share.fact(say!(words, "insights-status", status = status.name()), words)
        });
        let topic_name = |topic: &str| exercises::topic_name(topic, words);
        [
            InsightSection {
                heading: say!(words, "insights-misconceptions"),
                facts: self.commonest_misconceptions(words),
            },
            InsightSection { heading: say!(words, "insights-completion"), facts: completion.collect() },
            InsightSection {
                heading: say!(words, "insights-rules"),
                facts: hardest(&self.rules, |rule| Text::code(rule), words),
            },
            InsightSection { heading: say!(words, "insights-topics"), facts: hardest(&self.topics, topic_name, words) },
        ]
    }

    /// Ranked by students, so that one student's bad evening does not set the next lecture.
    fn commonest_misconceptions(&self, words: &Words) -> Vec<Fact> {
        let mut ranked: Vec<_> = self.misconceptions.iter().collect();
        ranked.sort_by_key(|(_, seen)| std::cmp::Reverse((seen.students.len(), seen.times)));
        let fact = |(id, seen): (&String, &Misconception)| {
            let (previous, line) = (shortened(&seen.example.0), shortened(&seen.example.1));
            Fact {
                label: words.mistake_name(id),
                figure: say!(words, "insights-seen", students = seen.students.len(), times = seen.times),
                length: Share { part: seen.students.len(), whole: self.students.len() }.fraction(),
                example: Some(say!(words, "insights-example", previous = previous, line = line)),
            }
        };
        ranked.into_iter().take(SHOWN).map(fact).collect()
    }
}

impl Share {
    fn fraction(self) -> f64 {
        self.part as f64 / self.whole.max(1) as f64
    }

    /// The lower end of Wilson's 95% interval: 30 slips in 60 lines say more than 1 in 1.
    fn least_likely_fraction(self) -> f64 {
        const Z: f64 = 1.96;
        let (fraction, whole) = (self.fraction(), self.whole as f64);
        let spread = Z * (fraction * (1.0 - fraction) / whole + Z * Z / (4.0 * whole * whole)).sqrt();
        (fraction + Z * Z / (2.0 * whole) - spread) / (1.0 + Z * Z / whole)
    }

    fn fact(self, label: Text, words: &Words) -> Fact {
        let percent = (self.fraction() * 100.0).round() as u32;
        let figure = say!(words, "insights-share", percent = percent, part = self.part, whole = self.whole);
        Fact { label, figure, length: self.fraction(), example: None }
    }
}

/// Those that are most surely hard, in the order of their share of refused lines.
fn hardest(shares: &BTreeMap<String, Share>, label: impl Fn(&str) -> Text, words: &Words) -> Vec<Fact> {
    let mut ranked: Vec<_> = shares.iter().filter(|(_, share)| share.part > 0).collect();
    ranked.sort_by(|(_, one), (_, other)| other.least_likely_fraction().total_cmp(&one.least_likely_fraction()));
    ranked.truncate(SHOWN);
    ranked.sort_by(|(_, one), (_, other)| other.fraction().total_cmp(&one.fraction()));
    ranked.into_iter().map(|(name, share)| share.fact(label(name), words)).collect()
}

fn shortened(line: &str) -> String {
    super::shortened(line, EXAMPLE_LENGTH)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::course::work::WorkLine;
    use crate::tutor::VerdictName;

    fn line(rule: &str, text: &str, mistake: Option<&str>) -> WorkLine {
        WorkLine {
            kind: WorkLineKind::Line,
            previous: "f 1".into(),
            text: text.into(),
            accepted: mistake.is_none(),
            mistake: mistake.map(String::from),
            rule: Some(rule.into()),
            ..WorkLine::default()
        }
    }

    fn told(attempts: Vec<(u64, Vec<WorkLine>)>) -> String {
        let mut insights = Insights::default();
        for (user, lines) in attempts {
            insights.add(&Work { user: UserId(user), lines, status: WorkStatus::Finished, ..Work::default() });
        }
        insights.reply(&Text::literal("Week"), &Words::english()).plain()
    }

    #[test]
    fn a_slip_of_many_students_outranks_many_slips_of_one() {
        let text = told(vec![
            (1, vec![line("f", "2", Some("lone")); 9]),
            (2, vec![line("f", "1 + 1 + 1", Some("shared"))]),
            (3, vec![line("f", "3", Some("shared"))]),
        ]);
        assert!(text.contains("- shared: 2 students, 2×\n↳ `f 1` became `3`\n- lone: 1 student, 9×"), "{text}");
    }

    #[test]
    fn a_rule_that_was_tried_once_pushes_out_no_rule_that_is_surely_hard() {
        let mut lines = vec![line("once", "0", Some("slip"))];
        for rule in ["a", "b", "c", "d", "e"] {
            lines.extend([vec![line(rule, "0", Some("slip")); 30], vec![line(rule, "1", None); 30]].concat());
        }
        let text = told(vec![(1, lines)]);
        assert!(text.contains("`e`: 50% (30 of 60)") && !text.contains("`once`"), "{text}");
    }

    #[test]
    fn an_overruled_or_undecided_line_is_no_slip() {
        let slip = line("f", "2", Some("wronged"));
        let overruling = WorkLine { kind: WorkLineKind::Overrule, ..slip.clone() };
        let undecided = WorkLine { verdict: Some(VerdictName::Undecided), ..line("f", "3", Some("wronged")) };
        let text = told(vec![(1, vec![slip, overruling, undecided])]);
        assert!(!text.contains("wronged") && text.contains("1 verdict"), "{text}");
    }
}
