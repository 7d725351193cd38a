//! The best known code for n, k and m, and the map of storage against n.

use crate::{
    store::{use_model, use_selector, use_store},
    views::drawing::Captioned,
    widgets::{Button, Field, Progress, say},
};
use batch_codes::code::MAX_SIDE;
use cbc_logic::{
    figures::map::{self, StorageMap},
    state::{Action, Document, refusal::Refusal, unopened::Design},
    text::{Values, fill, words},
};
use std::{cell::Cell, rc::Rc};
use yew::{platform::spawn_local, prelude::*};

#[component]
pub fn Designer() -> Html {
    let store = use_store();
    let form = use_selector(|model| model.state.unopened.form.clone());
    // While the form is invalid, the map stays as it was. It widens, but never narrows, as n changes.
    let range = use_mut_ref(|| None::<MapRange>);
    if let Ok([n, k, m]) = form.numbers() {
        let fits = |old: &MapRange| (old.k, old.m) == (k, m) && old.most >= n.min(MAX_SIDE);
        let fresh = MapRange { k, m, most: (3 * n.min(MAX_SIDE)).max(2 * m).min(MAX_SIDE) };
        range.replace_with(|old| old.filter(fits).or(Some(fresh)));
    }
    html! { <>
        <p class="lead">{ say("design.intro", &[]) }</p>
        <div class="row">
            for at in 0..form.0.len() {
                <Field label={words(["design.n", "design.k", "design.m"][at])} value={form.0[at].clone()} onenter={store.with(|store, ()| store.design())}
                    oninput={store.with(move |store, text| store.dispatch(Action::DesignField(at, text)))} />
            }
            <Button class="primary" onclick={store.with(|store, _| store.design())}>{ words("design.start") }</Button>
        </div>
        <Outcome />
        if let Some(range) = *range.borrow() { <Map {range} /> }
    </> }
}

#[component]
fn Outcome() -> Html {
    let store = use_store();
    let model = use_model();
    let design = &model.state.unopened.design;
    let result = match design {
        Design::Found { loaded, k, lower_bound, method, proof } if loaded == model.loaded() => {
            let gap = loaded.storage - lower_bound;
            let proven = model.findings.plain.status.k_min;
            let why = proof.as_deref().unwrap_or_default();
            let values: Values = &[
                ("storage", &loaded.storage),
                ("method", method),
                ("proof", &why),
                ("gap", &gap),
                ("least", lower_bound),
                ("k", k),
                ("proven", &proven),
            ];
            html! { <>
                if proof.is_some() { <p class="remark good">{ say("design.optimal", values) }</p> } else { <p class="remark">{ say("design.gap", values) }</p> }
                <p class="caption">{ say(if proven >= *k { "design.verified" } else { "design.verifying" }, values) }</p>
            </> }
        }
        Design::Found { loaded, .. } => html! {
            <Button onclick={store.on(Action::Open(Document::new(loaded.clone())))}>{ fill("design.open", &[("n", &loaded.code.n())]) }</Button>
        },
        Design::Nothing | Design::Searching { .. } => Html::default(),
    };
    html! { <>
        if let Design::Searching { storage, lower_bound, permille } = design {
            <p>{ say("design.searching", &[("storage", storage), ("least", lower_bound)]) }</p>
            <div class="row">
                <Progress {permille} />
                <Button onclick={store.with(|store, _| store.take_best_design())}>{ words("design.take") }</Button>
                <Button onclick={store.with(|store, _| store.cancel_design())}>{ words("design.cancel") }</Button>
            </div>
        }
        <div aria-live="polite">{ result }</div>
    </> }
}

#[derive(Clone, Copy, PartialEq)]
struct MapRange {
    k: usize,
    m: usize,
    /// The greatest n.
    most: usize,
}

#[derive(Properties, PartialEq)]
struct MapProps {
    range: MapRange,
}

#[component]
fn Map(MapProps { range }: &MapProps) -> Html {
    let store = use_store();
    let size = use_selector(|model| (model.code().n(), model.code().m()));
    let (loaded, tries) = (use_state(|| None::<Result<StorageMap, Refusal>>), use_state(|| 0));
    let (loader, show) = (store.clone(), loaded.setter());
    use_effect_with((*range, *tries), move |&(MapRange { k, m, most }, _)| {
        let overtaken = Rc::new(Cell::new(false));
        let outdated = overtaken.clone();
        spawn_local(async move {
            let map = loader.storage_map(k, m, most).await;
            if !outdated.get() {
                show.set(Some(map));
            }
        });
        move || overtaken.set(true)
    });
    match &*loaded {
        None => Html::default(),
        Some(Err(Refusal(problem))) => html! { <>
            <p class="remark bad" role="alert">{ problem }</p>
            <div class="row"><Button onclick={move |_| tries.set(*tries + 1)}>{ words("design.retry") }</Button></div>
        </> },
        Some(Ok(map)) => html! { <>
            <h3>{ fill("design.map-heading", &[("k", &map.k), ("m", &map.m)]) }</h3>
            <div class="beside-figure">
                <Captioned title={words("design.map-title")} figure={Rc::new(map::draw(map, (size.1 == map.m).then_some(size.0)))} />
                <ul class="key">
                    for entry in map.key() {
                        <li class={entry.tint.class()}>
                            <Button onclick={store.on(Action::DesignFor(entry.first()))}>{ entry.title() }</Button>
                            <span>{ entry.label }</span>
                        </li>
                    }
                </ul>
            </div>
        </> },
    }
}
