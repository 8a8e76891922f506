//! A MacLane chain over Q with exact keys: what a [`Type`](super::Type) and a
//! [`Valuation`](super::Valuation) share.

use std::sync::Arc;

use super::{Fraction, Polynomial, Prime};
use crate::base::{Base, IntegersAt};
use crate::error::{Result, fail};
use crate::maclane::{self, Form, Level, Slope};
use crate::options::Options;
use crate::poly::Poly;
use crate::poly::integer::IntPoly;
use crate::residue::Field;

/// Slopes are held to this, so that no value overflows.
const MAX_SLOPE_TERM: u128 = 1 << 40;

#[derive(Clone)]
pub(super) struct Chain {
    pub p: Prime,
    pub base: Arc<IntegersAt>,
    /// Its keys agree with `keys` to more digits than their values, so the operators are the same.
    pub top: maclane::Type,
    /// φ_1, ..., φ_r.
    pub keys: Vec<IntPoly>,
}

/// A `Form` of a polynomial over Q.
pub(super) struct RationalForm {
    pub value: i64,
    pub first: usize,
    pub last: usize,
    pub residual: Poly,
}

impl Chain {
    pub fn root(p: &Prime, base: Arc<IntegersAt>, psi: Poly) -> Self {
        Self { p: p.clone(), top: Level::root(base.residue_field(), psi), base, keys: Vec::new() }
    }

    pub fn order(&self) -> usize {
        self.keys.len()
    }

    /// F_r, over which the last residual factor lies.
    pub fn coefficient_field(&self) -> &Field {
        self.top.parent.as_ref().map_or(self.base.residue_field(), |parent| &parent.field)
    }

    pub fn truncated(&self, order: usize) -> Self {
        let top =
            std::iter::successors(Some(&self.top), |level| level.parent.as_ref()).find(|level| level.order <= order);
        Self { top: Arc::clone(top.expect("level 0 is there")), keys: self.keys[..order].to_vec(), ..self.clone() }
    }

    /// With one more level, for a key that represents this type. No `psi` gives a mere valuation.
    pub fn pushed(&self, key: IntPoly, slope: Fraction, psi: Option<Poly>, options: &Options) -> Result<Self> {
        if slope <= 0.into() {
            fail!(Domain, "the slope {slope} is not positive");
        }
        let (h, e, w) = (*slope.numer() as u64, *slope.denom() as u64, self.top.field.width());
        let psi = psi.unwrap_or_else(|| Poly::monomial(1, w).add(&Poly::monomial(0, w), &*self.top.field));
        let (growth, value) =
            (u128::from(e) * psi.degree() as u128, u128::from(e) * u128::from(self.top.next_value()) + u128::from(h));
        options.check_degree(growth * key.degree() as u128)?;
        if growth * value > MAX_SLOPE_TERM {
            fail!(Limit, "the slope {slope} is past the limit");
        }
        let precision = (growth * value) as u64 / (e * self.top.ramification) + 1;
        self.base.check_precision(growth as usize * key.len(), precision, options)?;
        let top = self.top.extend(self.base.reduce(&key, &self.base.working(precision)), Slope { h, e }, psi)?;
        Ok(Self { top, keys: [&self.keys[..], &[key]].concat(), ..self.clone() })
    }

    pub fn slope(&self) -> Fraction {
        super::fraction(self.top.slope.h, self.top.slope.e)
    }

    /// The same valuation, with another last residual factor.
    pub fn with_psi(&self, psi: Poly, options: &Options) -> Result<Self> {
        match self.keys.last() {
            None => Ok(Self::root(&self.p, Arc::clone(&self.base), psi)),
            Some(key) => self.truncated(self.order() - 1).pushed(key.clone(), self.slope(), Some(psi), options),
        }
    }

    /// Without the stationary levels below the last that `chosen` picks. Each hands its slope to the
    /// next, and no residual factor changes ("On the equivalence of types", Lemma 4.1).
    pub fn optimized(&self, chosen: impl Fn(usize) -> bool, options: &Options) -> Result<Self> {
        let (mut chain, mut carried) = (self.truncated(0), Fraction::from(0));
        for i in 1..=self.order() {
            let old = self.truncated(i);
            carried += old.slope();
            if i == self.order() || old.top.growth() > 1 || !chosen(i) {
                chain = chain.pushed(
                    self.keys[i - 1].clone(),
                    std::mem::take(&mut carried),
                    Some(old.top.psi.clone()),
                    options,
                )?;
            }
        }
        Ok(chain)
    }

    /// `None` for the zero polynomial.
    pub fn form(&self, g: &Polynomial, options: &Options) -> Result<Option<RationalForm>> {
        let Some(degree) = g.degree() else { return Ok(None) };
        options.check_degree(degree as u128)?;
        let Form { value, first, last, mut residual } = self.top.form(&*self.base, &g.numerator, options)?;
        let mut value = value as i64;
        if g.denominator_limbs() != [1] {
            let (below, field) = (
                self.top.form(&*self.base, &IntPoly::new(vec![g.denominator()]), options)?,
                &**self.coefficient_field(),
            );
            (value, residual) =
                (value - below.value as i64, residual.scaled(&field.invert(below.residual.words())?, field));
        }
        Ok(Some(RationalForm { value, first, last, residual }))
    }

    /// μ_r(g), or `None` for the zero polynomial.
    pub fn value(&self, g: &Polynomial, options: &Options) -> Result<Option<Fraction>> {
        Ok(self.form(g, options)?.map(|form| Fraction::new(form.value, self.top.ramification as i64)))
    }

    /// A representative, with the smallest coefficients that its value allows.
    pub fn representative(&self) -> IntPoly {
        let digits = self.top.next_value() / self.top.ramification + 1;
        IntPoly::lift(&self.top.representative(&*self.base)).centered(&self.base.power(digits))
    }

    pub fn check_same_prime(&self, other: &Self) -> Result<()> {
        if self.p != other.p {
            fail!(Domain, "the arguments lie over different primes");
        }
        Ok(())
    }

    /// Whether its valuation is nowhere above the other's, which the keys decide.
    pub fn is_below(&self, other: &Self, options: &Options) -> Result<bool> {
        for (level, key) in self.top.downwards().zip(self.keys.iter().rev()) {
            if other.value(&Polynomial::integral(key.clone()), options)?
                < Some(super::fraction(level.key_value, level.ramification))
            {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

/// The numerator of a polynomial that can be a key.
pub(super) fn monic_key(key: &Polynomial) -> Result<IntPoly> {
    if key.denominator_limbs() != [1] || key.numerator.leading() != 1 || key.numerator.degree() == 0 {
        fail!(Domain, "the key must be monic, of positive degree and with integer coefficients");
    }
    Ok(key.numerator.clone())
}

/// The first `count` coefficients of g in powers of a monic key, without any zeros at the end.
pub(super) fn expansion(g: &Polynomial, key: &IntPoly, count: usize, options: &Options) -> Result<Vec<Polynomial>> {
    let (mut rest, mut digits) = (g.numerator.clone(), Vec::new());
    while !rest.is_zero() && digits.len() < count {
        let digit;
        (rest, digit) = rest.div_rem(key, options)?;
        digits.push(Polynomial::quotient(digit, g.denominator()));
    }
    Ok(digits)
}
