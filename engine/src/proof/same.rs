//! When two terms are the same but for how they are written and what their bound variables are called.

use crate::Prelude;
use crate::stack::deep;
use crate::term::{Name, Node, Numbering, Pattern, Rewrite, Term};
use crate::types::Type;

pub(super) fn same(prelude: &Prelude, one: &Term, other: &Term) -> bool {
    one.address() == other.address()
        || (one.size() == other.size() && agree(prelude, one, other, &mut |a, b| same(prelude, a, b)))
}

/// Whether both are the same construct, and `parts` holds of each pair of their children.
pub(super) fn agree(prelude: &Prelude, one: &Term, other: &Term, parts: &mut dyn FnMut(&Term, &Term) -> bool) -> bool {
    match (one.node(), other.node()) {
        (Node::Global(..), Node::Global(..)) => {
            are_one_function(prelude, one, other) && are_compatible(one.types(), other.types())
        }
        (Node::App(head, arguments, _), Node::App(same, others, _)) => {
            arguments.len() == others.len()
                && deep(|| parts(head, same) && arguments.iter().zip(others).all(|(a, b)| parts(a, b)))
        }
        _ if one.size() == 1 || other.size() == 1 => one == other,
        _ if std::mem::discriminant(one.node()) != std::mem::discriminant(other.node()) => false,
        _ => {
            let names = &mut Vec::new();
            let [one, other] = [one, other].map(|term| Binders { names, next: 0, scope: Vec::new() }.outermost(term));
            let bare = |term: &Term| term.rewrite_children(&mut |_: &Term| Term::nil());
            bare(&one) == bare(&other)
                && deep(|| one.children().into_iter().zip(other.children()).all(|(a, b)| parts(a, b)))
        }
    }
}

/// Whether two globals have one name, or one is a copy of the other.
pub(super) fn are_one_function(prelude: &Prelude, one: &Term, other: &Term) -> bool {
    let globals = one.as_global().zip(other.as_global());
    globals.is_some_and(|(a, b)| a.name == b.name && (a.named() == b.named() || prelude.are_alike(a, b)))
}

/// `Int` and `Integer` count as one, and a type that nothing determines as any.
fn are_compatible(types: &[Type], others: &[Type]) -> bool {
    types.iter().zip(others).all(|(one, other)| match (one.name(), other.name()) {
        (Some(a), Some(b)) if a == b => deep(|| are_compatible(one.arguments(), other.arguments())),
        (Some(a), Some(b)) => a.is_whole() && b.is_whole(),
        _ => true,
    })
}

/// A term that is equal for terms which are the same, as far as their types are.
pub(super) fn key(term: &Term) -> Term {
    let mut without_types = |used: &Term| used.as_global().map_or_else(|| used.clone(), |it| Term::global(it.clone()));
    Numbering::new(&mut without_types).term(term)
}

/// Gives the variables that one construct binds the next of `names`, which are new.
struct Binders<'a> {
    names: &'a mut Vec<Name>,
    next: usize,
    scope: Vec<(Name, Name)>,
}

impl Binders<'_> {
    fn outermost(mut self, term: &Term) -> Term {
        let renamed = term.rewrite_children(&mut self);
        match renamed.node() {
            Node::Lambda { parameter, body, .. } => Term::lambda(parameter.clone(), body.clone()),
            _ => renamed,
        }
    }
}

impl Rewrite for Binders<'_> {
    fn term(&mut self, term: &Term) -> Term {
        let renaming = self.scope.iter().map(|(old, new)| (old.clone(), Term::var(new.clone())));
        renaming.collect::<crate::term::Substitution>().term(term)
    }

    fn bind(&mut self, name: &Name) -> Name {
        if self.next == self.names.len() {
            self.names.push(name.fresh());
        }
        self.scope.push((name.clone(), self.names[self.next].clone()));
        self.next += 1;
        self.names[self.next - 1].clone()
    }

    fn scoped<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.scope.len();
        let result = inside(self);
        self.scope.truncate(outer);
        result
    }

    fn pattern(&mut self, pattern: &Pattern) -> Pattern {
        pattern.rename_with_wildcards(&mut |name| self.bind(name))
    }
}
