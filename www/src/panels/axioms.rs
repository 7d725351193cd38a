//! The Axioms tab: what design the matrix is, checked on the matrix.

use super::say;
use crate::{
    state::{Action, Document, Source, Spot, Subject},
    store::Store,
    views::{
        Ui,
        parts::{div, heading, list, plain, tag, when},
    },
};
use batch_codes::{
    Family,
    geometry::{Axiom, Recognition},
};
use yew::Html;

pub fn view(ui: &Ui) -> Vec<Html> {
    let analysis = &ui.model.analysis;
    let looking = analysis.recognizer.as_ref().is_some_and(|recognizer| !recognizer.finished);
    let axioms = match &analysis.axioms {
        Some((shape, check)) => {
            let code = recognition(ui.model).map_or(ui.model.code(), |found| &found.code);
            let axioms = tag("ul", "axioms", check.job.axioms().iter().map(|each| axiom(ui, each)).collect());
            let key = if check.finished { "axioms-checked" } else { "axioms-checking" };
            list(vec![heading(&["Axioms: ", &shape.title(code)].concat()), axioms, say("caption", key, &[])])
        }
        None => say("", if looking { "axioms-looking" } else { "axioms-none" }, &[]),
    };
    vec![recognised(ui), axioms]
}

fn axiom(ui: &Ui, axiom: &Axiom) -> Html {
    let fault = axiom.fault.as_ref().map(|fault| {
        let spot = Spot { items: fault.items.clone(), servers: fault.servers.clone() };
        let shown = ui.model.state.pointer.spot.as_ref() == Some(&spot);
        div("row", vec![plain("p", "", &fault.sentence), ui.act("Show", Action::Point(spot)).pressed(shown).view()])
    });
    let mark = if axiom.holds { plain("b", "good", &"✓ ") } else { plain("b", "bad", &"✗ Fails: ") };
    tag("li", "", vec![mark, axiom.statement.clone().into(), fault.unwrap_or_default()])
}

fn recognition(model: &crate::model::Model) -> Option<&Recognition> {
    model.analysis.recognizer.as_ref()?.job.recognition()
}

/// What an imported or edited matrix turned out to be, and what can be made of it.
pub fn recognised(ui: &Ui) -> Html {
    let Some(found) = recognition(ui.model) else { return Html::default() };
    // The new code is built when it is asked for, not on every redraw.
    let offer = |text: &str, family: Option<Family>| ui.task(text, Box::new(move |store| derive(store, family))).view();
    let family = |&family: &Family| offer(&format!("{} ({})", family.title(), family.numeral()), Some(family));
    let free = !ui.model.state.view.locked;
    let (items, servers) = found.moves();
    let sorted = items.is_identity() && servers.is_identity() && !ui.model.code().layout().classes.is_empty();
    list(vec![
        plain("p", "remark good", &found.description),
        when(free && !sorted, &|| div("row", vec![offer("Sort into bands", None)])),
        when(free && found.has_design(), &|| {
            list(vec![say("caption", "derive", &[]), div("row", Family::ALL.iter().map(family).collect())])
        }),
    ])
}

/// Opens a construction on the recognised plane or, without a family, the sorted matrix.
fn derive(store: &Store, family: Option<Family>) {
    let action = {
        let model = store.model();
        let Some(found) = recognition(&model) else { return };
        match family.and_then(|family| Some(Subject::on_plane(family, found.design()?.into()))) {
            Some(Ok(subject)) => Action::Open(Document::started(subject)),
            Some(Err(problem)) => Action::Complain(problem),
            None => {
                let ((items, servers), sorted) = (found.moves(), found.sorted());
                let source = Source::Own(batch_codes::lesson::proof::fitting_family(&sorted));
                let moved = model.state.document.moved(sorted, &items, &servers);
                Action::Open(Document { subject: Subject::new(source, moved.subject.code.clone()), ..moved })
            }
        }
    };
    store.dispatch(action);
}
