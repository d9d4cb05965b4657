//! Recognises what a student asks in words. The words themselves are in `questions.ftl`, as lists.
//!
//! "wait why?" holds the phrase `why`, and the rest of it is filler, so it is a question. "why is the lab closed?" holds
//! the same phrase, but also words that are not about an exercise, so it is talk, unless it is said to the tutor.

use std::collections::HashSet;

use crate::tutor::relation::atoms;
use crate::tutor::{Action, Addressee, Attempt, Script, Tutor};

/// Longer messages are for people.
const MOST_WORDS: usize = 40;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Question {
    /// What to do.
    Task,
    /// It asks for a hint, and for nothing else.
    Hint,
    /// Why the last verdict is as it is.
    Why,
    /// What this function is.
    Function(String),
    Definitions,
    /// The next step, or the next exercise.
    Next,
    /// It seems to ask for what a button does.
    Wish(Action),
}

/// The lists of phrases, of which the first with a match counts.
const PHRASES: &[(&str, Question)] = &[
    ("ask-for-person", Question::Wish(Action::AskForHelp)),
    ("ask-for-hint", Question::Wish(Action::Hint)),
    ("ask-to-give-up", Question::Wish(Action::GiveUp)),
    ("ask-to-undo", Question::Wish(Action::Undo)),
    ("ask-for-choices", Question::Wish(Action::PickList)),
    ("ask-for-step", Question::Wish(Action::ShowStep)),
    ("ask-for-task", Question::Task),
    ("ask-for-next", Question::Next),
    ("ask-for-definitions", Question::Definitions),
    ("ask-why", Question::Why),
];

/// One word of a message.
struct Word<'a> {
    /// Without the punctuation around it.
    typed: &'a str,
    /// In lower case, and with no apostrophe.
    plain: String,
    is_quoted: bool,
}

impl Tutor {
    /// What a message that holds no line asks, if anything.
    pub(super) fn question_in(&self, message: &str, to: Addressee, attempt: &Attempt) -> Option<Question> {
        if to == Addressee::Person || (to == Addressee::Unknown && message.starts_with('@')) {
            return None;
        }
        let words = words_of(message);
        let is_bare_question = words.is_empty() && message.contains('?');
        let question = match words.len() {
            _ if is_bare_question => Some(Question::Why),
            0 => None,
            1..=MOST_WORDS => self.question_among(&words, message.trim_end().ends_with('?'), to, attempt),
            _ => None,
        };
        let is_thanks = || self.find("ask-nothing", &words).is_some() && !message.contains('?');
        let guess = || self.used_name_among(&words, attempt).map_or(Question::Task, Question::Function);
        question.or_else(|| (to == Addressee::Tutor && !is_thanks()).then(guess))
    }

    /// The first of the words that names a definition of the exercise.
    fn used_name_among(&self, words: &[Word], attempt: &Attempt) -> Option<String> {
        let used = self.typed(&attempt.exercise.expression)?.definitions();
        words.iter().find(|word| used.iter().any(|entry| entry.name == word.typed)).map(|word| word.typed.to_owned())
    }

    /// Whether `text` asks something in words: it has a question mark, and several words that are no Haskell.
    pub(super) fn is_a_question_in_words(&self, text: &str) -> bool {
        const LEAST_WORDS: usize = 2;
        let is_plain_word = |word: &&Word| {
            word.plain.len() > 1 && word.plain.chars().all(char::is_alphabetic) && !self.is_in_scope(word.typed)
        };
        text.contains('?') && words_of(text).iter().filter(is_plain_word).count() >= LEAST_WORDS
    }

    /// The same for text in a place that is meant for lines, where whatever may be Haskell is judged.
    pub(super) fn question_for_a_line(&self, text: &str, attempt: &Attempt) -> Option<Question> {
        let question = self.question_in(text, Addressee::Unknown, attempt)?;
        let has_values = text.contains(['[', '"']) || atoms(text).any(|atom| atom.starts_with(char::is_numeric));
        (self.printed(text).is_none() && (!has_values || question == Question::Why)).then_some(question)
    }

    fn question_among(&self, words: &[Word], is_asked: bool, to: Addressee, attempt: &Attempt) -> Option<Question> {
        let filler: HashSet<String> = self.phrases("ask-filler").into_iter().flatten().collect();
        let is_code = |word: &Word| {
            word.is_quoted
                || !word.typed.chars().all(|it| it.is_alphabetic() || "'’".contains(it))
                || [word.typed, &word.plain].iter().any(|name| self.stack.defines(name))
        };
        let is_about_the_exercise = |rest: &[&Word]| {
            to == Addressee::Tutor || rest.iter().all(|word| filler.contains(&word.plain) || is_code(word))
        };
        let lookup =
            self.find("ask-about-name", words).or_else(|| (is_asked && words.len() == 1).then(|| vec![&words[0]]));
        let about_name =
            lookup.filter(|rest| is_about_the_exercise(rest)).and_then(|rest| self.name_among(&rest, &filler, attempt));
        about_name.map(Question::Function).or_else(|| {
            let mut matches = PHRASES.iter().filter_map(|(id, question)| Some((question, self.find(id, words)?)));
            let (question, rest) = matches.find(|(_, rest)| is_about_the_exercise(rest))?;
            // A hint costs points in a challenge, so it is given only when there is no doubt that it is wanted.
            let polite: HashSet<String> = self.phrases("ask-politely").into_iter().flatten().collect();
            let is_plain_request =
                *question == Question::Wish(Action::Hint) && rest.iter().all(|word| polite.contains(&word.plain));
            Some(if is_plain_request { Question::Hint } else { question.clone() })
        })
    }

    /// The one thing that the words name. A name such as `and` has to be quoted, or else used by the exercise.
    fn name_among(&self, words: &[&Word], filler: &HashSet<String>, attempt: &Attempt) -> Option<String> {
        let prelude = self.stack.prelude();
        let used = prelude.expression(&attempt.exercise.expression).map(|it| it.definitions()).unwrap_or_default();
        let is_meant = |word: &Word| {
            word.is_quoted || !filler.contains(&word.plain) || used.iter().any(|entry| entry.name == word.typed)
        };
        let name =
            |word: &Word| [word.typed, &word.typed.to_lowercase()].into_iter().find_map(|it| prelude.describe(it));
        let mut names = words.iter().filter(|word| is_meant(word)).map(|word| name(word).map(|entry| entry.name));
        // "What is 2 + 3?" asks about no function.
        let first = names.next()??;
        names.all(|other| other.is_some()).then_some(first)
    }

    /// The words around the longest phrase of a list that stands in `words`.
    fn find<'w>(&self, list: &str, words: &'w [Word]) -> Option<Vec<&'w Word<'w>>> {
        let place = |phrase: &Vec<String>| {
            let start = words.windows(phrase.len()).position(|run| run.iter().map(|word| &word.plain).eq(phrase))?;
            Some(start..start + phrase.len())
        };
        let found = self.phrases(list).iter().filter_map(place).max_by_key(|range| range.len())?;
        Some(words[..found.start].iter().chain(&words[found.end..]).collect())
    }

    /// Students ask in English whatever the language of their course.
    fn phrases(&self, list: &str) -> Vec<Vec<String>> {
        let lists = [self.words.say(list, &[]).plain(), Script::builtin().words("en").say(list, &[]).plain()];
        let phrase = |text: &str| words_of(text).into_iter().map(|word| word.plain).collect::<Vec<_>>();
        lists.iter().flat_map(|list| list.split(',')).map(phrase).filter(|phrase| !phrase.is_empty()).collect()
    }
}

fn words_of(message: &str) -> Vec<Word<'_>> {
    fn word(token: &str, is_quoted: bool) -> Option<Word<'_>> {
        let is_emoji = |character: char| !character.is_ascii() && !character.is_alphanumeric();
        let bare = token.trim_end_matches(['?', ',']).trim_matches(is_emoji);
        let typed = if bare.contains(char::is_alphanumeric) { bare.trim_matches(['.', '!', ':', '*']) } else { bare };
        let is_noise = !is_quoted && (typed.starts_with("<@") || [":(", ":)", ":/", "!", "..", "..."].contains(&typed));
        let plain = typed.to_lowercase().replace(['\'', '’'], "");
        (!typed.is_empty() && !is_noise).then_some(Word { typed, plain, is_quoted })
    }
    let pieces = message.split('`').zip([false, true].into_iter().cycle());
    pieces
        .flat_map(|(piece, is_quoted)| piece.split_whitespace().filter_map(move |token| word(token, is_quoted)))
        .collect()
}
