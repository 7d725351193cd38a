//! Changing the matrix by hand.

use super::{Document, Edit, Field, Refusal, State, Subject, refusal, whole_number};
use batch_codes::{Batch, Code, Item, Server, code::Moves, ranges};

impl Document {
    /// The same request to a code whose rows and columns have moved.
    pub fn moved(&self, code: Code, items: &Moves<Item>, servers: &Moves<Server>) -> Self {
        let batch = Batch {
            items: items.apply(&self.batch.items),
            down: servers.apply(&self.batch.down),
            reads: self.batch.reads,
        };
        Self { subject: Subject::own(code), batch, reads: Vec::new() }
    }

    /// The same request to a code of the same size.
    pub fn with_code(&self, code: Code) -> Self {
        Self { subject: Subject::own(code), ..self.clone() }
    }

    pub fn with_cell_toggled(&self, item: Item, server: Server) -> Self {
        let mut code = self.subject.code.clone();
        code.set(item, server, !code.stores(item, server));
        self.with_code(code)
    }
}

impl State {
    /// The size that "New blank matrix" offers at first.
    pub const BLANK: (&str, &str) = ("8", "5");

    pub(super) fn toggle_cell(&mut self, item: Item, server: Server) -> Result<(), Refusal> {
        self.open(self.document.with_cell_toggled(item, server))?;
        self.pointer.target = (item.index(), server.index());
        Ok(())
    }

    pub(super) fn edit(&mut self, edit: Edit) -> Result<(), Refusal> {
        let (code, (column, row)) = (self.code(), self.pointer.target);
        let (n, m) = (code.n(), code.m());
        let document = match edit {
            Edit::Blank => {
                let n = whole_number("The number of items", self.draft(Field::BlankItems).unwrap_or(Self::BLANK.0))?;
                let m =
                    whole_number("The number of servers", self.draft(Field::BlankServers).unwrap_or(Self::BLANK.1))?;
                Document::new(Subject::own(Code::blank(n, m).map_err(refusal)?))
            }
            Edit::Transpose => Document::new(Subject::own(code.transposed())),
            _ => {
                let (add_item, add_server) = (usize::from(edit == Edit::AddItem), usize::from(edit == Edit::AddServer));
                let items =
                    Moves::keeping(n, &|item: Item| edit != Edit::RemoveItem || item.index() != column, add_item);
                let servers = Moves::keeping(
                    m,
                    &|server: Server| edit != Edit::RemoveServer || server.index() != row,
                    add_server,
                );
                self.document.moved(code.rearranged(&items, &servers).map_err(refusal)?, &items, &servers)
            }
        };
        self.open(document)?;
        match edit {
            Edit::AddItem => self.pointer.target.0 = n,
            Edit::AddServer => self.pointer.target.1 = m,
            _ => {}
        }
        Ok(())
    }

    pub(super) fn edit_field(&mut self, field: Field, text: String) -> Result<(), Refusal> {
        let (code, (column, row)) = (self.code(), self.pointer.target);
        let mut layout = code.layout().clone();
        let (names, count, index) = match field {
            Field::EditItem => {
                let item: Item = ranges::numbered(whole_number("The item", &text)?, code.n()).map_err(refusal)?;
                self.pointer.target.0 = item.index();
                return Ok(());
            }
            Field::EditServer => {
                let server: Server = ranges::numbered(whole_number("The server", &text)?, code.m()).map_err(refusal)?;
                self.pointer.target.1 = server.index();
                return Ok(());
            }
            Field::ItemName => (&mut layout.item_names, code.n(), column),
            _ => (&mut layout.server_names, code.m(), row),
        };
        names.resize(count, String::new());
        text.trim().clone_into(&mut names[index]);
        if names.iter().all(String::is_empty) {
            names.clear();
        }
        if layout == *code.layout() {
            return Ok(());
        }
        self.open(self.document.with_code(code.clone().with_layout(layout).map_err(refusal)?))
    }
}
