//! Delivers stored messages: each once, and in order within its channel.
//!
//! A message is marked as sent only after Discord has taken it, so a crash or a lost answer makes for a second try.
//! The enforced nonce makes that harmless for a few minutes. After that, the channel is searched for the message first.

use jiff::{SignedDuration, Timestamp};
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};
use tracing::warn;

use super::backoff::Backoff;
use super::lock::lock;
use super::rest::InteractionToken;
use super::tasks::isolated;
use super::{App, Fault, Outcome, Post, RestError};
use crate::course::ids::{ChannelId, GuildId, MessageId};
use crate::store::{Outgoing, Pending, StoreError};

/// Well within the few minutes for which Discord remembers a nonce.
const NONCE_TRUSTED_FOR: SignedDuration = SignedDuration::from_secs(60);
/// A message on which Discord itself keeps failing holds up its channel for no longer than this.
const GIVEN_UP_AFTER: SignedDuration = SignedDuration::from_hours(6);

/// A post, and how it is to appear. This is the outbox's payload, so fields and variants are only ever added.
#[derive(Serialize, Deserialize)]
pub struct Delivery {
    post: Post,
    manner: Manner,
}

#[derive(Serialize, Deserialize)]
#[serde(tag = "as", rename_all = "snake_case")]
enum Manner {
    Message {
        reply_to: Option<MessageId>,
    },
    /// In the place of the message that was sent under the key `original`.
    Edit {
        original: String,
        message: Option<MessageId>,
    },
    /// In the place of an interaction's deferral, or as a message once that is no longer possible.
    Answer {
        token: InteractionToken,
    },
    /// It is out already, and the database had lost that.
    Found {
        message: MessageId,
    },
}

impl Delivery {
    pub fn post(post: impl Into<Post>) -> Delivery {
        Delivery { post: post.into(), manner: Manner::Message { reply_to: None } }
    }

    pub fn reply(message: MessageId, post: impl Into<Post>) -> Delivery {
        Delivery { post: post.into(), manner: Manner::Message { reply_to: Some(message) } }
    }

    /// The original is looked up now too, because its key may be erased with a student's data before this goes out.
    pub async fn edit(app: &App, original: String, post: impl Into<Post>) -> Outcome<Delivery> {
        let message = app.store.sent_message(&original).await?;
        Ok(Delivery { post: post.into(), manner: Manner::Edit { original, message } })
    }

    pub fn answer(token: InteractionToken, post: impl Into<Post>) -> Delivery {
        Delivery { post: post.into(), manner: Manner::Answer { token } }
    }

    pub fn found(message: MessageId) -> Delivery {
        Delivery { post: Post::default(), manner: Manner::Found { message } }
    }

    /// The key is the message's identity: what has been queued under it once is never queued again.
    pub fn to(self, key: impl Into<String>, guild_id: GuildId, channel_id: ChannelId) -> Outgoing {
        let payload = serde_json::to_string(&self).expect("a delivery holds only strings, numbers and lists");
        Outgoing { key: key.into(), guild_id, channel_id, user_id: None, payload }
    }
}

impl App {
    /// Queues a message by itself and sends it on its way.
    pub async fn send(&self, outgoing: Outgoing) -> Outcome {
        let mut transaction = self.store.begin().await?;
        transaction.enqueue(&outgoing).await?;
        transaction.commit().await?;
        self.flush(outgoing.channel_id);
        Ok(())
    }

    /// Starts delivering what has been committed for a channel.
    pub fn flush(&self, channel: ChannelId) {
        if lock(&self.couriers.busy).insert(channel, true).is_none() {
            self.work.spawn(deliver_all(self.clone(), channel));
        }
    }

    /// Starts delivering whatever waits in this process's servers, such as what an earlier process left.
    pub async fn flush_all(&self) -> Outcome {
        let channels = self.store.channels_with_pending().await?;
        channels.into_iter().filter(|(guild, _)| self.serves(*guild)).for_each(|(_, channel)| self.flush(channel));
        Ok(())
    }
}

async fn deliver_all(app: App, channel: ChannelId) {
    let mut backoff = Backoff::default();
    // A message may be out already if this process has tried it, or if an earlier one may have.
    let mut has_failed = false;
    loop {
        lock(&app.couriers.busy).insert(channel, false);
        match isolated(deliver_next(app.clone(), channel, has_failed)).await {
            Ok(true) => (backoff, has_failed) = (Backoff::default(), false),
            Ok(false) => {
                let mut busy = lock(&app.couriers.busy);
                if busy.get(&channel) == Some(&false) {
                    busy.remove(&channel);
                    return;
                }
            }
            Err(fault) => {
                app.report(&fault, "a delivery, which will be tried again");
                has_failed = true;
                let asked = if let Fault::Discord(RestError::RateLimited(wait)) = fault { Some(wait) } else { None };
                tokio::time::sleep(asked.unwrap_or_else(|| backoff.next_wait())).await;
            }
        }
    }
}

/// Gives false if nothing waits.
async fn deliver_next(app: App, channel: ChannelId, has_failed: bool) -> Outcome<bool> {
    let Some(Pending { outgoing, queued_at }) = app.store.next_pending(channel).await? else { return Ok(false) };
    let is_inherited = queued_at < app.couriers.started_at;
    let may_be_out = is_inherited || has_failed && Timestamp::now().duration_since(queued_at) > NONCE_TRUSTED_FOR;
    let delivered = deliver(&app, &outgoing, may_be_out).await;
    // When Discord does answer other requests about the channel, this is no outage.
    let is_hopeless = matches!(delivered, Err(Fault::Discord(RestError::Refused { status: 500.., .. })))
        && has_failed
        && Timestamp::now().duration_since(queued_at) > GIVEN_UP_AFTER
        && app.rest.channel(channel).await.is_ok();
    match delivered {
        Ok(message) => {
            app.store.mark_sent(&outgoing.key, message).await?;
            app.metrics.deliveries.count("sent");
            app.metrics.delivery_seconds.observe(Timestamp::now().duration_since(queued_at).as_secs_f64());
        }
        Err(fault) if fault.is_passing() && !is_hopeless => return Err(fault),
        Err(fault) => {
            app.store.mark_dropped(&outgoing.key).await?;
            app.metrics.deliveries.count("dropped");
            let is_forbidden = matches!(&fault, Fault::Discord(error) if error.is_forbidden());
            let advice =
                is_forbidden.then_some("unlock the thread, or give the bot the invite link's permissions there");
            warn!(key = outgoing.key, channel = channel.0, cause = %fault, advice, "dropped a message that can never be delivered");
            if let Fault::Discord(error) = fault
                && let Err(fault) = (app.on_undeliverable)(&app, &outgoing, &error).await
            {
                app.report(&fault, "the report of a dropped message");
            }
        }
    }
    Ok(true)
}

/// Gives the id of the message.
async fn deliver(app: &App, outgoing: &Outgoing, may_be_out: bool) -> Outcome<MessageId> {
    let Delivery { post, manner } = serde_json::from_str(&outgoing.payload).map_err(StoreError::from)?;
    let reply_to = match manner {
        Manner::Message { reply_to } => reply_to,
        Manner::Found { message } => return Ok(message),
        Manner::Edit { original, message } => {
            let message = message.or(app.store.sent_message(&original).await?);
            return edit(app, outgoing.channel_id, message, &post).await;
        }
        Manner::Answer { token } => match app.rest.edit_answer(&token, &post).await {
            Err(error) if !error.is_passing() => None,
            result => return Ok(result?),
        },
    };
    if may_be_out && let Some(message) = find(app, outgoing.channel_id, &post, reply_to).await? {
        return Ok(message);
    }
    let nonce = nonce(&outgoing.key);
    match app.rest.post(outgoing.channel_id, &post, &nonce, reply_to).await {
        // Replying and attaching each take a permission of their own, and the words are worth having without them.
        Err(error) if error.is_forbidden() && (reply_to.is_some() || !post.files.is_empty()) => {
            Ok(app.rest.post(outgoing.channel_id, &post.without_files(), &nonce, None).await?)
        }
        result => Ok(result?),
    }
}

async fn edit(app: &App, channel: ChannelId, message: Option<MessageId>, post: &Post) -> Outcome<MessageId> {
    let never_sent =
        || RestError::Refused { status: 404, code: 10008, message: "the original was not sent".to_owned() };
    let message = message.ok_or_else(never_sent)?;
    match app.rest.edit_message(channel, message, post).await {
        Err(error) if error.is_archived() => {
            app.rest.reopen_thread(channel).await?;
            Ok(app.rest.edit_message(channel, message, post).await?)
        }
        result => Ok(result?),
    }
}

/// Looks for a post among the bot's messages since the last one that is known to have been sent.
async fn find(app: &App, channel: ChannelId, post: &Post, reply_to: Option<MessageId>) -> Outcome<Option<MessageId>> {
    let after = app.store.last_sent_message(channel).await?.max(reply_to);
    let page = match app.rest.messages(channel, after).await {
        Err(error) if !error.is_passing() => return Ok(None),
        result => result?,
    };
    let mut own = page.iter().filter(|said| said.author == app.own_id());
    Ok(own.find(|said| said.reply_to == reply_to && said.content == post.content.trim()).map(|said| said.id))
}

/// Discord takes 25 characters, and keys are longer.
pub fn nonce(key: &str) -> String {
    Sha256::digest(key).iter().take(12).map(|byte| format!("{byte:02x}")).collect()
}
