//! Counting rows: the short reason for both bounds, where k = m or k = m−1.

use crate::{
    views::drawing::Captioned,
    widgets::{Fold, prose, say},
};
use batch_codes::{
    Code,
    bounds::{Assessment, RowCount, UniformStanding},
};
use cbc_logic::{
    figures,
    text::{Values, words},
    wording::rows::{cases, need},
};
use std::rc::Rc;
use yew::prelude::*;

pub fn counting_rows(code: &Code, assessment: &Assessment) -> Html {
    let Some(count) = assessment.parameters.row_count() else { return Html::default() };
    let one_more = match assessment.uniform_standing() {
        Some(UniformStanding::Optimal(most)) => most.one_more,
        _ => None,
    };
    let is_least = count.storage == assessment.storage;
    let values: Values = &[("least", &count.storage), ("storage", &assessment.storage)];
    html! { <>
        <h3>{ words("rows.title") }</h3>
        <div class="beside-figure low">
            <Captioned title={words("rows.axis")} figure={Rc::new(figures::rows::draw(code, &count))} />
            <p>{ prose(&need(&count)) }</p>
        </div>
        if is_least {
            { listed(&count) }
            <p class="remark good">{ say("rows.least", values) }</p>
        } else {
            <p>{ say("rows.above", values) }</p>
        }
        if let Some(count) = one_more { <Fold title={words("rows.one-more-title")}>{ no_more_items(&count) }</Fold> }
    </> }
}

fn listed(count: &RowCount) -> Html {
    html! { <ul class="steps">for case in cases(count) { <li>{ prose(&case) }</li> }</ul> }
}

fn no_more_items(count: &RowCount) -> Html {
    let (n, c) = (count.parameters.n(), count.copies.unwrap_or(0) as u64);
    let values: Values = &[("n", &n), ("c", &c), ("copies", &(n * c)), ("least", &count.storage), ("fewer", &(n - 1))];
    html! { <>
        <p>{ say("rows.one-more", values) }{ " " }{ prose(&need(count)) }</p>
        { listed(count) }
        <p class="remark good">{ say("rows.no-more", values) }</p>
    </> }
}
