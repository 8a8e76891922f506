//! The scalars over which an ideal can have a prime, found without factoring them.

use super::fractional::Generators;
use super::{Algebra, Domain, Element, Exact, Ideal, Scalar};
use crate::error::Result;
use crate::options::Options;

/// The largest divisor of m that is prime to n.
fn prime_to<S: Scalar>(m: &S, n: &S) -> S {
    match m.common(n) {
        common if common.is_one() => m.clone(),
        common => prime_to(&m.remove(&common).1, &common),
    }
}

impl<D: Domain> Algebra<D> {
    /// A scalar that every pole of `a` divides, and whether it surely has one. A denominator that
    /// will not factor may hide an index divisor where `a` is integral; the traces of its powers tell.
    fn poles(&self, a: &Element<D>, options: &Options) -> Result<(D::Scalar, bool)> {
        let (d, mut quick) = (&a.denominator, options.clone().factoring_effort(options.factoring_effort.min(8)));
        quick.factorer = None;
        if d.is_one() || a.numerator.length() == 1 || self.domain.prime_divisors(d, &quick).is_ok() {
            return Ok((d.clone(), false));
        }
        let blind = self.domain.beyond_power_sums(d, self.degree());
        let (mut open, mut power) = (prime_to(d, &blind), self.one());
        let mut poles = self.domain.one();
        for _ in 0..self.degree() {
            if open.is_one() {
                break;
            }
            power = self.mul(&power, a, options)?;
            let found = self.trace(&power, options)?.denominator.common(&open);
            (open, poles) = (prime_to(&open, &found), poles.times(&found));
        }
        Ok((poles.times(&blind), !poles.is_one()))
    }

    pub fn is_integral(&self, a: &Element<D>, options: &Options) -> Result<bool> {
        let (poles, surely) = self.poles(a, options)?;
        if surely || poles.is_one() {
            return Ok(!surely);
        }
        let with_one = self.generated_by(vec![self.one(), a.clone()])?;
        let verdicts =
            self.survey(&[&with_one], vec![poles], options, |site| Ok(site.exponents().iter().all(|&v| v == 0)))?;
        Ok(verdicts.into_iter().all(|verdict| verdict))
    }

    /// The poles of the generators, and a gcd of norms of what they generate.
    fn support<'a>(&self, list: &'a Generators<D>, options: &Options) -> Result<&'a [D::Scalar]> {
        if let Some(known) = list.support.get() {
            return Ok(known);
        }
        let norm = |a: &Element<D>| Ok(self.norm(a, options)?.numerator.coefficient(0));
        let scalars = list.elements.iter().filter(|a| a.numerator.length() == 1);
        let mut multiples: Vec<_> = scalars.map(|a| a.numerator.coefficient(0)).collect();
        if multiples.is_empty() {
            multiples = list.elements.iter().take(3).map(norm).collect::<Result<_>>()?;
        }
        let mut multiple = multiples.into_iter().reduce(|a, b| a.common(&b)).expect("there is a generator");
        // If those are zero divisors, then for all but a few scalars t the sum of the a_i t^i is none.
        for k in 0.. {
            if !multiple.vanishes() {
                break;
            }
            multiple =
                norm(&list.elements.iter().fold(self.zero(), |sum, a| sum.scale(&self.domain.distinct(k)).add(a)))?;
        }
        let poles = list.elements.iter().map(|a| Ok(self.poles(a, options)?.0));
        let support = poles.chain([Ok(multiple)]).collect::<Result<_>>()?;
        Ok(list.support.get_or_init(|| support))
    }

    pub(super) fn moduli(&self, ideals: &[&Ideal<D>], options: &Options) -> Result<Vec<D::Scalar>> {
        let lists = ideals.iter().flat_map(|ideal| &ideal.lists).map(|entry| self.support(&entry.0, options));
        Ok(lists.collect::<Result<Vec<_>>>()?.concat())
    }
}
