//! The number-theoretic transform, over 50-bit primes in double precision.

mod butterflies;
mod lanes;
mod plan;
mod primes;

pub use plan::{Plan, Spectrum, integer_product};
pub use primes::pow;
