//! Lectures often define a standard function again, word for word. A student cannot be asked to tell the two apart.

use std::sync::Arc;

use super::Definition;
use crate::Prelude;
use crate::names::{GlobalId, LIBRARY_LAYER};
use crate::stack::deep;
use crate::term::{Clause, Global, Name, Numbering, Rewrite, Term};
use crate::types::{Classes, Parameter, Scheme, Type, TypeName};

impl Prelude {
    /// Whether two globals have one name and the same equations, whatever their variables are called.
    pub(crate) fn are_alike(&self, one: &Global, other: &Global) -> bool {
        self.are_alike_assuming(one, other, &mut Vec::new())
    }

    /// Whether `global` is a function of the library, or a copy of one.
    pub(crate) fn is_standard(&self, global: &Global) -> bool {
        let is_of_library = |global: &Global| self.definition(global.id).layer <= LIBRARY_LAYER;
        is_of_library(global)
            || self
                .lowest(&global.name)
                .as_ref()
                .and_then(Term::as_global)
                .is_some_and(|it| is_of_library(it) && self.are_alike(it, global))
    }

    /// The copy that shadows `global`, if it can be written wherever that can, and otherwise its own definition.
    pub(crate) fn stand_in(&self, global: &Global) -> &Definition {
        let own = self.definition(global.id);
        let visible =
            self.qualifier(global).and_then(|_| Some(self.definition(self.lookup(&global.name)?.as_global()?.id)));
        visible.filter(|it| covers(&it.usual, &own.usual) && self.are_alike(&it.global, global)).unwrap_or(own)
    }

    fn are_alike_assuming(&self, one: &Global, other: &Global, assumed: &mut Vec<(GlobalId, GlobalId)>) -> bool {
        if one.id == other.id || assumed.contains(&(one.id, other.id)) {
            return true;
        }
        if one.name != other.name
            || one.primitive.is_some()
            || other.primitive.is_some()
            || !self.may_be_a_copy(one)
            || !self.may_be_a_copy(other)
        {
            return false;
        }
        assumed.push((one.id, other.id));
        let [(equations, uses), (others, other_uses)] =
            [one, other].map(|it| outline(self.equations(self.definition(it.id))));
        equations == others
            && uses.iter().zip(&other_uses).all(|(one, other)| deep(|| self.are_alike_assuming(one, other, assumed)))
    }

    /// A method means something else for each instance, whatever its equations look like.
    fn may_be_a_copy(&self, global: &Global) -> bool {
        let definition = self.definition(global.id);
        !definition.generic.is_empty() && self.instance_of(definition).is_none()
    }
}

/// The equations with their variables numbered and their globals blanked out, and those globals in order.
fn outline(equations: &[Clause]) -> (Arc<[Clause]>, Vec<Arc<Global>>) {
    let mut globals = Vec::new();
    let mut blank_out = |used: &Term| match used.as_global() {
        // A primitive constant such as `minBound` stays, to be compared with its type.
        Some(global) if global.arity > 0 || used.types().is_empty() || global.primitive.is_none() => {
            globals.push(global.clone());
            Term::var(Name::new(""))
        }
        _ => used.clone(),
    };
    let outline = Numbering::new(&mut blank_out).clauses(equations);
    (outline, globals)
}

/// Whether `specific` is plainly an instance of `general`.
fn covers(general: &Scheme, specific: &Scheme) -> bool {
    let mut arguments = vec![None; general.parameters.len()];
    let is_in_classes = |(parameter, argument): (&Parameter, &Option<Type>)| match argument {
        Some(Type::Parameter(other)) => {
            parameter.classes.iter().all(|it| specific.parameters[*other].classes.contains(it))
        }
        // As the `Int` of `length` is for a copy without a signature.
        Some(ty) => parameter.classes == Classes::NONE || *ty == Type::named(TypeName::Int),
        None => true,
    };
    general.body.matches(&specific.body, &mut arguments) && general.parameters.iter().zip(&arguments).all(is_in_classes)
}
