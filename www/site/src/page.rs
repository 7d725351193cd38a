//! One Markdown file to the pieces of one page: its header, its sections and its footer.

use crate::{
    blocks::Block,
    choice,
    error::{AtLine, Error},
    figure_block,
    names::Names,
    prose::Prose,
    question,
};
use batch_codes::drawing::escape;

/// All of its texts are HTML.
#[derive(Default)]
pub struct Page {
    pub title: String,
    pub description: String,
    /// Its short name in the row of pages.
    pub label: String,
    /// Its place in that row.
    pub order: u32,
    pub header: String,
    pub sections: Vec<Section>,
    pub footer: Option<String>,
}

pub struct Section {
    pub id: String,
    pub title: String,
    /// Every other anchor in it: its figures', and those that it had before.
    pub anchors: Vec<String>,
    pub body: String,
}

/// The anchors that some blocks set.
pub fn anchors(blocks: &[Block]) -> Vec<String> {
    let of = |block: &Block| match block {
        Block::Section { id, former_ids, .. } => [std::slice::from_ref(id), former_ids].concat(),
        Block::Figure(figure) => vec![figure.name.clone()],
        _ => Vec::new(),
    };
    blocks.iter().flat_map(of).collect()
}

impl Page {
    pub fn new(blocks: &[Block], names: &Names) -> Result<Self, Error> {
        let mut page = Self::default();
        blocks.iter().try_for_each(|block| page.add(block, names))?;
        if page.title.is_empty() || page.description.is_empty() {
            return Err(Error::new(1, "A page starts with “title: …” and “description: …”, between two lines of ---."));
        }
        if page.label.is_empty() {
            page.label.clone_from(&page.title);
        }
        Ok(page)
    }

    fn add(&mut self, block: &Block, names: &Names) -> Result<(), Error> {
        match block {
            Block::FrontMatter(lines) => {
                lines.lines().try_for_each(|line| self.describe(line.text).at_line(line.line))?;
            }
            Block::Section { title, .. } if self.footer.is_some() => {
                return Err(Error::new(title.line, "A section cannot follow the --- that starts the footer."));
            }
            Block::Section { id, title, former_ids } => {
                let anchors: Vec<_> = former_ids.iter().map(|id| escape(id)).collect();
                let body = anchors.iter().map(|id| format!("<span id=\"{id}\"></span>")).collect();
                self.sections.push(Section { id: escape(id), title: Prose::new(names).inline(*title)?, anchors, body });
            }
            Block::Footer => _ = self.footer.get_or_insert_default(),
            Block::Code(_) => {}
            Block::Figure(block) => {
                self.sections.last_mut().into_iter().for_each(|section| section.anchors.push(block.name.clone()));
                self.append(&figure_block::to_html(block, names)?);
            }
            Block::Choice(block) => self.append(&choice::to_html(block, names)?),
            Block::Question(block) => self.append(&question::to_html(block, names)?),
            Block::Prose(source) => self.append(&Prose::new(names).blocks(*source)?),
        }
        Ok(())
    }

    fn describe(&mut self, line: &str) -> Result<(), &'static str> {
        match line.split_once(": ") {
            Some(("title", text)) => self.title = escape(text),
            Some(("description", text)) => self.description = escape(text),
            Some(("label", text)) => self.label = escape(text),
            Some(("order", text)) => self.order = text.parse().map_err(|_| "The order is a whole number.")?,
            _ => return Err("Only “title”, “description”, “label” and “order” can stand here."),
        }
        Ok(())
    }

    /// Adds to the part that was started last.
    fn append(&mut self, html: &str) {
        self.footer
            .as_mut()
            .or(self.sections.last_mut().map(|section| &mut section.body))
            .unwrap_or(&mut self.header)
            .push_str(html);
    }
}
