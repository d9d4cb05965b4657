//! Words a report: the lines with their signs, what there is to say of each, what was passed over, and a conclusion.

use super::super::trace::ORDERS;
use super::{CheckReport, DerivationReport, LineReport, PassedOver};
use crate::tutor::{Code, Reply, Text, VerdictName, Words, say};

/// The most pieces of code that are shown as passed over, and the most characters of each.
const MAX_LISTED: usize = 12;
const MAX_LISTED_LENGTH: usize = 100;

impl CheckReport {
    pub fn reply(&self, words: &Words) -> Reply {
        if let Some(proof) = &self.proof {
            return proof.reply(words);
        }
        let digits = self.lines.len().to_string().len();
        let row = |(number, line): (usize, &LineReport)| {
            let expression = line.expression.replace('\n', &format!("\n{:digits$}   ", ""));
            format!("{number:digits$} {} {expression}", line.sign())
        };
        let mut reply = Reply::default();
        let rows: Vec<String> = (1..).zip(&self.lines).map(row).collect();
        reply.show(Code::haskell(rows.join("\n")).long("checked.txt"));
        for (number, line) in (1_usize..).zip(&self.lines).filter(|(_, line)| line.is_notable) {
            reply.say(say!(words, "check-line", number = number, explanation = line.explanation.clone()));
            line.place.iter().for_each(|code| reply.show(code.clone()));
        }
        list_passed_over(&mut reply, &self.passed_over, words);

        let definitions = match (self.uses_own_definitions, self.uses_a_pack) {
            (true, _) => say!(words, "check-own-definitions"),
            (_, true) => say!(words, "check-pack-definitions"),
            _ => Text::default(),
        };
        if let [only] = &self.derivations[..] {
            reply.say(self.conclusion(words).then(self.summary(only, words)).then(definitions));
            return reply;
        }
        for derivation in &self.derivations {
            let (first, last, summary) = (derivation.first_line, derivation.last_line, self.summary(derivation, words));
            if summary != Text::default() {
                let count = last + 1 - first;
                reply.say(say!(
                    words,
                    "check-derivation",
                    count = count,
                    first = first,
                    last = last,
                    summary = summary
                ));
            }
        }
        reply.say(self.conclusion(words).then(definitions));
        reply
    }

    /// It says that every line follows only if nothing was left out or guessed.
    fn conclusion(&self, words: &Words) -> Text {
        let refused = self.lines.iter().filter(|line| !line.accepted && line.verdict != VerdictName::Undecided);
        let (true_ones, slips): (Vec<_>, Vec<_>) = refused.partition(|line| line.is_true_but_refused());
        let slips = slips.iter().filter(|line| line.carries_on.is_none()).count();
        let guessed = self.derivations.iter().filter(|derivation| derivation.is_guessed);
        let guessed: Vec<Text> = guessed.map(|it| Text::literal(it.first_line.to_string())).collect();
        let true_but_refused = say!(words, "check-true-but-refused", count = true_ones.len());
        match self.lines.len() {
            _ if slips > 0 && true_ones.is_empty() => say!(words, "check-refused", count = slips),
            _ if slips > 0 => say!(words, "check-refused", count = slips).then(true_but_refused),
            _ if !true_ones.is_empty() => true_but_refused,
            _ if !self.is_accepted() => say!(words, "check-undecided"),
            1 => say!(words, "check-one-line"),
            _ if !guessed.is_empty() => {
                say!(words, "check-accepted-if-anew", count = guessed.len(), numbers = words.list(guessed))
            }
            _ if !self.passed_over.is_empty() => say!(words, "check-accepted-as-read"),
            _ if self.lines.iter().filter(|line| line.verdict == VerdictName::Start).count() > 1 => {
                say!(words, "check-accepted-parts")
            }
            _ => say!(words, "check-accepted"),
        }
    }

    /// The order of one derivation, and how far it is from its end.
    fn summary(&self, derivation: &DerivationReport, words: &Words) -> Text {
        let lines = &self.lines[derivation.first_line - 1..derivation.last_line];
        let follows = derivation.follows.as_deref().unwrap_or_default();
        let orders = follows.iter().filter(|strategy| ORDERS.contains(strategy));
        let names: Vec<Text> = orders.map(|strategy| words.strategy_name(*strategy)).collect();
        let order = match names.len() {
            _ if follows.is_empty() || lines.len() == 1 => Text::default(),
            0 => say!(words, "check-follows-none"),
            _ => say!(words, "check-follows", strategies = words.list(names)),
        };
        match lines.last().and_then(|last| last.steps_left.filter(|_| lines.iter().all(|line| line.accepted))) {
            Some(count @ 1..) => order.then(say!(words, "check-unfinished", count = count)),
            _ => order,
        }
    }
}

impl LineReport {
    fn sign(&self) -> char {
        match self.verdict {
            VerdictName::Start => ' ',
            VerdictName::Undecided => '?',
            _ if self.accepted => '✓',
            _ if self.carries_on.is_some() => '↳',
            _ if self.is_true_but_refused() => '~',
            _ => '✗',
        }
    }
}

pub fn list_passed_over(reply: &mut Reply, passed_over: &[PassedOver], words: &Words) {
    if passed_over.is_empty() {
        return;
    }
    let shortened = |PassedOver { code, .. }: &PassedOver| match code.char_indices().nth(MAX_LISTED_LENGTH) {
        Some((cut, _)) => format!("{}…", &code[..cut]),
        None => code.clone(),
    };
    let more = (passed_over.len() > MAX_LISTED).then(|| "…".to_owned());
    let rows: Vec<String> = passed_over.iter().take(MAX_LISTED).map(shortened).chain(more).collect();
    reply.say(say!(words, "check-passed-over", count = passed_over.len()));
    reply.show(Code::haskell(rows.join("\n")));
}
