//! A message, whether it came over the gateway or from a channel's history.

use jiff::Timestamp;
use serde::Deserialize;
use serde::de::IgnoredAny;
use serenity::all::MessageType;

use crate::course::ids::{MessageId, UserId};
use crate::tutor::Addressee;

#[derive(Clone, Deserialize)]
#[serde(from = "ListedMessage")]
pub struct Said {
    pub id: MessageId,
    pub author: UserId,
    pub content: String,
    pub attachments: Vec<Attachment>,
    pub edited_at: Option<Timestamp>,
    pub reply_to: Option<MessageId>,
    /// The author of the message that it replies to.
    pub answers: Option<UserId>,
    /// Whether someone other than its author and the bot has just spoken in its thread.
    pub is_in_company: bool,
    /// Discord wrote it in the author's name, as when a thread is renamed.
    pub is_notice: bool,
    pub has_buttons: bool,
    /// The bot's reply to it, if the thread's history has one.
    pub answered_by: Option<MessageId>,
}

#[derive(Clone, Deserialize)]
pub struct Attachment {
    pub filename: String,
    pub url: String,
    pub size: usize,
}

impl Said {
    /// Whom it is for, going by whom it mentions or replies to, and else by who spoke last.
    pub fn addressee(&self, bot: UserId) -> Addressee {
        let mentions =
            |user: UserId| [format!("<@{user}>"), format!("<@!{user}>")].iter().any(|it| self.content.contains(it));
        let answers = self.answers.filter(|author| *author != self.author);
        if mentions(bot) {
            Addressee::Tutor
        } else if self.content.contains("<@") || answers.is_some_and(|author| author != bot) {
            Addressee::Person
        } else if answers.is_some() {
            Addressee::Tutor
        } else if self.is_in_company {
            Addressee::Person
        } else {
            Addressee::Unknown
        }
    }

    pub fn from_message(message: &serenity::all::Message) -> Said {
        Said {
            id: MessageId(message.id.get()),
            author: UserId(message.author.id.get()),
            content: message.content.clone(),
            attachments: message.attachments.iter().map(Attachment::from).collect(),
            edited_at: message.edited_timestamp.and_then(in_milliseconds),
            reply_to: None,
            answers: message.referenced_message.as_ref().map(|earlier| UserId(earlier.author.id.get())),
            is_in_company: false,
            is_notice: is_notice(message.kind),
            has_buttons: !message.components.is_empty(),
            answered_by: None,
        }
    }

    /// `None` unless its author has edited it: Discord also updates a message to add a link's preview.
    pub fn from_edit(update: serenity::all::MessageUpdateEvent) -> Option<Said> {
        Some(Said {
            id: MessageId(update.id.get()),
            author: UserId(update.author?.id.get()),
            content: update.content?,
            attachments: update.attachments.iter().flatten().map(Attachment::from).collect(),
            edited_at: Some(in_milliseconds(update.edited_timestamp?)?),
            reply_to: None,
            answers: None,
            is_in_company: false,
            is_notice: false,
            has_buttons: false,
            answered_by: None,
        })
    }
}

impl From<&serenity::all::Attachment> for Attachment {
    fn from(attachment: &serenity::all::Attachment) -> Attachment {
        Attachment {
            filename: attachment.filename.clone(),
            url: attachment.url.clone(),
            size: attachment.size as usize,
        }
    }
}

/// Only the fields that are used, so that one message of a new kind cannot make a whole page unreadable.
#[derive(Deserialize)]
struct ListedMessage {
    id: serenity::all::MessageId,
    author: ListedAuthor,
    #[serde(default)]
    r#type: MessageType,
    #[serde(default)]
    content: String,
    #[serde(default)]
    attachments: Vec<Attachment>,
    #[serde(default)]
    components: Vec<IgnoredAny>,
    edited_timestamp: Option<serenity::all::Timestamp>,
    message_reference: Option<Reference>,
    referenced_message: Option<Referenced>,
}

#[derive(Deserialize)]
struct Referenced {
    author: ListedAuthor,
}

#[derive(Deserialize)]
struct ListedAuthor {
    id: serenity::all::UserId,
}

#[derive(Deserialize)]
struct Reference {
    message_id: Option<serenity::all::MessageId>,
}

impl From<ListedMessage> for Said {
    fn from(listed: ListedMessage) -> Said {
        Said {
            id: MessageId(listed.id.get()),
            author: UserId(listed.author.id.get()),
            content: listed.content,
            attachments: listed.attachments,
            edited_at: listed.edited_timestamp.and_then(in_milliseconds),
            reply_to: listed.message_reference.and_then(|reference| reference.message_id).map(|id| MessageId(id.get())),
            answers: listed.referenced_message.map(|earlier| UserId(earlier.author.id.get())),
            is_in_company: false,
            is_notice: is_notice(listed.r#type),
            has_buttons: !listed.components.is_empty(),
            answered_by: None,
        }
    }
}

pub fn is_text_file(name: &str) -> bool {
    [".txt", ".hs", ".lhs", ".md"].iter().any(|ending| name.to_lowercase().ends_with(ending))
}

fn is_notice(kind: MessageType) -> bool {
    !matches!(kind, MessageType::Regular | MessageType::InlineReply)
}

/// As exact as the store is, so that a time compares equal to its stored self.
fn in_milliseconds(time: serenity::all::Timestamp) -> Option<Timestamp> {
    Timestamp::from_millisecond(time.unix_timestamp() * 1000 + i64::from(time.millisecond())).ok()
}
