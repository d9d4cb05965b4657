//! `/homework`: what is due, and the way to the next exercise.

use serenity::all::{ChannelType, CreateCommand};

use crate::course::sheet::{Sheet, SheetProgress, Try};
use crate::discord::attempts::{self, NewAttempt, Thread};
use crate::discord::coursework::sheets;
use crate::discord::{Call, Outcome, Post, mention};
use crate::tutor::{Reply, Settings, say};

/// How many closed sheets are still listed, for their results.
const MOST_CLOSED: usize = 3;

pub fn definition() -> CreateCommand {
    CreateCommand::new("homework").description("command-homework")
}

pub async fn run(call: Call) -> Outcome {
    let (words, now) = (&call.words, call.app.now());
    let mut opened = call.app.store.sheets(call.guild).await?;
    opened.retain(|sheet| sheet.opens_at <= now && sheet.is_set_in(call.parent));
    if opened.is_empty() {
        return call.whisper(say!(words, "sheet-no-homework")).await;
    }
    let (live, closed): (Vec<Sheet>, Vec<Sheet>) = opened.into_iter().partition(|sheet| sheet.is_live(now));
    let (mut reply, mut buttons) = (Reply::default(), Vec::new());
    for sheet in live.iter().chain(closed.iter().rev().take(MOST_CLOSED)) {
        let standing = sheets::standing(&call.app, sheet, call.member.id).await?;
        reply.say(sheets::progress(sheet, &standing, words));
        if !sheet.is_live(now) {
            reply.go_on(say!(words, "sheet-is-closed"));
        } else if standing.next().is_some() {
            reply.go_on(say!(words, "sheet-due", past = standing.due_at < now, due = mention::moment(standing.due_at)));
            buttons.push(sheets::next_button(sheet, say!(words, "sheet-next-of", name = &sheet.name).plain()));
        }
    }
    call.whisper(Post::from(reply).row(buttons)).await
}

pub async fn next(call: Call) -> Outcome {
    let (id, now) = (call.number(0)?, call.app.now());
    let is_for_caller =
        |sheet: &Sheet| sheet.opens_at <= now && sheet.is_set_in(call.parent) || sheets::is_staff(&call, sheet);
    let sheet = call.app.store.sheets(call.guild).await?.into_iter().find(|it| it.id == id && is_for_caller(it));
    let sheet = sheet.ok_or_else(|| say!(call.words, "sheet-gone"))?;
    if sheet.closed_at.is_some() {
        return Err(say!(call.words, "sheet-takes-no-work", name = &sheet.name).into());
    }
    let standing = sheets::standing(&call.app, &sheet, call.member.id).await?;
    let item = standing.next().ok_or_else(|| sheets::progress(&sheet, &standing, &call.words))?;
    let Some(open) = standing.try_at(item).filter(|it| it.is_open) else {
        return begin(&call, &sheet, &standing, item).await;
    };
    let stored = call.attempt_by_id(open.attempt_id).await?;
    if stored.is_threadless() {
        return attempts::threadless::show(&call, &stored).await;
    }
    // This reopens an archived thread, which the student may not be allowed to do. The link serves either way.
    let _ = attempts::join(&call.app, stored.thread_id, call.member.id).await;
    call.whisper(say!(call.words, "discord-thread-ready", thread = mention::channel(stored.thread_id))).await
}

/// Starts one exercise of a sheet for the caller.
pub async fn begin(call: &Call, sheet: &Sheet, standing: &SheetProgress, item: usize) -> Outcome {
    let (store, user_id) = (&call.app.store, call.member.id);
    let assignment = sheets::assignments(call, sheet, user_id).await?.into_iter().nth(item);
    let assignment = assignment.ok_or_else(|| say!(call.words, "sheet-gone"))?;
    let settings = Settings {
        stride: store.sheet_contents(sheet.id).await?.stride,
        hints: sheet.hints,
        solutions: sheet.solutions,
        ..call.classroom.attempt_settings(assignment.strategy, &call.words)
    };
    // Discord rations new threads, so one serves the whole sheet.
    let goes_on = call.channel_kind == ChannelType::PrivateThread && standing.has_worked_in(call.channel);
    let thread = if goes_on { Thread::HereIfFree } else { Thread::Private };
    let is_trial = sheets::is_staff(call, sheet);
    store
        .enter_sheet(
            call.guild,
            sheet.id,
            &Try { attempt_id: call.id.attempt(), user_id, item, is_trial, ..Try::default() },
        )
        .await?;
    let start = NewAttempt { exercise: assignment.exercise, settings, layers: assignment.layers, thread };
    let heading = say!(call.words, "sheet-place", name = &sheet.name, place = item + 1, size = sheet.size);
    let begun = attempts::begin_under(call, heading, start).await;
    if begun.is_err() {
        store.withdraw_sheet_entry(call.id.attempt()).await?;
    }
    begun
}
