//! The error that every fallible call returns.

use std::fmt;

/// The result of a fallible call.
pub type Result<T> = std::result::Result<T, Error>;

/// What went wrong, for programs. [`Error`] adds the message for people.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// An argument is outside the domain of the function.
    Domain,
    /// Text could not be read.
    Parse,
    /// A number that must be prime is not.
    NotPrime,
    /// A polynomial that must have positive degree is zero or constant.
    Constant,
    /// A polynomial that must be squarefree has a repeated factor.
    NotSquarefree,
    /// A root or an element that must be integral is not.
    NotIntegral,
    /// A division by zero or by a zero divisor.
    NotInvertible,
    /// The input or the result is past a limit of [`Options`](crate::Options).
    Limit,
    /// The progress callback asked to stop.
    Cancelled,
}

/// An error, with a message that names the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<(ErrorKind, String)>);

impl Error {
    #[cold]
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self(Box::new((kind, message.into())))
    }

    /// The kind of this error.
    pub fn kind(&self) -> ErrorKind {
        self.0.0
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.0.1)
    }
}

impl std::error::Error for Error {}

/// Returns early with an error of the given kind and a formatted message.
macro_rules! fail {
    ($kind:ident, $($message:tt)*) => {
        return Err($crate::Error::new($crate::ErrorKind::$kind, format!($($message)*)))
    };
}
pub(crate) use fail;
