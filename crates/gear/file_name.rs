//! Makes the name of a file or a folder from a user's text.
//!
//! Windows has the strictest rules, and they are kept on every system: files travel, and a table
//! then gives the same names everywhere.

/// The characters that Windows forbids in a name. They include the separator of every system.
const FORBIDDEN_CHARACTERS: &str = r#"/\:*?"<>|"#;

/// The names that Windows takes for devices, in either case and before any extension.
const DEVICES: [&str; 6] = ["CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$"];
/// So it takes these, when one of [`PORT_NUMBERS`] follows.
const PORTS: [&str; 2] = ["COM", "LPT"];
const PORT_NUMBERS: &str = "0123456789¹²³";

/// The longest name, in bytes of UTF-8, that the usual file systems all hold.
const LONGEST_NAME: usize = 255;

/// Takes the place of what a name cannot have.
const STAND_IN: &str = "_";

/// The `pattern` of one name with `text` for each `placeholder`. The result is valid everywhere,
/// and leads nowhere else. Text that is too long loses its end.
pub fn fill(pattern: &str, placeholder: &str, text: &str) -> String {
    let mut text = harmless(text);
    // No character of the text beyond these could be kept, and the search below is short.
    text = text.chars().take(LONGEST_NAME).collect();
    loop {
        let name = with_safe_end(&unlike_a_device(&pattern.replace(placeholder, &text)));
        // With no text left, the pattern itself is too long, and the system will say so.
        if name.len() <= LONGEST_NAME || text.pop().is_none() {
            return name;
        }
    }
}

/// The text without forbidden characters, and without leading dots, which would hide the file or,
/// as `..`, leave its folder.
fn harmless(text: &str) -> String {
    let is_forbidden = |c: char| c.is_control() || FORBIDDEN_CHARACTERS.contains(c);
    let text = text.replace(is_forbidden, STAND_IN);
    let after_dots = text.trim_start_matches('.');
    STAND_IN.repeat(text.len() - after_dots.len()) + after_dots
}

/// `CON.step` becomes `CON_.step`. Windows looks at what is before the first dot, less any spaces.
fn unlike_a_device(name: &str) -> String {
    let before_dot = name.split('.').next().unwrap_or(name);
    let stem = before_dot.trim_end_matches(' ');
    if is_device(&stem.to_ascii_uppercase()) {
        format!("{stem}{STAND_IN}{}", &name[stem.len()..])
    } else {
        name.to_owned()
    }
}

fn is_device(upper_case: &str) -> bool {
    let before_number = upper_case.strip_suffix(|c| PORT_NUMBERS.contains(c));
    DEVICES.contains(&upper_case) || before_number.is_some_and(|port| PORTS.contains(&port))
}

/// Windows drops dots and spaces from the end of a name, and then cannot find it.
fn with_safe_end(name: &str) -> String {
    let kept = name.trim_end_matches(['.', ' ']);
    kept.to_owned() + &STAND_IN.repeat(name.len() - kept.len())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_name_that_windows_cannot_use_is_changed() {
        for (pattern, text, wanted) in [
            ("@.stl", "CON", "CON_.stl"),
            ("@.stl", "nul ", "nul_ .stl"),
            ("@.stl", "aux.step", "aux_.step.stl"),
            ("@.stl", "Lpt²", "Lpt²_.stl"),
            ("@.stl", "conout$", "conout$_.stl"),
            ("com@.stl", "1", "com1_.stl"),
            ("@", "COM1", "COM1_"),
            ("@", "rev. ", "rev__"),
            ("@", "..", "__"),
            ("@.stl", "a/b:c?", "a_b_c_.stl"),
            ("@.stl", "COM10", "COM10.stl"),
            ("@.stl", "console", "console.stl"),
            ("@-wheel.stl", "CON", "CON-wheel.stl"),
        ] {
            assert_eq!(fill(pattern, "@", text), wanted);
        }
    }

    #[test]
    fn a_long_name_keeps_its_extension_and_whole_letters() {
        let name = fill("@.step", "@", &"ä".repeat(300));
        assert_eq!(name, "ä".repeat(125) + ".step");
    }
}
