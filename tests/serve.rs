//! What `flatslab serve` refuses. The page itself is tested in a browser.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Stdio};

use serde_json::{Value, json};

use crate::support::{Scratch, command};

const MODEL: &str = "concrete: {fck: 30}  # C30\r\nslab: {outline: [[0, 0], [4, 0], [4, 4], [0, 4]], thickness: 20 cm}\r\n\
                     column_grid: {x: [0, 4], y: [0, 4], size: 40 cm, flush: true}\r\n";

struct Served {
    server: Child,
    host: String,
    token: String,
    folder: Scratch,
}

impl Served {
    fn new() -> Self {
        let folder = Scratch::new();
        std::fs::create_dir(folder.path("job")).unwrap();
        let model = folder.write("job/floor.yaml", MODEL);
        let mut serve = command();
        serve
            .args(["serve", &model, "--port=0", "--no-open"])
            .stdout(Stdio::piped())
            .stderr(Stdio::null());
        let mut server = serve.spawn().unwrap();
        let address =
            BufReader::new(server.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        let parts: Vec<&str> = address.split('/').collect();
        Self { server, host: parts[2].into(), token: parts[3].into(), folder }
    }

    /// The status and the body.
    fn ask(&self, line: &str, headers: &str, body: &str) -> (u16, String) {
        let mut stream = TcpStream::connect(&self.host).unwrap();
        let request = format!(
            "{line} HTTP/1.1\r\n{headers}\r\nConnection: close\r\nContent-Length: {}\r\n\r\n{body}",
            body.len()
        );
        // A refusal may close the connection before all is sent.
        let _ = stream.write_all(request.as_bytes());
        let mut reply = Vec::new();
        let _ = stream.read_to_end(&mut reply);
        let reply = String::from_utf8(reply).unwrap();
        (reply[9..12].parse().unwrap(), reply.split_once("\r\n\r\n").unwrap().1.into())
    }

    fn post(&self, path: &str, request: Value) -> Value {
        let line = format!("POST /{}/{path}", self.token);
        serde_json::from_str(
            &self.ask(&line, &format!("Host: {}", self.host), &request.to_string()).1,
        )
        .unwrap()
    }
}

impl Drop for Served {
    fn drop(&mut self) {
        self.server.kill().unwrap();
        self.server.wait().unwrap();
    }
}

#[test]
fn only_the_page_that_was_given_the_address_is_answered() {
    let served = Served::new();
    let Served { host, token, .. } = &served;
    assert!(host.starts_with("127.0.0.1:") && token.len() == 32 && *token != Served::new().token);
    let own = format!("Host: {host}");
    for (path, headers, status) in [
        (format!("/{token}/file"), own.clone(), 200),
        (format!("/{token}/file"), format!("{own}\r\nOrigin: http://{host}"), 200),
        (format!("/{token}/file"), format!("{own}\r\nOrigin: http://site.example"), 403),
        (format!("/{token}/file"), "Host: site.example".into(), 403),
        (format!("/{}/file", &token[1..]), own.clone(), 403),
        ("//file".into(), own.clone(), 403),
        (format!("/{token}/../floor.yaml"), own.clone(), 404),
    ] {
        assert_eq!(served.ask(&format!("GET {path}"), &headers, "").0, status, "{path} {headers}");
    }
    assert_eq!(served.ask(&format!("POST /{token}/read"), &own, &" ".repeat((8 << 20) + 1)).0, 413);
}

#[test]
fn a_model_from_the_page_reads_no_file_outside_its_folder() {
    let served = Served::new();
    let prices = "cost: {concrete: 100, steel: 1}";
    served.folder.write("prices.yaml", prices);
    served.folder.write("job/prices.yaml", prices);
    let design =
        |name: &str| served.post("design", json!({"text": format!("{MODEL}prices: {name}")}));
    assert!(design("prices.yaml")["cost"].is_number());
    assert!(design("../prices.yaml")["problems"].to_string().contains("in the model's folder"));
}

#[test]
fn saving_keeps_the_line_ends_and_never_covers_another_editors_change() {
    let served = Served::new();
    let seen = MODEL.replace('\r', "");
    let edited = served
        .post("edit", json!({"text": seen, "edits": [{"key": "slab.thickness", "value": 0.24}]}));
    assert_eq!(served.post("save", json!({"text": edited["text"], "last_seen": seen})), json!({}));
    assert_eq!(served.folder.read("job/floor.yaml"), MODEL.replace("20 cm", "24 cm"));
    let late = served.post("save", json!({"text": "name: other", "last_seen": seen}));
    assert!(late["problems"].to_string().contains("another editor"));
    assert_eq!(served.folder.read("job/floor.yaml"), MODEL.replace("20 cm", "24 cm"));
}

#[test]
fn a_cancelled_run_gives_no_results() {
    let source = flatslab::Source::parse("floor", MODEL).unwrap();
    let cancel = std::sync::atomic::AtomicBool::new(true);
    let mut options = flatslab::Options::default();
    options.cancel = Some(&cancel);
    assert!(flatslab::analyze(&source, &options).unwrap_err().to_string().contains("cancelled"));
}
