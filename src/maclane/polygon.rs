//! Principal Newton polygons and residual polynomials.

use smallvec::SmallVec;

use super::{Operators, Slope};
use crate::base::Base;
use crate::poly::expansion::expand;
use crate::poly::{Poly, Words};

/// The point of a coefficient a_s: its abscissa s, and v_r(a_s).
///
/// The paper's ordinate is v_r(a_s phi^s), which is larger by s V_(r+1).
pub type Point = (usize, u64);

#[derive(Clone, Copy)]
pub struct Side {
    pub left: Point,
    pub right: Point,
    pub slope: Slope,
}

impl Side {
    pub fn length(&self) -> usize {
        self.right.0 - self.left.0
    }

    /// The degree of its residual polynomial.
    pub fn degree(&self) -> usize {
        self.length() / self.slope.e as usize
    }
}

/// The coefficients a_0, ..., a_omega of a polynomial in powers of a representative phi of a type,
/// where omega is the order of that type in it.
pub struct Expansion<'a, B: Base> {
    operators: &'a Operators<'a, B>,
    /// The coefficients in developed form, `block` words each.
    words: Words,
    block: usize,
    /// The points that are certain and lower than all before them. No other can touch the polygon.
    pub points: SmallVec<[Point; 8]>,
    /// a_(omega-1) and a_omega in their usual form, if they were asked for.
    pub last_two: Option<Box<[Poly; 2]>>,
}

impl<'a, B: Base> Expansion<'a, B> {
    pub fn new(operators: &'a Operators<'a, B>, f: &Poly, key: &Poly, omega: usize, keep_last_two: bool) -> Self {
        let (ring, block) = (&**operators.ring, key.tail().len());
        let mut words = f.clone().into_words((omega + 1) * key.degree());
        expand(ring, &mut words, key, omega + 1);
        words.truncate((omega + 1) * block);
        let coefficient = |s: usize| ring.poly(&words[s * block..][..block]);
        let last_two = keep_last_two.then(|| Box::new([coefficient(omega - 1), coefficient(omega)]));
        let (mut points, mut lowest) = (SmallVec::new(), operators.horizon());
        for (s, a) in words.chunks_exact_mut(block).enumerate() {
            operators.develop(a);
            let value = operators.value(a, lowest);
            if value < lowest {
                points.push((s, value));
                lowest = value;
            }
        }
        Self { operators, words, block, points, last_two }
    }

    /// The sides of the lower hull of the points, steepest first.
    pub fn sides(&self) -> SmallVec<[Side; 2]> {
        let mut hull: SmallVec<[Point; 8]> = SmallVec::new();
        for &c in &self.points {
            while let [.., a, b] = hull[..]
                && u128::from(a.1 - b.1) * (c.0 - b.0) as u128 <= u128::from(b.1 - c.1) * (b.0 - a.0) as u128
            {
                hull.pop();
            }
            hull.push(c);
        }
        let side = |ends: &[Point]| {
            let (length, drop) = ((ends[1].0 - ends[0].0) as u64, ends[0].1 - ends[1].1);
            let common = num_integer::gcd(length, drop);
            let e = length / common;
            let h = drop / common - e * self.operators.ty.next_value();
            Side { left: ends[0], right: ends[1], slope: Slope { h, e } }
        };
        hull.windows(2).map(side).collect()
    }

    /// The residual polynomial of a side, over the field of the type.
    pub fn residual_polynomial(&self, side: &Side) -> Poly {
        let (e, width) = (side.slope.e as usize, self.operators.ty.field.width());
        let step = (side.left.1 - side.right.1) / side.degree() as u64;
        Poly::build(side.degree() + 1, width, |out| {
            for &(s, value) in self.points.iter().filter(|point| (side.left.0..=side.right.0).contains(&point.0)) {
                let j = (s - side.left.0) / e;
                if side.left.0 + j * e == s && value == side.left.1 - j as u64 * step {
                    let residue = self.operators.residue(&self.words[s * self.block..][..self.block], value);
                    out[j * width..][..width].copy_from_slice(&residue);
                }
            }
        })
    }
}
