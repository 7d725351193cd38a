//! What an imported or edited matrix turned out to be, and what can be made of it.

use crate::{
    store::{use_model, use_store},
    widgets::Button,
};
use batch_codes::{Family, geometry::Recognition, lesson::proof::fitting_family};
use cbc_logic::{
    model::Model,
    state::{Action, Document, LoadedCode, Source, picker::title},
    text::words,
};
use yew::prelude::*;

#[component]
pub fn Recognised() -> Html {
    let store = use_store();
    let model = use_model();
    let Some(found) = model.findings.recognition.get() else { return Html::default() };
    // The new code is built when it is asked for, not on every drawing.
    let derive = |family: Option<Family>| {
        let found = found.clone();
        store.with(move |store, _| store.dispatch(derived(&store.model(), &found, family)))
    };
    let (free, (items, servers)) = (!model.state.view.locked, found.moves());
    let sorted = items.is_identity() && servers.is_identity() && !model.code().layout().classes.is_empty();
    html! { <>
        <p class="remark good">{ &found.description }</p>
        if free && !sorted { <div class="row"><Button onclick={derive(None)}>{ words("axioms.sort") }</Button></div> }
        if free && found.has_design() {
            <p class="caption">{ words("axioms.derive") }</p>
            <div class="row">
                for family in Family::ALL { <Button onclick={derive(Some(family))}>{ title(family.into()) }</Button> }
            </div>
        }
    </> }
}

/// Opens a construction on the recognised plane or, without a family, the sorted matrix.
fn derived(model: &Model, found: &Recognition, family: Option<Family>) -> Action {
    match family.and_then(|family| Some(LoadedCode::on_plane(family, found.design()?.into()))) {
        Some(Ok(loaded)) => Action::Open(Document::started(loaded)),
        Some(Err(problem)) => Action::Complain(problem.0),
        None => {
            let ((items, servers), sorted) = (found.moves(), found.sorted());
            let loaded = LoadedCode::new(Source::Own(fitting_family(&sorted)), sorted);
            Action::Open(model.state.document.moved(loaded, &items, &servers))
        }
    }
}
