//! Arguments that are text, a file or standard input.

use std::io::Read;

/// The text that an argument stands for: itself, the file after an `@`, or standard input for `-`.
pub fn read(argument: &str) -> Result<String, String> {
    let (name, bytes) = match argument.strip_prefix('@') {
        Some(path) => (path, std::fs::read(path)),
        None if argument == "-" => {
            let mut bytes = Vec::new();
            ("standard input", std::io::stdin().read_to_end(&mut bytes).map(|_| bytes))
        }
        None => return Ok(argument.to_owned()),
    };
    bytes.map_err(|error| error.to_string()).and_then(decode).map_err(|why| format!("cannot read {name}: {why}"))
}

/// UTF-8, or UTF-16 or UTF-32, which show in a byte-order mark or in the zeros of ASCII.
fn decode(bytes: Vec<u8>) -> Result<String, String> {
    let (width, big_endian) = match bytes[..] {
        [0xff, 0xfe, 0, 0, ..] | [_, 0, 0, 0, ..] => (4, false),
        [0, 0, ..] => (4, true),
        [0xff, 0xfe, ..] | [_, 0, ..] => (2, false),
        [0xfe, 0xff, ..] | [0, _, ..] => (2, true),
        _ => {
            let invalid = |at: usize| format!("byte {} is not UTF-8; save the text as UTF-8", at + 1);
            return String::from_utf8(bytes).map_err(|error| invalid(error.utf8_error().valid_up_to()));
        }
    };
    let push = |unit: u32, byte: &u8| unit << 8 | u32::from(*byte);
    let units =
        bytes.chunks(width).map(|unit| if big_endian { unit.iter().fold(0, push) } else { unit.iter().rfold(0, push) });
    let text = match width {
        2 => char::decode_utf16(units.map(|unit| unit as u16)).map(Result::ok).collect::<Option<String>>(),
        _ => units.map(char::from_u32).collect(),
    };
    text.filter(|_| bytes.len().is_multiple_of(width)).ok_or_else(|| format!("it is not valid UTF-{}", 8 * width))
}
