//! One use of a command, a button or a form: who, where, with what, and the ways to answer.

mod form;
mod incoming;
mod responder;

use std::ops::Deref;
use std::sync::Arc;

pub use self::form::Form;
pub use self::incoming::{Incoming, InteractionKind};
pub use self::responder::{Audience, Responder};
use super::classroom::Classroom;
use super::{App, Outcome, Post};
use crate::course::ids::AttemptId;
use crate::store::StoredAttempt;
use crate::tutor::{Words, say};

/// An interaction that has passed the table's checks. It has the fields and methods of [`Incoming`] too.
pub struct Call {
    pub app: App,
    pub classroom: Classroom,
    pub words: Words,
    pub responder: Arc<Responder>,
    incoming: Incoming,
    /// What follows the entry's name in a custom id.
    arguments: Vec<String>,
}

/// A file that was given to a command.
pub struct GivenFile {
    pub name: String,
    pub bytes: Vec<u8>,
}

impl Call {
    pub async fn new(app: App, incoming: Incoming, name: &str, responder: Arc<Responder>) -> Outcome<Call> {
        let classroom = Classroom::load(&app, incoming.guild, incoming.parent).await?;
        app.names.note(incoming.guild, incoming.member.id, Some(&incoming.display_name));
        let words = classroom.words(&incoming.locale);
        let arguments = incoming.name.split(':').skip(name.split(':').count()).map(str::to_owned).collect();
        Ok(Call { app, classroom, words, responder, incoming, arguments })
    }

    pub fn arguments(&self) -> &[String] {
        &self.arguments
    }

    /// One of the custom id's arguments, as a number.
    pub fn number<Number: std::str::FromStr>(&self, index: usize) -> Outcome<Number> {
        let number = self.arguments.get(index).and_then(|argument| argument.parse().ok());
        Ok(number.ok_or_else(|| say!(self.words, "discord-unknown"))?)
    }

    /// The attempt that the custom id's first argument names, if it is one of this server's.
    pub async fn attempt(&self) -> Outcome<StoredAttempt> {
        self.attempt_by_id(self.number(0)?).await
    }

    /// An attempt of this server.
    pub async fn attempt_by_id(&self, id: AttemptId) -> Outcome<StoredAttempt> {
        let stored = self.app.store.attempt(id).await?.filter(|stored| stored.guild_id == self.guild);
        Ok(stored.ok_or_else(|| say!(self.words, "discord-attempt-gone"))?)
    }

    /// Downloads the file of an attachment option.
    pub async fn file(&self, option: &str, max_size: usize) -> Outcome<Option<GivenFile>> {
        let Some(attachment) = self.attachment(option) else { return Ok(None) };
        let bytes = attachment.download(&self.app, &self.words, max_size).await?;
        Ok(Some(GivenFile { name: attachment.filename.clone(), bytes }))
    }

    /// Does engine work for the caller.
    pub async fn compute<T: Send + 'static>(&self, job: impl FnOnce() -> T + Send + 'static) -> Outcome<T> {
        self.app.compute(self.member.id, job).await
    }

    /// Answers for everyone to see.
    pub async fn reply(&self, post: impl Into<Post>) -> Outcome {
        self.responder.answer(post.into(), Audience::Everyone).await
    }

    /// Answers for only the caller to see.
    pub async fn whisper(&self, post: impl Into<Post>) -> Outcome {
        self.responder.answer(post.into(), Audience::Caller).await
    }

    /// Replaces the message whose button was pressed.
    pub async fn update(&self, post: impl Into<Post>) -> Outcome {
        self.responder.update(post.into()).await
    }

    /// Opens a form. Discord allows that only as the first answer, so nothing slow may come before it.
    pub async fn form(&self, form: Form) -> Outcome {
        self.responder.open_form(form).await
    }

    /// Answers autocomplete with labels and their values, best first.
    pub async fn suggest(&self, choices: impl IntoIterator<Item = (String, String)>) -> Outcome {
        self.responder.suggest(choices.into_iter().collect()).await
    }
}

impl Deref for Call {
    type Target = Incoming;

    fn deref(&self) -> &Incoming {
        &self.incoming
    }
}
