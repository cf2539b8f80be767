//! Listening on loopback, and answering only the page that was given the address.

use std::io;
use std::net::{Ipv4Addr, TcpListener};
use std::path::Path;
use std::sync::Arc;

use axum::extract::Request;
use axum::http::{HeaderMap, Method, StatusCode, header};
use axum::{Router, body};
use input::{InputError, Problem, limits};

use super::assets;
use super::bench::Bench;
use super::reply::Reply;

/// A save holds the model twice, escaped.
const REQUEST_BYTES: u64 = 4 * limits::YAML_BYTES;

pub(crate) struct Server {
    listener: TcpListener,
    gate: Gate,
    bench: Bench,
}

/// What a request must show.
struct Gate {
    port: u16,
    token: String,
}

impl Server {
    pub fn bind(model: &Path, port: u16) -> Result<Self, InputError> {
        let bench = Bench::new(model)?;
        let refusal = |error: &dyn std::fmt::Display| {
            let problem = Problem::new(format!("cannot listen on port {port}: {error}"));
            InputError::new("", [problem.help("give another --port, or 0 for a free one")])
        };
        let listener =
            TcpListener::bind((Ipv4Addr::LOCALHOST, port)).map_err(|error| refusal(&error))?;
        let port = listener.local_addr().map_err(|error| refusal(&error))?.port();
        let mut secret = [0; 16];
        getrandom::fill(&mut secret).map_err(|error| refusal(&error))?;
        let token = format!("{:032x}", u128::from_le_bytes(secret));
        Ok(Self { listener, gate: Gate { port, token }, bench })
    }

    pub fn address(&self) -> String {
        format!("http://127.0.0.1:{}/{}/", self.gate.port, self.gate.token)
    }

    /// Until the process is stopped.
    pub fn run(self) -> io::Result<()> {
        let Self { listener, gate, bench } = self;
        let shared = Arc::new((gate, bench));
        let router = Router::new().fallback(move |request| answer(shared.clone(), request));
        listener.set_nonblocking(true)?;
        let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
        runtime.block_on(async {
            let listener = tokio::net::TcpListener::from_std(listener)?;
            let unbuffered =
                axum::serve::ListenerExt::tap_io(listener, |stream| drop(stream.set_nodelay(true)));
            axum::serve(unbuffered, router).await
        })
    }
}

impl Gate {
    /// The rest of the path. The host's name is checked, since a site can point its own at loopback.
    fn admit<'a>(&self, path: &'a str, headers: &HeaderMap) -> Option<&'a str> {
        let is_ours = |host: &str| {
            ["127.0.0.1", "localhost"].iter().any(|name| host == format!("{name}:{}", self.port))
        };
        let host = headers.get(header::HOST)?.to_str().ok().filter(|host| is_ours(host))?;
        let is_same_origin =
            headers.get(header::ORIGIN).is_none_or(|origin| *origin == format!("http://{host}"));
        let (token, rest) = path.strip_prefix('/')?.split_once('/')?;
        let difference =
            token.bytes().zip(self.token.bytes()).fold(0, |so_far, (a, b)| so_far | (a ^ b));
        (is_same_origin && token.len() == self.token.len() && difference == 0).then_some(rest)
    }
}

async fn answer(shared: Arc<(Gate, Bench)>, request: Request) -> Reply {
    let (head, content) = request.into_parts();
    let Some(path) = shared.0.admit(head.uri.path(), &head.headers).map(str::to_owned) else {
        return Reply::refusal(
            StatusCode::FORBIDDEN,
            "open the address that `flatslab serve` printed",
        );
    };
    let limit = if path == "import" { limits::DRAWING_BYTES } else { REQUEST_BYTES };
    let Ok(content) = body::to_bytes(content, limit as usize).await else {
        return Reply::refusal(
            StatusCode::PAYLOAD_TOO_LARGE,
            &format!("the request is over {} MB", limit >> 20),
        );
    };
    let work = move || {
        let name = if path.is_empty() { "index.html" } else { &path };
        match (head.method, assets::named(name)) {
            (Method::GET, Some(asset)) => Reply::page(name, asset),
            (Method::GET, None) => shared.1.get(name),
            (Method::POST, _) => shared.1.post(name, &content),
            _ => Reply::not_found(),
        }
    };
    let failed = |_| {
        Reply::refusal(
            StatusCode::INTERNAL_SERVER_ERROR,
            "flatslab failed on this model; please report it",
        )
    };
    tokio::task::spawn_blocking(work).await.unwrap_or_else(failed)
}
