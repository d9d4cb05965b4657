//! Words what is wrong with a step of a proof, and what a right one uses.

use stepwise_engine::proof::{ProofFlaw, Refutation, Use};

use crate::tutor::{Code, Reply, Text, VerdictName, Words, say};

/// The name of a flaw in JSON and in the records.
pub fn flaw_kind(flaw: &ProofFlaw) -> &'static str {
    match flaw {
        ProofFlaw::Unreadable { problem, .. } => super::problem_name(problem),
        ProofFlaw::OtherType { .. } => VerdictName::TypeError.name(),
        ProofFlaw::FalseClaim(_) => "false_claim",
        ProofFlaw::FalseGiven(_) => "false_given",
        ProofFlaw::FalseStep(_) => "false_step",
        ProofFlaw::Unjustified => "unjustified",
        ProofFlaw::NeedsLaw { .. } | ProofFlaw::LeansOn { .. } => "unproved_law",
        ProofFlaw::NeedsSplit { .. } => "needs_split",
        ProofFlaw::HypothesisNotSmaller | ProofFlaw::HypothesisIsGoal | ProofFlaw::WrongHypothesis => {
            "misused_hypothesis"
        }
        ProofFlaw::NotNatural { .. } | ProofFlaw::NameTwice { .. } | ProofFlaw::MissingCase { .. } => "missing_case",
        ProofFlaw::WrongStart { .. } => "wrong_start",
        ProofFlaw::StopsShort { .. } => "wrong_end",
        ProofFlaw::NoProof => "no_proof",
        ProofFlaw::Undecided | ProofFlaw::OutOfBudget | ProofFlaw::UnreadCondition { .. } => {
            VerdictName::Undecided.name()
        }
    }
}

/// The line that cannot be read, with the trouble marked.
pub fn flaw_place(flaw: &ProofFlaw) -> Option<Code> {
    let ProofFlaw::Unreadable { text, problem } = flaw else { return None };
    Some(Code::marked(text, problem.span.clone()))
}

impl Words {
    pub(in crate::tutor) fn flaw(&self, flaw: &ProofFlaw) -> Text {
        match flaw {
            ProofFlaw::Unreadable { problem, .. } => self.family("problem", problem),
            ProofFlaw::OtherType { text, own, wanted } => {
                say!(self, "proof-other-type", code = text, own = own, wanted = wanted)
            }
            ProofFlaw::FalseClaim(values) => self.refutation("proof-false-claim", values),
            ProofFlaw::FalseGiven(values) => self.refutation("proof-false-given", values),
            ProofFlaw::FalseStep(values) => self.refutation("proof-false-step", values),
            ProofFlaw::Unjustified => say!(self, "proof-unjustified"),
            ProofFlaw::NeedsLaw { law } => say!(self, "proof-needs-law", law = law),
            ProofFlaw::LeansOn { law } => say!(self, "proof-leans-on", law = law),
            ProofFlaw::NeedsSplit { condition } => say!(self, "proof-needs-split", condition = condition),
            ProofFlaw::UnreadCondition { condition, heading } => {
                say!(self, "proof-unread-condition", condition = condition, number = *heading)
            }
            ProofFlaw::HypothesisNotSmaller => say!(self, "proof-hypothesis-not-smaller"),
            ProofFlaw::HypothesisIsGoal => say!(self, "proof-hypothesis-is-goal"),
            ProofFlaw::WrongHypothesis => say!(self, "proof-wrong-hypothesis"),
            ProofFlaw::NotNatural { variable } => say!(self, "proof-not-natural", name = variable),
            ProofFlaw::NameTwice { name } => say!(self, "proof-name-twice", name = name),
            ProofFlaw::WrongStart { wanted } => say!(self, "proof-wrong-start", wanted = wanted),
            ProofFlaw::StopsShort { reached, wanted } => {
                say!(self, "proof-stops-short", reached = reached, wanted = wanted)
            }
            ProofFlaw::MissingCase { case } => say!(self, "proof-missing-case", code = case),
            ProofFlaw::NoProof => say!(self, "proof-none"),
            ProofFlaw::OutOfBudget => say!(self, "check-out-of-work"),
            ProofFlaw::Undecided => say!(self, "proof-undecided"),
        }
    }

    pub(in crate::tutor) fn flaw_with_place(&self, flaw: &ProofFlaw) -> Reply {
        let mut reply = Reply::from(self.flaw(flaw));
        flaw_place(flaw).into_iter().for_each(|code| reply.show(code));
        reply
    }

    /// "def map, IH", to stand beside a line.
    pub(in crate::tutor) fn use_labels(&self, uses: &[Use]) -> String {
        let label = |used: &Use| match used {
            Use::Definition(name) => format!("def {name}"),
            Use::Hypothesis => say!(self, "proof-label-hypothesis").plain(),
            Use::Law(law) => law.clone(),
            Use::Arithmetic => say!(self, "proof-use-arithmetic").plain(),
            Use::Assumption => say!(self, "proof-label-assumption").plain(),
        };
        let distinct = uses.iter().enumerate().filter(|(index, used)| !uses[..*index].contains(used));
        distinct.map(|(_, used)| label(used)).collect::<Vec<_>>().join(", ")
    }

    /// "the definition of `map` and the induction hypothesis".
    pub(in crate::tutor) fn uses(&self, uses: &[Use]) -> Text {
        let one = |used: &Use| match used {
            Use::Definition(name) => say!(self, "proof-use-definition", name = name),
            Use::Hypothesis => say!(self, "proof-use-hypothesis"),
            Use::Law(law) => say!(self, "proof-use-law", law = law),
            Use::Arithmetic => say!(self, "proof-use-arithmetic"),
            Use::Assumption => say!(self, "proof-use-assumption"),
        };
        let distinct = uses.iter().enumerate().filter(|(index, used)| !uses[..*index].contains(used));
        if uses.is_empty() { say!(self, "proof-use-notation") } else { self.list(distinct.map(|(_, used)| one(used))) }
    }

    fn refutation(&self, id: &str, Refutation { values, sides }: &Refutation) -> Text {
        let binding = |(name, value): &(String, String)| match name.is_empty() {
            true => say!(self, "proof-argument", value = value),
            false => Text::code(format!("{name} = {value}")),
        };
        let side = |value: &Option<String>| value.as_ref().map_or_else(|| say!(self, "proof-an-error"), Text::code);
        let (has_values, values) = (!values.is_empty(), self.list(values.iter().map(binding)));
        say!(self, id, has_values = has_values, values = values, first = side(&sides[0]), second = side(&sides[1]))
    }
}
