//! Everything that a page has named, so that its prose can refer to it.

use crate::{
    blocks::{Block, Directive},
    codes,
    error::{AtLine, Error},
    figure,
    figure_block::Figure,
    settings::Settings,
};
use batch_codes::{Code, code::packed};
use std::collections::{HashMap, HashSet};

#[derive(Default)]
pub struct Names {
    sections: HashSet<String>,
    /// The anchors of the lesson's other pages.
    elsewhere: HashSet<String>,
    codes: HashMap<String, Code>,
    figures: HashMap<String, Figure>,
}

impl Names {
    /// Prose may name what comes later in the page. A code may start only from a code before it.
    pub fn of(blocks: &[Block], elsewhere: HashSet<String>) -> Result<Self, Error> {
        let mut names = Self { elsewhere, ..Self::default() };
        for block in blocks {
            match block {
                Block::Section { id, title, .. } => {
                    names.check_new(id).at_line(title.line)?;
                    names.sections.insert(id.clone());
                }
                Block::Code(code @ Directive { name, line, .. }) => {
                    names.check_new(name).at_line(*line)?;
                    names.codes.insert(name.clone(), codes::from_block(code, &names)?);
                }
                _ => {}
            }
        }
        for block in blocks {
            if let Block::Figure(figure @ Directive { name, line, .. }) = block {
                names.check_new(name).at_line(*line)?;
                names.figures.insert(name.clone(), Figure::from_block(figure, &names)?);
            }
        }
        Ok(names)
    }

    fn check_new(&self, name: &str) -> Result<(), String> {
        if self.has_anchor(name) || self.codes.contains_key(name) {
            return Err(format!("Two things are named “{name}”."));
        }
        Ok(())
    }

    pub fn has_anchor(&self, id: &str) -> bool {
        self.sections.contains(id) || self.elsewhere.contains(id) || self.figures.contains_key(id)
    }

    pub fn has_figures(&self) -> bool {
        !self.figures.is_empty()
    }

    pub fn figure(&self, id: &str) -> Result<&Figure, String> {
        self.figures.get(id).ok_or_else(|| format!("No figure is named “{id}”."))
    }

    /// The code of this name, or the one that the figure of this name shows at first.
    pub fn code(&self, name: &str) -> Result<Code, String> {
        match (self.codes.get(name), self.figures.get(name)) {
            (Some(code), _) => Ok(code.clone()),
            (_, Some(figure)) => figure::code(&figure.attributes.pairs()),
            _ => Err(format!("No code is named “{name}”.")),
        }
    }

    /// Replaces the name in `code=NAME` with the packed code, which is what the element reads.
    pub fn pack_code(&self, settings: &mut Settings) -> Result<(), String> {
        if let Some(name) = settings.get("code") {
            settings.set("code", &packed::to_text(&self.code(name)?));
        }
        Ok(())
    }
}
