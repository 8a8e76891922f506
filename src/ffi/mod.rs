//! The C interface. cbindgen turns the comments here into those of `include/montes.h`.
#![allow(unsafe_code, non_camel_case_types, clippy::missing_safety_doc)]

mod boundary;
mod decomposition;
mod factor;
mod integer;
mod node;
mod options;
mod padic;
mod polynomial;
mod status;
