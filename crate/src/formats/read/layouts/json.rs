//! The JSON of a code. Any other object, and one with a fault, is left to [`super::session`], which also takes
//! comments and trailing commas, and knows where each value stands.

use super::input::{Input, check_reading};
use crate::{
    Code,
    code::MAX_SIDE,
    formats::{
        json::CodeJson,
        read::{error::Result, import::Import, meaning::blocks, read_as::ReadAs},
    },
};

pub fn recognise(input: &Input) -> Option<Result<Import>> {
    // A list or a string takes far more room in memory than in the text, so absurd numbers of them are not parsed.
    let is_absurd = || memchr::memchr2_iter(b'[', b'"', input.text.as_bytes()).nth(32 * MAX_SIDE).is_some();
    if !input.is_json() || is_absurd() {
        return None;
    }
    // Only an object that states its format is known to keep nothing of the code under other keys.
    let json = serde_json::from_str::<CodeJson>(input.text).ok().filter(|json| !json.format.is_empty())?;
    let copies = json.items.iter().map(Vec::len).sum::<usize>();
    let code = Code::try_from(json).ok().filter(|code| code.storage() == copies)?;
    let idle = blocks::idle_note(&code);
    let import = Import::new(code, "JSON", "a block for each item, with servers counted from 1");
    Some(check_reading(input.chosen, ReadAs::BlocksFromOne).map(|()| import.noting(idle)))
}
