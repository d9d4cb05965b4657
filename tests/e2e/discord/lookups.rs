//! The commands for help channels.

use serde_json::json;

use super::{assert_says, class, class_in};
use crate::stand_in::World;

#[test]
fn trace_and_compare_answer_for_everyone_and_a_slip_only_for_its_author() {
    let (_world, server, ada) = class();
    let trace =
        ada.command(server.general, "trace", json!({"expression": "fst (1 + 2, 3 + 4)", "strategy": "innermost"}));
    assert!(!trace.is_private() && trace.message().buttons.is_empty());
    assert_says(&trace.text(), &["innermost", "fst (3,", "3 steps"]);
    let compare = ada.command(server.general, "compare", json!({"expression": "take 1 (repeat 1)"}));
    assert_says(&compare.text(), &["outermost", "innermost", "lazy", "The order matters"]);
    let slip = ada.command(server.general, "trace", json!({"expression": "sum [1,2"}));
    assert!(slip.is_private());
    assert_says(&slip.text(), &["^"]);
}

#[test]
fn a_long_trace_is_shortened_and_attached_whole() {
    let (_world, server, ada) = class();
    let answer = ada.command(server.general, "trace", json!({"expression": "sum [1..40]"}));
    assert_says(&answer.text(), &["sum [1..40]", "…", "820"]);
    let [(_, whole)] = &answer.message().files[..] else { panic!("one file in {answer:?}") };
    assert!(String::from_utf8_lossy(whole).lines().count() > 80);
}

#[test]
fn with_a_public_address_trace_and_compare_link_to_the_page() {
    let mut world = World::new();
    world.env("STEPWISE_PUBLIC_URL", "https://stepwise.example.edu/");
    let (_world, server, ada) = class_in(world);
    for command in ["trace", "compare"] {
        let answer = ada.command(server.general, command, json!({"expression": "sum [1,2]"}));
        let [link] = &answer.message().buttons[..] else { panic!("one link in {answer:?}") };
        assert!(
            link.custom_id.starts_with("https://stepwise.example.edu/") && link.custom_id.contains("sum"),
            "{link:?}"
        );
    }
    let grace = server.manager("grace");
    let closed = server.text_channel("exam");
    grace.command(closed, "course set", json!({"solutions": false, "channel": closed}));
    let for_staff = grace.command(closed, "trace", json!({"expression": "sum [1,2]"}));
    assert!(for_staff.is_private() && for_staff.text().contains("foldl") && for_staff.message().buttons.is_empty());
    let too_long_for_a_link = format!("head {:?}", (0..300).collect::<Vec<_>>());
    assert!(
        ada.command(server.general, "trace", json!({"expression": too_long_for_a_link})).message().buttons.is_empty()
    );
}

#[test]
fn explain_completes_names_and_shows_type_and_equations() {
    let (_world, server, ada) = class();
    let suggestions = ada.suggestions(server.general, "explain", json!({"name": "fol"}), "name");
    assert!(["foldl", "foldr"].iter().all(|name| suggestions.contains(&name.to_string())), "{suggestions:?}");
    assert_eq!(ada.suggestions(server.general, "explain", json!({"name": ""}), "name").len(), 25);
    assert_says(&ada.command(server.general, "explain", json!({"name": "foldr"})).text(), &["foldr ::", "foldr f"]);
    let misspelt = ada.command(server.general, "explain", json!({"name": "lenght"}));
    assert!(misspelt.is_private());
    assert_says(&misspelt.text(), &["length"]);
}

#[test]
fn anyone_can_check_anyones_derivation_with_the_definitions_in_it() {
    let (_world, server, ada) = class();
    let bob = server.member("bob");
    let text = "Why is this wrong?\n```hs\ndouble x = x + x\n\ndouble (1 + 2)\n= double 3\n= 3 + 4\n= 7\n```";
    let answer = bob.menu(&ada.post(server.general, text), "Check derivation");
    assert!(!answer.is_private());
    assert_says(&answer.text(), &["1 line needs", "Line 3"]);

    let file = ada.post_file(server.general, "Homework.hs", "fst (1 + 2, 4)\n= 1 + 2\n= 3\n");
    assert_says(&bob.menu(&file, "Check derivation").text(), &["Every line follows", "outermost"]);
    assert!(bob.menu(&ada.post(server.general, "see you all tomorrow"), "Check derivation").is_private());
}

#[test]
fn own_definitions_are_added_replaced_listed_and_removed() {
    let (_world, server, ada) = class();
    let here = server.general;
    let list = || ada.command(here, "define list", json!({})).text();
    assert_says(&list(), &["no definitions yet"]);
    assert_says(&ada.command(here, "define add", json!({"source": "double x = x + x"})).text(), &["Defined `double`"]);
    let form = ada.command(here, "define add", json!({}));
    let source = "data Size = Small | Big deriving Show\n\nsize :: Integer -> Size\nsize n\n  | double n < 10 = Small\n  | otherwise = Big";
    assert!(ada.submit(&form, json!({"source": source})).is_private());
    assert_says(&ada.command(here, "trace", json!({"expression": "size 4"})).text(), &["`Small`"]);
    ada.command(here, "define add", json!({"source": "double x = 3 * x"}));
    assert_says(&ada.command(here, "trace", json!({"expression": "size 4"})).text(), &["`Big`"]);

    let before = list();
    for bad in ["triple x = x +", "double x = [x]", "1 + 2", "main = putStrLn \"hi\""] {
        assert!(!ada.command(here, "define add", json!({"source": bad})).text().contains("Defined"), "{bad}");
    }
    assert_says(&ada.command(here, "define remove", json!({"name": "double"})).text(), &["needs `double`"]);
    assert_says(&ada.command(here, "define remove", json!({"name": "half"})).text(), &["not defined `half`"]);
    assert_eq!(list(), before);

    assert_eq!(ada.suggestions(here, "define remove", json!({"name": "dou"}), "name"), ["double"]);
    assert_says(&ada.command(here, "define remove", json!({"name": "size"})).text(), &["Removed", "otherwise = Big"]);
    assert!(list().contains("3 * x") && !list().contains("size"));
}

#[test]
fn a_type_alone_and_a_definition_in_the_style_of_ghci_can_be_added() {
    let (_world, server, ada) = class();
    let add = |source: &str| ada.command(server.general, "define add", json!({"source": source})).text();
    assert_says(&add("data Light = Red | Green deriving Show"), &["Defined `Light`"]);
    assert_says(&add("let stop = Red"), &["Defined `stop`"]);
    assert_says(&add("data Light = Red | Amber | Green deriving Show"), &["Defined `Light`"]);
    assert_says(&add("data Shell = Shell (IO ())"), &["Nothing was added"]);
    assert_says(&add("class Sized a where size :: a -> Int"), &["`Sized`, `size`"]);
    assert_says(&add("instance Sized Bool where size _ = 1"), &["`Sized Bool`"]);
    assert_says(&add("instance Sized Bool where size _ = 2"), &["Defined `Sized Bool`"]);
    assert_says(&ada.command(server.general, "trace", json!({"expression": "[stop, Amber]"})).text(), &["[Red,Amber]"]);
    assert_says(&ada.command(server.general, "define remove", json!({"name": "Light"})).text(), &["needs `Light`"]);
}

#[test]
fn own_definitions_are_one_students_in_one_server_and_a_running_attempt_keeps_them() {
    let (mut world, server, ada) = class();
    ada.command(server.general, "define add", json!({"source": "twofold x = x + x"}));
    let (thread, elsewhere) = (ada.practise(server.general, "twofold 2"), world.add_server());
    for (user, channel) in [(server.member("bob"), server.general), (elsewhere.admit(&ada), elsewhere.general)] {
        assert!(user.command(channel, "trace", json!({"expression": "twofold 2"})).is_private());
    }
    ada.command(server.general, "define remove", json!({"name": "twofold"}));
    world.restart();
    assert_says(&ada.say(thread, "2 + 2")[0].content, &["✅"]);
}

#[test]
fn help_names_every_command_to_whoever_may_use_it() {
    let (world, server, ada) = class();
    let student = ada.command(server.general, "help", json!({}));
    assert!(student.is_private() && !student.text().contains("/course") && !student.text().contains("/queue"));
    // A phone shows some 30 rows of 40 characters.
    let rows: usize = student.text().lines().map(|row| row.chars().count().div_ceil(40).max(1)).sum();
    assert!(rows <= 30, "{rows} rows:\n{}", student.text());
    let manager = server.manager("grace").command(server.general, "help", json!({}));
    assert!(manager.message().files.is_empty());
    for command in world.commands() {
        let name = command["name"].as_str().unwrap();
        assert!(name == "help" || manager.text().contains(name), "/help leaves out {name}");
        assert_eq!((&command["contexts"], &command["integration_types"]), (&json!([0]), &json!([0])));
        assert!(command["type"] == 3 || command["description_localizations"]["nl"].is_string(), "{name}");
    }
}
