//! Makes terms equal that differ only in how they are written and in what their bound variables are called.
//!
//! `\x _ -> x + y` and `\a b -> (+) a y` both become `\0 1 -> (+) 0 y`.

use super::{Name, Node, Pattern, Rewrite, Spelling, Term};

/// Names each bound variable for how many are in scope before it, and forgets spellings.
pub(crate) struct Numbering<'a> {
    scope: Vec<Name>,
    /// What takes the place of a global.
    for_global: &'a mut dyn FnMut(&Term) -> Term,
}

impl<'a> Numbering<'a> {
    pub fn new(for_global: &'a mut dyn FnMut(&Term) -> Term) -> Numbering<'a> {
        Numbering { scope: Vec::new(), for_global }
    }
}

impl Rewrite for Numbering<'_> {
    fn term(&mut self, term: &Term) -> Term {
        match term.node() {
            Node::Var(name) => match self.scope.iter().rposition(|bound| bound == name) {
                Some(number) => Term::var(numbered(number)),
                None => term.clone(),
            },
            Node::Global(..) => (self.for_global)(term),
            _ => term.rewrite_children(self),
        }
    }

    fn bind(&mut self, name: &Name) -> Name {
        self.scope.push(name.clone());
        numbered(self.scope.len() - 1)
    }

    fn scoped<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.scope.len();
        let result = inside(self);
        self.scope.truncate(outer);
        result
    }

    fn application(&mut self, head: &Term, arguments: &[Term], _: Spelling) -> Term {
        Term::app(self.term(head), arguments.iter().map(|argument| self.term(argument)))
    }

    fn pattern(&mut self, pattern: &Pattern) -> Pattern {
        pattern.rename_with_wildcards(&mut |name| self.bind(name))
    }
}

fn numbered(number: usize) -> Name {
    Name::new(&number.to_string())
}
