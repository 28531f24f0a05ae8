//! The server's answers and guards, without a browser. `cargo xtask browser` drives the page itself.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Stdio};

use crate::support::Folder;

const DESIGN: &str = r#"{"kind": "bevel", "module": "2,5", "teeth": "16 48"}"#;

struct Server {
    process: Child,
    /// `127.0.0.1:port`.
    host: String,
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.process.kill().and_then(|()| self.process.wait());
    }
}

impl Server {
    fn start(folder: &Folder, design: &str) -> Self {
        let command = &mut folder.command(&format!("serve {design} --port 0 --no-open"));
        let (mut process, mut address) = (
            command
                .stdout(Stdio::piped())
                .stderr(Stdio::null())
                .spawn()
                .unwrap(),
            String::new(),
        );
        BufReader::new(process.stdout.take().unwrap())
            .read_line(&mut address)
            .unwrap();
        Self {
            process,
            host: address
                .trim()
                .trim_start_matches("http://")
                .trim_end_matches('/')
                .to_owned(),
        }
    }

    /// The status and the body of the answer to these bytes.
    fn send(&self, request: &str) -> (u16, Vec<u8>) {
        let (mut stream, mut answer) = (TcpStream::connect(&self.host).unwrap(), Vec::new());
        stream.write_all(request.as_bytes()).unwrap();
        stream.read_to_end(&mut answer).unwrap();
        let body = answer
            .windows(4)
            .position(|window| window == b"\r\n\r\n")
            .unwrap()
            + 4;
        (
            String::from_utf8_lossy(&answer[9..12]).parse().unwrap(),
            answer.split_off(body),
        )
    }

    fn ask(&self, start: &str, headers: &str, body: &str) -> (u16, Vec<u8>) {
        let host = if headers.contains("Host") {
            String::new()
        } else {
            format!("Host: {}\r\n", self.host)
        };
        self.send(&format!(
            "{start} HTTP/1.1\r\n{host}{headers}Connection: close\r\nContent-Length: {}\r\n\r\n{body}",
            body.len()
        ))
    }
}

#[test]
fn a_download_is_the_commands_file_and_a_refusal_names_its_field() {
    let folder = Folder::new().with("pair.json", DESIGN);
    let server = Server::start(&folder, "pair.json");
    folder.ok("build pair.json -o {part}.step");
    assert!(
        server.ask("POST /api/file?format=step&part=wheel", "", DESIGN)
            == (200, folder.read("wheel.step"))
    );
    let (status, body) = server.ask(
        "POST /api/build",
        "",
        &DESIGN.replace('}', r#", "bore": 99}"#),
    );
    assert_eq!(
        (
            status,
            &serde_json::from_slice::<serde_json::Value>(&body).unwrap()["input"]
        ),
        (422, &"bore".into())
    );
    let form: serde_json::Value =
        serde_json::from_slice(&server.ask("GET /api/form", "", "").1).unwrap();
    assert_eq!(
        (
            &form["design"]["module"],
            form["kinds"].as_array().unwrap().len()
        ),
        (&"2.5".into(), gear_design::Kind::ALL.len())
    );
}

#[test]
fn it_answers_only_its_own_page_and_outlives_bad_requests() {
    let folder = Folder::new().with("secret.toml", "");
    let server = Server::start(&folder, "");
    assert!(server.host.starts_with("127.0.0.1:"));
    let own = format!("Origin: http://{}\r\n", server.host);
    for (start, headers, body, status) in [
        ("GET /", "Host: gears.example\r\n", "", 403),
        (
            "POST /api/build",
            "Origin: http://gears.example\r\n",
            DESIGN,
            403,
        ),
        (
            "POST /api/build",
            "Origin: http://127.0.0.1:1\r\n",
            DESIGN,
            403,
        ),
        ("POST /api/build", "Origin: null\r\n", DESIGN, 403),
        ("GET /../secret.toml", "", "", 404),
        ("GET /api/build", "", "", 405),
        ("POST /api/build", "", "{", 422),
        ("POST /api/file?format=exe", "", DESIGN, 422),
        (
            "POST /api/build",
            "",
            r#"{"kind": "spur", "m": 2, "z": 20, "output": "a.step"}"#,
            422,
        ),
        ("POST /api/build", &own, DESIGN, 200),
    ] {
        assert_eq!(
            server.ask(start, headers, body).0,
            status,
            "{start} {headers}"
        );
    }
    assert_eq!(server.send("nonsense\r\n\r\n").0, 400);
    assert_eq!(
        server
            .send(&format!(
                "POST /api/build HTTP/1.1\r\nHost: {}\r\nConnection: close\r\nContent-Length: 99999999\r\n\r\n",
                server.host
            ))
            .0,
        413
    );
    let _idle = TcpStream::connect(&server.host).unwrap();
    assert_eq!(
        (server.ask("GET /", "", "").0, folder.list("")),
        (200, vec!["secret.toml".to_owned()])
    );
}
