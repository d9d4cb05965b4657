use stepwise_engine::{StrategyName, Stride};

use crate::tutor::VerdictName;
use crate::tutor::*;

mod natural;
mod questions;
mod quizzes;

/// A student's side of one attempt. Between events the attempt is stored and loaded, as a front end does.
struct Student {
    tutor: Tutor,
    attempt: Attempt,
    records: Vec<Record>,
    transcript: String,
}

impl Student {
    fn on(expression: &str) -> Student {
        Student::with(expression, Settings::default())
    }

    fn with(expression: &str, settings: Settings) -> Student {
        const DEFINITIONS: &str = "double x = x + x\nbig a b | a >= b = a\n        | otherwise = b";
        let layer = Layer::Source { name: "Week.hs".to_owned(), source: DEFINITIONS.to_owned() };
        let tutor = Tutor::new(Stack::standard().with(&layer).unwrap(), Script::builtin().words(&settings.language));
        let turn = tutor.start(Exercise::own(expression), settings).unwrap();
        Student { tutor, attempt: turn.attempt, records: Vec::new(), transcript: turn.reply.unwrap().markdown() }
    }

    fn reply_to(&mut self, event: Event) -> Option<Reply> {
        let label = match &event {
            Event::Message { text, .. } | Event::Line { text } => text.clone(),
            _ => format!("[{event:?}]"),
        };
        let turn = self.tutor.respond(&self.attempt, event);
        self.attempt = Attempt::from_json(&turn.attempt.to_json()).unwrap();
        self.records.extend(turn.records);
        self.transcript += &format!("\n\n> {label}\n{}", turn.reply.as_ref().map(Reply::markdown).unwrap_or_default());
        turn.reply
    }

    fn does(&mut self, event: Event) -> String {
        self.reply_to(event).unwrap_or_default().plain()
    }

    fn says(&mut self, text: &str) -> String {
        self.says_to(Addressee::Unknown, text)
    }

    fn says_to(&mut self, to: Addressee, text: &str) -> String {
        self.does(Event::Message { id: "1".to_owned(), text: text.to_owned(), to })
    }

    fn edits(&mut self, id: &str, text: &str) -> String {
        self.does(Event::Edit { id: id.to_owned(), text: text.to_owned() })
    }

    fn verdicts(&self) -> Vec<&str> {
        let judged = self
            .records
            .iter()
            .filter_map(|record| if let Record::Judged(judged) = record { Some(judged) } else { None });
        judged.map(|judged| judged.verdict.name()).collect()
    }
}

#[test]
fn a_whole_conversation_reads_well_in_each_language() {
    for language in ["en", "nl"] {
        let mut student =
            Student::with("foldr (-) 0 [5,2]", Settings { language: language.to_owned(), ..Settings::default() });
        for line in
            ["foldr (-) 0 (5:[2])", "= 5 - foldr (-) 0 [2]", "5 - 2 - foldr (-) 0 []", "3", "5 - (2 - foldr (-) 0 []"]
        {
            student.says(line);
        }
        for event in [Event::Hint, Event::Hint, Event::Hint, Event::PickList, Event::ShowStep, Event::Undo] {
            student.does(event);
        }
        student.says("5 - (2 - foldr (-) 0 [])\n= 5 - (2 - 0)\n= 3");
        assert_eq!(student.attempt.status, Status::Finished);
        insta::assert_snapshot!(format!("conversation_{language}"), student.transcript);
    }
}

#[test]
fn talk_gets_no_reply_and_changes_nothing() {
    let mut student = Student::on("double (1 + 2)");
    let before = student.attempt.clone();
    for talk in ["thanks!", "not even", "gimme 5", "double x = x + x", "😭", ""] {
        assert_eq!(student.says(talk), "", "{talk}");
    }
    assert_eq!((student.attempt, student.records), (before, Vec::new()));
}

#[test]
fn a_try_in_a_sentence_is_judged_whether_it_is_right_or_wrong() {
    let mut student = Student::on("double (1 + 2)");
    student.says("is it `(1 + 2) * (1 + 2)`?");
    student.says("dobule 3");
    student.says("ok so (1 + 2) + (1 + 2)");
    assert_eq!(student.verdicts().first(), Some(&"wrong"));
    assert_eq!(student.verdicts().last(), Some(&"correct"));
}

#[test]
fn a_first_word_that_is_haskell_gets_no_line_accepted() {
    let mut student = Student::on("head [2] + 2");
    assert_eq!(student.says("or 2 + 2"), "");
    for line in ["Right 2 + 2", "Just 2 + 2", "= or 2 + 2", "= maybe 2 + 2"] {
        student.says(line);
    }
    assert!(student.attempt.lines.is_empty(), "{}", student.transcript);
}

#[test]
fn a_question_about_an_earlier_line_is_no_slip() {
    let mut student = Student::on("double (1 + 2)");
    student.says("(1+2) + (1+2)");
    student.says("3 + (1*2)");
    let questions = [
        "why is `3 + (1 * 2)` wrong?",
        "> 3 + (1*2)\nwhat is wrong with this",
        "so double (1+2) was not 6?",
        "is it because 1+2 = 3?",
        "wait, 1*2 isn't 3",
        "I thought (1+2) goes first",
        "@TA can you look at line 2",
        "ohh I see, + not *",
        "lemme try again",
        "1 sec",
        "Oops",
        "xD",
    ];
    let answered: Vec<_> = questions.into_iter().filter(|question| !student.says(question).is_empty()).collect();
    assert_eq!(answered, questions[..2], "{}", student.transcript);
    assert_eq!(student.verdicts(), ["correct", "wrong"]);
}

/// The verdicts that each message gets, as the first after `(1 + 2) + (1 + 2)`.
#[track_caller]
fn assert_verdicts(messages: &[&str], wanted: &[&str]) {
    let mut failures = Vec::new();
    for message in messages {
        let mut student = Student::on("double (1 + 2)");
        student.says("(1+2) + (1+2)");
        let reply = student.says(message);
        if student.verdicts()[1..] != *wanted || reply.is_empty() != wanted.is_empty() {
            failures.push(format!("{message}\n{reply}"));
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n\n"));
}

#[test]
fn a_right_line_is_found_whatever_stands_around_it() {
    let messages = [
        "double (1+2) = 3 + (1+2)",
        "(1+2) + (1+2) == 3 + (1+2)",
        "*3 + (1+2)",
        "__3__ + (1+2)",
        "3 + (1+2) (addition)",
        "3 + (1+2)   [+]",
        "3 + (1+2) (x := 3)",
        "3 + (1+2), x = 3",
        "x = 3, y = 1+2\n3 + (1+2)",
        "3 + (1+2) i guess",
        "3 + (1+2) maybe",
        "3 + (1+2) bro",
        "3 + (1+2) :p",
        "3 + (1+2) @someone",
        "3 + (1+2) and then the rest",
        "3 + (1+2)\n10/10",
        "maybe 3 + (1+2)?",
        "Right, 3 + (1+2)",
        "/step 3 + (1+2)",
        "1+2 = 3\n3 + (1+2)",
        "1+2 = 3\nso 3 + (1+2)",
        "1+2 = 3 so 3 + (1+2)",
    ];
    assert_verdicts(&messages, &["correct"]);
}

#[test]
fn no_part_of_a_slip_is_taken_for_talk() {
    assert_verdicts(&["3 + (1+2) (3)", "3 + (1+2) [3]", "3 + (1+2) True"], &["type_error"]);
    assert_verdicts(&["3 + (1+2) x", "3 + (1+2) (xs)", "3 + (1+2) // 1", "three + (1+2)"], &["unknown_name"]);
    assert_verdicts(&["3 + {1+2}", "[7,9", "3, 3", "3--3"], &["syntax_error"]);
    assert_verdicts(&["maybe 4 + (1+2)", "4 + (1+2) (addition)", "7"], &["wrong"]);
    assert!(Student::on("fromJust (Just 3) + 1").says("Just 3 + 1").starts_with('❌'));
    assert!(Student::on("if True then 1 + 2 else 3 * 4").says("3 * 4 = 12").contains("the other branch"));
    assert!(Student::on("reverse [1]").says("[1] reverse").starts_with('❌'));
    for (exercise, line) in [("head \"ab\"", "a"), ("not True", "FALSE"), ("big 2 9", "is it 2?")] {
        assert!(Student::on(exercise).says(line).starts_with('❌'), "{line}");
    }
}

#[test]
fn chatter_that_has_the_form_of_code_gets_no_reply() {
    let messages = [
        "10/10",
        "100%",
        "(y)",
        "True",
        "Nothing",
        "=)",
        "=D",
        "10:30",
        "f(x)",
        "\"why\"",
        "min 5",
        "1+2?",
        "-> double is hard",
    ];
    assert_verdicts(&messages, &[]);
    let mut student = Student::on("5 - 2");
    assert_eq!(student.says("see you in room 101"), "");
    student.says("why 2?");
    assert_eq!(student.records, []);
    assert!(student.says("I got 4").starts_with('❌'));
}

#[test]
fn what_is_true_but_no_step_is_answered_and_costs_nothing() {
    for (exercise, message, answer) in [
        ("1 + double 2", "double 2 = 2 + 2 = 4", "right, as a side calculation"),
        ("big 2 9", "2 >= 9 = False", "right, as a side calculation"),
        ("sum [5,2]", "[5,2] = 5 : [2]", "right, as a side calculation"),
        ("1 + 2 * 3", "2 * 3 = 5", "`5` does not follow from `2 * 3`"),
        ("1 + head (tail [1])", "= error", "but not yet"),
    ] {
        let mut student = Student::on(exercise);
        let before = student.attempt.clone();
        assert!(student.says(message).contains(answer), "{}", student.transcript);
        assert_eq!((student.attempt, student.records), (before, Vec::new()));
    }
    let mut student = Student::on("double (1 + 2)");
    student.says("(1+2) + (1+2)");
    assert!(student.says("double (1+2)").contains("earlier line") && student.attempt.tally.slips == 0);
}

#[test]
fn a_line_of_another_type_is_told_so() {
    for (exercise, line, told) in [
        ("map (* 2) [3,4]", "(6,8)", "is a tuple, but the line before is a list"),
        ("head \"ab\"", "\"ab\"", "is a list, but the line before is a character"),
        ("double 2", "= max 2", "is a function that still needs an argument, but the line before is a number"),
    ] {
        let reply = Student::on(exercise).says(line);
        assert!(reply.contains(told), "{reply}");
    }
}

#[test]
fn a_line_from_a_form_is_never_talk() {
    let mut student = Student::on("double 2");
    assert!(student.does(Event::Line { text: "hello there".to_owned() }).contains("no Haskell"));
    assert!(student.does(Event::Line { text: "dubbel 2".to_owned() }).starts_with('❌'));
    assert_eq!(student.verdicts(), ["unknown_name"]);
}

#[test]
fn one_message_with_several_lines_gets_one_reply_that_stops_at_the_first_refusal() {
    let mut student = Student::on("double (1 + 2)");
    student.says("(1+2) + (1+2)\n= 3 + (1+2)\n= 3 + 4\n= 7");
    assert_eq!(student.verdicts(), ["correct", "correct", "wrong"]);
    assert_eq!(student.attempt.current_line(), "3 + (1 + 2)");
}

#[test]
fn the_derivation_so_far_may_be_posted_again() {
    let mut student = Student::on("double (1 + 2)");
    student.says("double (1+2) = (1+2) + (1+2)");
    student.says("double (1+2)\n= (1+2) + (1+2)\n= 3 + (1+2)");
    assert_eq!(student.verdicts(), ["correct", "correct"]);
}

#[test]
fn only_an_edit_that_changes_the_latest_refused_message_is_judged() {
    let mut student = Student::on("double (1 + 2)");
    student.says("(1+2) + (1+2)\n= 4 + (1+2)");
    assert_eq!(student.edits("another message", "3 + (1+2)"), "");
    assert_eq!(student.edits("1", "(1+2) + (1+2)\n= 4 + (1+2)\nwhy not?"), "");
    assert!(student.edits("1", "(1+2) + (1+2)\n= 3 + (1+2)").starts_with('✅'));
    assert_eq!(student.edits("1", "3 + 3"), "");
    assert_eq!(student.verdicts(), ["correct", "wrong", "correct"]);
}

#[test]
fn hints_climb_from_the_redex_to_the_equation_to_the_line() {
    let mut student = Student::on("1 + big 2 9");
    assert!(
        student.does(Event::Hint).ends_with("`+` needs the value of that part.\n1 + big 2 9\n    ^^^^^^^"),
        "{}",
        student.transcript
    );
    let equation = student.does(Event::Hint);
    assert!(equation.contains("`a` is `2` and `b` is `9`") && equation.contains("`2 >= 9` is `False`"), "{equation}");
    assert!(student.does(Event::Hint).ends_with("1 + 9"));
    assert!(student.does(Event::Hint).ends_with("1 + 9"));
    student.says("1 + 9");
    assert!(student.does(Event::Hint).contains("Hint 1 of 3"));
    assert_eq!((student.attempt.tally.hints, student.attempt.lines[0].hints), (4, 3));
}

#[test]
fn what_a_course_switches_off_is_neither_offered_nor_given() {
    let mut student =
        Student::with("double 4", Settings { solutions: false, steps_left: false, ..Settings::default() });
    assert_eq!(student.attempt.actions(), [Action::Hint, Action::GiveUp]);
    student.says("4 * 4");
    for event in [
        Event::Hint,
        Event::Hint,
        Event::Hint,
        Event::ShowStep,
        Event::PickList,
        Event::Pick { list: 0, index: 0 },
        Event::GiveUp,
    ] {
        student.does(event);
    }
    assert!(
        !["4 + 4", "steps left", "2 steps"].iter().any(|secret| student.transcript.contains(secret)),
        "{}",
        student.transcript
    );
    assert_eq!((student.attempt.status, student.attempt.lines.len()), (Status::GivenUp, 0));
    assert!(student.tutor.solution(&student.attempt).plain().contains("4 + 4"));

    let mut student = Student::with("double 4", Settings { hints: false, ..Settings::default() });
    assert!(student.does(Event::Hint).contains("switched off") && student.records.is_empty());
}

#[test]
fn a_pick_is_judged_and_a_stale_list_is_not() {
    let mut student = Student::on("double (1 + 2)");
    let Choices { list, lines } = student.reply_to(Event::PickList).unwrap().choices.unwrap();
    assert_eq!(student.reply_to(Event::PickList).unwrap().choices.unwrap().lines, lines);
    let right = lines.iter().position(|line| line == "(1 + 2) + (1 + 2)").unwrap();
    assert!(student.does(Event::Pick { list, index: (right + 1) % lines.len() }).starts_with('❌'));
    assert!(student.does(Event::Pick { list, index: right }).starts_with('✅'));
    assert!(student.does(Event::Pick { list, index: right }).contains("earlier line"));
    assert_eq!(
        (student.attempt.lines[0].author, student.attempt.tally.picks, student.attempt.tally.slips),
        (Author::Picked, 1, 1)
    );
}

#[test]
fn undoing_gives_nothing_back() {
    let mut student = Student::on("double 4");
    assert!(student.does(Event::Undo).contains("nothing to undo"));
    student.says("4 * 4");
    student.does(Event::ShowStep);
    student.does(Event::Undo);
    student.says("4 + 4");
    let (line, tally) = (&student.attempt.lines[0], student.attempt.tally);
    assert_eq!((line.hints, line.slips, tally.steps_shown, tally.slips), (1, 1, 1, 1));
}

#[test]
fn help_is_offered_after_three_refusals_in_a_row() {
    let mut student = Student::on("double 4");
    let mut is_offered_after = |line: &str| {
        student.reply_to(Event::Line { text: line.to_owned() }).unwrap().actions.contains(&Action::AskForHelp)
    };
    assert_eq!(["1", "2", "3", "4 + 4"].map(&mut is_offered_after), [false, false, true, false]);
}

#[test]
fn a_ta_can_overrule_a_refusal_and_an_acceptance_once_each() {
    let mut student = Student::on("double (1 + 2)");
    student.says("double (3");
    assert!(student.does(Event::Overrule).contains("not valid Haskell"));
    student.says("double 3");
    assert!(student.tutor.recap(&student.attempt).plain().contains("refused:\ndouble 3\n"));
    student.does(Event::Overrule);
    assert!(student.does(Event::Overrule).contains("no verdict"));
    assert_eq!((student.attempt.current_line(), student.attempt.tally.slips), ("double 3", 1));
    student.says("3 + 3");
    student.does(Event::Overrule);
    student.does(Event::Overrule);
    assert_eq!(student.attempt.current_line(), "double 3");
    assert_eq!(student.records.iter().filter(|record| matches!(record, Record::Overruled(_))).count(), 2);
}

#[test]
fn a_record_says_what_was_judged() {
    let mut student = Student::with(
        "1 + 7 * 8",
        Settings { strategy: StrategyName::Innermost, stride: Stride::One, ..Settings::default() },
    );
    student.says("= `1 + 54` I think");
    let judged = Judged {
        previous: "1 + (7 * 8)".to_owned(),
        line: "1 + 54".to_owned(),
        verdict: VerdictName::Wrong,
        accepted: false,
        mistake: Some("arithmetic".to_owned()),
        rule: Some("*".to_owned()),
        picked: false,
    };
    assert_eq!(student.records, [Record::Judged(judged)]);
}

#[test]
fn an_evaluation_that_ends_in_an_error_can_be_finished() {
    let mut student = Student::on("head (tail [1])");
    assert!(student.says("head []").contains("ends in an error"));
    assert_eq!(student.records.last(), Some(&Record::Finished));
    assert_eq!(student.says("1"), "");
    assert!(student.does(Event::Hint).contains("is over"));
}

#[test]
fn an_exercise_that_cannot_be_finished_is_not_set() {
    let tutor = Tutor::new(Stack::standard(), Words::english());
    let settings = Settings { strategy: StrategyName::Innermost, ..Settings::default() };
    let refusal = |text: &str| tutor.start(Exercise::own(text), settings.clone()).unwrap_err();
    assert_eq!(["3", "head []", "1 +"].map(|text| refusal(text).id), ["no_steps", "no_steps", "syntax_error"]);
    assert!(
        refusal("head (repeat 1)").reply.plain().contains("Under outermost and lazy evaluation it does reach a value.")
    );
}

#[test]
fn the_other_strategy_is_one_that_finishes_and_goes_another_way() {
    let other = |expression: &str, allowed: &[StrategyName]| {
        let student = Student::on(expression);
        student
            .tutor
            .restart_under_other_strategy(&student.attempt, allowed)
            .ok()
            .map(|turn| turn.attempt.settings.strategy)
    };
    assert_eq!(other("double (1 + 2)", StrategyName::ALL), Some(StrategyName::Innermost));
    assert_eq!(other("head (repeat 1)", StrategyName::ALL), Some(StrategyName::Lazy));
    assert_eq!(other("head (repeat 1)", &[StrategyName::Outermost, StrategyName::Innermost]), None);
}

#[test]
fn an_attempt_of_this_release_opens_and_one_of_a_newer_release_does_not() {
    let stored = include_str!("attempt-version-1.json");
    let mut student = Student { attempt: Attempt::from_json(stored).unwrap(), ..Student::on("double 1") };
    assert!(student.edits("1", "3 + 3").starts_with('✅'), "{}", student.transcript);
    assert!(Attempt::from_json(&stored.replacen("\"version\":1", "\"version\":2", 1)).is_err());
}

#[test]
fn the_progress_bar_is_empty_at_the_start_and_full_only_at_the_end() {
    let bars = [(5, 5), (4, 5), (1, 200), (199, 200), (7, 5)].map(|(left, length)| super::progress_bar(left, length));
    assert_eq!(bars, ["▱▱▱▱▱", "▰▱▱▱▱", "▰▰▰▰▰▰▰▰▰▱", "▰▱▱▱▱▱▱▱▱▱", "▱▱▱▱▱▱▱"]);
}
