//! The blank from which the teeth are cut: the height of their tips along the face.

use gear_math::solve::lerp;

use crate::twos::End;

/// The share of the face at its middle.
pub(crate) const MID_FACE: f64 = 0.5;

/// The value `share` of the way across the face, of something that is given for heel and toe.
pub(crate) fn across(ends: [f64; 2], share: f64) -> f64 {
    let [heel, toe] = ends;
    lerp(heel, toe, share)
}

/// The line of the tips over one stretch of the face.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Tip {
    /// These heights at its two ends.
    Straight([f64; 2]),
    /// A worm wheel's throat: an arc about a point at the height `center`, where `along` is zero.
    Throat { center: f64, radius: f64 },
}

impl Tip {
    /// One height throughout.
    pub fn level(height: f64) -> Self {
        Self::Straight([height; 2])
    }
}

/// A length of the face over which the teeth are smooth.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Stretch {
    /// Where it begins and ends.
    pub span: [f64; 2],
    pub tip: Tip,
}

impl Stretch {
    pub fn new(from: f64, to: f64, tip: Tip) -> Self {
        Self {
            span: [from, to],
            tip,
        }
    }

    fn height(&self, along: f64) -> f64 {
        let [from, to] = self.span;
        match self.tip {
            Tip::Straight(heights) => across(heights, (along - from) / (to - from)),
            Tip::Throat { center, radius } => {
                center - (radius * radius - along * along).max(0.0).sqrt()
            }
        }
    }
}

/// The tips in the axial section: the blank from which the teeth are cut.
#[derive(Clone, Debug)]
pub struct Outline {
    /// In order along the face; never empty.
    pub(crate) stretches: Vec<Stretch>,
    /// What has been taken off the tips at the heel and the toe, and in proportion between.
    pub(crate) lowered: [f64; 2],
}

impl Outline {
    pub(crate) fn new(stretches: Vec<Stretch>) -> Self {
        Self {
            stretches,
            lowered: [0.0; 2],
        }
    }

    pub(crate) fn straight(span: [f64; 2], heights: [f64; 2]) -> Self {
        let tip = Tip::Straight(heights);
        Self::new(vec![Stretch { span, tip }])
    }

    /// Where the face begins and ends.
    pub fn span(&self) -> [f64; 2] {
        let first = &self.stretches[0];
        let last = &self.stretches[self.stretches.len() - 1];
        [first.span[End::Heel], last.span[End::Toe]]
    }

    /// The face width.
    pub fn width(&self) -> f64 {
        let [heel, toe] = self.span();
        toe - heel
    }

    /// How far across the face `along` is, from 0 to 1.
    pub fn share(&self, along: f64) -> f64 {
        (along - self.span()[End::Heel]) / self.width()
    }

    /// The place so far across the face.
    pub fn along(&self, share: f64) -> f64 {
        across(self.span(), share)
    }

    /// The value at `along` of something that is given for heel and toe.
    pub(crate) fn blend(&self, ends: [f64; 2], along: f64) -> f64 {
        across(ends, self.share(along))
    }

    /// The most that has been taken off the tips.
    pub fn shortening(&self) -> f64 {
        let [heel, toe] = self.lowered;
        heel.max(toe)
    }

    /// The height of the tips. Beyond an end of the face, the stretch there is carried on.
    pub fn tip(&self, along: f64) -> f64 {
        let ends_before = |stretch: &Stretch| stretch.span[End::Toe] < along;
        let passed = self.stretches.partition_point(ends_before);
        let stretch = &self.stretches[passed.min(self.stretches.len() - 1)];
        stretch.height(along) - self.blend(self.lowered, along)
    }
}
