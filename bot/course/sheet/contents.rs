//! What a sheet sets. It holds a copy of all that it needs, so that no later upload changes it.

use std::collections::HashSet;

use serde::{Deserialize, Serialize};
use stepwise_engine::generate::Dice;
use stepwise_engine::{StrategyName, Stride};

use crate::course::ids::UserId;
use crate::course::materials::checked_pack;
use crate::course::spoilers::{bare, bare_parts};
use crate::course::{Assignment, Materials};
use crate::tutor::exercises::{Allowed, Catalogue, Drawn, Pack, Wishes, shape};
use crate::tutor::{Exercise, KindName, Layers, Reply, Script, Tutor, Words, say};

/// One message has room for a button for each.
pub const MOST_EXERCISES: usize = 20;
/// How often a topic is asked again when it gives an exercise that the mix has already.
const TRIES: usize = 8;
/// How many exercises are drawn for each place of a mix, for the students to get one of.
const VARIANTS: usize = 40;

/// This is stored, so fields are only ever added.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct SheetContents {
    pub stride: Stride,
    source: SheetSource,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
enum SheetSource {
    /// The seed is secret, so that no one can work out another's numbers.
    Pack { name: String, markdown: String, layers: Layers, strategies: Vec<StrategyName>, seed: u64 },
    /// The exercises themselves are kept, because a later release draws others from the same seed.
    Mix { places: Vec<Vec<Variant>>, layers: Vec<Layers>, seed: u64 },
}

/// One of the exercises that a place of a mix may hold. Those of one place share their topic, level and kind.
#[derive(Clone, Debug, Serialize, Deserialize)]
struct Variant {
    exercise: Exercise,
    strategy: StrategyName,
    /// Its place among the layers of the mix, which most variants share.
    layers: usize,
}

impl SheetContents {
    pub fn of_pack(file: (&str, &str), materials: Materials, seed: u64, words: &Words) -> Result<SheetContents, Reply> {
        checked_pack(file, &materials.stack(words)?, words)?;
        let (settings, layers) = (materials.course.settings(materials.channel), materials.layers());
        let (name, markdown) = (file.0.to_owned(), file.1.to_owned());
        let source = SheetSource::Pack { name, markdown, layers, strategies: settings.strategies, seed };
        Ok(SheetContents { stride: settings.stride, source })
    }

    /// So many different exercises, from each of `wishes` in turn, whether or not their topics are released.
    pub fn of_mix(
        wishes: &[Wishes],
        count: usize,
        materials: Materials,
        seed: u64,
        words: &Words,
    ) -> Result<SheetContents, Reply> {
        let (settings, catalogue) = (materials.course.settings(materials.channel), materials.catalogue(words)?);
        let (allowed, mut dice) = (Allowed { topics: None, ..settings.allowed() }, Dice::new(seed));
        let (mut places, mut layers, mut seen) = (vec![Vec::new(); count], Vec::new(), HashSet::new());
        // The places take turns, so that a topic with few exercises shares them out.
        for round in 0..VARIANTS {
            for (variants, wishes) in places.iter_mut().zip(wishes.iter().cycle()) {
                // A function to write or a claim has no numbers to vary, and another would be easier or harder.
                if variants.len() < round || round > 0 && matches!(wishes.kind, KindName::Write | KindName::Prove) {
                    continue;
                }
                let wishes = Wishes { strategy: settings.default_strategy, ..wishes.clone() };
                let mut draws = (0..TRIES).map(|_| catalogue.draw(&wishes, &allowed, dice.seed(), words));
                match draws.find(|drawn| drawn.as_ref().map_or(true, |it| seen.insert(it.exercise.expression.clone())))
                {
                    Some(Ok(drawn)) => variants.push(Variant::of(assignment(drawn), &mut layers)),
                    _ if round > 0 => {}
                    Some(Err(rejection)) => return Err(rejection.reply),
                    None => return Err(say!(words, "sheet-too-few", topic = wishes.topic.unwrap_or_default()).into()),
                }
            }
        }
        places.retain(|variants| !variants.is_empty());
        Ok(SheetContents { stride: settings.stride, source: SheetSource::Mix { places, layers, seed: dice.seed() } })
    }

    /// Whether one of these expressions is, or holds, an exercise that any student may have been given.
    pub fn is_anyones(&self, tutor: &Tutor, expressions: &[String]) -> bool {
        let asked = bare_parts(tutor, expressions);
        match &self.source {
            SheetSource::Mix { places, .. } => {
                places.iter().flatten().any(|it| asked.contains(&bare(&it.exercise.expression)))
            }
            SheetSource::Pack { name, markdown, .. } => {
                Pack::parse(name, markdown).is_ok_and(|pack| asked.iter().any(|text| pack.could_set(text)))
            }
        }
    }

    /// Whether the solution of `other`, in public, would be that of an exercise here.
    pub fn is_given_away_by(&self, other: &Assignment) -> bool {
        let Ok(stack) = other.layers.compile() else { return false };
        let (tutor, expressions) =
            (Tutor::new(stack, Script::builtin().words("en")), [other.exercise.expression.clone()]);
        // An exercise without holes is the same for everyone, so one student's find it in any notation.
        let sample = || self.assignments(UserId(0), tutor.words()).unwrap_or_default();
        self.is_anyones(&tutor, &expressions) || sample().iter().any(|own| own.is_met_in(&tutor, &expressions))
    }

    /// One student's exercises, which are the same every time.
    pub fn assignments(&self, student: UserId, words: &Words) -> Result<Vec<Assignment>, Reply> {
        match &self.source {
            SheetSource::Mix { places, layers, seed } => {
                let (mut dice, mut shapes) = (Dice::new(seed ^ student.0), HashSet::new());
                let own = places.iter().filter_map(|variants| {
                    // Where there is a choice, no one gets the same exercise twice with other numbers.
                    let new = dice.pick(variants.iter().filter(|it| !shapes.contains(&shape(&it.exercise.expression))));
                    let Variant { exercise, strategy, layers: place } = new.or(variants.first())?.clone();
                    shapes.insert(shape(&exercise.expression));
                    Some(Assignment { exercise, strategy, layers: layers.get(place)?.clone() })
                });
                Ok(own.collect())
            }
            SheetSource::Pack { name, markdown, layers, strategies, seed } => {
                let stack = layers.compile().map_err(|error| error.rejection(words).reply)?;
                let pack = Pack::parse(name, markdown).map_err(|errors| errors.reply(words))?;
                let allowed = Allowed { topics: None, strategies: Some(strategies.clone()), stride: self.stride };
                let seed = Dice::new(seed ^ student.0).seed();
                let drawn = Catalogue::new(stack, vec![pack]).own_exercises(&allowed, seed, words);
                Ok(drawn.map_err(|rejection| rejection.reply)?.into_iter().map(assignment).collect())
            }
        }
    }
}

impl Variant {
    fn of(Assignment { exercise, strategy, layers }: Assignment, known: &mut Vec<Layers>) -> Variant {
        let place = known.iter().position(|it| *it == layers).unwrap_or_else(|| {
            known.push(layers);
            known.len() - 1
        });
        Variant { exercise, strategy, layers: place }
    }
}

/// It has no code, which is an invitation to open it elsewhere.
fn assignment(drawn: Drawn) -> Assignment {
    let exercise = Exercise { code: None, ..drawn.exercise };
    Assignment { exercise, strategy: drawn.strategy, layers: drawn.stack.layers() }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::course::{Course, Uploads};
    use crate::tutor::Stack;

    #[test]
    fn each_student_has_their_own_numbers_also_after_storing() {
        let (course, uploads, words) = (Course::default(), Uploads::default(), Words::english());
        let materials = Materials { course: &course, uploads: &uploads, channel: None };
        let pack = "# Week\n## Exercises\n1. `{{1..999}} + {{1..999}}` (arithmetic, level 1)\n";
        let contents = SheetContents::of_pack(("Week.md", pack), materials, 7, &words).unwrap();
        let stored: SheetContents = serde_json::from_str(&serde_json::to_string(&contents).unwrap()).unwrap();
        let of_all = |contents: &SheetContents| -> Vec<String> {
            (0..30)
                .map(|student| contents.assignments(UserId(student), &words).unwrap().remove(0).exercise.expression)
                .collect()
        };
        assert_eq!(of_all(&contents), of_all(&stored));
        assert_eq!(of_all(&contents).into_iter().collect::<BTreeSet<_>>().len(), 30);
    }

    #[test]
    fn each_student_has_their_own_mix_with_the_same_topic_and_level_in_each_place() {
        let (course, uploads, words) = (Course::default(), Uploads::default(), Words::english());
        let materials = Materials { course: &course, uploads: &uploads, channel: None };
        let wishes =
            ["folds", "recursion"].map(|it| Wishes { topic: Some(it.into()), level: Some(1), ..Wishes::default() });
        let contents = SheetContents::of_mix(&wishes, 4, materials, 7, &words).unwrap();
        let stored: SheetContents = serde_json::from_str(&serde_json::to_string(&contents).unwrap()).unwrap();
        let (tutor, mut sheets) = (Tutor::new(Stack::standard(), words.clone()), BTreeSet::new());
        for student in 0..100 {
            let own = contents.assignments(UserId(student), &words).unwrap();
            assert_eq!(own, stored.assignments(UserId(student), &words).unwrap());
            let labels = own.iter().map(|it| (it.exercise.topic.as_deref().unwrap(), it.exercise.level.unwrap()));
            assert_eq!(labels.collect::<Vec<_>>(), [("folds", 1), ("recursion", 1)].repeat(2));
            let texts: Vec<String> = own.into_iter().map(|it| it.exercise.expression).collect();
            assert_eq!(texts.iter().map(|it| shape(it)).collect::<BTreeSet<_>>().len(), 4);
            assert!(stored.is_anyones(&tutor, &texts[..1]));
            sheets.insert(texts);
        }
        assert_eq!(sheets.len(), 100);
    }

    #[test]
    fn any_filling_of_the_holes_is_someones_exercise_and_other_numbers_are_not() {
        let (course, uploads, words) = (Course::default(), Uploads::default(), Words::english());
        let materials = Materials { course: &course, uploads: &uploads, channel: None };
        let pack = "# Week\n## Exercises\n1. `{{foldr | foldl}} (-) {{-3..12}} {{2 of 1..9}}` (folds)\n\
                    2. `{{1..9}} + {{1..9}}` (arithmetic)\n";
        let contents = SheetContents::of_pack(("Week.md", pack), materials, 7, &words).unwrap();
        let tutor = Tutor::new(Stack::standard(), words.clone());
        for (asked, is_guarded) in [
            ("foldr (-) 12 [5,2]", true),
            ("foldl (-) (-3) [ 9, 1 ]", true),
            ("(0, id (foldr (-) 0 [5,2]))", true),
            ("1 + 2", true),
            ("foldr (-) 13 [5,2]", false),
            ("foldr (-) 0 [5,20]", false),
            ("foldr (-) 0 [5,2,1]", false),
            ("foldr (+) 0 [5,2]", false),
            ("negate (1 + 2)", false),
        ] {
            assert_eq!(contents.is_anyones(&tutor, &[asked.to_owned()]), is_guarded, "{asked}");
        }
    }
}
