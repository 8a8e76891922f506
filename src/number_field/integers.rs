//! Z as the ring under ideal arithmetic.

use rug::Integer;

use crate::arith::{factoring, natural};
use crate::base::IntegersAt;
use crate::error::Result;
use crate::ideal::{Domain, Exact, Scalar};
use crate::options::Options;
use crate::poly::integer::IntPoly;
use crate::poly::{Poly, integer_gcd, multimodular};

#[derive(Clone)]
pub struct Integers;

impl Domain for Integers {
    type Scalar = Integer;
    type Exact = IntPoly;
    type Local = IntegersAt;

    fn one(&self) -> Integer {
        1.into()
    }

    fn distinct(&self, k: u64) -> Integer {
        k.into()
    }

    fn monomial(&self, degree: usize) -> IntPoly {
        IntPoly::Small((0..=degree).map(|i| i64::from(i == degree)).collect())
    }

    fn at(&self, m: &Integer) -> IntegersAt {
        IntegersAt::new(m.as_limbs())
    }

    fn lift(&self, _: &IntegersAt, poly: &Poly) -> IntPoly {
        IntPoly::lift(poly)
    }

    fn small_primes(&self, m: &Integer, degree: usize) -> Vec<Integer> {
        factoring::small_factors(m, degree).0
    }

    fn prime_divisors(&self, m: &Integer, options: &Options) -> Result<Vec<Integer>> {
        factoring::prime_divisors(m, options)
    }
}

impl Scalar for Integer {
    fn is_one(&self) -> bool {
        *self == 1
    }

    fn vanishes(&self) -> bool {
        self.is_zero()
    }

    fn times(&self, other: &Self) -> Self {
        natural::mul(self, other)
    }

    fn power(&self, exponent: u64) -> Self {
        natural::pow(self, exponent)
    }

    fn over(&self, divisor: &Self) -> Self {
        self.div_exact_ref(divisor).into()
    }

    fn common(&self, other: &Self) -> Self {
        self.gcd_ref(other).into()
    }

    fn inverse_modulo(&self, m: &Self) -> Self {
        self.clone().invert(m).expect("they are coprime")
    }

    fn remove(&self, m: &Self) -> (u64, Self) {
        let (rest, count) = self.clone().remove_factor(m);
        (count.into(), rest)
    }

    fn size(&self) -> f64 {
        natural::log2(self).max(0.0)
    }

    fn normal(&self) -> Self {
        self.clone().abs()
    }
}

impl Exact<Integer> for IntPoly {
    fn length(&self) -> usize {
        self.len()
    }

    fn size(&self) -> f64 {
        self.bits() as f64
    }

    fn coefficient(&self, degree: usize) -> Integer {
        match self {
            Self::Small(all) => all.get(degree).copied().unwrap_or(0).into(),
            Self::Big(all) => all.get(degree).cloned().unwrap_or_default(),
        }
    }

    fn plus(&self, other: &Self) -> Self {
        self.add(other)
    }

    fn minus(&self, other: &Self) -> Self {
        self.sub(other)
    }

    fn times(&self, other: &Self) -> Self {
        self.mul(other)
    }

    fn scale(&self, c: &Integer) -> Self {
        self.scaled(c)
    }

    fn over(&self, c: &Integer) -> Self {
        self.divided(c)
    }

    fn common(&self, start: &Integer) -> Integer {
        self.content(start.normal())
    }

    fn modulo(&self, m: &Integer) -> Self {
        self.centered(m)
    }

    fn differentiate(&self) -> Self {
        self.derivative()
    }

    fn remainder(self, monic: &Self, options: &Options) -> Result<Self> {
        Ok(self.div_rem(monic, options)?.1)
    }

    fn split(&self, other: &Self) -> [Self; 2] {
        let [common, rest, _] = integer_gcd::gcd(self, other);
        [common, rest]
    }

    fn norm(&self, monic: &Self, options: &Options) -> Result<Integer> {
        multimodular::resultant(monic, self, options)
    }

    fn invert(&self, monic: &Self, options: &Options) -> Result<(Self, Integer)> {
        multimodular::inverse(monic, self, options)
    }
}
