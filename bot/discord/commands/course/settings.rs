//! `/course set`, `/course reset` and `/course channels`.

use serenity::all::{ChannelType, CommandOptionType, CreateCommandOption};
use stepwise_engine::{StrategyName, Stride};

use super::{advice_on_pings, check_files, overview, save, scope_name, scope_option, try_channel};
use crate::course::{ChannelChange, Choice, Overrides, Setting, shortened};
use crate::discord::commands::options;
use crate::discord::{Call, Outcome};
use crate::tutor::{Layer, Reply, Text, say};

/// The words that leave a setting open.
const ALL: &str = "all";
const AUTOMATIC: &str = "automatic";
const NONE: &str = "none";

pub fn definitions() -> [CreateCommandOption; 3] {
    let set = Setting::ALL.into_iter().map(option_for).chain([scope_option()]);
    let which = with_choices(options::text("setting", "command-course-reset-setting"), Setting::ALL.map(Setting::name));
    let works = options::text("works", "command-course-channels-works").required(true);
    [
        options::subcommand("set", "command-course-set").set_sub_options(set),
        options::subcommand("reset", "command-course-reset")
            .add_sub_option(which.add_string_choice(ALL, ALL).required(true))
            .add_sub_option(scope_option()),
        options::subcommand("channels", "command-course-channels")
            .add_sub_option(with_choices(works, ["everywhere", "only-in", "also-in", "not-in"]))
            .add_sub_option(options::class_channel("command-course-channels-channel")),
    ]
}

pub async fn set(call: &Call) -> Outcome {
    let (words, channel) = (&call.words, call.id_of("channel"));
    let chosen = chosen(call).await?;
    let named: Vec<Setting> = Setting::ALL.into_iter().filter(|setting| chosen.has(*setting)).collect();
    if named.is_empty() {
        return Err(say!(words, "course-nothing-chosen").into());
    }
    if chosen.ta_role == Some(call.guild.everyone()) {
        return Err(say!(words, "course-everyone-is-no-ta").into());
    }
    let mut changed = call.classroom.stored().clone();
    changed.course.choose(channel, &chosen, &named);
    let settings = changed.course.settings(channel);
    if let Some(Choice::Fixed(default)) = chosen.default_strategy.filter(|_| settings.default_strategy.is_none()) {
        return Err(say!(words, "course-default-not-allowed", strategy = default.name()).into());
    }
    if chosen.layers.is_some() {
        check_files(call, &changed).await?;
    }
    if let Some(staff) = chosen.staff_channel {
        try_channel(call, staff, say!(words, "course-staff-greeting")).await?;
    }
    save(call, &mut changed).await?;

    let mut reply = Reply::from(say!(words, "course-saved", scope = scope_name(call, channel)));
    named.iter().for_each(|setting| reply.say(overview::line(*setting, &settings, words)));
    if named.contains(&Setting::Topics) {
        let mut held_back = vocabulary(call, Setting::Topics.name()).await?.1;
        held_back.retain(|topic| !settings.is_released(topic));
        if !held_back.is_empty() {
            reply.say(say!(words, "course-held-back", topics = held_back.join(", ")));
        }
    }
    if named.contains(&Setting::TaRole) || named.contains(&Setting::StaffChannel) {
        reply.say(overview::advice_on_help(&settings, words));
        reply.say(advice_on_pings(call, Setting::TaRole.name()));
    }
    call.whisper(reply).await
}

pub async fn reset(call: &Call) -> Outcome {
    let (channel, wanted) = (call.id_of("channel"), call.text("setting").unwrap_or_default());
    let named: Vec<Setting> =
        Setting::ALL.into_iter().filter(|setting| wanted == ALL || wanted == setting.name()).collect();
    let mut changed = call.classroom.stored().clone();
    changed.course.choose(channel, &Overrides::default(), &named);
    check_files(call, &changed).await?;
    save(call, &mut changed).await?;
    let mut reply = Reply::from(say!(call.words, "course-saved", scope = scope_name(call, channel)));
    let settings = changed.course.settings(channel);
    named.iter().for_each(|setting| reply.say(overview::line(*setting, &settings, &call.words)));
    call.whisper(reply).await
}

pub async fn channels(call: &Call) -> Outcome {
    let channel = call.id_of("channel").unwrap_or(call.parent);
    let mut changed = call.classroom.stored().clone();
    changed.course.set_reach(match call.text("works") {
        Some("only-in") => ChannelChange::OnlyIn(channel),
        Some("also-in") => ChannelChange::AlsoIn(channel),
        Some("not-in") => ChannelChange::NotIn(channel),
        _ => ChannelChange::Everywhere,
    });
    save(call, &mut changed).await?;
    call.whisper(overview::reach(&changed.course, &call.words)).await
}

pub async fn suggestions(call: &Call) -> Outcome<Vec<(String, String)>> {
    let (option, typed) = call.focused();
    let (open, names) = vocabulary(call, option).await?;
    let mut values = vec![open.to_owned()];
    if option == Setting::Language.name() {
        values.extend(names);
    } else {
        // A list grows at its end, and keeps the names that have been typed before.
        let before: Vec<&str> =
            items(typed).filter(|item| names.iter().any(|name| item.trim_start_matches('.') == name)).collect();
        let unused = names.iter().filter(|name| !before.contains(&name.as_str()));
        values.push(before.join(", "));
        values.extend(unused.map(|name| [before.as_slice(), &[name]].concat().join(", ")));
        if option == Setting::Topics.name() {
            values.extend(names.iter().skip(1).map(|name| format!("..{name}")));
        }
    }
    let typed = items(typed).collect::<Vec<_>>().join(", ").to_lowercase();
    values.retain(|value| !value.is_empty() && value.to_lowercase().contains(&typed));
    Ok(values.into_iter().map(|value| (value.clone(), value)).collect())
}

fn option_for(setting: Setting) -> CreateCommandOption {
    let option =
        |kind| CreateCommandOption::new(kind, setting.name(), format!("command-course-set-{}", setting.name()));
    let text = option(CommandOptionType::String);
    match setting {
        Setting::Strategies | Setting::Topics | Setting::Language | Setting::Layers => text.set_autocomplete(true),
        Setting::DefaultStrategy => {
            with_choices(text, StrategyName::ALL.iter().map(|name| name.name()).chain([AUTOMATIC]))
        }
        Setting::Stride => with_choices(text, Stride::ALL.iter().map(|stride| stride.name())),
        Setting::Threads => with_choices(text, ["public", "private"]),
        Setting::Hints | Setting::Solutions | Setting::StepsLeft => option(CommandOptionType::Boolean),
        Setting::TaRole => option(CommandOptionType::Role),
        Setting::StaffChannel => option(CommandOptionType::Channel).channel_types(vec![ChannelType::Text]),
    }
}

fn with_choices(option: CreateCommandOption, names: impl IntoIterator<Item = &'static str>) -> CreateCommandOption {
    names.into_iter().fold(option, |option, name| option.add_string_choice(name, name))
}

/// What the call's options say.
async fn chosen(call: &Call) -> Outcome<Overrides> {
    let text = |setting: Setting| call.text(setting.name());
    let strategies = list(call, Setting::Strategies).await?.map(|choice| match choice {
        Choice::Open => StrategyName::ALL.to_vec(),
        Choice::Fixed(names) => {
            StrategyName::ALL.iter().copied().filter(|it| names.iter().any(|name| name == it.name())).collect()
        }
    });
    let default_strategy =
        text(Setting::DefaultStrategy).map(|name| StrategyName::from_name(name).map_or(Choice::Open, Choice::Fixed));
    let language = list(call, Setting::Language).await?.map(|choice| match choice {
        Choice::Fixed(names) => names.into_iter().next().map_or(Choice::Open, Choice::Fixed),
        Choice::Open => Choice::Open,
    });
    Ok(Overrides {
        strategies,
        default_strategy,
        stride: text(Setting::Stride).and_then(Stride::from_name),
        topics: list(call, Setting::Topics).await?,
        hints: call.flag(Setting::Hints.name()),
        solutions: call.flag(Setting::Solutions.name()),
        steps_left: call.flag(Setting::StepsLeft.name()),
        language,
        private_threads: text(Setting::Threads).map(|threads| threads == "private"),
        enabled: None,
        ta_role: call.id_of(Setting::TaRole.name()),
        staff_channel: call.id_of(Setting::StaffChannel.name()),
        layers: list(call, Setting::Layers).await?.map(|choice| choice.fixed().unwrap_or_default()),
    })
}

/// Reads an option that holds names with commas between. `..name` stands for all up to that one.
async fn list(call: &Call, setting: Setting) -> Outcome<Option<Choice<Vec<String>>>> {
    let Some(text) = call.text(setting.name()) else { return Ok(None) };
    let (open, known) = vocabulary(call, setting.name()).await?;
    if text.trim().eq_ignore_ascii_case(open) {
        return Ok(Some(Choice::Open));
    }
    let unknown = |name: &str| {
        let known = Text::join(known.iter().map(String::as_str).chain([open]).map(Text::code), ", ");
        say!(call.words, "course-unknown-name", option = setting.name(), name = shortened(name, 40), known = known)
    };
    let mut names: Vec<String> = Vec::new();
    for item in items(text) {
        let name = item.trim_start_matches(['.', '…']);
        let last = known.iter().position(|known| known.eq_ignore_ascii_case(name)).ok_or_else(|| unknown(item))?;
        for name in &known[if name == item { last } else { 0 }..=last] {
            if !names.contains(name) {
                names.push(name.clone());
            }
        }
    }
    if names.is_empty() { Err(unknown(text).into()) } else { Ok(Some(Choice::Fixed(names))) }
}

/// The word that leaves an option open, and the names that it takes.
async fn vocabulary(call: &Call, option: &str) -> Outcome<(&'static str, Vec<String>)> {
    let classroom = call.classroom.elsewhere(call.id_of("channel"));
    Ok(match Setting::ALL.into_iter().find(|setting| setting.name() == option) {
        Some(Setting::Strategies) => (ALL, StrategyName::ALL.iter().map(|name| name.name().to_owned()).collect()),
        Some(Setting::Topics) => (ALL, call.compute(move || classroom.materials().topics()).await?),
        Some(Setting::Language) => (AUTOMATIC, classroom.script().languages()),
        _ => (NONE, Layer::NAMES.iter().skip(1).map(|name| (*name).to_owned()).collect()),
    })
}

fn items(text: &str) -> impl Iterator<Item = &str> {
    text.split([',', ' ']).filter(|item| !item.is_empty())
}
