//! Files going out.

use super::handle::Store;
use crate::browser::{
    files,
    host::{Written, fetched, settled},
};
use batch_codes::{certificate, formats::Format, ranges};
use cbc_logic::{
    pictures, share,
    state::{Action, refusal::Refusal},
    text::{fill, words},
};
use js_sys::Uint8Array;
use serde_wasm_bindgen::to_value;
use wasm_bindgen_futures::future_to_promise;
use yew::{Callback, platform::spawn_local};

#[derive(Clone, Debug, PartialEq)]
pub enum Output {
    Code(Format),
    /// The picture on screen.
    Picture,
    /// The same, as a LaTeX document.
    Tikz,
    /// The proof of k, for another program to check.
    Certificate,
    Text(String),
    /// offline.html, opening at this link.
    Offline(String),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Delivery {
    Save,
    SavePng,
    SaveScorm,
    Copy,
}

impl Output {
    fn extension_and_type(&self) -> (&'static str, &'static str) {
        match self {
            Self::Code(format) => (format.extension(), format.mime_type()),
            Self::Picture => ("picture.svg", Format::Svg.mime_type()),
            Self::Tikz => ("picture.tex", "application/x-tex"),
            Self::Certificate => ("certificate.json", Format::Json.mime_type()),
            Self::Text(_) => ("txt", "text/plain"),
            Self::Offline(_) => ("html", "text/html"),
        }
    }
}

impl Store {
    /// A handler that hands a file or a text to the reader.
    pub fn delivering<E>(&self, output: Output, delivery: Delivery) -> Callback<E> {
        self.with(move |store, _| store.deliver(output.clone(), delivery))
    }

    fn deliver(&self, output: Output, delivery: Delivery) {
        let store = self.clone();
        let report = move |store: &Self, result: Result<String, Refusal>| {
            store.dispatch(result.map_or_else(|problem| Action::Complain(problem.0), Action::Notice));
        };
        if delivery != Delivery::Copy {
            return spawn_local(async move { report(&store, store.save(output, delivery).await) });
        }
        // The clipboard is asked at once, and gets its text when that is ready.
        let producer = self.clone();
        let text = future_to_promise(async move {
            let Written { text, losses } = producer.produce(&output).await.map_err(|problem| problem.0)?;
            Ok(js_sys::Array::of2(&text.into(), &losses.join(" ").into()).into())
        });
        let copying = self.0.host.copy(text);
        spawn_local(async move {
            let losses = fetched::<String>(copying).await.map_err(Refusal::from);
            report(&store, losses.map(|losses| fill("export.copied", &[("losses", &losses)])));
        });
    }

    async fn save(&self, output: Output, delivery: Delivery) -> Result<String, Refusal> {
        let (stem, (extension, mime_type)) = (self.model().loaded().file_stem(), output.extension_and_type());
        let stem = if let Output::Offline(link) = &output { share::file_stem(link).unwrap_or(stem) } else { stem };
        let Written { text, losses } = self.produce(&output).await?;
        let (extension, mime_type, content) = match delivery {
            Delivery::Save | Delivery::Copy => (extension.to_owned(), mime_type, text.into_bytes()),
            Delivery::SaveScorm => {
                let archive = settled(self.0.host.zip(to_value(&share::scorm_files(&text)?)?)).await?;
                ("scorm.zip".to_owned(), "application/zip", Uint8Array::new(&archive).to_vec())
            }
            Delivery::SavePng => {
                let png = settled(self.0.host.rasterise(&text)).await?;
                (extension.replace("svg", "png"), "image/png", Uint8Array::new(&png).to_vec())
            }
        };
        let name = format!("{stem}.{extension}");
        files::save(&name, mime_type, &content);
        Ok(fill("export.saved", &[("name", &name), ("losses", &losses.join(" "))]))
    }

    async fn produce(&self, output: &Output) -> Result<Written, Refusal> {
        let (host, model) = (&self.0.host, self.model());
        let text = match output {
            Output::Code(format) => {
                let (batch, cells) = (model.batch(), model.code().n() * model.code().m());
                let (items, down) = (ranges::format(&batch.items), ranges::format(&batch.down));
                let writing =
                    host.write(model.loaded().packed(), cells, format.name(), &items, &down, batch.reads.get());
                return Ok(fetched(writing).await?);
            }
            Output::Picture | Output::Tikz => match pictures::at_rest(&model) {
                figure if figure.shapes.is_empty() => {
                    return Err(Refusal(format!("{} {}", words("export.no-picture"), figure.caption.to_text())));
                }
                figure if *output == Output::Tikz => figure.to_tikz(),
                figure => figure.to_svg(),
            },
            Output::Certificate => {
                let status = &model.findings.plain.status;
                certificate::check_conditions(
                    &model.state.own_outage(),
                    model.batch().reads,
                    model.state.view.promise,
                )?;
                certificate::check_size(model.code().m(), status.k_min, status.k_max)?;
                self.dispatch(Action::Notice(words("k.certifying")));
                fetched(host.certificate(model.loaded().packed())).await?
            }
            Output::Text(text) => text.clone(),
            Output::Offline(link) => share::offline_page(&fetched::<String>(host.offline_page()).await?, link)?,
        };
        Ok(Written { text, losses: Vec::new() })
    }
}
