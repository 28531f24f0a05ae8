//! Simple planetary sets: a sun, equal planets on a carrier, and a ring.

use std::f64::consts::PI;

/// A member that turns about the main axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Member {
    /// The central gear.
    Sun,
    /// The internal gear.
    Ring,
    /// The arm that holds the planets.
    Carrier,
}

/// The ring's tooth count: sun + 2 planet.
pub fn ring_teeth(sun: u32, planet: u32) -> u32 {
    sun.saturating_add(planet.saturating_mul(2))
}

/// Whether so many planets can be spaced evenly: (sun + ring)/planets is whole.
pub fn spaces_evenly(sun: u32, ring: u32, planets: u32) -> bool {
    let teeth = u64::from(sun) + u64::from(ring);
    planets > 0 && teeth.is_multiple_of(u64::from(planets))
}

/// The gap between the tips of neighbouring planets, of which there are at least two:
/// 2 a sin(180°/planets) − da.
pub fn planet_gap(center_distance: f64, tip_diameter: f64, planets: u32) -> f64 {
    let between_axes = 2.0 * center_distance * (PI / f64::from(planets)).sin();
    between_axes - tip_diameter
}

/// A member's weight in Willis's equation,
/// sun · ω_sun + ring · ω_ring − (sun + ring) · ω_carrier = 0.
///
/// Without losses, the torques applied to the three members are in the same proportion.
pub fn weight(sun: u32, ring: u32, member: Member) -> f64 {
    match member {
        Member::Sun => f64::from(sun),
        Member::Ring => f64::from(ring),
        Member::Carrier => -f64::from(sun) - f64::from(ring),
    }
}

/// Input speed over output speed, with the third member held.
///
/// Negative where the output turns the other way.
pub fn ratio(sun: u32, ring: u32, input: Member, output: Member) -> f64 {
    -weight(sun, ring, output) / weight(sun, ring, input)
}
