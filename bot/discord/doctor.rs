//! Checks what the bot needs, without connecting to the gateway or posting anything.

use std::collections::BTreeMap;

use serenity::all::{ApplicationFlags, ChannelType, Permissions};

use super::config::Config;
use super::metrics::Metrics;
use super::permissions::{self, Rights};
use super::rest::{Channel, JoinedGuild, Rest};
use super::run::{discord_problem, other_application};
use super::{RestError, database_problem, database_url};
use crate::course::Course;
use crate::course::ids::ChannelId;
use crate::store::{Store, StoreError};
use crate::tutor::{Text, Words, say};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Health {
    Good,
    /// The bot works, with less.
    Impaired,
    Broken,
}

/// What was found about the database, the token, the intent and each server's channels, with how to mend what is wrong.
pub async fn examine(words: &Words) -> Vec<(Health, Text)> {
    let url = database_url();
    let store = open_store(&url).await;
    let mut findings = vec![match &store {
        Ok(_) => (Health::Good, say!(words, "doctor-database", database = Store::describe(&url))),
        Err(error) => (Health::Broken, database_problem(error, &url, words)),
    }];
    let examined = match Config::from_environment(words) {
        Ok(config) => {
            let examining = examine_discord(&config, store.as_ref().ok(), words, &mut findings);
            examining.await.map_err(|error| discord_problem(&error, words))
        }
        Err(problem) => Err(problem),
    };
    findings.extend(examined.err().map(|problem| (Health::Broken, problem)));
    if let Ok(store) = store {
        store.close().await;
    }
    findings
}

async fn open_store(url: &str) -> Result<Store, StoreError> {
    let store = Store::open(url).await?;
    store.check().await.map(|()| store)
}

async fn examine_discord(
    config: &Config,
    store: Option<&Store>,
    words: &Words,
    findings: &mut Vec<(Health, Text)>,
) -> Result<(), RestError> {
    let rest = Rest::new(config, Metrics::new().requests)?;
    let application = rest.application().await?;
    findings.push((Health::Good, say!(words, "doctor-token", name = &application.name)));
    if let Some(store) = store
        && let Ok(Some(owner)) = store.application().await
        && owner != application.id
    {
        findings.push((Health::Broken, other_application(owner, words)));
    }

    let intent = ApplicationFlags::GATEWAY_MESSAGE_CONTENT | ApplicationFlags::GATEWAY_MESSAGE_CONTENT_LIMITED;
    findings.push(if application.flags.intersects(intent) {
        (Health::Good, say!(words, "doctor-intent"))
    } else {
        (Health::Impaired, say!(words, "host-intent-missing"))
    });

    let link = permissions::invite_link(application.id);
    let guilds = rest.joined_guilds().await?;
    if guilds.is_empty() {
        findings.push((Health::Impaired, say!(words, "doctor-no-server", link = &link)));
    }
    let bot = rest.own_id().await?;
    for guild in guilds {
        if let Some(missing) = permissions::missing(guild.permissions, permissions::needed(), words) {
            let advice =
                say!(words, "doctor-permissions-missing", server = guild.name, missing = missing, link = &link);
            findings.push((Health::Broken, advice));
            continue;
        }
        findings.push((Health::Good, say!(words, "doctor-permissions", server = &guild.name)));
        let course = match store {
            Some(store) => store.course(guild.id).await.unwrap_or_default().course,
            None => Course::default(),
        };
        findings.extend(examine_channels(&guild, &Rights::fetch(&rest, guild.id, bot).await?, &course, words));
    }
    Ok(())
}

/// The channels that the course names must work. Any other that the bot can see may have been closed to it on purpose.
fn examine_channels(guild: &JoinedGuild, rights: &Rights, course: &Course, words: &Words) -> Vec<(Health, Text)> {
    let for_practice = |channel: &Channel| {
        let is_private = course.settings(Some(channel.id)).private_threads;
        permissions::for_threads(channel.kind, is_private)
            | Permissions::ATTACH_FILES
            | Permissions::READ_MESSAGE_HISTORY
    };
    let find = |id: ChannelId| rights.channels.iter().find(|channel| channel.id == id);
    let mut named = BTreeMap::<ChannelId, Permissions>::new();
    let staff = course.staff_channels().map(|id| (id, permissions::FOR_POSTS));
    let daily = course.schedule.iter().map(|schedule| (schedule.channel, permissions::for_challenges()));
    let classes = course
        .channels_switched(true)
        .into_iter()
        .map(|id| (id, find(id).map_or(Permissions::VIEW_CHANNEL, for_practice)));
    staff.chain(daily).chain(classes).for_each(|(id, wanted)| *named.entry(id).or_default() |= wanted);

    let missing = |id, wanted| permissions::missing(rights.in_channel(id), wanted, words);
    let mut findings = Vec::new();
    for (&id, &wanted) in &named {
        let finding = match find(id) {
            Some(channel) => missing(id, wanted).map(|missing| {
                say!(words, "doctor-channel", server = &guild.name, channel = &channel.name, missing = missing)
            }),
            None => Some(say!(words, "doctor-channel-gone", server = &guild.name, channel = id.to_string())),
        };
        findings.extend(finding.map(|text| (Health::Broken, text)));
    }
    for channel in &rights.channels {
        let id = channel.id;
        let is_offered = matches!(channel.kind, ChannelType::Text | ChannelType::News | ChannelType::Forum)
            && !named.contains_key(&id)
            && course.settings(Some(id)).enabled
            && rights.in_channel(id).view_channel();
        if let Some(missing) = missing(id, for_practice(channel)).filter(|_| is_offered) {
            let text =
                say!(words, "doctor-other-channel", server = &guild.name, channel = &channel.name, missing = missing);
            findings.push((Health::Impaired, text));
        }
        let is_daily = course.schedule.as_ref().is_some_and(|schedule| schedule.channel == id);
        if (is_daily || course.channels_switched(true).contains(&id)) && rights.keeps_everyone_out_of_threads(id) {
            findings.push((
                Health::Impaired,
                say!(words, "doctor-no-writing", server = &guild.name, channel = &channel.name),
            ));
        }
    }
    if course.schedule.as_ref().is_some_and(|schedule| schedule.unconfirmed_role().is_some()) {
        findings.push((Health::Impaired, say!(words, "doctor-role-unconfirmed", server = &guild.name)));
    }
    findings
}
