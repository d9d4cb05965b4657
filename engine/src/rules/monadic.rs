//! `do`: one statement at a time becomes `>>=`, `>>` or `let`.

use std::sync::Arc;

use super::{Interrupt, Rules, RunTimeError};
use crate::term::{Clause, Name, Node, Pattern, Qualifier, Term, Types};

/// What `fail` is given when the pattern of a statement does not match.
pub(crate) const FAILED_PATTERN: &str = "no match";

impl Rules<'_> {
    pub(super) fn first_statement(
        &self,
        statements: &[Qualifier],
        last: &Term,
        monad: &Types,
        whole: &Term,
    ) -> Result<Term, Interrupt> {
        let rest = Term::do_block(&statements[1..], last.clone(), monad);
        let result = match &statements[0] {
            Qualifier::Let(bindings) => Some(Term::let_in(bindings.clone(), rest)),
            Qualifier::Condition(action) => self.prelude.call(">>", monad, [action.clone(), rest]),
            Qualifier::Draw(pattern, action) if pattern.can_fail() => {
                let (name, failure) =
                    (Name::new("x").fresh(), self.prelude.call("fail", monad, [Term::string(FAILED_PATTERN)]));
                let alternatives = failure
                    .map(|it| [Clause::plain(vec![pattern.clone()], rest), Clause::plain(vec![Pattern::Wildcard], it)]);
                let case = alternatives.map(|it| Term::new(Node::Case(Term::var(name.clone()), Arc::new(it))));
                case.and_then(|case| {
                    self.prelude.call(">>=", monad, [action.clone(), Term::lambda(Pattern::Var(name), case)])
                })
            }
            Qualifier::Draw(pattern, action) => {
                self.prelude.call(">>=", monad, [action.clone(), Term::lambda(pattern.clone(), rest)])
            }
        };
        result.ok_or_else(|| RunTimeError::Unsupported.at(whole))
    }
}
