//! The released API of `gear-design`.

mod designs;
mod gears;
mod inputs;
mod kinds;
mod readers;
