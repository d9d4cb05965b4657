//! `/privacy`: what is kept of a student, a copy of it, and its deletion.

use serde_json::{Value, json};
use serenity::all::CreateCommand;

use crate::course::ids::AttemptId;
use crate::course::sheet::{Mark, SheetProgress};
use crate::course::{DAYS_KEPT_AFTER_REMOVAL, schedule};
use crate::discord::coursework::challenge;
use crate::discord::coursework::help::{self, RequestEnding};
use crate::discord::limits::PART_SIZE;
use crate::discord::{Button, Call, Outcome, Post};
use crate::store::ChallengeEntry;
use crate::tutor::{FailingCall, Text, say};

pub fn definition() -> CreateCommand {
    CreateCommand::new("privacy").description("command-privacy")
}

pub async fn run(call: Call) -> Outcome {
    call.update(notice(&call)).await
}

pub async fn export(call: Call) -> Outcome {
    let (store, guild, user) = (&call.app.store, call.guild, call.member.id);
    challenge::settle(&call.app, guild).await?;
    let entry = |entry: ChallengeEntry| {
        let (points, squares) = entry.score.map(|score| (score.points, score.squares)).unzip();
        json!({"day": entry.date, "attempt": entry.attempt_id.to_string(), "points": points, "squares": squares})
    };
    let asked = |(attempt, time): (AttemptId, _)| json!({"attempt": attempt.to_string(), "asked_at": time});
    let definitions = store.own_definitions(guild, user).await?;
    // The layers below a student's own code are the course's.
    let tested = |call: FailingCall| json!({"call": call.expression, "code": call.layers.iter().last()});
    let data = json!({
        "server": guild.to_string(),
        "user": user.to_string(),
        "attempts": store.work_of_student(guild, user, usize::MAX).await?,
        "challenges": store.entries_of_student(guild, user).await?.into_iter().map(entry).collect::<Value>(),
        "homework": homework(&call).await?,
        "help_requests": store.help_asked_by(guild, user).await?.into_iter().map(asked).collect::<Value>(),
        "definitions": definitions.0.into_iter().map(|definition| definition.source).collect::<Value>(),
        "tested_code": store.failing_calls_of(guild, user).await?.into_iter().map(tested).collect::<Value>(),
        "on_leaderboard": !store.hidden_students(guild).await?.contains(&user),
    });
    let text = format!("{data:#}\n");
    for (index, part) in text.as_bytes().chunks(PART_SIZE).enumerate() {
        let name =
            if text.len() > PART_SIZE { format!("stepwise.json.{}", index + 1) } else { "stepwise.json".to_owned() };
        let words = if index == 0 { say!(call.words, "privacy-exported") } else { Text::code(&name) };
        call.whisper(Post::from(words).file(name, part)).await?;
    }
    Ok(())
}

pub async fn confirm(call: Call) -> Outcome {
    let post = Post::from(say!(call.words, "privacy-confirm"));
    call.update(post.button(button(&call, "erase").danger()).button(button(&call, "keep"))).await
}

pub async fn erase(call: Call) -> Outcome {
    let (app, user) = (&call.app, call.member.id);
    for request in app.store.help_queue(call.guild).await?.iter().filter(|request| request.user_id == user) {
        help::resolve(app, request, RequestEnding::Withdrawn).await?;
    }
    if call.classroom.course().manager == Some(user) {
        let mut changed = call.classroom.stored().clone();
        changed.course.manager = None;
        // Whoever has changed the course meanwhile has taken their place already.
        app.store.save_course(call.guild, &changed, call.id.0).await?;
    }
    let played = match challenge::live(&call).await? {
        Some(live) if app.store.is_entry_used(call.guild, live.date, user).await? => Some(live.date),
        Some(live) => app.store.entry_of_day(call.guild, live.date, user).await?.map(|entry| entry.date),
        None => None,
    };
    if let Some(date) = played {
        let until = schedule::closes_at(date, call.classroom.course().schedule.as_ref());
        app.store.mark_entry_used(call.guild, date, user, until).await?;
    }
    app.store.erase_student(call.guild, user).await?;
    app.names.forget(call.guild, user);
    call.update(say!(call.words, "privacy-erased", played = played.is_some())).await
}

/// The sheets that the caller has begun, or has an extension for.
async fn homework(call: &Call) -> Outcome<Vec<Value>> {
    let (store, user, mut found) = (&call.app.store, call.member.id, Vec::new());
    for sheet in store.sheets(call.guild).await? {
        let (tries, extension) =
            (store.tries(sheet.id, Some(user)).await?, store.extensions(sheet.id).await?.remove(&user));
        if !tries.is_empty() || extension.is_some() {
            let attempts =
                tries.iter().map(|it| json!({"attempt": it.attempt_id.to_string(), "exercise": it.item + 1}));
            let marks: Value =
                SheetProgress::new(&sheet, user, extension, &tries).marks.into_iter().map(Mark::name).collect();
            found.push(json!({"sheet": sheet.name, "extension": extension, "marks": marks, "attempts": attempts.collect::<Value>()}));
        }
    }
    Ok(found)
}

fn notice(call: &Call) -> Post {
    let post = Post::from(say!(call.words, "privacy-notice", days = DAYS_KEPT_AFTER_REMOVAL));
    post.button(button(call, "export")).button(button(call, "delete").danger())
}

fn button(call: &Call, name: &str) -> Button {
    Button::new(format!("privacy:{name}"), say!(call.words, &format!("privacy-button-{name}")).plain())
}
