//! The commands for integral bases and discriminants.

use clap::Args;
use montes::{Element, Integer, Maximality, Options, Prime, SquarefreeOutcome};
use serde_json::{Value, json};

use crate::field::{Factoring, Field, coefficients};
use crate::local::{Given, prime};
use crate::{Result, input};

#[derive(Args)]
pub struct Order {
    #[command(flatten)]
    f: Given,
    /// Be maximal only at these primes
    #[arg(long, value_delimiter = ',', value_name = "P,...")]
    primes: Vec<String>,
    /// Do no hard factoring, and name the numbers that are taken to be squarefree
    #[arg(long, conflicts_with = "primes")]
    lazy: bool,
    #[command(flatten)]
    factoring: Factoring,
}

impl Order {
    fn run(&self, options: &Options, job: impl FnOnce(&Field, Maximality) -> Result<String>) -> Result<String> {
        let options = &self.factoring.options(options)?;
        let primes = self.primes.iter().map(|p| prime(p, options)).collect::<Result<Vec<Prime>>>()?;
        let maximality = match (self.lazy, &primes[..]) {
            (true, _) => Maximality::Lazy,
            (false, []) => Maximality::Proved,
            (false, primes) => Maximality::At(primes),
        };
        job(&Field::new(&self.f, options)?, maximality)
    }
}

fn strings(numbers: &[impl ToString]) -> Vec<String> {
    numbers.iter().map(ToString::to_string).collect()
}

fn verdict(maximality: Maximality, moduli: &[Integer]) -> String {
    match (maximality, moduli) {
        (Maximality::At(primes), _) => format!("Proved only at {}.", strings(primes).join(", ")),
        (_, []) => "Proved.".to_owned(),
        _ => format!("Not proved: right if these are squarefree: {}.", strings(moduli).join(", ")),
    }
}

fn lines(field: &Field, elements: &[Element]) -> String {
    elements.iter().map(|b| field.show(b) + "\n").collect()
}

fn records(elements: &[Element]) -> Value {
    elements.iter().map(|b| coefficients(&b.to_polynomial())).collect()
}

#[derive(Args)]
pub struct Basis {
    #[command(flatten)]
    order: Order,
    /// Give a basis of the ideal that these elements generate
    #[arg(long, num_args = 1.., allow_negative_numbers = true, value_name = "ELEMENT")]
    ideal: Vec<String>,
    /// Give the Hermite form
    #[arg(long)]
    hermite: bool,
}

pub fn basis(Basis { order, ideal, hermite }: Basis, json: bool, options: &Options) -> Result<String> {
    order.run(options, |field, maximality| {
        let basis = match &ideal[..] {
            [] => field.inner.integral_basis(maximality, field.options)?,
            generators => field.ideal(generators)?.basis(maximality, field.options)?,
        };
        let basis = if hermite { basis.hermite_form(options)? } else { basis };
        Ok(match json {
            true => field.record(
                json!({ "basis": records(&basis.elements), "proved": basis.proved, "moduli": strings(&basis.moduli) }),
            ),
            false => lines(field, &basis.elements) + &verdict(maximality, &basis.moduli),
        })
    })
}

pub fn discriminant(order: Order, json: bool, options: &Options) -> Result<String> {
    order.run(options, |field, maximality| {
        let found = field.inner.discriminant(maximality, field.options)?;
        if json {
            let factors = found.factors.iter().map(|f| json!({ "base": f.base.to_string(), "exponent": f.exponent, "prime": f.is_prime }));
            let (value, factors) = (found.value.to_string(), factors.collect::<Value>());
            return Ok(field.record(json!({ "discriminant": value, "factors": factors, "proved": found.proved, "moduli": strings(&found.moduli) })));
        }
        let power = |factor: &montes::DiscriminantFactor| {
            let base = if factor.is_prime { factor.base.to_string() } else { format!("[{}]", factor.base) };
            if factor.exponent == 1 { base } else { format!("{base}^{}", factor.exponent) }
        };
        let product = found.factors.iter().map(power).reduce(|a, b| format!("{a} * {b}")).unwrap_or_else(|| "1".to_owned());
        let sign = if found.value < 0 { "-" } else { "" };
        Ok(format!("{}\n= {sign}{product}\n{}", found.value, verdict(maximality, &found.moduli)))
    })
}

#[derive(Args)]
pub struct Squarefree {
    #[command(flatten)]
    f: Given,
    /// An integer above 1, which need not be prime
    n: String,
}

pub fn squarefree(Squarefree { f, n }: Squarefree, json: bool, options: &Options) -> Result<String> {
    let field = Field::new(&f, options)?;
    let n = montes::parse_integer(&input::read(&n)?, options).map_err(|error| format!("N: {error}"))?;
    Ok(match (field.inner.squarefree_om(&n, options)?, json) {
        (SquarefreeOutcome::Factor(factor), true) => field.record(json!({ "factor": factor.to_string() })),
        (SquarefreeOutcome::Factor(factor), false) => format!("N has the factor {factor}"),
        (SquarefreeOutcome::Tree(tree), true) => field.record(serde_json::from_str(&tree.to_json())?),
        (SquarefreeOutcome::Tree(tree), false) => {
            let condition = if tree.ramified { ", if N is squarefree" } else { "" };
            format!(
                "{}\nAn N-integral basis{condition}:\n{}",
                tree.describe(&field.variable),
                lines(&field, &tree.basis)
            )
        }
    })
}
