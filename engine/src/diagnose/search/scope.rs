//! What the names in a student's line mean.

use std::rc::Rc;

use crate::term::{Binding, Name, Term};

#[derive(Clone, Default)]
pub(super) struct BoundVariables(Option<Rc<(ScopeEntry, BoundVariables)>>);

enum ScopeEntry {
    /// The student's name, and the tutor's for the same parameter.
    Parameter(Name, Name),
    Bindings(Vec<Binding>),
}

pub(super) enum Meaning<'a> {
    Parameter(&'a Name),
    /// The binding, and the scope that it is in.
    Binding(&'a Binding, &'a BoundVariables),
    Free,
}

impl BoundVariables {
    pub fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    pub fn with_parameter(&self, theirs: &Name, ours: Name) -> BoundVariables {
        BoundVariables(Some(Rc::new((ScopeEntry::Parameter(theirs.clone(), ours), self.clone()))))
    }

    pub fn with_bindings(&self, bindings: &[Binding]) -> BoundVariables {
        if bindings.is_empty() {
            self.clone()
        } else {
            BoundVariables(Some(Rc::new((ScopeEntry::Bindings(bindings.to_vec()), self.clone()))))
        }
    }

    /// The value that the nearest `let` gives to a name that reads like this, and the scope that it is in.
    pub fn value_called(&self, text: &str) -> Option<(&Term, &BoundVariables)> {
        std::iter::successors(Some(self), |scope| Some(&scope.0.as_deref()?.1)).find_map(|scope| {
            let (ScopeEntry::Bindings(bindings), _) = scope.0.as_deref()? else { return None };
            bindings.iter().find_map(|binding| match binding {
                Binding::Value(pattern, value) if pattern.as_variable()?.text() == text => Some((value, scope)),
                _ => None,
            })
        })
    }

    pub fn meaning(&self, name: &Name) -> Meaning<'_> {
        let mut scope = self;
        while let Some((entry, outer)) = scope.0.as_deref() {
            match entry {
                ScopeEntry::Parameter(theirs, ours) if theirs == name => return Meaning::Parameter(ours),
                ScopeEntry::Parameter(..) => {}
                ScopeEntry::Bindings(bindings) => {
                    if let Some(binding) = bindings.iter().find(|binding| binding.variables().contains(&name)) {
                        return Meaning::Binding(binding, scope);
                    }
                }
            }
            scope = outer;
        }
        Meaning::Free
    }
}
