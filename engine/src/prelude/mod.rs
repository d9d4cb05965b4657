//! Preludes: layers of definitions, what each name means in them, and the expressions that have been read against them.
//!
//! This is the environment that everything else looks names up in. `load` fills it.

mod copies;
pub(crate) mod definition;
mod imports;
pub(crate) mod library;
pub(crate) mod scope;
mod specialise;
mod spelling;
mod top;

use std::sync::Arc;

use serde::Serialize;

pub(crate) use definition::Definition;
use scope::{Scope, TypeMeaning, Value};

use crate::SkipReason;
use crate::names::GlobalId;
use crate::names::{COLLECTION, HIDDEN_COLLECTION, LIBRARY_LAYER};
use crate::term::{Global, Term};
use crate::types::{Class, Constructor, Data, DataConstructor, DataType, Scheme, Type, TypeName, TypeTable};

/// The definitions that an expression can use. It is cheap to clone.
///
/// Each layer shadows the names below it, while the code of a lower layer keeps its meaning.
#[derive(Clone)]
pub struct Prelude {
    pub(crate) scope: Arc<Scope>,
}

/// What became of the declarations of a file.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Loaded {
    /// The methods, functions, constants and record fields that it defines, in order.
    pub loaded: Vec<String>,
    /// The instances that it spells out, such as `Functor Tree`, in order.
    pub instances: Vec<String>,
    /// What was left out, in order.
    pub skipped: Vec<Skipped>,
}

/// A declaration that needs something unsupported.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Skipped {
    /// What it declares; for an instance, its head.
    pub name: String,
    /// Its first line, from 1.
    pub line: usize,
    /// What it needs.
    pub reason: SkipReason,
}

/// A function, constructor or type, as a student would look it up.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Entry {
    /// Its name, without brackets for an operator.
    pub name: String,
    /// Its type. Empty for a type itself.
    pub signature: String,
    /// Its `DESC`.
    pub description: Option<String>,
    /// Its equations, or its `data` declaration. `None` for what is built in.
    pub source: Option<String>,
}

/// A well-typed expression, with the prelude that gives its names their meaning.
#[derive(Clone)]
pub struct Expression {
    pub(crate) prelude: Prelude,
    /// The text that it was read from.
    pub(crate) source: String,
    pub(crate) term: Term,
    /// Its type, after defaulting.
    pub(crate) ty: Type,
    pub(crate) scheme: Arc<Scheme>,
}

impl Prelude {
    /// The function, constructor, data type or class called `name`. An operator may have its brackets.
    pub fn describe(&self, name: &str) -> Option<Entry> {
        let bare = name.trim().trim_matches('`');
        let bare = bare.strip_prefix('(').and_then(|inner| inner.strip_suffix(')')).unwrap_or(bare).trim();
        let qualified = || {
            let (module, name) = bare.rsplit_once('.')?;
            self.scope.qualified(module, name, |layer| &layer.values).ok()
        };
        match self.scope.visible(bare).or_else(qualified) {
            Some(Value::Global(id)) => Some(self.entry(self.on_lists(self.definition(*id)))),
            Some(Value::Constructor(constructor)) => {
                let declaration = self.types().data(constructor.type_name);
                Some(Entry {
                    name: bare.into(),
                    signature: constructor.scheme.text(self.types()),
                    description: declaration.and_then(|data| data.description.clone()),
                    source: declaration.and_then(|data| data.source.clone()),
                })
            }
            _ => match self.scope.unqualified(bare, |layer| &layer.types) {
                Ok(TypeMeaning::Class(class)) => self.class_entry(*class),
                _ => self.types().data.iter().rfind(|data| data.runtime.name == bare).and_then(|data| entry(data)),
            },
        }
    }

    /// `None` for a built-in class, which has no declaration.
    pub(crate) fn class_entry(&self, class: Class) -> Option<Entry> {
        let info = self.types().class(class);
        let (description, source) = (info.description.clone(), Some(without_descriptions(info.source.as_ref()?)));
        Some(Entry { name: info.name.to_string(), signature: String::new(), description, source })
    }

    /// The entry of a definition. That of a method has the equations of each instance.
    pub(crate) fn entry(&self, definition: &Definition) -> Entry {
        let Some(class) = definition.global.class.filter(|class| !class.is_built_in()) else {
            return definition.entry(self.types());
        };
        let instances = self.types().all_instances().filter(|instance| instance.class == class);
        let name = &definition.global.name;
        let mut own: Vec<GlobalId> = instances.filter_map(|instance| instance.method(name)).collect();
        own.sort_unstable();
        let all = self.types().class(class).defaults.get(name).into_iter().chain(&own);
        let sources: Vec<String> = all.map(|id| self.source_in_its_instance(self.definition(*id))).collect();
        Entry { source: (!sources.is_empty()).then(|| sources.join("\n\n")), ..definition.entry(self.types()) }
    }

    /// The equations of a definition, under the head of their instance or class if they have one.
    pub(crate) fn source_in_its_instance(&self, definition: &Definition) -> String {
        let source = definition.sources.join("\n");
        let Some((class, ty, is_default)) = self.instance_of(definition) else { return source };
        let context = definition.instance.as_ref().filter(|_| !is_default).map(|head| head.context_text(self.types()));
        let keyword = if is_default { "class" } else { "instance" };
        format!("{keyword} {}{class} {ty} where\n  {}", context.unwrap_or_default(), source.replace('\n', "\n  "))
    }

    /// The class and the type for which a definition implements a method, and whether that is as the default. A
    /// function on lists is just that to a student, and has none.
    pub(crate) fn instance_of(&self, definition: &Definition) -> Option<(&str, String, bool)> {
        let (table, head) = (self.types(), definition.instance.as_ref()?);
        let class = self.definition(definition.global.implements?).global.class?;
        if Some(class) == table.foldable && head.body.name() == Some(TypeName::List) {
            return None;
        }
        let is_default = table.class(class).defaults.get(&definition.global.name) == Some(&definition.global.id);
        Some((&table.class(class).name, head.body.argument_text(&head.parameters, table), is_default))
    }

    /// What a method of `Foldable` is on lists, and any other definition itself.
    pub(crate) fn on_lists<'a>(&'a self, definition: &'a Definition) -> &'a Definition {
        let class = definition.global.class.filter(|class| Some(*class) == self.types().foldable);
        let methods = class.and_then(|class| self.types().written(class, &Type::named(TypeName::List)));
        methods.and_then(|methods| methods.get(&definition.global.name)).map_or(definition, |id| self.definition(*id))
    }

    /// The functions, constants and constructors that are in scope, sorted.
    pub fn names(&self) -> Vec<String> {
        let mut names: Vec<String> = self.scope.visible_values().map(|(name, _)| name.to_string()).collect();
        names.sort_unstable();
        names
    }

    #[inline]
    pub(crate) fn definition(&self, id: GlobalId) -> &Definition {
        self.scope.definition(id)
    }

    /// The definitions that are in scope under their own names, lowest layer first and each in its file's order.
    /// Only those are loaded that are wanted, by their name and layer.
    pub(crate) fn visible_definitions(&self, is_wanted: fn(&str, u32) -> bool) -> impl Iterator<Item = &Definition> {
        let wanted = (0..)
            .zip(&self.scope.slots)
            .filter(move |(_, slot)| !slot.name.is_empty() && is_wanted(&slot.name, slot.layer));
        let definitions = wanted.map(|(id, _)| self.on_lists(self.definition(GlobalId(id))));
        definitions.filter(|definition| self.qualifier(&definition.global).is_none())
    }

    /// The methods of the instances above the library whose names are in scope.
    pub(crate) fn own_implementations(&self) -> impl Iterator<Item = &Definition> {
        let own = (0..).zip(&self.scope.slots).filter(|(_, slot)| slot.name.is_empty() && slot.layer > LIBRARY_LAYER);
        own.map(|(id, _)| self.definition(GlobalId(id)))
            .filter(|definition| self.qualifier(&definition.global).is_none())
    }

    /// The module in which GHC has the function `name` of the library.
    pub(crate) fn home(&self, name: &str) -> &str {
        self.scope.home(name)
    }

    /// The module of GHC's libraries that `qualifier` stands for.
    pub(crate) fn library_module<'a>(&'a self, qualifier: &'a str) -> Option<&'a str> {
        let imported = self.scope.imports_as(qualifier).map(|import| import.module.as_str());
        imported
            .chain([qualifier])
            .find(|module| library::agrees(module) || self.scope.library_module(module).is_some())
    }

    /// Whether the primitives or the first layer have a function or a constructor called `name`.
    pub(crate) fn is_in_library(&self, name: &str) -> bool {
        self.scope.is_in_library(name)
    }

    /// The constructors of declared types and of `Bool` and `Ordering` that are in scope, in order.
    pub(crate) fn visible_constructors(&self) -> impl Iterator<Item = &Arc<DataConstructor>> {
        let constructors = self.types().data.iter().flat_map(|data| &data.constructors);
        constructors.filter(|constructor| self.constructor_qualifier(&constructor.runtime).is_none())
    }

    pub(crate) fn types(&self) -> &TypeTable {
        &self.scope.types
    }

    /// The global or the constructor that `name` means here.
    pub(crate) fn lookup(&self, name: &str) -> Option<Term> {
        self.term(self.scope.visible(name)?)
    }

    /// The `++` of the lowest layer that has one.
    pub(crate) fn append(&self) -> Option<Term> {
        self.lowest("++")
    }

    /// What `name` means in the lowest layer that has it.
    fn lowest(&self, name: &str) -> Option<Term> {
        self.term(self.scope.layers.iter().find_map(|layer| layer.values.get(name))?)
    }

    /// The module to write before the name of `global`, where the bare name means something else or nothing.
    pub(crate) fn qualifier(&self, global: &Global) -> Option<&str> {
        let (named, layer) = (global.named(), self.definition(global.named()).layer);
        self.scope.qualifier(&global.name, layer, |value| matches!(value, Value::Global(id) if *id == named))
    }

    pub(crate) fn constructor_qualifier(&self, constructor: &Constructor) -> Option<&str> {
        if constructor.data.is_list() || constructor.data.is_tuple() {
            return None;
        }
        if let Some(function) = self.collection_function(constructor) {
            return self.qualifier(function);
        }
        let is_meant = |value: &Value| matches!(value, Value::Constructor(found) if *found.runtime == *constructor);
        self.scope.qualifier(constructor.name(), constructor.data.layer, is_meant)
    }

    /// The `fromList` whose name the constructor of a map or a set has, since it is written as a call of that.
    pub(crate) fn collection_function(&self, constructor: &Constructor) -> Option<&Global> {
        let is_own = |value: &Value| matches!(value, Value::Constructor(own) if *own.runtime == *constructor);
        let mut modules = self.scope.modules.iter().filter(|_| constructor.name() == COLLECTION);
        match modules.find(|module| module.values.get(HIDDEN_COLLECTION).is_some_and(is_own))?.values.get(COLLECTION)? {
            Value::Global(id) => Some(&self.definition(*id).global),
            _ => None,
        }
    }

    /// The declaration of `data`, unless it is built in.
    pub(crate) fn data_entry(&self, data: &DataType) -> Option<Entry> {
        entry(self.types().data(data.type_name)?)
    }

    fn term(&self, value: &Value) -> Option<Term> {
        match value {
            Value::Global(id) => Some(self.usual(*id)),
            Value::Constructor(constructor) => Some(Term::con(constructor.runtime.clone())),
            Value::Skipped { .. } => None,
        }
    }
}

/// A declaration without its empty rows, and those that hold only a pragma.
fn without_descriptions(source: &str) -> String {
    let is_left_out = |row: &str| row.is_empty() || (row.starts_with("{-#") && row.ends_with("#-}"));
    source.lines().filter(|row| !is_left_out(row.trim())).collect::<Vec<_>>().join("\n")
}

impl Expression {
    /// Its most general type as Haskell, but with a list for any `Foldable`.
    pub fn type_text(&self) -> String {
        self.scheme.on_lists(self.prelude.types()).text(self.prelude.types())
    }
}

impl std::fmt::Debug for Prelude {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_list().entries(self.scope.layers.iter().map(|layer| &layer.module)).finish()
    }
}

impl std::fmt::Debug for Expression {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_struct("Expression").field("term", &self.term).field("type", &self.type_text()).finish()
    }
}

fn entry(data: &Data) -> Option<Entry> {
    let (name, description) = (data.runtime.name.to_string(), data.description.clone());
    Some(Entry { name, signature: String::new(), description, source: Some(data.source.clone()?) })
}
