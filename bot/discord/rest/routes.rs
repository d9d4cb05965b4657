//! The requests that the bot makes.

use std::num::NonZeroU64;

use reqwest::Method;
use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use serenity::all::GenericId;
use serenity::http::Route;

use super::pace::Bucket;
use super::shapes::{Application, Channel, GatewayAddress, Guild, JoinedGuild};
use super::{LONGEST_WAIT_FOR_A_THREAD, Rest, RestError, RestRequest};
use crate::course::ids::{ApplicationId, ChannelId, GuildId, InteractionId, MessageId, RoleId, UserId};
use crate::discord::Post;
use crate::discord::post::AttachedFile;
use crate::discord::said::Said;

/// The most messages that Discord gives at a time.
pub const PAGE: usize = 100;
const GUILD_PAGE: usize = 200;

type Result<T> = std::result::Result<T, RestError>;

/// What lets the bot answer one interaction, for fifteen minutes. It has no `Debug`, to keep it out of logs.
#[derive(Clone, Serialize, Deserialize)]
pub struct InteractionToken {
    pub application: ApplicationId,
    pub secret: String,
}

#[derive(Deserialize)]
struct Identified {
    id: GenericId,
}

/// The application and its servers.
impl Rest {
    pub async fn gateway_address(&self) -> Result<GatewayAddress> {
        self.send(RestRequest::new(Method::GET, Route::GatewayBot)).await
    }

    pub async fn application(&self) -> Result<Application> {
        self.send(RestRequest::new(Method::GET, Route::Oauth2ApplicationCurrent)).await
    }

    pub async fn register_commands(&self, application: ApplicationId, commands: Value) -> Result<()> {
        self.perform(RestRequest::new(Method::PUT, Route::Commands { application_id: id(application) }).body(commands))
            .await
    }

    pub async fn joined_guilds(&self) -> Result<Vec<JoinedGuild>> {
        let mut guilds: Vec<JoinedGuild> = Vec::new();
        loop {
            let after = guilds.last().map(|guild| ("after", guild.id.0));
            let query = after.into_iter().chain([("limit", GUILD_PAGE as u64)]).collect();
            let page: Vec<_> =
                self.send(RestRequest { query, ..RestRequest::new(Method::GET, Route::UserMeGuilds) }).await?;
            let is_last = page.len() < GUILD_PAGE;
            guilds.extend(page);
            if is_last {
                return Ok(guilds);
            }
        }
    }

    pub async fn own_id(&self) -> Result<UserId> {
        self.send_for_id(RestRequest::new(Method::GET, Route::UserMe)).await
    }

    pub async fn guild(&self, guild: GuildId) -> Result<Guild> {
        self.send(RestRequest::new(Method::GET, Route::Guild { guild_id: id(guild) })).await
    }

    /// Without the threads.
    pub async fn channels(&self, guild: GuildId) -> Result<Vec<Channel>> {
        self.send(RestRequest::new(Method::GET, Route::GuildChannels { guild_id: id(guild) })).await
    }

    pub async fn roles_of(&self, guild: GuildId, user: UserId) -> Result<Vec<RoleId>> {
        #[derive(Deserialize)]
        struct Member {
            roles: Vec<GenericId>,
        }
        let route = Route::GuildMember { guild_id: id(guild), user_id: id(user) };
        Ok(self
            .send::<Member>(RestRequest::new(Method::GET, route))
            .await?
            .roles
            .into_iter()
            .map(|role| RoleId(role.get()))
            .collect())
    }

    /// What a member is called in a server.
    pub async fn name_of(&self, guild: GuildId, user: UserId) -> Result<String> {
        let route = Route::GuildMember { guild_id: id(guild), user_id: id(user) };
        let member: Value = self.send(RestRequest::new(Method::GET, route)).await?;
        let names = [&member["nick"], &member["user"]["global_name"], &member["user"]["username"]];
        names.into_iter().find_map(Value::as_str).map(str::to_owned).ok_or(RestError::Unreadable)
    }

    pub async fn set_role(&self, guild: GuildId, user: UserId, role: RoleId, is_held: bool) -> Result<()> {
        let route = Route::GuildMemberRole { guild_id: id(guild), user_id: id(user), role_id: id(role) };
        self.perform(RestRequest::new(if is_held { Method::PUT } else { Method::DELETE }, route)).await
    }
}

/// Channels and threads.
impl Rest {
    pub async fn channel(&self, channel: ChannelId) -> Result<Channel> {
        self.send(RestRequest::new(Method::GET, Route::Channel { channel_id: id(channel) })).await
    }

    /// A thread that cannot be had at once is refused as rate limited. This asks Discord nothing.
    pub fn check_room_for_a_thread(&self, parent: ChannelId) -> Result<()> {
        let path = Route::ChannelThreads { channel_id: id(parent) }.path();
        let wait = self.pace.wait_in(&Bucket::new(&Method::POST, &path));
        if wait > LONGEST_WAIT_FOR_A_THREAD { Err(RestError::RateLimited(wait)) } else { Ok(()) }
    }

    pub async fn create_thread(&self, parent: ChannelId, body: Value) -> Result<ChannelId> {
        self.check_room_for_a_thread(parent)?;
        self.send_for_id(RestRequest::new(Method::POST, Route::ChannelThreads { channel_id: id(parent) }).body(body))
            .await
    }

    pub async fn add_thread_member(&self, thread: ChannelId, user: UserId) -> Result<()> {
        let route = Route::ChannelThreadMember { channel_id: id(thread), user_id: id(user) };
        self.perform(RestRequest::new(Method::PUT, route)).await
    }

    pub async fn reopen_thread(&self, thread: ChannelId) -> Result<()> {
        let request = RestRequest::new(Method::PATCH, Route::Channel { channel_id: id(thread) });
        self.perform(request.body(json!({"archived": false}))).await
    }

    /// The page of messages that follows a message, or else the latest page. Oldest first.
    pub async fn messages(&self, channel: ChannelId, after: Option<MessageId>) -> Result<Vec<Said>> {
        let query = after.map(|after| ("after", after.0)).into_iter().chain([("limit", PAGE as u64)]).collect();
        let request = RestRequest::new(Method::GET, Route::ChannelMessages { channel_id: id(channel) });
        let mut page: Vec<Said> = self.send(RestRequest { query, ..request }).await?;
        page.sort_by_key(|said| said.id);
        Ok(page)
    }

    /// Discord takes a repeat with the same nonce, within a few minutes, for the same message.
    pub async fn post(
        &self,
        channel: ChannelId,
        post: &Post,
        nonce: &str,
        reply_to: Option<MessageId>,
    ) -> Result<MessageId> {
        let mut body = post.json();
        (body["nonce"], body["enforce_nonce"]) = (json!(nonce), json!(true));
        if let Some(message) = reply_to {
            body["message_reference"] = json!({"message_id": message.to_string(), "fail_if_not_exists": false});
        }
        let request = RestRequest::new(Method::POST, Route::ChannelMessages { channel_id: id(channel) });
        self.send_for_id(request.body(body).files(&post.files)).await
    }

    pub async fn edit_message(&self, channel: ChannelId, message: MessageId, post: &Post) -> Result<MessageId> {
        let route = Route::ChannelMessage { channel_id: id(channel), message_id: id(message) };
        self.send_for_id(RestRequest::new(Method::PATCH, route).body(post.json()).files(&post.files)).await
    }

    pub async fn direct_message(&self, user: UserId, post: &Post) -> Result<()> {
        let opening =
            RestRequest::new(Method::POST, Route::UserMeDmChannels).body(json!({"recipient_id": user.to_string()}));
        let channel = self.send_for_id(opening).await?;
        self.post(channel, post, &rand::random::<u64>().to_string(), None).await.map(drop)
    }
}

/// Answers to interactions.
impl Rest {
    pub async fn acknowledge(&self, interaction: InteractionId, token: &InteractionToken, body: Value) -> Result<()> {
        const ALREADY_ACKNOWLEDGED: u64 = 40060;
        let route = Route::InteractionResponse { interaction_id: id(interaction), token: &token.secret };
        match self.perform(RestRequest::new(Method::POST, route).body(body)).await {
            // An earlier try did arrive, and only its answer was lost.
            Err(error) if error.code() == Some(ALREADY_ACKNOWLEDGED) => Ok(()),
            result => result,
        }
    }

    pub async fn edit_answer(&self, token: &InteractionToken, post: &Post) -> Result<MessageId> {
        self.send_for_id(RestRequest::new(Method::PATCH, token.original()).body(post.json()).files(&post.files)).await
    }

    pub async fn delete_answer(&self, token: &InteractionToken) -> Result<()> {
        self.perform(RestRequest::new(Method::DELETE, token.original())).await
    }

    pub async fn follow_up(&self, token: &InteractionToken, body: Value, files: &[AttachedFile]) -> Result<()> {
        let route = Route::WebhookFollowupMessages { application_id: id(token.application), token: &token.secret };
        self.perform(RestRequest::new(Method::POST, route).body(body).files(files)).await
    }
}

impl Rest {
    async fn perform(&self, request: RestRequest<'_>) -> Result<()> {
        self.send::<IgnoredAny>(request).await.map(drop)
    }

    async fn send_for_id<Id: From<u64>>(&self, request: RestRequest<'_>) -> Result<Id> {
        Ok(self.send::<Identified>(request).await?.id.get().into())
    }
}

impl InteractionToken {
    fn original(&self) -> Route<'_> {
        Route::WebhookOriginalInteractionResponse { application_id: id(self.application), token: &self.secret }
    }
}

/// serenity's ids panic on 0, which is no one's id. Neither is 1, so Discord answers that it knows of no such thing.
fn id<T: From<NonZeroU64>>(number: impl Into<u64>) -> T {
    NonZeroU64::new(number.into()).unwrap_or(NonZeroU64::MIN).into()
}
