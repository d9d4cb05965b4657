//! The machine that runs a strategy. It keeps its own stack and resumes where the last step happened, so a step
//! costs the same however large the term is.
//!
//! Under `outermost`, the rules say of `(1 + 2) * 4` that it needs its first operand. The machine moves the focus there,
//! and notes on its stack that it has to come back up. `1 + 2` is a redex, so it stops and hands out that step. When it
//! is resumed it finds `3` in the focus, goes up to `3 * 4`, and asks the rules again.

mod meter;
mod traversal;
mod unseen;

use std::sync::Arc;

use once_cell::sync::Lazy;

use self::meter::Meter;
use super::combinators::Focus;
use super::program::{Instruction, InstructionAddress, Program};
use super::watch::Watch;
use super::{Strategy, Zipper, whnf};
use crate::Limit;
use crate::rules::{Contraction, Effect, Halt, Heap, Interrupt, Reduction, Rules};
use crate::term::{Node, Term};

/// How many changes of notation may go with each step that [`Limit::Steps`] allows.
const MOVES_PER_STEP: usize = 4;

/// Most guards are decided within this many moves, and so are never watched for loops.
const UNWATCHED_MOVES_ASIDE: usize = 64;

#[derive(Clone)]
pub(crate) struct Machine {
    program: Arc<Program>,
    control: Control,
    stack: Vec<Frame>,
    pub zipper: Zipper,
    /// Steps and changes of notation so far.
    moves: usize,
    /// Whether the focus is the result of the latest step.
    is_contractum: bool,
    watch: Watch,
}

#[derive(Clone, Copy)]
enum Control {
    Run(InstructionAddress),
    Return(bool),
}

/// What is left to do when a part of the strategy returns.
#[derive(Clone, Copy)]
enum Frame {
    Then(InstructionAddress),
    Else(InstructionAddress),
    Repeat {
        at: InstructionAddress,
        body: InstructionAddress,
        moves: usize,
        watched: u32,
    },
    /// With `moves`, it succeeds only if there have been more since.
    Ascend {
        levels: u32,
        moves: Option<usize>,
    },
    /// The traversal `at` goes on from this child.
    NextChild {
        at: InstructionAddress,
        from: u32,
    },
    Unwatch(u32),
    Label(InstructionAddress),
}

/// Where the machine leaves the choices that it does not take, when every next step is wanted.
type Forks<'a> = Option<&'a mut Vec<(Machine, Heap)>>;

impl Machine {
    pub fn new(strategy: &Strategy, term: Term) -> Machine {
        Machine::watching(strategy, term, Some(0))
    }

    /// A machine that brings `term` to weak head normal form out of sight.
    pub fn aside(term: Term) -> Machine {
        static WHNF: Lazy<Strategy> = Lazy::new(whnf);
        Machine::watching(&WHNF, term, Some(UNWATCHED_MOVES_ASIDE))
    }

    pub fn is_sharing(&self) -> bool {
        self.program.is_sharing
    }

    pub fn focus(&self) -> &Term {
        &self.zipper.focus
    }

    pub fn has_moved(&self) -> bool {
        self.moves > 0
    }

    /// Starts the strategy again on the whole term as it now is.
    pub fn restart(&mut self, heap: &mut Heap) {
        (0..self.zipper.crumbs.len()).for_each(|_| self.zipper.up(heap));
        self.stack.clear();
        self.watch.finish(0);
        self.is_contractum = false;
        (self.control, self.moves) = (Control::Run(0), 0);
    }

    pub fn labels(&self) -> Vec<String> {
        let label = |frame: &Frame| match frame {
            Frame::Label(at) => match &self.program.instructions[*at as usize] {
                Instruction::Label(name, _) => Some(name.clone()),
                _ => None,
            },
            _ => None,
        };
        self.stack.iter().filter_map(label).collect()
    }

    /// Runs up to the next step, and leaves the focus on its redex. The step must then be taken.
    pub fn find(&mut self, rules: &mut Rules) -> Result<Option<Reduction>, Halt> {
        self.run(rules, None, &mut 0)
    }

    /// Like [`find`](Self::find), but it first takes as many steps as `unseen` allows, and counts that down.
    pub fn find_after(&mut self, rules: &mut Rules, unseen: &mut usize) -> Result<Option<Reduction>, Halt> {
        self.run(rules, None, unseen)
    }

    /// Like [`find`](Self::find), but each choice that is not taken is left in `forks`, at the term as it then was.
    pub fn find_forking(
        &mut self,
        rules: &mut Rules,
        forks: &mut Vec<(Machine, Heap)>,
    ) -> Result<Option<Reduction>, Halt> {
        self.run(rules, Some(forks), &mut 0)
    }

    #[inline(always)]
    pub fn take(&mut self, reduction: Reduction, rules: &mut Rules) -> Result<(), Halt> {
        if let Some(effect) = reduction.effect {
            if matches!(*effect, Effect::Resolve { .. }) {
                self.watch.forget();
            }
            rules.heap.apply(*effect);
        }
        self.take_result(reduction.result, rules)
    }

    #[inline(always)]
    fn take_result(&mut self, result: Term, rules: &mut Rules) -> Result<(), Halt> {
        if result.size() > Limit::TermSize.value() {
            return Err(Halt::Limit(Limit::TermSize));
        }
        self.rewrite(result)?;
        // With sharing a `let` is never a step, so the line after this one shows it as the heap has it.
        while rules.sharing
            && matches!(self.focus().node(), Node::Let(..))
            && let Ok(Contraction::Notation(moved)) = rules.contract(&self.zipper.focus)
        {
            self.rewrite(moved)?;
        }
        self.is_contractum = true;
        Ok(())
    }

    fn watching(strategy: &Strategy, term: Term, from: Option<usize>) -> Machine {
        let mut watch = Watch::default();
        watch.from = from;
        let (control, zipper) = (Control::Run(0), Zipper::new(term));
        Machine {
            program: strategy.program(),
            control,
            stack: Vec::new(),
            zipper,
            moves: 0,
            is_contractum: false,
            watch,
        }
    }

    fn run(&mut self, rules: &mut Rules, forks: Forks, unseen: &mut usize) -> Result<Option<Reduction>, Halt> {
        let mut meter = Meter::start(self, rules)?;
        let found = self.run_metered(rules, forks, unseen, &mut meter);
        meter.settle(self, rules);
        found
    }

    #[inline(always)]
    fn run_metered(
        &mut self,
        rules: &mut Rules,
        mut forks: Forks,
        unseen: &mut usize,
        meter: &mut Meter,
    ) -> Result<Option<Reduction>, Halt> {
        let (program, mut control) = (self.program.clone(), self.control);
        loop {
            meter.turn(self, rules)?;
            control = match control {
                Control::Run(at) => match program.instructions[at as usize] {
                    Instruction::Reduce { .. } if self.focus().is_value() => Control::Return(false),
                    Instruction::Reduce { or_demanded: Some(_) }
                        if *unseen > 0 && self.take_unseen(&program, at, rules, unseen, meter, &mut control)? =>
                    {
                        continue;
                    }
                    Instruction::Reduce { or_demanded } => match (rules.contract(&self.zipper.focus), or_demanded) {
                        (Ok(Contraction::Step(reduction)), _) if *unseen > 0 => {
                            self.take(reduction, rules)?;
                            *unseen -= 1;
                            Control::Return(true)
                        }
                        (Ok(Contraction::Step(reduction)), _) => {
                            self.control = Control::Return(true);
                            return Ok(Some(reduction));
                        }
                        (Ok(Contraction::Notation(term)), _) if forks.is_none() || !is_open_let(self.focus()) => {
                            self.rewrite(term).map(|()| Control::Return(true))?
                        }
                        (Err(Interrupt::Needs(demand)), Some(body)) => self.follow(demand, body, rules),
                        (Err(Interrupt::Needs(demand)), None) => {
                            if self.clear_notation(demand, rules)? {
                                control
                            } else {
                                Control::Return(false)
                            }
                        }
                        // Under a lambda, a variable is simply no redex.
                        (Err(Interrupt::Halt(halt)), None) if matches!(*halt, Halt::Stuck(_)) => Control::Return(false),
                        (Err(Interrupt::Halt(halt)), _) if !matches!(*halt, Halt::Open) => return Err(*halt),
                        _ => Control::Return(false),
                    },
                    ref instruction => self.enter(at, instruction, rules, forks.as_deref_mut())?,
                },
                Control::Return(success) => match self.stack.pop() {
                    Some(frame) => self.resume(frame, success, &program, rules)?,
                    None => {
                        self.control = control;
                        return Ok(None);
                    }
                },
            };
        }
    }

    #[inline(always)]
    fn enter(
        &mut self,
        at: InstructionAddress,
        instruction: &Instruction,
        rules: &mut Rules,
        forks: Forks,
    ) -> Result<Control, Halt> {
        let (frame, next) = match *instruction {
            Instruction::Return(success) => return Ok(Control::Return(success)),
            Instruction::Reduce { .. } => return Ok(Control::Run(at)),
            Instruction::Check(ref predicate) => return Ok(Control::Return(predicate(Focus(self.focus())))),
            Instruction::Sequence(first, second) => (Frame::Then(second), first),
            Instruction::Choice(first, second) | Instruction::OrElse(first, second) => match (instruction, forks) {
                (Instruction::Choice(..), Some(forks)) => {
                    forks.push((Machine { control: Control::Run(second), ..self.clone() }, rules.heap.clone()));
                    return Ok(Control::Run(first));
                }
                _ => (Frame::Else(second), first),
            },
            Instruction::Label(_, body) => (Frame::Label(at), body),
            Instruction::Repeat(body) => {
                self.stack.push(Frame::Repeat { at, body, moves: self.moves, watched: self.watch.len() });
                return self.watch_focus(at).map(|()| Control::Run(body));
            }
            Instruction::Fix(body) if self.watch.is_on(self.moves) => {
                let frame = Frame::Unwatch(self.watch.len());
                self.watch_focus(at)?;
                (frame, body)
            }
            Instruction::Fix(body) => return Ok(Control::Run(body)),
            Instruction::Child(child, body) => return Ok(self.visit(child, body, rules)),
            Instruction::Each(..) => return Ok(self.next_child(at, instruction, 0, rules)),
            Instruction::AnyChild(body) => return self.any_child(at, body, rules, forks),
            Instruction::Demanded(body) => {
                return match rules.contract(&self.zipper.focus) {
                    Err(Interrupt::Needs(demand)) => Ok(self.follow(demand, body, rules)),
                    Err(Interrupt::Halt(halt)) if !matches!(*halt, Halt::Open) => Err(*halt),
                    _ => Ok(Control::Return(false)),
                };
            }
        };
        self.stack.push(frame);
        Ok(Control::Run(next))
    }

    #[inline(always)]
    fn resume(&mut self, frame: Frame, success: bool, program: &Program, rules: &mut Rules) -> Result<Control, Halt> {
        Ok(match frame {
            Frame::Then(next) if success => Control::Run(next),
            Frame::Else(other) if !success => Control::Run(other),
            Frame::Then(_) | Frame::Else(_) | Frame::Label(_) => Control::Return(success),
            // A value is no redex and needs nothing.
            Frame::Repeat { body, watched, .. }
                if self.focus().is_value()
                    && matches!(program.instructions[body as usize], Instruction::Reduce { .. }) =>
            {
                self.watch.finish(watched);
                Control::Return(true)
            }
            Frame::Repeat { at, body, moves, watched } if success && self.moves > moves => {
                if self.is_contractum {
                    self.watch_focus(at)?;
                }
                self.stack.push(Frame::Repeat { at, body, moves: self.moves, watched });
                Control::Run(body)
            }
            Frame::Repeat { watched, .. } => {
                self.watch.finish(watched);
                Control::Return(true)
            }
            Frame::Unwatch(watched) => {
                self.watch.finish(watched);
                Control::Return(success)
            }
            Frame::Ascend { levels, moves } => {
                (0..levels).for_each(|_| self.zipper.up(rules.heap));
                self.is_contractum = false;
                Control::Return(success && moves.is_none_or(|before| self.moves > before))
            }
            Frame::NextChild { at, from } => match &program.instructions[at as usize] {
                Instruction::AnyChild(_) if success => Control::Return(true),
                instruction => self.next_child(at, instruction, from as usize, rules),
            },
        })
    }

    #[inline(always)]
    fn rewrite(&mut self, term: Term) -> Result<(), Halt> {
        self.zipper.focus = term;
        self.is_contractum = false;
        self.count_move()
    }

    #[inline(always)]
    fn count_move(&mut self) -> Result<(), Halt> {
        self.moves += 1;
        if self.moves > MOVES_PER_STEP * Limit::Steps.value() { Err(Halt::Limit(Limit::Steps)) } else { Ok(()) }
    }

    #[inline(always)]
    fn watch_focus(&mut self, at: InstructionAddress) -> Result<(), Halt> {
        let is_endless = self.watch.is_on(self.moves) && self.watch.meets_again(at, &self.zipper.focus);
        if is_endless { Err(Halt::Endless(self.focus().clone())) } else { Ok(()) }
    }
}

/// The heap has no place for a binding that uses the variable of a lambda around it.
fn is_open_let(term: &Term) -> bool {
    matches!(term.node(), Node::Let(..)) && !term.free_variables().is_empty()
}
