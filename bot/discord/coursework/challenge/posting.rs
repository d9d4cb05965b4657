//! Posts each day's challenge once, and tells the managers when that fails.

use jiff::Timestamp;
use jiff::civil::Date;

use crate::course::ids::GuildId;
use crate::discord::classroom::Classroom;
use crate::discord::tasks::isolated;
use crate::discord::{App, Delivery, Fault, Outcome, Post, RestError, mention};
use crate::store::Outgoing;
use crate::tutor::{Reply, Text, say};

const POST: &str = "daily:";
const COMPLAINT: &str = "daily-failed:";

/// What goes wrong for one server is logged, and stops no other.
pub async fn post_all_due(app: &App, now: Timestamp) -> Outcome {
    for scheduled in app.store.scheduled_courses().await? {
        let posting = {
            let app = app.clone();
            async move {
                let scheduled = scheduled?;
                let due = scheduled.course.schedule.and_then(|schedule| schedule.due(now));
                if app.serves(scheduled.guild_id) && due > scheduled.last_post {
                    post_if_due(&app, scheduled.guild_id, now).await?;
                }
                Ok(())
            }
        };
        if let Err(fault) = isolated(posting).await {
            app.report(&fault, "a daily challenge");
        }
    }
    Ok(())
}

/// Gives whether this call is the one that posted today's challenge.
pub async fn post_if_due(app: &App, guild: GuildId, now: Timestamp) -> Outcome<bool> {
    let classroom = Classroom::of_server(app, guild).await?.of_challenge();
    let Some(schedule) = &classroom.course().schedule else { return Ok(false) };
    let Some(date) = schedule.due(now) else { return Ok(false) };
    // After a move to a zone further west, a later day may have its challenge already.
    if app.store.newest_challenge_day(guild).await? > Some(date) {
        return Ok(false);
    }
    let words = classroom.common_words();
    let challenge = match super::of_day(app, &classroom, guild, date).await {
        Err(Fault::Refused(reason)) => {
            if app.store.mark_post_failed(guild, date, now).await? {
                complain(app, &classroom, guild, date, reason).await?;
            }
            return Ok(false);
        }
        challenge => challenge?,
    };
    let (mut reply, buttons) = super::announcement(app, &classroom, guild, challenge, &words).await?;
    reply.say(schedule.ping_role.map(mention::role).unwrap_or_default());
    let post = schedule.ping_role.into_iter().fold(Post::from(reply).row(buttons), Post::ping_role);
    // The revision makes room for another try, once a manager has mended what made the first one fail.
    let key = format!("{POST}{date}:{guild}:{}", classroom.stored().revision);

    let mut transaction = app.store.begin().await?;
    let is_first = transaction.claim_post(guild, date).await?;
    if is_first {
        transaction.enqueue(&Delivery::post(post).to(key, guild, schedule.channel)).await?;
    }
    transaction.commit().await?;
    app.flush(schedule.channel);
    Ok(is_first)
}

pub async fn on_undeliverable(app: &App, outgoing: &Outgoing, error: &RestError) -> Outcome {
    let guild = outgoing.guild_id;
    let date_after = |prefix| outgoing.key.strip_prefix(prefix)?.split(':').next()?.parse::<Date>().ok();
    if let Some(date) = date_after(POST) {
        app.store.mark_post_failed(guild, date, app.now()).await?;
        let classroom = Classroom::of_server(app, guild).await?.of_challenge();
        let channel = mention::channel(outgoing.channel_id);
        let reason = say!(classroom.common_words(), "daily-cannot-post", channel = channel, gone = error.is_gone());
        complain(app, &classroom, guild, date, reason.into()).await?;
    } else if date_after(COMPLAINT).is_some() {
        let classroom = Classroom::of_server(app, guild).await?.of_challenge();
        let reason = say!(classroom.common_words(), "daily-staff-unreachable");
        write_to_manager(app, &classroom, guild, complaint(&classroom, reason.into())).await?;
    }
    Ok(())
}

async fn complain(app: &App, classroom: &Classroom, guild: GuildId, date: Date, reason: Reply) -> Outcome {
    let mut reply = complaint(classroom, reason);
    let Some(staff) = classroom.settings.staff_channel else {
        return write_to_manager(app, classroom, guild, reply).await;
    };
    let manager = classroom.course().manager;
    reply.go_on(manager.map_or_else(Text::default, mention::user));
    let post = manager.into_iter().fold(Post::from(reply), Post::ping_user);
    app.send(Delivery::post(post).to(
        format!("{COMPLAINT}{date}:{guild}:{}", classroom.stored().revision),
        guild,
        staff,
    ))
    .await
}

fn complaint(classroom: &Classroom, reason: Reply) -> Reply {
    let mut reply = Reply::from(say!(classroom.common_words(), "daily-not-posted"));
    reply.append(reason);
    reply
}

/// The manager may have left, or take no direct messages. Then the server's owner hears of it.
async fn write_to_manager(app: &App, classroom: &Classroom, guild: GuildId, reply: Reply) -> Outcome {
    let post = Post::from(reply);
    if let Some(manager) = classroom.course().manager
        && app.rest.direct_message(manager, &post).await.is_ok()
    {
        return Ok(());
    }
    Ok(app.rest.direct_message(app.rest.guild(guild).await?.owner_id, &post).await?)
}
