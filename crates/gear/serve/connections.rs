//! Accepts connections and speaks HTTP on them, so that no client can hold up the others.

use std::convert::Infallible;
use std::io;
use std::sync::Arc;
use std::time::Duration;

use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper_util::rt::{TokioIo, TokioTimer};
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::Semaphore;

use crate::serve::guard::PATIENCE;
use crate::serve::routes::Server;

/// Further connections wait to be accepted. A browser opens about six, so this leaves room for many
/// idle ones, and it bounds the file handles and the memory that they take.
const MOST_CONNECTIONS: usize = 256;

/// The most bytes that a connection buffers, and so the limit on a request's headers. The page's
/// own are small, but a browser adds the cookies of every other server on `localhost`.
const LARGEST_BUFFER: usize = 64 * 1024;

/// The pause after a connection could not be accepted. With none the loop would spin, and a long
/// one would be felt on the page. Empirical.
const PAUSE_AFTER_FAILURE: Duration = Duration::from_millis(50);

/// Answers the listener's connections until the process is stopped.
pub fn serve(listener: std::net::TcpListener, server: Server) -> io::Result<()> {
    // One thread is enough for all connections, since gears are built on other threads.
    let runtime = tokio::runtime::Builder::new_current_thread()
        .enable_all()
        .build()?;
    runtime.block_on(accept_all(listener, Arc::new(server)))
}

async fn accept_all(listener: std::net::TcpListener, server: Arc<Server>) -> io::Result<()> {
    listener.set_nonblocking(true)?;
    let listener = TcpListener::from_std(listener)?;
    let permits = Arc::new(Semaphore::new(MOST_CONNECTIONS));
    // Nothing closes the semaphore, so this loop does not end.
    while let Ok(permit) = Arc::clone(&permits).acquire_owned().await {
        let Ok((stream, _client_address)) = listener.accept().await else {
            // Out of file handles, most likely. That passes when connections close.
            tokio::time::sleep(PAUSE_AFTER_FAILURE).await;
            continue;
        };
        let server = Arc::clone(&server);
        tokio::spawn(async move {
            converse(stream, &server).await;
            drop(permit);
        });
    }
    Ok(())
}

/// Answers the requests of one connection until it closes.
async fn converse(stream: TcpStream, server: &Server) {
    // The end of an answer should not wait for a full packet. If it must, it is only slower.
    let _ = stream.set_nodelay(true);
    let service = service_fn(|request| async { Ok::<_, Infallible>(server.answer(request).await) });
    let mut http = http1::Builder::new();
    http.timer(TokioTimer::new());
    http.header_read_timeout(PATIENCE);
    http.max_buf_size(LARGEST_BUFFER);
    // A client that shuts its own side once it has asked still gets its answer.
    http.half_close(true);
    // A client that goes away or talks nonsense ends only its own connection.
    let _ = http.serve_connection(TokioIo::new(stream), service).await;
}
