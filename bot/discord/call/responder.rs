//! Acknowledges an interaction exactly once, and gets later answers to the audience that they are meant for.

use serde_json::{Value, json};
use serenity::all::Interaction;
use tokio::sync::Mutex;

use super::Form;
use crate::course::ids::{ApplicationId, InteractionId};
use crate::discord::post::{PRIVATE, clip};
use crate::discord::rest::InteractionToken;
use crate::discord::{App, Fault, Outcome, Post};
use crate::tutor::Text;

const MESSAGE: u8 = 4;
const THINKING: u8 = 5;
const NO_VISIBLE_CHANGE: u8 = 6;
const UPDATE: u8 = 7;
const CHOICES: u8 = 8;
const FORM: u8 = 9;

pub struct Responder {
    app: App,
    id: InteractionId,
    token: InteractionToken,
    origin: InteractionOrigin,
    state: Mutex<AnswerState>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Audience {
    Everyone,
    Caller,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum InteractionOrigin {
    Command,
    Autocomplete,
    /// A button, or a form that a button opened.
    Message,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum AnswerState {
    Fresh,
    /// Discord shows this audience that the bot is thinking, until that is replaced.
    Thinking(Audience),
    /// Acknowledged, and the token still stands for the message whose button was pressed.
    OnSource,
    /// The deferral was for the wrong audience. It stays until the end, since Discord may refuse follow-ups without it.
    SetAside,
    Answered,
}

impl Responder {
    pub fn new(app: App, interaction: &Interaction) -> Responder {
        let origin = match interaction {
            Interaction::Autocomplete(_) => InteractionOrigin::Autocomplete,
            Interaction::Component(_) => InteractionOrigin::Message,
            Interaction::Modal(form) if form.message.is_some() => InteractionOrigin::Message,
            _ => InteractionOrigin::Command,
        };
        let token = InteractionToken {
            application: ApplicationId(interaction.application_id().get()),
            secret: interaction.token().to_owned(),
        };
        Responder {
            app,
            id: InteractionId(interaction.id().get()),
            token,
            origin,
            state: Mutex::new(AnswerState::Fresh),
        }
    }

    /// Acknowledges, unless that has been done. `audience` is a guess at whom the answer will be for.
    pub async fn defer(&self, audience: Audience) -> Outcome {
        self.defer_if_fresh(&mut *self.state.lock().await, audience).await
    }

    pub async fn answer(&self, post: Post, audience: Audience) -> Outcome {
        if self.origin == InteractionOrigin::Autocomplete {
            return self.defer(audience).await;
        }
        let mut state = self.state.lock().await;
        let body = if audience == Audience::Caller { post.private_json() } else { post.json() };
        if *state == AnswerState::Fresh && post.files.is_empty() {
            return self.acknowledge(&mut state, MESSAGE, body, AnswerState::Answered).await;
        }
        // An upload could take longer than the deadline allows.
        self.defer_if_fresh(&mut state, audience).await?;
        if *state == AnswerState::Thinking(audience) {
            self.app.rest.edit_answer(&self.token, &post).await?;
            *state = AnswerState::Answered;
            return Ok(());
        }
        // A deferral fixes the audience of whatever replaces it.
        if let AnswerState::Thinking(_) = *state {
            self.app.rest.edit_answer(&self.token, &Text::literal("…").into()).await?;
            *state = AnswerState::SetAside;
        }
        Ok(self.app.rest.follow_up(&self.token, body, &post.files).await?)
    }

    pub async fn update(&self, post: Post) -> Outcome {
        let mut state = self.state.lock().await;
        if self.origin != InteractionOrigin::Message || !matches!(*state, AnswerState::Fresh | AnswerState::OnSource) {
            drop(state);
            return self.answer(post, Audience::Caller).await;
        }
        if *state == AnswerState::Fresh && post.files.is_empty() {
            return self.acknowledge(&mut state, UPDATE, post.json(), AnswerState::OnSource).await;
        }
        self.defer_if_fresh(&mut state, Audience::Caller).await?;
        self.app.rest.edit_answer(&self.token, &post).await?;
        Ok(())
    }

    pub async fn open_form(&self, form: Form) -> Outcome {
        let mut state = self.state.lock().await;
        if *state != AnswerState::Fresh {
            return Err(Fault::Behind);
        }
        self.acknowledge(&mut state, FORM, form.json(), AnswerState::Answered).await
    }

    pub async fn suggest(&self, choices: Vec<(String, String)>) -> Outcome {
        let mut state = self.state.lock().await;
        if *state != AnswerState::Fresh {
            return Ok(());
        }
        // A value that was cut would be another value.
        let usable = choices.into_iter().filter(|(_, value)| (1..=100).contains(&value.chars().count())).take(25);
        let choices: Value = usable.map(|(label, value)| json!({"name": clip(&label, 100), "value": value})).collect();
        self.acknowledge(&mut state, CHOICES, json!({"choices": choices}), AnswerState::Answered).await
    }

    /// Shows everyone that the bot is thinking, and gives the token with which the outbox can replace that. `None` if
    /// it is too late for that. Until [`handed_over`](Self::handed_over), any other answer still takes that place.
    pub async fn reserve_public_answer(&self) -> Option<InteractionToken> {
        let (mut state, thinking) = (self.state.lock().await, AnswerState::Thinking(Audience::Everyone));
        if *state == AnswerState::Fresh {
            self.acknowledge(&mut state, THINKING, json!({}), thinking).await.ok()?;
        }
        (*state == thinking).then(|| self.token.clone())
    }

    pub async fn handed_over(&self) {
        let mut state = self.state.lock().await;
        if *state == AnswerState::Thinking(Audience::Everyone) {
            *state = AnswerState::Answered;
        }
    }

    /// Leaves the interaction acknowledged, and the bot not thinking, even if there was nothing to say.
    pub async fn conclude(&self) -> Outcome {
        let mut state = self.state.lock().await;
        self.defer_if_fresh(&mut state, Audience::Caller).await?;
        self.stop_thinking(&mut state).await
    }

    async fn defer_if_fresh(&self, state: &mut AnswerState, audience: Audience) -> Outcome {
        let (kind, data, next) = match self.origin {
            _ if *state != AnswerState::Fresh => return Ok(()),
            InteractionOrigin::Command => {
                (THINKING, json!({"flags": flags(audience)}), AnswerState::Thinking(audience))
            }
            InteractionOrigin::Message => (NO_VISIBLE_CHANGE, Value::Null, AnswerState::OnSource),
            InteractionOrigin::Autocomplete => (CHOICES, json!({"choices": []}), AnswerState::Answered),
        };
        self.acknowledge(state, kind, data, next).await
    }

    async fn stop_thinking(&self, state: &mut AnswerState) -> Outcome {
        if let AnswerState::Thinking(_) | AnswerState::SetAside = state {
            *state = AnswerState::Answered;
            self.app.rest.delete_answer(&self.token).await?;
        }
        Ok(())
    }

    async fn acknowledge(&self, state: &mut AnswerState, kind: u8, data: Value, next: AnswerState) -> Outcome {
        let body = if data.is_null() { json!({"type": kind}) } else { json!({"type": kind, "data": data}) };
        let result = self.app.rest.acknowledge(self.id, &self.token, body).await;
        match &result {
            Ok(()) => *state = next,
            Err(error) if error.is_gone() => *state = AnswerState::Answered,
            // Discord refused this answer, which leaves room for one that says so.
            Err(_) => {}
        }
        Ok(result?)
    }
}

fn flags(audience: Audience) -> Value {
    json!(if audience == Audience::Caller { PRIVATE } else { 0 })
}
