//! Polynomials as text that GP, Sage, Julia and our own parser all read.

use std::fmt::{self, Write};

use crate::{Polynomial, ResidualFactor, Type};

fn power(variable: &str, exponent: usize) -> String {
    match exponent {
        0 => String::new(),
        1 => variable.to_owned(),
        _ => format!("{variable}^{exponent}"),
    }
}

/// Joins terms, given as their coefficients and monomials.
fn sum(terms: impl Iterator<Item = (String, String)>) -> String {
    let mut text = String::new();
    for (coefficient, monomial) in terms.filter(|term| term.0 != "0") {
        let magnitude = coefficient.trim_start_matches('-');
        text += match (text.is_empty(), coefficient.starts_with('-')) {
            (true, false) => "",
            (true, true) => "-",
            (false, false) => " + ",
            (false, true) => " - ",
        };
        let _ = match (magnitude, monomial.as_str()) {
            (only, "") | ("1", only) => write!(text, "{only}"),
            _ => write!(text, "{magnitude}*{monomial}"),
        };
    }
    if text.is_empty() { "0".to_owned() } else { text }
}

impl Polynomial {
    /// The polynomial as text in this variable. `Display` uses x.
    pub fn to_string_in(&self, variable: &str) -> String {
        sum(self.coefficients().iter().enumerate().rev().map(|(i, c)| (c.to_string(), power(variable, i))))
    }
}

impl fmt::Display for Polynomial {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(&self.to_string_in("x"))
    }
}

impl fmt::Debug for Polynomial {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "Polynomial({self})")
    }
}

impl fmt::Display for ResidualFactor {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let monomial = |mut place: usize| {
            let powers = self.tower.iter().enumerate().map(|(j, degree)| {
                let exponent = place % degree;
                place /= degree;
                power(&format!("z{j}"), exponent)
            });
            powers.filter(|power| !power.is_empty()).collect::<Vec<_>>().join("*")
        };
        let terms = self.coefficients.iter().enumerate().rev().map(|(i, coordinates)| {
            let c = sum(coordinates.iter().enumerate().rev().map(|(place, c)| (c.to_string(), monomial(place))));
            (if i > 0 && c.contains('+') { format!("({c})") } else { c }, power("y", i))
        });
        out.pad(&sum(terms))
    }
}

impl Type {
    /// The type as the papers write it, with its keys in this variable. `Display` uses x.
    pub fn to_string_in(&self, variable: &str) -> String {
        let levels = (0..=self.order()).filter_map(|i| self.level(i).ok()).map(|level| match level.h {
            0 => level.residual_factor.to_string(),
            _ => format!("({}, {}, {})", level.key.to_string_in(variable), level.slope, level.residual_factor),
        });
        format!("({})", levels.collect::<Vec<_>>().join("; "))
    }
}

impl fmt::Display for Type {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(&self.to_string_in("x"))
    }
}
