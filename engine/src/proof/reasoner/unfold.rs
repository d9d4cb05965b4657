//! One step at the head of a term that may hold symbols.
//!
//! The evaluator's rules stop at a guard that needs a symbol. Here the assumptions decide it, or else it becomes an
//! `if`. And there is no heap: a local function stays inside its `let`, so that two terms can be compared as they stand.

use super::Reasoner;
use crate::Limit;
use crate::proof::Use;
use crate::proof::same::same;
use crate::rules::{Contraction, Demand, Demanded, Heap, Interrupt, Rules, used_bindings, work_leaving};
use crate::stack::deep;
use crate::term::{
    Binding, Clause, Global, Guarded, Name, Node, Pattern, Qualifier, Rewrite, Substitution, Term, Typing,
};

/// What one use of the evaluator's rules may spend.
const WORK_OF_A_RULE: usize = 500;

/// What comes of matching patterns. A clause that cannot match is out, whatever its other patterns would need.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Match {
    No,
    Perhaps,
    Yes,
}

#[derive(Default)]
struct Matching {
    variables: Substitution,
    /// The neutral terms that would have to be these values.
    wishes: Vec<(Term, Term)>,
}

impl Reasoner<'_> {
    pub(super) fn unfold(&mut self, term: &Term) -> Option<Term> {
        let (head, arguments) = term.spine();
        let applied = |result: Term, taken: usize| Term::app(result, arguments[taken..].iter().cloned());
        match head.node() {
            Node::Global(global, _) if global.primitive.is_none() => {
                let is_notation = matches!(&*global.name, "." | "$") && self.prelude.is_standard(global);
                let taken = arguments.get(..global.arity.into()).filter(|_| is_notation || !self.keeps_definitions)?;
                let equations = self.prelude.equations_at(global.id, head.types()).ok()?;
                if says_nothing(global, &equations) {
                    return None;
                }
                self.uses.extend((global.name != "otherwise").then(|| Use::Definition(global.name.to_string())));
                Some(applied(self.apply(&equations, taken)?, taken.len()))
            }
            Node::Global(..) if head.is_symbol() => {
                self.assumed_value(head).filter(|_| !arguments.is_empty()).map(|value| applied(value, 0))
            }
            Node::Global(..) => self.compare(term).map(Term::bool).or_else(|| self.by_the_rules(term)),
            Node::Lambda { parameter, body, .. } => {
                let clause = Clause::plain(vec![parameter.clone()], body.clone());
                Some(applied(self.apply(&[clause], arguments.get(..1)?)?, 1))
            }
            Node::If(condition, yes, no) => match self.whnf(condition).as_bool() {
                Some(truth) => Some(applied(if truth { yes } else { no }.clone(), 0)),
                None => same(self.prelude, yes, no).then(|| applied(yes.clone(), 0)),
            },
            Node::Case(inspected, alternatives) => {
                Some(applied(self.apply(alternatives, std::slice::from_ref(inspected))?, 0))
            }
            Node::Let(bindings, body) => self.open(bindings, body, arguments),
            Node::Typed(inner, Typing::With(types)) => Some(applied(self.prelude.with_local_types(inner, types), 0)),
            Node::Comprehension(element, qualifiers) => {
                self.comprehension(element, qualifiers).or_else(|| self.by_the_rules(term))
            }
            Node::Var(_) => None,
            _ => self.by_the_rules(term),
        }
    }

    /// The result of the first clause that matches, unless an earlier one might and would give something else.
    fn apply(&mut self, clauses: &[Clause], arguments: &[Term]) -> Option<Term> {
        let mut arguments = arguments.to_vec();
        let mut rivals: Vec<(&Clause, Matching)> = Vec::new();
        for (number, clause) in clauses.iter().enumerate() {
            let mut matching = Matching::default();
            match self.match_all(&clause.patterns, &mut arguments, &mut matching) {
                Match::No => {}
                Match::Perhaps => rivals.push((clause, matching)),
                Match::Yes => {
                    let result = self.body(clause, &mut matching.variables, &clauses[number + 1..], &arguments)?;
                    let prelude = self.prelude;
                    let agrees = |(rival, Matching { variables, wishes }): &mut (&Clause, Matching)| {
                        let granted = |term: &Term| {
                            term.replace(&mut |part| Some(wishes.iter().find(|(own, _)| own == part)?.1.clone()))
                        };
                        let is_plain = !rival.is_guarded() && rival.locals.is_empty();
                        is_plain && same(prelude, &granted(&variables.term(&rival.bodies[0].body)), &granted(&result))
                    };
                    return rivals.iter_mut().all(agrees).then_some(result);
                }
            }
        }
        None
    }

    /// What is evaluated of the `terms` is kept there, for the next clause.
    fn match_all(&mut self, patterns: &[Pattern], terms: &mut [Term], matching: &mut Matching) -> Match {
        let mut all = Match::Yes;
        for (pattern, term) in patterns.iter().zip(terms) {
            match deep(|| self.match_one(pattern, term, matching)) {
                Match::No => return Match::No,
                Match::Perhaps => all = Match::Perhaps,
                Match::Yes => {}
            }
        }
        all
    }

    fn match_one(&mut self, pattern: &Pattern, term: &mut Term, matching: &mut Matching) -> Match {
        let literal = match pattern {
            Pattern::Wildcard => return Match::Yes,
            Pattern::Var(name) => {
                matching.variables.insert(name.clone(), term.clone());
                return Match::Yes;
            }
            Pattern::As(name, inner) => {
                matching.variables.insert(name.clone(), term.clone());
                return self.match_one(inner, term, matching);
            }
            Pattern::Bang(inner) | Pattern::Lazy(inner) => return self.match_one(inner, term, matching),
            Pattern::Con(constructor, patterns) => {
                *term = self.whnf(term).exposed();
                let Some((own, fields)) = term.as_data() else {
                    let mut fields: Vec<Term> = patterns.iter().map(|_| Term::var(Name::new("x").fresh())).collect();
                    matching.wishes.push((term.clone(), Term::app(Term::con(constructor.clone()), fields.clone())));
                    self.match_all(patterns, &mut fields, matching);
                    return Match::Perhaps;
                };
                let mut fields = fields.to_vec();
                return if own.tag == constructor.tag {
                    self.match_all(patterns, &mut fields, matching)
                } else {
                    Match::No
                };
            }
            Pattern::Int(integer) => Term::int(integer.clone()),
            Pattern::Char(character) => Term::char(*character),
            Pattern::Number(number) => number.untyped().clone(),
        };
        *term = self.whnf(term);
        let is_equal = match (literal.node(), term.node()) {
            (Node::Char(one), Node::Char(other)) => Some(one == other),
            _ if term.is_number() => term.compare_number(&literal).map(|order| order.is_eq()),
            (Node::Int(_), _) => self.is_equal(term, &literal),
            _ => None,
        };
        matching.wishes.extend(is_equal.is_none().then(|| (term.clone(), literal)));
        is_equal.map_or(Match::Perhaps, |is_equal| if is_equal { Match::Yes } else { Match::No })
    }

    /// The right side of a clause that matches. Its guards become `if`s, which end in the `later` clauses.
    fn body(
        &mut self,
        clause: &Clause,
        variables: &mut Substitution,
        later: &[Clause],
        arguments: &[Term],
    ) -> Option<Term> {
        let (mut result, rest) = (None, Name::new("rest").fresh());
        for Guarded { guards, body } in clause.bodies.iter().rev() {
            let otherwise = result.unwrap_or_else(|| Term::var(rest.clone()));
            let is_captured = |names: Vec<&Name>| names.into_iter().any(|name| otherwise.mentions(name));
            result = Some(guards.iter().try_rfold(body.clone(), |inner, guard| match guard {
                Qualifier::Condition(condition) => {
                    Some(Term::new(Node::If(condition.clone(), inner, otherwise.clone())))
                }
                Qualifier::Draw(pattern, _) if is_captured(pattern.variables()) => None,
                Qualifier::Let(bindings) if is_captured(bindings.iter().flat_map(Binding::variables).collect()) => None,
                Qualifier::Let(bindings) => Some(Term::let_in(bindings.clone(), inner)),
                Qualifier::Draw(pattern, source) => {
                    let alternatives = [(pattern.clone(), inner), (Pattern::Wildcard, otherwise.clone())];
                    Some(case(source.clone(), alternatives.map(|(pattern, body)| Clause::plain(vec![pattern], body))))
                }
            })?);
        }
        let width = arguments.len();
        let together = |clause: &Clause| match width {
            1 => clause.clone(),
            _ => Clause {
                patterns: vec![Pattern::Con(crate::types::Constructor::tuple(width), clause.patterns.clone().into())],
                ..clause.clone()
            },
        };
        if clause.is_guarded() {
            let inspected = if let [only] = arguments { only.clone() } else { Term::tuple(arguments.iter().cloned()) };
            variables.insert(rest, case(inspected, later.iter().map(together)));
        }
        let mut result = variables.term(&Term::let_in(clause.locals.clone(), result?));
        if let (Node::Let(bindings, body), false) = (result.node(), clause.locals.is_empty()) {
            result = opened(bindings, body);
        }
        // The guards that can be decided are part of this step.
        for _ in 0..if clause.is_guarded() { clause.bodies.iter().map(|it| it.guards.len()).sum() } else { 0 } {
            let Node::If(condition, yes, no) = result.node() else { break };
            let (decided, is_last) = match self.whnf(condition).as_bool() {
                Some(true) => (yes.clone(), clause.bodies.iter().all(|it| it.guards.len() < 2)),
                Some(false) => (no.clone(), false),
                None => break,
            };
            result = decided;
            if is_last {
                break;
            }
        }
        match result.node() {
            Node::Case(_, alternatives) if alternatives.is_empty() => None,
            _ => Some(result),
        }
    }

    /// A `let`, applied to `arguments`. One whose body is a name that it binds stands for that binding.
    fn open(&mut self, bindings: &[Binding], body: &Term, arguments: &[Term]) -> Option<Term> {
        let binding = match body.node() {
            Node::Var(name) => bindings.iter().find(|binding| binding.variables().contains(&name)),
            _ => None,
        };
        let (result, taken) = match binding {
            None => (opened(bindings, body), 0),
            Some(Binding::Value(pattern, value)) => {
                let clause = Clause::plain(vec![pattern.clone()], body.clone());
                (self.apply(&[clause], &[opened(bindings, value)])?, 0)
            }
            Some(Binding::Function(function)) => {
                let equations = meanings(bindings).clauses(&function.equations);
                self.uses.push(Use::Definition(function.name.text().to_owned()));
                (self.apply(&equations, arguments.get(..function.arity())?)?, function.arity())
            }
        };
        Some(Term::app(result, arguments[taken..].iter().cloned()))
    }

    /// One element of a comprehension that has one generator.
    fn comprehension(&mut self, element: &Term, qualifiers: &[Qualifier]) -> Option<Term> {
        let [Qualifier::Draw(pattern, source), guards @ ..] = qualifiers else { return None };
        if guards.iter().any(|guard| matches!(guard, Qualifier::Draw(..))) {
            return None;
        }
        let source = self.whnf(source).exposed();
        let Some((first, rest)) = source.as_cons() else { return source.is_nil().then(Term::nil) };
        let qualifiers = [Qualifier::Draw(pattern.clone(), rest.clone())].into_iter().chain(guards.iter().cloned());
        let (remainder, name) =
            (Term::new(Node::Comprehension(element.clone(), qualifiers.collect())), Name::new("rest").fresh());
        let body = Term::cons(element.clone(), Term::var(name.clone()));
        let kept = Clause {
            patterns: vec![pattern.clone()],
            locals: Vec::new(),
            bodies: vec![Guarded { guards: guards.to_vec(), body }],
        };
        let dropped = Clause::plain(vec![Pattern::Wildcard], Term::var(name.clone()));
        let clauses = Substitution::from_iter([(name, remainder)]).clauses(&[kept, dropped]);
        self.apply(&clauses, std::slice::from_ref(first))
    }

    /// A step of the evaluator, once the parts that it needs have been unfolded here.
    fn by_the_rules(&mut self, term: &Term) -> Option<Term> {
        let mut term = term.clone();
        while self.spend(1) {
            let (mut heap, mut work) = (Heap::default(), work_leaving(WORK_OF_A_RULE));
            let contraction = Rules::new(self.prelude, &mut heap, &mut work, false).contract(&term);
            self.spend(work + WORK_OF_A_RULE - Limit::GuardWork.value());
            match contraction {
                Ok(Contraction::Step(reduction)) if heap.len() == 0 && !heap.has_overflowed => {
                    self.uses.extend(reduction.result.is_number().then_some(Use::Arithmetic));
                    return Some(reduction.result);
                }
                Ok(Contraction::Notation(result)) if heap.len() == 0 => return Some(result),
                Err(Interrupt::Needs(Demand { target: Demanded::Part(path), .. })) => {
                    term = self.unfolded_at(&term, &path)?
                }
                _ => return None,
            }
        }
        None
    }

    fn unfolded_at(&mut self, term: &Term, path: &[u32]) -> Option<Term> {
        let Some((child, further)) = path.split_first() else {
            return Some(self.whnf(term)).filter(Term::is_whnf).filter(|unfolded| unfolded != term);
        };
        let inner = deep(|| self.unfolded_at(term.child(*child as usize)?, further))?;
        Some(term.with_child(*child as usize, inner))
    }
}

/// Whether the definition is `f = f`. That leaves a function open, so that only the given laws say what it does.
pub(in crate::proof) fn says_nothing(function: &Global, equations: &[Clause]) -> bool {
    let is_itself = |body: &Guarded| body.body.as_global().is_some_and(|it| it.id == function.id);
    matches!(equations, [only] if only.patterns.is_empty() && only.bodies.iter().all(is_itself))
}

fn case(inspected: Term, alternatives: impl IntoIterator<Item = Clause>) -> Term {
    Term::new(Node::Case(inspected, alternatives.into_iter().collect()))
}

/// `body` with what each of the `bindings` stands for in the place of its name.
fn opened(bindings: &[Binding], body: &Term) -> Term {
    meanings(bindings).term(body)
}

/// A plain value stands for itself, and anything else for `let bindings in name`.
fn meanings(bindings: &[Binding]) -> Substitution {
    let names: Vec<&Name> = bindings.iter().flat_map(Binding::variables).collect();
    let meaning = |binding: &Binding, name: &Name| match binding {
        Binding::Value(pattern, value)
            if pattern.as_variable().is_some() && !names.iter().any(|it| value.mentions(it)) =>
        {
            value.clone()
        }
        _ => Term::let_in(used_bindings(bindings, &Term::var(name.clone())), Term::var(name.clone())),
    };
    let all = bindings.iter().flat_map(|binding| binding.variables().into_iter().map(move |name| (binding, name)));
    all.map(|(binding, name)| (name.clone(), meaning(binding, name))).collect()
}
