//! What a front end asks about an expression or a prelude in order to read a message. None of it is part of the
//! promised API.

use crate::evaluation::local_functions_of;
use crate::names::{Associativity, Fixity, LIBRARY_LAYER};
use crate::term::{Node, Rewrite, Spelling, Term};
use crate::types::{Type, TypeName};
use crate::{Evaluation, Expression, Prelude, print};

/// What sort of thing an expression is, in a beginner's words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "each is what its name says")]
pub enum Shape {
    Number,
    Boolean,
    Character,
    List,
    Tuple,
    Function,
    Data,
}

impl Shape {
    fn of(ty: &Type) -> Option<Shape> {
        Some(match ty.name()? {
            TypeName::Int | TypeName::Integer | TypeName::Double | TypeName::Float | TypeName::Ratio => Shape::Number,
            TypeName::BOOL => Shape::Boolean,
            TypeName::Char => Shape::Character,
            TypeName::List => Shape::List,
            TypeName::Tuple(_) => Shape::Tuple,
            TypeName::Function => Shape::Function,
            TypeName::Data(_) => Shape::Data,
        })
    }
}

impl Evaluation {
    /// That of each of its lines.
    #[doc(hidden)]
    pub fn shape(&self) -> Option<Shape> {
        Shape::of(&self.run.ty)
    }

    /// The type of its lines, as Haskell, if that is known throughout.
    #[doc(hidden)]
    pub fn type_text(&self) -> Option<String> {
        Some(self.line()).filter(|line| !line.ty.has(&|part| *part == Type::Unknown)).map(|line| line.type_text())
    }

    /// Whether `part` is [a part](Expression::contains) of the current line.
    #[doc(hidden)]
    pub fn contains(&self, part: &Expression) -> bool {
        contains(&self.run.line(), &part.term)
    }

    /// Whether the current line has a function, an operator or a constructor of this name.
    #[doc(hidden)]
    pub fn mentions(&self, name: &str) -> bool {
        self.run.line().find(&mut |part| (part.function_name() == name).then_some(())).is_some()
    }

    /// Whether the current line has a division with `/`, or a number that is not of a whole type.
    #[doc(hidden)]
    pub fn has_fractions(&self) -> bool {
        self.mentions("/")
            || self.run.line().find(&mut |part| matches!(part.node(), Node::Real(_)).then_some(())).is_some()
    }
}

impl Expression {
    /// None if its type leaves that open, as that of `undefined` does.
    #[doc(hidden)]
    pub fn shape(&self) -> Option<Shape> {
        Shape::of(&self.ty)
    }

    /// Itself and its subexpressions as they are printed, outermost first. Those that mention a variable bound around
    /// them, or have more than `most_nodes`, are left out.
    #[doc(hidden)]
    pub fn parts(&self, most_nodes: usize) -> impl Iterator<Item = String> {
        let mut parts = Vec::new();
        self.term.walk(&mut |part| parts.push(part));
        let wanted =
            parts.into_iter().filter(move |part| part.size() <= most_nodes && part.free_variables().is_empty());
        wanted.map(|part| print::text(&self.prelude, part))
    }

    /// Whether `part` is a subexpression and not the whole, however either is spelt. A function with only its first
    /// arguments counts.
    #[doc(hidden)]
    pub fn contains(&self, part: &Expression) -> bool {
        contains(&self.term, &part.term)
    }
}

fn contains(whole: &Term, part: &Term) -> bool {
    let (whole, part) = (PrefixSpelling.term(whole), PrefixSpelling.term(part));
    let (head, arguments) = part.spine();
    let is_it = |term: &Term| *term == part || (term.spine().0 == head && term.spine().1.starts_with(arguments));
    whole != part && whole.find(&mut |term| is_it(term).then_some(())).is_some()
}

impl Prelude {
    /// The local functions of the definitions above the library, which a line may use as if they were global.
    #[doc(hidden)]
    pub fn local_names(&self) -> Vec<String> {
        let definitions: Vec<_> = self.visible_definitions(|_, layer| layer > LIBRARY_LAYER).collect();
        local_functions_of(self, &definitions).into_iter().map(String::from).collect()
    }

    /// The declaration that gives the function or operator `name` the fixity that it has here, if that takes one.
    #[doc(hidden)]
    pub fn fixity_declaration(&self, name: &str) -> Option<String> {
        let fixity = Some(self.lookup(name)?.as_global()?.fixity).filter(|fixity| *fixity != Fixity::DEFAULT)?;
        let keyword = match fixity.associativity {
            Associativity::Left => "infixl",
            Associativity::Right => "infixr",
            Associativity::None => "infix",
        };
        let quote = if crate::names::is_operator(name) { "" } else { "`" };
        Some(format!("{keyword} {} {quote}{name}{quote}", fixity.precedence))
    }
}

/// Forgets how applications were written, and at which types functions are used.
struct PrefixSpelling;

impl Rewrite for PrefixSpelling {
    fn term(&mut self, term: &Term) -> Term {
        match term.node() {
            Node::Global(global, Some(_)) => Term::global(global.clone()),
            _ => term.rewrite_children(self),
        }
    }

    fn application(&mut self, head: &Term, arguments: &[Term], _: Spelling) -> Term {
        Term::app(self.term(head), arguments.iter().map(|argument| self.term(argument)))
    }
}
