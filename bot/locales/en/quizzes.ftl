## Questions with lettered answers

quiz-task-slip = **Find the slip.** One line is false: its value is not that of the line above it. Which?
quiz-task-whnf = **How far does Haskell go?** Pick the line at which this first is in weak head normal form.
quiz-task-ends = **Does it end?** Under which strategies does this reach its full value?
quiz-how = Answer with one letter, from A to { $last }.
quiz-hint-slip = Work each line out yourself from the one above it. The lines after the slip go on rightly from it, so a strange result does not tell you where it is.
quiz-hint-whnf = Take outermost steps, and stop as soon as the whole line is a constructor, such as `:` or `Just`, with its fields. Those stay as they are.
quiz-hint-ends = Innermost finishes every argument of a call, needed or not. Outermost and lazy work out only what is needed. Is there an endless part, and is all of it needed?
quiz-right = ✅ { $letter } is right.
quiz-wrong = ❌ It is not { $letter }.
quiz-answer = The answer is { $letter }.
quiz-latest = The latest answer was `{ $answer }`.
quiz-overruled = A TA has accepted your answer.
quiz-slip-follows = That line follows from the one above it.
quiz-slip-mended = In place of `{ $line }`, it could go on like this:
quiz-whnf-short = That line has no constructor on the outside yet, so Haskell goes on.
quiz-whnf-past = Haskell stops sooner. Once a constructor is on the outside, nothing inside it is worked out.
quiz-whnf-reached = Now a constructor is on the outside, and its fields wait until something needs them:
quiz-ends-always = Under innermost, outermost and lazy
quiz-ends-lazily = Only under outermost and lazy
quiz-ends-never = Under none of them
quiz-ends-grows = It never ends: `{ $part }` leads to the same work again and again, only with other numbers, and no test on those ever stops it.
quiz-ends-as-outermost = It never ends either: sharing saves steps, but needs the same parts as outermost.
quiz-ends-innermost-loops = Innermost finishes every argument of a call first. Try that here.
quiz-ends-innermost-ends = Does innermost really meet a part that has no end?
quiz-ends-outermost-loops = Being lazy helps only when the endless part is not needed. Is it needed here?
quiz-ends-outermost-ends = Follow outermost, which works out only what is needed. Does it really go on for ever?

## When there is no question

quiz-unfit-slip = I cannot hide a slip in that. It needs an evaluation that ends, of at least three short lines, with a slip that changes the value.
quiz-unfit-whnf = I cannot ask how far Haskell goes with that. It needs a list or another constructor that takes a step to reach, with work left inside it that is not shared.
quiz-unfit-ends = I cannot ask whether that ends, because I am not sure of the answer. Under each strategy I have to reach a value, or find a loop that never tests a growing number, such as `repeat 1` or `length [1..]`.
quiz-none-slip = I have no derivation with a slip for that.
quiz-none-whnf = I have no question on weak head normal form for that. It takes a topic with lists or data types.
quiz-none-ends = I have no question on ending for that. Those belong to the topic `laziness`.
quiz-try-other = Try another topic, level or kind.
quiz-needs-no-expression = That kind takes no expression. Leave the expression out, or choose `evaluate`, `slip`, `whnf` or `ends`.

## Asking for one

command-challenge-kind = What to ask: evaluate it, find the slip, its weak head normal form, or whether it ends
challenge-added-question = ✅ Added, as a question.
daily-question = 🧩 **Daily challenge, { $day }.**
daily-question-rules = Your first attempt counts: { $full } points, minus { $wrong } for a wrong answer and { $hint } for the hint. Take your time.
command-course-daily-kind = What to draw: an evaluation, one kind of question, or any of those (evaluate)
course-daily-kinds = It is drawn as { $kinds }, or as an evaluation if the released topics have no such question.
web-kind = Question
web-kind-evaluate = Evaluate
web-kind-slip = Find the slip
web-kind-whnf = How far does Haskell go?
web-kind-ends = Does it end?
