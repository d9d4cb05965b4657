//! Attempts: how they begin, and how what their owners post and press reaches the tutor.

mod answered;
mod begin;
mod lanes;
mod reading;
mod thread_name;
pub mod threadless;
mod threads;
mod turn;

pub use self::begin::{NewAttempt, begin, begin_under};
pub use self::lanes::{adopt_strays, catch_up_on_shard, hear, reread};
pub use self::thread_name::thread_name;
pub use self::threads::{Thread, join, thread_for};
pub use self::turn::{Overruling, apply, overrule};
