//! `/define`: adds, lists and removes a student's own definitions.

use serenity::all::CreateCommand;

use super::options::{self, subcommand};
use crate::course::OwnDefinitions;
use crate::course::ids::UserId;
use crate::discord::classroom;
use crate::discord::{Call, Form, Outcome};
use crate::tutor::exercises::Catalogue;
use crate::tutor::{Code, Reply, Tutor, say};

pub fn definition() -> CreateCommand {
    let name = options::text("name", "command-define-remove-name").required(true).set_autocomplete(true);
    CreateCommand::new("define")
        .description("command-define")
        .add_option(
            subcommand("add", "command-define-add")
                .add_sub_option(options::text("source", "command-define-add-source")),
        )
        .add_option(subcommand("list", "command-define-list"))
        .add_option(subcommand("remove", "command-define-remove").add_sub_option(name))
}

pub async fn run(call: Call) -> Outcome {
    match call.subcommand() {
        "add" if call.text("source").is_some() => add(call).await,
        // An option holds only one line, and a form holds many.
        "add" => {
            let form = Form::new("define", say!(call.words, "define-title").plain());
            call.form(form.field("source", say!(call.words, "define-label").plain(), "")).await
        }
        "remove" => remove(call).await,
        _ => list(call).await,
    }
}

pub async fn suggest(call: Call) -> Outcome {
    let (own, typed) = (own_definitions(&call).await?, call.focused().1);
    let names = own.names().filter(|name| name.contains(typed));
    call.suggest(names.map(|name| (name.to_owned(), name.to_owned())).collect::<Vec<_>>()).await
}

pub async fn add(call: Call) -> Outcome {
    let (own, typed) = (own_definitions(&call).await?, call.text("source").unwrap_or_default().to_owned());
    let (course, words) = (call.classroom.layers(), call.words.clone());
    let (own, reply) = call.compute(move || own.with(&typed, &course, &words)).await??;
    call.app.store.set_own_definitions(call.guild, call.member.id, &own).await?;
    call.whisper(reply).await
}

/// A tutor for a name or an expression of the caller's. What neither the course nor the caller defines is looked for
/// in the exercise of this thread, and then in the packs.
pub async fn tutor_for(call: &Call, text: &str) -> Outcome<Tutor> {
    let catalogue = catalogue_of(call, call.member.id).await?;
    let mut exercise = None;
    if let Some(id) = call.app.store.attempts_in_thread(call.guild, call.channel).await?.first() {
        // An attempt that cannot be read must not keep its thread from a new exercise.
        if let Ok(stored) = call.attempt_by_id(*id).await {
            exercise = classroom::tutor_for(&call.app, &stored, &call.words).await.ok();
        }
    }
    let (text, words) = (text.to_owned(), call.words.clone());
    call.compute(move || catalogue.tutor_beside(exercise, &text, &words)).await
}

/// The course's definitions with a student's own on top, and the course's packs.
pub async fn catalogue_of(call: &Call, user: UserId) -> Outcome<Catalogue> {
    let (stack, classroom) = (tutor_of(call, user).await?.stack().clone(), call.classroom.clone());
    call.compute(move || classroom.materials().catalogue_on(stack)).await
}

pub async fn tutor_of(call: &Call, user: UserId) -> Outcome<Tutor> {
    let own = call.app.store.own_definitions(call.guild, user).await?;
    let (course, words, is_callers) = (call.classroom.layers(), call.words.clone(), user == call.member.id);
    let compiling = move || {
        let bare = OwnDefinitions::default().compile(&course, &words)?;
        // They loaded when they were added, so the course's definitions have changed since.
        own.compile(&course, &words).or_else(|mut rejection| {
            rejection.reply.say(say!(words, "define-broken"));
            if is_callers { Err(rejection) } else { Ok(bare) }
        })
    };
    Ok(Tutor::new(call.compute(compiling).await??, call.words.clone()))
}

async fn list(call: Call) -> Outcome {
    let own = own_definitions(&call).await?;
    let mut reply = Reply::from(say!(call.words, if own.0.is_empty() { "define-none" } else { "define-list" }));
    reply.show(Code::haskell(own.source()).long("Definitions.hs"));
    call.whisper(reply).await
}

async fn remove(call: Call) -> Outcome {
    let (own, name) = (own_definitions(&call).await?, call.text("name").unwrap_or_default().to_owned());
    let (course, words) = (call.classroom.layers(), call.words.clone());
    let (own, reply) = call.compute(move || own.without(&name, &course, &words)).await??;
    call.app.store.set_own_definitions(call.guild, call.member.id, &own).await?;
    call.whisper(reply).await
}

async fn own_definitions(call: &Call) -> Outcome<OwnDefinitions> {
    Ok(call.app.store.own_definitions(call.guild, call.member.id).await?)
}
