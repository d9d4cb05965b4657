use super::{STANDARD, layer, load, problem, refusal, type_of};
use crate::problem::Skip;

const LECTURE: &str = "module Lecture (size, Tree(..), module Data.Char) where\n\
    \n\
    import Data.Char\n\
    \n\
    {-# DESC A tree of numbers. #-}\n\
    data Tree = Leaf | Node Tree Int Tree\n\
    \n\
    {-# DESC Counts\n    the nodes. #-}\n\
    size :: Tree -> Int\n\
    size Leaf = 0\n\
    {-# DESC One, and both sides. #-}\n\
    size (Node l _ r) = 1 + both\n  where both = left + size r\n        left = size l\n\
    \n\
    greeting = \"good morning\"\n";

/// Each skipped declaration as `line name reason`.
fn skips(source: &str) -> Vec<String> {
    let reason = |reason: &Skip| match reason {
        Skip::Mistake { problem } => super::describe(source, problem),
        Skip::Unsupported { name, .. } => name.clone(),
        Skip::Module { module, .. } => module.clone(),
        Skip::Depends { name } => format!("after {name}"),
        Skip::NeedsInstance { class, type_name } => format!("needs {class} {type_name}"),
    };
    load(source)
        .1
        .skipped
        .iter()
        .map(|each| format!("{} {} {}", each.line, each.name, reason(&each.reason.0)))
        .collect()
}

#[test]
fn a_function_has_its_signature_equations_and_descriptions() {
    let prelude = layer(LECTURE);
    let entry = prelude.describe("size").unwrap();
    assert_eq!((entry.signature.as_str(), entry.description.as_deref()), ("Tree -> Int", Some("Counts the nodes.")));
    let source = "size Leaf = 0\nsize (Node l _ r) = 1 + both\n  where both = left + size r\n        left = size l";
    assert_eq!(entry.source.as_deref(), Some(source));
    let size = prelude.visible_definitions(|name, _| name == "size").next().unwrap();
    assert_eq!(size.descriptions, [Some("Counts the nodes.".into()), Some("One, and both sides.".into())]);
    assert_eq!(prelude.describe("Node").unwrap().signature, "Tree -> Int -> Tree -> Tree");
    assert_eq!(prelude.describe("Tree").unwrap().description.as_deref(), Some("A tree of numbers."));
    assert_eq!(prelude.describe("(+)").unwrap().source, None);
}

#[test]
fn a_file_means_the_same_however_it_was_saved() {
    let tracks: String = LECTURE.lines().map(|line| format!("> {line}\n")).collect();
    let variants = [
        format!("\u{feff}{LECTURE}"),
        LECTURE.replace('\n', "\r\n"),
        LECTURE.replace('\n', "\r"),
        LECTURE.replace('\n', " \n"),
        LECTURE.replace(' ', "\u{a0}"),
        LECTURE.replace("        ", "\t"),
        LECTURE.trim_end().into(),
        LECTURE.lines().map(|line| format!("  {line}\n")).collect(),
        format!("Today's café isn't \"code {{-\n\n{tracks}\nThe end.").replace("{-\n", "\n"),
        format!("\u{feff}{tracks}").replace('\n', "\r\n"),
        format!("\\section{{Trees}} don't\n\\begin{{code}}\n{LECTURE}\\end{{code}}\nsize = prose"),
    ];
    let meaning = |source: &str| {
        let (prelude, loaded) = load(source);
        let size = prelude.describe("size");
        let greeting =
            prelude.visible_definitions(|name, _| name == "greeting").next().unwrap().generic[0].bodies[0].body.clone();
        (loaded, size, format!("{greeting:?}"))
    };
    for variant in variants {
        assert_eq!(meaning(&variant), meaning(LECTURE), "{variant}");
    }
}

#[test]
fn a_file_may_be_a_script() {
    assert_eq!(load("#!/usr/bin/env runhaskell\ndouble x = x + x").1.loaded, ["double"]);
}

#[test]
fn a_session_quoted_in_a_comment_does_not_make_a_file_literate() {
    assert_eq!(load("{-\n> double 2\n4\n-}\ndouble x = x + x").1.loaded, ["double"]);
}

#[test]
fn a_stray_track_does_not_turn_a_plain_file_into_prose() {
    assert_eq!(refusal("double x = x + x\n\n> triple x = 3 * x"), "UnexpectedToken at >");
}

#[test]
fn prose_that_opens_a_comment_does_not_hide_that_a_file_is_literate() {
    assert_eq!(load("A comment starts with {- as we saw.\n\n> double x = x + x").1.loaded, ["double"]);
}

#[test]
fn a_problem_in_a_literate_file_is_at_its_place() {
    assert_eq!(refusal("Één regel.\n\n> one = 1 : 2\n"), "Mismatch at 2");
}

#[test]
fn a_whole_file_may_be_in_braces() {
    let (_, loaded) = load("module M where {\nf 0 = 1;\n   f n = 2; main = do { print 1; main }; g = f 1 }");
    assert_eq!((loaded.loaded, loaded.skipped.len()), (vec!["f".into(), "g".into()], 1));
}

#[test]
fn what_needs_more_is_skipped_with_all_that_depends_on_it() {
    let source = "import qualified Data.Array as A\n\
        main :: IO ()\nmain = do\n  let x = 1\n  print x\n\
        table = A.listArray (0, 0) []\n\
        tables = [table]\n\
        data Shell = Shell (IO ()) | Quit\n\
        ends Quit = True\n\
        class Loud a where\n  shout :: a -> IO ()\n\
        instance Loud Bool where\n  shout = print\n\
        (a, b) = (1, getLine)\n\
        kept :: FilePath\nkept = \"a.txt\"";
    assert_eq!(
        skips(source),
        [
            "2 main IO",
            "6 table Data.Array",
            "7 tables after table",
            "8 Shell IO",
            "9 ends after Quit",
            "10 Loud IO",
            "12 instance Loud Bool after Loud",
            "14 a getLine",
            "14 b getLine"
        ]
    );
    let (prelude, loaded) = load(source);
    assert_eq!(loaded.loaded, ["kept"]);
    assert_eq!(problem(&prelude, "tables"), "SkippedName at tables");
}

#[test]
fn a_skipped_name_never_falls_back_on_the_layer_below() {
    let prelude = load("sum xs = print xs").0;
    assert_eq!(problem(&prelude, "sum [1]"), "SkippedName at sum");
    assert!(!prelude.names().contains(&"sum".into()));
}

#[test]
fn a_skipped_instance_is_never_taken_for_a_derived_one() {
    let source = "data Mod = Mod Int deriving Ord\ninstance Eq Mod where _ == _ = zip7\n\
        data Wrap = Wrap [Mod] deriving Eq\n\
        same = Mod 1 == Mod 2\ncaller :: Bool\ncaller = same\nunwrap (Mod n) = n";
    let prelude = load(&format!("import Data.List\n{source}")).0;
    assert_eq!(problem(&prelude, "caller"), "SkippedName at caller");
    for text in ["Mod 1 == Mod 2", "elem (Mod 1) []", "Mod 1 < Mod 2", "Wrap [] == Wrap []"] {
        assert!(problem(&prelude, text).starts_with("SkippedInstance"), "{text}");
    }
    assert_eq!(type_of(&prelude, "unwrap (Mod 1)"), "Int");
}

#[test]
fn what_an_extension_may_explain_is_skipped() {
    assert_eq!(skips("{-# LANGUAGE NPlusKPatterns #-}\nf (n+1) = n\ng = 1"), ["2 f NPlusKPatterns"]);
    assert_eq!(
        skips("{-# LANGUAGE GADTs #-}\ndata E a where\n  I :: Int -> E Int\nf = I 1"),
        ["2 E GADTs", "4 f after I"]
    );
    assert_eq!(skips("{-# LANGUAGE RecordWildCards #-}\nf = sise"), ["2 f RecordWildCards"]);
    assert_eq!(skips("{-# LANGUAGE ScopedTypeVariables #-}\nf = sise"), ["2 f UnknownName at sise"]);
    assert_eq!(skips("{-# LANGUAGE Strict #-}\nf _ = 1"), ["2 f Strict"]);
    assert_eq!(refusal("{-# LANGUAGE BangPatterns #-}\nf = 1 : 2"), "Mismatch at 2");
}

#[test]
fn a_library_function_that_the_prelude_lacks_is_no_misspelling() {
    assert_eq!(skips("import Data.List\nf = zip7 []\ng = mapAccumR (,) 0 . genericTake 1"), ["2 f zip7"]);
    assert_eq!(skips("import Data.Bits\nf = xor 1 2"), ["2 f Data.Bits"]);
    assert_eq!(refusal("import Data.List\nf = genricLength"), "MisspeltName at genricLength");
}

#[test]
fn a_mistake_in_a_class_or_an_instance_skips_it_and_is_named() {
    for (source, expected) in [
        ("data T = T\ninstance Eq T where equals _ _ = True", "2 instance Eq T NotAMethod at equals"),
        ("data T = T\ninstance Ord T", "2 instance Ord T MissingSuperclass at instance Ord T"),
        ("data T = T\ninstance Functor T", "2 instance Functor T WrongKind at T"),
        ("data T = T\ninstance Show T where show _ = 'c'", "2 instance Show T Mismatch at 'c'"),
        ("f = do { x <- Just 1; [x] }", "1 f Mismatch at [x]"),
    ] {
        assert_eq!(skips(source), [expected]);
    }
}

#[test]
fn a_real_mistake_refuses_the_file_at_its_place() {
    for (source, expected) in [
        ("f 0 = 1\ng = 2\nf n = 3", "DefinedTwice at f"),
        ("a = 1\na = 2", "DefinedTwice at a"),
        ("f :: Int\nf :: Int\nf = 1", "DefinedTwice at f"),
        ("data A = X\ndata B = X", "DefinedTwice at X"),
        ("data A = A { f :: Int }\nf = 1", "DefinedTwice at f"),
        ("f 0 = 1\nf n m = 2", "UnevenEquations at f"),
        ("double :: Int\ndoubel = 1", "MissingDefinition at double"),
        ("main = do print 1\nf = 1 : 2", "Mismatch at 2"),
        ("f = (1 +\ng = 2", "UnclosedBracket at ("),
        ("f = 1\n g = 2", "Indentation at g"),
        ("f x\n| x = 1", "Indentation at |"),
        ("f = a\n  where a = 1\n       b = 2", "Indentation at b"),
        ("  f = 1\ng = 2", "Indentation at g"),
        ("f = 1\nf 2 + 3", "NotADefinition at f 2 + 3"),
        ("f (n + 1) = n", "OperatorInPattern at +"),
        (":load Lecture", "GhciCommand at :"),
        ("f = 1 {- open", "UnclosedComment at {-"),
        ("data T = T a", "UnknownParameter at a"),
        ("f :: Maybe -> Int\nf = f", "TypeArity at Maybe"),
        ("type L = [L]", "CyclicSynonym at L"),
        ("data F = F (Int -> Int) deriving Eq", "CannotDerive at Eq"),
        ("data T = T deriving Ord", "CannotDerive at Ord"),
        ("data T = T Int deriving Enum", "CannotDerive at Enum"),
        ("newtype N = N Int Int", "BadNewtype at N"),
    ] {
        assert_eq!(refusal(source), expected, "{source}");
    }
}

#[test]
fn an_empty_file_loads_nothing() {
    assert_eq!(STANDARD.with_layer("").unwrap().1, crate::Loaded::default());
    assert_eq!(STANDARD.with_layer("module M where\n-- soon").unwrap().1, crate::Loaded::default());
}

#[test]
fn what_version_0_1_0_opened_still_opens() {
    let source = "data A = A { name :: Int }\ndata B = B { name :: Double }\none = 1";
    assert_eq!(skips(source), ["2 B DefinedTwice at name"]);
    layer("import Prelude ()\nimport Course.Core\nsame :: Int -> Int\nsame n = n\nrest (_ : xs) = xs");
}
