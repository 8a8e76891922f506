//! Polynomials over Q at a prime p: the public face of the engine.

mod basis;
mod chain;
mod charts;
mod construction;
mod decomposition;
mod discriminant;
mod element;
mod factor;
mod field;
mod ideal;
mod integers;
mod maximality;
mod okutsu;
mod padic;
mod polygon;
mod polynomial;
mod prime;
mod prime_ideal;
mod resultant;
mod squarefree_om;
mod types;
mod valuation;

pub use basis::Basis;
pub use charts::{Splitting, discriminant_valuation, index, splitting};
pub use construction::{field_with_splitting, irreducible_with_invariants};
pub use decomposition::{Decomposition, Node, ResidualFactor};
pub use discriminant::{Discriminant, DiscriminantFactor};
pub use element::Element;
pub use factor::Factor;
pub use field::NumberField;
pub use ideal::Ideal;
pub use maximality::Maximality;
pub use okutsu::okutsu_equivalent;
pub use padic::{PadicFactor, PadicRoot, factor, roots};
pub use polygon::{NewtonPolygon, PolygonSide};
pub use polynomial::{Polynomial, from_bigint, to_bigint};
pub use prime::Prime;
pub use prime_ideal::PrimeIdeal;
pub use resultant::{polynomial_discriminant_valuation, resultant_valuation};
pub use squarefree_om::{SquarefreeOutcome, SquarefreeTree};
pub use types::{Type, TypeLevel};
pub use valuation::{KeyFactorization, Valuation};

/// A small exact fraction: a slope, or a value with v(p) = 1.
pub type Fraction = num_rational::Rational64;

fn fraction(numerator: u64, denominator: u64) -> Fraction {
    Fraction::new(numerator as i64, denominator as i64)
}
