//! Markdown to HTML, with the lesson's own meanings for emphasis, quotes, links and inline code.

use crate::{
    blocks,
    error::{AtLine, Error},
    formula,
    names::Names,
    number, phrase,
    source::Source,
};
use batch_codes::drawing::escape;
use cbc_logic::text;
use pulldown_cmark::{CodeBlockKind, Event, Tag, TagEnd};
use pulldown_latex::config::DisplayMode;

pub struct Prose<'a> {
    names: &'a Names,
    /// The figure that `live k` means, in a caption or a question.
    figure: Option<&'a str>,
    /// What a live number shows until it has a value. Only a reply may wait so, since it is hidden until then.
    stand_in: Option<&'static str>,
    in_phrase: bool,
    /// Of the term that is being written.
    definition: Option<String>,
    in_table_head: bool,
    /// Of the table cell that is being written, from 0.
    column: usize,
}

impl<'a> Prose<'a> {
    pub fn new(names: &'a Names) -> Self {
        Self {
            names,
            figure: None,
            stand_in: None,
            in_phrase: false,
            definition: None,
            in_table_head: false,
            column: 0,
        }
    }

    pub fn about(figure: &'a str, names: &'a Names) -> Self {
        Self { figure: Some(figure), ..Self::new(names) }
    }

    pub fn reply(figure: &'a str, names: &'a Names) -> Self {
        Self { stand_in: Some("…"), ..Self::about(figure, names) }
    }

    /// Paragraphs, lists, tables and the like.
    pub fn blocks(mut self, source: Source) -> Result<String, Error> {
        let events = source.events().map(|(event, range)| self.translate(event).at_line(source.slice(range).line));
        let mut html = String::new();
        pulldown_cmark::html::push_html(&mut html, events.collect::<Result<Vec<_>, _>>()?.into_iter());
        Ok(formula::tie_punctuation(&html))
    }

    /// One paragraph, without tags around it.
    pub fn inline(self, source: Source) -> Result<String, Error> {
        let html = self.blocks(source)?;
        let inner = html.strip_prefix("<p>").and_then(|rest| rest.strip_suffix("</p>\n"));
        let inner = inner.filter(|inner| !inner.contains("<p>")).ok_or("This must be a single paragraph.");
        inner.map(str::to_owned).at_line(source.line)
    }

    fn translate<'e>(&mut self, event: Event<'e>) -> Result<Event<'e>, String> {
        let html = match &event {
            Event::Code(code) => match self.number(code) {
                Some(number) => number?,
                None => return Ok(event),
            },
            Event::InlineMath(latex) => self.formula(latex, DisplayMode::Inline)?,
            Event::DisplayMath(latex) => self.formula(latex, DisplayMode::Block)?,
            Event::Start(Tag::Emphasis) => "<dfn>".to_owned(),
            Event::End(TagEnd::Emphasis) => "</dfn>".to_owned(),
            Event::Start(Tag::BlockQuote(_)) => r#"<blockquote class="theorem">"#.to_owned(),
            Event::Start(Tag::Link { dest_url, .. }) if dest_url.starts_with('#') => {
                let target = &dest_url[1..];
                match target.split_once('?') {
                    Some((id, query)) => {
                        self.in_phrase = true;
                        phrase::start_tag(id, query, self.names)?
                    }
                    None if self.names.has_anchor(target) => return Ok(event),
                    None => return Err(format!("No section or figure is named “{target}”.")),
                }
            }
            Event::Start(Tag::Link { dest_url, .. }) if dest_url.starts_with('?') => {
                self.definition = Some(definition(&dest_url[1..])?);
                r#"<span class="term" tabindex="0">"#.to_owned()
            }
            Event::End(TagEnd::Link) if self.definition.is_some() => {
                format!(r#"<span class="definition">{}</span></span>"#, self.definition.take().unwrap_or_default())
            }
            Event::End(TagEnd::Link) if self.in_phrase => {
                self.in_phrase = false;
                "</cbc-ref>".to_owned()
            }
            Event::Start(tag @ (Tag::TableHead | Tag::TableRow)) => {
                (self.in_table_head, self.column) = (*tag == Tag::TableHead, 0);
                return Ok(event);
            }
            Event::Start(Tag::TableCell) => self.cell_tags().0.to_owned(),
            Event::End(TagEnd::TableCell) => {
                let (_, end) = self.cell_tags();
                self.column += 1;
                end.to_owned()
            }
            Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))) if blocks::is_directive(info) => {
                return Err(format!("The block “{info}” cannot stand inside a list or a theorem."));
            }
            Event::Html(_) | Event::InlineHtml(_) => {
                return Err(r"The lesson takes no HTML. For the sign, write \< or put it in a formula.".to_owned());
            }
            _ => return Ok(event),
        };
        Ok(Event::InlineHtml(html.into()))
    }

    /// The first row and the first column of a table are its headers.
    fn cell_tags(&self) -> (&'static str, &'static str) {
        match (self.in_table_head, self.column) {
            (true, _) => (r#"<th scope="col">"#, "</th>"),
            (false, 0) => (r#"<th scope="row">"#, "</th>"),
            (false, _) => ("<td>", "</td>"),
        }
    }

    /// The markup of the number that this inline code stands for, if it stands for one.
    fn number(&self, code: &str) -> Option<Result<String, String>> {
        if let Some(expression) = code.strip_prefix('=') {
            return Some(number::computed(expression.trim(), self.names));
        }
        let target = code.strip_prefix("live ")?.trim();
        Some(match target.split_once('.').or(self.figure.map(|id| (id, target))) {
            Some((id, name)) => number::live(id, name, self.stand_in, self.names),
            None => Err(format!("Name the figure too, as in `live plane.{target}`.")),
        })
    }

    fn formula(&self, latex: &str, mode: DisplayMode) -> Result<String, String> {
        let neither = |code: &str| Err(format!("In a formula, `{code}` must start with = or live."));
        formula::to_mathml(latex, mode, |code| self.number(code).unwrap_or_else(|| neither(code)))
    }
}

/// The explorer's own definition of a term, so that the lesson and Help agree.
fn definition(term: &str) -> Result<String, String> {
    let key = format!("term.{term}");
    let known = text::entries().any(|entry| entry.0 == key);
    known.then(|| escape(&text::words(&key))).ok_or_else(|| format!("www/text/sheets.txt defines no term “{term}”."))
}
