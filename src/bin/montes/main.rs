//! The `montes` command.

mod bases;
mod field;
mod ideals;
mod input;
mod local;

use std::error::Error;
use std::io::Write;
use std::process::ExitCode;

use clap::{Parser, Subcommand};
use montes::Options;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

/// Factors over Q_p, splits primes and computes with ideals, by the Montes (OM) algorithm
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
    Decompose(local::Local),
    /// Print the irreducible factors over Q_p
    Factor(local::Lifted),
    /// Print the roots in Q_p
    Roots(local::Lifted),
    /// Print the valuations of elements at each prime over P
    Valuation(ideals::Valuation),
    /// Print two generators of each prime over P, or of an ideal
    Generators(ideals::Generators),
    /// Solve congruences modulo powers of primes
    Crt(ideals::Chinese),
    /// Factor the ideal that some elements generate
    FactorIdeal(ideals::FactorIdeal),
    /// Print a triangular basis of the maximal order, or of an ideal
    Basis(bases::Basis),
    /// Print the field discriminant, and what is known of its factors
    Disc(bases::Order),
    /// Print the square-free OM tree and an N-integral basis, or a factor of N
    Sfom(bases::Squarefree),
}

fn run(Arguments { command, json, threads }: Arguments) -> Result<String> {
    let options = &Options::new().threads(threads);
    match command {
        Command::Decompose(given) => local::decompose(given, json, options),
        Command::Factor(given) => local::factor(given, json, options),
        Command::Roots(given) => local::roots(given, json, options),
        Command::Valuation(given) => ideals::valuation(given, json, options),
        Command::Generators(given) => ideals::generators(given, json, options),
        Command::Crt(given) => ideals::chinese(given, json, options),
        Command::FactorIdeal(given) => ideals::factor(given, json, options),
        Command::Basis(given) => bases::basis(given, json, options),
        Command::Disc(given) => bases::discriminant(given, json, options),
        Command::Sfom(given) => bases::squarefree(given, json, options),
    }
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
