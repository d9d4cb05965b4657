//! *Check derivation*, in the menu of anyone's message.

use serenity::all::{CommandType, CreateCommand};
use stepwise_engine::{StrategyName, Stride};

use super::define;
use crate::discord::coursework::challenge;
use crate::discord::said::is_text_file;
use crate::discord::{Call, Outcome};
use crate::tutor::{VerdictName, say};

pub fn definition() -> CreateCommand {
    CreateCommand::new("Check derivation").kind(CommandType::Message).name_localized("nl", "Controleer afleiding")
}

pub async fn run(call: Call) -> Outcome {
    let said = call.target.as_ref().ok_or_else(|| say!(call.words, "discord-unknown"))?;
    let text = said.text(&call.app, &call.words, is_text_file).await?;
    // A derivation means what its author has defined, whoever asks.
    let (catalogue, words) = (define::catalogue_of(&call, said.author).await?, call.words.clone());
    let (report, tutor) =
        call.compute(move || catalogue.check(&text, StrategyName::Free, Stride::Any, &words)).await??;
    let starts =
        report.lines.iter().filter(|line| line.verdict == VerdictName::Start).map(|line| line.expression.clone());
    let claims = report.proof.iter().flat_map(|proof| &proof.claims).map(|claim| claim.statement.clone());
    let audience = challenge::may_try(&call, &tutor, starts.chain(claims).collect()).await?;
    call.responder.answer(report.reply(&call.words).into(), audience).await
}
