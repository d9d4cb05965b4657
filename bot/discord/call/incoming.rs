//! serenity's kinds of interaction, in one shape.

use std::collections::HashMap;

use serenity::all::{
    ActionRowComponent, ChannelType, CommandData, CommandDataOptionValue as Given, Interaction, Permissions,
    ResolvedTarget,
};

use crate::course::Member;
use crate::course::ids::{ChannelId, GuildId, InteractionId, MessageId, RoleId, UserId};
use crate::discord::said::{Attachment, Said};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InteractionKind {
    Command,
    Autocomplete,
    /// A button or a form.
    Component,
}

pub struct Incoming {
    pub id: InteractionId,
    pub kind: InteractionKind,
    /// The command's name, or the whole custom id.
    pub name: String,
    pub guild: GuildId,
    /// Where it was used.
    pub channel: ChannelId,
    pub channel_kind: ChannelType,
    /// The same channel, or a thread's parent.
    pub parent: ChannelId,
    pub member: Member,
    pub manages_roles: bool,
    /// Whether the member has Send Messages here, and Send Messages in Threads.
    pub may_post: bool,
    pub may_post_in_threads: bool,
    /// What the member is called in this server.
    pub display_name: String,
    pub locale: String,
    /// What the bot may do here.
    pub permissions: Permissions,
    /// The message whose button was pressed.
    pub message_id: Option<MessageId>,
    /// The message whose menu was used.
    pub target: Option<Said>,
    subcommand: String,
    values: HashMap<String, Given>,
    attachments: HashMap<u64, Attachment>,
    unmentionable_roles: Vec<RoleId>,
}

impl Incoming {
    /// `None` outside a server.
    pub fn read(interaction: Interaction) -> Option<Incoming> {
        macro_rules! common {
            ($given:ident, $kind:expr, $name:expr) => {{
                let member = $given.member.as_ref()?;
                let holds =
                    |wanted| member.permissions.is_some_and(|held| held.contains(wanted) || held.administrator());
                let channel_kind = $given.channel.as_ref().map_or(ChannelType::Text, |channel| channel.kind);
                // The parent of any other channel is its category.
                let thread = $given.channel.as_ref().filter(|_| is_thread(channel_kind));
                Incoming {
                    id: InteractionId($given.id.get()),
                    kind: $kind,
                    name: $name.clone(),
                    guild: GuildId($given.guild_id?.get()),
                    channel: ChannelId($given.channel_id.get()),
                    channel_kind,
                    parent: ChannelId(thread.and_then(|thread| thread.parent_id).unwrap_or($given.channel_id).get()),
                    member: Member {
                        id: UserId(member.user.id.get()),
                        roles: member.roles.iter().map(|role| RoleId(role.get())).collect(),
                        manages_server: holds(Permissions::MANAGE_GUILD),
                    },
                    manages_roles: holds(Permissions::MANAGE_ROLES),
                    may_post: holds(Permissions::SEND_MESSAGES),
                    may_post_in_threads: holds(Permissions::SEND_MESSAGES_IN_THREADS),
                    display_name: member
                        .nick
                        .as_ref()
                        .or(member.user.global_name.as_ref())
                        .unwrap_or(&member.user.name)
                        .clone(),
                    locale: $given.locale.clone(),
                    permissions: $given.app_permissions.unwrap_or(Permissions::all()),
                    message_id: None,
                    target: None,
                    subcommand: String::new(),
                    values: HashMap::new(),
                    attachments: HashMap::new(),
                    unmentionable_roles: Vec::new(),
                }
            }};
        }
        Some(match interaction {
            Interaction::Command(given) => {
                common!(given, InteractionKind::Command, given.data.name).with_options(given.data)
            }
            Interaction::Autocomplete(given) => {
                common!(given, InteractionKind::Autocomplete, given.data.name).with_options(given.data)
            }
            Interaction::Component(given) => {
                let message_id = Some(MessageId(given.message.id.get()));
                Incoming { message_id, ..common!(given, InteractionKind::Component, given.data.custom_id) }
            }
            Interaction::Modal(given) => {
                let fields = given.data.components.iter().flat_map(|row| &row.components);
                let values = fields.filter_map(|field| match field {
                    ActionRowComponent::InputText(field) => {
                        Some((field.custom_id.clone(), Given::String(field.value.clone()?)))
                    }
                    _ => None,
                });
                let message_id = given.message.as_ref().map(|message| MessageId(message.id.get()));
                Incoming {
                    message_id,
                    values: values.collect(),
                    ..common!(given, InteractionKind::Component, given.data.custom_id)
                }
            }
            _ => return None,
        })
    }

    pub fn is_in_thread(&self) -> bool {
        is_thread(self.channel_kind)
    }

    /// The words after the command's name: `""`, `"add"` or `"prelude upload"`.
    pub fn subcommand(&self) -> &str {
        self.subcommand.trim_start()
    }

    /// An option, or a form's field. One that holds only white space counts as absent.
    pub fn text(&self, name: &str) -> Option<&str> {
        self.values.get(name)?.as_str().filter(|text| !text.trim().is_empty())
    }

    pub fn integer(&self, name: &str) -> Option<i64> {
        self.values.get(name)?.as_i64()
    }

    pub fn flag(&self, name: &str) -> Option<bool> {
        self.values.get(name)?.as_bool()
    }

    /// The role, channel or user that an option names.
    pub fn id_of<Id: From<u64>>(&self, name: &str) -> Option<Id> {
        match self.values.get(name)? {
            Given::Role(id) => Some(id.get().into()),
            Given::Channel(id) => Some(id.get().into()),
            Given::User(id) => Some(id.get().into()),
            _ => None,
        }
    }

    /// The role that an option names, if it takes a special permission to ping it.
    pub fn unmentionable_role(&self, name: &str) -> Option<RoleId> {
        self.id_of(name).filter(|role| self.unmentionable_roles.contains(role))
    }

    /// The option that autocomplete is asked about, and what has been typed in it.
    pub fn focused(&self) -> (&str, &str) {
        let focused = self.values.iter().find_map(|(name, given)| match given {
            Given::Autocomplete { value, .. } => Some((name.as_str(), value.trim())),
            _ => None,
        });
        focused.unwrap_or_default()
    }

    pub(super) fn attachment(&self, name: &str) -> Option<&Attachment> {
        self.attachments.get(&self.values.get(name)?.as_attachment_id()?.get())
    }

    fn with_options(mut self, data: CommandData) -> Incoming {
        if let Some(ResolvedTarget::Message(message)) = data.target() {
            self.target = Some(Said::from_message(message));
        }
        self.attachments = data.resolved.attachments.iter().map(|(id, file)| (id.get(), file.into())).collect();
        self.unmentionable_roles =
            data.resolved.roles.values().filter(|role| !role.mentionable).map(|role| RoleId(role.id.get())).collect();
        let mut options = data.options;
        while let Some(option) = options.pop() {
            match option.value {
                Given::SubCommand(inner) | Given::SubCommandGroup(inner) => {
                    self.subcommand = format!("{} {}", self.subcommand, option.name);
                    options = inner;
                }
                value => drop(self.values.insert(option.name, value)),
            }
        }
        self
    }
}

fn is_thread(kind: ChannelType) -> bool {
    matches!(kind, ChannelType::PublicThread | ChannelType::PrivateThread | ChannelType::NewsThread)
}
