//! One list of named quantities gives the JSON report, the data sheet and the tables of the drawings.

mod json;
pub(crate) mod q;
mod sheet;

use gear_math::Angle;
use gear_profile::Form;
use q::Quantity;

/// The value of a quantity.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Figure {
    Number(f64),
    Count(u32),
    Word(&'static str),
    Flag(bool),
    /// One for each part of a mesh, or the components of a vector.
    Numbers(Vec<f64>),
    /// The quantity does not apply.
    Absent,
}

macro_rules! figure_from {
    ($($from:ty => $make:expr),*) => {$(
        impl From<$from> for Figure {
            fn from(value: $from) -> Self {
                $make(value)
            }
        }
    )*};
}
figure_from! {
    f64 => |value: f64| if value.is_finite() { Self::Number(value + 0.0) } else { Self::Absent },
    Angle => |angle: Angle| Self::from((angle.degrees() * 1e11).round() / 1e11),
    u32 => Self::Count,
    &'static str => Self::Word,
    bool => Self::Flag
}

impl<const N: usize> From<[f64; N]> for Figure {
    fn from(values: [f64; N]) -> Self {
        if values.iter().all(|value| value.is_finite()) {
            Self::Numbers(values.map(|value| value + 0.0).into())
        } else {
            Self::Absent
        }
    }
}

impl<T: Into<Figure>> From<Option<T>> for Figure {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Absent, Into::into)
    }
}

impl Figure {
    /// With so many decimals, or more where a small value would lose its figures.
    pub fn text(&self, decimals: usize) -> String {
        let number = |value: f64| {
            let needed = if value.abs() > 1e-7 && decimals < 4 {
                (1.0 - value.abs().log10().floor()).clamp(0.0, 6.0) as usize
            } else {
                0
            };
            let text = format!("{value:.0$}", decimals.max(needed));
            if text.bytes().all(|b| matches!(b, b'-' | b'0' | b'.')) {
                text.replace('-', "")
            } else {
                text
            }
        };
        match self {
            Self::Number(value) => number(*value),
            Self::Count(count) => count.to_string(),
            Self::Word(word) => (*word).to_owned(),
            Self::Flag(flag) => if *flag { "yes" } else { "no" }.to_owned(),
            Self::Numbers(values) => values
                .iter()
                .map(|&value| number(value))
                .collect::<Vec<_>>()
                .join(" / "),
            Self::Absent => String::new(),
        }
    }
}

/// The figures of a part, a mesh or the drive, in the order of the sheet.
#[derive(Clone, Debug, Default)]
pub(crate) struct Figures(Vec<(Quantity, Figure)>);

impl Figures {
    /// Sets a figure. One that is absent or not finite is left out.
    pub fn put(&mut self, quantity: Quantity, figure: impl Into<Figure>) -> &mut Self {
        match (
            figure.into(),
            self.0
                .binary_search_by_key(&quantity.order(), |entry| entry.0.order()),
        ) {
            (Figure::Absent, _) => {}
            (figure, Ok(index)) => self.0[index].1 = figure,
            (figure, Err(index)) => self.0.insert(index, (quantity, figure)),
        }
        self
    }

    pub fn extend(&mut self, more: Self) {
        more.0
            .into_iter()
            .for_each(|(quantity, figure)| _ = self.put(quantity, figure));
    }

    pub fn get(&self, quantity: Quantity) -> Option<&Figure> {
        self.0
            .iter()
            .find(|entry| entry.0 == quantity)
            .map(|entry| &entry.1)
    }

    pub fn number(&self, quantity: Quantity) -> Option<f64> {
        if let Some(&Figure::Number(value)) = self.get(quantity) {
            Some(value)
        } else {
            None
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = &(Quantity, Figure)> {
        self.0.iter()
    }

    pub fn of_roll(roll: &gear_profile::Roll) -> Self {
        let mut figures = Self::default();
        figures
            .put(q::ROLL_BACKLASH, roll.backlash)
            .put(q::TRANSMISSION_ERROR, roll.transmission_error);
        figures
            .put(q::CONTACT_SHARE, roll.contact)
            .put(q::COLLIDES, roll.collides);
        figures
    }

    pub fn size(
        &mut self,
        normal_module: f64,
        transverse_module: f64,
        pressure_angle: Angle,
    ) -> &mut Self {
        self.put(q::NORMAL_MODULE, normal_module)
            .put(q::TRANSVERSE_MODULE, transverse_module)
            .put(q::PRESSURE_ANGLE, pressure_angle)
    }

    pub fn tooling(&mut self, shift: f64, backlash: f64, root_radius: f64) -> &mut Self {
        self.put(q::SHIFT, shift)
            .put(q::BACKLASH, backlash)
            .put(q::ROOT_RADIUS, root_radius)
    }

    pub fn depths(&mut self, addendum: f64, dedendum: f64) -> &mut Self {
        self.put(q::ADDENDUM, addendum)
            .put(q::DEDENDUM, dedendum)
            .put(q::TOOTH_DEPTH, addendum + dedendum)
    }

    /// The thickness of the tips as they are cut, square to the tooth.
    pub fn tip_thickness(&mut self, form: &Form, along: f64) -> &mut Self {
        self.put(q::TIP_THICKNESS, form.tip_thickness(along).ok())
    }
}
