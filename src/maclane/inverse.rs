//! Division modulo a representative phi of a type, that is, in the field of a root of phi.
//!
//! An element whose value is at least the capacity is a polynomial with integral coefficients, so
//! a power of pi in front keeps every step inside the base ring.

use super::{Level, Operators};
use crate::base::{Base, Quotient};
use crate::error::Result;
use crate::poly::Poly;

/// a b pi^shift modulo `key`, right to `precision` digits. The result must be integral, and `a`
/// must lie over a quotient `ring`. The more pi divides a, the fewer digits the product takes.
fn shifted_product<B: Base>(base: &B, ring: &B::Quotient, [a, b, key]: [&Poly; 3], shift: i64, precision: u64) -> Poly {
    let target = base.working(precision);
    let content = match ring.width() {
        1 => 0,
        _ => ring.value(a.words(), ring.precision()) as i64,
    };
    let digits = precision as i64 - shift - content;
    if digits <= 0 || a.is_zero() {
        return Poly::zero(target.width());
    }
    let small = base.working(digits as u64);
    let product = small.shifted(a, -content).mul(&small.import(b), &*small).rem(&small.import(key), &*small);
    target.shifted(&product, shift + content)
}

/// An approximate inverse of some a: the polynomial `numerator` over pi^(content + scale).
#[derive(Clone)]
pub struct Inverse {
    numerator: Poly,
    /// The power of pi that is taken out of a first.
    content: u64,
    scale: u64,
    /// The value of a / pi^content.
    value: u64,
    /// The value of pi.
    ramification: u64,
    /// a times this is 1, up to a term of at least this value.
    pub accuracy: u64,
}

impl Inverse {
    /// The inverse of a residue modulo pi and a key, for Hensel's lemma.
    pub fn of_unit(numerator: Poly) -> Self {
        Self { numerator, content: 0, scale: 0, value: 0, ramification: 1, accuracy: 1 }
    }

    /// The inverse to first order of `a`, which has this value.
    pub fn new<B: Base>(base: &B, ty: &Level, a: &Poly, value: u64) -> Result<Self> {
        // This power of pi divides every polynomial of that value, so also a later, closer `a`.
        let e = ty.ramification;
        let content = value.saturating_sub(ty.capacity).div_ceil(e);
        let value = value - content * e;
        let scale = (value + ty.capacity).div_ceil(e);
        let small = base.working(scale + 1);
        let operators = Operators::new(base, &small, ty);
        let residue = |a: Poly| operators.leading_term(a).expect("the value is at most the scale").1;
        let power = residue(small.shifted(&Poly::monomial(0, 1), scale as i64));
        let quotient = ty.field.mul(&power, &ty.field.invert(&residue(small.shifted(a, -(content as i64))))?);
        let numerator = operators.lift(scale * e - value, &quotient);
        Ok(Self { numerator, content, scale, value, ramification: e, accuracy: 1 })
    }

    /// Takes Newton steps towards the inverse of `a` modulo `key`, until it has this accuracy.
    pub fn refine<B: Base>(&mut self, base: &B, a: &Poly, key: &Poly, accuracy: u64) {
        if accuracy <= self.accuracy {
            return;
        }
        self.refine(base, a, key, accuracy.div_ceil(2));
        let (e, scale) = (self.ramification, self.scale);
        let ring = base.working(scale + accuracy.div_ceil(e));
        let (a, key) = (ring.shifted(a, -(self.content as i64)), ring.import(key));
        let numerator = ring.import(&self.numerator);
        let product = a.mul(&numerator, &*ring).rem(&key, &*ring);
        let error = ring.shifted(&Poly::monomial(0, 1), scale as i64).sub(&product, &*ring);
        let precision = (scale * e - self.value + accuracy).div_ceil(e);
        let correction = shifted_product(base, &ring, [&error, &numerator, &key], -(scale as i64), precision);
        let ring = base.working(precision);
        (self.numerator, self.accuracy) = (ring.import(&numerator).add(&correction, &*ring), accuracy);
    }

    /// b / a modulo `key`, up to the accuracy, over `base.working(precision)`. The value of the
    /// quotient must be at least the capacity, and `b` must lie over `ring`.
    pub fn divide<B: Base>(&self, base: &B, ring: &B::Quotient, b: &Poly, key: &Poly, precision: u64) -> Poly {
        shifted_product(base, ring, [b, &self.numerator, key], -((self.content + self.scale) as i64), precision)
    }
}
