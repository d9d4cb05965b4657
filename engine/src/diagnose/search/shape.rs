//! Descending where the two sides have the same construct at the head.

use super::scope::Meaning;
use super::{BoundVariables, Brackets, Mode, Ours, Position, Repair, Search, Theirs};
use crate::rules::{CellContent, FAILED_PATTERN, Heap};
use crate::term::{Binding, Integer, Name, Node, Pattern, Primitive, Term, section_as_lambda};

const WILDCARD: &str = "?";
const ANYTHING: &str = "??";

/// Fits any part of a line.
pub(in crate::diagnose) fn anything() -> Term {
    Term::var(Name::new(ANYTHING))
}

/// What a buggy rule writes where any number or character would do.
pub(in crate::diagnose) fn wildcard() -> Term {
    Term::var(Name::new(WILDCARD))
}

impl Search<'_> {
    pub(super) fn same_shape(&mut self, ours @ Ours(term, heap): Ours, theirs @ Theirs(line, scope): Theirs) -> bool {
        match (term.node(), line.node()) {
            (Node::Var(name), _) if name.text() == WILDCARD => line.is_number() || matches!(line.node(), Node::Char(_)),
            _ if matches!(term.spine().0.node(), Node::Var(name) if name.text() == ANYTHING) => true,
            (Node::Typed(inner, _), _) => self.child(ours, 0, inner, theirs),
            (_, Node::Var(name)) => match scope.meaning(name) {
                Meaning::Parameter(parameter) => matches!(term.node(), Node::Var(own) if own == parameter),
                Meaning::Binding(binding, home) => self.same_binding(ours, name, binding, home),
                Meaning::Free => {
                    matches!(term.node(), Node::Var(own) if own == name) || self.omitted(ours, theirs, name.text())
                }
            },
            (Node::Cell { .. }, Node::Global(global, _)) => self.omitted(ours, theirs, &global.name),
            (Node::Global(own, _), Node::Global(global, _)) if own.named() == global.named() => {
                self.same_instance(term, line)
            }
            (Node::Global(own, _), Node::Global(global, _)) => self.prelude.are_alike(own, global),
            (Node::Con(own), Node::Global(global, _)) => {
                self.prelude.collection_function(own).is_some_and(|it| it.id == global.id)
            }
            (Node::Real(own), Node::Real(_) | Node::Int(_)) => self.same_number(term, own, line),
            (Node::Real(own), Node::App(..)) => line.as_spelled_number().is_some_and(|number| number == *own),
            (Node::Con(_) | Node::Int(_) | Node::Char(_), Node::Con(_) | Node::Int(_) | Node::Char(_)) => term == line,
            (Node::Range { then, to, .. }, Node::Range { then: second, to: last, .. })
                if (then.is_some(), to.is_some()) == (second.is_some(), last.is_some())
                    && !(term.is_value() && line.is_value()) =>
            {
                self.same_children(ours, theirs)
            }
            (Node::Range { .. }, _) | (_, Node::Range { .. }) => self.same_elements(ours, theirs),
            (Node::App(..), Node::App(..)) if is_failed_pattern(term, line) => true,
            (Node::App(..), Node::App(..)) if !self.clashes(term, line, 3) => {
                self.attempt(|search| search.same_application(ours, theirs)) || self.same_chain(ours, theirs)
            }
            (Node::Int(integer), Node::Negate(operand, _))
                if matches!(operand.node(), Node::Var(_)) && *integer <= Integer::ZERO =>
            {
                self.child(ours, 0, &Term::int(integer.negated()), Theirs(operand, scope))
            }
            (Node::Negate(operand, _), Node::App(..)) => {
                negated(line).is_some_and(|it| self.child(ours, 0, operand, Theirs(it, scope)))
            }
            (Node::App(..), Node::Negate(operand, _)) => {
                negated(term).is_some_and(|it| self.child(ours, 1, it, Theirs(operand, scope)))
            }
            (Node::RightSection { operator, operand }, Node::Lambda { .. })
                if self.brackets == Brackets::Moved || !crate::print::is_section(&heap.with_cell_names(operator)) =>
            {
                self.fits(Ours(&section_as_lambda(operator, operand), heap), theirs)
            }
            // Books explain `(7 -)` as `\y -> 7 - y`.
            (Node::App(operator, operands, _), Node::Lambda { .. })
                if self.brackets == Brackets::Moved && operands.len() == 1 && is_binary_operator(operator) =>
            {
                let name = Name::new("y").fresh();
                let body = Term::app(term.clone(), [Term::var(name.clone())]);
                self.fits(Ours(&Term::lambda(Pattern::Var(name), body), heap), theirs)
            }
            (Node::RightSection { .. }, Node::RightSection { .. })
            | (Node::Negate(..), Node::Negate(..))
            | (Node::If(..), Node::If(..)) => self.same_children(ours, theirs),
            (Node::Update(_, own), Node::Update(_, fields)) => {
                own.iter().map(|(label, _)| label).eq(fields.iter().map(|(label, _)| label))
                    && self.same_children(ours, theirs)
            }
            _ => self.same_binder(ours, theirs),
        }
    }

    /// Matches child number `index` of `parent`, which is `term`.
    pub(super) fn child(&mut self, Ours(parent, heap): Ours, index: usize, term: &Term, theirs: Theirs) -> bool {
        let outside = self.inside.len();
        if self.mode == Mode::Reducing {
            self.inside.extend(Position::within(parent, index));
        }
        self.depth += 1;
        let fits = self.fits(Ours(term, heap), theirs);
        self.depth -= 1;
        self.inside.truncate(outside);
        fits
    }

    fn same_children(&mut self, ours: Ours, Theirs(line, scope): Theirs) -> bool {
        let mut pairs = ours.0.children().into_iter().zip(line.children()).enumerate();
        pairs.all(|(index, (own, part))| self.child(ours, index, own, Theirs(part, scope)))
    }

    fn same_application(&mut self, ours @ Ours(term, _): Ours, Theirs(line, scope): Theirs) -> bool {
        let ((own_head, own), (head, arguments)) = (term.spine(), line.spine());
        // The line may have a name for the function together with its first arguments.
        let Some(hidden) = own.len().checked_sub(arguments.len()) else { return false };
        if hidden > 0 && !matches!(head.node(), Node::Var(_) | Node::Let(..)) {
            return false;
        }
        let mut parts = |function: Term, rest: &[Term]| {
            self.attempt(|search| {
                search.child(ours, 0, &function, Theirs(head, scope))
                    && (rest.iter().zip(arguments).zip(hidden + 1..))
                        .all(|((own, it), index)| search.child(ours, index, own, Theirs(it, scope)))
            })
        };
        parts(Term::app(own_head.clone(), own[..hidden].iter().cloned()), &own[hidden..])
            || matches!((own, arguments), ([left, right], [_])
                if parts(Term::new(Node::RightSection { operator: own_head.clone(), operand: right.clone() }), std::slice::from_ref(left)))
    }

    /// A finite range is the list of its elements. An endless one may stand for itself with elements taken out: to rule
    /// out `[_]`, `init [4..]` looks at `5 : [6..]`, and people leave that as `[5..]`.
    fn same_elements(&mut self, Ours(term, heap): Ours, Theirs(line, scope): Theirs) -> bool {
        if let (Some(own), Some(list)) = (term.range_ends(), line.range_ends()) {
            return own == list;
        }
        // Two elements settle an endless range, so `[5..]` is `[5,6..]`.
        if let (Some(own), Some(list)) = (start_of_endless_range(term), start_of_endless_range(line)) {
            return own == list;
        }
        let last_tail = std::iter::successors(Some(term), |rest| Some(rest.as_cons()?.1)).skip(1).last();
        let is_opened_range = last_tail.is_some_and(|tail| matches!(tail.node(), Node::Range { to: None, .. }));
        let opened = is_opened_range.then(|| line.unroll_range()).flatten();
        let (own, list) = (term.exposed(), opened.unwrap_or_else(|| line.exposed()));
        let is_unrolled = own.address() != term.address() || list.address() != line.address();
        is_unrolled && self.same_shape(Ours(&own, heap), Theirs(&list, scope))
    }

    /// Whether the arguments plainly differ, so that none need be reduced to find out.
    fn clashes(&self, term: &Term, line: &Term, depth: usize) -> bool {
        let (own, arguments) = (term.spine().1, line.spine().1);
        let differ = |(own, part): (&Term, &Term)| {
            let (own, part) = (own.exposed(), part.exposed());
            match (own.as_data(), part.as_data()) {
                (Some((one, _)), Some((other, _))) => {
                    one != other || (depth > 0 && self.clashes(&own, &part, depth - 1))
                }
                _ => own.is_value() && own.ordinal().zip(part.ordinal()).is_some_and(|(one, other)| one != other),
            }
        };
        let is_chain = || match self.brackets {
            Brackets::Kept => false,
            Brackets::Dropped => super::chain::operands(self.prelude, line).is_some(),
            Brackets::Moved => super::is_chain(self.prelude, line),
        };
        own.len() == arguments.len() && own.iter().zip(arguments).any(differ) && !is_chain()
    }

    /// Whether the tutor's term is a local function that the line calls by `name`, leaving out its binding.
    fn omitted(&mut self, Ours(term, heap): Ours, Theirs(line, scope): Theirs, name: &str) -> bool {
        let Node::Cell { index, arity: 1.. } = *term.node() else { return false };
        let is_it = heap.name(index) == name
            && (self.mode != Mode::Reducing || heap.read_back(term).free_variables().is_empty())
            && self.has_values_for(index, heap, scope);
        if is_it {
            self.repairs.push(Repair::Omitted { name: line.clone(), heap: heap.clone(), cell: index });
        }
        is_it
    }

    /// Whether the line gives the right values to the names that an omitted function uses. With `f x = x + y` left
    /// out, nothing else ties `let y = 8 in f 1` to the tutor's `y`.
    fn has_values_for(&mut self, function: u32, heap: &Heap, scope: &BoundVariables) -> bool {
        let CellContent::Function(equations) = &heap.get(function).content else { return true };
        let mut used = Vec::new();
        for equation in equations.iter() {
            equation.each_child(&mut |child, _| child.walk(&mut |part| used.extend(heap.cell_of(part))));
        }
        used.into_iter().all(|cell| {
            let Some((value, home)) = scope.value_called(heap.name(cell)) else { return true };
            // The line's binding may be another of that name, which hides the function's.
            (0..heap.len()).filter(|other| heap.name(*other) == heap.name(cell)).any(|namesake| {
                let own = heap.reference(namesake);
                self.attempt(|it| {
                    it.assuming(&own, value.address(), |it| it.child(Ours(&own, heap), 0, &own, Theirs(value, home)))
                })
            })
        })
    }

    /// Whether the tutor's term is a cell that holds what the line binds `name` to.
    fn same_binding(
        &mut self,
        ours @ Ours(term, heap): Ours,
        name: &Name,
        binding: &Binding,
        home: &BoundVariables,
    ) -> bool {
        let Node::Cell { index, .. } = *term.node() else { return false };
        match (&heap.get(index).content, binding) {
            (CellContent::Function(own), Binding::Function(function)) => {
                let place = function.equations.as_ptr() as usize;
                self.assuming(term, place, |search| search.same_clauses(ours, own, &function.equations, home))
            }
            (CellContent::Named(own) | CellContent::Shared(own), Binding::Value(pattern, value))
                if pattern.as_variable().is_some() =>
            {
                self.assuming(term, value.address(), |search| search.child(ours, 0, own, Theirs(value, home)))
            }
            (CellContent::Part { whole }, Binding::Value(pattern, value)) => {
                let CellContent::Whole { pattern: own_pattern, term: own, .. } = &heap.get(*whole).content else {
                    return false;
                };
                pattern.variables().iter().position(|it| *it == name) == Some((index - whole - 1) as usize)
                    && super::binders::same_pattern(own_pattern, pattern)
                    && self.assuming(&heap.reference(*whole), value.address(), |it| {
                        it.child(ours, 0, own, Theirs(value, home))
                    })
            }
            _ => false,
        }
    }
}

fn is_binary_operator(term: &Term) -> bool {
    term.as_global().is_some_and(|global| global.arity == 2 && crate::names::is_operator(&global.name))
}

fn start_of_endless_range(term: &Term) -> Option<[Term; 2]> {
    let unrolled = Some(term).filter(|it| matches!(it.node(), Node::Range { to: None, .. }))?.unroll_range()?;
    let (first, rest) = unrolled.as_cons()?;
    Some([first.clone(), rest.unroll_range()?.as_cons()?.0.clone()])
}

/// Whether it is the call of `fail` that stands for a pattern in a `do`. Its message is up to the compiler.
fn is_failed_pattern(term: &Term, line: &Term) -> bool {
    let message = |call: &Term| match call.spine() {
        (head, [message]) if head.function_name() == "fail" && message.is_value() => Some(message.clone()),
        _ => None,
    };
    message(term).is_some_and(|own| own == Term::string(FAILED_PATTERN)) && message(line).is_some()
}

/// The operand of `negate`, which is a minus sign spelled out.
fn negated(term: &Term) -> Option<&Term> {
    match term.spine() {
        (head, [operand]) if head.as_global()?.primitive == Some(Primitive::Negate) => Some(operand),
        _ => None,
    }
}
