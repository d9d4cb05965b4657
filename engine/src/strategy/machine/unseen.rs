//! Steps that nobody looks at, as in counting the steps left. They are the same steps, with less bookkeeping.
//!
//! To evaluate `(1 + 2) * 4`, the machine would note two frames on its way down to `1 + 2`, and take them off again on
//! its way up. Under [`whnf`](crate::strategy::whnf) those frames are the same at every level. So here it only counts the
//! levels, and writes their frames if it meets something that the rules have no [`Shortcut`] for.

use super::meter::Meter;
use super::{Control, Frame, Machine};
use crate::rules::{Halt, Rules, Shortcut};
use crate::strategy::Via;
use crate::strategy::program::{Instruction, InstructionAddress, Program};

impl Machine {
    /// Runs the instruction `reduce` by shortcuts, and sets `control` to what comes next. Gives false if it is still to be
    /// run on the focus.
    #[inline(always)]
    pub(super) fn take_unseen(
        &mut self,
        program: &Program,
        reduce: InstructionAddress,
        rules: &mut Rules,
        unseen: &mut usize,
        meter: &mut Meter,
        control: &mut Control,
    ) -> Result<bool, Halt> {
        let instruction = |address: InstructionAddress| &program.instructions[address as usize];
        let Instruction::Reduce { or_demanded: Some(body) } = *instruction(reduce) else { return Ok(false) };
        let next = match *instruction(body) {
            Instruction::Fix(repeat) if matches!(*instruction(repeat), Instruction::Repeat(inner) if inner == reduce) => {
                self.hurry_to_whnf(repeat, reduce, rules, unseen, meter)?
            }
            _ => self.take_shortcut(body, rules, unseen)?,
        };
        *control = next.unwrap_or(*control);
        Ok(next.is_some())
    }

    /// Takes the step at the focus or follows its demand, if there is a shortcut for that.
    #[inline(always)]
    fn take_shortcut(
        &mut self,
        body: InstructionAddress,
        rules: &mut Rules,
        unseen: &mut usize,
    ) -> Result<Option<Control>, Halt> {
        Ok(match rules.shortcut(&self.zipper.focus) {
            Shortcut::Step(result) => {
                self.take_result(result, rules)?;
                *unseen -= 1;
                Some(Control::Return(true))
            }
            Shortcut::Needs(child) => {
                self.zipper.down(child, Via::Demand, rules.heap);
                self.is_contractum = false;
                self.stack.push(Frame::Ascend { levels: 1, moves: Some(self.moves) });
                Some(Control::Run(body))
            }
            Shortcut::None => None,
        })
    }

    /// Takes shortcuts for as long as there are any, in the loop `repeat` around the instruction `reduce`. Gives `None`
    /// if that instruction is still to be run on the focus.
    #[inline(never)]
    fn hurry_to_whnf(
        &mut self,
        repeat: InstructionAddress,
        reduce: InstructionAddress,
        rules: &mut Rules,
        unseen: &mut usize,
        meter: &mut Meter,
    ) -> Result<Option<Control>, Halt> {
        // The levels that have no frames yet, and how many of those have been entered since the latest step.
        let (mut levels, mut levels_without_a_step) = (0, 0);
        while *unseen > 0 && !self.watch.is_on(self.moves) {
            meter.turn(self, rules)?;
            match rules.shortcut(&self.zipper.focus) {
                Shortcut::Step(result) => {
                    self.take_result(result, rules)?;
                    (*unseen, levels_without_a_step) = (*unseen - 1, 0);
                    if self.focus().is_whnf() {
                        if levels == 0 {
                            return Ok(Some(Control::Return(true)));
                        }
                        self.zipper.up(rules.heap);
                        (levels, self.is_contractum) = (levels - 1, false);
                    }
                }
                Shortcut::Needs(child) => {
                    self.is_contractum = false;
                    // So small a step, as in `fib (n - 1)`, is not worth the way down and up again.
                    if let Some(number) = self.zipper.focus.child(child).and_then(Rules::small_calculation) {
                        self.zipper.focus.set_child(child, number);
                        self.count_move()?;
                        (*unseen, levels_without_a_step) = (*unseen - 1, 0);
                    } else {
                        self.zipper.down(child, Via::Demand, rules.heap);
                        (levels, levels_without_a_step) = (levels + 1, levels_without_a_step + 1);
                    }
                }
                Shortcut::None => break,
            }
        }
        for level in (0..levels).rev() {
            // A frame only asks whether there has been a move since it was made.
            let moves = self.moves - usize::from(level >= levels_without_a_step);
            self.stack.push(Frame::Ascend { levels: 1, moves: Some(moves) });
            self.stack.push(Frame::Repeat { at: repeat, body: reduce, moves, watched: self.watch.len() });
        }
        Ok(None)
    }
}
