//! The expansion of a polynomial in powers of a monic key, in place.

use super::division::divide;
use super::{Poly, Ring, significant};
use crate::cutoffs;

/// Rewrites `a` as a_0, a_1, ..., a_(count-1) and then a quotient q, where
/// a = sum a_s key^s + q key^count. Each a_s takes deg(key) coefficients.
pub fn expand(ring: &dyn Ring, a: &mut [u64], key: &Poly, count: usize) {
    let (length, m) = (significant(a, key.width()).len(), key.tail().len());
    if length <= m || key.is_monomial() {
        return;
    }
    let count = count.min(length.div_ceil(m) - 1);
    let mut powers = Vec::new();
    if count >= cutoffs::SPLIT_EXPANSION {
        powers.push(key.clone());
        while let Some(last) = powers.last().filter(|_| 1 << powers.len() <= count) {
            powers.push(last.mul(last, ring));
        }
    }
    split(ring, &mut a[..length], key, &powers, count);
}

/// Divides by key^(2^k), which is `powers[k]`, and expands both parts.
fn split(ring: &dyn Ring, a: &mut [u64], key: &Poly, powers: &[Poly], count: usize) {
    let m = key.tail().len();
    if count < cutoffs::SPLIT_EXPANSION {
        return (0..count).for_each(|s| divide(ring, &mut a[s * m..], key));
    }
    let k = count.ilog2() as usize;
    divide(ring, a, &powers[k]);
    let (low, high) = a.split_at_mut(m << k);
    split(ring, low, key, powers, (1 << k) - 1);
    split(ring, high, key, powers, count - (1 << k));
}
