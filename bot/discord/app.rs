//! What all the parts of a running bot share.

use std::ops::Deref;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};

use jiff::Timestamp;
use serenity::futures::future::BoxFuture;

use super::RestError;
use super::backoff::Backoff;
use super::clock::Clock;
use super::config::{Config, Shards};
use super::couriers::Couriers;
use super::lane::Lanes;
use super::limits::Allowance;
use super::metrics::Metrics;
use super::names::MemberNames;
use super::rest::Rest;
use super::tasks::{EnginePool, WorkInHand, isolated};
use super::{Fault, Outcome};
use crate::course::ids::{GuildId, UserId};
use crate::store::{Outgoing, Store};

#[derive(Clone)]
pub struct App(Arc<Shared>);

/// What the outbox calls when it drops a message, for whoever queued that.
pub type OnUndeliverable = for<'a> fn(&'a App, &'a Outgoing, &'a RestError) -> BoxFuture<'a, Outcome>;

pub struct Shared {
    pub store: Store,
    pub rest: Rest,
    pub clock: Clock,
    pub shards: Shards,
    pub public_url: Option<String>,
    pub metrics: Metrics,
    pub work: WorkInHand,
    pub lanes: Lanes,
    pub couriers: Couriers,
    pub names: MemberNames,
    pub message_allowance: Allowance,
    pub interaction_allowance: Allowance,
    pub on_undeliverable: OnUndeliverable,
    own_id: OnceLock<UserId>,
    engine: EnginePool,
    reads_messages: AtomicBool,
}

impl App {
    pub fn new(
        config: Config,
        shards: Shards,
        store: Store,
        rest: Rest,
        metrics: Metrics,
        on_undeliverable: OnUndeliverable,
    ) -> App {
        App(Arc::new(Shared {
            store,
            rest,
            clock: Clock::new(config.test_clock),
            shards,
            public_url: config.public_url,
            metrics,
            work: WorkInHand::default(),
            lanes: Lanes::default(),
            couriers: Couriers::new(),
            names: MemberNames::default(),
            message_allowance: Allowance::default(),
            interaction_allowance: Allowance::default(),
            on_undeliverable,
            own_id: OnceLock::new(),
            engine: EnginePool::new(),
            reads_messages: AtomicBool::new(true),
        }))
    }

    pub fn now(&self) -> Timestamp {
        self.clock.now()
    }

    /// The bot's own user, known from the first READY on.
    pub fn own_id(&self) -> UserId {
        self.own_id.get().copied().unwrap_or_default()
    }

    /// Gives true the first time.
    pub fn note_own_id(&self, id: UserId) -> bool {
        self.own_id.set(id).is_ok()
    }

    /// Whether this server is on one of this process's shards.
    pub fn serves(&self, guild: GuildId) -> bool {
        self.shards.serve(guild)
    }

    /// Does engine work off the async threads, one job at a time for each `owner`: a user, or a server for its challenge.
    pub async fn compute<T: Send + 'static>(
        &self,
        owner: impl Into<u64>,
        job: impl FnOnce() -> T + Send + 'static,
    ) -> Outcome<T> {
        self.engine.run(owner.into(), job).await
    }

    /// Logs and counts a fault, unless it is the user's.
    pub fn report(&self, fault: &Fault, during: &str) {
        match fault {
            Fault::Refused(_) => return,
            Fault::Discord(_) | Fault::Behind => tracing::warn!(during, cause = %fault, "failed"),
            Fault::Store(_) | Fault::Panic => tracing::error!(during, cause = %fault, "failed"),
        }
        self.metrics.faults.inc();
    }

    /// Does something in the background, and again until it has succeeded or never can.
    pub fn persist<F>(&self, during: &'static str, task: impl Fn(App) -> F + Send + 'static)
    where
        F: Future<Output = Outcome> + Send + 'static,
    {
        let app = self.clone();
        self.work.spawn(async move {
            let mut backoff = Backoff::default();
            loop {
                let running = isolated(task(app.clone()));
                let Err(fault) = running.await else { return };
                app.report(&fault, during);
                if !fault.is_passing() {
                    return;
                }
                tokio::time::sleep(backoff.next_wait()).await;
            }
        });
    }

    /// Whether the bot has the Message Content intent.
    pub fn reads_messages(&self) -> bool {
        self.reads_messages.load(Ordering::Relaxed)
    }

    pub fn do_without_message_content(&self) {
        self.reads_messages.store(false, Ordering::Relaxed);
    }
}

impl Deref for App {
    type Target = Shared;

    fn deref(&self) -> &Shared {
        &self.0
    }
}
