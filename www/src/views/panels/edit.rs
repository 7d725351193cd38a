//! Editing. While this panel is open, a click on a cell stores or drops a copy.

use crate::{
    store::{use_model, use_store},
    views::recognised::Recognised,
    widgets::{Button, CommitField, Field, say},
};
use cbc_logic::{
    state::{Action, Edit, Target},
    text::words,
};
use yew::prelude::*;

#[component]
pub fn Editor() -> Html {
    let store = use_store();
    let model = use_model();
    let layout = model.code().layout();
    let Target { item, server } = model.state.pointer.target;
    let edit = |edit| store.on(Action::Edit(edit));
    html! { <>
        <p class="lead">{ say("edit.intro", &[]) }</p>
        <div class="row">
            <Button onclick={edit(Edit::AddItem)}>{ words("edit.add-item") }</Button>
            <Button onclick={edit(Edit::AddServer)}>{ words("edit.add-server") }</Button>
            <Button onclick={edit(Edit::Transpose)}>{ words("edit.transpose") }</Button>
        </div>
        <h3>{ words("edit.rename") }</h3>
        <div class="row form">
            <CommitField label={words("edit.item")} value={item.to_string()} oncommit={store.on_text(Action::TargetItem)} />
            <CommitField label={words("edit.item-name")} value={layout.item_names.get(item.index()).cloned().unwrap_or_default()} wide=true
                oncommit={store.on_text(move |name| Action::Edit(Edit::NameItem(item, name)))} />
            <Button label={words("edit.remove-item")} onclick={edit(Edit::RemoveItem(item))}>{ words("edit.remove") }</Button>
        </div>
        <div class="row form">
            <CommitField label={words("edit.server")} value={server.to_string()} oncommit={store.on_text(Action::TargetServer)} />
            <CommitField label={words("edit.server-name")} value={layout.server_names.get(server.index()).cloned().unwrap_or_default()} wide=true
                oncommit={store.on_text(move |name| Action::Edit(Edit::NameServer(server, name)))} />
            <Button label={words("edit.remove-server")} onclick={edit(Edit::RemoveServer(server))}>{ words("edit.remove") }</Button>
        </div>
        <h3>{ words("edit.afresh") }</h3>
        <Blank />
        <Recognised />
    </> }
}

#[component]
fn Blank() -> Html {
    let store = use_store();
    let n = use_state(|| "8".to_owned());
    let m = use_state(|| "5".to_owned());
    html! {
        <div class="row form">
            <Field label={words("edit.columns")} value={(*n).clone()} oninput={Callback::from(n.setter())} />
            <Field label={words("edit.rows")} value={(*m).clone()} oninput={Callback::from(m.setter())} />
            <Button onclick={store.on(Action::Edit(Edit::Blank((*n).clone(), (*m).clone())))}>{ words("edit.blank") }</Button>
        </div>
    }
}
