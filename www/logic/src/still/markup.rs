//! Small pieces of HTML, the same as the Yew crate's widgets make.

use crate::{
    figures::{figure::Figure, svg::Paint},
    text::words,
};
use batch_codes::drawing::escape;

/// An element around markup.
pub fn tag(name: &str, class: &str, inside: &str) -> String {
    match class.trim() {
        "" => format!("<{name}>{inside}</{name}>"),
        class => format!("<{name} class=\"{class}\">{inside}</{name}>"),
    }
}

pub fn div(class: &str, inside: &str) -> String {
    tag("div", class, inside)
}

/// A box of controls. They take no input, and a screen reader passes over them.
pub fn inert(class: &str, inside: &str) -> String {
    format!("<div class=\"{class}\" inert>{inside}</div>")
}

/// An entry of the catalogue.
pub fn said(key: &str) -> String {
    escape(&words(key))
}

pub fn button(class: &str, face: &str, pressed: bool, disabled: bool) -> String {
    let class = if class.is_empty() { String::new() } else { format!(" class=\"{class}\"") };
    let pressed = if pressed { " aria-pressed=\"true\"" } else { "" };
    let disabled = if disabled { " aria-disabled=\"true\"" } else { "" };
    format!("<button type=\"button\"{class}{pressed}{disabled}>{}</button>", escape(face))
}

pub fn field(class: &str, label: &str, value: &str) -> String {
    let input = format!("<span>{}</span><input type=\"text\" value=\"{}\">", escape(label), escape(value));
    tag("label", &format!("field {class}"), &input)
}

/// Each option is a title, and whether it is the chosen one.
pub fn menu(label_key: &str, options: impl Iterator<Item = (String, bool)>) -> String {
    let option = |(title, chosen): (String, bool)| {
        format!("<option{}>{}</option>", if chosen { " selected" } else { "" }, escape(&title))
    };
    format!("<select aria-label=\"{}\">{}</select>", said(label_key), options.map(option).collect::<String>())
}

/// An empty drawing that gives its box a natural height. A live figure has a style attribute for that, which a strict
/// Content-Security-Policy would refuse in a page.
pub fn shape_of((width, height): (i32, i32), class: &str) -> String {
    format!("<svg class=\"shape-of {class}\" viewBox=\"0 0 {width} {height}\" aria-hidden=\"true\"></svg>")
}

/// A figure that fills its box. `spare` is the share of its size that stays empty around it.
pub fn drawing(figure: &Figure, class: &str, spare: f64) -> String {
    let [across, down] = [figure.width, figure.height].map(|length| (f64::from(length) * spare / 2.0) as i32);
    let (left, top, width, height) = (-across, -down, figure.width + 2 * across, figure.height + 2 * down);
    format!(
        "<svg class=\"drawn {class}\" viewBox=\"{left} {top} {width} {height}\" role=\"img\" aria-label=\"{}\">{}</svg>",
        escape(&figure.caption.clone().then(figure.details.clone()).to_text()),
        figure.svg_shapes(Paint::Themed).concat()
    )
}
