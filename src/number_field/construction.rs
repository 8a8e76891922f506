//! Polynomials with prescribed local behaviour ("Genetics of polynomials over local fields", 3.2 and 6.8).

use std::sync::Arc;

use rug::Integer;

use super::chain::Chain;
use super::charts::Charts;
use super::{Fraction, Polynomial, Prime, Splitting};
use crate::arith::primality::is_prime_word;
use crate::arith::random::Random;
use crate::base::{Base, IntegersAt};
use crate::error::{Result, fail};
use crate::ideal::Scalar;
use crate::options::Options;
use crate::poly::Poly;
use crate::poly::integer::IntPoly;
use crate::poly::integer_gcd::is_squarefree;
use crate::residue::{Detail, Field};
use crate::watch::watched;

/// Primes whose splitting is tried, to prove one candidate irreducible.
const WITNESSES: usize = 40;

/// Monic polynomials over a field with a nonzero constant term, the small ones first, without end.
fn candidates(field: &Field, degree: usize) -> impl Iterator<Item = Poly> {
    let (mut random, p) = (Random::new(0), field.characteristic());
    let largest = if let [p] = p { *p } else { u64::MAX };
    let candidate = move |attempt: u64| {
        let bound = (2 + attempt / (4 * degree as u64)).min(largest);
        let lower = Poly::build(degree, field.width(), |words| {
            words.iter_mut().step_by(p.len()).for_each(|word| *word = random.word() % bound)
        });
        lower.add(&Poly::monomial(degree, field.width()), &**field)
    };
    (0..).map(candidate).filter(|psi| !crate::arith::limbs::is_zero(&psi.words()[..psi.width()]))
}

/// Up to `wanted` different irreducibles, and at least one.
fn irreducibles(field: &Field, degree: usize, wanted: usize) -> Result<Vec<Poly>> {
    let mut found = Vec::new();
    for (attempt, psi) in candidates(field, degree).enumerate() {
        if found.len() == wanted || (!found.is_empty() && attempt > 30 * degree * wanted) {
            break;
        }
        if !found.contains(&psi) && field.is_irreducible(psi.clone())? {
            found.push(psi);
        }
    }
    Ok(found)
}

/// A monic polynomial, irreducible over Q_p, whose type has a ψ_0 of degree `f0` and then levels
/// with these (e, f, h). Each h is positive and prime to its e, and each e f is at least 2.
///
/// ```
/// use montes::{Decomposition, Options, Prime, irreducible_with_invariants};
///
/// let (p, options) = (Prime::new(2)?, &Options::new());
/// let f = irreducible_with_invariants(&p, 2, &[(3, 1, 2), (2, 2, 5)], options)?;
/// let factor = &Decomposition::new(&f, &p, options)?.factors()[0];
/// assert_eq!((factor.e(), factor.f(), factor.node().slope().to_string()), (6, 4, "5/2".into()));
/// # Ok::<(), montes::Error>(())
/// ```
pub fn irreducible_with_invariants(
    p: &Prime,
    f0: usize,
    levels: &[(usize, usize, u64)],
    options: &Options,
) -> Result<Polynomial> {
    if f0 == 0 {
        fail!(Domain, "f0 must be positive");
    }
    let mut degree = f0 as u128;
    options.check_degree(degree)?;
    for (&(e, f, h), i) in levels.iter().zip(1..) {
        if e == 0 || f == 0 || (e, f) == (1, 1) || h == 0 || num_integer::gcd(e as u64, h) != 1 {
            fail!(Domain, "level {i} needs e f >= 2, and a positive h that is prime to e");
        }
        degree = degree.saturating_mul(e as u128 * f as u128);
        options.check_degree(degree)?;
    }
    watched(options, || {
        let base = Arc::new(p.base());
        let psi = if f0 == 1 {
            Poly::monomial(1, base.residue_field().width())
        } else {
            irreducibles(base.residue_field(), f0, 1)?.remove(0)
        };
        let mut chain = Chain::root(p, base, psi);
        for &(e, f, h) in levels {
            let (slope, psi) =
                (Fraction::new(h.min(i64::MAX as u64) as i64, e as i64), irreducibles(&chain.top.field, f, 1)?.pop());
            chain = chain.pushed(chain.representative(), slope, psi, options)?;
        }
        Ok(Polynomial::integral(chain.representative()))
    })
}

/// A monic polynomial with this splitting at p, and the digits that fix the splitting.
fn local_model(base: &IntegersAt, splitting: &[Splitting], options: &Options) -> Result<(IntPoly, u64)> {
    let (mut sorted, p) = (splitting.to_vec(), base.power(1));
    sorted.sort_by_key(|prime| (prime.f, std::cmp::Reverse(prime.e)));
    let mut factors = Vec::new();
    for class in sorted.chunk_by(|a, b| a.f == b.f) {
        // Factors take different residues while there are any, and then differ by multiples of p.
        let residues: Vec<_> = match class[0].f {
            1 => (0..class.len() as i64).map(|k| IntPoly::small(vec![k, 1])).collect(),
            f => irreducibles(base.residue_field(), f, class.len())?.iter().map(IntPoly::lift).collect(),
        };
        for (k, prime) in class.iter().enumerate() {
            let key = residues[k % residues.len()].add(&IntPoly::new(vec![p.times(&(k / residues.len()).into())]));
            factors.push(if prime.e == 1 { key } else { key.pow(prime.e).add(&IntPoly::new(vec![p.clone()])) });
        }
    }
    while factors.len() > 1 {
        factors = factors
            .chunks(2)
            .map(|pair| pair.get(1).map_or_else(|| pair[0].clone(), |other| pair[0].mul(other)))
            .collect();
    }
    let digits = Charts::new(base, &factors[0], Detail::Blocks, options)?.direct.tree.deciding_digits();
    Ok((factors.remove(0), digits))
}

/// Whether the splitting of some primes leaves no degree for a proper factor over Q.
fn is_proved_irreducible(f: &IntPoly, listed: &[&Prime], options: &Options) -> Result<bool> {
    let mut possible = (Integer::from(1) << f.degree() as u32) - 2u32;
    let small = (2..).filter(|&q| is_prime_word(q)).take(WITNESSES).map(|q| IntegersAt::new(&[q]));
    for base in listed.iter().map(|p| p.base()).chain(small) {
        if possible.is_zero() {
            break;
        }
        let shapes = Charts::new(&base, f, Detail::Degrees, options)?.direct.tree.shapes;
        possible &=
            shapes.iter().fold(Integer::from(1), |sums, shape| (sums.clone() << (shape.e * shape.f) as u32) | sums);
    }
    Ok(possible.is_zero())
}

/// A monic polynomial in Z\[x\], proved irreducible, in whose field each prime splits as listed.
///
/// It is the smallest solution of the congruences that fix the splittings, or one near it.
///
/// ```
/// use montes::{Options, Prime, Splitting, field_with_splitting, splitting};
///
/// let (two, wish) = (Prime::new(2)?, vec![Splitting { e: 1, f: 1 }; 5]);
/// let f = field_with_splitting(&[(two.clone(), wish.clone())], &Options::new())?;
/// assert_eq!(splitting(&f, &two, &Options::new())?, wish);
/// # Ok::<(), montes::Error>(())
/// ```
pub fn field_with_splitting(wishes: &[(Prime, Vec<Splitting>)], options: &Options) -> Result<Polynomial> {
    let degree = |splitting: &[Splitting]| {
        splitting.iter().fold(0u128, |sum, prime| sum.saturating_add(prime.e as u128 * prime.f as u128))
    };
    let Some(n) = wishes.first().map(|wish| degree(&wish.1)) else { fail!(Domain, "no prime is listed") };
    options.check_degree(n)?;
    for (k, (p, splitting)) in wishes.iter().enumerate() {
        if splitting.is_empty() || splitting.iter().any(|prime| prime.e == 0 || prime.f == 0) {
            fail!(Domain, "the splitting of {p} must have at least one prime, and positive e and f");
        } else if degree(splitting) != n {
            fail!(
                Domain,
                "the splitting of {p} has degree {}, but that of {} has degree {n}",
                degree(splitting),
                wishes[0].0
            );
        } else if wishes[..k].iter().any(|earlier| earlier.0 == *p) {
            fail!(Domain, "the prime {p} is listed twice");
        }
    }
    watched(options, || {
        let leading = IntPoly::Small(vec![0, 1]).pow(n as usize);
        let (mut lower, mut modulus) = (IntPoly::small(Vec::new()), Integer::from(1));
        for (p, splitting) in wishes {
            let (model, digits) = local_model(&p.base(), splitting, options)?;
            let power = p.base().power(digits);
            lower = lower.add(
                &model
                    .sub(&leading)
                    .sub(&lower)
                    .scaled(&modulus.inverse_modulo(&power))
                    .centered(&power)
                    .scaled(&modulus),
            );
            modulus *= power;
        }
        let (smallest, listed) =
            (lower.centered(&modulus).add(&leading), wishes.iter().map(|wish| &wish.0).collect::<Vec<_>>());
        let mut random = Random::new(0);
        for attempt in 0u64.. {
            let reach = attempt.div_ceil(20);
            let nudge = (0..n.min(attempt.into())).map(|_| (random.word() % (2 * reach + 1)) as i64 - reach as i64);
            let f = smallest.add(&IntPoly::small(nudge.collect()).scaled(&modulus));
            if is_squarefree(&f) && is_proved_irreducible(&f, &listed, options)? {
                return Ok(Polynomial::integral(f));
            }
        }
        unreachable!("almost every polynomial has the full symmetric group")
    })
}
