//! Factors and roots over Q_p, to a given number of digits.

use rug::{Integer, Rational};

use super::charts::{Chart, Charts, admit};
use super::{Polynomial, Prime};
use crate::arith::limbs;
use crate::base::{Base, IntegersAt, Quotient};
use crate::error::{ErrorKind, Result, fail};
use crate::om::Shape;
use crate::options::Options;
use crate::poly::integer::IntPoly;
use crate::poly::integer_gcd::squarefree_parts;
use crate::poly::{Poly, reversed};
use crate::residue::Detail;
use crate::watch::watched;

/// An irreducible factor over Q_p.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PadicFactor {
    /// The factor that is primitive and whose leading coefficient is a power of p. That one is
    /// exact; the others are the residues in [0, p^digits) of the true ones.
    pub polynomial: Polynomial,
    /// Its exponent in f.
    pub multiplicity: usize,
    /// Its ramification index.
    pub e: usize,
    /// Its residue degree.
    pub f: usize,
}

/// A root in Q_p.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PadicRoot {
    /// The number a / p^k in [0, p^digits) that differs from the root by a multiple of p^digits.
    pub value: Rational,
    /// Its multiplicity in f.
    pub multiplicity: usize,
}

/// The irreducible factors of f over Q_p, each right modulo p^digits, by increasing degree.
///
/// f may have repeated factors. It is the product of the factors and a constant.
///
/// ```
/// use montes::{Options, Prime, factor};
///
/// let factors = factor(&"(x^2 + 1)^2 (5x - 2)".parse()?, &Prime::new(5)?, 3, &Options::new())?;
/// let shown: Vec<_> = factors.iter().map(|g| (g.polynomial.to_string(), g.multiplicity)).collect();
/// assert_eq!(shown, [("x + 57".into(), 2), ("x + 68".into(), 2), ("5*x + 123".into(), 1)]);
/// # Ok::<(), montes::Error>(())
/// ```
pub fn factor(f: &Polynomial, p: &Prime, digits: u64, options: &Options) -> Result<Vec<PadicFactor>> {
    watched(options, || {
        let (base, mut factors) = (p.base(), Vec::new());
        each_chart(&base, f, digits, options, |chart, reciprocal, multiplicity| {
            let leaves: Vec<_> = (0..chart.tree.leaves.len()).collect();
            let lifts = lift(&base, chart, reciprocal, &leaves, digits, options)?;
            let described = lifts.into_iter().zip(&chart.tree.shapes);
            factors.extend(described.map(|(polynomial, &Shape { e, f })| PadicFactor {
                polynomial,
                multiplicity,
                e,
                f,
            }));
            Ok(())
        })?;
        factors.sort_by(|a, b| a.polynomial.numerator.compare(&b.polynomial.numerator));
        Ok(factors)
    })
}

/// The roots of f in Q_p, each right modulo p^digits, in increasing order of their representatives.
///
/// ```
/// use montes::{Options, Prime, roots};
///
/// let found = roots(&"(x^2 - 2)(7x - 1)(x^2 - 3)".parse()?, &Prime::new(7)?, 2, &Options::new())?;
/// let shown: Vec<_> = found.iter().map(|root| root.value.to_string()).collect();
/// assert_eq!(shown, ["1/7", "10", "39"]);
/// # Ok::<(), montes::Error>(())
/// ```
pub fn roots(f: &Polynomial, p: &Prime, digits: u64, options: &Options) -> Result<Vec<PadicRoot>> {
    watched(options, || {
        let (base, mut roots) = (p.base(), Vec::new());
        each_chart(&base, f, digits, options, |chart, reciprocal, multiplicity| {
            let linear: Vec<_> =
                (0..chart.tree.leaves.len()).filter(|&k| chart.tree.shapes[k] == Shape { e: 1, f: 1 }).collect();
            // The root of p^k x + c takes k more digits of c.
            let more = if reciprocal { depth_of_pole(&base, chart) } else { 0 };
            for factor in lift(&base, chart, reciprocal, &linear, digits + more, options)? {
                let [constant, leading] = &factor.numerators()[..] else { unreachable!("the factor is linear") };
                let numerator = Integer::from(-constant).modulo(&(base.power(digits) * leading));
                roots.push(PadicRoot { value: (numerator, leading).into(), multiplicity });
            }
            Ok(())
        })?;
        roots.sort_by(|a, b| a.value.cmp(&b.value));
        Ok(roots)
    })
}

pub(super) fn check_digits(base: &IntegersAt, f: &IntPoly, digits: u64, options: &Options) -> Result<()> {
    if digits == 0 {
        fail!(Domain, "the precision must be at least one digit");
    }
    base.check_precision(f.len(), digits, options)
}

/// Hands over the charts of each squarefree part, whether they are reciprocal, and the multiplicity.
fn each_chart(
    base: &IntegersAt,
    f: &Polynomial,
    digits: u64,
    options: &Options,
    mut receive: impl FnMut(&Chart, bool, usize) -> Result<()>,
) -> Result<()> {
    let f = admit(f, options)?;
    check_digits(base, f, digits, options)?;
    let mut visit = |part: &IntPoly, multiplicity| {
        let charts = Charts::new(base, part, Detail::Factors, options)?;
        charts.iter().zip([false, true]).try_for_each(|(chart, reciprocal)| receive(chart, reciprocal, multiplicity))
    };
    match visit(f, 1) {
        Err(error) if error.kind() == ErrorKind::NotSquarefree => {
            squarefree_parts(f).iter().try_for_each(|(part, multiplicity)| visit(part, *multiplicity))
        }
        done => done,
    }
}

/// The value of the constant term of a reciprocal chart, which bounds that of each factor's.
fn depth_of_pole(base: &IntegersAt, chart: &Chart) -> u64 {
    base.value(chart.f.coefficients()[0].as_limbs(), u64::MAX)
}

/// The factors of f that belong to some leaves of a chart, as `PadicFactor` describes them.
pub(super) fn lift(
    base: &IntegersAt,
    chart: &Chart,
    reciprocal: bool,
    leaves: &[usize],
    digits: u64,
    options: &Options,
) -> Result<Vec<Polynomial>> {
    let more = if reciprocal { depth_of_pole(base, chart) } else { 0 };
    let (lifts, ring) = (chart.tree.lift(base, &chart.f, leaves, digits + more, options)?, base.quotient(digits));
    let reverse = |monic: &Poly| {
        let constant = Poly::from_slice(&monic.words()[..monic.width()], monic.width());
        let k = base.value(constant.words(), more);
        let unit = ring.invert(ring.shifted(&constant, -(k as i64)).words())?;
        let mut words = reversed(&ring.import(monic).words()[ring.width()..], ring.width());
        ring.scale(&mut words, &unit);
        let coefficients = words.chunks_exact(ring.width()).map(limbs::to_integer);
        Ok(Polynomial::from_integers(coefficients.chain([base.power(k)]).collect()))
    };
    lifts
        .iter()
        .map(|monic| if reciprocal { reverse(monic) } else { Ok(Polynomial::lift(&ring.import(monic))) })
        .collect()
}
