use serde_json::{Value, json};

use super::*;

const PACK: &str = "# Week 2
## Definitions
```haskell
triple n = 3 * n
```
## Exercises
1. `triple {{100..999}}` (tripling, level 1)
## Write
### `twin` (tripling, level 1)
Each element twice.
```haskell model
twin :: [a] -> [a]
twin = concatMap (\\secret -> [secret, secret])
```
## Prove
1. `triple (x + y) = 3 * x + 3 * y` (tripling, level 1)
";
const TWIN: &str = "```hs\ntwin [] = []\ntwin (x:xs) = x : x : twin xs\n```";
const PROOF: [&str; 2] = ["3 * (x + y)", "3 * x + 3 * y"];

/// On a Monday.
fn start() -> (World, Class) {
    let mut world = World::new();
    world.set_time("2027-01-11T09:00Z").start_bot();
    let class = Class::new(&world);
    (world, class)
}

impl Class {
    /// Sets `Week 2`, due on Friday at 16:00 UTC, unless the options say otherwise.
    fn set_sheet(&self, options: Value) -> Answer {
        let mut all = json!({"name": "Week 2", "due": "friday 17:00", "zone": "amsterdam"});
        all.as_object_mut().unwrap().extend(options.as_object().unwrap().clone());
        self.ta.command(self.staff, "sheet set", all)
    }

    fn sheet(&self, subcommand: &str, mut options: Value) -> Answer {
        options["sheet"] = json!("week 2");
        self.ta.command(self.staff, &format!("sheet {subcommand}"), options)
    }

    fn homework(&self, student: &User) -> Answer {
        student.command(self.general, "homework", json!({}))
    }

    fn next(&self, student: &User) -> u64 {
        student.press(self.homework(student).message(), "Next: Week 2").thread()
    }

    /// Its rows from the name on.
    fn gradebook(&self) -> Vec<String> {
        let file = self.sheet("gradebook", json!({})).message().file("gradebook.csv");
        file.lines().skip(1).map(|row| row.split_once(',').unwrap().1.replace('"', "")).collect()
    }
}

/// The student's own number in the first exercise, which has just been set.
fn number(world: &World, thread: u64) -> u32 {
    code_lines(&world.last(thread).content)[0].trim().strip_prefix("triple ").unwrap().parse().unwrap()
}

fn evaluate(student: &User, thread: u64, number: u32) -> Message {
    post_all(student, thread, &[&format!("3 * {number}"), &(3 * number).to_string()])
}

/// Goes on from the end of the first exercise, in its thread.
fn write_and_prove(student: &User, first: &Message) -> Message {
    student.press(first, "Next exercise");
    student.press(&post_all(student, first.channel, &[TWIN]), "Next exercise");
    post_all(student, first.channel, &PROOF)
}

#[test]
fn from_the_upload_to_the_gradebook() {
    let (mut world, class) = start();
    let (ada, bob, eve) = (&class.student, class.server.member("bob"), class.server.member("=1+1, \"Éve\""));
    class.upload(&world, "Week2.md", PACK);
    class.set(json!({"topics": "lists"}));
    let preview = class.set_sheet(json!({"pack": "Week2.md", "opens": "tuesday"}));
    assert_says(&preview.text(), "3 exercises, from <t:1799708400:f>, due <t:1800028800:f>");
    let trial = class.ta.press(preview.message(), "Try 1").thread();
    assert_says(&evaluate(&class.ta, trial, number(&world, trial)).content, "1 of 3");
    class.ta.practise(class.general, FOLD);
    assert_says(&class.ta.command(class.staff, "insights", json!({})).text(), "No one has practised");
    assert_says(&class.homework(ada).text(), "No homework");
    eve.practise(class.general, FOLD);

    world.set_time("2027-01-12T09:00Z");
    let (of_ada, of_bob) = (class.next(ada), class.next(&bob));
    assert_eq!(world.channel(of_ada).kind, crate::stand_in::kind::PRIVATE_THREAD);
    assert!(!world.channel(of_ada).members.contains(&bob.id));
    assert_says(&bob.press_id(of_bob, &world.last(of_ada).buttons[0].custom_id).text(), "someone else's");
    let (first, bobs) = (evaluate(ada, of_ada, number(&world, of_ada)), number(&world, of_bob));
    assert_eq!(first.labels(), ["Next exercise"]);
    bob.press(&world.last(of_bob), "Give up");
    assert_lacks(&world.last(of_bob).content, &format!("3 * {bobs}"));
    let overview = class.sheet("show", json!({})).text();
    for (group, student) in [("1 stuck", &bob), ("1 begun", ada), ("1 not begun", &eve)] {
        assert_says(&overview, &format!("**{group}** <@{}>", student.id));
    }

    class.upload(&world, "Week2.md", PACK.replace("3 * n", "n + n + n").replace("100..999", "1..9"));
    world.restart();
    assert_says(&write_and_prove(ada, &first).content, "3 of 3 done.");
    assert_says(&class.sheet("extend", json!({"student": eve.id, "due": "2027-01-18"})).text(), "now due");
    let of_bob = class.next(&bob);
    assert_says(&world.last(of_bob).content, "twin ::");
    bob.say(of_bob, TWIN);

    world.set_time("2027-01-15T16:01Z");
    assert_says(&class.homework(&bob).text(), "marked late");
    post_all(&bob, class.next(&bob), &PROOF);
    let again = class.next(&bob);
    assert_eq!(number(&world, again), bobs);
    assert_says(&evaluate(&bob, again, bobs).content, "3 of 3 done, 2 late.");
    let of_eve = class.next(&eve);
    eve.press(&evaluate(&eve, of_eve, number(&world, of_eve)), "Next exercise");

    world.set_time("2027-01-15T18:00Z");
    let before = class.homework(&eve);
    class.ta.press(class.sheet("close", json!({})).message(), "Close it");
    assert_says(&post_all(&eve, of_eve, &[TWIN]).content, "does not count");
    assert_says(&eve.press(before.message(), "Next: Week 2").text(), "takes no more work");
    assert_says(&class.sheet("remove", json!({})).text(), "so it stays");
    let marks = [
        "'=1+1, Éve,2027-01-18 22:59:59,1,0,0,done,begun,",
        "ada,2027-01-15 16:00:00,3,0,0,done,done,done",
        "bob,2027-01-15 16:00:00,1,2,0,late,done,late",
    ];
    assert_eq!(class.gradebook(), marks);
    for thread in world.threads(class.general) {
        assert_lacks(&format!("{:?}", world.messages(thread.id)), "secret");
    }

    let export = eve.press_id(class.general, "privacy:export").message().file("stepwise.json");
    let data: Value = serde_json::from_str(&export).unwrap();
    assert_eq!(data["homework"][0]["extension"], "2027-01-18T22:59:59Z");
    assert_eq!(data["homework"][0]["marks"], json!(["done", "begun", ""]));
    assert_lacks(&export, "secret");
    eve.press_id(class.general, "privacy:erase");
    assert_eq!(class.gradebook(), marks[1..]);
    let left = "SELECT zone FROM sheets WHERE id IN (SELECT sheet_id FROM sheet_entries WHERE user_id = EVE)";
    assert_eq!(world.query(&left.replace("EVE", &eve.id.to_string())), [""; 0]);
}

#[test]
fn a_sheets_exercises_are_to_be_had_nowhere_else_until_it_closes() {
    let (world, class) = start();
    let (ada, general) = (&class.student, class.general);
    class.upload(&world, "Week2.md", PACK.replace("triple {{100..999}}", "sum [{{100..999}}, 2]"));
    class.set_sheet(json!({"pack": "week2.md", "hints": false}));
    let thread = class.next(ada);
    let opening = world.last(thread);
    assert_eq!(opening.labels(), ["Give up", "Ask a TA"]);
    let own = code_lines(&opening.content).remove(0);
    ada.press(&opening, "Give up");
    let attempt = opening.buttons[0].custom_id.rsplit(':').next().unwrap();
    for answer in [
        class.trace(ada, general, &own),
        class.trace(ada, general, &format!("id ({own})")),
        ada.command(general, "compare", json!({"expression": own})),
        ada.command(general, "practice", json!({"expression": own})),
        ada.press_id(thread, &format!("other-strategy:{attempt}")),
    ] {
        assert_says(&answer.text(), "part of a homework sheet");
    }
    for classmates in ["sum [100, 2]", "1 + sum [999,2]"] {
        assert_says(&class.trace(ada, general, classmates).text(), "part of a homework sheet");
    }
    assert!(!class.trace(ada, general, "sum [7, 2]").is_private());
    assert_eq!(ada.suggestions(general, "practice", json!({"task": "twin"}), "task"), [""; 0]);
    assert_lacks(&ada.command(general, "practice", json!({"task": "twin"})).text(), "Your exercise");
    assert_lacks(&ada.command(general, "practice", json!({"topic": "tripling"})).text(), "Your exercise");

    class.ta.press(class.sheet("close", json!({})).message(), "Close it");
    assert!(!class.trace(ada, general, &own).is_private());
    assert_says(&ada.command(general, "practice", json!({"task": "twin"})).text(), "Your exercise");
}

#[test]
fn a_mix_ignores_the_released_topics_and_is_guarded_whatever_its_kind() {
    let (world, class) = start();
    let ada = &class.student;
    class.set(json!({"topics": "lists"}));
    assert_says(&class.set_sheet(json!({"topics": "folds, guards", "count": 4})).text(), "4 exercises");
    assert_says(&class.sheet("remove", json!({})).text(), "Removed");
    for (kind, command, option) in [("write", "practice", "task"), ("prove", "prove", "claim")] {
        let preview = class.set_sheet(json!({"topics": "lists", "count": 1, "kind": kind})).text();
        let exercise = preview.rsplit('`').nth(1).unwrap().split(" ::").next().unwrap();
        assert_says(&ada.command(class.general, command, json!({option: exercise})).text(), "part of a homework sheet");
        if kind == "write" {
            let code = json!({"task": exercise, "code": format!("{exercise} = undefined")});
            assert_says(&ada.command(class.general, "test", code).text(), "part of a homework sheet");
        }
        class.sheet("remove", json!({}));
    }
    class.set_sheet(json!({"topics": "folds", "solutions": true}));
    assert!(world.last(class.next(ada)).labels().contains(&"Show step"));
}

#[test]
fn a_ta_overrules_after_the_end_and_the_mark_follows() {
    let (mut world, class) = start();
    let ada = &class.student;
    class.set_sheet(json!({"file": world.upload("Week2.md", PACK)}));
    let thread = class.next(ada);
    ada.press(&evaluate(ada, thread, number(&world, thread)), "Next exercise");
    ada.press(&post_all(ada, thread, &["```hs\ntwin xs = xs ++ xs\n```"]), "Give up");
    assert_eq!(class.gradebook(), ["ada,2027-01-15 16:00:00,1,0,0,done,stuck,"]);

    world.set_time("2027-01-18T09:00Z");
    for (label, told) in [("Open 1", "is not finished"), ("Open 2", "counts as finished")] {
        let card = class.ta.press(class.sheet("show", json!({"student": ada.id})).message(), label);
        let question = class.ta.press(card.message(), "Overrule");
        assert_says(&class.ta.press(question.message(), question.message().labels()[0]).text(), "Overruled");
        assert_says(&world.last(thread).content, told);
    }
    assert_eq!(class.gradebook(), ["ada,2027-01-15 16:00:00,1,0,0,stuck,done,"]);
}

#[test]
fn a_ta_accepts_an_earlier_line_of_an_earlier_try_and_it_counts_from_when_it_was_given() {
    let (mut world, class) = start();
    let ada = &class.student;
    class.set_sheet(json!({"file": world.upload("One.md", "# One\n## Exercises\n1. `2 + 3 * 4` (arithmetic)\n")}));
    ada.press(&post_all(ada, class.next(ada), &["20", "5 * 4", "2 + 12", "2 + True"]), "Give up");
    world.set_time("2027-01-18T09:00Z");
    let thread = class.next(ada);
    post_all(ada, thread, &["2 + 7", "2 + 12", "14"]);
    assert_eq!(class.gradebook(), ["ada,2027-01-15 16:00:00,0,1,0,late"]);

    let accept = |passed_over: &[&str], line: &str| {
        let card = class.ta.press(class.sheet("show", json!({"student": ada.id})).message(), "Open 1");
        let mut shown = class.ta.press(card.message(), "Overrule");
        for later in passed_over {
            assert_says(&shown.text(), &format!("= {later}\n"));
            shown = class.ta.press(shown.message(), "Earlier refused line");
        }
        assert_says(&shown.text(), &format!("= {line}\n"));
        assert_says(&class.ta.press(shown.message(), "Accept this line").text(), "Overruled");
    };
    accept(&["14"], "2 + 7");
    assert_says(&world.last(thread).content, "counts as finished");
    assert_eq!(class.gradebook(), ["ada,2027-01-15 16:00:00,0,1,0,late"]);
    accept(&["14", "5 * 4"], "20");
    assert_eq!(class.gradebook(), ["ada,2027-01-15 16:00:00,1,0,0,done"]);
    assert_eq!(world.query("SELECT text FROM lines WHERE kind = 'overrule' ORDER BY id"), ["2 + 7", "20"]);
}

#[test]
fn a_claim_on_a_sheet_is_guarded_under_other_names_and_from_the_checker() {
    let (world, class) = start();
    let ada = &class.student;
    let pack = "# Proofs\n## Prove\n1. `reverse [x] = [x]` (lists, level 1)\n";
    class.set_sheet(json!({"file": world.upload("Proofs.md", pack)}));
    let prove = |claim| ada.command(class.general, "prove", json!({"claim": claim})).text();
    for claim in ["reverse [y] = [y]", "[a] = reverse ([a])"] {
        assert_says(&prove(claim), "part of a homework sheet");
    }
    assert_lacks(&prove("reverse [x, y] = [y, x]"), "homework");
    let proof = ada.post(class.general, "Claim: reverse [z] = [z]\nProof:\nreverse [z]\n= reverse [] ++ [z]\n= [z]");
    assert_says(&ada.menu(&proof, "Check derivation").text(), "part of a homework sheet");
}

#[test]
fn a_sheet_is_announced_once_when_it_opens_and_counts_wrong_answers_to_questions() {
    let (mut world, class) = start();
    let ada = &class.student;
    let pack = world.upload("Ends.md", "# Ends\n## Exercises\n1. `length [{{1..9}}..]` (laziness, ends)\n");
    let preview = class.set_sheet(json!({"file": pack, "opens": "tuesday", "channel": class.general}));
    assert_says(&preview.text(), &format!("I announce it in <#{}>", class.general));
    world.set_time("2027-01-11T22:59Z");
    assert_eq!(world.bot_messages(class.general).len(), 0);
    world.set_time("2027-01-11T23:00Z");
    let post = world.last(class.general);
    assert_says(&post.content, "**Week 2** has 1 exercise, and is due <t:1800028800:f>");
    world.restart();
    world.set_time("2027-01-12T09:00Z");
    assert_eq!(world.bot_messages(class.general).len(), 1);

    assert_says(&post_all(ada, ada.press(&post, "Start").thread(), &["a", "b", "c"]).content, "1 of 1 done");
    assert_eq!(class.gradebook(), ["ada,2027-01-15 16:00:00,1,0,2,done"]);
}

#[test]
fn a_sheet_belongs_to_its_class_and_its_server() {
    let (world, class) = start();
    let (evening, role, eve) =
        (class.server.text_channel("evening"), class.server.role("E"), class.server.member("eve"));
    eve.give(role);
    class.set(json!({"channel": evening, "ta-role": role}));
    assert_says(&class.set_sheet(json!({"topics": "lists", "channel": evening})).text(), "not a TA of that class");
    let options = json!({"name": "Week 2", "due": "fri", "zone": "UTC", "topics": "lists", "channel": evening});
    let preview = eve.command(class.staff, "sheet set", options);
    eve.press(preview.message(), "Try 1").thread();
    assert_says(&class.manager.command(class.staff, "insights", json!({})).text(), "No one has practised");
    assert_says(&class.sheet("gradebook", json!({})).text(), "no such sheet");
    assert_says(&class.ta.press(preview.message(), "Try 1").text(), "no such sheet");

    assert_says(&class.homework(&class.student).text(), "No homework");
    let due = class.student.command(evening, "homework", json!({}));
    assert_says(&due.text(), "0 of 6");
    let (away, next) = (Class::new(&world), &due.message().buttons[0].custom_id);
    assert_says(&class.student.press_id(class.general, next).text(), "not open here");
    assert_says(&away.manager.press_id(away.general, next).text(), "not open here");
}

#[test]
fn a_sheet_that_cannot_be_set_is_refused_with_the_reason() {
    let (world, class) = start();
    let long = format!("# Long\n## Exercises\n{}", "1. `1 + 2` (arithmetic, level 1)\n".repeat(21));
    for (options, reason) in [
        (json!({}), "Give one of"),
        (json!({"pack": "A.md", "topics": "lists"}), "Give one of"),
        (json!({"pack": "A.md"}), "no pack of that name"),
        (json!({"topics": "knitting"}), "knitting"),
        (json!({"topics": ","}), "would have 0"),
        (json!({"topics": "folds", "kind": "prove", "count": 20}), "that many different"),
        (json!({"topics": "lists", "due": "15/1"}), "cannot read the time in `due`"),
        (json!({"topics": "lists", "due": "2027-01-10"}), "in the future"),
        (json!({"topics": "lists", "opens": "saturday"}), "after the sheet opens"),
        (json!({"topics": "lists", "zone": "Mars"}), "time zone"),
        (
            json!({"file": world.upload("Kind.md", "# W\n## Exercises\n1. `count` (write, lists)\n")}),
            "under `## Write`",
        ),
        (json!({"file": world.upload("Long.md", &long)}), "would have 21"),
        (json!({"file": world.upload("Bad.md", PACK.replace("`triple {{", "`tripel {{"))}), "tripel"),
    ] {
        assert_says(&class.set_sheet(options).text(), reason);
    }
    assert_says(&class.ta.command(class.staff, "sheet list", json!({})).text(), "no sheets yet");
    let longest =
        long.replacen("1. `1 + 2` (arithmetic, level 1)\n", "", 1).replace("1 + 2", &["1000"; 20].join(" + "));
    assert_eq!(class.set_sheet(json!({"file": world.upload("Full.md", longest)})).message().buttons.len(), 20);
    assert_says(&class.set_sheet(json!({"topics": "lists"})).text(), "already");
    assert_says(
        &class.sheet("extend", json!({"due": "thursday", "student": class.student.id})).text(),
        "cannot end before",
    );
    assert_says(&class.sheet("extend", json!({"due": "2027-01-10"})).text(), "must lie in the future");
    assert_says(&class.sheet("extend", json!({"due": "sunday"})).text(), "For everyone");
    assert_says(&class.homework(&class.student).text(), "<t:1800226799:f>");
}

#[test]
fn a_deadline_can_be_mended_and_those_concerned_are_told() {
    let (world, class) = start();
    class.upload(&world, "Week2.md", PACK);
    class.set_sheet(json!({"pack": "week2", "channel": class.general, "due": "2027-10-15"}));
    assert_says(&world.last(class.next(&class.student)).content, "**Week 2**, exercise 1 of 3");
    assert_says(&class.sheet("extend", json!({"due": "2027-01-15 17:00"})).text(), "I have passed that on");
    assert_says(&world.last(class.general).content, "now due <t:1800028800:f>");
    let extension = json!({"due": "2027-01-16 17:00", "student": class.student.id});
    class.sheet("extend", extension.clone());
    assert_says(&world.direct_messages(&class.student)[0].content, "now due <t:1800115200:f>");
    class.student.refuse_direct_messages();
    assert_says(&class.sheet("extend", extension).text(), "could not pass that on");
}

#[test]
fn the_daily_challenge_gives_no_homework_away() {
    let (mut world, class) = start();
    let add = |expression| class.ta.command(class.staff, "challenge add", json!({"expression": expression})).text();
    for expression in ["sum [1..3]", "1 + 2 * 4", "2 + 3 * 5"] {
        assert_says(&add(expression), "Added");
    }
    class.course("daily", json!({"channel": class.general, "time": "11:00", "zone": "amsterdam"}));
    world.set_time("2027-01-11T10:00Z");
    assert_says(&world.last(class.general).content, "sum [1..3]");
    class.set_sheet(json!({"file": world.upload("W.md", "# W\n## Exercises\n1. `sum [1,2,3]` (folds)\n")}));
    assert_says(&add("sum (1 : [2,3])"), "give away an exercise of the sheet **Week 2**");
    world.set_time("2027-01-12T10:00Z");
    let post = world.bot_messages(class.general).into_iter().find(|post| post.content.contains("1 + 2 * 4")).unwrap();
    assert_lacks(&post.content, "sum");
    world.set_time("2027-01-13T10:00Z");
    assert_says(&world.last(class.general).content, "1 + 8");
}

#[test]
fn a_ta_is_warned_before_accepting_a_line_that_changes_the_value() {
    let (world, class) = start();
    let (thread, card) = class.ask(&world, &class.student, class.general);
    for (line, is_warned) in [("5 - foldr (-) 0 [3]", true), ("3", false)] {
        class.student.say(thread, line);
        assert_eq!(class.ta.press(&card, "Overrule").text().contains("different values"), is_warned, "{line}");
    }
}
