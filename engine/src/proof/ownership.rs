//! Works out which claim a chain belongs to, where the order of the text does not tell.
//!
//! A chain is *about* a claim if it starts or ends at one of its sides, in some case. A wrong guess here can only make
//! a proof fail, as every chain is still checked, and every claim that is announced must still be proved.

use std::cmp::Reverse;

use super::cases::Cases;
use super::claim::Claim;
use super::{Chain, ClaimStatement, Proof, ProofFinding};
use crate::{Prelude, budget};

/// A chain that is about none of the claims, with the index of the proof that it stands in.
type Stray<'a> = (usize, &'a Chain);

/// An equation that may be a claim, and its cases.
type Candidate<'a> = (&'a ClaimStatement, Cases<'a>);

/// `proofs`, and one more for each of the `mentions` that stray chains are about. A mention is an equation that stands
/// somewhere in the text, and that no word announces as a claim. Only the chains can show that it is one.
pub fn with_mentioned_claims(prelude: &Prelude, proofs: &[Proof], mentions: &[ClaimStatement]) -> Vec<Proof> {
    let read = |proof: &Proof| Claim::read(prelude, &proof.claim, &[], &proof.mentioned_names()).ok();
    let claims: Vec<Option<Claim>> = proofs.iter().map(read).collect();
    let cases: Vec<Option<Cases>> =
        claims.iter().zip(proofs).map(|(it, proof)| Some(Cases::new(it.as_ref()?, proof))).collect();
    let is_stray = |(owner, chain): &Stray| {
        let mut own_first = cases[*owner].iter().chain(cases.iter().flatten());
        own_first.all(|it| !it.is_a_side(chain.lines.first()) && !it.is_a_side(chain.lines.last()))
    };
    let all = proofs.iter().enumerate().flat_map(|(owner, proof)| proof.chains.iter().map(move |chain| (owner, chain)));
    let mut strays: Vec<Stray> = all.filter(is_stray).collect();

    let names = Proof { chains: strays.iter().map(|(_, chain)| (*chain).clone()).collect(), ..Proof::default() }
        .mentioned_names();
    let read =
        |mention: &ClaimStatement| Claim::read(prelude, mention, &[], &[&mention.types[..], &names].concat()).ok();
    let wanted = mentions.iter().take_while(|_| !strays.is_empty() && !budget::is_spent());
    let mentioned: Vec<(&ClaimStatement, Claim)> =
        wanted.filter_map(|mention| Some((mention, read(mention)?))).collect();
    let candidates: Vec<Candidate> = (mentioned.iter().take_while(|_| !budget::is_spent()))
        .map(|(mention, claim)| (*mention, Cases::new(claim, &Proof::default())))
        .collect();

    let (mut found, mut moved) = (Vec::new(), Vec::<&Chain>::new());
    while let Some((mention, cases)) = best_claim(&candidates, &strays) {
        let (mut chains, mut last_taken) = (Vec::new(), None::<Stray>);
        strays.retain(|&(owner, chain)| {
            // The second of two chains that meet may start at a bare variable, which tells nothing.
            let is_beside = last_taken.is_some_and(|(own, it)| own == owner && it.headings == chain.headings)
                && candidates.iter().all(|(_, other)| ends_at_sides(other, chain) == 0);
            let is_taken = is_beside || ends_at_sides(cases, chain) > 0;
            last_taken = is_taken.then_some((owner, chain));
            moved.extend(is_taken.then_some(chain));
            chains.extend((is_taken && !only_states(chain, mention)).then(|| chain.clone()));
            !is_taken
        });
        found.push(Proof { claim: (*mention).clone(), variable: None, chains });
    }
    let without_moved = |proof: &Proof| {
        let kept = proof.chains.iter().filter(|chain| !moved.iter().any(|it| std::ptr::eq(*it, *chain)));
        Proof { claim: proof.claim.clone(), variable: proof.variable.clone(), chains: kept.cloned().collect() }
    };
    proofs.iter().map(without_moved).chain(found).collect()
}

/// The candidate that most ends of the `strays` are sides of. Of equally good ones, it is the nearest above them.
fn best_claim<'a, 'claim>(candidates: &'a [Candidate<'claim>], strays: &[Stray]) -> Option<&'a Candidate<'claim>> {
    let rank = |candidate @ (mention, cases): &'a Candidate<'claim>| {
        let working = strays.iter().map(|(_, chain)| *chain).filter(|chain| !only_states(chain, mention));
        let about: Vec<(&Chain, usize)> =
            working.map(|chain| (chain, ends_at_sides(cases, chain))).filter(|(_, ends)| *ends > 0).collect();
        let start = about.first()?.0.lines.first()?.line;
        let ends: usize = about.iter().map(|(_, ends)| ends).sum();
        Some(((ends, mention.line <= start, Reverse(mention.line.abs_diff(start))), candidate))
    };
    let ranked = candidates.iter().rev().take_while(|_| !budget::is_spent()).filter_map(rank);
    ranked.max_by_key(|(rank, _)| *rank).map(|(_, best)| best)
}

/// How many of the two ends of a chain are a side of the claim.
fn ends_at_sides(cases: &Cases, chain: &Chain) -> usize {
    [chain.lines.first(), chain.lines.last()].into_iter().filter(|end| cases.is_a_side(*end)).count()
}

/// Whether a chain is that very equation, and so does nothing to prove it.
fn only_states(chain: &Chain, statement: &ClaimStatement) -> bool {
    let is = |line: &super::ProofLine, side: &String| {
        line.readings.iter().any(|it| it.replace(' ', "") == side.replace(' ', ""))
    };
    matches!(&chain.lines[..], [left, right] if is(left, &statement.left) && is(right, &statement.right))
}

/// A proof need not follow its claim at once: a lemma may come between them. So a claim without chains gets those that
/// start at one of its sides.
pub(super) fn with_chains_sorted(claims: &[Result<Claim, ProofFinding>], proofs: &[Proof]) -> Vec<Proof> {
    let is_about = |index: usize, chain: &Chain| {
        claims[index].as_ref().is_ok_and(|claim| Cases::new(claim, &proofs[index]).is_a_side(chain.lines.first()))
    };
    let mut sorted = proofs.to_vec();
    for lacking in (0..proofs.len()).filter(|index| proofs[*index].chains.is_empty() && !budget::is_spent()) {
        let Some(owner) = (lacking..proofs.len())
            .chain((0..lacking).rev())
            .find(|owner| sorted[*owner].chains.iter().any(|it| is_about(lacking, it)))
        else {
            continue;
        };
        let chains = std::mem::take(&mut sorted[owner].chains);
        let wanted: Vec<&Chain> = chains.iter().filter(|chain| is_about(lacking, chain)).collect();
        let is_beside =
            |chain: &&Chain| !chain.headings.is_empty() && wanted.iter().any(|it| it.headings == chain.headings);
        let is_taken = |chain: &&Chain| is_about(lacking, chain) || (is_beside(chain) && !is_about(owner, chain));
        sorted[lacking].chains = chains.iter().filter(is_taken).cloned().collect();
        let is_shared = chains.iter().filter(is_taken).any(|chain| chain.lines.len() > 1 && is_about(owner, chain));
        sorted[owner].chains = chains.iter().filter(|chain| is_shared || !is_taken(chain)).cloned().collect();
    }
    sorted
}
