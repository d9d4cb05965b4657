//! Substitution without capture.

use smallvec::{SmallVec, smallvec};

use super::{Name, Node, Rewrite, Term};

/// What variables stand for. A later entry hides an earlier one of the same name.
#[derive(Clone, Default)]
pub(crate) struct Substitution {
    /// `None` is a rebinding, at which substitution stops.
    entries: SmallVec<[(Name, Option<Term>); 4]>,
}

impl Substitution {
    pub fn insert(&mut self, name: Name, term: Term) {
        self.entries.push((name, Some(term)));
    }

    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub fn truncate(&mut self, length: usize) {
        self.entries.truncate(length);
    }

    pub fn iter(&self) -> impl Iterator<Item = (&Name, &Term)> {
        self.entries.iter().filter_map(|(name, term)| Some((name, term.as_ref()?)))
    }

    pub fn iter_mut(&mut self) -> impl Iterator<Item = (&Name, &mut Term)> {
        self.entries.iter_mut().filter_map(|(name, term)| Some((&*name, term.as_mut()?)))
    }

    #[inline(always)]
    pub fn get(&self, name: &Name) -> Option<&Term> {
        self.entries.iter().rfind(|(bound, _)| bound == name)?.1.as_ref()
    }

    fn inside(&mut self, term: &Term) -> Term {
        match term.node() {
            // Rebuilding a small application costs less than finding out whether that is needed.
            Node::App(head, arguments, spelling) if term.size() < 16 => match &arguments[..] {
                // With the number of arguments known, the compiler does without loops.
                [only] => Term::applied(self.term(head), smallvec![self.term(only)], *spelling),
                [left, right] => {
                    Term::applied(self.term(head), smallvec![self.term(left), self.term(right)], *spelling)
                }
                _ => self.application(head, arguments, *spelling),
            },
            _ if term.free_variables().iter().any(|name| self.get(name).is_some()) => term.rewrite_children(self),
            _ => term.clone(),
        }
    }
}

impl FromIterator<(Name, Term)> for Substitution {
    fn from_iter<I: IntoIterator<Item = (Name, Term)>>(entries: I) -> Substitution {
        Substitution { entries: entries.into_iter().map(|(name, term)| (name, Some(term))).collect() }
    }
}

impl Rewrite for Substitution {
    #[inline(always)]
    fn term(&mut self, term: &Term) -> Term {
        match term.node() {
            _ if term.free_variables().is_empty() => term.clone(),
            Node::Var(name) => self.get(name).unwrap_or(term).clone(),
            _ => self.inside(term),
        }
    }

    fn bind(&mut self, name: &Name) -> Name {
        let captures = self.entries.iter().any(|(_, term)| term.as_ref().is_some_and(|term| term.mentions(name)));
        let renamed = if captures { name.fresh() } else { name.clone() };
        self.entries.push((name.clone(), captures.then(|| Term::var(renamed.clone()))));
        renamed
    }

    fn scoped<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.entries.len();
        let result = inside(self);
        self.entries.truncate(outer);
        result
    }
}
