//! The steps that the search takes, and its record of them.

use once_cell::sync::Lazy;

use super::Search;
use crate::diagnose::LISTED_STEPS;
use crate::diagnose::pace::is_call;
use crate::evaluation::Run;
use crate::rules::{Contraction, Demand, Demanded, Halt, Heap, Interrupt, Reduction, Rule, Rules, work_leaving};
use crate::stack::deep;
use crate::strategy::{Machine, Strategy, Via, Zipper, reduce};
use crate::term::{Node, Term};
use crate::{Limit, Prelude, Step, budget};

/// One demand may use this share of the budget, so that an endless part leaves room to try the other ways.
const SHARES: usize = 2;

/// A step of a match.
pub(in crate::diagnose) struct Taken {
    pub rule: Rule,
    pub redex: Term,
    pub heap: Heap,
    /// What it was taken inside of, outermost first. These constructs are all still there in the line.
    pub inside: Vec<Position>,
}

/// A part of a construct.
#[derive(Clone)]
pub(in crate::diagnose) enum Position {
    /// This child of this call.
    Argument(Term, usize),
    Field,
    Lambda,
    Branch,
}

impl Position {
    /// What child number `index` of `parent` is, unless it is a function or a primitive's operand.
    pub(super) fn within(parent: &Term, index: usize) -> Option<Position> {
        match parent.node() {
            Node::App(..) if index > 0 && is_call(parent) => Some(Position::Argument(parent.clone(), index)),
            Node::App(..) if parent.as_data().is_some() => Some(Position::Field),
            Node::Lambda { .. } | Node::Cell { arity: 1.., .. } => Some(Position::Lambda),
            Node::Comprehension(..) | Node::Do(..) if index > 0 => Some(Position::Lambda),
            Node::If(..) | Node::Case(..) if index > 0 => Some(Position::Branch),
            _ => None,
        }
    }
}

impl Taken {
    /// The step, with only its redex for a line.
    pub fn describe(&self, prelude: &Prelude) -> Option<Step> {
        static REDUCE: Lazy<Strategy> = Lazy::new(reduce);
        let mut run = Run::new(prelude, &REDUCE, self.redex.clone(), self.heap.clone());
        let reduction = run.find(true).ok()??;
        let step = run.take_explained(reduction).ok()?;
        budget::spend((step.redex.text.len() + step.expression.len()) * budget::BYTE_PRINTED);
        Some(step)
    }
}

impl Search<'_> {
    /// The term after a step at its head, or after evaluating the part that the head demands. The lines in
    /// between need no look: they have the same head, so descending has tried them.
    pub(super) fn head_step(&mut self, term: &Term, heap: &mut Heap) -> Option<Term> {
        self.note_reduced(term);
        let mut work = self.work_aside();
        let before = work;
        let contraction = Rules::new(self.prelude, heap, &mut work, false).contract(term);
        self.spend(work - before);
        match contraction {
            Ok(Contraction::Done) => None,
            Ok(Contraction::Notation(term)) => Some(term),
            Ok(Contraction::Step(reduction)) => {
                let reduction = self.admit(reduction, term, heap)?;
                self.record(&reduction, term, heap)?;
                reduction.effect.into_iter().for_each(|effect| heap.apply(*effect));
                Some(reduction.result)
            }
            Err(Interrupt::Needs(Demand { target: Demanded::Part(path), .. }))
                if path[..] == [0] && !term.spine().1.is_empty() =>
            {
                let head = term.spine().0;
                let next = match super::named_value(head, heap) {
                    Some((_, content)) => content.clone(),
                    None => deep(|| self.head_step(head, heap))?,
                };
                Some(term.with_child(0, next))
            }
            Err(Interrupt::Needs(demand)) => self.satisfy(term, demand.target, heap),
            Err(Interrupt::Halt(halt)) => self.halted(&halt),
        }
    }

    fn satisfy(&mut self, term: &Term, target: Demanded, heap: &mut Heap) -> Option<Term> {
        let mut zipper = Zipper::new(term.clone());
        match target {
            Demanded::Cell(cell) => zipper.jump(cell, 0, Via::Detour),
            Demanded::Part(path) => zipper.down_along(&path, Via::Demand, heap).then_some(())?,
        }
        let mut machine = Machine::aside(zipper.focus.clone());
        let mut work = self.work_aside();
        let (before, first) = (work, self.steps);
        let ending = loop {
            let mut rules = Rules::new(self.prelude, heap, &mut work, false);
            let reduction = match machine.find(&mut rules) {
                Ok(Some(reduction)) if self.steps - first < self.max_work / SHARES => reduction,
                Ok(Some(_)) => break Err(Halt::Limit(Limit::SearchWork)),
                ending => break ending.map(|_| ()),
            };
            let reduction = self.admit(reduction, machine.focus(), rules.heap)?;
            self.note_demanded(&machine.zipper);
            // A name for a value is notation here, so filling it in is no step.
            if super::named_value(machine.focus(), rules.heap).is_none() {
                self.record(&reduction, machine.focus(), rules.heap)?;
            }
            if let Err(halt) = machine
                .take(reduction, &mut rules)
                .and(self.spend(1).then_some(()).ok_or(Halt::Limit(Limit::SearchWork)))
            {
                break Err(halt);
            }
        };
        self.spend(work - before);
        if let Err(halt) = ending {
            return self.halted(&halt);
        }
        zipper.focus = machine.focus().clone();
        (0..zipper.crumbs.len()).for_each(|_| zipper.up(heap));
        machine.has_moved().then_some(zipper.focus)
    }

    /// Notes the focus as reduced, and with it the parts around it, whose demand it meets.
    fn note_demanded(&mut self, zipper: &Zipper) {
        self.note_reduced(&zipper.focus);
        if self.supervision.is_some_and(|supervision| supervision.follows_copies) {
            self.spend(zipper.crumbs.len());
            zipper.crumbs.iter().for_each(|crumb| self.note_reduced(&crumb.parent));
        }
    }

    /// Where a count of work aside starts, so that it hits its limit when this search's budget runs out.
    pub(super) fn work_aside(&self) -> usize {
        work_leaving(self.max_work.saturating_sub(self.work))
    }

    fn record(&mut self, reduction: &Reduction, redex: &Term, heap: &Heap) -> Option<()> {
        self.steps += 1;
        if self.taken.len() < LISTED_STEPS {
            self.taken.push(Taken {
                rule: reduction.rule,
                redex: redex.clone(),
                heap: heap.clone(),
                inside: self.inside.clone(),
            });
        }
        let is_too_large = reduction.result.size() > Limit::TermSize.value();
        self.is_exhausted |= is_too_large;
        (self.steps <= self.max_steps && !is_too_large).then_some(())
    }

    fn halted(&mut self, halt: &Halt) -> Option<Term> {
        self.is_exhausted |= matches!(halt, Halt::Limit(_));
        None
    }
}
