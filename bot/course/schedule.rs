//! When the daily challenge is due.
//!
//! A challenge belongs to a date in the course's time zone, and the store holds at most one for each date. So an
//! hour that a daylight-saving change repeats cannot post twice, and one that it skips posts just after the gap.

use jiff::civil::{Date, Time, Weekday};
use jiff::tz::TimeZone;
use jiff::{Timestamp, ToSpan};
use serde::{Deserialize, Serialize};

use crate::course::ids::{ChannelId, RoleId};

/// Where and when a server's challenge is posted. This is stored, so fields are only ever added.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Schedule {
    pub channel: ChannelId,
    pub time: Time,
    /// A name from the time zone database.
    pub zone: String,
    pub weekdays: Weekdays,
    pub ping_role: Option<RoleId>,
    /// Whether that role gives nothing but the ping, as far as the bot can see.
    pub offers_role: bool,
    /// Whether a manager has said the same of the channels that are hidden from the bot.
    #[serde(default)]
    pub is_role_confirmed: bool,
    /// The names of the kinds that a challenge is drawn from. With none, it is an evaluation.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub kinds: Vec<String>,
}

/// A set of days of the week. Bit 0 is Monday.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Weekdays(u8);

impl Schedule {
    /// The role that the bot would give to whoever asks, once a manager has confirmed it.
    pub fn unconfirmed_role(&self) -> Option<RoleId> {
        self.ping_role.filter(|_| self.offers_role && !self.is_role_confirmed)
    }

    pub fn date(&self, now: Timestamp) -> Date {
        self.time_zone().to_datetime(now).date()
    }

    /// Today, once today's post is due. An earlier day is never due, so days missed in downtime stay missed.
    pub fn due(&self, now: Timestamp) -> Option<Date> {
        let today = self.date(now);
        self.moment(today).is_some_and(|moment| moment <= now).then_some(today)
    }

    /// The moment of the first post after `now`.
    pub fn next(&self, now: Timestamp) -> Option<Timestamp> {
        self.date(now).series(1.day()).take(9).filter_map(|date| self.moment(date)).find(|moment| *moment > now)
    }

    /// The last date whose post was due by `now`.
    fn last_due(&self, now: Timestamp) -> Option<Date> {
        self.date(now).series((-1).day()).take(9).find(|date| self.moment(*date).is_some_and(|moment| moment <= now))
    }

    fn moment(&self, date: Date) -> Option<Timestamp> {
        let is_challenge_day = self.weekdays.contains(date.weekday());
        is_challenge_day.then(|| self.time_zone().to_timestamp(date.to_datetime(self.time)).ok())?
    }

    fn time_zone(&self) -> TimeZone {
        TimeZone::get(&self.zone).unwrap_or(TimeZone::UTC)
    }
}

/// The course's date. Where nothing is scheduled, days turn at midnight UTC.
pub fn today(schedule: Option<&Schedule>, now: Timestamp) -> Date {
    schedule.map_or_else(|| TimeZone::UTC.to_datetime(now).date(), |schedule| schedule.date(now))
}

/// Whether a server's newest challenge, that of `date`, is still open: it is until the next one is due.
pub fn is_live(date: Date, schedule: Option<&Schedule>, now: Timestamp) -> bool {
    date >= schedule.and_then(|schedule| schedule.last_due(now)).unwrap_or_else(|| today(schedule, now))
}

/// When the challenge of `date` closes, as the schedule stands.
pub fn closes_at(date: Date, schedule: Option<&Schedule>) -> Timestamp {
    let moment = |date: Date| match schedule {
        Some(schedule) => schedule.moment(date),
        None => TimeZone::UTC.to_timestamp(date.into()).ok(),
    };
    date.series(1.day()).skip(1).take(7).find_map(moment).unwrap_or(Timestamp::MIN)
}

/// Reads a time of day as people write it: `9`, `09:30`, `9.30`, `5pm`.
pub fn parse_time(text: &str) -> Option<Time> {
    let text = text.to_lowercase().replace(' ', "");
    let (clock, half) = match (text.strip_suffix("am"), text.strip_suffix("pm")) {
        (Some(clock), _) => (clock, Some(0)),
        (_, Some(clock)) => (clock, Some(12)),
        _ => (text.as_str(), None),
    };
    let (hour, minute) = clock.split_once([':', '.']).unwrap_or((clock, "00"));
    let hour = match (hour.parse::<i8>().ok()?, half) {
        (hour, None) => hour,
        (hour @ 1..=12, Some(half)) => hour % 12 + half,
        _ => return None,
    };
    (minute.len() == 2).then(|| Time::new(hour, minute.parse().ok()?, 0, 0).ok())?
}

/// The database's own spelling of a zone's name. A city is enough.
pub fn parse_zone(text: &str) -> Option<String> {
    let text = text.trim().replace(' ', "_");
    let names = zones_matching(&text);
    let is_city = |name: &&String| name.rsplit('/').next().is_some_and(|city| city.eq_ignore_ascii_case(&text));
    names.iter().find(|name| name.eq_ignore_ascii_case(&text)).or_else(|| names.iter().find(is_city)).cloned()
}

/// The names of the zones that contain `text`, in alphabetical order.
pub fn zones_matching(text: &str) -> Vec<String> {
    let text = text.trim().replace(' ', "_").to_lowercase();
    let names = jiff::tz::db().available().map(|name| name.to_string());
    let mut names: Vec<String> = names.filter(|name| name.to_lowercase().contains(&text)).collect();
    names.sort();
    names
}

impl Weekdays {
    pub const WORKING_DAYS: Weekdays = Weekdays(0b001_1111);
    const ALL: Weekdays = Weekdays(0b111_1111);
    const NAMES: [&str; 7] = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

    /// Reads `all`, or names and ranges such as `mon-wed, fri`. A range may run over the weekend.
    pub fn parse(text: &str) -> Option<Weekdays> {
        let text = text.to_lowercase().replace('–', "-").replace(" - ", "-");
        if text.trim() == "all" {
            return Some(Weekdays::ALL);
        }
        let index = |word: &str| Weekdays::NAMES.iter().position(|name| word.len() >= 2 && name.starts_with(word));
        let mut days = 0;
        for part in text.split([',', ' ']).filter(|part| !part.is_empty()) {
            let (first, last) = part.split_once('-').unwrap_or((part, part));
            let (first, last) = (index(first)?, index(last)?);
            (0..=(last + 7 - first) % 7).for_each(|offset| days |= 1 << ((first + offset) % 7));
        }
        (days != 0).then_some(Weekdays(days))
    }

    /// The English names of the days, Monday first.
    pub fn names(self) -> impl Iterator<Item = &'static str> {
        Weekdays::NAMES.into_iter().enumerate().filter(move |(index, _)| self.0 & (1 << index) != 0).map(|day| day.1)
    }

    fn contains(self, weekday: Weekday) -> bool {
        self.0 & (1 << weekday.to_monday_zero_offset()) != 0
    }
}

#[cfg(test)]
mod tests {
    use jiff::civil::{date, time};

    use super::*;

    fn schedule(time: &str, zone: &str, days: &str) -> Schedule {
        let (time, weekdays) = (parse_time(time).unwrap(), Weekdays::parse(days).unwrap());
        Schedule {
            channel: ChannelId(1),
            time,
            zone: zone.into(),
            weekdays,
            ping_role: None,
            offers_role: false,
            is_role_confirmed: false,
            kinds: Vec::new(),
        }
    }

    /// The minutes at which a new date becomes due, looking every minute for some days.
    fn posts(schedule: &Schedule, from: &str, days: usize) -> Vec<String> {
        let minutes = from.parse::<Timestamp>().unwrap().series(1.minute()).take(days * 24 * 60);
        let mut posted = std::collections::BTreeSet::new();
        let is_new = |now: &Timestamp| schedule.due(*now).is_some_and(|date| posted.insert(date));
        minutes.filter(is_new).map(|now| now.strftime("%d %H:%M").to_string()).collect()
    }

    #[test]
    fn a_time_that_spring_skips_is_posted_after_the_gap() {
        let schedule = schedule("2:30", "Europe/Amsterdam", "all");
        assert_eq!(posts(&schedule, "2027-03-27T00:00Z", 3), ["27 01:30", "28 01:30", "29 00:30"]);
    }

    #[test]
    fn a_time_that_autumn_repeats_is_posted_once() {
        let schedule = schedule("2:30", "Europe/Amsterdam", "all");
        assert_eq!(posts(&schedule, "2027-10-30T00:00Z", 3), ["30 00:30", "31 00:30", "01 01:30"]);
    }

    #[test]
    fn weekdays_are_those_of_the_zone() {
        let schedule = schedule("8am", "Pacific/Auckland", "mon");
        // Monday morning in Auckland is Sunday the 10th in UTC.
        assert_eq!(posts(&schedule, "2027-01-05T00:00Z", 7), ["10 19:00"]);
        assert_eq!(schedule.next("2027-01-10T19:00Z".parse().unwrap()), "2027-01-17T19:00Z".parse().ok());
    }

    #[test]
    fn fridays_challenge_is_open_until_mondays_is_due() {
        let schedule = schedule("9", "UTC", "mon-fri");
        let friday = date(2027, 1, 8);
        assert!(is_live(friday, Some(&schedule), "2027-01-11T08:59Z".parse().unwrap()));
        assert!(!is_live(friday, Some(&schedule), "2027-01-11T09:00Z".parse().unwrap()));
        assert_eq!(closes_at(friday, Some(&schedule)).to_string(), "2027-01-11T09:00:00Z");
        assert_eq!(closes_at(friday, None).to_string(), "2027-01-09T00:00:00Z");
        assert!(is_live(friday, None, "2027-01-08T23:59Z".parse().unwrap()));
        assert!(!is_live(friday, None, "2027-01-09T00:00Z".parse().unwrap()));
    }

    #[test]
    fn times_zones_and_days_are_read_as_people_write_them() {
        for (text, hour, minute) in [("9", 9, 0), ("09:30", 9, 30), ("17.05", 17, 5), ("5 PM", 17, 0), ("12am", 0, 0)] {
            assert_eq!(parse_time(text), Some(time(hour, minute, 0, 0)), "{text}");
        }
        for text in ["", "24:00", "9:5", "13pm", "-1", "noon"] {
            assert_eq!(parse_time(text), None, "{text}");
        }
        assert_eq!(parse_zone("new york").as_deref(), Some("America/New_York"));
        assert_eq!(parse_zone("utc").as_deref(), Some("UTC"));
        assert_eq!(parse_zone("Europe"), None);
        let names = |text| Weekdays::parse(text).map(|days| days.names().collect::<Vec<_>>());
        assert_eq!(names("Sat-Mon, wednesday").unwrap(), ["monday", "wednesday", "saturday", "sunday"]);
        assert_eq!((names(""), names("t"), names("mon-")), (None, None, None));
    }
}
