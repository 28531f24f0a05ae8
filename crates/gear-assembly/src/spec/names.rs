//! The names of the parts of each arrangement, in order.

/// Of so many gears in a row, and of any pair that has no names of its own.
pub fn of_train(count: usize) -> Vec<String> {
    let name = |index| match (index, count) {
        (_, 1) => "gear".to_owned(),
        (0, _) => "pinion".to_owned(),
        _ if index + 1 == count => "wheel".to_owned(),
        (_, 3) => "idler".to_owned(),
        _ => format!("idler-{index}"),
    };
    (0..count).map(name).collect()
}

/// Of a ring alone, or with its pinion.
pub fn of_ring(count: usize) -> Vec<String> {
    with_pinion("ring", count)
}

/// Of a rack alone, or with its pinion.
pub fn of_rack(count: usize) -> Vec<String> {
    with_pinion("rack", count)
}

/// Of a worm and its wheel.
pub fn of_worm_set() -> Vec<String> {
    vec!["worm".to_owned(), "wheel".to_owned()]
}

/// Of a sun, so many planets and a ring.
pub fn of_planetary(planets: u32) -> Vec<String> {
    let mut names = vec!["sun".to_owned()];
    names.extend((1..=planets).map(|planet| format!("planet-{planet}")));
    names.push("ring".to_owned());
    names
}

fn with_pinion(name: &str, count: usize) -> Vec<String> {
    if count == 1 {
        vec![name.to_owned()]
    } else {
        vec!["pinion".to_owned(), name.to_owned()]
    }
}
