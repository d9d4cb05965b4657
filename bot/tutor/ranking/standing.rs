//! The second half of a rank: whether a reading is meant as a line. The less its frame says so, the more its Haskell
//! has to: by having a type, by being a step, or by being near one.

use stepwise_engine::{Evaluation, Shape, StrategyName, Stride, Verdict};

use super::Ranker;
use crate::tutor::reader::{ClaimedEnding, LineFrame, Looks, TypedLine};
use crate::tutor::relation::{atoms, is_near, is_related, is_same};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum MessageRole {
    /// Words, or code that claims nothing: a name, a pattern, a part of the line, an earlier line.
    Talk,
    /// Code that is not judged. `check` lists it.
    Mention,
    /// It has the form of a line and nothing to do with the evaluation. In written work that is a slip, in chat not.
    Doubtful,
    Line,
}

/// How many passages further on a line is looked for.
const LOOKAHEAD: usize = 50;
/// How many lines back a part is looked for.
const RECENT_LINES: usize = 8;

impl Ranker<'_> {
    pub(super) fn standing(&self, line: &TypedLine, after: &[TypedLine]) -> MessageRole {
        match line.frame {
            LineFrame::Sketch => MessageRole::Mention,
            LineFrame::Marked => MessageRole::Line,
            _ if line.is_marked && self.previous >= self.situation.lowest => MessageRole::Line,
            _ if self.tutor.claim_of(line) == Some(ClaimedEnding::NeverEnds) && self.before.is_some() => {
                MessageRole::Line
            }
            LineFrame::Sentence | LineFrame::Offered => self.standing_in_a_sentence(line, after),
            _ if line.is_marked => self.standing_in_a_sentence(line, after),
            LineFrame::Quoted | LineFrame::Bare => self.standing_on_its_own_row(line, after),
        }
    }

    fn standing_on_its_own_row(&self, line: &TypedLine, after: &[TypedLine]) -> MessageRole {
        let (text, typed) = (line.text.as_str(), self.tutor.typed(&line.text));
        let shape = typed.as_ref().and_then(|expression| expression.shape());
        let is_one_word = atoms(text).count() == 1 && line.looks < Looks::Code;
        let leads_on =
            after.first().is_some_and(|it| it.is_marked && (it.frame == LineFrame::Marked || it.looks > Looks::Words));
        let or_else =
            |is_line: bool, otherwise| if is_line || self.is_step(text) { MessageRole::Line } else { otherwise };
        let is_near = || self.origins().any(|from| is_near(from, text));
        let is_related = || self.origins().any(|from| is_related(from, text));

        if self.situation.is_question && self.is_cited(line) {
            return or_else(false, MessageRole::Doubtful);
        }
        if leads_on && (self.is_at_a_start(line) || (typed.is_some() && shape != Some(Shape::Function))) {
            return MessageRole::Line;
        }
        // "or 12" is no slip, and without its `or` it is not the line that was written.
        match line.opener().filter(|(word, _)| !self.is_in_use(word)) {
            Some((_, "")) => return or_else(false, MessageRole::Talk),
            Some((_, rest)) if typed.is_none() && self.tutor.typed(rest).is_some() => return MessageRole::Doubtful,
            _ => {}
        }
        // One word right under an unfinished line is as likely a wrong line as a remark.
        let is_in_the_way = is_one_word && !line.stands_apart && !leads_on && !self.is_at_a_start(line);
        let lone_word = if is_in_the_way && !text.ends_with(':') { MessageRole::Mention } else { MessageRole::Talk };
        match (line.looks, typed) {
            (Looks::Words, _) => {
                let has_stray_variable = || text.starts_with(char::is_numeric) && !is_one_word && is_related();
                or_else(is_near() || has_stray_variable() || self.lacks_only_quotes(text), lone_word)
            }
            (Looks::Code, _) if line.frame == LineFrame::Quoted => MessageRole::Line,
            (Looks::Names, Some(_)) if shape == Some(Shape::Function) => match is_one_word {
                true => or_else(false, lone_word),
                false => or_else(false, if is_related() { MessageRole::Doubtful } else { MessageRole::Mention }),
            },
            (Looks::Names, None) if is_near() || (!is_one_word && atoms(text).all(|it| self.is_in_use(it))) => {
                MessageRole::Line
            }
            (Looks::Names, None) if is_one_word => or_else(false, lone_word),
            (Looks::Names, None) if is_related() || (line.frame == LineFrame::Quoted && !line.has_foreign_word) => {
                or_else(false, MessageRole::Doubtful)
            }
            // With a foreign word it is a title, unless it begins as a call does.
            (Looks::Names, None) => {
                let is_title = line.has_foreign_word && text.starts_with(char::is_uppercase) && !after.is_empty();
                or_else(
                    false,
                    if is_title && self.is_at_a_start(line) { MessageRole::Talk } else { MessageRole::Mention },
                )
            }
            // "10/10" is a mark, unless the evaluation divides.
            (_, Some(_)) if is_a_mark(text) && !self.origins().any(Evaluation::has_fractions) => {
                or_else(leads_on, MessageRole::Doubtful)
            }
            // "True" and "min 5" are chat too.
            (_, Some(_)) => {
                let has_words = text.contains(char::is_alphabetic);
                let has_data = text.contains(|character: char| character.is_ascii_digit() || character == '[');
                let may_be_chat = has_words && (!has_data || shape == Some(Shape::Function));
                let is_in_keeping = || self.origins().any(|from| from.shape() == shape);
                or_else(!may_be_chat || is_in_keeping() || is_related(), MessageRole::Doubtful)
            }
            // "100%" and "(y)" are chat. A list, or numbers with brackets or commas, are a try at a value.
            (Looks::Code, None) => {
                let has_words = text.contains(char::is_alphabetic);
                let is_value = text.contains('[') || (!has_words && text.contains(['(', ')', ',']));
                let is_call = atoms(text).next().is_some_and(|first| self.tutor.is_in_scope(first));
                let has_operator = text.split(' ').any(|it| atoms(it).count() == 0 && self.tutor.is_in_scope(it));
                let is_operation = || has_operator && atoms(text).any(|atom| self.is_in_use(atom));
                let is_try = is_value || (is_call && !line.has_foreign_word) || is_related() || is_operation();
                or_else(is_try, MessageRole::Doubtful)
            }
        }
    }

    fn standing_in_a_sentence(&self, line: &TypedLine, after: &[TypedLine]) -> MessageRole {
        let text = line.text.as_str();
        let later =
            after.iter().take(LOOKAHEAD).take_while(|later| !later.is_headed).find(|later| later.is_displayed());
        if line.looks == Looks::Words && line.frame != LineFrame::Offered {
            return MessageRole::Talk;
        }
        if self.opens_a_derivation(line, after.first(), later.is_some()) {
            return MessageRole::Line;
        }
        // In "so 2 * 3 = 6", the `6` follows from `2 * 3`, whatever else it may follow from.
        if line.is_marked && self.previous == MessageRole::Mention {
            return MessageRole::Mention;
        }
        // Where displayed lines follow, they are the derivation, and a sentence among them is about it.
        if later.is_none() && (self.is_step(text) || self.is_a_try(line)) {
            return MessageRole::Line;
        }
        let is_in_a_chain = line.is_marked || after.first().is_some_and(|next| next.is_marked && next.row == line.row);
        let claims_something = match line.looks {
            Looks::Words => false,
            _ if is_in_a_chain => self.tutor.typed(text).is_some() && !self.was_written(text),
            Looks::Code if line.frame == LineFrame::Offered => self.tutor.shape_of(text) != Some(Shape::Function),
            _ if line.frame == LineFrame::Offered => self.tutor.shape_of(text).is_some_and(|it| it != Shape::Function),
            _ => self.tutor.has_a_step(text) && !self.is_cited(line),
        };
        if claims_something { MessageRole::Mention } else { MessageRole::Talk }
    }

    /// "Evaluate `sum [1]`:", before the lines that follow from it.
    fn opens_a_derivation(&self, line: &TypedLine, next: Option<&TypedLine>, has_displayed_lines: bool) -> bool {
        let Some(next) = next.filter(|next| !next.is_headed && !line.is_marked) else { return false };
        let Some(expression) = self.tutor.typed(&line.text) else {
            return next.frame == LineFrame::Marked && self.is_at_a_start(line) && line.looks == Looks::Code;
        };
        let leads_to_next = || {
            let from = Evaluation::new(&expression, StrategyName::Free);
            matches!(self.verdict(&from, &next.text, Stride::Any), Some(Verdict::Correct { .. }))
        };
        match (next.is_displayed(), self.is_at_a_start(line)) {
            (true, true) => next.is_marked || leads_to_next(),
            (true, false) => next.is_marked && !self.is_step(&next.text) && (leads_to_next() || !self.is_cited(line)),
            (false, true) if !has_displayed_lines && self.tutor.has_a_step(&line.text) => {
                next.is_marked || (next.frame == LineFrame::Offered && leads_to_next())
            }
            (false, _) => false,
        }
    }

    /// Whether code in a sentence is a try at the next line, and not a question about this one.
    fn is_a_try(&self, line: &TypedLine) -> bool {
        let (text, is_offered) = (line.text.as_str(), line.frame == LineFrame::Offered);
        let Some((before, (step, _))) = self.before.as_ref().and_then(|it| Some((it, it.step()?))) else {
            return false;
        };
        let is_number = |text: &str| text.replace(' ', "").parse::<i64>().is_ok();
        let is_guess = is_offered && is_number(text) && is_number(&step.expression) && !self.was_written(text);
        let is_near = || (is_offered || self.taken.is_empty()) && is_near(before, text) && !self.is_cited(line);
        is_guess || (is_offered && self.lacks_only_quotes(text)) || is_near()
    }

    /// Whether no derivation is under way.
    fn is_at_a_start(&self, line: &TypedLine) -> bool {
        let is_finished = |before: &Evaluation| self.situation.evaluation.is_none() && before.step().is_none();
        self.before.as_ref().is_none_or(is_finished) || (line.is_headed && self.situation.evaluation.is_none())
    }

    /// Whether this is an earlier line, or a part of a recent one. A value in that line is a likely answer too.
    fn is_cited(&self, line: &TypedLine) -> bool {
        let text = line.text.as_str();
        let mut recent = self.taken.iter().rev().take(RECENT_LINES).filter_map(|taken| self.tutor.typed(taken));
        let mut is_part = || {
            self.tutor.typed(text).is_some_and(|part| {
                self.origins().any(|from| from.contains(&part)) || recent.any(|line| line.contains(&part))
            })
        };
        let is_value = || self.tutor.shape_of(text) != Some(Shape::Function) && !self.tutor.has_a_step(text);
        self.was_written(text) || (is_part() && (line.frame == LineFrame::Sentence || !is_value()))
    }

    fn was_written(&self, text: &str) -> bool {
        (self.situation.is_earlier)(text) || self.taken.iter().rev().take(LOOKAHEAD).any(|line| is_same(line, text))
    }

    fn next_line(&self) -> Option<String> {
        self.before.as_ref()?.step().map(|(step, _)| step.expression)
    }

    fn is_in_use(&self, word: &str) -> bool {
        self.atoms_in_use
            .get_or_init(|| {
                let lines = self.before.iter().map(Evaluation::text).chain(self.next_line());
                lines.flat_map(|line| atoms(&line).map(str::to_owned).collect::<Vec<_>>()).collect()
            })
            .contains(word)
    }

    fn lacks_only_quotes(&self, text: &str) -> bool {
        self.next_line().is_some_and(|next| next != text && next.trim_matches(['\'', '"']) == text)
    }
}

fn is_a_mark(text: &str) -> bool {
    text.split_once('/').is_some_and(|(points, most)| points.parse::<u8>().is_ok() && most.parse::<u8>().is_ok())
}
