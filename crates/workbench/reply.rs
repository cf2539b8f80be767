//! What the server answers.

use axum::http::{StatusCode, header};
use axum::response::{IntoResponse, Response};
use base::{Language, Phrase};
use input::InputError;
use serde_json::{Value, json};

/// The page may load and ask for nothing but this server's own.
const PAGE_POLICY: &str = "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'; base-uri 'none'; form-action 'none'";
/// A report holds the model's names, and runs no script.
const REPORT_POLICY: &str =
    "default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'self'";

pub(super) struct Reply {
    status: StatusCode,
    content_type: &'static str,
    policy: &'static str,
    body: Vec<u8>,
}

impl Reply {
    pub fn json(value: &Value) -> Self {
        Self::page("reply.json", value.to_string())
    }

    pub fn page(name: &str, body: impl Into<Vec<u8>>) -> Self {
        let content_type = match name.rsplit('.').next() {
            Some("html") => "text/html; charset=utf-8",
            Some("css") => "text/css; charset=utf-8",
            Some("js") => "text/javascript; charset=utf-8",
            Some("json") => "application/json",
            _ => "application/octet-stream",
        };
        Self { status: StatusCode::OK, content_type, policy: PAGE_POLICY, body: body.into() }
    }

    pub fn report(name: &str, body: Vec<u8>) -> Self {
        Self { policy: REPORT_POLICY, ..Self::page(name, body) }
    }

    pub fn refusal(status: StatusCode, message: &str) -> Self {
        Self { status, ..Self::json(&json!({"problems": [{"text": message, "line": null}]})) }
    }

    pub fn not_found() -> Self {
        Self::refusal(StatusCode::NOT_FOUND, "there is no such thing here")
    }
}

impl IntoResponse for Reply {
    fn into_response(self) -> Response {
        let headers = [
            (header::CONTENT_TYPE, self.content_type),
            (header::CONTENT_SECURITY_POLICY, self.policy),
            (header::CACHE_CONTROL, "no-store"),
            (header::REFERRER_POLICY, "same-origin"),
            (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
        ];
        (self.status, headers, self.body).into_response()
    }
}

/// Bad input is an ordinary answer, with each problem at its line.
pub(super) fn problems(error: &InputError, language: Language) -> Value {
    let told =
        |problem: &input::Problem| json!({"text": problem.text(language), "line": problem.line});
    json!({"problems": error.problems.iter().take(50).map(told).collect::<Vec<_>>()})
}

pub(super) fn problem(message: &Phrase, language: Language) -> Value {
    json!({"problems": [{"text": message.text(language), "line": null}]})
}
