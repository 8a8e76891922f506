//! The exponents of several ideals, over every modulus that any of them involves.

use super::approximation::Patch;
use super::blocks::Blocks;
use super::fractional::checked;
use super::{Algebra, Domain, Element, Exact, Ideal, Prime, Scalar};
use crate::error::Result;
use crate::options::Options;
use crate::poly::Poly;

/// All that lies over one modulus, cut into pieces in which each ideal has one exponent.
pub(super) struct Site<D: Domain> {
    pub modulus: D::Scalar,
    pub pieces: Vec<Piece>,
    parts: Parts<D>,
}

pub(super) struct Piece {
    /// The exponent of the modulus.
    pub e: u64,
    /// The norm is the modulus to this power.
    pub f: usize,
    pub exponents: Vec<i64>,
}

enum Parts<D: Domain> {
    Primes(Vec<Prime<D>>),
    Blocks(Box<Blocks<D>>),
}

/// Pairwise coprime nonunits, of which each of the nonzero `numbers` is a product.
pub fn coprime_base<S: Scalar>(mut numbers: Vec<S>) -> Vec<S> {
    let mut base: Vec<S> = Vec::new();
    while let Some(n) = numbers.pop() {
        crate::watch::charge(base.len() * (n.size() as usize + 100));
        match base.iter().map(|m| m.common(&n)).enumerate().find(|entry| !entry.1.is_one()) {
            Some((i, common)) => numbers.extend([base.swap_remove(i).remove(&common).1, n.remove(&common).1, common]),
            None => base.extend(Some(n.normal()).filter(|n| !n.is_one())),
        }
    }
    base.sort();
    base
}

impl<D: Domain> Algebra<D> {
    /// Visits the sites over `moduli`, and over the primes that the ideals name. A visit may fail
    /// with a zero divisor, and is then made again for the factors of its modulus.
    pub(super) fn survey<T>(
        &self,
        ideals: &[&Ideal<D>],
        moduli: Vec<D::Scalar>,
        options: &Options,
        mut visit: impl FnMut(Site<D>) -> Result<T>,
    ) -> Result<Vec<T>> {
        let mut primes: Vec<_> =
            ideals.iter().flat_map(|ideal| &ideal.primes).map(|entry| entry.0.p().clone()).collect();
        primes.sort();
        primes.dedup();
        let small: Vec<_> = moduli.iter().flat_map(|m| self.domain.small_primes(m)).collect();
        let mut pending = coprime_base([moduli, small, primes.clone()].concat());
        pending.retain(|m| primes.binary_search(m).is_err());

        let lists: Vec<_> = ideals.iter().flat_map(|ideal| &ideal.lists).map(|entry| &entry.0.elements[..]).collect();
        let mut results = Vec::new();
        while let Some(m) = pending.pop() {
            let blocks = Blocks::new(self, &m, &lists, options);
            match blocks.and_then(|blocks| blocks.map(|blocks| visit(Site::of_blocks(ideals, blocks)?)).transpose()) {
                Ok(Some(result)) => results.push(result),
                Ok(None) => primes.extend(self.domain.prime_divisors(&m, options)?),
                Err(error) => {
                    let Some(words) = error.exposed() else { return Err(error) };
                    let divisor =
                        self.domain.lift(&self.domain.at(&m), &Poly::from_slice(words, words.len())).common(&m);
                    assert!(!divisor.is_one() && divisor != m, "a zero divisor exposes a proper factor");
                    pending.extend(coprime_base(vec![divisor, m]));
                }
            }
        }
        for p in primes {
            results.push(visit(Site::of_primes(ideals, self.primes(&p, options)?, options)?)?);
        }
        Ok(results)
    }
}

impl<D: Domain> Site<D> {
    fn of_primes(ideals: &[&Ideal<D>], primes: Vec<Prime<D>>, options: &Options) -> Result<Self> {
        let piece = |prime: &Prime<D>| {
            let exponents = ideals.iter().map(|ideal| ideal.valuation(prime, options)).collect::<Result<_>>()?;
            Ok(Piece { e: prime.e(), f: prime.ty().residue_degree(), exponents })
        };
        Ok(Self {
            modulus: primes[0].p().clone(),
            pieces: primes.iter().map(piece).collect::<Result<_>>()?,
            parts: Parts::Primes(primes),
        })
    }

    fn of_blocks(ideals: &[&Ideal<D>], blocks: Blocks<D>) -> Result<Self> {
        let piece = |(degree, values): &(usize, Vec<i64>)| {
            let mut values = values.iter();
            let exponent = |ideal: &&Ideal<D>| {
                checked(ideal.lists.iter().zip(&mut values).map(|(list, &v)| i128::from(list.1) * i128::from(v)).sum())
            };
            Ok(Piece { e: 1, f: *degree, exponents: ideals.iter().map(exponent).collect::<Result<_>>()? })
        };
        Ok(Self {
            modulus: blocks.m.clone(),
            pieces: blocks.rows.iter().map(piece).collect::<Result<_>>()?,
            parts: Parts::Blocks(Box::new(blocks)),
        })
    }

    /// The exponents of the first ideal.
    pub fn exponents(&self) -> Vec<i64> {
        self.pieces.iter().map(|piece| piece.exponents[0]).collect()
    }

    /// The ideal with these exponents, one for each piece.
    pub fn ideal(&self, algebra: &Algebra<D>, exponents: &[i64], options: &Options) -> Result<Ideal<D>> {
        let blocks = match &self.parts {
            Parts::Primes(primes) => {
                return Ideal::new(primes.iter().cloned().zip(exponents.iter().copied()).collect(), Vec::new());
            }
            Parts::Blocks(blocks) => blocks,
        };
        let (m, count) = (algebra.one().scale(&self.modulus), blocks.factors.len());
        let rest = exponents[exponents.len() - 1];
        let mut lists = vec![(algebra.generators(vec![m.clone()])?, rest)];
        for (block, exponent) in exponents.iter().enumerate().take(count).filter(|entry| *entry.1 != rest) {
            lists.push((
                algebra.generators(vec![m.clone(), blocks.generator(algebra, block, options)?])?,
                exponent - rest,
            ));
        }
        Ideal::new(Vec::new(), lists)
    }

    /// An element with the exponents of the first ideal as its valuations.
    pub fn patch(&self, algebra: &Algebra<D>, options: &Options) -> Result<Patch<D>> {
        match &self.parts {
            Parts::Primes(primes) => {
                algebra.patch(&primes.iter().cloned().zip(self.exponents()).collect::<Vec<_>>(), options)
            }
            Parts::Blocks(blocks) => blocks.patch(algebra, &self.exponents(), options),
        }
    }

    /// The least power of the modulus that the first ideal holds, here.
    pub fn least_power(&self) -> i64 {
        self.pieces.iter().map(|piece| -(-piece.exponents[0]).div_euclid(piece.e as i64)).max().unwrap_or(0)
    }

    pub fn primes(&self, algebra: &Algebra<D>, options: &Options) -> Result<Vec<Prime<D>>> {
        match &self.parts {
            Parts::Primes(primes) => Ok(primes.clone()),
            Parts::Blocks(_) => {
                let fibres = algebra
                    .domain
                    .prime_divisors(&self.modulus, options)?
                    .into_iter()
                    .map(|p| algebra.primes(&p, options));
                Ok(fibres.collect::<Result<Vec<_>>>()?.concat())
            }
        }
    }
}

impl<D: Domain> Algebra<D> {
    /// The product of powers of coprime moduli, as a scalar element.
    pub(super) fn product_of_powers(&self, powers: &[(D::Scalar, i128)], options: &Options) -> Result<Element<D>> {
        options.check_size(1, powers.iter().map(|(m, k)| m.size() * k.unsigned_abs() as f64).sum(), "this power")?;
        let side = |sign: i128| {
            powers.iter().fold(self.domain.one(), |product, (m, k)| product.times(&m.power((k * sign).max(0) as u64)))
        };
        Ok(self.scalar(&side(1), side(-1)))
    }
}
