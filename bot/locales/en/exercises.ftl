## Topics

topic-arithmetic = Arithmetic and precedence
topic-lambdas = Lambdas and sections
topic-lists = Lists
topic-recursion = Recursion
topic-guards = Guards and conditionals
topic-higher-order = Higher-order functions
topic-folds = Folds
topic-comprehensions = Comprehensions
topic-data-types = Data types
topic-laziness = Laziness and sharing
topic-classes = Classes and instances
topic-functors = Functors and applicatives
topic-monads = Monads

## Choosing an exercise

exercises-none = I have no exercise for that. Try another topic, level or strategy.
exercises-no-such-topic = There is no topic `{ $topic }`. Choose from { $topics }.
exercises-not-released = Your course has not reached `{ $topic }` yet. Choose from { $topics }.
exercises-heading = **{ $topic }**, level { $level }, { $strategy }: { $steps ->
        [one] 1 step
       *[other] { $steps } steps
    }
exercises-not-a-code = That is not an exercise code. A code begins with `sw1-`.
exercises-progress-not-kept = Your progress is not being kept, because I cannot use { $place }: { $cause }

## Codes

code-mistyped = That code has a typo, or a part of it is missing. Try copying it whole.
code-from-later-release = That code is from a later release of Stepwise than this one.
code-needs-definitions = That code was made with a course's definitions that are not here, or that have changed since.
    Use it where that course's files are loaded. This is its expression:

## Packs

pack-summary = **{ $title }** has { $count ->
        [one] 1 exercise
       *[other] { $count } exercises
    }, on { $topics }.
pack-new-topics = Not built in, so only packs have exercises on it: { $topics }.
pack-overlong = `{ $expression }` takes { $lines } lines, where level { $level } usually has at most { $usual }.
pack-refused = I cannot use the pack `{ $name }`.
pack-line = Line { $line }: { $problem }
pack-more-problems = There are more problems after these.
pack-too-large = A pack may be at most { $kibibytes } KiB.
pack-no-title = A pack begins with a title, such as `# Folds`.
pack-second-title = A pack has one title. Put the next lesson in a file of its own.
pack-unknown-section = I do not know the section `{ $heading }`. A pack has `## Definitions`, `## Exercises`, `## Write`,
    and translations of its lesson such as `## Lijsten (nl)`.
pack-lesson-too-long = A lesson may have at most { $most } characters, because it shares a message with an exercise.
pack-no-exercises = The pack has no exercises. List them under `## Exercises`.
pack-too-many-exercises = A pack may have at most { $most } exercises.
pack-not-in-list = Each exercise is an item of a list, such as ``1. `sum [1,2]` (folds, level 1)``.
pack-no-expression = An exercise begins with its expression in backticks, such as `` `sum [1,2]` (folds, level 1) ``.
pack-split-expression = An expression that has backticks of its own needs two backticks on either side.
pack-expression-too-long = An expression may have at most { $most } characters.
pack-no-topic = Give the topic after the expression, such as `(folds, level 1, outermost)`.
pack-misspelt-topic = There is no topic `{ $topic }`. Did you mean `{ $meant }`?
pack-bad-level = `{ $label }` is not a level. There are `level 1`, `level 2` and `level 3`.
pack-unknown-label = I cannot place `{ $label }`. An exercise has one topic, one level and one strategy:
    `outermost`, `innermost`, `lazy` or `free`.
pack-kind-in-list = `## Exercises` lists expressions to evaluate. A claim is an item of a list under `## Prove`. A function to
    write goes under `## Write`: a heading such as ``### `count` (lists, level 1)``, what it is to do, and your solution in
    a block of code that is labelled `haskell model`.
pack-open-hole = A hole begins with `{"{{"}` here, but no `{"}}"}` ends it.
pack-bad-hole = I cannot read the hole `{ $hole }`. Write a number as `{"{{2..9}}"}`, a list of up to 20 as
    `{"{{3 of 1..9}}"}`, or a choice as `{"{{even | odd}}"}`.
pack-empty-range = The range in `{ $hole }` has too few numbers.
pack-unknown-hole = No earlier hole is called `{ $name }`. Name one like this: `{"{{n: 2..9}}"}`.
pack-skipped = I cannot load `{ $name }`.
pack-no-steps = `{ $expression }` has no step to take.
pack-no-end = `{ $expression }` does not end within { $most } steps ({ $strategy }).
