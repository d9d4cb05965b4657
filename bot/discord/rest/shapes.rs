//! What Discord answers, with only the fields that are used, so that a new kind of thing cannot make it unreadable.

use serde::{Deserialize, Deserializer};
use serenity::all::{ApplicationFlags, ChannelType, GenericId, Permissions};

use crate::course::ids::{ApplicationId, ChannelId, GuildId, RoleId, UserId};

#[derive(Deserialize)]
pub struct GatewayAddress {
    pub url: String,
    /// How many shards Discord advises.
    #[serde(default)]
    pub shards: u32,
    /// A proxy may leave it out.
    pub session_start_limit: Option<LoginLimit>,
}

#[derive(Deserialize)]
pub struct LoginLimit {
    pub remaining: u32,
    /// In milliseconds.
    pub reset_after: u64,
}

#[derive(Deserialize)]
pub struct Application {
    #[serde(deserialize_with = "id")]
    pub id: ApplicationId,
    pub name: String,
    #[serde(default)]
    pub flags: ApplicationFlags,
}

#[derive(Deserialize)]
pub struct JoinedGuild {
    #[serde(deserialize_with = "id")]
    pub id: GuildId,
    pub name: String,
    /// What the bot's roles allow, before any channel's overrides.
    pub permissions: Permissions,
}

#[derive(Deserialize)]
pub struct Guild {
    #[serde(deserialize_with = "id")]
    pub owner_id: UserId,
    pub roles: Vec<Role>,
}

#[derive(Deserialize)]
pub struct Role {
    #[serde(deserialize_with = "id")]
    pub id: RoleId,
    #[serde(deserialize_with = "with_unknown_bits")]
    pub permissions: Permissions,
    pub position: i64,
    /// It belongs to a bot or a subscription, and cannot be given.
    pub managed: bool,
}

#[derive(Deserialize)]
pub struct Channel {
    #[serde(deserialize_with = "id")]
    pub id: ChannelId,
    #[serde(rename = "type")]
    pub kind: ChannelType,
    #[serde(default)]
    pub name: String,
    #[serde(default)]
    pub permission_overwrites: Vec<Overwrite>,
    #[serde(default, deserialize_with = "optional_id")]
    pub guild_id: Option<GuildId>,
    #[serde(default, deserialize_with = "optional_id")]
    owner_id: Option<UserId>,
    thread_metadata: Option<ThreadState>,
}

/// What a channel allows and denies to one role or member.
#[derive(Deserialize)]
pub struct Overwrite {
    pub id: GenericId,
    #[serde(deserialize_with = "with_unknown_bits")]
    pub allow: Permissions,
    pub deny: Permissions,
}

#[derive(Deserialize)]
struct ThreadState {
    #[serde(default)]
    locked: bool,
}

impl Channel {
    pub fn is_owned_by(&self, user: UserId) -> bool {
        self.owner_id == Some(user)
    }

    pub fn is_locked(&self) -> bool {
        self.thread_metadata.as_ref().is_some_and(|thread| thread.locked)
    }
}

/// Discord writes an id as a string.
fn id<'de, D: Deserializer<'de>, Id: From<u64>>(deserializer: D) -> Result<Id, D::Error> {
    Ok(GenericId::deserialize(deserializer)?.get().into())
}

fn optional_id<'de, D: Deserializer<'de>, Id: From<u64>>(deserializer: D) -> Result<Option<Id>, D::Error> {
    Ok(Option::<GenericId>::deserialize(deserializer)?.map(|id| id.get().into()))
}

/// serenity drops the permissions that it does not know, and a role with only those would pass for powerless.
fn with_unknown_bits<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Permissions, D::Error> {
    let bits: u128 = String::deserialize(deserializer)?.parse().map_err(serde::de::Error::custom)?;
    let beyond = u64::from(bits >> 64 != 0) << 63;
    Ok(Permissions::from_bits_retain(bits as u64 | beyond))
}
