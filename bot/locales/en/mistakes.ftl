### Misconceptions: a short name for lists and charts, and the explanation that a student gets.
### $part is where the slip was made, $function what it concerns, and $yours the student's own words.
### $is_ahead says that the slip was made in a line that the student skipped, so that $part only leads up to it,
### or in a slip of order is one that they have not seen.

mistake-name-application-binds = Application read too widely
mistake-application-binds =
    { $is_ahead ->
        [true] A function takes its arguments before any operator does. Here an operator works on the function's result, not on its argument.
       *[false] A function takes its arguments before any operator does. In `{ $part }`, the operator works on the function's result, not on its argument.
    }

mistake-name-argument-brackets = Brackets around an argument dropped
mistake-argument-brackets = The brackets matter here. In `{ $yours }`, each thing after the function is an argument of its own. An argument that has parts needs brackets around it.

mistake-name-argument-unchanged = Argument not updated
mistake-argument-unchanged = The recursive call of `{ $function }` does not get the same arguments again. Look at what the equation passes on, and put your values into that.

mistake-name-arithmetic = Calculation slip
mistake-arithmetic =
    { $is_ahead ->
        [true] A calculation has slipped on the way from `{ $part }` to your `{ $yours }`. Try it in a smaller step.
       *[false] Check the calculation in `{ $part }`: it does not give `{ $yours }`.
    }

mistake-name-backwards = Step backwards
mistake-backwards = That goes the wrong way: your `{ $yours }` would turn into what the line before already has. Evaluation uses a definition from left to right, and never back.

mistake-name-char-quotes = Quotes of a character
mistake-char-quotes = A character stands between single quotes, so `{ $yours }` is not one. Double quotes make a string, which is a list, and a letter with no quotes is a name.

mistake-name-colon-for-comma = Colon for a comma
mistake-colon-for-comma = Between square brackets, commas separate the elements. A colon joins one element to a whole list, so `{ $yours }` is not the list that you mean.

mistake-name-comma-for-colon = Comma for a colon
mistake-comma-for-colon = Between square brackets, each thing after a comma is one element. In `{ $yours }` the last thing is the rest of the list. To put an element before a list, write `:` and no square brackets.

mistake-name-comparison = Comparison misjudged
mistake-comparison = Look at the test with `{ $function }` again, and at which operand stands on which side.

mistake-name-composition-order = Composition the wrong way round
mistake-composition-order = A composition works from right to left: the function on the right of `{ $function }` gets the argument, and the one on the left gets the result.

mistake-name-condition-misjudged = Condition misjudged
mistake-condition-misjudged = A comprehension keeps an element only when its condition is `True`. Work the condition out for the first element of the generator's list.

mistake-name-cons-for-append = Colon and ++ mixed up
mistake-cons-for-append = `:` puts one element before a list, and `++` joins two lists. `{ $yours }` uses one where the other belongs.

mistake-name-div-for-mod = Quotient and remainder mixed up
mistake-div-for-mod = `div` says how many whole times one number fits into another, and `mod` says what is left over. Here you need `{ $function }`.

mistake-name-div-for-slash = `/` taken for `div`
mistake-div-for-slash = `/` does not round: it gives a fraction, even for whole numbers. It is `div` that rounds down.

mistake-name-dropped-brackets = Brackets dropped
mistake-dropped-brackets = The brackets matter here. Haskell reads what you wrote as `{ $yours }`, but whatever takes the place of a name or a call must stay one whole.

mistake-name-eager-argument = Argument evaluated too early
mistake-eager-argument =
    { $is_ahead ->
        [true] You worked an argument out to `{ $yours }`
       *[false] You worked out `{ $part }`
    }, but { $function ->
        [lambda] the lambda
       *[other] `{ $function }`
    } does not need it yet. Here an argument is passed on as it is, until a pattern, a guard or a calculation needs it.

mistake-name-eager-binding = Binding evaluated too early
mistake-eager-binding =
    { $is_ahead ->
        [true] You worked out a value inside the `let`. Here a binding is put in as it is, and evaluated only where it is needed.
       *[false] You worked out `{ $part }` inside the `let`. Here a binding is put in as it is, and evaluated only where it is needed.
    }

mistake-name-early-binding = Binding put in too early
mistake-early-binding = Here a binding of a `let` or a `where` is evaluated first, like an argument. Only its value is put in.

mistake-name-early-call = Call before its arguments
mistake-early-call =
    { $is_ahead ->
        [true] Here the arguments go first. The call that you unfolded still has something to evaluate before it can take its own step.
       *[false] Here the arguments go first. `{ $part }` still has something to evaluate before it can take its own step.
    }

mistake-name-element-for-list = Element for a list
mistake-element-for-list = In `{ $yours }` a single element stands where a list is needed. A list with one element keeps its square brackets.

mistake-name-extra-list-brackets = Square brackets too many
mistake-extra-list-brackets = Square brackets always make a new list, so `{ $yours }` is a list with one element. To group something, use round brackets.

mistake-name-fold-direction = Fold from the wrong side
mistake-fold-direction = That is how the opposite fold unfolds. A left fold combines the first element with its accumulator; a right fold combines it with the fold of the rest. Which is `{ $function }`?

mistake-name-function-first = Arguments before the function
mistake-function-first = The function comes before its arguments, and `{ $part }` is not a finished function yet: it can take a step with no arguments at all.

mistake-name-function-not-applied = Function not applied
mistake-function-not-applied = `{ $function }` was given a function to use, and your line passes an element on without applying that function to it.

mistake-name-generator-order = Generators the wrong way round
mistake-generator-order = The last generator changes fastest. For each element of the first generator, the second runs through its whole list.

mistake-name-generators-paired = Generators taken side by side
mistake-generators-paired = Unlike the lists of `zip`, two generators do not go side by side. Each element of the first meets every element of the second.

mistake-name-guard-as-if = Guards written as an if
mistake-guard-as-if = The idea is right, but guards are not written out. Decide them on the side, and write only the right-hand side that they choose.

mistake-name-inside-branch = Step in a branch not chosen
mistake-inside-branch =
    { $is_ahead ->
        [true] You took a step in a branch that has not been chosen yet. A branch waits until it is chosen, since it may never be needed.
       *[false] `{ $part }` is in a branch that has not been chosen yet. A branch waits until it is chosen, since it may never be needed.
    }

mistake-name-inside-function = Step inside a function's body
mistake-inside-function =
    { $is_ahead ->
        [true] You took a step in a body that still waits for its variable. Nothing in there is evaluated until that variable gets a value.
       *[false] `{ $part }` is in a body that still waits for its variable. Nothing in there is evaluated until that variable gets a value.
    }

mistake-name-lambda-kept = Lambda kept
mistake-lambda-kept = A lambda is used up when it takes its argument. Only its body remains, with the argument in the place of the variable.

mistake-name-later-argument = Later argument first
mistake-later-argument =
    { $is_ahead ->
        [true] A function's step comes as soon as it has the arguments that it takes, and a lambda takes one at a time. What you worked out is in a later argument, so it waits for that step.
       *[false] A function's step comes as soon as it has the arguments that it takes, and a lambda takes one at a time. `{ $part }` is in a later argument, so it waits for that step.
    }

mistake-name-left-to-right = A step passed over
mistake-left-to-right =
    { $is_ahead ->
        [true] You took a step whose turn has not come yet. Where several parts are due, the leftmost goes first.
       *[false] `{ $part }` does reduce like that, but it is not its turn yet. Where several parts are due, the leftmost goes first.
    }

mistake-name-list-not-shortened = List not shortened
mistake-list-not-shortened = A pattern such as `(x:xs)` splits a list into its first element and the rest. The rest no longer holds that element, but your `{ $yours }` does.

mistake-name-lost-argument = Argument lost
mistake-lost-argument =
    { $function ->
        [lambda] The lambda
       *[other] `{ $function }`
    } has lost an argument on the way. Count its arguments in your line, and copy the ones that do not change too.

mistake-name-lost-binding = Local name without its binding
mistake-lost-binding = `{ $yours }` is a local name, from a `where` or a `let`. Keep its binding in your line, or write what it stands for in its place.

mistake-name-lost-context = Rest of the line left out
mistake-lost-context = That is what `{ $part }` becomes, but the rest of the expression is missing. Each line is the whole expression, with one part replaced.

mistake-name-lost-nil = Empty list lost
mistake-lost-nil = The right side of `:` is always a list, so a chain of colons ends in a list, if only the empty one. `{ $yours }` ends in an element.

mistake-name-lost-operand = Part left out
mistake-lost-operand = One of the parts that `{ $function }` joins has gone missing. Copy the whole right-hand side, and all that stands around the call.

mistake-name-lost-recursion = Recursive call left out
mistake-lost-recursion = The equation of `{ $function }` goes on with a call of `{ $function }` itself, and your line has left that call out.

mistake-name-lost-sharing = Sharing lost
mistake-lost-sharing =
    { $is_ahead ->
        [true] The copies of an argument are one shared thing. It is evaluated once, and all its copies change in that same step.
       *[false] The copies of `{ $part }` are one shared thing. It is evaluated once, and all its copies change in that same step.
    }

mistake-name-mapped-wrong-part = Function applied to the wrong part
mistake-mapped-wrong-part = `fmap` does not reach that part. It works only on the values of the last type parameter: what is in a `Right`, or the second part of a pair. The rest stays as it is.

mistake-name-matched-too-early = Equation chosen too early
mistake-matched-too-early = It is too early to choose an equation of `{ $function }`. A pattern or a guard needs an argument's value, and that argument is not evaluated yet.

mistake-name-missing-backticks = Function between its arguments
mistake-missing-backticks = In `{ $yours }`, `{ $function }` stands between its arguments. A function with a name goes in front of them, or else between backticks.

mistake-name-name-kept = Name kept before the body
mistake-name-kept = When you use the definition of `{ $function }`, its right-hand side takes the place of the whole call. The name goes too, but your line still has it in front.

mistake-name-never-needed = Work that is never needed
mistake-never-needed = You worked a part out to `{ $yours }`, but nothing ever needs its value. Here such a part stays as it is, until it is thrown away.

mistake-name-only-recursion = Only the recursive call kept
mistake-only-recursion = The equation of `{ $function }` does more than call `{ $function }` again. Your line has that call, and leaves out what stands around it.

mistake-name-operator-brackets = Brackets around an operator dropped
mistake-operator-brackets = An operator that is passed as an argument keeps its brackets: `{ $yours }`. Without them it works on whatever stands to its left and right.

mistake-name-partial-substitution = Parameter left behind
mistake-partial-substitution =
    { $is_ahead ->
        [true] `{ $yours }` is a parameter, and has no meaning outside its own function. In a step, every `{ $yours }` gives way to what it stands for.
       *[false] `{ $yours }` is a parameter, and has no meaning outside its own function. In the step on `{ $part }`, every `{ $yours }` gives way to what it stands for.
    }

mistake-name-past-a-failure = Going on after a failure
mistake-past-a-failure = The part before `{ $function }` has failed, so it has no result to pass on, and what follows is never run. Look at the equation for that case.

mistake-name-precedence = Operators in the wrong order
mistake-precedence =
    { $is_ahead ->
        [true] On the way to this line, you did the operators in another order than Haskell does. Try a smaller step, with all its brackets.
       *[false] You did the operators in another order than Haskell does. It reads this part as `{ $part }`.
    }

mistake-name-range-bound = Bound of a range left out
mistake-range-bound = A range includes both its bounds: it starts with the first and ends with the last.

mistake-name-regrouped = Brackets moved
mistake-regrouped = You have grouped things in another way. A step copies the brackets along with the rest of the line.

mistake-name-rounding = Rounded the wrong way
mistake-rounding = Check the rounding. `div` always rounds down and `quot` rounds towards zero; `mod` and `rem` give what each of them leaves over.

mistake-name-shadowed-function = Two functions with one name
mistake-shadowed-function = There are two functions called `{ $function }` here. A standard function goes on using the standard one, which is written `{ $part }`.

mistake-name-shadowed-variable = Inner variable replaced
mistake-shadowed-variable = An inner lambda, `let`, pattern or generator binds the same name again, which makes it another variable. Substitution stops there, and leaves the uses of that inner variable alone.

mistake-name-skipped-element = Element skipped
mistake-skipped-element = An element has gone missing. A pattern such as `(x:xs)` takes off only the first element, and the rest keeps all the others.

mistake-name-slash-for-div = `div` taken for `/`
mistake-slash-for-div = `{ $function }` gives a whole number, so nothing stands after the point. It is `/` that gives a fraction.

mistake-name-swapped-arguments = Arguments swapped
mistake-swapped-arguments =
    Two arguments of { $function ->
        [lambda] the lambda
       *[other] `{ $function }`
    } are the wrong way round. Check which value goes in which place. That counts even where it would not change the value.

mistake-name-test-for-element = Test in the place of the element
mistake-test-for-element = `{ $function }` uses its test only to decide whether an element stays. What goes into the result is the element itself.

mistake-name-unwanted-sharing = Sharing where there is none
mistake-unwanted-sharing = Naming an argument with `let` shares it, which is what the lazy strategy does. Here each use gets a copy of its own.

mistake-name-variable-capture = Variable captured
mistake-variable-capture = A name from outside has ended up under a lambda that binds the same name, so in `{ $yours }` it means something else. Rename the lambda's variable first.

mistake-name-wrapped-twice = Result wrapped twice
mistake-wrapped-twice = `>>=` puts no constructor around the result, as `fmap` would. The function on its right gives a wrapped value itself.

mistake-name-wrapper-lost = Constructor dropped
mistake-wrapper-lost = The constructor around `{ $yours }` has gone missing. `{ $function }` does not take a value out of its wrapping: its result is wrapped too.

mistake-name-wrong-base-value = Wrong result for the base case
mistake-wrong-base-value = This call of `{ $function }` has reached a base case, but the result is not `{ $yours }`. Read the right-hand side of the equation that matches.

mistake-name-wrong-branch = Wrong branch
mistake-wrong-branch =
    { $function ->
        [if] That is the other branch. `if` gives what follows `then` for `True`, and what follows `else` for `False`.
       *[other] That is another alternative. `case` takes the first one, from the top, whose pattern matches.
    }

mistake-name-wrong-end = Wrong end of the list
mistake-wrong-end = You took an element off the wrong end. A pattern such as `(x:xs)` takes the first element of a list, and leaves all that follows it.

mistake-name-wrong-equation = Wrong equation or guard
mistake-wrong-equation = That right-hand side of `{ $function }` does not apply here. Go from the top, and take the first whose patterns match and whose guard is `True`.

mistake-name-wrong-instance = Wrong instance
mistake-wrong-instance = That is what `{ $function }` does for another type, or by default. The type decides which instance is used, so look for the instance of the type that it has here.
