//! The card that stands for a request for help, and keeping it true.

use jiff::{SignedDuration, Timestamp};

use crate::course::help::{DAYS_IN_QUEUE, HelpRequest};
use crate::course::ids::{AttemptId, ChannelId, GuildId, InteractionId, MessageId, RoleId, UserId};
use crate::discord::classroom::Classroom;
use crate::discord::classroom::tutor_for;
use crate::discord::{App, Button, Delivery, Fault, Outcome, Post, mention};
use crate::store::{Outgoing, StoredAttempt, is_threadless};
use crate::tutor::{Reply, Status, Text, Words, say};

const CARD: &str = "help:";

/// Why a request leaves the queue.
#[derive(Clone, Copy)]
pub enum RequestEnding {
    ResolvedBy(UserId),
    SolvedAlone,
    ThreadGone,
    Lapsed,
    /// The student has deleted their data, so the card no longer names them.
    Withdrawn,
}

/// Where an attempt stands, with all that a TA can do about it. `opening` goes above it.
pub async fn card(
    app: &App,
    stored: &StoredAttempt,
    request: Option<&HelpRequest>,
    opening: Text,
    words: &Words,
) -> Outcome<Post> {
    let (guild, claimed_by) = (stored.guild_id, request.and_then(|request| request.claimed_by));
    app.names.look_up(&app.rest, guild, claimed_by.into_iter().chain([stored.user_id]).collect()).await;
    let (student, thread) = (app.names.mention(guild, stored.user_id), mention::thread(stored.thread_id, words));
    let heading = match request {
        Some(request) => {
            say!(words, "help-card", student = student, thread = thread, since = mention::ago(request.asked_at))
        }
        None => say!(words, "help-card-unasked", student = student, thread = thread),
    };
    let mut reply = Reply::from(Text::join([opening, heading], "\n"));
    reply.append(recap(app, stored, words).await?);
    if let Some(ta) = claimed_by {
        reply.say(say!(words, "help-claimed-by", ta = app.names.mention(guild, ta)));
    }
    if !stored.is_open() {
        reply.say(say!(words, "help-attempt-over", status = stored.status().name()));
    } else if stored.paused {
        reply.say(say!(words, "help-is-paused"));
    }

    let button = |name: &str| {
        Button::new(format!("ta:{name}:{}", stored.id), say!(words, &format!("help-button-{name}")).plain())
    };
    let buttons = [
        request.map(|request| if request.claimed_by.is_some() { button("release") } else { button("claim").primary() }),
        Some(button("solution")),
        stored.is_open().then(|| button(if stored.paused { "resume" } else { "pause" })),
        can_overrule(app, stored).await?.then(|| button("overrule")),
        request
            .map(|request| if request.claimed_by.is_some() { button("resolve").primary() } else { button("resolve") }),
    ];
    // A link also opens a private thread that a mention of it cannot name yet.
    let link = format!("https://discord.com/channels/{}/{}", stored.guild_id, stored.thread_id);
    Ok(Post::from(reply)
        .row(buttons.into_iter().flatten())
        .row((!stored.is_threadless()).then(|| Button::link(link, say!(words, "help-button-thread").plain()))))
}

/// A mark hangs on homework, so its verdicts can be reversed after the end too.
pub async fn can_overrule(app: &App, stored: &StoredAttempt) -> Outcome<bool> {
    Ok(stored.is_open() || !stored.closed && app.store.sheet_of_attempt(stored.id).await?.is_some())
}

pub fn card_key(request: &HelpRequest) -> String {
    format!("{CARD}{}", request.id)
}

/// Brings the card in the staff channel up to date. `cause` is the id of what changed it.
pub async fn refresh_card(app: &App, attempt_id: AttemptId, cause: u64) -> Outcome {
    let Some(request) = app.store.help_request(attempt_id).await? else { return Ok(()) };
    let (Some(staff), Some(stored)) = (request.staff_channel_id, app.store.attempt(attempt_id).await?) else {
        return Ok(());
    };
    let words = Classroom::load(app, request.guild_id, request.channel_id).await?.common_words();
    let edit =
        Delivery::edit(app, card_key(&request), card(app, &stored, Some(&request), Text::default(), &words).await?)
            .await?;
    let key = format!("help-changed:{}:{cause}", request.id);
    app.send(edit.to(key, stored.guild_id, staff).about(stored.user_id)).await
}

/// Takes a request off the queue and shrinks its card to a line, unless someone else came first.
pub async fn resolve(app: &App, request: &HelpRequest, ending: RequestEnding) -> Outcome {
    let words = Classroom::load(app, request.guild_id, request.channel_id).await?.common_words();
    let (student, thread) = (mention::user(request.user_id), mention::thread(request.thread_id, &words));
    let text = match ending {
        RequestEnding::ResolvedBy(ta) => {
            say!(words, "help-resolved", ta = mention::user(ta), student = student, thread = thread)
        }
        RequestEnding::SolvedAlone => say!(words, "help-solved-alone", student = student, thread = thread),
        RequestEnding::ThreadGone => say!(words, "help-thread-deleted", student = student),
        RequestEnding::Lapsed => say!(words, "help-lapsed", student = student, thread = thread, days = DAYS_IN_QUEUE),
        RequestEnding::Withdrawn => say!(words, "help-withdrawn"),
    };
    let edit = Delivery::edit(app, card_key(request), text).await?;
    let mut transaction = app.store.begin().await?;
    if !transaction.resolve_help_request(request.id, app.now()).await? {
        return Ok(());
    }
    if let Some(staff) = request.staff_channel_id {
        transaction.enqueue(&edit.to(format!("help-resolved:{}", request.id), request.guild_id, staff)).await?;
    }
    transaction.commit().await?;
    request.staff_channel_id.into_iter().for_each(|staff| app.flush(staff));
    Ok(())
}

/// Calls the TAs in the student's own thread, or else in their channel, for want of a staff channel.
pub fn call_in_thread(request: &HelpRequest, role: RoleId, words: &Words) -> Outgoing {
    let (id, channel) = if is_threadless(request.thread_id) {
        ("threadless-help-call", request.channel_id)
    } else {
        ("help-call-in-thread", request.thread_id)
    };
    let text = say!(words, id, role = mention::role(role), student = mention::user(request.user_id));
    let post = Post::from(text).ping_role(role);
    Delivery::post(post).to(format!("help-call:{}", request.id), request.guild_id, channel).about(request.user_id)
}

/// A student who gets there alone leaves the queue. One who gives up, or is talking to a TA, does not.
pub async fn on_attempt_end(app: &App, stored: &StoredAttempt) -> Outcome {
    let Some(request) = app.store.help_request(stored.id).await? else { return Ok(()) };
    if stored.attempt.status == Status::Finished && request.claimed_by.is_none() {
        return resolve(app, &request, RequestEnding::SolvedAlone).await;
    }
    refresh_card(app, stored.id, stored.revision).await
}

/// Closes the requests that everyone has forgotten. What goes wrong with one is logged, and stops no other.
pub async fn let_lapse(app: &App, now: Timestamp) -> Outcome {
    let old =
        app.store.help_requests_before(now - SignedDuration::from_hours(24) * DAYS_IN_QUEUE.cast_signed()).await?;
    for request in old.iter().filter(|request| app.serves(request.guild_id)) {
        // No student is left with a bot that stays silent.
        app.store.set_paused(request.attempt_id, false, MessageId(request.id.0)).await?;
        if let Err(fault) = resolve(app, request, RequestEnding::Lapsed).await {
            app.report(&fault, "a request for help that has lapsed");
        }
    }
    Ok(())
}

pub async fn on_channel_deleted(app: &App, guild: GuildId, channel: ChannelId) -> Outcome {
    let queue = app.store.help_queue(guild).await?;
    for request in queue.iter().filter(|request| channel == request.thread_id || channel == request.channel_id) {
        resolve(app, request, RequestEnding::ThreadGone).await?;
    }
    Ok(())
}

/// The student has been told that the TAs know, so a card that cannot be posted must not be the end of it.
pub async fn on_undeliverable(app: &App, outgoing: &Outgoing) -> Outcome {
    let Some(id) = outgoing.key.strip_prefix(CARD).and_then(|id| id.parse::<InteractionId>().ok()) else {
        return Ok(());
    };
    let queue = app.store.help_queue(outgoing.guild_id).await?;
    let Some(request) = queue.iter().find(|request| request.id == id) else { return Ok(()) };
    let classroom = Classroom::load(app, outgoing.guild_id, request.channel_id).await?;
    let Some(role) = classroom.settings.ta_role else { return Ok(()) };
    app.send(call_in_thread(request, role, &classroom.common_words())).await
}

/// A TA is needed most when something is broken, so definitions that no longer load do not stop the card.
async fn recap(app: &App, stored: &StoredAttempt, words: &Words) -> Outcome<Reply> {
    let tutor = match tutor_for(app, stored, words).await {
        Err(Fault::Refused(reason)) => return Ok(reason),
        tutor => tutor?,
    };
    let attempt = stored.attempt.clone();
    app.compute(stored.user_id, move || tutor.recap(&attempt)).await
}
