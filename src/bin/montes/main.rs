//! The `montes` command.

mod input;

use std::error::Error;
use std::io::Write;
use std::process::ExitCode;

use clap::{Args, Parser, Subcommand};
use montes::{Decomposition, Options, Polynomial, Prime};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// Factors polynomials over Q_p and splits primes, by the Montes (OM) algorithm
#[derive(Parser)]
#[command(name = "montes", version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Print JSON, with big integers as strings
    #[arg(long, global = true)]
    json: bool,
    /// Use up to this many threads
    #[arg(long, global = true, default_value_t = 1, value_name = "N")]
    threads: usize,
}

#[derive(Subcommand)]
enum Command {
    /// Print the splitting of P, the Okutsu invariants and the OM tree
    Decompose(Local),
    /// Print the irreducible factors over Q_p
    Factor(Lifted),
    /// Print the roots in Q_p
    Roots(Lifted),
}

#[derive(Args)]
struct Local {
    /// A polynomial over Q such as 'x^3 - 2x + 1/2', or @FILE, or - for standard input
    #[arg(allow_hyphen_values = true)]
    poly: String,
    /// A prime, such as 5 or '2^127 - 1'
    #[arg(allow_negative_numbers = true)]
    p: String,
}

#[derive(Args)]
struct Lifted {
    #[command(flatten)]
    local: Local,
    /// The number of p-adic digits
    #[arg(long, default_value_t = 20, value_name = "N")]
    digits: u64,
}

impl Local {
    /// f, its variable, and p.
    fn read(&self, options: &Options) -> Result<(Polynomial, String, Prime)> {
        let (f, variable) =
            Polynomial::parse(&input::read(&self.poly)?, options).map_err(|error| format!("POLY: {error}"))?;
        let p = montes::parse_integer(&input::read(&self.p)?, options).map_err(|error| format!("P: {error}"))?;
        Ok((f, variable.unwrap_or_else(|| "x".to_owned()), Prime::from_integer(&p, options)?))
    }
}

fn multiplicity(count: usize) -> String {
    if count == 1 { String::new() } else { format!(", multiplicity {count}") }
}

fn run(Arguments { command, json, threads }: Arguments) -> Result<String> {
    let options = &Options::new().threads(threads);
    Ok(match command {
        Command::Decompose(local) => {
            let (f, variable, p) = local.read(options)?;
            let om = Decomposition::new(&f, &p, options)?;
            if json { om.to_json(options)? } else { om.describe(&variable, options)? }
        }
        Command::Factor(Lifted { local, digits }) => {
            let (f, variable, p) = local.read(options)?;
            let factors = montes::factor(&f, &p, digits, options)?;
            if json {
                return Ok(montes::factors_to_json(&f, &p, digits, &factors));
            }
            let lines = factors.iter().map(|g| {
                format!(
                    "{}  (e = {}, f = {}{})\n",
                    g.polynomial.to_string_in(&variable),
                    g.e,
                    g.f,
                    multiplicity(g.multiplicity)
                )
            });
            format!("Factors modulo {p}^{digits}:\n{}", lines.collect::<String>())
        }
        Command::Roots(Lifted { local, digits }) => {
            let (f, _, p) = local.read(options)?;
            let roots = montes::roots(&f, &p, digits, options)?;
            let lines = roots
                .iter()
                .map(|root| format!("{} + O({p}^{digits}){}\n", root.value, multiplicity(root.multiplicity)));
            match (json, roots.len()) {
                (true, _) => montes::roots_to_json(&f, &p, digits, &roots),
                (false, 0) => format!("No roots in Q_{p}"),
                (false, _) => lines.collect(),
            }
        }
    })
}

fn main() -> ExitCode {
    let print = |text: String| match writeln!(std::io::stdout(), "{}", text.trim_end()) {
        Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    };
    match run(Arguments::parse()).and_then(print) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("montes: {error}");
            ExitCode::FAILURE
        }
    }
}
