//! What a caller may set an input to.

/// What an input is set to: numbers in its default unit, a switch, or text as a person would type
/// it (`"1/4in"`).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Value {
    /// Numbers are kept as text too, so that every value is read and checked in one way.
    pub(super) texts: Vec<String>,
}

/// Implements `From` for each of these types, through its `Display`.
macro_rules! value_from {
    ($($scalar:ty),*) => {$(
        impl From<$scalar> for Value {
            fn from(value: $scalar) -> Self {
                Self { texts: vec![value.to_string()] }
            }
        }
    )*};
}
value_from!(f64, i32, u32, bool, &str, String);

impl<T: Into<Value>> From<Vec<T>> for Value {
    fn from(values: Vec<T>) -> Self {
        let mut texts = Vec::new();
        for value in values {
            texts.extend(value.into().texts);
        }
        Self { texts }
    }
}

impl<T: Into<Value>, const N: usize> From<[T; N]> for Value {
    fn from(values: [T; N]) -> Self {
        Vec::from(values).into()
    }
}
