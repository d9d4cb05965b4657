//! Scores and streaks of attempts at the challenge.

use jiff::Timestamp;

use crate::course::ids::{AttemptId, GuildId, UserId};
use crate::course::standings::{self, ChallengeDays};
use crate::course::{Earned, Score, schedule};
use crate::discord::classroom::Classroom;
use crate::discord::{App, Button, Outcome};
use crate::store::{ChallengeEntry, StoredAttempt};
use crate::tutor::{Text, Words, say};

/// How a student's first attempt at a challenge has ended.
pub struct ChallengeResult {
    attempt_id: AttemptId,
    score: Score,
    was_in_time: bool,
    streak: usize,
}

/// `None` for an attempt that is no entry. `stored` need not be stored yet.
pub async fn result_of(app: &App, stored: &StoredAttempt, ended_at: Timestamp) -> Outcome<Option<ChallengeResult>> {
    let Some(entry) = app.store.entry_of_attempt(stored.id).await? else { return Ok(None) };
    let classroom = Classroom::of_server(app, stored.guild_id).await?;
    let replaced_at = app.store.challenge_replaced_at(stored.guild_id, entry.date).await?;
    let was_in_time = replaced_at.is_none_or(|replaced_at| ended_at < replaced_at)
        && schedule::is_live(entry.date, classroom.course().schedule.as_ref(), ended_at);
    let mut score = Score::of(&stored.attempt);
    if !was_in_time {
        score.points = 0;
    }
    let mut earned = app.store.earned(stored.guild_id, Some(stored.user_id)).await?;
    earned.push(Earned { user: stored.user_id, date: entry.date, points: score.points });
    let streak = streak(app, &classroom, stored.guild_id, stored.user_id, &earned).await?;
    Ok(Some(ChallengeResult { attempt_id: stored.id, score, was_in_time, streak }))
}

pub async fn record_score(app: &App, stored: &StoredAttempt, ended_at: Timestamp) -> Outcome {
    let Some(result) = result_of(app, stored, ended_at).await? else { return Ok(()) };
    Ok(app.store.set_score(stored.id, &result.score).await?)
}

/// Scores what has ended unscored: attempts that were closed from outside, or that ended just before a crash.
pub async fn settle(app: &App, guild: GuildId) -> Outcome {
    for (ChallengeEntry { attempt_id, .. }, ended_at) in app.store.unscored_entries(guild).await? {
        if let Some(stored) = app.store.attempt(attempt_id).await? {
            record_score(app, &stored, ended_at).await?;
        }
    }
    Ok(())
}

pub async fn streak(
    app: &App,
    classroom: &Classroom,
    guild: GuildId,
    user: UserId,
    earned: &[Earned],
) -> Outcome<usize> {
    let days = match &classroom.course().schedule {
        None => ChallengeDays::Before(classroom.today(app.now())),
        Some(schedule) => {
            let mut posted = app.store.posted_days(guild).await?;
            posted.retain(|date| !schedule::is_live(*date, Some(schedule), app.now()));
            ChallengeDays::Posted(posted)
        }
    };
    Ok(standings::streak(earned, user, &days))
}

impl ChallengeResult {
    pub fn text(&self, words: &Words) -> Text {
        let Score { points, squares } = &self.score;
        match points {
            _ if !self.was_in_time => say!(words, "daily-too-late"),
            0 => say!(words, "daily-no-points"),
            _ => say!(words, "daily-result", points = *points, squares = squares, streak = self.streak),
        }
    }

    pub fn share_button(&self, words: &Words) -> Option<Button> {
        (self.score.points > 0).then(|| share_button(self.attempt_id, words))
    }
}

pub fn share_button(attempt_id: AttemptId, words: &Words) -> Button {
    Button::new(format!("daily:share:{attempt_id}"), say!(words, "daily-share").plain())
}
