//! Finds a question with lettered answers: in the course's packs, or else made from a generated expression.

use stepwise_engine::StrategyName;
use stepwise_engine::generate::{Dice, Topic};

use super::drawing::OWN_SHARE;
use super::pack::{PackEntry, Template};
use super::{Allowed, Catalogue, Drawn, Pack, Past, Wishes};
use crate::tutor::quiz::QuestionForm;
use crate::tutor::{Exercise, KindName, Rejection, Stack, Tutor, Words, say};

/// How many expressions are tried. In the last quarter, a repeat will do.
const TRIES: usize = 40;

/// The topics whose expressions often give a structure, so that there is somewhere to stop short of the value.
const WITH_STRUCTURES: [Topic; 6] =
    [Topic::Lists, Topic::Recursion, Topic::HigherOrder, Topic::Comprehensions, Topic::DataTypes, Topic::Laziness];

/// Expressions that may or may not end, by level. Look-alikes have different answers, which the engine decides.
const ENDINGS: [&[&str]; 3] = [
    &[
        "{{head | length | null}} ({{repeat | replicate 3}} {{2..9}})",
        "{{take | drop}} {{1..3}} ({{repeat | replicate 4}} {{2..9}})",
        "{{fst | snd}} ({{2..9}}, length ({{repeat | replicate 2}} {{2..9}}))",
        "const {{2..9}} (length ({{repeat | replicate 2}} {{2..9}}))",
        "{{head | length | sum | take 2 | drop 2}} [{{1..5}}{{.. | ..7}}]",
    ],
    &[
        "{{take 2 | length | head}} (map (* {{2..4}}) ({{repeat | replicate 3}} {{2..9}}))",
        "{{any | all}} {{even | odd}} ({{repeat | replicate 2}} {{2..9}})",
        "zip {{2 of 1..9}} ({{repeat | replicate 3}} {{2..9}})",
        "{{takeWhile | dropWhile}} (< 5) ({{1..4}} : repeat {{2..9}})",
        "if {{2..9}} > 5 then {{2..9}} else length (repeat {{2..9}})",
        "{{take 2 | head | sum | last}} (iterate (* {{2..3}}) {{1..5}})",
        "head ({{reverse | tail}} [{{1..5}}{{.. | ..7}}])",
        "{{takeWhile | filter}} (< {{4..6}}) [{{1..2}}{{.. | ..9}}]",
    ],
    &[
        "head (filter {{even | odd}} ({{2..9}} : repeat {{2..9}}))",
        "take {{2..4}} (filter (< {{3..5}}) [1..])",
        "{{any | all}} {{even | odd}} [{{1..2}},{{3..4}}..]",
        "foldr (\\x r -> {{x | x + r | r}}) 0 ({{repeat | replicate 2}} {{2..9}})",
        "(\\x y -> if x > 5 then x else y) {{2..9}} (length ({{repeat | replicate 2}} {{2..9}}))",
        "length [{{2..9}}, length ({{repeat | replicate 2}} {{2..9}})]",
        "{{foldr | foldl}} (\\x y -> x) 0 [{{1..5}}{{.. | ..7}}]",
        "length (zip [{{1..5}}..] {{\"ab\" | [0..] | (repeat 0)}})",
        "let up n = n : up (n + {{1..3}}) in {{head | length | take 2 | drop 2}} (up {{1..9}})",
        "elem {{2..4}} ({{2 of 1..5}} ++ repeat {{2..5}})",
        "let f n = if n == 0 then 0 else f ({{n | n - 1 | n `div` 2}}) in const {{2..9}} (f {{1..3}})",
        "let f n = if n == 0 then {{2..9}} else f ({{n | n - 1 | n `div` 2}}) in f {{1..3}}",
    ],
];

impl Catalogue {
    pub(super) fn next_quiz(
        &self,
        wishes: &Wishes,
        allowed: &Allowed,
        topics: &[String],
        history: Option<&[Past]>,
        dice: &mut Dice,
        words: &Words,
    ) -> Result<Drawn, Rejection> {
        let entries = self.packs.iter().flat_map(|pack| pack.entries().iter().map(move |entry| (pack, entry)));
        let entries: Vec<_> = entries
            .filter(|(_, it)| it.kind == wishes.kind && topics.contains(&it.topic))
            .filter(|(_, it)| wishes.level.is_none_or(|level| level == it.level))
            .collect();
        // A student goes through the packs in order. A draw for no one in particular must not always give the first.
        let is_unmet =
            |it: &PackEntry, history: &[Past]| !history.iter().any(|past| it.template.could_give(&past.expression));
        let due: Vec<_> = match history {
            Some(history) => entries.iter().copied().filter(|(_, it)| is_unmet(it, history)).collect(),
            None => dice.pick(entries.iter().copied()).filter(|_| dice.chance(OWN_SHARE)).into_iter().collect(),
        };
        let history = history.unwrap_or_default();
        let from_pack = |(pack, entry): (&Pack, &PackEntry), dice: &mut Dice| {
            let exercise = labelled(entry.template.fill(dice), &entry.topic, entry.level);
            posed(wishes.kind, exercise, entry.strategy, pack.on(&self.stack)?, words)
        };
        if let Some(drawn) = due.into_iter().find_map(|entry| from_pack(entry, dice)) {
            return Ok(drawn);
        }
        let suits = |topic: &&String| match (wishes.kind, Topic::from_name(topic)) {
            (_, None) => false,
            (KindName::Quiz(QuestionForm::Ends), Some(topic)) => topic == Topic::Laziness,
            (KindName::Quiz(QuestionForm::Whnf), Some(topic)) => WITH_STRUCTURES.contains(&topic),
            _ => true,
        };
        let is_new = |drawn: &Drawn| history.iter().all(|past| past.expression != drawn.exercise.expression);
        let generated = (0..TRIES).find_map(|round| {
            let topic = dice.pick(topics.iter().filter(suits))?;
            let drawn = self.generated_quiz(wishes, allowed, topic, dice, words)?;
            (is_new(&drawn) || round >= TRIES * 3 / 4).then_some(drawn)
        });
        let found = generated.or_else(|| from_pack(dice.pick(entries)?, dice));
        let none = || words.say(&format!("quiz-none-{}", wishes.kind.name()), &[]).then(say!(words, "quiz-try-other"));
        found.ok_or_else(|| Rejection::new("no_exercise", none()))
    }

    fn generated_quiz(
        &self,
        wishes: &Wishes,
        allowed: &Allowed,
        topic: &str,
        dice: &mut Dice,
        words: &Words,
    ) -> Option<Drawn> {
        if wishes.kind == KindName::Quiz(QuestionForm::Ends) {
            let level = wishes.level.or_else(|| dice.pick(1..=3))?.clamp(1, 3);
            let written = Template::parse(dice.pick(ENDINGS[usize::from(level - 1)])?).ok()?.fill(dice);
            return posed(
                wishes.kind,
                labelled(written, topic, level),
                StrategyName::Outermost,
                Stack::standard(),
                words,
            );
        }
        let evaluation =
            Wishes { kind: KindName::Evaluate, topic: Some(topic.to_owned()), task: None, ..wishes.clone() };
        let drawn = self.draw(&evaluation, allowed, dice.seed(), words).ok()?;
        posed(wishes.kind, drawn.exercise, drawn.strategy, drawn.stack, words)
    }
}

pub(super) fn labelled(expression: String, topic: &str, level: u8) -> Exercise {
    Exercise { expression, topic: Some(topic.to_owned()), level: Some(level), ..Exercise::default() }
}

pub(super) fn posed(
    kind: KindName,
    exercise: Exercise,
    strategy: StrategyName,
    stack: Stack,
    words: &Words,
) -> Option<Drawn> {
    let definitions = stack.prelude().expression(&exercise.expression).ok()?.own_source();
    let exercise = Tutor::new(stack.clone(), words.clone()).pose(kind, exercise, strategy).ok()?;
    Some(Drawn { exercise, strategy, steps: 0, stack, definitions })
}
