//! Reverses a verdict of an attempt that is over, as a TA may for homework.

use crate::tutor::attempt::Refusal;
use crate::tutor::{Attempt, Event, Judged, Record, Status, Turn, Tutor, say};

impl Tutor {
    /// Takes back the last line, or accepts any line that was refused. The attempt stays over.
    pub fn overrule_after_the_end(&self, attempt: &Attempt, judged: &Judged) -> Turn {
        let turn = self.respond(&just_after(attempt, judged), Event::Overrule);
        if !turn.records.iter().any(|record| matches!(record, Record::Overruled(_))) {
            return Turn::new(attempt.clone(), turn.reply.unwrap_or_default(), Vec::new());
        }
        let (attempt, records) = match turn.attempt.status {
            Status::Finished => (turn.attempt, turn.records),
            _ if judged.accepted => (Attempt { status: Status::GivenUp, ..turn.attempt }, turn.records),
            // The student's later work stands, so all that changes is that this line was no slip.
            _ => {
                let mut attempt = attempt.clone();
                attempt.tally.slips = attempt.tally.slips.saturating_sub(judged.verdict.is_slip().into());
                if attempt.last_judged.take_if(|last| last == judged).is_some() {
                    attempt.refusal = None;
                }
                (attempt, vec![Record::Overruled(judged.clone())])
            }
        };
        let (line, finished) =
            (judged.line.trim().lines().next().unwrap_or_default(), attempt.status == Status::Finished);
        Turn {
            attempt,
            reply: Some(say!(self.words, "sheet-overruled", line = line, finished = finished).into()),
            records,
        }
    }
}

/// The attempt, open again and without the lines that came after this verdict.
fn just_after(attempt: &Attempt, judged: &Judged) -> Attempt {
    let mut then = Attempt { status: Status::Open, ..attempt.clone() };
    let is_latest = attempt.last_judged() == Some(judged) && attempt.refusal.is_some();
    if !judged.accepted && !is_latest {
        let above = attempt.lines.iter().rposition(|line| line.text == judged.previous);
        then.lines.truncate(above.map_or(0, |place| place + 1));
        (then.last_judged, then.refusal) = (Some(judged.clone()), Some(Refusal { message: None }));
    }
    then
}
