//! An answer of the server, and the headers that every answer carries.

use gear_design::{Input, Refusal};
use http_body_util::Full;
use hyper::body::Bytes;
use hyper::header::{self, HeaderValue};
use hyper::{Response, StatusCode};
use serde_json::json;

/// The media types of the answers.
pub mod media {
    pub const BINARY: &str = "application/octet-stream";
    pub const CSS: &str = "text/css; charset=utf-8";
    pub const HTML: &str = "text/html; charset=utf-8";
    pub const JSON: &str = "application/json";
    pub const SCRIPT: &str = "text/javascript; charset=utf-8";
    pub const SVG: &str = "image/svg+xml";
}

/// What the browser lets the page do, in case a design's text should ever be taken for markup.
const CONTENT_SECURITY_POLICY: &str = concat!(
    // Load and run only what this server sends.
    "default-src 'self'; ",
    // A picture may also be one that the script holds, as a drawing is.
    "img-src 'self' blob: data:; ",
    // No tag may redirect the page's addresses, or post its form anywhere.
    "base-uri 'none'; form-action 'none'; ",
    // No other site may show the page in a frame.
    "frame-ancestors 'none'",
);

/// An answer, good or bad. As the error of a `Result`, it is the answer that ends the work early.
pub struct Reply {
    status: StatusCode,
    media_type: &'static str,
    body: Vec<u8>,
}

impl Reply {
    pub fn ok(media_type: &'static str, body: impl Into<Vec<u8>>) -> Self {
        Self {
            status: StatusCode::OK,
            media_type,
            body: body.into(),
        }
    }

    /// A failure, with a message that the page shows.
    pub fn error(status: StatusCode, message: &str) -> Self {
        Self {
            status,
            media_type: media::JSON,
            body: json!({ "error": message }).to_string().into(),
        }
    }

    pub fn into_response(self) -> Response<Full<Bytes>> {
        let mut response = Response::new(Full::from(self.body));
        *response.status_mut() = self.status;
        let headers = [
            (header::CONTENT_TYPE, self.media_type),
            (header::CONTENT_SECURITY_POLICY, CONTENT_SECURITY_POLICY),
            // The browser must not guess another media type from the body.
            (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
            // Tomorrow another version, or another design, may be served at the same address.
            (header::CACHE_CONTROL, "no-store"),
        ];
        for (name, value) in headers {
            let value = HeaderValue::from_static(value);
            response.headers_mut().insert(name, value);
        }
        response
    }
}

impl From<Refusal> for Reply {
    /// The input and the line go apart from the message, so that the page can point at them.
    fn from(refusal: Refusal) -> Self {
        let fault = json!({
            "error": format!("{}; {}", refusal.reason(), refusal.remedy()),
            "input": refusal.input().map(Input::name),
            "line": refusal.line(),
        });
        Self {
            status: StatusCode::UNPROCESSABLE_ENTITY,
            media_type: media::JSON,
            body: fault.to_string().into(),
        }
    }
}
