//! Bores, hubs and rims.

use super::draw::{ALWAYS, Draw, Flag, Spread};
use super::kinds;

const BORE_CHANCE: f64 = 0.7;
/// As a share of the room inside the roots.
const BORE: Spread = Spread {
    usual: 0.25..0.45,
    wide: 0.02..1.1,
};
/// DIN 6885 has keys for bores above this, in mm.
const LEAST_KEYED_BORE: f64 = 6.0;
const BORE_ALLOWANCE: Flag = Flag {
    name: "bore-allowance",
    chance: 0.1,
    usual: 0.01..0.04,
    wide: -0.3..0.5,
};

const HUB_CHANCE: f64 = 0.25;
/// As a share of the room inside the roots.
const HUB_DIAMETER: Flag = Flag {
    name: "hub-diameter",
    chance: ALWAYS,
    usual: 0.8..0.95,
    wide: 0.1..1.6,
};
const HUB_LENGTH: Flag = Flag {
    name: "hub-length",
    chance: ALWAYS,
    usual: 2.0..10.0,
    wide: 0.02..60.0,
};
const RIM: Flag = Flag {
    name: "rim",
    chance: 0.2,
    usual: 2.0..5.0,
    wide: 0.04..40.0,
};

/// Draws the body of gears whose roots leave `room`, a diameter in modules.
pub fn add(draw: &mut Draw, room: f64) {
    let bore = draw.number(BORE) * room * draw.module;
    if draw.happens(BORE_CHANCE) {
        draw.set("bore", format_args!("{bore:.3}"));
        if bore > LEAST_KEYED_BORE {
            draw.choose("bore-shape", &["round", "keyed", "d", "hex", "square"]);
        } else {
            draw.choose("bore-shape", &["round", "d", "hex", "square"]);
        }
        draw.maybe_length(BORE_ALLOWANCE);
    }
    if draw.happens(HUB_CHANCE) {
        draw.maybe_length(HUB_DIAMETER.times(room));
        draw.maybe_length(HUB_LENGTH);
    }
    if kinds::takes_rim(draw.kind) {
        draw.maybe_length(RIM);
    }
    keyway_or_flat(draw);
}

/// This and the next two are shares of the bore.
const KEY_WIDTH: Flag = Flag {
    name: "key-width",
    chance: 0.3,
    usual: 0.2..0.35,
    wide: 0.008..1.0,
};
const KEY_DEPTH: Flag = Flag {
    name: "key-depth",
    usual: 0.08..0.15,
    ..KEY_WIDTH
};
const FLAT: Flag = Flag {
    name: "flat",
    usual: 0.75..0.95,
    ..KEY_WIDTH
};

fn keyway_or_flat(draw: &mut Draw) {
    let bore = draw.first_or("bore", 0.0);
    match draw.get("bore-shape") {
        Some("keyed") => {
            draw.maybe(KEY_WIDTH.times(bore));
            draw.maybe(KEY_DEPTH.times(bore));
        }
        Some("d") => draw.maybe(FLAT.times(bore)),
        _ => {}
    }
}
