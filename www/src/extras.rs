//! The parts that the first screen does not need.
//!
//! With `--cfg wasm_split`, which the scripts set, all code and text that is reached only through
//! [`Extras`] goes into a second wasm file, fetched when it is first wanted. The linker's own
//! reachability decides, so calling such a function directly is never wrong: it only moves the
//! function back into the first download. A plain `trunk serve` builds one file.

use crate::{
    model::Model,
    panels, sheets,
    state::{Panel, Picture, Sheet},
    store::Store,
    views::{self, Ui, parts::plain},
};
use std::cell::Cell;
use yew::Html;

pub struct Extras {
    pub panel: fn(&Ui, Panel) -> Vec<Html>,
    pub picture: fn(&Ui, Picture) -> panels::pictures::Parts,
    pub recognised: fn(&Ui) -> Html,
    pub sheet: fn(&Ui, Sheet) -> Html,
    pub tour: fn(&Ui) -> Html,
    pub exercise: fn(&Ui) -> Html,
    /// Starts the computations that those views show.
    pub deepen: fn(&mut Model),
    pub design: fn(&Store),
    pub follow_design_form: fn(&Store),
}

thread_local! {
    static LOADED: Cell<Option<&'static Extras>> = const { Cell::new(None) };
}

#[cfg_attr(wasm_split, wasm_split_helpers::wasm_split(extras, fallible))]
fn link() -> Result<&'static Extras, Unavailable> {
    Ok(&Extras {
        panel: panels::content,
        picture: panels::pictures::other,
        recognised: panels::axioms::recognised,
        sheet: sheets::view,
        tour: views::tour::view,
        exercise: panels::exercise::view,
        deepen: Model::deepen,
        design: Store::design,
        follow_design_form: Store::follow_design_form,
    })
}

pub struct Unavailable;

#[cfg(wasm_split)]
impl From<wasm_split_helpers::SplitLoaderError> for Unavailable {
    fn from(_: wasm_split_helpers::SplitLoaderError) -> Self {
        Self
    }
}

pub fn get() -> Option<&'static Extras> {
    LOADED.get()
}

pub async fn load() -> Result<(), Unavailable> {
    #[cfg(wasm_split)]
    let extras = link().await?;
    #[cfg(not(wasm_split))]
    let extras = link()?;
    LOADED.set(Some(extras));
    Ok(())
}

/// A view from the extras, or a line that holds its place.
pub fn view(view: &dyn Fn(&Extras) -> Html) -> Html {
    get().map_or_else(|| plain("p", "caption", &"Loading…"), view)
}
