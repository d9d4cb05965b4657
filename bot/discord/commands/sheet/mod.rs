//! `/sheet`: staff set homework and follow it.

mod changes;
mod marks;

use serenity::all::{CommandOptionType, CreateCommand, CreateCommandOption};

use super::{homework, options};
use crate::course::sheet::{MOST_EXERCISES, Sheet};
use crate::course::{FileKind, shortened};
use crate::discord::coursework::sheets;
use crate::discord::{Button, Call, Outcome, Post, mention};
use crate::tutor::{KindName, Reply, Text, say};

/// In characters. It has to fit on a button.
const LONGEST_NAME: u16 = 40;
const MOST_LISTED: usize = 10;

pub fn definition() -> CreateCommand {
    use CommandOptionType::{Attachment, Boolean, Integer, User};
    let option = CreateCommandOption::new;
    let about = |name, description| {
        let sheet = options::text("sheet", "command-sheet-sheet").required(true).set_autocomplete(true);
        options::subcommand(name, description).add_sub_option(sheet)
    };
    let due = || options::text("due", "command-sheet-due").required(true);
    let student = || option(User, "student", "command-sheet-student");
    let kind = options::text("kind", "command-sheet-kind");
    let set = [
        options::text("name", "command-sheet-name").required(true).max_length(LONGEST_NAME),
        due(),
        options::text("pack", "command-sheet-pack").set_autocomplete(true),
        option(Attachment, "file", "command-sheet-file"),
        options::text("topics", "command-sheet-topics"),
        option(Integer, "count", "command-sheet-count").min_int_value(1).max_int_value(MOST_EXERCISES as u64),
        option(Integer, "level", "command-sheet-level").min_int_value(1).max_int_value(3),
        KindName::ALL.iter().fold(kind, |option, kind| option.add_string_choice(kind.name(), kind.name())),
        options::text("opens", "command-sheet-opens"),
        options::text("zone", "command-sheet-zone"),
        option(Boolean, "hints", "command-sheet-hints"),
        option(Boolean, "solutions", "command-sheet-solutions"),
        options::class_channel("command-sheet-channel"),
    ];
    CreateCommand::new("sheet")
        .description("command-sheet")
        .add_option(options::subcommand("set", "command-sheet-set").set_sub_options(set))
        .add_option(options::subcommand("list", "command-sheet-list"))
        .add_option(about("preview", "command-sheet-preview"))
        .add_option(about("show", "command-sheet-show").add_sub_option(student()))
        .add_option(about("gradebook", "command-sheet-gradebook"))
        .add_option(about("extend", "command-sheet-extend").add_sub_option(due()).add_sub_option(student()))
        .add_option(about("close", "command-sheet-close"))
        .add_option(about("remove", "command-sheet-remove"))
}

pub async fn run(call: Call) -> Outcome {
    match call.subcommand() {
        "set" => return changes::set(&call).await,
        "list" => return list(&call).await,
        _ => {}
    }
    let sheet = find(&call, call.text("sheet").unwrap_or_default().trim()).await?;
    match (call.subcommand(), call.id_of("student")) {
        ("preview", _) => preview(&call, &sheet, Text::default()).await,
        ("show", None) => marks::of_class(&call, &sheet).await,
        ("show", Some(student)) => marks::of_student(&call, &sheet, student).await,
        ("gradebook", _) => marks::export(&call, &sheet).await,
        ("extend", student) => changes::extend(&call, &sheet, student).await,
        ("close", _) => changes::confirm_closing(&call, &sheet).await,
        ("remove", _) => changes::remove(&call, &sheet).await,
        _ => Err(say!(call.words, "discord-unknown").into()),
    }
}

pub async fn suggest(call: Call) -> Outcome {
    let (option, typed) = call.focused();
    let mut names: Vec<String> = if option == "pack" {
        let files = call.classroom.stored().uploads.in_force(FileKind::Pack, call.id_of("channel"));
        files.map(|(name, _)| name.to_owned()).collect()
    } else {
        own_sheets(&call).await?.into_iter().rev().map(|sheet| sheet.name).collect()
    };
    names.retain(|name| name.to_lowercase().contains(&typed.to_lowercase()));
    call.suggest(names.into_iter().map(|name| (name.clone(), name))).await
}

/// A button under the preview.
pub async fn try_out(call: Call) -> Outcome {
    let sheet = pressed(&call).await?;
    let standing = sheets::standing(&call.app, &sheet, call.member.id).await?;
    homework::begin(&call, &sheet, &standing, call.number(1)?).await
}

pub async fn close(call: Call) -> Outcome {
    changes::close(&call, &pressed(&call).await?).await
}

/// Those that the caller is staff for.
async fn own_sheets(call: &Call) -> Outcome<Vec<Sheet>> {
    let mut all = call.app.store.sheets(call.guild).await?;
    all.retain(|sheet| sheets::is_staff(call, sheet));
    Ok(all)
}

async fn find(call: &Call, name: &str) -> Outcome<Sheet> {
    let found = own_sheets(call).await?.into_iter().find(|sheet| sheet.name.to_lowercase() == name.to_lowercase());
    Ok(found.ok_or_else(|| say!(call.words, "sheet-unknown"))?)
}

async fn pressed(call: &Call) -> Outcome<Sheet> {
    let id = call.number(0)?;
    Ok(own_sheets(call).await?.into_iter().find(|it| it.id == id).ok_or_else(|| say!(call.words, "sheet-unknown"))?)
}

async fn list(call: &Call) -> Outcome {
    let (all, mut reply) = (own_sheets(call).await?, Reply::default());
    all.iter().rev().take(MOST_LISTED).for_each(|sheet| reply.say(heading(call, sheet)));
    if all.is_empty() {
        reply.say(say!(call.words, "sheet-none"));
    } else if all.len() > MOST_LISTED {
        reply.say(say!(call.words, "course-and-more", count = all.len() - MOST_LISTED));
    }
    call.whisper(reply).await
}

fn heading(call: &Call, sheet: &Sheet) -> Text {
    let (opens, due) = (mention::moment(sheet.opens_at), mention::moment(sheet.due_at));
    let text = say!(call.words, "sheet-heading", name = &sheet.name, size = sheet.size, opens = opens, due = due);
    let closed = sheet.closed_at.map(|_| say!(call.words, "sheet-is-closed"));
    text.then(closed.unwrap_or_default()).then(sheet.channel.map(mention::channel).unwrap_or_default())
}

async fn preview(call: &Call, sheet: &Sheet, news: Text) -> Outcome {
    let (words, mut reply) = (&call.words, Reply::from(news.then(heading(call, sheet))));
    reply.say(say!(words, "sheet-settings", hints = sheet.hints, solutions = sheet.solutions, zone = &sheet.zone));
    for (place, assignment) in (1usize..).zip(sheets::assignments(call, sheet, call.member.id).await?) {
        let (exercise, kind) = (shortened(&assignment.exercise.expression, 60), assignment.exercise.kind);
        let how = if kind.is_evaluation() { assignment.strategy.name() } else { kind.name().name() };
        reply.say(say!(words, "sheet-row", place = place, exercise = exercise, note = how));
    }
    let button = |item: usize| {
        Button::new(format!("sheet:try:{}:{item}", sheet.id), say!(words, "sheet-try", place = item + 1).plain())
    };
    call.whisper(Post::from(reply).row((0..sheet.size).map(button))).await
}
