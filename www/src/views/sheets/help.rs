//! A line for each term, and the keys.

use crate::widgets::say;
use cbc_logic::text::words;
use yew::prelude::*;

const TERMS: &str = "item server copy batch code k reach union shortage hall plane class field td group block latin special q alpha choose uniform optimal";
const GUIDES: &str = "figure order pointer headers pictures zoom undo paper";

#[component]
pub fn Help() -> Html {
    html! { <>
        <div>
            <h2>{ words("help.terms") }</h2>
            for term in TERMS.split(' ') { <p>{ say(&format!("term.{term}"), &[]) }</p> }
        </div>
        <div>
            <h2>{ words("help.guides") }</h2>
            for guide in GUIDES.split(' ') { <p>{ say(&format!("guide.{guide}"), &[]) }</p> }
        </div>
    </> }
}
