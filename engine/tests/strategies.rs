//! The combinators, how evaluations end, and what a step says about itself.

#![allow(clippy::unwrap_used, reason = "the helpers of tests may fail as tests do")]

use once_cell::sync::Lazy;
use stepwise_engine::strategy::{self, Strategy, arg, check_current, child, fix, label, reduce, repeat, spinebu, whnf};
use stepwise_engine::{Evaluation, Failure, Limit, Outcome, Prelude, Reason, StrategyName, Stride, Trace};

const DEFINITIONS: &str = "
y = 4
double x = x + x
clamp n | n > top = top
        | otherwise = n
  where top = 3 + 3
fibs = 0 : 1 : zipWith (+) fibs (tail fibs)
ones = 1 : ones
twoOnes = 1 : take 1 twoOnes
spin n = spin n
deeper n | deeper (n + 1) = True
data Colour = Red | Green deriving (Show, Enum, Bounded)
everything :: (Enum a, Bounded a) => [a]
everything = [minBound .. maxBound]
";

static PRELUDE: Lazy<Prelude> = Lazy::new(|| {
    let (standard, _) = Prelude::primitives().with_layer(include_str!("../../preludes/standard.hs")).unwrap();
    standard.with_layer(DEFINITIONS).unwrap().0
});

fn trace(text: &str, strategy: &Strategy, max_steps: usize) -> Trace {
    PRELUDE.expression(text).unwrap().trace(strategy, max_steps)
}

fn summary(text: &str, strategy: StrategyName) -> Trace {
    PRELUDE.expression(text).unwrap().summary(strategy.strategy(), 100_000)
}

fn lines(text: &str, strategy: &Strategy) -> Vec<String> {
    trace(text, strategy, 100).steps.into_iter().map(|step| step.expression).collect()
}

#[test]
fn the_papers_whnf_can_be_built_from_its_combinators() {
    let by_hand = fix(|own_whnf| {
        let foldl = check_current(|focus| focus.is_call("foldl", 3)).then(arg(3, 3, own_whnf)).then(reduce());
        repeat(spinebu(strategy::alternatives([foldl, reduce()])))
    });
    let built_in = lines("foldl const 0 ([3] ++ [])", &whnf());
    assert!(built_in.len() > 3, "{built_in:?}");
    assert_eq!(lines("foldl const 0 ([3] ++ [])", &by_hand), built_in);
    assert_eq!(lines("id id 3", &by_hand), ["id 3", "3"]);
}

#[test]
fn the_outermost_traversal_also_goes_under_a_lambda() {
    assert_eq!(lines("\\n -> id n + 2 * 3", &strategy::outermost(reduce())), ["\\n -> n + (2 * 3)", "\\n -> n + 6"]);
}

#[test]
fn steps_stay_taken_when_a_later_part_fails() {
    let first = strategy::sequence([child(1, reduce()), strategy::fail(), child(2, reduce())]);
    assert_eq!(lines("(1 + 2) * (3 + 4)", &first.or_else(strategy::succeed())), ["3 * (3 + 4)"]);
}

#[test]
fn a_step_lists_its_labels() {
    let labelled = label("both", label("left", child(1, reduce())).then(child(2, reduce())));
    let labels: Vec<_> = trace("(1 + 2) * (3 + 4)", &labelled, 9).steps.into_iter().map(|step| step.labels).collect();
    assert_eq!(labels, [vec!["both", "left"], vec!["both"]]);
}

#[test]
fn a_step_says_why_it_is_next_and_how_its_equation_matched() {
    let steps = trace("1 + clamp (3 + 4)", StrategyName::Outermost.strategy(), 9).steps;
    assert_eq!((steps[0].redex.part(), &steps[0].reason), ("3 + 4", &Reason::Guard { function: "clamp".into() }));
    assert_eq!((steps[1].redex.part(), &steps[1].reason), ("clamp 7", &Reason::Operand { function: "+".into() }));
    assert_eq!(steps[1].bindings, [("n".to_owned(), "7".to_owned())]);
    assert_eq!(steps[1].facts, [("7 > top".to_owned(), true)]);
}

#[test]
fn every_redex_is_offered_once() {
    let expression = PRELUDE.expression("double (1 + 2) + (\\n -> id n) 4").unwrap();
    let steps = Evaluation::new(&expression, StrategyName::Free).redexes();
    let redexes: Vec<&str> = steps.iter().map(|step| step.redex.part()).collect();
    assert_eq!(redexes, ["double (1 + 2)", "1 + 2", "(\\n -> id n) 4", "id n"]);
}

#[test]
fn a_shared_constant_makes_fibs_linear() {
    let [ten, twenty, thirty] = [10, 20, 30].map(|n| summary(&format!("fibs !! {n}"), StrategyName::Lazy).count);
    assert_eq!(thirty - twenty, twenty - ten);
}

#[test]
fn a_name_is_changed_only_where_it_would_capture() {
    let outermost = StrategyName::Outermost.strategy();
    assert_eq!(lines("(\\x -> \\y -> x + y) y", outermost), ["\\y1 -> y + y1"]);
    assert_eq!(lines("(\\x -> \\y -> x + y) 1", outermost), ["\\y -> 1 + y"]);
}

#[test]
fn a_line_keeps_the_type_that_its_value_depends_on() {
    let trace = trace("length (everything :: [Colour])", StrategyName::Outermost.strategy(), 1);
    assert_eq!(trace.start, "length (everything :: [Colour])");
    assert_eq!(trace.steps[0].expression, "length [(minBound :: Colour) .. (maxBound :: Colour)]");
}

#[test]
fn endless_is_proved_and_everything_else_is_a_limit() {
    for strategy in [StrategyName::Outermost, StrategyName::Innermost, StrategyName::Lazy] {
        for text in ["let x = x in x", "ones", "spin 1", "let (a, b) = (b + 1, a) in a", "length [1..3000] + spin 1"] {
            assert_eq!(summary(text, strategy).outcome.name(), "endless", "{text}, {strategy:?}");
        }
        assert_eq!(summary("length [1..]", strategy).outcome, Outcome::Limit(Limit::Steps));
    }
    for strategy in [StrategyName::Outermost, StrategyName::Lazy] {
        assert_eq!(summary("twoOnes", strategy).outcome, Outcome::Value(Some("[1,1]".into())));
    }
}

#[test]
fn exactly_so_many_steps_fit_the_limit() {
    let outermost = StrategyName::Outermost.strategy();
    assert_eq!(trace("1 + 2 + 3", outermost, 2).outcome, Outcome::Value(Some("6".into())));
    assert_eq!(trace("1 + 2 + 3", outermost, 1).outcome, Outcome::Limit(Limit::Steps));
}

#[test]
fn an_error_comes_after_the_steps_up_to_it() {
    let trace = trace("1 `div` (2 - 2)", StrategyName::Lazy.strategy(), 9);
    assert_eq!((trace.count, trace.outcome), (1, Outcome::Error(Failure::DivisionByZero { call: "1 `div` 0".into() })));
}

#[test]
fn each_limit_is_named() {
    for (text, limit) in [
        ("9^9^9^9", Limit::IntegerSize),
        ("[1..10^12]", Limit::Output),
        ("let f x = f (x + x) in f 1", Limit::TermSize),
        ("deeper 1", Limit::GuardDepth),
        ("[1..10^12] == [1..10^13]", Limit::GuardWork),
    ] {
        assert_eq!(summary(text, StrategyName::Outermost).outcome, Outcome::Limit(limit), "{text}");
    }
}

#[test]
fn large_numbers_texts_and_bodies_count_as_work() {
    let large_body = format!("let f n = f (head [{}]) in f 1", ["n + 1"; 300].join(", "));
    for (text, limit) in [
        ("[2^99999..]", Limit::GuardWork),
        ("length [2^99999..]", Limit::GuardWork),
        ("[x | x <- [2^99999..], False]", Limit::GuardWork),
        ("let { n = 2^99999; m = 3^30000 } in all (> 0) (map (mod n) [m ..])", Limit::GuardWork),
        ("show [1..10^12]", Limit::TermSize),
        (&large_body, Limit::GuardWork),
    ] {
        let trace = summary(text, StrategyName::Lazy);
        assert_eq!(trace.outcome, Outcome::Limit(limit), "{text}");
        assert!(trace.count < 20_000, "{text} took {} steps", trace.count);
    }
    let factorial = summary("product [1..8000] > 0", StrategyName::Lazy);
    assert_eq!(factorial.outcome, Outcome::Value(Some("True".into())));
}

#[test]
fn traces_side_by_side_share_the_work_of_one() {
    let expression = PRELUDE.expression("length [1..]").unwrap();
    let alone = expression.trace(StrategyName::Lazy.strategy(), usize::MAX);
    assert_eq!(alone.outcome, Outcome::Limit(Limit::TraceWork));
    let shared = expression.traces(&[StrategyName::Lazy; 3], usize::MAX);
    assert_eq!(shared.len(), 3);
    for trace in shared {
        assert_eq!(trace.outcome, Outcome::Limit(Limit::TraceWork));
        assert!((100..alone.count).contains(&trace.count));
    }
}

#[test]
fn a_deep_term_is_printed_compared_and_dropped_on_a_small_stack() {
    let work = || {
        // The error comes when the sum is 20,000 deep, and quotes it.
        let text = "case Just (foldl (\\(a, _) n -> (a + n, n)) (0, 0) [1..20000]) of { Just (total, 0) -> total }";
        let Outcome::Error(Failure::NoMatch { call }) = summary(text, StrategyName::Outermost).outcome else {
            panic!("another outcome");
        };
        assert!(call.contains(&"(".repeat(19_999)));

        let state = Evaluation::new(&PRELUDE.expression("foldl (+) 0 [1..20000]").unwrap(), StrategyName::Outermost);
        assert_eq!(state.judge("200010000", Stride::Any).verdict.name(), "correct");
        assert_eq!(state.judge("200010001", Stride::Any).verdict.name(), "wrong");
    };
    std::thread::Builder::new().stack_size(512 * 1024).spawn(work).unwrap().join().unwrap();
}

#[test]
fn a_term_that_grows_ever_deeper_and_a_heap_that_grows_ever_larger_are_stopped_before_the_steps_run_out() {
    for (text, strategy, limit) in [
        ("length [1..]", StrategyName::Innermost, Limit::TermSize),
        ("sum (let xs = 1 : map (* 2) xs in xs)", StrategyName::Lazy, Limit::GuardWork),
    ] {
        let summary = PRELUDE.expression(text).unwrap().summary(strategy.strategy(), usize::MAX);
        assert_eq!(summary.outcome, Outcome::Limit(limit), "{text}");
        assert!(summary.count < Limit::Steps.value(), "{text}");
    }
}

/// Steps that are only counted take shortcuts, and leave the machine wherever their number runs out.
#[test]
fn counted_steps_are_the_listed_ones_wherever_the_count_stops() {
    let fib = "fib :: Int -> Int\nfib 0 = 0\nfib 1 = 1\nfib n = fib (n - 1) + fib (n - 2)";
    let prelude = PRELUDE.with_layer(fib).unwrap().0;
    for text in ["fib 13", "[fib 12, 2 * (fib 11 `div` 2) - length (take (fib 4) [1..]), fib (max 9 (fib 5))]"] {
        let expression = prelude.expression(text).unwrap();
        for strategy in [StrategyName::Outermost.strategy(), StrategyName::Lazy.strategy()] {
            let mut listed = expression.trace(strategy, usize::MAX);
            listed.steps.clear();
            assert!(listed.count > 1500 && matches!(listed.outcome, Outcome::Value(_)), "{listed:?}");
            assert_eq!(expression.summary(strategy, usize::MAX), listed);
            for most in listed.count - 40..listed.count {
                assert_eq!(expression.summary(strategy, most).count, most, "{text}");
            }
        }
    }
}
