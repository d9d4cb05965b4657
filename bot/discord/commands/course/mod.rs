//! `/course`: all that an instructor sets up.

mod daily;
mod files;
mod overview;
mod settings;

use serenity::all::{CreateCommand, CreateCommandOption};

pub use self::daily::confirm_role;
use super::options;
use crate::course::ids::ChannelId;
use crate::discord::{Call, Outcome, Post, mention};
use crate::store::StoredCourse;
use crate::tutor::{Reply, Text, say};

pub fn definition() -> CreateCommand {
    let subcommands = [overview::definition()]
        .into_iter()
        .chain(settings::definitions())
        .chain(files::definitions())
        .chain(daily::definitions());
    CreateCommand::new("course").description("command-course").set_options(subcommands.collect())
}

pub async fn run(call: Call) -> Outcome {
    match call.subcommand() {
        "set" => settings::set(&call).await,
        "reset" => settings::reset(&call).await,
        "channels" => settings::channels(&call).await,
        "upload" => files::upload(&call).await,
        "files" => files::list(&call).await,
        "download" => files::download(&call).await,
        "remove" => files::remove(&call).await,
        "restore" => files::restore(&call).await,
        "daily" => daily::schedule(&call).await,
        "daily-off" => daily::stop(&call).await,
        _ => overview::show(&call).await,
    }
}

pub async fn suggest(call: Call) -> Outcome {
    let choices = match call.subcommand() {
        "set" => settings::suggestions(&call).await?,
        "daily" => daily::suggestions(&call),
        _ => files::suggestions(&call),
    };
    call.suggest(choices).await
}

/// The option that narrows a subcommand from the server to one channel.
fn scope_option() -> CreateCommandOption {
    options::class_channel("command-course-scope")
}

/// "the server", or the channel.
fn scope_name(call: &Call, channel: Option<ChannelId>) -> Text {
    channel.map_or_else(|| say!(call.words, "course-the-server"), mention::channel)
}

/// A new role cannot be pinged, and Discord drops such a ping without a word.
fn advice_on_pings(call: &Call, option: &str) -> Text {
    let advice = |role| say!(call.words, "course-advice-no-pings", role = mention::role(role));
    call.unmentionable_role(option).map(advice).unwrap_or_default()
}

/// Keeps a changed copy of the course, unless another manager has changed it since this call read it.
async fn save(call: &Call, changed: &mut StoredCourse) -> Outcome {
    changed.course.manager = Some(call.member.id);
    changed.course.locale.clone_from(&call.locale);
    if !call.app.store.save_course(call.guild, changed, call.id.0).await? {
        return Err(say!(call.words, "course-changed-meanwhile").into());
    }
    Ok(())
}

/// Refuses a change after which a prelude or a pack would no longer load somewhere. A course that is broken as it
/// stands may change freely, or it could never be mended.
async fn check_files(call: &Call, changed: &StoredCourse) -> Outcome {
    let (before, after, words) = (call.classroom.clone(), changed.clone(), call.words.clone());
    let checking = move || match after.materials(None).check_everywhere(&words) {
        Err(reason) if before.materials().check_everywhere(&words).is_ok() => {
            let mut reply = Reply::from(say!(words, "course-would-break"));
            reply.append(reason);
            Err(reply)
        }
        _ => Ok(()),
    };
    Ok(call.compute(checking).await??)
}

/// Posts in a channel that a manager has just chosen, so that a missing permission shows now and not when a student
/// is waiting.
async fn try_channel(call: &Call, channel: ChannelId, greeting: Text) -> Outcome {
    match call.app.rest.post(channel, &Post::from(greeting), &call.id.to_string(), None).await {
        Err(error) if !error.is_passing() => {
            Err(say!(call.words, "course-cannot-post", channel = mention::channel(channel)).into())
        }
        posted => Ok(posted.map(drop)?),
    }
}
