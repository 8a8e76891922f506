//! Modular composition as a matrix product (Brent and Kung).

use super::modulus::Multiplier;
use super::{Modulus, Poly, zeros};

/// The table of powers stays below this many words.
const TABLE_WORDS: usize = 1 << 25;

/// The map g -> g(h) modulo f, for a fixed h.
pub struct Composition {
    /// Column j holds the coefficients of x^j in h^(steps - 1), ..., h, 1.
    columns: Vec<u64>,
    steps: usize,
    /// h^steps.
    stride: Multiplier,
}

impl Composition {
    /// Balances the table against the Horner steps of about `uses` calls.
    pub fn new(h: &Poly, modulus: &Modulus, uses: usize) -> Self {
        let (n, w) = (modulus.f.degree(), h.width());
        let steps = (n * uses).isqrt().min(n).min(TABLE_WORDS / (n * w)).max(1);
        let mut columns = vec![0; n * steps * w];
        let (h, mut power) = (modulus.multiplier(h.clone()), Poly::monomial(0, w));
        for i in (0..steps).rev() {
            for (column, c) in columns.chunks_exact_mut(steps * w).zip(power.coefficients()) {
                column[i * w..][..w].copy_from_slice(c);
            }
            power = modulus.mul_by(&power, &h);
        }
        Self { columns, steps, stride: modulus.multiplier(power) }
    }

    pub fn apply(&self, g: &Poly, modulus: &Modulus) -> Poly {
        let (ring, size) = (modulus.ring, modulus.f.tail().len());
        let blocks = g.len().div_ceil(self.steps).max(1);
        let mut values = zeros(blocks * size);
        ring.convolve_all(&mut values, &g.clone().into_words(blocks * self.steps), &self.columns, self.steps);
        let (lower, top) = values.split_at(values.len() - size);
        let horner = |sum: Poly, value| modulus.mul_by(&sum, &self.stride).add(&ring.poly(value), ring);
        lower.chunks_exact(size).rev().fold(ring.poly(top), horner)
    }
}
