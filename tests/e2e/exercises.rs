//! `stepwise exercise`, `stepwise pack`, and practice that follows the student's record.
#![allow(clippy::unwrap_used, reason = "a failure here is a failed test")]

use std::collections::BTreeSet;

use once_cell::sync::Lazy;
use serde::Deserialize;
use stepwise_engine::{Evaluation, Expression, Outcome, Prelude, StrategyName, Stride};

use crate::terminal::{Output, Terminal};

const LECTURE: &str = "triple :: Int -> Int\ntriple x = 3 * x\n";
const PACK: &str = "# Week 1\n\nAdd first.\n\n## Exercises\n\n1. `({{2..3}} + 4) * 5` (warm-up, level 1, innermost)\n";

/// One line of `stepwise exercise --json`.
#[derive(Debug, Deserialize, PartialEq)]
#[serde(deny_unknown_fields)]
pub struct Listed {
    pub code: String,
    pub expression: String,
    pub topic: String,
    pub level: u8,
    pub strategy: StrategyName,
    pub steps: usize,
    pub definitions: String,
}

pub static THOUSAND: Lazy<Vec<Listed>> = Lazy::new(|| listed(&Terminal::new(), &["--seed", "1", "--count", "1000"]));

static STANDARD: Lazy<Prelude> =
    Lazy::new(|| Prelude::primitives().with_layer(include_str!("../../preludes/standard.hs")).unwrap().0);

impl Listed {
    pub fn read(&self) -> Expression {
        STANDARD.with_layer(&self.definitions).unwrap().0.expression(&self.expression).unwrap()
    }

    fn solution(&self) -> String {
        let steps = self.read().trace(self.strategy.strategy(), self.steps).steps;
        steps.into_iter().map(|step| step.expression + "\n").collect()
    }
}

pub fn listed(terminal: &Terminal, arguments: &[&str]) -> Vec<Listed> {
    let output = terminal.run(&[&["exercise", "--json"], arguments].concat());
    assert_eq!(output.status, 0, "{}", output.stderr);
    output.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// The exercise that an opening message sets, by its code.
fn set_in(output: &Output) -> Listed {
    let code = output.stdout.split('`').find(|part| part.starts_with("sw1-")).unwrap_or_else(|| panic!("{output:?}"));
    listed(&Terminal::new(), &[code]).remove(0)
}

#[test]
fn a_thousand_seeded_exercises_are_varied_and_have_short_codes() {
    let distinct: BTreeSet<&str> = THOUSAND.iter().map(|it| it.expression.as_str()).collect();
    assert!(THOUSAND.len() == 1000 && distinct.len() >= 900, "{} are distinct", distinct.len());
    assert_eq!(THOUSAND.iter().map(|it| (&it.topic, it.level)).collect::<BTreeSet<_>>().len(), 39);

    // The compression of a code is frozen, and knows only the words of the first ten topics and two levels.
    for (is_late, most) in [(false, [20, 30]), (true, [60, 80])] {
        let late = |it: &Listed| it.level == 3 || ["classes", "functors", "monads"].contains(&it.topic.as_str());
        let chosen = THOUSAND.iter().filter(|it| late(it) == is_late);
        let mut lengths: Vec<usize> = chosen.map(|it| it.code.len()).collect();
        lengths.sort_unstable();
        let found = [lengths[lengths.len() / 2], lengths[lengths.len() * 9 / 10]];
        assert!(found[0] <= most[0] && found[1] <= most[1], "the median, and nine in ten: {found:?}");
    }
}

#[test]
fn a_thousand_seeded_exercises_keep_to_the_bounds() {
    for exercise in THOUSAND.iter() {
        let expression = exercise.read();
        let is_sort = exercise.expression.contains("sort ") && !exercise.definitions.is_empty();
        let trace = expression.trace(exercise.strategy.strategy(), if is_sort { 200 } else { 25 });
        assert!(matches!(trace.outcome, Outcome::Value(Some(_))), "{exercise:?}");
        assert!(trace.count == exercise.steps && trace.count >= 2, "{exercise:?}");
        let next = |evaluation: &Evaluation| match is_sort {
            true => evaluation.suggestion(Stride::Natural).map(|suggestion| suggestion.next),
            false => evaluation.step().map(|(_, next)| next),
        };
        let shown = std::iter::successors(Some(Evaluation::new(&expression, exercise.strategy)), next);
        let lines: Vec<String> = shown.map(|evaluation| evaluation.text()).collect();
        assert!(lines.len() <= 26, "{exercise:?}");
        for line in lines.iter().chain([&exercise.expression]) {
            assert!(line.len() <= if exercise.level == 1 { 60 } else { 100 }, "{line} in {exercise:?}");
            let mut numbers = line.split(|it: char| !it.is_ascii_digit()).filter_map(|it| it.parse::<u128>().ok());
            assert!(numbers.all(|number| number <= 250), "{line} in {exercise:?}");
        }
        if exercise.topic == "laziness" {
            let steps = |strategy: StrategyName| expression.summary(strategy.strategy(), 200).steps_to_end();
            let fails =
                !matches!(expression.summary(StrategyName::Innermost.strategy(), 200).outcome, Outcome::Value(_));
            let others = [StrategyName::Outermost, StrategyName::Innermost];
            assert!(fails || others.into_iter().any(|other| steps(other) != steps(StrategyName::Lazy)), "{exercise:?}");
        }
    }
}

#[test]
fn the_judge_accepts_the_solutions_of_a_thousand_seeded_exercises() {
    for exercise in THOUSAND.iter() {
        let mut evaluation = Evaluation::new(&exercise.read(), exercise.strategy);
        while let Some((step, next)) = evaluation.step() {
            let verdict = evaluation.judge(&step.expression, Stride::One).verdict;
            assert!(verdict.is_accepted(), "{verdict:?} for {} after {evaluation:?} in {exercise:?}", step.expression);
            evaluation = next;
        }
    }
}

#[test]
fn the_options_decide_the_exercises_and_a_seed_repeats_them() {
    let terminal = Terminal::new();
    let options = ["--topic", "Folds", "--level", "2", "--strategy", "innermost", "--count", "3", "--seed"];
    let draw = |seed| listed(&terminal, &[&options[..], &[seed]].concat());
    let exercises = draw("5");
    assert!(exercises.iter().all(|it| (it.topic.as_str(), it.level, it.strategy.name()) == ("folds", 2, "innermost")));
    assert!(exercises.len() == 3 && exercises == draw("5") && exercises != draw("6"));
    assert!(terminal.run(&["exercise", "--topic", "lenses"]).complaint().contains("no topic `lenses`. Choose from"));
    assert_eq!(listed(&terminal, &["--topic", "Higher order"])[0].topic, "higher-order");
    assert_eq!(listed(&terminal, &["--topic", "fold"])[0].topic, "folds");
    assert!(terminal.run(&["exercise", "--level", "4"]).complaint().contains("1..=3"));
}

#[test]
fn a_series_gives_the_topics_turns_and_more_than_other_numbers() {
    let series = listed(&Terminal::new(), &["--level", "3", "--seed", "1", "--count", "39"]);
    assert!(series.chunks(13).all(|round| round.iter().map(|it| &it.topic).collect::<BTreeSet<_>>().len() == 13));
    let shapes: BTreeSet<String> = series.iter().map(|it| it.expression.replace(char::is_numeric, "")).collect();
    assert_eq!(shapes.len(), 39);
}

#[test]
fn a_line_of_a_solution_names_each_rule_that_it_uses() {
    let output = Terminal::new().pipe(":giveup\n", &["practice", "(6 + 19) `div` 2 - 3 * 4"]);
    assert!(output.stdout.contains("{ applying +, applying * }"), "{output:?}");
}

#[test]
fn a_code_gives_its_exercise_back_and_starts_practice() {
    let terminal = Terminal::new();
    let exercise = listed(&terminal, &["--topic", "data-types", "--seed", "3"]).remove(0);
    assert_eq!(listed(&terminal, &[&exercise.code]).remove(0), exercise);
    let output = terminal.pipe(exercise.solution(), &["practice", &exercise.code]);
    assert!(output.stdout.contains(&exercise.expression) && !output.stdout.contains('❌'), "{output:?}");
    assert_eq!(output.stdout.matches('✅').count(), exercise.steps, "{output:?}");
    assert_eq!(terminal.run(&["trace", &exercise.code, "--json"]).json()["count"], exercise.steps);
    assert_eq!(terminal.run(&["compare", &exercise.code]).status, 0);

    let cut_short = &exercise.code[..exercise.code.len() - 1];
    assert!(terminal.run(&["practice", cut_short]).complaint().contains("typo"));
    assert!(terminal.run(&["exercise", "sum [1]"]).complaint().contains("not an exercise code"));
}

#[test]
fn a_code_on_a_lecture_file_needs_that_file() {
    let terminal = Terminal::new().with_file("Week.hs", LECTURE);
    let exercises =
        listed(&terminal, &["--prelude", "Week.hs", "--topic", "arithmetic", "--seed", "1", "--count", "20"]);
    let own: Vec<&Listed> = exercises.iter().filter(|it| it.expression.contains("triple")).collect();
    assert!(own.len() >= 10, "{exercises:?}");
    assert_eq!(&listed(&terminal, &[&own[0].code, "--prelude", "Week.hs"])[0], own[0]);
    let output = terminal.run(&["exercise", &own[0].code]);
    assert!(output.complaint().contains("definitions that are not here") && output.stderr.contains(&own[0].expression));
}

#[test]
fn a_pack_is_checked_and_can_be_practised() {
    let terminal = Terminal::new().with_file("week.md", PACK).with_file("bad.md", PACK.replace("* 5", "* True"));
    assert!(terminal.run(&["pack", "week.md"]).stdout.starts_with("Week 1 has 1 exercise, on `warm-up`."));
    let pasted = Terminal::new().with_file("week.md", PACK.replace(' ', "\u{a0}"));
    assert_eq!(pasted.run(&["pack", "week.md"]).stdout, terminal.run(&["pack", "week.md"]).stdout);
    assert!(terminal.run(&["pack", "bad.md"]).complaint().contains("Line 7: "));
    let output = terminal.run(&["practice", "--pack", "week.md"]);
    assert!(["Add first.", "+ 4) * 5", "innermost"].iter().all(|part| output.stdout.contains(part)), "{output:?}");
}

#[test]
fn the_terminal_remembers_from_one_run_to_the_next() {
    let terminal = Terminal::new();
    let start = || terminal.run(&["practice", "--topic", "folds"]);
    assert!(start().stdout.contains("Keep every bracket"), "a first exercise comes with its lesson");
    let mut levels = Vec::new();
    for _ in 0..3 {
        let exercise = set_in(&start());
        levels.push(exercise.level);
        assert_eq!(terminal.pipe(exercise.solution(), &["practice", &exercise.code]).stderr, "");
    }
    assert_eq!(levels, [1, 1, 2]);
    assert!(!start().stdout.contains("Keep every bracket"));
}

#[test]
fn without_a_place_for_its_data_the_terminal_works_and_says_so_once() {
    let terminal = Terminal::new().with_file("file", "");
    let mut unwritable = terminal.command(&[]);
    unwritable.env("DATABASE_URL", "sqlite://file/progress.db");
    let output = Output::of(unwritable, b":giveup\n:another\n:giveup\n:another\n");
    assert_eq!((output.status, output.stdout.matches("Evaluate this").count()), (0, 3), "{output:?}");
    assert_eq!(output.stderr.matches("not being kept").count(), 1, "{output:?}");
    assert_eq!(output.stdout.matches("binds tightest").count(), 1, "it still remembers within the run");
}

#[test]
fn exercises_keep_to_a_lecture_file() {
    let terminal = Terminal::new().with_file("Week.hs", LECTURE);
    let drawn = listed(&terminal, &["--prelude", "Week.hs", "--level", "1", "--seed", "1", "--count", "20"]);
    assert!(drawn.len() == 20 && drawn.iter().all(|it| it.expression.contains("triple")), "{drawn:?}");
}

#[test]
fn a_series_goes_on_to_other_topics_before_it_repeats_an_exercise_with_other_numbers() {
    let series = listed(&Terminal::new(), &["--level", "3", "--seed", "1", "--count", "60"]);
    let without_values = |text: &str| text.split('"').step_by(2).collect::<String>().replace(char::is_numeric, "");
    assert_eq!(series.iter().map(|it| without_values(&it.expression)).collect::<BTreeSet<_>>().len(), 60);
}

#[test]
fn an_exercise_of_level_3_names_its_idea_at_the_end_and_not_before() {
    let terminal = Terminal::new();
    for (level, strategy) in [("2", "outermost"), ("3", "outermost"), ("3", "innermost")] {
        let exercise =
            listed(&terminal, &["--topic", "functors", "--level", level, "--strategy", strategy, "--seed", "1"])
                .remove(0);
        for (input, is_the_end) in
            [(":hint\n".to_owned(), false), (":giveup\n".to_owned(), true), (exercise.solution(), true)]
        {
            let output = terminal.pipe(input, &["practice", &exercise.code]).stdout;
            assert_eq!(
                output.contains("The idea: "),
                is_the_end && (level, strategy) == ("3", "outermost"),
                "{output}"
            );
        }
    }
}
