//! `gear serve`: the live page, for this machine's own browser only.

mod api;
mod guard;

use std::convert::Infallible;
use std::io;
use std::net::{Ipv4Addr, TcpListener};
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper_util::rt::{TokioIo, TokioTimer};
use tokio::sync::Semaphore;

use crate::{Failure, design_file, terminal};
use guard::Server;

const USUAL_PORT: u16 = 8417;
const MOST_CONNECTIONS: usize = 256;
/// How long a client may take over a request's headers, and again over its body.
const PATIENCE: Duration = Duration::from_secs(10);

pub fn command() -> Command {
    Command::new("serve")
        .about("Design gears in the browser, live")
        .after_help("Example:\n  gear serve pair.toml")
        .args([
            Arg::new("design")
                .value_name("DESIGN")
                .value_parser(value_parser!(PathBuf))
                .help("A design file to start from"),
            Arg::new("port")
                .long("port")
                .value_name("N")
                .value_parser(value_parser!(u16))
                .help("Port on 127.0.0.1; 0 for any. Default: 8417, or any if that is taken"),
            Arg::new("no-open")
                .long("no-open")
                .action(ArgAction::SetTrue)
                .help("Print the address without opening a browser"),
        ])
}

async fn serve(listener: TcpListener, server: Arc<Server>) -> io::Result<()> {
    listener.set_nonblocking(true)?;
    let (listener, connections) = (
        tokio::net::TcpListener::from_std(listener)?,
        Arc::new(Semaphore::new(MOST_CONNECTIONS)),
    );
    while let Ok(permit) = connections.clone().acquire_owned().await {
        let Ok((stream, _)) = listener.accept().await else {
            // Out of file handles, most likely. That passes when connections close.
            tokio::time::sleep(Duration::from_millis(50)).await;
            continue;
        };
        let server = server.clone();
        tokio::spawn(async move {
            let _ = stream.set_nodelay(true);
            let service =
                service_fn(|request| async { Ok::<_, Infallible>(server.answer(request).await) });
            let mut http = http1::Builder::new();
            http.timer(TokioTimer::new())
                .header_read_timeout(PATIENCE)
                .max_buf_size(1 << 16)
                .half_close(true);
            // A client that goes away or talks nonsense ends only its own connection.
            let _ = http.serve_connection(TokioIo::new(stream), service).await;
            drop(permit);
        });
    }
    Ok(())
}

pub fn run(matches: &ArgMatches) -> Result<(), Failure> {
    let design = matches
        .get_one::<PathBuf>("design")
        .map(|path| design_file::read(path))
        .transpose()?;
    let bind = |port: u16| TcpListener::bind((Ipv4Addr::LOCALHOST, port));
    let listener = matches
        .get_one::<u16>("port")
        .map_or_else(|| bind(USUAL_PORT).or_else(|_| bind(0)), |&port| bind(port));
    let listener = listener.map_err(|error| {
        Failure::Broken(format!(
            "cannot listen on that port: {error}; try another --port"
        ))
    })?;
    let failed = |error| Failure::io("serve the page", &error);
    let port = listener.local_addr().map_err(failed)?.port();
    let address = format!("http://127.0.0.1:{port}/");
    terminal::print(format_args!("{address}\n"))?;
    terminal::done("serving", format_args!("{address} until Ctrl-C"));
    if !matches.get_flag("no-open") && open::that_detached(&address).is_err() {
        terminal::hint("no browser could be opened; open that address in one");
    }
    let runtime = tokio::runtime::Builder::new_current_thread()
        .enable_all()
        .build()
        .map_err(failed)?;
    runtime
        .block_on(serve(
            listener,
            Arc::new(Server::new(port, design.as_ref())),
        ))
        .map_err(failed)
}
