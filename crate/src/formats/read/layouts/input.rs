//! A text, and what is known about it.

use crate::formats::{
    read::{
        error::{Fault, Result},
        meaning::hints::Hints,
        options::ReadOptions,
        read_as::ReadAs,
        text::lines,
    },
    terms::CORNER,
};

pub struct Input<'a> {
    pub text: &'a str,
    /// The first line that is not blank or a comment.
    pub first: &'a str,
    /// The caller's choice.
    pub chosen: Option<ReadAs>,
    /// The caller's choice, or else the one in a first line such as `# blocks-from-1 on 9 servers`.
    pub choice: Option<ReadAs>,
    /// Whether there is such a line, and its number of servers.
    pub declares: bool,
    pub servers: Option<&'a str>,
    file_name: &'a str,
}

impl<'a> Input<'a> {
    /// `None` if the text has nothing but blank lines and comments.
    pub fn new(text: &'a str, ReadOptions { choice: chosen, file_name, .. }: ReadOptions<'a>) -> Option<Self> {
        let opening = lines::opening(text)?;
        let comment = opening.strip_prefix('#').unwrap_or_default();
        let (name, rest) = comment.split_once(" on ").unwrap_or((comment, ""));
        let declared = name.parse().ok();
        Some(Self {
            text,
            // The banner of Matrix Market is a comment.
            first: lines::content(text).next().or(opening.starts_with("%%M").then_some(opening))?,
            chosen,
            choice: chosen.or(declared),
            declares: declared.is_some(),
            servers: declared.and(lines::words(rest).next()),
            file_name,
        })
    }

    pub fn has_extension(&self, extension: &str) -> bool {
        self.file_name.rsplit_once('.').is_some_and(|(_, own)| own.eq_ignore_ascii_case(extension))
    }

    /// Names can hold anything, so the two formats that open with a sure sign are not searched for other signs.
    pub fn is_json(&self) -> bool {
        self.first.starts_with('{') && lines::from(self.text, self.first)[1..].trim_start().starts_with('"')
    }

    pub fn is_named_csv(&self) -> bool {
        self.first.starts_with(CORNER)
    }

    /// Whether this choice was made, or none was.
    pub fn allows(&self, choice: ReadAs) -> bool {
        self.choice.is_none_or(|made| made == choice)
    }

    /// Like [`Self::allows`], for a layout in which a choice may still tell how the servers are counted.
    pub fn allows_blocks_in(&self, choice: ReadAs) -> bool {
        self.allows(choice) || self.choice.is_some_and(ReadAs::is_blocks)
    }

    /// For a syntax in which a comment such as `# matrix` may be any remark.
    pub fn choice_in_program(&self) -> Option<ReadAs> {
        self.chosen.or(self.choice.filter(|choice| !choice.is_plain()))
    }

    pub fn hints(&self) -> Hints<'a> {
        Hints { choice: self.choice, ..Hints::default() }
    }

    /// Whether it is JSON that says what its items are.
    pub fn is_own_json(&self) -> bool {
        self.is_json() && self.text.contains("\"items\"")
    }
}

/// For a format that has only its `own` reading. Any other choice is an error.
pub fn check_reading(chosen: Option<ReadAs>, own: ReadAs) -> Result<()> {
    chosen
        .filter(|&choice| choice != own)
        .map_or(Ok(()), |choice| Err(Fault::inapplicable(choice, ", whose format has only one reading")))
}
