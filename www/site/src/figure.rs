//! All that the builder needs to know of `<cbc-explorer>`.

use batch_codes::Code;
use cbc_logic::{
    element::{self, Facts},
    state::{Panel, settings::Settings},
    still,
};
use std::collections::BTreeMap;

/// What an element shows before anyone touches it.
pub struct FirstFrame {
    /// The element's children, which show until it is live.
    pub html: String,
    /// What is printed in the element's place, where that differs: all the exercises of a set.
    pub on_paper: Option<String>,
    /// Every key of `element.facts`, with its value as the page prints it, or `None` where that is null.
    pub facts: BTreeMap<String, Option<String>>,
}

/// Whether the element has an attribute of this name. Live numbers and conditions may read these as well as facts.
pub fn is_attribute(name: &str) -> bool {
    element::attributes().iter().any(|&(known, _)| known == name)
}

fn checked(attributes: &[(&str, &str)]) -> Result<Settings, String> {
    if let Some((name, _)) = attributes.iter().find(|(name, _)| !is_attribute(name)) {
        return Err(format!("A figure has no setting “{name}”."));
    }
    if attributes.iter().any(|&(name, _)| name == "src") {
        return Err("A figure of the lesson takes its code from a “code” block, not from “src”.".to_owned());
    }
    Ok(Settings::of(attributes))
}

/// The code that an element with these attributes shows.
pub fn code(attributes: &[(&str, &str)]) -> Result<Code, String> {
    Ok(element::configured(checked(attributes)?).map_err(|refusal| refusal.0)?.code().clone())
}

/// `width` is the element's on a laptop, in pixels. An error is a sentence that tells the author which attribute is wrong.
pub fn first_frame(attributes: &[(&str, &str)], width: f64) -> Result<FirstFrame, String> {
    let model = element::first_frame(checked(attributes)?).map_err(|refusal| refusal.0)?;
    let view = &model.state.view;
    let on_paper = model.state.homework.is_some().then(|| still::exercises(&model));
    let has_still = view.bare && view.tabs().iter().all(|tab| matches!(tab, Panel::Geometry | Panel::Edit));
    let html = on_paper.clone().or_else(|| has_still.then(|| still::figure(&model, width)));
    let html = html.ok_or("Only a bare figure or exercises can be drawn into the page. A bare figure has the panels matrix, geometry, verdict and edit.")?;
    let facts =
        Facts::of(&model).0.into_iter().map(|(name, fact)| (name.to_owned(), fact.map(|fact| fact.to_string())));
    Ok(FirstFrame { html, on_paper, facts: facts.collect() })
}
