//! Lines that are no try at a step. They are answered, and cost nothing.

use stepwise_engine::{Evaluation, Stride};

use super::Exchange;
use crate::tutor::reader::{ClaimedEnding, TypedLine};
use crate::tutor::relation::{EvaluationEnding, ending_of, is_same};
use crate::tutor::{Text, say};

pub struct Aside {
    /// What to say if no step follows it.
    pub text: Text,
    /// How many lines it takes. None if the rest of the message is not to be judged.
    pub lines: Option<usize>,
}

impl Exchange<'_> {
    /// What `lines` begin with, if their first is no try at the next step.
    pub fn aside(&self, lines: &[TypedLine]) -> Option<Aside> {
        let (words, text) = (self.words(), &lines.first()?.text);
        if self.place_of(text).is_some() {
            return Some(Aside { text: say!(words, "line-earlier"), lines: Some(1) });
        }
        if let Some(text) = self.tutor.claim_of(lines.first()?).and_then(|claim| self.answer_to(claim)) {
            return Some(Aside { text, lines: None });
        }
        self.tutor.side_calculation(&self.evaluation, lines).map(|side| self.follow(side, lines))
    }

    /// Where this text last stands in the derivation so far, with the exercise at 0.
    pub fn place_of(&self, text: &str) -> Option<usize> {
        let printed = self.tutor.printed(text);
        let is_it = |known: &str| is_same(known, text) || printed.as_deref() == Some(known);
        let standing = self.attempt.lines.iter().rposition(|line| is_it(&line.text) || is_it(&line.typed));
        let is_exercise = || printed.is_some() && printed == self.tutor.printed(&self.attempt.exercise.expression);
        standing.map(|index| index + 1).or_else(|| is_exercise().then_some(0))
    }

    /// None if the line is better judged as Haskell.
    fn answer_to(&self, claim: ClaimedEnding) -> Option<Text> {
        let (words, ending) = (self.words(), ending_of(&self.evaluation));
        let explanation = ending.answer_to_never_ends(words);
        Some(match (claim, ending) {
            (ClaimedEnding::Fails | ClaimedEnding::HasNoValue, EvaluationEnding::Failure { .. }) => {
                say!(words, "line-error-not-yet")
            }
            (ClaimedEnding::NeverEnds | ClaimedEnding::HasNoValue, EvaluationEnding::Never { .. }) => {
                say!(words, "claim-in-thread-right", explanation = explanation)
            }
            (ClaimedEnding::NeverEnds, EvaluationEnding::Unknown { .. }) => {
                say!(words, "line-undecided", explanation = explanation)
            }
            (ClaimedEnding::NeverEnds, _) => say!(words, "claim-in-thread-refused", explanation = explanation),
            (_, EvaluationEnding::Value) => {
                say!(words, "claim-in-thread-refused", explanation = say!(words, "claim-does-not-fail"))
            }
            _ => return None,
        })
    }

    fn follow(&self, mut side: Evaluation, lines: &[TypedLine]) -> Aside {
        let words = self.words();
        let mut count = 1;
        for line in lines[1..].iter().take_while(|line| line.is_marked) {
            let judgement = side.judge(&line.text, Stride::Any);
            let is_back = || self.judgement_on(&line.text).verdict.is_accepted();
            match &judgement.next {
                Some(next) if judgement.verdict.is_accepted() => side = next.clone(),
                _ if side.step().is_none() || is_back() => break,
                _ => {
                    let (why, _) = self.tutor.refusal(&side, &judgement, &line.text, Stride::Any);
                    let why = if judgement.mistake.is_some() { why } else { Text::default() };
                    let text = say!(words, "side-refused", from = side.text(), line = &line.text, explanation = why);
                    return Aside { text, lines: None };
                }
            }
            count += 1;
        }
        Aside { text: say!(words, "side-right"), lines: Some(count) }
    }
}
