//! Ideals over a modulus m that has not been factored.
//!
//! If a monic psi divides g modulo m and is prime to g', the *block* (m, psi) behaves as an
//! unramified prime would: it is the product of the P^(v_P(m)) for the primes P that divide psi.
//! Euclid's algorithm modulo m either goes through or exposes a factor of m. So ideals are compared
//! with gcds alone, except at moduli where they meet a repeated factor of g.

use super::approximation::Patch;
use super::{Algebra, Domain, Element, Exact, Scalar};
use crate::base::{Base, Quotient};
use crate::error::{Error, Result};
use crate::om::hensel;
use crate::options::Options;
use crate::poly::Poly;

/// Coprime blocks over m. In each of them, and in the rest of m, every list has one valuation.
pub(super) struct Blocks<D: Domain> {
    pub m: D::Scalar,
    base: D::Local,
    pub factors: Vec<Poly>,
    /// For each block, and then for the rest of m unless that is empty: its degree, and the
    /// valuation of each list of generators, with v(m) = 1.
    pub rows: Vec<(usize, Vec<i64>)>,
}

/// A generator as a power of m times a polynomial that m does not divide.
type Shifted<D> = (i64, <D as Domain>::Exact);

impl<D: Domain> Blocks<D> {
    /// `None` if the lists vanish at a repeated factor of g, so that m must be factored.
    pub fn new(
        algebra: &Algebra<D>,
        m: &D::Scalar,
        lists: &[&[Element<D>]],
        options: &Options,
    ) -> Result<Option<Self>> {
        let base = algebra.domain.at(m);
        let (ring, lowest) = (&**base.residue_field(), base.quotient(1));
        let reduce = |a: &D::Exact| base.residue(&base.reduce(a, &lowest), 0);
        let lists: Vec<Vec<Shifted<D>>> = lists
            .iter()
            .map(|list| list.iter().map(|a| shift(algebra, &base, a, m)).collect())
            .collect::<Result<_>>()?;
        let least: Vec<i64> = lists.iter().map(|list| list.iter().map(|a| a.0).min().unwrap_or(0)).collect();

        let (g, mut pending) = (reduce(&algebra.g), Vec::<Poly>::new());
        for (list, least) in lists.iter().zip(&least) {
            let mut lowest: Vec<_> = list.iter().filter(|a| a.0 == *least).map(|a| reduce(&a.1)).collect();
            lowest.sort_by_key(Poly::len);
            let mut locus = lowest.iter().try_fold(g.clone(), |locus, a| locus.gcd(a, ring))?;
            if locus.degree() > 0 && locus.gcd(&g.derivative(ring), ring)?.degree() > 0 {
                return Ok(None);
            }
            for known in &pending {
                let common = locus.gcd(known, ring)?;
                locus = locus.div(&common, ring);
            }
            pending.extend((locus.degree() > 0).then_some(locus));
        }

        let mut blocks = Self { m: m.clone(), base, factors: Vec::new(), rows: Vec::new() };
        'blocks: while let Some(psi) = pending.pop() {
            let mut values = Vec::new();
            for (list, &least) in lists.iter().zip(&least) {
                let (value, locus) = blocks.lowest_term(algebra, &psi, list, least, options)?;
                if locus.degree() > 0 {
                    pending.extend([psi.div(&locus, &**blocks.base.residue_field()), locus]);
                    continue 'blocks;
                }
                values.push(value);
            }
            blocks.rows.push((psi.degree(), values));
            blocks.factors.push(psi);
        }
        let rest = algebra.degree() - blocks.factors.iter().map(Poly::degree).sum::<usize>();
        blocks.rows.extend((rest > 0).then_some((rest, least)));
        Ok(Some(blocks))
    }

    /// The factors of g that reduce to `parts`, over a ring of at least this precision.
    fn lift(
        &self,
        algebra: &Algebra<D>,
        parts: &[Poly],
        ring: &super::prime::Ring<D>,
        digits: u64,
    ) -> Result<Vec<Poly>> {
        let lifts = hensel::lift(&self.base, &self.base.reduce(&algebra.g, ring), parts, &vec![digits; parts.len()])?;
        Ok(lifts.iter().map(|factor| ring.import(factor)).collect())
    }

    /// The least valuation of a list in the block of psi, and the factor of psi where it is larger.
    fn lowest_term(
        &self,
        algebra: &Algebra<D>,
        psi: &Poly,
        list: &[Shifted<D>],
        least: i64,
        options: &Options,
    ) -> Result<(i64, Poly)> {
        let (base, mut digits) = (&self.base, 1);
        loop {
            base.check_precision(algebra.g.length(), digits, options)?;
            let ring = base.working(digits);
            let factor = self.lift(algebra, std::slice::from_ref(psi), &ring, digits)?.remove(0);
            let image =
                |(shift, a): &Shifted<D>| ring.shifted(&base.reduce(a, &ring), shift - least).rem(&factor, &*ring);
            let images: Vec<_> = list.iter().map(image).collect();
            let value = images.iter().fold(digits, |bound, image| ring.value(image.words(), bound));
            if value < digits {
                let narrow =
                    |locus: Poly, image: &Poly| locus.gcd(&base.residue(image, value), &**base.residue_field());
                return Ok((least + value as i64, images.iter().try_fold(psi.clone(), narrow)?));
            }
            digits *= 2;
        }
    }

    /// The generator of a block, beside m.
    pub fn generator(&self, algebra: &Algebra<D>, block: usize, options: &Options) -> Result<Element<D>> {
        algebra.element(algebra.domain.lift(&self.base, &self.factors[block]), algebra.domain.one(), options)
    }

    /// An element with these valuations, one for each row.
    pub fn patch(&self, algebra: &Algebra<D>, values: &[i64], options: &Options) -> Result<Patch<D>> {
        let pole = values.iter().map(|&v| v.min(0).unsigned_abs()).max().unwrap_or(0);
        let top = values.iter().map(|&v| v.max(0).unsigned_abs()).max().unwrap_or(0) + 1;
        self.base.check_precision(algebra.g.length(), pole + top, options)?;
        let ring = self.base.working(pole + top);
        let g = self.base.reduce(&algebra.g, &ring);
        let factors =
            if self.factors.is_empty() { Vec::new() } else { self.lift(algebra, &self.factors, &ring, pole + top)? };
        // Each term is a unit in its own row, and vanishes in the others.
        let terms = factors.iter().map(|factor| g.clone().div(factor, &*ring)).chain([Poly::product(&factors, &*ring)]);
        let add = |sum: Poly, (term, &value)| sum.add(&ring.shifted(&term, value + pole as i64), &*ring);
        let sum = terms.zip(values).fold(Poly::zero(ring.width()), add);
        Ok(Patch {
            element: Element::new(algebra.domain.lift(&self.base, &sum), self.m.power(pole)),
            modulus: self.m.power(top),
        })
    }
}

/// Fails with a zero divisor if the denominator is not a power of m times a unit.
fn shift<D: Domain>(algebra: &Algebra<D>, base: &D::Local, a: &Element<D>, m: &D::Scalar) -> Result<Shifted<D>> {
    let (pole, unit) = a.denominator.remove(m);
    if !unit.common(m).is_one() {
        return Err(Error::zero_divisor(
            base.reduce(&algebra.domain.monomial(0).scale(&unit), &base.quotient(1)).words(),
        ));
    }
    let (zero, _) = a.numerator.common(&a.numerator.coefficient(a.numerator.length() - 1)).remove(m);
    Ok((zero as i64 - pole as i64, a.numerator.over(&m.power(zero))))
}
