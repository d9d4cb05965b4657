//! Writes a next line of the size that books print. The judge has the last word on it.
//!
//! One pass over the line does what is ready, side by side, and tidies what a recursive call leaves behind:
//!
//! ```text
//!   isort [3,1]
//! = ins 3 (isort [1])             a call of the subject unfolds once
//! = ins 3 (ins 1 (isort []))
//! = ins 3 (ins 1 [])
//! = ins 3 [1]                     a helper that has its arguments is worked out wholly
//! = [1,3]
//! ```

use rustc_hash::FxHashSet;

use super::inspection::is_inspected;
use crate::diagnose::pace::{is_call, is_primitive};
use crate::diagnose::search::is_chain;
use crate::evaluation::{Run, SubjectSort, Subjects, is_function, is_recursive};
use crate::rules::{CellContent, Contraction, Demand, Demanded, Heap, Interrupt, Reduction, Rule, Rules, work_leaving};
use crate::stack::deep;
use crate::strategy::{Children, Passing};
use crate::term::{Binding, Node, Primitive, Spelling, Term};
use crate::{Evaluation, Limit, Prelude, StrategyName};

/// A helper that takes more steps than this is not worked out in one line.
const MOST_HELPER_STEPS: usize = 400;

/// How much work on guards and notation may go into one line.
const MOST_WORK: usize = 20_000;

#[derive(Clone, Copy, PartialEq)]
pub(in crate::diagnose) enum Reach {
    /// Everything that is ready.
    Wide,
    /// Only what the strategy takes next.
    Narrow,
}

pub(in crate::diagnose) struct Drafter<'a> {
    prelude: &'a Prelude,
    subjects: &'a Subjects,
    passing: Passing,
    /// Whether the strategy evaluates a part only when that is needed. If not, an accumulator or an element is worked
    /// out as it goes, which is what people do where they may.
    waits_for_demand: bool,
    reach: Reach,
    heap: Heap,
    work: usize,
    /// The shared cells that the pass has been into.
    entered: FxHashSet<u32>,
    /// The first part that was rewritten, and the heap at that time.
    pub first: Option<(Term, Heap)>,
    /// Whether to mark that part and stop, in place of rewriting it.
    pub only_marks: bool,
    /// A part, and the wrong result to give its step. It is taken out when that has been done.
    pub buggy_step: Option<(Term, Term)>,
    /// Whether a comprehension is being shown an element at a time.
    keeps_comprehensions: bool,
    /// Whether the part at hand is evaluated for a pattern, which may never ask for its elements.
    is_for_a_pattern: bool,
}

impl<'a> Drafter<'a> {
    pub fn new(evaluation: &'a Evaluation, reach: Reach) -> Drafter<'a> {
        Drafter {
            prelude: &evaluation.run.prelude,
            subjects: evaluation.subjects(),
            passing: evaluation.strategy().passing().unwrap_or(Passing::Name),
            waits_for_demand: matches!(evaluation.strategy().passing(), Some(Passing::Name | Passing::Need)),
            reach,
            heap: Heap::default(),
            work: work_leaving(MOST_WORK),
            entered: FxHashSet::default(),
            first: None,
            only_marks: false,
            buggy_step: None,
            keeps_comprehensions: evaluation.subjects().has_comprehension,
            is_for_a_pattern: false,
        }
    }

    /// The line after `line`, if the pass finds anything to do. Neither holds a cell.
    pub fn line_after(&mut self, line: &Term) -> Option<Term> {
        let next = self.visit(line)?;
        Some(self.heap.read_back(&next))
    }

    /// The term with what is ready in it done, if anything is.
    fn visit(&mut self, term: &Term) -> Option<Term> {
        self.work += 1;
        let is_done = self.first.is_some() && (self.only_marks || self.reach == Reach::Narrow);
        if term.is_value() || is_done || self.work > Limit::GuardWork.value() {
            return None;
        }
        if let Node::Cell { index, .. } = term.node()
            && let Some((owner, content)) = self.heap.evaluated_in_place(*index).map(|(owner, it)| (owner, it.clone()))
            && self.entered.insert(owner)
            && let Some(next) = deep(|| self.visit(&content))
        {
            self.heap.store(owner, next);
            return Some(term.clone());
        }
        if self.reach == Reach::Wide
            && self.is_done_at_once(term)
            && let Some(value) = self.at_once(term)
        {
            return Some(value);
        }
        if let Some(next) = self.visit_children(term, &self.children_before(term)) {
            return Some(next);
        }
        match self.contract(term) {
            Ok(Contraction::Step(reduction)) => Some(self.take(term, reduction)),
            // What a shared cell holds has had its turn.
            Ok(Contraction::Notation(same)) if !matches!(term.node(), Node::Cell { .. }) => deep(|| self.visit(&same)),
            Err(Interrupt::Needs(Demand { target: Demanded::Part(path), .. })) => self.meet_demand(term, &path),
            _ => None,
        }
    }

    fn visit_children(&mut self, term: &Term, children: &[usize]) -> Option<Term> {
        let mut next: Option<Term> = None;
        for &child in children {
            if let Some(part) = term.child(child).and_then(|part| deep(|| self.visit(part))) {
                next = Some(next.as_ref().unwrap_or(term).with_child(child, part));
            }
        }
        next
    }

    /// The children in which there may be something to do before the step at the head of `term`.
    fn children_before(&self, term: &Term) -> Vec<usize> {
        let (head, arguments) = term.spine();
        let all = |children: Children| -> Vec<usize> {
            std::iter::successors(children.next(term, 0), |child| children.next(term, child + 1)).collect()
        };
        let those = |is_wanted: &dyn Fn(usize, &Term) -> bool| -> Vec<usize> {
            (1..).zip(arguments).filter(|(child, it)| is_wanted(*child, it)).map(|(child, _)| child).collect()
        };
        let primitive = head.as_global().and_then(|global| global.primitive);
        match self.subject(term) {
            _ if term.as_data().is_some() && self.leaves_fields_alone() => Vec::new(),
            _ if term.as_data().is_some() => all(Children::Fields),
            // The sums around the calls are left for the end, where their shape can be seen.
            _ if self.reach == Reach::Wide && primitive.is_some_and(|it| it != Primitive::Seq) => {
                // A comparison asks for the fields of its operands one at a time, and may stop early.
                let is_due = |operand: &Term| !self.waits_for_demand || operand.as_data().is_none();
                let calls = those(&|_, operand| !is_calculation(operand) && is_due(operand));
                if calls.is_empty() { those(&|_, operand| is_due(operand)) } else { calls }
            }
            _ if self.passing == Passing::Value => all(Children::Operands),
            _ if self.reach == Reach::Narrow => Vec::new(),
            Some(_) => those(&|child, it| {
                let is_unfinished = !it.is_whnf() && it.unroll_range().is_none();
                is_unfinished && !self.has_subject(it) && is_inspected(self.prelude, &self.heap, term, child - 1)
            }),
            None if self.is_recursive_helper(term) => those(&|_, _| true),
            None => Vec::new(),
        }
    }

    /// Whether a part that calls no subject is worked out in this one line.
    fn is_done_at_once(&self, term: &Term) -> bool {
        let is_ready = |part: &Term| part.is_value() || is_function(self.prelude, part);
        let (head, arguments) = term.spine();
        let is_whole_chain = is_chain(self.prelude, term) && !matches!(term.node(), Node::App(_, _, Spelling::Chained));
        let is_long_chain = is_whole_chain && term.chain(head).iter().all(is_ready);
        let is_detail = self.is_recursive_helper(term) || (self.subjects.has_recursion() && is_call(term));
        self.subject(term).is_none()
            && ((is_long_chain && (self.subjects.has_recursion() || self.subjects.has_comprehension))
                || (is_detail && arguments.iter().all(is_ready)))
    }

    fn at_once(&mut self, term: &Term) -> Option<Term> {
        let before = self.heap.clone();
        let value = self.worked_out(term)?;
        if self.first.is_none() {
            self.first = Some((term.clone(), before.clone()));
        }
        if self.only_marks {
            self.heap = before;
            return Some(term.clone().marked());
        }
        Some(self.buggy_result_at(term).map_or(value, |wrong| self.worked_out(&wrong).unwrap_or(wrong)))
    }

    fn meet_demand(&mut self, term: &Term, path: &[u32]) -> Option<Term> {
        let part = part_at(term, path)?;
        // `map f [1..]` unfolds with no line for `1 : [2..]`.
        if let Some(unrolled) =
            part.unroll_range().filter(|_| is_call(term) || matches!(term.node(), Node::Comprehension(..)))
            && let Ok(Contraction::Step(reduction)) = self.contract(&with_part(term, path, unrolled))
        {
            return Some(self.take(term, reduction));
        }
        let is_detail = self.subjects.has_recursion() && self.reach == Reach::Wide && !self.has_subject(&part);
        let outer = std::mem::replace(&mut self.is_for_a_pattern, true);
        let next = is_detail.then(|| self.at_once(&part)).flatten().or_else(|| deep(|| self.visit(&part)));
        self.is_for_a_pattern = outer;
        Some(with_part(term, path, next?))
    }

    /// Takes the step at the head of `redex`, with the small steps that go with it.
    fn take(&mut self, redex: &Term, reduction: Reduction) -> Term {
        if self.first.is_none() {
            self.first = Some((redex.clone(), self.heap.clone()));
        }
        if self.only_marks {
            let (head, arguments) = redex.spine();
            return match arguments.split_at(arguments.len() - reduction.surplus) {
                (_, []) => redex.clone().marked(),
                (taken, surplus) => Term::app(Term::app(head.clone(), taken.to_vec()).marked(), surplus.to_vec()),
            };
        }
        let rule = reduction.rule;
        let right = self.applied(reduction);
        let mut result = self.buggy_result_at(redex).unwrap_or(right);
        if rule == Rule::Comprehension || self.subject(redex) == Some(SubjectSort::Recursive) {
            self.keeps_comprehensions |= rule == Rule::Comprehension;
            let opened = self.opened(result);
            return self.tidied(&opened);
        }
        // A lambda takes all its arguments, and a `let` puts in all its bindings.
        let mut last = rule;
        while matches!(last, Rule::Beta { more: true } | Rule::Let)
            && (last != Rule::Let || matches!(result.node(), Node::Let(..)))
            && (self.passing != Passing::Value || Children::Operands.next(&result, 0).is_none())
            && let Ok(Contraction::Step(reduction)) = self.contract(&result)
        {
            last = reduction.rule;
            result = self.applied(reduction);
        }
        result
    }

    /// A body without the `let`, `if`, `case` or passed lambda that it opens with, as far as helpers decide those.
    fn opened(&mut self, mut body: Term) -> Term {
        loop {
            let is_opening = match body.spine().0.node() {
                // Putting in a recursive call would copy it.
                Node::Let(bindings, _) => self.passing == Passing::Need || !self.binds_a_subject(bindings),
                Node::If(..) | Node::Case(..) => true,
                Node::Lambda { .. } if self.passing == Passing::Value && self.has_subject(&body) => false,
                Node::Lambda { .. } => !body.is_value(),
                _ => false,
            };
            self.work += 1;
            if !is_opening || self.work > Limit::GuardWork.value() {
                return body;
            }
            body = match self.contract(&body) {
                Ok(Contraction::Step(reduction)) => self.applied(reduction),
                Ok(Contraction::Notation(same)) => same,
                Err(Interrupt::Needs(Demand { target: Demanded::Part(path), .. })) => {
                    match part_at(&body, &path).and_then(|part| self.worked_out(&part)) {
                        Some(value) => with_part(&body, &path, value),
                        None => return body,
                    }
                }
                _ => return body,
            };
        }
    }

    /// The result of a recursive call, with the helpers worked out in its elements and in the arguments that count.
    fn tidied(&mut self, term: &Term) -> Term {
        let mut tidy = term.clone();
        for (child, argument) in (1..).zip(term.spine().1).filter(|(_, argument)| !argument.is_value()) {
            let counts = match self.subject(term) {
                Some(_) if !self.waits_for_demand => true,
                Some(_) if is_inspected(self.prelude, &self.heap, term, child - 1) => true,
                Some(_) => continue,
                None if self.leaves_fields_alone() => false,
                None => term.as_data().is_some() && self.reach == Reach::Wide,
            };
            let value = counts.then(|| self.worked_out(argument)).flatten();
            tidy = tidy.with_child(child, value.unwrap_or_else(|| deep(|| self.tidied(argument))));
        }
        tidy
    }

    /// The value of a part, if helpers alone lead there soon and it is no function.
    fn worked_out(&mut self, term: &Term) -> Option<Term> {
        let strategy = if self.passing == Passing::Need { StrategyName::Lazy } else { StrategyName::Outermost };
        if is_function(self.prelude, term) || self.work > Limit::GuardWork.value() {
            return None;
        }
        let mut run = Run::new(self.prelude, strategy.strategy(), term.clone(), self.heap.clone()).with_work(self.work);
        let is_finished = loop {
            let reduction = match run.find(false) {
                Ok(Some(reduction)) if run.steps < MOST_HELPER_STEPS => reduction,
                ending => break matches!(ending, Ok(None)),
            };
            let is_shown = match reduction.rule {
                Rule::Comprehension => self.keeps_comprehensions,
                rule => !is_primitive(rule) && self.is_counted(&run.heap, run.machine.focus()),
            };
            if is_shown || run.take(reduction).is_err() {
                break false;
            }
        };
        self.work = run.work() + run.steps;
        let value = Some(run.line()).filter(|value| is_finished && value.is_value())?;
        run.machine.restart(&mut run.heap);
        self.heap = run.heap;
        Some(value)
    }

    fn leaves_fields_alone(&self) -> bool {
        self.is_for_a_pattern && self.waits_for_demand
    }

    fn buggy_result_at(&mut self, redex: &Term) -> Option<Term> {
        self.buggy_step.take_if(|(site, _)| site == redex).map(|(_, wrong)| wrong)
    }

    fn contract(&mut self, term: &Term) -> Result<Contraction, Interrupt> {
        Rules::new(self.prelude, &mut self.heap, &mut self.work, self.passing == Passing::Need).contract(term)
    }

    fn applied(&mut self, reduction: Reduction) -> Term {
        reduction.effect.into_iter().for_each(|effect| self.heap.apply(*effect));
        reduction.result
    }

    fn subject(&self, call: &Term) -> Option<SubjectSort> {
        self.subjects.of_call(self.prelude, &self.heap, call)
    }

    fn is_counted(&self, heap: &Heap, call: &Term) -> bool {
        // A student may join lists at once, but the tutor shows `++` in its turn.
        let is_recursive = || call.spine().0.as_global().is_some_and(|global| is_recursive(self.prelude, global));
        self.subjects
            .of_call(self.prelude, heap, call)
            .is_some_and(|subject| subject != SubjectSort::Slight || is_recursive())
    }

    fn has_subject(&self, term: &Term) -> bool {
        let is_one = |part: &Term| match part.node() {
            Node::Comprehension(..) => self.keeps_comprehensions,
            Node::Cell { index, arity: 0 } => {
                !matches!(&self.heap.get(*index).content, CellContent::Shared(it) if it.is_value())
            }
            _ => self.subject(part).is_some(),
        };
        term.find(&mut |part| is_one(part).then_some(())).is_some()
    }

    fn binds_a_subject(&self, bindings: &[Binding]) -> bool {
        bindings.iter().any(|binding| matches!(binding, Binding::Value(_, value) if self.has_subject(value)))
    }

    fn is_recursive_helper(&self, call: &Term) -> bool {
        let is_recursive = || match call.spine().0.node() {
            Node::Global(global, _) => is_recursive(self.prelude, global),
            _ => false,
        };
        is_call(call) && self.subject(call).is_none() && is_recursive()
    }
}

/// Whether it is made of values and primitives alone.
fn is_calculation(term: &Term) -> bool {
    let is_primitive = |head: &Term| head.as_global().is_some_and(|global| global.primitive.is_some());
    match term.node() {
        Node::App(head, operands, _) if is_primitive(head) => operands.iter().all(|it| deep(|| is_calculation(it))),
        Node::Negate(operand, _) => is_calculation(operand),
        _ => term.is_value(),
    }
}

fn part_at(term: &Term, path: &[u32]) -> Option<Term> {
    path.iter().try_fold(term, |parent, child| parent.child(*child as usize)).cloned()
}

fn with_part(term: &Term, path: &[u32], part: Term) -> Term {
    let Some((&child, rest)) = path.split_first() else { return part };
    let inner = term.child(child as usize).map(|inner| deep(|| with_part(inner, rest, part)));
    inner.map_or_else(|| term.clone(), |inner| term.with_child(child as usize, inner))
}
