//! Number fields, and products of them.

use std::fmt;
use std::sync::Arc;

use rug::Integer;

use super::charts::admit;
use super::integers::Integers;
use super::{Element, Ideal, Polynomial, Prime, PrimeIdeal};
use crate::error::{Result, fail};
use crate::ideal::{self, Algebra, Congruence, Exact, Scalar};
use crate::options::Options;
use crate::poly::integer::IntPoly;
use crate::poly::integer_gcd::is_squarefree;
use crate::watch::watched;

/// Q\[x\]/(f) for a squarefree f: a number field, or a product of them if f is reducible.
///
/// It remembers the primes that it has split. Cloning it is cheap, and threads may share it.
/// Fields made from equal polynomials are the same field.
///
/// ```
/// use montes::{NumberField, Options, Prime};
///
/// let options = &Options::new();
/// let field = NumberField::new(&"x^3 - x^2 - 2x - 8".parse()?, options)?;
/// let primes = field.primes(&Prime::new(2)?, options)?;
/// let theta = field.element(&"x".parse()?, options)?;
/// let values: Vec<_> = primes.iter().map(|prime| prime.valuation(&theta, options)).collect();
/// assert_eq!(values, [Ok(Some(0)), Ok(Some(2)), Ok(Some(1))]);
/// # Ok::<(), montes::Error>(())
/// ```
#[derive(Clone)]
pub struct NumberField(Arc<Model>);

/// The algebra of `scale` times the root of f, which is integral.
struct Model {
    f: Polynomial,
    scale: Integer,
    algebra: Algebra<Integers>,
}

/// A small c for which c times each root of the primitive f is integral: c^i a_(n-i) / a_n is an integer.
fn integral_scale(f: &IntPoly) -> Integer {
    let (leading, mut scale) = (f.leading().abs(), Integer::from(1));
    for i in 1..=f.degree() {
        if scale == leading {
            break;
        }
        let denominator = leading.over(&leading.common(&f.coefficient(f.degree() - i)));
        let covered =
            scale.clone().pow_mod(&i.into(), &denominator).expect("the exponent is positive").gcd(&denominator);
        let missing = denominator.over(&covered);
        let (root, rest) = missing.clone().root_rem(Integer::new(), i as u32);
        scale = (scale * if rest.is_zero() { root } else { missing }).gcd(&leading);
    }
    scale
}

/// The coefficients a_i c^i, or a_i c^(n-i) if `from_the_top`.
fn weighted(a: &IntPoly, c: &Integer, from_the_top: bool, options: &Options) -> Result<IntPoly> {
    options.check_size(a.len(), a.size() + a.degree() as f64 * c.size(), "making the root of f integral")?;
    let (mut coefficients, mut power) = (a.coefficients().into_owned(), Integer::from(1));
    for k in 1..coefficients.len() {
        let i = if from_the_top { a.degree() - k } else { k };
        power = power.times(c);
        coefficients[i] = coefficients[i].times(&power);
    }
    Ok(IntPoly::new(coefficients))
}

impl NumberField {
    /// For a squarefree f of positive degree, monic or not. No irreducibility test is made.
    pub fn new(f: &Polynomial, options: &Options) -> Result<Self> {
        let numerator = admit(f, options)?;
        watched(options, || {
            if !is_squarefree(numerator) {
                fail!(NotSquarefree, "f has a repeated factor");
            }
            let primitive = numerator.divided(&numerator.content(numerator.leading().abs()));
            let scale = integral_scale(&primitive);
            let g = if scale == 1 { primitive } else { weighted(&primitive, &scale, true, options)? };
            let algebra = Algebra::new(Integers, g.divided(&g.leading()));
            Ok(Self(Arc::new(Model { f: f.clone(), scale, algebra })))
        })
    }

    /// The polynomial f.
    pub fn polynomial(&self) -> &Polynomial {
        &self.0.f
    }

    /// The degree of f.
    pub fn degree(&self) -> usize {
        self.algebra().degree()
    }

    /// An integer c for which cθ is integral, where θ is the root of f. It is 1 if θ is integral.
    pub fn scale(&self) -> &Integer {
        &self.0.scale
    }

    pub(super) fn algebra(&self) -> &Algebra<Integers> {
        &self.0.algebra
    }

    pub(super) fn check_same(&self, other: &Self) -> Result<()> {
        if self != other {
            fail!(DifferentFields, "the arguments belong to different fields");
        }
        Ok(())
    }

    pub(super) fn wrap(&self, value: ideal::Element<Integers>) -> Element {
        Element { field: self.clone(), value }
    }

    /// A polynomial in cθ over a denominator, as a polynomial in θ.
    pub(super) fn unscaled(&self, numerator: &IntPoly, denominator: &Integer) -> Polynomial {
        if *self.scale() == 1 && *denominator == 1 {
            return Polynomial::integral(numerator.clone());
        }
        let unlimited = &Options::new().max_bytes(u64::MAX);
        let weighted = (*self.scale() != 1).then(|| weighted(numerator, self.scale(), false, unlimited).ok()).flatten();
        Polynomial::quotient(weighted.unwrap_or_else(|| numerator.clone()), denominator.clone())
    }

    /// The value of a polynomial at the root of f.
    pub fn element(&self, a: &Polynomial, options: &Options) -> Result<Element> {
        if *self.scale() == 1 && a.numerator.len() <= self.degree() {
            return Ok(self.wrap(ideal::Element { numerator: a.numerator.clone(), denominator: a.denominator() }));
        }
        watched(options, || {
            let numerator = weighted(&a.numerator, self.scale(), true, options)?;
            let denominator = a.denominator() * self.scale().power(a.numerator.degree() as u64);
            Ok(self.wrap(self.algebra().element(numerator, denominator, options)?))
        })
    }

    /// The primes over p, by degree and then by ramification index.
    pub fn primes(&self, p: &Prime, options: &Options) -> Result<Vec<PrimeIdeal>> {
        let primes = watched(options, || self.algebra().primes(&p.to_integer(), options))?;
        Ok(primes.into_iter().map(|prime| PrimeIdeal { field: self.clone(), prime }).collect())
    }

    /// The prime over p that has this [`PrimeIdeal::approximation`], or another Montes
    /// approximation: the one at which the polynomial has the largest value.
    pub fn prime_with_approximation(
        &self,
        p: &Prime,
        approximation: &Polynomial,
        options: &Options,
    ) -> Result<PrimeIdeal> {
        let (a, mut ranked) = (self.element(approximation, options)?, Vec::new());
        for prime in self.primes(p, options)? {
            if Some(prime.e() * prime.f()) == approximation.degree() && prime.approximation(options)? == *approximation
            {
                return Ok(prime);
            }
            ranked.push(prime);
        }
        let value = |prime: PrimeIdeal| {
            let value = prime.valuation(&a, options)?.map(|v| super::Fraction::new(v, prime.e() as i64));
            Ok(((value.is_none(), value), prime))
        };
        let mut ranked = ranked.into_iter().map(value).collect::<Result<Vec<_>>>()?;
        ranked.sort_by_key(|entry| entry.0);
        match ranked.pop() {
            Some((best, prime))
                if ranked.last().is_none_or(|next| next.0 < best)
                    && approximation.degree() == Some(prime.e() * prime.f()) =>
            {
                Ok(prime)
            }
            _ => fail!(Domain, "the polynomial approximates no single factor of f at p"),
        }
    }

    pub(super) fn own<'a>(&self, prime: &'a PrimeIdeal) -> Result<&'a ideal::Prime<Integers>> {
        self.check_same(&prime.field).map(|()| &prime.prime)
    }

    /// The fractional ideal that some elements generate. It must not be zero in any field of the product.
    pub fn ideal(&self, generators: &[Element], options: &Options) -> Result<Ideal> {
        let values =
            generators.iter().map(|a| self.check_same(&a.field).map(|()| a.value.clone())).collect::<Result<_>>()?;
        Ok(Ideal::new(self, watched(options, || self.algebra().generated_by(values))?))
    }

    /// The product of powers of primes.
    pub fn ideal_from_primes(&self, powers: &[(PrimeIdeal, i64)]) -> Result<Ideal> {
        Ok(Ideal::new(self, ideal::Ideal::new(self.own_all(powers)?, Vec::new())?))
    }

    fn own_all(&self, powers: &[(PrimeIdeal, i64)]) -> Result<Vec<(ideal::Prime<Integers>, i64)>> {
        powers.iter().map(|(prime, exponent)| Ok((self.own(prime)?.clone(), *exponent))).collect()
    }

    /// The part of the different that lies over p.
    pub fn different(&self, p: &Prime, options: &Options) -> Result<Ideal> {
        let power =
            |prime: PrimeIdeal| watched(options, || prime.prime.different_exponent(options)).map(|k| (prime, k as i64));
        self.ideal_from_primes(&self.primes(p, options)?.into_iter().map(power).collect::<Result<Vec<_>>>()?)
    }

    /// A small algebraic integer that is congruent to each target modulo the power of its prime.
    /// A target must be integral at its prime, and a prime may come twice if the targets agree.
    ///
    /// ```
    /// use montes::{NumberField, Options, Prime};
    ///
    /// let options = &Options::new();
    /// let field = NumberField::new(&"x^2 + 1".parse()?, options)?;
    /// let primes = field.primes(&Prime::new(5)?, options)?;
    /// let [one, two] = ["1", "2"].map(|text| field.element(&text.parse().unwrap(), options).unwrap());
    /// let a = field.chinese(&[(primes[0].clone(), 2, one), (primes[1].clone(), 1, two)], options)?;
    /// assert_eq!(primes[0].reduce(&a, 2, options)?.to_string(), "1");
    /// assert_eq!(primes[1].reduce(&a, 1, options)?.to_string(), "2");
    /// # Ok::<(), montes::Error>(())
    /// ```
    pub fn chinese(&self, congruences: &[(PrimeIdeal, u64, Element)], options: &Options) -> Result<Element> {
        let mut own = Vec::new();
        for (prime, exponent, target) in congruences {
            self.check_same(&target.field)?;
            own.push(Congruence { prime: self.own(prime)?, exponent: *exponent, target: &target.value });
        }
        Ok(self.wrap(watched(options, || self.algebra().chinese(&own, options))?))
    }

    /// For each of some powers of different primes, an algebraic integer that is 1 modulo it and
    /// 0 modulo the others.
    pub fn idempotents(&self, powers: &[(PrimeIdeal, u64)], options: &Options) -> Result<Vec<Element>> {
        let targets = [self.wrap(self.algebra().zero()), self.wrap(self.algebra().one())];
        let idempotent = |chosen: usize| {
            let congruence = |(i, (prime, k)): (usize, &(PrimeIdeal, u64))| {
                (prime.clone(), *k, targets[usize::from(i == chosen)].clone())
            };
            self.chinese(&powers.iter().enumerate().map(congruence).collect::<Vec<_>>(), options)
        };
        (0..powers.len()).map(idempotent).collect()
    }

    /// An element with these valuations, which may be negative. It is a unit at the other primes
    /// over the same rational primes, and integral everywhere else.
    pub fn element_with_valuations(&self, valuations: &[(PrimeIdeal, i64)], options: &Options) -> Result<Element> {
        let valuations = self.own_all(valuations)?;
        Ok(self.wrap(watched(options, || self.algebra().with_valuations(valuations, options))?))
    }
}

impl PartialEq for NumberField {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.0.f == other.0.f
    }
}

impl Eq for NumberField {}

impl fmt::Debug for NumberField {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "NumberField({})", self.0.f)
    }
}
