//! The one place where bytes become text.
//!
//! It takes two steps, so that a table can be parted into cells between them without being held in
//! memory: [`narrowed`] makes every ASCII character one byte, and [`decoded`] reads the others.

use std::io::{self, BufRead, BufReader, Read};

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;

/// Ctrl-Z, with which some old programs end a text file.
pub(super) const END_OF_FILE_MARK: char = '\u{1a}';

/// Opens and closes a block of Markdown, and comes along with text that is copied from one.
pub(super) const FENCE: &str = "```";

/// A reader that yields UTF-16 as UTF-8, drops a byte-order mark, and passes other bytes through.
pub(super) fn narrowed<'a>(source: impl Read + 'a) -> io::Result<impl Read + 'a> {
    let mut source = BufReader::new(source);
    let encoding = unmarked_utf16(source.fill_buf()?);
    Ok(DecodeReaderBytesBuilder::new()
        .encoding(encoding)
        .utf8_passthru(true)
        .strip_bom(true)
        .build(source))
}

/// Without a byte-order mark, UTF-16 shows in the zero byte of each of its first two characters.
fn unmarked_utf16(start: &[u8]) -> Option<&'static Encoding> {
    let is_character = |byte: u8| byte != 0 && byte.is_ascii();
    match *start {
        [first, 0, _, 0, ..] if is_character(first) => Some(UTF_16LE),
        [0, first, 0, _, ..] if is_character(first) => Some(UTF_16BE),
        _ => None,
    }
}

/// The bytes as UTF-8 wherever they are that, and elsewhere as Windows-1252.
pub(super) fn decoded(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        let (others, _had_errors) = WINDOWS_1252.decode_without_bom_handling(chunk.invalid());
        text.push_str(&others);
    }
    text
}

/// The text of a whole file, with plain line feeds and spaces, and without a fence round it.
pub(super) fn of_file(bytes: &[u8]) -> String {
    const NO_BREAK_SPACE: char = '\u{a0}';
    let mut narrow = Vec::new();
    // Reading from memory cannot fail.
    let _ = narrowed(bytes).and_then(|mut reader| reader.read_to_end(&mut narrow));
    let text = decoded(&narrow)
        .trim_end_matches(END_OF_FILE_MARK)
        .replace("\r\n", "\n")
        .replace('\r', "\n")
        .replace(NO_BREAK_SPACE, " ");
    without_fence(&text).unwrap_or(text)
}

/// The text within a fence, if it is in one. Its lines keep their numbers.
fn without_fence(text: &str) -> Option<String> {
    let within = text.trim_end().strip_prefix(FENCE)?.strip_suffix(FENCE)?;
    let (_language, body) = within.split_once('\n')?;
    Some(format!("\n{body}"))
}
