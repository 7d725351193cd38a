//! The proof that fits in a picture: switch off a server or two, and read everything that misses them.

use crate::{
    store::{use_model, use_store},
    views::drawing::Captioned,
    widgets::{Button, say},
};
use batch_codes::{lesson::short_proof::Pattern, ranges::describe};
use cbc_logic::{
    figures::short_proof,
    text::{Values, words},
};
use std::rc::Rc;
use yew::prelude::*;

#[component]
pub fn ShortProof() -> Html {
    let store = use_store();
    let model = use_model();
    let Some(shown) = &model.proof_case else { return Html::default() };
    let (proof, case) = (&shown.proof, &shown.case);
    let values: Values = &[("off", &describe(&case.off, 2)), ("count", &case.reads.len())];
    // In a TD the two points are in one group, or in two.
    let groups = &shown.loaded.code.layout().groups;
    let pair = |key, group: usize, pressed| {
        let points = [groups[0].servers[0], groups[group].servers[1]];
        html! { <Button {pressed} onclick={store.on(shown.show(points))}>{ words(key) }</Button> }
    };
    let is_plane = proof.servers_off() == 1;
    let in_one_group = matches!(case.pattern, Pattern::Fans(_));
    html! { <>
        <p class="lead">{ proof.claim() }</p>
        <div class="beside-figure">
            if let Some(figure) = short_proof::draw(&model, shown, None) { <Captioned title={words("why.short-title")} figure={Rc::new(figure)} /> }
            <div>
                if !is_plane {
                    <div class="row">{ pair("why.one-group", 0, in_one_group) }{ pair("why.two-groups", 1, !in_one_group) }</div>
                }
                <p aria-live="polite">{ say(if is_plane { "why.off-one" } else { "why.off-two" }, values) }{ " " }{ proof.reason(case) }</p>
            </div>
        </div>
        <p class="remark good">
            { say("why.recounted", values) }{ " " }
            <Button class="link" onclick={store.on(shown.show(case.off.iter()))}>{ words("why.see") }</Button>
        </p>
    </> }
}
