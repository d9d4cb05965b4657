//! What members are called. A mention that does not ping shows only an id to a client that has not met that member.
//!
//! Names are in memory only, and for an hour.

use std::collections::{BTreeSet, HashMap};
use std::sync::Mutex;
use std::time::{Duration, Instant};

use serenity::futures::future::join_all;

use super::lock::lock;
use super::mention;
use super::post::clip;
use super::rest::Rest;
use crate::course::ids::{GuildId, UserId};
use crate::tutor::Text;

const KEPT_FOR: Duration = Duration::from_secs(3600);
/// An answer goes out without the names that take longer.
const LOOK_UP_WITHIN: Duration = Duration::from_secs(2);
const SHOWN_LENGTH: usize = 20;

/// By server and member.
#[derive(Default)]
pub struct MemberNames(Mutex<HashMap<(GuildId, UserId), Noted>>);

/// A name, or `None` for someone who has left, and when that was learnt.
type Noted = (Option<String>, Instant);

impl MemberNames {
    pub fn note(&self, guild: GuildId, user: UserId, name: Option<&str>) {
        lock(&self.0).insert((guild, user), (name.map(|name| clip(name, SHOWN_LENGTH)), Instant::now()));
    }

    pub fn forget(&self, guild: GuildId, user: UserId) {
        lock(&self.0).remove(&(guild, user));
    }

    pub fn forget_old_ones(&self) {
        lock(&self.0).retain(|_, (_, noted)| noted.elapsed() < KEPT_FOR);
    }

    /// A mention, with the name beside it if that is known.
    pub fn mention(&self, guild: GuildId, user: UserId) -> Text {
        let name = lock(&self.0).get(&(guild, user)).and_then(|(name, _)| name.clone());
        mention::user(user).then(name.map(|name| Text::literal(format!("({name})"))).unwrap_or_default())
    }

    /// Asks Discord for the names that are not known.
    pub async fn look_up(&self, rest: &Rest, guild: GuildId, mut users: BTreeSet<UserId>) {
        users.retain(|user| !lock(&self.0).contains_key(&(guild, *user)));
        let ask = |user| async move {
            match rest.name_of(guild, user).await {
                Ok(name) => self.note(guild, user, Some(&name)),
                Err(error) if error.is_gone() => self.note(guild, user, None),
                // The mention stands by itself.
                Err(_) => {}
            }
        };
        let _ = tokio::time::timeout(LOOK_UP_WITHIN, join_all(users.into_iter().map(ask))).await;
    }
}
