//! Rules: what one step does at the root of a term, or which part must be evaluated before it can.
//!
//! Nothing here chooses an order. The rules of a definition come from its equations, and so does the order in
//! which it demands its arguments; a strategy decides what to do about a demand.

mod arithmetic;
mod binding;
mod call;
mod collection;
mod comparison;
mod comprehension;
mod derived;
mod fractions;
mod guard;
mod heap;
mod monadic;
mod operation;
mod pattern;
mod readback;
mod reading;
mod shortcut;

use smallvec::SmallVec;

pub(crate) use binding::{other_let_steps, ready_bindings, used_bindings};
pub(crate) use heap::{CellContent, Effect, Heap};
pub(crate) use monadic::FAILED_PATTERN;
pub(crate) use operation::characters;
pub(crate) use pattern::RedexPosition;
pub(crate) use shortcut::Shortcut;

use crate::names::GlobalId;
use crate::term::{Name, Node, Primitive, Term, Typing};
use crate::types::{Type, TypeName};
use crate::{Limit, Prelude};

/// The rules of a prelude, with what they work on.
pub(crate) struct Rules<'a> {
    pub prelude: &'a Prelude,
    pub heap: &'a mut Heap,
    /// Work done aside so far, which [`Limit::GuardWork`] bounds.
    pub work: &'a mut usize,
    /// Whether an argument that is used twice is evaluated once.
    pub sharing: bool,
    /// Whether to fill in [`Reduction::explanation`].
    pub explain: bool,
    /// While a guard is decided aside, the cells below this belong to a visible evaluation that shares nothing.
    floor: u32,
    /// How many guards are being decided, one inside the other.
    guard_depth: usize,
}

/// What the rules make of a term.
pub(crate) enum Contraction {
    /// It is in weak head normal form.
    Done,
    Step(Reduction),
    /// The same line in another notation, which is no step.
    Notation(Term),
}

/// A step that has been found and not yet taken.
pub(crate) struct Reduction {
    pub rule: Rule,
    pub result: Term,
    /// How many arguments of the application are left over, and so are no part of the redex.
    pub surplus: usize,
    pub effect: Option<Box<Effect>>,
    pub explanation: Option<Box<Explanation>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Rule {
    Definition {
        global: GlobalId,
        equation: usize,
    },
    Local {
        cell: u32,
        equation: usize,
    },
    Primitive(Primitive),
    /// `more` says that the result is the same lambda, about to take its next argument.
    Beta {
        more: bool,
    },
    If,
    Case {
        alternative: usize,
    },
    Let,
    Range,
    Comprehension,
    Do,
    Update,
}

/// How a step's patterns and guards were decided.
#[derive(Default)]
pub(crate) struct Explanation {
    pub bindings: Vec<(Name, Term)>,
    pub facts: Vec<(Term, bool)>,
    /// The conditions of the facts again, each inside the local definitions that it needs.
    pub guards: Vec<Term>,
}

/// Why there is no step at the root.
pub(crate) enum Interrupt {
    Needs(Demand),
    Halt(Box<Halt>),
}

/// A part that must be in weak head normal form first.
#[derive(Clone)]
pub(crate) struct Demand {
    pub target: Demanded,
    pub by_guard: bool,
}

#[derive(Clone)]
pub(crate) enum Demanded {
    Part(Path),
    /// A pattern binding that a guard reaches through a function, not through an argument.
    Cell(Term),
}

/// Child numbers, from the root down.
pub(crate) type Path = SmallVec<[u32; 4]>;

/// Why an evaluation cannot go on.
#[derive(Clone, Debug)]
pub(crate) enum Halt {
    /// It needs a free variable, or, aside, a cell of the visible evaluation.
    Stuck(Term),
    /// It needs the value of a symbol. That is no error, and an evaluation goes on elsewhere.
    Open,
    Error(RunTimeError, Term),
    Endless(Term),
    Limit(Limit),
}

/// A run-time error, without its place.
#[derive(Clone, Debug)]
pub(crate) enum RunTimeError {
    NoMatch,
    Raised(String),
    Undefined,
    DivisionByZero,
    OutOfRange,
    UnknownType,
    MissingMethod,
    Unsupported,
}

impl<'a> Rules<'a> {
    pub fn new(prelude: &'a Prelude, heap: &'a mut Heap, work: &'a mut usize, sharing: bool) -> Rules<'a> {
        Rules { prelude, heap, work, sharing, explain: false, floor: 0, guard_depth: 0 }
    }

    pub fn contract(&mut self, term: &Term) -> Result<Contraction, Interrupt> {
        if term.is_value() {
            return Ok(Contraction::Done);
        }
        let step = |rule, result| Ok(Contraction::Step(Reduction::new(rule, result)));
        match term.node() {
            Node::App(..) | Node::Global(..) => self.application(term),
            Node::Var(_) => Err(Halt::Stuck(term.clone()).into()),
            Node::Cell { index, .. } => {
                self.meter(|| 1)?;
                self.cell(term, *index)
            }
            Node::Negate(operand, wraps) => match operand.node() {
                Node::Int(integer) => {
                    let ty = wraps.0.then(|| Type::named(TypeName::Int));
                    step(Rule::Primitive(Primitive::Negate), self.whole(integer.negated(), ty.as_ref())?)
                }
                Node::Real(real) => step(Rule::Primitive(Primitive::Negate), Term::real(real.negated())),
                _ => Err(needs(&[0])),
            },
            Node::Typed(inner, Typing::With(types)) => self.at_local_types(inner, types),
            Node::Typed(..) => Err(Halt::Stuck(term.clone()).into()),
            Node::Do(statements, last, monad) => {
                self.meter(|| statements.len() / 2)?;
                step(Rule::Do, self.first_statement(statements, last, monad, term)?)
            }
            Node::If(condition, yes, no) => {
                step(Rule::If, if condition.as_bool().ok_or_else(|| needs(&[0]))? { yes } else { no }.clone())
            }
            Node::Case(scrutinee, alternatives) => {
                let selected = self.select(alternatives, std::slice::from_ref(scrutinee), RedexPosition::child(0))?;
                let selected = selected.matched(term)?;
                Ok(Contraction::Step(selected.reduction(|alternative| Rule::Case { alternative })))
            }
            Node::Let(bindings, body) => self.let_step(bindings, body),
            Node::Range { from, then, to } => match (term.unroll_range(), from.node()) {
                (Some(unrolled), _) => {
                    self.spend_any(term.bulk())?;
                    step(Rule::Range, unrolled)
                }
                (None, Node::Real(first)) if term.children().iter().all(|bound| bound.is_number()) => {
                    let bounds =
                        [Some(from), then.as_ref(), to.as_ref()].map(|bound| bound?.to_real(first.type_name()));
                    step(Rule::Range, self.real_range(term, bounds)?)
                }
                (None, _) => Err(needs(&[term.children().iter().position(|it| !it.is_value()).unwrap_or(0) as u32])),
            },
            Node::Comprehension(element, qualifiers) => self.comprehension(element, qualifiers).map(Contraction::Step),
            Node::Update(record, updates) => {
                let (constructor, fields) = record.as_data().filter(|_| record.is_whnf()).ok_or_else(|| needs(&[0]))?;
                let mut updated = record.clone();
                for (label, value) in updates.iter() {
                    let field = constructor.shape().labels.iter().take(fields.len()).position(|it| it == label.text());
                    updated =
                        updated.with_child(1 + field.ok_or_else(|| RunTimeError::NoMatch.at(term))?, value.clone());
                }
                step(Rule::Update, updated)
            }
            _ => Ok(Contraction::Done),
        }
    }

    /// Counts the size of a step as work, if the heap [asks for that](Heap::is_metered).
    #[inline(always)]
    fn meter(&mut self, work: impl FnOnce() -> usize) -> Result<(), Interrupt> {
        if self.heap.is_metered { self.spend(work()) } else { Ok(()) }
    }

    /// Counts work that most steps have none of.
    #[inline(always)]
    fn spend_any(&mut self, work: usize) -> Result<(), Interrupt> {
        if work > 0 { self.spend(work) } else { Ok(()) }
    }

    /// Counts work that no step shows.
    fn spend(&mut self, work: usize) -> Result<(), Interrupt> {
        *self.work += work;
        if *self.work > Limit::GuardWork.value() { Err(Limit::GuardWork.into()) } else { Ok(()) }
    }
}

impl Reduction {
    fn new(rule: Rule, result: Term) -> Reduction {
        Reduction { rule, result, surplus: 0, effect: None, explanation: None }
    }
}

impl RunTimeError {
    fn at(self, call: &Term) -> Interrupt {
        Halt::Error(self, call.clone()).into()
    }
}

impl From<Halt> for Interrupt {
    fn from(halt: Halt) -> Interrupt {
        Interrupt::Halt(Box::new(halt))
    }
}

impl From<Limit> for Interrupt {
    fn from(limit: Limit) -> Interrupt {
        Halt::Limit(limit).into()
    }
}

#[inline]
fn needs(path: &[u32]) -> Interrupt {
    Interrupt::Needs(Demand { target: Demanded::Part(Path::from_slice(path)), by_guard: false })
}

/// Where to start [`Rules::work`], so that no more than `allowed` is done.
pub(crate) fn work_leaving(allowed: usize) -> usize {
    Limit::GuardWork.value().saturating_sub(allowed)
}
