//! What staff see of the work on a sheet.

use serenity::futures::{StreamExt, stream};

use crate::course::ids::UserId;
use crate::course::sheet::{Mark, Sheet, SheetProgress, gradebook};
use crate::course::shortened;
use crate::discord::commands::insights::bug;
use crate::discord::coursework::sheets;
use crate::discord::{Button, Call, Outcome, Post, mention};
use crate::tutor::{Reply, Text, Words, say};

/// Students who are named under each mark. Five such rows fit in one message.
const MOST_NAMED: usize = 6;
const LOOKUPS_AT_ONCE: usize = 5;

pub async fn of_class(call: &Call, sheet: &Sheet) -> Outcome {
    let (words, standings) = (&call.words, standings(call, sheet).await?);
    let groups = [Mark::Done, Mark::Late, Mark::Stuck, Mark::Begun, Mark::NotBegun].map(|mark| {
        (mark, standings.iter().filter(|it| it.overall() == mark).map(|it| it.user_id).collect::<Vec<_>>())
    });
    let named = groups.iter().flat_map(|(_, users)| users.iter().take(MOST_NAMED).copied());
    call.app.names.look_up(&call.app.rest, call.guild, named.collect()).await;
    let mut reply = Reply::from(super::heading(call, sheet));
    for (mark, users) in groups {
        reply.say(say!(words, "sheet-group", mark = mark_name(mark, words), count = users.len()));
        reply.go_on(Text::join(
            users.iter().take(MOST_NAMED).map(|user| call.app.names.mention(call.guild, *user)),
            ", ",
        ));
        if users.len() > MOST_NAMED {
            reply.go_on(say!(words, "course-and-more", count = users.len() - MOST_NAMED));
        }
    }
    let finished = |item: usize| standings.iter().filter(|it| it.marks[item] >= Mark::Late).count().to_string();
    reply.say(say!(words, "sheet-by-exercise", counts = (0..sheet.size).map(finished).collect::<Vec<_>>().join(", ")));
    call.whisper(reply).await
}

/// Each exercise that has been begun has a button for its card, where a TA can overrule.
pub async fn of_student(call: &Call, sheet: &Sheet, student: UserId) -> Outcome {
    let (words, standing) = (&call.words, sheets::standing(&call.app, sheet, student).await?);
    let mut reply = Reply::from(mention::user(student).then(sheets::progress(sheet, &standing, words)));
    reply.go_on(say!(words, "sheet-due", past = false, due = mention::moment(standing.due_at)));
    let assignments = sheets::assignments(call, sheet, student).await?;
    for (place, (assignment, mark)) in (1usize..).zip(assignments.iter().zip(&standing.marks)) {
        let exercise = shortened(&assignment.exercise.expression, 60);
        reply.say(say!(words, "sheet-row", place = place, exercise = exercise, note = mark_name(*mark, words)));
    }
    let button = |item: usize| {
        let label = say!(words, "help-button-open").then(Text::literal((item + 1).to_string()));
        Some(Button::new(format!("ta:open:{}", standing.try_at(item)?.attempt_id), label.plain()))
    };
    call.whisper(Post::from(reply).row((0..sheet.size).filter_map(button))).await
}

/// The names come from Discord just now, and go nowhere but into the file.
pub async fn export(call: &Call, sheet: &Sheet) -> Outcome {
    let named = |standing: SheetProgress| async move {
        let name = call.app.rest.name_of(call.guild, standing.user_id).await;
        (standing, name.unwrap_or_default())
    };
    let mut rows: Vec<_> =
        stream::iter(standings(call, sheet).await?).map(named).buffered(LOOKUPS_AT_ONCE).collect().await;
    rows.sort_by_key(|(_, name)| name.to_lowercase());
    let nameless = rows.iter().filter(|(_, name)| name.is_empty()).count();
    let text = say!(call.words, "sheet-gradebook", name = &sheet.name, nameless = nameless);
    call.whisper(Post::from(text).file("gradebook.csv", gradebook(sheet, &rows).map_err(bug)?)).await
}

/// Discord does not tell the bot who is on a server, so the class is those whom it has met.
async fn standings(call: &Call, sheet: &Sheet) -> Outcome<Vec<SheetProgress>> {
    let store = &call.app.store;
    let (trials, tries): (Vec<_>, Vec<_>) = store.tries(sheet.id, None).await?.into_iter().partition(|it| it.is_trial);
    let (extensions, mut class) =
        (store.extensions(sheet.id).await?, store.known_students(call.guild, sheet.channel).await?);
    class.retain(|user| trials.iter().all(|trial| trial.user_id != *user));
    class.extend(tries.iter().map(|it| it.user_id).chain(extensions.keys().copied()));
    Ok(class.into_iter().map(|user| SheetProgress::new(sheet, user, extensions.get(&user).copied(), &tries)).collect())
}

fn mark_name(mark: Mark, words: &Words) -> Text {
    say!(words, "sheet-mark", mark = mark.name())
}
