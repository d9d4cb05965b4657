//! A machine together with its heap: everything that an evaluation under way consists of.

use crate::rules::{Halt, Heap, Reduction, Rules, RunTimeError, characters, work_leaving};
use crate::strategy::{Machine, Strategy};
use crate::term::Term;
use crate::types::{Class, Type};
use crate::{Failure, Limit, Marked, Outcome, Prelude, Step, StrategyName, Trace, print};

const STEPS_OF_A_LONG_TRACE: usize = 12;
const MOST_STEPS_AHEAD: usize = 5000;

#[derive(Clone)]
pub(crate) struct Run {
    pub prelude: Prelude,
    pub machine: Machine,
    pub heap: Heap,
    /// The type of every line.
    pub ty: Type,
    pub steps: usize,
    /// Whether it has been proved endless and goes on regardless.
    pub is_endless: bool,
    /// False once it is known that no calculation on `Int` is going to overflow.
    pub may_overflow: bool,
    work: usize,
}

impl Run {
    pub fn new(prelude: &Prelude, strategy: &Strategy, term: Term, heap: Heap) -> Run {
        let machine = Machine::new(strategy, term);
        Run {
            prelude: prelude.clone(),
            machine,
            heap,
            ty: Type::Unknown,
            steps: 0,
            is_endless: false,
            may_overflow: true,
            work: 0,
        }
    }

    pub fn with_type(self, ty: Type) -> Run {
        Run { ty, ..self }
    }

    /// This run, with so much of [`Limit::GuardWork`] already spent.
    pub fn with_work(self, work: usize) -> Run {
        Run { work, ..self }
    }

    /// The current line, under another strategy.
    pub fn under(&self, strategy: StrategyName) -> Run {
        Run::new(&self.prelude, strategy.strategy(), self.line(), Heap::default()).with_type(self.ty.clone())
    }

    /// The whole term. Its cells are in [`heap`](Self::heap), which this brings up to date.
    pub fn term(&mut self) -> Term {
        self.machine.zipper.whole(self.machine.focus().clone(), &mut self.heap)
    }

    /// The current line, as a term without cells.
    pub fn line(&self) -> Term {
        self.line_with(self.machine.focus().clone())
    }

    /// The current line with something else in the place of the focus.
    pub fn line_with(&self, focus: Term) -> Term {
        let mut heap = self.heap.clone();
        let whole = self.machine.zipper.whole(focus, &mut heap);
        heap.read_back(&whole)
    }

    pub fn text(&self) -> String {
        self.printed(&self.line()).text
    }

    /// A term that stands where the whole line does.
    pub fn printed(&self, line: &Term) -> Marked {
        self.prelude.print_line(line, &self.ty)
    }

    /// The next step, which must then be taken.
    #[inline]
    pub fn find(&mut self, explain: bool) -> Result<Option<Reduction>, Halt> {
        let mut rules = Rules::new(&self.prelude, &mut self.heap, &mut self.work, self.machine.is_sharing());
        rules.explain = explain;
        self.machine.find(&mut rules)
    }

    /// Like [`find`](Self::find), but a student may go round a loop as often as they like.
    pub fn find_onward(&mut self, explain: bool) -> Result<Option<Reduction>, Halt> {
        match self.find(explain) {
            Err(Halt::Endless(_)) => {
                self.is_endless = true;
                self.machine.restart(&mut self.heap);
                self.find(explain)
            }
            found => found,
        }
    }

    #[inline]
    pub fn take(&mut self, reduction: Reduction) -> Result<(), Halt> {
        let mut rules = Rules::new(&self.prelude, &mut self.heap, &mut self.work, self.machine.is_sharing());
        self.machine.take(reduction, &mut rules)?;
        self.steps += 1;
        Ok(())
    }

    /// Takes the next step, if there is one.
    pub fn advance(&mut self) -> bool {
        self.find_onward(false).ok().flatten().is_some_and(|reduction| self.take(reduction).is_ok())
    }

    /// Work done aside so far.
    pub fn work(&self) -> usize {
        self.work
    }

    /// Every step that `free` allows from the current line, each found and not yet taken. Of a very large term,
    /// only those that [`Limit::SearchWork`] reaches.
    pub fn every_step(&self, explain: bool) -> Vec<(Run, Reduction)> {
        let (mut pending, mut found) = (vec![self.under(StrategyName::Free)], Vec::new());
        let (mut work, mut spent) = (0, 0);
        while let Some(mut run) = pending.pop().filter(|_| spent < Limit::SearchWork.value()) {
            let mut forks = Vec::new();
            let mut rules = Rules::new(&self.prelude, &mut run.heap, &mut work, false);
            rules.explain = explain;
            let reduction = run.machine.find_forking(&mut rules, &mut forks);
            for (machine, heap) in forks {
                spent += 1 + machine.zipper.crumbs.len();
                pending.push(Run {
                    prelude: self.prelude.clone(),
                    machine,
                    heap,
                    ty: self.ty.clone(),
                    steps: 0,
                    is_endless: false,
                    may_overflow: true,
                    work: 0,
                });
            }
            if let Ok(Some(reduction)) = reduction {
                found.push((run, reduction));
            }
        }
        found
    }

    pub fn summary(mut self, max_steps: usize) -> Trace {
        let (start, first) = (self.text(), self.steps);
        let ending = self.finish(max_steps);
        Trace { start, steps: Vec::new(), count: self.steps - first, outcome: self.outcome(ending) }
    }

    pub fn trace(self, max_steps: usize) -> Trace {
        self.trace_within(max_steps, Limit::TraceWork.value())
    }

    /// The steps that can be listed with so much of [`Limit::TraceWork`].
    pub fn trace_within(mut self, max_steps: usize, mut budget: usize) -> Trace {
        let (start, mut steps) = (self.text(), Vec::new());
        let mut list_steps = || {
            while let Some(reduction) = self.find(true)? {
                if steps.len() == max_steps.min(Limit::Steps.value()) {
                    return Err(Halt::Limit(Limit::Steps));
                }
                if steps.len() == STEPS_OF_A_LONG_TRACE {
                    self.rule_out_overflow(max_steps);
                }
                let before = steps.last().map_or(&start, |step: &Step| &step.expression);
                steps.push(self.take_explained_within(reduction, &mut budget, Some(before))?);
            }
            Ok(())
        };
        let ending = list_steps();
        Trace { start, count: steps.len(), steps, outcome: self.outcome(ending) }
    }

    /// Goes to the end out of sight, which takes far less than asking of each line whether it must say `:: Int`.
    fn rule_out_overflow(&mut self, max_steps: usize) {
        let steps = max_steps.min(MOST_STEPS_AHEAD);
        let mut ahead = self.under(StrategyName::Lazy).with_work(work_leaving(steps));
        self.may_overflow = ahead.finish(steps).is_err() || ahead.heap.has_overflowed;
    }

    /// Takes steps until there are no more.
    pub fn finish(&mut self, max_steps: usize) -> Result<(), Halt> {
        let allowed = max_steps.min(Limit::Steps.value());
        let mut rules = Rules::new(&self.prelude, &mut self.heap, &mut self.work, self.machine.is_sharing());
        let mut unused = allowed;
        let next = self.machine.find_after(&mut rules, &mut unused);
        self.steps += allowed - unused;
        next?.map_or(Ok(()), |_| Err(Halt::Limit(Limit::Steps)))
    }

    /// The value as GHCi shows it.
    fn shown(&self) -> Outcome {
        let (value, table) = (self.line(), self.prelude.types());
        if !value.is_value() || !table.has_instance(Class::SHOW, &self.ty) {
            return Outcome::Value(None);
        } else if table.is_plain(Class::SHOW, &self.ty) {
            return print::show(&value, &self.ty, 0, Limit::Output.value())
                .map_or_else(Outcome::Limit, |shown| Outcome::Value(Some(shown)));
        }
        let Some(call) = self.prelude.call("show", std::slice::from_ref(&self.ty), [value]) else {
            return Outcome::Value(None);
        };
        let mut showing = Run::new(&self.prelude, StrategyName::Lazy.strategy(), call, Heap::default());
        match showing.finish(Limit::Steps.value()) {
            Ok(()) => Outcome::Value(Some(characters(&showing.line()))),
            ending => showing.outcome(ending),
        }
    }

    fn outcome(&self, ending: Result<(), Halt>) -> Outcome {
        match ending {
            Ok(()) | Err(Halt::Open) => self.shown(),
            Err(Halt::Error(fault, call)) => {
                Outcome::Error(fault.failure(&self.prelude, &self.heap.with_cell_names(&call)))
            }
            Err(Halt::Stuck(term)) => {
                Outcome::Error(RunTimeError::NoMatch.failure(&self.prelude, &self.heap.with_cell_names(&term)))
            }
            Err(Halt::Endless(redex)) => {
                Outcome::Endless(print::text(&self.prelude, &self.heap.with_cell_names(&redex)))
            }
            Err(Halt::Limit(limit)) => Outcome::Limit(limit),
        }
    }
}

impl RunTimeError {
    /// The error as it is reported. `call` holds no cells.
    pub fn failure(self, prelude: &Prelude, call: &Term) -> Failure {
        let call = print::text(prelude, call);
        match self {
            RunTimeError::NoMatch => Failure::NoMatch { call },
            RunTimeError::Raised(message) => Failure::Raised { message },
            RunTimeError::Undefined => Failure::Undefined,
            RunTimeError::DivisionByZero => Failure::DivisionByZero { call },
            RunTimeError::OutOfRange => Failure::OutOfRange { call },
            RunTimeError::UnknownType => Failure::UnknownType { call },
            RunTimeError::MissingMethod => Failure::MissingMethod { call },
            RunTimeError::Unsupported => Failure::Unsupported { call },
        }
    }
}
