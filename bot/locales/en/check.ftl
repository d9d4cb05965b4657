### Checking a derivation

check-start = The first line.
check-start-anew = I read this as the start of a new derivation.
check-start-unfinished = This does not follow from the line before, which is not finished. I read it as the start of a new derivation.
check-not-anew = I read this as a step. If it starts a new derivation, put a heading such as `Exercise 2` above it.
check-side = I read this as a side calculation.
check-failure = The evaluation does end in an error: { $failure }
check-line = **Line { $number }.** { $explanation }
check-also =
    The same goes for { $count ->
        [one] line
       *[other] lines
    } { $numbers }.
check-also-grouping =
    I also put in the brackets of { $count ->
        [one] line
       *[other] lines
    } { $numbers }.
check-also-in-kind =
    A slip of the same kind is in { $count ->
        [one] line
       *[other] lines
    } { $numbers }.
check-accepted = ✅ Every line follows from the one before.
check-accepted-parts = ✅ Within each part, every line follows from the one before.
check-refused =
    ❌ { $count ->
        [one] 1 line needs
       *[other] { $count } lines need
    } another look.
check-true-but-refused =
    🟡 { $count ->
        [one] 1 line is true, but is too big a step or out of order.
       *[other] { $count } lines are true, but are too big a step or out of order.
    }
check-accepted-as-read = ❔ I found no slip in the lines that I read, but I did not check the code that I passed over.
check-accepted-if-anew =
    ❔ I found no slip, provided that { $count ->
        [one] line { $numbers } starts a new derivation. If it is meant as a step, it is wrong.
       *[other] lines { $numbers } start new derivations. If they are meant as steps, they are wrong.
    }
check-passed-over =
    I passed over { $count ->
        [one] this piece of code. To have it checked, write it
       *[other] these { $count } pieces of code. To have one checked, write it
    } in full on a row of its own.
check-derivation =
    { $count ->
        [one] **Line { $first }.**
       *[other] **Lines { $first } to { $last }.**
    } { $summary }
check-passes-by = This does not follow from the line before, but it does from where you were before the slip in line { $number }.
check-carries-on = This only carries on from line { $number }, and is no new slip.
check-undecided = ❔ I found no slip, but I could not decide every line.
check-one-line = I found only one line, so there is no step to check.
check-follows = The order fits { $strategies } evaluation.
check-follows-none = The order is valid, but it is not outermost, innermost or lazy throughout.
check-unfinished =
    It is not finished yet: { $count ->
        [one] 1 step left
       *[other] { $count } steps left
    }.
check-own-definitions = I used the definitions that came with it.
check-pack-definitions = I used the definitions from the exercises. If yours differ, put them above the derivation.
check-stopped = I stopped checking here, after { $most } refused lines.
check-out-of-work = I stopped checking here, as I have done all the work that I spend on one text. Check the rest by itself, or take smaller steps.
check-too-costly = Reading that takes more work than I spend on one text. Check it in parts.
check-nothing =
    { $has_definitions ->
        [true] I found definitions there, but no derivation.
       *[false] I found no derivation there.
    } Write one expression per line, such as `1 + 2` and then `= 3`.
check-too-large = That is more than the { $size } KiB that I check at once.
check-too-many-definitions = That defines a name anew more than { $most } times. Check it in parts.
check-too-many-lines = That is more than the { $most } lines that I check at once.

## A line that says that the evaluation never ends

claim-endless = The evaluation indeed never ends: evaluating `{ $redex }` needs `{ $redex }` again.
claim-ends-in-value = This evaluation does end: it reaches a value.
claim-ends-in-error = This evaluation does end, though in an error.
claim-does-not-fail = This evaluation does not fail: it reaches a value. Look again at which parts are really needed, and at what follows when a pattern does not match.
claim-unknown = It was still going after { $count } steps, so you may well be right, but I cannot prove that it never ends.
claim-order = Your lines follow { $strategy } evaluation, so I went on in that order.
claim-in-thread-right = ☑️ { $explanation } Undo to go another way, from this line:
claim-in-thread-refused = ❌ { $explanation } Go on from this line:
