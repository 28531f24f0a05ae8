//! Sliding along the path of contact, and what the rolling check found.

use gear_export::draft::{Axis, Drawing, Pen, Plot, Rect};
use gear_math::solve::steps_between;
use gear_math::{Contact, sliding};
use gear_profile::{Roll, Side, Vec2};

use crate::gears::{Mesh, Set};
use crate::report::q;

fn range(values: impl IntoIterator<Item = f64>) -> [f64; 2] {
    values
        .into_iter()
        .fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], value| {
            [low.min(value), high.max(value)]
        })
}

pub(super) fn sliding(set: &Set, mesh: &Mesh, contact: &Contact) -> Drawing {
    let (size, path) = (
        Vec2::new(230.0, 88.0),
        [-contact.approach_length, contact.recess_length],
    );
    let mut positions: Vec<f64> = steps_between(path[0], path[1], 120)
        .chain([0_f64.clamp(path[0].min(path[1]), path[1])])
        .collect();
    positions.sort_by(f64::total_cmp);
    let x = Axis {
        label: "Distance from the pitch point along the path of contact (mm)",
        range: path,
    };
    let curve = |value: &dyn Fn(f64) -> f64| {
        positions
            .iter()
            .map(|&at| Vec2::new(at, value(at)))
            .collect::<Vec<_>>()
    };
    // Beside the base circle the specific sliding has a pole.
    let worst = sliding::worst_specific(contact)
        .into_iter()
        .fold(-0.1, f64::min)
        .max(-20.0);
    let mut specific = Plot::new(
        size,
        "Specific sliding",
        x,
        Axis {
            label: "Sliding over rolling",
            range: [worst, 1.0],
        },
    );
    for (gear, pen) in [(1, Pen::Blue), (0, Pen::Red)] {
        specific.curve(
            pen,
            Some(&set.parts[mesh.parts[gear]].name),
            curve(&|at| sliding::specific(contact, at)[gear]),
        );
    }
    let ratio = mesh.figures.number(q::SLIDING_RATIO).unwrap_or(1.0);
    let (factor, label) = mesh
        .figures
        .number(q::SLIDING_SPEED)
        .map_or((1.0, "Share of the pitch-line speed"), |speed| {
            (speed / ratio, "m/s")
        });
    let mut speed = Plot::new(
        size,
        "Sliding speed",
        x,
        Axis {
            label,
            range: [0.0, ratio * factor],
        },
    );
    speed.curve(
        Pen::Red,
        None,
        curve(&|at| sliding::speed(contact, at) * factor),
    );
    specific.drawing.add_below(speed.drawing, 10.0);
    specific.drawing
}

/// One flank of the driven part, laid flat, with the band that the contact sweeps.
fn pattern(set: &Set, mesh: &Mesh, roll: &Roll, driving: Side, width: f64) -> Drawing {
    let (part, teeth) = (
        &set.parts[mesh.parts[1]],
        &set.parts[mesh.parts[1]].solid.sections()[0].teeth,
    );
    let [from, to] = teeth.outline.span();
    let line = |height: &dyn Fn(f64) -> f64| {
        steps_between(from, to, 40)
            .map(|along| Vec2::new(along - from, height(along)))
            .collect::<Vec<_>>()
    };
    let (tips, roots) = (
        line(&|along| teeth.outline.tip(along)),
        line(&|along| teeth.root_height(along)),
    );
    let label = if teeth.chart.has_flat_ends() {
        "Across the face (mm)"
    } else {
        "From heel to toe (mm)"
    };
    let title = format!(
        "Pattern on the {}, {} {}",
        part.name,
        set.parts[mesh.parts[0]].name,
        turning(driving)
    );
    let heights = Axis {
        label: "Height (mm)",
        range: range(tips.iter().chain(&roots).map(|point| point.y)),
    };
    let mut plot = Plot::new(
        Vec2::new(width, 62.0),
        &title,
        Axis {
            label,
            range: [0.0, to - from],
        },
        heights,
    );
    let flank: Vec<Vec2> = tips
        .iter()
        .chain(roots.iter().rev())
        .map(|&point| plot.at(point))
        .collect();
    plot.drawing.polygon(Pen::Shade, flank.clone());
    plot.drawing.polygon(Pen::Outline, flank);
    let touches: Vec<Vec2> = roll
        .touches
        .iter()
        .filter(|t| t.driving == driving)
        .map(|t| Vec2::new(t.along - from, t.height))
        .collect();
    // One column for each section that was rolled.
    let (columns, mut band) = (24.0, Vec::new());
    for column in 0..=24 {
        let within = touches
            .iter()
            .filter(|touch| (touch.x / (to - from) * columns).round() == f64::from(column));
        band.extend(
            Some(Rect::around(within.copied()))
                .filter(|marks| marks.low <= marks.high)
                .map(|marks| (column, marks)),
        );
    }
    for run in band.chunk_by(|a, b| b.0 - a.0 <= 1) {
        let edge = |pick: fn(&Rect) -> f64, lift: f64| {
            let ends = [
                (run[0].1.low.x, run[0].1),
                (run[run.len() - 1].1.high.x, run[run.len() - 1].1),
            ];
            let points = [ends[0]]
                .into_iter()
                .chain(run.iter().map(|(_, marks)| (marks.center().x, *marks)))
                .chain([ends[1]]);
            points
                .map(|(x, marks)| plot.at(Vec2::new(x, pick(&marks))) + Vec2::y() * lift)
                .collect::<Vec<_>>()
        };
        let marks: Vec<Vec2> = edge(|marks| marks.high.y, 0.3)
            .into_iter()
            .chain(edge(|marks| marks.low.y, -0.3).into_iter().rev())
            .collect();
        plot.drawing.polygon(Pen::Mark, marks.clone());
        plot.drawing.polygon(Pen::Red, marks);
    }
    plot.drawing
}

fn turning(driving: Side) -> &'static str {
    if driving == Side::Ahead {
        "turning ccw"
    } else {
        "turning cw"
    }
}

pub(super) fn contact(set: &Set, mesh: &Mesh, roll: &Roll) -> Drawing {
    let mut drawing = pattern(set, mesh, roll, Side::Ahead, 120.0);
    drawing.add_beside(pattern(set, mesh, roll, Side::Behind, 120.0), 10.0);
    let curves = Side::BOTH.map(|side| {
        let gaps = &roll.gaps[side as usize];
        let mean = gaps.iter().sum::<f64>() / gaps.len() as f64;
        (0..=2 * gaps.len())
            .map(|step| {
                Vec2::new(
                    step as f64 / gaps.len() as f64,
                    1000.0 * (mean - gaps[step % gaps.len()]),
                )
            })
            .collect::<Vec<_>>()
    });
    // Never finer than the accuracy of the surfaces, so that their rounding does not look like an error.
    let least = 5000.0 * set.engagement(mesh).noise();
    let error = Axis {
        label: "Lead of the driven flank (µm)",
        range: range(curves.iter().flatten().map(|p| p.y).chain([-least, least])),
    };
    let mut plot = Plot::new(
        Vec2::new(262.0, 80.0),
        "Transmission error",
        Axis {
            label: "Pitches rolled",
            range: [0.0, 2.0],
        },
        error,
    );
    for ((side, curve), pen) in Side::BOTH
        .into_iter()
        .zip(curves)
        .zip([Pen::Blue, Pen::Red])
    {
        plot.curve(pen, Some(turning(side)), curve);
    }
    drawing.add_below(plot.drawing, 14.0);
    drawing
}
