//! The names that people guess for inputs.

use crate::input::Input;

/// Names that can mean only one input, each as its letters alone.
const OTHER_NAMES: [(&str, Input); 6] = [
    ("dp", Input::DiametralPitch),
    ("cp", Input::CircularPitch),
    ("pitchdiameter", Input::ReferenceDiameter),
    ("pd", Input::ReferenceDiameter),
    ("pcd", Input::ReferenceDiameter),
    ("pa", Input::PressureAngle),
];

/// A name that different people mean differently, so that it can only be answered with a pointer.
pub(crate) struct Pointer {
    /// Its spellings, each as its letters alone.
    names: &'static [&'static str],
    /// The input that is most often meant.
    pub likeliest: Input,
    pub remedy: &'static str,
}

const POINTERS: [Pointer; 4] = [
    Pointer {
        names: &["pitch", "size", "toothsize"],
        likeliest: Input::DiametralPitch,
        remedy: "give --diametral-pitch for teeth per inch, as in 48P, --circular-pitch for the \
                 distance from tooth to tooth, or --module",
    },
    Pointer {
        names: &["od", "outsidediameter", "outerdiameter", "diameter", "dia"],
        likeliest: Input::TipDiameter,
        remedy: "give --tip-diameter for the size over the teeth, or --reference-diameter for the \
                 pitch circle. A ring's outside follows from --rim",
    },
    Pointer {
        names: &["thickness", "height"],
        likeliest: Input::FaceWidth,
        remedy: "give --face-width for the gear's thickness along its axis, or --backlash to thin \
                 its teeth",
    },
    Pointer {
        names: &["hole", "shaft", "shaftdiameter", "innerdiameter"],
        likeliest: Input::Bore,
        remedy: "give --bore for the hole in the middle",
    },
];

/// The input that these letters are another name of.
pub(super) fn other_name(letters: &str) -> Option<Input> {
    let mut names = OTHER_NAMES.into_iter();
    names.find_map(|(name, input)| (name == letters).then_some(input))
}

/// The answer to a name with these letters, if it is one that people guess.
pub(crate) fn pointer(letters: &str) -> Option<&'static Pointer> {
    POINTERS
        .iter()
        .find(|pointer| pointer.names.contains(&letters))
}
