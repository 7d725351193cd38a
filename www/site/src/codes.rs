//! The codes that a page names: each by a `code` block.
//!
//! A block has a line of settings, a blank line, and a word for each item that lists its servers. It starts either
//! from no items, with `servers=4`, or from another code, with `from=plane(3)` and perhaps `keep=1-11` or
//! `drop=classes,groups`.

use crate::{
    blocks::Directive,
    error::{AtLine, Error, message},
    expression,
    names::Names,
    settings::Settings,
};
use batch_codes::{Code, ItemSet, Layout, ServerSet, code::Moves, ranges};
use std::{fmt::Display, str::FromStr};

pub fn from_block(block: &Directive, names: &Names) -> Result<Code, Error> {
    let (head, lists) = block.body.split_at_blank_line();
    let mut settings = Settings::parse(head.text.split_whitespace()).at_line(head.line)?;
    let (m, mut columns, layout) = start(&mut settings, names).at_line(head.line)?;
    if let Some((key, _)) = settings.pairs().first() {
        return Err(Error::new(head.line, format!("This code cannot have the setting “{key}”.")));
    }
    for line in lists.lines() {
        for list in line.text.split_whitespace() {
            columns.push(ranges::parse(list, m).at_line(line.line)?);
        }
    }
    Code::from_columns(m, columns).and_then(|code| code.with_layout(layout)).at_line(block.line)
}

/// The number of servers, and the items and labels that a block has before its own lists.
fn start(settings: &mut Settings, names: &Names) -> Result<(usize, Vec<ServerSet>, Layout), String> {
    let Some(from) = settings.take("from") else {
        let m = parsed(settings.take("servers").as_deref(), "servers")?;
        let m = m.ok_or("A code starts with a line such as “servers=4” or “from=plane(3)”.")?;
        return Ok((m, Vec::new(), Layout::default()));
    };
    let mut code = expression::code(&from, names)?;
    if let Some(keep) = settings.take("keep") {
        let kept: ItemSet = ranges::parse(&keep, code.n()).map_err(message)?;
        let items = Moves::keeping(code.n(), &|item| kept.contains(item), 0);
        code = code.rearranged(&items, &Moves::identity(code.m())).map_err(message)?;
    }
    let mut layout = code.layout().clone();
    for labels in settings.take("drop").iter().flat_map(|list| list.split(',')) {
        match labels {
            "classes" => layout.classes.clear(),
            "groups" => layout.groups.clear(),
            _ => return Err(format!("A code can drop its “classes” or its “groups”, not “{labels}”.")),
        }
    }
    Ok((code.m(), code.items().map(|item| code.column(item).clone()).collect(), layout))
}

fn parsed<T: FromStr<Err: Display>>(text: Option<&str>, key: &str) -> Result<Option<T>, String> {
    text.map(|text| text.parse().map_err(|error| format!("{key}={text} cannot be used: {error}"))).transpose()
}
