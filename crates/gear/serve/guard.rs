//! What a request must pass before any work is done for it.

use std::sync::Arc;

use gear_design::Design;
use http_body_util::{BodyExt, Full, Limited};
use hyper::body::{Bytes, Incoming};
use hyper::header::{self, HeaderValue};
use hyper::{Method, Request, Response, StatusCode};
use tokio::sync::Semaphore;

use super::api::{self, Reply};

/// A report of the longest train is well under this.
const LARGEST_BODY: usize = 256 << 10;
const MOST_AT_WORK: usize = 2;
const MOST_WAITING: usize = 32;
const POLICY: &str = "default-src 'self'; img-src 'self' blob: data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

const SCRIPT: &str = "text/javascript; charset=utf-8";
const FILES: [(&str, &str, &str); 10] = [
    (
        "/",
        "text/html; charset=utf-8",
        include_str!("page/index.html"),
    ),
    (
        "/style.css",
        "text/css; charset=utf-8",
        include_str!("page/style.css"),
    ),
    ("/icon.svg", "image/svg+xml", include_str!("page/icon.svg")),
    ("/app.js", SCRIPT, include_str!("page/app.js")),
    ("/api.js", SCRIPT, include_str!("page/api.js")),
    ("/dom.js", SCRIPT, include_str!("page/dom.js")),
    ("/form.js", SCRIPT, include_str!("page/form.js")),
    ("/shape.js", SCRIPT, include_str!("page/shape.js")),
    ("/painters.js", SCRIPT, include_str!("page/painters.js")),
    ("/viewer.js", SCRIPT, include_str!("page/viewer.js")),
];

pub struct Server {
    port: u16,
    form: String,
    waiting: Semaphore,
    at_work: Arc<Semaphore>,
}

impl Server {
    pub fn new(port: u16, design: Option<&Design>) -> Self {
        Self {
            port,
            form: api::form(design),
            waiting: Semaphore::new(MOST_WAITING),
            at_work: Arc::new(Semaphore::new(MOST_AT_WORK)),
        }
    }

    /// Whether a header names this server. Another site's page, or its name rebound to this address, does not.
    fn is_own(&self, value: &HeaderValue, scheme: &str) -> bool {
        let Some(authority) = value
            .to_str()
            .ok()
            .and_then(|value| value.strip_prefix(scheme))
        else {
            return false;
        };
        let (host, port) = authority.rsplit_once(':').unwrap_or((authority, "80"));
        ["127.0.0.1", "localhost"]
            .iter()
            .any(|own| host.eq_ignore_ascii_case(own))
            && port == self.port.to_string()
    }

    fn is_welcome(&self, request: &Request<Incoming>) -> bool {
        let all_own = |name, scheme| {
            request
                .headers()
                .get_all(name)
                .iter()
                .all(|value| self.is_own(value, scheme))
        };
        let addressed =
            request.headers().contains_key(header::HOST) && request.uri().authority().is_none();
        addressed && all_own(header::HOST, "") && all_own(header::ORIGIN, "http://")
    }

    async fn work(&self, request: Request<Incoming>, task: api::Task) -> Result<Reply, Reply> {
        let busy = || {
            Reply::error(
                StatusCode::SERVICE_UNAVAILABLE,
                "too many requests are waiting; try again",
            )
        };
        let too_large = || {
            Reply::error(
                StatusCode::PAYLOAD_TOO_LARGE,
                "the request is over the limit of 256 kB",
            )
        };
        if hyper::body::Body::size_hint(request.body()).lower() > LARGEST_BODY as u64 {
            return Err(too_large());
        }
        let query = request.uri().query().unwrap_or_default().to_owned();
        let body = tokio::time::timeout(
            super::PATIENCE,
            Limited::new(request.into_body(), LARGEST_BODY).collect(),
        )
        .await;
        let body = body.map_err(|_| {
            Reply::error(
                StatusCode::REQUEST_TIMEOUT,
                "the request did not arrive in time",
            )
        })?;
        let body = body.map_err(|_| too_large())?.to_bytes();
        let _place = self.waiting.try_acquire().map_err(|_| busy())?;
        // The permit goes with the work, which carries on even if the client has left.
        let permit = self
            .at_work
            .clone()
            .acquire_owned()
            .await
            .map_err(|_| busy())?;
        let done = tokio::task::spawn_blocking(move || (task(&query, &body), drop(permit)).0).await;
        done.map_err(|_| Reply::error(StatusCode::INTERNAL_SERVER_ERROR, "an internal fault"))?
    }

    async fn route(&self, request: Request<Incoming>) -> Result<Reply, Reply> {
        if !self.is_welcome(&request) {
            return Err(Reply::error(
                StatusCode::FORBIDDEN,
                "this server answers only its own page",
            ));
        }
        let path = request.uri().path();
        let file = FILES
            .iter()
            .find(|file| file.0 == path)
            .map(|file| (file.1, file.2));
        let file = file.or((path == "/api/form").then_some((api::JSON, &self.form)));
        match (request.method().clone(), file, api::task(path)) {
            (Method::GET | Method::HEAD, Some((media, text)), _) => {
                Ok(Reply::ok(media, text.into()))
            }
            (Method::POST, _, Some(task)) => self.work(request, task).await,
            (_, None, None) => Err(Reply::error(StatusCode::NOT_FOUND, "there is no such page")),
            _ => Err(Reply::error(
                StatusCode::METHOD_NOT_ALLOWED,
                "that method does not apply here",
            )),
        }
    }

    pub async fn answer(&self, request: Request<Incoming>) -> Response<Full<Bytes>> {
        let (Ok(reply) | Err(reply)) = self.route(request).await;
        let mut response = Response::new(Full::from(reply.body));
        *response.status_mut() = reply.status;
        for (name, value) in [
            (header::CONTENT_TYPE, reply.media),
            (header::CONTENT_SECURITY_POLICY, POLICY),
            (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
            (header::CACHE_CONTROL, "no-store"),
        ] {
            response
                .headers_mut()
                .insert(name, HeaderValue::from_static(value));
        }
        response
    }
}
