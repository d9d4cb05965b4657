//! The least that the bot needs in a server, and what it has there.

use std::cmp::Reverse;

use serenity::all::{ChannelType, Permissions};

use super::rest::{Channel, Rest, RestError, Role};
use crate::course::ids::{ApplicationId, ChannelId, GuildId, RoleId, UserId};
use crate::tutor::{Text, Words, say};

/// Each with the message that names it as Discord's settings do.
const NEEDED: &[(Permissions, &str)] = &[
    (Permissions::VIEW_CHANNEL, "permission-view-channel"),
    (Permissions::SEND_MESSAGES, "permission-send-messages"),
    (Permissions::SEND_MESSAGES_IN_THREADS, "permission-send-in-threads"),
    (Permissions::CREATE_PUBLIC_THREADS, "permission-public-threads"),
    (Permissions::CREATE_PRIVATE_THREADS, "permission-private-threads"),
    (Permissions::ATTACH_FILES, "permission-attach-files"),
    (Permissions::READ_MESSAGE_HISTORY, "permission-read-history"),
];

pub const FOR_POSTS: Permissions = Permissions::VIEW_CHANNEL.union(Permissions::SEND_MESSAGES);

/// A server's roles and channels, as they bear on the bot.
pub struct Rights {
    guild: GuildId,
    bot: UserId,
    own_roles: Vec<RoleId>,
    roles: Vec<Role>,
    pub channels: Vec<Channel>,
}

/// Why the bot does not give a role to whoever asks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Withheld {
    /// It carries more than a ping.
    Powerful,
    /// The bot lacks Manage Roles, or the role is not below its own.
    OutOfReach,
}

impl Rights {
    pub async fn fetch(rest: &Rest, guild: GuildId, bot: UserId) -> Result<Rights, RestError> {
        let (server, own_roles, channels) =
            tokio::try_join!(rest.guild(guild), rest.roles_of(guild, bot), rest.channels(guild))?;
        Ok(Rights { guild, bot, own_roles, roles: server.roles, channels })
    }

    /// What the bot may do in a channel. Overwrites apply in Discord's order: everyone's, the roles', its own.
    pub fn in_channel(&self, channel: ChannelId) -> Permissions {
        let Some(channel) = self.channels.iter().find(|other| other.id == channel) else {
            return Permissions::empty();
        };
        let apply = |held: Permissions, ids: &[u64]| {
            let own = || channel.permission_overwrites.iter().filter(|overwrite| ids.contains(&overwrite.id.get()));
            (held - own().map(|overwrite| overwrite.deny).collect()) | own().map(|overwrite| overwrite.allow).collect()
        };
        let own_roles: Vec<u64> = self.own_roles.iter().map(|role| role.0).collect();
        match self.on_server() {
            held if held.administrator() => Permissions::all(),
            held => [&[self.guild.0], own_roles.as_slice(), &[self.bot.0]].into_iter().fold(held, apply),
        }
    }

    /// Whether a member with no role lacks Send Messages in Threads here.
    pub fn keeps_everyone_out_of_threads(&self, channel: ChannelId) -> bool {
        let (writing, find) =
            (Permissions::SEND_MESSAGES_IN_THREADS, |id| self.roles.iter().find(|role| role.id == id));
        let channel = self.channels.iter().filter(|other| other.id == channel);
        let overwrite =
            channel.flat_map(|channel| &channel.permission_overwrites).find(|own| own.id.get() == self.guild.0);
        let held = find(self.guild.everyone()).map_or(Permissions::empty(), |everyone| everyone.permissions);
        !overwrite.map_or(held, |overwrite| (held - overwrite.deny) | overwrite.allow).contains(writing)
    }

    /// Whether it is possible to let anyone take this role, and safe as far as the bot can see.
    pub fn check_giving(&self, role: RoleId) -> Result<(), Withheld> {
        let find = |id| self.roles.iter().find(|role| role.id == id);
        let (role, everyone) = find(role).zip(find(self.guild.everyone())).ok_or(Withheld::OutOfReach)?;
        let mut overwrites = self.channels.iter().flat_map(|channel| &channel.permission_overwrites);
        let opens_a_channel =
            overwrites.any(|overwrite| overwrite.id.get() == role.id.0 && !overwrite.allow.is_empty());
        if role.managed || opens_a_channel || !everyone.permissions.contains(role.permissions) {
            return Err(Withheld::Powerful);
        }
        let height = |role: &Role| (role.position, Reverse(role.id));
        let may_manage = self.on_server().intersects(Permissions::MANAGE_ROLES | Permissions::ADMINISTRATOR);
        if may_manage && self.held().any(|own| height(own) > height(role)) { Ok(()) } else { Err(Withheld::OutOfReach) }
    }

    fn on_server(&self) -> Permissions {
        self.held().map(|role| role.permissions).collect()
    }

    /// Everyone holds the role that has the server's id.
    fn held(&self) -> impl Iterator<Item = &Role> {
        self.roles.iter().filter(|role| role.id == self.guild.everyone() || self.own_roles.contains(&role.id))
    }
}

/// What it takes to open a thread under a channel of this kind, and to answer in it.
pub fn for_threads(parent: ChannelType, is_private: bool) -> Permissions {
    let creating = match parent {
        ChannelType::Text if is_private => Permissions::CREATE_PRIVATE_THREADS,
        ChannelType::Text | ChannelType::News => Permissions::CREATE_PUBLIC_THREADS,
        _ => Permissions::SEND_MESSAGES,
    };
    creating | Permissions::VIEW_CHANNEL | Permissions::SEND_MESSAGES_IN_THREADS
}

pub fn for_challenges() -> Permissions {
    FOR_POSTS | for_threads(ChannelType::Text, true)
}

pub fn needed() -> Permissions {
    NEEDED.iter().map(|(permission, _)| *permission).collect()
}

pub fn invite_link(application: ApplicationId) -> String {
    let permissions = needed().bits();
    format!(
        "https://discord.com/oauth2/authorize?client_id={application}&scope=bot+applications.commands&permissions={permissions}"
    )
}

/// Names the permissions that are wanted and not held, if there are any.
pub fn missing(held: Permissions, wanted: Permissions, words: &Words) -> Option<Text> {
    let lacking = if held.administrator() { Permissions::empty() } else { wanted - held };
    let names = NEEDED.iter().filter(|(permission, _)| lacking.contains(*permission)).map(|(_, id)| say!(words, id));
    Some(Text::join(names, ", ")).filter(|names| !names.is_empty())
}

#[cfg(test)]
mod tests {
    use serde_json::{from_value, json};

    use super::*;

    const VIEW: Permissions = Permissions::VIEW_CHANNEL;
    const NONE: Permissions = Permissions::empty();

    /// Server 1, where bot 9 holds roles 2 and 3. Channel 7 has these overwrites, each an id, what it allows and denies.
    fn rights(own: Permissions, overwrites: &[(u64, Permissions, Permissions)]) -> Rights {
        let role = |id: u64, permissions: Permissions, position: u64| json!({"id": id.to_string(), "permissions": permissions, "position": position, "managed": false});
        let roles = json!([role(1, VIEW, 0), role(2, own, 5), role(3, NONE, 1), role(4, VIEW, 2), role(5, NONE, 6)]);
        let overwrites =
            overwrites.iter().map(|(id, allow, deny)| json!({"id": id.to_string(), "allow": allow, "deny": deny}));
        let channels = json!([{"id": "7", "type": 0, "permission_overwrites": overwrites.collect::<Vec<_>>()}]);
        let (roles, channels) = (from_value(roles).unwrap(), from_value(channels).unwrap());
        Rights { guild: GuildId(1), bot: UserId(9), own_roles: vec![RoleId(2), RoleId(3)], roles, channels }
    }

    #[test]
    fn overwrites_apply_in_discords_order() {
        let sees = |own, overwrites: &[_]| rights(own, overwrites).in_channel(ChannelId(7)).contains(VIEW);
        assert!(sees(NONE, &[(4, NONE, VIEW)]));
        assert!(!sees(VIEW, &[(1, NONE, VIEW)]));
        assert!(sees(NONE, &[(2, VIEW, NONE), (3, NONE, VIEW), (1, NONE, VIEW)]));
        assert!(!sees(NONE, &[(9, NONE, VIEW), (2, VIEW, NONE)]));
        assert!(sees(Permissions::ADMINISTRATOR, &[(9, NONE, VIEW)]));
    }

    #[test]
    fn only_a_powerless_role_below_the_bots_own_is_given() {
        let manage = Permissions::MANAGE_ROLES;
        assert_eq!(rights(manage, &[(4, NONE, VIEW)]).check_giving(RoleId(4)), Ok(()));
        assert_eq!(rights(manage, &[(4, VIEW, NONE)]).check_giving(RoleId(4)), Err(Withheld::Powerful));
        assert_eq!(rights(manage, &[]).check_giving(RoleId(2)), Err(Withheld::Powerful));
        assert_eq!(rights(manage, &[]).check_giving(RoleId(5)), Err(Withheld::OutOfReach));
        assert_eq!(rights(NONE, &[]).check_giving(RoleId(4)), Err(Withheld::OutOfReach));
    }
}
