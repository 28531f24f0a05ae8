//! Everything that must hold before a change lands.

use std::fs;

use crate::process::{self, cargo, command, python, run as go};
use crate::{Outcome, compat, install, sweep, verify};

const PAGE: &str = "crates/gear/serve/page";

fn lint_python() -> Outcome {
    for check in [
        "ruff format --no-cache --check",
        "ruff check --no-cache",
        "mypy --cache-dir target/python/mypy --config-file xtask/python/pyproject.toml",
    ] {
        go(&mut python("checks", &format!("-m {check} xtask/python"))?)?;
    }
    Ok(())
}

/// The linters are installed under `target`, and a copy of the page is checked beside them.
fn lint_page() -> Outcome {
    let home = process::target().join("web");
    let _ = fs::remove_dir_all(home.join("page"));
    for (from, to) in [("xtask/web", home.clone()), (PAGE, home.join("page"))] {
        fs::create_dir_all(&to)?;
        for entry in fs::read_dir(xtask::fixtures::root().join(from))? {
            let entry = entry?;
            fs::copy(entry.path(), to.join(entry.file_name()))?;
        }
    }
    go(command(
        "npm",
        "install --silent --no-audit --no-fund --no-package-lock",
    )
    .current_dir(&home))?;
    go(command("npm", "run --silent check").current_dir(&home))
}

pub fn browser() -> Outcome {
    go(python("checks", "xtask/python/browser.py")?.arg(process::gear()?))
}

pub fn run() -> Outcome {
    go(&mut cargo("fmt --all --check"))?;
    go(&mut cargo(
        "clippy --workspace --all-targets --locked -- -D warnings",
    ))?;
    go(cargo("doc --no-deps --lib").env("RUSTDOCFLAGS", "-D warnings"))?;
    lint_python()?;
    lint_page()?;
    go(&mut cargo("test --workspace"))?;
    verify::fixtures()?;
    sweep::run(1000..1400, 10)?;
    compat::run(&compat::Options::default())?;
    browser()?;
    install::run()
}
