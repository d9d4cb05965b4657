//! The buttons under the tutor's replies.

use crate::discord::{Call, Outcome, attempts};
use crate::tutor::{Action, Event, say};

/// A button whose name is that of its action.
pub async fn act(call: Call) -> Outcome {
    let event = call.name.split(':').next().and_then(Action::from_name).and_then(Action::event);
    attempts::apply(&call, call.number(0)?, event.ok_or_else(|| say!(call.words, "discord-unknown"))?).await
}

/// A letter under a pick list.
pub async fn choose(call: Call) -> Outcome {
    let event = Event::Pick { list: call.number(1)?, index: call.number(2)? };
    attempts::apply(&call, call.number(0)?, event).await
}

/// The button that `stepwise doctor --exercise` posts.
pub async fn acknowledge_trial(call: Call) -> Outcome {
    call.whisper(say!(call.words, "trial-pressed")).await
}
