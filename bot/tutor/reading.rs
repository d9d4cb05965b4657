//! Reads what was typed against the tutor's definitions.

use stepwise_engine::{Evaluation, Expression, Shape, StrategyName};

use super::reader::{self, ClaimedEnding, Message, TypedLine, Vocabulary, plain_text};
use super::{Rejection, Tutor, code_of};

impl Tutor {
    /// The expression as the tutor prints it, which is the same for many ways of typing it.
    pub fn printed(&self, text: &str) -> Option<String> {
        self.expression(text).ok().map(|expression| expression.text())
    }

    /// Reads one expression, which may be in backticks or have a phone's quotes.
    pub(super) fn expression(&self, text: &str) -> Result<Expression, Rejection> {
        let (prelude, text) = (self.stack.prelude(), &*plain_text(text));
        prelude.expression(text).or_else(|problem| {
            if matches!(problem.category(), stepwise_engine::Category::Limit(_)) {
                return Err(self.words.rejection(&problem, text));
            }
            // Prose is not trimmed here: `sum [1] twice` must not quietly become `sum [1]`.
            let code = code_of(text);
            let code = code.trim().strip_prefix("= ").unwrap_or(&code);
            prelude.expression(code).map_err(|problem| self.words.rejection(&problem, code))
        })
    }

    pub(super) fn read(&self, message: &str, context: &str) -> Message {
        reader::read(message, Vocabulary { is_defined: &|name| self.is_in_scope(name), context })
    }

    pub(super) fn is_in_scope(&self, name: &str) -> bool {
        self.stack.defines(name) || self.stack.has_local_function(name)
    }

    /// None if the text is not a well-typed expression as it stands.
    pub(super) fn typed(&self, text: &str) -> Option<Expression> {
        self.parsed.get_or_insert(text, || self.stack.prelude().expression(text).ok())
    }

    pub(super) fn shape_of(&self, text: &str) -> Option<Shape> {
        self.typed(text)?.shape()
    }

    /// False for a value, and for what is no expression.
    pub(super) fn has_a_step(&self, text: &str) -> bool {
        self.typed(text).is_some_and(|expression| Evaluation::new(&expression, StrategyName::Free).step().is_some())
    }

    pub(super) fn claim_of(&self, line: &TypedLine) -> Option<ClaimedEnding> {
        // `forever` is a standard function too, but no line by itself.
        line.claim(&|name| self.is_in_scope(name) && !super::Stack::standard().defines(name))
    }
}

#[cfg(test)]
mod tests {
    use stepwise_engine::{Evaluation, StrategyName};

    use crate::tutor::ranking::Situation;
    use crate::tutor::*;

    /// The cases of the GHC oracle cover every construct and every prelude function.
    #[test]
    fn whatever_the_tutor_prints_comes_through_the_reader_whole() {
        let source = include_str!("../../tests/fixtures/oracle/Course.hs").to_owned();
        let course = Stack::standard().with(&Layer::Source { name: "Course.hs".to_owned(), source }).unwrap();
        let tutors = [Stack::standard(), course].map(|stack| Tutor::new(stack, Words::english()));
        let mut changed = Vec::new();
        let mut count = 0;
        for case in include_str!("../../tests/fixtures/oracle/cases.txt").lines() {
            let traced = |tutor| {
                Some((
                    tutor,
                    Tutor::trace(tutor, case.trim_start_matches('~'), StrategyName::Lazy, Extent::Steps(4)).ok()?,
                ))
            };
            let Some((tutor, report)) = tutors.iter().find_map(traced) else { continue };
            let mut previous = &report.start;
            for line in report.steps.iter().map(|step| &step.expression) {
                let evaluation = Evaluation::new(&tutor.typed(previous).unwrap(), StrategyName::Lazy);
                for message in
                    [line.clone(), format!("= {line}"), Text::code(line).markdown(), format!("```hs\n{line}```")]
                {
                    let situation = Situation { evaluation: Some(&evaluation), ..Situation::of_work() };
                    let ranked = tutor.rank_lines(&tutor.read(&message, previous).lines, &situation).into_iter();
                    let lines: Vec<_> = ranked.filter(|it| it.standing >= situation.lowest).map(|it| it.line).collect();
                    if !lines.iter().map(|read| &read.text).eq([line]) {
                        changed.push(format!(
                            "{message}   became   {:?}",
                            lines.iter().map(|read| &read.text).collect::<Vec<_>>()
                        ));
                    }
                }
                previous = line;
                count += 1;
            }
        }
        assert!(count > 1000 && changed.is_empty(), "{count} lines, of which:\n{}", changed.join("\n"));
    }
}
