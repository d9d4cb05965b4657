//! Slips about which binding a name refers to.

use super::RuleSite;
use crate::rules::Contraction;
use crate::term::{Name, Node, Pattern, Term};

/// A name from outside is put under a lambda whose variable reads the same, and becomes that variable.
pub(super) fn variable_capture(site: &RuleSite) -> Vec<Term> {
    let Node::Lambda { parameter: Pattern::Var(name), body, .. } = site.term.node() else { return Vec::new() };
    vec![site.term.with_child(0, replace_by_text(body, name, &Term::var(name.clone())))]
}

/// Substitution goes on past a lambda, a `let`, a pattern or a generator that binds the same name again.
pub(super) fn shadowed_variable(site: &RuleSite) -> Vec<Term> {
    let step = || {
        // The rules know nothing of a function that the line itself defines.
        if let Some(call) = site.call() {
            let (equation, right) = call.select(call.arguments)?;
            let patterns = call.equations[equation].patterns.iter().zip(call.arguments);
            let bindings =
                patterns.filter_map(|(pattern, value)| Some((pattern.as_variable()?.clone(), value.clone())));
            return Some((bindings.collect(), right, call.surplus));
        }
        let contraction = site.with_rules(|rules| {
            rules.explain = true;
            rules.contract(site.term)
        });
        let Ok(Contraction::Step(reduction)) = contraction else { return None };
        Some((reduction.explanation?.bindings, reduction.result, &[][..]))
    };
    let Some((bindings, right, surplus)) = step() else { return Vec::new() };
    // After a right step, whatever still reads like the name belongs to another binding.
    let past_the_binding = |(name, value): &(Name, Term)| {
        let is_a_value_put_in = |part: &Term| bindings.iter().any(|(_, value)| value.address() == part.address());
        let is_namesake = |part: &Term| matches!(part.node(), Node::Var(other) if other.text() == name.text());
        let wrong = right.replace(&mut |part| match is_a_value_put_in(part) {
            true => Some(part.clone()),
            false => (is_namesake(part) && !site.term.free_variables().iter().any(|free| part.mentions(free)))
                .then(|| value.clone()),
        });
        (wrong != right).then(|| Term::app(wrong, surplus.iter().cloned()))
    };
    bindings.iter().filter_map(past_the_binding).collect()
}

/// The argument is put in, and the lambda stays all the same.
pub(super) fn lambda_kept(site: &RuleSite) -> Vec<Term> {
    let (function, [argument, surplus @ ..]) = site.term.spine() else { return Vec::new() };
    let Node::Lambda { parameter: Pattern::Var(name), body, .. } = function.node() else { return Vec::new() };
    let kept = function.with_child(0, replace_by_text(body, name, argument));
    let literal = match (argument.node(), kept.child(0)) {
        (Node::Int(it), Some(body)) => {
            Some(Term::new(Node::Lambda { parameter: Pattern::Int(it.clone()), body: body.clone(), joined: false }))
        }
        _ => None,
    };
    let unapplied = [kept.clone()].into_iter().chain(literal).map(|it| Term::app(it, surplus.iter().cloned()));
    unapplied.chain([site.term.with_child(0, kept)]).collect()
}

/// Replaces whatever reads like `name`, whichever binding it belongs to.
fn replace_by_text(term: &Term, name: &Name, replacement: &Term) -> Term {
    let reads_the_same = |part: &Term| match part.node() {
        Node::Var(other) => other.text() == name.text(),
        Node::Global(global, _) => global.name == name.text(),
        _ => false,
    };
    term.replace(&mut |part| reads_the_same(part).then(|| replacement.clone()))
}
