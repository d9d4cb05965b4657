//! The ids of things in Discord. Each kind is a type of its own, so that a user's id cannot be given for a channel's.
//!
//! All are stored and serialised as plain numbers. Discord's ids grow with time, so a larger one is a newer one.

use std::fmt;
use std::num::ParseIntError;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

macro_rules! ids {
    ($($(#[$documentation:meta])* $name:ident),* $(,)?) => {$(
        $(#[$documentation])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        #[serde(transparent)]
        pub struct $name(pub u64);

        impl From<u64> for $name {
            fn from(number: u64) -> $name {
                $name(number)
            }
        }

        impl From<$name> for u64 {
            fn from(id: $name) -> u64 {
                id.0
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.0.fmt(formatter)
            }
        }

        impl FromStr for $name {
            type Err = ParseIntError;

            fn from_str(text: &str) -> Result<$name, ParseIntError> {
                text.parse().map($name)
            }
        }
    )*};
}

ids! {
    /// A server. The default stands for the terminal.
    GuildId,
    /// A channel or a thread.
    ChannelId,
    UserId,
    RoleId,
    MessageId,
    /// One use of a command, a button or a form.
    InteractionId,
    /// The bot's entry in the Developer Portal.
    ApplicationId,
    /// That of the interaction that began the attempt. In the terminal it is the time.
    AttemptId,
    /// That of the interaction that set the sheet.
    SheetId,
}

impl GuildId {
    /// The role `@everyone` has the id of its server.
    pub fn everyone(self) -> RoleId {
        RoleId(self.0)
    }
}

impl InteractionId {
    /// The attempt that it begins.
    pub fn attempt(self) -> AttemptId {
        AttemptId(self.0)
    }
}
