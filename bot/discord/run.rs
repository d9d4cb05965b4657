//! The life of the process: start, take events, do what is due, and stop cleanly.

use std::time::{Duration, Instant};

use serenity::all::GatewayError;
use tokio::net::TcpListener;
use tracing::{info, warn};

use super::config::{Config, Shards};
use super::events::Events;
use super::gateway::{Gateway, News, Redial};
use super::logins::Logins;
use super::metrics::Metrics;
use super::rest::Rest;
use super::{App, RestError, database_problem, database_url, logging};
use crate::course::ids::ApplicationId;
use crate::store::Store;
use crate::tutor::{Text, Words, say};

/// Within the ten seconds that Docker allows. What is not done by then is in the outbox, or is caught up with.
const STOP_WITHIN: Duration = Duration::from_secs(8);

/// Runs the bot until it is told to stop. An error says what the operator should do.
pub async fn run(words: &Words) -> Result<(), Text> {
    let config = Config::from_environment(words)?;
    let failed = |error: std::io::Error| say!(words, "host-cannot-start", cause = error.to_string());
    let mut stop = std::pin::pin!(stop_signal().map_err(failed)?);
    logging::start();
    let token = config.token.clone();
    let (app, address) = tokio::select! {
        started = start(config, words) => started?,
        () = &mut stop => return Ok(()),
    };

    let (mut events, mut redial, mut logins) = (Events::new(app.clone()), Redial::default(), Logins::new());
    tokio::select! {
        () = logins.wait(&app) => {}
        () = &mut stop => return Ok(()),
    }
    let mut gateway = Gateway::connect(&app, &address, &token).map_err(failed)?;
    let ending = loop {
        let news = tokio::select! {
            news = gateway.next() => news,
            () = &mut stop => break Ok(()),
        };
        let must_redial = match news {
            Some(News::Event { shard, event }) => {
                events.take(shard, *event);
                false
            }
            Some(News::Pulse { connected }) => {
                app.metrics.connected_shards.set(connected as i64);
                connected < app.shards.count() as usize && logins.are_running_out(&app).await
            }
            Some(News::Refused(GatewayError::DisallowedGatewayIntents)) if app.reads_messages() => {
                warn!("{}", say!(words, "host-intent-missing").plain());
                app.do_without_message_content();
                gateway = Gateway::connect(&app, &address, &token).map_err(failed)?;
                false
            }
            Some(News::Refused(GatewayError::InvalidAuthentication)) => break Err(say!(words, "host-token-wrong")),
            Some(News::Refused(error)) => break Err(say!(words, "host-cannot-start", cause = error.to_string())),
            Some(News::Deaf) | None => true,
        };
        if must_redial {
            let wait = redial.next_wait(Instant::now());
            warn!(after_seconds = wait.as_secs(), "the connection to Discord hangs, so a new one is made");
            app.metrics.connected_shards.set(0);
            gateway.abandon();
            tokio::select! {
                () = async { tokio::time::sleep(wait).await; logins.wait(&app).await } => {}
                () = &mut stop => break Ok(()),
            }
            gateway = Gateway::connect(&app, &address, &token).map_err(failed)?;
        }
    };
    finish(&app, gateway, events).await;
    ending
}

/// Says why Discord cannot be used, and what to do.
pub fn discord_problem(error: &RestError, words: &Words) -> Text {
    if error.is_unauthorised() {
        say!(words, "host-token-wrong")
    } else {
        say!(words, "host-discord-unreachable", cause = error.to_string())
    }
}

/// A second bot would take all the servers of the first for ones that have removed it, and erase them in time.
pub fn other_application(owner: ApplicationId, words: &Words) -> Text {
    let database = Store::describe(&database_url());
    say!(words, "host-other-application", database = database, application = owner.to_string())
}

/// Gives the app, and the gateway's address.
async fn start(config: Config, words: &Words) -> Result<(App, String), Text> {
    let url = database_url();
    let store = Store::open(&url).await.map_err(|error| database_problem(&error, &url, words))?;
    let metrics = Metrics::new();
    let rest = Rest::new(&config, metrics.requests.clone()).map_err(|error| discord_problem(&error, words))?;
    let gateway = rest.gateway_address().await.map_err(|error| discord_problem(&error, words))?;
    let application = rest.application().await.map_err(|error| discord_problem(&error, words))?.id;
    let owner =
        store.claim_for_application(application).await.map_err(|error| database_problem(&error, &url, words))?;
    if owner != application {
        return Err(other_application(owner, words));
    }
    let (shards, metrics_address) = (config.shards.unwrap_or(Shards::all(gateway.shards)), config.metrics_address);
    if shards.total < gateway.shards {
        warn!(advised = gateway.shards, total = shards.total, "STEPWISE_SHARDS has fewer shards than Discord advises");
    }
    let app = App::new(config, shards, store, rest, metrics, |app, outgoing, error| {
        Box::pin(super::coursework::on_undeliverable(app, outgoing, error))
    });
    if let Some(address) = metrics_address {
        let listener = TcpListener::bind(address).await;
        let listener = listener.map_err(|error| say!(words, "host-metrics-port", cause = error.to_string()))?;
        info!(metrics_address = %listener.local_addr().unwrap_or(address), "serving /health and /metrics");
        tokio::spawn(super::health::serve(listener, app.clone()));
    }
    info!(version = env!("CARGO_PKG_VERSION"), database = Store::describe(&url), %shards, "connecting to Discord");
    Ok((app, gateway.url))
}

async fn finish(app: &App, gateway: Gateway, mut events: Events) {
    info!(in_hand = app.work.count(), "stopping once the work in hand is done");
    let finishing = async {
        let mut last_news = gateway.close();
        while let Ok(Some(news)) = tokio::time::timeout(Duration::from_secs(2), last_news.recv()).await {
            if let News::Event { shard, event } = news {
                events.take(shard, *event);
            }
        }
        events.stop_keeping_time();
        app.work.finished().await;
        app.store.close().await;
    };
    match tokio::time::timeout(STOP_WITHIN, finishing).await {
        Ok(()) => info!("stopped"),
        Err(_) => warn!(in_hand = app.work.count(), "stopped, and left the rest for the next start"),
    }
}

/// Listens from now on, and not only from the first wait.
#[cfg(unix)]
fn stop_signal() -> std::io::Result<impl Future<Output = ()>> {
    use tokio::signal::unix::{SignalKind, signal};
    let (mut terminate, mut interrupt) = (signal(SignalKind::terminate())?, signal(SignalKind::interrupt())?);
    Ok(async move {
        tokio::select! {
            _ = terminate.recv() => {}
            _ = interrupt.recv() => {}
        }
    })
}

#[cfg(windows)]
fn stop_signal() -> std::io::Result<impl Future<Output = ()>> {
    let mut interrupt = tokio::signal::windows::ctrl_c()?;
    Ok(async move { interrupt.recv().await.unwrap_or_default() })
}
