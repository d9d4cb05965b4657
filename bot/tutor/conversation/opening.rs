//! Sets an exercise.

use stepwise_engine::{Evaluation, Expression, Limit, Outcome, StrategyName, Stride};

use super::MAX_STEPS;
use crate::tutor::exercises::Allowed;
use crate::tutor::{Attempt, Code, Exercise, ExerciseKind, Rejection, Reply, Settings, Text, Turn, Tutor, say};

impl Tutor {
    pub fn start(&self, exercise: Exercise, settings: Settings) -> Result<Turn, Rejection> {
        let mut reply = match &exercise.kind {
            ExerciseKind::Evaluate => return self.start_evaluation(exercise, settings),
            ExerciseKind::Write(task) => self.model_of(task).map(|_| self.task_to_write(task))?,
            ExerciseKind::Prove(task) => self.goal_of(task).map(|_| self.task_to_prove(task))?,
            ExerciseKind::Quiz(quiz) => self.quiz_in_full(&exercise, quiz),
        };
        let attempt = Attempt::new(exercise, settings, self.stack.key());
        self.definitions(&attempt).into_iter().for_each(|given| reply.show(given));
        reply.say(self.how_to(&attempt));
        let reply = self.with_choices(reply, &attempt);
        Ok(Turn::new(attempt, reply, Vec::new()))
    }

    fn start_evaluation(&self, exercise: Exercise, settings: Settings) -> Result<Turn, Rejection> {
        let expression = self.expression(&exercise.expression)?;
        let steps = self.length(&expression, settings.strategy)?;
        let evaluation = Evaluation::new(&expression, settings.strategy);
        let length = evaluation.lines_left(settings.stride, MAX_STEPS).unwrap_or(steps);
        // The printer's brackets would give an exercise on precedence away.
        let is_set = exercise.code.is_some() || exercise.topic.is_some();
        let text = if is_set { exercise.expression.clone() } else { evaluation.text() };
        let begun = Attempt::new(Exercise { expression: text, ..exercise }, settings, self.stack.key());
        let attempt = Attempt { start: Some(evaluation.checkpoint()), length, ..begun };
        let mut reply = Reply::from_markdown(attempt.exercise.lesson.as_deref().unwrap_or_default());
        // A lesson comes with a student's first exercises, which is when they need telling what to do.
        let how = attempt.exercise.lesson.as_ref().map(|_| say!(self.words, "task-how"));
        reply.say(self.task(&attempt).then(how.unwrap_or_default()).then(self.about_variables(&expression)));
        reply.show(Code::haskell(&attempt.exercise.expression));
        reply.show(definitions(&expression));
        if let Some(code) = &attempt.exercise.code {
            reply.say(say!(self.words, "exercise-code", code = code));
        }
        reply.actions = attempt.actions();
        Ok(Turn { attempt, reply: Some(reply), records: Vec::new() })
    }

    /// All that a student needs to go on with an attempt that is no longer on their screen.
    pub fn reopen(&self, attempt: &Attempt) -> Reply {
        let mut reply = Reply::default();
        // The recap of any other kind has its task.
        if attempt.exercise.kind.is_evaluation() {
            reply.say(self.task(attempt));
        }
        reply.append(self.recap(attempt));
        self.definitions(attempt).into_iter().for_each(|code| reply.show(code));
        reply.actions = attempt.actions();
        self.with_choices(reply, attempt)
    }

    /// The same exercise under the next of the `allowed` strategies that finishes it, preferring one that goes
    /// another way.
    pub fn restart_under_other_strategy(&self, attempt: &Attempt, allowed: &[StrategyName]) -> Result<Turn, Rejection> {
        let none = || Rejection::new("no_other_strategy", say!(self.words, "exercise-no-other-strategy"));
        if !attempt.exercise.kind.is_evaluation() {
            return Err(none());
        }
        let expression = self.expression(&attempt.exercise.expression)?;
        let lines = |strategy: StrategyName| {
            let trace = expression.trace(strategy.strategy(), MAX_STEPS);
            trace.steps_to_end().map(|_| trace.steps.into_iter().map(|step| step.expression).collect::<Vec<_>>())
        };
        let done = attempt.settings.strategy;
        let after_done = StrategyName::ALL.iter().cycle().skip_while(|strategy| **strategy != done).skip(1);
        let others = after_done.take_while(|strategy| **strategy != done).filter(|strategy| allowed.contains(strategy));
        let done_lines = lines(done);
        let ending = others.filter_map(|strategy| Some((*strategy, Some(lines(*strategy)?) == done_lines)));
        let (strategy, _) = ending
            .min_by_key(|(strategy, is_same_way)| (*strategy == StrategyName::Free, *is_same_way))
            .ok_or_else(none)?;
        // The code and the lesson belong to the strategy that the exercise was made for.
        let exercise = Exercise { code: None, lesson: None, ..attempt.exercise.clone() };
        self.start(exercise, Settings { strategy, ..attempt.settings.clone() })
    }

    /// The strategy for an exercise that names none: `usual`, unless that refuses the line which most people write.
    pub fn strategy_to_practise(&self, text: &str, usual: StrategyName, allowed: &Allowed) -> StrategyName {
        self.expression(text).map_or(usual, |expression| allowed.strategy_for(&expression, usual))
    }

    /// What the student is asked to do.
    pub fn task(&self, attempt: &Attempt) -> Text {
        let (words, settings) = (&self.words, &attempt.settings);
        match &attempt.exercise.kind {
            ExerciseKind::Evaluate => {}
            ExerciseKind::Write(task) => return say!(words, "task-write", name = &task.name),
            ExerciseKind::Prove(_) => return say!(words, "task-prove"),
            ExerciseKind::Quiz(quiz) => return self.quiz_task(quiz),
        }
        let mut task = words.say(&format!("task-{}", settings.strategy.name()), &[]);
        if settings.steps_left {
            // At `natural` a student chooses the size of each line, so their count may differ.
            let is_rough = settings.stride == Stride::Natural;
            task = task.then(say!(words, "task-length", count = attempt.length, is_rough = is_rough));
        }
        if settings.stride == Settings::DEFAULT_STRIDE { task } else { task.then(words.stride(settings.stride)) }
    }

    /// How to go about it.
    pub fn how_to(&self, attempt: &Attempt) -> Text {
        match &attempt.exercise.kind {
            ExerciseKind::Evaluate => {
                self.words.strategy(attempt.settings.strategy).then(self.words.stride(attempt.settings.stride))
            }
            ExerciseKind::Write(_) => say!(self.words, "write-how"),
            ExerciseKind::Prove(_) => say!(self.words, "prove-how"),
            ExerciseKind::Quiz(quiz) => say!(self.words, "quiz-how", last = quiz.last_letter()),
        }
    }

    /// What there is to read between the task and the exercise's expression.
    pub fn description(&self, attempt: &Attempt) -> Reply {
        match &attempt.exercise.kind {
            ExerciseKind::Evaluate | ExerciseKind::Quiz(_) => Reply::default(),
            ExerciseKind::Write(task) => Reply::from_markdown(&task.description),
            ExerciseKind::Prove(task) => self.given_laws(task),
        }
    }

    /// The work so far, where that is more than the attempt's lines in a row.
    pub fn layout(&self, attempt: &Attempt) -> Option<Reply> {
        match &attempt.exercise.kind {
            ExerciseKind::Prove(task) => Some(self.proof_so_far(attempt, task)),
            ExerciseKind::Quiz(quiz) => Some(self.quiz_options(&attempt.exercise, quiz)),
            ExerciseKind::Evaluate | ExerciseKind::Write(_) => None,
        }
    }

    /// The definitions that an attempt's exercise needs.
    pub fn definitions(&self, attempt: &Attempt) -> Option<Code> {
        let code = match &attempt.exercise.kind {
            ExerciseKind::Evaluate | ExerciseKind::Quiz(_) => {
                definitions(&self.stack.prelude().expression(&attempt.exercise.expression).ok()?)
            }
            ExerciseKind::Write(task) => self.given_for(task),
            ExerciseKind::Prove(task) => self.definitions_for(task),
        };
        Some(code).filter(|code| !code.text.is_empty())
    }

    /// The number of steps, if that makes an exercise.
    fn length(&self, expression: &Expression, strategy: StrategyName) -> Result<usize, Rejection> {
        let words = &self.words;
        let summary = expression.summary(strategy.strategy(), MAX_STEPS);
        let (id, reason) = match (summary.steps_to_end(), &summary.outcome) {
            (Some(0), Outcome::Value(_)) => {
                return Err(Rejection::new("no_steps", say!(words, "exercise-is-value", expression = summary.start)));
            }
            (Some(0), _) => ("no_steps", words.outcome(&summary)),
            (Some(length), _) => return Ok(length),
            (None, Outcome::Limit(Limit::Steps)) => ("limit", say!(words, "exercise-too-long", most = MAX_STEPS)),
            (None, outcome) => (outcome.name(), words.outcome(&summary)),
        };
        let opening = say!(words, "exercise-unfit", strategy = words.strategy_name(strategy));
        let others = self.other_endings(expression, strategy, MAX_STEPS);
        Err(Rejection::new(id, opening.then(reason).then(others)))
    }
}

fn definitions(expression: &Expression) -> Code {
    let sources: Vec<String> = expression.definitions().into_iter().filter_map(|entry| entry.source).collect();
    Code::haskell(sources.join("\n\n")).long("definitions.hs")
}
