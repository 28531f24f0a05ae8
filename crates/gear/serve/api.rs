//! The answers that the page asks for. Each takes a design in the request's body, and none touches a file.

use std::io::{self, Write};

use gear_design::{Design, Format, Gears, Input, Kind, Refusal, WriteError};
use hyper::StatusCode;
use serde_json::{Value, json};

pub const JSON: &str = "application/json";
/// Larger files are for the command, which streams them.
const LARGEST_FILE: usize = 200 << 20;
const LARGEST_PREVIEW: usize = 40 << 20;

pub struct Reply {
    pub status: StatusCode,
    pub media: &'static str,
    pub body: Vec<u8>,
}

impl Reply {
    pub fn ok(media: &'static str, body: Vec<u8>) -> Self {
        Self {
            status: StatusCode::OK,
            media,
            body,
        }
    }

    pub fn error(status: StatusCode, message: &str) -> Self {
        Self {
            status,
            media: JSON,
            body: json!({ "error": message }).to_string().into(),
        }
    }
}

impl From<Refusal> for Reply {
    fn from(refusal: Refusal) -> Self {
        let fault = json!({
            "error": format!("{}; {}", refusal.reason(), refusal.remedy()),
            "input": refusal.input().map(Input::name),
            "line": refusal.line(),
        });
        Self {
            status: StatusCode::UNPROCESSABLE_ENTITY,
            media: JSON,
            body: fault.to_string().into(),
        }
    }
}

/// Takes the query and the body.
pub type Task = fn(&str, &[u8]) -> Result<Reply, Reply>;

pub fn task(path: &str) -> Option<Task> {
    match path {
        "/api/open" => Some(|_, body| {
            Ok(Reply::ok(
                JSON,
                fields(&Design::from_bytes(body)?).to_string().into(),
            ))
        }),
        "/api/build" => Some(build),
        "/api/file" => Some(file),
        _ => None,
    }
}

/// A design as the texts of the form's fields.
fn fields(design: &Design) -> Value {
    let mut fields = json!({ "kind": design.kind().name() });
    for (input, values) in Input::ALL
        .iter()
        .filter_map(|&input| Some((input, design.get(input)?)))
    {
        fields[input.name()] = values.join(" ").into();
    }
    fields
}

/// Every kind with its inputs, from the same table as the flags, and the design to start from.
pub fn form(design: Option<&Design>) -> String {
    let kind = |&kind: &Kind| {
        let input = |&input: &Input| {
            let help = input.help(Some(kind));
            json!({
                "name": input.name(), "help": help, "group": input.group(), "unit": input.unit(), "main": input.is_main(kind),
                "list": input.is_list(), "switch": input.is_switch(), "choices": input.choices(kind),
            })
        };
        let inputs: Vec<Value> = Input::ALL
            .iter()
            .filter(|&&input| input.applies_to(kind) && input != Input::View)
            .map(input)
            .collect();
        json!({ "name": kind.name(), "description": kind.description(), "inputs": inputs, "example": fields(&kind.example()) })
    };
    let formats: Vec<&str> = Format::ALL
        .iter()
        .map(|format| format.extension())
        .collect();
    json!({ "kinds": Kind::ALL.iter().map(kind).collect::<Value>(), "formats": formats, "design": design.map(fields) })
        .to_string()
}

/// Bytes in memory, up to a limit.
struct Capped(Vec<u8>, usize);

impl Write for Capped {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.0.len() + bytes.len() > self.1 {
            return Err(io::Error::other(format!(
                "the file is over the page's limit of {} MB; run the command instead",
                self.1 >> 20
            )));
        }
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn bytes(gears: &Gears, format: Format, part: Option<&str>, most: usize) -> Result<Vec<u8>, Reply> {
    let mut out = Capped(Vec::new(), most);
    match gears.write(format, part, &mut out) {
        Ok(()) => Ok(out.0),
        Err(WriteError::Refused(refusal)) => Err(refusal.into()),
        Err(error) => Err(Reply::error(
            StatusCode::UNPROCESSABLE_ENTITY,
            &error.to_string(),
        )),
    }
}

/// The length of a JSON header in four little-endian bytes, the header, and then the STL of each part.
fn build(_: &str, body: &[u8]) -> Result<Reply, Reply> {
    let design = Design::from_bytes(body)?;
    let gears = design.build()?;
    let share = LARGEST_PREVIEW / gears.part_names().len();
    let meshes: Vec<Vec<u8>> = gears
        .part_names()
        .map(|part| bytes(&gears, Format::Stl, Some(part), share).unwrap_or_default())
        .collect();
    // The command refuses a flag that none of its outputs uses.
    let users = [
        (Input::Title, " -o gears.svg"),
        (Input::Kerf, " -o gears.dxf"),
        (Input::Assembled, " -o gears.stl"),
    ];
    let outputs: String = users
        .into_iter()
        .filter(|&(input, _)| design.get(input).is_some())
        .map(|user| user.1)
        .collect();
    let header = json!({
        "report": serde_json::from_str::<Value>(&gears.to_json()).unwrap_or_default(),
        "sheet": gears.data_sheet(),
        "command": design.to_command() + &outputs,
        "defaults": fields(gears.design()),
        "views": gears.views(),
        "meshes": meshes.iter().map(Vec::len).collect::<Vec<_>>(),
    });
    let header = header.to_string().into_bytes();
    Ok(Reply::ok(
        "application/octet-stream",
        [
            &(header.len() as u32).to_le_bytes(),
            &header[..],
            &meshes.concat(),
        ]
        .concat(),
    ))
}

/// The file that `format`, and optionally `part` and `view`, name in the query.
fn file(query: &str, body: &[u8]) -> Result<Reply, Reply> {
    let asked = |name: &str| {
        form_urlencoded::parse(query.as_bytes())
            .find(|(key, _)| key == name)
            .map(|(_, value)| value.into_owned())
    };
    let (mut design, format) = (
        Design::from_bytes(body)?,
        Format::of_file(&format!(".{}", asked("format").unwrap_or_default()))?,
    );
    asked("view").map_or(Ok(()), |view| design.set(Input::View, view))?;
    let media = if format == Format::Svg {
        "image/svg+xml"
    } else {
        "application/octet-stream"
    };
    Ok(Reply::ok(
        media,
        bytes(
            &design.build()?,
            format,
            asked("part").as_deref(),
            LARGEST_FILE,
        )?,
    ))
}
