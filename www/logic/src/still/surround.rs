//! What surrounds the figures on the explorer's first screen, at rest.

use super::markup::{button, div, field, inert, menu, said, tag};
use crate::{
    model::Model,
    state::{
        Panel,
        picker::{self, CodeField},
    },
    text::words,
    wording::summary::{self, Badge, Summary},
};
use batch_codes::{BuiltIn, drawing::escape, ranges};

fn buttons(class: &str, keys: &[&str], disabled: bool) -> String {
    keys.iter().map(|key| button(class, &words(key), false, disabled)).collect()
}

/// The way to the lesson is a plain link, so it works already.
pub fn top(model: &Model) -> String {
    let learn = format!("<a class=\"primary\" href=\"course.html\">{}</a>", said("header.learn"));
    let ways = buttons("quiet", &["header.tour", "header.practise", "sheet.share.button"], false);
    let menus = learn + &inert("menus", &(ways + &div("popover", &button("quiet", "⋯", false, false))));
    let header = div("top", &(tag("h1", "title", &said("header.title")) + &div("menus", &menus)));
    header
        + &tag("p", "problem", &summary::problem(model).to_html())
        + &div("code", &(code_picker(model) + &numbers(model)))
}

fn code_picker(model: &Model) -> String {
    let recipe = model.loaded().recipe();
    let titled = |(name, title)| (title, recipe.map(BuiltIn::name) == Some(name));
    let mut html = menu("picker.construction", picker::offered(model.loaded()).into_iter().map(titled));
    if let Some(q) = recipe.and_then(BuiltIn::q) {
        let steps = ["−", "+"].map(|sign| button("quiet", sign, false, false)).concat();
        html += &div("stepper", &(field("number", &CodeField::Q.label(), &q.to_string()) + &steps));
    }
    inert("picker", &html)
}

fn numbers(model: &Model) -> String {
    let Summary { terms, badges } = summary::summary(model);
    let badge = |badge: Badge| button(if badge.good { "badge good" } else { "badge" }, &badge.text, false, false);
    let terms = terms.map(|(text, _)| tag("span", "defined", &escape(&text))).concat();
    inert("summary", &(terms + &badges.into_iter().map(badge).collect::<String>()))
}

pub fn toolbar(model: &Model) -> String {
    let batches = buttons("", &["toolbar.clear", "toolbar.random", "toolbar.hardest"], false);
    let items = div("items", &field("text", &words("toolbar.items"), &ranges::format(&model.batch().items)));
    let history = buttons("quiet", &["toolbar.undo", "toolbar.redo"], true);
    inert("toolbar", &(div("", &batches) + &div("", &(items + &history))))
}

pub fn questions(model: &Model) -> String {
    let questions = model.state.view.questions().into_iter().filter_map(Panel::question);
    inert("questions", &questions.map(|question| button("", &question, false, false)).collect::<String>())
}
