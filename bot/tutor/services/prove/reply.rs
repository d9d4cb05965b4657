//! Words a report: for each claim whether it is proved, and then its problems.

use super::{ClaimOutcome, ProofReport, Remark};
use crate::tutor::{Reply, Text, VerdictName, Words, say};

impl ProofReport {
    pub fn reply(&self, words: &Words) -> Reply {
        let (mut reply, codes) = (Reply::default(), |names: &[String]| words.list(names.iter().map(Text::code)));
        self.given_problems.iter().for_each(|problem| problem.add_to(&mut reply, words));
        for claim in &self.claims {
            reply.say(claim.conclusion(words));
            if let Some(line) = claim.guessed_at.filter(|_| !claim.proved) {
                reply.go_on(say!(words, "proof-claim-guessed", number = line));
            }
            if claim.proved && !claim.given_laws.is_empty() {
                reply.go_on(say!(words, "proof-rests-on", laws = codes(&claim.given_laws)));
            }
            if claim.proved && !claim.assumed_to_end.is_empty() {
                reply.go_on(say!(words, "proof-assumes-ending", functions = codes(&claim.assumed_to_end)));
            }
            claim.problems.iter().chain(&claim.remarks).for_each(|remark| remark.add_to(&mut reply, words));
        }
        if !self.passed_over.is_empty() {
            let numbers = words.list(self.passed_over.iter().take(20).map(|line| Text::literal(line.to_string())));
            reply.say(say!(words, "proof-passed-over", count = self.passed_over.len(), numbers = numbers));
        }
        if self.uses_a_pack {
            reply.say(say!(words, "check-pack-definitions"));
        }
        reply
    }
}

impl ClaimOutcome {
    pub(in crate::tutor::services) fn conclusion(&self, words: &Words) -> Text {
        let id = match self.proved {
            true => "proof-proved",
            false if self.is_refused() => "proof-not-proved",
            false if self.problems.iter().all(|problem| problem.kind == VerdictName::Undecided.name()) => {
                "proof-not-decided"
            }
            false => "proof-not-read",
        };
        say!(words, id, claim = &self.statement)
    }
}

impl Remark {
    fn add_to(&self, reply: &mut Reply, words: &Words) {
        let is_of_the_whole = matches!(self.kind, "missing_case" | "no_proof" | "false_claim");
        let at_line = || say!(words, "check-line", number = self.line, explanation = self.explanation.clone());
        reply.say(if is_of_the_whole { self.explanation.clone() } else { at_line() });
        self.place.iter().for_each(|code| reply.show(code.clone()));
    }
}
