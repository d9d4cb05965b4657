//! Keeps the examples in the manual true.
//!
//! In a `console` block, a row that starts with `$ ` is run by the shell, and the rows after it are its output. Those
//! that start with `> ` are also its input. A block with a name after its language is a file that later commands see.
#![allow(clippy::unwrap_used, reason = "a failure here is a failed test")]

use std::path::Path;

use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag};
use stepwise_engine::{Limit, Mistake};

use crate::stand_in::World;
use crate::terminal::{Output, Terminal};
use crate::web::Server;

const PAGES: &[&str] =
    &["docs/cli.md", "docs/exercises.md", "docs/feedback-scripts.md", "docs/lectures.md", "docs/students.md"];

#[test]
fn every_command_in_the_manual_prints_what_the_manual_says() {
    let binaries = Path::new(env!("CARGO_BIN_EXE_stepwise")).parent().unwrap();
    for page in PAGES {
        let mut terminal = Terminal::new();
        let mut commands = 0;
        for (info, text) in blocks(page) {
            if let Some((_, name)) = info.split_once(' ') {
                terminal = terminal.with_file(name, &text);
            }
            for (command, wanted) in examples(&info, &text) {
                let input: String = wanted.split_inclusive('\n').filter_map(|row| row.strip_prefix("> ")).collect();
                let mut shell = terminal.program("/bin/sh", &["-c", &format!("exec 2>&1; {command}")]);
                shell.env("PATH", binaries);
                assert_eq!(
                    Output::of(shell, input.as_bytes()).stdout.trim_end(),
                    wanted.trim_end(),
                    "{page}: {command}"
                );
                commands += 1;
            }
        }
        assert!(commands > 0, "{page} has no examples");
    }
}

/// A row is a name, or ten spaces to go on, and then a part of a message without its markup.
#[test]
fn the_thread_in_the_readme_goes_as_the_readme_says() {
    let mut world = World::new();
    let server = world.add_server();
    world.start_bot();
    let (ada, (_, text)) =
        (server.member("ada"), blocks("README.md").into_iter().find(|it| it.0 == "text thread").unwrap());
    let mut rows = text.lines().map(|row| row.split_at(10));
    let thread = ada.practise(server.general, rows.next().unwrap().1.strip_prefix("/practice expression: ").unwrap());
    for (name, said) in rows {
        if name.trim() == "ada" {
            ada.say(thread, said);
        } else {
            let shown = world.last(thread).content.replace(['`', '\\'], "").replace("**", "").replace("\n-# ", " ");
            assert!(shown.replace('\n', " ").contains(said), "{said}\nis not in\n{shown}");
        }
    }
    assert_eq!(world.bot_messages(thread).len(), 3);
}

#[test]
fn every_request_in_the_manual_is_answered_as_the_manual_says() {
    let server = Server::web();
    let requests: Vec<_> = blocks("docs/web.md").iter().flat_map(|(info, text)| examples(info, text)).collect();
    assert!(!requests.is_empty());
    for (command, wanted) in requests {
        let (path, body) =
            command.strip_prefix("curl localhost:8080").and_then(|rest| rest.split_once(" -d ")).unwrap();
        let answer = server.post(path, serde_json::from_str(body.trim_matches('\'')).unwrap());
        assert_eq!(answer.json(), serde_json::from_str::<serde_json::Value>(&wanted).unwrap(), "{command}");
    }
}

#[test]
fn the_lines_in_the_table_of_verdicts_get_those_verdicts() {
    let rows = rows("docs/judging.md", "| Line | Verdict |");
    assert_eq!(rows.len(), 9);
    for row in rows {
        let text = format!("square x = x * x\n\nsquare (1 + 2)\n= {}", row[0].trim_matches('`'));
        let report =
            Terminal::new().pipe(&text, &["check", "--json", "--strategy", "outermost", "--stride", "textbook"]).json();
        assert_eq!(report["lines"][1]["verdict"], row[1].trim_matches('`'), "{text}");
    }
}

#[test]
fn the_manual_lists_every_misconception() {
    let rows = rows("docs/judging.md", "| About |");
    let mut listed: Vec<&str> = rows.iter().flat_map(|row| row[1].split(", ")).map(|id| id.trim_matches('`')).collect();
    listed.sort_unstable();
    assert_eq!(listed, Mistake::IDS);
    assert!(read("README.md").contains(&format!("{} misconceptions", listed.len())));
}

#[test]
fn the_manual_has_the_engines_limits() {
    use Limit::{
        Classes, ExpressionSize, FileSize, GuardDepth, GuardWork, InstanceSearch, IntegerSize, Nesting, SearchWork,
        Steps, TermSize, TypeSize,
    };
    let rows = rows("docs/limits.md", "| Where |");
    let listed = rows.iter().filter(|row| row[0] == "Engine").map(|row| row[2].replace(',', "").parse().unwrap());
    let limits = [
        ExpressionSize,
        FileSize,
        Nesting,
        TypeSize,
        InstanceSearch,
        Classes,
        Steps,
        TermSize,
        IntegerSize,
        GuardWork,
        GuardDepth,
        SearchWork,
        Limit::Output,
        Limit::TraceWork,
        Limit::TestWork,
        Limit::ProofWork,
        Limit::TextWork,
    ];
    assert_eq!(listed.collect::<Vec<usize>>(), limits.map(Limit::value));
}

#[test]
fn every_link_in_the_manual_leads_to_a_file_and_the_readme_lists_every_page() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let names = root.join("docs").read_dir().unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let pages: Vec<String> = names.filter(|name| name.ends_with(".md")).map(|name| format!("docs/{name}")).collect();
    for page in pages.iter().map(String::as_str).chain(["README.md", "CONTRIBUTING.md"]) {
        assert!(page == "README.md" || read("README.md").contains(&format!("({page})")), "{page} is not listed");
        for event in Parser::new(&read(page)) {
            if let Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) = event
                && !dest_url.contains(':')
            {
                let file = root.join(page).with_file_name(dest_url.split('#').next().unwrap());
                assert!(file.exists(), "{page}: {dest_url}");
            }
        }
    }
}

fn read(page: &str) -> String {
    std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(page)).expect("a page")
}

/// The cells of the table whose header starts like this.
fn rows(page: &str, header: &str) -> Vec<Vec<String>> {
    let source = read(page);
    let rows = source.lines().skip_while(|row| !row.starts_with(header)).skip(2).take_while(|row| row.starts_with('|'));
    rows.map(|row| row.trim_matches('|').split(" | ").map(|cell| cell.trim().to_owned()).collect()).collect()
}

/// The fenced blocks of a page: what follows the fence, and the text.
fn blocks(page: &str) -> Vec<(String, String)> {
    let source = read(page);
    let events: Vec<Event> = pulldown_cmark::TextMergeStream::new(Parser::new(&source)).collect();
    let block = |pair: &[Event]| match pair {
        [Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))), Event::Text(text)] => {
            Some((info.to_string(), text.to_string()))
        }
        _ => None,
    };
    events.windows(2).filter_map(block).collect()
}

/// The commands of a `console` block, each with its output.
fn examples(info: &str, text: &str) -> Vec<(String, String)> {
    let text = if info == "console" { format!("\n{text}") } else { String::new() };
    let parts = text.split("\n$ ").skip(1).map(|example| example.split_once('\n').unwrap_or((example, "")));
    parts.map(|(command, output)| (command.to_owned(), output.to_owned())).collect()
}
