//! The trees of a polynomial over Q, and the numbers that need nothing more.
//!
//! A root is integral at p or its inverse is divisible by p. So f and its reverse cover all the
//! roots between them, and no change of variable has to blow up the coefficients.

use std::borrow::Cow;

use super::{Polynomial, Prime};
use crate::base::{Base, IntegersAt};
use crate::error::{Result, fail};
use crate::om::{Roots, Shape, Tree, montes};
use crate::options::Options;
use crate::poly::integer::IntPoly;
use crate::residue::Detail;
use crate::watch::watched;

/// A polynomial that p does not divide, and the tree of some of its factors.
pub(super) struct Chart<'f> {
    pub f: Cow<'f, IntPoly>,
    pub tree: Tree,
}

pub(super) struct Charts<'f> {
    /// The factors of f with integral roots.
    pub direct: Chart<'f>,
    /// The others, if there are any, as factors of the reverse of f.
    pub reciprocal: Option<Box<Chart<'static>>>,
}

/// The numerator of f, if the algorithm accepts it.
pub(super) fn admit<'f>(f: &'f Polynomial, options: &Options) -> Result<&'f IntPoly> {
    match f.degree() {
        None => fail!(Constant, "f is zero"),
        Some(0) => fail!(Constant, "f is a constant"),
        Some(degree) => options.check_degree(degree as u128).map(|()| &f.numerator),
    }
}

impl<'f> Charts<'f> {
    pub fn new(base: &IntegersAt, f: &'f IntPoly, detail: Detail, options: &Options) -> Result<Self> {
        let (mut f, mut excess) = (Cow::Borrowed(f), base.value(f.leading_limbs().as_ref(), u64::MAX));
        if excess > 0 {
            let mut content = excess;
            f.for_each(|c, _| content = base.value(c, content));
            (f, excess) = (Cow::Owned(f.divided(&base.power(content))), excess - content);
        }
        let direct = Chart { tree: montes(base, &f, Roots::Integral, detail, options)?, f };
        if excess == 0 {
            return Ok(Self { direct, reciprocal: None });
        }
        let f = direct.f.reversed();
        let tree = montes(base, &f, Roots::OfPositiveValue, detail, options)?;
        Ok(Self { direct, reciprocal: Some(Box::new(Chart { f: Cow::Owned(f), tree })) })
    }

    /// With no more detail than `discriminant_valuation` needs.
    pub fn with_differents(base: &IntegersAt, f: &'f IntPoly, options: &Options) -> Result<Self> {
        let charts = Self::new(base, f, Detail::Blocks, options)?;
        let wild = charts.iter().flat_map(|chart| &chart.tree.shapes).any(|shape| is_wild(base, shape));
        if wild { Self::new(base, f, Detail::Factors, options) } else { Ok(charts) }
    }

    pub fn into_owned(self) -> Charts<'static> {
        let Chart { f, tree } = self.direct;
        Charts { direct: Chart { f: Cow::Owned(f.into_owned()), tree }, reciprocal: self.reciprocal }
    }

    pub fn iter(&self) -> impl Iterator<Item = &Chart<'f>> {
        std::iter::once(&self.direct).chain(self.reciprocal.as_deref())
    }

    pub fn index(&self) -> Result<u64> {
        if self.reciprocal.is_some() {
            fail!(NotIntegral, "f has a root that is not integral at p, so it has no index");
        }
        Ok(self.direct.tree.index)
    }

    /// Needs the leaves of the wild factors.
    pub fn discriminant_valuation(&self, base: &IntegersAt, options: &Options) -> Result<u64> {
        let mut sum = 0;
        for Chart { f, tree } in self.iter() {
            for (leaf, shape) in tree.shapes.iter().enumerate() {
                let different =
                    if is_wild(base, shape) { tree.different(base, f, leaf, options)? } else { shape.e as u64 - 1 };
                sum += shape.f as u64 * different;
            }
        }
        Ok(sum)
    }
}

fn is_wild(base: &IntegersAt, shape: &Shape) -> bool {
    base.integer_value(shape.e as u64) != Some(0)
}

/// The ramification index and the residue degree of one factor over Q_p, or one prime over p.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Splitting {
    /// The ramification index.
    pub e: usize,
    /// The residue degree.
    pub f: usize,
}

/// How p splits in Q\[x\]/(f), for a squarefree f, in the order of [`Decomposition::factors`].
///
/// This is faster than a [`Decomposition`], because it need not tell factors of one degree apart.
///
/// [`Decomposition`]: super::Decomposition
/// [`Decomposition::factors`]: super::Decomposition::factors
///
/// ```
/// use montes::{Options, Prime, splitting};
///
/// let primes = splitting(&"x^1000 + 2^50 x^50 + 2^60".parse()?, &Prime::new(2)?, &Options::new())?;
/// let pairs: Vec<_> = primes.iter().map(|prime| (prime.e, prime.f)).collect();
/// assert_eq!(pairs, [(10, 1), (38, 1), (10, 4), (38, 4), (38, 20)]);
/// # Ok::<(), montes::Error>(())
/// ```
pub fn splitting(f: &Polynomial, p: &Prime, options: &Options) -> Result<Vec<Splitting>> {
    watched(options, || {
        let mut charts = Charts::new(&p.base(), admit(f, options)?, Detail::Degrees, options)?;
        let shapes = &mut charts.direct.tree.shapes;
        shapes.extend(charts.reciprocal.iter().flat_map(|chart| chart.tree.shapes.iter().copied()));
        shapes.sort_unstable_by_key(Shape::rank);
        Ok(shapes.iter().map(|&Shape { e, f }| Splitting { e, f }).collect())
    })
}

/// v_p of the index of Z_p\[θ\] in the maximal order, where θ is the root of the squarefree f.
///
/// Every root of f must be integral at p.
///
/// ```
/// use montes::{Options, Prime, index};
///
/// assert_eq!(index(&"x^3 - x^2 - 2x - 8".parse()?, &Prime::new(2)?, &Options::new())?, 1);
/// # Ok::<(), montes::Error>(())
/// ```
pub fn index(f: &Polynomial, p: &Prime, options: &Options) -> Result<u64> {
    watched(options, || Charts::new(&p.base(), admit(f, options)?, Detail::Blocks, options)?.index())
}

/// v_p of the discriminant of the maximal order of Q\[x\]/(f), for a squarefree f.
///
/// ```
/// use montes::{Options, Prime, discriminant_valuation};
///
/// assert_eq!(discriminant_valuation(&"x^4 + 1".parse()?, &Prime::new(2)?, &Options::new())?, 8);
/// # Ok::<(), montes::Error>(())
/// ```
pub fn discriminant_valuation(f: &Polynomial, p: &Prime, options: &Options) -> Result<u64> {
    watched(options, || {
        let (base, f) = (p.base(), admit(f, options)?);
        Charts::with_differents(&base, f, options)?.discriminant_valuation(&base, options)
    })
}
