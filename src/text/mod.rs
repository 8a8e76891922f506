//! Reading and writing polynomials and trees as text.

mod drawing;
mod json;
mod lexer;
mod parser;
mod printing;
mod sparse;

pub use json::{JSON_FORMAT, factors_to_json, roots_to_json};
pub use parser::parse_integer;
