//! Times the whole process, beside the fastest open peer and beside a process that only writes as many bytes.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use crate::{Outcome, process};

const FILES: &str = "--tolerance 0.01 -o a.step -o a.stl";
/// Each job's name, which is also the peer's if it has one, and its flags.
const JOBS: [(&str, &str); 8] = [
    ("spur", "spur -m 2 -z 20 --bore 8"),
    ("helical", "helical -m 2 -z 40"),
    ("large", "spur -m 1 -z 200"),
    ("bevel", "bevel -m 4 -z 16 48 -b 30"),
    ("spiral", "bevel -m 3 -z 20 40 -b 20 --trace spiral"),
    ("", "worm -m 2 -z 2 30"),
    (
        "",
        "hypoid -m 4.047619 -z 13 42 -b 30 --offset 15 --cutter-radius 63.5",
    ),
    ("", "planetary -m 1 -z 30 60"),
];
const OTHERS: [&str; 12] = [
    "spur -m 1 -z 2000 --tolerance 0.01 -o a.step -o a.stl",
    "helical -m 2 -z 40 --tolerance 0.01 -o a.stl",
    "helical -m 2 -z 40 --tolerance 0.001 -o a.stl",
    "helical -m 2 -z 400 --tolerance 0.001 -o a.stl",
    "helical -m 2 -z 20 40",
    "bevel -m 4 -z 16 48",
    "bevel -m 3 -z 20 40 -b 20 --trace spiral",
    "bevel -m 3 -z 20 40 -b 20 --trace spiral --roll",
    "planetary -m 2 -z 18 21 --helix-angle 20 -o a.svg",
    "hypoid -m 3 -z 11 41 --offset 15 -o a.svg",
    "batch 1000.csv -o out/{name}.stl",
    "batch 10000.csv -o out/{name}.stl",
];

fn remove_outputs(folder: &Path) {
    ["a.step", "a.stl", "a.svg"]
        .into_iter()
        .for_each(|name| _ = fs::remove_file(folder.join(name)));
    let _ = fs::remove_dir_all(folder.join("out"));
}

/// The median of up to 31 runs, in ms. A slow job gets as few as three.
fn time(command: &mut Command, folder: &Path) -> Outcome<f64> {
    let mut times = Vec::new();
    while times.len() < 3 || (times.len() < 31 && times.iter().sum::<f64>() < 3000.0) {
        remove_outputs(folder);
        let started = Instant::now();
        process::run(
            command
                .current_dir(folder)
                .stdout(Stdio::null())
                .stderr(Stdio::null()),
        )?;
        times.push(started.elapsed().as_secs_f64() * 1000.0);
    }
    times.sort_by(f64::total_cmp);
    Ok(times[times.len() / 2])
}

/// The peak resident memory in MB, from GNU time if that is there.
fn memory(gear: &Path, line: &str, folder: &Path) -> String {
    let ran = process::command("/usr/bin/time", "-f %M")
        .arg(gear)
        .args(line.split_whitespace())
        .current_dir(folder)
        .output();
    let kilobytes = ran.ok().and_then(|ran| {
        String::from_utf8_lossy(&ran.stderr)
            .lines()
            .last()?
            .parse::<f64>()
            .ok()
    });
    kilobytes.map_or("–".to_owned(), |kilobytes| {
        format!("{:.0}", kilobytes / 1000.0)
    })
}

fn size(path: &Path) -> u64 {
    fs::read_dir(path).map_or_else(
        |_| fs::metadata(path).map_or(0, |file| file.len()),
        |files| files.flatten().map(|file| size(&file.path())).sum(),
    )
}

pub fn run(with_peer: bool) -> Outcome {
    let (gear, scratch) = (process::gear()?, tempfile::tempdir()?);
    let (folder, megabytes) = (scratch.path(), |bytes: u64| bytes as f64 / 1e6);
    println!(
        "| job | ms | floor ms | peer ms | times faster | STEP MB | peer STEP MB | memory MB |\n|---|--:|--:|--:|--:|--:|--:|--:|"
    );
    for (name, line) in JOBS {
        let ours = time(
            &mut process::command(&gear, &format!("{line} {FILES}")),
            folder,
        )?;
        let [step, stl] = ["a.step", "a.stl"].map(|name| size(&folder.join(name)));
        let floor = time(
            &mut process::command(
                "dd",
                &format!(
                    "if=/dev/zero of=a.step bs=65536 count={}",
                    (step + stl).div_ceil(65536)
                ),
            ),
            folder,
        )?;
        let (mut peer, mut peer_step) = ("– | –".to_owned(), "–".to_owned());
        if with_peer && !name.is_empty() {
            let theirs: f64 = process::output(
                process::python("peer", &format!("xtask/python/peer.py {name}"))?.arg(folder),
            )?
            .trim()
            .parse()?;
            (peer, peer_step) = (
                format!("{theirs:.0} | {:.0}", theirs / ours),
                format!("{:.1}", megabytes(size(&folder.join("a.step")))),
            );
        }
        let memory = memory(&gear, &format!("{line} {FILES}"), folder);
        println!(
            "| `{line}` | {ours:.1} | {floor:.1} | {peer} | {:.1} | {peer_step} | {memory} |",
            megabytes(step)
        );
    }
    for rows in [1000, 10_000] {
        let row = |index: u32| {
            format!(
                "g{index},spur,{},{},8,5\n",
                1.0 + f64::from(index % 4) / 2.0,
                17 + index % 44
            )
        };
        fs::write(
            folder.join(format!("{rows}.csv")),
            "name,kind,module,teeth,face_width,bore\n".to_owned()
                + &(0..rows).map(row).collect::<String>(),
        )?;
    }
    println!("\n| job | ms | output MB | memory MB |\n|---|--:|--:|--:|");
    for line in OTHERS {
        let ours = time(&mut process::command(&gear, line), folder)?;
        let written = ["a.step", "a.stl", "a.svg", "out"]
            .into_iter()
            .map(|name| size(&folder.join(name)))
            .sum();
        println!(
            "| `{line}` | {ours:.1} | {:.1} | {} |",
            megabytes(written),
            memory(&gear, line, folder)
        );
    }
    Ok(())
}
