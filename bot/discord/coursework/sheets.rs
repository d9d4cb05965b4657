//! Sheets on Discord: where a student stands, what is kept from them, and what follows an attempt.

use jiff::Timestamp;

use crate::course::Assignment;
use crate::course::ids::{ChannelId, GuildId, UserId};
use crate::course::sheet::{Mark, Sheet, SheetContents, SheetProgress};
use crate::discord::call::Audience;
use crate::discord::classroom::Classroom;
use crate::discord::{App, Button, Call, Delivery, Outcome, Post, mention};
use crate::store::StoredAttempt;
use crate::tutor::{Reply, Status, Text, Tutor, Words, say};

/// Where an expression comes from. A student cannot steer a draw to a classmate's homework, so a drawn one is held only
/// against their own. Otherwise a sheet would leave little to practise on its topics.
#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    Typed,
    Drawn,
}

/// A trial earns marks only in the eyes of the one who makes it.
pub async fn standing(app: &App, sheet: &Sheet, user: UserId) -> Outcome<SheetProgress> {
    let extension = app.store.extensions(sheet.id).await?.remove(&user);
    Ok(SheetProgress::new(sheet, user, extension, &app.store.tries(sheet.id, Some(user)).await?))
}

pub async fn assignments(call: &Call, sheet: &Sheet, user: UserId) -> Outcome<Vec<Assignment>> {
    let (contents, words) = (call.app.store.sheet_contents(sheet.id).await?, call.words.clone());
    Ok(call.compute(move || contents.assignments(user, &words)).await??)
}

pub fn is_staff(call: &Call, sheet: &Sheet) -> bool {
    sheet.has_as_staff(&call.member, call.classroom.course())
}

/// The caller's exercises on every live sheet of the server.
pub async fn live_exercises(call: &Call) -> Outcome<Vec<Assignment>> {
    let mut live = Vec::new();
    for (_, contents) in live_sheets(call).await? {
        let (words, user) = (call.words.clone(), call.member.id);
        // A sheet that a later release no longer takes must not stop all practice.
        live.extend(call.compute(move || contents.assignments(user, &words)).await?.unwrap_or_default());
    }
    Ok(live)
}

/// Who may see these expressions worked on outside `/homework`. What a student is refused, staff get in private.
pub async fn may_work_on(call: &Call, tutor: &Tutor, expressions: &[String], origin: Origin) -> Outcome<Audience> {
    let mut audience = Audience::Everyone;
    for (sheet, contents) in live_sheets(call).await? {
        let (tutor, expressions, user) = (tutor.clone(), expressions.to_vec(), call.member.id);
        let is_guarded = move || {
            let own = contents.assignments(user, tutor.words()).unwrap_or_default();
            origin == Origin::Typed && contents.is_anyones(&tutor, &expressions)
                || own.iter().any(|it| it.is_met_in(&tutor, &expressions))
        };
        if !call.compute(is_guarded).await? {
            continue;
        } else if !is_staff(call, &sheet) {
            return Err(say!(call.words, "sheet-guarded").into());
        }
        audience = Audience::Caller;
    }
    Ok(audience)
}

/// The name of a sheet that is not closed yet, and to which this daily challenge would give an answer away.
pub async fn sheet_given_away_by(app: &App, guild: GuildId, challenge: &Assignment) -> Outcome<Option<String>> {
    for sheet in app.store.sheets(guild).await?.into_iter().filter(|sheet| sheet.closed_at.is_none()) {
        let (contents, challenge) = (app.store.sheet_contents(sheet.id).await?, challenge.clone());
        if app.compute(guild, move || contents.is_given_away_by(&challenge)).await? {
            return Ok(Some(sheet.name));
        }
    }
    Ok(None)
}

/// Those of the whole server, since a student can ask in any channel.
async fn live_sheets(call: &Call) -> Outcome<Vec<(Sheet, SheetContents)>> {
    let mut live = Vec::new();
    for sheet in call.app.store.sheets(call.guild).await?.into_iter().filter(|sheet| sheet.is_live(call.app.now())) {
        let contents = call.app.store.sheet_contents(sheet.id).await?;
        live.push((sheet, contents));
    }
    Ok(live)
}

/// Tells each class once of a sheet that has opened. What goes wrong for one is logged, and stops no other.
pub async fn announce_opened(app: &App, now: Timestamp) -> Outcome {
    for (guild, channel, sheet) in app.store.sheets_to_announce(now).await? {
        if app.serves(guild)
            && let Err(fault) = announce(app, guild, channel, &sheet).await
        {
            app.report(&fault, "announcing a sheet");
        }
    }
    Ok(())
}

async fn announce(app: &App, guild: GuildId, channel: ChannelId, sheet: &Sheet) -> Outcome {
    let (words, due) = (Classroom::load(app, guild, channel).await?.common_words(), mention::moment(sheet.due_at));
    let text = say!(words, "sheet-announcement", name = &sheet.name, size = sheet.size, due = due);
    let post = Post::from(text).button(next_button(sheet, say!(words, "sheet-start").plain()));
    let mut transaction = app.store.begin().await?;
    if transaction.claim_announcement(sheet.id).await? {
        transaction.enqueue(&Delivery::post(post).to(format!("sheet-opened:{}", sheet.id), guild, channel)).await?;
    }
    transaction.commit().await?;
    app.flush(channel);
    Ok(())
}

/// The way on from an exercise of a sheet is the sheet's next, and not more practice.
pub async fn on_attempt_end(
    app: &App,
    stored: &StoredAttempt,
    words: &Words,
    reply: &mut Reply,
) -> Outcome<Option<Button>> {
    let Some(sheet) = app.store.sheet_of_attempt(stored.id).await? else { return Ok(None) };
    reply.actions.clear();
    if sheet.closed_at.is_some() {
        reply.say(say!(words, "sheet-ended-closed", name = &sheet.name));
        return Ok(None);
    }
    let mut tries = app.store.tries(sheet.id, Some(stored.user_id)).await?;
    let is_finished = stored.attempt.status == Status::Finished;
    for own in tries.iter_mut().filter(|it| it.attempt_id == stored.id) {
        (own.is_open, own.finished_at) = (false, is_finished.then(|| app.now()));
    }
    let extension = app.store.extensions(sheet.id).await?.remove(&stored.user_id);
    let standing = SheetProgress::new(&sheet, stored.user_id, extension, &tries);
    reply.say(progress(&sheet, &standing, words));
    if !is_finished {
        reply.go_on(say!(words, "sheet-try-again"));
    }
    Ok(standing.next().map(|_| next_button(&sheet, say!(words, "sheet-next").plain())))
}

/// `Week 2: 2 of 6 done.`
pub fn progress(sheet: &Sheet, standing: &SheetProgress, words: &Words) -> Text {
    let late = standing.count(Mark::Late);
    say!(words, "sheet-progress", name = &sheet.name, done = standing.finished(), size = sheet.size, late = late)
}

pub fn next_button(sheet: &Sheet, label: String) -> Button {
    Button::new(format!("homework:next:{}", sheet.id), label).primary()
}
