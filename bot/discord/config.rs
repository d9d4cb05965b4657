//! The bot's settings, from the environment.

use std::net::SocketAddr;
use std::num::NonZeroU32;
use std::path::PathBuf;

use reqwest::Url;

use crate::course::ids::GuildId;
use crate::store::{Store, StoreError};
use crate::tutor::{Text, Words, say};

/// It has no `Debug`, so that the token cannot reach a log.
pub struct Config {
    pub token: String,
    /// A proxy or the stand-in, which then takes the place of Discord for everything.
    pub api_url: Option<String>,
    pub public_url: Option<String>,
    /// `None` takes all the shards, as many as Discord advises.
    pub shards: Option<Shards>,
    pub metrics_address: Option<SocketAddr>,
    /// Requests a second, of all processes together.
    pub request_rate: Option<NonZeroU32>,
    /// A file through which a test sets the time.
    pub test_clock: Option<PathBuf>,
}

/// The shards from `first` to `last`, of `total`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shards {
    pub first: u32,
    pub last: u32,
    pub total: u32,
}

impl Config {
    pub fn from_environment(words: &Words) -> Result<Config, Text> {
        let token = variable("DISCORD_TOKEN").ok_or_else(|| say!(words, "host-token-missing"))?;
        let token = token.strip_prefix("Bot ").unwrap_or(&token).to_owned();
        if !token.bytes().all(|byte| byte.is_ascii_graphic()) {
            return Err(say!(words, "host-token-wrong"));
        }
        let api_url = parsed(words, "DISCORD_API_URL", "http://127.0.0.1:3000", web_address)?;
        Ok(Config {
            token,
            public_url: parsed(words, "STEPWISE_PUBLIC_URL", "https://stepwise.example.edu", web_address)?,
            shards: parsed(words, "STEPWISE_SHARDS", "0-3/8", Shards::parse)?,
            metrics_address: parsed(words, "STEPWISE_METRICS", "127.0.0.1:9090", |text| text.parse().ok())?,
            request_rate: parsed(words, "STEPWISE_REQUEST_RATE", "45", |text| text.parse().ok())?,
            test_clock: api_url.as_ref().and(variable("STEPWISE_TEST_CLOCK")).map(PathBuf::from),
            api_url,
        })
    }
}

impl Shards {
    pub fn all(total: u32) -> Shards {
        Shards { first: 0, last: total.max(1) - 1, total: total.max(1) }
    }

    pub fn count(self) -> u32 {
        self.last - self.first + 1
    }

    pub fn shard_of(self, guild: GuildId) -> u32 {
        ((guild.0 >> 22) % u64::from(self.total)) as u32
    }

    pub fn serve(self, guild: GuildId) -> bool {
        (self.first..=self.last).contains(&self.shard_of(guild))
    }

    /// Reads `2/8` or `0-3/8`.
    fn parse(text: &str) -> Option<Shards> {
        let (range, total) = text.split_once('/')?;
        let (first, last) = range.split_once('-').unwrap_or((range, range));
        let shards = Shards { first: first.parse().ok()?, last: last.parse().ok()?, total: total.parse().ok()? };
        (shards.first <= shards.last && shards.last < shards.total).then_some(shards)
    }
}

impl std::fmt::Display for Shards {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "{}-{}/{}", self.first, self.last, self.total)
    }
}

/// `DATABASE_URL`, or else the default.
pub fn database_url() -> String {
    variable("DATABASE_URL").unwrap_or_else(Store::default_url)
}

/// Says why a database cannot be used, and what to do.
pub fn database_problem(error: &StoreError, url: &str, words: &Words) -> Text {
    let database = Store::describe(url);
    match error {
        StoreError::UnknownUrl => say!(words, "host-database-url"),
        StoreError::Newer { .. } => say!(words, "host-database-newer", database = database),
        _ => say!(words, "host-database-failed", database = database, cause = error.to_string()),
    }
}

fn variable(name: &str) -> Option<String> {
    let value = std::env::var_os(name)?;
    Some(value.to_string_lossy().trim().to_owned()).filter(|value| !value.is_empty())
}

fn parsed<T>(words: &Words, name: &str, example: &str, parse: fn(&str) -> Option<T>) -> Result<Option<T>, Text> {
    let unreadable = || say!(words, "host-variable", name = name, example = example);
    variable(name).map(|text| parse(&text).ok_or_else(unreadable)).transpose()
}

fn web_address(text: &str) -> Option<String> {
    let url = Url::parse(text).ok().filter(|url| matches!(url.scheme(), "http" | "https"))?;
    Some(url.as_str().trim_end_matches('/').to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shards_are_a_range_within_the_total() {
        assert_eq!(Shards::parse("0-3/8"), Some(Shards { first: 0, last: 3, total: 8 }));
        assert_eq!(Shards::parse("1/2"), Some(Shards { first: 1, last: 1, total: 2 }));
        for text in ["2", "2/2", "3-1/8", "0/0", "-1/2", "a/b"] {
            assert_eq!(Shards::parse(text), None, "{text}");
        }
    }
}
