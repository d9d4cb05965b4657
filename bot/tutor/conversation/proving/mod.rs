//! The conversation about a claim: the student splits it into cases, and brings the two sides of each together.

mod board;
#[cfg(test)]
mod damage_tests;
mod help;
#[cfg(test)]
mod tests;

use stepwise_engine::proof::{Goal, ProofFlaw, ProverAdvice, Side, SplitFault, Use};

use self::board::Board;
use crate::tutor::attempt::Refusal;
use crate::tutor::kind::ProofMove;
use crate::tutor::reader::{MarkedPiece, is_talk, read_proof_lines, read_split};
use crate::tutor::wording::flaw_kind;
use crate::tutor::{
    Addressee, Attempt, Author, Code, Event, Judged, Line, ProofTask, Record, Rejection, Reply, Status, Text, Turn,
    Tutor, VerdictName, say,
};

/// Each event plays them all again.
const MOST_MOVES: usize = 200;
const MOST_LINES_AT_ONCE: usize = 20;

/// One event, while it is being answered.
struct Proving<'a> {
    tutor: &'a Tutor,
    task: &'a ProofTask,
    attempt: Attempt,
    /// Always as the attempt's lines leave it.
    board: Board,
    reply: Reply,
    records: Vec<Record>,
}

impl Tutor {
    pub(super) fn respond_on_claim(&self, attempt: &Attempt, task: &ProofTask, event: Event) -> Turn {
        let Some(board) = Board::of(self, task, attempt) else { return self.abandon(attempt) };
        let mut proving = Proving {
            tutor: self,
            task,
            attempt: attempt.clone(),
            board,
            reply: Reply::default(),
            records: Vec::new(),
        };
        match event {
            Event::Message { id, text, to } => {
                if !proving.take(&text, Some(id), false) {
                    proving.answer(self.question_in(&text, to, attempt));
                }
            }
            Event::Edit { id, text } if attempt.refused_message() == Some(&id) => {
                proving.take(&text, Some(id), false);
            }
            Event::Edit { .. } => {}
            Event::Line { text } => {
                match (proving.take(&text, None, false), self.question_in(&text, Addressee::Unknown, attempt)) {
                    (true, _) => {}
                    (false, None) if proving.take(&text, None, true) => {}
                    (false, question) => proving.answer(question.or(Some(super::questions::Question::Task))),
                }
            }
            Event::Hint => proving.hint(),
            Event::ShowStep => proving.show_step(),
            Event::Undo => proving.undo(),
            Event::GiveUp => proving.give_up(),
            Event::Overrule => proving.overrule(),
            Event::PickList | Event::Pick { .. } => proving.reply.say(say!(self.words, "prove-no-choices")),
        }
        Turn::new(proving.attempt, proving.reply, proving.records)
    }

    /// The claim as a goal, unless it cannot be read, is false, or leaves nothing to do.
    pub(in crate::tutor) fn goal_of(&self, task: &ProofTask) -> Result<Goal, Rejection> {
        match Goal::new(self.stack.prelude(), &task.claim, &task.givens).map_err(|finding| finding.flaw) {
            Ok(goal) if goal.is_shown() => Err(Rejection::new("no_steps", say!(self.words, "prove-nothing"))),
            Ok(goal) => Ok(goal),
            Err(flaw) => Err(Rejection::new(flaw_kind(&flaw), self.words.flaw_with_place(&flaw))),
        }
    }

    pub(super) fn task_to_prove(&self, task: &ProofTask) -> Reply {
        let mut reply = Reply::from(say!(self.words, "task-prove"));
        reply.show(Code::haskell(task.text()));
        reply.append(self.given_laws(task));
        reply
    }

    pub(super) fn given_laws(&self, task: &ProofTask) -> Reply {
        let mut reply = Reply::default();
        if !task.givens.is_empty() {
            reply.say(say!(self.words, "prove-givens", count = task.givens.len()));
            reply.show(Code::haskell(task.givens.iter().map(|law| law.text()).collect::<Vec<_>>().join("\n")));
        }
        reply
    }

    /// The equations of the functions in a claim.
    pub(super) fn definitions_for(&self, task: &ProofTask) -> Code {
        let sources = Goal::resume(self.stack.prelude(), &task.claim, &task.givens).map(|goal| goal.definitions());
        Code::haskell(sources.unwrap_or_default().join("\n\n")).long("definitions.hs")
    }

    /// The lines so far, and where the student is.
    pub(super) fn proof_so_far(&self, attempt: &Attempt, task: &ProofTask) -> Reply {
        let mut reply = Reply::default();
        if let Some(board) = Board::of(self, task, attempt).filter(|_| !attempt.lines.is_empty()) {
            reply.show(board.written(&self.words));
            reply.append(board.current_case(&self.words));
        }
        reply
    }

    pub(super) fn recap_of_proof(&self, attempt: &Attempt, task: &ProofTask) -> Reply {
        let mut reply = self.task_to_prove(task);
        reply.append(self.proof_so_far(attempt, task));
        if let Some((judged, board)) =
            attempt.refusal.as_ref().and(attempt.last_judged()).zip(Board::of(self, task, attempt))
        {
            reply.say(say!(self.words, "recap-refused"));
            reply.show(Code::haskell(&judged.line));
            let flaw = board.goal().and_then(|goal| goal.judge(std::slice::from_ref(&judged.line), board.side).err());
            flaw.into_iter().for_each(|(_, flaw)| reply.say(self.words.flaw(&flaw)));
        }
        reply
    }

    pub(super) fn solution_of_proof(&self, attempt: &Attempt, task: &ProofTask) -> Reply {
        let Some(board) = Board::of(self, task, attempt) else { return say!(self.words, "attempt-lost").into() };
        let (board, mut reply) = (board.completed(&self.words), Reply::default());
        reply.show(board.written(&self.words));
        board.goal().into_iter().for_each(|_| reply.say(say!(self.words, "prove-no-way")));
        reply
    }
}

impl Proving<'_> {
    /// Whether the text holds a split or a line. If it `is_meant` as one, anything that is not talk does.
    fn take(&mut self, text: &str, id: Option<String>, is_meant: bool) -> bool {
        let Some(goal) = self.board.goal().cloned() else { return false };
        let (pieces, is_marked) = read_proof_lines(text, &|name| self.tutor.is_in_scope(name));
        let bare = text.trim().trim_matches('`');
        let is_choice = self.attempt.lines.is_empty() && goal.variables().iter().any(|name| name == bare);
        let split = read_split(text)
            .filter(|it| !text.contains(" = ") || it.contains(" == "))
            .or(is_choice.then(|| bare.to_owned()));
        let is_line = |piece: &MarkedPiece| {
            let has_talk = piece.code.split(' ').any(|word| is_talk(word) && !self.tutor.is_in_scope(word));
            let is_code = piece.code.contains(['(', '[', '+', '*']) && !piece.code.ends_with(['?', '!']);
            is_meant
                || goal.after(Side::Left, &piece.readings()).is_some()
                || (!has_talk && (is_code || (is_marked && text.trim_start_matches(['`', ' ']).starts_with('='))))
        };
        let lines: Vec<&MarkedPiece> = pieces.iter().filter(|piece| is_line(piece)).take(MOST_LINES_AT_ONCE).collect();
        if split.is_none() && lines.is_empty() {
            return false;
        } else if self.attempt.lines.len() >= MOST_MOVES {
            self.reply.say(say!(self.tutor.words, "prove-too-long", most = MOST_MOVES));
        } else if let Some(subject) = split {
            self.split(&goal, subject);
        } else {
            self.take_lines(&lines, id);
        }
        true
    }

    fn split(&mut self, goal: &Goal, subject: String) {
        let words = &self.tutor.words;
        let reason = match goal.split(&subject) {
            Ok(_) => {
                self.advance(ProofMove::Split { subject }, String::new(), Author::Typed);
                return self.lay_out_cases();
            }
            Err(SplitFault::Unreadable(flaw)) => words.flaw(&flaw),
            Err(SplitFault::NoConstructors(ty)) => say!(words, "prove-no-constructors", code = &subject, ty = ty),
            Err(SplitFault::NotNatural) => say!(words, "proof-not-natural", name = &subject),
            Err(SplitFault::Settled) => say!(words, "prove-settled", code = &subject),
        };
        let names = goal.splittable();
        let others = (!names.is_empty())
            .then(|| say!(words, "prove-splittable", names = words.list(names.iter().map(Text::code))));
        self.reply.say(reason.then(others.unwrap_or_default()));
    }

    fn lay_out_cases(&mut self) {
        self.reply.say(say!(self.tutor.words, "prove-cases", cases = self.board.open_cases(&self.tutor.words)));
        self.conclude(None);
    }

    /// It stops at the first line that is refused, and passes over one that only repeats a side.
    fn take_lines(&mut self, lines: &[&MarkedPiece], id: Option<String>) {
        let (words, mut place, made) = (&self.tutor.words, self.board.place(), self.attempt.lines.len());
        let mut has_start = false;
        for piece in lines {
            let Some(goal) = self.board.goal().cloned() else { break };
            let repeated = goal.side_at(&piece.readings());
            let is_leading =
                lines.len() > 1 && (!std::mem::replace(&mut has_start, true) || self.board.place() != place);
            let verdict =
                goal.judge(&piece.readings(), self.board.side).map(|way| self.as_hinted(&goal, piece).unwrap_or(way));
            if let Some(side) = repeated.filter(|side| {
                is_leading || (*side == self.board.side && (verdict.is_err() || self.attempt.lines.is_empty()))
            }) {
                (self.board.side, place) = (side, self.board.place());
                continue;
            }
            let (Ok((side, ..)) | Err((side, _))) = verdict;
            let mut judged = Judged {
                previous: goal.line(side),
                line: piece.code.clone(),
                verdict: VerdictName::Correct,
                accepted: true,
                mistake: None,
                rule: None,
                picked: false,
            };
            match verdict {
                Ok((side, uses, next)) => {
                    judged.rule = uses.iter().find_map(|used| used.function()).map(String::from);
                    self.advance(
                        ProofMove::Line { side, line: next.line(side) },
                        words.use_labels(&uses),
                        Author::Typed,
                    );
                    self.reply.say(say!(
                        words,
                        "prove-accepted",
                        is_left = side == Side::Left,
                        uses = words.uses(&uses)
                    ));
                    self.note(judged);
                }
                Err((_, flaw)) => return self.refuse(judged, &flaw, id, place),
            }
        }
        if self.attempt.lines.len() == made {
            self.reply.say(say!(words, "verdict-same"));
        }
        self.conclude(place);
    }

    /// A line may follow from both sides. If a hint has led to it, it goes on from the side that the hint meant.
    fn as_hinted(&self, goal: &Goal, piece: &MarkedPiece) -> Option<(Side, Vec<Use>, Goal)> {
        let advice = (self.attempt.effort.hint_level > 0).then(|| goal.advice())??;
        let ProverAdvice::Line { side, line, uses } = advice else { return None };
        goal.after(side, &piece.readings()).filter(|next| next.line(side) == line).map(|next| (side, uses, next))
    }

    fn refuse(&mut self, judged: Judged, flaw: &ProofFlaw, id: Option<String>, place: Option<usize>) {
        let words = &self.tutor.words;
        // A line that may be true is no slip.
        let verdict = match flaw {
            ProofFlaw::FalseStep(_) | ProofFlaw::HypothesisIsGoal | ProofFlaw::HypothesisNotSmaller => {
                VerdictName::Wrong
            }
            ProofFlaw::Unreadable { problem, .. } => VerdictName::of_problem(problem),
            ProofFlaw::OtherType { .. } => VerdictName::TypeError,
            ProofFlaw::Undecided => VerdictName::Undecided,
            _ => VerdictName::TooFar,
        };
        let is_slip = verdict.is_slip();
        self.reply.say(say!(words, "prove-refused", is_slip = is_slip, line = &judged.line, before = &judged.previous));
        match flaw {
            ProofFlaw::NeedsSplit { condition } => {
                self.reply.go_on(say!(words, "prove-split-first", condition = condition))
            }
            _ if verdict == VerdictName::TooFar && self.attempt.lines.is_empty() => {
                self.reply.go_on(say!(words, "prove-induct-first"))
            }
            _ => self.reply.append(words.flaw_with_place(flaw)),
        }
        if self.board.place() != place {
            self.reply.append(self.board.current_case(words));
        }
        self.note(Judged { verdict, accepted: false, ..judged });
        self.attempt.refusal = Some(Refusal { message: id });
        self.attempt.effort.slips += u32::from(is_slip);
        self.attempt.tally.slips += u32::from(is_slip);
        self.attempt.tally.refusals_in_a_row += 1;
    }

    fn note(&mut self, judged: Judged) {
        self.attempt.last_judged = Some(judged.clone());
        self.records.push(Record::Judged(judged));
    }

    /// Whether the move can be made. Its line in the attempt has the text to go on from.
    fn advance(&mut self, made: ProofMove, reason: String, author: Author) -> bool {
        if self.board.make(&made, &reason).is_none() {
            return false;
        }
        let text = self.board.goal().map_or_else(|| self.task.text(), |goal| goal.line(self.board.side));
        let rules = Vec::from_iter((!reason.is_empty()).then_some(reason));
        self.attempt.add_line(Line { proof_move: Some(made), ..Line::new(text, author, rules) });
        true
    }

    /// Ends a reply with what is left to show, or with the whole proof. `place` is that of the case before the move.
    fn conclude(&mut self, place: Option<usize>) {
        let words = &self.tutor.words;
        match self.board.place() {
            None => {
                self.attempt.status = Status::Finished;
                self.records.push(Record::Finished);
                self.reply.say(say!(words, "prove-finished"));
                self.reply.show(self.board.written(words));
            }
            now if now == place => self.reply.append(self.board.ends(words)),
            _ => {
                place.into_iter().for_each(|_| self.reply.say(say!(words, "prove-case-done")));
                self.reply.append(self.board.current_case(words));
            }
        }
    }
}
