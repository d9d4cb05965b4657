//! Tells a student's slip from what may be the reader's.
//!
//! The engine judges a proof as it was read. If a row was passed over, then the case that is missing may stand on that
//! row. Such a problem still keeps the claim from being proved, but it is worded as a doubt, and earns no cross.

use stepwise_engine::proof::{ClaimReport, Proof, ProofFinding, ProofFlaw};

use super::Remark;
use crate::tutor::reader::ProofText;
use crate::tutor::wording::{flaw_kind, flaw_place};
use crate::tutor::{VerdictName, Words, say};

/// What was guessed at or left unread in one proof.
#[derive(Default)]
pub(super) struct ProofDoubts<'a> {
    /// Whether no word announces the claim, and the chains do not bear it out.
    claim_may_be_another: bool,
    /// Whether some row of it, or a law that it may use, could not be read.
    has_unread_rows: bool,
    /// Whether its cases are about numbers from 0, which the claim does not say.
    lacks_a_bound: bool,
    guessed_steps: &'a [usize],
}

impl<'a> ProofDoubts<'a> {
    pub fn about(
        proof: &Proof,
        report: &ClaimReport,
        text: &'a ProofText,
        about_givens: &[ProofFinding],
    ) -> ProofDoubts<'a> {
        let (first, flaws) = (proof.claim.line, || report.findings.iter().map(|finding| &finding.flaw));
        let starts = proof.chains.iter().filter_map(|chain| chain.lines.last()).map(|line| line.line);
        let last_chain = starts.max().unwrap_or(first).max(first);
        let next_claim = text.proofs.iter().map(|it| it.claim.line).filter(|line| *line > last_chain).min();
        let is_own = |row: &usize| (first..next_claim.unwrap_or(usize::MAX)).contains(row);
        let is_unread = |flaw: &ProofFlaw| {
            matches!(
                flaw,
                ProofFlaw::Unreadable { .. } | ProofFlaw::OtherType { .. } | ProofFlaw::UnreadCondition { .. }
            )
        };
        ProofDoubts {
            claim_may_be_another: text.guessed_claims.contains(&first)
                && flaws().any(|flaw| matches!(flaw, ProofFlaw::WrongStart { .. } | ProofFlaw::NoProof)),
            has_unread_rows: text.passed_over.iter().any(is_own)
                || flaws().chain(about_givens.iter().map(|finding| &finding.flaw)).any(is_unread),
            lacks_a_bound: flaws().any(|flaw| matches!(flaw, ProofFlaw::NotNatural { .. })),
            guessed_steps: &text.guessed_steps,
        }
    }

    pub fn remark(&self, ProofFinding { line, flaw }: &ProofFinding, words: &Words) -> Remark {
        let explanation = words.flaw(flaw);
        let doubt = match flaw {
            ProofFlaw::Undecided | ProofFlaw::OutOfBudget | ProofFlaw::UnreadCondition { .. } | ProofFlaw::NoProof => {
                Some(explanation.clone())
            }
            ProofFlaw::Unreadable { .. } | ProofFlaw::OtherType { .. } => {
                Some(say!(words, "proof-unread-line").then(explanation.clone()))
            }
            _ if self.claim_may_be_another || (self.has_unread_rows && may_be_filled_in(flaw)) => {
                Some(say!(words, "proof-as-read").then(explanation.clone()))
            }
            ProofFlaw::FalseStep(found)
                if self.lacks_a_bound && found.values.iter().any(|(_, it)| it.starts_with('-')) =>
            {
                Some(explanation.clone().then(say!(words, "proof-step-unbounded")))
            }
            ProofFlaw::FalseStep(_) | ProofFlaw::Unjustified if self.guessed_steps.contains(line) => {
                Some(say!(words, "proof-step-guessed").then(explanation.clone()))
            }
            _ => None,
        };
        let certain = doubt.is_none();
        let verdict = match flaw {
            ProofFlaw::Unreadable { problem, .. } => VerdictName::of_problem(problem),
            ProofFlaw::OtherType { .. } => VerdictName::TypeError,
            _ if !certain => VerdictName::Undecided,
            ProofFlaw::FalseStep(_) => VerdictName::Wrong,
            _ => VerdictName::NotAStep,
        };
        Remark {
            certain,
            verdict,
            place: flaw_place(flaw),
            ..Remark::new(*line, flaw_kind(flaw), doubt.unwrap_or(explanation))
        }
    }
}

/// Whether the flaw is that something is lacking, which a row that was not read may hold.
fn may_be_filled_in(flaw: &ProofFlaw) -> bool {
    matches!(
        flaw,
        ProofFlaw::MissingCase { .. }
            | ProofFlaw::WrongStart { .. }
            | ProofFlaw::StopsShort { .. }
            | ProofFlaw::Unjustified
            | ProofFlaw::NeedsLaw { .. }
            | ProofFlaw::LeansOn { .. }
            | ProofFlaw::NeedsSplit { .. }
    )
}
