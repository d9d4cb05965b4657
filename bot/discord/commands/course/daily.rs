//! `/course daily` and `/course daily-off`.

use serenity::all::{ChannelType, CommandOptionType, CreateCommandOption};

use super::{advice_on_pings, save, try_channel};
use crate::course::ids::RoleId;
use crate::course::schedule::{self, Schedule, Weekdays};
use crate::course::{Course, shortened};
use crate::discord::commands::options;
use crate::discord::coursework::challenge;
use crate::discord::permissions::{self, Rights, Withheld};
use crate::discord::{Button, Call, Outcome, Post, mention};
use crate::tutor::{KindName, Reply, Text, say};

const OFFERED: &str = "offered";
/// The choice that stands for every kind.
const MIXED: &str = "mixed";

pub fn definitions() -> [CreateCommandOption; 2] {
    // Only text channels have private threads.
    let channel = CreateCommandOption::new(CommandOptionType::Channel, "channel", "command-course-daily-channel");
    let kinds = KindName::of_expressions().map(KindName::name).chain([MIXED]);
    let kind =
        kinds.fold(options::text("kind", "command-course-daily-kind"), |it, name| it.add_string_choice(name, name));
    let daily = options::subcommand("daily", "command-course-daily")
        .add_sub_option(channel.channel_types(vec![ChannelType::Text]).required(true))
        .add_sub_option(options::text("time", "command-course-daily-time").required(true))
        .add_sub_option(options::text("zone", "command-course-daily-zone").required(true).set_autocomplete(true))
        .add_sub_option(options::text("days", "command-course-daily-days").set_autocomplete(true))
        .add_sub_option(CreateCommandOption::new(
            CommandOptionType::Role,
            "ping-role",
            "command-course-daily-ping-role",
        ))
        .add_sub_option(kind);
    [daily, options::subcommand("daily-off", "command-course-daily-off")]
}

pub async fn schedule(call: &Call) -> Outcome {
    let (app, words) = (&call.app, &call.words);
    let mut schedule = Schedule {
        channel: call.id_of("channel").unwrap_or(call.parent),
        time: read(call, "time", schedule::parse_time)?,
        zone: read(call, "zone", schedule::parse_zone)?,
        weekdays: if call.text("days").is_some() {
            read(call, "days", Weekdays::parse)?
        } else {
            Weekdays::WORKING_DAYS
        },
        ping_role: call.id_of("ping-role"),
        offers_role: false,
        is_role_confirmed: false,
        kinds: kinds(call),
    };
    if schedule.ping_role == Some(call.guild.everyone()) {
        return Err(say!(words, "course-everyone-is-no-ping").into());
    }
    let rights = Rights::fetch(&app.rest, call.guild, app.own_id()).await?;
    if let Some(missing) =
        permissions::missing(rights.in_channel(schedule.channel), permissions::for_challenges(), words)
    {
        let channel = mention::channel(schedule.channel);
        return Err(say!(words, "course-daily-permissions", channel = channel, missing = missing).into());
    }
    let offer = schedule.ping_role.map(|role| (role, offer_of_role(call, &rights, role)));
    schedule.offers_role = offer.is_some_and(|(_, offer)| offer == OFFERED);
    schedule.is_role_confirmed = schedule.offers_role && schedule.ping_role == call.classroom.course().reminder_role();
    let (unconfirmed, channel) = (schedule.unconfirmed_role(), schedule.channel);
    let mut changed = call.classroom.stored().clone();
    if changed.course.schedule.as_ref().is_none_or(|before| before.channel != schedule.channel) {
        try_channel(call, schedule.channel, say!(words, "course-daily-greeting")).await?;
    }
    changed.course.schedule = Some(schedule);
    save(call, &mut changed).await?;
    app.store.forget_failed_posts(call.guild).await?;

    let mut reply = Reply::from(summary(call, &changed.course));
    if let Some((role, offer)) = offer.filter(|_| unconfirmed.is_none()) {
        reply.say(say!(words, "course-daily-role", role = mention::role(role), offer = offer));
    }
    reply.say(advice_on_pings(call, "ping-role"));
    if rights.keeps_everyone_out_of_threads(channel) {
        reply.say(say!(words, "course-daily-no-writing", channel = mention::channel(channel)));
    }
    if challenge::post_if_due(app, call.guild, app.now()).await? {
        reply.say(say!(words, "course-daily-posted-now"));
    }
    call.whisper(with_confirmation(call, &changed.course, reply)).await
}

/// Asks a manager to vouch for the ping role. Discord tells the bot nothing of the channels that it cannot see.
pub fn with_confirmation(call: &Call, course: &Course, mut reply: Reply) -> Post {
    let Some(role) = course.schedule.as_ref().and_then(Schedule::unconfirmed_role) else { return reply.into() };
    reply.say(say!(call.words, "course-role-unconfirmed", role = mention::role(role)));
    let label = say!(call.words, "course-role-confirm").plain();
    Post::from(reply).button(Button::new(format!("course:offer-role:{role}"), label).danger())
}

pub async fn confirm_role(call: Call) -> Outcome {
    let (role, mut changed) = (call.number(0)?, call.classroom.stored().clone());
    let schedule = changed.course.schedule.as_mut().filter(|schedule| schedule.ping_role == Some(role));
    let schedule = schedule.ok_or_else(|| say!(call.words, "course-role-replaced"))?;
    let offer = offer_of_role(&call, &Rights::fetch(&call.app.rest, call.guild, call.app.own_id()).await?, role);
    if offer == OFFERED {
        (schedule.offers_role, schedule.is_role_confirmed) = (true, true);
        save(&call, &mut changed).await?;
    }
    call.whisper(say!(call.words, "course-daily-role", role = mention::role(role), offer = offer)).await
}

pub async fn stop(call: &Call) -> Outcome {
    let mut changed = call.classroom.stored().clone();
    changed.course.schedule = None;
    save(call, &mut changed).await?;
    call.whisper(summary(call, &changed.course)).await
}

pub fn summary(call: &Call, course: &Course) -> Text {
    let words = &call.words;
    let Some(schedule) = &course.schedule else { return say!(words, "course-daily-none") };
    let days = Text::join(schedule.weekdays.names().map(|day| say!(words, "daily-weekday", day = day)), ", ");
    let (channel, time) = (mention::channel(schedule.channel), schedule.time.strftime("%H:%M").to_string());
    let ping = schedule.ping_role.map(|role| say!(words, "course-daily-pings", role = mention::role(role)));
    let kinds = Text::join(schedule.kinds.iter().map(Text::code), ", ");
    let kinds = (!kinds.is_empty()).then(|| say!(words, "course-daily-kinds", kinds = kinds));
    let next = schedule.next(call.app.now()).map(|next| say!(words, "daily-next-post", when = mention::ago(next)));
    say!(words, "course-daily", channel = channel, time = time, zone = &schedule.zone, days = days)
        .then(kinds.unwrap_or_default())
        .then(ping.unwrap_or_default())
        .then(next.unwrap_or_default())
}

pub fn suggestions(call: &Call) -> Vec<(String, String)> {
    let values = match call.focused() {
        ("zone", typed) => schedule::zones_matching(typed),
        (_, typed) => {
            let usual = ["mon-fri", "all", "mon, wed, fri", "tue, thu"].into_iter().filter(|days| *days != typed);
            Weekdays::parse(typed).map(|_| typed).into_iter().chain(usual).map(str::to_owned).collect()
        }
    };
    values.into_iter().map(|value| (value.clone(), value)).collect()
}

/// Whether students can take the role with a button, or why not. The bot lends a manager no power that they lack.
fn offer_of_role(call: &Call, rights: &Rights, role: RoleId) -> &'static str {
    match rights.check_giving(role) {
        _ if call.classroom.course().is_ta_role(role) => "powerful",
        Err(Withheld::Powerful) => "powerful",
        Err(Withheld::OutOfReach) => "out-of-reach",
        Ok(()) if !call.manages_roles => "not-yours",
        Ok(()) => OFFERED,
    }
}

fn kinds(call: &Call) -> Vec<String> {
    let asked = call.text("kind");
    let is_asked = |kind: &KindName| asked == Some(MIXED) || kind.is_quiz() && asked == Some(kind.name());
    KindName::of_expressions().filter(is_asked).map(|kind| kind.name().to_owned()).collect()
}

fn read<T>(call: &Call, option: &str, parse: fn(&str) -> Option<T>) -> Outcome<T> {
    let text = call.text(option).unwrap_or_default();
    Ok(parse(text).ok_or_else(|| say!(call.words, &format!("course-bad-{option}"), text = shortened(text, 40)))?)
}
