//! Splits a page's Markdown into headings, directives and prose.

use crate::{error::Error, source::Source};
use pulldown_cmark::{CodeBlockKind, Event, HeadingLevel, Tag};
use std::ops::Range;

pub enum Block<'a> {
    /// The `key: value` lines between two `---` at the top.
    FrontMatter(Source<'a>),
    /// `## Title {#id}` starts a section.
    Section {
        id: String,
        title: Source<'a>,
        /// Anchors that once led to this topic, from `{#id was=one,other}`.
        former_ids: Vec<String>,
    },
    /// `---` starts the footer.
    Footer,
    Code(Directive<'a>),
    Figure(Directive<'a>),
    Question(Directive<'a>),
    Choice(Directive<'a>),
    Prose(Source<'a>),
}

/// A fenced block that opens with its kind and a name, such as `figure clash`.
pub struct Directive<'a> {
    pub name: String,
    /// The line of the opening fence.
    pub line: usize,
    pub body: Source<'a>,
}

/// Whether a fence with these words after it is meant as a directive, and not as a listing in some language.
pub fn is_directive(info: &str) -> bool {
    info.contains(' ') || ["code", "figure", "question", "choice"].contains(&info)
}

pub fn split(page: Source<'_>) -> Result<Vec<Block<'_>>, Error> {
    let mut blocks = Vec::new();
    let mut events = page.events().peekable();
    while let Some((opening, range)) = events.next() {
        let whole = page.slice(range.clone());
        // What the block holds, without its fences or the marks of a heading.
        let mut content: Option<Range<usize>> = None;
        while let Some((event, inner)) = events.next_if(|(_, inner)| inner.start < range.end) {
            if !matches!(event, Event::End(_)) {
                let so_far = content.get_or_insert(inner.clone());
                so_far.end = so_far.end.max(inner.end);
            }
        }
        let content = page.slice(content.unwrap_or(range.start..range.start));
        blocks.push(match opening {
            Event::Start(Tag::MetadataBlock(_)) => Block::FrontMatter(content),
            Event::Start(Tag::Heading { level: HeadingLevel::H2, id, attrs, .. }) => {
                let missing =
                    || Error::new(whole.line, "A section needs an anchor, as in “## Making room {#on-room}”.");
                let former = attrs.iter().filter(|(key, _)| &**key == "was").filter_map(|(_, ids)| ids.as_deref());
                let former_ids = former.flat_map(|ids| ids.split(',')).map(str::to_owned).collect();
                Block::Section { id: id.ok_or_else(missing)?.to_string(), title: content, former_ids }
            }
            Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))) if is_directive(&info) => {
                directive(&info, whole.line, content)?
            }
            Event::Rule => Block::Footer,
            _ => Block::Prose(whole),
        });
    }
    Ok(blocks)
}

fn directive<'a>(info: &str, line: usize, body: Source<'a>) -> Result<Block<'a>, Error> {
    let (kind, name) = info.split_once(' ').unwrap_or((info, ""));
    let block = match kind {
        "code" => Block::Code,
        "figure" => Block::Figure,
        "question" => Block::Question,
        "choice" => Block::Choice,
        _ => {
            return Err(Error::new(
                line,
                format!("A block is a figure, a question, a choice or a code, not a “{kind}”."),
            ));
        }
    };
    // A name must be usable in an expression such as `= clash.n`.
    match syn::parse_str::<syn::Ident>(name) {
        Ok(name) => Ok(block(Directive { name: name.to_string(), line, body })),
        Err(_) => Err(Error::new(line, format!("A {kind} needs a name of letters, digits and _, not “{name}”."))),
    }
}
