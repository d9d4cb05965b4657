use super::*;
use crate::tutor::{Layer, Stack, VerdictName, Words};

fn check(text: &str) -> CheckReport {
    let stack = Stack::standard().with(&Layer::Named { name: "recursive".to_owned() }).unwrap();
    let report = Tutor::new(stack, Words::english()).check(text, StrategyName::Free, Stride::Any);
    report.unwrap_or_else(|_| panic!("{text}"))
}

/// Each line is `.` for a start, `+` if it is accepted, `?` if it is undecided, `^` if it carries on a slip, and else `x`.
#[track_caller]
fn assert_marks(cases: &[(&str, &str)]) {
    let mark = |line: &LineReport| match line.verdict {
        VerdictName::Start => '.',
        VerdictName::Undecided => '?',
        _ if line.accepted => '+',
        _ if line.carries_on.is_some() => '^',
        _ => 'x',
    };
    let marks = |text| check(text).lines.iter().map(mark).collect::<String>();
    let found = cases.iter().map(|(text, wanted)| (text, wanted, marks(text)));
    let failures: Vec<_> = found.filter(|(_, wanted, found)| *wanted != found).collect();
    assert!(failures.is_empty(), "{failures:#?}");
}

#[test]
fn a_trace_names_the_guards_that_decided_and_is_accepted_with_those_labels() {
    let tutor = Tutor::new(Stack::standard(), Words::english());
    for (expression, label) in [
        ("filter (> 3) [2,7]", "{ definition of filter; 2 > 3 is False }"),
        ("[c | c <- \"a}\", c /= '}']", "{ comprehension; 'a' /= '}' is True }"),
        ("case 9 of { x | x > 9 -> 1 | x < 9 -> 2; _ -> 0 }", "; 9 > 9 is False and 9 < 9 is False }"),
    ] {
        let report = tutor.trace(expression, StrategyName::Outermost, Default::default()).unwrap();
        let crate::tutor::Block::Code(derivation) = &report.reply(tutor.words()).blocks[0] else { panic!() };
        assert!(derivation.text.contains(label), "{}", derivation.text);
        assert_marks(&[(&derivation.text, &format!(".{}", "+".repeat(report.count)))]);
    }
}

#[test]
fn a_line_is_not_made_right_by_dropping_some_of_its_haskell() {
    assert_marks(&[
        ("2+2*4\n= Just 2+8", ".x"),
        ("2+2*4\nRight 2+8", ".x"),
        ("2+2*4\n= just 2+8", ".x"),
        ("not False\n= and True", ".x"),
        ("2+2*4\n= 2+8 reverse", ".x"),
        ("map not [True]\n= not True : map not [] (not)", ".+"),
        ("foldr (*) 1 [4]\n= 4 * foldr (*) 1 [] (*)", ".x"),
        ("2+2*4\n= `2+8` + 1", ".x"),
        ("2+2*4\n= ➖10", ".x"),
        ("tail [True,False]\n= so True : [False]", ".x"),
        ("2+2*4\nRight, 2+8", ".+"),
        ("sq x = x * x\nsq 3\n= 3 * 3   [sq]", ".+"),
        ("sum [4]\n= 4 + sum [] (sum)", ".+"),
    ]);
}

#[test]
fn a_derivation_uses_the_latest_definition_above_it() {
    assert_marks(&[
        ("g n = n - 1\n\ng 4\n= 4 - 1\n\ng n = n * n\n\ng 4\n= 4 * 4", ".+.+"),
        ("g n = n - 1\n\ng 4\n= 4 - 1\n\ng n = n * n\n\ng 4\n= 4 - 1", ".+.x"),
        ("g 4\n= 4 - 1\n\ng n = n - 1\n\nExercise 2\ng :: Int -> Int\ng n = h n\n\ng 4\n= 4\n\nh n = n", ".+.+"),
        ("g n = n - 1\n-- g 4\n-- = 3\ng n = n * n\n-- g 4\n-- = 16", ".+.+"),
        ("k = 1\n\nk + 1\n= 2\n\nExercise 2\nk = 5\n\nk + 1\n= 6", ".+.+"),
        ("(a, b) = (1, 2)\n\na + b\n= 3", ".+"),
        ("g 0 = 7\n\nand for the rest:\n\ng n = n\n\ng 0\n= 7", ".+"),
    ]);
}

#[test]
fn a_definition_may_have_empty_rows_in_it() {
    assert_marks(&[
        ("g n\n\n  | n < 0 = 0\n\n-- the rest\n  | otherwise = n\n\ng 2\n= 2", ".+"),
        ("g n = a + b\n\n  where a = n\n\n        b = 1\n\ng 2\n= 3", ".+"),
        ("g n\n\n  = n\n\n  + 1\n\ng 2\n\n  = 3", ".+"),
        ("g 2\n\n  = 4\n\ng n = n + 1", ".x"),
        ("g n =\n\n  n + 1\n\n  g 2\n= 3", ".+"),
    ]);
}

#[test]
fn numbers_and_margins_of_comments_are_no_lines() {
    assert_marks(&[
        ("-- 1\n{-\n1+1\n= 2\n-}\n\n-- 2\n{-\n2+2\n= 4\n-}", ".+.+"),
        ("-- 1.1\n-- 1+1\n-- 2\n\n-- 1.2\n-- 2+2\n-- 5", ".+.x"),
        ("-- Reverse sum:\n-- :{\n-- GHCi> 1+1\n-- 2\n-- :}", ".+"),
        ("{- 2 * (1+2)\n - 2 * 3\n -\n - 6\n -}", ".++"),
        ("{- 2 * (1-2)\n   - 2\n-}", ".+"),
    ]);
}

#[test]
fn a_derivation_may_start_after_an_unfinished_one_with_the_same_numbers() {
    assert_marks(&[
        ("sum [1,2]\n= 1 + (2 + 0)\n\ntake 1 [2,1]\n= [2]", ".+.+"),
        ("sum [1,2]\n1 + (2 + 0)\n\ntake 1 [2,1]\n[2]", ".+.+"),
        ("sum [1,2]\n= 1 + sum [2]\n\n1 + product [2]\n= 1 + 2", ".+x+"),
    ]);
}

#[test]
fn what_is_said_of_one_line_is_not_claimed_for_another() {
    let reply = check("sum [4,5,6]\n= 4 + sum [5,6]\n= 4 + 5 + sum [6]\n= 4 + 5 + 6 + sum []").reply(&Words::english());
    assert!(reply.plain().contains("the brackets of line 4"), "{}", reply.plain());
}

#[test]
fn an_equals_sign_that_compares_is_one_slip_in_one_line() {
    for line in ["3 = 5 || elem 3 []", "if 3 = 5 then True else False", "3 = 5 || 3 = 4 || False", "3 = 5"] {
        let report = check(&format!("elem 3 [5]\n= {line}"));
        assert!(matches!(&report.lines[..], [_, slip] if slip.message.contains("==")), "{report:#?}");
    }
    assert_marks(&[("elem 3 [5] = 3 == 5 || elem 3 [] = False", ".++")]);
}

fn reply(text: &str) -> String {
    check(text).reply(&Words::english()).plain()
}

#[test]
fn lines_of_names_alone_are_judged() {
    let names = "triple v = v + v + v\nseven = 7\n\n";
    let cases = [
        ("triple seven\nseven * seven\n49", ".x+"),
        ("triple seven\nseven + seven + seven", ".+"),
        ("id triple seven\ntriple seven\nseven\n7", ".+x+"),
        ("id triple seven\nseven triple", ".x"),
        ("triple\ntriple seven\n21", ".+"),
        ("tripel seven\n= 21", "x."),
    ];
    for (lines, marks) in cases {
        assert_marks(&[(&format!("{names}{lines}"), marks)]);
    }
}

#[test]
fn an_evaluation_is_called_endless_only_if_it_is() {
    assert_marks(&[
        ("spin = spin + 1\n\nspin * 2\n= (spin + 1) * 2\n= loops forever", ".++"),
        ("spin = spin + 1\n\nspin * 2\n= ⊥", ".+"),
        ("spin = spin + 1\n\nspin * 2\n= error", ".x"),
        ("spin = spin + 1\n\nspin\n= <<loop>>\n\n1 + 1\n= 2", ".+.+"),
        ("inf = 1 + inf\n\nfst (0, inf)\n= fst (0, 1 + inf)\n= does not terminate", ".++"),
        ("inf = 1 + inf\n\nfst (0, inf)\n= does not terminate", ".x"),
        ("inf = 1 + inf\n\nfst (0, inf)\n= 0\nWith innermost this never terminates.", ".+"),
        ("take 2 (repeat 1)\n= 1 : take 1 (repeat 1)\nDit stopt nooit.", ".+x"),
        ("head []\n= never ends", ".x"),
        ("length [1..]\n= never ends", ".?"),
        ("loop = 3\n\nid loop\n= loop", ".+"),
    ]);
}

#[test]
fn an_equation_that_holds_already_is_a_reminder_and_any_other_a_definition() {
    let own = "tot [] = 0\ntot (v:vs) = v + tot vs\n\ntot []\n= 0\n\n";
    assert_marks(&[
        ("map f (x:xs) = f x : map f xs\n\nmap not [True]\n= [False]", ".+"),
        ("const a _ = a\n\nconst 1 2\n= 1", ".+"),
        ("const _ b = b\n\nconst 1 2\n= 1", ".x"),
        ("length [] = 0\nlength (_:xs) = 2 + length xs\n\nlength [5]\n= 1", ".x"),
        (&format!("{own}tot [p,q] = p + (q + 0)\n\ntot [1]\n= 1"), ".+.+"),
        (&format!("{own}tot [p] = 9\n\ntot [1]\n= 1"), ".+.x"),
        ("infixl 9 &&\na && b = a * b\n\n1 + 2 && 3\n= 1 + 2 * 3", ".+"),
    ]);
}

#[test]
fn code_that_is_not_judged_is_listed() {
    for (text, passed_over) in [
        ("2 * (3 + 4)\n= 2 * 7\nand from there we get 5 * 100 - 3\n= 14", &["5 * 100 - 3"][..]),
        ("Evaluate sum [1,2]:\n2 + sum [2]\n2 + 2", &["sum [1,2]"]),
        ("sum [1,2,3]\n= 1 + 2 + ...\n= 6", &["1 + 2 + ..."]),
        ("max 2 9\n  ?? 2 <= 9 = False\n= 9", &["?? 2 <= 9 = False"]),
        ("1 + 2\n= 3\n\n-- 2 * 3\n-- = 7", &["2 * 3", "7"]),
        ("length [1,2]\n1 + length [2]\ntwo", &["two"]),
        ("1 + 2 + 3\n= 3 + 3 and so 2 * 2 = 5", &["2 * 2 = 5"]),
        ("1 + 2\n= 3\n\n* sum [1]", &["* sum [1]"]),
        ("Recall that 2 * 3 = 5.\n\n1 + 1\n= 2", &["2 * 3 = 5"]),
    ] {
        let (report, reply) = (check(text), reply(text));
        assert!(report.passed_over.iter().map(|it| &it.code).eq(passed_over), "{report:#?}");
        assert!(reply.contains(passed_over[0]) && !reply.contains('✅'), "{reply}");
    }
    let about_its_lines = "We take `1 + 2 * 3`, where `*` goes first.\n1 + 2 * 3\n= 1 + 6\n= 7\nSo `2 * 3` came first.";
    assert!(reply(about_its_lines).contains("✅ Every line follows"), "{}", reply(about_its_lines));
}

#[test]
fn a_derivation_in_sentences_is_judged() {
    assert_marks(&[
        ("Evaluate (1+2) * (1+2):\n3 * (1+2)\n9", ".++"),
        ("(1+2) * (1+2)\nwhich becomes 3 * (1+2)\nand that gives 3 * 3\nso 9", ".+++"),
        ("(1+2) * (1+2)\nwhich becomes 3 * (1+3)", ".x"),
        ("Homework 2 - Sam Jansen (s1234567)\n1 + 2\n= 3\n\nSum maps the empty list to 0, and not to its tail.", ".+"),
        ("2 * (1 + 2)\n2 * 3\n\nSo it evaluates to 7", ".+x"),
        ("Steps:\n\n* `2 * (1 + 2)`\n* `2 * 4`", ".x"),
        ("1 + 2 * 3\nThe answer should be 7.\n= 1 + 6\n= 7", ".++"),
    ]);
}

#[test]
fn a_guessed_restart_is_named_in_the_conclusion() {
    let guessed = reply("sum [1,2]\n= 1 + (2 + 0)\n\ntake 1 [2,1]\n= [2]");
    assert!(guessed.contains("provided that line 3 starts a new derivation") && !guessed.contains('✅'), "{guessed}");
    let headed = reply("sum [1,2]\n= 1 + (2 + 0)\n\nExercise 2\ntake 1 [2,1]\n= [2]");
    assert!(headed.contains("not finished yet: 2 steps") && headed.contains("✅ Within each part"), "{headed}");
}

#[test]
fn each_derivation_has_its_own_order() {
    let text = "sq x = x * x\n\nsq (1+2)\n= sq 3\n= 9\n\nsq (1+2)\n= (1+2) * (1+2)\n= 9\n\n1 + 1\n= 3";
    let report = check(text);
    let follows: Vec<_> = report.derivations.iter().map(|derivation| derivation.follows.clone().unwrap()).collect();
    let fits = |derivation: usize| {
        [StrategyName::Innermost, StrategyName::Outermost].map(|it| follows[derivation].contains(&it))
    };
    assert_eq!((fits(0), fits(1), fits(2)), ([true, false], [false, true], [false, false]));
    assert!(
        report.follows.is_empty() && reply(text).contains("Lines 1 to 3. The order fits innermost"),
        "{}",
        reply(text)
    );
}

#[test]
fn a_true_line_that_is_refused_gets_a_milder_sign() {
    let tutor = Tutor::new(Stack::standard(), Words::english());
    for text in ["(1 + 2) * (3 + 4)\n= 21", "(1 + 2) * (3 + 4)\n= (1 + 2) * 7"] {
        let report = tutor.check(text, StrategyName::Outermost, Stride::One).unwrap();
        let reply = report.reply(&Words::english()).plain();
        assert!(!report.is_accepted() && reply.contains("2 ~ ") && reply.contains("🟡 1 line is true"), "{reply}");
        assert!(!reply.contains(['✗', '❌']), "{reply}");
    }
}

#[test]
fn a_line_that_carries_on_a_slip_is_no_second_one() {
    assert_marks(&[
        ("1 + (2 + (3 + 4))\n= 1 + (2 + 7\n= 1 + (9\n= 10", ".x^+"),
        ("1 + (2 + 3)\n= 1 + (6\n= 7", ".x^"),
        ("1 + (2 + 3)\n= 1 + (6\n= 8", ".xx"),
        ("2 + 3 * 4\n= 5 * 4\n= 14", ".x+"),
        ("2 + 3 * 4\n= 5 * 4\n= 15", ".xx"),
    ]);
    assert!(reply("1 + (2 + (3 + 4))\n= 1 + (2 + 7\n= 1 + (9\n= 10").contains("❌ 1 line needs"));
}

#[test]
fn a_line_that_cannot_be_read_still_counts_as_working() {
    let (tutor, text) =
        (Tutor::new(Stack::standard(), Words::english()), "map (+1) [1,2]\n= 2 (map (+1) [2])\n= 2 : 3 : []");
    let report = tutor.check(text, StrategyName::Outermost, Stride::Natural).ok().unwrap();
    assert_eq!(
        report.lines.iter().map(|line| line.verdict.name()).collect::<Vec<_>>(),
        ["start", "type_error", "correct"]
    );
}

#[test]
fn a_name_that_only_a_pack_defines_is_used_unless_the_text_has_definitions() {
    let check = |text| {
        let (catalogue, words) = (Catalogue::new(Stack::standard(), Vec::new()), Words::english());
        catalogue.check(text, StrategyName::Free, Stride::Any, &words).ok().unwrap().0
    };
    let borrowed = check("fac 2\n= 2 * fac 1");
    assert!(borrowed.is_accepted() && borrowed.uses_a_pack);
    assert_eq!(check("fact n = n\n\nfac 2\n= 2 * fac 1").lines[0].verdict, VerdictName::UnknownName);
}
