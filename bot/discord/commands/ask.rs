//! *Ask a TA*.

use crate::course::help::HelpRequest;
use crate::discord::attempts::threadless;
use crate::discord::coursework::help;
use crate::discord::{Call, Delivery, Outcome, Post, mention};
use crate::tutor::say;

pub async fn run(call: Call) -> Outcome {
    let (app, mut stored) = (&call.app, call.attempt().await?);
    if stored.is_threadless() {
        // A thread is the place to talk, but the request does not wait for one.
        match threadless::move_to_thread(&call, stored.id).await {
            Ok(moved) => stored = moved,
            Err(fault) => app.report(&fault, "a thread for a request for help"),
        }
    }
    let classroom = call.classroom.elsewhere(Some(stored.channel_id));
    let (role, staff, words) = (classroom.settings.ta_role, classroom.settings.staff_channel, classroom.common_words());
    let request = HelpRequest {
        id: call.id,
        attempt_id: stored.id,
        guild_id: stored.guild_id,
        channel_id: stored.channel_id,
        thread_id: stored.thread_id,
        user_id: stored.user_id,
        staff_channel_id: staff,
        asked_at: app.now(),
        claimed_by: None,
    };
    let (queue, asked) =
        (app.store.help_queue(call.guild).await?, app.store.help_asked_by(call.guild, stored.user_id).await?);
    let pinged = role.filter(|_| request.pings(&queue, asked.into_iter().map(|(_, time)| time)));
    let outgoing = match staff {
        Some(staff) => {
            let card =
                help::card(app, &stored, Some(&request), pinged.map(mention::role).unwrap_or_default(), &words).await?;
            let card = pinged.into_iter().fold(card, Post::ping_role);
            Some(Delivery::post(card).to(help::card_key(&request), call.guild, staff).about(stored.user_id))
        }
        None => pinged.map(|role| help::call_in_thread(&request, role, &words)),
    };

    let mut transaction = app.store.begin().await?;
    let is_new = transaction.insert_help_request(&request).await?;
    if let Some(outgoing) = outgoing.as_ref().filter(|_| is_new) {
        transaction.enqueue(outgoing).await?;
    }
    transaction.commit().await?;
    outgoing.inspect(|outgoing| app.flush(outgoing.channel_id));
    if !is_new {
        help::refresh_card(app, stored.id, call.id.0).await?;
    }

    let queue = app.store.help_queue(call.guild).await?;
    if let Some(ta) = queue.iter().find(|own| own.attempt_id == stored.id).and_then(|own| own.claimed_by) {
        let id = if stored.is_threadless() { "threadless-help-claimed" } else { "help-already-claimed" };
        return call.whisper(say!(call.words, id, ta = mention::user(ta))).await;
    }
    if role.is_none() && staff.is_none() {
        return call.whisper(say!(call.words, "help-no-tas")).await;
    }
    let ahead = request.students_ahead(&queue, classroom.course());
    if stored.is_threadless() {
        return threadless::whisper(&call, &stored, say!(call.words, "threadless-help-asked", ahead = ahead).into())
            .await;
    }
    call.whisper(say!(call.words, "help-asked", again = !is_new, ahead = ahead)).await
}
