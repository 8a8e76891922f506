//! A tower as one extension F_p\[z\]/(m), whose products are cheaper.

use super::Field;
use crate::arith::limbs;
use crate::arith::random::Random;
use crate::error::Result;
use crate::poly::{Poly, Ring, Words, zeros};

pub struct Flat {
    pub field: Field,
    /// The changes of basis, to the powers of z and back, as columns for `Ring::convolve_all`.
    changes: [Words; 2],
}

impl Flat {
    /// Takes about degree^3 products in the prime field.
    pub fn new(tower: &Field) -> Result<Self> {
        let (prime, mut random) = (tower.prime_field(), Random::new(0));
        loop {
            // At least half of the elements generate the field.
            let z = tower.random_poly(1, &mut random).into_words(1);
            let powers = std::iter::successors(Some(tower.one()), |power| Some(tower.mul(power, &z)));
            let mut rows: Vec<_> = powers.take(tower.degree + 1).map(|power| Words::from_slice(&power)).collect();
            let last = rows.pop().expect("there is a power");
            let Some(inverse) = invert(&*prime, &rows)? else { continue };
            let changes = [columns(&inverse, prime.width()), columns(&rows, prime.width())];
            let lower = change(&prime, tower.degree, &last, &changes[0]);
            let modulus = Poly::monomial(tower.degree, prime.width()).sub(&prime.poly(&lower), &*prime);
            return Ok(Self { field: prime.adjoin(&modulus).0, changes });
        }
    }

    /// A vector over the tower, as one over the flat field.
    pub fn flatten(&self, a: &[u64]) -> Words {
        change(&self.field.prime_field(), self.field.degree, a, &self.changes[0])
    }

    pub fn unflatten(&self, a: &[u64]) -> Words {
        change(&self.field.prime_field(), self.field.degree, a, &self.changes[1])
    }
}

fn change(prime: &Field, degree: usize, vector: &[u64], columns: &[u64]) -> Words {
    let mut out = zeros(vector.len());
    prime.convolve_all(&mut out, vector, columns, degree);
    out
}

/// The columns of a square matrix, each from the bottom up.
fn columns(rows: &[Words], width: usize) -> Words {
    let column = |j: usize| rows.iter().rev().flat_map(move |row| row[j * width..][..width].iter().copied());
    (0..rows.len()).flat_map(column).collect()
}

/// The inverse of a square matrix by Gauss and Jordan, unless it is singular.
fn invert(ring: &dyn Ring, matrix: &[Words]) -> Result<Option<Vec<Words>>> {
    let (n, w) = (matrix.len(), ring.width());
    let mut rows = matrix.to_vec();
    for (i, row) in rows.iter_mut().enumerate() {
        row.resize(2 * n * w, 0);
        row[(n + i) * w] = 1;
    }
    for j in 0..n {
        let entry = |row: &Words| crate::poly::Element::from_slice(&row[j * w..][..w]);
        let Some(found) = (j..n).find(|&i| !limbs::is_zero(&entry(&rows[i]))) else { return Ok(None) };
        rows.swap(j, found);
        let mut pivot = std::mem::take(&mut rows[j]);
        let inverse = ring.invert(&entry(&pivot))?;
        ring.scale(&mut pivot, &inverse);
        for row in rows.iter_mut().filter(|row| !row.is_empty() && !limbs::is_zero(&entry(row))) {
            let mut multiple = Words::from_slice(&pivot[j * w..]);
            crate::watch::charge(multiple.len());
            ring.scale(&mut multiple, &entry(row));
            ring.sub(&mut row[j * w..], &multiple);
        }
        rows[j] = pivot;
    }
    Ok(Some(rows.iter().map(|row| Words::from_slice(&row[n * w..])).collect()))
}
