//! Montes' algorithm over any base, and what is read off its tree.

pub mod hensel;
mod invariants;
mod lifting;
mod montes;
mod newton;
mod refinement;
mod tree;

pub use invariants::LastLevel;
pub use montes::{Roots, montes};
pub use tree::{Shape, Tree};
