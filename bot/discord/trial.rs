//! Tries on a real server what an exercise asks of Discord: a thread, its name, a button, a reply, a file and an edit.

use serde_json::json;
use serenity::all::ChannelType;

use super::attempts::thread_name;
use super::config::Config;
use super::doctor::Health;
use super::metrics::Metrics;
use super::rest::{Channel, Rest};
use super::run::discord_problem;
use super::said::Said;
use super::{Button, Post, RestError};
use crate::course::ids::{ChannelId, MessageId};
use crate::tutor::{Text, Words, say};

/// It has each character that Discord is reported to drop from a name, and is longer than a name may be.
const EXPRESSION: &str =
    r"map (\x -> x / 2) (1 : [2, 3]) ++ map (\𝑦 -> 𝑦 / 2) (4 : [5, 6]) ++ map (\z -> z / 2) (7 : [8, 9])";
const FILE: (&str, &str) = ("lines.txt", "  (λx → x) 1\n= 1\n");

struct TrialExercise<'a> {
    rest: Rest,
    words: &'a Words,
    findings: Vec<(Health, Text)>,
}

/// One finding for each part that could be tried. `channel` is an id, a link, a mention or a name.
pub async fn try_exercise(channel: &str, words: &Words) -> Vec<(Health, Text)> {
    let connect = |config| Rest::new(&config, Metrics::new().requests).map_err(|error| discord_problem(&error, words));
    let mut trial = match Config::from_environment(words).and_then(connect) {
        Ok(rest) => TrialExercise { rest, words, findings: Vec::new() },
        Err(problem) => return vec![(Health::Broken, problem)],
    };
    match trial.find(channel.trim()).await {
        Ok(channel) => drop(trial.run(&channel).await),
        Err(problem) => trial.findings.push((Health::Broken, problem)),
    }
    trial.findings
}

impl TrialExercise<'_> {
    async fn find(&self, given: &str) -> Result<Channel, Text> {
        let problem = |error: RestError| discord_problem(&error, self.words);
        let mut found = Vec::new();
        if let Ok(id) = given.rsplit('/').next().unwrap_or(given).trim_matches(['<', '#', '>']).parse() {
            match self.rest.channel(id).await {
                Err(error) if !error.is_passing() => {}
                channel => found.push(channel.map_err(problem)?),
            }
        }
        if found.is_empty() {
            for guild in self.rest.joined_guilds().await.map_err(problem)? {
                let channels = self.rest.channels(guild.id).await.map_err(problem)?;
                found.extend(channels.into_iter().filter(|channel| channel.name == given.trim_start_matches('#')));
            }
        }
        let count = found.len();
        found.retain(|channel| matches!(channel.kind, ChannelType::Text | ChannelType::News | ChannelType::Forum));
        match found.pop() {
            Some(channel) if found.is_empty() => Ok(channel),
            Some(_) => Err(say!(self.words, "trial-several-channels", channel = given)),
            None if count > 0 => Err(say!(self.words, "trial-no-threads", channel = given)),
            None => Err(say!(self.words, "trial-no-channel", channel = given)),
        }
    }

    /// `None` if a part fails that the rest needs.
    async fn run(&mut self, parent: &Channel) -> Option<()> {
        let (words, name) = (self.words, thread_name("Stepwise", EXPRESSION));
        let mut body = json!({"name": name, "auto_archive_duration": 60});
        match parent.kind {
            ChannelType::Text => body["type"] = json!(ChannelType::PublicThread),
            ChannelType::News => body["type"] = json!(ChannelType::NewsThread),
            _ => body["message"] = Post::from(say!(words, "trial-post", part = "thread")).json(),
        }
        let created = self.rest.create_thread(parent.id, body).await;
        let thread = self.note("thread", created.map(Some))?;
        let kept = self.rest.channel(thread).await.map(|thread| thread.name);
        match kept {
            Ok(kept) if kept != name => {
                self.findings.push((Health::Impaired, say!(words, "trial-name-changed", sent = name, kept = kept)));
            }
            kept => drop(self.note("name", kept.map(Some))),
        }

        let post = |part: &str| Post::from(say!(words, "trial-post", part = part));
        let button = Button::new("doctor", say!(words, "trial-button").plain()).primary();
        let first = self.post(thread, &post("button").button(button), None).await;
        let first = self.note("button", first.map(|said| said.filter(|said| said.has_buttons)))?.id;
        let reply = self.post(thread, &post("reply"), Some(first)).await;
        let last = reply.as_ref().ok().and_then(Option::as_ref).map_or(first, |said| said.id);
        self.note("reply", reply.map(|said| said.filter(|said| said.reply_to == Some(first))));
        let file = self.send_file(thread, post("file")).await;
        self.note("file", file.map(|bytes| bytes.filter(|bytes| bytes == FILE.1.as_bytes())));
        let edit = post("edit");
        let edited = async { self.read(thread, self.rest.edit_message(thread, last, &edit).await?).await }.await;
        self.note("edit", edited.map(|said| said.filter(|said| said.content == edit.content)));

        let link = format!("https://discord.com/channels/{}/{thread}", parent.guild_id?);
        self.findings.push((Health::Good, say!(words, "trial-done", link = link)));
        Some(())
    }

    /// The message as Discord then has it.
    async fn post(
        &self,
        thread: ChannelId,
        post: &Post,
        reply_to: Option<MessageId>,
    ) -> Result<Option<Said>, RestError> {
        self.read(thread, self.rest.post(thread, post, &rand::random::<u64>().to_string(), reply_to).await?).await
    }

    async fn read(&self, thread: ChannelId, message: MessageId) -> Result<Option<Said>, RestError> {
        Ok(self.rest.messages(thread, None).await?.into_iter().find(|said| said.id == message))
    }

    /// The file as Discord gives it back.
    async fn send_file(&self, thread: ChannelId, post: Post) -> Result<Option<Vec<u8>>, RestError> {
        let said = self.post(thread, &post.file(FILE.0, FILE.1), None).await?;
        let Some(attachment) = said.and_then(|mut said| said.attachments.pop()) else { return Ok(None) };
        self.rest.download(&attachment.url, FILE.1.len()).await
    }

    /// Reports a part. `Ok(None)` is one that Discord took, but did not give back as it was sent.
    fn note<T>(&mut self, part: &str, outcome: Result<Option<T>, RestError>) -> Option<T> {
        let (words, part) = (self.words, say!(self.words, "trial-part", part = part));
        self.findings.push(match &outcome {
            Ok(Some(_)) => (Health::Good, say!(words, "trial-works", part = part)),
            Ok(None) => (Health::Broken, say!(words, "trial-differs", part = part)),
            Err(error) => {
                let (cause, forbidden) = (error.to_string(), error.is_forbidden());
                (Health::Broken, say!(words, "trial-fails", part = part, cause = cause, forbidden = forbidden))
            }
        });
        outcome.ok().flatten()
    }
}
