//! The kinds of file. A recogniser gives `None` for a text that is not of its kind. Otherwise its result stands, even
//! if that is an error: a damaged file must not pass for something else.

mod alist;
mod columns;
mod hypergraph;
mod input;
mod json;
mod latex;
mod market;
mod packed;
mod plain;
mod schedule;
mod scipy;
mod sections;
mod session;
mod stacked;
mod wrapped;

use super::{
    error::{Fault, Result},
    import::Import,
    meaning::roles,
    options::ReadOptions,
};
use input::Input;

type Recogniser = fn(&Input) -> Option<Result<Import>>;

/// Those that go by a sure sign come first.
const RECOGNISERS: [Recogniser; 15] = [
    stacked::recognise,
    market::recognise,
    columns::recognise,
    session::too_long,
    json::recognise,
    scipy::recognise,
    markup,
    latex::recognise,
    schedule::recognise,
    packed::recognise,
    session::recognise,
    hypergraph::recognise,
    alist::recognise,
    sections::recognise,
    wrapped::recognise,
];

pub fn read(text: &str, options: ReadOptions) -> Result<Import> {
    if let Some(at) = text.find('\0') {
        return Err(Fault::at(&text[at..], "Here is a zero byte, so this is a binary or damaged file, not text."));
    }
    let empty = || Fault::new("The input is empty: it holds no matrix and no list of blocks.".to_owned());
    let input = Input::new(text, options).ok_or_else(empty)?;
    if options.has_columns() {
        return columns::read_named(&input, options);
    }
    let import = RECOGNISERS.iter().find_map(|recognise| recognise(&input)).unwrap_or_else(|| plain::read(&input))?;
    Ok(if input.is_own_json() { import } else { with_servers_as_rows(import) })
}

/// Lines that start `Server 1:` list each server's items, and so give the code the other way round.
fn with_servers_as_rows(import: Import) -> Import {
    let is_server = |name: &String| {
        let name = name.to_ascii_lowercase();
        let rest = ["server", "host", "disk", "broker"].iter().find_map(|noun| name.strip_prefix(noun));
        rest.is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit() || " _-#".contains(c)))
    };
    let names = &import.code.layout().item_names;
    if import.is_matrix() || roles::were_read(&import) || names.is_empty() || !names.iter().all(is_server) {
        return import;
    }
    let swapped = |note: String| {
        note.replace("a block for each item, with servers", "a line for each server, with its items")
            .replace("names the items", "names the servers")
    };
    let notes = import.notes.into_iter().filter(|note| !note.starts_with("Each key") && !note.starts_with("No block"));
    Import { code: import.code.transposed(), notes: notes.map(swapped).collect() }
}

fn markup(input: &Input) -> Option<Result<Import>> {
    let cause = "This is a picture, a web page or XML, which cannot be read as a code.";
    input.first.starts_with('<').then(|| Err(Fault::at(input.first, cause)))
}
