//! Says why a line is right or not. A refusal never gives the right line away.

use stepwise_engine::{Evaluation, Judgement, RuleKind, Shape, Step, StrategyName, Stride, Verdict};

use super::main_step;
use crate::tutor::reader::Note;
use crate::tutor::{Code, Text, Tutor, Words, say};

const SHORT_JUMP: usize = 3;

impl Tutor {
    /// The rule that an accepted line used, with remarks on its brackets and on its annotation.
    pub(in crate::tutor) fn acceptance(&self, judgement: &Judgement, notes: &[Note]) -> Text {
        let words = &self.words;
        let verdict = match &judgement.verdict {
            Verdict::Correct { steps, count, .. } => {
                words.steps(steps, *count).then(self.remark_on_notes(judgement, notes))
            }
            _ => say!(words, "verdict-same"),
        };
        let grouping = judgement.grouping.as_ref().map(|line| say!(words, "remark-grouping", line = line));
        verdict.then(grouping.unwrap_or_default()).then(self.remark_on_rounding(judgement))
    }

    /// The same in a conversation. At the stride `natural` a student counts lines, so the steps are not counted.
    pub(in crate::tutor) fn acceptance_at(&self, stride: Stride, judgement: &Judgement, notes: &[Note]) -> Text {
        match &judgement.verdict {
            Verdict::Correct { steps, .. } if stride == Stride::Natural => {
                let remarks = self.remark_on_notes(judgement, notes).then(self.remark_on_rounding(judgement));
                self.words.natural_steps(steps).then(remarks)
            }
            _ => self.acceptance(judgement, notes),
        }
    }

    /// Why a line is refused, and the place to point at.
    pub(in crate::tutor) fn refusal(
        &self,
        from: &Evaluation,
        judgement: &Judgement,
        line: &str,
        stride: Stride,
    ) -> (Text, Option<Code>) {
        let (words, strategy) = (&self.words, from.strategy());
        let mistake = judgement.mistake.as_ref().map(|mistake| words.family("mistake", mistake));
        // A mark under the whole line says nothing.
        let difference = judgement.difference.as_ref().filter(|marked| marked.part() != marked.text);
        let difference = difference.map(|marked| Code::marked(&marked.text, marked.span.clone()));
        let advice = judgement.attempted.as_ref().map(|step| words.advice(step));
        let pointing = |text: Text| {
            let text = text.then(advice.clone().unwrap_or_default());
            match (mistake.clone(), difference.clone()) {
                (Some(mistake), _) => (mistake, None),
                (None, Some(code)) => match &judgement.source {
                    Some(source) => (text.then(say!(words, "verdict-look-at-source", source = source)), Some(code)),
                    None => (text.then(say!(words, "verdict-look-here")), Some(code)),
                },
                // With nothing to point at, the student most likely has another definition in mind.
                (None, None) => {
                    let step = judgement.attempted.as_ref().filter(|step| !step.bindings.is_empty());
                    let equation = step.and_then(|step| step.equation.as_ref()).filter(|it| !it.contains('\n'));
                    let quoted = equation.map(|equation| say!(words, "advice-equation", equation = equation));
                    (text.then(quoted.unwrap_or_default()), None)
                }
            }
        };
        match &judgement.verdict {
            Verdict::SyntaxError(problem) | Verdict::UnknownName(problem) | Verdict::TypeError(problem) => {
                let text = mistake.unwrap_or_else(|| words.family("problem", problem));
                (text, Some(Code::marked(line, problem.span.clone())))
            }
            Verdict::TooFar { .. } if stride == Stride::Natural => match &judgement.source {
                Some(call) => (say!(words, "verdict-skipped-call", call = call), None),
                None => (say!(words, "verdict-answer-at-once"), None),
            },
            Verdict::TooFar { steps, count, .. } => {
                // The rules of a long jump would be half the solution.
                let (is_short, rules) = (*count <= SHORT_JUMP, words.rules_used(steps));
                let text = say!(words, "verdict-too-far", count = *count, is_short = is_short, rules = rules);
                (text.then(words.stride(stride)), None)
            }
            Verdict::WrongOrder { follows, .. } => {
                let opening = say!(words, "verdict-wrong-order", strategy = words.strategy_name(strategy));
                let named = follows.iter().filter(|other| **other != StrategyName::Free);
                let names: Vec<Text> = named.map(|other| words.strategy_name(*other)).collect();
                let others = match names.len() {
                    0 if stride == Stride::Natural => Text::default(),
                    0 => say!(words, "verdict-order-of-none"),
                    count => say!(words, "verdict-order-of", strategies = words.list(names), count = count),
                };
                let why = mistake.map(|mistake| say!(words, "verdict-true-but-early").then(mistake));
                (why.unwrap_or_else(|| opening.then(words.strategy(strategy))).then(others), None)
            }
            Verdict::NotAStep { same_value, .. } => {
                let general = if advice.is_some() { Text::default() } else { say!(words, "advice-any-step") };
                pointing(say!(words, "verdict-not-a-step", same_value = *same_value).then(general))
            }
            Verdict::Undecided(limit) => (say!(words, "verdict-undecided", limit = words.limit(*limit)), None),
            _ => match self.other_type(from, judgement, line) {
                Some([yours, wanted]) => pointing(say!(words, "verdict-wrong-type", yours = yours, wanted = wanted)),
                None => pointing(say!(words, "verdict-wrong")),
            },
        }
    }

    /// What a line is and what it should be, if it has another type: in a beginner's words where those tell them apart.
    fn other_type(&self, from: &Evaluation, judgement: &Judgement, line: &str) -> Option<[Text; 2]> {
        let shapes = [self.shape_of(line)?, from.shape()?];
        let types = judgement.next.as_ref().and_then(Evaluation::type_text).zip(from.type_text());
        let needs_types = shapes.contains(&Shape::Data) || (shapes[0] == shapes[1] && shapes[0] != Shape::Number);
        match types.filter(|(yours, wanted)| needs_types && yours != wanted) {
            Some(types) => {
                Some(<[String; 2]>::from(types).map(|name| say!(self.words, "verdict-of-type", name = name)))
            }
            None => {
                (shapes[0] != shapes[1]).then(|| shapes.map(|shape| say!(self.words, "verdict-shape", shape = shape)))
            }
        }
    }

    fn remark_on_rounding(&self, judgement: &Judgement) -> Text {
        judgement.exact.as_ref().map(|line| say!(self.words, "remark-exact", line = line)).unwrap_or_default()
    }

    fn remark_on_notes(&self, judgement: &Judgement, notes: &[Note]) -> Text {
        let Verdict::Correct { steps, count, .. } = &judgement.verdict else { return Text::default() };
        let is_wrong = |note: &Note, rule: &str| {
            let is_used = steps.iter().any(|step| step.rule == rule);
            // A remark after a line may be about any step that is possible from there.
            let may_be_next = || judgement.next.as_ref().is_some_and(|next| next.mentions(rule));
            self.stack.defines(rule) && !is_used && !(note.may_look_ahead && may_be_next())
        };
        let wrong = notes.iter().find_map(|note| note.rule().filter(|rule| is_wrong(note, rule)));
        match wrong.filter(|_| steps.len() == *count) {
            Some(named) => say!(self.words, "remark-wrong-rule", named = named),
            None => Text::default(),
        }
    }
}

impl Words {
    fn steps(&self, steps: &[Step], count: usize) -> Text {
        let unfoldings = steps.iter().filter(|step| matches!(step.kind, RuleKind::Definition | RuleKind::Case)).count();
        let is_arithmetic = steps.iter().all(|step| step.kind == RuleKind::Primitive);
        match main_step(steps) {
            None => say!(self, "verdict-by-definitions"),
            Some(step) if count == 1 => self.rule(step),
            Some(step) if count == steps.len() && unfoldings <= 1 && !is_arithmetic => {
                self.rule(step).then(say!(self, "steps-at-once", count = count))
            }
            _ => say!(self, "steps-using", count = count, rules = self.rules_used(steps)),
        }
    }

    /// The rule that a line is about, and the names of the others.
    pub(in crate::tutor) fn natural_steps(&self, steps: &[Step]) -> Text {
        let Some(main) = main_step(steps) else { return Text::default() };
        let others = self.other_rules(main, steps).map(|rules| say!(self, "steps-along", rules = rules));
        self.rule(main).then(others.unwrap_or_default())
    }

    /// The rules beside that of `main`, if there are any. Putting in a `where` goes without saying.
    pub(in crate::tutor) fn other_rules(&self, main: &Step, steps: &[Step]) -> Option<Text> {
        let others =
            steps.iter().filter(|step| step.rule != main.rule && !matches!(step.kind, RuleKind::Let | RuleKind::Range));
        Some(self.rules_used(others)).filter(|rules| !rules.is_empty())
    }

    fn rules_used<'s>(&self, steps: impl IntoIterator<Item = &'s Step>) -> Text {
        let mut rules: Vec<&Step> = Vec::new();
        for step in steps {
            if rules.iter().all(|seen| seen.rule != step.rule) {
                rules.push(step);
            }
        }
        let name = |step: &Step| match step.kind {
            RuleKind::Comprehension => say!(self, "step-name-comprehension"),
            kind => say!(self, "step-name", is_lambda = kind == RuleKind::Beta, rule = &step.rule),
        };
        self.list(rules.into_iter().take(6).map(name))
    }

    /// How the step that a student attempted is taken.
    fn advice(&self, step: &Step) -> Text {
        match step.kind {
            RuleKind::Definition => say!(self, "advice-definition", function = &step.rule),
            RuleKind::Primitive => say!(self, "advice-primitive", function = &step.rule),
            RuleKind::Beta => say!(self, "advice-lambda"),
            RuleKind::If | RuleKind::Case => say!(self, "advice-branch"),
            RuleKind::Let => say!(self, "advice-let"),
            RuleKind::Comprehension => say!(self, "advice-comprehension"),
            _ => say!(self, "advice-any-step"),
        }
    }
}
