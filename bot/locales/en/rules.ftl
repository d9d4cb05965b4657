### What each rule does. The descriptions of the built-in functions stand in the preludes.

step-described = { $title }: { $description }
step-undescribed = { $title }.
step-title =
    { $kind ->
        [definition] Definition of `{ $rule }`
        [primitive] Built-in `{ $rule }`
        [beta] Beta reduction
        [range] Range
        [comprehension] List comprehension
        [update] Record update
       *[other] `{ $rule }`
    }
step-title-instance = Definition of `{ $rule }` for `{ $type_text }`
step-title-default = Default definition of `{ $rule }` in `{ $class }`
step-label =
    { $kind ->
        [definition] definition of { $rule }
        [primitive] applying { $rule }
        [beta] beta reduction
        [if] choosing a branch
        [case] choosing an alternative
        [let] filling in a binding
        [range] next in the range
        [do] translating do
        [update] updating the record
       *[other] { $rule }
    }
step-label-instance = definition of { $rule } for { $type_text }
step-label-facts = { $label }; { $facts }
step-name-comprehension = a comprehension
step-name =
    { $is_lambda ->
        [true] beta reduction
       *[false] `{ $rule }`
    }
step-bindings = Here { $list }.
step-binding = `{ $name }` is `{ $value }`
step-facts = On the side, { $list }.
step-fact =
    `{ $condition }` is { $holds ->
        [true] `True`
       *[false] `False`
    }

step-beta = Put the argument in for the lambda's variable.
step-if = Keep the branch that the condition chooses.
step-case = Take the first alternative whose pattern matches.
step-let = Put the binding in where its name is used.
step-range = An endless range gives its next element.
step-comprehension = Take the next element, and keep it only if the conditions hold.
step-do = The first statement becomes a `>>=`, a `>>` or a `let`, with the rest of the block after it.
step-update = Replace the named fields, and keep the others.

## The primitives

primitive-plus = Adds two numbers.
primitive-minus = Takes the second number away from the first.
primitive-star = Multiplies two numbers.
primitive-caret = Raises a number to a power.
primitive-negate = Changes the sign of a number.
primitive-abs = A number without its sign.
primitive-signum = The sign of a number, as -1, 0 or 1.
primitive-div = Divides, and rounds down.
primitive-mod = What remains after `div`.
primitive-quot = Divides, and rounds towards zero.
primitive-rem = What remains after `quot`.
primitive-slash = Divides, and gives a fraction.
primitive-recip = One divided by a number.
primitive-percent = The exact fraction of two whole numbers, in lowest terms.
primitive-numerator = The number above the line of a fraction.
primitive-denominator = The number below the line of a fraction.
primitive-fromRational = The same number, at another type.
primitive-toRational = The same number, as an exact fraction.
primitive-realToFrac = The same number, at a type of fractions.
primitive-properFraction = Splits a number into its whole part and the rest.
primitive-truncate = Rounds towards zero.
primitive-round = Rounds to the nearest whole number, and a half to the even one.
primitive-ceiling = Rounds up.
primitive-floor = Rounds down.
primitive-pi = The number π, as closely as its type allows.
primitive-exp = Raises e to a power.
primitive-log = The natural logarithm.
primitive-sqrt = The square root.
primitive-star-star = Raises a number to a power that may be a fraction.
primitive-logBase = The logarithm of the second number, with the first as its base.
primitive-sin = The sine of an angle in radians.
primitive-cos = The cosine of an angle in radians.
primitive-tan = The tangent of an angle in radians.
primitive-asin = The angle with this sine.
primitive-acos = The angle with this cosine.
primitive-atan = The angle with this tangent.
primitive-atan2 = The angle of a point, from its y and its x.
primitive-sinh = The hyperbolic sine.
primitive-cosh = The hyperbolic cosine.
primitive-tanh = The hyperbolic tangent.
primitive-asinh = The inverse of `sinh`.
primitive-acosh = The inverse of `cosh`.
primitive-atanh = The inverse of `tanh`.
primitive-isNaN = Whether a result is not a number, as that of `0 / 0`.
primitive-isInfinite = Whether a result is infinite, as that of `1 / 0`.
primitive-read = Reads a value from a string.
primitive-readsPrec = Reads a value from the start of a string, and gives it with the rest.
primitive-equals-equals = Whether two values are equal.
primitive-slash-equals = Whether two values differ.
primitive-less = Whether the left value is smaller.
primitive-less-equals = Whether the left value is smaller or equal.
primitive-greater = Whether the left value is larger.
primitive-greater-equals = Whether the left value is larger or equal.
primitive-compare = Says whether the first value is smaller, equal or larger.
primitive-succ = The next value.
primitive-pred = The value before.
primitive-fromEnum = The number of a value.
primitive-toEnum = The value with this number.
primitive-minBound = The first value of a type.
primitive-maxBound = The last value of a type.
primitive-toInteger = The same number, as an `Integer`.
primitive-fromInteger = The same number, at another type.
primitive-fromIntegral = The same number, at another type.
primitive-seq = Once the first argument is evaluated, gives the second.
primitive-error = Stops with an error.
primitive-undefined = Stops with an error if its value is needed.
primitive-show = Writes a value as a string.
primitive-showsPrec = Writes a value in front of a string, in brackets where needed.
primitive-chr = The character with this code.
primitive-ord = The code of a character.
primitive-isAlpha = Whether a character is a letter.
primitive-isAlphaNum = Whether a character is a letter or a digit.
primitive-isLower = Whether a character is a small letter.
primitive-isUpper = Whether a character is a capital.
primitive-isPunctuation = Whether a character is a punctuation mark.
primitive-isNumber = Whether a character is a digit, or another sign for a number.
primitive-isSymbol = Whether a character is a symbol, such as a plus or a dollar sign.
primitive-isSeparator = Whether a character is a space of some width. A tab or a newline is not.
primitive-isPrint = Whether a character can be printed.
primitive-isSpace = Whether a character is white space.
primitive-toLower = Makes a capital a small letter.
primitive-toUpper = Makes a small letter a capital.
