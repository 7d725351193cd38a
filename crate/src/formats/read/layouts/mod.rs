//! The kinds of file. A recogniser gives `None` for a text that is not of its kind. Otherwise its result stands, even
//! if that is an error: a damaged file must not pass for something else.

mod alist;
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
mod wrapped;

use super::{
    error::{Fault, Result},
    import::Import,
    options::ReadOptions,
};
use input::Input;

type Recogniser = fn(&Input) -> Option<Result<Import>>;

/// Those that go by a sure sign come first.
const RECOGNISERS: [Recogniser; 12] = [
    market::recognise,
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
    RECOGNISERS.iter().find_map(|recognise| recognise(&input)).unwrap_or_else(|| plain::read(&input))
}

fn markup(input: &Input) -> Option<Result<Import>> {
    let cause = "This is a picture, a web page or XML, which cannot be read as a code.";
    input.first.starts_with('<').then(|| Err(Fault::at(input.first, cause)))
}
