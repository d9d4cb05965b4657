//! The report of `check` on a text that is a proof, for programs that know only the fields of a derivation.
//!
//! Each claim is one derivation: the lines of its chains, and then the claim itself, which is accepted if it is proved.
//! So every line is accepted only if every claim is proved, even where the fault is a case that has no lines.

use stepwise_engine::StrategyName;

use super::{CheckReport, DerivationReport, LineReport, PassedOver};
use crate::tutor::reader::TypedLine;
use crate::tutor::services::prove::{ChainLine, ClaimOutcome, ProofReport, Remark};
use crate::tutor::{Text, VerdictName, Words, say};

impl CheckReport {
    pub(super) fn of_proof(proof: ProofReport, text: &str, words: &Words) -> CheckReport {
        // A proof may use a definition anywhere, so it is about no order of evaluation.
        let follows = |is_proved: bool| Vec::from_iter(is_proved.then_some(StrategyName::Free));
        let (mut lines, mut derivations, mut rows) = (Vec::new(), Vec::new(), Vec::new());
        for claim in &proof.claims {
            let first_line = lines.len() + 1;
            lines.extend(claim.lines.iter().map(|line| line_report(line, words)));
            rows.extend(claim.lines.iter().map(|line| line.row));
            lines.push(claim_report(claim, words));
            rows.push(rows.last().copied().unwrap_or_default());
            let (last_line, finished, follows) = (lines.len(), claim.proved, Some(follows(claim.proved)));
            derivations.push(DerivationReport { first_line, last_line, finished, follows, is_guessed: false });
        }
        let written: Vec<&str> = text.lines().collect();
        let passed_over = |row: &usize| PassedOver {
            code: written.get(row - 1).map_or("", |code| code.trim()).to_owned(),
            after_line: rows.iter().rposition(|own| own < row).map_or(0, |index| index + 1),
        };
        CheckReport {
            finished: lines.last().is_some_and(LineReport::is_the_end),
            follows: follows(proof.is_proved()),
            passed_over: proof.passed_over.iter().map(passed_over).collect(),
            lines,
            derivations,
            proof: Some(proof),
            uses_own_definitions: false,
            uses_a_pack: false,
        }
    }
}

fn line_report(ChainLine { text, step, .. }: &ChainLine, words: &Words) -> LineReport {
    let line = TypedLine::exactly(text.clone());
    match step {
        None => LineReport::new(&line, VerdictName::Start, true, say!(words, "check-start")),
        Some(Ok(uses)) => {
            LineReport::new(&line, VerdictName::Correct, true, say!(words, "proof-line-follows", uses = uses.clone()))
        }
        Some(Err(problem)) => LineReport::new(&line, problem.verdict, false, problem.explanation.clone()),
    }
}

fn claim_report(claim: &ClaimOutcome, words: &Words) -> LineReport {
    let is_of_a_line = |problem: &&Remark| {
        claim.lines.iter().any(|line| matches!(&line.step, Some(Err(own)) if own.line == problem.line))
    };
    let others = claim.problems.iter().filter(|problem| !is_of_a_line(problem)).map(|it| it.explanation.clone());
    let verdict = match claim.proved {
        true => VerdictName::Correct,
        false if claim.problems.iter().any(|problem| problem.certain && problem.kind == "false_claim") => {
            VerdictName::Wrong
        }
        false if claim.is_refused() => VerdictName::NotAStep,
        false => VerdictName::Undecided,
    };
    let explanation = others.fold(claim.conclusion(words), Text::then);
    let report = LineReport::new(&TypedLine::exactly(claim.statement.clone()), verdict, claim.proved, explanation);
    LineReport { steps_left: claim.proved.then_some(0), ..report }
}
