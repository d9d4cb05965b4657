//! The daily challenge on Discord: which one is live, how it is posted, and what an attempt at it earns.

mod posting;
mod results;
mod spoilers;

use jiff::Timestamp;
use jiff::civil::Date;

pub use self::posting::{on_undeliverable, post_all_due, post_if_due};
pub use self::results::{record_score, result_of, settle, share_button, streak};
pub use self::spoilers::{given_away_by, may_try, may_try_from};
use super::sheets::sheet_given_away_by;
use crate::course::ids::{ChannelId, GuildId};
use crate::course::{Assignment, Challenge, schedule};
use crate::discord::classroom::Classroom;
use crate::discord::{App, Button, Call, Fault, Outcome};
use crate::tutor::{Reply, Words, say};

impl Classroom {
    /// One challenge serves the whole server, under the settings of the channel that it is posted in.
    pub fn of_challenge(&self) -> Classroom {
        self.elsewhere(self.course().schedule.as_ref().map(|schedule| schedule.channel))
    }

    pub fn today(&self, now: Timestamp) -> Date {
        schedule::today(self.course().schedule.as_ref(), now)
    }
}

pub async fn live(call: &Call) -> Outcome<Option<Challenge>> {
    let is_live = |date| schedule::is_live(date, call.classroom.course().schedule.as_ref(), call.app.now());
    match call.app.store.newest_challenge_day(call.guild).await? {
        Some(date) if is_live(date) => Ok(call.app.store.challenge(call.guild, date).await?),
        _ => Ok(None),
    }
}

/// Whether the caller's first attempt at a challenge is over, even if they have deleted it since.
pub async fn has_played(call: &Call, date: Date) -> Outcome<bool> {
    let (store, user) = (&call.app.store, call.member.id);
    let entry = store.entry_of_day(call.guild, date, user).await?;
    Ok(entry.is_some_and(|entry| entry.score.is_some()) || store.is_entry_used(call.guild, date, user).await?)
}

/// The thread in which the caller is playing the live challenge for points.
pub async fn thread_of_entry(call: &Call) -> Outcome<Option<ChannelId>> {
    let Some(live) = live(call).await? else { return Ok(None) };
    Ok(call.app.store.thread_of_open_entry(call.guild, live.date, call.member.id).await?)
}

/// A day's challenge, which is set now if no one has asked for it before.
pub async fn of_day(app: &App, classroom: &Classroom, guild: GuildId, date: Date) -> Outcome<Challenge> {
    if let Some(challenge) = app.store.challenge(guild, date).await? {
        return Ok(challenge);
    }
    let (queued, assignment) = match app.store.queued_challenges(guild).await?.into_iter().next() {
        Some((id, assignment)) => (Some(id), assignment),
        None => (None, draw(app, classroom, guild).await?),
    };
    app.store.insert_challenge(guild, date, &assignment, queued, app.now()).await?;
    app.store.challenge(guild, date).await?.ok_or(Fault::Behind)
}

/// A random challenge, and if possible one that is no one's homework.
async fn draw(app: &App, classroom: &Classroom, guild: GuildId) -> Outcome<Assignment> {
    const TRIES: usize = 8;
    let mut tries = 0;
    loop {
        // The seed is random, so that no one can work tomorrow's challenge out today.
        let classroom = classroom.of_challenge();
        let drawing = move || Assignment::draw(classroom.materials(), rand::random(), &classroom.common_words());
        let drawn = app.compute(guild, drawing).await??;
        tries += 1;
        if tries == TRIES || sheet_given_away_by(app, guild, &drawn).await?.is_none() {
            return Ok(drawn);
        }
    }
}

/// The challenge with its buttons, and the solution of the one before where the course and its homework allow that.
pub async fn announcement(
    app: &App,
    classroom: &Classroom,
    guild: GuildId,
    challenge: Challenge,
    words: &Words,
) -> Outcome<(Reply, Vec<Button>)> {
    let shows_solutions = classroom.of_challenge().settings.solutions;
    let before = match app.store.challenge_before(guild, challenge.date).await?.filter(|_| shows_solutions) {
        Some(before) if sheet_given_away_by(app, guild, &before.assignment).await?.is_some() => None,
        before => before,
    };
    let start = Button::new(format!("daily:start:{}", challenge.date), say!(words, "daily-start").plain()).primary();
    let remind =
        classroom.course().reminder_role().map(|_| Button::new("daily:remind", say!(words, "daily-remind").plain()));
    let stride = classroom.of_challenge().settings.stride;
    let (buttons, words) = ([start].into_iter().chain(remind).collect(), words.clone());
    Ok((app.compute(guild, move || challenge.announcement(before.as_ref(), stride, &words)).await?, buttons))
}
