//! Sorts the gateway's events. Nothing here waits, so their order is kept and none holds up another.

use serde_json::Value;
use serenity::all::{Event, Ready};
use tokio::task::JoinHandle;
use tracing::{error, info};

use super::coursework;
use super::said::Said;
use super::{App, attempts, commands, permissions, salvage, timekeeper};
use crate::course::ids::{ApplicationId, ChannelId, GuildId, UserId};

/// serenity gives an event that it cannot read as an unknown one. Losing one of these loses a user's work.
const NEEDED: &[&str] = &["READY", "MESSAGE_CREATE", "MESSAGE_UPDATE", "INTERACTION_CREATE"];

pub struct Events {
    app: App,
    timekeeper: Option<JoinHandle<()>>,
}

impl Events {
    pub fn new(app: App) -> Events {
        Events { app, timekeeper: None }
    }

    pub fn take(&mut self, shard: u32, event: Event) {
        let app = &self.app;
        match event {
            Event::Ready(event) => self.ready(shard, &event.ready),
            Event::InteractionCreate(event) => commands::dispatch(app, event.interaction),
            Event::MessageCreate(event) => {
                attempts::hear(app, ChannelId(event.message.channel_id.get()), Said::from_message(&event.message))
            }
            Event::MessageUpdate(update) => {
                let channel = ChannelId(update.channel_id.get());
                Said::from_edit(update).into_iter().for_each(|said| attempts::hear(app, channel, said));
            }
            Event::ThreadDelete(event) => {
                self.deleted(GuildId(event.thread.guild_id.get()), ChannelId(event.thread.id.get()))
            }
            Event::ChannelDelete(event) => {
                self.deleted(GuildId(event.channel.guild_id.get()), ChannelId(event.channel.id.get()))
            }
            Event::GuildCreate(event) => self.present(GuildId(event.guild.id.get())),
            // An unavailable server has an outage, and has not removed the bot.
            Event::GuildDelete(event) if !event.guild.unavailable => {
                let guild = GuildId(event.guild.id.get());
                app.persist("a removal", move |app| async move { coursework::on_guild_removed(&app, guild).await });
            }
            Event::Unknown(event) => self.unknown(&event.kind, event.value),
            _ => {}
        }
    }

    pub fn stop_keeping_time(&mut self) {
        self.timekeeper.iter().for_each(JoinHandle::abort);
    }

    fn unknown(&self, kind: &str, payload: Value) {
        let (app, id) = (&self.app, salvage::id::<u64>(&payload["id"]));
        let is_read = match (kind, id, salvage::id(&payload["guild_id"])) {
            ("MESSAGE_CREATE", ..) => salvage::message(app, &payload, false),
            ("MESSAGE_UPDATE", ..) => salvage::message(app, &payload, true),
            ("INTERACTION_CREATE", ..) => salvage::interaction(app, payload),
            // A server has many parts that serenity may fail to read, and only its id is needed.
            ("GUILD_CREATE", Some(guild), _) => {
                self.present(GuildId(guild));
                true
            }
            ("THREAD_DELETE" | "CHANNEL_DELETE", Some(channel), Some(guild)) => {
                self.deleted(guild, ChannelId(channel));
                true
            }
            _ => false,
        };
        if !is_read {
            if NEEDED.contains(&kind) {
                error!(kind, id, "an event cannot be read");
            }
            app.metrics.unknown_events.inc();
        }
    }

    /// A new session has begun. What happened since the last one is not replayed.
    fn ready(&mut self, shard: u32, ready: &Ready) {
        let (app, application) = (&self.app, ApplicationId(ready.application.id.get()));
        let guilds: Vec<GuildId> = ready.guilds.iter().map(|guild| GuildId(guild.id.get())).collect();
        info!(shard, servers = guilds.len(), invite = permissions::invite_link(application), "connected");
        if app.note_own_id(UserId(ready.user.id.get())) {
            self.timekeeper = Some(tokio::spawn(timekeeper::keep_time(app.clone())));
            app.persist("a look at the outbox", |app| async move { app.flush_all().await });
            if app.shards.first == 0 {
                app.persist("registering the commands", move |app| async move {
                    Ok(app.rest.register_commands(application, commands::definitions()).await?)
                });
            }
        }
        attempts::catch_up_on_shard(app, shard);
        app.persist("the list of servers", move |app| {
            let guilds = guilds.clone();
            async move { coursework::on_guilds_listed(&app, |guild| app.shards.shard_of(guild) == shard, &guilds).await }
        });
    }

    fn present(&self, guild: GuildId) {
        self.app
            .persist("a server's arrival", move |app| async move { coursework::on_guild_present(&app, guild).await });
    }

    fn deleted(&self, guild: GuildId, channel: ChannelId) {
        self.app.persist("a channel's deletion", move |app| async move {
            app.store.close_attempts_in(channel, app.now()).await?;
            coursework::on_channel_deleted(&app, guild, channel).await
        });
    }
}
