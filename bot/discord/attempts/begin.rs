//! Sets an exercise, in a new thread, where the student is, or in a private answer.

use super::threads::{self, Thread};
use super::turn::{owner_of, with_buttons};
use super::{lanes, threadless};
use crate::course::Rank;
use crate::course::ids::ChannelId;
use crate::discord::coursework::challenge;
use crate::discord::{Button, Call, Delivery, Fault, Outcome, Post, limits, mention};
use crate::store::{AttemptLocation, StoredAttempt, is_threadless, no_thread};
use crate::tutor::{Action, Attempt, Block, Exercise, Layers, Reply, Settings, Text, Tutor, say};

pub struct NewAttempt {
    pub exercise: Exercise,
    pub settings: Settings,
    pub layers: Layers,
    pub thread: Thread,
}

/// Starts the caller's attempt and answers the call. The attempt's id is the call's.
pub async fn begin(call: &Call, start: NewAttempt) -> Outcome {
    begin_under(call, Text::default(), start).await
}

/// The same, with a heading above the exercise.
pub async fn begin_under(call: &Call, heading: Text, start: NewAttempt) -> Outcome {
    let NewAttempt { exercise, settings, layers, thread } = start;
    check_room(call, thread).await?;
    let (words, own_layers) = (call.words.clone(), layers.clone());
    let starting = move || {
        let stack = own_layers.compile().map_err(|error| error.rejection(&words))?;
        Tutor::new(stack, words).start(exercise, settings)
    };
    let turn = call.compute(starting).await??;
    let mut reply = turn.reply.unwrap_or_default();
    if !heading.is_empty() {
        reply.blocks.insert(0, Block::Text(heading));
    }
    reply.actions.push(Action::AskForHelp);
    if let Some(place) = place_without_thread(call, thread).await {
        let stored = stored_attempt(call, place, turn.attempt);
        let _exclusive = lanes::exclusive(&call.app, owner_of(&stored)).await?;
        check_replaceable(call, place, thread).await?;
        return begin_in_private(call, stored, &layers, reply).await;
    }
    match thread {
        Thread::Here | Thread::HereIfFree => begin_here(call, turn.attempt, &layers, reply, thread).await,
        Thread::Public | Thread::Private => begin_in_new_thread(call, turn.attempt, &layers, reply, thread).await,
    }
}

/// What stands for the thread, if the caller could not write in one or goes on from a private answer.
async fn place_without_thread(call: &Call, thread: Thread) -> Option<ChannelId> {
    let is_in_plain_channel = matches!(thread, Thread::Here | Thread::HereIfFree) && !call.is_in_thread();
    let may_write = if is_in_plain_channel { call.may_post } else { call.may_post_in_threads };
    let before = if thread == Thread::HereIfFree { call.attempt().await.ok() } else { None };
    match before {
        Some(before) if before.is_threadless() => Some(before.thread_id),
        // Its button is in a private answer from before it moved to a thread.
        Some(before) if before.thread_id != call.channel => Some(no_thread(before.id)),
        _ => (!may_write).then(|| no_thread(call.id.attempt())),
    }
}

async fn begin_in_private(call: &Call, stored: StoredAttempt, layers: &Layers, mut reply: Reply) -> Outcome {
    let mut transaction = call.app.store.begin().await?;
    transaction.insert_attempt(&stored, layers).await?;
    transaction.commit().await?;
    reply.say(say!(call.words, "threadless-how"));
    threadless::whisper(call, &stored, with_buttons(&call.app, &stored, reply, &call.words)).await
}

async fn begin_here(call: &Call, attempt: Attempt, layers: &Layers, reply: Reply, thread: Thread) -> Outcome {
    threads::check_here(call).await?;
    let stored = stored_attempt(call, call.channel, attempt);
    let _exclusive = lanes::exclusive(&call.app, owner_of(&stored)).await?;
    check_replaceable(call, call.channel, thread).await?;
    let post = first_post(call, &stored, reply);
    let delivery = match call.responder.reserve_public_answer().await {
        Some(token) => Delivery::answer(token, post),
        None => Delivery::post(post),
    };
    store(call, &stored, layers, delivery).await?;
    call.responder.handed_over().await;
    call.app.flush(call.channel);
    Ok(())
}

async fn begin_in_new_thread(
    call: &Call,
    attempt: Attempt,
    layers: &Layers,
    mut reply: Reply,
    thread: Thread,
) -> Outcome {
    let Ok(thread_id) = threads::open(call, &attempt.exercise.expression, thread).await? else {
        let advice = (thread == Thread::Public).then(|| say!(call.words, "discord-use-any-thread"));
        reply.say(say!(call.words, "threadless-busy").then(advice.unwrap_or_default()));
        return begin_in_private(call, stored_attempt(call, no_thread(call.id.attempt()), attempt), layers, reply)
            .await;
    };
    let stored = stored_attempt(call, thread_id, attempt);
    store(call, &stored, layers, Delivery::post(first_post(call, &stored, reply))).await?;
    announce_thread(call, &stored).await;
    Ok(())
}

/// What opens an attempt's thread.
pub(super) fn first_post(call: &Call, stored: &StoredAttempt, mut reply: Reply) -> Post {
    if !call.app.reads_messages() {
        reply.say(say!(call.words, "discord-no-intent"));
    }
    with_buttons(&call.app, stored, reply, &call.words)
}

/// Listens in an attempt's new thread, sends what waits for it, and gives the caller the link.
pub(super) async fn announce_thread(call: &Call, stored: &StoredAttempt) {
    let (app, thread_id) = (&call.app, stored.thread_id);
    lanes::watch(app, owner_of(stored));
    app.lanes.note_language(owner_of(stored), call.words.language());
    app.flush(thread_id);
    // The attempt has begun, whether or not the link arrives.
    if let Err(fault) =
        call.whisper(say!(call.words, "discord-thread-ready", thread = mention::channel(thread_id))).await
    {
        app.report(&fault, "the link to a new thread");
    }
}

/// The attempt that earns a student's points is never thrown away for another.
async fn check_replaceable(call: &Call, thread_id: ChannelId, thread: Thread) -> Outcome {
    if challenge::thread_of_entry(call).await? == Some(thread_id) {
        return Err(say!(call.words, "daily-finish-first").into());
    }
    let open = call.app.store.open_attempts_of(call.guild, call.member.id).await?;
    if thread == Thread::HereIfFree && open.iter().any(|other| other.thread_id == thread_id) {
        return Err(say!(call.words, "discord-already-practising").into());
    }
    Ok(())
}

async fn check_room(call: &Call, thread: Thread) -> Outcome {
    let mut open = call.app.store.open_attempts_of(call.guild, call.member.id).await?;
    open.retain(|other| matches!(thread, Thread::Public | Thread::Private) || other.thread_id != call.channel);
    let Some(latest) = open.first().filter(|_| open.len() >= limits::OPEN_ATTEMPTS) else { return Ok(()) };
    let place = if is_threadless(latest.thread_id) {
        say!(call.words, "threadless-own")
    } else {
        mention::channel(latest.thread_id)
    };
    let text = say!(call.words, "discord-too-many-attempts", limit = limits::OPEN_ATTEMPTS, thread = place);
    let button = Button::new("close-all", say!(call.words, "discord-close-all").plain()).danger();
    call.whisper(Post::from(text).button(button)).await?;
    Err(Fault::Refused(Reply::default()))
}

fn stored_attempt(call: &Call, thread_id: ChannelId, attempt: Attempt) -> StoredAttempt {
    let place = AttemptLocation { guild_id: call.guild, channel_id: call.parent, thread_id };
    let is_trial = call.classroom.settings.rank(&call.member) >= Rank::Ta;
    StoredAttempt { is_trial, ..StoredAttempt::new(call.id.attempt(), place, call.member.id, attempt, call.app.now()) }
}

async fn store(call: &Call, stored: &StoredAttempt, layers: &Layers, exercise: Delivery) -> Outcome {
    let outgoing = exercise.to(format!("exercise:{}", stored.id), stored.guild_id, stored.thread_id);
    let mut transaction = call.app.store.begin().await?;
    if transaction.insert_attempt(stored, layers).await? {
        transaction.enqueue(&outgoing.about(stored.user_id)).await?;
    }
    Ok(transaction.commit().await?)
}
