//! What a line that does not follow has to do with the evaluation: a try at the next step, work on the side, or nothing.

use std::collections::HashSet;

use stepwise_engine::Misconception::{SwappedArguments, WrongBranch, WrongEquation};
use stepwise_engine::outline::{self, TokenKind};
use stepwise_engine::{Evaluation, Failure, Outcome, Shape, StrategyName, Stride};

use super::reader::TypedLine;
use super::{Argument, Text, Tutor, Words, say};

impl Tutor {
    /// Where a side calculation starts, if `lines` begin with one: `2 * 3 = 6` for a part of the current line or of
    /// the next, or `2 <= 9 = True` for a guard.
    pub(super) fn side_calculation(&self, evaluation: &Evaluation, lines: &[TypedLine]) -> Option<Evaluation> {
        let [line, next, ..] = lines else { return None };
        if line.is_marked || !next.is_marked {
            return None;
        }
        let expression = self.typed(&line.text)?;
        let (side, (step, next_line)) = (Evaluation::new(&expression, StrategyName::Free), evaluation.step()?);
        let text = side.text();
        let is_condition = || expression.shape() == Some(Shape::Boolean) && evaluation.shape() != Some(Shape::Boolean);
        let is_fact = step.facts.iter().any(|(condition, _)| *condition == text);
        let is_aside = evaluation.contains(&expression) || next_line.contains(&expression) || is_fact || is_condition();
        let is_rewritten = || side.judge(&next.text, Stride::One).verdict.is_accepted();
        // A branch or an argument is a part of the line too, and taking the wrong one is a slip.
        let is_misplaced = || {
            let mistake = evaluation.judge(&line.text, Stride::One).mistake;
            mistake.is_some_and(|it| matches!(it.misconception(), WrongBranch | WrongEquation | SwappedArguments))
        };
        (is_aside && (side.step().is_some() || is_rewritten()) && !is_misplaced()).then_some(side)
    }
}

/// How an evaluation ends, for a line that says so in words.
pub enum EvaluationEnding {
    Value,
    Failure {
        failure: Failure,
        steps: usize,
    },
    /// Evaluating `redex` needs `redex` again.
    Never {
        redex: String,
    },
    /// It was still going after so many steps.
    Unknown {
        steps: usize,
    },
}

pub fn ending_of(evaluation: &Evaluation) -> EvaluationEnding {
    const MOST_STEPS: usize = 100_000;
    let summary = evaluation.summary(MOST_STEPS);
    match summary.outcome {
        Outcome::Value(_) => EvaluationEnding::Value,
        Outcome::Error(failure) => EvaluationEnding::Failure { failure, steps: summary.count },
        Outcome::Endless(redex) => EvaluationEnding::Never { redex },
        _ => EvaluationEnding::Unknown { steps: summary.count },
    }
}

impl EvaluationEnding {
    pub fn answer_to_never_ends(&self, words: &Words) -> Text {
        match self {
            EvaluationEnding::Value => say!(words, "claim-ends-in-value"),
            EvaluationEnding::Failure { .. } => say!(words, "claim-ends-in-error"),
            EvaluationEnding::Never { redex } => say!(words, "claim-endless", redex = redex),
            EvaluationEnding::Unknown { steps } => say!(words, "claim-unknown", count = *steps),
        }
    }
}

impl From<Shape> for Argument {
    fn from(shape: Shape) -> Argument {
        Argument::from(match shape {
            Shape::Number => "number",
            Shape::Boolean => "boolean",
            Shape::Character => "character",
            Shape::List => "list",
            Shape::Tuple => "tuple",
            Shape::Function => "function",
            Shape::Data => "data",
        })
    }
}

/// Whether `text` differs little from the current line or from the next.
pub fn is_near(evaluation: &Evaluation, text: &str) -> bool {
    is_near_as(evaluation, text, |text| squeezed(text).to_lowercase().replace(['\'', '"'], ""))
}

/// Whether it is near but for its numbers.
pub fn is_near_in_form(evaluation: &Evaluation, text: &str) -> bool {
    is_near_as(evaluation, text, |text| {
        let digit_as_zero = |character: char| if character.is_ascii_digit() { '0' } else { character };
        let mut form: Vec<char> = squeezed(text).chars().map(digit_as_zero).collect();
        form.dedup_by(|one, other| *one == '0' && *other == '0');
        form.into_iter().collect()
    })
}

/// Whether `text` is near, or most of its names and numbers are those of the next few lines and of the equation that is due.
pub fn is_related(evaluation: &Evaluation, text: &str) -> bool {
    const LINES_AHEAD: usize = 3;
    let trace = evaluation.trace(LINES_AHEAD);
    let lines = [&trace.start].into_iter().chain(trace.steps.iter().map(|step| &step.expression));
    let lines = lines.chain(trace.steps.first().and_then(|step| step.equation.as_ref()));
    let known: HashSet<&str> = lines.flat_map(|line| atoms(line)).collect();
    2 * atoms(text).filter(|atom| known.contains(atom)).count() > atoms(text).count() || is_near(evaluation, text)
}

/// Whether two texts differ in their spaces at most.
pub fn is_same(one: &str, other: &str) -> bool {
    one.split_whitespace().flat_map(str::bytes).eq(other.split_whitespace().flat_map(str::bytes))
}

/// `text` with the round brackets that it leaves open closed at its end.
pub fn with_brackets_closed(text: &str) -> String {
    let count = |kind| outline::tokens(text).iter().filter(|token| token.kind == kind).count();
    format!("{text}{}", ")".repeat(count(TokenKind::Open).saturating_sub(count(TokenKind::Close))))
}

fn is_near_as(evaluation: &Evaluation, text: &str, bare: fn(&str) -> String) -> bool {
    const LONGEST: usize = 400;
    let text = bare(text);
    let lines = [evaluation.text()].into_iter().chain(evaluation.step().map(|(step, _)| step.expression));
    lines
        .map(|line| bare(&line))
        .any(|line| line.len().max(text.len()) <= LONGEST && strsim::normalized_damerau_levenshtein(&line, &text) > 0.6)
}

/// The names, keywords and literals in a text. A string or a character stands for what is between its quotes.
pub fn atoms(text: &str) -> impl Iterator<Item = &str> {
    let is_atom =
        |kind| matches!(kind, TokenKind::Name | TokenKind::Keyword | TokenKind::Number | TokenKind::Quotation);
    let atoms = outline::tokens(text).into_iter().filter(move |token| is_atom(token.kind));
    atoms.map(|token| text[token.span].trim_matches(['\'', '"']))
}

fn squeezed(text: &str) -> String {
    text.split_whitespace().collect()
}
