//! How one student is doing.

use std::collections::BTreeMap;

use super::Work;
use crate::course::{WorkLineKind, WorkStatus};
use crate::tutor::exercises::{Past, mastery, topic_name};
use crate::tutor::{Reply, Text, Words, say};

/// How many of a student's newest attempts make up their record.
pub const REMEMBERED_ATTEMPTS: usize = 500;
const BAR_LENGTH: usize = 5;
const UNTRIED_SHOWN: usize = 3;
const SLIPS_SHOWN: usize = 3;

/// Mastery of each of these topics, and the commonest slips.
pub fn progress(topics: &[String], work: &[Work], words: &Words) -> Reply {
    let history: Vec<Past> = work.iter().map(Past::from).collect();
    let solved = history.iter().filter(|past| past.solved).count();
    let mut reply = Reply::from(say!(words, "progress-title", solved = solved, begun = history.len()));

    let (tried, untried): (Vec<_>, Vec<_>) =
        mastery(topics, &history).into_iter().partition(|topic| topic.attempts > 0);
    for topic in &tried {
        let name = topic_name(&topic.topic, words);
        reply.say(say!(words, "progress-topic", bar = bar(topic.percent), topic = name, solved = topic.solved));
    }
    if !untried.is_empty() {
        let names = untried.iter().take(UNTRIED_SHOWN).map(|topic| topic_name(&topic.topic, words));
        let more = (untried.len() > UNTRIED_SHOWN).then(|| Text::literal("…"));
        let names = Text::join(names.chain(more), " · ");
        reply.say(say!(words, "progress-untried", topics = names));
    }

    let mut counts = BTreeMap::<&str, usize>::new();
    history.iter().flat_map(|past| &past.mistakes).for_each(|mistake| *counts.entry(mistake).or_default() += 1);
    let mut counts: Vec<_> = counts.into_iter().collect();
    counts.sort_by_key(|(_, times)| std::cmp::Reverse(*times));
    if !counts.is_empty() {
        reply.say(say!(words, "progress-slips"));
    }
    for (mistake, times) in counts.into_iter().take(SLIPS_SHOWN) {
        reply.say(say!(words, "progress-slip", name = words.mistake_name(mistake), times = times));
    }
    reply
}

impl From<&Work> for Past {
    fn from(work: &Work) -> Past {
        let count = |number: usize| u32::try_from(number).unwrap_or(u32::MAX);
        let right_picks = work.of_kind(WorkLineKind::Pick).filter(|line| line.accepted);
        Past {
            expression: work.expression.clone(),
            strategy: stepwise_engine::StrategyName::from_name(&work.strategy),
            topic: work.topic.clone(),
            level: work.level,
            solved: work.status == WorkStatus::Finished,
            given_up: work.status == WorkStatus::GivenUp,
            slips: count(work.slips().count()),
            help: count(
                work.of_kind(WorkLineKind::Hint).chain(work.of_kind(WorkLineKind::Show)).chain(right_picks).count(),
            ),
            mistakes: work.slips().filter_map(|line| line.mistake.clone()).collect(),
        }
    }
}

/// Any progress shows, and only all of it fills the bar.
fn bar(percent: u8) -> String {
    let filled = (usize::from(percent) * BAR_LENGTH / 100).clamp(usize::from(percent > 0), BAR_LENGTH);
    "▰".repeat(filled) + &"▱".repeat(BAR_LENGTH - filled)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_bar_is_empty_only_at_the_start_and_full_only_at_the_end() {
        assert_eq!([0, 1, 99, 100].map(bar), ["▱▱▱▱▱", "▰▱▱▱▱", "▰▰▰▰▱", "▰▰▰▰▰"]);
    }
}
