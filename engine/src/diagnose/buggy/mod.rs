//! Buggy rules: wrong rewrites that students make. They go by the shape of terms and definitions, so that they apply
//! to a course's own functions. Only those in `instances` know names: the methods of `Functor` and `Monad`.
//!
//! A rule is a function from a [`RuleSite`] to what a student might write in its place, and a row in [`RULES`].

mod calculation;
mod comprehensions;
mod copied;
mod copying;
mod equations;
mod instances;
mod lists;
mod notation;
mod scope;

use std::borrow::Cow;

pub(super) use self::copied::Copied;
use crate::Misconception;
use crate::Prelude;
use crate::rules::{Heap, RedexPosition, Rules, work_leaving};
use crate::term::{Binding, Clause, Node, Term};

pub(crate) struct BuggyRule {
    pub id: Misconception,
    rewrite: fn(&RuleSite) -> Vec<Term>,
    /// Whether it takes a step wrongly, rather than miscopying or misreading a line.
    pub is_a_step: bool,
    /// Whether it garbles what a right step gave, and so does not apply to the current line.
    follows_a_step: bool,
    /// How many more right steps another explanation may need and still be the better one.
    pub doubt: usize,
}

impl BuggyRule {
    /// Whether its lines can stand in a pick list: one that lacks an argument is wrong at a glance, and an `if` for
    /// guards is too nearly right.
    pub fn is_plausible(&self) -> bool {
        !matches!(self.id, Misconception::LostArgument | Misconception::GuardAsIf)
    }

    /// Whether a student with this buggy step usually writes the whole result at once, many steps later.
    pub fn shows_in_the_value(&self) -> bool {
        matches!(self.id, Misconception::GeneratorOrder | Misconception::GeneratorsPaired)
    }

    /// The function that a slip of notation at `site` concerns, where that is one in the student's own line.
    pub fn function_in(&self, site: &Term) -> Option<String> {
        let function = match self.id {
            Misconception::MissingBackticks => notation::function_between(site)?.1,
            Misconception::NameKept => site,
            _ => return None,
        };
        Some(function.function_name().to_owned())
    }
}

const fn step(id: Misconception, rewrite: fn(&RuleSite) -> Vec<Term>, doubt: usize) -> BuggyRule {
    BuggyRule { id, rewrite, is_a_step: true, follows_a_step: false, doubt }
}

const fn misreading(id: Misconception, rewrite: fn(&RuleSite) -> Vec<Term>, doubt: usize) -> BuggyRule {
    BuggyRule { id, rewrite, is_a_step: false, follows_a_step: false, doubt }
}

const fn miscopy(id: Misconception, rewrite: fn(&RuleSite) -> Vec<Term>, doubt: usize) -> BuggyRule {
    BuggyRule { id, rewrite, is_a_step: false, follows_a_step: true, doubt }
}

/// Of two rules that explain a line equally well, the earlier is reported.
static RULES: &[BuggyRule] = &[
    step(Misconception::MappedWrongPart, instances::mapped_wrong_part, 0),
    step(Misconception::PastAFailure, instances::past_a_failure, 0),
    step(Misconception::WrapperLost, instances::wrapper_lost, 0),
    step(Misconception::WrappedTwice, instances::wrapped_twice, 0),
    step(Misconception::WrongBranch, equations::wrong_branch, 0),
    step(Misconception::WrongEquation, equations::wrong_equation, 0),
    step(Misconception::WrongInstance, instances::wrong_instance, 0),
    step(Misconception::MatchedTooEarly, equations::matched_too_early, 0),
    step(Misconception::GuardAsIf, equations::guard_as_if, 1),
    step(Misconception::FoldDirection, equations::fold_direction, 0),
    step(Misconception::CompositionOrder, equations::composition_order, 0),
    step(Misconception::ListNotShortened, lists::not_shortened, 0),
    step(Misconception::WrongEnd, lists::wrong_end, 0),
    step(Misconception::SkippedElement, lists::skipped_element, 0),
    step(Misconception::ConditionMisjudged, comprehensions::condition_misjudged, 0),
    step(Misconception::ArgumentUnchanged, equations::argument_unchanged, 0),
    step(Misconception::LostRecursion, equations::lost_recursion, 1),
    step(Misconception::OnlyRecursion, equations::only_recursion, 1),
    step(Misconception::TestForElement, equations::test_for_element, 1),
    step(Misconception::FunctionNotApplied, equations::function_not_applied, 1),
    step(Misconception::ShadowedVariable, scope::shadowed_variable, 0),
    step(Misconception::LambdaKept, scope::lambda_kept, 1),
    miscopy(Misconception::VariableCapture, scope::variable_capture, 0),
    step(Misconception::Comparison, calculation::comparison, 0),
    step(Misconception::DivForSlash, calculation::div_for_slash, 0),
    step(Misconception::SlashForDiv, calculation::slash_for_div, 0),
    step(Misconception::Rounding, calculation::rounding, 0),
    step(Misconception::DivForMod, calculation::div_for_mod, 0),
    misreading(Misconception::Precedence, calculation::precedence, 0),
    misreading(Misconception::Regrouped, calculation::regrouped, 0),
    misreading(Misconception::ApplicationBinds, calculation::application_binds, 0),
    misreading(Misconception::SwappedArguments, copying::swapped_arguments, 0),
    misreading(Misconception::GeneratorOrder, comprehensions::generator_order, 1),
    misreading(Misconception::GeneratorsPaired, comprehensions::generators_paired, 1),
    misreading(Misconception::RangeBound, lists::range_bound, 1),
    misreading(Misconception::LostArgument, copying::lost_argument, 1),
    misreading(Misconception::LostOperand, copying::lost_operand, 1),
    step(Misconception::WrongBaseValue, equations::wrong_base_value, 2),
    step(Misconception::Arithmetic, calculation::arithmetic, 3),
];

/// These work backwards, from a line that misuses the notation of lists, characters or calls to what was meant.
static REPAIRS: &[BuggyRule] = &[
    misreading(Misconception::CharQuotes, notation::character_meant, 0),
    misreading(Misconception::ColonForComma, notation::comma_meant, 0),
    misreading(Misconception::CommaForColon, notation::colon_meant, 0),
    misreading(Misconception::MissingBackticks, notation::backticks_meant, 0),
    misreading(Misconception::NameKept, notation::body_meant, 0),
    misreading(Misconception::ExtraListBrackets, notation::round_brackets_meant, 0),
    misreading(Misconception::LostNil, notation::nil_meant, 0),
    misreading(Misconception::ConsForAppend, notation::other_operator_meant, 0),
    misreading(Misconception::ElementForList, notation::singleton_meant, 0),
];

/// A buggy rule applied in one place.
pub(crate) struct BuggyStep {
    pub rule: &'static BuggyRule,
    /// The part that it rewrote.
    pub site: Term,
    pub rewritten: Term,
    /// The whole line that results.
    pub line: Term,
}

/// A part of a line at which a rule may apply.
struct RuleSite<'a> {
    prelude: &'a Prelude,
    term: &'a Term,
    /// The bindings of the `let` around the whole line.
    locals: &'a [Binding],
}

/// Every buggy step that can be made on `line`, which holds no cells, in the order of the rules.
pub(crate) fn buggy_steps(prelude: &Prelude, line: &Term, follows_a_step: bool) -> Vec<BuggyStep> {
    buggy_steps_where(prelude, line, follows_a_step, &|_, _| true)
}

/// Whether to look for buggy steps in a child, given its parent and itself.
type Enters<'a> = &'a dyn Fn(&Term, &Term) -> bool;

/// The same, in the parts that it `enters`.
pub(super) fn buggy_steps_where(
    prelude: &Prelude,
    line: &Term,
    follows_a_step: bool,
    enters: Enters,
) -> Vec<BuggyStep> {
    apply(prelude, line, enters, RULES.iter().filter(|rule| follows_a_step || !rule.follows_a_step))
}

/// Every line that may have been meant by one that misuses the notation of lists, characters or calls.
pub(super) fn repairs(prelude: &Prelude, line: &Term, copied: &Copied) -> Vec<BuggyStep> {
    let mut repairs = apply(prelude, line, &|parent, _| !copied.holds(parent), REPAIRS.iter());
    // A whole line that is one element has no site around it.
    let singleton = REPAIRS.iter().find(|rule| rule.id == Misconception::ElementForList && line.ordinal().is_some());
    let list = Term::list([line.clone()]);
    repairs.extend(singleton.map(|rule| BuggyStep { rule, site: line.clone(), rewritten: list.clone(), line: list }));
    repairs
}

fn apply(
    prelude: &Prelude,
    line: &Term,
    enters: Enters,
    rules: impl Iterator<Item = &'static BuggyRule>,
) -> Vec<BuggyStep> {
    let locals = if let Node::Let(bindings, _) = line.node() { &bindings[..] } else { &[] };
    let places = places(line, enters);
    let mut buggy_steps = Vec::new();
    for rule in rules {
        for (index, (term, _)) in places.iter().enumerate().filter(|(_, (term, _))| term.size() > 1 || !term.is_value())
        {
            for rewritten in (rule.rewrite)(&RuleSite { prelude, term, locals }).into_iter().filter(|it| it != *term) {
                let ancestors = std::iter::successors(places[index].1, |&(parent, _)| places[parent].1);
                let line = ancestors
                    .fold(rewritten.clone(), |child, (parent, number)| places[parent].0.with_child(number, child));
                buggy_steps.push(BuggyStep { rule, site: (*term).clone(), rewritten, line });
            }
        }
    }
    buggy_steps
}

/// Every part of a line, outermost first, with its parent's place in this list and its own number in that.
fn places<'a>(line: &'a Term, enters: Enters) -> Vec<(&'a Term, Option<(usize, usize)>)> {
    let mut places = vec![(line, None)];
    let mut parent = 0;
    while let Some(&(term, _)) = places.get(parent) {
        let children = term.children().into_iter().enumerate().filter(|(_, child)| enters(term, child));
        places.extend(children.map(|(number, child)| (child, Some((parent, number)))));
        parent += 1;
    }
    places
}

/// A function that has equations, applied to enough arguments.
struct FunctionCall<'a> {
    site: &'a RuleSite<'a>,
    function: &'a Term,
    equations: Cow<'a, [Clause]>,
    arguments: &'a [Term],
    surplus: &'a [Term],
}

impl RuleSite<'_> {
    fn call(&self) -> Option<FunctionCall<'_>> {
        let (function, arguments) = self.term.spine();
        let equations: Cow<[Clause]> = match function.node() {
            Node::Global(global, _) if global.primitive.is_none() => {
                self.prelude.equations_at(global.id, function.types()).ok()?
            }
            Node::Var(name) => self.locals.iter().find_map(|binding| match binding {
                Binding::Function(local) if local.name == *name => Some(Cow::Borrowed(&local.equations[..])),
                _ => None,
            })?,
            _ => return None,
        };
        let (arguments, surplus) = arguments.split_at_checked(equations.first()?.patterns.len())?;
        Some(FunctionCall { site: self, function, equations, arguments, surplus })
    }

    /// Works with the rules, on a heap of their own and a small budget.
    fn with_rules<T>(&self, work: impl FnOnce(&mut Rules) -> T) -> T {
        const GUARD_WORK: usize = 2000;
        let (mut heap, mut spent) = (Heap::default(), work_leaving(GUARD_WORK));
        work(&mut Rules::new(self.prelude, &mut heap, &mut spent, false))
    }
}

impl FunctionCall<'_> {
    /// The number of the equation that applies to these arguments as they stand, and what it gives.
    fn select(&self, arguments: &[Term]) -> Option<(usize, Term)> {
        self.site.with_rules(|rules| rules.select(&self.equations, arguments, RedexPosition::child(1))).ok()?.found
    }

    /// `result` in the place of the call, with the arguments that it does not take.
    fn giving(&self, result: Term) -> Term {
        Term::app(result, self.surplus.iter().cloned())
    }

    /// The right step on the call with one argument changed.
    fn with_argument(&self, index: usize, argument: Term) -> Option<Term> {
        let mut arguments = self.arguments.to_vec();
        arguments[index] = argument;
        Some(self.giving(self.select(&arguments)?.1))
    }

    fn is_recursive_call(&self, term: &Term) -> bool {
        term.spine().0 == self.function && term.spine().1.len() >= self.arguments.len().max(1)
    }
}
