//! Slips with the methods of classes.

use super::{FunctionCall, RuleSite};
use crate::diagnose::search::anything;
use crate::names::GlobalId;
use crate::rules::RedexPosition;
use crate::term::{Clause, Pattern, Term};
use crate::types::Type;

/// How many other instances are tried.
const MOST_INSTANCES: usize = 12;

/// The equation of another instance is used, or the default where the instance has its own.
pub(super) fn wrong_instance(site: &RuleSite) -> Vec<Term> {
    let (Some(call), prelude) = (method_call(site), site.prelude) else { return Vec::new() };
    let Some((own, class)) =
        call.function.as_global().and_then(|it| Some((it, prelude.definition(it.named()).global.class?)))
    else {
        return Vec::new();
    };
    let table = prelude.types();
    let instances = table.all_instances().filter(|instance| instance.class == class);
    let mut others: Vec<(GlobalId, &Type)> =
        instances.filter_map(|it| Some((it.method(&own.name)?, &it.head.body))).collect();
    // The course's own instances come last in the table, and are the likeliest to be mixed up.
    others.sort_unstable_by_key(|(id, _)| std::cmp::Reverse(*id));
    let default = table.class(class).defaults.get(&own.name).map(|id| (*id, &call.function.types()[0]));
    let result = |(id, ty): (GlobalId, &Type)| {
        let types = [&[ty.replace(&|_| Some(Type::Unknown))], &call.function.types()[1..]].concat();
        let mut equations = prelude.equations_at(id, &types).ok()?.into_owned();
        let (taken, surplus) = site.term.spine().1.split_at_checked(equations.first()?.patterns.len())?;
        equations.iter_mut().for_each(|equation| take_for_own(equation, taken));
        equations
            .retain(|equation| equation.patterns.iter().zip(taken).all(|(pattern, it)| is_of_its_type(pattern, it)));
        let found = site.with_rules(|rules| rules.select(&equations, taken, RedexPosition::child(1))).ok()?.found?;
        Some(Term::app(found.1, surplus.iter().cloned()))
    };
    let right = call.select(call.arguments).map(|(_, right)| call.giving(right));
    let wrong =
        default.into_iter().chain(others).filter(|(id, _)| *id != own.id).take(MOST_INSTANCES).filter_map(result);
    wrong.filter(|wrong| Some(wrong) != right.as_ref()).collect()
}

/// A function is applied to a field that the instance leaves alone: `fmap f (Left x)` to `Left (f x)`.
pub(super) fn mapped_wrong_part(site: &RuleSite) -> Vec<Term> {
    let Some((call, function, container)) = mapping(site) else { return Vec::new() };
    let fields = container.spine().1;
    let applied =
        |term: Term, index: usize| term.with_child(index + 1, Term::app(function.clone(), [fields[index].clone()]));
    let singly = (0..fields.len()).map(|index| applied(container.clone(), index));
    let all = (fields.len() == 2).then(|| (0..2).fold(container.clone(), applied));
    let right = call.select(call.arguments).map(|(_, right)| right);
    let is_flat = right.as_ref().is_some_and(|it| it.find(&mut |part| (part == call.function).then_some(())).is_none());
    singly.chain(all).filter(|wrong| is_flat && Some(wrong) != right.as_ref()).map(|wrong| call.giving(wrong)).collect()
}

/// A computation goes on although its first part has failed: `Nothing >> m` to `m`.
pub(super) fn past_a_failure(site: &RuleSite) -> Vec<Term> {
    let Some(call) = method_call(site) else { return Vec::new() };
    let ([first, rest], Some(name)) = (call.arguments, call.function.as_global().map(|it| it.name.as_str())) else {
        return Vec::new();
    };
    // It has failed if binding it never gets to what follows.
    let hole = Term::var(crate::term::Name::new("rest").fresh());
    let bind = site.prelude.call(">>=", &call.function.types()[..1], [first.clone(), hole.clone()]);
    let has_failed = |bind: Term| match site.with_rules(|rules| rules.contract(&bind)) {
        Ok(crate::rules::Contraction::Step(reduction)) => {
            first.as_data().is_some() && reduction.result.free_variables() == first.free_variables()
        }
        _ => false,
    };
    let values = || first.spine().1.iter().cloned().chain([Term::int(0), anything()]);
    match name {
        ">>" | "*>" | "<*>" if bind.clone().is_some_and(has_failed) => vec![call.giving(rest.clone())],
        ">>=" if bind.is_some_and(has_failed) => {
            values().map(|value| call.giving(Term::app(rest.clone(), [value]))).collect()
        }
        _ => Vec::new(),
    }
}

/// The constructor around a result is left out: `fmap f (Just x)` to `f x`.
pub(super) fn wrapper_lost(site: &RuleSite) -> Vec<Term> {
    let Some(call) = method_call(site) else { return Vec::new() };
    let right = call.select(call.arguments).map(|(_, right)| right);
    let inside = right.as_ref().and_then(Term::as_data).and_then(|(_, fields)| <&[Term; 1]>::try_from(fields).ok());
    inside.map(|[inside]| call.giving(inside.clone())).into_iter().collect()
}

/// A result that has its constructor already gets another: `Just x >>= f` to `Just (f x)`.
pub(super) fn wrapped_twice(site: &RuleSite) -> Vec<Term> {
    let wrapped = || {
        let call = method_call(site).filter(|call| call.function.as_global().is_some_and(|it| it.name == ">>="))?;
        let (first, (_, right)) = (call.arguments.first()?, call.select(call.arguments)?);
        let is_wrapper = first.as_data()?.1.len() == 1 && right.as_data().is_none();
        is_wrapper.then(|| call.giving(first.with_child(1, right)))
    };
    wrapped().into_iter().collect()
}

/// The call at `site`, if it is of a method that a student knows to have instances.
fn method_call<'a>(site: &'a RuleSite) -> Option<FunctionCall<'a>> {
    let global = site.term.spine().0.as_global().filter(|global| global.implements.is_some())?;
    site.prelude.instance_of(site.prelude.definition(global.id)).and_then(|_| site.call())
}

/// A call of `fmap`, with its function and the data that it maps over.
fn mapping<'a>(site: &'a RuleSite) -> Option<(FunctionCall<'a>, &'a Term, &'a Term)> {
    let call = method_call(site).filter(|call| call.function.as_global().is_some_and(|it| it.name == "fmap"))?;
    let [function, container] = call.arguments else { return None };
    container.as_data().map(|_| (call, function, container))
}

/// A student who uses the wrong equation reads its constructor as the one at hand.
fn take_for_own(equation: &mut Clause, arguments: &[Term]) {
    for (pattern, argument) in equation.patterns.iter_mut().zip(arguments) {
        if let (Pattern::Con(constructor, fields), Some((own, values))) = (pattern, argument.as_data())
            && !fields.is_empty()
            && fields.len() == values.len()
        {
            *constructor = own.clone();
        }
    }
}

fn is_of_its_type(pattern: &Pattern, argument: &Term) -> bool {
    match (pattern, argument.as_data()) {
        (Pattern::Con(expected, fields), Some((own, values))) => {
            expected.data.type_name == own.data.type_name
                && (expected != own
                    || fields.iter().zip(values).all(|(field, it)| crate::stack::deep(|| is_of_its_type(field, it))))
        }
        _ => matches!(pattern, Pattern::Var(_) | Pattern::Wildcard),
    }
}
