//! Changing the matrix by hand.

use super::{
    document::Document,
    loaded::LoadedCode,
    refusal::{Refusal, whole_number},
};
use crate::text::words;
use batch_codes::{Code, Item, Layout, Server, code::Moves};

#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    AddItem,
    AddServer,
    RemoveItem(Item),
    RemoveServer(Server),
    NameItem(Item, String),
    NameServer(Server, String),
    /// The numbers of items and servers, as typed.
    Blank(String, String),
    Transpose,
}

impl Edit {
    pub fn apply(&self, document: &Document) -> Result<Document, Refusal> {
        let code = &document.loaded.code;
        let (n, m, mut layout) = (code.n(), code.m(), code.layout().clone());
        let rearrange = |items: Moves<Item>, servers: Moves<Server>| {
            Ok(document.moved(LoadedCode::own(code.rearranged(&items, &servers)?), &items, &servers))
        };
        let relabel = |layout: Layout| match layout == *code.layout() {
            true => Ok(document.clone()),
            false => Ok(document.with_code(code.clone().with_layout(layout)?)),
        };
        match self {
            Self::AddItem => rearrange(Moves::keeping(n, &|_| true, 1), Moves::identity(m)),
            Self::AddServer => rearrange(Moves::identity(n), Moves::keeping(m, &|_| true, 1)),
            Self::RemoveItem(gone) => rearrange(Moves::keeping(n, &|item| item != *gone, 0), Moves::identity(m)),
            Self::RemoveServer(gone) => rearrange(Moves::identity(n), Moves::keeping(m, &|server| server != *gone, 0)),
            Self::NameItem(item, name) => {
                rename(&mut layout.item_names, n, item.index(), name);
                relabel(layout)
            }
            Self::NameServer(server, name) => {
                rename(&mut layout.server_names, m, server.index(), name);
                relabel(layout)
            }
            Self::Blank(n, m) => {
                let n = whole_number(&words("edit.columns"), n)?;
                let m = whole_number(&words("edit.rows"), m)?;
                Ok(Document::new(LoadedCode::own(Code::blank(n, m)?)))
            }
            Self::Transpose => Ok(Document::new(LoadedCode::own(code.transposed()))),
        }
    }
}

fn rename(names: &mut Vec<String>, count: usize, index: usize, name: &str) {
    names.resize(count, String::new());
    if let Some(old) = names.get_mut(index) {
        name.trim().clone_into(old);
    }
    if names.iter().all(String::is_empty) {
        names.clear();
    }
}
