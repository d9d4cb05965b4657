//! The buttons on an attempt's card, in the staff channel or in a TA's own copy.

use super::queue;
use crate::course::help::HelpRequest;
use crate::course::ids::MessageId;
use crate::discord::attempts::{self, Overruling, threadless};
use crate::discord::classroom::tutor_for;
use crate::discord::coursework::help::{self, RequestEnding};
use crate::discord::{Button, Call, Delivery, Outcome, Post, RestError, mention};
use crate::store::StoredAttempt;
use crate::tutor::{Code, Judged, Reply, Text, VerdictName, say};

pub async fn open(call: Call) -> Outcome {
    let stored = attempt(&call).await?;
    call.update(queue::own_card(&call, stored.id, Text::default()).await?).await
}

pub async fn claim(call: Call) -> Outcome {
    let (stored, request) = request(&call).await?;
    let is_new = call.app.store.claim_help_request(request.id, call.member.id).await?;
    if !is_new {
        let ta = self::request(&call).await?.1.claimed_by.unwrap_or(call.member.id);
        if ta != call.member.id {
            return Err(say!(call.words, "help-taken", ta = mention::user(ta)).into());
        }
    }
    if stored.is_threadless() {
        let (ta, student) = (call.app.names.mention(call.guild, call.member.id), mention::user(stored.user_id));
        if is_new {
            let text = say!(call.classroom.words_of(&stored.attempt), "threadless-help-claimed", ta = ta);
            threadless::notify(&call.app, &stored, &text.into()).await;
        }
        return show_change(&call, &stored, say!(call.words, "threadless-help-yours", student = student)).await;
    }
    let thread = mention::channel(stored.thread_id);
    let news = match join(&call, &stored).await {
        Err(error) if error.is_gone() => {
            help::resolve(&call.app, &request, RequestEnding::ThreadGone).await?;
            return Err(say!(call.words, "help-thread-deleted", student = mention::user(stored.user_id)).into());
        }
        Err(_) => say!(call.words, "help-cannot-join", thread = thread),
        Ok(()) if !is_new => say!(call.words, "help-yours", thread = thread),
        Ok(()) => {
            let (ta, student) = (mention::user(call.member.id), mention::user(stored.user_id));
            let text = say!(call.classroom.words_of(&stored.attempt), "help-joined", ta = ta, student = student);
            let key = format!("help-joined:{}", call.id);
            tell_student(&call, &stored, key, Post::from(text).ping_user(stored.user_id)).await?;
            say!(call.words, "help-yours", thread = thread)
        }
    };
    show_change(&call, &stored, news).await
}

/// Any TA may do this, because the one who claimed may have gone home.
pub async fn release(call: Call) -> Outcome {
    let (stored, request) = request(&call).await?;
    call.app.store.release_help_request(request.id).await?;
    set_paused(&call, &stored, false).await?;
    show_change(&call, &stored, Text::default()).await
}

pub async fn resolve(call: Call) -> Outcome {
    let (stored, request) = request(&call).await?;
    let is_on_staff_card = is_on_staff_card(&call, Some(&request)).await?;
    // No student is left with a bot that stays silent.
    set_paused(&call, &stored, false).await?;
    help::resolve(&call.app, &request, RequestEnding::ResolvedBy(call.member.id)).await?;
    if is_on_staff_card {
        return Ok(());
    }
    call.update(queue::list(&call, say!(call.words, "help-done")).await?).await
}

pub async fn pause(call: Call) -> Outcome {
    let stored = attempt(&call).await?;
    set_paused(&call, &stored, stored.is_open()).await?;
    show_change(&call, &stored, Text::default()).await
}

pub async fn resume(call: Call) -> Outcome {
    let stored = attempt(&call).await?;
    set_paused(&call, &stored, false).await?;
    show_change(&call, &stored, Text::default()).await
}

pub async fn solution(call: Call) -> Outcome {
    let stored = attempt(&call).await?;
    let tutor = tutor_for(&call.app, &stored, &call.words).await?;
    let mut reply = Reply::from(say!(call.words, "help-solution"));
    reply.append(call.compute(move || tutor.solution(&stored.attempt)).await?);
    call.whisper(reply).await
}

/// Shows which verdict would be reversed, since the student may have gone on since the card was drawn. For homework,
/// a button leads back through the refused lines of all the student's tries.
pub async fn overrule(call: Call) -> Outcome {
    let (words, stored) = (&call.words, attempt(&call).await?);
    if !help::can_overrule(&call.app, &stored).await? {
        return Err(say!(words, "help-overrule-over").into());
    }
    let mut all = Vec::new();
    for one in [stored.clone()].into_iter().chain(earlier_tries(&call, &stored).await?) {
        let own = reversible(&call, &one).await?.into_iter().enumerate();
        all.extend(own.map(|(place, judged)| (format!("ta:reverse:{}:{}:{place}", one.id, one.revision), judged)));
    }
    let (is_paging, shown) = call.number(1).map_or((false, 0), |shown| (true, shown));
    let Some((reversal, judged)) = all.get(shown) else {
        let is_invalid = stored.attempt.last_judged().is_some_and(|judged| !is_haskell(judged));
        return Err(say!(words, if is_invalid { "help-overrule-invalid" } else { "overrule-nothing" }).into());
    };
    let mut reply = Reply::from(say!(words, "help-overrule", accepted = judged.accepted));
    let step = format!("  {}\n= {}", judged.previous, judged.line);
    reply.show(Code::haskell(if stored.attempt.takes_code() { &judged.line } else { &step }).long("lines.txt"));
    if judged.verdict == VerdictName::Wrong && stored.attempt.exercise.kind.is_evaluation() {
        reply.say(say!(words, "help-overrule-false"));
    }
    let reverse = Button::new(reversal, say!(words, "help-button-reverse", accepted = judged.accepted).plain());
    let earlier = (shown + 1 < all.len()).then(|| {
        Button::new(format!("ta:overrule:{}:{}", stored.id, shown + 1), say!(words, "help-button-earlier").plain())
    });
    let post = Post::from(reply).row([reverse.danger()].into_iter().chain(earlier));
    if is_paging { call.update(post).await } else { call.whisper(post).await }
}

pub async fn reverse(call: Call) -> Outcome {
    let (stored, place) = (attempt(&call).await?, call.number(2).unwrap_or(0).try_into().unwrap_or(usize::MAX));
    let is_allowed = help::can_overrule(&call.app, &stored).await? || stored.attempt.is_open();
    let judged = reversible(&call, &stored).await?.into_iter().nth(place);
    let Some(judged) = judged.filter(|_| is_allowed && call.number(1).is_ok_and(|seen: u64| seen == stored.revision))
    else {
        return call.update(say!(call.words, "help-overrule-stale")).await;
    };
    call.update(say!(call.words, "help-overruling")).await?;
    let news = match attempts::overrule(&call, stored.id, stored.revision, judged).await? {
        Overruling::Stale => say!(call.words, "help-overrule-stale"),
        Overruling::Impossible => say!(call.words, "help-not-overruled"),
        Overruling::Done => {
            help::refresh_card(&call.app, stored.id, call.id.0).await?;
            say!(call.words, "help-overruled", thread = mention::thread(stored.thread_id, &call.words))
        }
    };
    call.update(news).await
}

/// The verdicts that a TA can reverse, newest first: the latest, and once the attempt is over every refusal.
async fn reversible(call: &Call, stored: &StoredAttempt) -> Outcome<Vec<Judged>> {
    let attempt = &stored.attempt;
    let mut verdicts: Vec<Judged> = attempt.last_judged().cloned().into_iter().collect();
    if !attempt.is_open() {
        // Code that has passed and a right letter cannot be taken back.
        verdicts.retain(|judged| judged.accepted && !attempt.takes_code() && !attempt.is_quiz());
        verdicts.extend(call.app.store.refused_lines(stored.id).await?);
    }
    verdicts.retain(is_haskell);
    Ok(verdicts)
}

fn is_haskell(judged: &Judged) -> bool {
    !judged.verdict.is_unreadable()
}

/// The student's earlier attempts at the same exercise of a sheet, newest first.
async fn earlier_tries(call: &Call, stored: &StoredAttempt) -> Outcome<Vec<StoredAttempt>> {
    let (store, mut earlier) = (&call.app.store, Vec::new());
    let Some(sheet) = store.sheet_of_attempt(stored.id).await? else { return Ok(earlier) };
    let tries = store.tries(sheet.id, Some(stored.user_id)).await?;
    let item = tries.iter().find(|it| it.attempt_id == stored.id).map(|it| it.item);
    for one in tries.iter().rev().filter(|it| Some(it.item) == item && it.attempt_id < stored.id) {
        earlier.extend(store.attempt(one.attempt_id).await?.filter(|it| !it.closed));
    }
    Ok(earlier)
}

/// The button's attempt, if it is of a class that the caller is staff for.
async fn attempt(call: &Call) -> Outcome<StoredAttempt> {
    let stored = call.attempt().await?;
    if !call.classroom.course().purview(&call.member).covers(stored.channel_id) {
        return Err(say!(call.words, "help-other-class").into());
    }
    Ok(stored)
}

async fn request(call: &Call) -> Outcome<(StoredAttempt, HelpRequest)> {
    let stored = attempt(call).await?;
    let request = call.app.store.help_request(stored.id).await?;
    Ok((stored, request.ok_or_else(|| say!(call.words, "help-already-resolved"))?))
}

async fn join(call: &Call, stored: &StoredAttempt) -> Result<(), RestError> {
    // An attempt in a voice channel's chat has no thread.
    if stored.thread_id == stored.channel_id {
        return Ok(());
    }
    attempts::join(&call.app, stored.thread_id, call.member.id).await
}

async fn set_paused(call: &Call, stored: &StoredAttempt, paused: bool) -> Outcome {
    if call.app.store.set_paused(stored.id, paused, MessageId(call.id.0)).await? && stored.is_open() {
        let words = call.classroom.words_of(&stored.attempt);
        let mut reply = Reply::from(say!(words, if paused { "help-paused" } else { "help-resumed" }));
        if !paused {
            reply.show(Code::haskell(stored.attempt.written_line()).long("line.txt"));
        }
        tell_student(call, stored, format!("help-paused:{}", call.id), reply.into()).await?;
    }
    Ok(())
}

async fn tell_student(call: &Call, stored: &StoredAttempt, key: String, post: Post) -> Outcome {
    if stored.is_threadless() {
        threadless::notify(&call.app, stored, &post).await;
        return Ok(());
    }
    call.app.send(Delivery::post(post).to(key, call.guild, stored.thread_id).about(stored.user_id)).await
}

/// Redraws the card in the staff channel, and the caller's own copy if that is where they pressed.
async fn show_change(call: &Call, stored: &StoredAttempt, news: Text) -> Outcome {
    help::refresh_card(&call.app, stored.id, call.id.0).await?;
    if is_on_staff_card(call, call.app.store.help_request(stored.id).await?.as_ref()).await? {
        return if news.is_empty() { Ok(()) } else { call.whisper(news).await };
    }
    call.update(queue::own_card(call, stored.id, news).await?).await
}

async fn is_on_staff_card(call: &Call, request: Option<&HelpRequest>) -> Outcome<bool> {
    let Some(request) = request else { return Ok(false) };
    Ok(call.app.store.sent_message(&help::card_key(request)).await? == call.message_id)
}
