//! `/course upload`, `files`, `download`, `remove` and `restore`.

use serenity::all::{CommandOptionType, CreateCommandOption};
use stepwise_engine::Limit;

use super::{check_files, save, scope_name, scope_option};
use crate::course::ids::ChannelId;
use crate::course::{FileKind, MOST_FILES, Upload, shortened};
use crate::discord::commands::options;
use crate::discord::{Call, Fault, Outcome, Post, mention};
use crate::store::StoredCourse;
use crate::tutor::{Reply, Text, decode, say};

/// A name has to fit a suggestion's value.
const LONGEST_NAME: usize = 100;

pub fn definitions() -> [CreateCommandOption; 5] {
    let file = CreateCommandOption::new(CommandOptionType::Attachment, "file", "command-course-upload-file");
    let by_name = |name: &str| {
        options::subcommand(name, &format!("command-course-{name}"))
            .add_sub_option(options::text("name", "command-course-file-name").required(true).set_autocomplete(true))
            .add_sub_option(options::class_channel("command-course-file-channel"))
    };
    [
        options::subcommand("upload", "command-course-upload")
            .add_sub_option(file.required(true))
            .add_sub_option(scope_option()),
        options::subcommand("files", "command-course-files"),
        by_name("download"),
        by_name("remove"),
        by_name("restore"),
    ]
}

pub async fn upload(call: &Call) -> Outcome {
    let (words, channel) = (&call.words, call.id_of("channel"));
    let file = call.file("file", Limit::FileSize.value()).await?.ok_or_else(|| say!(words, "discord-unknown"))?;
    let (kind, name) = FileKind::of(&file.name).ok_or_else(|| say!(words, "course-unknown-kind"))?;
    if name.chars().count() > LONGEST_NAME {
        return Err(say!(words, "course-name-too-long", limit = LONGEST_NAME).into());
    }
    let source = decode(&file.bytes).map_err(|error| error.text(words))?;
    let mut changed = call.classroom.stored().clone();
    changed.uploads.put(channel, name, kind, source);
    let (mut report, has_previous) = put_in_use(call, &mut changed, channel, name).await?;

    let mut reply = Reply::from(say!(words, "course-uploaded", name = name, scope = scope_name(call, channel)));
    if let Some(topics) = changed.course.settings(channel).topics.filter(|_| kind != FileKind::Script) {
        report.say(say!(words, "course-only-released", topics = Text::join(topics.iter().map(Text::code), ", ")));
    }
    if has_previous {
        report.say(say!(words, "course-can-restore"));
    }
    reply.append(report);
    call.whisper(reply).await
}

pub async fn list(call: &Call) -> Outcome {
    let (words, files) = (&call.words, call.classroom.stored().uploads.all());
    let mut reply = Reply::from(say!(words, "course-files", count = files.len()));
    for file in files {
        let state = match (&file.source, &file.previous) {
            (None, _) => "removed",
            (_, Some(_)) => "replaced",
            (_, None) => "first",
        };
        let row = say!(words, "course-file", name = &file.name, kind = file.kind.name(), state = state);
        reply.say(row.then(file.channel.map(mention::channel).unwrap_or_default()));
    }
    call.whisper(reply).await
}

pub async fn download(call: &Call) -> Outcome {
    let file = named(call)?;
    let source = file.source.as_ref().or(file.previous.as_ref()).cloned().unwrap_or_default();
    call.whisper(Post::from(Text::code(&file.name)).file(&file.name, source)).await
}

pub async fn remove(call: &Call) -> Outcome {
    let (file, mut changed) = (named(call)?, call.classroom.stored().clone());
    changed.uploads.remove(file.channel, &file.name);
    check_files(call, &changed).await?;
    save(call, &mut changed).await?;
    call.whisper(say!(call.words, "course-removed", name = &file.name)).await
}

pub async fn restore(call: &Call) -> Outcome {
    let (file, mut changed) = (named(call)?, call.classroom.stored().clone());
    if !changed.uploads.restore(file.channel, &file.name) {
        return Err(say!(call.words, "course-no-previous", name = &file.name).into());
    }
    let mut reply = Reply::from(say!(call.words, "course-restored", name = &file.name));
    reply.append(put_in_use(call, &mut changed, file.channel, &file.name).await?.0);
    call.whisper(reply).await
}

pub fn suggestions(call: &Call) -> Vec<(String, String)> {
    let typed = call.focused().1.to_lowercase();
    let applies = |file: &&Upload| match call.subcommand() {
        "restore" => file.previous.is_some(),
        _ => file.source.is_some(),
    };
    let files = call.classroom.stored().uploads.all().iter().filter(applies);
    let names: std::collections::BTreeSet<&String> = files.map(|file| &file.name).collect();
    names
        .into_iter()
        .filter(|name| name.to_lowercase().contains(&typed))
        .map(|name| (name.clone(), name.clone()))
        .collect()
}

/// Checks a file that has changed, and then all the others, and saves only if they load. Gives the report on the
/// file, and whether it has a version before it.
async fn put_in_use(
    call: &Call,
    changed: &mut StoredCourse,
    channel: Option<ChannelId>,
    name: &str,
) -> Outcome<(Reply, bool)> {
    if changed.uploads.count_in_use() > MOST_FILES {
        return Err(say!(call.words, "course-too-many-files", limit = MOST_FILES).into());
    }
    let file = changed.uploads.find(channel, name).cloned().ok_or(Fault::Behind)?;
    let (trial, words, has_previous) = (changed.clone(), call.words.clone(), file.previous.is_some());
    let mut report = call.compute(move || trial.materials(channel).report_on(&file, &words)).await?;
    if let Err(reason) = &mut report {
        reason.say(say!(call.words, "course-unchanged"));
    }
    let report = report?;
    check_files(call, changed).await?;
    save(call, changed).await?;
    Ok((report, has_previous))
}

/// The file that the options name. The channel may be left out where the name leaves no doubt.
fn named(call: &Call) -> Outcome<&Upload> {
    let (uploads, channel) = (&call.classroom.stored().uploads, call.id_of("channel"));
    let name = call.text("name").unwrap_or_default().trim();
    let namesakes: Vec<&Upload> = uploads.all().iter().filter(|file| file.name.eq_ignore_ascii_case(name)).collect();
    match (uploads.find(channel, name), channel, namesakes.as_slice()) {
        (Some(file), _, _) | (None, None, &[file]) => Ok(file),
        (None, None, [_, _, ..]) => Err(say!(call.words, "course-which-channel", name = name).into()),
        _ => Err(say!(call.words, "course-no-such-file", name = shortened(name, LONGEST_NAME)).into()),
    }
}
