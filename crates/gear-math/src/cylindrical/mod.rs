//! Spur, helical and internal gears, after ISO 21771.

pub(crate) mod gear;
pub(crate) mod pair;

pub use gear::Gear;
pub use pair::Pair;
