//! Tests of the whole product, through the command and the public library.

mod advice;
mod batch;
mod cad;
mod command;
mod cutting;
mod design_files;
mod equilibrium;
mod facets;
mod files;
mod identify;
mod inspection;
mod layers;
mod loads;
mod manual;
mod overwriting;
mod parameters;
mod printing;
mod promise;
mod published;
mod released_api;
mod serve;
mod strength;
mod support;
mod trials;
mod typed;
mod typing;
