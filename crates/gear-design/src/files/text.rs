//! The one place where bytes become text.

use std::io::{self, BufRead, BufReader, Read};

use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;

/// A reader that yields UTF-16 as UTF-8, drops a byte-order mark, and passes other bytes through.
pub(super) fn narrowed<'a>(source: impl Read + 'a) -> io::Result<impl Read + 'a> {
    let mut source = BufReader::new(source);
    // Without a mark, UTF-16 shows in the zero byte of each ASCII letter.
    let encoding = match source.fill_buf()? {
        [1..=127, 0, _, 0, ..] => Some(UTF_16LE),
        [0, 1..=127, 0, _, ..] => Some(UTF_16BE),
        _ => None,
    };
    Ok(DecodeReaderBytesBuilder::new()
        .encoding(encoding)
        .utf8_passthru(true)
        .strip_bom(true)
        .build(source))
}

/// The bytes as UTF-8 wherever they are that, and elsewhere as Windows-1252.
pub(super) fn decoded(bytes: &[u8]) -> String {
    let pieces = bytes.utf8_chunks().flat_map(|chunk| {
        [
            chunk.valid().into(),
            WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0,
        ]
    });
    pieces.collect()
}
