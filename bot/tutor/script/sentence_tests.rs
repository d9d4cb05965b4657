//! Every sentence that a user can get, so that its tone can be reviewed in a diff.

use std::path::Path;

use fluent_syntax::ast::{Expression, InlineExpression, Pattern, PatternElement};
use regex::Regex;
use stepwise_engine::Mistake;

use super::validate::definition;
use super::*;

#[test]
fn every_sentence_is_in_a_snapshot() {
    for language in Script::builtin().languages() {
        let mut rows = Vec::new();
        for source in builtin::sources(&language) {
            let resource = FluentResource::try_new(source).unwrap();
            for (id, pattern) in resource.entries().filter_map(definition) {
                let read = |markdown: &String| Text::from_markdown(markdown).plain().replace('\n', " ⏎ ");
                rows.extend(wordings(pattern).iter().map(|markdown| format!("{id}: {}", read(markdown))));
            }
        }
        insta::assert_snapshot!(format!("sentences_{language}"), rows.join("\n"));
    }
}

#[test]
fn every_message_that_the_code_names_exists() {
    let words = Words::english();
    let named = Regex::new(r#"(?:say!\(\s*[^,"(]+(?:\(\))?,|\.say\()\s*"([a-z][a-z0-9-]+)""#).unwrap();
    let source = rust_under(&Path::new(env!("CARGO_MANIFEST_DIR")).join("bot"));
    let mut ids: Vec<String> = named.captures_iter(&source).map(|found| found[1].to_owned()).collect();
    assert!(ids.len() > 200);
    for mistake in Mistake::IDS.iter().map(|id| id.replace('_', "-")) {
        ids.extend([format!("mistake-{mistake}"), format!("mistake-name-{mistake}")]);
    }
    let outlines = include_str!("../../../engine/src/generate/write/outlines.txt").lines();
    ids.extend(outlines.filter_map(|line| line.strip_prefix("-- idea: ")).map(|id| format!("idea-{id}")));
    ids.retain(|id| !words.has(id));
    assert_eq!(ids, [""; 0]);
}

/// As few wordings of a message as show each of its variants.
fn wordings(pattern: &Pattern<&str>) -> Vec<String> {
    let choices = |element: &PatternElement<&str>| match element {
        PatternElement::TextElement { value } => vec![(*value).to_owned()],
        PatternElement::Placeable { expression: Expression::Select { variants, .. } } => {
            variants.iter().flat_map(|variant| wordings(&variant.value)).collect()
        }
        PatternElement::Placeable { expression: Expression::Inline(inline) } => vec![match inline {
            InlineExpression::StringLiteral { value } => (*value).to_owned(),
            InlineExpression::VariableReference { id }
            | InlineExpression::MessageReference { id, .. }
            | InlineExpression::TermReference { id, .. } => format!("‹{}›", id.name),
            other => panic!("no wording for {other:?}"),
        }],
    };
    let parts: Vec<Vec<String>> = pattern.elements.iter().map(choices).collect();
    let wording = |index: usize| parts.iter().map(|part| part[index.min(part.len() - 1)].as_str()).collect();
    (0..parts.iter().map(Vec::len).max().unwrap_or(0)).map(wording).collect()
}

fn rust_under(path: &Path) -> String {
    match std::fs::read_dir(path) {
        Ok(entries) => entries.map(|entry| rust_under(&entry.unwrap().path())).collect(),
        Err(_) if path.extension().is_some_and(|extension| extension == "rs") => std::fs::read_to_string(path).unwrap(),
        Err(_) => String::new(),
    }
}
