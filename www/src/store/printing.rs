//! Worksheets and answer keys, on their way to the printer or to a file.

use super::handle::Store;
use crate::browser::{files, host::settled};
use batch_codes::lesson::exercise::Instance;
use cbc_logic::{
    share::{draft::Draft, worksheet::Paper},
    state::Action,
    text::fill,
};
use yew::platform::spawn_local;

impl Store {
    pub fn print_paper(&self, paper: Paper, draft: Draft, versions: u32) {
        let store = self.clone();
        spawn_local(async move {
            let Some(html) = store.write_paper(paper, &draft, versions).await else { return };
            if let Err(failure) = settled(store.0.host.print(&html)).await {
                store.dispatch(Action::Complain(failure.message));
            }
        });
    }

    pub fn save_paper(&self, paper: Paper, draft: Draft, versions: u32) {
        let (store, name) = (self.clone(), format!("{}.html", paper.name()));
        spawn_local(async move {
            if let Some(html) = store.write_paper(paper, &draft, versions).await {
                files::save(&name, "text/html", html.as_bytes());
                store.dispatch(Action::Notice(fill("export.saved", &[("name", &name), ("losses", &"")])));
            }
        });
    }

    /// Setting an exercise takes a search, so the browser has a turn after each.
    async fn write_paper(&self, paper: Paper, draft: &Draft, versions: u32) -> Option<String> {
        let mut pages = String::new();
        for version in 0..versions {
            let mut exercises = String::new();
            for (at, (kind, seed)) in draft.version(version).enumerate() {
                exercises += &paper.exercise(at + 1, &Instance::new(kind, seed));
                self.pause().await.then_some(())?;
            }
            pages += &paper.version((versions > 1).then_some(version + 1), &exercises);
        }
        Some(paper.document(&pages))
    }
}
