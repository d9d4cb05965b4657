//! Checks the proofs in a text: the reader finds them, the engine checks them, `doubt` tells a student's slip from what
//! may be a misreading, and `reply` words the whole.

mod doubt;
mod reply;
#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, BTreeSet};

use serde::Serialize;
use stepwise_engine::outline::{TokenKind, tokens};
use stepwise_engine::proof::{self, ClaimReport, ClaimStatement, LineReport, Proof, ProofFinding, Use};

use self::doubt::ProofDoubts;
use crate::tutor::exercises::Catalogue;
use crate::tutor::reader::{ProofText, cites_a_definition, cites_the_hypothesis, read_proofs, speaks_of_proof};
use crate::tutor::{Code, ProofTask, Rejection, Text, Tutor, VerdictName, Words, say};

const MOST_CLAIMS: usize = 40;
const MOST_LINES: usize = 1_000;
/// The reader tries a row from each of its commas on.
const LONGEST_ROW: usize = 4_000;

#[derive(Clone, Debug, Serialize)]
pub struct ProofReport {
    pub claims: Vec<ClaimOutcome>,
    /// What is wrong with the laws that the text gives.
    pub given_problems: Vec<Remark>,
    /// The lines that have an equation and were taken for talk.
    pub passed_over: Vec<usize>,
    #[serde(skip)]
    uses_a_pack: bool,
}

#[derive(Clone, Debug, Serialize)]
pub struct ClaimOutcome {
    pub statement: String,
    pub proved: bool,
    pub problems: Vec<Remark>,
    /// On right steps whose hint is wrong.
    pub remarks: Vec<Remark>,
    /// The given laws that it uses.
    pub given_laws: Vec<String>,
    /// The functions that it takes for granted to end.
    pub assumed_to_end: Vec<String>,
    /// Its line, if no word announces it.
    #[serde(skip)]
    guessed_at: Option<usize>,
    #[serde(skip)]
    pub(super) lines: Vec<ChainLine>,
}

/// A line of a chain.
#[derive(Clone, Debug)]
pub(super) struct ChainLine {
    pub row: usize,
    pub text: String,
    /// What the step to it uses, or its problem. `None` if it starts its chain.
    pub step: Option<Result<Text, Box<Remark>>>,
}

#[derive(Clone, Debug, Serialize)]
pub struct Remark {
    pub line: usize,
    pub kind: &'static str,
    pub message: String,
    /// False where the text could not be read, had to be guessed at, or used up a search.
    pub certain: bool,
    /// What a line of a derivation would get for it.
    #[serde(skip)]
    pub verdict: VerdictName,
    #[serde(skip)]
    pub(super) explanation: Text,
    #[serde(skip)]
    place: Option<Code>,
}

impl Catalogue {
    /// Checks every claim of a text, which may use a name that only a pack defines.
    pub fn prove(&self, text: &str, words: &Words) -> Result<ProofReport, Rejection> {
        let report = super::within_limits(text, words, || match has_too_long_a_row(text) {
            true => Err(Rejection::new("limit", say!(words, "proof-row-too-long", most = LONGEST_ROW))),
            false => self.prove_as_read(text, self.tutor_for("", words).proofs_in(text), words),
        })?;
        report.ok_or_else(|| Rejection::new("no_claim", say!(words, "proof-no-claim")))
    }

    /// The same, if the text is a proof rather than a derivation: it has a claim with variables, and speaks of proving it.
    pub(super) fn prove_if_proof(&self, text: &str, words: &Words) -> Option<Result<ProofReport, Rejection>> {
        let tutor = self.tutor_for("", words);
        let is_variable =
            |name: &str| name.starts_with(char::is_lowercase) && name.len() <= 2 && !tutor.is_in_scope(name);
        let is_general = |claim: &ClaimStatement| {
            let claim = claim.text();
            claim.contains(" . ") || tokens(&claim).iter().any(|token| is_variable(&claim[token.span.clone()]))
        };
        let found = (speaks_of_proof(text) && !has_too_long_a_row(text)).then(|| tutor.proofs_in(text))?;
        let has_cases = found.proofs.iter().flat_map(|proof| &proof.chains).any(|chain| !chain.headings.is_empty());
        let mut claims =
            found.proofs.iter().map(|proof| &proof.claim).chain(found.mentions.iter().filter(|_| has_cases));
        claims.any(is_general).then(|| self.prove_as_read(text, found, words).transpose())?
    }

    /// `None` if the text turns out to have no claim.
    fn prove_as_read(&self, text: &str, mut found: ProofText, words: &Words) -> Result<Option<ProofReport>, Rejection> {
        super::ensure_read_in_full(words)?;
        let lines: usize = found.proofs.iter().flat_map(|proof| &proof.chains).map(|chain| chain.lines.len()).sum();
        if found.proofs.is_empty() {
            return Ok(None);
        } else if found.proofs.len() + found.givens.len() > MOST_CLAIMS || lines > MOST_LINES {
            return Err(Rejection::new(
                "limit",
                say!(words, "proof-too-long", claims = MOST_CLAIMS, lines = MOST_LINES),
            ));
        }
        let plain = self.tutor_for("", words).stack;
        let base = Tutor::new(plain.for_proofs(text), words.clone());
        let mut message = base.read(&found.definitions, "");
        message.definitions = base.without_reminders(message.definitions);
        let (tutor, uses_a_pack) = if message.definitions.is_empty() {
            let constructors = ClaimStatement::new(&constructors_in(&found), "");
            let claims = found.proofs.iter().map(|proof| &proof.claim).chain([&constructors]);
            let wider = self.tutor_for_claims(claims, words).stack;
            (Tutor::new(wider.for_proofs(text), words.clone()), wider.key() != plain.key())
        } else {
            (base.with_definitions_at(&message.definitions, usize::MAX)?, false)
        };
        found.settle_claims(proof::with_mentioned_claims(tutor.stack.prelude(), &found.proofs, &found.mentions));
        super::ensure_read_in_full(words)?;
        Ok((!found.proofs.is_empty()).then(|| ProofReport { uses_a_pack, ..tutor.check_proofs(&found) }))
    }
}

/// Those that the chains start with. Only they may tell which type a claim such as `fmap id t = t` is about.
fn constructors_in(text: &ProofText) -> String {
    let starts =
        text.proofs.iter().flat_map(|proof| &proof.chains).filter_map(|chain| chain.lines.first()?.readings.last());
    let words = starts.flat_map(|line| line.split(|it: char| !it.is_alphanumeric()));
    words.filter(|word| word.starts_with(char::is_uppercase)).collect::<Vec<_>>().join(" ")
}

fn has_too_long_a_row(text: &str) -> bool {
    text.lines().any(|row| row.len() > LONGEST_ROW)
}

impl Tutor {
    fn proofs_in(&self, text: &str) -> ProofText {
        read_proofs(text, &|name| self.is_in_scope(name))
    }

    fn check_proofs(&self, text: &ProofText) -> ProofReport {
        let checked = proof::check(self.stack.prelude(), &text.givens, &text.proofs);
        let labels: Vec<String> = text.givens.iter().map(|it| it.name.clone().unwrap_or_else(|| it.text())).collect();
        let outcome = |(proof, report): (&Proof, &ClaimReport)| {
            let doubts = ProofDoubts::about(proof, report, text, &checked.givens);
            let problem = |finding: &ProofFinding| doubts.remark(finding, &self.words);
            let is_used = |label: &&String| {
                report.lines.iter().filter_map(LineReport::uses).any(|uses| uses.contains(&Use::Law((*label).clone())))
            };
            let line = |LineReport { line, text, step }: &LineReport| ChainLine {
                row: *line,
                text: text.clone(),
                step: step.clone().map(|step| {
                    step.map(|uses| self.words.uses(&uses))
                        .map_err(|flaw| Box::new(problem(&ProofFinding { line: *line, flaw })))
                }),
            };
            ClaimOutcome {
                statement: ProofTask::new(ClaimStatement { types: Vec::new(), ..proof.claim.clone() }, Vec::new())
                    .text(),
                proved: report.findings.is_empty(),
                problems: report.findings.iter().map(problem).collect(),
                remarks: (0..report.lines.len())
                    .filter_map(|at| self.remark_on_hint(&report.lines[at..], &text.hints))
                    .collect(),
                given_laws: labels.iter().filter(is_used).cloned().collect(),
                assumed_to_end: report.assumed_to_end.clone(),
                guessed_at: Some(proof.claim.line).filter(|line| text.guessed_claims.contains(line)),
                lines: report.lines.iter().map(line).collect(),
            }
        };
        let asides = checked.claims.iter().flat_map(|report| &report.asides);
        let passed_over = Vec::from_iter(BTreeSet::from_iter(text.passed_over.iter().chain(asides).copied()));
        ProofReport {
            claims: text.proofs.iter().zip(&checked.claims).map(outcome).collect(),
            given_problems: checked
                .givens
                .iter()
                .map(|finding| ProofDoubts::default().remark(finding, &self.words))
                .collect(),
            passed_over,
            uses_a_pack: false,
        }
    }

    /// A hint is wrong if it names the hypothesis or a definition, and the step to the first of `lines` uses nothing that it
    /// names. Some people write it on the line above its step, so the second may use it too.
    fn remark_on_hint(&self, lines: &[LineReport], hints: &BTreeMap<usize, String>) -> Option<Remark> {
        let (line, uses) = (lines.first()?.line, lines.first()?.uses()?);
        let next = lines.get(1).filter(|next| next.line == line + 1 && hints.contains_key(&(line - 1)));
        let hint = hints.get(&line).filter(|_| !uses.is_empty())?;
        let names = tokens(hint).into_iter().filter(|token| matches!(token.kind, TokenKind::Name | TokenKind::Symbol));
        let names =
            names.map(|token| &hint[token.span]).filter(|name| cites_a_definition(hint) && self.is_in_scope(name));
        let mut cited: Vec<Use> = names.map(|name| Use::Definition(name.to_owned())).collect();
        cited.extend(cites_the_hypothesis(hint).then_some(Use::Hypothesis));
        let is_right = |used: &Use| cited.contains(used) || matches!(used, Use::Arithmetic | Use::Law(_));
        let explanation = || say!(self.words, "proof-wrong-hint", uses = self.words.uses(uses));
        (!cited.is_empty()
            && !uses.iter().any(is_right)
            && !next.and_then(LineReport::uses).is_some_and(|next| next.iter().any(|it| cited.contains(it))))
        .then(|| Remark::new(line, "wrong_hint", explanation()))
    }
}

impl Remark {
    fn new(line: usize, kind: &'static str, explanation: Text) -> Remark {
        Remark {
            line,
            kind,
            message: explanation.plain(),
            certain: true,
            verdict: VerdictName::NotAStep,
            explanation,
            place: None,
        }
    }
}

impl ClaimOutcome {
    /// Whether it has a problem that no misreading explains.
    pub(super) fn is_refused(&self) -> bool {
        self.problems.iter().any(|problem| problem.certain)
    }
}

impl ProofReport {
    pub fn is_proved(&self) -> bool {
        self.claims.iter().all(|claim| claim.proved)
    }

    /// Whether some claim has a problem that no misreading explains.
    pub fn is_refused(&self) -> bool {
        self.claims.iter().any(ClaimOutcome::is_refused)
    }
}
