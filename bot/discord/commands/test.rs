//! `/test`, *Test my code* in the menu of anyone's message, and the buttons that step into a call which goes wrong.

use serenity::all::{ChannelType, CommandOptionType, CommandType, CreateCommand, CreateCommandOption};
use stepwise_engine::StrategyName;

use super::{options, practice};
use crate::course::ids::UserId;
use crate::discord::attempts::{self, NewAttempt, Thread};
use crate::discord::call::Audience;
use crate::discord::classroom::tutor_for;
use crate::discord::coursework::challenge;
use crate::discord::coursework::sheets::{self, Origin};
use crate::discord::limits::PASTE_SIZE;
use crate::discord::said::is_text_file;
use crate::discord::{Button, Call, Form, Outcome, Post};
use crate::tutor::{Action, Exercise, FailingCall, Stack, Tutor, decode, say};

pub fn definition() -> CreateCommand {
    CreateCommand::new("test")
        .description("command-test")
        .add_option(options::text("code", "command-test-code"))
        .add_option(CreateCommandOption::new(CommandOptionType::Attachment, "file", "command-test-file"))
        .add_option(options::text("task", "command-test-task").set_autocomplete(true))
}

pub fn menu_definition() -> CreateCommand {
    CreateCommand::new("Test my code").kind(CommandType::Message).name_localized("nl", "Test mijn code")
}

pub async fn run(call: Call) -> Outcome {
    let (words, task) = (&call.words, call.text("task").map(str::to_owned));
    let file = call.file("file", PASTE_SIZE).await?;
    let file = file.map(|file| decode(&file.bytes).map_err(|error| error.text(words))).transpose()?;
    let code: Vec<&str> = file.as_deref().into_iter().chain(call.text("code")).collect();
    if code.is_empty() {
        // An option holds only one line, and a form holds many.
        let task: String = task.unwrap_or_default().chars().take(80).collect();
        let form = Form::new(format!("test-typed:{task}"), say!(words, "test-title").plain());
        return call.form(form.field("code", say!(words, "define-label").plain(), "")).await;
    }
    answer(&call, code.join("\n"), task, call.member.id, Audience::Caller).await
}

pub async fn take_form(call: Call) -> Outcome {
    let task = Some(call.arguments().join(":")).filter(|task| !task.is_empty());
    answer(&call, call.text("code").unwrap_or_default().to_owned(), task, call.member.id, Audience::Caller).await
}

/// The code is there for all to see, and so is the answer.
pub async fn run_on_message(call: Call) -> Outcome {
    let said = call.target.as_ref().ok_or_else(|| say!(call.words, "discord-unknown"))?;
    answer(&call, said.text(&call.app, &call.words, is_text_file).await?, None, said.author, Audience::Everyone).await
}

pub async fn suggest(call: Call) -> Outcome {
    practice::suggest_tasks(&call).await
}

/// The button under a test. Whoever sees it may press it.
pub async fn step_into_tested(call: Call) -> Outcome {
    let failing = call.app.store.failing_call(call.number(0)?, call.guild).await?;
    step_into(&call, failing.ok_or_else(|| say!(call.words, "test-call-gone"))?).await
}

/// The button in a write task.
pub async fn step_into_answer(call: Call) -> Outcome {
    let stored = call.attempt().await?;
    let tutor = tutor_for(&call.app, &stored, &call.words).await?;
    step_into(&call, call.compute(move || tutor.failing_call(&stored.attempt)).await??).await
}

async fn answer(call: &Call, code: String, task: Option<String>, author: UserId, audience: Audience) -> Outcome {
    let (classroom, words) = (call.classroom.clone(), call.words.clone());
    let testing =
        move || -> Outcome<_> { Ok(classroom.materials().catalogue(&words)?.test(&code, task.as_deref(), &words)?) };
    let report = call.compute(testing).await??;
    let tutor = Tutor::new(Stack::standard(), call.words.clone());
    let allowed = sheets::may_work_on(call, &tutor, &report.tasks, Origin::Typed).await?;
    let audience = if allowed == Audience::Everyone { audience } else { allowed };
    let mut post = Post::from(report.reply(&call.words));
    if let Some(failing) = &report.failing_call {
        call.app.store.keep_failing_call(call.id, call.guild, author, failing, call.app.now()).await?;
        post = post.button(Button::new(format!("test-step:{}", call.id), Action::StepIn.label(&call.words)).primary());
    }
    call.responder.answer(post, audience).await
}

/// It gets a thread of its own, so that a task which is open here stays open.
async fn step_into(call: &Call, FailingCall { expression, layers }: FailingCall) -> Outcome {
    let (settings, words, text) = (call.classroom.settings.clone(), call.words.clone(), expression.clone());
    let own_layers = layers.clone();
    let choosing = move || -> Outcome<(StrategyName, Tutor)> {
        let tutor = Tutor::new(own_layers.compile().map_err(|error| error.rejection(&words))?, words);
        Ok((settings.strategy_to_practise(&tutor, &text), tutor))
    };
    let (strategy, tutor) = call.compute(choosing).await??;
    let audience = challenge::may_try(call, &tutor, vec![expression.clone()]).await?;
    let is_busy_here = call.app.store.open_attempt(call.channel, call.member.id).await?.is_some();
    let thread = match attempts::thread_for(call, audience).await? {
        Thread::Here if call.channel_kind == ChannelType::PrivateThread && is_busy_here => Thread::Private,
        Thread::Here if call.is_in_thread() && is_busy_here => Thread::Public,
        Thread::Here => Thread::HereIfFree,
        thread => thread,
    };
    let settings = call.classroom.attempt_settings(strategy, &call.words);
    attempts::begin(call, NewAttempt { exercise: Exercise::own(expression), settings, layers, thread }).await
}
