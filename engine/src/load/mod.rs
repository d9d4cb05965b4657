//! Loads a file as a layer. What needs something unsupported is skipped, with all that depends on it; a real mistake
//! refuses the file.
//!
//! Text goes through `syntax`, `resolve` (names and fixities), `infer` and `elaborate` (to terms). This module leads a file
//! through those, and `line` one expression.

mod classes;
mod data;
mod deferred;
mod deriving;
mod entry;
mod instances;
mod lenience;
mod line;
mod members;
mod modules;
mod primitives;
mod symbols;
#[cfg(test)]
mod tests;
mod values;

use std::sync::Arc;

use rustc_hash::FxHashMap;
use smol_str::SmolStr;

use self::deferred::Members;
use self::lenience::Lenience;
use self::modules::Sort;
use crate::names::LIBRARY_LAYER;
use crate::prelude::scope::{Scope, ScopeLayer, TypeMeaning, Value};
use crate::problem::{Feature, ProblemKind, Skip};
use crate::source::{Lines, Span};
use crate::syntax::ast::{Declaration, Declarations, Module, Unparsed};
use crate::syntax::{check_size, literate, parse_module};
use crate::term::StepSize;
use crate::{Category, Limit, Loaded, Problem, SkipReason, Skipped};

/// Extensions that add nothing which could be mistaken for an error.
const HARMLESS_EXTENSIONS: &str = "BangPatterns BinaryLiterals DeriveFoldable DeriveFunctor DeriveGeneric \
    DeriveTraversable EmptyDataDecls FlexibleContexts FlexibleInstances GHC2021 Haskell2010 Haskell98 ImportQualifiedPost \
    InstanceSigs LambdaCase MultiWayIf NoMonomorphismRestriction NumericUnderscores Safe Trustworthy TupleSections \
    TypeSynonymInstances";

/// Extensions that concern only types, so that a name without a definition is a mistake with them too.
const EXTENSIONS_OF_TYPES: &str = "ExistentialQuantification ExplicitForAll GADTs GeneralizedNewtypeDeriving \
    KindSignatures MultiParamTypeClasses OverloadedStrings RankNTypes ScopedTypeVariables StandaloneDeriving \
    TypeOperators UndecidableInstances";

/// A class or an instance can turn out to be unusable after others have relied on it. The file is then loaded again
/// without it, up to so many times.
const MOST_ROUNDS: usize = 12;

/// Extensions that change the meaning of ordinary code, so that no function of the file can be trusted.
const PERVASIVE_EXTENSIONS: &[&str] =
    &["LexicalNegation", "NegativeLiterals", "RebindableSyntax", "Strict", "StrictData"];

/// `below` with the file `source` on top.
fn layer(below: &Scope, source: &str) -> Result<(Scope, Loaded), Problem> {
    check_size(source, Limit::FileSize)?;
    load(below, &literate::program(source), Sort::File, &Members::default())
}

fn load(below: &Scope, program: &str, sort: Sort, deferred: &Members) -> Result<(Scope, Loaded), Problem> {
    let mut unusable = FxHashMap::default();
    for _ in 0..MOST_ROUNDS {
        let mut module = parse_module(program)?;
        let mut scope = Scope { is_loading: true, ..below.clone() };
        modules::add_needed(&mut scope, &module, sort);
        let number = if sort == Sort::File { below.layers.len() as u32 } else { LIBRARY_LAYER };
        scope.layers.push(Arc::new(ScopeLayer {
            number,
            module: module.name.clone().unwrap_or_else(|| "Main".into()),
            alias: format!("Layer{number}").into(),
            dependencies: below.dependencies(&module.imports),
            imports: std::mem::take(&mut module.imports),
            exports: module.exports.take(),
            ..ScopeLayer::default()
        }));
        modules::qualify_types(&mut scope);
        let known = unusable.len();
        let mut file =
            LoadingFile { sort, unusable, lenience: Lenience::new(&module), ..LoadingFile::new(program, &mut module) };
        let loaded =
            file.load(&mut scope, &mut module, deferred).map_err(|problem| scope.with_nearest_type(problem))?;
        if file.unusable.len() == known {
            scope.is_loading = false;
            file.skipped.sort_by_key(|skipped| skipped.line);
            return Ok((scope, Loaded { skipped: file.skipped, ..loaded }));
        }
        unusable = file.unusable;
    }
    Err(Problem::limit(Span::default(), Limit::InstanceSearch))
}

/// What every stage of loading needs to know of the file, and what it has skipped so far.
struct LoadingFile<'a> {
    source: &'a str,
    sort: Sort,
    lines: Lines<'a>,
    column: u32,
    descriptions: Vec<(u32, Span)>,
    step_sizes: Vec<(u32, StepSize)>,
    homes: Vec<(u32, SmolStr)>,
    /// An extension that may explain what looks like a mistake.
    extension: Option<SmolStr>,
    /// Whether one may explain a name that has no definition.
    may_bind_names: bool,
    /// Whether the monomorphism restriction is to be tried.
    restricts: bool,
    lenience: Lenience,
    /// The classes and instances that cannot be used, by where they start.
    unusable: FxHashMap<u32, Skip>,
    skipped: Vec<Skipped>,
    /// For each variable with an equation or a signature that was not parsed, its place in `skipped`.
    unparsed: FxHashMap<SmolStr, usize>,
    /// The text of the equations of each record field, which the file does not spell out.
    selectors: FxHashMap<SmolStr, Vec<String>>,
}

impl<'a> LoadingFile<'a> {
    fn new(source: &'a str, module: &mut Module) -> LoadingFile<'a> {
        let extensions = module.extensions.iter().filter(|name| !HARMLESS_EXTENSIONS.split(' ').any(|it| it == *name));
        LoadingFile {
            source,
            sort: Sort::File,
            restricts: module.extensions.iter().all(|name| name != "NoMonomorphismRestriction"),
            lenience: Lenience::default(),
            unusable: FxHashMap::default(),
            lines: Lines::new(source),
            column: module.column,
            descriptions: std::mem::take(&mut module.descriptions),
            step_sizes: std::mem::take(&mut module.step_sizes),
            homes: std::mem::take(&mut module.homes),
            may_bind_names: extensions.clone().any(|name| !EXTENSIONS_OF_TYPES.split(' ').any(|it| it == name)),
            extension: extensions.min_by_key(|name| !PERVASIVE_EXTENSIONS.contains(&name.as_str())).cloned(),
            skipped: Vec::new(),
            unparsed: FxHashMap::default(),
            selectors: FxHashMap::default(),
        }
    }

    /// Gives what loaded. It stops early if it has found a class to be unusable.
    fn load(&mut self, scope: &mut Scope, module: &mut Module, deferred: &Members) -> Result<Loaded, Problem> {
        module.unparsed.iter().try_for_each(|unparsed| self.pass_over(scope, unparsed))?;
        self.point_at_first_lines(scope, &module.declarations);
        let (known, mut loaded) = (self.unusable.len(), Loaded::default());
        let declared = data::declare(self, scope, module)?;
        let mut owners = classes::declare(self, scope, module, &mut loaded.loaded)?;
        if self.unusable.len() > known {
            return Ok(loaded);
        }
        owners.append(&mut instances::declare(self, scope, module, &declared, &mut loaded.instances)?);
        if self.sort == Sort::Inert {
            modules::declare_inert(self, scope, &mut module.declarations)?;
        }
        loaded.loaded.append(&mut values::define(self, scope, &mut module.declarations)?);
        owners.into_iter().try_for_each(|owner| members::define(self, scope, owner, deferred))?;
        self.note_homes(scope, module);
        Ok(loaded)
    }

    /// Notes in which module GHC has each name that follows a `FROM` pragma.
    fn note_homes(&self, scope: &mut Scope, module: &Module) {
        if !self.homes.is_empty() {
            let home = |(name, span): (&SmolStr, Span)| {
                Some((name.clone(), self.homes.iter().rfind(|(start, _)| *start < span.start)?.1.clone()))
            };
            let homes = module.declared_names().filter_map(home).filter(|(_, home)| home != "Prelude");
            scope.top_mut().homes.extend(homes);
        }
    }

    /// The reason to skip the declaration that has `problem`, or the problem again if it refuses the file.
    fn excuse(&self, scope: &Scope, problem: Problem) -> Result<Skip, Problem> {
        if let Some(reason) = problem.skip_reason() {
            return Ok(reason);
        }
        // A file with an extension is never refused, but the extension is not blamed for a misspelt name.
        let is_misspelt = !self.may_bind_names
            && matches!(&problem.kind, ProblemKind::UnknownName { name } if name.starts_with(char::is_lowercase));
        let is_own_mistake =
            if self.extension.is_none() { self.lenience.covers(self.source, scope, &problem) } else { is_misspelt };
        if is_own_mistake {
            return Ok(Skip::Mistake { problem: Box::new(scope.with_nearest_type(problem)) });
        }
        match self.extension_reason() {
            Some(reason) if !matches!(problem.category(), Category::Limit(_)) => Ok(reason),
            _ => Err(problem),
        }
    }

    /// Notes that the class or instance at `span` has `problem`, so that the next round goes without it.
    fn give_up_on(&mut self, scope: &Scope, span: Span, problem: Problem) -> Result<(), Problem> {
        let reason = self.excuse(scope, problem)?;
        self.unusable.entry(span.start).or_insert(reason);
        Ok(())
    }

    fn extension_reason(&self) -> Option<Skip> {
        self.extension.as_ref().map(|name| Skip::Unsupported { feature: Feature::Extension, name: name.to_string() })
    }

    fn pervasive_reason(&self) -> Option<Skip> {
        self.extension
            .as_deref()
            .filter(|name| PERVASIVE_EXTENSIONS.contains(name))
            .and_then(|_| self.extension_reason())
    }

    /// Lists a declaration as skipped, and gives its line.
    fn skip(&mut self, name: &str, span: Span, reason: Skip) -> usize {
        let line = self.lines.of(span);
        self.skipped.push(Skipped { name: name.into(), line, reason: SkipReason(reason) });
        line
    }

    /// The `DESC` right before the declaration at `span`.
    fn description(&self, span: Span) -> Option<String> {
        let after = self.descriptions.partition_point(|(start, _)| *start <= span.start);
        let (_, text) = self.descriptions[..after].last().filter(|(start, _)| *start == span.start)?;
        Some(text.words(self.source)).filter(|text| !text.is_empty())
    }

    /// The `STEP` right before the declaration at `span`.
    fn step_size(&self, span: Span) -> Option<StepSize> {
        let place = self.step_sizes.binary_search_by_key(&span.start, |(start, _)| *start).ok()?;
        Some(self.step_sizes[place].1)
    }

    /// A function of which one part was not parsed may start earlier, with a signature or another equation.
    fn point_at_first_lines(&mut self, scope: &mut Scope, declarations: &Declarations) {
        let signed =
            declarations.signatures.iter().flat_map(|signature| &signature.names).map(|name| (&name.text, name.span));
        let defined =
            declarations.bindings.iter().filter_map(Declaration::function).map(|binder| (&binder.name, binder.span));
        for (name, span) in signed.chain(defined) {
            if let Some(skipped) = self.unparsed.get(name).map(|place| &mut self.skipped[*place]) {
                skipped.line = skipped.line.min(self.lines.of(span));
                scope.top_mut().values.insert(name.clone(), Value::Skipped { line: skipped.line });
            }
        }
    }

    fn pass_over(&mut self, scope: &mut Scope, unparsed: &Unparsed) -> Result<(), Problem> {
        let reason = self.excuse(scope, unparsed.problem.clone())?;
        let line = self.lines.of(unparsed.span);
        let layer = scope.top_mut();
        layer.types.extend(unparsed.types.iter().map(|name| (name.text.clone(), TypeMeaning::Skipped { line })));
        for name in &unparsed.values {
            layer.values.entry(name.text.clone()).or_insert(Value::Skipped { line });
        }
        if let Some(name) = unparsed.types.first() {
            self.skip(&name.text, unparsed.span, reason);
        } else if unparsed.values.is_empty() {
            self.skip(&unparsed.span.excerpt(self.source), unparsed.span, reason);
        } else {
            for name in &unparsed.values {
                if !self.unparsed.contains_key(&name.text) {
                    self.unparsed.insert(name.text.clone(), self.skipped.len());
                    self.skip(&name.text, unparsed.span, reason.clone());
                }
            }
        }
        Ok(())
    }
}
