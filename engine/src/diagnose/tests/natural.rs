use super::{PRELUDE, judge};
use crate::{Evaluation, StrategyName, Stride};

#[track_caller]
fn assert_verdicts(verdict: &str, cases: &[(&str, &str)]) {
    for (strategy, lines) in cases {
        assert_eq!(judge(&format!("{strategy} natural"), lines).verdict.name(), verdict, "{strategy}: {lines}");
    }
}

fn start(strategy: &str, exercise: &str) -> Evaluation {
    Evaluation::new(&PRELUDE.expression(exercise).unwrap(), StrategyName::from_name(strategy).unwrap())
}

fn shown(strategy: &str, exercise: &str) -> Vec<String> {
    let next = |evaluation: &Evaluation| Some(evaluation.suggestion(Stride::Natural)?.next);
    std::iter::successors(Some(start(strategy, exercise)), next).skip(1).map(|it| it.text()).collect()
}

#[test]
fn a_chain_may_be_grouped_and_added_up_in_any_way() {
    assert_verdicts(
        "correct",
        &[
            ("outermost", "fac 4 ==> 4 * fac 3 ==> 12 * fac 2 ==> 24 * fac 1"),
            ("innermost", "len [5,6,7] ==> 1 + len [6,7] ==> 2 + len [7] ==> (2 + 1) + len []"),
            (
                "lazy",
                "qsort [2,1,3] ==> qsort [1] ++ [2] ++ qsort [3] ==> qsort [] ++ [1] ++ qsort [] ++ [2] ++ qsort [3]",
            ),
            ("free", "qsort [2,1] ==> qsort [1] ++ [2] ++ qsort [] ==> qsort [] ++ ([1] ++ qsort []) ++ [2]"),
        ],
    );
    assert_verdicts("same", &[("outermost", "1 + (1 + len []) ==> (1 + 1) + len []")]);
    assert_verdicts("not_a_step", &[("outermost", "fac 4 ==> 4 * fac 3 ==> fac 2 * 12")]);
    assert_verdicts("wrong", &[("outermost", "5 - foldr (-) 0 [2,1] ==> 3 - foldr (-) 0 [1]")]);
}

#[test]
fn only_the_calls_that_stand_in_the_line_unfold() {
    assert_verdicts(
        "correct",
        &[
            ("outermost", "double (double 2) ==> (2 + 2) + (2 + 2)"),
            ("innermost", "double (double 2) ==> 4 + 4"),
            ("innermost", "steps 3 ==> go 0 ==> go 2 ==> go 4 ==> 4"),
            ("outermost", "down 2 ==> 2 + down 1"),
            ("outermost", "map fac [3,4] ==> 6 : map fac [4]"),
            ("outermost", "countEven [1,2,4] ==> length [2,4] ==> 2"),
        ],
    );
    assert_verdicts(
        "too_far",
        &[
            ("outermost", "fib 5 ==> fib 4 + fib 3 ==> ((fib 2 + fib 1) + fib 2) + fib 3"),
            ("innermost", "steps 7 ==> go 0 ==> go 4"),
            ("lazy", "fib 22 ==> fib 21 + fib 20 ==> 17711"),
            ("free", "fac 3 ==> 6"),
        ],
    );
}

#[test]
fn a_line_that_goes_too_far_is_told_a_call_that_stands_in_the_line_before() {
    let source = |lines| judge("outermost natural", lines).source;
    assert_eq!(source("fib 5 + fac 4 ==> (fib 4 + fib 3) + 4 * 6").as_deref(), Some("fac 4"));
    assert_eq!(source("sum [1,2,3] ==> foldl (+) 0 [1,2,3] ==> 6").as_deref(), Some("foldl (+) 0 [1,2,3]"));
}

#[test]
fn a_pragma_sets_the_size_of_a_functions_steps() {
    assert_verdicts("correct", &[("outermost", "triangle 4 + len [1] ==> 10 + len [1]")]);
    assert_verdicts("too_far", &[("outermost", "map climb [3] ==> 4 : map climb []")]);
    assert_eq!(PRELUDE.describe("climb").unwrap().description.as_deref(), Some("Adds one, slowly."));
}

#[test]
fn the_lessons_on_order_stay() {
    for (mistake, strategy, lines) in [
        ("eager_argument", "outermost", "(\\x -> x * x) (1 + 2) ==> (\\x -> x * x) 3"),
        ("eager_argument", "lazy", "crush (+) 0 [1,2] ==> crush (+) 1 [2]"),
        ("never_needed", "outermost", "len (map (* 2) [1,2]) ==> len (2 : map (* 2) [2])"),
        ("eager_argument", "lazy", "1 > 2 && 3 > 2 ==> False && True"),
        ("inside_branch", "outermost", "if 1 < 2 then 3 else 4 * 5 ==> if True then 3 else 20"),
        ("early_call", "innermost", "fst (1 + 2, 3 * 4) ==> 1 + 2"),
        ("early_call", "innermost", "foldl (+) 0 [1,2] ==> foldl (+) (0 + 1) [2] ==> foldl (+) (0 + 1 + 2) []"),
        ("lost_sharing", "lazy", "square (1 + 2) + 2 * 2 ==> (1 + 2) * (1 + 2) + 4 ==> 3 * (1 + 2) + 4"),
        ("lost_sharing", "lazy", "square (2 * 3 + 1) + 2 * 2 ==> 7 * (6 + 1) + 4"),
    ] {
        let judgement = judge(&format!("{strategy} natural"), lines);
        assert_eq!(
            (judgement.verdict.name(), judgement.mistake.map(|it| it.id())),
            ("wrong_order", Some(mistake)),
            "{lines}"
        );
    }
}

#[test]
fn other_orders_are_free() {
    assert_verdicts(
        "correct",
        &[
            ("outermost", "take 2 [5] ==> 5 : take 1 []"),
            ("outermost", "down 0 ==> if 0 == 0 then 0 else 0 + down (-1)"),
            ("outermost", "foldl' (+) 0 [1,2] ==> foldl' (+) 1 [2]"),
            ("outermost", "head (qsort [3,1,5]) ==> head (qsort [1] ++ [3] ++ qsort [5])"),
            ("innermost", "map sum [[1],[2]] ==> sum [1] : map sum [[2]]"),
            ("lazy", "square (1 + 2) + 2 * 2 ==> (1 + 2) * (1 + 2) + 4 ==> 3 * 3 + 4"),
            ("free", "square (1 + 2) ==> square 3"),
        ],
    );
    assert!(judge("outermost natural", "fib 4 ==> fib 3 + fib 2").leaves_strict_order);
    assert!(!judge("outermost natural", "fac 4 ==> 4 * fac 3").leaves_strict_order);
}

#[test]
fn a_refusal_marks_what_the_student_has_not_seen() {
    let mistake = |strategy: &str, lines| judge(&format!("{strategy} natural"), lines).mistake.unwrap();
    assert!(mistake("outermost", "foldl (+) 0 [3,7] ==> foldl (+) 3 [7]").is_ahead);
    assert!(!mistake("outermost", "square (1 + 2) ==> square 3").is_ahead);
    let slip = mistake("outermost", "square 4 - 9 ==> 8 - 9");
    assert_eq!((slip.part.as_str(), slip.function.as_str()), ("square 4", "square"));
    let shared = mistake("lazy", "square (1 + 2) ==> (1 + 2) * (1 + 2) ==> 12");
    assert!(!shared.part.contains('x'), "{shared:?}");
}

#[test]
fn a_resumed_evaluation_remembers_its_exercise() {
    let later = judge("outermost natural", "isort [3,1] ==> insert 3 (isort [1]) ==> insert 3 (insert 1 (isort []))");
    let resumed = Evaluation::resume(&PRELUDE, &later.next.unwrap().checkpoint()).unwrap();
    assert_eq!(resumed.judge("[1,3]", Stride::Natural).verdict.name(), "correct");
}

#[test]
fn a_shown_line_does_not_misteach_its_strategy() {
    assert_eq!(shown("lazy", "head (map (* 5) [8..])")[0], "head ((8 * 5) : map (* 5) [9..])");
    assert_eq!(shown("lazy", "let p = (4 * 2, undefined) in seq p (fst p + 1)")[0], "fst (4 * 2, undefined) + 1");
    let first = &shown("innermost", "foldr (\\x n -> x + n) 0 [9,6]")[0];
    assert!(first.starts_with("(\\x n -> x + n) 9 (foldr"), "{first}");
}

#[test]
fn sorts_are_shown_as_books_print_them() {
    assert_eq!(
        shown("outermost", "qsort [3,5,1]"),
        [
            "qsort [1] ++ [3] ++ qsort [5]",
            "(qsort [] ++ [1] ++ qsort []) ++ [3] ++ (qsort [] ++ [5] ++ qsort [])",
            "([] ++ [1] ++ []) ++ [3] ++ ([] ++ [5] ++ [])",
            "[1,3,5]",
        ]
    );
    assert_eq!(
        shown("lazy", "msort [3,1,4,2]"),
        [
            "melt (msort [3,1]) (msort [4,2])",
            "melt (melt (msort [3]) (msort [1])) (melt (msort [4]) (msort [2]))",
            "melt (melt [3] [1]) (melt [4] [2])",
            "melt [1,3] [2,4]",
            "[1,2,3,4]",
        ]
    );
    assert_eq!(
        shown("innermost", "isort [3,1]"),
        ["insert 3 (isort [1])", "insert 3 (insert 1 (isort []))", "insert 3 (insert 1 [])", "insert 3 [1]", "[1,3]",]
    );
    assert_eq!(start("outermost", "qsort [3,5,1]").lines_left(Stride::Natural, 2000), Some(4));
}

#[test]
fn shown_lines_keep_the_lesson_of_their_strategy() {
    assert_eq!(shown("outermost", "foldl (+) 0 [3,7]")[0], "foldl (+) (0 + 3) [7]");
    assert_eq!(shown("innermost", "foldl (+) 0 [3,7]")[0], "foldl (+) 3 [7]");
    assert_eq!(shown("free", "foldl (+) 0 [3,7]")[0], "foldl (+) 3 [7]");
    assert_eq!(shown("lazy", "square (1 + 2)"), ["let x = 1 + 2 in x * x", "3 * 3", "9"]);
    assert_eq!(shown("outermost", "map (* 2) [1,2,3]")[1], "2 : 4 : map (* 2) [3]");
    assert_eq!(shown("outermost", "len (map (* 2) [1,2])")[0], "len ((1 * 2) : map (* 2) [2])");
}

#[test]
fn an_accumulator_is_a_calculation_that_is_passed_on_unseen() {
    let has_one = |exercise: &&str| PRELUDE.expression(exercise).unwrap().has_accumulator();
    let with = [
        "foldl (+) 0 [1,2]",
        "sum [1,2]",
        "take 2 (iterate (* 2) 1)",
        "let go a n = if n == 0 then a else go (a * n) (n - 1) in go 1 3",
    ];
    let without = [
        "fac 3",
        "foldr (+) 0 [1,2]",
        "square (1 + 2)",
        "qsort [2,1]",
        "steps 3",
        "[1] ++ map (* 2) [2,3]",
        "foldl' (+) 0 [1]",
    ];
    assert_eq!(with.into_iter().chain(without).filter(has_one).collect::<Vec<_>>(), with);
}

#[test]
fn a_subject_that_hands_its_work_on_may_take_the_first_step_of_it() {
    assert_verdicts(
        "correct",
        &[("innermost", "steps 7 ==> go 2"), ("outermost", "product [2,3] ==> foldl (*) (1 * 2) [3]")],
    );
    assert_verdicts(
        "too_far",
        &[("innermost", "steps 7 ==> go 4"), ("innermost", "product [2,3,4] ==> foldl (*) 6 [4]")],
    );
}

#[test]
fn an_endless_range_need_not_show_the_elements_that_a_pattern_has_looked_at() {
    for (settings, lines) in [
        ("outermost natural", "head (init [4..]) ==> head (4 : init [5..])"),
        ("lazy natural", "head (init (4 : [5..])) ==> head (4 : init [5..])"),
        ("outermost natural", "head (init [4..]) ==> head (4 : init [5,6..])"),
        ("outermost natural", "take 2 (foldr (:) [] [4..]) ==> take 2 (4 : foldr (:) [] [5,6..])"),
        ("outermost one", "head (init (4 : 6 : [8,10..])) ==> head (4 : init [6,8..])"),
    ] {
        assert!(matches!(judge(settings, lines).verdict, crate::Verdict::Correct { .. }), "{lines}");
    }
    for range in ["[6..]", "[5,7..]", "[5,5..]", "[5..9]"] {
        let verdict = judge("outermost natural", &format!("head (init [4..]) ==> head (4 : init {range})")).verdict;
        assert!(matches!(verdict, crate::Verdict::NotAStep { .. }), "{range}: {verdict:?}");
    }
}

#[test]
fn append_is_a_detail_beside_another_subject() {
    let is_right = |lines| judge("outermost natural", lines).verdict.is_accepted();
    assert!(is_right("[x * 3 | x <- [5,1]] ++ [5] ==> [15,3] ++ [5] ==> [15,3,5]"));
    assert!(is_right("drop 2 ([5,2] ++ [4]) ==> drop 2 [5,2,4]"));
    assert!(!is_right("head ([5,2,1] ++ [4]) ==> head [5,2,1,4]"));
}

#[test]
fn a_line_that_leaves_a_function_out_must_still_be_right_about_the_values_that_it_uses() {
    for strategy in ["lazy", "outermost", "innermost", "free"] {
        let verdict = |line: &str| {
            judge(&format!("{strategy} natural"), &format!("let {{ y = 6 * 2; f x = x + y }} in f 1 + f 9 ==> {line}"))
                .verdict
        };
        assert!(verdict("let y = 6 * 2 in f 1 + f 9").is_accepted(), "{strategy}");
        assert!(!verdict("let y = 8 in f 1 + f 9").is_accepted(), "{strategy}");
        assert!(!verdict("let y = 8 in 13 + f 9").is_accepted(), "{strategy}");
        let first = if strategy == "outermost" { "(1 + 6 * 2) + f 9" } else { "let y = 12 in f 1 + f 9" };
        assert!(verdict(&format!("{first} ==> let y = 12 in 13 + f 9")).is_accepted(), "{strategy}");
        assert!(!verdict(&format!("{first} ==> let y = 8 in 13 + f 9")).is_accepted(), "{strategy}");
    }
    let wrong = judge("lazy natural", "let { y = 6 * 2; f x = x + y } in f 1 + f 9 ==> let y = 8 in f 1 + f 9");
    assert_eq!((wrong.mistake, wrong.difference.unwrap().part()), (None, "8"));
    let is_right = |lines| matches!(judge("lazy natural", lines).verdict, crate::Verdict::Correct { .. });
    assert!(is_right("let { y = 6 * 2; f x = x + y } in f 1 + f 9 ==> let y = 12 in (1 + y) + f 9"));
    let hidden = "let x = 7 in let f y = x * y in let x = 2 in f x + x ==> let x = 2 in f x + x";
    for last in ["let x = 7 in f 2 + 2", "let x = 2 in f 2 + 2"] {
        assert!(judge("outermost natural", &format!("{hidden} ==> {last}")).verdict.is_accepted(), "{last}");
    }
}

#[test]
fn a_section_may_be_a_lambda_and_a_failed_pattern_may_have_any_message() {
    for (lines, is_right) in [
        (r"map (-) [7] ==> (\y -> 7 - y) : map (-) []", true),
        (r"map (-) [7] ==> (\y -> y - 7) : map (-) []", false),
        (r"map (* 2) [3,4] ==> 3 * 2 : map (\x -> x * 2) [4]", true),
        (r#"do { (y:_) <- Just (tail [1]); Just y } ==> case tail [1] of { (y:_) -> Just y; _ -> fail "oops" }"#, true),
        (r#"id (fail "no" `mplus` Just 1) ==> fail "oops" `mplus` Just 1"#, false),
    ] {
        assert_eq!(judge("outermost natural", lines).verdict.is_accepted(), is_right, "{lines}");
    }
}
