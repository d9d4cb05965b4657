//! What becomes of an owner's message, whether it is new, edited, sent again or found in the thread's history.

use std::time::{Duration, Instant};

use super::answered::Verdicts;
use super::turn::{self, Judging};
use crate::course::ids::MessageId;
use crate::discord::classroom::Classroom;
use crate::discord::classroom::tutor_for;
use crate::discord::company::Company;
use crate::discord::outbox::nonce;
use crate::discord::rest::PAGE;
use crate::discord::said::{Said, is_text_file};
use crate::discord::{App, Delivery, Fault, Outcome, Post, limits};
use crate::store::{OpenAttempt, StoredAttempt};
use crate::tutor::{Event, Script, Words, say};

/// Why reading has stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ReadingStop {
    UpToDate,
    /// The owner has no open attempt in the thread.
    Ended,
    /// The owner is past their limit for this long, and the message has not been read.
    Flooded(Duration),
}

/// Reads what the owner has posted since the last message that was dealt with.
pub async fn catch_up(app: App, owner: OpenAttempt) -> Outcome<ReadingStop> {
    let Some(stored) = app.store.open_attempt(owner.thread_id, owner.user_id).await? else {
        return Ok(ReadingStop::Ended);
    };
    if stored.is_threadless() {
        return Ok(ReadingStop::UpToDate);
    }
    // The latest refused message is read again, because it may have been edited.
    let before_refused = refused_message(&stored).map(|id| MessageId(id.0.saturating_sub(1)));
    let mut after = before_refused.map_or(stored.last_message_id, |id| id.min(stored.last_message_id));
    let (mut company, mut verdicts, mut own) = (Company::default(), Verdicts::default(), Vec::new());
    loop {
        let mut page = match app.rest.messages(owner.thread_id, Some(after)).await {
            Err(error) if error.is_gone() => {
                app.store.close_attempts_in(owner.thread_id, app.now()).await?;
                return Ok(ReadingStop::Ended);
            }
            Err(error) if error.is_forbidden() => return Ok(ReadingStop::UpToDate),
            result => result?,
        };
        let next = page.last().map(|said| said.id).filter(|&last| page.len() == PAGE && last > after);
        for said in &mut page {
            company.note(said, owner.user_id, app.own_id());
            verdicts.note(said, app.own_id());
        }
        own.extend(page.into_iter().filter(|said| said.author == owner.user_id));
        match next {
            Some(next) => after = next,
            None => break,
        }
    }
    for said in own {
        let answered_by = verdicts.reply_to(&said, said.id <= stored.last_message_id);
        match read(app.clone(), owner, Said { answered_by, ..said }).await? {
            ReadingStop::UpToDate => {}
            halt => return Ok(halt),
        }
    }
    Ok(ReadingStop::UpToDate)
}

/// Judges a message and stores its reply, unless it is talk or has been dealt with.
pub async fn read(app: App, owner: OpenAttempt, said: Said) -> Outcome<ReadingStop> {
    let Some(mut stored) = app.store.open_attempt(owner.thread_id, owner.user_id).await? else {
        return answer_after_the_end(&app, owner, &said).await.map(|()| ReadingStop::Ended);
    };
    app.lanes.note_language(owner, &stored.attempt.settings.language);
    let is_new = said.id > stored.last_message_id;
    let is_mended = said.edited_at > stored.last_edited_at && refused_message(&stored) == Some(said.id);
    if stored.paused {
        app.store.skip_messages(stored.id, said.id).await?;
    }
    if stored.paused || said.is_notice || !is_new && !is_mended {
        return Ok(ReadingStop::UpToDate);
    }
    let words = Classroom::load(&app, stored.guild_id, stored.channel_id).await?.words_of(&stored.attempt);
    if let Some(halt) = hold_back(&app, &stored, &said, &words).await? {
        return Ok(halt);
    }

    stored.last_message_id = stored.last_message_id.max(said.id);
    stored.last_edited_at = stored.last_edited_at.max(said.edited_at);
    let judging = match judge(&app, &stored, &said, is_new, &words).await {
        Ok(Some(judging)) => judging,
        // Talk is read only once: after a few more steps, the same words might pass for a line.
        Ok(None) => {
            app.store.skip_messages(stored.id, said.id).await?;
            return Ok(ReadingStop::UpToDate);
        }
        Err(fault) if fault.is_passing() => return Err(fault),
        // It would fail in the same way every time, so that is its answer.
        Err(fault) => {
            app.report(&fault, "judging a line");
            Judging::unchanged(stored, fault.into_reply(&words).into())
        }
    };
    let key = match said.edited_at.filter(|_| !is_new) {
        Some(time) => format!("edit:{}:{}", said.id, time.as_millisecond()),
        None => format!("message:{}", said.id),
    };
    let is_open = judging.is_open();
    let delivery = |post| said.answered_by.map_or_else(|| Delivery::reply(said.id, post), Delivery::found);
    judging.commit(&app, key, Some(said.id), delivery).await?;
    Ok(if is_open { ReadingStop::UpToDate } else { ReadingStop::Ended })
}

/// Answers a question about an attempt that is over. Nothing of it is stored but the reply.
async fn answer_after_the_end(app: &App, owner: OpenAttempt, said: &Said) -> Outcome {
    let latest = app.store.latest_attempt(owner.thread_id, owner.user_id).await?;
    let is_new = |stored: &StoredAttempt| said.id > stored.last_message_id && said.edited_at.is_none();
    let Some(stored) = latest.filter(|stored| !stored.closed && !stored.paused && !said.is_notice && is_new(stored))
    else {
        return Ok(());
    };
    if app.message_allowance.spend(stored.user_id, Instant::now()).is_err() {
        return Ok(());
    }
    let words = Classroom::load(app, stored.guild_id, stored.channel_id).await?.words_of(&stored.attempt);
    let (tutor, attempt) = (tutor_for(app, &stored, &words).await?, stored.attempt.clone());
    let event =
        Event::Message { id: said.id.to_string(), text: said.content.clone(), to: said.addressee(app.own_id()) };
    let Some(reply) = app.compute(stored.user_id, move || tutor.respond(&attempt, event)).await?.reply else {
        return Ok(());
    };
    let delivery = Delivery::reply(said.id, turn::with_buttons(app, &stored, reply, &words));
    app.send(delivery.to(format!("message:{}", said.id), stored.guild_id, stored.thread_id).about(stored.user_id))
        .await?;
    Ok(())
}

/// Says, without the database, that a message has not been judged. Gives false if there was no telling.
pub async fn apologise(app: &App, owner: OpenAttempt, said: &Said, fault: Fault) -> bool {
    let words = Script::builtin().words(&app.lanes.language(owner));
    let post = match fault {
        // The next try follows at once, or else Discord would not take an apology either.
        Fault::Behind | Fault::Discord(_) => return false,
        Fault::Store(_) if fault.is_passing() => Post::from(say!(words, "discord-line-waits")),
        fault => fault.into_reply(&words).into(),
    };
    app.rest.post(owner.thread_id, &post, &nonce(&format!("sorry:{}", said.id)), Some(said.id)).await.is_ok()
}

/// Deals with a message that comes past its owner's limit, or that the bot is not allowed to read.
async fn hold_back(app: &App, stored: &StoredAttempt, said: &Said, words: &Words) -> Outcome<Option<ReadingStop>> {
    let notice = |key, text| Delivery::reply(said.id, text).to(key, stored.guild_id, stored.thread_id);
    if let Err(wait) = app.message_allowance.spend(stored.user_id, Instant::now()) {
        let text = say!(words, "discord-too-many-messages", limit = limits::PER_MINUTE);
        app.send(notice(format!("flood:{}", said.id), Post::from(text)).about(stored.user_id)).await?;
        return Ok(Some(ReadingStop::Flooded(wait)));
    }
    if !app.reads_messages() && said.content.is_empty() && said.attachments.is_empty() {
        let post = Post::from(say!(words, "discord-no-intent")).button(turn::line_button(stored, words));
        app.send(notice(format!("unread:{}", stored.id), post).about(stored.user_id)).await?;
        app.store.skip_messages(stored.id, said.id).await?;
        return Ok(Some(ReadingStop::UpToDate));
    }
    Ok(None)
}

async fn judge(
    app: &App,
    stored: &StoredAttempt,
    said: &Said,
    is_new: bool,
    words: &Words,
) -> Outcome<Option<Judging>> {
    // Discord's client makes this file of a long paste. Any other file is meant for people, unless code is asked for.
    let is_wanted = if stored.attempt.takes_code() { is_text_file } else { |name: &str| name == "message.txt" };
    let (id, text) = (said.id.to_string(), said.text(app, words, is_wanted).await?);
    let event =
        if is_new { Event::Message { id, text, to: said.addressee(app.own_id()) } } else { Event::Edit { id, text } };
    turn::respond(app, stored.clone(), turn::Occasion::Event(event), words).await
}

fn refused_message(stored: &StoredAttempt) -> Option<MessageId> {
    stored.attempt.refused_message()?.parse().ok()
}
