//! Judges a whole text: `own` loads its definitions, `ranking` finds its lines, `walk` says what each is to those before
//! it, `checker` reports on each, and `reply` words the whole. A text that is a proof goes to `prove` instead.

mod checker;
mod of_proof;
mod orders;
mod own;
mod reply;
mod walk;

use serde::Serialize;
use stepwise_engine::{StrategyName, Stride, budget};

use self::checker::Checker;
use super::ProofReport;
use crate::tutor::exercises::Catalogue;
use crate::tutor::ranking::{MessageRole, Ranked, Situation};
use crate::tutor::reader::{Message, TypedLine, is_talk};
use crate::tutor::relation::is_same;
use crate::tutor::{Code, Rejection, Text, Tutor, VerdictName, Words, say};

#[derive(Clone, Debug, Serialize)]
pub struct CheckReport {
    pub lines: Vec<LineReport>,
    /// Whether the last line is accepted and has no steps left.
    pub finished: bool,
    /// The strategies under which every line is accepted.
    pub follows: Vec<StrategyName>,
    pub derivations: Vec<DerivationReport>,
    /// The code in the text that is neither a line nor a definition.
    pub passed_over: Vec<PassedOver>,
    /// The report of `prove`, if the text is a proof.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub proof: Option<ProofReport>,
    #[serde(skip)]
    uses_own_definitions: bool,
    #[serde(skip)]
    uses_a_pack: bool,
}

#[derive(Clone, Debug, Serialize)]
pub struct LineReport {
    pub expression: String,
    pub verdict: VerdictName,
    pub accepted: bool,
    /// None if the line is not well typed, or its evaluation does not end soon.
    pub steps_left: Option<usize>,
    pub mistake: Option<&'static str>,
    pub message: String,
    /// The number of the refused line whose slip is all that is wrong with this one.
    pub carries_on: Option<usize>,
    #[serde(skip)]
    explanation: Text,
    #[serde(skip)]
    place: Option<Code>,
    /// Whether the explanation says more than the mark does.
    #[serde(skip)]
    is_notable: bool,
    /// Equal for two lines that have the same thing wrong with them.
    #[serde(skip)]
    fault: Option<String>,
}

/// Lines are numbered from 1.
#[derive(Clone, Debug, Serialize)]
pub struct DerivationReport {
    pub first_line: usize,
    pub last_line: usize,
    pub finished: bool,
    /// None if the text has too many derivations to try them all.
    pub follows: Option<Vec<StrategyName>>,
    /// Whether it breaks into an unfinished one without a heading, so that its first line may be a slip in that.
    #[serde(skip)]
    is_guessed: bool,
}

#[derive(Clone, Debug, Serialize)]
pub struct PassedOver {
    pub code: String,
    /// The number of the last line above it, or 0.
    pub after_line: usize,
}

const MAX_LINES: usize = 500;
/// Pieces of code or talk in one text, each of which is parsed a few times.
const MAX_PASSAGES: usize = 4 * MAX_LINES;
/// Each has all the definitions of the text compiled again.
const MAX_REDEFINITIONS: usize = 20;

/// Lines that are judged with the same definitions.
struct TextSection {
    tutor: Tutor,
    lines: Vec<TypedLine>,
}

impl Catalogue {
    /// Checks a proof or a derivation, whichever the text is. It also gives the tutor who did.
    pub fn check(
        &self,
        text: &str,
        strategy: StrategyName,
        stride: Stride,
        words: &Words,
    ) -> Result<(CheckReport, Tutor), Rejection> {
        super::within_limits(text, words, || match self.prove_if_proof(text, words) {
            Some(proof) => Ok((CheckReport::of_proof(proof?, text, words), self.tutor_for("", words))),
            None => self.check_derivation(text, strategy, stride, words),
        })
    }

    /// A first line may use a name that only a pack defines.
    fn check_derivation(
        &self,
        text: &str,
        strategy: StrategyName,
        stride: Stride,
        words: &Words,
    ) -> Result<(CheckReport, Tutor), Rejection> {
        let tutor = self.tutor_for("", words);
        let report = tutor.check(text, strategy, stride)?;
        let starts = report.derivations.iter().map(|derivation| &report.lines[derivation.first_line - 1]);
        let unknown =
            starts.filter(|line| line.verdict == VerdictName::UnknownName).map(|line| line.expression.as_str());
        // `isZero n` looks like talk until `n` is a variable.
        let opening = report.passed_over.iter().rfind(|it| it.after_line == 0).map(|it| it.code.as_str());
        let has_letters =
            |code: &&str| code.split(' ').all(|word| tutor.is_in_scope(word) || (word.len() <= 2 && !is_talk(word)));
        let unknown: Vec<&str> = opening
            .filter(|code| has_letters(code) && tutor.typed(code).is_none())
            .into_iter()
            .chain(unknown)
            .collect();
        if unknown.is_empty() || budget::is_spent() {
            return Ok((report, tutor));
        }
        // A text with definitions of its own is about those, and may only have misspelt one.
        let wider = match report.uses_own_definitions {
            true => tutor.clone(),
            false => self.borrowing_for(&format!("({})", unknown.join(", ")), words),
        };
        let uses_a_pack = wider.stack().key() != tutor.stack().key();
        Ok((CheckReport { uses_a_pack, ..wider.check_with(text, strategy, stride, &unknown)? }, wider))
    }
}

impl Tutor {
    /// Judges every line of a message, with the definitions that it holds.
    pub(in crate::tutor) fn check(
        &self,
        text: &str,
        strategy: StrategyName,
        stride: Stride,
    ) -> Result<CheckReport, Rejection> {
        self.check_with(text, strategy, stride, &[])
    }

    /// `starts` has the first lines whose unknown names may be variables.
    fn check_with(
        &self,
        text: &str,
        strategy: StrategyName,
        stride: Stride,
        starts: &[&str],
    ) -> Result<CheckReport, Rejection> {
        let words = &self.words;
        let mut message = self.read(text, &starts.join("\n"));
        super::ensure_read_in_full(words)?;
        let has_definitions = !message.definitions.is_empty();
        if message.definitions.changes().len() > MAX_REDEFINITIONS {
            return Err(Rejection::new("limit", say!(words, "check-too-many-definitions", most = MAX_REDEFINITIONS)));
        }
        message.definitions = self.without_reminders(message.definitions);
        let (sections, passed_over) = self.sections(&message, starts)?;
        if sections.is_empty() {
            let mut rejection =
                Rejection::new("no_derivation", say!(words, "check-nothing", has_definitions = has_definitions));
            reply::list_passed_over(&mut rejection.reply, &passed_over, words);
            return Err(rejection);
        }

        let mut checker = Checker::new(strategy, stride);
        sections.iter().for_each(|section| checker.check_section(&section.tutor, &section.lines));
        let (lines, derivations, follows) = checker.finish(words);
        let finished = lines.last().is_some_and(LineReport::is_the_end);
        let uses_own_definitions = !message.definitions.is_empty();
        Ok(CheckReport {
            lines,
            finished,
            follows,
            derivations,
            passed_over,
            proof: None,
            uses_own_definitions,
            uses_a_pack: false,
        })
    }

    /// Cuts the lines where a name is defined anew, unless a marker leads on across that definition, and where a
    /// derivation brings variables.
    fn sections(
        &self,
        Message { definitions, lines }: &Message,
        starts: &[&str],
    ) -> Result<(Vec<TextSection>, Vec<PassedOver>), Rejection> {
        let too_many = || Rejection::new("limit", say!(self.words, "check-too-many-lines", most = MAX_LINES));
        if lines.is_empty() {
            self.with_definitions_at(definitions, 0)?;
        } else if lines.len() > MAX_PASSAGES {
            return Err(too_many());
        }
        let changes = definitions.changes();
        // A new name in any later line of a derivation is a slip.
        let first_row =
            lines.iter().find(|line| starts.first().is_some_and(|it| line.text.starts_with(it))).map(|it| it.row);
        let start_of = |line: &TypedLine| {
            let may_start = !line.is_marked && (line.is_headed || line.stands_apart || Some(line.row) == first_row);
            starts.iter().find(|start| may_start && line.text.starts_with(*start))
        };
        let is_together = |one: &TypedLine, next: &TypedLine| {
            let is_redefined = changes.iter().any(|change| (one.row..next.row).contains(change));
            next.is_marked || !(is_redefined || start_of(next).is_some())
        };
        let (mut sections, mut mentions, situation) = (Vec::new(), Vec::<TypedLine>::new(), Situation::of_work());
        for found in lines.chunk_by(is_together) {
            let tutor = self.with_definitions_at(definitions, found[0].row)?;
            let tutor = start_of(&found[0]).and_then(|start| tutor.with_variables_of(start)).unwrap_or(tutor);
            let (mut lines, mut is_headed) = (Vec::new(), !sections.is_empty());
            let mut is_after_talk = false;
            for Ranked { line, standing } in tutor.rank_lines(found, &situation) {
                is_headed |= line.is_headed;
                if standing >= situation.lowest {
                    let stands_apart = line.stands_apart || (std::mem::take(&mut is_after_talk) && !line.is_marked);
                    lines.push(TypedLine { stands_apart, is_headed: std::mem::take(&mut is_headed), ..line });
                } else {
                    is_after_talk = true;
                    mentions.extend((standing == MessageRole::Mention).then_some(line));
                }
            }
            super::ensure_read_in_full(&self.words)?;
            sections.extend((!lines.is_empty()).then_some(TextSection { tutor, lines }));
        }
        let judged: Vec<&TypedLine> = sections.iter().flat_map(|section| &section.lines).collect();
        if judged.len() > MAX_LINES {
            return Err(too_many());
        }
        let passed_over = passed_over(mentions, &judged);
        Ok((sections, passed_over))
    }
}

/// The mentions that say something else than the judged lines do, with each chain such as `2 * 3 = 6` as one.
fn passed_over(mut mentions: Vec<TypedLine>, judged: &[&TypedLine]) -> Vec<PassedOver> {
    mentions.sort_by_key(|mention| mention.row);
    let is_judged = |mention: &TypedLine| judged.iter().any(|line| is_same(&line.text, &mention.text));
    let chains = mentions.chunk_by(|one, next| next.is_marked && next.row == one.row);
    let passed_over = |chain: &[TypedLine]| PassedOver {
        code: chain.iter().map(|line| line.text.as_str()).collect::<Vec<_>>().join(" = "),
        after_line: judged.iter().filter(|line| line.row <= chain[0].row).count(),
    };
    chains.filter(|chain| !chain.iter().all(is_judged)).map(passed_over).collect()
}

impl CheckReport {
    pub fn is_accepted(&self) -> bool {
        self.lines.iter().all(|line| line.accepted)
    }
}

impl LineReport {
    fn is_the_end(&self) -> bool {
        self.accepted && self.steps_left == Some(0)
    }

    /// Whether it does follow by reduction, but not as the strategy and the stride ask.
    fn is_true_but_refused(&self) -> bool {
        self.verdict.is_mild_refusal()
    }
}

#[cfg(test)]
mod tests;
