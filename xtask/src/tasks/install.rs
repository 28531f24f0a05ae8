//! Each way of installing must give a `gear` that works outside the checkout.

use std::fs;
use std::path::Path;
use std::process::Command;

use xtask::fixtures::root;

use crate::Outcome;
use crate::process::{self, cargo, command, run as go};

/// Installs into `folder`, without optimising, which is not what is being tested, and makes a gear there.
fn installs(how: &str, install: &mut Command, folder: &Path) -> Outcome {
    let home = folder.join(how);
    go(install
        .args(["--quiet", "--debug", "--root"])
        .arg(&home)
        .env("CARGO_TARGET_DIR", process::target().join("install"))
        .env("CARGO_PROFILE_DEV_OPT_LEVEL", "0"))?;
    process::output(
        command(
            home.join("bin/gear"),
            "spur -m 2 -z 20 -o gear.step -o gear.svg",
        )
        .current_dir(&home),
    )?;
    println!(
        "installed from {how}: wrote {} bytes of STEP",
        fs::metadata(home.join("gear.step"))?.len()
    );
    Ok(())
}

pub fn run() -> Outcome {
    let folder = tempfile::tempdir()?;
    let folder = folder.path();
    installs("path", &mut cargo("install --locked --path ."), folder)?;
    installs(
        "git",
        cargo("install --locked --git").arg(format!("file://{}", root().display())),
        folder,
    )?;

    // The packages find each other through patches, as they would through a registry.
    go(cargo("package --workspace --quiet --allow-dirty --no-verify --target-dir").arg(folder))?;
    let (version, mut install) = (env!("CARGO_PKG_VERSION"), cargo("install --path"));
    install.arg(folder.join(format!("gearwright-{version}")));
    for name in [
        "gearwright",
        "gear-design",
        "gear-export",
        "gear-solid",
        "gear-profile",
        "gear-math",
    ] {
        go(command("tar", &format!("-xzf package/{name}-{version}.crate")).current_dir(folder))?;
        if name != "gearwright" {
            install.arg("--config").arg(format!(
                "patch.crates-io.{name}.path={:?}",
                folder.join(format!("{name}-{version}"))
            ));
        }
    }
    installs("packages", &mut install, folder)
}
