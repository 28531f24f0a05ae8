//! Shares out between two gears the sum of shifts that a centre distance calls for.
//!
//! The smaller gear takes most of a gain and least of a loss, since its roots are the weaker. That
//! share then gives way, first to keep both gears' tips sound, and then to keep both out of
//! undercut, which counts for more.

use gear_math::cylindrical::{Gear, Pair};
use gear_math::solve::boundary;

/// A share that has given way is rounded to three decimals, so that it can be read and typed.
const THOUSANDTHS: f64 = 1e3;

/// The most shift that a ring's pinion is given to escape undercut. Its tips grow thin beyond it.
/// Empirical.
const MOST_PINION_SHIFT: f64 = 0.5;

/// The thinnest tip that a share may leave, in modules. It is the usual least for hardened teeth,
/// and the shift that would thin it further also costs contact ratio.
const SOUND_TIP: f64 = 0.4;

/// Halvings that find a limit of shift to under a thousandth.
const HALVINGS: usize = 14;

/// By how much the tips of an external pair are cut back when its shifts add up to `sum`.
fn tip_alteration(gears: &[Gear; 2], sum: f64) -> f64 {
    let [mut pinion, wheel] = *gears;
    pinion.shift = sum;
    // Crossed gears make no pair in a plane, and keep their whole tips.
    Pair::new(pinion, wheel).map_or(0.0, |pair| pair.tip_alteration())
}

/// The most of the `wanted` shift that leaves a gear sound tips, or else escapes undercut.
fn sound_shift(gear: Gear, wanted: f64) -> f64 {
    let has_sound_tips = |shift: f64| {
        let mut gear = gear;
        gear.shift = shift;
        gear.normal_thickness_at(gear.tip_diameter()) >= SOUND_TIP * gear.module
    };
    let least = gear.minimum_shift().max(0.0);
    if wanted <= least || has_sound_tips(wanted) {
        return wanted;
    }
    let most = boundary(has_sound_tips, least, wanted, HALVINGS);
    (most * THOUSANDTHS).floor() / THOUSANDTHS
}

/// The pinion's `share` of `sum`, moved until the smaller gear's tips are sound. The smaller gear
/// keeps at least its share by teeth, or its mate would be pointed instead.
fn for_sound_tips(gears: &[Gear; 2], sum: f64, share: f64, backlash: f64) -> f64 {
    let [pinion, wheel] = gears.map(|mut gear| {
        gear.tip_alteration = tip_alteration(gears, sum);
        gear.backlash = backlash;
        gear
    });
    let by_teeth = sum * pinion.teeth / (pinion.teeth + wheel.teeth);
    if pinion.teeth <= wheel.teeth {
        sound_shift(pinion, share).max(by_teeth.min(share))
    } else {
        (sum - sound_shift(wheel, sum - share)).min(by_teeth.max(share))
    }
}

/// The pinion's part of a sum of shifts, where it was not given one.
pub fn pinion_share(gears: &[Gear; 2], sum: f64, backlash: f64) -> f64 {
    let [pinion, wheel] = gears;
    // A shift only moves a rack, so it takes none.
    if wheel.teeth.is_infinite() {
        return sum;
    }
    // A ring cannot be undercut, and takes whatever its pinion does not need.
    if wheel.teeth < 0.0 {
        return pinion.minimum_shift().clamp(0.0, MOST_PINION_SHIFT);
    }
    let least = pinion.minimum_shift();
    let most = sum - wheel.minimum_shift();
    if least > most {
        // Both will be undercut, and by as much.
        return (least + most) / 2.0;
    }
    let weight = if sum > 0.0 { wheel.teeth } else { pinion.teeth };
    let share = sum * (weight / (pinion.teeth + wheel.teeth));
    let share = for_sound_tips(gears, sum, share, backlash);
    let clear = (least * THOUSANDTHS).ceil() / THOUSANDTHS;
    share.clamp(clear.min(most), most)
}
