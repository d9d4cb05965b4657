//! Makes a question with lettered answers from an expression. The same expression always gives the same question.

use stepwise_engine::generate::Dice;
use stepwise_engine::{Evaluation, Expression, Outcome, StrategyName, Stride, Verdict};

pub(super) use super::kind::{QuestionForm, Quiz};
use super::{Exercise, ExerciseKind, KindName, Rejection, Tutor, say};

/// What a phone shows at a glance.
const MOST_OPTIONS: usize = 4;
const LEAST_OPTIONS: usize = 3;
const WIDEST_OPTION: usize = 100;

/// How far an expression is followed to make a question of it.
pub(super) const HORIZON: usize = 300;

/// The lines of a derivation with a slip are a book's, whatever stride the course asks of students.
pub(super) const STRIDE: Stride = Stride::Natural;

/// The answers to "does it end?", each worded as `quiz-ends-<answer>`.
const ENDINGS: [&str; 3] = ["always", "lazily", "never"];

impl Tutor {
    /// `exercise` as a question of this kind. To evaluate it, it stays as it is.
    pub fn pose(&self, kind: KindName, exercise: Exercise, strategy: StrategyName) -> Result<Exercise, Rejection> {
        let form = match kind {
            KindName::Quiz(form) => form,
            _ if kind == exercise.kind.name() => return Ok(exercise),
            _ => return Err(Rejection::new("no_question", say!(self.words, "quiz-needs-no-expression"))),
        };
        let expression = self.expression(&exercise.expression)?;
        let quiz = Quiz::of(form, &expression, strategy).ok_or_else(|| {
            Rejection::new("no_question", self.words.say(&format!("quiz-unfit-{}", kind.name()), &[]))
        })?;
        let is_clean = self.stack.prelude().expression(&exercise.expression).is_ok();
        let expression = if is_clean { exercise.expression.trim().to_owned() } else { expression.text() };
        Ok(Exercise { expression, kind: ExerciseKind::Quiz(Box::new(quiz)), lesson: None, ..exercise })
    }
}

impl Quiz {
    pub(super) fn of(form: QuestionForm, expression: &Expression, strategy: StrategyName) -> Option<Quiz> {
        let mix = |seed: u64, byte: u8| (seed ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
        let mut dice = Dice::new(expression.text().bytes().fold(1, mix));
        let strategy = if form == QuestionForm::Slip { strategy } else { StrategyName::Outermost };
        let (options, answer) = match form {
            QuestionForm::Slip => with_a_slip(Evaluation::new(expression, strategy), &mut dice)?,
            QuestionForm::Whnf => around_whnf(expression, &mut dice)?,
            QuestionForm::Ends => (ENDINGS.map(String::from).to_vec(), ending(expression)?),
        };
        is_readable(&options).then_some(Quiz { form, strategy, options, answer })
    }
}

fn is_readable(options: &[String]) -> bool {
    let is_fit = |(place, option): (usize, &String)| {
        option.chars().count() <= WIDEST_OPTION && !option.contains('\n') && !options[..place].contains(option)
    };
    options.len() >= LEAST_OPTIONS && options.iter().enumerate().all(is_fit)
}

/// The first lines of a derivation. One changes the value by a named misconception, and the judge accepts each other.
fn with_a_slip(start: Evaluation, dice: &mut Dice) -> Option<(Vec<String>, usize)> {
    start.summary(HORIZON).steps_to_end()?;
    shuffled((0..MOST_OPTIONS).collect(), dice).into_iter().find_map(|place| {
        let (before, from) = right_lines(start.clone(), place);
        if before.len() < place {
            return None;
        }
        from.choices(STRIDE, dice.seed()).into_iter().find_map(|line| {
            let judgement = from.judge(&line, STRIDE);
            let is_slip = matches!(judgement.verdict, Verdict::Wrong) && judgement.mistake.is_some();
            let (after, _) = right_lines(judgement.next.filter(|_| is_slip)?, MOST_OPTIONS - place - 1);
            let lines = [before.clone(), vec![line], after].concat();
            is_readable(&lines).then_some((lines, place))
        })
    })
}

/// Up to `count` lines that the judge accepts one after another, and where they lead.
fn right_lines(mut from: Evaluation, count: usize) -> (Vec<String>, Evaluation) {
    let mut lines = Vec::new();
    while lines.len() < count
        && let Some(suggestion) = from.suggestion(STRIDE)
    {
        let judgement = from.judge(&suggestion.step.expression, STRIDE);
        let (Verdict::Correct { .. }, Some(next)) = (judgement.verdict, judgement.next) else { break };
        lines.push(suggestion.step.expression);
        from = next;
    }
    (lines, from)
}

/// The weak head normal form, among lines that stop short of it and lines that go past it.
fn around_whnf(expression: &Expression, dice: &mut Dice) -> Option<(Vec<String>, usize)> {
    let steps = expression.steps_to_constructor(HORIZON).filter(|steps| *steps > 0)?;
    let trace = expression.trace(StrategyName::Outermost.strategy(), HORIZON);
    let lines: Vec<&String> = trace.steps.iter().map(|step| &step.expression).collect();
    let (short, [right, past @ ..]) = lines.split_at_checked(steps - 1)? else { return None };
    let value = past.last().filter(|_| matches!(trace.outcome, Outcome::Value(_)));
    let others = [past.first(), short.last(), value, past.get(1), past.get(2), short.first()];
    let mut options = vec![(*right).clone()];
    for other in others.into_iter().flatten().filter(|_| !past.is_empty()) {
        if options.len() < MOST_OPTIONS && !options.contains(other) {
            options.push((*other).clone());
        }
    }
    let options = shuffled(options, dice);
    let answer = options.iter().position(|option| option == *right)?;
    Some((options, answer))
}

/// The place in [`ENDINGS`]. Running out of steps proves nothing, so only a value or a proven loop counts.
fn ending(expression: &Expression) -> Option<usize> {
    let ends = |strategy: StrategyName| match expression.summary(strategy.strategy(), HORIZON).outcome {
        Outcome::Value(_) => Some(true),
        Outcome::Endless(_) => Some(false),
        Outcome::Limit(_) => expression.growing_loop(strategy).map(|_| false),
        _ => None,
    };
    match [StrategyName::Innermost, StrategyName::Outermost, StrategyName::Lazy].map(ends) {
        [Some(true), Some(true), Some(true)] => Some(0),
        [Some(false), Some(true), Some(true)] => Some(1),
        // Sharing saves steps, and never decides whether there is an end.
        [Some(false), Some(false), Some(false) | None] => Some(2),
        _ => None,
    }
}

fn shuffled<T>(mut items: Vec<T>, dice: &mut Dice) -> Vec<T> {
    (1..items.len()).rev().for_each(|last| items.swap(last, dice.below(last + 1)));
    items
}
