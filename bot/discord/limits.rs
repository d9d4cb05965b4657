//! What one student may ask of the bot. Each limit is well above what a course needs.

use std::collections::HashMap;
use std::sync::Mutex;
use std::time::{Duration, Instant};

use super::lock::lock;
use crate::course::ids::UserId;

/// Open attempts of one student in one server.
pub const OPEN_ATTEMPTS: usize = 20;
/// An attempt in which nothing has happened for this many days is closed.
pub const IDLE_DAYS: i32 = 30;
/// Messages of one student that are read in a minute, and likewise commands and buttons that are answered.
pub const PER_MINUTE: u32 = 120;
/// Bytes in a paste that arrives as a file.
pub const PASTE_SIZE: usize = 256 * 1024;
/// Bytes in one part of an export. Discord takes files of 10 MiB.
pub const PART_SIZE: usize = 8 << 20;

const MINUTE: Duration = Duration::from_secs(60);

/// Counts what each student does, by the minute.
#[derive(Default)]
pub struct Allowance {
    /// When each student's minute began, and what they have used of it.
    minutes: Mutex<HashMap<UserId, (Instant, u32)>>,
}

impl Allowance {
    /// Counts one more, or says how long it is until there is room for it.
    pub fn spend(&self, user: UserId, now: Instant) -> Result<(), Duration> {
        let mut minutes = lock(&self.minutes);
        let (began, used) = minutes.entry(user).or_insert((now, 0));
        if now >= *began + MINUTE {
            (*began, *used) = (now, 0);
        }
        if *used == PER_MINUTE {
            return Err(*began + MINUTE - now);
        }
        *used += 1;
        Ok(())
    }

    pub fn forget_past_minutes(&self) {
        lock(&self.minutes).retain(|_, (began, _)| began.elapsed() < MINUTE);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_allowance_is_one_students_and_comes_back_after_a_minute() {
        let (allowance, start) = (Allowance::default(), Instant::now());
        assert!((0..PER_MINUTE).all(|_| allowance.spend(UserId(1), start).is_ok()));
        assert_eq!(allowance.spend(UserId(1), start + Duration::from_secs(45)), Err(Duration::from_secs(15)));
        assert_eq!(allowance.spend(UserId(2), start), Ok(()));
        assert_eq!(allowance.spend(UserId(1), start + MINUTE), Ok(()));
    }
}
