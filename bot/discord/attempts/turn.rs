//! One event of an attempt: the tutor's response, stored in one transaction with the reply that tells of it.

use super::{lanes, threadless};
use crate::course::ids::{AttemptId, MessageId};
use crate::discord::classroom::tutor_for;
use crate::discord::coursework;
use crate::discord::lane::Exclusive;
use crate::discord::{App, Button, Call, Delivery, Fault, Outcome, Post, mention};
use crate::store::{OpenAttempt, Outgoing, StoredAttempt};
use crate::tutor::{Action, Block, Code, Event, Judged, Record, Reply, Text, Words, say};

/// What the tutor made of an event. Nothing has been stored yet.
pub struct Judging {
    stored: StoredAttempt,
    records: Vec<Record>,
    post: Post,
    has_just_ended: bool,
}

/// What the tutor is to respond to.
pub enum Occasion {
    Event(Event),
    /// A TA reverses this verdict, of an attempt that is over.
    LateOverruling(Judged),
}

/// What has come of a TA's wish to reverse a verdict.
pub enum Overruling {
    Done,
    /// The student has gone on since the TA saw the verdict.
    Stale,
    Impossible,
}

/// Gives the tutor an event from a button, a form or a command, after all that came before it. The reply is public,
/// if the attempt has a thread.
pub async fn apply(call: &Call, attempt_id: AttemptId, event: Event) -> Outcome {
    let (stored, _exclusive) = wait_for_turn(call, attempt_id).await?;
    if stored.paused && stored.is_open() {
        return Err(say!(call.words, "discord-attempt-paused").into());
    }
    // The private answers from before an attempt moved to a thread keep their buttons.
    let link = (!stored.is_threadless() && call.channel != stored.thread_id).then(|| link_to(call, &stored));
    let has_changed = answer(call, stored, Occasion::Event(event)).await?;
    match link.filter(|_| has_changed) {
        Some(link) => call.whisper(link).await,
        None => Ok(()),
    }
}

pub(super) fn link_to(call: &Call, stored: &StoredAttempt) -> Text {
    say!(call.words, "discord-thread-ready", thread = mention::channel(stored.thread_id))
}

/// Reverses a verdict, which in an open attempt is the latest, if the attempt is still at the revision that the TA saw.
pub async fn overrule(call: &Call, attempt_id: AttemptId, revision: u64, judged: Judged) -> Outcome<Overruling> {
    let (stored, _exclusive) = wait_for_turn(call, attempt_id).await?;
    if stored.revision != revision {
        return Ok(Overruling::Stale);
    }
    let occasion = if stored.is_open() { Occasion::Event(Event::Overrule) } else { Occasion::LateOverruling(judged) };
    Ok(if answer(call, stored, occasion).await? { Overruling::Done } else { Overruling::Impossible })
}

/// The attempt as it stands once everything earlier in its lane has been dealt with.
pub(super) async fn wait_for_turn(call: &Call, attempt_id: AttemptId) -> Outcome<(StoredAttempt, Exclusive)> {
    let exclusive = lanes::exclusive(&call.app, owner_of(&call.attempt_by_id(attempt_id).await?)).await?;
    let stored = call.attempt_by_id(attempt_id).await?;
    if stored.closed {
        return Err(say!(call.words, "discord-attempt-closed").into());
    }
    Ok((stored, exclusive))
}

/// Gives whether the event has changed anything.
async fn answer(call: &Call, stored: StoredAttempt, occasion: Occasion) -> Outcome<bool> {
    let (app, words, before) = (&call.app, call.classroom.words_of(&stored.attempt), stored.attempt.clone());
    let is_overruling = matches!(occasion, Occasion::Event(Event::Overrule) | Occasion::LateOverruling(_));
    let Some(judging) = respond(app, stored, occasion, &words).await? else { return Ok(false) };
    if judging.stored.attempt == before && judging.records.is_empty() {
        // Nothing has happened that others would need to see, or that could be lost.
        return call.whisper(judging.post).await.map(|()| false);
    }
    if judging.stored.is_threadless() {
        judging.save(app, None, None).await?;
        if is_overruling {
            threadless::notify(app, &judging.stored, &say!(words, "threadless-overruled").into()).await;
            return Ok(true);
        }
        return threadless::whisper(call, &judging.stored, judging.post).await.map(|()| true);
    }
    let is_here = call.channel == judging.stored.thread_id;
    let token = if is_here { call.responder.reserve_public_answer().await } else { None };
    let delivery = |post| match token {
        Some(token) => Delivery::answer(token, post),
        None => Delivery::post(post),
    };
    judging.commit(app, format!("interaction:{}", call.id), None, delivery).await?;
    if is_here {
        call.responder.handed_over().await;
    }
    Ok(true)
}

/// `None` for talk.
pub async fn respond(app: &App, stored: StoredAttempt, occasion: Occasion, words: &Words) -> Outcome<Option<Judging>> {
    let (tutor, attempt) = (tutor_for(app, &stored, words).await?, stored.attempt.clone());
    let is_from_form = matches!(occasion, Occasion::Event(Event::Line { .. }));
    let responding = move || {
        let turn = match occasion {
            Occasion::Event(event) => tutor.respond(&attempt, event),
            Occasion::LateOverruling(judged) => tutor.overrule_after_the_end(&attempt, &judged),
        };
        (tutor.picture_of_sharing(&attempt, &turn.attempt).and_then(|picture| picture.png()), turn)
    };
    let (picture, turn) = app.compute(stored.user_id, responding).await?;
    let Some(mut reply) = turn.reply else { return Ok(None) };
    if is_from_form {
        show_lines(&turn.records, &mut reply);
    }

    let has_just_ended = stored.attempt.is_open() && !turn.attempt.is_open();
    let stored = StoredAttempt { attempt: turn.attempt, ..stored };
    let extra =
        if has_just_ended { coursework::on_attempt_end(app, &stored, words, &mut reply).await? } else { Vec::new() };
    let post = extra.into_iter().fold(with_buttons(app, &stored, reply, words), Post::button).picture(picture);
    Ok(Some(Judging { stored, records: turn.records, post, has_just_ended }))
}

/// The reply as a message, with a button for each of its choices, or else for each of its actions. A question, whose
/// choices are always there, has both.
pub fn with_buttons(app: &App, stored: &StoredAttempt, mut reply: Reply, words: &Words) -> Post {
    let (id, actions, choices) = (stored.id, std::mem::take(&mut reply.actions), reply.choices.take());
    let foremost = reply.offered.unwrap_or(Action::Another);
    let action = |action: Action| {
        let button = Button::new(format!("{}:{id}", action.name()), action.label(words));
        if action == foremost { button.primary() } else { button }
    };
    if let Some(choices) = choices {
        let pick = |(index, letter): (usize, char)| {
            Button::new(format!("choose:{id}:{}:{index}", choices.list), letter.to_string())
        };
        let post = (0..choices.lines.len()).zip('A'..).map(pick).map(Button::primary).fold(reply.into(), Post::button);
        return if stored.attempt.is_quiz() { post.row(actions.into_iter().map(action)) } else { post };
    }
    let form =
        (stored.is_open() && (stored.is_threadless() || !app.reads_messages())).then(|| line_button(stored, words));
    form.into_iter().chain(actions.into_iter().map(action)).fold(reply.into(), Post::button)
}

pub fn line_button(stored: &StoredAttempt, words: &Words) -> Button {
    let label = if stored.attempt.takes_code() { "discord-code-button" } else { "discord-line-button" };
    Button::new(format!("line:{}", stored.id), say!(words, label).plain()).primary()
}

pub fn owner_of(stored: &StoredAttempt) -> OpenAttempt {
    OpenAttempt { guild_id: stored.guild_id, thread_id: stored.thread_id, user_id: stored.user_id }
}

/// Everyone in the thread sees what was posted there, but not what was typed into a form.
fn show_lines(records: &[Record], reply: &mut Reply) {
    let line = |record: &Record| if let Record::Judged(judged) = record { Some(judged.line.clone()) } else { None };
    let lines = records.iter().filter_map(line).collect::<Vec<_>>().join("\n");
    let is_shown = reply.blocks.iter().any(|block| matches!(block, Block::Code(code) if code.text == lines));
    if !is_shown && !lines.is_empty() {
        reply.blocks.insert(0, Block::Code(Code::haskell(lines).long("lines.txt")));
    }
}

impl Judging {
    /// An answer that leaves the tutor's attempt as it was.
    pub fn unchanged(stored: StoredAttempt, post: Post) -> Judging {
        Judging { stored, records: Vec::new(), post, has_just_ended: false }
    }

    pub fn is_open(&self) -> bool {
        self.stored.is_open()
    }

    /// Stores the attempt, its lines and the reply together, and sends the reply on its way. An event whose key has
    /// been seen before changes nothing.
    pub async fn commit(
        mut self,
        app: &App,
        key: String,
        message_id: Option<MessageId>,
        delivery: impl FnOnce(Post) -> Delivery,
    ) -> Outcome {
        let (post, stored) = (std::mem::take(&mut self.post), &self.stored);
        let outgoing = delivery(post).to(key, stored.guild_id, stored.thread_id).about(stored.user_id);
        self.save(app, Some(&outgoing), message_id).await
    }

    async fn save(&self, app: &App, outgoing: Option<&Outgoing>, message_id: Option<MessageId>) -> Outcome {
        let Judging { stored, records, has_just_ended, .. } = self;
        let mut transaction = app.store.begin().await?;
        if let Some(outgoing) = outgoing
            && !transaction.enqueue(outgoing).await?
        {
            return Ok(());
        }
        if !transaction.update_attempt(stored, records, message_id, app.now()).await? {
            return Err(Fault::Behind);
        }
        transaction.commit().await?;
        outgoing.inspect(|outgoing| app.flush(outgoing.channel_id));

        for record in records {
            if let Record::Judged(judged) = record {
                app.metrics.lines.count(judged.verdict.name());
                tracing::debug!(
                    attempt = stored.id.0,
                    message = message_id.map(u64::from),
                    verdict = judged.verdict.name(),
                    "judged a line"
                );
            }
        }
        if *has_just_ended {
            let stored = stored.clone();
            app.persist("the end of an attempt", move |app| {
                let stored = stored.clone();
                async move { coursework::after_attempt_end(&app, &stored).await }
            });
        }
        Ok(())
    }
}
