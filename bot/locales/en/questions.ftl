### Questions that a student types in their own thread, and the answers.

## What students say. Each message is a list, with commas. Case and apostrophes do not matter. A message is a question if
## it holds one of these phrases, and all its other words are Haskell or stand in `ask-filler`.

ask-for-task =
    help, help me, what do i do, what should i do, what am i supposed to do, what do i have to do, what to do, what now,
    now what, how does this work, how do i start, how do i begin, where do i start, where to start, how do i do this,
    what do i type, what do i write, what is the task, what's the task, what is the question, where am i, where was i,
    instructions, outermost, innermost, lazy, lazily, strategy, redex, stuck, lost, no idea, no clue, idk, dunno,
    i don't know, i do not know
ask-for-hint = hint, hints, a clue, tip, nudge
ask-why =
    why, how come, how so, huh, wdym, wat, what, explain, confused, confusing, don't get, do not get, didn't get,
    don't understand, do not understand, didn't understand, don't see, don't follow, makes no sense, doesn't make sense,
    what's wrong, what is wrong, what did i do wrong, what went wrong, what do you mean, what does that mean,
    how is that wrong, how is this wrong, are you sure, that's right, but it's right, that's what i wrote
ask-about-name =
    what's, what is, what are, what does, how does, how do, explain, definition of, define, show me, remind me, type of,
    don't get, don't understand, meaning of
ask-for-definitions = definition, definitions, equations
ask-for-step =
    show step, show me, show the step, next step, next line, what's next, what is next, what comes next, tell me,
    do it for me
ask-for-choices = options, choices, multiple choice, pick
ask-to-undo = undo, go back, take that back, take it back
ask-to-give-up =
    give up, giving up, giveup, i quit, quit, stop, surrender, i can't do this, too hard, solution, the answer, answer
ask-for-next = next, next one, next exercise, next question, another, another one, new one, new exercise, one more, skip
ask-for-person = ta, a human, teacher, lecturer, tutor, a person, someone, anyone, somebody

# With only these words around it, a phrase of `ask-for-hint` takes the hint. With others, the button is offered.
ask-politely =
    a, an, another, any, can, could, get, gimme, give, have, hey, hi, i, i'd, i'll, just, like, may, me, more, need, next,
    ok, okay, one, please, pls, plz, small, some, take, want, would, you

# Said to the tutor, these need no answer.
ask-nothing = thanks, thank you, thx, ty, cheers, ok, okay, nice, cool, great, got it, i see, good bot, bye, lol

ask-filler =
    a, about, actually, again, all, already, also, am, an, and, another, answer, any, anyone, are, argument, ask, at, be,
    before, bit, bot, brackets, but, by, call, can, can't, come, completely, correct, could, did, didn't, do, does,
    doesn't, doing, don't, else, equal, equation, error, evaluate, evaluation, even, exactly, exercise, far, first, for,
    from, function, get, gimme, give, go, goes, going, got, happen, happened, happening, have, he, hello, help, here,
    hey, hi, hm, hmm, hmmm, how, i, i'd, i'll, i'm, if, in, incorrect, is, isn't, it, it's, just, kind, last, let's,
    like, line, lol, man, me, mean, means, mistake, more, much, my, need, next, no, not, now, of, oh, ok, okay, on, one,
    or, order, please, pls, plz, question, quite, really, refused, rejected, result, right, same, say, see, should,
    show, skip, so, some, sorry, step, still, supposed, take, talk, than, that, that's, the, then, there, think, this,
    tho, though, to, too, totally, ugh, uh, um, umm, use, value, very, wait, want, was, wasn't, we, what, what's, when,
    where, which, why, with, work, working, works, would, write, wrong, wrote, yes, you, your

## Answers

answer-current-line = You are on this line:
answer-still-stuck =
    { $hints ->
        [true] Still stuck? **Hint** shows where to look.
       *[false] Still stuck? Compare the line with the definitions, or ask a TA.
    }
answer-line-before = The line that stands is:
answer-your-line = Your latest try after it was:
answer-meaning =
    { $verdict ->
        [wrong] The two lines have different values. A step only replaces a part by something equal to it, so the slip is in a part that you changed, or in one that you copied.
        [not_a_step] A line has to come from the one before by using definitions from left to right, and by calculating. No such steps give this line, whatever its value.
        [too_far] Your line is true, and it has cost you nothing. It only leaves out the working that this exercise is about.
        [wrong_order] Your line is true. But this exercise is also about the order of the steps, and it took one that has to wait.
        [syntax_error] I cannot read your line as Haskell, so I have not looked at its step yet.
        [unknown_name] Your line has a name that means nothing here, so I have not looked at its step yet.
        [type_error] The parts of your line do not fit together, so it has no value. That is most often a bracket, a `:` or a missing argument.
       *[other] I could not decide this line, and it has cost you nothing.
    }
answer-compare = Compare it with the definition:
answer-last-step = The last step was:
answer-rewrites = It rewrites `{ $redex }`.
answer-definitions =
    { $has_any ->
        [true] This exercise uses these definitions:
       *[false] This exercise uses no definitions, only what is built in.
    }
answer-hint = **Hint** shows where to look next.
answer-pick = **Pick the next step** gives you a few lines to choose from.
answer-show = **Show step** writes the next line for you. **Hint** gives less away.
answer-undo = **Undo** takes your last line back.
answer-give-up = To stop here, choose **Give up**. Until then the exercise stays open.
answer-ask = In Discord, **Ask a TA** calls a person to your thread.
answer-next = This exercise is still open. **Show step** writes its next line. For another exercise, choose **Give up** first.
answer-another = This exercise is over. **Another** sets the next one.
