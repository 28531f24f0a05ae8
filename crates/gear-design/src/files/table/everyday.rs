//! The headings that people give their columns, beside the names of the inputs.
//!
//! Each is spelt as [`letters`] leaves it. A heading that means different things to different
//! people is left out on purpose: `pitch`, `diameter`, `size`, and `N` for teeth or for speed.

use crate::design::input_spelt;
use crate::input::Input;

/// The headings of a row's name. Where a table has several, the first in this list is the name.
pub(super) const NAMES: &str = "name partname gearname part designation bezeichnung benennung \
    nom nome nombre partnumber partno partnr pn id gear";

/// The headings of a row's kind, in the same order of preference.
pub(super) const KINDS: &str = "kind geartype type typ tipo";

/// The headings of columns that belong to a parts list or to its keeper, and are not read.
pub(super) const OWN: &str = "comment comments description note notes remark remarks \
    qty quantity count pcs pieces price unitprice cost unitcost total totalprice totalcost amount \
    currency supplier vendor manufacturer customer sku stock instock order orderno ordernumber \
    leadtime item itemno itemnumber pos position no nr ref reference drawing drawingno \
    drawingnumber rev revision date status project assembly location link url \
    material finish treatment heattreatment colour color weight mass \
    menge anzahl stuck preis lieferant werkstoff bemerkung";

/// Other headings of inputs: symbols, abbreviations, and a few words of other languages.
const INPUTS: &[(Input, &str)] = &[
    (Input::Module, "mod modul modulo"),
    (Input::NormalModule, "mn normalmodul"),
    (Input::TransverseModule, "mt stirnmodul"),
    (Input::DiametralPitch, "diametricalpitch"),
    (
        Input::Teeth,
        "numberofteeth noofteeth nrofteeth noteeth numteeth ofteeth toothcount teethcount \
         toothnumber teethnumber zahne zahnezahl zaehnezahl dents dentes dientes denti",
    ),
    (Input::Ratio, "gearratio"),
    (
        Input::FaceWidth,
        "width face toothwidth fw breite zahnbreite",
    ),
    (Input::HelixAngle, "helix beta β schragungswinkel"),
    (Input::ShaftAngle, "sigma σ"),
    (Input::Hand, "helixhand handofhelix"),
    (Input::Planets, "numberofplanets noofplanets"),
    (Input::CenterDistance, "cd centers achsabstand"),
    (Input::PressureAngle, "alpha α eingriffswinkel"),
    (
        Input::Shift,
        "x profileshift shiftcoefficient profileshiftcoefficient profilverschiebung",
    ),
    (
        Input::Bore,
        "borediameter boredia boresize boreø øbore hole holesize bohrung",
    ),
    (Input::KeyWidth, "keywaywidth"),
    (Input::HubDiameter, "hubdia hubø"),
    (Input::HubLength, "hubprojection"),
    (Input::Power, "leistung"),
    (Input::Torque, "drehmoment"),
    (Input::Speed, "rpm inputspeed drehzahl"),
];

/// The words for the first part of a set and for the second, as in `Pinion teeth`.
pub(super) const MEMBERS: [&str; 2] = ["pinion sun worm driver", "wheel gear planet driven"];

/// The letters and digits of a plain heading, spelt as the words above and the inputs are.
pub(super) fn letters(heading: &str) -> String {
    let kept = heading.chars().filter(|letter| letter.is_alphanumeric());
    let letters: String = kept.map(without_accent).collect();
    letters.replace("centre", "center")
}

fn without_accent(letter: char) -> char {
    match letter {
        'ä' => 'a',
        'ó' => 'o',
        'ü' => 'u',
        _ => letter,
    }
}

/// Where a word stands in one of these lists, counted from 0.
pub(super) fn place_in(list: &str, word: &str) -> Option<usize> {
    list.split_ascii_whitespace().position(|it| it == word)
}

/// The input that these letters stand for, by its own name or by another.
pub(super) fn input_named(letters: &str) -> Option<Input> {
    let mut inputs = INPUTS.iter();
    let everyday = inputs.find(|(_, headings)| place_in(headings, letters).is_some());
    input_spelt(letters).or(everyday.map(|&(input, _)| input))
}
