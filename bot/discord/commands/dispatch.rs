//! The way of every interaction: its entry, the checks, the deadline, and an honest answer when something fails.

use std::sync::Arc;
use std::time::{Duration, Instant};

use serenity::all::Interaction;

use super::entry::{TableEntry, Who};
use crate::course::Rank;
use crate::course::ids::InteractionId;
use crate::discord::call::{Audience, Incoming, InteractionKind, Responder};
use crate::discord::tasks::isolated;
use crate::discord::{App, Call, Outcome, limits};
use crate::tutor::{Script, Words, say};

/// Discord allows three seconds, which include the way here and back.
const DEFER_AFTER: Duration = Duration::from_millis(1200);
const CLAIM_WITHIN: Duration = Duration::from_millis(1000);

pub fn dispatch(app: &App, interaction: Interaction) {
    let responder = Arc::new(Responder::new(app.clone(), &interaction));
    let incoming = Incoming::read(interaction);
    let (owned, deadline) = (app.clone(), Instant::now() + DEFER_AFTER);
    app.work.spawn(async move {
        if let Some(incoming) = &incoming
            && is_taken(&owned, incoming.kind, incoming.id).await
        {
            return;
        }
        // A fault is worded without the course's script, which may be what could not be read.
        let words = Script::builtin().words(incoming.as_ref().map_or("", |incoming| &incoming.locale));
        let mut outcome = handle(&owned, incoming, &responder, deadline, &words).await;
        if let Err(fault) = outcome {
            owned.report(&fault, "an interaction");
            let reply = fault.into_reply(&words);
            outcome =
                if reply.blocks.is_empty() { Ok(()) } else { responder.answer(reply.into(), Audience::Caller).await };
        }
        if let Err(fault) = outcome.and(responder.conclude().await) {
            owned.report(&fault, "the answer to an interaction");
        }
    });
}

/// Whether this process or another one on the same shard has had the interaction before. Where the database cannot
/// tell in time, two answers are better than none. Autocomplete changes nothing, so it is spared the write.
async fn is_taken(app: &App, kind: InteractionKind, id: InteractionId) -> bool {
    kind != InteractionKind::Autocomplete
        && matches!(tokio::time::timeout(CLAIM_WITHIN, app.store.claim_interaction(id)).await, Ok(Ok(false)))
}

async fn handle(
    app: &App,
    incoming: Option<Incoming>,
    responder: &Arc<Responder>,
    deadline: Instant,
    words: &Words,
) -> Outcome {
    let incoming = incoming.ok_or_else(|| say!(words, "discord-servers-only"))?;
    let (name, entry) =
        TableEntry::find(incoming.kind, &incoming.name).ok_or_else(|| say!(words, "discord-unknown"))?;
    // Autocomplete comes with each key that is typed.
    if incoming.kind != InteractionKind::Autocomplete {
        app.metrics.interactions.count(name);
        tracing::debug!(name, interaction = incoming.id.0, guild = incoming.guild.0, "interaction");
        let too_many = |_| say!(words, "discord-too-many-interactions", limit = limits::PER_MINUTE);
        app.interaction_allowance.spend(incoming.member.id, Instant::now()).map_err(too_many)?;
    }
    let (owned, shared) = (app.clone(), responder.clone());
    let mut running =
        std::pin::pin!(isolated(async move { run(Call::new(owned, incoming, name, shared).await?, entry).await }));
    if let Ok(outcome) = tokio::time::timeout_at(deadline.into(), &mut running).await {
        return outcome;
    }
    let deferred = responder.defer(entry.audience).await;
    running.await.and(deferred)
}

async fn run(call: Call, entry: &TableEntry) -> Outcome {
    authorise(&call, entry).await?;
    match (call.kind, entry.suggest) {
        (InteractionKind::Autocomplete, Some(suggest)) => suggest(call).await,
        (InteractionKind::Autocomplete, None) => Ok(()),
        _ => (entry.run)(call).await,
    }
}

async fn authorise(call: &Call, entry: &TableEntry) -> Outcome {
    let rank = call.classroom.rank(&call.member);
    let refusal = match entry.who {
        Who::Owner if call.attempt().await?.user_id != call.member.id => "discord-only-owner",
        Who::Ta if rank < Rank::Ta => "discord-only-tas",
        Who::Manager if rank < Rank::Manager => "discord-only-managers",
        _ if !entry.works_anywhere && !call.classroom.settings.enabled => "discord-not-here",
        _ => return Ok(()),
    };
    Err(say!(call.words, refusal).into())
}
