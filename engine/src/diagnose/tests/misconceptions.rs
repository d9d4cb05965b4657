use super::judge;
use crate::Mistake;

const CASES: &[(&str, &str, &str)] = &[
    ("application_binds", "innermost textbook", "double 3 + 4 ==> double 7"),
    ("argument_brackets", "outermost one", "(square . double) 3 ==> square double 3"),
    ("argument_brackets", "outermost one", "square $ double 3 ==> square double 3"),
    ("argument_brackets", "outermost one", "twice double 3 ==> double double 3"),
    ("argument_unchanged", "outermost textbook", "fac 4 ==> 4 * fac 4"),
    ("arithmetic", "innermost textbook", "(1 + 2) * 4 ==> 13"),
    ("arithmetic", "outermost any", "if 1 < 2 then 3 + 4 else 5 ==> 8"),
    ("arithmetic", "outermost natural", "fib 4 ==> fib 3 + fib 1"),
    ("backwards", "free any", "map (square . double) [1] ==> map (twice id (square . double)) [1]"),
    ("backwards", "outermost natural", "1 + 3 * 3 ==> 1 + square 3"),
    ("char_quotes", "outermost one", "head \"abc\" ==> \"a\""),
    ("char_quotes", "outermost one", "zip [1,2] \"cd\" ==> (1,c) : zip [2] \"d\""),
    ("colon_for_comma", "outermost one", "len [1,2,3,4] ==> 1 + len [2:3:4]"),
    ("comma_for_colon", "outermost natural", "filter even [2,3,8] ==> [2, filter even [3,8]]"),
    ("comma_for_colon", "free any", "1 : map double [2,3] ==> [1, 4, map double [3]]"),
    ("comparison", "outermost one", "if 3 < 3 then 1 else 2 ==> if True then 1 else 2"),
    ("composition_order", "outermost one", "after square double 3 ==> double (square 3)"),
    ("condition_misjudged", "outermost one", "[n | n <- [2,3], odd n] ==> 2 : [n | n <- [3], odd n]"),
    ("condition_misjudged", "outermost one", "[n | n <- [3,4], odd n] ==> [n | n <- [4], odd n]"),
    ("cons_for_append", "outermost one", "[1,2] ++ [3] ==> 1 ++ ([2] ++ [3])"),
    ("div_for_mod", "outermost one", "17 `mod` 5 ==> 3"),
    ("div_for_slash", "outermost natural", "7 / 2 ==> 3"),
    ("dropped_brackets", "outermost one", "fac 4 ==> 4 * fac 4 - 1"),
    ("dropped_brackets", "outermost natural", "iterate (* 2) 3 !! 2 ==> 3 : (iterate (* 2) ((3 * 2))) !! 2"),
    ("eager_argument", "lazy one", "square (1 + 2) ==> square 3"),
    ("eager_argument", "outermost any", "fst (1, fac (1 + 1)) ==> fst (1, fac 2)"),
    ("eager_argument", "outermost any", "map double [1,2] ++ [3] ==> [2,4] ++ [3]"),
    ("eager_binding", "outermost one", "let n = 1 + 2 in n * n ==> let n = 3 in n * n"),
    ("early_binding", "innermost one", "let n = 1 + 2 in n * n ==> (1 + 2) * (1 + 2)"),
    ("early_call", "innermost one", "(\\n -> n + n) (1 + 2) ==> (1 + 2) + (1 + 2)"),
    ("element_for_list", "outermost one", "len [5,6] ==> 1 + len 6"),
    ("element_for_list", "outermost one", "tail [1,2] ==> 2"),
    ("extra_list_brackets", "outermost one", "map double [1,2] ==> double 1 : [map double [2]]"),
    ("extra_list_brackets", "outermost one", "head [1,2] ==> [1]"),
    ("fold_direction", "outermost one", "crush (-) 9 [1,2] ==> 1 - crush (-) 9 [2]"),
    ("fold_direction", "outermost one", "foldr (-) 9 [1,2] ==> foldr (-) (9 - 1) [2]"),
    ("function_first", "innermost one", "sum ([3] ++ [5]) ==> sum (3 : ([] ++ [5]))"),
    ("function_not_applied", "outermost one", "map double [1,2] ==> 1 : map double [2]"),
    ("generator_order", "outermost any", "[a + b | a <- [1,2], b <- [10,20]] ==> [11,12,21,22]"),
    ("generators_paired", "outermost any", "[a + b | a <- [1,2], b <- [10,20]] ==> [11,22]"),
    ("guard_as_if", "outermost textbook", "big 2 9 ==> if 2 >= 9 then 2 else 9"),
    ("inside_branch", "innermost one", "if 1 < 2 then 3 + 4 else 5 ==> if 1 < 2 then 7 else 5"),
    ("inside_function", "innermost one", "(\\n -> n + 2 * 3) 1 ==> (\\n -> n + 6) 1"),
    ("lambda_kept", "outermost one", "(\\n -> 7 - n) 2 ==> \\n -> 7 - 2"),
    ("lambda_kept", "outermost one", "(\\n -> n * n) 3 ==> \\3 -> 3 * 3"),
    ("later_argument", "innermost one", "(\\a b -> a * b) 3 (3 + 4) ==> (\\a b -> a * b) 3 7"),
    ("left_to_right", "outermost one", "fac 1 + fac 0 ==> fac 1 + 1"),
    ("list_not_shortened", "outermost one", "map double [1,2] ==> double 1 : map double [1,2]"),
    ("lost_argument", "outermost one", "crush (+) 0 [1,2] ==> crush (+) (0 + 1)"),
    ("lost_binding", "outermost textbook", "half [1,2] ==> take n [1,2]"),
    ("lost_binding", "innermost textbook", "half [1,2] ==> take n [1,2]"),
    ("lost_binding", "lazy textbook", "half [1,2] ==> take n [1,2]"),
    ("lost_context", "outermost one", "1 + square 3 ==> 3 * 3"),
    ("lost_context", "outermost one", "if 1 < 2 then 3 + 4 else 5 ==> True"),
    ("lost_context", "free any", "7 + len [8,9] ==> len (8:[9])"),
    ("lost_nil", "outermost one", "1 : 2 : tail [3] ==> 1 : 2"),
    ("lost_operand", "outermost natural", "qsort [3,5,1,2] ==> qsort [1,2] ++ qsort [5]"),
    ("lost_recursion", "outermost natural", "fib 3 + fib 2 ==> (fib 2 + fib 1) + fib 1"),
    ("lost_recursion", "free any", "fib 5 + fib 4 + fib 4 ==> (fib 4 + fib 3) + (fib 3 + fib 2) + fib 3"),
    ("lost_recursion", "outermost one", "map double [1,2,3] ==> [double 1]"),
    ("lost_recursion", "outermost one", "fac 3 ==> 3 * (3 - 1)"),
    ("lost_sharing", "lazy textbook", "square (1 + 2) ==> 3 * (1 + 2)"),
    ("lost_sharing", "lazy textbook", "three * three ==> 3 * three"),
    ("lost_sharing", "lazy any", "fst pair + snd pair ==> 3 + snd (1 + 2, 3 + 4)"),
    ("mapped_wrong_part", "outermost natural", "fmap (+ 1) (Left 2) ==> Left 3"),
    ("mapped_wrong_part", "outermost natural", "fmap (+ 1) (1, 5) ==> (2, 6)"),
    ("matched_too_early", "outermost natural", "last (1 : map double [2]) ==> last (map double [2])"),
    ("matched_too_early", "outermost one", "fac (1 - 1) ==> (1 - 1) * fac ((1 - 1) - 1)"),
    ("missing_backticks", "free any", "foldl max 0 [3,8] ==> foldl max (0 max 3) [8]"),
    ("missing_backticks", "outermost natural", "half [1,2] ==> take (len [1,2] div 2) [1,2]"),
    ("name_kept", "free any", "square 3 + 1 ==> square (3 * 3) + 1"),
    ("name_kept", "outermost natural", "even 4 ==> even (4 `mod` 2 == 0)"),
    ("never_needed", "outermost natural", "fst (1 + 2, 3 * 4) ==> fst (3, 12)"),
    ("only_recursion", "outermost textbook", "take 2 [1,2,3] ==> take 1 [2,3]"),
    ("operator_brackets", "outermost one", "foldr (-) 0 [5,2] ==> 5 - foldr - 0 [2]"),
    ("partial_substitution", "outermost one", "len [5,6] ==> 1 + len xs"),
    ("past_a_failure", "outermost natural", "Left 1 <*> ((* 5) <$> Left 2) ==> Left 2"),
    ("past_a_failure", "outermost natural", "Nothing >> Just 2 ==> Just 2"),
    ("precedence", "innermost textbook", "2 + 3 * 4 ==> 20"),
    ("precedence", "innermost one", "2 ^ 3 ^ 2 ==> 8 ^ 2"),
    ("range_bound", "outermost one", "len [1..3] ==> 1 + len [2]"),
    ("regrouped", "outermost textbook", "1 + (1 + len [7]) ==> 2 + len [7]"),
    ("regrouped", "outermost textbook", "(1 + 2) + 3 ==> 1 + (2 + 3)"),
    ("rounding", "outermost one", "(-7) `div` 2 ==> -3"),
    ("shadowed_function", "outermost one", "concatMap show [1] ==> concat (map show [1])"),
    ("shadowed_variable", "outermost one", "(\\n -> (\\n -> n + 1) (n * 2)) 5 ==> (\\n -> 5 + 1) (5 * 2)"),
    ("shadowed_variable", "outermost natural", "let x = 5 in [x * 3 | x <- [x, 1]] ==> [5 * 3 | x <- [5,1]]"),
    (
        "shadowed_variable",
        "outermost natural",
        "let f x = (let x = 3 in x * x) + x in f 9 ==> (let x = 3 in 9 * 9) + 9",
    ),
    (
        "shadowed_variable",
        "outermost natural",
        r"(\x -> do { x <- Just (x * 3); Just (x + 9) }) 8 ==> do { x <- Just (8 * 3); Just (8 + 9) }",
    ),
    ("skipped_element", "outermost one", "len [5,6,7,8] ==> 1 + len [7,8]"),
    ("slash_for_div", "outermost natural", "7 `div` 2 ==> 3.5"),
    ("swapped_arguments", "outermost one", "(10 -) 3 ==> 3 - 10"),
    ("test_for_element", "outermost one", "filter even [1,2] ==> False : filter even [2]"),
    ("unwanted_sharing", "outermost one", "square (1 + 2) ==> let n = 1 + 2 in n * n"),
    ("variable_capture", "outermost one", "(\\x -> \\y -> x + y) y 1 ==> (\\y -> y + y) 1"),
    ("wrapped_twice", "outermost natural", "Just 2 >>= \\x -> Just (x + 1) ==> Just (Just (2 + 1))"),
    ("wrapper_lost", "outermost natural", "fmap (+ 1) (Just 2) ==> (+ 1) 2"),
    ("wrong_base_value", "outermost one", "2 * fac 0 ==> 2 * 0"),
    ("wrong_base_value", "outermost one", "and [] ==> False"),
    ("wrong_branch", "outermost textbook", "if 2 < 1 then 3 else 4 ==> 3"),
    ("wrong_branch", "outermost one", "case Just 1 of { Nothing -> 0; Just n -> n } ==> 0"),
    ("wrong_end", "outermost one", "map double [1,2,3] ==> double 3 : map double [1,2]"),
    ("wrong_equation", "outermost one", "big 2 9 ==> 2"),
    ("wrong_equation", "innermost textbook", "steps 3 ==> go 0 ==> 0"),
    ("wrong_instance", "outermost natural", "size 'a' + 5 ==> 1 + 5"),
];

#[test]
fn each_slip_is_refused_and_named() {
    let differs = |(id, setting, lines): &(&str, &str, &str)| {
        let judgement = judge(setting, lines);
        let found = judgement.mistake.as_ref().map(Mistake::id);
        (found != Some(id) || judgement.verdict.is_accepted()).then(|| format!("{lines}: {found:?}, not {id}"))
    };
    let faults: Vec<String> = CASES.iter().filter_map(differs).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn every_misconception_has_a_case() {
    let mut covered: Vec<&str> = CASES.iter().map(|(id, ..)| *id).collect();
    covered.dedup();
    assert_eq!(covered, Mistake::IDS);
}

#[test]
fn no_explanation_quotes_the_right_line() {
    for (_, setting, lines) in CASES.iter().filter(|(.., lines)| lines.matches("==>").count() == 1) {
        let strategy = crate::StrategyName::from_name(setting.split(' ').next().unwrap()).unwrap();
        let start = super::PRELUDE.expression(lines.split(" ==> ").next().unwrap()).unwrap();
        let right = start.trace(strategy.strategy(), 1).steps.remove(0).expression;
        let mistake = judge(setting, lines).mistake.unwrap();
        assert!(mistake.part != right && mistake.yours != right, "{lines}: {mistake:?}");
    }
}

#[test]
fn the_slip_is_placed_in_what_was_written() {
    assert_eq!(judge("outermost one", "flip (-) 1 2 ==> 1 - 2").mistake.unwrap().function, "-");
}

#[test]
fn the_step_that_is_named_as_out_of_turn_is_the_first_such() {
    let mistake = judge("outermost any", "[n * n | n <- [1,2,3], odd n] ==> [1 * 1, 3 * 3]").mistake.unwrap();
    assert_eq!((mistake.id(), mistake.part.as_str()), ("left_to_right", "[n * n | n <- [2,3], odd n]"));
}

#[test]
fn without_a_misconception_the_smallest_differing_part_is_marked() {
    for (lines, part) in [
        ("map double [1,2,3] ==> double 1 : map double [2,9]", "9"),
        ("map double [1,2] ==> double 1 : map square [2]", "square"),
        ("1 + len [5,6] ==> 1 + 5 + len [6]", "5"),
        ("map toUpper \"abc\" ==> toUpper 'a' : map toUpper \"bd\"", "\"bd\""),
    ] {
        let judgement = judge(if lines.contains("len") { "outermost natural" } else { "outermost one" }, lines);
        assert_eq!((judgement.mistake, judgement.difference.unwrap().part()), (None, part), "{lines}");
    }
}

#[test]
fn a_slip_in_a_skipped_line_is_not_blamed_on_a_part_that_is_right() {
    let seen = judge("outermost any", "if 1 < 2 then 3 + 4 else 5 ==> 8").mistake.unwrap();
    assert_eq!((seen.part.as_str(), seen.is_ahead), ("3 + 4", false));
    let skipped = judge("outermost textbook", "fac 4 ==> 4 * fac 2").mistake.unwrap();
    assert_eq!((skipped.id(), skipped.is_ahead), ("arithmetic", true));
}

#[test]
fn no_misreading_is_blamed_on_what_the_student_never_saw() {
    let mistake = judge("outermost any", "len (reverse [5,8]) ==> len (5 : reverse [8])").mistake;
    assert!(mistake.as_ref().is_none_or(|mistake| mistake.function != "++"), "{mistake:?}");
}

#[test]
fn a_negative_argument_without_brackets_is_left_to_the_type_error() {
    let judgement = judge("innermost one", "double (2 - 5) ==> double -3");
    assert_eq!((judgement.verdict.name(), judgement.mistake), ("type_error", None));
}

#[test]
fn without_a_misconception_the_step_that_was_attempted_is_named() {
    for (setting, lines, redex) in [
        ("outermost one", "1 + double 3 ==> 1 + 2 * 3", Some("double 3")),
        ("outermost one", "sum [1,2] ==> 1 + sum [2]", Some("sum")),
        ("outermost one", "2 ^ 3 ==> 2 * 2 * 2", Some("2 ^ 3")),
        ("free one", "square (double 3) ==> square (2 * 3)", Some("double 3")),
        ("outermost one", "double 3 + square 2 ==> (3 + 3) + fac 7", Some("square 2")),
        ("outermost one", "double 3 + square 2 ==> fac 5 * fac 7", None),
    ] {
        let attempted = judge(setting, lines).attempted;
        assert_eq!(attempted.as_ref().map(|step| step.redex.part()), redex, "{lines}");
    }
}
