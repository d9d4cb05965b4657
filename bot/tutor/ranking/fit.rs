//! The first half of a rank: how well a reading parses, types and joins up with the lines around it.

use stepwise_engine::{Evaluation, Shape, StrategyName, Stride, Verdict};

use super::Ranker;
use crate::tutor::reader::{Reading, ReadingChange, TypedLine};
use crate::tutor::relation::atoms;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum ReadingFit {
    /// It is as it was written, and has no type.
    Untyped,
    Typed,
    /// It has a type, and goes with the lines around it where the line as written does not.
    Connected,
}

impl Ranker<'_> {
    /// A reading that changes anything must have a type, and must lose no Haskell.
    pub(super) fn fit(&self, reading: &Reading, found: &[TypedLine]) -> Option<ReadingFit> {
        let (tutor, written, line) = (self.tutor, found.first()?, reading.lines.first()?);
        let is_typed = |line: &TypedLine| tutor.typed(&line.text).is_some();
        let shape_before = || self.before.as_ref().and_then(|before| before.shape());
        match &reading.change {
            ReadingChange::None => Some(if is_typed(line) { ReadingFit::Typed } else { ReadingFit::Untyped }),
            ReadingChange::Trimmed { lost, applied, is_ambiguous } => {
                let shape = tutor.typed(&line.text)?.shape();
                let is_whole = shape != Some(Shape::Function) && !self.loses_haskell(line, lost, applied);
                let is_in_keeping =
                    || shape == shape_before() && (reading.replaces > 1 || tutor.shape_of(&written.text) != shape);
                is_whole
                    .then(|| if *is_ambiguous && is_in_keeping() { ReadingFit::Connected } else { ReadingFit::Typed })
            }
            // It names the part that the step to this line, or the step from it, is about.
            ReadingChange::Commented { code } => {
                let (part, this_line) = (tutor.typed(code)?, tutor.typed(&line.text)?);
                let is_in_line_before = |before: &Evaluation| before.contains(&part) || before.text() == part.text();
                let is_in_this_line = this_line.contains(&part) || this_line.text() == part.text();
                (is_in_this_line || self.before.as_ref().is_some_and(is_in_line_before)).then_some(ReadingFit::Typed)
            }
            ReadingChange::ComparisonsAsMarkers => {
                let picks_up = || self.before.as_ref().map(Evaluation::text) == tutor.printed(&line.text);
                let next = found.get(1).filter(|next| next.is_marked && self.before.is_none());
                let goes_on = || next.and_then(|it| tutor.shape_of(&it.text)).is_some_and(|it| it != Shape::Boolean);
                match reading.lines.iter().all(is_typed) {
                    true if picks_up() || goes_on() => Some(ReadingFit::Connected),
                    // A single `==` between two types is a slip in a comparison.
                    is_typed => (is_typed && reading.lines.len() > 2).then_some(ReadingFit::Typed),
                }
            }
            ReadingChange::MarkersAsComparisons { mended } => {
                tutor.typed(mended)?;
                // `4 = 6` calculates nothing.
                let compares_value = || {
                    shape_before() == Some(Shape::Boolean)
                        && tutor.shape_of(&written.text) != Some(Shape::Boolean)
                        && !tutor.has_a_step(&written.text)
                };
                (!found[..reading.replaces].iter().all(is_typed) || compares_value()).then_some(ReadingFit::Connected)
            }
        }
    }

    /// Whether what is cut off `line` is more likely a slip in it than a note on it.
    fn loses_haskell(&self, line: &TypedLine, lost: &[String], applied: &[String]) -> bool {
        let tutor = self.tutor;
        let (functions, unknown): (Vec<&String>, Vec<&String>) = applied.iter().partition(|it| tutor.is_in_scope(it));
        let equation = self.before.as_ref().and_then(|before| before.step()?.0.equation);
        let in_view: Vec<String> = self.before.iter().map(Evaluation::text).chain(equation).collect();
        let is_in_view = |word: &String| match word.starts_with(char::is_alphabetic) {
            true => in_view.iter().any(|text| atoms(text).any(|atom| atom == word)),
            false => in_view.iter().any(|text| text.contains(word)),
        };
        let is_value = |name: &&String| tutor.shape_of(name).is_some_and(|shape| shape != Shape::Function);
        lost.iter().chain(unknown).any(is_in_view)
            || functions.iter().any(is_value)
            || (!functions.is_empty() && self.is_right_without_their_rules(line, &functions))
    }

    /// Whether a line follows, though none of `names` is a rule of the step to it or of the step from it.
    fn is_right_without_their_rules(&self, line: &TypedLine, names: &[&String]) -> bool {
        let Some(from) = self.before.as_ref().map(Evaluation::line) else { return false };
        let mut rules = match self.verdict(&Evaluation::new(&from, StrategyName::Free), &line.text, Stride::Any) {
            Some(Verdict::Correct { steps, .. }) => steps.into_iter().map(|step| step.rule).collect(),
            Some(Verdict::Same) | None => Vec::new(),
            Some(_) => return false,
        };
        for strategy in [StrategyName::Outermost, StrategyName::Innermost] {
            let next = self.tutor.typed(&line.text).and_then(|next| Evaluation::new(&next, strategy).step());
            rules.extend(next.map(|(step, _)| step.rule));
        }
        !names.iter().any(|name| rules.contains(name))
    }
}
