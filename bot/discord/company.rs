//! Whether a student is talking with someone. "why?" after a TA's message is for the TA.

use super::said::Said;
use crate::course::ids::{MessageId, UserId};

/// After so many milliseconds, the other person is taken to have left.
const PRESENCE: u64 = 15 * 60 * 1000;

/// The bits of a message's id that are not its time in milliseconds.
const SERIAL_BITS: u32 = 22;

/// The latest message in a thread by someone other than its owner, unless the bot has spoken since.
#[derive(Default)]
pub struct Company(Option<MessageId>);

impl Company {
    /// Takes the next message of the thread, and notes in one of the owner's whether they have company.
    pub fn note(&mut self, said: &mut Said, owner: UserId, bot: UserId) {
        match said.author {
            _ if said.is_notice => {}
            author if author == owner => {
                said.is_in_company =
                    self.0.is_some_and(|last| said.id.0.saturating_sub(last.0) >> SERIAL_BITS < PRESENCE);
            }
            // An edit says nothing about who is there now.
            _ if said.edited_at.is_some() => {}
            author => self.0 = (author != bot).then_some(said.id),
        }
    }
}
