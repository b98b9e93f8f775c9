//! Seeded FEEN, written without the library so that it can judge the library.

use fastrand::Rng;

/// The 624 EPIN tokens, in the order of keys 2 to 6 of §8.4.
pub fn tokens() -> Vec<String> {
    let mut tokens = Vec::new();
    for letter in ('A'..='Z').flat_map(|letter| [letter, letter.to_ascii_lowercase()]) {
        for state in ["-", "+", ""] {
            tokens.extend(["", "'", "^", "^'"].map(|markers| format!("{state}{letter}{markers}")));
        }
    }
    tokens
}

pub struct Generator {
    pub rng: Rng,
    tokens: Vec<String>,
}

impl Generator {
    pub fn new(seed: u64) -> Self {
        Self { rng: Rng::with_seed(seed), tokens: tokens() }
    }

    /// A valid position of one to four dimensions, even or not.
    pub fn feen(&mut self) -> String {
        let sizes: Vec<usize> = match self.rng.u8(..8) {
            0 => vec![self.rng.usize(1..400)],
            1..=4 => vec![self.rng.usize(2..12), self.rng.usize(1..24)],
            5 | 6 => vec![self.rng.usize(2..4), self.rng.usize(2..5), self.rng.usize(1..12)],
            _ => vec![2, 2, self.rng.usize(2..4), self.rng.usize(1..5)],
        };
        let (uneven, density, kinds) =
            (self.rng.u8(..3) == 0, self.rng.f32().powi(3), self.rng.usize(..7));
        self.position(&sizes, uneven, density, kinds)
    }

    /// A valid position with about `density` of its squares taken and up to `kinds` in each hand.
    pub fn position(
        &mut self,
        sizes: &[usize],
        uneven: bool,
        density: f32,
        kinds: usize,
    ) -> String {
        let mut free = 0;
        let placement = self.part(sizes, uneven, density, &mut free);
        let hands = [(); 2].map(|()| self.hand(kinds, &mut free)).join("/");
        let mut styles = [self.rng.uppercase(), self.rng.lowercase()];
        self.rng.shuffle(&mut styles);
        format!("{placement} {hands} {}/{}", styles[0], styles[1])
    }

    fn part(&mut self, sizes: &[usize], uneven: bool, density: f32, free: &mut usize) -> String {
        let size = sizes[0] + if uneven { self.rng.usize(..3) } else { 0 };
        if sizes.len() > 1 {
            let parts: Vec<_> =
                (0..size).map(|_| self.part(&sizes[1..], uneven, density, free)).collect();
            return parts.join(&"/".repeat(sizes.len() - 1));
        }
        let squares: Vec<&str> =
            (0..size)
                .map(|_| {
                    if self.rng.f32() < density { &*self.tokens[self.rng.usize(..624)] } else { "" }
                })
                .collect();
        *free += squares.iter().filter(|square| square.is_empty()).count();
        segment(&squares)
    }

    fn hand(&mut self, kinds: usize, free: &mut usize) -> String {
        // Neighbouring tokens, so that every key of the order gets to decide.
        let first = self.rng.usize(..560);
        let mut items: Vec<(usize, usize)> = Vec::new();
        for token in self.rng.choose_multiple(first..first + 64, kinds) {
            let count = [1, 1, 1, 2, 2, 3, 9, 12][self.rng.usize(..8)];
            if count <= *free {
                *free -= count;
                items.push((count, token));
            }
        }
        items.sort_by_key(|&(count, token)| (std::cmp::Reverse(count), token));
        let count = |count| if count == 1 { String::new() } else { format!("{count}") };
        items.iter().map(|&(n, token)| count(n) + &self.tokens[token]).collect()
    }

    /// `text` after one to three small changes, which may or may not leave it valid.
    pub fn mutate(&mut self, text: &str) -> Vec<u8> {
        const BYTES: &[u8] = b"AKPZakpz0011299///  ++--^^''@[`{:.,\0\n\xc1\xb1";
        let mut bytes = text.as_bytes().to_vec();
        for _ in 0..self.rng.usize(1..4) {
            let Some(last) = bytes.len().checked_sub(1) else { break };
            // Half of the changes fall near the end, where the short fields are.
            let first = if self.rng.bool() { last.saturating_sub(16) } else { 0 };
            let at = self.rng.usize(first..=last);
            let byte = BYTES[self.rng.usize(..BYTES.len())];
            match self.rng.u8(..5) {
                0 => drop(bytes.remove(at)),
                1 => bytes.insert(at, byte),
                2 => bytes.insert(at, bytes[at]),
                3 => bytes.swap(at, last.min(at + 1)),
                _ => bytes[at] = byte,
            }
        }
        bytes
    }
}

/// One segment, in which `""` is an empty square.
pub fn segment(squares: &[&str]) -> String {
    let runs = squares.chunk_by(|a, b| a.is_empty() && b.is_empty());
    runs.map(|run| if run[0].is_empty() { run.len().to_string() } else { run[0].into() }).collect()
}
