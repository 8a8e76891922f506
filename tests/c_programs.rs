//! Real C programs against the shared library, plainly and under valgrind.

mod common;

use std::path::Path;
use std::process::Command;

use common::programs::*;

fn run(source: &Path) -> String {
    let (target, program) = (env!("MONTES_TARGET"), scratch(source.file_stem().unwrap().to_str().unwrap()));
    let compiler = cc::Build::new().target(target).host(target).opt_level(1).cargo_metadata(false).get_compiler();
    let mut compile = compiler.to_command();
    compile.args(["-std=c11", "-g", "-Wall", "-Wextra", "-Werror", "-pedantic", "-I"]).arg(root().join("include"));
    succeed(compile.arg(source).arg(library()).arg("-o").arg(&program));

    let printed = succeed(&mut Command::new(&program));
    let flags = ["-q", "--error-exitcode=9", "--leak-check=full", "--errors-for-leak-kinds=definite,indirect,possible"];
    assert_eq!(succeed(Command::new("valgrind").args(flags).arg(&program)), printed);
    printed
}

fn passes(name: &str) {
    assert_eq!(run(&root().join("tests/c").join(name)), "ok\n");
}

#[test]
fn numbers_and_polynomials_cross_both_ways() {
    passes("conversions.c");
}

#[test]
fn the_genetics_example() {
    passes("genetics.c");
}

#[test]
fn the_ideal_theory_examples() {
    passes("ideals.c");
}

#[test]
fn bases_and_discriminants() {
    passes("bases.c");
}

#[test]
fn types_valuations_and_saving() {
    passes("types.c");
}

#[test]
fn bad_input_and_cancelling() {
    passes("errors.c");
}

#[test]
fn the_example_in_the_readme() {
    std::fs::write(scratch("readme.c"), &code_blocks("README.md", "c")[0]).unwrap();
    assert_eq!(run(&scratch("readme.c")), "e=10 f=1\ne=38 f=1\ne=10 f=4\ne=38 f=4\ne=38 f=20\n");
}

#[test]
fn the_library_exports_only_its_own_names() {
    let symbols = succeed(Command::new("nm").args(["-D", "--defined-only", "--format=just-symbols"]).arg(library()));
    let header = std::fs::read_to_string(root().join("include/montes.h")).unwrap();
    assert!(symbols.contains("montes_decompose"));
    for symbol in symbols.lines() {
        assert!(symbol.starts_with("montes_") && header.contains(&format!("{symbol}(")), "{symbol}");
    }
}
