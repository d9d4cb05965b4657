//! What an instructor chooses, and how a channel's choices lie over the server's.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use stepwise_engine::{StrategyName, Stride};

use crate::course::ids::{ChannelId, RoleId, SheetId, UserId};
use crate::tutor;
use crate::tutor::exercises::Allowed;

/// The settings in force in one channel. The default is a server with no set-up at all.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ChannelSettings {
    /// The strategies that students may practise. Never empty.
    pub strategies: Vec<StrategyName>,
    /// One of `strategies`. Without it, each exercise brings its own.
    pub default_strategy: Option<StrategyName>,
    pub stride: Stride,
    /// The topics released so far. `None` is all of them.
    pub topics: Option<Vec<String>>,
    pub hints: bool,
    pub solutions: bool,
    pub steps_left: bool,
    /// `None` follows each student's own locale.
    pub language: Option<String>,
    pub private_threads: bool,
    /// Whether students can use the bot here.
    pub enabled: bool,
    pub ta_role: Option<RoleId>,
    pub staff_channel: Option<ChannelId>,
    /// Built-in layers on top of `standard`.
    pub layers: Vec<String>,
}

/// A value that an instructor may also leave open on purpose, such as "any language". A channel that says `Open`
/// overrides the server, which a channel that says nothing does not.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Choice<T> {
    Open,
    Fixed(T),
}

/// What was chosen for a server or for one channel. This is stored, so fields are only ever added.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Overrides {
    pub strategies: Option<Vec<StrategyName>>,
    pub default_strategy: Option<Choice<StrategyName>>,
    pub stride: Option<Stride>,
    pub topics: Option<Choice<Vec<String>>>,
    pub hints: Option<bool>,
    pub solutions: Option<bool>,
    pub steps_left: Option<bool>,
    pub language: Option<Choice<String>>,
    pub private_threads: Option<bool>,
    pub enabled: Option<bool>,
    pub ta_role: Option<RoleId>,
    pub staff_channel: Option<ChannelId>,
    pub layers: Option<Vec<String>>,
}

/// Everything that was chosen on one server.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Course {
    pub server: Overrides,
    pub channels: BTreeMap<ChannelId, Overrides>,
    pub schedule: Option<super::schedule::Schedule>,
    /// The manager who made the last change. They hear of trouble when no staff channel can be told.
    pub manager: Option<UserId>,
    /// That manager's locale, for posts to everyone where no language is set.
    pub locale: String,
    /// By sheet, the name of the pack that is kept out of practice until that sheet closes.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub reserved_packs: BTreeMap<SheetId, String>,
}

/// Lists the settings once, each with the name of its option and the field that holds it.
macro_rules! settings {
    ($($variant:ident $name:literal $field:ident,)*) => {
        /// One of the things that an instructor chooses.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Setting {
            $($variant,)*
        }

        impl Setting {
            pub const ALL: [Setting; [$($name),*].len()] = [$(Setting::$variant),*];

            pub fn name(self) -> &'static str {
                match self {
                    $(Setting::$variant => $name,)*
                }
            }
        }

        impl Overrides {
            pub fn has(&self, setting: Setting) -> bool {
                match setting {
                    $(Setting::$variant => self.$field.is_some(),)*
                }
            }

            fn take(&mut self, setting: Setting, from: Overrides) {
                match setting {
                    $(Setting::$variant => self.$field = from.$field,)*
                }
            }
        }
    };
}

settings! {
    TaRole "ta-role" ta_role,
    StaffChannel "staff-channel" staff_channel,
    Topics "topics" topics,
    Strategies "strategies" strategies,
    DefaultStrategy "default-strategy" default_strategy,
    Stride "stride" stride,
    Hints "hints" hints,
    Solutions "solutions" solutions,
    StepsLeft "steps-left" steps_left,
    Language "language" language,
    Threads "threads" private_threads,
    Layers "layers" layers,
}

/// A change to the channels where the bot works.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ChannelChange {
    Everywhere,
    OnlyIn(ChannelId),
    AlsoIn(ChannelId),
    NotIn(ChannelId),
}

impl Course {
    /// The settings in force in a channel, or on the server as a whole.
    pub fn settings(&self, channel: Option<ChannelId>) -> ChannelSettings {
        let mut settings = ChannelSettings::default();
        self.server.apply(&mut settings);
        if let Some(overrides) = channel.and_then(|channel| self.channels.get(&channel)) {
            overrides.apply(&mut settings);
        }
        // A channel may forbid the server's default.
        settings.default_strategy = settings.default_strategy.filter(|default| settings.strategies.contains(default));
        settings
    }

    /// Takes these settings from `chosen`, for a channel or the server. One that `chosen` lacks is forgotten.
    pub fn choose(&mut self, channel: Option<ChannelId>, chosen: &Overrides, settings: &[Setting]) {
        settings.iter().for_each(|setting| self.overrides_mut(channel).take(*setting, chosen.clone()));
        self.drop_empty_channels();
    }

    pub fn set_reach(&mut self, reach: ChannelChange) {
        if let ChannelChange::Everywhere | ChannelChange::OnlyIn(_) = reach {
            self.server.enabled = Some(reach == ChannelChange::Everywhere);
            self.channels.values_mut().for_each(|overrides| overrides.enabled = None);
        }
        match reach {
            ChannelChange::Everywhere => {}
            ChannelChange::OnlyIn(channel) | ChannelChange::AlsoIn(channel) => {
                self.overrides_mut(Some(channel)).enabled = Some(true)
            }
            ChannelChange::NotIn(channel) => self.overrides_mut(Some(channel)).enabled = Some(false),
        }
        self.drop_empty_channels();
    }

    /// The channels where the bot was switched on, or off, by name.
    pub fn channels_switched(&self, on: bool) -> Vec<ChannelId> {
        self.channels.iter().filter(|(_, overrides)| overrides.enabled == Some(on)).map(|(id, _)| *id).collect()
    }

    pub fn staff_channels(&self) -> impl Iterator<Item = ChannelId> {
        self.all_overrides().filter_map(|overrides| overrides.staff_channel)
    }

    /// The role that the daily challenge pings, if students can take it with a button. A TA role never is.
    pub fn reminder_role(&self) -> Option<RoleId> {
        let role =
            self.schedule.as_ref().filter(|schedule| schedule.offers_role && schedule.is_role_confirmed)?.ping_role;
        role.filter(|role| !self.is_ta_role(*role))
    }

    pub fn is_ta_role(&self, role: RoleId) -> bool {
        self.all_overrides().any(|overrides| overrides.ta_role == Some(role))
    }

    fn all_overrides(&self) -> impl Iterator<Item = &Overrides> {
        [&self.server].into_iter().chain(self.channels.values())
    }

    pub(super) fn overrides_mut(&mut self, channel: Option<ChannelId>) -> &mut Overrides {
        match channel {
            Some(channel) => self.channels.entry(channel).or_default(),
            None => &mut self.server,
        }
    }

    fn drop_empty_channels(&mut self) {
        self.channels.retain(|_, overrides| *overrides != Overrides::default());
    }
}

impl ChannelSettings {
    /// The strategy for an attempt whose student named none: the course's default, else the exercise's own if that
    /// is allowed, else the first that is.
    pub fn strategy_for(&self, own: Option<StrategyName>) -> StrategyName {
        self.default_strategy
            .or(own.filter(|own| self.strategies.contains(own)))
            .or(self.strategies.first().copied())
            .unwrap_or(StrategyName::Outermost)
    }

    /// The strategy for an expression that a student or a TA has typed, with none named.
    pub fn strategy_to_practise(&self, tutor: &tutor::Tutor, expression: &str) -> StrategyName {
        self.default_strategy
            .unwrap_or_else(|| tutor.strategy_to_practise(expression, self.strategy_for(None), &self.allowed()))
    }

    /// What an attempt begins with, and then keeps.
    pub fn for_attempt(&self, strategy: StrategyName, language: &str) -> tutor::Settings {
        let ChannelSettings { stride, hints, solutions, steps_left, .. } = *self;
        tutor::Settings { strategy, stride, hints, solutions, steps_left, language: language.to_owned() }
    }

    pub fn allowed(&self) -> Allowed {
        Allowed { topics: self.topics.clone(), strategies: Some(self.strategies.clone()), stride: self.stride }
    }

    pub fn is_released(&self, topic: &str) -> bool {
        self.topics.as_ref().is_none_or(|topics| topics.iter().any(|released| released == topic))
    }
}

impl Default for ChannelSettings {
    fn default() -> ChannelSettings {
        ChannelSettings {
            strategies: StrategyName::ALL.to_vec(),
            default_strategy: None,
            stride: tutor::Settings::DEFAULT_STRIDE,
            topics: None,
            hints: true,
            solutions: true,
            steps_left: true,
            language: None,
            private_threads: false,
            enabled: true,
            ta_role: None,
            staff_channel: None,
            layers: Vec::new(),
        }
    }
}

impl Overrides {
    fn apply(&self, settings: &mut ChannelSettings) {
        fn lay<T>(target: &mut T, value: Option<T>) {
            if let Some(value) = value {
                *target = value;
            }
        }
        let chosen = self.clone();
        lay(&mut settings.strategies, chosen.strategies.filter(|strategies| !strategies.is_empty()));
        lay(&mut settings.default_strategy, chosen.default_strategy.map(Choice::fixed));
        lay(&mut settings.stride, chosen.stride);
        lay(&mut settings.topics, chosen.topics.map(Choice::fixed));
        lay(&mut settings.hints, chosen.hints);
        lay(&mut settings.solutions, chosen.solutions);
        lay(&mut settings.steps_left, chosen.steps_left);
        lay(&mut settings.language, chosen.language.map(Choice::fixed));
        lay(&mut settings.private_threads, chosen.private_threads);
        lay(&mut settings.enabled, chosen.enabled);
        lay(&mut settings.ta_role, chosen.ta_role.map(Some));
        lay(&mut settings.staff_channel, chosen.staff_channel.map(Some));
        lay(&mut settings.layers, chosen.layers);
    }
}

impl<T> Choice<T> {
    pub fn fixed(self) -> Option<T> {
        match self {
            Choice::Open => None,
            Choice::Fixed(value) => Some(value),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_channel_overrides_only_what_it_names() {
        let mut course = Course::default();
        course.server.hints = Some(false);
        course.server.stride = Some(Stride::One);
        course.overrides_mut(Some(ChannelId(7))).hints = Some(true);
        let (own, other) = (course.settings(Some(ChannelId(7))), course.settings(Some(ChannelId(8))));
        assert!(own.hints && !other.hints);
        assert_eq!((own.stride, other.stride), (Stride::One, Stride::One));
        course.choose(Some(ChannelId(7)), &Overrides::default(), &[Setting::Hints]);
        assert!(course.channels.is_empty());
        assert_eq!(course.settings(Some(ChannelId(7))), other);
    }

    #[test]
    fn a_channel_can_reopen_what_the_server_fixed_even_after_storing() {
        let mut course = Course::default();
        course.server.language = Some(Choice::Fixed("nl".into()));
        course.overrides_mut(Some(ChannelId(7))).language = Some(Choice::Open);
        let course: Course = serde_json::from_str(&serde_json::to_string(&course).unwrap()).unwrap();
        assert_eq!(course.settings(Some(ChannelId(7))).language, None);
        assert_eq!(course.settings(Some(ChannelId(8))).language.as_deref(), Some("nl"));
    }

    #[test]
    fn the_strategy_is_always_an_allowed_one() {
        let mut course = Course::default();
        course.server.default_strategy = Some(Choice::Fixed(StrategyName::Lazy));
        course.overrides_mut(Some(ChannelId(7))).strategies = Some(vec![StrategyName::Innermost, StrategyName::Free]);
        assert_eq!(course.settings(None).strategy_for(Some(StrategyName::Free)), StrategyName::Lazy);
        assert_eq!(course.settings(Some(ChannelId(7))).strategy_for(Some(StrategyName::Free)), StrategyName::Free);
        assert_eq!(course.settings(Some(ChannelId(7))).strategy_for(Some(StrategyName::Lazy)), StrategyName::Innermost);
    }

    #[test]
    fn the_bot_works_where_it_was_told_to() {
        let mut course = Course::default();
        let mut after = |reach| {
            course.set_reach(reach);
            [1, 2, 3].map(ChannelId).map(|channel| course.settings(Some(channel)).enabled)
        };
        assert_eq!(after(ChannelChange::NotIn(ChannelId(2))), [true, false, true]);
        assert_eq!(after(ChannelChange::AlsoIn(ChannelId(2))), [true, true, true]);
        assert_eq!(after(ChannelChange::OnlyIn(ChannelId(1))), [true, false, false]);
        assert_eq!(after(ChannelChange::AlsoIn(ChannelId(3))), [true, false, true]);
        assert_eq!(after(ChannelChange::Everywhere), [true, true, true]);
    }
}
