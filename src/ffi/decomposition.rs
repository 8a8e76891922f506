//! The OM representation as a whole.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::boundary::*;
use super::factor::montes_factor;
use super::integer::{integer, montes_int};
use super::node::montes_node;
use super::options::{chosen, montes_options};
use super::padic::at_prime;
use super::polynomial::montes_poly;
use super::status::montes_status;
use crate::Decomposition;

handle!(montes_decomposition, Decomposition);

/// Runs Montes' algorithm on a squarefree `f` at the prime `p`. `f` may be reducible, and need not
/// be monic or integral. The caller frees the decomposition.
#[unsafe(no_mangle)]
pub extern "C" fn montes_decompose(
    f: Option<&montes_poly>,
    p: Option<&montes_int>,
    options: Option<&montes_options>,
    out: Option<&mut MaybeUninit<Box<montes_decomposition>>>,
) -> montes_status {
    produce(out, || at_prime(f, p, options, Decomposition::new).map(Handle::new))
}

/// Frees a decomposition; its factors and nodes stay usable. NULL is ignored.
#[unsafe(no_mangle)]
pub extern "C" fn montes_decomposition_free(om: Option<Box<montes_decomposition>>) {
    drop(om);
}

/// Gives the number of irreducible factors over Q_p.
#[unsafe(no_mangle)]
pub extern "C" fn montes_decomposition_factor_count(
    om: Option<&montes_decomposition>,
    out: Option<&mut MaybeUninit<usize>>,
) -> montes_status {
    produce(out, || Ok(get(om, "om")?.factor_count()))
}

/// Gives one factor. They come by degree, and then by ramification index. The caller frees it.
#[unsafe(no_mangle)]
pub extern "C" fn montes_decomposition_factor(
    om: Option<&montes_decomposition>,
    position: usize,
    out: Option<&mut MaybeUninit<Box<montes_factor>>>,
) -> montes_status {
    produce(out, || {
        get(om, "om").and_then(|om| within(om.factor(position), position, om.factor_count())).map(Handle::new)
    })
}

/// Gives the number of nodes of the forest, without the leaves.
#[unsafe(no_mangle)]
pub extern "C" fn montes_decomposition_node_count(
    om: Option<&montes_decomposition>,
    out: Option<&mut MaybeUninit<usize>>,
) -> montes_status {
    produce(out, || Ok(get(om, "om")?.node_count()))
}

/// Gives one node. A parent comes before its children. The caller frees it.
#[unsafe(no_mangle)]
pub extern "C" fn montes_decomposition_node(
    om: Option<&montes_decomposition>,
    position: usize,
    out: Option<&mut MaybeUninit<Box<montes_node>>>,
) -> montes_status {
    produce(out, || get(om, "om").and_then(|om| within(om.node(position), position, om.node_count())).map(Handle::new))
}

/// Gives what `montes_index` does.
#[unsafe(no_mangle)]
pub extern "C" fn montes_decomposition_index(
    om: Option<&montes_decomposition>,
    out: Option<&mut MaybeUninit<u64>>,
) -> montes_status {
    produce(out, || Ok(get(om, "om")?.index()?))
}

/// Gives what `montes_discriminant_valuation` does.
#[unsafe(no_mangle)]
pub extern "C" fn montes_decomposition_discriminant_valuation(
    om: Option<&montes_decomposition>,
    options: Option<&montes_options>,
    out: Option<&mut MaybeUninit<u64>>,
) -> montes_status {
    produce(out, || Ok(get(om, "om")?.discriminant_valuation(chosen(options)?)?))
}

/// Gives the splitting, the invariants and a drawing of the tree, as UTF-8 text for a person. The
/// caller frees it with `montes_string_free`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_decomposition_describe(
    om: Option<&montes_decomposition>,
    variable: *const c_char,
    options: Option<&montes_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> montes_status {
    // SAFETY: the header asks for a C string.
    produce(out, || Ok(string(get(om, "om")?.describe(unsafe { text(variable, "variable") }?, chosen(options)?)?)))
}

/// Gives the tree and the invariants as JSON. The caller frees it with `montes_string_free`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_decomposition_to_json(
    om: Option<&montes_decomposition>,
    options: Option<&montes_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> montes_status {
    produce(out, || Ok(string(get(om, "om")?.to_json(chosen(options)?)?)))
}

/// Gives the polynomial f. The caller frees it.
#[unsafe(no_mangle)]
pub extern "C" fn montes_decomposition_polynomial(
    om: Option<&montes_decomposition>,
    out: Option<&mut MaybeUninit<Box<montes_poly>>>,
) -> montes_status {
    produce(out, || Ok(Handle::new(get(om, "om")?.polynomial().clone())))
}

/// Gives the prime p. The caller frees it.
#[unsafe(no_mangle)]
pub extern "C" fn montes_decomposition_prime(
    om: Option<&montes_decomposition>,
    out: Option<&mut MaybeUninit<Box<montes_int>>>,
) -> montes_status {
    produce(out, || Ok(integer(get(om, "om")?.prime().to_integer())))
}
