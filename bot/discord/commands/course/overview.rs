//! `/course show`, and the wording of each setting.

use serenity::all::CreateCommandOption;

use super::{daily, scope_name, scope_option};
use crate::course::ids::ChannelId;
use crate::course::{ChannelSettings, Course, Setting};
use crate::discord::commands::options;
use crate::discord::{Call, Outcome, mention};
use crate::tutor::{Reply, Text, Words, say};

pub fn definition() -> CreateCommandOption {
    options::subcommand("show", "command-course-show").add_sub_option(scope_option())
}

pub async fn show(call: &Call) -> Outcome {
    let (words, channel, stored) = (&call.words, call.id_of("channel"), call.classroom.stored());
    let (course, settings) = (&stored.course, stored.course.settings(channel));
    let mut reply = Reply::from(say!(words, "course-overview", scope = scope_name(call, channel)));
    let own = channel.and_then(|channel| course.channels.get(&channel));
    for setting in Setting::ALL {
        let mark = own.filter(|own| own.has(setting)).map(|_| say!(words, "course-own-choice"));
        reply.say(line(setting, &settings, words).then(mark.unwrap_or_default()));
    }
    reply.say(reach(course, words));
    reply.say(daily::summary(call, course));
    if let Some(date) = call.app.store.failed_post(call.guild).await?.filter(|_| course.schedule.is_some()) {
        reply.say(say!(words, "course-daily-failed", day = date.to_string()));
    }
    reply.say(say!(words, "course-file-count", count = stored.uploads.count_in_use()));
    if channel.is_none() {
        let with_own =
            course.channels.iter().filter(|(_, own)| Setting::ALL.into_iter().any(|setting| own.has(setting)));
        let channels = channel_list(with_own.map(|(channel, _)| *channel));
        if !channels.is_empty() {
            reply.say(say!(words, "course-own-channels", channels = channels));
        }
    }
    reply.say(advice_on_help(&settings, words));
    call.whisper(daily::with_confirmation(call, course, reply)).await
}

/// A setting under the name of its option, so that what is shown is what to type.
pub fn line(setting: Setting, settings: &ChannelSettings, words: &Words) -> Text {
    let names = |names: &[String]| Text::join(names.iter().map(Text::literal), ", ");
    let switch = |on: bool| say!(words, "course-switch", on = on);
    let value = match setting {
        Setting::Strategies => {
            Some(Text::join(settings.strategies.iter().map(|name| Text::literal(name.name())), ", "))
        }
        Setting::DefaultStrategy => settings.default_strategy.map(|name| Text::literal(name.name())),
        Setting::Stride => Some(Text::literal(settings.stride.name())),
        Setting::Topics => settings.topics.as_deref().map(names),
        Setting::Hints => Some(switch(settings.hints)),
        Setting::Solutions => Some(switch(settings.solutions)),
        Setting::StepsLeft => Some(switch(settings.steps_left)),
        Setting::Language => settings.language.as_ref().map(Text::literal),
        Setting::Threads => Some(say!(words, "course-threads", private = settings.private_threads)),
        Setting::Layers => Some(names(&settings.layers)).filter(|layers| !layers.is_empty()),
        Setting::TaRole => settings.ta_role.map(mention::role),
        Setting::StaffChannel => settings.staff_channel.map(mention::channel),
    };
    let value = value.unwrap_or_else(|| say!(words, "course-open", setting = setting.name()));
    say!(words, "course-item", name = Text::code(setting.name()), value = value)
}

pub fn reach(course: &Course, words: &Words) -> Text {
    let everywhere = course.settings(None).enabled;
    let exceptions = channel_list(course.channels_switched(!everywhere));
    match (everywhere, exceptions.is_empty()) {
        (true, true) => say!(words, "course-works-everywhere"),
        (true, false) => say!(words, "course-works-except", channels = exceptions),
        (false, false) => say!(words, "course-works-only", channels = exceptions),
        (false, true) => say!(words, "course-works-nowhere"),
    }
}

/// What is still missing for *Ask a TA*.
pub fn advice_on_help(settings: &ChannelSettings, words: &Words) -> Text {
    match (settings.ta_role, settings.staff_channel) {
        (None, None) => say!(words, "course-advice-no-help"),
        (Some(_), None) => say!(words, "course-advice-no-staff-channel"),
        (None, Some(_)) => say!(words, "course-advice-no-role"),
        (Some(_), Some(_)) => Text::default(),
    }
}

fn channel_list(channels: impl IntoIterator<Item = ChannelId>) -> Text {
    Text::join(channels.into_iter().map(mention::channel), ", ")
}
