//! Matrices that stand under each other with blank lines between them, of which the caller has chosen one.

use super::{input::Input, plain};
use crate::formats::{
    read::{
        error::{Fault, Result},
        import::Import,
        read_as::ReadAs,
        text::lines,
    },
    terms::counted,
};

pub fn recognise(input: &Input) -> Option<Result<Import>> {
    let choice = input.choice.filter(|choice| matches!(choice, ReadAs::FirstMatrix | ReadAs::LastMatrix))?;
    let (mut chosen, mut count, mut rest) = (None, 0, lines::all(input.text));
    while let Some(first) = rest.find(|line| !line.trim().is_empty()) {
        // One line alone is a title or a size.
        if let Some(last) = rest.by_ref().take_while(|line| !line.trim().is_empty()).last() {
            let paragraph = Some(lines::span(input.text, first, last));
            (chosen, count) = (if choice == ReadAs::FirstMatrix { chosen.or(paragraph) } else { paragraph }, count + 1);
        }
    }
    let import = chosen
        .filter(|_| count > 1)
        .and_then(|text| Input::new(text, Default::default()))
        .map(|part| plain::read(&part));
    let note = format!("Skipped the rest of the text, with {} more.", counted(count.max(1) - 1, "paragraph"));
    Some(match import {
        Some(Ok(import)) if import.is_matrix() => Ok(import.noting([note])),
        Some(Err(fault)) => Err(fault),
        _ => Err(Fault::inapplicable(choice, ", which has no two matrices with a blank line between them")),
    })
}
