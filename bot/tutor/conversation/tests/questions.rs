use super::*;

#[test]
fn questions_are_answered_in_each_language() {
    let asked = [
        ("en", ["help", "what's foldl", "wait why?", "i don't get it", "I give up", "next", "can a ta help?", "hint"]),
        (
            "nl",
            [
                "hulp",
                "wat doet foldl?",
                "hoezo",
                "ik snap het niet",
                "ik geef op",
                "volgende",
                "is er een docent?",
                "hint",
            ],
        ),
    ];
    for (language, [task, function, why, lost, rest @ ..]) in asked {
        let mut student =
            Student::with("foldl (-) 9 [5,2]", Settings { language: language.to_owned(), ..Settings::default() });
        let messages = [task, function, "5 - foldl (-) 9 [2]", why, "foldl (-) (9-5) [2]", lost];
        messages.into_iter().chain(rest).for_each(|message| drop(student.says(message)));
        insta::assert_snapshot!(format!("questions_{language}"), student.transcript);
    }
}

#[test]
fn a_guess_at_what_was_asked_costs_nothing_and_ends_nothing() {
    let mut student = Student::on("double (1 + 2)");
    student.says("(1+2) + (1+2)");
    let before = (student.attempt.clone(), student.records.clone());
    for (message, offered) in [
        ("I give up", Action::GiveUp),
        ("ugh i quit", Action::GiveUp),
        ("just show me", Action::ShowStep),
        ("next", Action::ShowStep),
        ("go back", Action::Undo),
        ("is the hint wrong?", Action::Hint),
        ("no hint please", Action::Hint),
        ("im so stuck 😭", Action::Hint),
        ("???", Action::Hint),
        ("can I talk to a human", Action::AskForHelp),
    ] {
        let event = Event::Message { id: "2".to_owned(), text: message.to_owned(), to: Addressee::Unknown };
        let reply = student.reply_to(event).unwrap_or_else(|| panic!("no reply to {message}"));
        assert_eq!(reply.offered, Some(offered), "{message}");
        assert!(reply.actions.contains(&offered) && reply.actions.contains(&Action::AskForHelp), "{message}");
    }
    assert_eq!((student.attempt, student.records), before);
}

#[test]
fn a_plain_request_for_a_hint_is_the_button() {
    let mut student = Student::on("double (1 + 2)");
    for (request, level) in [("hint", 1), ("Can I have another hint please?", 2), ("one more hint", 3)] {
        assert!(student.says(request).contains(&format!("Hint {level} of 3")), "{}", student.transcript);
    }
    let mut student =
        Student::with("double (1 + 2)", Settings { hints: false, solutions: false, ..Settings::default() });
    assert!(student.says("hint").contains("switched off") && student.says("show me").contains("switched off"));
}

#[test]
fn a_function_is_shown_when_it_is_asked_about() {
    let mut student = Student::on("take 2 [1] ++ [double 3]");
    for (question, shown) in [
        ("what does `double` do?", "double x = x + x"),
        ("What is Double", "double x = x + x"),
        ("what does ++ mean", "ys = ys"),
        ("how does take work", "take _ []"),
        ("whats `and`?", "and []"),
        ("foldr?", "foldr f v []"),
        ("definitions", "double x = x + x"),
    ] {
        assert!(student.says(question).contains(shown), "{question}\n{}", student.transcript);
    }
    assert_eq!(student.records, []);
}

#[test]
fn small_talk_and_talk_with_people_get_nothing() {
    let mut student = Student::on("double (1 + 2)");
    for talk in [
        "thanks for the help",
        "that hint helped",
        "see you next week",
        "why is the lab closed?",
        "what's for lunch",
        "what is love",
        "anyone going to the lecture tomorrow?",
        "I'd never give up coffee",
        "@tom why?",
    ] {
        assert_eq!(student.says(talk), "", "{talk}");
    }
    assert_eq!(["why?", "help", "hint"].map(|text| student.says_to(Addressee::Person, text)), ["", "", ""]);
    assert_eq!(student.says_to(Addressee::Tutor, "thanks!"), "");
    for text in ["", "are you there", "what am I even looking at"] {
        assert!(student.says_to(Addressee::Tutor, text).contains("You are on this line"), "{text}");
    }
    assert!(student.says_to(Addressee::Person, "= (1+2) + (1+2)").starts_with('✅'));
}

#[test]
fn a_question_where_a_line_is_expected_is_no_slip() {
    let mut student = Student::on("double (1 + 2)");
    for text in ["why?", "what's double", "I give up"] {
        assert_ne!(student.does(Event::Line { text: text.to_owned() }), "");
    }
    assert_eq!((student.attempt.is_open(), &student.records[..]), (true, &[][..]));
}

#[test]
fn after_the_end_next_offers_another() {
    let mut student = Student::on("double 2");
    student.says("2 + 2\n= 4");
    assert!(student.says("next").contains("Another") && student.says("why?").contains("`2 + 2`"));
    assert_eq!(["thanks", "5"].map(|talk| student.says(talk)), ["", ""]);
}

#[test]
fn a_feedback_script_can_teach_it_other_words() {
    let script = Script::builtin().with_file("ask-why = warum, wieso").unwrap().0;
    let mut student = Student::on("double 2");
    student.tutor = Tutor::new(student.tutor.stack().clone(), script.words("en"));
    assert!(["wieso?", "why?"].iter().all(|question| !student.says(question).is_empty()));
}

#[test]
fn a_question_that_is_typed_in_the_place_of_a_line_is_answered_and_is_no_slip() {
    for (exercise, asked, answer) in [
        ("foldr1 (-) [5,2,1]", "what's foldr1", "foldr1 ::"),
        ("foldr1 (-) [5,2,1]", "how does foldr1 work?", "foldr1 ::"),
        ("[5,2,1] !! 2", "does !! start from 0 or 1?", "(!!) ::"),
        ("const 5 1 + 2", "why is it not 3? the other is ignored", "You are on this line"),
        ("any even [8, undefined]", "= undefined", "does not fail"),
        ("[x | (x:_) <- [[], [7]]]", "= error", "does not fail"),
    ] {
        let mut student = Student::on(exercise);
        let reply = student.does(Event::Line { text: asked.to_owned() });
        assert!(reply.contains(answer) && student.attempt.tally.slips == 0, "{asked}: {reply}");
    }
    assert!(Student::on("1 + 2 * 3").does(Event::Line { text: "is it 1 + 6?".to_owned() }).contains('✅'));
}
