//! The root component: the layout, and the input that is the same everywhere.

use super::{
    Ui, dom,
    grid::Grid,
    header,
    parts::{div, live, plain, tag, when},
    summary, toolbar, verdict,
};
use crate::{
    extras, panels,
    state::{Action, Field, Panel, Thing},
    store::Store,
};
use wasm_bindgen::JsCast;
use web_sys::DataTransfer;
use yew::prelude::*;

/// A longer paste is read without being put in the text box, which would be slow to show it.
const LONGEST_SHOWN: usize = 100_000;

pub enum Message {
    Show(Option<Store>),
    Redraw,
}

#[derive(Default)]
pub struct App {
    store: Option<Store>,
    root: NodeRef,
    revision: u32,
    /// Where the focus goes if the control that has it disappears, best first.
    refuges: Vec<String>,
}

impl Component for App {
    type Message = Message;
    type Properties = ();

    fn create(_: &Context<Self>) -> Self {
        Self::default()
    }

    fn update(&mut self, _: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Show(store) => self.store = store,
            Message::Redraw => self.note_focus(),
        }
        self.revision = self.revision.wrapping_add(1);
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        let Some(store) = &self.store else { return Html::default() };
        let model = store.model();
        let (ui, view) = (&Ui { store, model: &model }, &model.state.view);
        let exercise = model.state.attempt.is_some();
        let (matrix, side) = (view.has(Panel::Matrix) || exercise, !view.tabs().is_empty() && !exercise);
        let class = classes!("root", view.fill.then_some("fill"), view.theme.name());
        let body = classes!(
            "body",
            (matrix && (side || exercise)).then_some("wide"),
            model.state.tour.leads_with_panel().then_some("panel-first")
        );
        // Not a message, which could arrive after the event has lost its target.
        let listener = store.clone();
        let any = Callback::from(move |event: Event| handle(&listener, &event).unwrap_or_default());
        let grid = when(matrix, &|| html! { <Grid store={store.clone()} revision={self.revision} /> });
        html! {
            <div {class} lang="en" dir="ltr" ref={&self.root} onkeydown={forward(&any)} onpointerover={forward(&any)} onpointerout={forward(&any)}
                onfocusin={forward(&any)} onfocusout={forward(&any)} onpointerdown={forward(&any)} onpaste={forward(&any)}
                ondragover={forward(&any)} ondrop={forward(&any)}>
                { when(view.has(Panel::Header), &|| header::view(ui)) }
                { when(view.has(Panel::Summary) && !exercise, &|| summary::view(ui)) }
                { notice(ui) }
                { when(model.state.tour.active && view.sheet.is_none(), &|| extras::view(&|extras| (extras.tour)(ui))) }
                { view.sheet.map(|sheet| extras::view(&|extras| (extras.sheet)(ui, sheet))).unwrap_or_default() }
                <div class={body} hidden={view.sheet.is_some()}>
                    { if exercise { extras::view(&|extras| (extras.exercise)(ui)) } else { verdict::view(ui) } }
                    { div("card matrix", vec![grid, when(view.has(Panel::Controls), &|| toolbar::view(ui))]) }
                    { when(side, &|| panels::view(ui)) }
                </div>
            </div>
        }
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        let Some(root) = dom::element(&self.root) else { return };
        let refuges = std::mem::take(&mut self.refuges);
        let focused = dom::find(&root, ":focus")
            .filter(|focused| focused.closest("[hidden]").is_ok_and(|hidden| hidden.is_none()));
        // In a picture the focused node may have been reused for another shape.
        if focused.is_none_or(|focused| focused.tag_name() == "path") {
            dom::focus(refuges.iter().find_map(|selector| dom::find(&root, selector)), false);
        }
        dom::settle(&root);
    }
}

impl App {
    fn note_focus(&mut self) {
        let Some(focused) = dom::element(&self.root).and_then(|root| dom::find(&root, ":focus")) else { return };
        let within = |selector: &str| focused.closest(selector).ok().flatten();
        let twin = focused
            .get_attribute("data-rove")
            .filter(|name| !name.is_empty())
            .map(|name| format!("[data-rove='{name}']"));
        let opener = within("[data-sheet]")
            .and_then(|sheet| sheet.get_attribute("data-sheet"))
            .map(|name| [".opens-", &name].concat());
        let neighbours = [
            (".server-menu", ".server-headers [tabindex='0']"),
            ("svg", "svg [tabindex='0']"),
            (".tour", ".tour button, .opens-tour"),
            (".side, .task", ".task button, [role=tabpanel]"),
        ];
        let near = neighbours.into_iter().filter(|pair| within(pair.0).is_some()).map(|pair| pair.1.to_owned());
        self.refuges =
            twin.into_iter().chain(opener).chain(near).chain([".item-headers [tabindex='0']".to_owned()]).collect();
    }
}

fn forward<E: JsCast + 'static>(any: &Callback<Event>) -> Callback<E> {
    any.reform(|event: E| event.unchecked_into())
}

fn notice(ui: &Ui) -> Html {
    let shown = |error: bool| {
        let Some(notice) = ui.model.state.notice.as_ref().filter(|notice| notice.error == error) else {
            return Html::default();
        };
        let text = if error {
            html! { <p role="alert">{ notice.text.clone() }</p> }
        } else {
            plain("p", "", &notice.text)
        };
        tag(
            "div",
            if error { "notice error" } else { "notice" },
            vec![text, ui.act("×", Action::Dismiss).label("Dismiss").class("quiet").view()],
        )
    };
    div("notices", vec![shown(true), live(shown(false))])
}

fn handle(store: &Store, event: &Event) -> Option<()> {
    let about = || dom::attribute_near(event, "data-about").and_then(|key| Thing::from_key(&key));
    let transfer = |name: &str| js_sys::Reflect::get(event, &name.into()).ok()?.dyn_into::<DataTransfer>().ok();
    let may_import = {
        let view = &store.model().state.view;
        view.has(Panel::Header) && !view.locked
    };
    match event.type_().as_str() {
        // The grid follows the pointer over its own cells, and a finger does not hover.
        "pointerover"
            if dom::attribute_near(event, "data-cells").is_some()
                || event.unchecked_ref::<PointerEvent>().pointer_type() == "touch" => {}
        "pointerover" => store.dispatch(Action::Hover(about())),
        "focusin" if dom::near(event, ":focus-visible").is_some() => store.dispatch(Action::Hover(about())),
        "pointerout" | "focusout" if about().is_some() || dom::attribute_near(event, "data-cells").is_some() => {
            store.dispatch(Action::Hover(None))
        }
        "pointerdown"
            if store.model().state.pointer.menu.is_some()
                && dom::near(event, ".server-menu, [data-server]").is_none() =>
        {
            store.dispatch(Action::Dismiss);
        }
        "keydown" => key(store, event.unchecked_ref())?,
        "dragover" if may_import => event.prevent_default(),
        kind @ ("drop" | "paste") if may_import && dom::near(event, "input").is_none() => {
            let data = transfer(if kind == "drop" { "dataTransfer" } else { "clipboardData" })?;
            // A spreadsheet puts a picture of the cells on the clipboard beside their text.
            let text = data.get_data("text/plain").ok().filter(|text| !text.is_empty());
            let file = data.files().and_then(|files| files.get(0)).filter(|_| kind == "drop" || text.is_none());
            match (file, text) {
                (Some(file), _) => store.offer(file.into()),
                (_, Some(text)) if text.len() > LONGEST_SHOWN => {
                    store.dispatch(Action::Draft(Field::ImportText, String::new()));
                    store.offer(text.into());
                }
                (_, Some(text)) if dom::near(event, "textarea").is_none() => store.offer_text(text),
                _ => return None,
            }
            event.prevent_default();
        }
        _ => {}
    }
    Some(())
}

fn key(store: &Store, event: &KeyboardEvent) -> Option<()> {
    let typing = dom::near(event, "input, textarea").is_some();
    let action = match (event.key().as_str(), event.ctrl_key() || event.meta_key()) {
        ("z", true) if !typing && !event.shift_key() => Action::Undo,
        ("Z" | "z" | "y", true) if !typing => Action::Redo,
        ("Escape", _) if store.model().state.can_dismiss() => Action::Dismiss,
        ("Enter", _) if typing && dom::near(event, ".task").is_some() => Action::Submit,
        ("Enter", _) if typing && dom::near(event, ".design-form").is_some() => {
            (extras::get()?.design)(store);
            return None;
        }
        _ => return dom::rove(event),
    };
    event.prevent_default();
    store.dispatch(action);
    Some(())
}
