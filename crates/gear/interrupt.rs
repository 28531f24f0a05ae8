//! Hears Ctrl-C and the other requests to end, so that the command can tidy up first.
//!
//! If the system will not let it listen, the command works all the same, and ends untidily.

/// Has another thread call `tidy_up` at SIGINT, SIGTERM or SIGHUP. The process then ends by that
/// very signal, which is how a shell knows to stop the loop or script that runs it.
#[cfg(unix)]
pub fn before_ending(tidy_up: fn()) {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};
    use signal_hook::iterator::Signals;
    use signal_hook::low_level::emulate_default_handler;

    let mut heeded = vec![SIGINT, SIGTERM, SIGHUP];
    heeded.retain(|&signal| !is_ignored(signal));
    let Ok(mut signals) = Signals::new(heeded) else {
        return;
    };
    std::thread::spawn(move || {
        if let Some(signal) = signals.forever().next() {
            tidy_up();
            // It fails only for a signal that it does not know.
            let _ = emulate_default_handler(signal);
        }
    });
}

/// Whether the command was started deaf to a signal, as `nohup` starts it. It must stay so.
#[cfg(unix)]
fn is_ignored(signal: i32) -> bool {
    use std::io::{IsTerminal, stderr};

    match ignored_signals() {
        Some(mask) => mask & (1 << (signal - 1)) != 0,
        // Other systems tell only through an unsafe call. But `nohup` leaves a sign: it takes
        // stderr away from the terminal.
        None => signal == signal_hook::consts::SIGHUP && !stderr().is_terminal(),
    }
}

/// Linux's mask of the signals that this process ignores. The lowest bit is for signal 1.
#[cfg(unix)]
fn ignored_signals() -> Option<u128> {
    const HEXADECIMAL: u32 = 16;

    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let mask = status
        .lines()
        .find_map(|line| line.strip_prefix("SigIgn:"))?;
    u128::from_str_radix(mask.trim(), HEXADECIMAL).ok()
}

/// Has another thread call `tidy_up` at Ctrl-C or Ctrl-Break, and then end the process.
#[cfg(windows)]
pub fn before_ending(tidy_up: fn()) {
    /// The status with which Windows itself would end it: `STATUS_CONTROL_C_EXIT`.
    const INTERRUPTED: u32 = 0xC000_013A;

    let _ = ctrlc::set_handler(move || {
        tidy_up();
        std::process::exit(INTERRUPTED.cast_signed());
    });
}
