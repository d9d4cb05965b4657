//! Terms: Haskell expressions in source form, with names resolved and notation normalised.
//!
//! A term is immutable and shared. Each node caches its size, hash, free variables and whether it is a value,
//! so that none of those questions costs a traversal.

mod build;
mod chain;
mod children;
mod clause;
mod global;
mod integer;
mod name;
mod numbering;
mod primitive;
mod range;
mod real;
mod substitute;
mod summary;
mod symbols;
mod typing;

use std::sync::Arc;

pub(crate) use build::section_as_lambda;
pub(crate) use chain::ASSOCIATIVE;
pub(crate) use children::Rewrite;
pub(crate) use clause::{Binding, Clause, Function, Guarded, Pattern, Qualifier};
pub(crate) use global::{Global, StepSize};
pub(crate) use integer::Integer;
pub(crate) use name::Name;
pub(crate) use numbering::Numbering;
pub(crate) use primitive::Primitive;
pub(crate) use real::Real;
pub(crate) use substitute::Substitution;
pub(crate) use typing::{Polymorphism, Types, Typing, Wraps};

use crate::stack::deep;
use crate::types::Constructor;

/// The arguments of an application.
pub(crate) type Arguments = smallvec::SmallVec<[Term; 3]>;

/// A shared, immutable expression. Its pointer has no weak count, which saves an atomic operation on each node.
#[derive(Clone)]
pub(crate) struct Term(triomphe::Arc<Cached>);

struct Cached {
    node: Node,
    free: Option<Arc<[Name]>>,
    hash: u32,
    size: u32,
    qualities: summary::Qualities,
    /// Applied to fewer arguments than this, it does nothing. A constructor never does anything.
    acts_at: u16,
}

/// The outermost construct of a term.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Node {
    /// A name bound by a pattern or a `let`. In a student's line it may be free: unknown, or a local function
    /// whose binding was left out.
    Var(Name),
    /// A definition or a primitive, with its types if it is overloaded. For a method whose instance is known, it is
    /// that instance's definition, at the types of the method.
    Global(Arc<Global>, Option<Types>),
    Con(Arc<Constructor>),
    /// An `Int` or an `Integer`. Only the operations on it know which.
    Int(Integer),
    Real(Real),
    Char(char),
    /// A head that is not itself an application, and at least one argument. Operators, left sections, lists,
    /// strings, tuples and record constructions are all applications.
    App(Term, Arguments, Spelling),
    /// `(op operand)`, not yet applied.
    RightSection {
        operator: Term,
        operand: Term,
    },
    /// `-e`, where `e` is not a non-negative literal.
    Negate(Term, Wraps),
    /// `\p -> body`. When `joined`, the body is a lambda that was written as a further parameter: `\p q -> e`.
    Lambda {
        parameter: Pattern,
        body: Term,
        joined: bool,
    },
    If(Term, Term, Term),
    /// Each alternative has one pattern.
    Case(Term, Arc<[Clause]>),
    /// The bindings see each other. There is at least one.
    Let(Arc<[Binding]>, Term),
    Range {
        from: Term,
        then: Option<Term>,
        to: Option<Term>,
    },
    Comprehension(Term, Arc<[Qualifier]>),
    /// `do { statements; last }`, with at least one statement, in the monad that is the one type.
    Do(Arc<[Qualifier]>, Term, Types),
    /// `record { field = value }`.
    Update(Term, Arc<[(Name, Term)]>),
    /// A `let` binding that has moved to the heap. `arity` is that of a local function, else 0.
    Cell {
        index: u32,
        arity: u8,
    },
    Typed(Term, Typing),
    /// A part whose place the printer reports. It exists only on the way to the printer.
    Mark(Term),
}

/// How an application was written. It matters to the printer and to bracket-free chains, never to evaluation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Spelling {
    /// `f a b`, `(+) a b`, and list, string and tuple literals.
    Prefix,
    /// `a + b`, ``a `div` b`` or a left section.
    Infix,
    /// An infix application that is an operand of another with no brackets around it: `2 * 3` in `1 + 2 * 3`.
    Bare,
    /// The same, in a chain of one operator that is also printed with no brackets: `a ++ b ++ c`.
    Chained,
    /// `P { x = 1, y = 2 }`, with the arguments in the constructor's order.
    Record,
}

impl Term {
    pub fn node(&self) -> &Node {
        &self.0.node
    }

    /// The number of nodes in the term as a tree, however much of it is shared.
    pub fn size(&self) -> usize {
        self.0.size as usize
    }

    /// Whether it is data that is evaluated throughout, or a function applied to too few values.
    pub fn is_value(&self) -> bool {
        self.0.qualities & summary::IS_VALUE != 0
    }

    /// Whether it binds no name, and has no part of which the text could leave a type open. The printer then has
    /// nothing to rename or to annotate in it.
    pub fn is_plain(&self) -> bool {
        self.0.qualities & summary::IS_PLAIN != 0
    }

    pub fn free_variables(&self) -> &[Name] {
        self.0.free.as_deref().unwrap_or_default()
    }

    pub fn mentions(&self, name: &Name) -> bool {
        self.free_variables().contains(name)
    }

    /// Identifies this very node for as long as it lives.
    pub fn address(&self) -> usize {
        triomphe::Arc::as_ptr(&self.0) as usize
    }

    /// The head and the arguments, of which a term that is no application has none.
    pub fn spine(&self) -> (&Term, &[Term]) {
        match self.node() {
            Node::App(head, arguments, _) => (head, arguments),
            _ => (self, &[]),
        }
    }

    /// What it applies, inside any section or typing. A term that applies nothing is its own function.
    pub fn function(&self) -> &Term {
        let head = self.spine().0;
        match head.node() {
            Node::RightSection { operator: inner, .. } | Node::Typed(inner, _) => inner.function(),
            _ => head,
        }
    }

    /// What to call the function that it applies, or the construct that it is.
    pub fn function_name(&self) -> &str {
        match self.function().node() {
            Node::Var(name) => name.text(),
            Node::Global(global, _) => &global.name,
            Node::Con(constructor) => constructor.name(),
            Node::Do(..) => "do",
            Node::Negate(..) => "-",
            Node::Lambda { .. } => "\\",
            Node::If(..) => "if",
            Node::Case(..) => "case",
            Node::Let(..) => "let",
            _ => "",
        }
    }

    /// The constructor and the fields, if it is a constructor with all its fields.
    pub fn as_data(&self) -> Option<(&Arc<Constructor>, &[Term])> {
        let (head, fields) = self.spine();
        match head.node() {
            Node::Con(constructor) if constructor.arity() == fields.len() => Some((constructor, fields)),
            _ => None,
        }
    }

    pub fn as_cons(&self) -> Option<(&Term, &Term)> {
        match self.as_data()? {
            (constructor, [head, tail]) if constructor.data.is_list() => Some((head, tail)),
            _ => None,
        }
    }

    pub fn is_nil(&self) -> bool {
        matches!(self.node(), Node::Con(constructor) if constructor.data.is_list() && constructor.tag == 0)
    }

    pub fn as_bool(&self) -> Option<bool> {
        match self.node() {
            Node::Con(constructor) if constructor.data.type_name == crate::types::TypeName::BOOL => {
                Some(constructor.tag == 1)
            }
            _ => None,
        }
    }

    pub fn as_global(&self) -> Option<&Arc<Global>> {
        match self.node() {
            Node::Global(global, _) => Some(global),
            _ => None,
        }
    }

    /// How many arguments it takes before anything happens, if it is a name or a lambda.
    pub fn arity(&self) -> Option<usize> {
        match self.node() {
            Node::Global(global, _) => Some(global.arity.into()),
            Node::Con(constructor) => Some(constructor.arity()),
            Node::Cell { arity, .. } => Some((*arity).into()),
            Node::Lambda { .. } => Some(1),
            Node::Typed(..) if self.0.acts_at > 0 => Some(self.0.acts_at.into()),
            _ => None,
        }
    }

    /// Whether it is in weak head normal form: a literal, a constructor, or a function that waits for more.
    #[inline]
    pub fn is_whnf(&self) -> bool {
        self.is_value()
            || match self.node() {
                Node::App(head, arguments, _) => match head.node() {
                    Node::Con(_) => self.unevaluated_strict_field().is_none(),
                    _ => arguments.len() < head.0.acts_at.into(),
                },
                Node::RightSection { .. } => true,
                _ => false,
            }
    }

    pub fn has_strict_fields(&self) -> bool {
        self.as_data()
            .is_some_and(|(constructor, _)| constructor.data.is_newtype || !constructor.shape().strict.is_empty())
    }

    /// The first field that must be evaluated before its constructor is a value. To `seq`, a newtype has one.
    pub fn unevaluated_strict_field(&self) -> Option<usize> {
        let (constructor, fields) = self.as_data()?;
        let strict = if constructor.data.is_newtype { &[0] } else { constructor.shape().strict.as_slice() };
        strict.iter().copied().find(|&field| !deep(|| fields[field].is_whnf()))
    }
}

impl PartialEq for Term {
    fn eq(&self, other: &Term) -> bool {
        self.address() == other.address()
            || (self.0.hash == other.0.hash && self.0.size == other.0.size && deep(|| self.node() == other.node()))
    }
}

impl Eq for Term {}

impl std::hash::Hash for Term {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        state.write_u32(self.0.hash);
    }
}

impl std::fmt::Debug for Term {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        deep(|| self.node().fmt(formatter))
    }
}

impl Drop for Cached {
    fn drop(&mut self) {
        if self.size > 100 {
            let node = std::mem::replace(&mut self.node, Node::Char('\0'));
            deep(|| drop(node));
        }
    }
}
