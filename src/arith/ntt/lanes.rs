//! Four residues at a time, held as integers in doubles: in AVX2 and in portable code.
//!
//! Sizes are counted in units of the prime q < 2^50. `mul` needs |a w| < 2 q^2, so that the
//! quotient stays below 2^51. It is off by at most 1/2 + |a w / q| 2^-52, so for |a| <= A and
//! |w| <= 1/2 the result is at most 1/2 + A/8. `reduce` takes anything below 8 to 1/2.
#![allow(unsafe_code)]

pub type Quad = [f64; 4];

/// Adding and subtracting this rounds a double below 2^51 to an integer.
const ROUNDER: f64 = (3u64 << 51) as f64;

/// A prime and its reciprocal, in every lane.
#[derive(Clone, Copy)]
pub struct Modulus<L>(L, L);

impl<L: Lanes> Modulus<L> {
    #[inline(always)]
    pub fn new(q: u64) -> Self {
        Self(L::splat(q as f64), L::splat(1.0 / q as f64))
    }
}

pub trait Lanes: Copy {
    fn load(quad: Quad) -> Self;
    fn store(self) -> Quad;
    fn add(self, other: Self) -> Self;
    fn sub(self, other: Self) -> Self;
    fn mul(self, w: Self, q: Modulus<Self>) -> Self;
    fn reduce(self, q: Modulus<Self>) -> Self;
    /// Adds q to the negative lanes.
    fn nonnegative(self, q: Modulus<Self>) -> Self;
    fn transpose(rows: [Self; 4]) -> [Self; 4];

    #[inline(always)]
    fn splat(x: f64) -> Self {
        Self::load([x; 4])
    }
}

/// Defines a function whose body is compiled twice, with `L` for the lanes, and picks at run time.
macro_rules! vectorized {
    ($(#[$doc:meta])* $visibility:vis fn $name:ident($($argument:ident: $type:ty),* $(,)?) $body:block) => {
        $(#[$doc])*
        #[allow(unsafe_code)]
        $visibility fn $name($($argument: $type),*) {
            #[inline(always)]
            fn generic<L: Lanes>($($argument: $type),*) $body
            #[cfg(target_arch = "x86_64")]
            if $crate::arith::cpu::has_avx2() {
                #[target_feature(enable = "avx2,fma")]
                fn avx2($($argument: $type),*) {
                    generic::<super::lanes::Avx2>($($argument),*)
                }
                // SAFETY: the processor has AVX2 and FMA.
                return unsafe { avx2($($argument),*) };
            }
            generic::<super::lanes::Quad>($($argument),*)
        }
    };
}
pub(super) use vectorized;

impl Lanes for Quad {
    fn load(quad: Quad) -> Self {
        quad
    }

    fn store(self) -> Quad {
        self
    }

    fn add(self, other: Self) -> Self {
        std::array::from_fn(|i| self[i] + other[i])
    }

    fn sub(self, other: Self) -> Self {
        std::array::from_fn(|i| self[i] - other[i])
    }

    fn mul(self, w: Self, Modulus(q, reciprocal): Modulus<Self>) -> Self {
        std::array::from_fn(|i| {
            let remainder = |quotient: f64| {
                let product = (self[i] as i64).wrapping_mul(w[i] as i64);
                product.wrapping_sub((quotient as i64).wrapping_mul(q[i] as i64)) as f64
            };
            // Without FMA the quotient is rounded once more, so a second step restores the bound.
            remainder(self[i] * w[i] * reciprocal[i] + ROUNDER - ROUNDER)
        })
        .reduce(Modulus(q, reciprocal))
    }

    fn reduce(self, Modulus(q, reciprocal): Modulus<Self>) -> Self {
        std::array::from_fn(|i| self[i] - (self[i] * reciprocal[i] + ROUNDER - ROUNDER) * q[i])
    }

    fn nonnegative(self, q: Modulus<Self>) -> Self {
        self.map(|x| if x < 0.0 { x + q.0[0] } else { x })
    }

    fn transpose(rows: [Self; 4]) -> [Self; 4] {
        std::array::from_fn(|i| rows.map(|row| row[i]))
    }
}

/// Only `vectorized!` names this type, after it has checked the processor.
#[cfg(target_arch = "x86_64")]
#[derive(Clone, Copy)]
pub struct Avx2(std::arch::x86_64::__m256d);

#[cfg(target_arch = "x86_64")]
mod avx2 {
    use std::arch::x86_64::*;

    use super::{Avx2, Lanes, Modulus, Quad, ROUNDER};

    impl Avx2 {
        /// The integer nearest to self / q.
        #[inline(always)]
        fn quotient(self, q: Modulus<Self>) -> __m256d {
            let rounder = Self::splat(ROUNDER).0;
            // SAFETY: values of this type exist only where the processor has AVX2 and FMA.
            unsafe { _mm256_sub_pd(_mm256_fmadd_pd(self.0, q.1.0, rounder), rounder) }
        }
    }

    impl Lanes for Avx2 {
        #[inline(always)]
        fn load(quad: Quad) -> Self {
            // SAFETY: both types are four doubles.
            Self(unsafe { std::mem::transmute::<Quad, __m256d>(quad) })
        }

        #[inline(always)]
        fn store(self) -> Quad {
            // SAFETY: both types are four doubles.
            unsafe { std::mem::transmute::<__m256d, Quad>(self.0) }
        }

        #[inline(always)]
        fn add(self, other: Self) -> Self {
            // SAFETY: as in `quotient`.
            Self(unsafe { _mm256_add_pd(self.0, other.0) })
        }

        #[inline(always)]
        fn sub(self, other: Self) -> Self {
            // SAFETY: as in `quotient`.
            Self(unsafe { _mm256_sub_pd(self.0, other.0) })
        }

        #[inline(always)]
        fn mul(self, w: Self, q: Modulus<Self>) -> Self {
            // SAFETY: as in `quotient`.
            Self(unsafe {
                let high = _mm256_mul_pd(self.0, w.0);
                let low = _mm256_fmsub_pd(self.0, w.0, high);
                _mm256_add_pd(_mm256_fnmadd_pd(Self(high).quotient(q), q.0.0, high), low)
            })
        }

        #[inline(always)]
        fn reduce(self, q: Modulus<Self>) -> Self {
            // SAFETY: as in `quotient`.
            Self(unsafe { _mm256_fnmadd_pd(self.quotient(q), q.0.0, self.0) })
        }

        #[inline(always)]
        fn nonnegative(self, q: Modulus<Self>) -> Self {
            // SAFETY: as in `quotient`.
            self.add(Self(unsafe { _mm256_and_pd(_mm256_cmp_pd(self.0, _mm256_setzero_pd(), _CMP_LT_OQ), q.0.0) }))
        }

        #[inline(always)]
        fn transpose([a, b, c, d]: [Self; 4]) -> [Self; 4] {
            // SAFETY: as in `quotient`.
            unsafe {
                let (ab0, ab1) = (_mm256_unpacklo_pd(a.0, b.0), _mm256_unpackhi_pd(a.0, b.0));
                let (cd0, cd1) = (_mm256_unpacklo_pd(c.0, d.0), _mm256_unpackhi_pd(c.0, d.0));
                [
                    Self(_mm256_permute2f128_pd(ab0, cd0, 0x20)),
                    Self(_mm256_permute2f128_pd(ab1, cd1, 0x20)),
                    Self(_mm256_permute2f128_pd(ab0, cd0, 0x31)),
                    Self(_mm256_permute2f128_pd(ab1, cd1, 0x31)),
                ]
            }
        }
    }
}
