//! Says which rule a step uses, and what that rule does.

use std::collections::HashMap;

use once_cell::sync::Lazy;
use stepwise_engine::{Instance, Reason, RuleKind, Step};

use crate::tutor::{Layer, Text, Words, say};

impl Words {
    /// The rule's name and its description: "Definition of `foldr`: combine the head with the folded tail."
    pub fn rule(&self, step: &Step) -> Text {
        let title = match &step.instance {
            Some(Instance { type_text: Some(type_text), .. }) => {
                say!(self, "step-title-instance", rule = &step.rule, type_text = type_text)
            }
            Some(Instance { class, .. }) => say!(self, "step-title-default", rule = &step.rule, class = class),
            None => say!(self, "step-title", kind = kind_name(step.kind), rule = &step.rule),
        };
        match self.step_description(step) {
            Some(description) => say!(self, "step-described", title = title, description = description),
            None => say!(self, "step-undescribed", title = title),
        }
    }

    /// A few words for the margin of a derivation.
    pub fn rule_label(&self, step: &Step) -> String {
        match step.instance.as_ref().and_then(|instance| instance.type_text.as_ref()) {
            Some(type_text) => say!(self, "step-label-instance", rule = &step.rule, type_text = type_text).content(),
            None => say!(self, "step-label", kind = kind_name(step.kind), rule = &step.rule).content(),
        }
    }

    /// `label` with the guards that were decided out of sight, since the lines around it do not show them. Where they
    /// are too many for a margin, they are left out.
    pub(super) fn with_facts<'s>(&self, label: String, steps: impl IntoIterator<Item = &'s Step>) -> String {
        const WIDEST_FACTS: usize = 60;
        let facts: Vec<&(String, bool)> = steps.into_iter().flat_map(|step| &step.facts).collect();
        let width: usize = facts.iter().map(|(condition, _)| condition.len() + " is False, ".len()).sum();
        if !(1..=WIDEST_FACTS).contains(&width) || facts.iter().any(|(condition, _)| condition.contains('\n')) {
            return label;
        }
        let facts = self.list(facts.into_iter().map(|fact| self.fact(fact))).content();
        say!(self, "step-label-facts", label = label, facts = facts).content()
    }

    fn fact(&self, (condition, holds): &(String, bool)) -> Text {
        say!(self, "step-fact", condition = condition, holds = *holds)
    }

    /// The label of a line that takes these steps. It names each rule, so that none seems to do another's work, but
    /// leaves out the calculations where there would be too many to read.
    pub(in crate::tutor) fn line_label(&self, steps: &[Step]) -> String {
        const MOST_WITH_CALCULATIONS: usize = 4;
        let mut labels: Vec<(String, RuleKind)> = Vec::new();
        for label in steps.iter().map(|step| (self.rule_label(step), step.kind)) {
            if !labels.contains(&label) {
                labels.push(label);
            }
        }
        if labels.len() > MOST_WITH_CALCULATIONS && labels.iter().any(|(_, kind)| *kind != RuleKind::Primitive) {
            labels.retain(|(_, kind)| *kind != RuleKind::Primitive);
        }
        self.with_facts(labels.into_iter().map(|(label, _)| label).collect::<Vec<_>>().join(", "), steps)
    }

    pub fn step_description(&self, step: &Step) -> Option<Text> {
        self.description(&step.rule, step.description.as_deref()).or_else(|| match step.kind {
            RuleKind::Primitive => self.primitive_description(&step.rule),
            kind => self.say_if_present(&format!("step-{}", kind_name(kind))),
        })
    }

    pub(in crate::tutor) fn primitive_description(&self, name: &str) -> Option<Text> {
        self.say_if_present(&format!("primitive-{}", message_name(name)))
    }

    /// Why the strategy picks a redex.
    pub(in crate::tutor) fn reason(&self, reason: &Reason) -> Text {
        match reason {
            Reason::Pattern { function } if function == "\\" => say!(self, "reason-lambda-pattern"),
            Reason::Argument { function } if function == "\\" => say!(self, "reason-lambda-argument"),
            _ => self.family("reason", reason),
        }
    }

    /// What the variables stand for, and what the guards came to.
    pub fn bindings_and_facts(&self, step: &Step) -> Text {
        let binding = |(name, value): &(String, String)| say!(self, "step-binding", name = name, value = value);
        let sentence = |id, parts: Vec<Text>| {
            if parts.is_empty() { Text::default() } else { say!(self, id, list = self.list(parts)) }
        };
        sentence("step-bindings", step.bindings.iter().map(binding).collect())
            .then(sentence("step-facts", step.facts.iter().map(|fact| self.fact(fact)).collect()))
    }

    /// An instructor's `rule-` message for this name, or else the `DESC` from the source, translated if it is built in.
    pub(in crate::tutor) fn description(&self, name: &str, source: Option<&str>) -> Option<Text> {
        self.say_if_present(&format!("rule-{}", message_name(name))).or_else(|| {
            let english = normalised(source?);
            let id = if self.language() == "en" { None } else { BUILTIN_DESCRIPTIONS.get(&english) };
            id.and_then(|id| self.say_if_present(id)).or_else(|| Some(Text::with_code_spans(&english)))
        })
    }

    fn say_if_present(&self, id: &str) -> Option<Text> {
        self.has(id).then(|| self.say(id, &[]))
    }
}

/// The step that a line is about. The others are the small ones around it.
pub fn main_step(steps: &[Step]) -> Option<&Step> {
    let is_small =
        |step: &&Step| matches!(step.kind, RuleKind::Primitive | RuleKind::Let | RuleKind::If | RuleKind::Range);
    let mut steps = steps.iter();
    steps
        .clone()
        .find(|step| !is_small(step))
        .or_else(|| steps.clone().find(|step| step.kind != RuleKind::Primitive))
        .or(steps.next())
}

/// The message that translates each built-in description, by its English text. Going by the text means that a
/// translation is never used for an instructor's own function of the same name.
static BUILTIN_DESCRIPTIONS: Lazy<HashMap<String, String>> = Lazy::new(|| {
    let mut ids = HashMap::new();
    for layer in Layer::NAMES {
        for (english, id) in described(Layer::builtin_source(layer).unwrap_or_default()) {
            ids.entry(normalised(english)).or_insert(format!("description-{layer}-{id}"));
        }
    }
    ids
});

/// Each `DESC` of a built-in layer, with the end of its id: the name that it describes, and a number after the first.
///
/// Stored feedback scripts use these ids, and they count in the order of the source. The engine does not keep that
/// order, and would have to load every layer in full to be asked, so this reads the source itself.
fn described(source: &str) -> Vec<(&str, String)> {
    let (mut found, mut counts, mut methods) = (Vec::new(), HashMap::new(), Vec::new());
    let (mut name, mut is_in_class) = ("", false);
    let mut parts = source.split("{-# DESC");
    let mut before = parts.next().unwrap_or_default();
    for (english, rest) in parts.filter_map(|after_pragma| after_pragma.split_once("#-}")) {
        let opening = before.lines().rfind(|row| row.starts_with("class ") || row.starts_with("instance "));
        is_in_class = opening.map_or(is_in_class, |row| row.starts_with("class "));
        before = rest;
        let declaration = rest.lines().find(|row| !row.trim().is_empty()).unwrap_or_default();
        let is_member = declaration.starts_with(' ');
        let mut words = declaration.split_whitespace().map(|word| word.trim_matches(['(', ')']));
        match (words.clone().next(), words.clone().nth(1)) {
            (Some(declared), Some("::")) => {
                name = declared;
                methods.extend(is_member.then_some(name));
            }
            (Some("data" | "newtype" | "class"), second) => {
                name = words.skip_while(|word| *word != "=>").nth(1).or(second).unwrap_or_default();
            }
            _ if is_member && is_in_class => {
                found.push((english, format!("{}-default", message_name(name))));
                continue;
            }
            _ if is_member => name = words.find(|word| methods.contains(word)).unwrap_or(name),
            // It describes one equation of the function above it.
            _ => {}
        }
        let count: &mut usize = counts.entry(name).and_modify(|count| *count += 1).or_default();
        found.push((english, message_name(name) + &if *count == 0 { String::new() } else { format!("-{count}") }));
    }
    found
}

/// A Haskell name as part of a Fluent name: `++` is `plus-plus`, and `foldl'` is `foldl-prime`.
fn message_name(name: &str) -> String {
    const SYMBOLS: &str = "'!#$%&*+./<=>?@\\^|-~:";
    const WORDS: [&str; SYMBOLS.len()] = [
        "prime",
        "bang",
        "hash",
        "dollar",
        "percent",
        "and",
        "star",
        "plus",
        "dot",
        "slash",
        "less",
        "equals",
        "greater",
        "question",
        "at",
        "backslash",
        "caret",
        "bar",
        "minus",
        "tilde",
        "colon",
    ];
    let mut spelled = String::new();
    for character in name.chars() {
        match SYMBOLS.find(character) {
            Some(place) => spelled.extend(["-", WORDS[place], "-"]),
            None => spelled.push(character),
        }
    }
    spelled.replace("--", "-").trim_matches('-').to_owned()
}

fn normalised(description: &str) -> String {
    description.split_whitespace().collect::<Vec<_>>().join(" ")
}

fn kind_name(kind: RuleKind) -> String {
    serde_json::to_value(kind).ok().and_then(|name| name.as_str().map(str::to_owned)).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tutor::{Script, Stack, Tutor};

    /// A new function may go untranslated. A further DESC for a translated one would shift the numbers of the others.
    #[test]
    fn the_translated_descriptions_match_the_preludes() {
        let dutch = Script::builtin().words("nl");
        let (translated, mut missing): (Vec<_>, Vec<_>) = BUILTIN_DESCRIPTIONS.values().partition(|id| dutch.has(id));
        missing.retain(|id| {
            id.rsplit_once('-').is_some_and(|(function, number)| number.parse::<u8>().is_ok() && dutch.has(function))
        });
        assert!(missing.is_empty(), "bot/locales/nl/rules.ftl lacks {missing:#?}");
        let translations = include_str!("../../locales/nl/rules.ftl").matches("\ndescription-").count();
        assert_eq!(translations, translated.len(), "a translation has no description left to translate");
    }

    #[test]
    fn every_built_in_function_has_a_description() {
        let tutor = Tutor::new(Stack::standard(), Words::english());
        let mut names = tutor.names_with("", Vec::new());
        names.retain(|name| !name.starts_with(|first: char| first.is_uppercase() || first == ':'));
        let is_field = |name: &str| Layer::builtin_source("standard").unwrap().contains(&format!("{{ {name} :: "));
        names.retain(|name| !is_field(name) && tutor.explain(name).unwrap().description.is_none());
        assert_eq!(names, [""; 0]);
    }

    #[test]
    fn a_translation_is_not_used_for_another_function_of_the_same_name() {
        let dutch = Script::builtin().words("nl");
        assert_eq!(
            dutch.description("id", Some("Gives its argument back.")).unwrap().plain(),
            "Geeft zijn argument terug."
        );
        assert_eq!(dutch.description("id", Some("A student's number.")).unwrap().plain(), "A student's number.");
    }

    #[test]
    fn any_name_can_be_part_of_a_message_name() {
        assert_eq!(
            ["++", "foldl'", "<=", "a'b"].map(message_name),
            ["plus-plus", "foldl-prime", "less-equals", "a-prime-b"]
        );
    }
}
