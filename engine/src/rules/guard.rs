//! Guards, which are decided out of sight, inside the step that picks an equation.
//!
//! A guard may not do work on the arguments that the student would then never see. So each unevaluated part of them is
//! replaced by a placeholder variable, and the guard runs on a second machine. Take `sign n | n > 0 = 1`:
//!
//! - In `sign (2 - 5)` the guard is `x > 0`, and gets stuck on `x`. That stands for `2 - 5`, which is therefore demanded:
//!   the next line is `sign (-3)`.
//! - In `sign (-3)` the guard is `-3 > 0`. It comes to `False` out of sight, and the next guard is tried.

use std::sync::Arc;

use super::binding::used_bindings;
use super::pattern::Matched;
use super::{Demand, Demanded, Explanation, Halt, Interrupt, Path, Rules, RunTimeError};
use crate::stack::deep;
use crate::strategy::Machine;
use crate::term::{Binding, Clause, Name, Node, Pattern, Qualifier, Rewrite, Substitution, Term};
use crate::{Limit, budget};

/// Inside more guards than this, one takes new memory and so more time.
const DEEPLY_NESTED: usize = 50;

/// What setting up an evaluation aside counts as.
const SET_UP_WORK: usize = 2;

/// A guard inside so many others takes new pages of stack, which a metered evaluation counts as this much work.
const DEEP_GUARD: usize = 200;
const WORK_OF_DEEP_GUARD: usize = 30;

impl Rules<'_> {
    /// The first body whose guards hold, with the `let`s around it that it needs, and its variables still in it.
    pub(super) fn body(
        &mut self,
        clause: &Clause,
        matched: &Matched,
        mut explanation: Option<&mut Explanation>,
    ) -> Result<Option<Term>, Interrupt> {
        'bodies: for guarded in &clause.bodies {
            if guarded.guards.is_empty() {
                return Ok(Some(enclose(&[&matched.deferred, &clause.locals], guarded.body.clone())));
            }
            let mut scopes = vec![matched.deferred.clone(), clause.locals.clone()];
            let mut renaming = Substitution::default();
            for guard in &guarded.guards {
                let (condition, bound) = match guard {
                    Qualifier::Condition(condition) => (renaming.term(condition), Vec::new()),
                    Qualifier::Draw(pattern, source) => pattern_guard(pattern, source, &mut renaming),
                    Qualifier::Let(bindings) => {
                        scopes.push(renaming.bindings(bindings));
                        continue;
                    }
                };
                if condition.as_global().is_some_and(|global| self.is_otherwise(global)) {
                    continue;
                }
                let enclosed = enclose(&scopes, condition.clone());
                let holds = self.decide(&enclosed, matched)?;
                if let Some(explanation) = &mut explanation {
                    explanation.facts.push((matched.variables.clone().term(&condition), holds));
                    explanation.guards.push(matched.variables.clone().term(&enclosed));
                }
                if !holds {
                    continue 'bodies;
                }
                scopes.push(bound);
            }
            return Ok(Some(enclose(&scopes, renaming.term(&guarded.body))));
        }
        Ok(None)
    }

    fn is_otherwise(&self, global: &crate::term::Global) -> bool {
        let is_true =
            |equation: &Clause| equation.bodies[0].guards.is_empty() && equation.bodies[0].body.as_bool() == Some(true);
        global.name == "otherwise" && self.prelude.definition(global.id).generic.first().is_some_and(is_true)
    }

    fn decide(&mut self, condition: &Term, matched: &Matched) -> Result<bool, Interrupt> {
        let mut placeholders = Placeholders::default();
        let mut substitution = matched.variables.clone();
        for (variable, path) in &matched.paths {
            if let Some((_, term)) = substitution.iter_mut().nth(*variable).filter(|(name, _)| condition.mentions(name))
            {
                let place = path.iter().fold(None, |parent, &child| Some(placeholders.place(parent, child)));
                *term = placeholders.replace_unevaluated(term, place);
            }
        }
        let result = self.aside(&placeholders, true, |aside| aside.evaluate_aside(substitution.term(condition)));
        result?.as_bool().ok_or_else(|| RunTimeError::NoMatch.at(condition))
    }

    /// Does `work` out of sight, and gives its result with the parts of the arguments put back.
    pub(super) fn aside(
        &mut self,
        placeholders: &Placeholders,
        by_guard: bool,
        work: impl FnOnce(&mut Rules) -> Result<Term, Halt>,
    ) -> Result<Term, Interrupt> {
        self.spend(SET_UP_WORK + placeholders.places.len())?;
        let (first_new, guard_depth) = (self.heap.len(), self.guard_depth + 1);
        if guard_depth > Limit::GuardDepth.value() {
            return Err(Limit::GuardDepth.into());
        }
        self.meter(|| if guard_depth > DEEP_GUARD { WORK_OF_DEEP_GUARD } else { 0 })?;
        // With sharing, what a guard evaluates of the heap stays evaluated, as it does in Haskell.
        let floor = if self.sharing { self.floor } else { first_new };
        let changed_before = self.heap.track_changes();
        let mut aside = Rules { floor, guard_depth, ..Rules::new(self.prelude, self.heap, self.work, true) };
        let result = deep(|| work(&mut aside));
        let restore = |term: &Term| placeholders.restore(&self.heap.read_back_from(first_new, term));
        let needed = |target| Interrupt::Needs(Demand { target, by_guard });
        let result = match result {
            Ok(result) if result.size() == 1 && result.as_bool().is_some() => Ok(result),
            Ok(result) => Ok(restore(&result)),
            Err(Halt::Stuck(cell)) if matches!(cell.node(), Node::Cell { .. }) => Err(needed(Demanded::Cell(cell))),
            Err(Halt::Stuck(variable)) => {
                Err(placeholders.path(&variable).map_or(Halt::Stuck(variable).into(), |it| needed(Demanded::Part(it))))
            }
            Err(Halt::Error(fault, call)) => Err(Halt::Error(fault, restore(&call)).into()),
            Err(Halt::Endless(redex)) => Err(Halt::Endless(restore(&redex)).into()),
            Err(halt @ (Halt::Limit(_) | Halt::Open)) => Err(halt.into()),
        };
        self.heap.release(first_new, changed_before);
        result
    }

    pub(super) fn evaluate_aside(&mut self, term: Term) -> Result<Term, Halt> {
        budget::spend(if self.guard_depth > DEEPLY_NESTED { budget::DEEP_GUARD } else { 0 });
        let mut machine = Machine::aside(term);
        let mut run = || {
            while let Some(reduction) = machine.find(self)? {
                machine.take(reduction, self)?;
                *self.work += 1;
                if *self.work > Limit::GuardWork.value() {
                    return Err(Halt::Limit(Limit::GuardWork));
                }
            }
            Ok(())
        };
        run().inspect_err(|_| machine.restart(self.heap))?;
        Some(machine.focus().clone()).filter(Term::is_whnf).ok_or(Halt::Open)
    }
}

/// `body` inside the bindings that it uses, given outermost first.
fn enclose(scopes: &[impl AsRef<[Binding]>], body: Term) -> Term {
    scopes.iter().rfold(body, |body, scope| match scope.as_ref() {
        [] => body,
        bindings => Term::let_in(used_bindings(bindings, &body), body),
    })
}

/// The condition that `pattern <- source` matches, and the binding of its variables for what follows.
fn pattern_guard(pattern: &Pattern, source: &Term, renaming: &mut Substitution) -> (Term, Vec<Binding>) {
    let source = renaming.term(source);
    let pattern = pattern.rename(&mut |name| {
        let fresh = name.fresh();
        renaming.insert(name.clone(), Term::var(fresh.clone()));
        fresh
    });
    let alternative = |pattern: Pattern, truth: bool| Clause::plain(vec![pattern], Term::bool(truth));
    let alternatives = Arc::new([alternative(pattern.clone(), true), alternative(Pattern::Wildcard, false)]);
    (Term::new(Node::Case(source.clone(), alternatives)), vec![Binding::Value(pattern, source)])
}

/// The parts of the arguments that a guard may not evaluate itself.
#[derive(Default)]
pub(super) struct Placeholders {
    /// Each place as its parent and its child number.
    places: Vec<(Option<usize>, u32)>,
    replaced: Vec<(Name, Term, Option<usize>)>,
}

impl Placeholders {
    pub fn place(&mut self, parent: Option<usize>, child: u32) -> usize {
        self.places.push((parent, child));
        self.places.len() - 1
    }

    pub fn replace_unevaluated(&mut self, term: &Term, place: Option<usize>) -> Term {
        if term.is_value() {
            return term.clone();
        }
        if !term.is_whnf() {
            let name = Name::new("x").fresh();
            self.replaced.push((name.clone(), term.clone(), place));
            return Term::var(name);
        }
        let mut children = 0..;
        term.map_children(&mut |child: &Term| {
            let place = self.place(place, children.next().unwrap_or_default());
            self.replace_unevaluated(child, Some(place))
        })
    }

    fn path(&self, variable: &Term) -> Option<Path> {
        let (_, _, place) = self.replaced.iter().find(|(name, ..)| variable.mentions(name))?;
        let upwards = std::iter::successors(*place, |&place| self.places[place].0);
        let mut path: Path = upwards.map(|place| self.places[place].1).collect();
        path.reverse();
        Some(path)
    }

    fn restore(&self, term: &Term) -> Term {
        self.replaced.iter().map(|(name, term, _)| (name.clone(), term.clone())).collect::<Substitution>().term(term)
    }
}
