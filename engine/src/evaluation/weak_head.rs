//! How far an evaluation goes when only the outermost constructor is asked for.

use crate::strategy::{Strategy, sharing, whnf};
use crate::term::Node;
use crate::{Expression, StrategyName};

impl Expression {
    /// How many of the outermost strategy's steps lead to weak head normal form, where that is beyond dispute: it is a
    /// constructor that exists at run time, so not a newtype's, and sharing leads to the same line. Nor is that line a
    /// range, which is printed as a list is: whether it has its first constructor yet would be a matter of taste.
    #[doc(hidden)]
    pub fn steps_to_constructor(&self, max_steps: usize) -> Option<usize> {
        let finished = |strategy: &Strategy| {
            let mut run = self.run(strategy);
            run.finish(max_steps).ok().map(|()| run)
        };
        let (by_name, by_need) = (finished(&whnf())?, finished(&sharing(whnf()))?);
        let is_constructor = by_name.line().as_data().is_some_and(|(constructor, _)| !constructor.data.is_newtype);
        let mut shown = self.run(StrategyName::Outermost.strategy());
        while shown.steps < by_name.steps && shown.advance() {}
        let is_range = matches!(shown.line().node(), Node::Range { .. });
        (is_constructor && !is_range && by_name.text() == by_need.text()).then_some(by_name.steps)
    }
}
