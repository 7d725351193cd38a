//! Records: the JSON of a code, and GAP's `rec( v := 9, blocks := [ … ] )`.

use super::{
    Import, Reading,
    brackets::{Node, Nodes, unquote},
    error::{Fault, Result},
    lists,
    table::Hints,
};
use crate::{Class, Code, Group, Item, Layout, Server, code::MAX_SIDE, formats::json::check_format};

pub fn is_record(node: Node) -> Result<bool> {
    let keyed = || Ok(node.children().next()?.is_none_or(|first| !first.key.is_empty()));
    if node.text.starts_with('{') { keyed() } else { Ok(node.head == "rec") }
}

/// The values of these keys. Other keys are ignored, and `null` counts as absent.
fn fields<'a>(record: Node<'a>, keys: &[&str], values: &mut [Option<Node<'a>>]) -> Result<()> {
    let mut nodes = record.inside.map(Nodes).ok_or_else(|| record.cell().unexpected("an object in braces"))?;
    while let Some(node) = nodes.next()? {
        if node.key.is_empty() && node.inside.is_none() && record.head.is_empty() {
            return Err(Fault::quoting(node.text, "has no key."));
        }
        let known = keys.iter().position(|key| *key == node.key).filter(|_| node.text != "null");
        if known.is_some_and(|at| values[at].replace(node).is_some()) {
            return Err(Fault::quoting(node.key, "is given twice."));
        }
    }
    Ok(())
}

pub fn read(record: Node, reading: Option<Reading>) -> Result<Import> {
    let keys = [
        "format",
        "servers",
        "items",
        "v",
        "blocks",
        "matrix",
        "name",
        "item_names",
        "server_names",
        "classes",
        "groups",
    ];
    let mut values = [None; 11];
    fields(record, &keys, &mut values)?;
    let [format, servers, items, v, blocks, matrix, name, item_names, server_names, classes, groups] = values;
    if let Some(format) = format {
        check_format(&unquote(format.text)).map_err(|error| Fault::at(format.text, &error.to_string()))?;
    }
    let servers = servers.or(v).map(|count| count.cell().size("server")).transpose()?;
    let mut hints = Hints { reading, servers, blocks: true, ..Hints::default() };
    let missing =
        |key| Fault::at(record.text, &format!("The key “{key}” is missing. A code needs “servers” and “items”."));
    let (rows, source) = match (items, blocks, matrix) {
        (Some(items), ..) => {
            servers.ok_or_else(|| missing("servers"))?;
            hints.reading = Some(Reading::BlocksFromOne);
            (items, "JSON")
        }
        (_, Some(blocks), _) if record.head == "rec" => {
            hints.reading = reading.or(Some(Reading::BlocksFromOne));
            (blocks, "a GAP record")
        }
        (_, Some(blocks), _) => (blocks, "JSON"),
        (.., Some(matrix)) => {
            hints.reading = reading.or(Some(Reading::Matrix));
            (matrix, "JSON")
        }
        _ => return Err(missing("items")),
    };
    let list = rows.list()?;
    Nodes(list).next()?.map(Node::list).transpose()?;
    let mut import =
        lists::rows(list, hints, source).map_err(|fault| if items.is_some() { fault.offering(&[]) } else { fault })?;
    if items.is_none() {
        return Ok(import);
    }
    let code = &import.code;
    let mut layout = Layout {
        name: name.map(text).transpose()?,
        item_names: names(item_names)?,
        server_names: names(server_names)?,
        ..Layout::default()
    };
    for (name, items, special) in bands(classes, "item", code.n())? {
        layout.classes.push(Class { name, items: items.into_iter().map(Item::from_index).collect(), special });
    }
    for (name, servers, _) in bands(groups, "server", code.m())? {
        layout.groups.push(Group { name, servers: servers.into_iter().map(Server::from_index).collect() });
    }
    import.code = Code::with_layout(import.code, layout).map_err(|error| Fault::from(error).place(record.text))?;
    Ok(super::fixed(import, reading))
}

fn text(node: Node) -> Result<String> {
    if node.inside.is_some() { Err(node.cell().unexpected("a name in quotes")) } else { Ok(unquote(node.text)) }
}

fn elements<'a>(list: Option<Node<'a>>) -> Result<Vec<Node<'a>>> {
    let (mut nodes, mut elements) = (Nodes(list.map(Node::list).transpose()?.unwrap_or_default()), Vec::new());
    while let Some(node) = nodes.next()? {
        if elements.len() == MAX_SIDE {
            return Err(Fault::too_many(node.text, "entries in this list"));
        }
        elements.push(node);
    }
    Ok(elements)
}

fn names(list: Option<Node>) -> Result<Vec<String>> {
    let mut names = Vec::new();
    for node in elements(list)? {
        names.push(text(node)?);
    }
    Ok(names)
}

/// The name, the members and the key `special` of each class or group.
fn bands(list: Option<Node>, noun: &str, count: usize) -> Result<Vec<(String, Vec<usize>, bool)>> {
    let (mut bands, mut seen) = (Vec::new(), vec![false; count]);
    for band in elements(list)? {
        let mut values = [None; 3];
        fields(band, &["name", &[noun, "s"].concat(), "special"], &mut values)?;
        let [name, members, special] = values;
        let mut indices = Vec::new();
        for member in elements(members)? {
            let index = member.cell().index(noun, 1, count)?;
            if std::mem::replace(&mut seen[index], true) {
                return Err(Fault::quoting(member.text, "is listed twice. Classes must not overlap, nor must groups."));
            }
            indices.push(index);
        }
        bands.push((
            name.map(text).transpose()?.unwrap_or_default(),
            indices,
            special.is_some_and(|flag| flag.text == "true"),
        ));
    }
    Ok(bands)
}
