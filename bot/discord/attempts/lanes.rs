//! One queue for each open attempt, so that its events are dealt with one at a time and in order.
//!
//! A lane is *behind* when its thread may hold messages that never reached it: after a start, a new session or an
//! overflow. It then reads the thread's history before it takes anything newer.

use std::time::{Duration, Instant};

use serenity::futures::{StreamExt, stream};
use tokio::sync::oneshot;

use super::reading::{self, ReadingStop};
use crate::course::ids::{ChannelId, UserId};
use crate::discord::backoff::Backoff;
use crate::discord::lane::{Exclusive, Job, Lane, key};
use crate::discord::lock::lock;
use crate::discord::said::Said;
use crate::discord::tasks::isolated;
use crate::discord::{App, Fault, Outcome};
use crate::store::OpenAttempt;

/// Messages beyond these are not kept in memory. They are read from the thread later.
const CAPACITY: usize = 200;
/// Catching up with quiet threads leaves most of the rate limit to those that are in use.
const CATCHING_UP_AT_ONCE: usize = 8;

/// Takes a new or edited message.
pub fn hear(app: &App, channel: ChannelId, mut said: Said) {
    let mut lanes = lock(&app.lanes.lanes);
    for ((_, owner), lane) in lanes.range_mut((channel, UserId(0))..=(channel, UserId(u64::MAX))) {
        lane.company.note(&mut said, *owner, app.own_id());
    }
    if let Some(lane) = lanes.get_mut(&(channel, said.author)).filter(|lane| !lane.has_expired()) {
        if lane.jobs.len() < CAPACITY {
            lane.jobs.push_back(Job::Read(said));
        } else {
            lane.is_behind = true;
        }
        lane.start(app);
    }
}

/// A message in this channel could not be read as it came, so the channel's history is asked for it.
pub fn reread(app: &App, channel: ChannelId) {
    for (_, lane) in lock(&app.lanes.lanes).range_mut((channel, UserId(0))..=(channel, UserId(u64::MAX))) {
        lane.is_behind = true;
        lane.start(app);
    }
}

/// Gives an attempt in a new thread its lane.
pub fn watch(app: &App, owner: OpenAttempt) {
    lock(&app.lanes.lanes).entry(key(owner)).or_insert_with(|| Lane { is_behind: false, ..Lane::behind(owner) });
}

/// Waits until everything earlier in a lane has been dealt with. It fails if that cannot be done just now.
pub async fn exclusive(app: &App, owner: OpenAttempt) -> Outcome<Exclusive> {
    let (sender, receiver) = oneshot::channel();
    {
        let mut lanes = lock(&app.lanes.lanes);
        let lane = Lane::revived(&mut lanes, owner);
        lane.jobs.push_back(Job::Yield(sender));
        lane.start(app);
    }
    receiver.await.map_err(|_| Fault::Behind)
}

pub fn catch_up_on_shard(app: &App, shard: u32) {
    let is_on_shard = move |app: &App, owner: &OpenAttempt| app.shards.shard_of(owner.guild_id) == shard;
    for lane in lock(&app.lanes.lanes).values_mut().filter(|lane| is_on_shard(app, &lane.owner)) {
        lane.is_behind = true;
    }
    app.persist("catching up", move |app| async move {
        let mut owners = app.store.open_attempts().await?;
        owners.retain(|owner| is_on_shard(&app, owner));
        catch_up(app, owners).await;
        Ok(())
    });
}

/// Gives a lane to each attempt that lacks one: another process on the same shard has begun it, and may have stopped.
pub async fn adopt_strays(app: &App) -> Outcome {
    let mut owners = app.store.open_attempts().await?;
    lock(&app.lanes.lanes).retain(|_, lane| !lane.has_expired());
    let has_lane = |owner| lock(&app.lanes.lanes).get(&key(owner)).is_some_and(|lane| lane.ended_at.is_none());
    owners.retain(|owner| app.serves(owner.guild_id) && !has_lane(*owner));
    app.work.spawn(catch_up(app.clone(), owners));
    Ok(())
}

async fn catch_up(app: App, owners: Vec<OpenAttempt>) {
    for &owner in &owners {
        Lane::revived(&mut lock(&app.lanes.lanes), owner);
    }
    // A lane that fails to catch up goes on trying by itself.
    let app = &app;
    let visit = |owner| async move { drop(exclusive(app, owner).await) };
    stream::iter(owners).for_each_concurrent(CATCHING_UP_AT_ONCE, visit).await;
}

impl Lane {
    fn start(&mut self, app: &App) {
        if !std::mem::replace(&mut self.is_running, true) {
            app.work.spawn(run(app.clone(), self.owner));
        }
    }
}

async fn run(app: App, owner: OpenAttempt) {
    let (mut backoff, mut is_open, mut has_apologised) = (Backoff::default(), true, false);
    while let Some(job) = next_job(&app, owner, is_open) {
        let (result, said) = match job {
            Job::CatchUp => (isolated(reading::catch_up(app.clone(), owner)).await, None),
            Job::Read(said) => {
                let _turn = app.lanes.turns.acquire().await;
                (isolated(reading::read(app.clone(), owner, said.clone())).await, Some(said))
            }
            Job::Yield(sender) => {
                let (release, released) = oneshot::channel();
                drop(sender.send(Exclusive { _release: release }));
                let _ = released.await;
                is_open = !matches!(app.store.open_attempt(owner.thread_id, owner.user_id).await, Ok(None));
                continue;
            }
        };
        let wait = match result {
            Ok(ReadingStop::Flooded(wait)) => wait,
            Ok(halt) => {
                (backoff, is_open, has_apologised) = (Backoff::default(), halt != ReadingStop::Ended, false);
                continue;
            }
            Err(fault) => {
                app.report(&fault, "reading a thread");
                let is_passing = fault.is_passing();
                let newest = said.clone().or_else(|| waiting_message(&app, owner));
                if let Some(said) = newest.filter(|_| !has_apologised) {
                    has_apologised = reading::apologise(&app, owner, &said, fault).await && is_passing;
                }
                if !is_passing {
                    continue;
                }
                backoff.next_wait()
            }
        };
        postpone(&app, owner, said, wait).await;
    }
}

/// When there is none, the lane stops, and begins to linger if its attempt has ended.
fn next_job(app: &App, owner: OpenAttempt, is_open: bool) -> Option<Job> {
    let mut lanes = lock(&app.lanes.lanes);
    let lane = lanes.get_mut(&key(owner))?;
    let job = if std::mem::take(&mut lane.is_behind) { Some(Job::CatchUp) } else { lane.jobs.pop_front() };
    lane.is_running = job.is_some();
    if job.is_none() {
        lane.ended_at = (!is_open).then(|| lane.ended_at.unwrap_or_else(Instant::now));
    }
    job
}

fn waiting_message(app: &App, owner: OpenAttempt) -> Option<Said> {
    let lanes = lock(&app.lanes.lanes);
    let said = |job: &Job| if let Job::Read(said) = job { Some(said.clone()) } else { None };
    lanes.get(&key(owner))?.jobs.iter().find_map(said)
}

/// Puts the message back, or the catching up if there is none, and waits. Buttons cannot wait that long, and must not
/// overtake it, so they are turned away meanwhile.
async fn postpone(app: &App, owner: OpenAttempt, said: Option<Said>, wait: Duration) {
    let change = |change: &mut dyn FnMut(&mut Lane)| lock(&app.lanes.lanes).get_mut(&key(owner)).map(change);
    change(&mut |lane| match said.clone() {
        Some(said) => lane.jobs.push_front(Job::Read(said)),
        None => lane.is_behind = true,
    });
    let until = tokio::time::Instant::now() + wait;
    while tokio::time::Instant::now() < until {
        change(&mut |lane| lane.jobs.retain(|job| !matches!(job, Job::Yield(_))));
        tokio::time::sleep_until(until.min(tokio::time::Instant::now() + Duration::from_secs(1))).await;
    }
}
