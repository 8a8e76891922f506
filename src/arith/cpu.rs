//! Which vector instructions this processor has.

#[cfg(test)]
thread_local! {
    static PORTABLE: std::cell::Cell<bool> = const { std::cell::Cell::new(false) };
}

macro_rules! detected {
    ($($feature:tt),*) => {{
        #[cfg(test)]
        if PORTABLE.get() {
            return false;
        }
        #[cfg(target_arch = "x86_64")]
        return $(std::arch::is_x86_feature_detected!($feature))&&*;
        #[cfg(not(target_arch = "x86_64"))]
        false
    }};
}

/// Whether AVX2 and fused multiply-add are there.
#[inline]
pub fn has_avx2() -> bool {
    detected!("avx2", "fma")
}

/// Whether the carry-less product is there.
#[inline]
pub fn has_clmul() -> bool {
    detected!("pclmulqdq")
}

/// Runs a test with this processor's vector code, then with the portable code.
#[cfg(test)]
pub fn on_both_paths(test: impl Fn()) {
    test();
    PORTABLE.set(true);
    test();
    PORTABLE.set(false);
}
