//! Reads the events that serenity cannot. It wants every field as it knows it, even of an avatar's decoration.

use serde::Deserialize;
use serde_json::{Value, json};
use serenity::all::Interaction;

use super::rest::InteractionToken;
use super::said::Said;
use super::{App, Fault, Post, attempts, commands};
use crate::tutor::Script;

const OF_A_USER: &[&str] = &["id", "username", "global_name", "bot"];
const OF_A_MEMBER: &[&str] = &["user", "nick", "roles", "permissions", "joined_at", "deaf", "mute", "flags"];
const OF_A_ROLE: &[&str] =
    &["id", "name", "color", "colors", "hoist", "managed", "mentionable", "permissions", "position"];
const OF_A_MESSAGE: &[&str] = &[
    "id",
    "channel_id",
    "author",
    "content",
    "timestamp",
    "edited_timestamp",
    "type",
    "attachments",
    "referenced_message",
];

/// Takes a new or edited message. Gives false if even the fields that are used cannot be read.
pub fn message(app: &App, payload: &Value, is_update: bool) -> bool {
    let Some(channel) = id(&payload["channel_id"]) else { return false };
    match Said::deserialize(payload) {
        // Discord also updates a message to add a link's preview.
        Ok(said) if is_update && said.edited_at.is_none() => {}
        Ok(said) => attempts::hear(app, channel, said),
        Err(_) => {
            attempts::reread(app, channel);
            return false;
        }
    }
    true
}

/// Takes an interaction. Gives false, and apologises, if even the fields that are used cannot be read.
pub fn interaction(app: &App, mut payload: Value) -> bool {
    prune(&mut payload);
    if let Ok(interaction) = serde_json::from_value::<Interaction>(payload.clone()) {
        commands::dispatch(app, interaction);
        return true;
    }
    let (ids, secret) = (id(&payload["id"]).zip(id(&payload["application_id"])), payload["token"].as_str());
    if let Some(((interaction, application), secret)) = ids.zip(secret) {
        let words = Script::builtin().words(payload["locale"].as_str().unwrap_or_default());
        let body = json!({"type": 4, "data": Post::from(Fault::Panic.into_reply(&words)).private_json()});
        let (owned, token) = (app.clone(), InteractionToken { application, secret: secret.to_owned() });
        app.work.spawn(async move {
            if let Err(error) = owned.rest.acknowledge(interaction, &token, body).await {
                owned.report(&error.into(), "the answer to an interaction that cannot be read");
            }
        });
    }
    false
}

pub fn id<Id: std::str::FromStr>(value: &Value) -> Option<Id> {
    value.as_str()?.parse().ok()
}

/// Cuts each user, member, role and message down to the fields that the bot uses or that serenity insists on.
fn prune(value: &mut Value) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(prune),
        Value::Object(fields) => {
            let kinds =
                [("username", OF_A_USER), ("joined_at", OF_A_MEMBER), ("hoist", OF_A_ROLE), ("author", OF_A_MESSAGE)];
            if let Some((_, kept)) = kinds.into_iter().find(|(mark, _)| fields.contains_key(*mark)) {
                fields.retain(|name, _| kept.contains(&name.as_str()));
            }
            if fields.contains_key("author") {
                fields.extend(["tts", "pinned", "mention_everyone"].map(|name| (name.to_owned(), json!(false))));
                fields.extend(["mentions", "mention_roles", "embeds"].map(|name| (name.to_owned(), json!([]))));
            }
            if let Some(entitlements) = fields.get_mut("entitlements") {
                *entitlements = json!([]);
            }
            fields.values_mut().for_each(prune);
        }
        _ => {}
    }
}
