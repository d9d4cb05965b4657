//! `/challenge`: TAs line up their own daily challenges.

use serenity::all::CreateCommand;
use stepwise_engine::StrategyName;

use super::options;
use crate::course::ids::InteractionId;
use crate::course::{Assignment, shortened};
use crate::discord::coursework::sheets;
use crate::discord::post::clip;
use crate::discord::{Call, Outcome, mention};
use crate::tutor::{KindName, Reply, Text, say};

const MOST_QUEUED: usize = 20;
/// Of an expression in the list, which has to fit one message.
const SHOWN_LENGTH: usize = 60;

pub fn definition() -> CreateCommand {
    let kind = options::text("kind", "command-challenge-kind");
    let kind = KindName::of_expressions().fold(kind, |option, kind| option.add_string_choice(kind.name(), kind.name()));
    let add = options::subcommand("add", "command-challenge-add")
        .add_sub_option(options::text("expression", "command-challenge-expression").required(true))
        .add_sub_option(options::strategy(StrategyName::ALL.iter().copied()))
        .add_sub_option(kind);
    let which = options::text("challenge", "command-challenge-which").required(true).set_autocomplete(true);
    CreateCommand::new("challenge")
        .description("command-challenge")
        .add_option(add)
        .add_option(options::subcommand("list", "command-challenge-list"))
        .add_option(options::subcommand("remove", "command-challenge-remove").add_sub_option(which))
}

pub async fn run(call: Call) -> Outcome {
    let news = match call.subcommand() {
        "add" => add(&call).await?,
        "remove" => remove(&call).await?,
        _ => Text::default(),
    };
    let (words, queued) = (&call.words, call.app.store.queued_challenges(call.guild).await?);
    let mut reply = Reply::default();
    reply.say(news);
    reply.say(say!(words, "challenge-queue", count = queued.len()));
    for (place, (_, assignment)) in (1usize..).zip(&queued) {
        let (expression, kind) =
            (shortened(&assignment.exercise.expression, SHOWN_LENGTH), assignment.exercise.kind.name());
        let strategy = if kind.is_quiz() { kind.name() } else { assignment.strategy.name() };
        reply.say(say!(words, "challenge-row", place = place, expression = expression, strategy = strategy));
    }
    reply.say(match call.classroom.course().schedule.as_ref().and_then(|schedule| schedule.next(call.app.now())) {
        Some(next) => say!(words, "daily-next-post", when = mention::ago(next)),
        None => say!(words, "challenge-unscheduled"),
    });
    call.whisper(reply).await
}

pub async fn suggest(call: Call) -> Outcome {
    let queued = call.app.store.queued_challenges(call.guild).await?;
    let choice =
        |(place, (id, assignment)): (usize, (InteractionId, Assignment))| (label(place, &assignment), id.to_string());
    call.suggest((1..).zip(queued).map(choice).filter(|(label, _)| label.contains(call.focused().1))).await
}

fn label(place: usize, assignment: &Assignment) -> String {
    clip(&format!("{place}. {}", assignment.exercise.expression), 100)
}

async fn add(call: &Call) -> Outcome<Text> {
    if call.app.store.queued_challenges(call.guild).await?.len() >= MOST_QUEUED {
        return Err(say!(call.words, "challenge-queue-full", limit = MOST_QUEUED).into());
    }
    let classroom = call.classroom.of_challenge();
    let asked = options::allowed_strategy(call, &classroom.settings)?;
    let (typed, words) = (call.text("expression").unwrap_or_default().to_owned(), call.words.clone());
    let kind = call.text("kind").and_then(KindName::from_name).unwrap_or_default();
    let (assignment, steps) =
        call.compute(move || Assignment::own(&typed, kind, asked, classroom.materials(), &words)).await??;
    if let Some(name) = sheets::sheet_given_away_by(&call.app, call.guild, &assignment).await? {
        return Err(say!(call.words, "challenge-is-homework", name = name).into());
    }
    call.app.store.queue_challenge(call.guild, call.id, &assignment).await?;
    if kind.is_quiz() {
        return Ok(say!(call.words, "challenge-added-question"));
    }
    Ok(say!(call.words, "challenge-added", steps = steps))
}

/// Takes what autocomplete gives, its label, which Discord's client sometimes sends instead, or a place in the list.
async fn remove(call: &Call) -> Outcome<Text> {
    let given = call.text("challenge").unwrap_or_default().trim();
    let queued = call.app.store.queued_challenges(call.guild).await?;
    let found = (1..).zip(queued).find(|(place, (id, assignment))| {
        given == label(*place, assignment) || given.parse().is_ok_and(|number| [id.0, *place as u64].contains(&number))
    });
    let (_, (id, assignment)) = found.ok_or_else(|| say!(call.words, "challenge-unknown"))?;
    call.app.store.unqueue_challenge(call.guild, id).await?;
    Ok(say!(call.words, "challenge-removed", expression = shortened(&assignment.exercise.expression, SHOWN_LENGTH)))
}
