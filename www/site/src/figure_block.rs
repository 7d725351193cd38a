//! A `figure` block: a line of the element's attributes, a blank line, and the caption.

use crate::{
    blocks::Directive,
    error::{AtLine, Error},
    figure::{self, FirstFrame},
    names::Names,
    prose::Prose,
    settings::Settings,
};
use cbc_logic::still;

/// The classes by which `course.css` gives a figure its height.
pub const SIZES: [&str; 16] = [
    "short", "both", "matrix", "medium", "tall", "chart", "large", "counting", "big", "told", "dials", "longer",
    "broad", "longest", "listing", "quiz",
];

/// The width that `course.css` gives a large figure, in pixels.
const WIDE: f64 = 800.0;

pub struct Figure {
    pub attributes: Settings,
    pub first_frame: FirstFrame,
    size: String,
    lazy: bool,
}

impl Figure {
    pub fn from_block(block: &Directive, names: &Names) -> Result<Self, Error> {
        let (head, _) = block.body.split_at_blank_line();
        Self::from_settings(head.text, names).at_line(head.line)
    }

    fn from_settings(text: &str, names: &Names) -> Result<Self, String> {
        let mut attributes = Settings::parse(text.split_whitespace())?;
        names.pack_code(&mut attributes)?;
        let size = attributes.take("size").unwrap_or_else(|| "tall".to_owned());
        if !SIZES.contains(&size.as_str()) {
            return Err(format!("The size is one of {}, not “{size}”.", SIZES.join(", ")));
        }
        for flag in ["bare", "locked"] {
            match attributes.take(flag).as_deref() {
                None | Some("") => attributes.set(flag, ""),
                Some("no") => {}
                Some(other) => return Err(format!("Write “{flag}=no” or leave it out, not “{flag}={other}”.")),
            }
        }
        let first_frame = figure::first_frame(&attributes.pairs(), if size == "large" { WIDE } else { still::COLUMN })?;
        // Only the page's first figure starts before the reader comes near it.
        Ok(Self { attributes, first_frame, size, lazy: names.has_figures() })
    }
}

pub fn to_html(block: &Directive, names: &Names) -> Result<String, Error> {
    let (id, (_, caption)) = (&block.name, block.body.split_at_blank_line());
    if caption.is_blank() {
        return Err(Error::new(block.line, "A figure needs a caption, after its settings and a blank line."));
    }
    let caption = Prose::about(id, names).inline(caption)?;
    let Figure { attributes, first_frame, size, lazy } = names.figure(id).at_line(block.line)?;
    let (attributes, still) = (attributes.to_html(), &first_frame.html);
    let loading = if *lazy { r#" loading="lazy""# } else { "" };
    let paper =
        first_frame.on_paper.as_ref().map(|html| format!("<div class=\"printed\">{html}</div>\n")).unwrap_or_default();
    Ok(format!(
        r#"<figure class="{size}">
<cbc-explorer id="{id}"{attributes}{loading}>{still}</cbc-explorer>
{paper}<figcaption>{caption}</figcaption>
</figure>
"#
    ))
}
