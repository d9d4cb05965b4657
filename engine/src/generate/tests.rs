use std::collections::BTreeSet;

use once_cell::sync::Lazy;

use super::review::DraftFlaw;
use super::*;
use crate::{Evaluation, Outcome, Stride};

const LECTURES: [&str; 3] =
    [include_str!("lectures/Week2.hs"), include_str!("lectures/Week4.hs"), include_str!("lectures/Week6.hs")];

static STANDARD: Lazy<Prelude> =
    Lazy::new(|| Prelude::primitives().with_layer(include_str!("../../../preludes/standard.hs")).unwrap().0);

fn lecture(index: usize) -> Prelude {
    STANDARD.with_layer(LECTURES[index]).unwrap().0
}

fn review(topic: Topic, level: u8, featured: &str, draft: &str) -> Option<DraftFlaw> {
    let repertoire = Repertoire::of(&STANDARD, topic);
    let featured = repertoire.functions.iter().find(|function| function.head().name == featured);
    Review { prelude: &STANDARD, request: &Request::new(topic, level), featured, is_modest: false }.pass(draft).err()
}

fn own_exercises(prelude: &Prelude, topic: Topic, seeds: u64) -> Vec<String> {
    let request = |seed| Request { needs_own_definition: true, ..Request::new(topic, 1 + (seed % 3) as u8) };
    (0..seeds).filter_map(|seed| Some(prelude.exercise(&request(seed), seed)?.expression)).collect()
}

#[test]
fn the_standard_prelude_alone_has_an_exercise_for_every_topic_level_and_strategy() {
    for (seed, &topic) in (0..).zip(Topic::ALL) {
        for (level, &strategy) in (1..=3).flat_map(|level| StrategyName::ALL.iter().map(move |it| (level, it))) {
            let request = Request { strategy, ..Request::new(topic, level) };
            let exercise = STANDARD.exercise(&request, seed).unwrap_or_else(|| panic!("nothing for {request:?}"));
            let trace = STANDARD.expression(&exercise.expression).unwrap().trace(strategy.strategy(), 25);
            assert!(matches!(trace.outcome, Outcome::Value(Some(_))) && trace.count >= 2, "{exercise:?}");
            assert_eq!(trace.count, exercise.steps, "{exercise:?}");
        }
    }
}

#[test]
fn a_seed_decides_the_exercise() {
    let draw = |seed| STANDARD.exercise(&Request::new(Topic::Lists, 2), seed);
    assert_eq!(draw(7), draw(7));
    assert_ne!(draw(7), draw(8));
}

#[test]
fn the_dice_follow_the_chacha8_stream() {
    // The first eight bytes of the published test vector for a key and nonce of zeros.
    assert_eq!(Dice::new(0).seed().to_le_bytes(), [0x3e, 0x00, 0xef, 0x2f, 0x89, 0x5f, 0x40, 0xd6]);
    let mut dice = Dice::new(1);
    assert_eq!((0..200).map(|_| dice.within(-1..=2)).collect::<BTreeSet<_>>(), [-1, 0, 1, 2].into());
    assert_eq!((dice.weighted([(0, 'a'), (1, 'b'), (0, 'c')]), dice.weighted([(0, 'a')])), (Some('b'), None));
}

#[test]
fn a_silly_draft_is_turned_down_for_what_makes_it_silly() {
    use {DraftFlaw::*, Topic::*};
    let cases = [
        (Lambdas, 1, "", "id (id 3)", Some(Padded)),
        (Lambdas, 1, "", "(\\x -> x * 1 + 2) 3", Some(Padded)),
        (Lambdas, 1, "", "(\\x y -> x + 1) 3 (2 * 4)", Some(DeadOperand)),
        (Arithmetic, 1, "", "2 + 3 * 4", None),
        (Arithmetic, 1, "", "(2 + 3) * 4", Some(OffTopic)),
        (Arithmetic, 1, "", "2 + 7 - 3", Some(ForgivesSlip)),
        (Arithmetic, 1, "", "9 * 8 + 30", Some(HardNumbers)),
        (Arithmetic, 1, "", "9 + 3 `div` 4", Some(HardNumbers)),
        (Arithmetic, 1, "", "2 * 3 + 2 * 3", Some(Repetitive)),
        (Arithmetic, 1, "", "7 + 5 * (3 - 3)", Some(Padded)),
        (Lists, 1, "take", "take 2 [4,1,3]", None),
        (Lists, 1, "take", "take 3 [4,1]", Some(Padded)),
        (Lists, 1, "drop", "drop 2 [4,1]", Some(Hollow)),
        (Lists, 1, "head", "head [4,1]", Some(TooShort)),
        (Lists, 1, "length", "length [1..]", Some(TooLong)),
        (Lists, 1, "head", "head 3 4 True && 1", Some(IllTyped)),
        (Guards, 1, "", "if 2 + 3 > 4 then 2 * 3 else 9 - 2", None),
        (Guards, 1, "", "if True then 2 * 3 else 9 - 3", Some(ForgivesSlip)),
        (HigherOrder, 1, "filter", "filter even [2,4,6]", Some(Padded)),
        (HigherOrder, 2, "map", "length (map (* 2) [5,1,3])", Some(Padded)),
        (Folds, 1, "foldr", "foldr (-) 0 [5,2]", None),
        (Folds, 1, "foldr", "foldr (+) 0 [5,2]", Some(ForgivesSlip)),
        (Comprehensions, 1, "", "[x + 1 | x <- [2,5], even x]", None),
        (Comprehensions, 1, "", "[x + 1 | x <- [2,4], even x]", Some(OffTopic)),
        (Laziness, 1, "", "(\\x -> x * x) (1 + 2)", None),
        (Laziness, 1, "", "(\\x -> x * 4) (1 + 2)", Some(OffTopic)),
        (Laziness, 1, "head", "head (map (* 2) [3..])", None),
    ];
    for (topic, level, featured, draft, flaw) in cases {
        assert_eq!(review(topic, level, featured, draft), flaw, "{draft}");
    }
}

#[test]
fn a_definition_is_sorted_into_topics_by_its_shape() {
    let expected = [
        (0, "triple", "arithmetic"),
        (0, "grade", "guards"),
        (0, "isLeap", "guards"),
        (0, "factorial", "recursion"),
        (0, "isOdd", "recursion"),
        (0, "digitSum", "recursion guards"),
        (1, "isort", "lists recursion"),
        (1, "countIf", "higher-order"),
        (1, "reduce", "folds"),
        (1, "length", "folds"),
        (1, "average", "folds"),
        (1, "qsort", "comprehensions"),
        (2, "height", "data-types"),
    ];
    for (index, name, topics) in expected {
        let prelude = lecture(index);
        let teaches = |topic: &&Topic| {
            let functions = Repertoire::of(&prelude, **topic).functions;
            **topic != Topic::Laziness && functions.iter().any(|it| it.head().name == name && it.teaches(**topic))
        };
        let found: Vec<&str> = Topic::ALL.iter().filter(teaches).map(|topic| topic.name()).collect();
        assert_eq!(found.join(" "), topics, "{name}");
    }
}

#[test]
fn a_lectures_own_functions_and_data_types_get_exercises() {
    let wanted = [
        (0, Topic::Guards, "grade isLeap absolute xor"),
        (0, Topic::Recursion, "digitSum factorial isEven shout"),
        (1, Topic::Lists, "insert isort compress pairs"),
        (1, Topic::Folds, "reduce length average"),
        (1, Topic::HigherOrder, "subs"),
        (2, Topic::DataTypes, "plus next birthday len mapTree foldTree height"),
    ];
    for (index, topic, names) in wanted {
        let exercises = own_exercises(&lecture(index), topic, 90).join("\n");
        names.split(' ').for_each(|name| assert!(exercises.contains(name), "no {name} in\n{exercises}"));
    }
    assert_eq!(own_exercises(&lecture(2), Topic::Arithmetic, 3), [""; 0]);
    assert_eq!(own_exercises(&STANDARD, Topic::Folds, 3), [""; 0]);
}

#[test]
fn a_type_that_does_not_derive_show_gets_exercises() {
    let (prelude, _) = STANDARD.with_layer("data N = Z | S N\nadd Z n = n\nadd (S m) n = S (add m n)").unwrap();
    let text = own_exercises(&prelude, Topic::DataTypes, 1).remove(0);
    assert!(prelude.expression(&text).unwrap().own_source().contains("deriving (Show)"));
}

#[test]
fn an_expressions_own_source_imports_what_ghc_would_ask_for() {
    let source = "import Prelude hiding (map)\nimport qualified Prelude\nimport qualified Data.List as L\n\
        map f = Prelude.map f . L.sort . nub . (\\\\ \"a\")";
    let text = "map toUpper \"ba\"";
    let own = STANDARD.with_layer(source).unwrap().0.expression(text).unwrap().own_source();
    let imports: Vec<&str> = own.lines().filter_map(|line| line.strip_prefix("import ")).collect();
    let plain = ["Data.Char (toUpper)", "Data.List ((\\\\), nub, sort)", "Prelude hiding (map)"];
    assert_eq!(imports, [&plain[..], &["qualified Data.List as L", "qualified Prelude"]].concat());
    assert!(STANDARD.with_layer(&own).unwrap().0.expression(text).is_ok());
    let own = lecture(1).expression("subs [1]").unwrap().own_source();
    assert!(own.starts_with("import Prelude\nimport qualified Prelude\n"), "{own}");
}

#[test]
fn an_exercise_uses_nothing_from_a_later_topic() {
    let prelude = lecture(1);
    for seed in 0..40 {
        let exercise = prelude.exercise(&Request::new(Topic::Lists, 1 + (seed % 3) as u8), seed).unwrap();
        let definitions = prelude.expression(&exercise.expression).unwrap().definitions();
        let is_later = |name: &str| ["foldr", "foldl", "map", "filter", "qsort", "Maybe"].contains(&name);
        assert!(!definitions.iter().any(|entry| is_later(&entry.name)), "{exercise:?}");
    }
}

#[test]
fn an_exercise_that_aims_at_a_slip_gives_the_chance_to_make_it() {
    let request = Request { mistake: Some("div_for_mod".into()), ..Request::new(Topic::Arithmetic, 2) };
    for seed in 0..10 {
        let expression = STANDARD.exercise(&request, seed).unwrap().expression;
        assert!(expression.contains("`div`") || expression.contains("`mod`"), "{expression}");
    }
}

#[test]
fn an_expressions_own_source_is_all_that_it_needs() {
    for (index, topic) in [(0, Topic::Recursion), (1, Topic::Folds), (1, Topic::Comprehensions), (2, Topic::DataTypes)]
    {
        let prelude = lecture(index);
        for text in own_exercises(&prelude, topic, 18) {
            let expression = prelude.expression(&text).unwrap();
            let source = expression.own_source();
            let (alone, loaded) = STANDARD.with_layer(&source).unwrap_or_else(|it| panic!("{it:?} in\n{source}"));
            let lines = |it: &crate::Expression| Evaluation::new(it, StrategyName::Outermost).summary(200).outcome;
            assert_eq!((lines(&alone.expression(&text).unwrap()), loaded.skipped.len()), (lines(&expression), 0));
        }
    }
    let source = lecture(2).expression("len (age (Person \"a\" 1) :> Nil)").unwrap().own_source();
    assert!(source.contains("infixr 5 :>") && !source.contains("Name") && !source.contains("Tree"), "{source}");
    assert_eq!(STANDARD.expression("sum [1]").unwrap().own_source(), "");
}

#[test]
fn the_judge_accepts_the_solutions_of_exercises_on_lectures() {
    for (index, seed) in (0..3).flat_map(|index| (0..20).map(move |seed| (index, seed))) {
        let (prelude, topic) = (lecture(index), Topic::ALL[seed % 10]);
        let request = Request::new(topic, 1 + (seed % 3) as u8);
        let exercise = prelude.exercise(&request, seed as u64).unwrap_or_else(|| panic!("nothing for {request:?}"));
        let mut evaluation = Evaluation::new(&prelude.expression(&exercise.expression).unwrap(), request.strategy);
        while let Some((step, next)) = evaluation.step() {
            let verdict = evaluation.judge(&step.expression, Stride::One).verdict;
            assert!(verdict.is_accepted(), "{verdict:?} for {} after {evaluation:?}", step.expression);
            evaluation = next;
        }
    }
}

#[test]
fn sorts_make_exercises_of_a_few_natural_lines() {
    const SORTS: [(&str, &str, Topic); 3] = [
        (
            "qsort",
            "qsort [] = []\nqsort (x:xs) = qsort [a | a <- xs, a <= x] ++ [x] ++ qsort [b | b <- xs, b > x]",
            Topic::Comprehensions,
        ),
        ("isort", "isort [] = []\nisort (x:xs) = insert x (isort xs)", Topic::Recursion),
        (
            "msort",
            "merge [] ys = ys\nmerge xs [] = xs\n\
             merge (x:xs) (y:ys) | x <= y = x : merge xs (y:ys) | otherwise = y : merge (x:xs) ys\n\
             msort [] = []\nmsort [x] = [x]\n\
             msort xs = merge (msort ys) (msort zs) where (ys, zs) = splitAt (length xs `div` 2) xs",
            Topic::Recursion,
        ),
    ];
    let standard = Prelude::primitives().with_trusted_layer(include_str!("../../../preludes/standard.hs")).0;
    for (name, source, topic) in SORTS {
        let prelude = standard.with_layer(source).unwrap().0;
        let request = Request { needs_own_definition: true, stride: crate::Stride::Natural, ..Request::new(topic, 2) };
        let mut exercises = (0..8).filter_map(|seed| prelude.exercise(&request, seed));
        let exercise =
            exercises.find(|it| it.expression.contains(name)).unwrap_or_else(|| panic!("no exercise on {name}"));
        let start = crate::Evaluation::new(&prelude.expression(&exercise.expression).unwrap(), request.strategy);
        assert!(start.lines_left(request.stride, 200).is_some_and(|lines| lines <= 9), "{exercise:?}");
    }
}

#[test]
fn every_level_keeps_to_its_natural_lines() {
    for (seed, &topic) in (0..).zip(Topic::ALL) {
        for (level, lines) in [(1, 2..=6), (2, 3..=8), (3, 3..=9)] {
            let request = Request { stride: Stride::Natural, ..Request::new(topic, level) };
            let text = STANDARD.exercise(&request, seed).unwrap_or_else(|| panic!("none for {request:?}")).expression;
            let start = Evaluation::new(&STANDARD.expression(&text).unwrap(), request.strategy);
            assert!(lines.contains(&start.lines_left(Stride::Natural, 200).unwrap()), "{text}");
        }
    }
}

#[test]
fn no_seed_misses_the_one_outline_that_the_standard_prelude_can_use() {
    for (topic, level) in [(Topic::Classes, 1), (Topic::Recursion, 3)] {
        for seed in 0..300 {
            assert!(STANDARD.exercise(&Request::new(topic, level), seed).is_some(), "{topic:?} with {seed}");
        }
    }
}

#[test]
fn every_outline_makes_exercises_with_the_shipped_pack_of_its_topic() {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../exercises")).unwrap();
    let packs: BTreeSet<_> = folder.map(|file| file.unwrap().path()).collect();
    let mut useless = Vec::new();
    for (&topic, pack) in Topic::ALL.iter().zip(packs) {
        let pack = std::fs::read_to_string(pack).unwrap();
        let definitions = pack.split_once("```haskell\n").and_then(|(_, rest)| rest.split("```").next());
        let prelude = STANDARD.with_layer(definitions.unwrap_or_default()).unwrap().0;
        let (repertoire, mut dice) = (Repertoire::of(&prelude, topic), Dice::new(1));
        for (level, outline) in (1..=3).flat_map(|level| write::outlines(topic, level, true).map(move |it| (level, it)))
        {
            let request = Request { stride: Stride::Natural, ..Request::new(topic, level) };
            let review = Review { prelude: &prelude, request: &request, featured: None, is_modest: false };
            let mut fill = || DraftWriter::new(&repertoire, &request, &mut dice, false).draft(Plan::Outline(outline));
            let mut ideas = (0..DRAFTS).filter_map(|_| fill()).map(|draft| topic.idea_of(&draft.to_string()));
            assert!(ideas.all(|idea| idea.is_some() == (level == 3)), "{outline}");
            let mut flaws = (0..DRAFTS)
                .map(|_| fill().map_or(Some(DraftFlaw::OffTopic), |it| review.pass_outlined(&it.to_string()).err()));
            let mut last = None;
            if flaws.all(|flaw| flaw.inspect(|flaw| last = Some(*flaw)).is_some()) {
                useless.push(format!("{outline}: {last:?}"));
            }
        }
        assert!(write::outlines(topic, 3, false).count() >= 4, "{topic:?}");
    }
    assert!(useless.is_empty(), "{}", useless.join("\n"));
}

#[test]
fn a_lectures_function_is_set_at_level_3_only_if_it_holds_an_idea() {
    let source = "plain [] = 0\nplain (x:xs) = x + 2 * plain xs\n\
                  keep [] = []\nkeep (x:xs) = 2 * x : skip xs\nskip [] = []\nskip (x:xs) = x + 1 : keep xs";
    let prelude = STANDARD.with_layer(source).unwrap().0;
    let request = Request { needs_own_definition: true, ..Request::new(Topic::Recursion, 3) };
    for seed in 0..10 {
        let text = prelude.exercise(&request, seed).unwrap().expression;
        assert!(text.starts_with("keep") || text.starts_with("skip"), "{text}");
    }
}

#[test]
fn a_main_function_is_set_more_often_than_its_helper() {
    let (prelude, _) = STANDARD.with_layer("helper x = x * 2 + 1\nwhole x = helper x - 3").unwrap();
    let request = Request { needs_own_definition: true, ..Request::new(Topic::Arithmetic, 2) };
    let drawn: Vec<String> = (0..60).map(|seed| prelude.exercise(&request, seed).unwrap().expression).collect();
    let on_main = drawn.iter().filter(|text| text.contains("whole")).count();
    assert!(on_main >= 40, "{on_main} of 60");
}
