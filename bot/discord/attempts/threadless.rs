//! Attempts that run in private answers, for want of a thread.
//!
//! Each press of a button is an interaction of its own, and gets a private answer of its own. So no token has to last,
//! and nothing counts towards Discord's global limit. No other message can reach the student there, so these answers
//! pass the outbox by: one that is lost is made good by [`show`].

use serenity::all::ChannelType;

use super::begin::{announce_thread, first_post};
use super::threads::{self, Thread};
use super::turn::{self, with_buttons};
use crate::course::ids::{AttemptId, MessageId};
use crate::discord::call::Audience;
use crate::discord::classroom::tutor_for;
use crate::discord::coursework::{challenge, help};
use crate::discord::{App, Button, Call, Delivery, Fault, Outcome, Post};
use crate::store::StoredAttempt;
use crate::tutor::{Action, Reply, Text, say};

/// Answers the attempt's owner.
pub async fn whisper(call: &Call, stored: &StoredAttempt, post: Post) -> Outcome {
    let button = || Button::new(format!("move:{}", stored.id), say!(call.words, "threadless-move").plain());
    call.whisper(can_move(call, stored).then(button).into_iter().fold(post, Post::button)).await
}

/// Shows the owner where the attempt stands. Discord's client forgets private answers when it restarts.
pub async fn show(call: &Call, stored: &StoredAttempt) -> Outcome {
    let words = call.classroom.words_of(&stored.attempt);
    whisper(call, stored, with_buttons(&call.app, stored, standing(call, stored).await?, &words)).await
}

/// Tells the owner of something that a TA has done, if they take direct messages.
pub async fn notify(app: &App, stored: &StoredAttempt, post: &Post) {
    if let Err(error) = app.rest.direct_message(stored.user_id, post).await {
        tracing::debug!(attempt = stored.id.0, cause = %error, "a student without a thread could not be told");
    }
}

/// Gives the caller's attempt a thread, and the caller its link.
pub async fn move_to_thread(call: &Call, attempt_id: AttemptId) -> Outcome<StoredAttempt> {
    let (app, (stored, _exclusive)) = (&call.app, turn::wait_for_turn(call, attempt_id).await?);
    if !stored.is_threadless() {
        return Err(turn::link_to(call, &stored).into());
    } else if !stored.is_open() {
        return Err(say!(call.words, "discord-attempt-closed").into());
    } else if !can_move(call, &stored) {
        return Err(say!(call.words, "threadless-cannot-move").into());
    }
    let reply = standing(call, &stored).await?;
    let opened = threads::open(call, &stored.attempt.exercise.expression, kind_of_thread(call, &stored).await?).await?;
    let thread_id = opened.map_err(|reason: Text| reason.then(say!(call.words, "threadless-stays")))?;

    let moved = StoredAttempt { thread_id, ..stored.clone() };
    let outgoing =
        Delivery::post(first_post(call, &moved, reply)).to(format!("moved:{attempt_id}"), call.guild, thread_id);
    let mut transaction = app.store.begin().await?;
    if !transaction.move_attempt(&stored, thread_id, MessageId(call.id.0)).await? {
        return Err(Fault::Behind);
    }
    transaction.enqueue(&outgoing.about(stored.user_id)).await?;
    transaction.commit().await?;
    announce_thread(call, &moved).await;
    if let Some(ta) = app.store.help_request(attempt_id).await?.and_then(|request| request.claimed_by)
        && let Err(error) = threads::join(app, thread_id, ta).await
    {
        app.report(&error.into(), "adding a TA to the thread that an attempt has moved to");
    }
    help::refresh_card(app, attempt_id, call.id.0).await?;
    Ok(moved)
}

/// An attempt follows the settings of the channel that it began in, so its thread goes there.
fn can_move(call: &Call, stored: &StoredAttempt) -> bool {
    let has_threads = call.is_in_thread() || matches!(call.channel_kind, ChannelType::Text | ChannelType::News);
    stored.is_open() && has_threads && call.may_post_in_threads && call.parent == stored.channel_id
}

/// A new one, and private if others could learn the live challenge or homework from it.
async fn kind_of_thread(call: &Call, stored: &StoredAttempt) -> Outcome<Thread> {
    let tutor = tutor_for(&call.app, stored, &call.words).await?;
    let is_secret = call.app.store.entry_of_attempt(stored.id).await?.is_some()
        || call.app.store.sheet_of_attempt(stored.id).await?.is_some()
        || challenge::given_away_by(call, &tutor, vec![stored.attempt.exercise.expression.clone()]).await?.is_some();
    Ok(match threads::thread_for(call, if is_secret { Audience::Caller } else { Audience::Everyone }).await? {
        Thread::Here | Thread::HereIfFree if call.channel_kind == ChannelType::PrivateThread => Thread::Private,
        Thread::Here | Thread::HereIfFree => Thread::Public,
        new => new,
    })
}

async fn standing(call: &Call, stored: &StoredAttempt) -> Outcome<Reply> {
    let tutor = tutor_for(&call.app, stored, &call.classroom.words_of(&stored.attempt)).await?;
    let attempt = stored.attempt.clone();
    let mut reply = call.compute(move || tutor.reopen(&attempt)).await?;
    if !reply.actions.contains(&Action::AskForHelp) {
        reply.actions.push(Action::AskForHelp);
    }
    Ok(reply)
}
