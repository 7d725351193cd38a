//! Inline code that stands for a number: `= plane(3).k` is computed once, and `live plane.k` follows a figure.

use crate::{expression, figure, names::Names};
use batch_codes::drawing::escape;

/// The markup of a computed number. The browser tests compute each `data-is` again, by other means.
pub fn computed(expression: &str, names: &Names) -> Result<String, String> {
    let number = expression::number(expression, names)?;
    Ok(format!(r#"<span data-is="{}">{}</span>"#, escape(expression), escape(&number)))
}

/// The markup of a live number, with its first value. `stand_in` shows if it has none yet; without one, that fails.
pub fn live(id: &str, name: &str, stand_in: Option<&str>, names: &Names) -> Result<String, String> {
    let figure = names.figure(id)?;
    let value = match figure.first_frame.facts.get(name) {
        Some(fact) => fact.as_deref(),
        None if figure::is_attribute(name) => figure.attributes.get(name),
        None => return Err(format!("A figure has no fact or setting “{name}”.")),
    };
    let value = value.or(stand_in).ok_or_else(|| format!("“{id}.{name}” has no value until the reader acts."))?;
    Ok(format!(r#"<cbc-ref for="{id}" show="{name}">{}</cbc-ref>"#, escape(value)))
}
