//! Exercises that are written out but for their holes. They are in `outlines.txt`, under `== topic level`.
//!
//! Each outline of level 3 turns on an idea, which the line above it names, and which a front end words. An outline that names a function of its
//! topic's shipped pack is ill typed without that pack, and so is passed over.
//!
//! | Hole | Filling, which is the same wherever the hole recurs |
//! | --- | --- |
//! | `#a` to `#d` | Different digits. `1#a` is a number from 12 to 19. |
//! | `#n`, `#e`, `#u` | 2 or 3; an even digit; an uneven one |
//! | `#m`, `#l`, `#k` | A list of two, three and four digits |
//! | `#f`, `#g` | A section that multiplies, and one that adds |
//! | `#o`, `#w` | `+` or `*`; a word of two letters |
//! | `#{this\|that}` | One of these texts, chosen anew each time |

use super::DraftWriter;
use crate::generate::Topic;
use crate::generate::phrase::Phrase;
use crate::names::LIBRARY_LAYER;

/// Those with the fewest fillings come first, so that the others can differ from them.
const HOLES: [&str; 14] = ["#n", "#e", "#u", "#f", "#a", "#b", "#c", "#d", "#k", "#l", "#m", "#g", "#o", "#w"];

/// It stands before an outline that is only for a prelude in which the others will not do.
const SPARE: &str = "spare: ";

pub(in crate::generate) fn outlines(topic: Topic, level: u8, with_spares: bool) -> impl Iterator<Item = &'static str> {
    let lines = section(topic, level).filter(|line| !line.starts_with("--"));
    lines.filter(move |line| with_spares || !line.starts_with(SPARE)).map(|line| line.trim_start_matches(SPARE))
}

impl Topic {
    /// The id of the idea that an exercise of level 3 turns on, if it is a filling of one of this topic's outlines.
    /// This is no part of the promised API.
    #[doc(hidden)]
    pub fn idea_of(self, expression: &str) -> Option<&'static str> {
        let mut pairs = section(self, 3).zip(section(self, 3).skip(1));
        pairs.find_map(|(above, outline)| {
            above.strip_prefix("-- idea: ").filter(|_| is_filling(outline.trim_start_matches(SPARE), expression))
        })
    }
}

fn section(topic: Topic, level: u8) -> impl Iterator<Item = &'static str> {
    let heading = format!("== {} {level}", topic.name());
    let rest = include_str!("outlines.txt").lines().skip_while(move |line| *line != heading).skip(1);
    rest.take_while(|line| !line.is_empty())
}

fn is_filling(outline: &str, text: &str) -> bool {
    let Some((before, hole)) = outline.split_once('#') else { return outline == text };
    let Some(text) = text.strip_prefix(before) else { return false };
    if let Some((choices, after)) = hole.strip_prefix('{').and_then(|rest| rest.split_once('}')) {
        return choices.split('|').filter_map(|choice| text.strip_prefix(choice)).any(|rest| is_filling(after, rest));
    }
    let (letter, after) = hole.split_at(1);
    // In a form, `_` is any one character.
    let form = match letter {
        "m" => "[_,_]",
        "l" => "[_,_,_]",
        "k" => "[_,_,_,_]",
        "f" => "(* _)",
        "g" => "(+ _)",
        "w" => "\"__\"",
        _ => "_",
    };
    text.split_at_checked(form.len()).is_some_and(|(filling, rest)| {
        form.bytes().zip(filling.bytes()).all(|(own, byte)| own == b'_' || own == byte) && is_filling(after, rest)
    })
}

impl DraftWriter<'_> {
    /// `None` if the course has given one of its names a meaning from a later topic.
    pub(super) fn outlined(&mut self, outline: &str) -> Option<Phrase> {
        let is_named = |name: &str| outline.split(|it: char| !it.is_alphanumeric()).any(|word| word == name);
        let is_taught = |name: &str| self.repertoire.functions.iter().any(|it| it.head().name == name);
        let prelude = self.repertoire.prelude;
        let mut own = prelude.visible_definitions(|_, layer| layer > LIBRARY_LAYER).map(|it| it.global.name.as_str());
        if own.any(|name| is_named(name) && !is_taught(name)) {
            return None;
        }
        let mut text = outline.to_owned();
        while let Some((before, rest)) = text.split_once("#{") {
            let (choices, after) = rest.split_once('}')?;
            text = [before, self.dice.pick(choices.split('|'))?, after].concat();
        }
        for hole in HOLES {
            if text.contains(hole) {
                text = text.replace(hole, &self.filling(hole)?);
            }
        }
        Some(Phrase::atom(text))
    }

    fn filling(&mut self, hole: &str) -> Option<String> {
        Some(match hole {
            "#n" => self.fresh(2..=3).to_string(),
            "#e" => self.one_of([4, 6, 8])?,
            "#u" => self.one_of([3, 5, 7, 9])?,
            "#m" => self.digits(2),
            "#l" => self.digits(3),
            "#k" => self.digits(4),
            "#f" => format!("(* {})", self.fresh(2..=5)),
            "#g" => format!("(+ {})", self.fresh(1..=9)),
            "#o" => self.dice.pick(["+", "*"])?.to_owned(),
            "#w" => format!("{:?}", self.dice.pick(["hi", "ok", "no", "up", "we", "go"])?),
            _ => self.fresh(2..=9).to_string(),
        })
    }

    fn one_of(&mut self, numbers: impl IntoIterator<Item = i64>) -> Option<String> {
        let number = self.dice.pick(numbers.into_iter().filter(|it| !self.numbers.contains(it)))?;
        self.numbers.push(number);
        Some(number.to_string())
    }

    fn digits(&mut self, count: usize) -> String {
        Phrase::list(&(0..count).map(|_| self.number(2..=9)).collect::<Vec<_>>()).to_string()
    }
}
