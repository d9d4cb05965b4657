//! Finds an exercise for a choice: in the course's packs, from its definitions, in the shipped packs, or at random.

use std::collections::HashSet;

use stepwise_engine::generate::{Dice, Request, Topic};
use stepwise_engine::{Expression, StrategyName};

use super::choice::{self, TopicChoice};
use super::pack::PackEntry;
use super::{Allowed, Catalogue, Drawn, Pack, Past, Wishes, topic_name};
use crate::tutor::{KindName, Rejection, Stack, Text, Words, say};

/// How many attempts back an exercise counts as a repeat.
const RECENT: usize = 50;

/// How often in a hundred a course that has packs or definitions of its own gets an exercise from those.
pub(super) const OWN_SHARE: usize = 70;

/// How often a source is asked again when it gives an earlier exercise, be it with other numbers.
const TRIES_FOR_A_NEW_SHAPE: usize = 16;

/// How often holes are filled again when that makes no exercise.
const TRIES: usize = 6;

/// The most steps that a pack's exercise may take under a strategy other than the one that it was written for.
const MOST_STEPS_OTHERWISE: usize = 25;

/// One search for an exercise.
struct ExerciseSearch<'a> {
    catalogue: &'a Catalogue,
    wishes: &'a Wishes,
    allowed: &'a Allowed,
    /// `None` when the exercise is for no student in particular.
    history: Option<&'a [Past]>,
    dice: Dice,
}

/// A place to look for an exercise.
type ExerciseSource<'a> = fn(&mut ExerciseSearch<'a>, &TopicChoice) -> Option<Drawn>;

impl Catalogue {
    pub(super) fn search(
        &self,
        wishes: &Wishes,
        allowed: &Allowed,
        history: Option<&[Past]>,
        seed: u64,
        words: &Words,
    ) -> Result<Drawn, Rejection> {
        let (mut topics, mut dice) = (self.open_topics(wishes, allowed, words)?, Dice::new(seed));
        if wishes.kind.is_quiz() {
            return self.next_quiz(wishes, allowed, &topics, history, &mut dice, words);
        } else if wishes.kind == KindName::Prove {
            return self.next_claim(wishes, &topics, history, &mut dice, words);
        } else if wishes.kind == KindName::Write || wishes.task.is_some() {
            return self.next_task(wishes, &topics, history, &mut dice, words);
        }
        if let Some(history) = history {
            choice::narrow(&mut topics, history, &mut dice);
        }
        let choose = |topics: &[String], dice: &mut Dice| match history {
            Some(history) => TopicChoice::suited_to(history, topics, dice),
            None => TopicChoice::at_random(topics, &wishes.unlike, dice),
        };
        // Once a series has had to repeat itself, no topic has anything new left.
        let shapes: HashSet<String> = wishes.unlike.iter().map(|past| shape(&past.expression)).collect();
        let is_first_repeat =
            |drawn: &Drawn| shapes.len() == wishes.unlike.len() && shapes.contains(&shape(&drawn.exercise.expression));
        let prefers_own = self.keeps_to_own || history.is_some_and(<[Past]>::is_empty) || dice.chance(OWN_SHARE);
        let mut search = ExerciseSearch { catalogue: self, wishes, allowed, history, dice };
        let own: [ExerciseSource; 2] = [ExerciseSearch::in_own_packs, ExerciseSearch::with_own_definitions];
        let others: [ExerciseSource; 2] = [ExerciseSearch::in_general, ExerciseSearch::in_own_packs_again];
        let found = own.into_iter().filter(|_| prefers_own).chain(others).find_map(|source| {
            // A topic on which this source has nothing gives way to the next best, and so does one with nothing new.
            let (mut topics, mut repeat) = (topics.clone(), None);
            while let Some(choice) = choose(&topics, &mut search.dice) {
                topics.retain(|topic| *topic != choice.topic);
                let level = wishes.level.map_or(choice.level, |level| level.clamp(1, 3));
                match source(&mut search, &TopicChoice { level, ..choice }) {
                    Some(drawn) if is_first_repeat(&drawn) => repeat = repeat.or(Some(drawn)),
                    Some(drawn) => return Some(drawn),
                    None => {}
                }
            }
            repeat
        });
        // With a narrow wish and a long record, everything may have been seen.
        let found = found.or_else(|| history.and_then(|_| self.search(wishes, allowed, None, seed, words).ok()));
        found.ok_or_else(|| Rejection::new("no_exercise", say!(words, "exercises-none")))
    }

    fn open_topics(&self, wishes: &Wishes, allowed: &Allowed, words: &Words) -> Result<Vec<String>, Rejection> {
        let all = self.topics();
        let is_released = |topic: &&String| allowed.topics.as_ref().is_none_or(|released| released.contains(topic));
        let released: Vec<String> = all.iter().filter(is_released).cloned().collect();
        let Some(wished) = wishes.topic.as_deref().map(str::trim).filter(|_| !released.is_empty()) else {
            return Ok(released);
        };
        // `higher order` and `fold` are near enough.
        let bare = |name: &str| name.to_lowercase().replace([' ', '-', '_'], "").trim_end_matches('s').to_owned();
        let is_meant =
            |topic: &&String| bare(topic) == bare(wished) || bare(&topic_name(topic, words).plain()) == bare(wished);
        let topics = Text::join(released.iter().map(Text::code), ", ");
        match all.iter().find(|topic| *topic == wished).or_else(|| all.iter().find(is_meant)) {
            Some(topic) if released.contains(topic) => Ok(vec![topic.clone()]),
            Some(topic) => {
                let reason = say!(words, "exercises-not-released", topic = topic, topics = topics);
                Err(Rejection::new("topic_not_released", reason))
            }
            None => {
                let topic: String = wished.chars().take(40).collect();
                Err(Rejection::new(
                    "unknown_topic",
                    say!(words, "exercises-no-such-topic", topic = topic, topics = topics),
                ))
            }
        }
    }
}

impl<'a> ExerciseSearch<'a> {
    /// A student goes through the course's packs in order, and once.
    fn in_own_packs(&mut self, choice: &TopicChoice) -> Option<Drawn> {
        let entries = self.entries(&self.catalogue.packs, choice);
        let first = if self.history.is_some() { 0 } else { self.dice.below(entries.len()) };
        let left: Vec<_> = entries.into_iter().skip(first).filter(|(_, entry)| !self.has_met(entry)).collect();
        left.into_iter().find_map(|(pack, entry)| self.fill(pack, entry))
    }

    /// A topic that only a pack knows has nothing else to offer, so there a repeat is better than no exercise.
    fn in_own_packs_again(&mut self, choice: &TopicChoice) -> Option<Drawn> {
        let entries = self.entries(&self.catalogue.packs, choice);
        let mut drawn: Vec<Drawn> = entries.into_iter().filter_map(|(pack, entry)| self.fill(pack, entry)).collect();
        let start = self.dice.below(drawn.len());
        drawn.rotate_left(start);
        drawn.into_iter().min_by_key(|drawn| self.last_seen(&drawn.exercise.expression))
    }

    fn with_own_definitions(&mut self, choice: &TopicChoice) -> Option<Drawn> {
        let stack = &self.catalogue.stack;
        stack.layers().iter().next()?;
        // Many a lecture's function takes too many steps for level 1, and the simplest too few for level 3.
        let nearest =
            [choice.level, 2].into_iter().take(if self.wishes.level.is_none() && choice.level != 2 { 2 } else { 1 });
        nearest
            .map(|level| TopicChoice { level, ..choice.clone() })
            .find_map(|choice| self.generate(stack, &choice, true))
    }

    /// The shipped exercises in their order, by turns with random ones.
    fn in_general(&mut self, choice: &TopicChoice) -> Option<Drawn> {
        if Topic::from_name(&choice.topic).is_none() {
            return self.in_own_packs(choice).or_else(|| self.in_own_packs_again(choice));
        }
        let is_due = self.history.is_some()
            && self.attempts_at(&choice.topic, choice.level).count().is_multiple_of(2)
            && choice.mistake.is_none();
        let fits_course = |pack: &Pack| !pack.redeclares_a_type_of(&self.catalogue.stack);
        let mut shipped = self.entries(Pack::shipped(), choice).into_iter().filter(|(pack, _)| fits_course(pack));
        let shipped = shipped.find(|(_, entry)| is_due && entry.level == choice.level && !self.has_met(entry));
        let shipped = shipped
            .and_then(|(pack, entry)| self.unseen(|this| this.fill(pack, entry), |drawn| &drawn.exercise.expression));
        // A sort is a few natural lines, but a great many single steps.
        let shipped = shipped.filter(|drawn| drawn.lines(self.allowed.stride) <= MOST_STEPS_OTHERWISE);
        shipped.or_else(|| {
            let Catalogue { stack, .. } = self.catalogue;
            let packs = self.catalogue.all_packs().filter(|pack| pack.topics().any(|topic| topic == choice.topic));
            let pack = self.dice.pick(packs.filter(|pack| !pack.redeclares_a_type_of(stack)));
            let with_pack = pack.and_then(|pack| pack.on(stack));
            // The outlines know the functions of the shipped packs, and not those of a course's.
            let with_own_pack = with_pack.as_ref().filter(|_| pack.is_some_and(|pack| self.catalogue.is_own(pack)));
            if let Some(drawn) = with_own_pack.and_then(|stack| self.generate(stack, choice, true)) {
                return Some(drawn);
            }
            let mut stacks = with_pack.into_iter().chain([stack.clone(), Stack::standard()]);
            stacks.find_map(|stack| self.generate(&stack, choice, false))
        })
    }

    fn generate(&mut self, stack: &Stack, choice: &TopicChoice, needs_own_definition: bool) -> Option<Drawn> {
        let topic = Topic::from_name(&choice.topic)?;
        let mut request = Request::new(topic, choice.level);
        // An idea of level 3 is often about what outermost does not evaluate, or evaluates twice.
        let is_varied = choice.level == 2 && request.strategy == StrategyName::Outermost && self.dice.chance(25);
        let varied = is_varied.then_some(StrategyName::Innermost);
        request.strategy = self.strategy(choice.strategy.or(varied).into_iter().chain([request.strategy]));
        (request.mistake, request.needs_own_definition) = (choice.mistake.clone(), needs_own_definition);
        request.stride = self.allowed.stride;
        let write = |this: &mut Self| Some(stack.prelude().exercise(&request, this.dice.seed())?.expression);
        let written = self.unseen(write, |written| written)?;
        let read = stack.prelude().expression(&written).ok()?;
        // Where outermost stops early, as in `head` or `all`, going on regardless would teach the wrong picture.
        let steps = |strategy: StrategyName| read.summary(strategy.strategy(), MOST_STEPS_OTHERWISE).count;
        if is_varied && steps(StrategyName::Outermost) < steps(StrategyName::Innermost) {
            request.strategy = self.strategy(choice.strategy.into_iter().chain([StrategyName::Outermost]));
        }
        let strategy = self.suited(&read, &choice.topic, request.strategy);
        Drawn::new(stack.clone(), &read, &written, &choice.topic, choice.level, strategy)
    }

    /// An exercise of a pack, with its holes filled.
    fn fill(&mut self, pack: &Pack, entry: &PackEntry) -> Option<Drawn> {
        let strategy = self.strategy([entry.strategy]);
        // A course may have given one of the standard names another meaning.
        let stacks = [self.catalogue.stack.clone(), Stack::standard()];
        let drawn = stacks.iter().filter_map(|below| pack.on(below)).find_map(|stack| {
            (0..TRIES).find_map(|_| {
                let written = entry.template.fill(&mut self.dice);
                let read = stack.prelude().expression(&written).ok()?;
                let suited =
                    if entry.is_strategy_named { strategy } else { self.suited(&read, &entry.topic, strategy) };
                Drawn::new(stack.clone(), &read, &written, &entry.topic, entry.level, suited)
            })
        })?;
        Some(drawn)
            .filter(|drawn| strategy == entry.strategy || drawn.lines(self.allowed.stride) <= MOST_STEPS_OTHERWISE)
    }

    /// The exercises on the topic: those of the level, and unless it was asked for, then those of the nearest levels.
    fn entries(&self, packs: &'a [Pack], choice: &TopicChoice) -> Vec<(&'a Pack, &'a PackEntry)> {
        let all = packs.iter().flat_map(|pack| pack.entries().iter().map(move |entry| (pack, entry)));
        let fits = |entry: &PackEntry| {
            entry.topic == choice.topic && (self.wishes.level.is_none() || entry.level == choice.level)
        };
        let mut entries: Vec<_> = all.filter(|(_, entry)| entry.kind == KindName::Evaluate && fits(entry)).collect();
        entries.sort_by_key(|(_, entry)| (entry.level.abs_diff(choice.level), entry.level));
        entries
    }

    /// The strategy that was asked for, or else the first of `preferred` that is allowed, or else any that is.
    fn strategy(&self, preferred: impl IntoIterator<Item = StrategyName>) -> StrategyName {
        let allowed = self.allowed.strategies.as_deref().unwrap_or(StrategyName::ALL);
        let preferred = preferred.into_iter().find(|strategy| allowed.contains(strategy));
        self.wishes.strategy.or(preferred).or(allowed.first().copied()).unwrap_or(StrategyName::Outermost)
    }

    /// `strategy`, unless no one has asked for it, order is not the topic, and another suits the exercise better.
    fn suited(&self, exercise: &Expression, topic: &str, strategy: StrategyName) -> StrategyName {
        let is_settled = self.wishes.strategy.is_some() || topic == Topic::Laziness.name();
        if is_settled { strategy } else { self.allowed.strategy_for(exercise, strategy) }
    }

    /// One that is no repeat, and if possible not an earlier one with other numbers either.
    fn unseen<T>(&mut self, mut draw: impl FnMut(&mut Self) -> Option<T>, text_of: fn(&T) -> &String) -> Option<T> {
        let history = self.history.unwrap_or_default();
        let oldest_recent = history.len().saturating_sub(RECENT);
        let recent = history[oldest_recent..].iter().chain(&self.wishes.unlike).map(|past| &past.expression);
        let (shapes, mut second_best): (HashSet<String>, _) = (recent.map(|text| shape(text)).collect(), None);
        for _ in 0..TRIES_FOR_A_NEW_SHAPE {
            let Some(drawn) = draw(self) else { break };
            let text = text_of(&drawn);
            if !shapes.contains(&shape(text)) {
                return Some(drawn);
            } else if self.last_seen(text).is_none_or(|place| place < oldest_recent) {
                let is_better = second_best.is_none() || self.wishes.unlike.iter().all(|past| past.expression != *text);
                second_best = if is_better { Some(drawn) } else { second_best };
            }
        }
        second_best
    }

    fn last_seen(&self, expression: &str) -> Option<usize> {
        let bare = |text: &str| text.replace([' ', '(', ')'], "");
        let expression = bare(expression);
        self.history?.iter().rposition(|past| bare(&past.expression) == expression)
    }

    fn has_met(&self, entry: &PackEntry) -> bool {
        self.attempts_at(&entry.topic, entry.level).any(|past| entry.template.could_give(&past.expression))
    }

    fn attempts_at(&self, topic: &str, level: u8) -> impl Iterator<Item = &Past> {
        self.history.unwrap_or_default().iter().filter(move |past| past.is_on(topic) && past.level == Some(level))
    }
}

/// What two exercises share when they differ only in their values, or in the sums around a call.
pub fn shape(expression: &str) -> String {
    let unquoted: String = expression.split('"').step_by(2).collect();
    let has_name = unquoted.contains(char::is_alphabetic);
    let words =
        unquoted.split(|it: char| it.is_ascii_digit() || " ,()[]".contains(it) || has_name && "+-*".contains(it));
    words.map(|word| if word.starts_with(char::is_uppercase) { "C" } else { word }).collect()
}
