//! The algebra K\[x\]/(g), which remembers the primes that it has split.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, PoisonError};

use super::prime::Fibre;
use super::{Domain, Exact, Prime};
use crate::error::Result;
use crate::options::Options;
use crate::residue::Detail;

/// Past this many, the primes that nothing else holds are forgotten.
const REMEMBERED: usize = 4096;

/// A field, or a product of fields.
pub struct Algebra<D: Domain> {
    pub domain: D,
    /// Monic and separable.
    pub g: Arc<D::Exact>,
    fibres: Mutex<BTreeMap<D::Scalar, Arc<Fibre<D>>>>,
}

impl<D: Domain> Algebra<D> {
    pub fn new(domain: D, g: D::Exact) -> Self {
        Self { domain, g: Arc::new(g), fibres: Mutex::default() }
    }

    pub fn degree(&self) -> usize {
        self.g.length() - 1
    }

    /// The primes over a normal prime p, by degree and then by ramification index.
    pub fn primes(&self, p: &D::Scalar, options: &Options) -> Result<Vec<Prime<D>>> {
        // The lock is not held during the work. Two threads that race get equal results.
        let fibres = || self.fibres.lock().unwrap_or_else(PoisonError::into_inner);
        let known = fibres().get(p).cloned();
        let fibre = match known {
            Some(fibre) => fibre,
            None => {
                let fibre = Arc::new(Fibre::new(self, p, &self.domain.at(p), Detail::Factors, options)?);
                let mut fibres = fibres();
                if fibres.len() % REMEMBERED == REMEMBERED - 1 {
                    fibres.retain(|_, fibre| Arc::strong_count(fibre) > 1);
                }
                Arc::clone(fibres.entry(p.clone()).or_insert(fibre))
            }
        };
        Ok(fibre.primes())
    }
}
