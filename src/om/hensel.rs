//! Hensel's lemma for many factors at once, by a balanced tree.

use super::newton::Newton;
use crate::base::{Base, Quotient};
use crate::error::Result;
use crate::maclane::Inverse;
use crate::poly::Poly;
use crate::watch;

/// The monic factors of f that reduce to `parts`, each right to its own precision.
/// The parts are monic, and prime to each other and to the rest of f modulo pi.
pub(super) fn lift<B: Base>(base: &B, f: &Poly, parts: &[Poly], precisions: &[u64]) -> Result<Vec<Poly>> {
    let precision = highest(precisions);
    let ring = base.working(precision);
    let f = ring.import(f);
    let product = match parts.iter().map(Poly::degree).sum::<usize>() == f.degree() {
        true => f.monic(&*ring)?,
        false => lift_one(base, &f, Poly::product(parts, &**base.residue_field()), precision)?,
    };
    split(base, product, parts, precisions)
}

fn highest(precisions: &[u64]) -> u64 {
    precisions.iter().copied().max().unwrap_or(1)
}

/// `lift`, for a monic f whose parts are all given.
fn split<B: Base>(base: &B, f: Poly, parts: &[Poly], precisions: &[u64]) -> Result<Vec<Poly>> {
    if parts.len() == 1 {
        return Ok(vec![f]);
    }
    let degrees = parts.iter().scan(0, |sum, part| {
        *sum += part.degree();
        Some(*sum)
    });
    let (middle, degree) =
        (1..parts.len()).zip(degrees).min_by_key(|(_, sum)| (2 * sum).abs_diff(f.degree())).unwrap_or_default();
    let ((left, right), (low, high)) = (parts.split_at(middle), precisions.split_at(middle));

    // Lift the half of lower degree, and divide for the other.
    let (precision, left_is_lifted) = (highest(precisions), 2 * degree <= f.degree());
    let ring = base.working(precision);
    let residue = Poly::product(if left_is_lifted { left } else { right }, &**base.residue_field());
    let lifted = ring.import(&lift_one(base, &f, residue, precision)?);
    let other = ring.import(&f).div(&lifted, &*ring);
    let (g, h) = if left_is_lifted { (lifted, other) } else { (other, lifted) };

    let work = g.words().len().min(h.words().len());
    let (left, right) = watch::join(work, || split(base, g, left, low), || split(base, h.clone(), right, high));
    let mut factors = left?;
    factors.append(&mut right?);
    Ok(factors)
}

fn lift_one<B: Base>(base: &B, f: &Poly, residue: Poly, precision: u64) -> Result<Poly> {
    if precision == 1 {
        return Ok(residue);
    }
    let field = &**base.residue_field();
    let cofactor = base.residue(f, 0).div(&residue, field).rem(&residue, field);
    let inverse = Inverse::of_unit(cofactor.invert_mod(&residue, field)?);
    let mut newton = Newton { key: residue, gap: 1, inverse, offset: 0, cofactor_value: 0, ramification: 1 };
    newton.advance(base, f, precision);
    Ok(newton.key)
}
