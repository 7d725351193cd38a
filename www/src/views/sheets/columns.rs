//! Where the reader says what a table means: which sheet to take, and which columns hold items and servers.

use crate::{
    store::Store,
    widgets::{Button, Menu},
};
use cbc_logic::{
    state::import::{Import, Options, Outcome, Role},
    text::{fill, words},
};
use yew::prelude::*;

const ROLES: [(Role, &str); 3] = [
    (Role::Ignored, "import.role-ignored"),
    (Role::Items, "import.role-items"),
    (Role::Servers, "import.role-servers"),
];
/// A cell shows this many characters.
const LONGEST_CELL: usize = 40;

pub fn sheets(store: &Store, import: &Import) -> Html {
    let button = |sheet: &String| {
        let options = Options { sheet: sheet.clone(), ..Options::default() };
        let onclick = store.with(move |store, _| store.read_offer(options.clone()));
        html! { <Button class="toggle" pressed={import.options.sheet == *sheet} {onclick}>{ shortened(sheet) }</Button> }
    };
    html! {
        if import.sheets.len() > 1 {
            <div class="row" role="group" aria-label={words("import.sheet")}>
                <span>{ words("import.sheet") }</span>
                { for import.sheets.iter().map(button) }
            </div>
        }
    }
}

pub fn table(store: &Store, import: &Import) -> Html {
    let Some(table) = &import.table else { return Html::default() };
    let menu = |column: usize| {
        let role = ROLES.iter().find(|role| role.0 == table.role(column, &import.options)).unwrap_or(&ROLES[0]);
        let onchange = store.with(move |store, at: usize| {
            let import = store.model().state.unopened.import.clone();
            if let Some(table) = &import.table {
                store.read_offer(table.marked(&import.options, column, ROLES[at].0));
            }
        });
        let heading = table.headings.get(column).filter(|heading| !heading.is_empty());
        let name = heading.map_or_else(|| (column + 1).to_string(), |heading| shortened(heading));
        html! {
            <th scope="col">
                <Menu label={fill("import.role", &[("name", &name)])} value={role.1} options={ROLES.map(|(_, key)| (key, words(key))).to_vec()}
                    {onchange} />
                <div>{ heading.map(|heading| shortened(heading)) }</div>
            </th>
        }
    };
    let class = |column| match table.role(column, &import.options) {
        Role::Ignored => None,
        Role::Items => Some("of-items"),
        Role::Servers => Some("of-servers"),
    };
    let is_settled = matches!(import.outcome, Outcome::Read(_)) && import.options.server_column.is_empty();
    html! { <>
        <p>{ words(if is_settled { "import.columns-if" } else { "import.columns" }) }</p>
        <div class="scrolling split-table" tabindex="0" role="group" aria-label={words("import.table")}>
            <table>
                <thead><tr>{ for (0..table.width()).map(menu) }</tr></thead>
                <tbody>
                    for row in &table.rows {
                        <tr>for (column, cell) in row.iter().enumerate() { <td class={class(column)}>{ shortened(cell) }</td> }</tr>
                    }
                </tbody>
            </table>
        </div>
    </> }
}

fn shortened(text: &str) -> String {
    text.char_indices().nth(LONGEST_CELL).map_or_else(|| text.to_owned(), |(end, _)| format!("{}…", &text[..end]))
}
