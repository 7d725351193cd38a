//! The code as data, and the matrix and the picture as images.

use crate::{
    store::{Delivery, Output, use_selector, use_store},
    widgets::Button,
};
use batch_codes::formats::Format;
use cbc_logic::text::{fill, words};
use yew::prelude::*;

type Ways = &'static [(&'static str, Delivery)];

const DATA: Ways = &[("export.download", Delivery::Save), ("export.copy", Delivery::Copy)];
const IMAGE: Ways = &[("export.as-svg", Delivery::Save), ("export.as-png", Delivery::SavePng)];

#[component]
pub fn Export() -> Html {
    let picture = use_selector(|model| model.picture());
    html! { <>
        <div>
            <h2>{ words("export.code") }</h2>
            for format in Format::ALL.into_iter().filter(|&format| format != Format::Svg) {
                <Offer title={format.title()} output={Output::Code(format)} ways={DATA} />
            }
        </div>
        <div>
            <h2>{ words("export.images") }</h2>
            <Offer title={words("export.matrix")} output={Output::Code(Format::Svg)} ways={IMAGE} />
            <Offer title={picture.title()} output={Output::Picture} ways={IMAGE} />
            <Offer title={fill("picture.as-tikz", &[("title", &picture.title())])} output={Output::Tikz} ways={DATA} />
            <p class="caption">{ words("export.images-note") }</p>
        </div>
    </> }
}

#[derive(Properties, PartialEq)]
struct OfferProps {
    title: AttrValue,
    output: Output,
    ways: Ways,
}

#[component]
fn Offer(OfferProps { title, output, ways }: &OfferProps) -> Html {
    let store = use_store();
    html! {
        <div class="row offer">
            <span>{ title }</span>
            for &(key, delivery) in *ways {
                <Button label={fill("export.way", &[("way", &words(key)), ("title", title)])} onclick={store.delivering(output.clone(), delivery)}>{ words(key) }</Button>
            }
        </div>
    }
}
