use serde_json::json;

use super::*;
use crate::stand_in::{Fault, permission, wait_until};

#[test]
fn the_card_shows_the_work_and_pings_the_role_once() {
    let world = World::start();
    let class = Class::new(&world);
    let thread = class.student.practise(class.general, FOLD);
    let offer = post_all(&class.student, thread, &[FOLD_LINES[0], "5 - 9", "5 - 8", FOLD_SLIP]);
    assert_says(&class.student.press(&offer, "Ask a TA").text(), "I have asked");
    let card = world.last(class.staff);
    for part in [FOLD, FOLD_LINES[0], FOLD_SLIP, "rackets", &format!("<#{thread}>")] {
        assert_says(&card.content, part);
    }
    assert_eq!(card.pinged, [class.ta_role]);
    assert_says(&class.student.press(&offer, "Ask a TA").text(), "in the queue already");
    assert_eq!(world.last(class.staff).id, card.id);
    let (_, second_card) = class.ask(&world, &class.student, class.general);
    assert!(second_card.id != card.id && second_card.pinged.is_empty());
}

#[test]
fn an_earlier_request_silences_no_later_one_but_a_student_cannot_ping_without_end() {
    let mut world = World::new();
    world.set_time("2027-01-11T12:00Z").start_bot();
    let class = Class::new(&world);
    let ask = |world: &World| class.ask(world, &class.student, class.general);
    class.ta.press(&ask(&world).1, "Claim");
    assert_eq!(ask(&world).1.pinged, [class.ta_role], "a TA has forgotten to resolve the first");

    world.set_time("2027-01-11T13:00Z");
    let pings = [(); 4].map(|()| {
        let (thread, card) = ask(&world);
        post_all(&class.student, thread, &[&FOLD_LINES.join("\n")]);
        card.pinged.len()
    });
    assert_eq!(pings, [1, 1, 1, 0]);
}

#[test]
fn a_student_with_two_requests_counts_once_and_forgotten_ones_leave_the_queue() {
    let mut world = World::new();
    world.set_time("2027-01-11T12:00Z").start_bot();
    let class = Class::new(&world);
    let [(thread, card), _] = [(); 2].map(|()| class.ask(&world, &class.student, class.general));
    let queue = || class.ta.command(class.staff, "queue", json!({})).text();
    assert_says(&queue(), "1 student is waiting");
    class.ta.press(&card, "Pause bot");

    world.set_time("2027-01-18T11:00Z");
    let bob = class.server.member("bob");
    assert_says(&bob.press(&world.last(bob.practise(class.general, FOLD)), "Ask a TA").text(), "1 student is ahead");
    world.set_time("2027-01-18T12:01Z");
    assert_says(&reread(&world, &card).content, "has left the queue");
    assert_says(&queue(), &format!("**1.** <@{}>", bob.id));
    assert_says(&post_all(&class.student, thread, &FOLD_LINES[..1]).content, "4 steps left");
}

#[test]
fn a_ta_never_overrules_a_verdict_that_they_have_not_seen() {
    let world = World::start();
    let class = Class::new(&world);
    let (thread, card) = class.ask(&world, &class.student, class.general);
    class.student.say(thread, "5 - 9");
    let question = class.ta.press(&card, "Overrule");
    // The student's next line is posted, and not yet judged, when the TA presses.
    world.plan_faults("GET /channels", &[Fault::Slow(std::time::Duration::from_secs(2))]);
    world.invalidate_sessions();
    wait_until("the bot is catching up", || world.faults_injected() == 1);
    class.student.post(thread, "5 - 8");
    assert_says(&class.ta.press(question.message(), "Accept this line").text(), "gone on in the meantime");

    class.student.press(&world.last(thread), "Give up");
    assert!(!reread(&world, &card).labels().contains(&"Overrule"));
    assert_says(&class.ta.press(&card, "Overrule").text(), "attempt is over");
}

#[test]
fn the_queue_lists_who_has_waited_longest_and_two_tas_cannot_both_claim() {
    let world = World::start();
    let class = Class::new(&world);
    let (bob, tess) = (class.server.member("bob"), class.server.member("tess"));
    tess.give(class.ta_role);
    let bobs_thread = bob.practise(class.general, FOLD);
    let (_, card) = class.ask(&world, &class.student, class.general);
    assert_says(&bob.press(&world.last(bobs_thread), "Ask a TA").text(), "1 student is ahead");
    let queue = tess.command(class.staff, "queue", json!({})).text();
    assert_says(&queue, &format!("**1.** <@{}>", class.student.id));
    assert_says(&queue, &format!("**2.** <@{}>", bob.id));

    let presses = [&class.ta, &tess].map(|ta| (ta, ta.send_press(&card, "Claim")));
    let answers = presses.map(|(ta, press)| ta.answer(&press).text());
    assert_eq!(answers.iter().filter(|answer| answer.contains("It is yours")).count(), 1, "{answers:?}");
    assert_eq!(answers.iter().filter(|answer| answer.contains("has just claimed")).count(), 1, "{answers:?}");
    assert_says(&tess.command(class.staff, "queue", json!({})).text(), "1 student is waiting");

    tess.press(&reread(&world, &card), "Release");
    assert_says(&tess.command(class.staff, "queue", json!({})).text(), &format!("**1.** <@{}>", class.student.id));
}

#[test]
fn a_ta_joins_a_private_thread_talks_pauses_and_sees_the_solution_alone() {
    let mut world = World::start();
    let class = Class::new(&world);
    let (ta, student) = (&class.ta, &class.student);
    class.set(json!({"threads": "private", "solutions": false}));
    let (thread, card) = class.ask(&world, student, class.general);
    ta.press(&card, "Claim");
    assert_eq!(world.last(thread).pinged, [student.id]);
    assert_eq!(ta.say(thread, FOLD_LINES[0]).len(), 0);

    let own_card = ta.command(thread, "queue", json!({}));
    let solution = ta.press(own_card.message(), "Solution");
    assert!(solution.is_private() && solution.text().contains(FOLD_LINES[2]), "{solution:?}");

    ta.press(own_card.message(), "Pause bot");
    assert_says(&reread(&world, &card).content, "paused");
    assert_eq!(student.say(thread, "5 - 9").len(), 0);
    world.restart();
    assert_eq!(student.say(thread, "5 - 8").len(), 0);

    // Resolving also wakes the bot, and what was said meanwhile stays unjudged even after a restart.
    ta.press(&reread(&world, &card), "Resolve");
    world.restart();
    assert_says(&world.last(thread).content, "judging your lines again");
    assert_says(&post_all(student, thread, &FOLD_LINES[..1]).content, "4 steps left");
}

#[test]
fn an_overruled_verdict_is_reversed_and_kept_as_a_bug_report() {
    let world = World::start();
    let class = Class::new(&world);
    let (ta, student) = (&class.ta, &class.student);
    let (thread, card) = class.ask(&world, student, class.general);
    assert_says(&ta.press(&card, "Overrule").text(), "no verdict");

    student.say(thread, "5 - (foldr (-) 0 [2]");
    assert_says(&ta.press(&card, "Overrule").text(), "valid Haskell");

    student.say(thread, "5 - 9");
    let outdated = ta.press(&card, "Overrule");
    student.say(thread, "5 - (2 - 0)");
    assert_says(&ta.press(outdated.message(), "Accept this line").text(), "gone on in the meantime");
    assert_says(&ta.press(ta.press(&card, "Overrule").message(), "Accept this line").text(), "Overruled");
    assert_says(&world.last(thread).content, "2 steps left");

    student.say(thread, "5 - 2");
    ta.press(ta.press(&card, "Overrule").message(), "Take this line back");
    assert_says(&world.last(thread).content, "taken back");

    let insights = ta.command(class.staff, "insights", json!({}));
    assert_says(&insights.text(), "overruled 2 verdicts");
    let kept = ta.press(insights.message(), "Export as CSV").message().file("overruled.csv");
    assert_says(&kept, "\"foldr (-) 0 [5,2]\",\"'5 - (2 - 0)\",\"too_far\",0");
    assert_says(&kept, "\"'5 - 2\",\"correct\",1");
}

#[test]
fn help_works_in_a_forum_post_and_in_an_existing_thread() {
    let world = World::start();
    let class = Class::new(&world);
    for parent in [class.server.forum("questions"), class.general] {
        let thread = class.student.open_thread(parent, "Stuck");
        class.student.command(thread, "practice", json!({"expression": FOLD}));
        class.student.press(&world.last(thread), "Ask a TA");
        let card = world.last(class.staff);
        assert_says(&class.ta.press(&card, "Claim").text(), &format!("go to <#{thread}>"));
        assert!(world.channel(thread).members.contains(&class.ta.id));
    }
}

#[test]
fn archived_locked_and_deleted_threads_leave_no_request_stuck() {
    let mut world = World::start();
    let class = Class::new(&world);
    let ask = |world: &World| class.ask(world, &class.student, class.general);

    let (archived, card) = ask(&world);
    world.archive(archived);
    assert_says(&class.ta.press(&card, "Claim").text(), "go to");
    assert!(!world.channel(archived).archived);
    class.ta.press(&card, "Resolve");

    let (locked, card) = ask(&world);
    world.archive(locked);
    world.lock(locked);
    assert_says(&class.ta.press(&card, "Claim").text(), "may be locked");
    class.ta.press(&card, "Resolve");

    let (deleted, card) = ask(&world);
    world.delete_channel(deleted);
    world.settle();
    assert_says(&reread(&world, &card).content, "has been deleted");

    let (deleted_unseen, card) = ask(&world);
    world.stop_bot();
    world.delete_channel(deleted_unseen);
    world.start_bot();
    class.ta.press(&card, "Claim");
    assert_says(&reread(&world, &card).content, "has been deleted");
    assert_eq!(class.ta.command(class.staff, "queue", json!({})).text(), "No one is waiting.");
}

#[test]
fn a_student_who_gets_there_alone_leaves_the_queue_but_one_who_gives_up_stays() {
    let world = World::start();
    let class = Class::new(&world);
    let (thread, card) = class.ask(&world, &class.student, class.general);
    post_all(&class.student, thread, &FOLD_LINES);
    let card = reread(&world, &card);
    assert!(card.content.contains("got there alone") && card.buttons.is_empty(), "{card:?}");

    let (thread, card) = class.ask(&world, &class.student, class.general);
    class.student.press(&world.last(thread), "Give up");
    assert_says(&reread(&world, &card).content, "has ended unsolved");
    assert_says(&class.ta.command(class.staff, "queue", json!({})).text(), "1 student is waiting");
}

#[test]
fn without_a_usable_staff_channel_the_tas_are_called_in_the_thread() {
    let world = World::start();
    let class = Class::not_set_up(&world);
    let ask = || {
        let student = class.server.member("bob");
        let thread = student.practise(class.general, FOLD);
        (student.press(&world.last(thread), "Ask a TA").text(), world.last(thread))
    };
    assert_says(&ask().0, "no TAs set up");
    class.set(json!({"ta-role": class.ta_role}));
    assert_eq!(ask().1.pinged, [class.ta_role]);
    class.set(json!({"staff-channel": class.staff}));
    world.deny(class.staff, permission::SEND_MESSAGES);
    let call = ask().1;
    assert_eq!(call.pinged, [class.ta_role]);

    let own_card = class.ta.command(call.channel, "queue", json!({}));
    let claimed = class.ta.press(own_card.message(), "Claim");
    assert_says(&class.ta.press(claimed.message(), "Resolve").text(), "2 students are waiting");
}

#[test]
fn a_long_queue_fits_one_message() {
    let world = World::start();
    let class = Class::new(&world);
    for number in 0..17 {
        class.ask(&world, &class.server.member(&format!("student{number}")), class.general);
    }
    let queue = class.ta.command(class.staff, "queue", json!({}));
    assert!(queue.text().contains("and 2 more") && queue.message().files.is_empty(), "{queue:?}");
    assert_says(&class.ta.press(queue.message(), "Claim 15").text(), "Claimed");
}
