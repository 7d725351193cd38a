//! Sentences as HTML, and formulas as MathML.

use cbc_logic::text::{self, Formula, Prose, Span, Term, Values};
use yew::prelude::*;

pub fn prose(prose: &Prose) -> Html {
    let span = |span: &Span| match span {
        Span::Text(words) | Span::Prompt(words) => html! { { words } },
        Span::Strong(words) => html! { <strong>{ words }</strong> },
        Span::Math(formula) => html! { <Math formula={formula.clone()} /> },
    };
    prose.spans().iter().map(span).collect()
}

/// An entry of the catalogue, with its markup.
pub fn say(key: &str, values: Values) -> Html {
    prose(&text::say(key, values))
}

/// A text of the core, with its formulas.
pub fn with_formulas(text: &str) -> Html {
    prose(&Prose::with_formulas(text))
}

#[derive(Properties, PartialEq)]
pub struct MathProps {
    pub formula: Formula,
}

#[component]
pub fn Math(MathProps { formula }: &MathProps) -> Html {
    html! { <math>{ terms(formula) }</math> }
}

/// Tall brackets are drawn by the style sheet, since few systems have a font that can stretch them.
fn terms(Formula(terms): &Formula) -> Html {
    let row = |inside: &Formula| html! { <mrow>{ self::terms(inside) }</mrow> };
    let term = |term: &Term| match term {
        Term::Number(text) => html! { <mn>{ text }</mn> },
        Term::Letter(text) => html! { <mi>{ text }</mi> },
        Term::Operator(text) => html! { <mo>{ text }</mo> },
        Term::Words(text) => html! { <mtext>{ text }</mtext> },
        Term::Fraction(top, bottom) => html! { <mfrac>{ row(top) }{ row(bottom) }</mfrac> },
        Term::Binomial(top, bottom) => {
            html! { <mrow class="binom"><mfrac linethickness="0">{ row(top) }{ row(bottom) }</mfrac></mrow> }
        }
        Term::Floor(inside) => html! { <mrow class="floor">{ self::terms(inside) }</mrow> },
        Term::Row(inside) => row(inside),
    };
    terms.iter().map(term).collect()
}
