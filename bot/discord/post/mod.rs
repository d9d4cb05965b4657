//! A message that Discord will take: within its lengths, and pinging only whom it names.

mod fit;
mod links;

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

pub use self::links::without_links;
use crate::course::ids::{RoleId, UserId};
use crate::course::shortened;
use crate::tutor::{Reply, Text};

/// A message's flags. No link in any message of the bot's gets a preview.
const NO_PREVIEWS: u64 = 4;
pub const PRIVATE: u64 = 64;

/// Posts wait in the outbox as JSON, so fields are only ever added.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Post {
    pub content: String,
    pub files: Vec<AttachedFile>,
    rows: Vec<Vec<Button>>,
    pinged_users: Vec<UserId>,
    pinged_roles: Vec<RoleId>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Button {
    /// The custom id, or a link's address.
    target: String,
    label: String,
    style: ButtonStyle,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AttachedFile {
    pub name: String,
    content: FileContent,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum ButtonStyle {
    Primary = 1,
    Secondary = 2,
    Danger = 4,
    Link = 5,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
enum FileContent {
    Text(String),
    Bytes(Vec<u8>),
}

impl Post {
    pub fn button(mut self, button: Button) -> Post {
        match self.rows.last_mut() {
            Some(row) if row.len() < 5 => row.push(button),
            _ => self.rows.push(vec![button]),
        }
        self
    }

    /// Adds buttons, starting on a row of their own.
    pub fn row(mut self, buttons: impl IntoIterator<Item = Button>) -> Post {
        self.rows.push(Vec::new());
        buttons.into_iter().fold(self, Post::button)
    }

    pub fn file(mut self, name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Post {
        let content =
            String::from_utf8(bytes.into()).map_or_else(|not| FileContent::Bytes(not.into_bytes()), FileContent::Text);
        self.files.push(AttachedFile { name: name.into(), content });
        self
    }

    /// Attaches the PNG of a graph, if there is one.
    pub fn picture(self, png: Option<Vec<u8>>) -> Post {
        png.into_iter().fold(self, |post, png| post.file("graph.png", png))
    }

    pub fn without_files(self) -> Post {
        Post { files: Vec::new(), ..self }
    }

    /// Lets a mention of this user in the text ping.
    pub fn ping_user(mut self, user: UserId) -> Post {
        self.pinged_users.push(user);
        self
    }

    /// Lets a mention of this role in the text ping.
    pub fn ping_role(mut self, role: RoleId) -> Post {
        self.pinged_roles.push(role);
        self
    }

    /// The body of a request. Every field is present, so that as an edit it replaces all that was there.
    pub fn json(&self) -> Value {
        fn ids(ids: &[impl ToString]) -> std::collections::BTreeSet<String> {
            ids.iter().map(ToString::to_string).collect()
        }
        let row = |row: &Vec<Button>| json!({"type": 1, "components": row.iter().map(Button::json).collect::<Value>()});
        let attachment =
            |(index, file): (usize, &AttachedFile)| json!({"id": index.to_string(), "filename": file.name});
        json!({
            "content": self.content,
            "flags": NO_PREVIEWS,
            "components": self.rows.iter().filter(|row| !row.is_empty()).map(row).collect::<Value>(),
            "attachments": self.files.iter().enumerate().map(attachment).collect::<Value>(),
            "allowed_mentions": {
                "parse": [], "users": ids(&self.pinged_users), "roles": ids(&self.pinged_roles), "replied_user": false,
            },
        })
    }

    /// The body of an answer that only the caller sees.
    pub fn private_json(&self) -> Value {
        let mut body = self.json();
        body["flags"] = json!(NO_PREVIEWS | PRIVATE);
        body
    }
}

/// The reply's actions are left out: only an attempt knows what their buttons are.
impl From<Reply> for Post {
    fn from(mut reply: Reply) -> Post {
        links::defuse(&mut reply);
        let (content, files) = fit::fit(reply);
        files.into_iter().fold(Post { content, ..Post::default() }, |post, (name, text)| post.file(name, text))
    }
}

impl From<Text> for Post {
    fn from(text: Text) -> Post {
        Reply::from(text).into()
    }
}

impl Button {
    /// The custom id is an entry's name in the command table, and then its arguments, with colons between.
    pub fn new(custom_id: impl Into<String>, label: impl AsRef<str>) -> Button {
        Button { target: custom_id.into(), label: clip(label.as_ref(), 80), style: ButtonStyle::Secondary }
    }

    /// Discord takes addresses of up to 512 characters.
    pub fn link(url: impl Into<String>, label: impl AsRef<str>) -> Button {
        Button { style: ButtonStyle::Link, ..Button::new(url, label) }
    }

    pub fn primary(self) -> Button {
        Button { style: ButtonStyle::Primary, ..self }
    }

    pub fn danger(self) -> Button {
        Button { style: ButtonStyle::Danger, ..self }
    }

    fn json(&self) -> Value {
        let target = if self.style == ButtonStyle::Link { "url" } else { "custom_id" };
        json!({"type": 2, "style": self.style as u8, "label": self.label, target: self.target})
    }
}

impl AttachedFile {
    pub fn bytes(&self) -> &[u8] {
        match &self.content {
            FileContent::Text(text) => text.as_bytes(),
            FileContent::Bytes(bytes) => bytes,
        }
    }
}

/// Text for a label or a name: on one line, never empty, and at most `length` characters long.
pub fn clip(text: &str, length: usize) -> String {
    let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
    if text.is_empty() { "…".to_owned() } else { shortened(&text, length) }
}
