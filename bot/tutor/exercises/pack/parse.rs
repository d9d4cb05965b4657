//! Reads the Markdown of a pack.

use std::ops::Range;

use pulldown_cmark::{CodeBlockKind, Event, HeadingLevel, Parser, Tag, TagEnd};
use stepwise_engine::StrategyName;
use stepwise_engine::generate::Topic;

use super::claims::ClaimEntry;
use super::flaw::PackFlaw;
use super::tasks::{OPEN_ENDED, TaskEntry, Wording};
use super::template::Template;
use crate::tutor::KindName;
use crate::tutor::reader::paragraphs;

const MOST_KIBIBYTES: usize = 256;
const MOST_EXERCISES: usize = 500;
/// Each model is tested when the pack is checked.
const MOST_TASKS: usize = 40;
/// Each is tried on many values when the pack is checked.
const MOST_CLAIMS: usize = 40;

/// In characters. A lesson shares one chat message with an exercise.
const LONGEST_LESSON: usize = 1000;

/// In bytes, with the holes filled. A code has to carry it.
const LONGEST_EXPRESSION: usize = 200;

#[derive(Debug, Default)]
pub struct PackContents {
    /// The pack's own, and then its translations.
    pub lessons: Vec<Lesson>,
    /// The Haskell, with each line where it is in the file.
    pub definitions: String,
    pub entries: Vec<PackEntry>,
    pub tasks: Vec<TaskEntry>,
    pub claims: Vec<ClaimEntry>,
}

#[derive(Debug, Default)]
pub struct Lesson {
    pub language: Option<String>,
    pub title: String,
    pub text: String,
}

/// One exercise of a pack.
#[derive(Debug)]
pub struct PackEntry {
    pub line: usize,
    pub template: Template,
    pub topic: String,
    pub level: u8,
    pub strategy: StrategyName,
    /// Whether the pack says so, and has not left it to the topic.
    pub is_strategy_named: bool,
    /// To evaluate it, or a question about it.
    pub kind: KindName,
}

/// # Errors
/// Every flaw, with its line.
pub fn parse(markdown: &str) -> Result<PackContents, Vec<(usize, PackFlaw)>> {
    if markdown.len() > MOST_KIBIBYTES * 1024 {
        return Err(vec![(1, PackFlaw::TooLarge { kibibytes: MOST_KIBIBYTES })]);
    }
    let newlines = markdown.match_indices('\n').map(|(place, _)| place).collect();
    let mut reader = PackReader {
        markdown,
        newlines,
        section: PackSection::Front,
        contents: PackContents::default(),
        flaws: Vec::new(),
    };
    let mut events = Parser::new(markdown).into_offset_iter();
    while let Some((event, span)) = events.next() {
        if let Event::Start(tag) = event {
            reader.block(&tag, span, &inside(&mut events));
        }
    }
    reader.finish()
}

/// Whether `name` can be a topic: it goes in codes, in commands and in lists with commas.
pub fn is_topic(name: &str) -> bool {
    (1..=32).contains(&name.len()) && name.chars().all(|it| it.is_lowercase() || it.is_ascii_digit() || it == '-')
}

pub(super) type Located<'a> = (Event<'a>, Range<usize>);

#[derive(Clone, Copy, PartialEq)]
enum PackSection {
    /// Before the title.
    Front,
    Lesson,
    Definitions,
    Exercises,
    Prove,
    /// With whether the blocks belong to its last task.
    Write {
        is_in_task: bool,
    },
    Unknown,
}

struct PackReader<'a> {
    markdown: &'a str,
    newlines: Vec<usize>,
    section: PackSection,
    contents: PackContents,
    flaws: Vec<(usize, PackFlaw)>,
}

impl PackReader<'_> {
    fn block(&mut self, tag: &Tag, span: Range<usize>, inner: &[Located]) {
        let line = self.line(span.start);
        match (tag, self.section) {
            (Tag::Heading { level: HeadingLevel::H1, .. }, _) if !self.contents.lessons.is_empty() => {
                self.flaws.push((line, PackFlaw::SecondTitle));
            }
            (Tag::Heading { level: HeadingLevel::H1, .. }, _) => self.open_lesson(text(inner), None),
            (Tag::Heading { level: HeadingLevel::H2, .. }, _) => self.open_section(line, text(inner)),
            (Tag::HtmlBlock, _) => {}
            (_, PackSection::Lesson) => self.add_to_lesson(line, span),
            (_, PackSection::Definitions) => self.add_definitions(tag, inner),
            (Tag::Heading { level: HeadingLevel::H3, .. }, PackSection::Write { .. }) => self.open_task(line, inner),
            (_, PackSection::Write { is_in_task: true }) => self.add_to_task(tag, span, inner),
            (Tag::List(_), PackSection::Exercises | PackSection::Prove) => {
                let mut events = inner.iter().cloned();
                while let Some((_, span)) = events.next() {
                    let (line, item) = (self.line(span.start), inside(&mut events));
                    let added = match self.section {
                        PackSection::Prove => {
                            ClaimEntry::read(line, &item).map(|claim| self.contents.claims.push(claim))
                        }
                        _ => entry(line, &item).map(|entry| self.contents.entries.push(entry)),
                    };
                    self.flaws.extend(added.err().map(|flaw| (line, flaw)));
                }
            }
            // Prose may stand between the lists, but what looks like an exercise must not be lost without a word.
            (Tag::CodeBlock(_), PackSection::Exercises | PackSection::Prove) => {
                self.flaws.push((line, PackFlaw::NotInList))
            }
            (Tag::Paragraph, PackSection::Exercises | PackSection::Prove)
                if self.markdown[span.clone()].starts_with(['`', '|']) =>
            {
                self.flaws.push((line, PackFlaw::NotInList));
            }
            _ => {}
        }
    }

    fn open_lesson(&mut self, title: String, language: Option<String>) {
        self.section = PackSection::Lesson;
        self.contents.lessons.push(Lesson { language, title: shortened(&title, 100), text: String::new() });
    }

    fn open_section(&mut self, line: usize, heading: String) {
        let translation = heading.strip_suffix(')').and_then(|rest| rest.rsplit_once('('));
        match (heading.to_lowercase().trim_end_matches(':'), translation) {
            ("definitions" | "definities", _) => self.section = PackSection::Definitions,
            ("exercises" | "opgaven" | "oefeningen", _) => self.section = PackSection::Exercises,
            ("write" | "schrijven", _) => self.section = PackSection::Write { is_in_task: false },
            ("prove" | "bewijzen", _) => self.section = PackSection::Prove,
            ("lesson" | "les", _) => self.section = PackSection::Lesson,
            (_, Some((title, language))) if is_language(language) => {
                self.open_lesson(title.trim().to_owned(), Some(language.to_owned()));
            }
            _ => {
                self.section = PackSection::Unknown;
                self.flaws.push((line, PackFlaw::UnknownSection { heading: shortened(&heading, 40) }));
            }
        }
    }

    fn add_to_lesson(&mut self, line: usize, span: Range<usize>) {
        let Some(Lesson { text, .. }) = self.contents.lessons.last_mut() else { return };
        // The span of an indented code block leaves out the indentation of its first line.
        let start = self.markdown[..span.start].trim_end_matches([' ', '\t']).len();
        *text += if text.is_empty() { "" } else { "\n\n" };
        *text += self.markdown[start..span.end].trim_end();
        if text.chars().count() > LONGEST_LESSON {
            self.section = PackSection::Unknown;
            self.flaws.push((line, PackFlaw::LessonTooLong { most: LONGEST_LESSON }));
        }
    }

    fn add_definitions(&mut self, tag: &Tag, inner: &[Located]) {
        let is_haskell = match tag {
            Tag::CodeBlock(CodeBlockKind::Fenced(info)) => {
                matches!(info.to_lowercase().as_str(), "" | "hs" | "haskell")
            }
            Tag::CodeBlock(CodeBlockKind::Indented) => true,
            _ => false,
        };
        if is_haskell {
            self.contents.definitions = self.with_code(self.contents.definitions.clone(), inner);
        }
    }

    /// `source` and then the code of a block, each line of which stays where it is in the file.
    fn with_code(&self, source: String, block: &[Located]) -> String {
        let Some((_, first)) = block.first() else { return source };
        let blank = (self.line(first.start) - 1).saturating_sub(source.matches('\n').count());
        source + &"\n".repeat(blank) + &raw_text(block)
    }

    /// A heading such as `` `final` (lists, level 1) ``.
    fn open_task(&mut self, line: usize, heading: &[Located]) {
        let task = || {
            let [(Event::Code(name), _), rest @ ..] = heading else { return Err(PackFlaw::NoTaskName) };
            let (name, written) = (name.trim().trim_matches(['(', ')']).to_owned(), text(rest).to_lowercase());
            if self.contents.tasks.iter().any(|earlier| earlier.name == name) {
                return Err(PackFlaw::TaskTwice { name });
            }
            let (Labels { topic, level, .. }, wordings) =
                (labels(&written.replace(OPEN_ENDED, ""))?, vec![Wording::default()]);
            Ok(TaskEntry {
                line,
                name,
                topic,
                level,
                is_open_ended: written.contains(OPEN_ENDED),
                wordings,
                ..Default::default()
            })
        };
        let task = task();
        self.section = PackSection::Write { is_in_task: task.is_ok() };
        match task {
            Ok(task) => self.contents.tasks.push(task),
            Err(flaw) => self.flaws.push((line, flaw)),
        }
    }

    fn add_to_task(&mut self, tag: &Tag, span: Range<usize>, inner: &[Located]) {
        let Some(mut task) = self.contents.tasks.pop() else { return };
        let info =
            if let Tag::CodeBlock(CodeBlockKind::Fenced(info)) = tag { info.to_lowercase() } else { String::new() };
        let start = self.markdown[..span.start].trim_end_matches([' ', '\t']).len();
        let defines_it = || paragraphs(&raw_text(inner)).iter().any(|it| it.function() == Some(&task.name));
        match (tag, info.split_whitespace().last()) {
            (_, Some("model")) => task.model = self.with_code(task.model, inner),
            (_, Some("properties")) => task.properties = self.with_code(task.properties, inner),
            (Tag::CodeBlock(_), label) if label != Some("text") && defines_it() => {
                self.flaws.push((self.line(span.start), PackFlaw::UnlabelledCode { name: task.name.clone() }));
            }
            (Tag::Heading { level: HeadingLevel::H4, .. }, _) if is_language(&text(inner)) => {
                task.wordings.push(Wording { language: Some(text(inner)), ..Wording::default() });
            }
            _ => {
                let (block, is_hint) = (self.markdown[start..span.end].trim_end(), matches!(tag, Tag::BlockQuote(_)));
                let unquoted =
                    || block.lines().map(|row| row.trim_start_matches(['>', ' '])).collect::<Vec<_>>().join("\n");
                if let Some(Wording { description, hint, .. }) = task.wordings.last_mut() {
                    let (text, more) = if is_hint { (hint, unquoted()) } else { (description, block.to_owned()) };
                    *text += if text.is_empty() { "" } else { "\n\n" };
                    *text += &more;
                }
            }
        }
        self.contents.tasks.push(task);
    }

    fn finish(mut self) -> Result<PackContents, Vec<(usize, PackFlaw)>> {
        let tasks = &self.contents.tasks;
        if self.flaws.is_empty() {
            self.flaws.extend(tasks.iter().filter_map(|task| Some((task.line, task.flaw()?))));
        }
        self.flaws.extend(tasks.get(MOST_TASKS).map(|task| (task.line, PackFlaw::TooManyTasks { most: MOST_TASKS })));
        let claims = &self.contents.claims;
        self.flaws
            .extend(claims.get(MOST_CLAIMS).map(|claim| (claim.line, PackFlaw::TooManyClaims { most: MOST_CLAIMS })));
        if self.contents.entries.is_empty() && tasks.is_empty() && claims.is_empty() && self.flaws.is_empty() {
            self.flaws.push((self.line(self.markdown.trim_end().len()), PackFlaw::NoExercises));
        }
        if self.contents.lessons.first().is_none_or(|lesson| lesson.language.is_some() || lesson.title.is_empty()) {
            self.flaws.insert(0, (1, PackFlaw::NoTitle));
        }
        if let Some(entry) = self.contents.entries.get(MOST_EXERCISES) {
            self.flaws.push((entry.line, PackFlaw::TooManyExercises { most: MOST_EXERCISES }));
        }
        if self.flaws.is_empty() { Ok(self.contents) } else { Err(self.flaws) }
    }

    fn line(&self, place: usize) -> usize {
        self.newlines.partition_point(|newline| *newline < place) + 1
    }
}

/// An item of the list of exercises: `` `expression` (topic, level 2, strategy) ``.
fn entry(line: usize, item: &[Located]) -> Result<PackEntry, PackFlaw> {
    let start = item.iter().position(|(event, _)| !matches!(event, Event::Start(_))).unwrap_or(0);
    let Some(((Event::Code(expression), _), rest)) = item[start..].split_first() else {
        return Err(PackFlaw::NoExpression);
    };
    if let [(Event::Text(between), _), (Event::Code(_), _), ..] = rest
        && between.starts_with(char::is_alphabetic)
    {
        return Err(PackFlaw::SplitExpression);
    }
    let template = Template::parse(expression.trim())?;
    if template.longest() > LONGEST_EXPRESSION {
        return Err(PackFlaw::ExpressionTooLong { most: LONGEST_EXPRESSION });
    }
    let (kind, written) = without_kind(&text(rest).to_lowercase());
    let has_own_section =
        |label: &str| matches!(KindName::from_name(label.trim()), Some(KindName::Write | KindName::Prove));
    let is_misplaced = written.split([',', '(', ')', ';']).any(has_own_section);
    let Labels { topic, level, strategy } =
        labels(&written).map_err(|flaw| if is_misplaced { PackFlaw::KindInList } else { flaw })?;
    let usual = Topic::from_name(&topic).map_or(StrategyName::Outermost, Topic::usual_strategy);
    Ok(PackEntry {
        line,
        template,
        topic,
        level,
        strategy: strategy.unwrap_or(usual),
        is_strategy_named: strategy.is_some(),
        kind,
    })
}

/// The kind of question among the labels, and the others. With no topic beside it, a kind's name is a pack's own topic.
fn without_kind(written: &str) -> (KindName, String) {
    let mut parts: Vec<&str> = written.split([',', '(', ')', ';']).collect();
    let kind_at =
        |(place, part): (usize, &&str)| Some((place, KindName::from_name(part.trim()).filter(|it| it.is_quiz())?));
    let Some((place, kind)) = parts.iter().enumerate().rev().find_map(kind_at) else {
        return (KindName::Evaluate, written.to_owned());
    };
    parts.remove(place);
    let others = parts.join(",");
    if matches!(labels(&others), Err(PackFlaw::NoTopic)) {
        (KindName::Evaluate, written.to_owned())
    } else {
        (kind, others)
    }
}

fn is_language(code: &str) -> bool {
    (2..=3).contains(&code.len()) && code.bytes().all(|it| it.is_ascii_lowercase())
}

pub(super) struct Labels {
    pub topic: String,
    pub level: u8,
    strategy: Option<StrategyName>,
}

/// `(topic, level 2, strategy)`, in lower case.
pub(super) fn labels(written: &str) -> Result<Labels, PackFlaw> {
    let (mut topic, mut level, mut strategy) = (None, None, None);
    let labels = written.split([',', '(', ')', ';']).map(|it| it.trim_matches([' ', '.', ':', '-', '–', '—']));
    for label in labels.filter(|label| !label.is_empty()) {
        let number = label.strip_prefix("level").or_else(|| label.strip_prefix("niveau")).map(str::trim);
        let number = number.filter(|it| !it.starts_with(['-', 's'])).or(label.parse::<i64>().is_ok().then_some(label));
        match (number, StrategyName::from_name(label)) {
            (Some(number), _) if level.is_none() => {
                let number = number.parse().ok().filter(|level| (1..=3).contains(level));
                level = Some(number.ok_or_else(|| PackFlaw::BadLevel { label: shortened(label, 40) })?);
            }
            (None, Some(name)) if strategy.is_none() => strategy = Some(name),
            (None, None) if topic.is_none() => topic = Some(topic_of(label)?),
            _ => return Err(PackFlaw::UnknownLabel { label: shortened(label, 40) }),
        }
    }
    Ok(Labels { topic: topic.ok_or(PackFlaw::NoTopic)?, level: level.unwrap_or(1), strategy })
}

/// A pack may bring a topic of its own, but one that is a letter away from a built-in one is a slip.
fn topic_of(label: &str) -> Result<String, PackFlaw> {
    let topic = label.replace(' ', "-");
    if !is_topic(&topic) {
        return Err(PackFlaw::UnknownLabel { label: shortened(label, 40) });
    }
    match Topic::ALL.iter().find(|known| strsim::damerau_levenshtein(known.name(), &topic) == 1) {
        Some(known) => Err(PackFlaw::MisspeltTopic { topic, meant: known.name() }),
        None => Ok(topic),
    }
}

/// The events up to the end of the tag that has just started.
fn inside<'a>(events: &mut impl Iterator<Item = Located<'a>>) -> Vec<Located<'a>> {
    let mut depth = 1;
    let is_inside = |(event, _): &Located| {
        depth += i32::from(matches!(event, Event::Start(_))) - i32::from(matches!(event, Event::End(_)));
        depth > 0
    };
    events.take_while(is_inside).collect()
}

pub(super) fn text(events: &[Located]) -> String {
    raw_text(events).trim().to_owned()
}

fn raw_text(events: &[Located]) -> String {
    let pieces = events.iter().map(|(event, _)| match event {
        Event::Text(text) | Event::Code(text) => text,
        Event::SoftBreak | Event::HardBreak | Event::End(TagEnd::Paragraph) | Event::Start(Tag::Item) => " ",
        _ => "",
    });
    pieces.collect()
}

fn shortened(text: &str, most: usize) -> String {
    text.chars().take(most).collect()
}
