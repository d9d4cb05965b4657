//! The database of every release opens whole.
//!
//! `tests/fixtures/databases/VERSION.db` is what that release wrote. Add the file of a new release with
//! `cargo test --test e2e releases:: -- --ignored`, and never change an older one.
#![allow(clippy::unwrap_used, reason = "a failure here is a failed test")]

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Stdio;
use std::time::Duration;

use serde_json::json;

use crate::stand_in::{Fault, Message, Server, User, World, wait_until};

const FIRST_ID: u64 = 1_500_000_000_000_000_000;
const MORNING: &str = "2027-01-11T07:00Z";
const CHALLENGE_TIME: &str = "2027-01-11T08:00Z";
const LECTURE: &str = "square :: Integer -> Integer\nsquare x = x * x\n";
const PACK: &str = "# Squares\n\n## Exercises\n\n1. `square {{2..9}}` (squares, level 1, outermost)\n";

/// The same server and people, with the same ids, in every run.
struct Class {
    server: Server,
    staff: u64,
    ta_role: u64,
    grace: User,
    ada: User,
    bob: User,
}

#[test]
fn the_database_of_every_release_opens_whole() {
    let files: Vec<PathBuf> = std::fs::read_dir(fixtures()).unwrap().map(|entry| entry.unwrap().path()).collect();
    assert!(!files.is_empty());
    files.iter().for_each(|file| open(file));
}

#[test]
#[ignore = "adds a file to the fixtures"]
fn write_the_database_of_this_release() {
    let mut world = World::new().on_sqlite();
    let Class { server, staff, ta_role, grace, ada, bob } = Class::new(&world);
    let general = server.general;
    world.set_time(MORNING).start_bot();
    grace.command(general, "course set", json!({"ta-role": ta_role, "staff-channel": staff}));
    grace.command(general, "course set", json!({"hints": false, "channel": staff}));
    let files =
        [("Week1.hs", "answer = 41"), ("Week1.hs", LECTURE), ("week1.md", PACK), ("ours.ftl", "action-hint = Nudge")];
    for (name, content) in files {
        grace.command(general, "course upload", json!({"file": world.upload(name, content)}));
    }
    grace.command(general, "course daily", json!({"channel": general, "time": "9:00", "zone": "Europe/Amsterdam"}));
    for expression in ["1 + 2 * 3", "square 12"] {
        grace.command(staff, "challenge add", json!({"expression": expression}));
    }
    world.set_time(CHALLENGE_TIME);
    ada.say(ada.press(&world.last(general), "Start").thread(), "1 + 6\n= 7");
    grace.press(&world.last(general), "Start");
    grace.press_id(general, "privacy:erase");
    bob.command(general, "leaderboard", json!({"list-me": false}));

    ada.command(general, "define add", json!({"source": "twice f x = f (f x)"}));
    let shared = ada.command(general, "practice", json!({"expression": "square (1 + 2)", "strategy": "lazy"})).thread();
    ada.press(&world.last(shared), "Ask a TA");
    ada.press(&world.last(shared), "Nudge");
    ada.say(shared, "(1 + 2) * (1 + 2)");
    ada.say(shared, "3 * (1 + 2)");
    leave_work_of_every_kind(&world, general, &grace, &ada);
    bob.set_locale("nl");
    let unanswered = bob.practise(general, "foldr (-) 0 [5,2]");
    world.plan_faults("POST /channels", &[Fault::Slow(Duration::from_secs(600))]);
    bob.post(unanswered, "5 - foldr (-) 0 [2]");
    wait_until("his reply waits in the outbox", || world.faults_injected() == 1);
    world.kill_bot();

    let mut terminal =
        world.command(&["practice", "1 + 2"]).stdin(Stdio::piped()).stdout(Stdio::null()).spawn().unwrap();
    terminal.stdin.take().unwrap().write_all(b"3\n").unwrap();
    assert!(terminal.wait().unwrap().success());

    assert!(row_counts(&world).iter().all(|(_, rows)| *rows > 0), "{:?}", row_counts(&world));
    let file = fixtures().join(concat!(env!("CARGO_PKG_VERSION"), ".db"));
    let file = if file.exists() { world.database().with_file_name("again.db") } else { file };
    assert!(world.command(&["backup", file.to_str().unwrap()]).status().unwrap().success());
    open(&file);
}

/// Goes on where the release that wrote the file left off.
fn open(file: &Path) {
    let mut world = World::new().on_sqlite();
    std::fs::write(world.database(), std::fs::read(file).unwrap()).unwrap();
    let Class { server, staff, grace, ada, bob, .. } = Class::new(&world);
    let (general, before) = (server.general, row_counts(&world));
    let [of_ada, of_bob] = [&ada, &bob].map(|student| {
        let select =
            format!("SELECT thread_id FROM attempts WHERE status = 'open' AND user_id = {} ORDER BY id", student.id);
        let reopen = |thread: String| {
            world.count_ids_from(thread.parse().unwrap());
            student.open_thread(general, "as it was")
        };
        world.query(&select).into_iter().map(reopen).collect::<Vec<u64>>()
    });
    let (shared, of_other_kinds, unanswered) = (of_ada[0], &of_ada[1..], of_bob[0]);
    world.count_ids_from(FIRST_ID + 1_000_000);
    assert!(world.command(&["doctor"]).output().unwrap().status.success());
    let after = row_counts(&world);
    assert!(before.iter().all(|table| after.contains(table)), "{before:?} became {after:?}");
    world.set_time(CHALLENGE_TIME).start_bot();

    let says = |user: &User, channel, command: &str, options, parts: &[&str]| {
        let text = user.command(channel, command, options).text();
        assert!(parts.iter().all(|part| text.contains(part)), "/{command} lacks one of {parts:?}:\n{text}");
    };
    let is_about_homework = |post: &Message| post.content.contains("Week 1");
    assert!(world.bot_messages(general).iter().all(is_about_homework), "the day's challenge was posted again");
    says(&grace, general, "course show", json!({}), &["Europe/Amsterdam", "settings of their own"]);
    says(&grace, general, "course files", json!({}), &["Week1.hs", "week1.md", "ours.ftl"]);
    says(&grace, staff, "challenge list", json!({}), &["square 12"]);
    says(&grace, staff, "queue", json!({}), &[&ada.id.to_string()]);
    says(&grace, staff, "insights", json!({}), &["3 * (1 + 2)"]);
    says(&ada, general, "leaderboard", json!({}), &[&format!("<@{}> (ada) 100", ada.id)]);
    assert!(grace.press_id(general, "daily:start:2027-01-11").text().contains("had your first attempt"));
    says(&ada, general, "trace", json!({"expression": "twice square 2"}), &["`16`"]);

    assert!(world.last(unanswered).content.contains("4 stappen"), "the reply in the outbox was lost");
    assert!(bob.say(unanswered, "5 - (2 - foldr (-) 0 [])")[0].content.contains("3 stappen"));
    // This is one step only if the sharing has been kept.
    let reply = ada.say(shared, "3 * 3").remove(0);
    assert!(reply.content.contains('✅') && reply.content.contains("1 step left"), "{}", reply.content);
    assert!(reply.labels().contains(&"Nudge"));
    let from_pack = ada.command(general, "practice", json!({"topic": "squares"})).thread();
    assert!(world.last(from_pack).content.contains("square x = x * x"));

    // The first release had only evaluations.
    if !file.ends_with("0.1.0.db") {
        let &[homework, proof, question, task] = of_other_kinds else { panic!("{of_other_kinds:?}") };
        let answer = |thread, text| ada.say(thread, text).pop().unwrap().content;
        assert!(answer(homework, "42").contains("1 of 1"));
        let gradebook =
            grace.command(staff, "sheet gradebook", json!({"sheet": "Week 1"})).message().file("gradebook.csv");
        assert!(gradebook.contains("2027-01-18") && gradebook.contains("done"), "{gradebook}");
        assert!(answer(proof, "x * x + 0").contains('✅'));
        assert!(answer(question, "C").contains('✅'));
        assert!(answer(task, "```hs\nfinal [x] = x\nfinal (_:xs) = final xs\n```").contains('🎉'));
    }
}

/// Homework with an extension, a proof, a question and a function to write, each of them under way.
fn leave_work_of_every_kind(world: &World, general: u64, grace: &User, ada: &User) {
    let sheet = world.upload("sheet.md", "# Sheet\n## Exercises\n1. `(2 + 4) * 7` (arithmetic, level 1)\n");
    grace.command(general, "sheet set", json!({"name": "Week 1", "due": "2027-01-15", "file": sheet}));
    grace.command(general, "sheet extend", json!({"sheet": "Week 1", "student": ada.id, "due": "2027-01-18"}));
    let homework = ada.press(ada.command(general, "homework", json!({})).message(), "Next: Week 1").thread();
    ada.say(homework, "6 * 7");
    ada.command(general, "prove", json!({"claim": "square x + 0 = x * x"}));
    ada.command(general, "practice", json!({"expression": "length [1..]", "kind": "ends"}));
    let task = ada.command(general, "practice", json!({"task": "final"})).thread();
    ada.say(task, "```hs\nfinal (x:_) = x\n```");
    ada.command(general, "test", json!({"code": "half n = n\nprop_half n = half (2 * n) == n"}));
}

impl Class {
    fn new(world: &World) -> Class {
        world.count_ids_from(FIRST_ID);
        let server = world.add_server();
        let (staff, ta_role) = (server.text_channel("staff"), server.role("TA"));
        Class {
            staff,
            ta_role,
            grace: server.manager("grace"),
            ada: server.member("ada"),
            bob: server.member("bob"),
            server,
        }
    }
}

fn row_counts(world: &World) -> Vec<(String, u64)> {
    let tables = "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE '%sql%'";
    let count = |table: &str| world.query(&format!("SELECT COUNT(*) FROM {table}"))[0].parse().unwrap();
    world.query(tables).into_iter().map(|table| (table.clone(), count(&table))).collect()
}

fn fixtures() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/databases")
}
