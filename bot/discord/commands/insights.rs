//! `/insights`: what the class gets wrong, as a chart and in words, or as CSV.

use jiff::{SignedDuration, Timestamp};
use serenity::all::{CommandOptionType, CreateCommand, CreateCommandOption};

use super::options;
use crate::course::ids::{AttemptId, ChannelId};
use crate::course::{ExportTable, Insights, Purview, Work};
use crate::discord::limits::PART_SIZE;
use crate::discord::{Button, Call, Fault, Outcome, Post, mention};
use crate::tutor::{Reply, Text, say};

const USUAL_DAYS: u64 = 7;
const MOST_DAYS: u64 = 3650;

/// Which attempts are meant: those begun in the last so many days, in one channel or in all of the caller's.
struct AttemptSelection {
    days: u64,
    channel: Option<ChannelId>,
    since: Timestamp,
    purview: Purview,
}

pub fn definition() -> CreateCommand {
    let days = CreateCommandOption::new(CommandOptionType::Integer, "days", "command-insights-days");
    CreateCommand::new("insights")
        .description("command-insights")
        .add_option(days.min_int_value(1).max_int_value(MOST_DAYS))
        .add_option(options::class_channel("command-insights-channel"))
}

pub async fn run(call: Call) -> Outcome {
    let days = call.integer("days").map_or(USUAL_DAYS, i64::unsigned_abs);
    let selection = AttemptSelection::new(&call, days, call.id_of("channel"))?;
    let (mut insights, mut after) = (Insights::default(), AttemptId::default());
    while let Some(page) = selection.page(&call, &mut after).await? {
        page.iter().for_each(|work| insights.add(work));
    }
    if insights.is_empty() {
        return call.whisper(say!(call.words, "insights-empty", days = selection.days)).await;
    }
    let title = say!(call.words, "insights-period", days = selection.days);
    let mut reply = Reply::default();
    reply.say(selection.channel.map(mention::channel).unwrap_or_default());
    reply.append(insights.reply(&title, &call.words));
    let chart = insights.chart(&title, &call.words);
    let png = call.compute(move || chart.png()).await?.map_err(bug)?;
    let export = format!("insights:export:{}:{}", selection.days, selection.channel.unwrap_or(ChannelId(0)));
    let export = Button::new(export, say!(call.words, "insights-export").plain());
    call.whisper(Post::from(reply).file("insights.png", png).button(export)).await
}

pub async fn export(call: Call) -> Outcome {
    let selection = AttemptSelection::new(
        &call,
        call.number(0)?,
        Some(call.number(1)?).filter(|channel| *channel != ChannelId::default()),
    )?;
    let mut sheets = Vec::new();
    for table in ExportTable::ALL {
        sheets.push((table, table.sheet().map_err(bug)?, 1));
    }
    let file_name = |table: ExportTable, part| {
        format!("{}{}.csv", table.name(), if part > 1 { format!("-{part}") } else { String::new() })
    };
    let mut after = AttemptId::default();
    while let Some(page) = selection.page(&call, &mut after).await? {
        for (table, sheet, part) in &mut sheets {
            for work in &page {
                if sheet.bytes_written() > PART_SIZE {
                    let full = std::mem::replace(sheet, table.sheet().map_err(bug)?).finish().map_err(bug)?;
                    let name = file_name(*table, *part);
                    call.whisper(Post::from(Text::code(&name)).file(name, full)).await?;
                    *part += 1;
                }
                table.add(work, sheet).map_err(bug)?;
            }
        }
    }
    let mut post = Post::from(say!(call.words, "insights-exported"));
    for (table, sheet, part) in sheets {
        post = post.file(file_name(table, part), sheet.finish().map_err(bug)?);
    }
    call.whisper(post).await
}

impl AttemptSelection {
    fn new(call: &Call, days: u64, channel: Option<ChannelId>) -> Outcome<AttemptSelection> {
        let purview = call.classroom.course().purview(&call.member);
        if channel.is_some_and(|channel| !purview.covers(channel)) {
            return Err(say!(call.words, "help-other-class").into());
        }
        let days = days.clamp(1, MOST_DAYS);
        let since = call.app.now() - SignedDuration::from_hours(24 * days.cast_signed());
        Ok(AttemptSelection {
            days,
            channel,
            since,
            purview: channel.map_or(purview, |channel| Purview::Only(vec![channel])),
        })
    }

    /// The next page after the attempt with id `after`, which it moves on.
    async fn page(&self, call: &Call, after: &mut AttemptId) -> Outcome<Option<Vec<Work>>> {
        let mut page = call.app.store.work_of_class(call.guild, self.since, *after).await?;
        let Some(last) = page.last() else { return Ok(None) };
        *after = last.id;
        page.retain(|work| self.purview.covers(work.channel));
        Ok(Some(page))
    }
}

/// Charts and sheets are written to memory, so only a fault in the program can make that fail.
pub(super) fn bug(error: impl std::error::Error) -> Fault {
    tracing::error!(cause = %error, "cannot write a file");
    Fault::Panic
}
