//! Undoes what word processors, web pages and other keyboards do to a typed value.

/// Fractions that are one character. The space keeps `1½` from becoming `11/2`.
const FRACTIONS: [(char, &str); 7] = [
    ('¼', " 1/4"),
    ('½', " 1/2"),
    ('¾', " 3/4"),
    ('⅛', " 1/8"),
    ('⅜', " 3/8"),
    ('⅝', " 5/8"),
    ('⅞', " 7/8"),
];

/// The full-width forms of East Asian keyboards. They mirror ASCII from `!` to `~`, in order.
const FIRST_FULL_WIDTH: char = '！';
const LAST_FULL_WIDTH: char = '～';

const BYTE_ORDER_MARK: char = '\u{feff}';
const ZERO_WIDTH_SPACE: char = '\u{200b}';

/// Whether it is one of the characters that come along unseen with pasted text.
pub(crate) fn is_invisible(character: char) -> bool {
    matches!(character, BYTE_ORDER_MARK | ZERO_WIDTH_SPACE)
}

/// Lower case and trimmed, with typographic forms replaced by plain ones.
pub(crate) fn plain(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    for character in text.chars() {
        if let Some((_, fraction)) = FRACTIONS.iter().find(|(sign, _)| *sign == character) {
            plain.push_str(fraction);
        } else if !is_invisible(character) {
            plain.push(plain_character(character));
        }
    }
    plain.trim().to_lowercase()
}

fn plain_character(character: char) -> char {
    match character {
        // The minus sign and the en dash.
        '−' | '–' => '-',
        // The prime, a curly quote and the acute accent, for minutes.
        '′' | '’' | '´' => '\'',
        // The double prime and curly quotes, for inches and seconds.
        '″' | '”' | '“' => '"',
        // The ordinal indicator and the ring accent, for degrees.
        'º' | '˚' => '°',
        // The fraction slash.
        '⁄' => '/',
        FIRST_FULL_WIDTH..=LAST_FULL_WIDTH => narrow(character),
        _ if character.is_whitespace() => ' ',
        _ => character,
    }
}

/// The ASCII character of which this is the full-width form.
fn narrow(full_width: char) -> char {
    let place = u32::from(full_width) - u32::from(FIRST_FULL_WIDTH);
    char::from_u32(u32::from('!') + place).unwrap_or(full_width)
}
