use super::*;

#[test]
fn a_line_that_goes_too_far_is_true_and_no_slip() {
    let mut student = Student::on("foldr (+) 0 [4,5]");
    assert!(
        student.says("4 + (5 + 0)").starts_with("🟡 True, but it skips the working. Show what `foldr (+) 0 [4,5]`")
    );
    assert_eq!(student.attempt.tally.slips, 0);

    let mut student = Student::on("double (1 + 2)");
    assert!(student.says("double 3").starts_with("🟡 True, but not in this order."));
    assert_eq!(student.attempt.tally.slips, 1);
    assert!(Student::on("1 + 2 * 3 - 4").says("3").contains("Show a line of working first"));
}

#[test]
fn a_line_that_only_builds_on_a_refused_one_is_no_second_slip() {
    let mut student = Student::on("foldr (-) 0 [5,2]");
    student.says("2 - foldr (-) 0 [5]");
    for line in ["2 - (5 - foldr (-) 0 [])", "= 2 - (5 - 0)", "-3"] {
        assert!(student.says(line).contains("goes on from `2 - foldr (-) 0 [5]`"), "{}", student.transcript);
    }
    assert!(student.says("2 - foldr (-) 0 (5:[])").contains("no new slip"));
    assert_eq!((student.attempt.tally.slips, student.verdicts()), (1, vec!["wrong"]));

    assert!(student.says("5 + foldr (-) 0 [2]").starts_with('❌'));
    assert!(student.says("5 - foldr (-) 0 [2]").starts_with('✅'));
    assert_eq!(student.attempt.tally.slips, 2);
}

#[test]
fn a_smaller_jump_is_a_new_try() {
    let mut student = Student::on("foldr (+) 0 [4,5,6]");
    student.says("15");
    assert!(student.says("4 + (5 + foldr (+) 0 [6])").starts_with('🟡'));
    assert!(student.says("9 + (6 + 0)").contains("no new slip"));
}

#[test]
fn leaving_the_strict_order_is_remarked_on_once() {
    let mut student = Student::on("map double [1,2,3]");
    let lines =
        ["double 1 : map double [2,3]", "double 1 : double 2 : map double [3]", "double 1 : 4 : 6 : map double []"];
    assert_eq!(lines.map(|line| student.says(line).contains("another order")), [false, true, false]);
    assert_eq!(student.verdicts(), ["correct"; 3]);
}

#[test]
fn accepted_lines_are_shown_as_they_were_written() {
    let mut student = Student::with("double (1+2)", Settings { strategy: StrategyName::Lazy, ..Settings::default() });
    student.says("(1+2)+(1+2)");
    let refusal = student.says("(1+2)+3");
    assert!(
        refusal.contains("The copies of `1 + 2`") && !student.transcript.contains("let "),
        "{}",
        student.transcript
    );
    student.says("(+) 3 3");
    assert!(student.does(Event::Undo).contains("\n(1+2)+(1+2)"));
    assert!(student.says("3+3 = 6").ends_with("= (1+2)+(1+2)\n= 3+3\n= 6"));
}

#[test]
fn a_refusal_does_not_quote_a_term_that_was_skipped() {
    let refusal = Student::on("foldl (+) 0 [3,7]").says("foldl (+) 3 [7]");
    assert!(refusal.contains("`foldl` does not need it yet") && !refusal.contains("0 + 3"), "{refusal}");
    assert!(Student::on("double 4 - 9").says("7 - 9").contains("`double 4`"));
}

#[test]
fn hints_steps_and_solutions_have_a_natural_size() {
    let mut student = Student::on("map (* 2) [1,2]");
    assert!(student.transcript.contains("3 steps"));
    assert!([Event::Hint, Event::Hint, Event::Hint].map(|hint| student.does(hint))[2].ends_with("2 : map (* 2) [2]"));
    assert!(student.does(Event::ShowStep).ends_with("= 2 : map (* 2) [2]\n▰▱▱ 2 steps left"));
    assert!(student.does(Event::GiveUp).contains("\n  2 : 4 : map (* 2) []\n"));
}

#[test]
fn a_do_block_may_be_translated_at_once_and_return_is_only_a_wrapper() {
    let mut student = Student::on("do { x <- Just 3; y <- Just 4; return (x * y) }");
    for line in
        ["Just 3 >>= \\x -> Just 4 >>= \\y -> return (x*y)", "Just 4 >>= \\y -> return (3*y)", "return 12", "Just 12"]
    {
        assert!(student.says(line).starts_with('✅'), "{line}");
    }
}

#[test]
fn a_fraction_with_a_note_is_a_line_and_may_be_rounded() {
    assert!(Student::on("7 / 2").says("3.5 -- division").starts_with('✅'));
    assert!(Student::on("1 + 1 / 3").says("1 + 0.33").contains("You rounded"));
}

#[test]
fn a_line_from_another_definition_is_shown_the_equation() {
    let reply = Student::on("double 3").says("2 * 3");
    assert!(reply.contains("It says `double x = x + x`"), "{reply}");
}

#[test]
fn a_reply_names_what_matters_about_the_line() {
    for (exercise, line, answer) in [
        ("takeWhile (< 7) [2,4..]", "2 : takeWhile (< 7) [4,6..]", "Definition of `takeWhile`"),
        ("[x > 4 | x <- [2,6]]", "[6]", "of type `[Integer]`, but the line before is of type `[Bool]`"),
        ("fmap (> 4) (Just 2)", "= True", "of type `Bool`, but the line before is of type `Maybe Bool`"),
        ("fmap (* 2) [3,5]", "3 * 2 : fmap (* 2) [5]", "🟡 That has the right value"),
        ("last (1 : map abs [2])", "last (map abs [2])", "🟡"),
    ] {
        let settings = Settings { stride: Stride::Natural, ..Settings::default() };
        let reply = Student::with(exercise, settings).says(line);
        assert!(reply.contains(answer), "{line}: {reply}");
    }
}

#[test]
fn the_bar_does_not_empty_when_a_student_takes_a_longer_way() {
    let settings = Settings { strategy: StrategyName::Free, stride: Stride::Natural, ..Settings::default() };
    let mut student = Student::with("foldl (-) 28 [2,6]", settings);
    assert!(student.says("foldl (-) (28 - 2) [6]").contains("▰▱▱ 2 steps left"));
    assert!(student.says("foldl (-) ((28 - 2) - 6) []").contains("▰▰▱▱▱ 3 steps left"));
}
