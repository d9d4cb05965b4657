//! Classes, instances and imports. GHC holds the library and the constructs to their values in the oracle's tests.

use super::{STANDARD, layer, problem, type_of};
use crate::{Evaluation, Failure, Outcome, Prelude, StrategyName, Stride};

fn outcome(prelude: &Prelude, text: &str) -> Outcome {
    prelude.expression(text).unwrap().summary(StrategyName::Lazy.strategy(), 500).outcome
}

fn value(prelude: &Prelude, text: &str) -> String {
    match outcome(prelude, text) {
        Outcome::Value(Some(shown)) => shown,
        other => panic!("{other:?} for {text}"),
    }
}

#[test]
fn constraints_of_any_kind_are_inferred() {
    let prelude =
        layer("class Container f where\n  blank :: f a\n  add :: a -> f a -> f a\nnewtype Fix f = In (f (Fix f))");
    for (text, expected) in [
        ("\\x -> add x blank", "Container b => a -> b a"),
        ("\\x -> x / 2 + 1", "Fractional a => a -> a"),
        ("\\m -> m >>= return . not", "Monad a => a Bool -> a Bool"),
        ("In Nothing", "Fix Maybe"),
    ] {
        assert_eq!(type_of(&prelude, text), expected, "{text}");
    }
}

#[test]
fn a_type_that_a_value_depends_on_stays_in_the_printed_line() {
    for (text, expected) in [
        ("(2 ^ 64 :: Int) == 0", "True"),
        ("show (mempty :: String)", "\"\\\"\\\"\""),
        (
            "let { f :: Show a => Int -> a -> String; f 0 x = show x; f n x = f (n - 1) [x] } in f 2 'a'",
            "\"[\\\"a\\\"]\"",
        ),
    ] {
        let trace = STANDARD.expression(text).unwrap().trace(StrategyName::Outermost.strategy(), 100);
        for line in trace.steps.iter().map(|step| &step.expression).chain([&trace.start]) {
            assert_eq!(value(&STANDARD, line), expected, "{line}");
        }
    }
}

#[test]
fn a_step_says_whose_equations_it_uses() {
    let prelude = layer("class C a where\n  c, d :: a -> Int\n  d _ = 0\ninstance C Bool where c _ = 1");
    let trace = prelude.expression("c True + d True").unwrap().trace(StrategyName::Outermost.strategy(), 9);
    let types: Vec<_> = trace.steps.into_iter().map(|step| step.instance.map(|it| it.type_text)).collect();
    assert_eq!(types, [Some(Some("Bool".into())), Some(None), None]);
}

#[test]
fn a_method_that_an_instance_lacks_is_an_error_when_it_is_needed() {
    let prelude = layer("class C a where c :: a -> Int\ninstance C Bool");
    assert!(matches!(outcome(&prelude, "c True"), Outcome::Error(Failure::MissingMethod { .. })));
    assert_eq!(value(&prelude, "length [c True]"), "1");
}

#[test]
fn the_more_specific_of_two_instances_is_used() {
    let prelude = layer("data C = C deriving Show\ninstance {-# OVERLAPPING #-} Show [C] where show _ = \"cs\"");
    assert_eq!(value(&prelude, "length (show [C]) + length (show [1])"), "5");
}

#[test]
fn an_endless_instance_search_meets_a_limit() {
    let prelude = layer("class C a where c :: a -> Int\ninstance C [[a]] => C [a] where c _ = 0");
    assert!(problem(&prelude, "c [True]").starts_with("Limit"));
}

#[test]
fn hiding_takes_away_types_and_constructors_of_that_module_only() {
    let first = layer("module A where\ndata Shape = Dot | Ring deriving (Show, Enum)\nsize = 1");
    let second = first.with_layer("module B where\ndata Shape = Ring | Dot deriving (Show, Enum)\nsize = 2").unwrap().0;
    let top = second.with_layer("import A\nimport B hiding (Shape (..), size)\nn = fromEnum Dot + size").unwrap().0;
    assert_eq!(value(&top, "n"), "1");
    let own = layer("import Prelude hiding (Maybe (..))\ndata Maybe a = Just a | Nothing deriving (Eq, Ord)");
    assert_eq!(value(&own, "Just 1 < Nothing"), "True");
}

#[test]
fn a_rounded_number_is_accepted_and_a_wrong_one_is_not() {
    let evaluation = Evaluation::new(&STANDARD.expression("3 * (2 / 3)").unwrap(), StrategyName::Outermost);
    let judge = |line| evaluation.judge(line, Stride::Natural);
    assert_eq!(judge("3 * 0.67").exact.as_deref(), Some("3.0 * 0.6666666666666666"));
    assert!(judge("3 * 0.667").verdict.is_accepted());
    assert!(!judge("3 * 0.68").verdict.is_accepted() && !judge("3 * 1").verdict.is_accepted());
}

#[test]
fn a_state_monad_is_unwrapped_without_a_let() {
    let prelude = layer(
        "newtype S a = S { run :: Int -> (a, Int) }\ninstance Functor S where fmap f m = S (\\n -> (f (fst (run m n)), n))",
    );
    let trace = prelude
        .expression("run (fmap not (S (\\n -> (True, n)))) 0")
        .unwrap()
        .trace(StrategyName::Outermost.strategy(), 20);
    assert_eq!(trace.outcome, Outcome::Value(Some("(False,0)".into())));
    assert!(trace.steps.iter().all(|step| !step.expression.contains("let ")), "{trace:?}");
}

#[test]
fn a_type_may_be_an_operator() {
    let prelude = layer(
        "infixr 5 :+:\ndata a :*: b = a :*: b\ndata (f :+: g) a = L (f a) | R (g a)\n\
         size :: (Maybe :+: []) a -> Int\nsize (L m) = length m\nsize (R xs) = length xs",
    );
    assert_eq!(value(&prelude, "case 1 :*: R \"ab\" of n :*: it -> n + size it"), "3");
}

#[test]
fn a_negative_number_is_the_same_in_a_binding_of_any_type() {
    let prelude = layer(
        "f :: Int -> Int\nf n = n * n\ndata M = M Integer\n\
        instance Num M where { fromInteger = M; negate (M n) = M (5 - n) }\ndown x = const (-1) x `asTypeOf` x",
    );
    let start = Evaluation::new(&prelude.expression("f (id (-1))").unwrap(), StrategyName::Lazy);
    assert!(start.judge("let n = id (-1) in n * n", Stride::One).verdict.is_accepted());
    assert_eq!(value(&prelude, "case down (M 0) of M n -> n"), "4");
}

#[test]
fn an_instance_is_shown_with_its_context() {
    let definitions = STANDARD.expression("Just [1] <> Nothing").unwrap().definitions();
    let source = definitions[0].source.as_deref().unwrap();
    assert!(source.starts_with("instance Semigroup a => Semigroup (Maybe a) where\n"), "{source}");
}

#[test]
fn a_default_is_shown_with_the_instance_that_leaves_it_out() {
    let source = "class Priced a where\n  price :: a -> Int\n  postage :: a -> Int\n  postage _ = 3\n\
        instance Priced Bool where\n  price _ = 1\ninstance Priced Char where\n  price _ = 2\n  postage _ = 0";
    let prelude = STANDARD.with_layer(source).unwrap().0;
    let shown = |text| prelude.expression(text).unwrap().definitions().into_iter().filter_map(|entry| entry.source);
    let class = "class Priced a where\n  price :: a -> Int\n  postage :: a -> Int\n  postage _ = 3";
    assert_eq!(shown("postage True").collect::<Vec<_>>()[..2], ["instance Priced Bool where\n  price _ = 1", class]);
    assert_eq!(shown("postage 'a'").collect::<Vec<_>>(), ["instance Priced Char where\n  postage _ = 0", class]);
}

#[test]
fn a_pattern_in_a_do_that_can_fail_is_shown_with_what_failing_does() {
    let uses_fail = |text| STANDARD.expression(text).unwrap().definitions().iter().any(|entry| entry.name == "fail");
    assert!(uses_fail("do { (x:_) <- Just [1]; Just x }") && !uses_fail("do { x <- Just [1]; Just x }"));
}
