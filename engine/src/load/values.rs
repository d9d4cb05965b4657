//! Defines the functions and constants of a file.

use std::ops::Range;
use std::sync::Arc;

use smol_str::SmolStr;

use super::LoadingFile;
use super::modules::Sort;
use crate::Problem;
use crate::elaborate::Lowering;
use crate::infer::{Inference, Variable};
use crate::names::{GlobalId, HIDDEN_COLLECTION, LIBRARY_LAYER};
use crate::prelude::Definition;
use crate::prelude::scope::{Scope, Value};
use crate::problem::Skip;
use crate::resolve::{self, Bound, Resolver};
use crate::source::Span;
use crate::syntax::ast::{Binder, Declaration, Declarations, Signature};
use crate::term::{Global, Primitive};
use crate::types::Class;

/// What became of the variables of a file's top level.
pub(super) struct CheckedValues {
    pub definitions: Vec<Definition>,
    /// Each with the place where it starts.
    skipped: Vec<(SmolStr, Span, Skip)>,
}

/// Puts the file's variables in scope, lists those that are skipped, and gives the names of the others.
pub(super) fn define(
    file: &mut LoadingFile,
    scope: &mut Scope,
    declarations: &mut Declarations,
) -> Result<Vec<String>, Problem> {
    let CheckedValues { definitions, skipped } = check(file, scope, declarations)?;
    let layer = scope.top_mut();
    for (name, start, reason) in skipped {
        let line = match file.unparsed.get(&name) {
            Some(place) => file.skipped[*place].line,
            None => file.skip(&name, start, reason),
        };
        layer.values.insert(name, Value::Skipped { line });
    }
    let names = definitions.iter().map(|definition| definition.global.name.to_string()).collect();
    definitions.into_iter().for_each(|definition| _ = scope.define(definition));
    Ok(names)
}

pub(super) fn check(
    file: &LoadingFile,
    scope: &Scope,
    declarations: &mut Declarations,
) -> Result<CheckedValues, Problem> {
    let mut resolver = Resolver::new(file.source, scope);
    resolver.suggests = !file.may_bind_names;
    let bound = resolver.declare_top_level(declarations)?;
    let Declarations { bindings, signatures, .. } = declarations;

    let (mut uses, mut reasons) = (Vec::new(), Vec::new());
    for binding in bindings.iter_mut() {
        // Each variable of a pattern gets a copy of the right side.
        resolver.grow(binding.head.binders().len().saturating_sub(1) * body(binding).len(), binding.head.span)?;
        let unparsed = binding.head.binders().iter().find_map(|binder| file.unparsed.get(&binder.name).copied());
        let mut reason = unparsed.map(|place| file.skipped[place].reason.0.clone()).or_else(|| file.pervasive_reason());
        let mut used = Vec::new();
        if reason.is_none() {
            let stopped = resolver.declaration(binding, signatures, &bound).map(|found| used = found).err();
            let mistake = stopped.or(resolver.mistake.take()).map(|problem| file.excuse(scope, problem)).transpose()?;
            reason = resolver.unsupported.take().and_then(|problem| problem.skip_reason()).or(mistake);
        }
        uses.push(used);
        reasons.push(reason);
    }
    let variables = resolver.variables;
    let mut skips = Skips::new(bindings, &bound, &uses);
    reasons.into_iter().enumerate().for_each(|(index, reason)| skips.reasons[index] = reason);
    (0..bindings.len()).for_each(|index| skips.spread(index));

    let groups = resolve::groups(&uses, &bound, &variables);
    let infer = |restricts| {
        let (mut inference, mut skips) =
            (Inference::new(file.source, &scope.types, &variables, restricts), skips.clone());
        let mut mistakes = 0;
        for group in &groups {
            if skips.reasons[group[0]].is_none()
                && let Err(problem) = inference.top_group(bindings, group)
            {
                let contains = |index: &&usize| body(&bindings[**index]).contains(&(problem.span.start as u32));
                let culprit = *group.iter().find(contains).unwrap_or(&group[0]);
                mistakes += usize::from(problem.skip_reason().is_none());
                skips.reasons[culprit] = Some(file.excuse(scope, problem)?);
                skips.spread(culprit);
            }
        }
        Ok::<_, Problem>((inference, skips, mistakes))
    };
    // The restriction decides what some files mean. It is no reason to refuse one.
    let (mut inference, skips, _) = match infer(file.restricts) {
        Ok(strict) if strict.2 == 0 => strict,
        Ok(strict) => infer(false).ok().filter(|lenient| lenient.2 < strict.2).unwrap_or(strict),
        Err(problem) if matches!(problem.category(), crate::Category::Limit(_)) => return Err(problem),
        Err(_) => infer(false)?,
    };

    let mut top_level: Vec<TopLevel> = Vec::with_capacity(bound.bindings.len());
    for (binding, reason) in bindings.iter().zip(&skips.reasons) {
        top_level.extend(binding.head.binders().into_iter().map(|binder| TopLevel {
            binder,
            binding,
            signature: bound.signatures[binder.variable].map(|index| &signatures[index]),
            reason: reason.as_ref(),
        }));
    }
    top_level.sort_by_key(|each| each.binder.variable);
    let definitions = definitions(file, scope, &mut inference, &variables, &top_level)?;
    let skipped = top_level.iter().filter_map(|TopLevel { binder, signature, reason, .. }| {
        let start = signature.map(|signature| signature.span).filter(|span| span.start < binder.span.start);
        Some((binder.name.clone(), start.unwrap_or(binder.span), (*reason)?.clone()))
    });
    Ok(CheckedValues { definitions, skipped: skipped.collect() })
}

/// One variable of the file's top level.
struct TopLevel<'a> {
    binder: &'a Binder,
    binding: &'a Declaration,
    signature: Option<&'a Signature>,
    reason: Option<&'a Skip>,
}

/// Which bindings are skipped, and why.
#[derive(Clone)]
struct Skips<'a> {
    reasons: Vec<Option<Skip>>,
    bindings: &'a [Declaration],
    /// For each binding, those that use it.
    dependents: Vec<Vec<usize>>,
}

impl<'a> Skips<'a> {
    fn new(bindings: &'a [Declaration], bound: &Bound, uses: &[Vec<usize>]) -> Skips<'a> {
        let mut dependents = vec![Vec::new(); bindings.len()];
        for (user, used) in uses.iter().enumerate() {
            used.iter().for_each(|variable| dependents[bound.bindings[*variable]].push(user));
        }
        Skips { reasons: vec![None; bindings.len()], bindings, dependents }
    }

    /// If `binding` is skipped, skips whatever depends on it.
    fn spread(&mut self, binding: usize) {
        let mut pending = Vec::from_iter(self.reasons[binding].as_ref().map(|_| binding));
        while let Some(skipped) = pending.pop() {
            let name =
                self.bindings[skipped].head.binders().first().map(|binder| binder.name.clone()).unwrap_or_default();
            for dependent in std::mem::take(&mut self.dependents[skipped]) {
                if self.reasons[dependent].is_none() {
                    self.reasons[dependent] = Some(Skip::Depends { name: name.to_string() });
                    pending.push(dependent);
                }
            }
        }
    }
}

fn definitions(
    file: &LoadingFile,
    scope: &Scope,
    inference: &mut Inference,
    variables: &[Variable],
    top_level: &[TopLevel],
) -> Result<Vec<Definition>, Problem> {
    let loaded = || top_level.iter().filter(|each| each.reason.is_none());
    let mut schemes = vec![None; top_level.len()];
    let mut globals: Vec<Option<Arc<Global>>> = vec![None; top_level.len()];
    for (TopLevel { binder, binding, .. }, next) in loaded().zip(scope.next_id().0..) {
        let id = match scope.top().values.get(&binder.name) {
            Some(Value::Global(deferred)) => *deferred,
            _ => GlobalId(next),
        };
        let body = body(binding);
        let is_primitive = file.sort == Sort::Collection
            && file.source[body.start as usize..body.end as usize].contains(HIDDEN_COLLECTION);
        let is_of_library = file.sort == Sort::File && scope.top().number <= LIBRARY_LAYER;
        globals[binder.variable] = Some(Arc::new(Global {
            primitive: is_primitive.then_some(Primitive::Collection),
            class: is_of_library.then(|| Class::of_method(&binder.name)).flatten(),
            ..Global::new(id, binder.name.clone(), binding.arity() as u8, variables[binder.variable].fixity)
        }));
        schemes[binder.variable] = Some(inference.scheme(binder)?);
    }

    let (mut elaborator, mut definitions) = (inference.elaborator(top_level.len()), Vec::new());
    for ((each, scheme), global) in loaded().zip(schemes.iter().flatten()).zip(globals.iter().flatten()) {
        let elaboration = elaborator.elaborate(&body(each.binding), Some(each.binder.variable), &schemes);
        let definition = Definition {
            generic: Lowering { scope, top_level: &globals, elaboration }.equations(each.binding, each.binder),
            ..Definition::new(Global::clone(global), scheme.clone(), scope)
        };
        definitions.push(with_texts(file, definition, each.binding, each.signature));
    }
    Ok(definitions)
}

/// `definition` with what its file says in words. Its own description serves where the file has none.
pub(super) fn with_texts(
    file: &LoadingFile,
    definition: Definition,
    binding: &Declaration,
    signature: Option<&Signature>,
) -> Definition {
    let spans = || binding.equations.iter().map(|equation| equation.span);
    let own: Vec<Option<String>> = spans().map(|span| file.description(span)).collect();
    let description =
        signature.and_then(|it| file.description(it.span)).or(definition.description.clone()).or(own[0].clone());
    let column = |span: Span| if definition.instance.is_some() { span.column(file.source) } else { file.column };
    let written = || spans().map(|span| span.declaration(file.source, column(span))).collect();
    Definition {
        sources: match definition.global.primitive {
            Some(_) => Vec::new(),
            None => file
                .selectors
                .get(&definition.global.name)
                .filter(|_| definition.instance.is_none())
                .cloned()
                .unwrap_or_else(written),
        },
        descriptions: own.into_iter().map(|own| own.or_else(|| description.clone())).collect(),
        step_size: signature
            .iter()
            .map(|signature| signature.span)
            .chain(spans())
            .find_map(|span| file.step_size(span)),
        signature: signature.map(|signature| signature.scheme.span.words(file.source)),
        description,
        ..definition
    }
}

/// The stretch of source that a binding's equations take.
pub(super) fn body(binding: &Declaration) -> Range<u32> {
    let spans = || binding.equations.iter().map(|equation| equation.span);
    spans().next().map_or(0, |first| first.start)..spans().next_back().map_or(0, |last| last.end)
}
