//! The subjects of an exercise: the functions whose calls a student has to show one at a time.
//!
//! In `qsort (map (* 2) [3,1])` they are `qsort` and `map`, which the expression calls by name. The `++` and the
//! comprehensions inside `qsort` are helpers, and so is `(* 2)`, which is passed as an argument. In `sum [1,2]` they are
//! `sum` and `foldl`, to which it hands all its work.

use std::sync::Arc;

use rustc_hash::FxHashSet;
use smol_str::SmolStr;

use crate::Prelude;
use crate::prelude::Definition;
use crate::rules::Heap;
use crate::stack::deep;
use crate::term::{Binding, Clause, Function, Global, Node, StepSize, Term};

/// How many functions in a row may hand the work on.
const LONGEST_HANDOVER: usize = 4;

#[derive(Default)]
pub(crate) struct Subjects {
    globals: Vec<(Arc<Global>, SubjectSort)>,
    /// Local functions, by name and arity.
    locals: Vec<(SmolStr, usize)>,
    /// The names of the subjects that hand their work on, and of those that they hand it to.
    givers: Vec<SmolStr>,
    takers: Vec<SmolStr>,
    /// Whether the exercise applies a lambda that is written in it.
    has_lambda: bool,
    pub has_comprehension: bool,
}

/// What sort of subject a function is.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum SubjectSort {
    Recursive,
    /// A function of the course that does not call itself.
    Plain,
    /// A lambda, or a small function of the library such as `not`. The order of its calls counts, but not their number.
    Slight,
}

impl Subjects {
    pub fn of(prelude: &Prelude, exercise: &Term) -> Subjects {
        let mut subjects = Subjects::default();
        subjects.collect(prelude, exercise);
        // Beside a comprehension or another recursion, `++` only joins up what the exercise is about.
        let is_append = |global: &Global| global.name == "++" && prelude.is_standard(global);
        let is_other_recursion =
            |(global, sort): &(Arc<Global>, _)| *sort == SubjectSort::Recursive && !is_append(global);
        if subjects.has_comprehension || subjects.globals.iter().any(is_other_recursion) {
            let appends = subjects.globals.iter_mut().filter(|(global, _)| is_append(global));
            appends.for_each(|(_, sort)| *sort = SubjectSort::Slight);
        }
        subjects
    }

    /// What sort of subject `call` applies, if it applies one.
    pub fn of_call(&self, prelude: &Prelude, heap: &Heap, call: &Term) -> Option<SubjectSort> {
        let head = call.spine().0.untyped();
        match head.node() {
            Node::Global(global, _) if global.primitive.is_none() => match prelude.definition(global.id).step_size {
                Some(StepSize::Whole) => None,
                Some(StepSize::Each) => Some(self.listed(prelude, global).unwrap_or(SubjectSort::Recursive)),
                None => self.listed(prelude, global),
            },
            Node::Cell { index, arity: arity @ 1.. } => {
                self.has_local(heap.name(*index), usize::from(*arity)).then_some(SubjectSort::Recursive)
            }
            Node::Lambda { .. } => self.has_lambda.then_some(SubjectSort::Slight),
            _ => None,
        }
    }

    /// Whether the subject `name` only hands its work to another, as `sum` does.
    pub fn gives_work(&self, name: &str) -> bool {
        self.givers.iter().any(|giver| giver == name)
    }

    /// Whether the subject `name` is handed the work of another, as `foldl` is.
    pub fn takes_work(&self, name: &str) -> bool {
        self.takers.iter().any(|taker| taker == name)
    }

    pub fn has_local(&self, name: &str, arity: usize) -> bool {
        self.locals.iter().any(|(known, parameters)| known == name && *parameters == arity)
    }

    /// Whether the exercise is about a recursion, beside which all else is a detail.
    pub fn has_recursion(&self) -> bool {
        !self.locals.is_empty() || self.globals.iter().any(|(_, subject)| *subject == SubjectSort::Recursive)
    }

    fn listed(&self, prelude: &Prelude, global: &Global) -> Option<SubjectSort> {
        self.globals.iter().find(|(known, _)| prelude.are_alike(known, global)).map(|(_, subject)| *subject)
    }

    fn collect(&mut self, prelude: &Prelude, term: &Term) {
        let (head, arguments) = term.spine();
        let mut parts: Vec<&Term> = arguments.iter().filter(|argument| !is_function(prelude, argument)).collect();
        match head.node() {
            Node::Global(global, _) if global.primitive.is_none() => self.add(prelude, global, LONGEST_HANDOVER),
            Node::Lambda { body, .. } => {
                self.has_lambda = true;
                parts.push(body);
            }
            Node::Let(bindings, body) => {
                let called = functions(bindings).filter(|function| body.mentions(&function.name));
                self.locals.extend(called.map(|function| (function.name.text().into(), function.arity())));
                parts.extend(bindings.iter().filter_map(|binding| match binding {
                    Binding::Value(_, value) => Some(value),
                    Binding::Function(_) => None,
                }));
                parts.push(body);
            }
            _ => {
                self.has_comprehension |= matches!(head.node(), Node::Comprehension(..));
                parts.extend(head.children());
            }
        }
        parts.into_iter().for_each(|part| deep(|| self.collect(prelude, part)));
    }

    fn add(&mut self, prelude: &Prelude, global: &Arc<Global>, handovers: usize) {
        let definition = prelude.definition(global.id);
        // These are written, and read, as the constructor that they stand for.
        let only_wraps = global.implements.is_some() && matches!(global.name.as_str(), "return" | "pure");
        if definition.step_size == Some(StepSize::Whole) || only_wraps || self.listed(prelude, global).is_some() {
            return;
        }
        if is_recursive(prelude, global) {
            return self.globals.push((global.clone(), SubjectSort::Recursive));
        }
        self.globals
            .push((global.clone(), if prelude.is_standard(global) { SubjectSort::Slight } else { SubjectSort::Plain }));
        let known = self.takers.len();
        self.follow_handovers(prelude, definition, handovers);
        self.givers.extend((self.takers.len() > known).then(|| global.name.clone()));
    }

    /// Adds the recursive functions to which a function that is not recursive hands all its work.
    fn follow_handovers(&mut self, prelude: &Prelude, definition: &Definition, handovers: usize) {
        for (call, locals) in prelude.equations(definition).iter().flat_map(last_calls) {
            let (head, arguments) = call.spine();
            // In `length (filter even xs)` no one function does the work, and in `xs ++ [x]` it is a detail.
            let is_pipeline = || arguments.iter().any(|argument| calls_a_recursion(prelude, argument));
            match head.node() {
                Node::Var(name) => {
                    let local = locals.iter().filter(|function| function.name == *name && calls_itself(function));
                    for function in local {
                        self.locals.push((name.text().into(), function.arity()));
                        self.takers.push(name.text().into());
                    }
                }
                Node::Global(global, _) if global.primitive.is_some() || global.name == "++" || is_pipeline() => {}
                Node::Global(global, _) if is_recursive(prelude, global) => {
                    self.takers.push(global.name.clone());
                    self.add(prelude, global, 0);
                }
                Node::Global(global, _) if handovers > 0 && prelude.definition(global.id).layer == definition.layer => {
                    self.follow_handovers(prelude, prelude.definition(global.id), handovers - 1);
                }
                _ => {}
            }
        }
    }
}

/// Whether a function calls itself, directly or through others.
pub(crate) fn is_recursive(prelude: &Prelude, global: &Global) -> bool {
    let (mut pending, mut seen, mut is_reached) = (vec![global.id], FxHashSet::default(), false);
    while let Some(id) = pending.pop().filter(|_| !is_reached) {
        let mut note = |part: &Term| {
            if let Some(used) = part.as_global() {
                is_reached |= used.id == global.id;
                pending.extend(seen.insert(used.id).then_some(used.id));
            }
        };
        for equation in prelude.equations(prelude.definition(id)) {
            equation.each_child(&mut |child, _| child.walk(&mut note));
        }
    }
    is_reached
}

/// Whether a term is a function that still waits for an argument, going by the type of its head.
pub(crate) fn is_function(prelude: &Prelude, term: &Term) -> bool {
    let (head, arguments) = term.spine();
    match head.node() {
        Node::Global(global, _) => {
            let body = &prelude.definition(global.id).scheme.body;
            std::iter::successors(body.as_function(), |(_, result)| result.as_function()).count() > arguments.len()
        }
        Node::Lambda { .. } | Node::RightSection { .. } => arguments.is_empty(),
        _ => false,
    }
}

fn calls_a_recursion(prelude: &Prelude, term: &Term) -> bool {
    let is_one = |part: &Term| match part.node() {
        Node::Comprehension(..) => true,
        Node::App(head, ..) => head.as_global().is_some_and(|global| is_recursive(prelude, global)),
        _ => false,
    };
    !is_function(prelude, term) && term.find(&mut |part| is_one(part).then_some(())).is_some()
}

fn calls_itself(function: &Function) -> bool {
    let mut is_mentioned = false;
    for equation in function.equations.iter() {
        equation.each_child(&mut |child, _| is_mentioned |= child.mentions(&function.name));
    }
    is_mentioned
}

fn functions(bindings: &[Binding]) -> impl Iterator<Item = &Function> {
    bindings.iter().filter_map(|binding| match binding {
        Binding::Function(function) => Some(function),
        Binding::Value(..) => None,
    })
}

/// What an equation gives in each of its branches, with the local functions that are in scope there.
fn last_calls(equation: &Clause) -> Vec<(&Term, Vec<&Function>)> {
    fn bodies<'a>(clause: &'a Clause, outer: &[&'a Function]) -> Vec<(&'a Term, Vec<&'a Function>)> {
        let locals: Vec<&Function> = outer.iter().copied().chain(functions(&clause.locals)).collect();
        clause.bodies.iter().map(|guarded| (&guarded.body, locals.clone())).collect()
    }
    let (mut pending, mut calls) = (bodies(equation, &[]), Vec::new());
    while let Some((term, mut locals)) = pending.pop() {
        match term.node() {
            Node::Let(bindings, body) => {
                locals.extend(functions(bindings));
                pending.push((body, locals));
            }
            Node::Lambda { body, .. } => pending.push((body, locals)),
            Node::If(_, yes, no) => pending.extend([(yes, locals.clone()), (no, locals)]),
            Node::Case(_, alternatives) => {
                pending.extend(alternatives.iter().flat_map(|clause| bodies(clause, &locals)))
            }
            _ => calls.push((term, locals)),
        }
    }
    calls
}
