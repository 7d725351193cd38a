//! Containers.

use super::focus::use_reveal;
use cbc_logic::text::words;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct FoldProps {
    pub title: AttrValue,
    pub children: Html,
}

/// Content that is in the page only while the reader has it open.
#[component]
pub fn Fold(FoldProps { title, children }: &FoldProps) -> Html {
    let open = use_state(|| false);
    let node = use_reveal(open.then_some("open"));
    let toggle = open.setter();
    let ontoggle =
        move |event: Event| toggle.set(event.target_unchecked_into::<web_sys::Element>().has_attribute("open"));
    html! { <details ref={node} {ontoggle}><summary>{ title }</summary>if *open { { children.clone() } }</details> }
}

#[derive(Properties, PartialEq)]
pub struct TableProps {
    pub label: AttrValue,
    /// The first is the header.
    pub rows: Vec<Vec<String>>,
}

/// It may be wider than its place, and can then be scrolled by keyboard too.
#[component]
pub fn Table(TableProps { label, rows }: &TableProps) -> Html {
    html! {
        <div class="scrolling" role="group" aria-label={label} tabindex="0">
            <table><tbody>
                for (at, cells) in rows.iter().enumerate() {
                    <tr>for cell in cells { if at == 0 { <th>{ cell }</th> } else { <td>{ cell }</td> } }</tr>
                }
            </tbody></table>
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct ProgressProps {
    pub permille: u32,
}

#[component]
pub fn Progress(ProgressProps { permille }: &ProgressProps) -> Html {
    html! { <progress max="1000" value={permille.to_string()} aria-label={words("label.progress")} /> }
}
