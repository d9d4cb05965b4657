//! `/daily`, and the challenge's buttons.

use jiff::SignedDuration;
use serenity::all::CreateCommand;

use crate::course::ids::AttemptId;
use crate::course::{Challenge, day_name};
use crate::discord::attempts::{self, NewAttempt, Thread};
use crate::discord::coursework::challenge;
use crate::discord::{Button, Call, Delivery, Outcome, Post, mention};
use crate::store::ChallengeEntry;
use crate::tutor::say;

/// How long a press of *Start* may take before another press can replace it.
const TIME_TO_BEGIN: SignedDuration = SignedDuration::from_mins(1);

pub fn definition() -> CreateCommand {
    CreateCommand::new("daily").description("command-daily")
}

pub async fn run(call: Call) -> Outcome {
    let live = match challenge::live(&call).await? {
        Some(live) => live,
        None => challenge::of_day(&call.app, &call.classroom, call.guild, call.classroom.today(call.app.now())).await?,
    };
    let (reply, buttons) = challenge::announcement(&call.app, &call.classroom, call.guild, live, &call.words).await?;
    call.whisper(Post::from(reply).row(buttons)).await
}

pub async fn start(call: Call) -> Outcome {
    let (app, live) = (&call.app, pressed_challenge(&call).await?);
    challenge::settle(app, call.guild).await?;
    if app.store.is_entry_used(call.guild, live.date, call.member.id).await? {
        let post = Post::from(say!(call.words, "daily-played-and-deleted"));
        return call.whisper(post.button(again_button(&call, &live))).await;
    }
    let entry = ChallengeEntry { date: live.date, user_id: call.member.id, attempt_id: call.id.attempt(), score: None };
    if !app.store.enter_challenge(call.guild, &entry, app.now(), app.now() - TIME_TO_BEGIN).await? {
        return show_first_attempt(&call, &live).await;
    }
    let begun = begin(&call, live).await;
    if begun.is_err() {
        app.store.withdraw_entry(call.id.attempt()).await?;
    }
    begun
}

/// Another go, for no points. It is open only to those whose first attempt is over.
pub async fn again(call: Call) -> Outcome {
    let live = pressed_challenge(&call).await?;
    if !challenge::has_played(&call, live.date).await? {
        return start(call).await;
    }
    begin(&call, live).await
}

pub async fn share(call: Call) -> Outcome {
    let (app, stored) = (&call.app, call.attempt().await?);
    challenge::settle(app, call.guild).await?;
    let entry = app.store.entry_of_attempt(stored.id).await?;
    let Some(ChallengeEntry { date, score: Some(score), .. }) = entry else {
        return Err(say!(call.words, "daily-nothing-to-share").into());
    };
    let classroom = call.classroom.of_challenge();
    let earned = app.store.earned(call.guild, Some(stored.user_id)).await?;
    let streak = challenge::streak(app, &classroom, call.guild, stored.user_id, &earned).await?;
    let (words, student) = (classroom.words(&call.locale), mention::user(stored.user_id));
    let day = day_name(date, &words);
    let text = say!(
        words,
        "daily-shared",
        student = student,
        day = day,
        points = score.points,
        squares = score.squares,
        streak = streak
    );
    let channel = classroom.course().schedule.as_ref().map_or(stored.channel_id, |schedule| schedule.channel);
    // The key lets a result be shared once, however often the button is pressed.
    app.send(Delivery::post(text).to(format!("share:{}", stored.id), call.guild, channel).about(stored.user_id))
        .await?;
    call.whisper(say!(call.words, "daily-shared-in", channel = mention::channel(channel))).await
}

/// Takes the role that the daily post pings, or drops it.
pub async fn remind(call: Call) -> Outcome {
    let cannot = || say!(call.words, "daily-cannot-remind");
    let role = call.classroom.course().reminder_role().ok_or_else(cannot)?;
    let takes = !call.member.roles.contains(&role);
    match call.app.rest.set_role(call.guild, call.member.id, role, takes).await {
        Err(error) if error.is_forbidden() || error.is_gone() => return Err(cannot().into()),
        result => result?,
    }
    call.whisper(say!(call.words, "daily-reminded", on = takes)).await
}

async fn pressed_challenge(call: &Call) -> Outcome<Challenge> {
    let is_pressed = |live: &Challenge| call.arguments().first() == Some(&live.date.to_string());
    Ok(challenge::live(call).await?.filter(is_pressed).ok_or_else(|| say!(call.words, "daily-closed"))?)
}

async fn begin(call: &Call, live: Challenge) -> Outcome {
    let settings = call.classroom.of_challenge().attempt_settings(live.assignment.strategy, &call.words);
    let start = NewAttempt {
        exercise: live.assignment.exercise,
        settings,
        layers: live.assignment.layers,
        thread: Thread::Private,
    };
    attempts::begin(call, start).await
}

fn again_button(call: &Call, live: &Challenge) -> Button {
    Button::new(format!("daily:again:{}", live.date), say!(call.words, "daily-again").plain())
}

async fn show_first_attempt(call: &Call, live: &Challenge) -> Outcome {
    let (words, entry) = (&call.words, call.app.store.entry_of_day(call.guild, live.date, call.member.id).await?);
    let stored = call.app.store.attempt(entry.as_ref().map_or(AttemptId(0), |entry| entry.attempt_id)).await?;
    let (Some(entry), Some(stored)) = (entry, stored) else { return call.whisper(say!(words, "daily-opening")).await };
    let Some(score) = entry.score else {
        if stored.is_threadless() {
            return attempts::threadless::show(call, &stored).await;
        }
        // This reopens an archived thread, which the student may not be allowed to do. The link serves either way.
        let _ = attempts::join(&call.app, stored.thread_id, call.member.id).await;
        return call.whisper(say!(words, "daily-running", thread = mention::channel(stored.thread_id))).await;
    };
    let post = Post::from(say!(words, "daily-played", points = score.points, squares = score.squares));
    let share = (score.points > 0).then(|| challenge::share_button(stored.id, words));
    call.whisper(post.row(share.into_iter().chain([again_button(call, live)]))).await
}
