//! Dense polynomials over finite rings, stored flat, and over the integers.

mod composition;
mod dense;
pub mod division;
pub mod expansion;
mod gcd;
pub mod integer;
pub mod integer_gcd;
mod limb_ring;
mod modulus;
pub mod multimodular;
pub mod product;
mod ring;
mod subresultant;
mod word_ring;

#[cfg(test)]
mod tests;

pub use composition::Composition;
pub use dense::{Poly, Words, reversed, significant, zeros};
pub use limb_ring::integers_mod;
pub use modulus::Modulus;
pub use ring::{Element, IntegersMod, Ring};
