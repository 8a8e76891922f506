//! The grammar of polynomials.
//!
//! ```text
//! text    = ("[" sum {"," sum} "]" | sum) [";"]
//! sum     = product {("+" | "-") product}
//! product = signed {("*" | "/") signed | power}
//! signed  = {"+" | "-"} power
//! power   = atom [superscript | "^" signed]
//! atom    = number | name | bracketed | "\frac" bracketed bracketed
//! ```

use std::str::FromStr;

use rug::Integer;

use super::lexer::{Lexer, Token};
use super::sparse::Sparse;
use crate::error::{Error, ErrorKind, Result, fail};
use crate::options::Options;
use crate::watch::watched;
use crate::{Polynomial, Prime};

/// Brackets and exponents may nest this deep, which a stack of 256 KiB holds.
const MAX_NESTING: usize = 200;

struct Parser<'t> {
    lexer: Lexer<'t>,
    token: Token<'t>,
    /// The byte where `token` starts.
    at: usize,
    /// The byte where the first token starts. Only that one can open a list.
    start: usize,
    variable: Option<&'t str>,
    nesting: usize,
    options: &'t Options,
}

impl<'t> Parser<'t> {
    fn advance(&mut self) -> Result<Token<'t>> {
        let next;
        (next, self.at) = self.lexer.next()?;
        Ok(std::mem::replace(&mut self.token, next))
    }

    fn accept(&mut self, symbol: char) -> Result<bool> {
        let found = self.token == Token::Symbol(symbol);
        if found {
            self.advance()?;
        }
        Ok(found)
    }

    fn unexpected(&self, wanted: &str) -> Error {
        self.lexer.error(ErrorKind::Parse, self.at, format!("expected {wanted} but found {}", self.token))
    }

    /// Adds the position to an error of the arithmetic.
    fn located<T>(&self, at: usize, result: Result<T>) -> Result<T> {
        result.map_err(|error| self.lexer.error(error.kind(), at, error))
    }

    fn text(&mut self) -> Result<Sparse> {
        self.advance()?;
        self.start = self.at;
        let value = self.sum()?;
        self.accept(';')?;
        if self.token != Token::End {
            return Err(self.unexpected("an operator"));
        }
        Ok(value)
    }

    fn sum(&mut self) -> Result<Sparse> {
        let mut sum = self.product()?;
        while matches!(self.token, Token::Symbol('+' | '-')) {
            let (at, term) = (self.at, self.product()?);
            sum = self.located(at, sum.add(term, self.options))?;
        }
        Ok(sum)
    }

    fn product(&mut self) -> Result<Sparse> {
        let mut product = self.signed()?;
        loop {
            let at = self.at;
            let factor = match self.token {
                Token::Symbol(operator @ ('*' | '/')) => {
                    self.advance()?;
                    let factor = self.signed()?;
                    if operator == '*' { factor } else { self.located(at, factor.inverse())? }
                }
                // No number here: "x 2" is more often a lost exponent than a product.
                Token::Name(_) | Token::Fraction | Token::Symbol('(' | '[' | '{') => self.power()?,
                _ => return Ok(product),
            };
            product = self.located(at, product.mul(&factor, self.options))?;
        }
    }

    fn signed(&mut self) -> Result<Sparse> {
        let mut negative = false;
        while let Token::Symbol(sign @ ('+' | '-')) = self.token {
            negative ^= sign == '-';
            self.advance()?;
        }
        let power = self.power()?;
        Ok(if negative { power.negated() } else { power })
    }

    fn power(&mut self) -> Result<Sparse> {
        if self.nesting > MAX_NESTING {
            return Err(self.lexer.error(
                ErrorKind::Limit,
                self.at,
                format!("brackets or powers nest more than {MAX_NESTING} deep"),
            ));
        }
        self.nesting += 1;
        let power = self.atom().and_then(|base| self.raised(base));
        self.nesting -= 1;
        power
    }

    fn raised(&mut self, base: Sparse) -> Result<Sparse> {
        let at = self.at;
        if !matches!(self.token, Token::Superscript(_) | Token::Symbol('^')) {
            return Ok(base);
        }
        let exponent = match self.advance()? {
            Token::Superscript(exponent) => Some(exponent),
            _ => self.signed()?.constant().filter(|c| c.is_integer()).map(|c| c.into_numer_denom().0),
        };
        let exponent =
            exponent.ok_or_else(|| self.lexer.error(ErrorKind::Parse, at, "an exponent must be an integer"))?;
        self.located(at, base.pow(&exponent, self.options))
    }

    fn atom(&mut self) -> Result<Sparse> {
        let at = self.at;
        let value = match &mut self.token {
            Token::Number(n) => Sparse::term(std::mem::take(n).into(), 0),
            &mut Token::Name(name) => match *self.variable.get_or_insert(name) {
                first if first == name => Sparse::term(1.into(), 1),
                first => {
                    return Err(self.lexer.error(
                        ErrorKind::Parse,
                        at,
                        format!("two variables, '{first}' and '{name}'"),
                    ));
                }
            },
            Token::Fraction => {
                self.advance()?;
                let (numerator, denominator) = (self.bracketed()?, self.bracketed()?);
                return self
                    .located(at, denominator.inverse().and_then(|inverse| numerator.mul(&inverse, self.options)));
            }
            _ => return self.bracketed(),
        };
        self.advance()?;
        Ok(value)
    }

    fn bracketed(&mut self) -> Result<Sparse> {
        let close = match self.token {
            Token::Symbol('(') => ')',
            Token::Symbol('[') => ']',
            Token::Symbol('{') => '}',
            _ => return Err(self.unexpected("a number, a variable or a bracket")),
        };
        let may_be_list = self.at == self.start && close != ')';
        self.advance()?;
        let (at, mut value) = (self.at, self.sum()?);
        let is_list = may_be_list && self.token == Token::Symbol(',');
        if is_list {
            value = self.list(at, value)?;
        }
        if !self.accept(close)? {
            return Err(self.unexpected(&format!("'{close}'")));
        }
        if is_list && !matches!(self.token, Token::End | Token::Symbol(';')) {
            return Err(self.unexpected("nothing after a list of coefficients"));
        }
        Ok(value)
    }

    /// The coefficients from the constant term up, of which `entry` is the first.
    fn list(&mut self, mut at: usize, mut entry: Sparse) -> Result<Sparse> {
        let mut sum = Sparse::default();
        for degree in 0.. {
            let Some(c) = entry.constant().filter(|_| self.variable.is_none()) else {
                return Err(self.lexer.error(ErrorKind::Parse, at, "a list of coefficients may hold only numbers"));
            };
            self.located(at, self.options.check_degree(degree as u128))?;
            sum = self.located(at, sum.add(Sparse::term(c, degree), self.options))?;
            if !self.accept(',')? || matches!(self.token, Token::Symbol(']' | '}')) {
                break;
            }
            (at, entry) = (self.at, self.sum()?);
        }
        Ok(sum)
    }
}

impl Polynomial {
    /// Reads a polynomial in any one variable, and returns the name of that too, if it occurs.
    ///
    /// It takes `^` or `**`, products with or without `*`, brackets, fractions, LaTeX, Unicode
    /// minus signs and superscripts, line breaks, `\` continuations and a final `;`. A list in
    /// square brackets holds the coefficients, the constant term first.
    ///
    /// ```
    /// use montes::{Options, Polynomial};
    ///
    /// let (f, variable) = Polynomial::parse("t^{12} − 2t³ + 1;", &Options::new())?;
    /// assert_eq!((f.to_string(), variable), ("x^12 - 2*x^3 + 1".into(), Some("t".into())));
    /// assert_eq!("[1, 0, -2]".parse::<Polynomial>()?.to_string(), "-2*x^2 + 1");
    /// # Ok::<(), montes::Error>(())
    /// ```
    pub fn parse(text: &str, options: &Options) -> Result<(Self, Option<String>)> {
        let mut parser =
            Parser { lexer: Lexer::new(text), token: Token::End, at: 0, start: 0, variable: None, nesting: 0, options };
        let polynomial = watched(options, || parser.text()?.to_polynomial(options))?;
        Ok((polynomial, parser.variable.map(str::to_owned)))
    }
}

/// Reads an integer, which may be an expression such as `2^127 - 1`.
///
/// ```
/// assert_eq!(montes::parse_integer("10^3 + 9", &montes::Options::new())?, 1009);
/// # Ok::<(), montes::Error>(())
/// ```
pub fn parse_integer(text: &str, options: &Options) -> Result<Integer> {
    match Polynomial::parse(text, options)? {
        (value, None) if value.denominator() == 1 && value.degree() <= Some(0) => Ok(value.numerator.leading()),
        _ => fail!(Parse, "expected an integer"),
    }
}

impl FromStr for Polynomial {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Ok(Self::parse(text, &Options::new())?.0)
    }
}

impl FromStr for Prime {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::from_integer(&parse_integer(text, &Options::new())?, &Options::new())
    }
}
