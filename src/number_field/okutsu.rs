//! Okutsu equivalence, frames and divisor polynomials ("Okutsu invariants and Newton polygons", section 2).

use super::{Decomposition, Factor, Fraction, Polynomial, Prime};
use crate::error::{Result, fail};
use crate::options::Options;
use crate::poly::integer::IntPoly;
use crate::watch::watched;

/// The one factor of a polynomial that is irreducible over Q_p, with integral roots.
fn only_factor(f: &Polynomial, name: &str, p: &Prime, options: &Options) -> Result<Factor> {
    match &Decomposition::new(f, p, options)?.factors()[..] {
        [only] if only.is_reciprocal() => fail!(NotIntegral, "the roots of {name} are not integral at p"),
        [only] => Ok(only.clone()),
        _ => fail!(Domain, "{name} is not irreducible over Q_p"),
    }
}

/// Whether two polynomials, irreducible over Q_p and with integral roots, are Okutsu equivalent.
///
/// ```
/// use montes::{Options, Prime, okutsu_equivalent};
///
/// let test = |g: &str| okutsu_equivalent(&"x^2 + 3".parse()?, &g.parse()?, &Prime::new(3)?, &Options::new());
/// assert_eq!((test("x^2 + 3x + 12")?, test("x^2 + 6")?), (true, false));
/// # Ok::<(), montes::Error>(())
/// ```
pub fn okutsu_equivalent(f: &Polynomial, g: &Polynomial, p: &Prime, options: &Options) -> Result<bool> {
    let (first, second) = (only_factor(f, "F", p, options)?, only_factor(g, "G", p, options)?);
    Ok(first.degree() == second.degree() && first.node().to_type(options)?.ord(g, options)? == Some(1))
}

impl Factor {
    /// Whether these polynomials are an Okutsu frame: monic and integral at p, with the degrees and
    /// the values of [`frame`](Self::frame) (Theorem 2.13).
    pub fn is_okutsu_frame(&self, polynomials: &[Polynomial], options: &Options) -> Result<bool> {
        if !polynomials.iter().map(Polynomial::degree).eq(self.frame().iter().map(Polynomial::degree)) {
            return Ok(false);
        }
        let valuation = self.node().to_type(options)?.valuation();
        for (g, value) in polynomials.iter().zip(self.frame_values()) {
            let is_monic =
                g.numerator.leading() == g.denominator() && self.om.0.base.value(g.denominator_limbs(), 1) == 0;
            if !is_monic || valuation.value(g, options)? != Some(value) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// A monic integral polynomial of this degree, below that of F, with the largest value at a
    /// root; and that value.
    pub fn divisor_polynomial(&self, degree: usize, options: &Options) -> Result<(Polynomial, Fraction)> {
        if degree >= self.degree() {
            fail!(Domain, "the degree {degree} is not below that of the factor, {}", self.degree());
        }
        watched(options, || {
            let (mut product, mut value, mut rest) = (IntPoly::small(vec![1]), Fraction::from(0), degree);
            for (key, key_value) in self.frame().iter().zip(self.frame_values()).rev() {
                let (exponent, key) = (rest / key.numerator.degree(), &key.numerator);
                options.check_size(
                    degree + 1,
                    (product.bits() + exponent * (key.bits() + key.len().ilog2() as usize)) as f64,
                    "a divisor polynomial",
                )?;
                (product, value, rest) =
                    (product.mul(&key.pow(exponent)), value + key_value * exponent as i64, rest % key.degree());
            }
            Ok((Polynomial::integral(product.mul(&IntPoly::Small(vec![0, 1]).pow(rest))), value))
        })
    }
}
