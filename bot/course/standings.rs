//! Streaks and the leaderboard. Both are worked out from the results when they are read.

use std::collections::{BTreeMap, BTreeSet};

use jiff::ToSpan;
use jiff::civil::Date;

use crate::course::ids::UserId;

/// What one student earned on one challenge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Earned {
    pub user: UserId,
    pub date: Date,
    pub points: u32,
}

/// A row of the leaderboard. Equal points share a place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LeaderboardRow {
    pub place: usize,
    pub user: UserId,
    pub points: u32,
}

/// The days on which a streak can be lost.
#[derive(Clone, Debug)]
pub enum ChallengeDays {
    /// The closed challenges that the bot posted. Days off, and days when it was down, are not among them.
    Posted(BTreeSet<Date>),
    /// Where nothing is scheduled, every day before this one.
    Before(Date),
}

/// How many challenges a student has solved since the last one that they missed.
pub fn streak(earned: &[Earned], user: UserId, days: &ChallengeDays) -> usize {
    let solved: BTreeSet<Date> =
        earned.iter().filter(|earned| earned.user == user && earned.points > 0).map(|earned| earned.date).collect();
    let last_missed = match days {
        ChallengeDays::Posted(dates) => dates.iter().rev().copied().find(|date| !solved.contains(date)),
        ChallengeDays::Before(today) => today.series((-1).day()).skip(1).find(|date| !solved.contains(date)),
    };
    solved.iter().filter(|date| Some(**date) > last_missed).count()
}

/// Everyone with points from `since` on, best first. Those who stay off the board take up no place.
pub fn leaderboard(earned: &[Earned], since: Date, hidden: &BTreeSet<UserId>) -> Vec<LeaderboardRow> {
    let mut totals = BTreeMap::<UserId, u32>::new();
    for earned in earned.iter().filter(|earned| earned.date >= since && !hidden.contains(&earned.user)) {
        *totals.entry(earned.user).or_default() += earned.points;
    }
    let mut totals: Vec<(UserId, u32)> = totals.into_iter().filter(|(_, points)| *points > 0).collect();
    totals.sort_by_key(|(_, points)| std::cmp::Reverse(*points));
    let place = |points| 1 + totals.partition_point(|(_, other)| *other > points);
    totals.iter().map(|&(user, points)| LeaderboardRow { place: place(points), user, points }).collect()
}

/// The Monday of the week that holds `date`.
pub fn start_of_week(date: Date) -> Date {
    date.saturating_sub(i64::from(date.weekday().to_monday_zero_offset()).days())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// January 2027 begins on a Friday.
    fn january(day: i8) -> Date {
        jiff::civil::date(2027, 1, day)
    }

    fn streak_of(solved: &[i8], days: &ChallengeDays) -> usize {
        let earned: Vec<_> =
            solved.iter().map(|day| Earned { user: UserId(1), date: january(*day), points: 50 }).collect();
        streak(&earned, UserId(1), days)
    }

    #[test]
    fn a_weekend_off_keeps_a_streak_and_a_missed_post_ends_it() {
        let posted = ChallengeDays::Posted([6, 7, 8, 11].map(january).into());
        assert_eq!(streak_of(&[6, 7, 8, 11], &posted), 4);
        assert_eq!(streak_of(&[6, 7, 8, 11, 12], &posted), 5);
        assert_eq!(streak_of(&[6, 8, 11], &posted), 2);
        assert_eq!(streak_of(&[6, 7, 8], &posted), 0);
    }

    #[test]
    fn with_no_schedule_every_day_but_today_counts() {
        let days = ChallengeDays::Before(january(10));
        assert_eq!(streak_of(&[6, 8, 9], &days), 2);
        assert_eq!(streak_of(&[8, 9, 10], &days), 3);
        assert_eq!(streak_of(&[7, 8], &days), 0);
    }

    #[test]
    fn ties_share_a_place_and_the_hidden_take_none() {
        let earned = [(1, 8, 100), (1, 11, 40), (2, 11, 90), (3, 12, 90), (4, 12, 100), (5, 12, 0)]
            .map(|(user, day, points)| Earned { user: UserId(user), date: january(day), points });
        let board = |since| -> Vec<_> {
            leaderboard(&earned, since, &[UserId(4)].into())
                .iter()
                .map(|row| (row.place, row.user.0, row.points))
                .collect()
        };
        assert_eq!(board(start_of_week(january(17))), [(1, 2, 90), (1, 3, 90), (3, 1, 40)]);
        assert_eq!(board(Date::MIN), [(1, 1, 140), (2, 2, 90), (2, 3, 90)]);
    }
}
