//! Slips in writing lists, characters and calls. Each goes from what was written to what may have been meant.

use super::RuleSite;
use crate::term::{Node, Spelling, Term};

/// `"a"` or a bare `a` for `'a'`.
pub(super) fn character_meant(site: &RuleSite) -> Vec<Term> {
    let character = match (site.term.node(), site.term.as_cons()) {
        (Node::Var(name), _) => name.text().parse().ok().map(Term::char),
        (_, Some((only, rest))) => (rest.is_nil() && matches!(only.node(), Node::Char(_))).then(|| only.clone()),
        _ => None,
    };
    character.into_iter().collect()
}

/// `[2:3]` for `[2,3]`.
pub(super) fn comma_meant(site: &RuleSite) -> Vec<Term> {
    let Some((element, rest)) = site.term.as_cons().filter(|(element, _)| element.as_cons().is_some()) else {
        return Vec::new();
    };
    let mut items: Vec<&Term> = std::iter::successors(Some(element), |it| Some(it.as_cons()?.1)).collect();
    items.iter_mut().for_each(|item| *item = item.as_cons().map_or(*item, |(head, _)| head));
    vec![items.into_iter().rfold(rest.clone(), |tail, item| Term::cons(item.clone(), tail))]
}

/// `[x:xs]` for `(x:xs)`, and `[xs]` for `xs`.
pub(super) fn round_brackets_meant(site: &RuleSite) -> Vec<Term> {
    let only = site.term.as_cons().filter(|(_, rest)| rest.is_nil());
    only.map(|(only, _)| only.clone()).into_iter().collect()
}

/// `1 : 2` for `1 : 2 : []`.
pub(super) fn nil_meant(site: &RuleSite) -> Vec<Term> {
    let last = site.term.as_cons().map(|(_, last)| last).filter(|last| last.as_cons().is_none() && !last.is_nil());
    last.map(|last| site.term.with_child(2, Term::list([last.clone()]))).into_iter().collect()
}

/// `[1] : [2]` for `[1] ++ [2]`, and `1 ++ [2]` for `1 : [2]`.
pub(super) fn other_operator_meant(site: &RuleSite) -> Vec<Term> {
    match (site.term.spine(), site.prelude.append()) {
        ((_, [_, _]), Some(append)) if site.term.as_cons().is_some() => vec![site.term.with_child(0, append)],
        ((operator, [first, rest]), Some(append)) if *operator == append => {
            vec![Term::cons(first.clone(), rest.clone())]
        }
        _ => Vec::new(),
    }
}

/// `sort 1` for `sort [1]`.
pub(super) fn singleton_meant(site: &RuleSite) -> Vec<Term> {
    let arguments =
        site.term.spine().1.iter().zip(1..).filter(|(it, _)| site.term.as_data().is_none() && it.ordinal().is_some());
    arguments.map(|(argument, child)| site.term.with_child(child, Term::list([argument.clone()]))).collect()
}

/// `[2, rest]` for `2 : rest`.
pub(super) fn colon_meant(site: &RuleSite) -> Vec<Term> {
    let Some((rest, front)) = super::lists::elements(site.term).and_then(|mut all| Some((all.pop()?, all))) else {
        return Vec::new();
    };
    let has_commas = !front.is_empty() && matches!(site.term.node(), Node::App(_, _, Spelling::Prefix));
    has_commas.then(|| front.into_iter().rfold(rest, |tail, item| Term::cons(item, tail))).into_iter().collect()
}

/// `0 max 3` for ``0 `max` 3``.
pub(super) fn backticks_meant(site: &RuleSite) -> Vec<Term> {
    let (head, arguments) = site.term.spine();
    let meant = function_between(site.term).and_then(|(place, function)| {
        let left = Term::app(head.clone(), arguments[..place].iter().cloned());
        let (right, further) = arguments[place + 1..].split_first()?;
        Some(Term::app(function.clone(), [left, Term::app(right.clone(), further.iter().cloned())]))
    });
    meant.into_iter().collect()
}

/// The first argument that names a function of two, and has something on its right.
pub(super) fn function_between(term: &Term) -> Option<(usize, &Term)> {
    let is_named = |function: &Term| {
        function.as_global().is_some_and(|global| global.arity == 2 && !crate::names::is_operator(&global.name))
    };
    let (head, arguments) = term.spine();
    // The head has had all its own arguments before that.
    let own = head.arity().unwrap_or(0);
    arguments.split_last()?.1.iter().enumerate().skip(own).find(|(_, argument)| is_named(argument))
}

/// `square (3 * 3)` or `square 3 * 3` for `3 * 3`: the name of a function still stands before its body.
pub(super) fn body_meant(site: &RuleSite) -> Vec<Term> {
    let (function, [first, further @ ..]) = site.term.spine() else { return Vec::new() };
    let is_defined = |global: &std::sync::Arc<crate::term::Global>| {
        global.primitive.is_none() && !crate::names::is_operator(&global.name)
    };
    let body = function.as_global().filter(|global| is_defined(global));
    // `fib 1` does give `1`, so it is more likely a call with the wrong argument.
    let gives =
        |body: &Term| site.call().and_then(|call| call.select(call.arguments)).is_some_and(|(_, it)| it == *body);
    body.map(|_| Term::app(first.clone(), further.iter().cloned())).filter(|body| !gives(body)).into_iter().collect()
}
