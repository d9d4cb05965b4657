use serde_json::json;

use super::*;

const QUICKSORT: &str = "\
qsort :: [Int] -> [Int]
qsort []     = []
qsort (x:xs) = qsort smaller ++ [x] ++ qsort larger
  where smaller = [a | a <- xs, a <= x]
        larger  = [b | b <- xs, b > x]
";

/// What quicksort makes of a list in so many rounds, as a book prints it.
fn after_rounds(list: &[i32], rounds: usize) -> String {
    let written = |list: &[i32]| format!("{list:?}").replace(' ', "");
    let Some(((pivot, rest), rounds)) = list.split_first().zip(rounds.checked_sub(1)) else {
        return if rounds == 0 { format!("qsort {}", written(list)) } else { "[]".to_owned() };
    };
    let (smaller, larger): (Vec<i32>, Vec<i32>) = rest.iter().partition(|element| *element <= pivot);
    format!("({} ++ [{pivot}] ++ {})", after_rounds(&smaller, rounds), after_rounds(&larger, rounds))
}

#[test]
fn an_uploaded_quicksort_is_solved_in_the_lines_of_a_book() {
    let world = World::start();
    let class = Class::new(&world);
    class.upload(&world, "Sort.hs", QUICKSORT);

    // A bare exercise on the file is random, and may sort what another call gives.
    let bare_sort = |_| {
        let student = class.server.member("ada");
        let thread = student.command(class.general, "practice", json!({})).thread();
        let expression = world.query(&format!("SELECT expression FROM attempts WHERE thread_id = {thread}")).remove(0);
        assert!(expression.contains("qsort"), "{expression}");
        let list: Vec<i32> = serde_json::from_str(expression.strip_prefix("qsort ")?).ok()?;
        Some((student, thread, list))
    };
    let (student, thread, mut list) = (0..20).find_map(bare_sort).expect("an exercise that sorts a list");
    let answer = |text: &str| student.say(thread, text).remove(0).content;

    for rounds in 1.. {
        let line = after_rounds(&list, rounds);
        assert_says(&answer(&format!("= {line}")), "✅ Definition of `qsort`");
        if rounds == 1 {
            let why = answer("wait why?");
            assert!(why.contains(&format!("`x` is `{}`", list[0])) && why.contains("where smaller"), "{why}");
        }
        if !line.contains("qsort") {
            break;
        }
    }
    list.sort_unstable();
    assert_says(&answer(&format!("= {list:?}")), "Done, with no slips and no hints");

    let offer = student.say(thread, "next").remove(0);
    student.press(&offer, "Another");
    assert_eq!(
        world.query(&format!("SELECT status FROM attempts WHERE thread_id = {thread} ORDER BY id")),
        ["finished", "open"]
    );
}

#[test]
fn a_question_is_answered_unless_it_is_for_a_person() {
    let world = World::start();
    let class = Class::new(&world);
    let (student, ta) = (&class.student, &class.ta);
    let thread = student.practise(class.general, FOLD);
    let refusal = student.say(thread, "2 - foldr (-) 0 [5]").remove(0);

    let answer = student.say(thread, "i don't get it").remove(0);
    assert!(answer.content.contains("different values") && answer.labels().contains(&"Ask a TA"), "{answer:?}");
    assert_says(&student.say(thread, &format!("<@{}>", refusal.author))[0].content, "You are on this line");
    assert_eq!(student.say(thread, &format!("<@{}> why?", ta.id)).len(), 0);

    let from_ta = ta.post(thread, "Look at the pattern.");
    assert_eq!(student.say(thread, "why?").len(), 0);
    assert_says(&student.reply(&refusal, "why?")[0].content, "Your latest try after it was");
    assert_eq!(student.reply(&from_ta, "i don't get it").len(), 0);

    let offer = student.say(thread, "I give up").remove(0);
    assert_eq!(world.query("SELECT status FROM attempts"), ["open"]);
    student.press(&offer, "Give up");
    assert_eq!(world.query("SELECT status FROM attempts"), ["given_up"]);
}

#[test]
fn the_functions_of_packs_are_known_to_every_command() {
    let world = World::start();
    let class = Class::new(&world);
    let student = &class.student;
    let thread = student.practise(class.general, "fac 3");
    for channel in [thread, class.general] {
        assert_says(&student.command(channel, "explain", json!({"name": "fac"})).text(), "fac 0 = 1");
        assert_says(&student.command(channel, "trace", json!({"expression": "fac 3"})).text(), "The value is `6`");
    }
    assert_eq!(student.suggestions(class.general, "explain", json!({"name": "sumT"}), "name"), ["sumTo"]);
}

#[test]
fn a_course_that_chose_a_stride_keeps_it() {
    let world = World::start();
    let class = Class::new(&world);
    let verdict = || {
        let thread = class.student.practise(class.general, "fib 4");
        class.student.say(thread, "fib 3 + fib 2").remove(0).content.chars().next()
    };
    assert_eq!(verdict(), Some('✅'));
    class.set(json!({"stride": "textbook"}));
    assert_eq!(verdict(), Some('🟡'));
}
