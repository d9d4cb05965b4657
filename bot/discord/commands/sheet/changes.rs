//! Sets, extends, closes and removes a sheet.

use jiff::Timestamp;

use crate::course::ids::{ChannelId, SheetId, UserId};
use crate::course::sheet::{Edge, MOST_EXERCISES, MOST_SHEETS, MOST_UNCLOSED, Sheet, SheetContents, parse_moment};
use crate::course::{FileKind, Rank, schedule};
use crate::discord::limits::PASTE_SIZE;
use crate::discord::{Button, Call, Delivery, Fault, Outcome, Post, mention};
use crate::tutor::exercises::Wishes;
use crate::tutor::{KindName, Text, decode, say};

const USUAL_COUNT: usize = 6;
const USUAL_LEVEL: u8 = 2;
/// How often a change to the course is made again when someone else's came between.
const TRIES: usize = 3;

pub async fn set(call: &Call) -> Outcome {
    let (words, store, channel) = (&call.words, &call.app.store, call.id_of("channel"));
    if call.classroom.course().rank(&call.member, channel) < Rank::Ta {
        return Err(say!(words, "sheet-other-class").into());
    }
    let name = call.text("name").ok_or_else(|| say!(words, "sheet-needs-name"))?;
    let name = name.split_whitespace().collect::<Vec<_>>().join(" ");
    let others = store.sheets(call.guild).await?;
    if others.iter().any(|other| other.name.to_lowercase() == name.to_lowercase()) {
        return Err(say!(words, "sheet-name-taken", name = name).into());
    } else if others.len() >= MOST_SHEETS || others.iter().filter(|it| it.closed_at.is_none()).count() >= MOST_UNCLOSED
    {
        return Err(say!(words, "sheet-too-many", most = MOST_SHEETS, unclosed = MOST_UNCLOSED).into());
    }
    let zone = zone(call, &others)?;
    let opens_at = moment(call, "opens", Edge::Start, &zone)?.unwrap_or(call.app.now());
    let due_at = moment(call, "due", Edge::End, &zone)?.filter(|due| *due > opens_at.max(call.app.now()));
    let due_at = due_at.ok_or_else(|| say!(words, "sheet-due-too-early"))?;

    let (contents, pack) = contents(call, channel).await?;
    let (counted, own_words) = (contents.clone(), words.clone());
    let size = call.compute(move || counted.assignments(UserId(0), &own_words)).await??.len();
    if !(1..=MOST_EXERCISES).contains(&size) {
        return Err(say!(words, "sheet-size", size = size, most = MOST_EXERCISES).into());
    }
    let (hints, solutions) = (call.flag("hints").unwrap_or(true), call.flag("solutions").unwrap_or(false));
    let sheet = Sheet {
        id: SheetId(call.id.0),
        channel,
        name,
        size,
        hints,
        solutions,
        zone,
        opens_at,
        due_at,
        closed_at: None,
    };
    let announce_in = channel_for_news(call, channel);
    store.insert_sheet(call.guild, &sheet, &contents, announce_in).await?;
    if let Err(fault) = reserve(call, &sheet, pack).await {
        store.remove_sheet(sheet.id).await?;
        return Err(fault);
    }
    let news = match announce_in {
        Some(channel) => say!(words, "sheet-set", channel = mention::channel(channel)),
        None => say!(words, "sheet-set-unannounced"),
    };
    super::preview(call, &sheet, news).await
}

pub async fn extend(call: &Call, sheet: &Sheet, student: Option<UserId>) -> Outcome {
    let (words, due_at) = (&call.words, moment(call, "due", Edge::End, &sheet.zone)?.unwrap_or(sheet.due_at));
    if due_at < sheet.due_at && student.is_some() {
        return Err(say!(words, "sheet-no-extension", due = mention::moment(sheet.due_at)).into());
    }
    // A mistyped deadline can be brought forward, as long as that makes no work late.
    if due_at < sheet.due_at && due_at <= sheet.opens_at.max(call.app.now()) {
        return Err(say!(words, "sheet-due-too-early").into());
    }
    call.app.store.extend_sheet(sheet.id, student, due_at).await?;
    let who = student.map_or_else(|| say!(words, "sheet-everyone"), mention::user);
    let text = say!(words, "sheet-extended", name = &sheet.name, who = who, due = mention::moment(due_at));
    let remark = match sheet.closed_at {
        Some(_) => say!(words, "sheet-takes-no-work", name = &sheet.name),
        None if !sheet.is_live(call.app.now()) || (student.is_none() && due_at == sheet.due_at) => Text::default(),
        None => say!(words, "sheet-move-told", is_told = tell_of_deadline(call, sheet, student, due_at).await?),
    };
    call.whisper(text.then(remark)).await
}

/// Tells one student by direct message, or else the class in its channel. Gives whether that was possible.
async fn tell_of_deadline(call: &Call, sheet: &Sheet, student: Option<UserId>, due_at: Timestamp) -> Outcome<bool> {
    let words = call.classroom.elsewhere(sheet.channel).common_words();
    let post = Post::from(say!(words, "sheet-moved", name = &sheet.name, due = mention::moment(due_at)));
    if let Some(student) = student {
        return Ok(call.app.rest.direct_message(student, &post).await.is_ok());
    }
    let Some(channel) = channel_for_news(call, sheet.channel) else { return Ok(false) };
    call.app.send(Delivery::post(post).to(format!("sheet-moved:{}", call.id), call.guild, channel)).await?;
    Ok(true)
}

/// That of the class, or else that of the daily challenge.
fn channel_for_news(call: &Call, class: Option<ChannelId>) -> Option<ChannelId> {
    class.or(call.classroom.course().schedule.as_ref().map(|schedule| schedule.channel))
}

pub async fn confirm_closing(call: &Call, sheet: &Sheet) -> Outcome {
    let last = call.app.store.extensions(sheet.id).await?.into_values().fold(sheet.due_at, Timestamp::max);
    let text = say!(call.words, "sheet-close-question", name = &sheet.name, due = mention::moment(last));
    let button = Button::new(format!("sheet:close:{}", sheet.id), say!(call.words, "sheet-close-button").plain());
    call.whisper(Post::from(text).button(button.danger())).await
}

pub async fn close(call: &Call, sheet: &Sheet) -> Outcome {
    call.app.store.close_sheet(sheet.id, call.app.now()).await?;
    reserve(call, sheet, None).await?;
    call.update(say!(call.words, "sheet-takes-no-work", name = &sheet.name)).await
}

pub async fn remove(call: &Call, sheet: &Sheet) -> Outcome {
    if !call.app.store.remove_sheet(sheet.id).await? {
        return Err(say!(call.words, "sheet-has-work").into());
    }
    reserve(call, sheet, None).await?;
    call.whisper(say!(call.words, "sheet-removed", name = &sheet.name)).await
}

/// Keeps a pack out of practice for the sake of a sheet, or with `None` lets it back in.
async fn reserve(call: &Call, sheet: &Sheet, pack: Option<String>) -> Outcome {
    for _ in 0..TRIES {
        let mut stored = call.app.store.course(call.guild).await?;
        let before = match &pack {
            Some(pack) => stored.course.reserved_packs.insert(sheet.id, pack.clone()),
            None => stored.course.reserved_packs.remove(&sheet.id),
        };
        if before == pack || call.app.store.save_course(call.guild, &stored, call.id.0).await? {
            return Ok(());
        }
    }
    Err(Fault::Behind)
}

/// With the name of the pack that they are from, if it is one of the course's.
async fn contents(call: &Call, channel: Option<ChannelId>) -> Outcome<(SheetContents, Option<String>)> {
    let (classroom, words, seed) = (call.classroom.elsewhere(channel), call.words.clone(), rand::random());
    let is_mix = ["count", "level"].iter().any(|name| call.integer(name).is_some()) || call.text("kind").is_some();
    let (name, markdown, is_uploaded) =
        match (call.text("pack"), call.file("file", PASTE_SIZE).await?, call.text("topics")) {
            (Some(name), None, None) if !is_mix => {
                let packs = call.classroom.stored().uploads.in_force(FileKind::Pack, channel);
                let bare = |name: &str| name.trim().to_lowercase().trim_end_matches(".md").to_owned();
                let pack = packs.filter(|(own, _)| bare(own) == bare(name)).last();
                let (name, markdown) = pack.ok_or_else(|| say!(words, "sheet-unknown-pack"))?;
                (name.to_owned(), markdown.to_owned(), true)
            }
            (None, Some(file), None) if !is_mix => {
                (file.name, decode(&file.bytes).map_err(|error| error.text(&words))?, false)
            }
            (None, None, Some(topics)) => {
                let level = call.integer("level").and_then(|level| level.try_into().ok());
                let kind = call.text("kind").and_then(KindName::from_name).unwrap_or_default();
                // A topic has few exercises of the kinds that are not generated, so those come from every level.
                let level = level.or((kind == KindName::Evaluate || kind.is_quiz()).then_some(USUAL_LEVEL));
                let wish =
                    |topic: &str| Wishes { topic: Some(topic.trim().to_owned()), level, kind, ..Wishes::default() };
                let wishes: Vec<Wishes> =
                    topics.split(',').filter(|topic| !topic.trim().is_empty()).map(wish).collect();
                let count = call.integer("count").and_then(|count| count.try_into().ok()).unwrap_or(USUAL_COUNT);
                let drawing = move || {
                    SheetContents::of_mix(&wishes, count.min(MOST_EXERCISES), classroom.materials(), seed, &words)
                };
                return Ok((call.compute(drawing).await??, None));
            }
            _ => return Err(say!(words, "sheet-one-source").into()),
        };
    let reserved = is_uploaded.then(|| name.clone());
    Ok((
        call.compute(move || SheetContents::of_pack((&name, &markdown), classroom.materials(), seed, &words)).await??,
        reserved,
    ))
}

/// The one that is named, else that of the newest sheet, else that of the daily challenge.
fn zone(call: &Call, others: &[Sheet]) -> Outcome<String> {
    let newest = others.iter().max_by_key(|sheet| sheet.id).map(|sheet| &sheet.zone);
    let known = newest.or(call.classroom.course().schedule.as_ref().map(|schedule| &schedule.zone));
    let zone = call.text("zone").map_or_else(|| known.cloned(), schedule::parse_zone);
    Ok(zone.ok_or_else(|| say!(call.words, "sheet-needs-zone"))?)
}

fn moment(call: &Call, option: &str, edge: Edge, zone: &str) -> Outcome<Option<Timestamp>> {
    let read = |text| parse_moment(text, edge, zone, call.app.now());
    let unread = || say!(call.words, "sheet-bad-time", option = option);
    Ok(call.text(option).map(|text| read(text).ok_or_else(unread)).transpose()?)
}
