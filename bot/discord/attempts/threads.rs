//! The thread that an exercise runs in: which kind, opening it, and letting someone in.

use serde_json::json;
use serenity::all::{ChannelType, Permissions};

use super::thread_name;
use crate::course::ids::{ChannelId, UserId};
use crate::discord::call::Audience;
use crate::discord::{App, Call, Outcome, Post, RestError, mention, permissions};
use crate::tutor::{Text, say};

/// Minutes of silence after which Discord archives a thread. Posting reopens it, and a server has room for only so
/// many active ones.
const ARCHIVE_AFTER: u32 = 1440;
/// A button in an archived thread may fail for a student who lacks Send Messages, as in a read-only channel.
const ARCHIVE_LATEST: u32 = 10080;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Thread {
    /// Under a forum, a post.
    Public,
    /// Only text channels have these.
    Private,
    /// No new thread. The attempt takes the place of any that the student has open here.
    Here,
    /// The same, unless they have one open: a second press must not throw away what the first one set.
    HereIfFree,
}

/// Where a student expects an exercise that they ask for, if this audience may see it.
pub async fn thread_for(call: &Call, audience: Audience) -> Outcome<Thread> {
    let wants_private = call.classroom.settings.private_threads;
    Ok(match call.channel_kind {
        ChannelType::PrivateThread => Thread::Here,
        _ if audience == Audience::Caller => Thread::Private,
        ChannelType::Text if wants_private => Thread::Private,
        ChannelType::Text | ChannelType::News | ChannelType::Forum => Thread::Public,
        ChannelType::PublicThread if wants_private && parent_kind(call).await? == ChannelType::Text => Thread::Private,
        _ => Thread::Here,
    })
}

/// Gives a thread that the caller is in, or says why Discord has none just now. It rations new ones, and a whole class
/// asks at the same moment, so when it gives none the caller goes on in an earlier thread of their own.
pub async fn open(call: &Call, expression: &str, thread: Thread) -> Outcome<Result<ChannelId, Text>> {
    let is_private = thread == Thread::Private;
    let refusal = match create(call, expression, is_private).await? {
        Ok(id) => match join(&call.app, id, call.member.id).await {
            Err(error) if is_private => error,
            // Joining only lists the thread for the student, who has the link anyway.
            _ => return Ok(Ok(id)),
        },
        Err(error) => error,
    };
    let reason = match refusal {
        RestError::Refused { code: 160_006 | 160_007, .. } => say!(call.words, "discord-too-many-threads"),
        RestError::RateLimited(wait) => {
            say!(call.words, "discord-threads-too-fast", minutes = wait.as_secs().div_ceil(60).max(1))
        }
        error if error.is_passing() => {
            call.app.report(&error.into(), "opening a thread");
            return Ok(Err(say!(call.words, "discord-fault-discord")));
        }
        error => return Err(error.into()),
    };
    Ok(earlier_thread(call, is_private).await?.ok_or(reason))
}

/// Adds someone to a thread, which is reopened if it has been archived.
pub async fn join(app: &App, thread: ChannelId, user: UserId) -> Result<(), RestError> {
    match app.rest.add_thread_member(thread, user).await {
        Err(error) if error.is_archived() => {
            app.rest.reopen_thread(thread).await?;
            app.rest.add_thread_member(thread, user).await
        }
        joined => joined,
    }
}

/// Fails unless the bot can read and post where the caller is.
pub async fn check_here(call: &Call) -> Outcome {
    let sending = if call.is_in_thread() { Permissions::SEND_MESSAGES_IN_THREADS } else { Permissions::SEND_MESSAGES };
    check_permissions(call, sending | Permissions::VIEW_CHANNEL)?;
    // Commands reach the bot from any private thread, but messages only from those that it is in.
    if call.channel_kind == ChannelType::PrivateThread
        && call.app.rest.channel(call.channel).await.is_err_and(|error| error.is_forbidden())
    {
        return Err(say!(call.words, "discord-not-in-thread").into());
    }
    Ok(())
}

/// Gives Discord's answer, unless it is plain beforehand that there can be no such thread.
async fn create(call: &Call, expression: &str, is_private: bool) -> Outcome<Result<ChannelId, RestError>> {
    let name = thread_name(&call.display_name, expression);
    let minutes = if call.may_post { ARCHIVE_AFTER } else { ARCHIVE_LATEST };
    let (mut body, parent) = (json!({"name": name, "auto_archive_duration": minutes}), parent_kind(call).await?);
    match parent {
        ChannelType::Text if is_private => body["type"] = json!(ChannelType::PrivateThread),
        _ if is_private => return Err(say!(call.words, "discord-no-private-thread").into()),
        ChannelType::Text => body["type"] = json!(ChannelType::PublicThread),
        ChannelType::News => body["type"] = json!(ChannelType::NewsThread),
        _ => {
            let first = say!(call.words, "discord-forum-post", student = mention::user(call.member.id));
            body["message"] = Post::from(first).json();
        }
    }
    check_permissions(call, permissions::for_threads(parent, is_private))?;
    if let Err(refusal) = call.app.rest.check_room_for_a_thread(call.parent) {
        return Ok(Err(refusal));
    }
    // The bot may not delete threads, so it opens none that it would have to leave empty.
    call.app.store.check().await?;
    Ok(call.app.rest.create_thread(call.parent, body).await)
}

/// A thread that the bot opened here for the caller, in which no one is at work. A private one serves for either kind.
async fn earlier_thread(call: &Call, is_private: bool) -> Outcome<Option<ChannelId>> {
    let app = &call.app;
    for id in app.store.idle_threads_of(call.guild, call.parent, call.member.id).await? {
        if app.rest.is_too_busy_for_a_thread() {
            break;
        }
        let Ok(thread) = app.rest.channel(id).await else { continue };
        let is_suitable = thread.is_owned_by(app.own_id())
            && !thread.is_locked()
            && (thread.kind == ChannelType::PrivateThread || !is_private);
        if is_suitable && join(app, id, call.member.id).await.is_ok() {
            return Ok(Some(id));
        }
    }
    Ok(None)
}

async fn parent_kind(call: &Call) -> Outcome<ChannelType> {
    Ok(if call.is_in_thread() { call.app.rest.channel(call.parent).await?.kind } else { call.channel_kind })
}

fn check_permissions(call: &Call, wanted: Permissions) -> Outcome {
    match permissions::missing(call.permissions, wanted, &call.words) {
        Some(missing) => Err(say!(call.words, "discord-permissions-missing", missing = missing).into()),
        None => Ok(()),
    }
}
