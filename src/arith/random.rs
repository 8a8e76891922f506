//! A seeded generator (SplitMix64), so that every run makes the same choices.

use super::limbs;

pub struct Random(u64);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    pub fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ (z >> 31)
    }

    /// Fills `out` with uniform numbers below `bound`, each as long as `bound`.
    pub fn fill_below(&mut self, out: &mut [u64], bound: &[u64]) {
        let top = bound.len() - 1;
        for number in out.chunks_exact_mut(bound.len()) {
            loop {
                number.fill_with(|| self.word());
                number[top] >>= bound[top].leading_zeros();
                if limbs::less(number, bound) {
                    break;
                }
            }
        }
    }
}
