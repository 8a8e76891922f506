//! The resultant by subresultants, for low degrees and long coefficients.

use rug::Integer;

use super::integer::IntPoly;
use crate::arith::natural::{mul, pow};

/// The product of b over the roots of the monic a (Collins and Brown).
pub fn resultant(a: &IntPoly, b: &IntPoly) -> Integer {
    let (mut a, mut b, mut negative) = (a.clone(), b.clone(), false);
    if a.len() < b.len() {
        negative = a.degree() % 2 == 1 && b.degree() % 2 == 1;
        std::mem::swap(&mut a, &mut b);
    }
    let (mut g, mut h) = (Integer::from(1), Integer::from(1));
    while b.len() > 1 {
        let (gap, leading) = ((a.len() - b.len()) as u64, b.leading());
        negative ^= a.degree() % 2 == 1 && b.degree() % 2 == 1;
        let (mut rest, divisor) = (a.coefficients().into_owned(), b.coefficients());
        while let Some(start) = rest.len().checked_sub(b.len()) {
            let top = rest.pop().unwrap_or_default();
            rest.iter_mut().for_each(|c| *c = mul(c, &leading));
            rest[start..].iter_mut().zip(&*divisor).for_each(|(c, d)| *c -= mul(&top, d));
        }
        let rest = IntPoly::new(rest).divided(&mul(&g, &pow(&h, gap)));
        if gap > 0 {
            h = pow(&leading, gap).div_exact(&pow(&h, gap - 1));
        }
        (a, b, g) = (b, rest, leading);
    }
    let value = pow(&b.leading(), a.degree() as u64).div_exact(&pow(&h, a.degree() as u64 - 1));
    if negative { -value } else { value }
}
