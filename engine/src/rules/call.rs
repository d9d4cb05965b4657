//! Calls: choosing the equation that applies, and instantiating it.

use super::pattern::{Matched, RedexPosition, share_aliased, unwrap_first};
use super::{
    CellContent, Contraction, Effect, Explanation, Interrupt, Reduction, Rule, Rules, RunTimeError, Shortcut, needs,
};
use crate::stack::deep;
use crate::term::{Clause, Global, Name, Node, Primitive, Rewrite, Term, Typing};
use crate::types::Type;

/// How many clauses that are passed over, or nodes that are matched or copied, count as one step.
pub(super) const NODES_PER_WORK: usize = 5;

/// Beyond these, each node that a step copies counts as a step. Most of a large body waits in memory, unevaluated.
const MOST_CHEAP_NODES: usize = 200;

/// What a step copies beyond so many nodes counts as work in every evaluation, metered or not.
const LARGE_BODY: usize = 100;

/// The outcome of trying clauses in order.
pub(crate) struct Selected {
    /// The clause that applies, by number, and its instantiated body.
    pub found: Option<(usize, Term)>,
    pub explanation: Option<Box<Explanation>>,
}

/// A clause applied to a call.
pub(super) struct Applied {
    clause: usize,
    result: Term,
    explanation: Option<Box<Explanation>>,
}

impl Selected {
    /// The clause that applies, or the error of `call` that none does.
    #[inline(always)]
    pub(super) fn matched(self, call: &Term) -> Result<Applied, Interrupt> {
        let (clause, result) = self.found.ok_or_else(|| RunTimeError::NoMatch.at(call))?;
        Ok(Applied { clause, result, explanation: self.explanation })
    }
}

impl Applied {
    pub(super) fn reduction(self, rule: impl FnOnce(usize) -> Rule) -> Reduction {
        Reduction { explanation: self.explanation, ..Reduction::new(rule(self.clause), self.result) }
    }
}

impl Rules<'_> {
    #[inline(always)]
    pub(super) fn application(&mut self, term: &Term) -> Result<Contraction, Interrupt> {
        let (head, arguments) = term.spine();
        if let (Node::Global(global, _), [left, right]) = (head.node(), arguments)
            && let Some(primitive) = global.primitive
        {
            match super::arithmetic::on_machine_words(primitive, left, right) {
                Shortcut::Step(result) => {
                    return Ok(Contraction::Step(Reduction::new(Rule::Primitive(primitive), result)));
                }
                Shortcut::Needs(child) => return Err(needs(&[child as u32])),
                Shortcut::None => {}
            }
        }
        let arity = match head.arity() {
            _ if matches!(head.node(), Node::Con(_)) => {
                return term
                    .unevaluated_strict_field()
                    .map_or(Ok(Contraction::Done), |it| Err(needs(&[it as u32 + 1])));
            }
            Some(arity) if arguments.len() < arity => return Ok(Contraction::Done),
            Some(arity) if arity > 0 || arguments.is_empty() => arity,
            _ => return Err(needs(&[0])),
        };
        let (taken, surplus) = arguments.split_at(arity);
        let mut reduction = match head.node() {
            Node::Global(global, _) => match global.primitive {
                Some(Primitive::Collection) => return self.collection(global, taken, term),
                Some(Primitive::Symbol) => return Err(super::Halt::Open.into()),
                Some(primitive) => {
                    let result = self.primitive(primitive, taken, term)?;
                    if matches!(result.node(), Node::Real(_)) && term.as_spelled_number().is_some() {
                        return Ok(Contraction::Notation(result));
                    }
                    Reduction::new(Rule::Primitive(primitive), result)
                }
                None if arity == 0 && self.sharing => return self.constant(global, term),
                None => self.definition(global, head.types(), taken, term)?,
            },
            Node::Cell { .. } | Node::Typed(..) => {
                let Node::Cell { index, .. } = *head.untyped().node() else { return Err(needs(&[0])) };
                let CellContent::Function(mut equations) = self.heap.get(index).content.clone() else {
                    return Err(needs(&[0]));
                };
                if let Node::Typed(_, Typing::With(types)) = head.node() {
                    equations = self.prelude.local_equations_at(&equations, types)?;
                }
                let applied = self.select(&equations, taken, RedexPosition::child(1))?.matched(term)?;
                applied.reduction(|equation| Rule::Local { cell: index, equation })
            }
            Node::Lambda { parameter, body, .. } => {
                let clause = Clause::plain(vec![parameter.clone()], body.clone());
                let more = !surplus.is_empty() && matches!(body.node(), Node::Lambda { .. });
                self.select(&[clause], taken, RedexPosition::child(1))?
                    .matched(term)?
                    .reduction(|_| Rule::Beta { more })
            }
            _ => return Err(needs(&[0])),
        };
        if !surplus.is_empty() {
            reduction.result = Term::app(reduction.result, surplus.iter().cloned());
            reduction.surplus = surplus.len();
        }
        Ok(Contraction::Step(reduction))
    }

    /// Tries the clauses top to bottom. The first argument is at `first`, and the others are its next siblings.
    pub fn select(
        &mut self,
        clauses: &[Clause],
        arguments: &[Term],
        first: RedexPosition,
    ) -> Result<Selected, Interrupt> {
        let mut explanation = self.explain.then(Box::<Explanation>::default);
        let mut matched = Matched::default();
        for (number, clause) in clauses.iter().enumerate() {
            let is_guarded = clause.is_guarded();
            matched.reset(is_guarded);
            let is_match = matched.siblings(&clause.patterns, arguments, first);
            self.meter(|| std::mem::take(&mut matched.constructors) / NODES_PER_WORK)?;
            self.spend_any(std::mem::take(&mut matched.bulk))?;
            if !is_match? {
                continue;
            }
            let enclosed;
            let template = match &clause.bodies[..] {
                [only] if !is_guarded && clause.locals.is_empty() && matched.deferred.is_empty() => &only.body,
                _ => {
                    if !matched.deferred.is_empty() {
                        unwrap_first(self.prelude, clause, arguments, first)?;
                    }
                    enclosed = self.body(clause, &matched, explanation.as_deref_mut())?;
                    let Some(template) = &enclosed else { continue };
                    template
                }
            };
            self.meter(|| {
                let copied = copied_nodes(template);
                (number + copied) / NODES_PER_WORK + copied.saturating_sub(MOST_CHEAP_NODES)
            })?;
            if template.size() > LARGE_BODY && !self.heap.is_metered {
                self.spend(2 * copied_nodes(template).saturating_sub(LARGE_BODY))?;
            }
            if self.sharing && matched.has_alias {
                self.share_aliases(clause, arguments, &mut matched)?;
            }
            if let Some(explanation) = &mut explanation {
                let own = clause.patterns.iter().flat_map(|pattern| pattern.variables()).collect::<Vec<_>>();
                let shown = matched.variables.iter().filter(|(name, _)| own.contains(name));
                explanation.bindings = shown.map(|(name, term)| (name.clone(), term.clone())).collect();
            }
            for (name, term) in matched.variables.iter_mut() {
                if self.sharing && !term.is_value() && may_copy(template, name) {
                    *term = self.heap.share(term, Some(name));
                }
            }
            return Ok(Selected { found: Some((number, matched.variables.term(template))), explanation });
        }
        Ok(Selected { found: None, explanation })
    }

    fn share_aliases(&mut self, clause: &Clause, arguments: &[Term], matched: &mut Matched) -> Result<(), Interrupt> {
        let pairs = clause.patterns.iter().zip(arguments);
        let shared: Vec<Term> = pairs.map(|(pattern, it)| share_aliased(self.heap, pattern, it, false)).collect();
        let mut again = Matched::default();
        again.siblings(&clause.patterns, &shared, RedexPosition::child(1))?;
        for ((_, term), (_, shared)) in matched.variables.iter_mut().zip(again.variables.iter()) {
            *term = shared.clone();
        }
        Ok(())
    }

    #[inline(always)]
    fn definition(
        &mut self,
        global: &Global,
        types: &[Type],
        arguments: &[Term],
        call: &Term,
    ) -> Result<Reduction, Interrupt> {
        let equations = self.prelude.equations_at(global.id, types)?;
        if equations.is_empty() {
            let is_known = types.first().is_some_and(|ty| ty.name().is_some());
            return Err(if is_known { RunTimeError::MissingMethod } else { RunTimeError::UnknownType }.at(call));
        }
        let selected = self.select(&equations, arguments, RedexPosition::child(1))?;
        Ok(selected.matched(call)?.reduction(|equation| Rule::Definition { global: global.id, equation }))
    }

    /// Unfolds a constant into a cell, which every use of it at the same types then shares.
    fn constant(&mut self, global: &Global, term: &Term) -> Result<Contraction, Interrupt> {
        if let Some(cell) = self.heap.constant(term) {
            return Ok(Contraction::Notation(self.heap.reference(cell)));
        }
        let mut reduction = self.definition(global, term.types(), &[], term)?;
        if global.implements.is_none() && !self.is_function_or_value(&reduction.result) {
            let cell = self.heap.push(Some(&Name::new(&global.name)), CellContent::Shared(reduction.result));
            reduction.result = self.heap.reference(cell);
            reduction.effect = Some(Box::new(Effect::Constant(term.clone(), cell)));
        }
        Ok(Contraction::Step(reduction))
    }

    /// A local definition at some types. It is not shared, as it is not in Haskell.
    pub(super) fn at_local_types(
        &mut self,
        definition: &Term,
        types: &[(usize, Type)],
    ) -> Result<Contraction, Interrupt> {
        let specialised = |term: &Term| self.prelude.with_local_types(term, types);
        Ok(match definition.node() {
            Node::Var(_) => return Err(super::Halt::Stuck(definition.clone()).into()),
            Node::Cell { index, .. } => match &self.heap.get(*index).content {
                CellContent::Named(term) | CellContent::Shared(term) => {
                    Contraction::Step(Reduction::new(Rule::Let, specialised(term)))
                }
                CellContent::Alias(term) => Contraction::Notation(specialised(term)),
                _ => Contraction::Notation(definition.clone()),
            },
            _ => Contraction::Notation(specialised(definition)),
        })
    }

    /// A function written without its arguments, such as `odd = not . even`, is unfolded at each use like any other.
    fn is_function_or_value(&self, term: &Term) -> bool {
        term.is_value() || (term.is_whnf() && term.as_data().is_none())
    }
}

/// About how many nodes instantiating `template` copies. It shares the parts that have no variable.
fn copied_nodes(template: &Term) -> usize {
    const TOO_SMALL_TO_LOOK_INTO: usize = 32;
    if template.free_variables().is_empty() {
        0
    } else if template.size() <= TOO_SMALL_TO_LOOK_INTO {
        template.size()
    } else {
        1 + template.children().into_iter().map(|child| deep(|| copied_nodes(child))).sum::<usize>()
    }
}

/// Whether instantiating `template` may put `name` in two places, or in one that is evaluated twice.
/// A needless `true` costs only time: a cell that is used once is printed in its place.
fn may_copy(template: &Term, name: &Name) -> bool {
    let mut term = template;
    while term.mentions(name) {
        match term.node() {
            Node::Var(_) => return false,
            Node::App(head, arguments, _) => {
                let mut users = [head].into_iter().chain(arguments).filter(|child| child.mentions(name));
                match (users.next(), users.next()) {
                    (Some(only), None) => term = only,
                    _ => return true,
                }
            }
            _ => return true,
        }
    }
    false
}
