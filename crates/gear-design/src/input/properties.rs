//! What can be asked of an input: mostly its row of the table, and the few answers that go by kind.

use std::fmt;

use super::kind::Kind;
use super::kind_sets;
use super::row::Sort;
use super::table::{Input, WORM_FORMS};

impl Input {
    /// The ways to say the size of the teeth. Without any, a centre distance says it.
    pub(crate) const SIZES: [Self; 7] = [
        Self::Module,
        Self::NormalModule,
        Self::TransverseModule,
        Self::DiametralPitch,
        Self::CircularPitch,
        Self::TipDiameter,
        Self::ReferenceDiameter,
    ];

    /// The long flag without its dashes, such as `face-width`.
    pub fn name(self) -> &'static str {
        self.row().name
    }

    /// The letter of its short flag, if it has one.
    pub fn short(self) -> Option<char> {
        self.row().letter
    }

    /// One or two sentences on what it does, for one kind or for any, with its default.
    pub fn help(self, kind: Option<Kind>) -> String {
        kind.and_then(|kind| self.help_for(kind))
            .unwrap_or_else(|| self.row().help.to_owned())
    }

    /// The help of an input whose meaning depends on the kind.
    fn help_for(self, kind: Kind) -> Option<String> {
        match self {
            Self::Teeth => Some(format!("Tooth counts: {}", kind.counts())),
            Self::Module => Some(format!("Tooth size: {}", meaning_of_module(kind))),
            Self::FaceWidth if kind == Kind::Worm => Some(
                "The wheel's width, or the worm's length and that. Default: what the mesh can use"
                    .to_owned(),
            ),
            _ => None,
        }
    }

    /// The heading under which it is listed.
    pub fn group(self) -> &'static str {
        self.row().group
    }

    /// What sort of value it takes.
    pub(crate) fn sort(self) -> Sort {
        self.row().sort
    }

    /// The unit of a bare number, or nothing.
    pub fn unit(self) -> &'static str {
        match self.sort() {
            Sort::Number(quantity) => quantity.unit.symbol(),
            _ => "",
        }
    }

    /// Whether it may take several values.
    pub fn is_list(self) -> bool {
        self.row().is_list
    }

    /// Whether it is only on or off.
    pub fn is_switch(self) -> bool {
        self.sort() == Sort::Switch
    }

    /// Whether it can mean anything for this kind.
    pub fn applies_to(self, kind: Kind) -> bool {
        kind_sets::contains(self.row().kinds, kind)
    }

    /// Whether it is among the few that most designs of this kind set.
    pub fn is_main(self, kind: Kind) -> bool {
        self.row().is_main && self.applies_to(kind)
    }

    /// The words that it takes for this kind. Empty unless it is a choice.
    pub fn choices(self, kind: Kind) -> &'static [&'static str] {
        match self.sort() {
            Sort::Choice(_) if self == Self::Form && kind == Kind::Worm => WORM_FORMS,
            Sort::Choice(words) => words,
            _ => &[],
        }
    }
}

/// Which of its modules a kind is usually sized by.
fn meaning_of_module(kind: Kind) -> &'static str {
    match kind {
        Kind::Bevel | Kind::Hypoid => "the wheel's outer transverse module",
        Kind::Worm => "the axial module",
        _ => "the normal module",
    }
}

impl fmt::Display for Input {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "--{}", self.name())
    }
}
