//! The verdicts that stand in a thread. A power cut or a restored backup makes the database forget its latest lines,
//! which are then judged again, but must not be answered again.

use std::collections::HashMap;

use crate::course::ids::{MessageId, UserId};
use crate::discord::said::Said;

/// The bot's replies to each message, oldest first.
#[derive(Default)]
pub struct Verdicts(HashMap<MessageId, Vec<MessageId>>);

impl Verdicts {
    /// Takes the next message of the thread. An apology or a notice has no buttons, and is no verdict.
    pub fn note(&mut self, said: &Said, bot: UserId) {
        if let Some(line) = said.reply_to.filter(|_| said.author == bot && said.has_buttons) {
            self.0.entry(line).or_default().push(said.id);
        }
    }

    /// The reply to a message as it reads now. One that the database knows has had a reply before its edit.
    pub fn reply_to(&self, said: &Said, is_known: bool) -> Option<MessageId> {
        let latest = *self.0.get(&said.id)?.get(usize::from(is_known)..)?.last()?;
        said.edited_at.is_none_or(|edited| edited.as_millisecond() <= millisecond_of(latest)).then_some(latest)
    }
}

/// An id begins with the milliseconds since 2015.
fn millisecond_of(id: MessageId) -> i64 {
    (id.0 >> 22).cast_signed() + 1_420_070_400_000
}
