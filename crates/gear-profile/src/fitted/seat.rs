//! How near the rails of a land must keep to the cylinder or cone on which a file puts them.

use crate::cut::form::Form;
use crate::fitted::band::Band;
use crate::role::Role;

/// CAD kernels take this distance, in mm, for no gap at all.
const SEAMLESS: f64 = 1e-7;

/// On large teeth and large parts, the noise of the cut comes near to that distance. So the seat of
/// a rail is no tighter than these shares of the module and of the part's size. Empirical.
const SEAT_PER_MODULE: f64 = 3e-8;
const SEAT_PER_SIZE: f64 = 1e-9;

/// The seat of a helix on its cylinder, in mm. With the rounding of a file's coordinates it stays
/// under [`SEAMLESS`]. OpenCascade gives a wider gap the tolerance that a few samples show, and
/// finds that too small once a chamfer has trimmed the edge and moved the samples.
const HELIX_SEAT: f64 = 2e-8;

/// On a part of metres that would take too many knots, so the seat is no tighter than this share of
/// its size. A band that winds as far as any may then needs about half of the knots allowed.
const HELIX_SEAT_PER_SIZE: f64 = 1e-11;

impl Form {
    /// How near the rails of a conical land must keep to their cone, if that is tested.
    /// Otherwise they are held to the fit's accuracy alone.
    pub(super) fn seat(&self, band: &Band, role: Role) -> Option<f64> {
        if !band.is_conical(role) {
            return None;
        }
        if self.chart.has_flat_ends() {
            return self.helix_seat(band);
        }
        let for_teeth = self.module * SEAT_PER_MODULE;
        let for_part = self.chart.origin.norm() * SEAT_PER_SIZE;
        Some(SEAMLESS.max(for_teeth).max(for_part))
    }

    /// The same on a cylinder. Only a band at an end of the face is trimmed by a chamfer, so those
    /// between, of which a worm has many, are spared the knots. A rack's rails lie in their planes.
    /// Under a turned chamfer even straight teeth have curved rails.
    fn helix_seat(&self, band: &Band) -> Option<f64> {
        let [heel, toe] = self.outline.between_chamfers();
        let [from, to] = band.span;
        // Any other band has a whole one between it and the nearer end.
        let is_at_end = (from - heel).min(toe - to) < (to - from) / 2.0;
        let is_helix = self.sweep.is_twisted() && is_at_end;
        let is_curved = is_helix || self.outline.is_chamfered(band.span);
        let for_part = self.chart.origin.norm() * HELIX_SEAT_PER_SIZE;
        (is_curved && !self.chart.is_rack()).then_some(HELIX_SEAT.max(for_part))
    }
}
