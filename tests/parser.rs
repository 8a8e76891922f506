//! Polynomials as people type and paste them.

mod common;

use common::*;
use montes::{ErrorKind, Integer, Polynomial};

#[test]
fn every_spelling_gives_the_same_polynomial() {
    let expected = Polynomial::from_i64(&[1234, -2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1]);
    for text in [
        "x^12 - 2*x + 1234",
        "  theta**12-2theta+1234 ;\n",
        "a_1^12 - 2 a_1 + 1234",
        "$x^{12} - 2 \\cdot x + 1234$",
        "\\( \\alpha^{12} - \\frac{4}{2}\\,\\alpha + 1234 \\)",
        "\\left(x^{6}\\right)^2 - 2x + 1234",
        "x_{3}^{12} - 2x_{3} + 1234",
        "\\varepsilon_1^12 - 2\\varepsilon_1 + 1234",
        "xˆ12 - 2x + 1234",
        "θ¹² − 2·θ + 1234",
        "\u{feff}x^12\r\n  - 2*x\r\n  + 1234\r\n",
        "x^12 - \\\n 2*x + 12\\\r\n34",
        "(x^6 - 1)(x^6 + 1) + -2(x - 617) + 1",
        "[x^4]^3 - 6x/3 + 2468 * 2^-1",
        "x^2^2^0 x^10 - --2x + 1234 (-1)^(10^30)",
        "[1234, -2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1]",
        "{1234,−2,0,0,0,0,0,0,0,0,0,0,2/2,0,};",
    ] {
        assert_eq!(text.parse(), Ok(expected.clone()), "{text}");
    }
}

#[test]
fn precedence_is_the_usual_one() {
    for (text, printed) in
        [("-x^2", "-x^2"), ("1/2x", "1/2*x"), ("2^3x", "8*x"), ("x/2/3", "1/6*x"), ("2^3^2", "512"), ("x - x", "0")]
    {
        assert_eq!(poly(text).to_string(), printed);
        assert_eq!(poly(printed), poly(text));
    }
}

#[test]
fn powers_agree_with_the_binomial_theorem() {
    let term = |k: u32| Integer::from(Integer::binomial_u(300, k)) * Integer::from(Integer::i_pow_u(-3, 300 - k));
    let expected = Polynomial::from_integers((0..=300).map(term).collect()).divided_by(&(Integer::from(1) << 300));
    assert_eq!("(x/2 - 3/2)^300".parse(), expected);
}

#[test]
fn errors_give_the_cause_and_the_position() {
    for (text, message) in [
        ("", "expected a number, a variable or a bracket but found the end of the text, at column 1"),
        ("x^2 + y", "two variables, 'x' and 'y', at column 7"),
        ("x² + (x", "expected ')' but found the end of the text, at column 8"),
        ("x^2 +\n  x 2", "expected an operator but found a number, at line 2, column 5"),
        ("x^2 + 1\nx^3 + 1", "expected an operator between two lines but found 'x', at line 2, column 1"),
        ("x½ + 1", "unexpected character '½', at column 2"),
        ("x + 0.5", "a coefficient must be an integer or a fraction, not a decimal, at column 5"),
        ("1e5", "a coefficient must be an integer or a fraction, not a decimal, at column 1"),
        ("1/x", "only a number can be a divisor or have a negative exponent, at column 2"),
        ("x/(1 - 1)", "division by zero, at column 2"),
        ("x^(1/2)", "an exponent must be an integer, at column 2"),
        ("x = 1", "unexpected character '=', at column 3"),
        ("\\sqrt{2}", "unknown LaTeX command '\\sqrt', at column 1"),
        ("[1, x]", "a list of coefficients may hold only numbers, at column 5"),
        ("[1, 2] + x", "expected the end of the text but found '+', at column 8"),
        ("2 [1, 2]", "expected ']' but found ',', at column 5"),
    ] {
        let error = text.parse::<Polynomial>().unwrap_err();
        assert_eq!((error.kind(), error.to_string().as_str()), (ErrorKind::Parse, message));
    }
}

#[test]
fn oversized_input_is_refused_on_a_small_stack() {
    let nested = |open: &str, close: &str, depth| format!("{}x{}", open.repeat(depth), close.repeat(depth));
    let mut texts =
        ["2^99999999999", "x^100001", "9^9^9^9", "(x + 1)^100000", "(x^1000)^1000", "(2^100000 x + 1)^1000"]
            .map(String::from)
            .to_vec();
    texts.extend([nested("(", ")", 1_000_000), nested("1^", "", 1_000_000), nested("\\frac{", "}{1}", 1_000_000)]);
    let parse = move || {
        for text in texts {
            assert_eq!(text.parse::<Polynomial>().unwrap_err().kind(), ErrorKind::Limit, "{text:.30}");
        }
        assert_eq!(poly(&nested("(", ")", 50_000)), poly(&nested("-", "", 1_000_000)));
    };
    std::thread::Builder::new().stack_size(256 << 10).spawn(parse).unwrap().join().unwrap();
}
