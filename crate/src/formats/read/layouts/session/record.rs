//! Records: JSON objects, Python's dictionaries, and GAP's `rec( v := 9, blocks := [ … ] )`.

use super::lists::{self, Entry};
use crate::{
    Class, Code, Group, Item, Layout, Server,
    code::MAX_SIDE,
    formats::{
        json::check_format,
        read::{
            error::{Fault, Result, quote},
            import::Import,
            layouts::input::check_reading,
            meaning::hints::Hints,
            read_as::ReadAs,
            text::brackets::{Node, Nodes, unquote},
        },
    },
};

/// The values of the wanted keys, each of which may have several spellings, and a note on the other keys.
/// `null` counts as absent.
fn fields<'a, const N: usize>(record: Node<'a>, keys: [&[&str]; N]) -> Result<([Option<Node<'a>>; N], Option<String>)> {
    let mut nodes = record.inside.map(Nodes).ok_or_else(|| record.cell().unexpected("an object in braces"))?;
    let (mut values, mut ignored) = ([None; N], Vec::new());
    while let Some(node) = nodes.next()? {
        if node.key.is_empty() && node.inside.is_none() && record.head.is_empty() {
            return Err(Fault::quoting(node.text, "has no key."));
        }
        let is_ignored = match keys.iter().position(|spellings| spellings.contains(&node.key)) {
            _ if node.text == "null" || ["", "isBlockDesign"].contains(&node.key) => false,
            Some(at) if values[at].is_some_and(|known: Node| known.key == node.key) => {
                return Err(Fault::quoting(node.key, "is given twice."));
            }
            // The first spelling is the usual one, and wins.
            Some(at) if values[at].is_none() || node.key == keys[at][0] => {
                ignored.extend(values[at].replace(node).map(|other| quote(other.key)));
                false
            }
            _ => true,
        };
        if is_ignored && ignored.len() < 7 {
            ignored.push(if ignored.len() < 6 { quote(node.key) } else { "and others".to_owned() });
        }
    }
    let keys = if ignored.len() == 1 { "key" } else { "keys" };
    Ok((values, (!ignored.is_empty()).then(|| format!("Ignored the {keys} {}.", ignored.join(", ")))))
}

pub fn read<'a>(record: Node<'a>, mut hints: Hints<'a>) -> Result<Import> {
    let ([format, items], _) = fields(record, [&["format"], &["items"]])?;
    if let Some(format) = format {
        check_format(&unquote(format.text)).map_err(|error| Fault::at(format.text, &error.to_string()))?;
    }
    if let Some(items) = items {
        return read_code(record, items, hints.choice);
    }
    let ([points, blocks, matrix, groups, partitions], ignored) = fields(
        record,
        [
            &["servers", "v", "points", "vertices", "nodes"],
            &["blocks", "lines", "edges", "hyperedges", "sets"],
            &["matrix"],
            &["groups"],
            &["partitions"],
        ],
    )?;
    match points {
        Some(list) if list.inside.is_some() => hints.points = Some(list.list()?),
        Some(count) => hints.servers = Some(count.cell().size("server")?),
        None => {}
    }
    let gap = record.head == "rec";
    let source = if gap { "a GAP record" } else { "JSON" };
    let import = match (blocks, matrix, partitions) {
        (Some(blocks), ..) => {
            if gap {
                hints.suggest(ReadAs::BlocksFromOne);
            }
            let import = lists::read_lists(blocks, Hints { blocks: true, ..hints }, source)?;
            groups.into_iter().try_fold(import, |import, groups| lists::add_groups(import, groups, hints))?
        }
        (_, Some(matrix), _) => {
            hints.suggest(ReadAs::Matrix);
            lists::read_lists(matrix, hints, source)?
        }
        (.., Some(partitions)) => read_list(partitions, hints)?,
        // Objects are no servers, so this is no dictionary of blocks.
        _ if record.first_child().and_then(Node::first_child).is_some_and(Node::is_record) => {
            return Err(Fault::at(
                record.text,
                "This is a list of objects, and their keys do not tell the items from the servers.",
            ));
        }
        _ if points.is_none() && record.first_child().is_some_and(|first| first.inside.is_some()) => {
            let note = "Each key was taken for an item. If the keys are servers, transpose the code.";
            let import = lists::read(record.inside.unwrap_or_default(), hints, "a dictionary")?;
            let keyed = !import.is_matrix()
                && import.code.layout().classes.is_empty()
                && import.code.layout().groups.is_empty();
            return Ok(import.noting(keyed.then_some(note)));
        }
        _ => return Err(missing(record, "items")),
    };
    Ok(import.noting(ignored))
}

fn missing(record: Node, key: &str) -> Fault {
    Fault::at(record.text, &format!("The key “{key}” is missing. A code needs “servers” and “items”."))
}

/// A list with one design, or with a record for each item, such as Kafka's assignment of replicas to brokers.
pub fn read_list<'a>(list: Node<'a>, hints: Hints<'a>) -> Result<Import> {
    let records = elements(Some(list))?;
    let (mut entries, mut notes) = (Vec::new(), None);
    for &record in &records {
        let keys: [&[&str]; 3] =
            [&["replicas", "servers", "points", "nodes", "members"], &["name", "topic", "id"], &["partition"]];
        let ([servers, name, partition], ignored) = fields(record, keys)?;
        let is_design = fields(record, [&["blocks", "items"]])?.0[0].is_some();
        let Some(node) = servers.filter(|servers| servers.inside.is_some() && !is_design) else {
            return match records[..] {
                [only] => read(only, hints),
                [_, second, ..] if is_design => Err(lists::second_list(second.text)),
                _ => Err(Fault::at(record.text, "This object lists no “servers” or “replicas”, so it is no item.")),
            };
        };
        let label: Vec<String> = name.into_iter().chain(partition).map(|part| unquote(part.text)).collect();
        entries.push(Entry { node, label: label.join("-"), starts_line: true });
        notes = notes.or(ignored);
    }
    let hints = Hints { blocks: true, ..hints };
    Ok(lists::read_entries(&entries, hints, "a list of objects")?.noting(notes))
}

/// The project's own format.
fn read_code(record: Node, items: Node, choice: Option<ReadAs>) -> Result<Import> {
    check_reading(choice, ReadAs::BlocksFromOne)?;
    let ([servers, name, item_names, server_names, classes, groups, format, _], ignored) = fields(
        record,
        [
            &["servers", "v"],
            &["name"],
            &["item_names"],
            &["server_names"],
            &["classes"],
            &["groups"],
            &["format"],
            &["items"],
        ],
    )?;
    let servers = servers.ok_or_else(|| missing(record, "servers"))?.cell().size("server")?;
    let hints = Hints { choice: Some(ReadAs::BlocksFromOne), servers: Some(servers), blocks: true, ..Hints::default() };
    let mut import = lists::read_lists(items, hints, "JSON")?;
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
    // A report that extends a code states the format, and its other keys are no surprise.
    Ok(import.noting(ignored.filter(|_| format.is_none())))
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
        let ([name, members, special], _) = fields(band, [&["name"], &[&[noun, "s"].concat()], &["special"]])?;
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
