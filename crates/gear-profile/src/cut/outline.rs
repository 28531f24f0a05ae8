use gear_math::solve::lerp;

/// The line of the tips over one stretch of the face.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Tip {
    /// These heights at its two ends.
    Straight([f64; 2]),
    /// A worm wheel's throat: an arc about a point at the height `center`, where `along` is zero.
    Throat { center: f64, radius: f64 },
}

/// A length of the face over which the teeth are smooth.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Stretch {
    pub span: [f64; 2],
    pub tip: Tip,
}

/// The tips in the axial section: the blank from which the teeth are cut.
#[derive(Clone, Debug)]
pub struct Outline {
    /// In order along the face; never empty.
    pub(crate) stretches: Vec<Stretch>,
    /// What has been taken off the tips at the two ends of the face, and in proportion between.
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
        Self::new(vec![Stretch {
            span,
            tip: Tip::Straight(heights),
        }])
    }

    /// Where the face begins and ends.
    pub fn span(&self) -> [f64; 2] {
        [
            self.stretches[0].span[0],
            self.stretches[self.stretches.len() - 1].span[1],
        ]
    }

    /// The face width.
    pub fn width(&self) -> f64 {
        self.span()[1] - self.span()[0]
    }

    /// How far across the face `along` is, from 0 to 1.
    pub fn share(&self, along: f64) -> f64 {
        (along - self.span()[0]) / self.width()
    }

    /// The place so far across the face.
    pub fn along(&self, share: f64) -> f64 {
        lerp(self.span()[0], self.span()[1], share)
    }

    /// The most that has been taken off the tips.
    pub fn shortening(&self) -> f64 {
        self.lowered[0].max(self.lowered[1])
    }

    /// The height of the tips.
    pub fn tip(&self, along: f64) -> f64 {
        let index = self
            .stretches
            .partition_point(|stretch| stretch.span[1] < along)
            .min(self.stretches.len() - 1);
        let Stretch { span, tip } = self.stretches[index];
        let full = match tip {
            Tip::Straight([first, last]) => {
                lerp(first, last, (along - span[0]) / (span[1] - span[0]))
            }
            Tip::Throat { center, radius } => {
                center - (radius * radius - along * along).max(0.0).sqrt()
            }
        };
        full - lerp(self.lowered[0], self.lowered[1], self.share(along))
    }
}
