//! What a course does when something happens that no one asked it for.

use jiff::{SignedDuration, Timestamp};

use super::{challenge, help, sheets};
use crate::course::DAYS_KEPT_AFTER_REMOVAL;
use crate::course::ids::{ChannelId, GuildId};
use crate::discord::classroom::cache;
use crate::discord::{App, Button, Fault, Outcome, RestError};
use crate::store::{Outgoing, StoredAttempt};
use crate::tutor::{Reply, Words};

/// Adds to an attempt's closing reply, and gives more buttons for it. The ending is not stored yet, and may never be.
pub async fn on_attempt_end(
    app: &App,
    stored: &StoredAttempt,
    words: &Words,
    reply: &mut Reply,
) -> Outcome<Vec<Button>> {
    let Some(result) = challenge::result_of(app, stored, app.now()).await? else {
        return Ok(sheets::on_attempt_end(app, stored, words, reply).await?.into_iter().collect());
    };
    reply.say(result.text(words));
    Ok(result.share_button(words).into_iter().collect())
}

/// The ending has been stored.
pub async fn after_attempt_end(app: &App, stored: &StoredAttempt) -> Outcome {
    challenge::record_score(app, stored, app.now()).await?;
    help::on_attempt_end(app, stored).await
}

/// A session has begun. Of the servers on its shard, the bot is in `guilds` and in no others.
pub async fn on_guilds_listed(app: &App, is_on_shard: impl Fn(GuildId) -> bool, guilds: &[GuildId]) -> Outcome {
    let known = app.store.present_servers().await?;
    for guild in known.iter().filter(|guild| is_on_shard(**guild) && !guilds.contains(guild)) {
        on_guild_removed(app, *guild).await?;
    }
    for guild in guilds.iter().filter(|guild| !known.contains(guild)) {
        on_guild_present(app, *guild).await?;
    }
    Ok(())
}

pub async fn on_guild_present(app: &App, guild: GuildId) -> Outcome {
    Ok(app.store.mark_server_present(guild).await?)
}

pub async fn on_guild_removed(app: &App, guild: GuildId) -> Outcome {
    cache::forget(guild);
    Ok(app.store.mark_server_removed(guild, app.now()).await?)
}

/// A channel or thread has been deleted, and the attempts in it have been closed.
pub async fn on_channel_deleted(app: &App, guild: GuildId, channel: ChannelId) -> Outcome {
    help::on_channel_deleted(app, guild, channel).await?;
    let loaded = cache::load(app, guild).await?;
    let has_files = loaded.stored.uploads.all().iter().any(|file| file.channel == Some(channel));
    if !has_files && !loaded.stored.course.channels.contains_key(&channel) {
        return Ok(());
    }
    let mut changed = loaded.stored.clone();
    changed.course.channels.remove(&channel);
    changed.uploads.forget_channel(channel);
    // A channel is deleted only once, so its id can stand for this revision.
    if app.store.save_course(guild, &changed, channel.0).await? { Ok(()) } else { Err(Fault::Behind) }
}

/// A message has been dropped from the outbox.
pub async fn on_undeliverable(app: &App, outgoing: &Outgoing, error: &RestError) -> Outcome {
    challenge::on_undeliverable(app, outgoing, error).await?;
    help::on_undeliverable(app, outgoing).await
}

/// Does what is due in this process's servers.
pub async fn tick(app: &App, now: Timestamp) -> Outcome {
    challenge::post_all_due(app, now).await?;
    sheets::announce_opened(app, now).await?;
    help::let_lapse(app, now).await?;
    let kept_since = now - SignedDuration::from_hours(24 * i64::from(DAYS_KEPT_AFTER_REMOVAL));
    for guild in app.store.servers_removed_before(kept_since).await?.into_iter().filter(|guild| app.serves(*guild)) {
        if let Err(fault) = erase_if_still_removed(app, guild, kept_since).await {
            app.report(&fault, "erasing a server that removed the bot");
        }
    }
    Ok(())
}

/// The server may have invited the bot again while no process was listening, so Discord has the last word.
async fn erase_if_still_removed(app: &App, guild: GuildId, kept_since: Timestamp) -> Outcome {
    const UNKNOWN_SERVER: u64 = 10004;
    const MISSING_ACCESS: u64 = 50001;
    match app.rest.guild(guild).await {
        Ok(_) => return on_guild_present(app, guild).await,
        Err(error) if matches!(error.code(), Some(UNKNOWN_SERVER | MISSING_ACCESS)) => {}
        Err(error) => return Err(error.into()),
    }
    if app.store.erase_server_removed_before(guild, kept_since).await? {
        tracing::info!(guild = guild.0, "erased the data of a server that removed the bot");
    }
    Ok(())
}
