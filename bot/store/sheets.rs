//! Sheets, the attempts at them, and extensions.

use std::collections::{BTreeMap, BTreeSet};

use jiff::Timestamp;

use super::{Result, SqlRow, Store, Transaction, sql};
use crate::course::WorkStatus;
use crate::course::ids::{AttemptId, ChannelId, GuildId, SheetId, UserId};
use crate::course::sheet::{Sheet, SheetContents, Try};
use crate::tutor::{Exercise, Judged, Tally};

impl Store {
    /// A server's sheets, by deadline.
    pub async fn sheets(&self, guild_id: GuildId) -> Result<Vec<Sheet>> {
        let select = sql("SELECT id, channel_id, name, size, hints, solutions, zone, opens_at, due_at, closed_at
                          FROM sheets WHERE guild_id = $1 ORDER BY due_at, id");
        select.bind(guild_id).all(self.reader()).await?.iter().map(sheet).collect()
    }

    pub async fn sheet_contents(&self, sheet_id: SheetId) -> Result<SheetContents> {
        let row = sql("SELECT contents FROM sheets WHERE id = $1").bind(sheet_id).one(self.reader()).await?;
        Ok(serde_json::from_str(&row.get::<String>("contents")?)?)
    }

    pub async fn insert_sheet(
        &self,
        guild_id: GuildId,
        sheet: &Sheet,
        contents: &SheetContents,
        announce_in: Option<ChannelId>,
    ) -> Result<()> {
        sql("INSERT INTO sheets (id, guild_id, channel_id, name, size, hints, solutions, zone, opens_at, due_at, contents,
                                 announce_in)
             VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12) ON CONFLICT DO NOTHING")
        .bind(sheet.id)
        .bind(guild_id)
        .bind(sheet.channel)
        .bind(&sheet.name)
        .bind(sheet.size)
        .bind(sheet.hints)
        .bind(sheet.solutions)
        .bind(&sheet.zone)
        .bind(sheet.opens_at)
        .bind(sheet.due_at)
        .bind(&serde_json::to_string(contents)?)
        .bind(announce_in)
        .run(self.writer())
        .await
        .map(drop)
    }

    /// The live sheets of every server that have yet to be announced, each with its server and the channel for that.
    pub async fn sheets_to_announce(&self, now: Timestamp) -> Result<Vec<(GuildId, ChannelId, Sheet)>> {
        let select = sql("SELECT id, channel_id, name, size, hints, solutions, zone, opens_at, due_at, closed_at,
                              guild_id, announce_in
                          FROM sheets WHERE announce_in IS NOT NULL AND opens_at <= $1 AND closed_at IS NULL");
        let rows = select.bind(now).all(self.reader()).await?;
        rows.iter().map(|row| Ok((row.get("guild_id")?, row.get("announce_in")?, sheet(row)?))).collect()
    }

    pub async fn close_sheet(&self, sheet_id: SheetId, now: Timestamp) -> Result<()> {
        let update = sql("UPDATE sheets SET closed_at = $2 WHERE id = $1 AND closed_at IS NULL");
        update.bind(sheet_id).bind(now).run(self.writer()).await.map(drop)
    }

    /// Gives false, and keeps the sheet, if a student has begun it.
    pub async fn remove_sheet(&self, sheet_id: SheetId) -> Result<bool> {
        let mut transaction = self.begin().await?;
        // Its entries go with it, and are what marks an attempt in another class's channel as a trial.
        let keep_trials = sql("UPDATE attempts SET trial = 1
                               WHERE id IN (SELECT attempt_id FROM sheet_entries WHERE sheet_id = $1 AND trial = 1)");
        keep_trials.bind(sheet_id).run(transaction.connection()).await?;
        let delete = sql("DELETE FROM sheets WHERE id = $1
                          AND NOT EXISTS (SELECT 1 FROM sheet_entries WHERE sheet_id = $1 AND trial = 0)");
        let is_removed = delete.bind(sheet_id).run(transaction.connection()).await? == 1;
        transaction.commit().await.map(|()| is_removed)
    }

    /// Sets the deadline of one student, or else that of the sheet.
    pub async fn extend_sheet(&self, sheet_id: SheetId, user_id: Option<UserId>, due_at: Timestamp) -> Result<()> {
        let change = match user_id {
            Some(user_id) => sql("INSERT INTO sheet_extensions (user_id, sheet_id, due_at, guild_id)
                                  VALUES ($1, $2, $3, (SELECT guild_id FROM sheets WHERE id = $2))
                                  ON CONFLICT (sheet_id, user_id) DO UPDATE SET due_at = $3")
            .bind(user_id),
            None => sql("UPDATE sheets SET due_at = $2 WHERE id = $1"),
        };
        change.bind(sheet_id).bind(due_at).run(self.writer()).await.map(drop)
    }

    /// By student.
    pub async fn extensions(&self, sheet_id: SheetId) -> Result<BTreeMap<UserId, Timestamp>> {
        let select = sql("SELECT user_id, due_at FROM sheet_extensions WHERE sheet_id = $1").bind(sheet_id);
        select.all(self.reader()).await?.iter().map(|row| Ok((row.get("user_id")?, row.get("due_at")?))).collect()
    }

    /// Comes before the attempt, which can then never pass for practice.
    pub async fn enter_sheet(&self, guild_id: GuildId, sheet_id: SheetId, entry: &Try) -> Result<()> {
        let insert = sql("INSERT INTO sheet_entries (attempt_id, sheet_id, guild_id, user_id, item, trial)
                          VALUES ($1, $2, $3, $4, $5, $6) ON CONFLICT DO NOTHING");
        let insert = insert.bind(entry.attempt_id).bind(sheet_id).bind(guild_id).bind(entry.user_id);
        insert.bind(entry.item).bind(entry.is_trial).run(self.writer()).await.map(drop)
    }

    /// Takes back an entry whose attempt could not begin.
    pub async fn withdraw_sheet_entry(&self, attempt_id: AttemptId) -> Result<()> {
        let delete = sql("DELETE FROM sheet_entries
                          WHERE attempt_id = $1 AND NOT EXISTS (SELECT 1 FROM attempts WHERE id = $1)");
        delete.bind(attempt_id).run(self.writer()).await.map(drop)
    }

    pub async fn sheet_of_attempt(&self, attempt_id: AttemptId) -> Result<Option<Sheet>> {
        let select = sql("SELECT id, channel_id, name, size, hints, solutions, zone, opens_at, due_at, closed_at
                          FROM sheets JOIN sheet_entries ON sheet_id = id WHERE attempt_id = $1");
        select.bind(attempt_id).optional(self.reader()).await?.as_ref().map(sheet).transpose()
    }

    /// The attempts of everyone at a sheet, or of one student, oldest first.
    pub async fn tries(&self, sheet_id: SheetId, user_id: Option<UserId>) -> Result<Vec<Try>> {
        let select = sql("SELECT id, thread_id, entries.user_id, item, entries.trial, status, state, accepted_line_at,
                              COALESCE((SELECT MAX(created_at) FROM lines
                                        WHERE attempt_id = attempts.id AND kind IN ('line', 'pick', 'show')),
                                       ended_at) AS last_line_at
                          FROM sheet_entries AS entries JOIN attempts ON id = entries.attempt_id
                          WHERE sheet_id = $1 AND entries.user_id = COALESCE($2, entries.user_id) ORDER BY id");
        select.bind(sheet_id).bind(user_id).all(self.reader()).await?.iter().map(one_try).collect()
    }

    /// The refused lines of an attempt that no TA has overruled, newest first and each once.
    pub async fn refused_lines(&self, attempt_id: AttemptId) -> Result<Vec<Judged>> {
        let select = sql("SELECT kind, text, previous, verdict, mistake, rule FROM lines
                          WHERE attempt_id = $1 AND accepted = 0 AND kind IN ('line', 'pick', 'overrule')
                          ORDER BY id DESC");
        let (mut seen, mut refused) = (BTreeSet::new(), Vec::new());
        for row in select.bind(attempt_id).all(self.reader()).await? {
            let (kind, previous, line): (String, String, String) =
                (row.get("kind")?, row.get("previous")?, row.get("text")?);
            if seen.insert((previous.clone(), line.clone())) && kind != "overrule" {
                let (verdict, mistake, rule) = (row.get("verdict")?, row.get("mistake")?, row.get("rule")?);
                refused.push(Judged {
                    previous,
                    line,
                    verdict,
                    accepted: false,
                    mistake,
                    rule,
                    picked: kind == "pick",
                });
            }
        }
        Ok(refused)
    }

    /// Those who have begun any exercise in a channel, or on the server, and never as staff.
    pub async fn known_students(&self, guild_id: GuildId, channel_id: Option<ChannelId>) -> Result<BTreeSet<UserId>> {
        let select = sql("SELECT user_id FROM attempts WHERE guild_id = $1 AND channel_id = COALESCE($2, channel_id)
                          GROUP BY user_id HAVING MAX(trial) = 0");
        select.bind(guild_id).bind(channel_id).all(self.reader()).await?.iter().map(|row| row.get("user_id")).collect()
    }
}

impl Transaction {
    /// Gives whether this is the one transaction that announces the sheet.
    pub async fn claim_announcement(&mut self, sheet_id: SheetId) -> Result<bool> {
        let update = sql("UPDATE sheets SET announce_in = NULL WHERE id = $1 AND announce_in IS NOT NULL");
        Ok(update.bind(sheet_id).run(self.connection()).await? == 1)
    }

    /// Notes when a refused line was first given, now that it has turned out to finish an attempt.
    pub(super) async fn note_accepted_line(&mut self, attempt_id: AttemptId, judged: &Judged) -> Result<()> {
        let update = sql("UPDATE sheet_entries
                          SET accepted_line_at = (SELECT MIN(created_at) FROM lines
                                                  WHERE lines.attempt_id = $1
                                                      AND (previous = $2 AND text = $3 OR created_at = accepted_line_at))
                          WHERE attempt_id = $1");
        update.bind(attempt_id).bind(&judged.previous).bind(&judged.line).run(self.connection()).await.map(drop)
    }
}

fn sheet(row: &SqlRow) -> Result<Sheet> {
    Ok(Sheet {
        id: row.get("id")?,
        channel: row.get("channel_id")?,
        name: row.get("name")?,
        size: row.get("size")?,
        hints: row.get("hints")?,
        solutions: row.get("solutions")?,
        zone: row.get("zone")?,
        opens_at: row.get("opens_at")?,
        due_at: row.get("due_at")?,
        closed_at: row.get("closed_at")?,
    })
}

fn one_try(row: &SqlRow) -> Result<Try> {
    /// The parts of an attempt that are needed, since a class has thousands.
    #[derive(serde::Deserialize)]
    struct State {
        exercise: Exercise,
        tally: Tally,
    }
    let State { exercise, tally } = serde_json::from_str(&row.get::<String>("state")?)?;
    let status: WorkStatus = row.get("status")?;
    let finished_at = row.get::<Option<Timestamp>>("accepted_line_at")?.or(row.get("last_line_at")?);
    Ok(Try {
        attempt_id: row.get("id")?,
        thread_id: row.get("thread_id")?,
        user_id: row.get("user_id")?,
        item: row.get("item")?,
        is_trial: row.get("trial")?,
        is_open: status == WorkStatus::Open,
        is_given_up: status == WorkStatus::GivenUp,
        is_question: exercise.kind.name().is_quiz(),
        slips: tally.slips as usize,
        finished_at: finished_at.filter(|_| status == WorkStatus::Finished),
    })
}
