//! The sizes that follow from the flags so far, and other ways to say the module and the counts.

use gear_design::Kind;

use super::draw::Draw;
use super::{kinds, worm};

/// The command's default angle between shafts that are not parallel, in degrees.
pub const DEFAULT_SHAFT_ANGLE: f64 = 90.0;
/// The command's default for a spiral or skew bevel, in degrees. A hypoid wheel's is about this.
const DEFAULT_SPIRAL_ANGLE: f64 = 35.0;
const MM_PER_INCH: f64 = 25.4;

/// The transverse module of a first part whose teeth lie on a cylinder.
pub fn transverse_module(draw: &Draw) -> f64 {
    draw.module / slant(draw).to_radians().cos()
}

/// The distance between the axes of an unshifted pair, in mm. For a rack, the pinion's radius.
pub fn center_distance(draw: &Draw, pinion: f64, wheel: f64) -> f64 {
    let transverse_module = transverse_module(draw);
    let twice = match draw.kind {
        Kind::Ring => transverse_module * (wheel - pinion),
        Kind::Rack => transverse_module * pinion,
        Kind::Worm => worm::diameter(draw) + draw.module * wheel,
        Kind::Crossed => {
            // The two helix angles add up to the shaft angle.
            let wheel_slant = draw.first_or("shaft-angle", DEFAULT_SHAFT_ANGLE) - slant(draw);
            transverse_module * pinion + draw.module * wheel / wheel_slant.to_radians().cos()
        }
        _ => transverse_module * (pinion + wheel),
    };
    twice / 2.0
}

/// The angle whose cosine turns the transverse module into the normal one, in degrees.
fn slant(draw: &Draw) -> f64 {
    match draw.kind {
        Kind::Bevel => match draw.get("trace") {
            Some("spiral" | "skew") => draw.first_or("spiral-angle", DEFAULT_SPIRAL_ANGLE),
            _ => 0.0,
        },
        Kind::Hypoid => DEFAULT_SPIRAL_ANGLE,
        Kind::Worm => {
            let starts = draw.first_or("teeth", 1.0);
            (draw.module * starts / worm::diameter(draw))
                .atan()
                .to_degrees()
        }
        Kind::Crossed => {
            let shaft_angle = draw.first_or("shaft-angle", DEFAULT_SHAFT_ANGLE);
            draw.first_or("helix-angle", shaft_angle / 2.0)
        }
        _ => draw.first_or("helix-angle", 0.0),
    }
}

/// Of so many lots, one goes to each other way of saying the size, and the rest to `--module`.
const SIZE_LOTS: u8 = 12;
const DIAMETRAL_PITCH_LOT: u8 = 0;
const NORMAL_MODULE_LOT: u8 = 1;
const TRANSVERSE_MODULE_LOT: u8 = 2;
/// The chance that the second count is given as a ratio.
const RATIO_CHANCE: f64 = 0.05;

/// Now and then says the size or the counts another way, for about the same gears.
pub fn respell(draw: &mut Draw) {
    let cosine = slant(draw).to_radians().cos();
    let mut normal = draw.module;
    let mut transverse = draw.module;
    // For these kinds `--module` is the wheel's transverse module, and for the others the normal.
    if matches!(draw.kind, Kind::Bevel | Kind::Hypoid | Kind::Worm) {
        normal *= cosine;
    } else {
        transverse /= cosine;
    }
    match draw.lot(SIZE_LOTS) {
        DIAMETRAL_PITCH_LOT => replace_module(draw, "diametral-pitch", MM_PER_INCH / draw.module),
        NORMAL_MODULE_LOT => replace_module(draw, "normal-module", normal),
        TRANSVERSE_MODULE_LOT => replace_module(draw, "transverse-module", transverse),
        _ => {}
    }

    if let [pinion, wheel] = draw.numbers("teeth")[..]
        && kinds::takes_ratio(draw.kind)
        && draw.happens(RATIO_CHANCE)
    {
        draw.set("teeth", pinion);
        draw.set("ratio", format_args!("{:.4}", wheel / pinion));
    }
}

fn replace_module(draw: &mut Draw, name: &'static str, size: f64) {
    draw.remove("module");
    draw.set(name, format_args!("{size:.4}"));
}
