### The conversation, and the services that every front end shares.

## Buttons

action-hint = Hint
action-pick = Pick the next step
action-show = Show step
action-undo = Undo
action-give-up = Give up
action-ask = Ask a TA
action-another = Another
action-other-strategy = The same under another strategy

## Setting an exercise

task-outermost = Evaluate this, **outermost** first.
task-innermost = Evaluate this, **innermost** first.
task-lazy = Evaluate this **lazily**: outermost first, sharing what is used twice.
task-free = Evaluate this, in **any order** you like.
task-length =
    { $count ->
        [one] 1 step.
       *[other] { $is_rough ->
            [true] About { $count } steps.
           *[false] { $count } steps.
        }
    }
task-how = Answer with the whole expression as it is after one step.
exercise-code = Exercise code: `{ $code }`
exercise-is-value = `{ $expression }` is already a value, so there is no step to take. Try a call or a calculation, such as `sum [1,2]`.
exercise-unfit = With this strategy ({ $strategy }) you could not finish this one.
exercise-no-other-strategy = There is no other strategy under which you could finish this one.
exercise-too-long = It takes more than { $most } steps, and may never end.

strategy-name-outermost = outermost
strategy-name-innermost = innermost
strategy-name-lazy = lazy
strategy-name-free = any order
strategy-outermost = Outermost starts at the outside, and leaves an argument alone until it is needed.
strategy-innermost = Innermost finishes the arguments, from left to right, before it unfolds a call.
strategy-lazy = Lazy works out an argument only when it is needed, and then only once.
strategy-free = You may take the steps in any order.
stride-one = Write exactly one step per line.
stride-textbook = One line may unfold one definition, or do the arithmetic that is ready.
stride-natural = One line may unfold each call that you see once, and work out the small things around it.
stride-any = One line may take as many steps as you like.

## Answers to a line

line-right = ✅ { $explanation }
line-same = ☑️ { $explanation }
line-refused = ❌ { $explanation }
line-true = 🟡 { $explanation }
line-undecided = ❔ { $explanation }
lines-right = ✅ Those { $count } lines are right.
lines-unread = I read { $count } lines at a time. Send the rest again.
line-missing = I see no Haskell there. Write the whole expression as it is after your step.
line-earlier = ☑️ That is an earlier line. Go on from this one:
line-refused-again = ☑️ That is the line that I could not take just now, so it is no new slip. Try again from this one:
line-builds-on-refused = ☑️ That goes on from `{ $refused }`, which I could not take, so it is no new slip. Mend that step first, from this line:
line-error-not-yet = ☑️ It does end in an error, but not yet. Take the steps that lead there, from this line:
side-right = ☑️ That is right, as a side calculation. Now write the whole expression as it is after one step. You are on this line:
side-refused = ❌ In your side calculation, `{ $line }` does not follow from `{ $from }`. { $explanation } You are still on this line:
steps-left =
    { $count ->
        [one] 1 step left
       *[other] { $count } steps left
    }
steps-at-once = That was { $count } steps at once.
steps-using = { $count } steps at once, using { $rules }.
steps-along = Also worked out: { $rules }.
stuck =
    This one is tricky. { $hints ->
        [true] A hint will show you where to look.
       *[false] Compare it with the definitions, one equation at a time.
    } You are still on this line:

verdict-same = That is the same expression, written another way. No step yet.
verdict-too-far =
    { $is_short ->
        [true] You are on the right track, but that is { $count } steps at once, using { $rules }.
       *[false] You are on the right track, but that is { $count } steps at once.
    }
verdict-skipped-call = True, but it skips the working. Show what `{ $call }` gives when you use its definition once.
verdict-answer-at-once = That is the answer, but the exercise is the way there. Show a line of working first.
verdict-true-but-early = True, but not in this order.
verdict-wrong-order = That is a valid step, but not the one that { $strategy } evaluation takes next.
verdict-order-of =
    { $count ->
        [one] Your step fits { $strategies } evaluation.
       *[other] Your step fits { $strategies } evaluation alike.
    }
verdict-order-of-none = Your step would do if the order were free.
verdict-not-a-step =
    { $same_value ->
        [true] That has the right value, but no step leads there.
       *[false] No step leads there.
    }
verdict-wrong = That changes the value, so something slipped.
verdict-wrong-type = Your line is { $yours }, but the line before is { $wanted }. A step keeps the type of the whole expression.
verdict-shape =
    { $shape ->
        [number] a number
        [boolean] a `Bool`
        [character] a character
        [list] a list
        [tuple] a tuple
        [function] a function that still needs an argument
       *[data] a value of a data type
    }
verdict-of-type = of type `{ $name }`
verdict-look-here = Look at the marked part:
verdict-look-at-source = The marked part does not follow from `{ $source }`:
verdict-undecided = I could not tell whether that follows, because I reached my limit of { $limit }. It may well be right. Try a smaller step.
advice-any-step = A step rewrites one part and copies the rest.
advice-definition = Use `{ $function }` as it is defined here: find the equation that matches, and copy its whole right-hand side with your values put in.
advice-equation = It says `{ $equation }`.
advice-primitive = `{ $function }` is built in, so one step gives its result.
advice-lambda = Copy the lambda's whole body, with the argument in the place of the variable.
advice-branch = Copy the branch that is chosen, and nothing else.
advice-let = Copy what follows `in`, with the value in the place of the name.
advice-comprehension = A comprehension deals with one element of its first generator at a time.
remark-grouping = With its brackets, the line is `{ $line }`.
remark-exact = You rounded, which is fine. With all its digits, the line is `{ $line }`.
remark-other-order = Strictly, { $strategy } evaluation takes these steps in another order, which is fine here.
remark-wrong-rule = Your note names `{ $named }`, but this step does not use it.

## Hints and other help

hint-label = 💡 Hint { $level } of { $levels }.
hint-redex = The marked part goes next.
hint-redex-free = The marked part could go next.
hint-equation = Rewrite `{ $redex }` with this:
hint-rule = Work out `{ $redex }`. { $rule }
hint-along = In the same line you can also work out { $rules }.
hint-line = The next line is:
hints-off = Hints are switched off for this exercise.
solutions-off = Showing steps is switched off for this exercise.
pick-question = Which line comes after `{ $line }`?
pick-stale = That list was for an earlier line. Ask for a new one.
undone = ↩️ Back to this line:
undo-nothing = There is nothing to undo. You are at the start:

reason-whole = Here that is the whole expression.
reason-function = That part must become a function before it can take its argument.
reason-pattern = `{ $function }` cannot choose an equation until it sees the shape of that part.
reason-guard = A guard of `{ $function }` needs the value of that part.
reason-operand = `{ $function }` needs the value of that part.
reason-argument = The arguments of `{ $function }` go before the call itself.
reason-lambda-pattern = The lambda cannot match its pattern until it sees the shape of that part.
reason-lambda-argument = An argument goes before the lambda that takes it.
reason-condition = The `if` needs its condition to choose a branch.
reason-scrutinee = Its shape must be known before an alternative can be chosen.
reason-generator = The comprehension needs it to find its next element.
reason-bound = The range needs its bounds.
reason-field = It is the leftmost part of the result that is not finished.
reason-ready = Nothing in it has to go first.
reason-binding = It is the value of `{ $name }`, which is needed now.

## The end of an attempt

finished = 🎉 Done! Here is the whole derivation:
finished-clean = 🎉 Done, with no slips and no hints! Here is the whole derivation:
finished-in-error = 🎉 Done! This evaluation ends in an error: { $failure } Here is the whole derivation:
gave-up = No problem. This is how it goes on:
gave-up-unsolved = No problem, we will leave this one here.
attempt-over = This exercise is over. Start another whenever you like.
attempt-lost = Sorry, I can no longer read this exercise with its definitions. Please start another.
attempt-too-long = This attempt has reached its limit of { $most } lines. Undo some, or start another.

## For teaching assistants

recap = The derivation so far ({ $strategy }):
recap-refused = Then this line was refused:
overrule-accepted = ✅ A TA has accepted your line. It now stands like this:
overrule-refused = ↩️ A TA has taken back `{ $line }`. You are on this line again:
overrule-impossible = That line is not valid Haskell, so I cannot go on from it.
overrule-nothing = There is no verdict to overrule just now.

## How an evaluation ends

outcome-value =
    { $count ->
        [0] `{ $value }` is already a value.
        [one] The value is `{ $value }`, after 1 step.
       *[other] The value is `{ $value }`, after { $count } steps.
    }
outcome-unshown =
    { $count ->
        [0] This is already a value, though GHCi could not show it.
        [one] It reaches a value after 1 step, though GHCi could not show it.
       *[other] It reaches a value after { $count } steps, though GHCi could not show it.
    }
outcome-error =
    It stops with an error { $count ->
        [0] at once
        [one] after 1 step
       *[other] after { $count } steps
    }: { $failure }
outcome-endless = It never ends: evaluating `{ $redex }` needs `{ $redex }` again.
outcome-out-of-steps =
    I stopped at the limit of { $count ->
        [one] 1 step
       *[other] { $count } steps
    }. It is not finished.
outcome-limit =
    I stopped after { $count ->
        [one] 1 step
       *[other] { $count } steps
    }, at my limit of { $limit }. It is not finished.
outcome-elsewhere = Under { $strategies } evaluation it does reach a value.
trace-ending = **{ $strategy }**: { $ending }

failure-no-match = no pattern matches in `{ $call }`.
failure-raised = `error` is called with the message `{ $message }`.
failure-undefined = the value of `undefined` is needed.
failure-division-by-zero = `{ $call }` divides by zero.
failure-out-of-range = `{ $call }` has no result.
failure-missing-method = `{ $call }` needs a method that its instance does not define.
failure-unsupported = Stepwise cannot work out `{ $call }`, although it has a value in Haskell.
failure-unknown-type = the value of `{ $call }` depends on a type that nothing here settles.

limit-expression-size = { $value } bytes in one expression
limit-file-size = { $value } bytes in one file
limit-nesting = { $value } levels of nesting
limit-type-size = { $value } parts in one type
limit-instance-search = { $value } instances for one constraint
limit-classes = { $value } classes
limit-steps = { $value } steps
limit-term-size = { $value } parts in one expression
limit-integer-size = { $value } bits in one number
limit-guard-work = { $value } units of work on guards and built-in operations
limit-guard-depth = { $value } guards inside one another
limit-search-work = { $value } steps tried for one line
limit-test-work = { $value } steps in testing one file
limit-output = { $value } bytes of output
limit-trace-work = { $value } characters of work in writing out steps

## Comparing strategies

compare-equal = Here the strategy makes no difference to the number of steps.
compare-shortest = Fewest steps: { $strategies }.
compare-sharing =
    Sharing saves lazy evaluation { $count ->
        [one] 1 step
       *[other] { $count } steps
    } over outermost.
compare-some-end =
    The order matters here: there is a value under { $ending } evaluation, and under { $others } evaluation { $cut_off ->
        [true] there is none within the limit
       *[false] there is none
    }.

## Definitions

explain-described = `{ $name }`: { $description }
explain-primitive = It is built in, so it has no equations: it takes one step.
explain-constructor = It is a constructor: it builds a value, and takes no step.
explain-no-name = Give me the name of one function or operator, such as `foldr` or `++`.
layer-unknown = There is no built-in layer `{ $name }`. Choose from { $known }.
layer-refused-in-message = I cannot use the definitions that came with it. { $problem }
layer-refused = I cannot use { $name }, because of line { $line }. { $problem }
prelude-loaded =
    { $count ->
        [0] No definitions were loaded.
        [one] Loaded 1 definition:
       *[other] Loaded { $count } definitions:
    }
prelude-instances = Instances: { $instances }.
prelude-skipped =
    Skipped { $count ->
        [one] 1 declaration
       *[other] { $count } declarations
    }:
prelude-skipped-one = Line { $line }, `{ $name }`: { $reason }
list-and = { $first } and { $last }

## Files

file-not-text = This is not a plain text file. Save it as plain text from your editor, and try again.
script-refused = The feedback script has a problem on line { $line }. { $cause }
script-syntax = I cannot read the message that starts with `{ $source }`. Write `name = text`, indent any further lines, and close every brace.
script-too-large = A script may hold { $size } KiB, with braces at most { $depth } deep.
script-empty = It holds no messages. Write each one as `name = text`.
script-language = `{ $tag }` is not a language code such as `de` or `pt-BR`.
script-twice = `{ $id }` is defined twice.
script-unknown-message = There is no message `{ $id }`. Did you mean `{ $nearest }`?
script-unknown-argument =
    `{ $id }` has no `${ $name }`. { $count ->
        [0] It takes no variables.
       *[other] It can use { $known }.
    }
script-reference = `{ $name }` must be another message or term in this file.
