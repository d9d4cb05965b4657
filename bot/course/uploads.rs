//! An instructor's files, each with the version before it.

use serde::{Deserialize, Serialize};

use crate::course::ids::ChannelId;

/// The most files that a server may have in use.
pub const MOST_FILES: usize = 40;
/// The most removed files that can still be restored.
const MOST_REMOVED_FILES: usize = 10;

/// A server's files in the order that they first came, in which preludes are layered where imports allow.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Uploads {
    files: Vec<Upload>,
}

/// This is stored, so fields are only ever added.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Upload {
    /// `None` for a file of the whole server.
    pub channel: Option<ChannelId>,
    pub name: String,
    pub kind: FileKind,
    /// `None` once it is removed.
    pub source: Option<String>,
    pub previous: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum FileKind {
    Prelude,
    Pack,
    Script,
}

impl Uploads {
    pub fn all(&self) -> &[Upload] {
        &self.files
    }

    pub fn find(&self, channel: Option<ChannelId>, name: &str) -> Option<&Upload> {
        self.files.iter().find(|file| file.is(channel, name))
    }

    /// The names and sources of one kind that hold in a channel: the server's, and then its own.
    pub fn in_force(&self, kind: FileKind, channel: Option<ChannelId>) -> impl Iterator<Item = (&str, &str)> {
        let of = move |scope| self.files.iter().filter(move |file| file.kind == kind && file.channel == scope);
        let files = of(None).chain(of(channel).filter(|file| file.channel.is_some()));
        files.filter_map(|file| Some((file.name.as_str(), file.source.as_deref()?)))
    }

    pub fn count_in_use(&self) -> usize {
        self.files.iter().filter(|file| file.source.is_some()).count()
    }

    /// Adds a file, or replaces the one with its name. Sending the same text twice does not lose the version before.
    pub fn put(&mut self, channel: Option<ChannelId>, name: &str, kind: FileKind, source: String) {
        match self.files.iter_mut().find(|file| file.is(channel, name)) {
            Some(file) if file.source.as_ref() == Some(&source) => {}
            Some(file) => file.previous = file.source.replace(source).or(file.previous.take()),
            None => self.files.push(Upload { channel, name: name.into(), kind, source: Some(source), previous: None }),
        }
    }

    /// Gives false if no such file is in use.
    pub fn remove(&mut self, channel: Option<ChannelId>, name: &str) -> bool {
        let removed: Vec<usize> = (0..self.files.len()).filter(|index| self.files[*index].source.is_none()).collect();
        let Some(file) = self.files.iter_mut().find(|file| file.is(channel, name) && file.source.is_some()) else {
            return false;
        };
        file.previous = file.source.take();
        if removed.len() >= MOST_REMOVED_FILES {
            self.files.remove(removed[0]);
        }
        true
    }

    /// Swaps a file with the version before it. Gives false if there is none.
    pub fn restore(&mut self, channel: Option<ChannelId>, name: &str) -> bool {
        let file = self.files.iter_mut().find(|file| file.is(channel, name) && file.previous.is_some());
        file.map(|file| std::mem::swap(&mut file.source, &mut file.previous)).is_some()
    }

    /// Forgets a deleted channel's files.
    pub fn forget_channel(&mut self, channel: ChannelId) {
        self.files.retain(|file| file.channel != Some(channel));
    }
}

impl Upload {
    fn is(&self, channel: Option<ChannelId>, name: &str) -> bool {
        self.channel == channel && self.name.eq_ignore_ascii_case(name)
    }
}

impl FileKind {
    /// Tells the kind by the extension. The `.txt` that Notepad adds is no obstacle, and is left off the name.
    pub fn of(file_name: &str) -> Option<(FileKind, &str)> {
        match file_name.rsplit_once('.').map(|(stem, extension)| (stem, extension.to_ascii_lowercase()))? {
            (_, extension) if extension == "hs" || extension == "lhs" => Some((FileKind::Prelude, file_name)),
            (_, extension) if extension == "md" => Some((FileKind::Pack, file_name)),
            (_, extension) if extension == "ftl" => Some((FileKind::Script, file_name)),
            (stem, extension) if extension == "txt" => FileKind::of(stem),
            _ => None,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            FileKind::Prelude => "prelude",
            FileKind::Pack => "pack",
            FileKind::Script => "script",
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sources(uploads: &Uploads, channel: Option<ChannelId>) -> Vec<&str> {
        uploads.in_force(FileKind::Prelude, channel).map(|(_, source)| source).collect()
    }

    #[test]
    fn a_channels_files_lie_on_the_servers_and_reach_no_other_channel() {
        let mut uploads = Uploads::default();
        uploads.put(Some(ChannelId(7)), "Own.hs", FileKind::Prelude, "own".into());
        uploads.put(None, "A.hs", FileKind::Prelude, "a".into());
        uploads.put(None, "B.hs", FileKind::Prelude, "b".into());
        uploads.put(None, "a.hs", FileKind::Prelude, "newer a".into());
        assert_eq!(sources(&uploads, Some(ChannelId(7))), ["newer a", "b", "own"]);
        assert_eq!(sources(&uploads, Some(ChannelId(8))), ["newer a", "b"]);
        assert_eq!(sources(&uploads, None), ["newer a", "b"]);
    }

    #[test]
    fn restoring_undoes_a_replacement_a_removal_or_itself() {
        let mut uploads = Uploads::default();
        uploads.put(None, "A.hs", FileKind::Prelude, "one".into());
        assert!(!uploads.restore(None, "A.hs"));
        uploads.put(None, "A.hs", FileKind::Prelude, "two".into());
        uploads.put(None, "A.hs", FileKind::Prelude, "two".into());
        for expected in ["one", "two"] {
            assert!(uploads.restore(None, "A.hs"));
            assert_eq!(sources(&uploads, None), [expected]);
        }
        assert!(uploads.remove(None, "A.hs") && !uploads.remove(None, "A.hs"));
        assert!(sources(&uploads, None).is_empty());
        assert!(uploads.restore(None, "A.hs"));
        assert_eq!(sources(&uploads, None), ["two"]);
    }

    #[test]
    fn removed_files_do_not_pile_up() {
        let mut uploads = Uploads::default();
        for name in (0..30).map(|number| format!("{number}.hs")) {
            uploads.put(None, &name, FileKind::Prelude, String::new());
            uploads.remove(None, &name);
        }
        assert_eq!(uploads.all().len(), MOST_REMOVED_FILES);
        assert!(uploads.restore(None, "29.hs"));
    }

    #[test]
    fn the_extension_tells_the_kind() {
        assert_eq!(FileKind::of("Week3.LHS"), Some((FileKind::Prelude, "Week3.LHS")));
        assert_eq!(FileKind::of("folds.md.txt"), Some((FileKind::Pack, "folds.md")));
        assert_eq!([FileKind::of("notes.txt"), FileKind::of("slides.pdf"), FileKind::of("hs")], [None; 3]);
    }
}
