//! Gives a stream of bytes one sort of line ending, and a bound on the length of a line.

use std::io::{self, Read};

/// The most bytes in a line: 64 KiB. A real row has a few hundred. Without a bound, a file that is
/// no table could fill the memory as one row.
pub(super) const LONGEST_LINE: u64 = 64 * 1024;

/// A reader in which CR LF and CR alone become LF, so that lines are counted alike on any system.
/// It fails at a line that seems endless.
pub(super) struct Lines<R> {
    source: R,
    /// Whether the last byte was a CR. Its LF may come only with the next read.
    after_return: bool,
    /// The bytes so far in the current line.
    line_length: u64,
}

impl<R> Lines<R> {
    pub fn new(source: R) -> Self {
        Self {
            source,
            after_return: false,
            line_length: 0,
        }
    }

    /// Rewrites the line endings in place, and returns how many bytes are left.
    fn unify_endings(&mut self, bytes: &mut [u8]) -> usize {
        let mut kept = 0;
        for index in 0..bytes.len() {
            let byte = bytes[index];
            let completes_ending = self.after_return && byte == b'\n';
            self.after_return = byte == b'\r';
            if completes_ending {
                continue;
            }
            if matches!(byte, b'\r' | b'\n') {
                bytes[kept] = b'\n';
                self.line_length = 0;
            } else {
                bytes[kept] = byte;
                self.line_length += 1;
            }
            kept += 1;
        }
        kept
    }
}

impl<R: Read> Read for Lines<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let count = self.source.read(buffer)?;
            let kept = self.unify_endings(&mut buffer[..count]);
            if self.line_length > LONGEST_LINE {
                return Err(io::Error::new(
                    io::ErrorKind::InvalidData,
                    format!("a line is longer than {LONGEST_LINE} bytes"),
                ));
            }
            // To return 0 means the end, so a read that gave only the LF of a CR LF is repeated.
            let is_at_end = count == 0;
            if kept > 0 || is_at_end {
                return Ok(kept);
            }
        }
    }
}
