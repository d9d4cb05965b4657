use stepwise_engine::{Evaluation, Verdict};

use super::*;
use crate::tutor::exercises::{Allowed, Catalogue, Pack, Wishes};
use crate::tutor::quiz::Quiz;

fn kind(name: &str) -> KindName {
    KindName::from_name(name).unwrap()
}

fn asked(name: &str, expression: &str, language: &str) -> Result<Student, &'static str> {
    let tutor = Tutor::new(Stack::standard(), Script::builtin().words(language));
    let exercise = tutor.pose(kind(name), Exercise::own(expression), StrategyName::Outermost).map_err(|it| it.id)?;
    let turn = tutor.start(exercise, Settings::default()).unwrap();
    Ok(Student { tutor, attempt: turn.attempt, records: Vec::new(), transcript: turn.reply.unwrap().markdown() })
}

fn quiz_of(exercise: &Exercise) -> Quiz {
    let ExerciseKind::Quiz(quiz) = &exercise.kind else { panic!("no question: {exercise:?}") };
    (**quiz).clone()
}

fn answer(name: &str, expression: &str) -> Result<String, &'static str> {
    let quiz = quiz_of(&asked(name, expression, "en")?.attempt.exercise);
    Ok(quiz.options[quiz.answer].clone())
}

#[test]
fn every_answer_to_each_question_reads_well_in_each_language() {
    for language in ["en", "nl"] {
        let questions = [
            ("slip", "foldr (-) 0 [5,2]"),
            ("whnf", "take 2 (map (* 3) [4,1,7])"),
            ("ends", "head (repeat 1)"),
            ("ends", "length [1..]"),
        ];
        let transcripts = questions.map(|(name, expression)| {
            let mut student = asked(name, expression, language).unwrap();
            let quiz = quiz_of(&student.attempt.exercise);
            student.does(Event::Hint);
            for index in (0..quiz.options.len()).filter(|index| *index != quiz.answer).chain([quiz.answer]) {
                student.does(Event::Pick { list: 0, index });
            }
            assert_eq!(student.attempt.status, Status::Finished);
            assert_eq!(student.attempt.tally.slips as usize, quiz.options.len() - 1);
            student.transcript
        });
        insta::assert_snapshot!(format!("quizzes_{language}"), transcripts.join("\n\n"));
    }
}

#[test]
fn a_letter_is_an_answer_and_talk_is_not() {
    let mut student = asked("ends", "head (repeat 1)", "en").unwrap();
    assert_eq!(student.says("a friend told me about this"), "");
    assert_eq!(student.says_to(Addressee::Person, "a"), "");
    assert_eq!(student.says("d"), "Answer with one letter, from A to C.");
    assert_eq!(student.does(Event::Pick { list: 0, index: usize::MAX }), "Answer with one letter, from A to C.");
    ["a)", "A", " (b) "].into_iter().for_each(|letter| _ = student.says(letter));
    assert_eq!((student.verdicts(), student.attempt.tally.slips), (vec!["wrong", "correct"], 1));
}

#[test]
fn giving_up_shows_the_answer_only_where_solutions_are_on() {
    for solutions in [true, false] {
        let mut student = asked("ends", "head (repeat 1)", "en").unwrap();
        student.attempt.settings.solutions = solutions;
        assert_eq!(student.does(Event::GiveUp).contains("The answer is B"), solutions);
    }
}

#[test]
fn an_ending_is_asked_about_only_where_it_is_certain() {
    for (expression, expected) in [
        ("length (replicate 2 1)", Ok("always")),
        ("const 1 (length (repeat 2))", Ok("lazily")),
        ("length (repeat 1)", Ok("never")),
        ("repeat 1", Ok("never")),
        ("[1..]", Ok("never")),
        ("take 2 [1..]", Ok("lazily")),
        ("drop 2 [1,3..]", Ok("never")),
        ("sum [1..]", Ok("never")),
        ("head (reverse [1..])", Ok("never")),
        ("takeWhile (< 4) [1..]", Ok("lazily")),
        ("last (iterate (* 2) 1)", Ok("never")),
        (r"take 2 (iterate (\x -> 2 * x + 1) 1)", Ok("lazily")),
        ("[x * x | x <- [1..]]", Ok("never")),
        ("let f n = f (n + 1) in f 0", Ok("never")),
        // Each of these does end, but only far beyond the steps that are followed.
        ("length [1..5000]", Err("no_question")),
        ("length (take 5000 [1..])", Err("no_question")),
        ("length (takeWhile (< 5000) [1..])", Err("no_question")),
        ("length ['a'..]", Err("no_question")),
        ("let { f 5000 = 0; f n = f (n + 1) } in f 0", Err("no_question")),
        ("let f n = case n of { 5000 -> 0; _ -> f (n + 1) } in f 0", Err("no_question")),
        ("head [x | x@5000 <- [1..]]", Err("no_question")),
        ("head (filter (> 5000) [1..])", Err("no_question")),
        ("head (filter (< 0) [5000,4999..])", Err("no_question")),
        ("length (takeWhile (> 0) (iterate (subtract 1) 5000))", Err("no_question")),
        ("head [x | (x, y) <- zip [1,3..] [900..], x > y]", Err("no_question")),
        (r"head (filter (\x -> x `mod` 97 == 0 && x `mod` 89 == 0) [1..])", Err("no_question")),
        // These test their numbers, and from some number on the answers repeat.
        ("filter (< 3) [1..]", Ok("never")),
        ("take 2 (filter (< 3) [1..])", Ok("lazily")),
        ("take 3 (filter (< 3) [1..])", Ok("never")),
        ("[x | x <- [1..], 4 > x]", Ok("never")),
        ("head (filter even [1,3..])", Ok("never")),
        ("head (filter even [1,4..])", Ok("lazily")),
        ("all (> 0) [1..]", Ok("never")),
        ("all (< 9) [1..]", Ok("lazily")),
        ("length (dropWhile (< 5) (iterate (+ 2) 1))", Ok("never")),
        ("let f n = if n == 3 then 0 else f (n + 2) in f 0", Ok("never")),
        ("let f n = if n == 4 then 0 else f (n + 2) in f 0", Ok("always")),
        ("const 1 (head [])", Err("no_question")),
    ] {
        assert_eq!(answer("ends", expression), expected.map(String::from), "{expression}");
    }
}

#[test]
fn weak_head_normal_form_is_asked_about_only_where_it_is_beyond_dispute() {
    assert_eq!(answer("whnf", "map (* 3) [4,1]").unwrap(), "(4 * 3) : map (* 3) [1]");
    for expression in ["1 + 2 * 3 + 4", "Just (1 + 2 + 3)", r"(\x -> Sum (x + 1 + 2)) 3", r"(\x -> (x, x)) (1 + 2)"] {
        assert_eq!(answer("whnf", expression), Err("no_question"), "{expression}");
    }
}

#[test]
fn every_kind_is_drawn_at_every_level_and_exactly_one_line_of_a_slip_changes_the_value() {
    let (catalogue, mut places) = (Catalogue::new(Stack::standard(), Vec::new()), std::collections::BTreeSet::new());
    for (name, seed) in ["slip", "whnf", "ends"].into_iter().flat_map(|name| (0..30).map(move |seed| (name, seed))) {
        let wishes = Wishes { kind: kind(name), level: Some(1 + (seed % 3) as u8), ..Wishes::default() };
        let drawn = catalogue.draw(&wishes, &Allowed::default(), seed, &Words::english()).unwrap();
        let quiz = quiz_of(&drawn.exercise);
        places.insert((name, quiz.answer));
        let start =
            Evaluation::new(&drawn.stack.prelude().expression(&drawn.exercise.expression).unwrap(), quiz.strategy);
        quiz.options.iter().enumerate().filter(|_| name == "slip").fold(start, |from, (place, line)| {
            let judgement = from.judge(line, Stride::Natural);
            assert_eq!(matches!(judgement.verdict, Verdict::Wrong), place == quiz.answer, "{quiz:?}");
            assert_eq!(judgement.verdict.is_accepted(), place != quiz.answer, "{quiz:?}");
            judgement.next.unwrap()
        });
    }
    assert_eq!(places.len(), 4 + 4 + 3, "every letter is the answer at times: {places:?}");
}

#[test]
fn a_pack_sets_questions_apart_from_its_evaluations() {
    let (words, stack) = (Words::english(), Stack::standard());
    let pack = |items: &str| Pack::parse("week.md", &format!("# Week\n## Exercises\n{items}")).unwrap();
    let good = pack("1. `length (repeat {{1..9}})` (own, ends)\n2. `1 + 2` (own)\n3. `3 + 4` (slip)\n");
    good.check(&stack, &words).unwrap();
    let catalogue = Catalogue::new(stack.clone(), vec![good]);
    let draw = |name, topic: &str| {
        let wishes = Wishes { kind: kind(name), topic: Some(topic.into()), ..Wishes::default() };
        catalogue.draw(&wishes, &Allowed::default(), 1, &words).map(|it| it.exercise.expression).map_err(|it| it.id)
    };
    assert!(draw("ends", "own").unwrap().starts_with("length (repeat"));
    assert_eq!([draw("evaluate", "own"), draw("evaluate", "slip")], [Ok("1 + 2".into()), Ok("3 + 4".into())]);
    assert_eq!(draw("whnf", "own"), Err("no_exercise"));
    let refusal = pack("1. `1 + 2` (lists, whnf)").check(&stack, &words).unwrap_err().reply(&words).plain();
    assert!(refusal.contains("Line 3: I cannot ask how far"), "{refusal}");
}
