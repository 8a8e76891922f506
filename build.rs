fn main() {
    // The tests compile C programs for the same target.
    println!("cargo::rustc-env=MONTES_TARGET={}", std::env::var("TARGET").unwrap_or_default());
    println!("cargo::rerun-if-changed=build.rs");
}
