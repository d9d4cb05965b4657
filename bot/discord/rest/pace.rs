//! Keeps requests within Discord's rate limits, so that a 429 stays rare.

use std::collections::HashMap;
use std::sync::Mutex;
use std::time::Duration;

use reqwest::Method;
use tokio::time::Instant;

use crate::discord::lock::lock;

/// So many requests may go at once.
const BURST: u32 = 5;
/// A window that has been over for so long is forgotten.
const FORGOTTEN_AFTER: Duration = Duration::from_secs(60);

/// What a request counts against: its route, in one channel or server.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Bucket {
    route: String,
    major: u64,
}

/// What the headers of an answer say of its bucket.
pub struct Announcement {
    /// Routes with the same name share their limit.
    pub name: Option<String>,
    pub limit: Option<u32>,
    pub remaining: u32,
    pub reset_after: Duration,
}

pub struct RequestPace {
    /// The time that one request takes of the global limit.
    interval: Duration,
    state: Mutex<PaceState>,
}

struct PaceState {
    /// When the global limit is free again.
    booked_until: Instant,
    /// Until when Discord wants no request at all.
    held_until: Instant,
    /// Discord's name for each route's bucket.
    names: HashMap<String, String>,
    windows: HashMap<Bucket, Window>,
}

struct Window {
    limit: Option<u32>,
    remaining: u32,
    ends: Instant,
    length: Duration,
}

impl Bucket {
    pub fn new(method: &Method, path: &str) -> Bucket {
        let number = |part: &str| part.parse::<u64>().ok();
        let route: Vec<&str> = path.split('/').filter(|part| number(part).is_none()).collect();
        Bucket { route: format!("{method} {}", route.join("/")), major: path.split('/').find_map(number).unwrap_or(0) }
    }
}

impl RequestPace {
    /// `per_second` is this process's part of the global limit, or `None` if another keeps that limit.
    pub fn new(per_second: Option<f64>) -> RequestPace {
        let (interval, now) =
            (per_second.map_or(Duration::ZERO, |rate| Duration::from_secs_f64(1.0 / rate)), Instant::now());
        let state = PaceState { booked_until: now, held_until: now, names: HashMap::new(), windows: HashMap::new() };
        RequestPace { interval, state: Mutex::new(state) }
    }

    /// Waits until a request may go. If Discord has asked for more than `patience`, it says how much instead.
    pub async fn wait_for(&self, bucket: &Bucket, patience: Duration) -> Result<(), Duration> {
        loop {
            let held_for = lock(&self.state).held_for(bucket, Instant::now());
            if held_for > patience {
                return Err(held_for);
            }
            sleep_if_needed(held_for).await;
            sleep_if_needed(self.book(Instant::now())).await;
            // Other requests may have used the bucket up meanwhile.
            if lock(&self.state).take(bucket, Instant::now()) {
                return Ok(());
            }
        }
    }

    /// How long any request would now wait for the global limit.
    pub fn backlog(&self) -> Duration {
        let (state, now) = (lock(&self.state), Instant::now());
        let booked = state.booked_until.saturating_duration_since(now).saturating_sub(self.interval * BURST);
        booked.max(state.held_until.saturating_duration_since(now))
    }

    /// How long a request in this bucket would now wait.
    pub fn wait_in(&self, bucket: &Bucket) -> Duration {
        let held_for = lock(&self.state).held_for(bucket, Instant::now());
        held_for.max(self.backlog())
    }

    pub fn note(&self, bucket: &Bucket, announced: Announcement) {
        let Announcement { name, limit, remaining, reset_after } = announced;
        let (mut state, now) = (lock(&self.state), Instant::now());
        state.names.extend(name.map(|name| (bucket.route.clone(), name)));
        let window = state.window(bucket, now);
        // Requests that are still on their way have been counted here, and not yet by Discord.
        if window.ends > now {
            window.remaining = window.remaining.min(remaining);
        } else {
            window.remaining = remaining;
        }
        (window.limit, window.length) = (limit, window.length.max(reset_after));
        window.ends = window.ends.max(now + reset_after);
    }

    /// Discord wants no request in this bucket for so long, or with `None` in any.
    pub fn hold(&self, bucket: Option<&Bucket>, wait: Duration) {
        let (mut state, now) = (lock(&self.state), Instant::now());
        match bucket {
            Some(bucket) => {
                let window = state.window(bucket, now);
                (window.remaining, window.ends) = (0, window.ends.max(now + wait));
            }
            None => state.held_until = state.held_until.max(now + wait),
        }
    }

    /// Takes the next place under the global limit, and gives the time until then.
    fn book(&self, now: Instant) -> Duration {
        let booked_until = &mut lock(&self.state).booked_until;
        *booked_until = now.max(*booked_until) + self.interval;
        (*booked_until - now).saturating_sub(self.interval * BURST)
    }
}

impl PaceState {
    fn key(&self, bucket: &Bucket) -> Bucket {
        Bucket { route: self.names.get(&bucket.route).unwrap_or(&bucket.route).clone(), major: bucket.major }
    }

    fn window(&mut self, bucket: &Bucket, now: Instant) -> &mut Window {
        let key = self.key(bucket);
        if !self.windows.contains_key(&key) {
            self.windows.retain(|_, window| window.ends + FORGOTTEN_AFTER > now);
        }
        self.windows.entry(key).or_insert(Window { limit: None, remaining: 0, ends: now, length: Duration::ZERO })
    }

    fn held_for(&self, bucket: &Bucket, now: Instant) -> Duration {
        let used_up = self.windows.get(&self.key(bucket)).filter(|window| window.remaining == 0);
        used_up.map_or(now, |window| window.ends).max(self.held_until).saturating_duration_since(now)
    }

    /// Counts a request against its bucket, if there is room for it.
    fn take(&mut self, bucket: &Bucket, now: Instant) -> bool {
        if !self.held_for(bucket, now).is_zero() {
            return false;
        }
        let key = self.key(bucket);
        if let Some(window) = self.windows.get_mut(&key) {
            if let Some(limit) = window.limit.filter(|_| window.ends <= now) {
                (window.remaining, window.ends) = (limit, now + window.length);
            }
            window.remaining = window.remaining.saturating_sub(1);
        }
        true
    }
}

/// Even a sleep of no length lasts until the timer's next millisecond.
async fn sleep_if_needed(duration: Duration) {
    if !duration.is_zero() {
        tokio::time::sleep(duration).await;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::course::ids::ChannelId;

    const HOUR: Duration = Duration::from_secs(3600);

    fn bucket(channel: ChannelId) -> Bucket {
        Bucket::new(&Method::POST, &format!("/channels/{channel}/messages"))
    }

    fn announcement(remaining: u32) -> Announcement {
        Announcement { name: Some("shared".to_owned()), limit: Some(5), remaining, reset_after: HOUR }
    }

    #[test]
    fn a_few_requests_go_at_once_and_no_second_holds_more_than_fifty() {
        let pace = RequestPace::new(Some(45.0));
        let now = Instant::now();
        let waits: Vec<Duration> = (0..200).map(|_| pace.book(now)).collect();
        assert_eq!(waits[..5], [Duration::ZERO; 5]);
        assert!(waits.windows(51).all(|window| window[50] - window[0] > Duration::from_secs(1)));
        assert!(waits[199] < Duration::from_secs(5));
    }

    #[tokio::test]
    async fn a_hold_binds_its_own_bucket_and_a_global_one_binds_all() {
        let pace = RequestPace::new(None);
        pace.hold(Some(&bucket(ChannelId(1))), HOUR);
        assert!(pace.wait_for(&bucket(ChannelId(1)), Duration::ZERO).await.is_err());
        assert!(pace.wait_for(&bucket(ChannelId(2)), Duration::ZERO).await.is_ok());
        pace.hold(None, HOUR);
        assert!(pace.wait_for(&bucket(ChannelId(2)), Duration::ZERO).await.is_err());
        assert!(pace.backlog() > HOUR / 2);
    }

    #[tokio::test]
    async fn what_remains_is_counted_down_by_all_the_routes_that_share_it() {
        let (pace, edit) = (RequestPace::new(None), Bucket::new(&Method::PATCH, "/channels/1/messages/77"));
        pace.note(&edit, announcement(3));
        pace.note(&bucket(ChannelId(1)), announcement(2));
        for (bucket, may_go) in
            [(&edit, true), (&bucket(ChannelId(1)), true), (&edit, false), (&bucket(ChannelId(2)), true)]
        {
            assert_eq!(pace.wait_for(bucket, Duration::ZERO).await.is_ok(), may_go);
        }
    }

    #[tokio::test]
    async fn a_request_that_has_waited_looks_at_its_bucket_again() {
        let (pace, bucket) = (RequestPace::new(Some(45.0)), bucket(ChannelId(1)));
        // A backlog that began in the future is there however slow the machine.
        pace.book(Instant::now() + Duration::from_secs(2));
        let (waited, ()) =
            tokio::join!(biased; pace.wait_for(&bucket, Duration::ZERO), async { pace.hold(Some(&bucket), HOUR) });
        assert!(waited.is_err());
    }
}
