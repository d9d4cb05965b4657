//! `/queue`: who has waited longest or, in a student's thread, what a TA can do there.

use serenity::all::CreateCommand;

use crate::course::help::{HelpRequest, students_waiting};
use crate::course::ids::AttemptId;
use crate::discord::coursework::help;
use crate::discord::{Button, Call, Outcome, Post, mention};
use crate::tutor::{Reply, Text, say};

/// Three rows of buttons, and well within one message.
const MOST_LISTED: usize = 15;
/// In a thread that a whole class practises in, a TA gets the newest attempts.
const MOST_CARDS: usize = 3;

pub fn definition() -> CreateCommand {
    CreateCommand::new("queue").description("command-queue")
}

pub async fn run(call: Call) -> Outcome {
    let is_own_class = call.classroom.course().purview(&call.member).covers(call.parent);
    let is_for_cards = is_own_class && call.is_in_thread();
    let here =
        if is_for_cards { call.app.store.attempts_in_thread(call.guild, call.channel).await? } else { Vec::new() };
    if here.is_empty() {
        return call.whisper(list(&call, Text::default()).await?).await;
    }
    for id in here.into_iter().take(MOST_CARDS) {
        call.whisper(own_card(&call, id, Text::default()).await?).await?;
    }
    Ok(())
}

pub async fn show_list(call: Call) -> Outcome {
    call.update(list(&call, Text::default()).await?).await
}

/// An attempt's card for the caller alone, with a way back to the queue.
pub async fn own_card(call: &Call, attempt_id: AttemptId, opening: Text) -> Outcome<Post> {
    let stored = call.attempt_by_id(attempt_id).await?;
    let request = call.app.store.help_request(attempt_id).await?;
    let card = help::card(&call.app, &stored, request.as_ref(), opening, &call.words).await?;
    Ok(card.button(Button::new("ta:queue", say!(call.words, "help-button-queue").plain())))
}

/// The requests of the caller's classes: first those that wait, longest first, and then those that are claimed.
pub async fn list(call: &Call, opening: Text) -> Outcome<Post> {
    let (words, purview) = (&call.words, call.classroom.course().purview(&call.member));
    let mut queue = call.app.store.help_queue(call.guild).await?;
    queue.retain(|request| purview.covers(request.channel_id));
    // A TA's own claims lead, so that a long queue cannot push them out of sight.
    queue.sort_by_key(|request| request.claimed_by.map_or(1, |ta| if ta == call.member.id { 0 } else { 2 }));
    let waiting = students_waiting(&queue);

    let mut reply = Reply::from(opening.then(say!(words, "help-queue", waiting = waiting)));
    let listed = || (1usize..).zip(&queue).take(MOST_LISTED);
    let people = listed().flat_map(|(_, request)| request.claimed_by.into_iter().chain([request.user_id]));
    call.app.names.look_up(&call.app.rest, call.guild, people.collect()).await;
    listed().for_each(|(place, request)| reply.say(row(call, place, request)));
    if queue.len() > MOST_LISTED {
        reply.say(say!(words, "course-and-more", count = queue.len() - MOST_LISTED));
    }
    let button = |(place, request): (usize, &HelpRequest)| {
        let name = if request.claimed_by.is_some() { "open" } else { "claim" };
        let label = say!(words, &format!("help-button-{name}")).then(Text::literal(place.to_string()));
        Button::new(format!("ta:{name}:{}", request.attempt_id), label.plain())
    };
    let refresh = Button::new("ta:queue", say!(words, "help-button-refresh").plain());
    Ok(Post::from(reply).row(listed().map(button)).button(refresh))
}

fn row(call: &Call, place: usize, request: &HelpRequest) -> Text {
    let (student, thread) =
        (call.app.names.mention(call.guild, request.user_id), mention::thread(request.thread_id, &call.words));
    let state = match request.claimed_by {
        Some(ta) => say!(call.words, "help-row-claimed", ta = call.app.names.mention(call.guild, ta)),
        None => mention::ago(request.asked_at),
    };
    say!(call.words, "help-row", place = place, student = student, thread = thread, state = state)
}
