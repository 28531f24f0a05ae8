//! Root and flank stresses: ISO 6336 on parallel axes, AGMA for bevel gears.

use gear_math::Angle;
use gear_math::bevel::Cones;
use gear_math::rating::{agma, iso};

use super::factors::{Factors, Known};
use crate::gears::{Mesh, Model, Set};
use crate::reader::Reader;
use crate::report::{Figure, q};
use crate::warning::Code;
use crate::{Input, Refusal};

const ISO: Known = &[
    ("KA", "application"),
    ("Kv", "dynamic"),
    ("KHb", "face load, flank"),
    ("KFb", "face load, root"),
    ("ZE", "elasticity, √MPa"),
    ("ZH", "zone"),
    ("Zeps", "contact ratio"),
    ("Zb", "helix, flank"),
    ("Yb", "helix, root"),
    ("YF1", "form, driver"),
    ("YS1", "notch, driver"),
    ("YF2", "form, driven"),
    ("YS2", "notch, driven"),
    ("Sfb", "bending strength, MPa"),
    ("Sfc", "contact strength, MPa"),
];
const AGMA: Known = &[
    ("J1", "geometry, first part"),
    ("J2", "geometry, second part"),
    ("I", "geometry, flank"),
    ("Ka", "application"),
    ("Km", "load distribution"),
    ("Ks", "size"),
    ("Kv", "dynamic"),
    ("Kx", "tooth curvature"),
    ("Cp", "elasticity, √MPa"),
    ("Cb", "stress adjustment"),
    ("Cf", "surface"),
    ("Cxc", "crowning"),
    ("Cmd", "mounting"),
    ("CH", "hardness ratio"),
    ("CT", "temperature"),
    ("CR", "reliability"),
    ("Sfb", "bending strength, MPa"),
    ("Sfc", "contact strength, MPa"),
];

/// The stresses of one mesh.
#[derive(Default)]
struct Stresses {
    bending: [Option<f64>; 2],
    contact: Option<f64>,
}

fn cylindrical(set: &mut Set, index: usize, factors: &mut Factors) -> Stresses {
    let mesh = &set.meshes[index];
    let (Model::Parallel { pair, contact, .. }, Some(Figure::Numbers(tangential))) =
        (mesh.model.clone(), mesh.figures.get(q::TANGENTIAL_FORCE))
    else {
        return Stresses::default();
    };
    let (gears, parts) = (pair.gears(), mesh.parts);
    let force = tangential[0] * pair.working_diameters()[0] / gears[0].reference_diameter();
    let widths = parts.map(|part| set.parts[part].solid.sections()[0].teeth.outline.width());
    let (width, ratio, overlap) = (
        widths[0].min(widths[1]),
        contact.contact_ratio(),
        mesh.figures.number(q::OVERLAP_RATIO).unwrap_or(0.0),
    );
    let service = factors.assumed("KA", 1.0) * factors.assumed("Kv", 1.0);
    let (on_flank, on_root) = (factors.assumed("KHb", 1.0), factors.assumed("KFb", 1.0));
    let nominal = factors.assumed("ZE", iso::STEEL_ELASTICITY_FACTOR)
        * factors.computed("ZH", iso::zone_factor(&pair))
        * factors.computed("Zeps", iso::contact_ratio_factor(ratio, overlap))
        * factors.computed("Zb", iso::contact_helix_factor(gears[0].helix_angle))
        * iso::contact_load(&pair, force, width);
    set.meshes[index]
        .figures
        .put(q::NOMINAL_CONTACT_STRESS, nominal);
    let helix = factors.computed("Yb", iso::root_helix_factor(gears[0].helix_angle, overlap));
    let bending = [0, 1].map(|i| {
        let root = iso::root_factors(&gears[i], ratio, overlap).ok();
        let form = factors.get(["YF1", "YF2"][i], root.map(|root| root.form), "computed");
        let notch = factors.get(
            ["YS1", "YS2"][i],
            root.map(|root| root.stress_correction),
            "computed",
        );
        // A wider gear's root carries up to a module beyond its mate on each side.
        let nominal = force / (widths[i].min(width + 2.0 * gears[i].module) * gears[i].module)
            * form?
            * notch?
            * helix;
        let figures = &mut set.parts[parts[i]].figures;
        figures.put(
            q::NOMINAL_BENDING_STRESS,
            nominal.max(figures.number(q::NOMINAL_BENDING_STRESS).unwrap_or(0.0)),
        );
        Some(nominal * service * on_root)
    });
    Stresses {
        bending,
        contact: Some(nominal * (service * on_flank).sqrt()).filter(|stress| stress.is_finite()),
    }
}

/// The pair as the method wants it, and which part is its pinion.
fn agma_pair(set: &Set, mesh: &Mesh) -> Option<(agma::Bevel, usize)> {
    let Model::Bevel { cones, pair, .. } = &mesh.model else {
        return None;
    };
    let pinion = usize::from(cones.teeth[0] > cones.teeth[1]);
    let (order, figure) = ([pinion, 1 - pinion], |quantity| {
        set.parts[0].figures.number(quantity)
    });
    let cones = Cones::new(
        figure(q::TRANSVERSE_MODULE)?,
        order.map(|i| cones.teeth[i]),
        cones.pitch_angles[0] + cones.pitch_angles[1],
    )
    .ok()?;
    let [first, second] =
        order.map(|part| set.parts[part].solid.sections()[0].teeth.outline.width());
    let (mut bevel, gears) = (
        agma::Bevel::new(cones, first.min(second)).ok()?,
        order.map(|i| pair.gears()[i]),
    );
    (bevel.pressure_angle, bevel.spiral_angle) =
        (gears[0].rack.pressure_angle, gears[0].helix_angle);
    (bevel.addenda, bevel.dedenda) = (
        gears.map(|gear| gear.addendum()),
        gears.map(|gear| gear.dedendum()),
    );
    let thinning = figure(q::BACKLASH)? / (2.0 * bevel.pressure_angle.cos());
    (bevel.thicknesses, bevel.tool_radius) = (
        gears.map(|gear| gear.tooth_thickness() - thinning),
        figure(q::ROOT_RADIUS)?,
    );
    Some((bevel, pinion))
}

fn bevel(set: &mut Set, (bevel, pinion): (agma::Bevel, usize), factors: &mut Factors) -> Stresses {
    let computed = bevel.bending_factors().ok();
    let geometry = [0, 1].map(|part| {
        factors.get(
            ["J1", "J2"][part],
            computed.map(|j| j[usize::from(part != pinion)]),
            "computed",
        )
    });
    let pitting = factors.get("I", bevel.contact_factor().ok(), "computed");
    let mut f = agma::Factors::default();
    let curved = matches!(
        set.meshes[0].model,
        Model::Bevel {
            cutter_radius: Some(_),
            ..
        }
    ) && bevel.spiral_angle != Angle::ZERO;
    f.curvature = if curved { 1.15 } else { 1.0 };
    let straddled = |part: &crate::gears::Part| {
        [q::FIRST_BEARING_POSITION, q::SECOND_BEARING_POSITION]
            .map(|key| part.figures.number(key).unwrap_or(0.0))
    };
    f.mounting = if set
        .parts
        .iter()
        .map(straddled)
        .all(|[first, second]| first * second < 0.0)
    {
        1.2
    } else {
        f.mounting
    };
    for (name, value) in [
        ("Ka", &mut f.application),
        ("Km", &mut f.load_distribution),
        ("Ks", &mut f.size),
        ("Kv", &mut f.dynamic),
        ("Kx", &mut f.curvature),
        ("Cp", &mut f.elasticity),
        ("Cb", &mut f.adjustment),
        ("Cf", &mut f.surface),
        ("Cxc", &mut f.crowning),
        ("Cmd", &mut f.mounting),
        ("CH", &mut f.hardness),
        ("CT", &mut f.temperature),
        ("CR", &mut f.reliability),
    ] {
        *value = factors.assumed(name, *value);
    }
    let torque = set.parts[pinion].figures.number(q::TORQUE).unwrap_or(0.0);
    let design = factors
        .clone()
        .optional("Sfc")
        .zip(pitting)
        .map(|(strength, i)| bevel.design_torque(strength, i, &f));
    set.meshes[0]
        .figures
        .put(q::CONTACT_GEOMETRY_FACTOR, pitting)
        .put(q::DESIGN_TORQUE, design);
    (0..2).for_each(|part| {
        _ = set.parts[part]
            .figures
            .put(q::BENDING_GEOMETRY_FACTOR, geometry[part])
    });
    if design.is_none() {
        set.notes.push("Without Sfc there is no design torque, so the contact stress uses the exponent 1, and Cmd, CH, CT and CR play no part.".to_owned());
    }
    let [small, large] = bevel.cones.teeth;
    if small <= 15.0
        && large >= 2.0 * small
        && factors
            .listed
            .iter()
            .any(|factor| factor.name.starts_with('J') && factor.source == "computed")
    {
        set.notes.push("With a pinion of 15 teeth or fewer, the computed J of a large wheel is up to 15 % above the AGMA charts, which is the unsafe side.".to_owned());
    }
    Stresses {
        bending: geometry.map(|j| j.map(|j| bevel.bending_stress(torque, j, &f))),
        contact: pitting.map(|i| bevel.contact_stress(torque, design, i, &f)),
    }
}

/// Reports the stresses, with safety factors where a strength is given.
fn record(set: &mut Set, index: usize, stresses: &Stresses, mut factors: Factors) {
    let (parts, bending_strength, contact_strength) = (
        set.meshes[index].parts,
        factors.optional("Sfb"),
        factors.optional("Sfc"),
    );
    for (part, stress) in parts.into_iter().zip(stresses.bending) {
        // An idler is rated by the worse of its two meshes.
        let figures = &mut set.parts[part].figures;
        let stress =
            stress.map(|stress| stress.max(figures.number(q::BENDING_STRESS).unwrap_or(0.0)));
        figures.put(q::BENDING_STRESS, stress).put(
            q::BENDING_SAFETY,
            bending_strength
                .zip(stress)
                .map(|(strength, stress)| strength / stress),
        );
    }
    let mesh = &mut set.meshes[index];
    mesh.figures.put(q::CONTACT_STRESS, stresses.contact).put(
        q::CONTACT_SAFETY,
        contact_strength
            .zip(stresses.contact)
            .map(|(s, stress)| s / stress),
    );
    mesh.factors = factors.listed;
    if stresses.contact.is_none() || stresses.bending.contains(&None) {
        set.notes.push(
            "A geometry factor has no solution for these teeth, so its stress is left out. Give it with --factor."
                .to_owned(),
        );
    }
}

fn warn_of_low_safety(set: &mut Set) {
    let first = |part: usize| set.parts[part].blank_is_first(set);
    let roots = (0..set.parts.len())
        .filter(|&part| first(part))
        .map(|part| {
            (
                part,
                "bending",
                set.parts[part].figures.number(q::BENDING_SAFETY),
                1,
            )
        });
    let meshes = set
        .meshes
        .iter()
        .filter(|mesh| mesh.parts.into_iter().all(first));
    let flanks = meshes.map(|mesh| {
        (
            mesh.parts[0],
            "contact",
            mesh.figures.number(q::CONTACT_SAFETY),
            2,
        )
    });
    for (part, stress, safety, power) in roots.chain(flanks).collect::<Vec<_>>() {
        let Some(safety) = safety.filter(|&safety| safety < 1.0) else {
            continue;
        };
        // Bending stress falls with the cube of the size, and contact stress with its power 1.5.
        let growth = crate::words::round_up(safety.recip().powf(f64::from(power) / 3.0), 3);
        let message = format!(
            "its {stress} safety is {safety:.2}, under 1; make the gears about {growth} times as large, or of a stronger material"
        );
        set.warn(Code::LowSafety, &set.parts[part].name.clone(), message);
    }
}

pub(super) fn rate(reader: &mut Reader, set: &mut Set) -> Result<(), Refusal> {
    let (parallel, pair) = (
        matches!(set.meshes[0].model, Model::Parallel { .. }),
        agma_pair(set, &set.meshes[0]),
    );
    if !parallel && pair.is_none() {
        let what = if reader.kind() == crate::Kind::Bevel {
            "crown and internal bevel".to_owned()
        } else {
            reader.kind().to_string()
        };
        if reader.has(Input::Factor) {
            return Err(Refusal::new(
                Input::Factor,
                format!("{what} gears are not rated, so --factor would change nothing"),
                "leave it out",
            ));
        }
        set.notes
            .push(format!("Strength is not rated for {what} gears."));
        return Ok(());
    }
    let factors = Factors::read(reader, if parallel { ISO } else { AGMA })?;
    factors.check_dynamic(parallel)?;
    for index in 0..set.meshes.len() {
        let mut factors = factors.clone();
        let stresses = match pair {
            Some(pair) => bevel(set, pair, &mut factors),
            None => cylindrical(set, index, &mut factors),
        };
        record(set, index, &stresses, factors);
    }
    warn_of_low_safety(set);
    let method = if parallel {
        "ISO 6336 method B"
    } else {
        "the AGMA formulas"
    };
    set.notes.push(format!(
        "The stresses are a design estimate by {method}, not a certified rating."
    ));
    if set
        .parts
        .iter()
        .any(|part| part.is_ring() || part.is_rack())
    {
        set.notes.push(
            "The root of a ring or rack is rated as the basic rack's, on a stiff rim.".to_owned(),
        );
    }
    if set.meshes.len() > 1 {
        set.notes.push(
            "Idlers and planets are bent both ways: allow them about 0.7 of the bending strength."
                .to_owned(),
        );
    }
    set.notes.dedup();
    Ok(())
}
