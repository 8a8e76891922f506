//! Prime ideals and their valuations.

use std::cmp::Ordering;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use super::{Algebra, Domain, Element, Exact, Scalar};
use crate::base::{Base, Quotient};
use crate::error::Result;
use crate::maclane::{Level, Operators};
use crate::om::{Roots, Tree, montes};
use crate::options::Options;
use crate::poly::Poly;
use crate::residue::{Detail, Flat};

pub(super) type Ring<D> = <<D as Domain>::Local as Base>::Quotient;

/// All the primes over one prime p of the domain, or the leaves of an SF-OM tree at a modulus p.
pub(super) struct Fibre<D: Domain> {
    pub domain: D,
    pub p: D::Scalar,
    pub base: D::Local,
    pub g: Arc<D::Exact>,
    pub tree: Tree,
    pub is_prime: bool,
    places: Vec<Place>,
}

/// What is known so far of one prime.
pub(super) struct Place {
    pub leaf: usize,
    /// Its factor F of g.
    factor: Digits,
    /// A power of p over g / F, modulo F.
    pub cofactor_inverse: Digits,
    pub flat: OnceLock<Option<Flat>>,
}

/// Truncations of one polynomial over the completion, by increasing precision. Callers use only
/// the digits that they asked for, so no result depends on what is here already.
#[derive(Default)]
pub(super) struct Digits(Mutex<Vec<(u64, Arc<Poly>)>>);

impl Digits {
    /// The polynomial to at least this precision. `compute` makes it to a given one.
    pub fn get(&self, digits: u64, compute: impl FnOnce(u64) -> Result<Poly>) -> Result<Arc<Poly>> {
        let known = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let digits = match known()
            .iter()
            .try_fold(0, |_, entry| if entry.0 < digits { Ok(entry.0) } else { Err(entry.1.clone()) })
        {
            Err(enough) => return Ok(enough),
            Ok(most) => digits.max(most + most / 2),
        };
        let poly = Arc::new(compute(digits)?);
        let mut known = known();
        let position = known.partition_point(|entry| entry.0 < digits);
        known.insert(position, (digits, Arc::clone(&poly)));
        Ok(poly)
    }
}

impl<D: Domain> Fibre<D> {
    /// `search` is the base at p. Only `Detail::Factors` gives true primes.
    pub fn new(
        algebra: &Algebra<D>,
        p: &D::Scalar,
        search: &impl Base<Exact = D::Exact>,
        detail: Detail,
        options: &Options,
    ) -> Result<Self> {
        let (tree, base) = (montes(search, &algebra.g, Roots::Integral, detail, options)?, algebra.domain.at(p));
        let place = |leaf| Place {
            leaf,
            factor: Digits::default(),
            cofactor_inverse: Digits::default(),
            flat: OnceLock::new(),
        };
        let mut places: Vec<_> = (0..tree.leaves.len()).map(place).collect();
        places.sort_by_key(|place| tree.shapes[place.leaf].rank());
        Ok(Self {
            domain: algebra.domain.clone(),
            p: p.clone(),
            base,
            g: Arc::clone(&algebra.g),
            tree,
            is_prime: detail == Detail::Factors,
            places,
        })
    }

    pub fn primes(self: &Arc<Self>) -> Vec<Prime<D>> {
        (0..self.places.len()).map(|position| Prime { fibre: Arc::clone(self), position }).collect()
    }
}

/// A prime ideal P. Primes of one algebra are ordered by p, and then by position.
#[derive(Clone)]
pub struct Prime<D: Domain> {
    pub(super) fibre: Arc<Fibre<D>>,
    pub position: usize,
}

impl<D: Domain> Ord for Prime<D> {
    fn cmp(&self, other: &Self) -> Ordering {
        (self.p(), self.position).cmp(&(other.p(), other.position))
    }
}

impl<D: Domain> PartialOrd for Prime<D> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<D: Domain> PartialEq for Prime<D> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<D: Domain> Eq for Prime<D> {}

impl<D: Domain> Prime<D> {
    pub fn p(&self) -> &D::Scalar {
        &self.fibre.p
    }

    pub(super) fn place(&self) -> &Place {
        &self.fibre.places[self.position]
    }

    pub fn ty(&self) -> &Level {
        self.fibre.tree.leaf_type(self.place().leaf)
    }

    pub fn e(&self) -> u64 {
        self.ty().ramification
    }

    /// A Montes approximation to its factor of g.
    pub fn approximation(&self) -> D::Exact {
        let Fibre { domain, base, tree, .. } = &*self.fibre;
        domain.lift(base, &tree.approximation(base, self.place().leaf))
    }

    pub fn different_exponent(&self, options: &Options) -> Result<u64> {
        self.fibre.tree.different(&self.fibre.base, &self.fibre.g, self.place().leaf, options)
    }

    /// Its factor of g over `ring`, right to `digits` digits.
    pub(super) fn factor(&self, ring: &Ring<D>, digits: u64, options: &Options) -> Result<Poly> {
        let (Fibre { base, g, tree, .. }, place) = (&*self.fibre, self.place());
        Ok(ring.import(
            &*place.factor.get(digits, |digits| Ok(tree.lift(base, g, &[place.leaf], digits, options)?.remove(0)))?,
        ))
    }

    /// The remainder of `a` by that factor, over `ring` and right to `digits` digits.
    pub(super) fn image(&self, a: &D::Exact, ring: &Ring<D>, digits: u64, options: &Options) -> Result<Poly> {
        let a = self.fibre.base.reduce(a, ring);
        Ok(if a.len() <= self.ty().next_degree() { a } else { a.rem(&self.factor(ring, digits, options)?, &**ring) })
    }

    /// v_P(a), if it is below the precision of `ring`.
    fn value_over(&self, a: &D::Exact, ring: &Ring<D>, options: &Options) -> Result<Option<u64>> {
        let operators = Operators::new(&self.fibre.base, ring, self.ty());
        let mut words = self.image(a, ring, ring.precision(), options)?.into_words(0);
        operators.develop(&mut words);
        let value = Some(operators.value(&words, operators.horizon())).filter(|&value| value < operators.horizon());
        if let Some(value) = value.filter(|_| !self.fibre.is_prime) {
            // It is the value at every prime of the leaf if the residue is a unit.
            self.ty().field.invert(&operators.residue(&words, value))?;
        }
        Ok(value)
    }

    /// v_P of a polynomial in the root of g, or `None` for infinity.
    fn value(&self, a: &D::Exact, options: &Options) -> Result<Option<u64>> {
        let Fibre { base, g, p, .. } = &*self.fibre;
        let mut ring = base.working(1);
        let first = self.value_over(a, &ring, options)?;
        if first.is_some() || a.length() == 0 {
            return Ok(first);
        }
        let (content, _) = a.common(&a.coefficient(a.length() - 1)).remove(p);
        let (a, mut cofactor) = (a.over(&p.power(content)), None);
        for round in 0.. {
            base.check_precision(g.length(), 2 * ring.precision(), options)?;
            ring = base.working(2 * ring.precision());
            if let Some(value) = self.value_over(&a, &ring, options)? {
                return Ok(Some(value + content * self.e()));
            }
            // If a shares a factor with g, the root is one of that factor or of the rest of g.
            if round == 1 {
                let [common, rest] = g.split(&a);
                cofactor = (common.length() > 1).then_some(rest);
            }
            if let Some(rest) = &cofactor
                && self.value_over(rest, &ring, options)?.is_some()
            {
                break;
            }
        }
        Ok(None)
    }

    /// v_P(a), or `None` for infinity.
    pub fn valuation(&self, a: &Element<D>, options: &Options) -> Result<Option<i64>> {
        let pole = match (a.denominator.is_one(), self.fibre.is_prime) {
            (true, _) => 0,
            (false, true) => a.denominator.remove(self.p()).0 * self.e(),
            (false, false) => self.value(&self.fibre.domain.monomial(0).scale(&a.denominator), options)?.unwrap_or(0),
        };
        Ok(self.value(&a.numerator, options)?.map(|value| value as i64 - pole as i64))
    }
}
