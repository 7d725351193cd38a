//! The code as data, and the matrix and the picture as images.

use crate::panels::say;
use crate::{
    store::{Delivery, Output},
    views::{
        Ui,
        parts::{div, heading, list, plain},
    },
};
use batch_codes::formats::Format;
use yew::Html;

pub fn view(ui: &Ui) -> Vec<Html> {
    let row = |title: &str, output: Output, ways: [(&str, Delivery); 2]| {
        let way = |(text, delivery): (&str, Delivery)| {
            let output = output.clone();
            ui.task(text, Box::new(move |store| store.deliver(output.clone(), delivery)))
                .label(&[text, ": ", title].concat())
                .view()
        };
        div("row offer", vec![plain("span", "", &title), list(ways.map(way).into())])
    };
    let data = |&format: &Format| {
        row(format.title(), Output::Code(format), [("Download", Delivery::Save), ("Copy", Delivery::Copy)])
    };
    let image = [("SVG", Delivery::Save), ("PNG", Delivery::SavePng)];
    vec![
        div(
            "",
            vec![
                heading("The code"),
                list(Format::ALL.iter().filter(|&&format| format != Format::Svg).map(data).collect()),
            ],
        ),
        div(
            "",
            vec![
                heading("Images for slides"),
                row("The matrix", Output::Code(Format::Svg), image),
                row(ui.model.state.picture().title(), Output::Picture, image),
                say("caption", "export-images", &[]),
            ],
        ),
    ]
}
