//! What a course's uploads add up to in one channel, and whether they fit together.

use std::collections::BTreeSet;

use super::{Assignment, Course, FileKind, Upload, Uploads};
use crate::course::ids::ChannelId;
use crate::tutor::exercises::{Catalogue, Drawn, Pack, Past, Wishes};
use crate::tutor::{Exercise, Layer, Layers, PreludeReport, Reply, Script, Stack, Tutor, Words, say};

/// A course's files as one channel sees them, or as the server as a whole does.
#[derive(Clone, Copy)]
pub struct Materials<'a> {
    pub course: &'a Course,
    pub uploads: &'a Uploads,
    pub channel: Option<ChannelId>,
}

impl Materials<'_> {
    pub fn layers(self) -> Layers {
        let named = self.course.settings(self.channel).layers.into_iter().map(|name| Layer::Named { name });
        let files = self.uploads.in_force(FileKind::Prelude, self.channel);
        let files = files.map(|(name, source)| Layer::Source { name: name.into(), source: source.into() });
        named.chain(files).collect::<Layers>().in_import_order()
    }

    /// A script that a later release no longer takes is passed over: the bot must be able to speak, if only so that
    /// the file can be removed.
    pub fn script(self) -> Script {
        let files = self.uploads.in_force(FileKind::Script, self.channel);
        files.fold(Script::builtin(), |script, (_, source)| script.with_file(source).map_or(script, |(next, _)| next))
    }

    pub fn catalogue(self, words: &Words) -> Result<Catalogue, Reply> {
        Ok(self.catalogue_on(self.stack(words)?))
    }

    /// The course's packs, on a stack that may hold a student's own definitions too.
    pub fn catalogue_on(self, stack: Stack) -> Catalogue {
        Catalogue::new(stack, self.packs())
    }

    /// The exercise that suits a student. The live challenge and homework may have the same source, and are passed over.
    pub fn next_exercise(
        self,
        wishes: Wishes,
        mut history: Vec<Past>,
        live: &[Assignment],
        seed: u64,
        words: &Words,
    ) -> Result<Drawn, Reply> {
        const TRIES: u64 = 4;
        let (settings, catalogue) = (self.course.settings(self.channel), self.catalogue(words)?);
        let wishes = Wishes { strategy: wishes.strategy.or(settings.default_strategy), ..wishes };
        let next = |history: &[Past], seed| {
            catalogue.next(&wishes, &settings.allowed(), history, seed, words).map_err(|rejection| rejection.reply)
        };
        let mut drawn = next(&history, seed)?;
        for again in 1..TRIES {
            let (tutor, expression) = (Tutor::new(drawn.stack.clone(), words.clone()), &drawn.exercise.expression);
            if !live.iter().any(|live| live.is_met_in(&tutor, std::slice::from_ref(expression))) {
                break;
            }
            let Exercise { expression, topic, level, .. } = drawn.exercise;
            history.push(Past { expression, topic, level, ..Past::default() });
            drawn = next(&history, seed.wrapping_add(again))?;
        }
        Ok(drawn)
    }

    /// Every topic, released or not, in teaching order.
    pub fn topics(self) -> Vec<String> {
        Catalogue::new(Stack::standard(), self.packs()).topics()
    }

    /// Loads every prelude and pack in every channel, since a change to one file can break another that builds on it.
    pub fn check_everywhere(self, words: &Words) -> Result<(), Reply> {
        let with_files = self.uploads.all().iter().map(|file| file.channel);
        let with_layers = self.course.channels.iter().filter(|(_, own)| own.layers.is_some()).map(|(id, _)| Some(*id));
        let scopes: BTreeSet<Option<ChannelId>> = with_files.chain(with_layers).collect();
        scopes.into_iter().try_for_each(|channel| Materials { channel, ..self }.check(words))
    }

    /// Loads one of the files, and says what it gave.
    pub fn report_on(self, file: &Upload, words: &Words) -> Result<Reply, Reply> {
        let source = file.source.as_deref().unwrap_or_default();
        match file.kind {
            FileKind::Prelude => {
                let own = Layer::Source { name: file.name.clone(), source: source.into() };
                let stack = self.layers().up_to(&own).compile().map_err(|error| error.rejection(words).reply)?;
                let mut reply = PreludeReport::of(&stack, words).reply(words);
                if !stack.loaded().loaded.is_empty() {
                    reply.say(say!(words, "course-prelude-in-use"));
                }
                Ok(reply)
            }
            FileKind::Pack => {
                let stack = self.stack(words)?;
                Ok(checked_pack((&file.name, source), &stack, words)?.summary(&stack, words))
            }
            FileKind::Script => {
                let (_, summary) = Script::builtin().with_file(source).map_err(|error| error.text(words))?;
                let language = summary.language.unwrap_or_else(|| "none".to_owned());
                let counts = say!(words, "course-script-loaded", messages = summary.messages, rules = summary.rules);
                Ok(counts.then(say!(words, "course-script-language", language = language)).into())
            }
        }
    }

    fn check(self, words: &Words) -> Result<(), Reply> {
        let stack = self.stack(words)?;
        self.uploads
            .in_force(FileKind::Pack, self.channel)
            .try_for_each(|file| checked_pack(file, &stack, words).map(drop))
    }

    /// Like a script, a pack that a later release no longer takes is passed over. So is one that is homework.
    fn packs(self) -> Vec<Pack> {
        let files = self.uploads.in_force(FileKind::Pack, self.channel);
        let files = files.filter(|(name, _)| !self.course.reserved_packs.values().any(|reserved| reserved == name));
        files.filter_map(|(name, source)| Pack::parse(name, source).ok()).collect()
    }

    pub(super) fn stack(self, words: &Words) -> Result<Stack, Reply> {
        self.layers().compile().map_err(|error| error.rejection(words).reply)
    }
}

pub(super) fn checked_pack((name, source): (&str, &str), stack: &Stack, words: &Words) -> Result<Pack, Reply> {
    let pack = Pack::parse(name, source).and_then(|pack| pack.check(stack, words).map(|()| pack));
    pack.map_err(|errors| errors.reply(words))
}
