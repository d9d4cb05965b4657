//! Which channels the outbox is at work on.

use std::collections::HashMap;
use std::sync::Mutex;

use jiff::Timestamp;

use crate::course::ids::ChannelId;

/// The channels whose messages a task is delivering.
pub struct Couriers {
    /// Whether more has been queued since that task last looked.
    pub busy: Mutex<HashMap<ChannelId, bool>>,
    pub started_at: Timestamp,
}

impl Couriers {
    pub fn new() -> Couriers {
        Couriers { busy: Mutex::default(), started_at: Timestamp::now() }
    }
}
