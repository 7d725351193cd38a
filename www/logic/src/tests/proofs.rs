//! The short proofs and the row count, as the explorer shows them.

use crate::{
    element::{self, finish_jobs},
    figures::{rows, shape::Form, short_proof},
    model::Model,
    state::{Action, Document, LoadedCode, Panel, settings::Settings},
    wording,
};
use batch_codes::{Code, Server, ServerSet, rng::Rng};

fn at_why(construction: &str, q: usize) -> Model {
    element::first_frame(Settings::of(&[("construction", construction), ("q", &q.to_string()), ("tab", "why")]))
        .unwrap()
}

fn shuffled(code: &Code, rng: &mut Rng) -> Code {
    let servers = rng.sample(code.m(), code.m());
    let mut columns: Vec<_> = code
        .items()
        .map(|item| {
            ServerSet::of(code.m(), code.column(item).iter().map(|server| Server::from_index(servers[server.index()])))
        })
        .collect();
    rng.shuffle(&mut columns);
    Code::from_columns(code.m(), columns).unwrap()
}

#[test]
fn any_click_on_the_proof_shows_a_case_whose_rings_are_its_reads() {
    let mut rng = Rng::new(5);
    for (name, q, mixed) in ["affine", "td", "td-blocks"]
        .into_iter()
        .flat_map(|name| [3, 4, 5, 8].into_iter().flat_map(move |q| [false, true].map(|mixed| (name, q, mixed))))
    {
        let mut model = at_why(name, q);
        if mixed {
            model.apply(Action::Open(Document::new(LoadedCode::own(shuffled(model.code(), &mut rng)))));
            finish_jobs(&mut model);
        }
        for _ in 0..8 {
            let figure = short_proof::draw(&model, model.proof_case.as_ref().unwrap(), None).unwrap();
            let controls: Vec<_> = figure.shapes.iter().filter_map(|shape| shape.control.as_ref()).collect();
            assert_eq!(controls.len(), model.code().m());
            model.apply(controls[rng.below(controls.len())].action.clone());
            finish_jobs(&mut model);

            let (code, batch) = (model.code(), model.batch());
            assert_eq!(batch.down.count(), if name == "affine" { 1 } else { 2 });
            assert_eq!(batch.items, code.avoiding(&batch.down));
            let reads: Vec<_> = batch.items.iter().map(|item| (item, model.read_of(item).unwrap())).collect();
            assert_eq!(reads, model.proof_case.as_ref().unwrap().case.reads, "{name} {q} {mixed}");
            assert!(reads.iter().all(|&(item, server)| code.stores(item, server)));
            assert_eq!(ServerSet::of(code.m(), reads.iter().map(|read| read.1)).count(), reads.len());
        }
    }
}

#[test]
fn the_papers_proof_leads_only_where_there_is_no_short_one() {
    let leads = |model: &Model| (model.proof_case.is_some(), model.explanation.is_some());
    for (name, short) in
        [("affine", true), ("td", true), ("td-blocks", true), ("td-extended", false), ("td-punctured", false)]
    {
        let mut model = at_why(name, 5);
        assert_eq!(leads(&model), (short, !short), "{name}");
        model.apply(Action::LongProof(true));
        finish_jobs(&mut model);
        assert_eq!(leads(&model), (false, true), "{name}");
    }
}

#[test]
fn the_row_count_is_told_on_the_matrixs_own_rows() {
    let mut model = at_why("td", 4);
    model.apply(Action::Tab(Panel::Bounds));
    finish_jobs(&mut model);
    let count = model.findings.assessment.get().unwrap().parameters.row_count().unwrap();
    assert!(wording::rows::need(&count).to_text().ends_with("any two servers together hold at least 9 items."));
    let figure = rows::draw(model.code(), &count);
    assert!(figure.caption.to_text().ends_with("together hold 9 different items, where 9 are needed."));
    let is_five = |form: &&Form| matches!(form, Form::Text(text) if text.words == "5");
    // One above each of the 12 bars, and one under the bar of server 5.
    assert_eq!(figure.shapes.iter().map(|shape| &shape.form).filter(is_five).count(), 12 + 1);
}
