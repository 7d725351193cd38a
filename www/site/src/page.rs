//! One Markdown file to one page: its header, its sections with their contents list, and its footer.

use crate::{
    blocks::{self, Block},
    error::{AtLine, Error},
    figure_block,
    names::Names,
    prose::Prose,
    question,
    source::Source,
};
use batch_codes::drawing::escape;

/// What the template's `{{name}}` marks stand for.
#[derive(Default)]
struct Parts {
    title: String,
    description: String,
    header: String,
    contents: String,
    sections: Vec<String>,
    footer: Option<String>,
}

pub fn build(markdown: &str, template: &str) -> Result<String, Error> {
    let blocks = blocks::split(Source::whole(markdown))?;
    let names = Names::of(&blocks)?;
    let mut parts = Parts::default();
    for block in &blocks {
        parts.add(block, &names)?;
    }
    if parts.title.is_empty() || parts.description.is_empty() {
        return Err(Error::new(1, "A page starts with “title: …” and “description: …”, between two lines of ---."));
    }
    let sections: String = parts.sections.iter().map(|section| format!("{section}</section>\n")).collect();
    Ok(template
        .replace("{{title}}", &parts.title)
        .replace("{{description}}", &parts.description)
        .replace("{{header}}", &parts.header)
        .replace("{{contents}}", &parts.contents)
        .replace("{{footer}}", &parts.footer.unwrap_or_default())
        .replace("{{sections}}", &sections))
}

impl Parts {
    fn add(&mut self, block: &Block, names: &Names) -> Result<(), Error> {
        match block {
            Block::FrontMatter(lines) => {
                lines.lines().try_for_each(|line| self.describe(line.text).at_line(line.line))?;
            }
            Block::Section { title, .. } if self.footer.is_some() => {
                return Err(Error::new(title.line, "A section cannot follow the --- that starts the footer."));
            }
            Block::Section { id, title } => {
                let (id, title) = (escape(id), Prose::new(names).inline(*title)?);
                self.contents += &format!("<li><a href=\"#{id}\">{title}</a></li>\n");
                self.sections.push(format!("<section id=\"{id}\">\n<h2>{title}</h2>\n"));
            }
            Block::Footer => _ = self.footer.get_or_insert_default(),
            Block::Code(_) => {}
            Block::Figure(block) => self.append(&figure_block::to_html(block, names)?),
            Block::Question(block) => self.append(&question::to_html(block, names)?),
            Block::Prose(source) => self.append(&Prose::new(names).blocks(*source)?),
        }
        Ok(())
    }

    fn describe(&mut self, line: &str) -> Result<(), &'static str> {
        match line.split_once(": ") {
            Some(("title", text)) => self.title = escape(text),
            Some(("description", text)) => self.description = escape(text),
            _ => return Err("Only “title: …” and “description: …” can stand here."),
        }
        Ok(())
    }

    /// Adds to the part that was started last.
    fn append(&mut self, html: &str) {
        self.footer.as_mut().or(self.sections.last_mut()).unwrap_or(&mut self.header).push_str(html);
    }
}
