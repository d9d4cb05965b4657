//! What a term uses, directly or through definitions.

use rustc_hash::{FxHashMap, FxHashSet};
use smol_str::SmolStr;

use crate::prelude::Definition;
use crate::term::{Binding, Clause, Node, Pattern, Qualifier, Term};
use crate::types::Class;
use crate::{Entry, Expression, Prelude};

impl Expression {
    /// The definitions that evaluating it can use, in order of first mention, and then the course's classes that they
    /// belong to and their data types.
    pub fn definitions(&self) -> Vec<Entry> {
        let uses = reached_uses(&self.prelude, &self.term);
        let definitions = definitions_of(&self.prelude, &uses);
        let instances = uses.iter().flat_map(|used| methods_beside_a_default(&self.prelude, used));
        let mut types = Vec::new();
        let mut note = |term: &Term| {
            if let Node::Con(constructor) = term.node() {
                types.push(constructor.data.clone());
            }
        };
        self.term.walk(&mut note);
        each_clause(&self.prelude, &definitions, |clause| clause.each_child(&mut |child, _| child.walk(&mut note)));
        each_clause(&self.prelude, &definitions, |clause| {
            let constructors =
                clause.patterns.iter().filter_map(|it| if let Pattern::Con(it, _) = it { Some(it) } else { None });
            types.extend(constructors.map(|constructor| constructor.data.clone()));
        });
        let mut seen = FxHashSet::default();
        types.retain(|data| seen.insert((data.layer, data.name.clone())));
        let is_shown = |it: &&Definition| !it.sources.is_empty() && it.global.name != "otherwise";
        let mut listed = FxHashSet::default();
        let functions = definitions.iter().copied().chain(instances).filter(is_shown);
        let functions = functions.map(|it| self.prelude.stand_in(&it.global));
        let functions: Vec<&Definition> = functions.filter(|it| listed.insert(it.global.id)).collect();
        // A course's class is shown whole, and that includes its defaults.
        let mut classes: Vec<Class> = Vec::new();
        for class in functions.iter().filter_map(|it| own_class_of(&self.prelude, it)) {
            classes.extend(Some(class).filter(|class| !classes.contains(class)));
        }
        let entry = |it: &Definition| {
            let is_in_its_class = is_default(&self.prelude, it) && own_class_of(&self.prelude, it).is_some();
            let source = (!is_in_its_class).then(|| self.prelude.source_in_its_instance(it));
            Entry { source, ..it.entry(self.prelude.types()) }
        };
        let classes = classes.into_iter().filter_map(|class| self.prelude.class_entry(class));
        let types = types.iter().filter_map(|data| self.prelude.data_entry(data));
        under_one_head(functions.into_iter().map(entry)).into_iter().chain(classes).chain(types).collect()
    }
}

/// If `used` is the default of a course's class, the methods that its instance does write. A reader can only tell that
/// the default applies by seeing that the instance leaves the method out.
fn methods_beside_a_default<'a>(prelude: &'a Prelude, used: &Term) -> Vec<&'a Definition> {
    let default = used.as_global().map(|it| prelude.definition(it.id)).filter(|it| is_default(prelude, it));
    let class = default.and_then(|default| own_class_of(prelude, default));
    let methods = class.zip(used.types().first()).and_then(|(class, ty)| prelude.types().written(class, ty));
    let mut written: Vec<&Definition> =
        methods.into_iter().flat_map(|it| it.values()).map(|id| prelude.definition(*id)).collect();
    written.retain(|definition| !is_default(prelude, definition));
    written.sort_by_key(|definition| definition.global.id.0);
    written
}

fn is_default(prelude: &Prelude, definition: &Definition) -> bool {
    matches!(prelude.instance_of(definition), Some((_, _, true)))
}

/// The class whose method a definition implements, if the course declares that class.
fn own_class_of(prelude: &Prelude, definition: &Definition) -> Option<Class> {
    let method = &prelude.definition(definition.global.implements?).global;
    method.class.filter(|_| !prelude.is_standard(method))
}

/// These entries, with the source of each method joined to that of the first from its instance or class.
fn under_one_head(entries: impl Iterator<Item = Entry>) -> Vec<Entry> {
    let mut joined: Vec<Entry> = Vec::new();
    for mut entry in entries {
        let is_member = |source: &&str| source.starts_with("instance ") || source.starts_with("class ");
        if let Some((head, rest)) = entry.source.as_deref().filter(is_member).and_then(|it| it.split_once('\n'))
            && let Some(first) = joined.iter_mut().filter_map(|it| it.source.as_mut()).find(|it| it.starts_with(head))
        {
            *first = format!("{first}\n{rest}");
            entry.source = None;
        }
        joined.push(entry);
    }
    joined
}

/// The names of the local functions that can appear in a line that follows from `term`.
pub(crate) fn local_functions(prelude: &Prelude, term: &Term) -> Vec<SmolStr> {
    let mut names = local_functions_of(prelude, &reached(prelude, term));
    in_term(term, &mut names);
    names.sort_unstable();
    names.dedup();
    names
}

/// The names of the functions that are local to these definitions.
pub(crate) fn local_functions_of(prelude: &Prelude, definitions: &[&Definition]) -> Vec<SmolStr> {
    let mut names = Vec::new();
    each_clause(prelude, definitions, |clause| {
        in_clause(clause, &mut names);
        clause.each_child(&mut |child, _| in_term(child, &mut names));
    });
    names
}

pub(crate) fn reached<'a>(prelude: &'a Prelude, term: &Term) -> Vec<&'a Definition> {
    definitions_of(prelude, &reached_uses(prelude, term))
}

fn definitions_of<'a>(prelude: &'a Prelude, uses: &[Term]) -> Vec<&'a Definition> {
    uses.iter().filter_map(Term::as_global).map(|global| prelude.definition(global.id)).collect()
}

/// The globals that `term` leads to, in order of first mention, each at the types that it is used at. Only the types say
/// which instances a definition stands on.
fn reached_uses(prelude: &Prelude, term: &Term) -> Vec<Term> {
    /// A function that calls itself at ever larger types is followed only so far.
    const MOST_TYPES: usize = 4;
    let (mut seen, mut order) = (FxHashMap::<_, Vec<Term>>::default(), Vec::new());
    let mut note = |term: &Term, order: &mut Vec<Term>| {
        term.walk(&mut |part| {
            for used in implied(prelude, part).iter().chain([part]) {
                let Some(known) = used.as_global().map(|global| seen.entry(global.id).or_default()) else { continue };
                if known.len() < MOST_TYPES && !known.contains(used) {
                    known.push(used.clone());
                    order.push(used.clone());
                }
            }
        });
    };
    note(term, &mut order);
    let mut next = 0;
    while let Some(used) = order.get(next).cloned() {
        let global = used.as_global().filter(|global| global.primitive.is_none());
        for clause in
            global.and_then(|it| prelude.equations_at(it.id, used.types()).ok()).iter().flat_map(|it| it.iter())
        {
            clause.each_child(&mut |child, _| note(child, &mut order));
        }
        next += 1;
    }
    let mut listed = FxHashSet::default();
    order.retain(|used| used.as_global().is_some_and(|global| listed.insert(global.id)));
    order
}

/// The functions that a step at this node brings in, though its text does not name them.
fn implied(prelude: &Prelude, part: &Term) -> Vec<Term> {
    let is_draw = |qualifier: &&Qualifier| matches!(qualifier, Qualifier::Draw(..));
    match part.node() {
        Node::Comprehension(_, qualifiers) if qualifiers.iter().filter(is_draw).count() > 1 => {
            prelude.append().into_iter().collect()
        }
        Node::Do(statements, _, monad) => {
            let names = |statement: &Qualifier| match statement {
                Qualifier::Condition(_) => &[">>"][..],
                Qualifier::Draw(pattern, _) if pattern.can_fail() => &[">>=", "fail"],
                Qualifier::Draw(..) => &[">>="],
                Qualifier::Let(_) => &[],
            };
            statements.iter().flat_map(names).filter_map(|name| prelude.call(name, monad, [])).collect()
        }
        // A derived instance goes on with those of the types inside.
        Node::Global(global, Some(types))
            if global.primitive.is_some() && global.class.is_some_and(Class::is_structural) =>
        {
            let inside = global.class.map(|class| prelude.types().written_inside(class, &types[0])).unwrap_or_default();
            let name = if global.class == Some(Class::ORD) { "compare" } else { &global.name };
            inside.into_iter().filter_map(|ty| prelude.call(name, &[ty], [])).collect()
        }
        _ => Vec::new(),
    }
}

fn each_clause(prelude: &Prelude, definitions: &[&Definition], visit: impl FnMut(&Clause)) {
    definitions.iter().flat_map(|definition| prelude.equations(definition)).for_each(visit);
}

fn in_term(term: &Term, names: &mut Vec<SmolStr>) {
    term.walk(&mut |part| match part.node() {
        Node::Let(bindings, _) => in_bindings(bindings, names),
        Node::Case(_, alternatives) => alternatives.iter().for_each(|clause| in_clause(clause, names)),
        Node::Comprehension(_, qualifiers) | Node::Do(qualifiers, ..) => in_qualifiers(qualifiers, names),
        _ => {}
    });
}

fn in_clause(clause: &Clause, names: &mut Vec<SmolStr>) {
    in_bindings(&clause.locals, names);
    clause.bodies.iter().for_each(|guarded| in_qualifiers(&guarded.guards, names));
}

fn in_qualifiers(qualifiers: &[Qualifier], names: &mut Vec<SmolStr>) {
    for qualifier in qualifiers {
        if let Qualifier::Let(bindings) = qualifier {
            in_bindings(bindings, names);
        }
    }
}

fn in_bindings(bindings: &[Binding], names: &mut Vec<SmolStr>) {
    for binding in bindings {
        if let Binding::Function(function) = binding {
            names.push(function.name.text().into());
            function.equations.iter().for_each(|equation| crate::stack::deep(|| in_clause(equation, names)));
        }
    }
}
