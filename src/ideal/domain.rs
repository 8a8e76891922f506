//! What ideal arithmetic asks of the ring under it, which is Z or a ring like F_q\[t\].

use crate::base::Base;
use crate::error::Result;
use crate::options::Options;
use crate::poly::Poly;

/// A principal ideal domain with finite residue fields, and one *normal* generator for each ideal.
pub trait Domain: Clone + Send + Sync + 'static {
    type Scalar: Scalar;
    type Exact: Exact<Self::Scalar>;
    type Local: Base<Exact = Self::Exact>;

    fn one(&self) -> Self::Scalar;

    /// Entry k of an endless list of different scalars.
    fn distinct(&self, k: u64) -> Self::Scalar;

    /// The polynomial x^degree.
    fn monomial(&self, degree: usize) -> Self::Exact;

    /// The ring with the valuation of a normal nonunit m. If m is composite, it must have no part
    /// that `small_primes` finds, and an inversion may fail with a zero divisor.
    fn at(&self, m: &Self::Scalar) -> Self::Local;

    /// The polynomial that one over a quotient of `local` stands for.
    fn lift(&self, local: &Self::Local, poly: &Poly) -> Self::Exact;

    /// Prime divisors of m that cost little to find. They include all of residue characteristic up
    /// to `degree`, where squarefree parts cannot stand for factors.
    fn small_primes(&self, m: &Self::Scalar, degree: usize) -> Vec<Self::Scalar>;

    /// All the normal prime divisors of m.
    fn prime_divisors(&self, m: &Self::Scalar, options: &Options) -> Result<Vec<Self::Scalar>>;
}

pub trait Scalar: Clone + Ord + Send + Sync {
    fn is_one(&self) -> bool;
    fn vanishes(&self) -> bool;
    fn times(&self, other: &Self) -> Self;
    fn power(&self, exponent: u64) -> Self;
    /// The quotient by a divisor.
    fn over(&self, divisor: &Self) -> Self;
    /// The normal greatest common divisor.
    fn common(&self, other: &Self) -> Self;
    /// The inverse modulo a coprime m.
    fn inverse_modulo(&self, m: &Self) -> Self;
    /// The exponent of the largest power of m that divides a nonzero scalar, and the quotient.
    fn remove(&self, m: &Self) -> (u64, Self);
    /// About the bits that it takes, and so those that each factor adds to a product.
    fn size(&self) -> f64;
    /// The normal generator of its ideal.
    fn normal(&self) -> Self;
}

/// A polynomial over the domain.
pub trait Exact<S>: Clone + PartialEq + Send + Sync {
    /// The number of coefficients.
    fn length(&self) -> usize;
    /// The `Scalar::size` of the largest one.
    fn size(&self) -> f64;
    fn coefficient(&self, degree: usize) -> S;
    fn plus(&self, other: &Self) -> Self;
    fn minus(&self, other: &Self) -> Self;
    fn times(&self, other: &Self) -> Self;
    fn scale(&self, c: &S) -> Self;
    /// The quotient by a divisor of every coefficient.
    fn over(&self, c: &S) -> Self;
    /// The normal gcd of `start` and the coefficients.
    fn common(&self, start: &S) -> S;
    /// With the smallest coefficients that are congruent modulo m.
    fn modulo(&self, m: &S) -> Self;
    fn differentiate(&self) -> Self;
    fn remainder(self, monic: &Self, options: &Options) -> Result<Self>;
    /// The primitive gcd of two nonzero polynomials, and the quotient of this one by it.
    fn split(&self, other: &Self) -> [Self; 2];
    /// The product over the roots of `monic`.
    fn norm(&self, monic: &Self, options: &Options) -> Result<S>;
    /// The inverse modulo a coprime `monic` of higher degree, as a numerator and a denominator.
    fn invert(&self, monic: &Self, options: &Options) -> Result<(Self, S)>;
}
