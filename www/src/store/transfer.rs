//! Codes coming in, and files going out.

use super::{Store, spawn};
use crate::{
    figures,
    host::{Record, settled},
    model::desk::Import,
    share,
    state::{Action, Field, Sheet, Subject, refusal},
};
use batch_codes::{
    code::packed,
    formats::{Format, Reading},
    ranges,
};
use wasm_bindgen::JsValue;

#[derive(Clone, Debug, PartialEq)]
pub enum Output {
    Code(Format),
    /// The picture that the Pictures tab shows.
    Picture,
    Text(String),
    /// offline.html, opening at this link.
    Offline(String),
    Scorm(String),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Delivery {
    Save,
    SavePng,
    Copy,
}

/// What is handed over: a file's extension, its type, its content, and what it could not hold.
type Parcel = (&'static str, &'static str, JsValue, Vec<String>);

impl Store {
    /// Previews a text or a file. The current code stays until the reader opens the new one.
    pub fn offer(&self, input: JsValue) {
        if self.model().state.view.locked {
            return;
        }
        self.0.offered.replace(input);
        self.read_offer(None);
    }

    pub fn offer_text(&self, text: String) {
        self.dispatch(Action::Draft(Field::ImportText, text.clone()));
        self.offer(text.into());
    }

    pub fn read_offer(&self, reading: Option<Reading>) {
        let (store, input) = (self.clone(), self.0.offered.borrow().clone());
        let blank = input.as_string().is_some_and(|text| text.trim().is_empty());
        self.update(&mut |model| {
            model.desk.imports += 1;
            model.desk.import = if blank { Import::Nothing } else { Import::Reading };
            model.state.view.sheet = Some(Sheet::Import);
        });
        let ticket = self.model().desk.imports;
        if blank {
            return;
        }
        spawn(Box::pin(async move {
            let result = settled(store.0.host.read(&input, reading.map_or("", Reading::name))).await;
            if store.model().desk.imports == ticket {
                store.update(&mut |model| model.desk.import = preview(&result));
            }
        }));
    }

    pub fn transpose_offer(&self) {
        self.update(&mut |model| {
            if let Import::Read { subject, transposed, .. } = &mut model.desk.import {
                (*subject, *transposed) = (Subject::own(subject.code.transposed()), !*transposed);
            }
        });
    }

    pub fn deliver(&self, output: Output, delivery: Delivery) {
        let store = self.clone();
        spawn(Box::pin(async move {
            let action = store.try_deliver(output, delivery).await.map_or_else(Action::Complain, Action::Notice);
            store.dispatch(action);
        }));
    }

    async fn try_deliver(&self, output: Output, delivery: Delivery) -> Result<String, String> {
        let (host, stem) = (&self.0.host, self.model().subject().file_stem());
        let (extension, mime_type, content, mut remarks) = self.produce(output).await?;
        let name = if delivery == Delivery::SavePng { extension.replace("svg", "png") } else { extension.to_owned() };
        let name = [stem, name].join(".");
        match delivery {
            Delivery::Save => host.save(&name, mime_type, &content),
            Delivery::SavePng => drop(settled(host.save_png(&name, &content)).await.map_err(|error| error.message())?),
            Delivery::Copy => {
                let refused = "This page may not use the clipboard. Select the text and copy it, or download the file.";
                settled(host.copy(&content)).await.map_err(|_| refused)?;
            }
        }
        remarks
            .insert(0, if delivery == Delivery::Copy { "Copied.".to_owned() } else { format!("Downloading {name}.") });
        Ok(remarks.join(" "))
    }

    async fn produce(&self, output: Output) -> Result<Parcel, String> {
        let host = &self.0.host;
        match output {
            Output::Text(text) => Ok(("txt", "text/plain", text.into(), Vec::new())),
            Output::Picture => {
                let figure = figures::draw(&self.model(), self.model().state.picture());
                if figure.shapes.is_empty() {
                    return Err(["There is no picture to export. ", &figure.caption].concat());
                }
                Ok(("picture.svg", Format::Svg.mime_type(), figure.to_svg().into(), Vec::new()))
            }
            Output::Code(format) => {
                let writing = {
                    let model = self.model();
                    let (code, batch) = (model.code(), model.batch());
                    let (items, down) = (ranges::format(&batch.items), ranges::format(&batch.down));
                    host.write(
                        model.subject().packed(),
                        code.n() * code.m(),
                        format.name(),
                        &items,
                        &down,
                        batch.reads.get(),
                    )
                };
                let file = settled(writing).await.map_err(|error| error.message())?;
                Ok((
                    format.extension(),
                    format.mime_type(),
                    file.field("text"),
                    file.texts("losses").unwrap_or_default(),
                ))
            }
            Output::Offline(ref link) | Output::Scorm(ref link) => {
                let template = settled(host.offline_page()).await.map_err(|error| error.message())?;
                let page = share::offline_page(&template.as_string().unwrap_or_default(), link)?;
                Ok(match output {
                    Output::Offline(_) => ("html", "text/html", page.into(), Vec::new()),
                    _ => (
                        "scorm.zip",
                        "application/zip",
                        js_sys::Uint8Array::from(&share::scorm::package(&page)[..]).into(),
                        Vec::new(),
                    ),
                })
            }
        }
    }
}

fn preview(result: &Result<Record, Record>) -> Import {
    match result {
        Ok(read) => match packed::from_text(&read.text("code").unwrap_or_default()) {
            Ok(code) => Import::Read {
                subject: Subject::own(code),
                notes: read.texts("notes").unwrap_or_default(),
                transposed: false,
            },
            Err(error) => Import::Refused { message: refusal(error), readings: Vec::new() },
        },
        Err(error) => {
            let offered = error.texts("readings").unwrap_or_default();
            let readings = Reading::ALL.into_iter().filter(|reading| offered.iter().any(|name| name == reading.name()));
            Import::Refused { message: error.message(), readings: readings.collect() }
        }
    }
}
