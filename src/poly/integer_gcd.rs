//! Greatest common divisors and squarefree parts in Z\[x\], by Chinese remainders.

use rug::Integer;

use super::Poly;
use super::integer::IntPoly;
use crate::arith::limbs;
use crate::arith::primality::is_prime_word;
use crate::arith::word::WordModulus;
use crate::watch;

/// The primitive gcd g of two nonzero polynomials, with a/g and b/g.
pub fn gcd(a: &IntPoly, b: &IntPoly) -> [IntPoly; 3] {
    let scale = a.leading().gcd(&b.leading());
    let (mut images, mut modulus) = ([const { Vec::new() }; 3], Integer::from(1));
    let (mut least, mut count) = (usize::MAX, 0usize);
    for q in (1..1 << 30).rev().map(|k| 2 * k + 1).filter(|&q| is_prime_word(q)) {
        let field = WordModulus::new(q);
        let (x, y) = (a.reduce(&field), b.reduce(&field));
        if x.len() < a.len() || y.len() < b.len() {
            continue;
        }
        let g = x.gcd(&y, &field).expect("the modulus is prime");
        // The degree modulo q is at least the true one, and equal to it for all but a few q.
        match g.degree() {
            0 => return [IntPoly::small(vec![1]), a.clone(), b.clone()],
            degree if degree > least => continue,
            degree if degree < least => {
                (least, count, modulus) = (degree, 0, Integer::from(1));
                images.iter_mut().for_each(Vec::clear);
            }
            _ => {}
        }
        let (x, y) = (x.div(&g, &field), y.div(&g, &field));
        let g = g.scaled(&[field.reduce_limbs(scale.as_limbs())], &field);
        for (known, image) in images.iter_mut().zip([g, x, y]) {
            combine(known, &modulus, &image, &field);
        }
        (modulus, count) = (modulus * q, count + 1);
        if count.is_power_of_two() {
            let [g, x, y] = images.clone().map(IntPoly::new);
            if g.mul(&x) == a.scaled(&scale) && g.mul(&y) == b.scaled(&scale) {
                let g = g.divided(&g.content(Integer::new()));
                let leading = g.leading();
                return [g, x.divided(&leading), y.divided(&leading)];
            }
        }
    }
    unreachable!("the primes below 2^31 multiply to more than the longest integer allowed")
}

/// Makes the centered residues `known` agree with `image` too.
fn combine(known: &mut Vec<Integer>, modulus: &Integer, image: &Poly, field: &WordModulus) {
    let inverse = field.invert(field.reduce_limbs(modulus.as_limbs())).expect("the primes differ");
    known.resize(image.len(), Integer::ZERO);
    watch::charge(known.len() * (20 + limbs::trim(modulus.as_limbs()).len()));
    for (c, &residue) in known.iter_mut().zip(image.words()) {
        let digit = field.mul(field.sub(residue, c.mod_u(field.get() as u32).into()), inverse) as i64;
        *c += modulus * if 2 * digit as u64 > field.get() { digit - field.get() as i64 } else { digit };
    }
}

/// The coprime squarefree parts of positive degree, with their multiplicities (Yun's algorithm).
pub fn squarefree_parts(f: &IntPoly) -> Vec<(IntPoly, usize)> {
    let [_, mut rest, mut weighted] = gcd(f, &f.derivative());
    let mut parts = Vec::new();
    for multiplicity in 1.. {
        let difference = weighted.sub(&rest.derivative());
        if difference.is_zero() {
            parts.push((rest, multiplicity));
            break;
        }
        let part;
        [part, rest, weighted] = gcd(&rest, &difference);
        if part.degree() > 0 {
            parts.push((part, multiplicity));
        }
    }
    parts
}
