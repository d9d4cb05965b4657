//! Chooses exercises from the course's files and released topics, and from a student's record.

use stepwise_engine::StrategyName;

use crate::course::REMEMBERED_ATTEMPTS;
use crate::discord::attempts::{self, NewAttempt};
use crate::discord::coursework::challenge;
use crate::discord::coursework::sheets::{self, Origin};
use crate::discord::{Call, Outcome};
use crate::tutor::exercises::{Drawn, Past, Wishes, topic_name};
use crate::tutor::{Reply, Tutor};

pub async fn next_exercise(call: &Call, wishes: Wishes) -> Outcome<NewAttempt> {
    let work = call.app.store.work_of_student(call.guild, call.member.id, REMEMBERED_ATTEMPTS).await?;
    let homework = sheets::live_exercises(call).await?;
    let live: Vec<_> = challenge::live(call).await?.map(|live| live.assignment).into_iter().chain(homework).collect();
    let (classroom, words, seed) = (call.classroom.clone(), call.words.clone(), call.id);
    let choosing = move || {
        let history = work.iter().map(Past::from).collect();
        classroom.materials().next_exercise(wishes, history, &live, seed.0, &words)
    };
    let drawn = call.compute(choosing).await??;
    start(call, drawn.strategy, drawn, Origin::Drawn).await
}

/// The exercise that a code stands for, or `None` if this is no code. Like a student's own expression, it need not
/// be on a released topic.
pub async fn exercise_of_code(call: &Call, text: &str, strategy: Option<StrategyName>) -> Outcome<Option<NewAttempt>> {
    let (classroom, words, text) = (call.classroom.clone(), call.words.clone(), text.to_owned());
    let opening = move || -> Result<Option<Drawn>, Reply> {
        classroom.materials().catalogue(&words)?.open(&text, &words).transpose().map_err(|rejection| rejection.reply)
    };
    let Some(drawn) = call.compute(opening).await?? else { return Ok(None) };
    let own = Some(drawn.strategy).filter(|own| call.classroom.settings.strategies.contains(own));
    start(call, strategy.or(own).unwrap_or(call.classroom.usual_strategy()), drawn, Origin::Typed).await.map(Some)
}

/// The released topics in teaching order, each with its label first.
pub async fn topics(call: &Call) -> Outcome<Vec<(String, String)>> {
    let classroom = call.classroom.clone();
    let mut topics = call.compute(move || classroom.materials().topics()).await?;
    topics.retain(|topic| call.classroom.settings.is_released(topic));
    Ok(topics.into_iter().map(|topic| (topic_name(&topic, &call.words).plain(), topic)).collect())
}

async fn start(call: &Call, strategy: StrategyName, drawn: Drawn, origin: Origin) -> Outcome<NewAttempt> {
    let tutor = Tutor::new(drawn.stack.clone(), call.words.clone());
    let audience = challenge::may_try_from(call, &tutor, vec![drawn.exercise.expression.clone()], origin).await?;
    Ok(NewAttempt {
        settings: call.classroom.attempt_settings(strategy, &call.words),
        exercise: drawn.exercise,
        layers: drawn.stack.layers(),
        thread: attempts::thread_for(call, audience).await?,
    })
}
