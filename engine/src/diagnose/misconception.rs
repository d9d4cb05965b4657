//! Finding the misconception that explains a line.

use super::buggy::{self, BuggyStep, Copied};
use super::narrowing::Narrowed;
use super::pace::is_call;
use super::search::{Mode, Search};
use super::{JudgedLine, Mistake};
use crate::Misconception;
use crate::names::is_operator;
use crate::rules::Heap;
use crate::strategy::Passing;
use crate::term::{Node, Spelling, Term};
use crate::{RuleKind, StrategyName, print};

/// How many right steps a line may take after a slip in its first step. After a later slip it may take fewer.
const STEPS_AFTER: usize = 4;

/// What a right step before a slip counts against it, and one after it. Of two accounts of a line, the one that puts
/// the buggy step later is closer to what was written.
const BEFORE: usize = 2;
const AFTER: usize = 3;

/// How much work may go into seeing whether one buggy step leads to the line.
const WORK_PER_BUGGY_STEP: usize = 1000;

/// How many buggy steps are tried on one line.
const MOST_BUGGY_STEPS: usize = 2000;

impl JudgedLine<'_> {
    /// What explains the line: as a whole, or else in the part to which it has been narrowed down.
    pub(super) fn misconception(&self, narrowed: Option<&Narrowed>) -> Option<Mistake> {
        let nearby = self.nearby_lines();
        let in_part = || {
            let Narrowed { source, part } = narrowed?;
            let (evaluation, text) = (self.evaluation.restarted(source.clone()), self.quoted(part));
            let case = JudgedLine::new(&evaluation, &text, part.clone(), self.stride);
            case.misplaced_brackets(case.nearby_lines()).or_else(|| case.buggy_rule(None))
        };
        let in_notation = (self.shadowed_function(nearby))
            .or_else(|| self.misplaced_brackets(nearby))
            .or_else(|| self.miswritten_value(nearby));
        match in_notation.or_else(|| self.buggy_rule(narrowed)) {
            Some(mistake) if mistake.id != Misconception::LostOperand => Some(mistake),
            // That something is missing is the least that can be said.
            vague => self.lost_context(nearby).or_else(in_part).or(vague).or_else(|| self.backwards()),
        }
    }

    /// The buggy rule that reproduces the line with the fewest right steps around it.
    fn buggy_rule(&self, narrowed: Option<&Narrowed>) -> Option<Mistake> {
        let (prelude, nearby) = (&self.run().prelude, self.nearby_lines());
        let (mut best, mut tried): (Option<(usize, BuggyStep)>, usize) = (None, 0);
        for (index, (distance, line)) in nearby.iter().enumerate() {
            if best.as_ref().is_some_and(|(cost, ..)| *cost < distance * BEFORE) || tried > MOST_BUGGY_STEPS {
                break;
            }
            let copied = Copied::between(line, &self.line);
            // What the strategy's steps have left alone was tried on the current line, with room for those steps.
            let is_tried = best.is_none() && (*distance > 1 || index == 1);
            let unchanged = if is_tried { Copied::between(line, &nearby[0].1) } else { Copied::default() };
            let enters = |parent: &Term, child: &Term| !copied.holds(parent) && !unchanged.holds(child);
            let buggy_steps = buggy::buggy_steps_where(prelude, line, *distance > 0, &enters).into_iter();
            for buggy_step in buggy_steps
                .filter(|buggy_step| *distance == 0 || !self.is_far_fetched(buggy_step, &nearby[0].1))
                .take(MOST_BUGGY_STEPS)
            {
                tried += 1;
                let doubt = self.doubt_about_helper(&buggy_step, *distance) + self.doubt_about_round(&buggy_step);
                let floor = (distance + buggy_step.rule.doubt + doubt) * BEFORE;
                let Some(room) =
                    best.as_ref().map_or(Some(STEPS_AFTER), |(cost, ..)| Some(cost.checked_sub(floor + 1)? / AFTER))
                else {
                    continue;
                };
                let room = room.min(STEPS_AFTER.saturating_sub(distance * distance));
                let is_far_reaching = buggy_step.rule.shows_in_the_value() && best.is_none();
                if let Some(steps) =
                    self.steps_from(&buggy_step.line, if is_far_reaching { WORK_PER_BUGGY_STEP } else { room })
                {
                    best = Some((floor + steps.min(STEPS_AFTER) * AFTER, buggy_step));
                }
            }
        }
        let (_, buggy_step) = best?;
        let mistake = self.mistake(buggy_step.rule.id, &buggy_step.site, buggy_step.site.function_name());
        if !mistake.is_ahead {
            return Some(mistake);
        }
        // A later line's part would give that line away.
        let part = narrowed.map_or_else(|| self.due_redex(), |narrowed| narrowed.source.clone());
        // Nor has the student seen the calculation that slipped, but only the call that leads to it.
        let function = if buggy_step.rule.id == Misconception::Arithmetic {
            part.function_name().into()
        } else {
            mistake.function
        };
        Some(Mistake { part: self.quoted(&part), function, ..mistake })
    }

    /// The line leads to the current one.
    fn backwards(&self) -> Option<Mistake> {
        let (current, mut search) = (self.nearby_lines().first()?.1.clone(), self.search(Mode::Reducing));
        (search.max_steps, search.max_work) = (STEPS_AFTER, WORK_PER_BUGGY_STEP);
        // Many a line that has nothing to do with it gives the same value.
        let is_backwards = !current.is_value() && search.fits_line(&self.line, &current);
        let first = search.taken.first().filter(|_| is_backwards)?;
        let undone = first.heap.with_cell_names(&first.redex);
        Some(self.mistake_in(Misconception::Backwards, &current, undone.function_name(), &self.quoted(&undone)))
    }

    /// No one picks an equation of `++` on the way to a line about quicksort.
    fn doubt_about_helper(&self, buggy_step: &BuggyStep, distance: usize) -> usize {
        let prelude = &self.run().prelude;
        let function = buggy_step.site.spine().0.as_global();
        let is_helper = function.is_some_and(|it| it.primitive.is_none() && prelude.is_standard(it))
            && self.evaluation.subjects().of_call(prelude, &Heap::default(), &buggy_step.site).is_none();
        if distance > 0 && buggy_step.rule.is_a_step && is_helper { 2 } else { 0 }
    }

    /// After `fib 4`, the line `fib 3 + fib 1` is a slip in `4 - 2`, and not one in a later call that gives the same.
    fn doubt_about_round(&self, buggy_step: &BuggyStep) -> usize {
        let Some((_, current)) = self.nearby_lines().first() else { return 0 };
        let function = buggy_step.site.spine().0;
        let is_called_again = is_call(current) && function == current.spine().0;
        if buggy_step.rule.is_a_step && is_called_again && !current.holds(&buggy_step.site) { 2 } else { 0 }
    }

    /// Whether a slip misreads something that the student has neither seen in `current` nor written. Where such a
    /// buggy step leads to the line, that is chance.
    fn is_far_fetched(&self, buggy_step: &BuggyStep, current: &Term) -> bool {
        let function = buggy_step.site.spine().0;
        let is_about_writing = buggy_step.rule.id == Misconception::ApplicationBinds;
        let is_unmentioned =
            || function.as_global().is_some() && !current.holds(function) && !self.line.holds(function);
        !buggy_step.rule.is_a_step && !current.holds(&buggy_step.site) && (is_about_writing || is_unmentioned())
    }

    /// What explains an unknown name.
    pub(super) fn misplaced_name(&self) -> Option<Mistake> {
        self.parameter_left_behind().or_else(|| self.miswritten_value(self.nearby_lines()))
    }

    /// An unknown name that is a variable of an equation, a lambda or a `let` that the line has just used.
    fn parameter_left_behind(&self) -> Option<Mistake> {
        let strategy = self.evaluation.strategy();
        let others = if strategy.passing().is_none() { self.evaluation.redexes() } else { Vec::new() };
        // Only outermost puts every binding in by a step, and at once.
        let steps_under = |strategy| self.evaluation.under(strategy).trace(STEPS_AFTER).steps;
        let is_outermost = matches!(strategy.passing(), Some(Passing::Name) | None);
        let outermost = if is_outermost { Vec::new() } else { steps_under(StrategyName::Outermost) };
        steps_under(strategy).iter().chain(&others).chain(&outermost).find_map(|step| {
            let is_left = |name: &&String| self.line.free_variables().iter().any(|free| free.text() == *name);
            let yours = step.bindings.iter().map(|(name, _)| name).find(is_left)?.clone();
            let about = |id| self.mistake_in(id, &self.due_redex(), &step.rule, &yours);
            let is_ahead = step.redex.text != self.evaluation.text();
            Some(match step.kind {
                RuleKind::Let => about(Misconception::LostBinding),
                _ if is_ahead => Mistake { is_ahead, ..about(Misconception::PartialSubstitution) },
                _ => Mistake { part: step.redex.part().to_owned(), ..about(Misconception::PartialSubstitution) },
            })
        })
    }

    /// How many steps lead from `line` to the student's, if at most `max_steps` do.
    fn steps_from(&self, line: &Term, max_steps: usize) -> Option<usize> {
        let mut search = self.search(if max_steps == 0 { Mode::Sharing } else { Mode::Reducing });
        (search.max_steps, search.max_work) = (max_steps, WORK_PER_BUGGY_STEP);
        search.fits_line(line, &self.line).then_some(search.steps)
    }

    fn mistake(&self, id: Misconception, part: &Term, function: &str) -> Mistake {
        let difference = self.difference();
        self.mistake_in(id, part, function, difference.as_ref().map_or(self.text, |it| it.part()))
    }

    /// The strategy's next redex, or the whole line if there is none.
    pub(super) fn due_redex(&self) -> Term {
        let mut run = self.run().clone();
        match run.find_onward(false) {
            Ok(Some(_)) => run.heap.with_cell_names(run.machine.focus()),
            _ => self.run().line(),
        }
    }

    fn about_due_redex(&self, id: Misconception) -> Mistake {
        let redex = self.due_redex();
        self.mistake(id, &redex, redex.function_name())
    }

    /// A right line but that it calls the course's own function where the library's code calls the one below it.
    fn shadowed_function(&self, nearby: &[(usize, Term)]) -> Option<Mistake> {
        let prelude = &self.run().prelude;
        nearby.iter().find_map(|(_, right)| {
            let mut shadowed = None;
            let unqualified = right.replace(&mut |part| {
                let global = part.as_global().filter(|it| prelude.qualifier(it).is_some())?;
                let visible = prelude.lookup(&global.name)?;
                shadowed = shadowed.take().or((!prelude.are_alike(global, visible.as_global()?)).then(|| part.clone()));
                Some(visible)
            });
            let shadowed = shadowed.filter(|_| self.steps_from(&unqualified, 0).is_some())?;
            Some(self.mistake(Misconception::ShadowedFunction, &shadowed, shadowed.function_name()))
        })
    }

    /// A right line but for its brackets.
    fn misplaced_brackets(&self, nearby: &[(usize, Term)]) -> Option<Mistake> {
        let text = |term: &Term| print::text(&self.run().prelude, term);
        let tokens = |text: &str| text.replace(['(', ')', ' '], "");
        let brackets = |text: &str| text.matches('(').count();
        let written = [tokens(&text(&self.line)), tokens(self.text)];
        let (_, right) = nearby.iter().find(|(_, right)| written.contains(&tokens(&text(right))))?;
        // Needless brackets elsewhere can make up for the number of those that are missing.
        let is_left_to_precedence = |part: &Term| {
            let has_own_grouping = || right.find(&mut |it| (text(it) == text(part)).then_some(())).is_none();
            matches!(part.node(), Node::App(_, _, Spelling::Bare)) && has_own_grouping()
        };
        let has_dropped_some = self.line.find(&mut |part| is_left_to_precedence(part).then_some(())).is_some();
        if brackets(self.text) >= brackets(&text(right)) && !has_dropped_some {
            return Some(self.about_due_redex(Misconception::Regrouped));
        }
        let about = |id, part: &Term| self.mistake_in(id, &self.due_redex(), part.function_name(), &text(part));
        let is_bare_operator = |it: &&Term| {
            let name = it.function_name();
            it.size() == 1 && is_operator(name) && !self.text.replace(' ', "").contains(&format!("({name})"))
        };
        if let Some(operator) = right.find(&mut |part| part.spine().1.iter().find(is_bare_operator)) {
            return Some(about(Misconception::OperatorBrackets, operator));
        }
        Some(match self.line.find(&mut |part| has_more_arguments(part, right).then_some(part)) {
            Some(call) => about(Misconception::ArgumentBrackets, call),
            None => self.about_due_redex(Misconception::DroppedBrackets),
        })
    }

    /// A right line but for the notation of a list, a character or a call in it.
    fn miswritten_value(&self, nearby: &[(usize, Term)]) -> Option<Mistake> {
        let is_right = |repair: &BuggyStep| {
            let case = JudgedLine::new(self.evaluation, self.text, repair.line.clone(), self.stride);
            let mut search = case.search(Mode::Reducing);
            (search.max_steps, search.max_work) = (2 * STEPS_AFTER, WORK_PER_BUGGY_STEP);
            let follows = |(distance, right): &(usize, Term)| *distance <= 1 && search.fits_line(right, &repair.line);
            // A name is kept only where its own call has been unfolded, and not where a call is merely copied.
            let is_unfolded = |search: &Search| {
                let function = repair.site.spine().0;
                repair.rule.id != Misconception::NameKept
                    || (search.taken.iter().any(|taken| taken.redex.spine().0 == function)
                        && !nearby[0].1.holds(&repair.site))
            };
            nearby.iter().any(follows) && is_unfolded(&search)
        };
        let repairs = buggy::repairs(&self.run().prelude, &self.line, &Copied::between(&nearby.first()?.1, &self.line));
        let repair = repairs.into_iter().find(|repair| is_right(repair))?;
        let yours = print::text(&self.run().prelude, &repair.site);
        let mistake = Mistake { yours, ..self.about_due_redex(repair.rule.id) };
        Some(repair.rule.function_in(&repair.site).map_or(mistake.clone(), |function| Mistake { function, ..mistake }))
    }

    /// What a part of a right line has become, without the rest of that line.
    fn lost_context(&self, nearby: &[(usize, Term)]) -> Option<Mistake> {
        let (_, current) = nearby.first()?;
        let current = if let Node::Let(_, body) = current.node() { body } else { current };
        let is_it = |part: &&Term| {
            part.address() != current.address() && !part.is_value() && self.steps_from(part, STEPS_AFTER).is_some()
        };
        let part = current.find(&mut |part| Some(part).filter(is_it))?;
        Some(self.mistake(Misconception::LostContext, part, part.function_name()))
    }
}

/// Whether `call` gives its function more arguments than `line` does anywhere.
fn has_more_arguments(call: &Term, line: &Term) -> bool {
    let Node::App(function, arguments, Spelling::Prefix) = call.node() else { return false };
    let has_as_many = |part: &Term| part.spine().0 == function && part.spine().1.len() >= arguments.len();
    line.find(&mut |part| has_as_many(part).then_some(())).is_none()
}
