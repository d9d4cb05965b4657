//! The course as it stands in a channel: its settings, its files and its words.

pub mod cache;

use std::sync::Arc;

use stepwise_engine::StrategyName;

use self::cache::LoadedCourse;
use super::{App, Outcome};
use crate::course::ids::{ChannelId, GuildId};
use crate::course::{ChannelSettings, Course, Materials, Member, Rank};
use crate::store::{StoreError, StoredAttempt, StoredCourse};
use crate::tutor::{self, Attempt, Layers, Script, Stack, Tutor, Words};

/// The course as it stands in one channel and its threads.
#[derive(Clone)]
pub struct Classroom {
    pub settings: ChannelSettings,
    channel: Option<ChannelId>,
    loaded: Arc<LoadedCourse>,
}

impl Classroom {
    pub async fn load(app: &App, guild: GuildId, channel: ChannelId) -> Outcome<Classroom> {
        Ok(Classroom::new(cache::load(app, guild).await?, Some(channel)))
    }

    /// The course as it stands on the server as a whole.
    pub async fn of_server(app: &App, guild: GuildId) -> Outcome<Classroom> {
        Ok(Classroom::new(cache::load(app, guild).await?, None))
    }

    /// The same course in another channel.
    pub fn elsewhere(&self, channel: Option<ChannelId>) -> Classroom {
        Classroom::new(Arc::clone(&self.loaded), channel)
    }

    pub fn stored(&self) -> &StoredCourse {
        &self.loaded.stored
    }

    pub fn course(&self) -> &Course {
        &self.stored().course
    }

    pub fn materials(&self) -> Materials<'_> {
        self.stored().materials(self.channel)
    }

    pub fn layers(&self) -> Layers {
        self.materials().layers()
    }

    pub fn script(&self) -> &Script {
        self.loaded.script(self.channel)
    }

    pub fn words(&self, locale: &str) -> Words {
        self.script().words(self.settings.language.as_deref().unwrap_or(locale))
    }

    /// An attempt keeps the language that it began in.
    pub fn words_of(&self, attempt: &Attempt) -> Words {
        self.script().words(&attempt.settings.language)
    }

    /// For a message that is to no one in particular.
    pub fn common_words(&self) -> Words {
        self.words(&self.course().locale)
    }

    /// Staff commands are used in staff channels, so a TA of any one channel has the rank everywhere. What they then
    /// get to see is limited by their purview.
    pub fn rank(&self, member: &Member) -> Rank {
        self.course().highest_rank(member)
    }

    /// The strategy of an expression that brings none of its own.
    pub fn usual_strategy(&self) -> StrategyName {
        self.settings.strategy_for(None)
    }

    pub fn attempt_settings(&self, strategy: StrategyName, words: &Words) -> tutor::Settings {
        self.settings.for_attempt(strategy, words.language())
    }

    fn new(loaded: Arc<LoadedCourse>, channel: Option<ChannelId>) -> Classroom {
        Classroom { settings: loaded.stored.course.settings(channel), channel, loaded }
    }
}

/// A tutor with the definitions that an attempt began with.
pub async fn tutor_for(app: &App, stored: &StoredAttempt, words: &Words) -> Outcome<Tutor> {
    if let Some(stack) = Stack::cached(&stored.attempt.layers) {
        return Ok(Tutor::new(stack, words.clone()));
    }
    let layers = app.store.layers(&stored.attempt.layers).await?;
    let layers = layers.ok_or_else(|| StoreError::Corrupt("an attempt's layers are missing".to_owned()))?;
    let compiled = app.compute(stored.user_id, move || layers.compile()).await?;
    Ok(Tutor::new(compiled.map_err(|error| error.rejection(words))?, words.clone()))
}
