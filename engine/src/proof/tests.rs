use std::cell::Cell;

use proptest::prop_assert;
use proptest::sample::select;
use proptest::strategy::{BoxedStrategy, Strategy};
use proptest::test_runner::{Config, RngSeed, TestRunner};

use super::claim::Claim;
use super::verify::Verifier;
use super::*;
use crate::{Outcome, StrategyName};

fn standard() -> Prelude {
    Prelude::primitives().with_trusted_layer(include_str!("../../../preludes/standard.hs")).0
}

/// A list of numbers, in the variables `XS` and `ys`.
fn list(depth: usize) -> BoxedStrategy<String> {
    const LEAVES: &[&str] = &["XS", "XS", "ys", "[]"];
    const SHAPES: &[&str] = &[
        "(A ++ B)",
        "(A ++ B)",
        "(reverse A)",
        "(map (+ 1) A)",
        "(map id A)",
        "(filter even A)",
        "(1 : A)",
        "(drop 1 A)",
    ];
    if depth == 0 {
        return select(LEAVES).prop_map(String::from).boxed();
    }
    let parts = (select(SHAPES), list(depth - 1), list(depth - 1));
    parts.prop_map(|(shape, first, second)| shape.replace('A', &first).replace('B', &second)).boxed()
}

/// The two sides of a claim: unrelated, one inside the other, or equal.
fn sides() -> impl Strategy<Value = [String; 2]> {
    ((1..=2_usize).prop_flat_map(list), list(1), 0..3).prop_map(|(left, other, relation)| {
        let right = match relation {
            0 => other,
            1 => other.replace("ys", &left),
            _ => format!("(map id {left})").replace("(map id XS)", "XS").replace("[]", "([] ++ [])"),
        };
        [left, right]
    })
}

/// Whether plain evaluation tells the two sides apart.
fn differ(prelude: &Prelude, sides: &[String; 2]) -> bool {
    let values = ["[]", "[1]", "[2]", "[2,3]", "[3,4,6]"];
    let value = |side: &String, xs: &str, ys: &str| {
        let expression = prelude.expression(&format!("{} :: [Int]", side.replace("XS", xs).replace("ys", ys))).unwrap();
        let Outcome::Value(value) = expression.summary(StrategyName::Lazy.strategy(), 10_000).outcome else {
            panic!("{side}")
        };
        value
    };
    values.iter().any(|xs| values.iter().any(|ys| value(&sides[0], xs, ys) != value(&sides[1], xs, ys)))
}

/// The search for counter-examples to the claim is left out, so that the steps alone have to hold.
#[test]
fn no_claim_with_a_counter_example_is_proved() {
    const CASES: &[&[&str]] = &[&["[]", "(x:xs)"], &["[]", "(x:xs)"], &["xs"], &["[]", "[x]"], &["(x:xs)"]];
    let (prelude, proved, false_ones) = (standard(), Cell::new(0), Cell::new(0));
    let config = Config { cases: 250, rng_seed: RngSeed::Fixed(0), failure_persistence: None, ..Config::default() };
    let holds = TestRunner::new(config).run(&(sides(), select(CASES)), |(sides, cases)| {
        let at = |value: &str| sides.each_ref().map(|side| format!("({} :: [Int])", side.replace("XS", value)));
        let [left, right] = at("xs");
        let chain = |value| {
            let [left, right] = at(value);
            let line =
                |text: String| ProofLine { readings: vec![text], cites_a_definition: true, ..ProofLine::default() };
            Chain { lines: vec![line(left), line(right)], ..Chain::default() }
        };
        let proof = Proof {
            claim: ClaimStatement::new(&left, &right),
            chains: cases.iter().copied().map(chain).collect(),
            variable: None,
        };
        let claim = Claim::read(&prelude, &proof.claim, &[], &[]).unwrap();
        let verifier = Verifier { claim: &claim, laws: Vec::new(), unproved: Vec::new(), is_refuted: false };
        let (is_proved, is_false) =
            (verifier.verify(&proof, &mut 200_000).findings.is_empty(), differ(&prelude, &sides));
        prop_assert!(!(is_proved && is_false), "{left} = {right}");
        proved.update(|count| count + usize::from(is_proved));
        false_ones.update(|count| count + usize::from(is_false));
        Ok(())
    });
    holds.unwrap_or_else(|failure| panic!("{failure}"));
    assert!(proved.get() >= 10 && false_ones.get() >= 100, "{proved:?} proved, {false_ones:?} false");
}

#[test]
fn a_search_that_runs_out_is_undecided() {
    let (prelude, _) = standard()
        .with_layer("spin :: Int -> Int\nspin n = spin (n + 1)\nturn :: Int -> Int\nturn n = turn (n + 2)")
        .unwrap();
    let proof = Proof {
        claim: ClaimStatement::new("spin n", "turn n"),
        chains: vec![Chain::of(&["spin n", "turn n"])],
        variable: None,
    };
    let findings = &check(&prelude, &[], &[proof]).claims[0].findings;
    assert!(matches!(findings[..], [ProofFinding { flaw: ProofFlaw::Undecided, .. }]), "{findings:?}");
}
