//! Exact arithmetic coding, which predicts each byte from what follows the same context in a corpus of exercises.
//!
//! A general compressor makes forty bytes longer; this makes them about eight. It is frozen, and uses only integers.

use num_bigint::BigUint;
use once_cell::sync::Lazy;

pub const FINGERPRINTS: u16 = 1024;

/// What the frequencies of the symbols add up to, at most.
const TOTAL: u32 = 1 << 16;

/// The lengths of the contexts whose predictions are blended, each into those before it.
const ORDERS: [usize; 7] = [1, 2, 3, 5, 8, 12, 18];

/// How much each distinct byte that was seen in a context counts in favour of the shorter contexts.
const DOUBT: u64 = 2;

const END: u8 = b'\n';
const LONGEST_TEXT: usize = 400;

/// Digits of base 32: the shortest fraction that lies in the interval of `fingerprint` and `text`.
pub fn compress(fingerprint: Option<u16>, text: &[u8]) -> Vec<u8> {
    let (mut low, mut width, mut bits) = (BigUint::ZERO, BigUint::from(1u8), 0usize);
    let mut narrow = |frequencies: &[u32], symbol: usize| {
        low = &low * TOTAL + &width * frequencies[..symbol].iter().sum::<u32>();
        width *= frequencies[symbol];
        bits += TOTAL.ilog2() as usize;
    };
    narrow(&fingerprint_frequencies(), usize::from(fingerprint.unwrap_or(FINGERPRINTS)));
    for (index, byte) in text.iter().chain(&[END]).enumerate() {
        narrow(&frequencies(&text[..index]), usize::from(*byte));
    }
    let (high, almost_one) = (&low + width, (BigUint::from(1u8) << bits) - 1u8);
    let mut count = 1usize;
    loop {
        let fraction = ((&low << (5 * count)) + &almost_one) >> bits;
        if (&fraction << bits) < (&high << (5 * count)) {
            let digits = fraction.to_radix_be(32);
            return std::iter::repeat_n(0, count - digits.len()).chain(digits).collect();
        }
        count += 1;
    }
}

/// `None` unless `digits` are just what [`compress`] gives for something.
pub fn expand(digits: &[u8]) -> Option<(Option<u16>, Vec<u8>)> {
    let (mut above, mut below) = (BigUint::from_radix_be(digits, 32)?, BigUint::from(1u8) << (5 * digits.len()));
    let mut next = |frequencies: &[u32]| {
        above *= TOTAL;
        let (slot, mut start) = (u32::try_from(&above / &below).ok()?, 0);
        let symbol = frequencies.iter().position(|frequency| {
            start += frequency;
            slot < start
        })?;
        above -= &below * (start - frequencies[symbol]);
        below *= frequencies[symbol];
        Some(symbol)
    };
    let fingerprint = Some(next(&fingerprint_frequencies())? as u16).filter(|symbol| *symbol < FINGERPRINTS);
    let mut text = Vec::new();
    while text.len() <= LONGEST_TEXT {
        match next(&frequencies(&text))? as u8 {
            END => return (compress(fingerprint, &text) == digits).then_some((fingerprint, text)),
            byte => text.push(byte),
        }
    }
    None
}

/// The last symbol stands for no fingerprint.
fn fingerprint_frequencies() -> Vec<u32> {
    let each = TOTAL / 2 / u32::from(FINGERPRINTS);
    std::iter::repeat_n(each, FINGERPRINTS.into()).chain([TOTAL / 2]).collect()
}

/// How likely each byte is to come after `text`. None is impossible.
fn frequencies(text: &[u8]) -> [u32; 256] {
    const CERTAIN: u64 = 1 << 32;
    let context: Vec<u8> =
        text.iter().rev().chain(&[END]).take(ORDERS[ORDERS.len() - 1]).map(|it| class(*it)).collect();
    let followers = CORPUS.followers_of(&context);
    let prior = |byte: u8| if (32..127).contains(&byte) { CERTAIN / 95 } else { 0 };
    // All the printable bytes that never follow this context fare alike.
    let (mut of_followers, mut of_others): (Vec<u64>, u64) =
        (followers.iter().map(|it| prior(it.class)).collect(), prior(b' '));
    for order in 0..ORDERS.len() {
        let counts = followers.iter().map(|follower| follower.counts[order]);
        let (seen, doubt) =
            (counts.clone().sum::<u64>(), DOUBT * counts.clone().filter(|count| *count > 0).count() as u64);
        if seen == 0 {
            break;
        }
        for (chance, count) in of_followers.iter_mut().zip(counts) {
            *chance = (count * CERTAIN + *chance * doubt) / (seen + doubt);
        }
        of_others = of_others * doubt / (seen + doubt);
    }
    let mut chances = [0; 256];
    chances[32..127].fill(of_others);
    followers.iter().zip(of_followers).for_each(|(follower, chance)| chances[usize::from(follower.class)] = chance);
    let digits = &mut chances[usize::from(b'0')..=usize::from(b'9')];
    digits.fill(digits.iter().sum::<u64>() / 10);
    chances.map(|chance| 1 + (chance * u64::from(TOTAL - 256) / CERTAIN) as u32)
}

/// The numbers of an exercise are random, so all digits count as one.
fn class(byte: u8) -> u8 {
    if byte.is_ascii_digit() { b'0' } else { byte }
}

struct Corpus {
    classes: Vec<u8>,
    /// For each class, how often each comes straight after it.
    after_one: Vec<[u16; 256]>,
    /// For each class and each that stands before it, the places that come straight after the two.
    after_two: Vec<Vec<Vec<usize>>>,
}

/// A class that follows a context, with how often it follows the last so many classes of that, for each of [`ORDERS`].
struct Follower {
    class: u8,
    counts: [u64; ORDERS.len()],
}

impl Corpus {
    /// `context` runs backwards, and is not empty.
    fn followers_of(&self, context: &[u8]) -> Vec<Follower> {
        let (classes, mut followers, mut positions) = (self.classes.as_slice(), Vec::new(), [0; 256]);
        for (class, &count) in
            (0..=u8::MAX).zip(&self.after_one[usize::from(context[0])]).filter(|(_, count)| **count > 0)
        {
            let mut counts = [0; ORDERS.len()];
            (counts[0], positions[usize::from(class)]) = (u64::from(count), followers.len());
            followers.push(Follower { class, counts });
        }
        for &place in context
            .get(1)
            .and_then(|before| self.after_two[usize::from(context[0])].get(usize::from(*before)))
            .map_or(&[][..], Vec::as_slice)
        {
            let mut length = 2;
            while length < context.len() && length < place && classes[place - 1 - length] == context[length] {
                length += 1;
            }
            let (counts, mut order) = (&mut followers[positions[usize::from(classes[place])]].counts, 1);
            while order < ORDERS.len() && ORDERS[order] <= length {
                counts[order] += 1;
                order += 1;
            }
        }
        followers
    }
}

static CORPUS: Lazy<Corpus> = Lazy::new(|| {
    // A checkout may have changed the line endings.
    let classes: Vec<u8> = include_str!("corpus.txt").bytes().filter(|byte| *byte != b'\r').map(class).collect();
    let (mut after_one, mut after_two) = (vec![[0; 256]; 256], vec![Vec::new(); 256]);
    for place in 1..classes.len() {
        let last = usize::from(classes[place - 1]);
        after_one[last][usize::from(classes[place])] += 1;
        if place >= 2 {
            after_two[last].resize(256, Vec::new());
            after_two[last][usize::from(classes[place - 2])].push(place);
        }
    }
    Corpus { classes, after_one, after_two }
});
