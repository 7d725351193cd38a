//! Sentences as HTML, and formulas as MathML, for documents with no script. The Yew crate makes the same live.

use super::{Formula, Prose, Span, Term};
use batch_codes::drawing::escape;

impl Prose {
    pub fn to_html(&self) -> String {
        let span = |span: &Span| match span {
            Span::Text(words) | Span::Prompt(words) => escape(words),
            Span::Strong(words) => format!("<strong>{}</strong>", escape(words)),
            Span::Math(formula) => format!("<math>{}</math>", terms(formula)),
        };
        self.spans().iter().map(span).collect()
    }
}

fn terms(Formula(all): &Formula) -> String {
    let row = |inside: &Formula| format!("<mrow>{}</mrow>", terms(inside));
    let term = |term: &Term| match term {
        Term::Number(text) => format!("<mn>{}</mn>", escape(text)),
        Term::Letter(text) => format!("<mi>{}</mi>", escape(text)),
        Term::Operator(text) => format!("<mo>{}</mo>", escape(text)),
        Term::Words(text) => format!("<mtext>{}</mtext>", escape(text)),
        Term::Fraction(top, bottom) => format!("<mfrac>{}{}</mfrac>", row(top), row(bottom)),
        Term::Binomial(top, bottom) => {
            format!("<mrow class=\"binom\"><mfrac linethickness=\"0\">{}{}</mfrac></mrow>", row(top), row(bottom))
        }
        Term::Floor(inside) => format!("<mrow class=\"floor\">{}</mrow>", terms(inside)),
        Term::Row(inside) => row(inside),
    };
    all.iter().map(term).collect()
}
