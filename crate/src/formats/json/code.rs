//! A code as JSON: `{"format": "batch-code/1", "servers": 3, "items": [[1, 2], [2, 3]]}`.

use super::numbers;
use crate::{
    Class, Code, Group, Layout,
    code::{CodeError, Index, excerpt, ranges},
};
use serde::{Deserialize, Serialize};

/// The value of the key `format`.
pub const FORMAT: &str = "batch-code/1";

/// Unknown keys are ignored, so that a report that extends a code reads as that code.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct CodeJson {
    /// [`FORMAT`]. Input may leave it out.
    #[serde(default)]
    pub format: String,
    /// The code's name.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// The number of servers.
    pub servers: usize,
    /// The servers of each item.
    pub items: Vec<Vec<usize>>,
    /// Empty, or a name for each item.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub item_names: Vec<String>,
    /// Empty, or a name for each server.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub server_names: Vec<String>,
    /// Disjoint classes of items.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub classes: Vec<ClassJson>,
    /// Disjoint groups of servers.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub groups: Vec<GroupJson>,
}

/// A [`Class`] of items.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ClassJson {
    /// May be empty.
    #[serde(default)]
    pub name: String,
    /// The numbers of its items.
    pub items: Vec<usize>,
    /// See [`Class::special`].
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub special: bool,
}

/// A [`Group`] of servers.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct GroupJson {
    /// May be empty.
    #[serde(default)]
    pub name: String,
    /// The numbers of its servers.
    pub servers: Vec<usize>,
}

/// Why a [`CodeJson`] is no code.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum JsonError {
    /// The format is a later version of [`FORMAT`].
    #[error("This code has the format “{0}”, which is newer than “{FORMAT}”. Open it with a later release.")]
    Newer(String),
    /// The format is some other one.
    #[error("The format “{0}” is not that of a batch code. It should be “{FORMAT}”.")]
    Foreign(String),
    /// The sizes, numbers or labels do not fit together.
    #[error(transparent)]
    Code(#[from] CodeError),
}

/// Accepts [`FORMAT`], and nothing at all.
pub(crate) fn check_format(format: &str) -> Result<(), JsonError> {
    match format.strip_prefix("batch-code/").map(str::parse::<usize>) {
        _ if format.is_empty() || format == FORMAT => Ok(()),
        Some(Ok(2..)) => Err(JsonError::Newer(excerpt(format))),
        _ => Err(JsonError::Foreign(excerpt(format))),
    }
}

impl From<&Code> for CodeJson {
    fn from(code: &Code) -> Self {
        let layout = code.layout();
        let class = |class: &Class| ClassJson {
            name: class.name.clone(),
            items: class.items.iter().map(|item| item.number()).collect(),
            special: class.special,
        };
        let group = |group: &Group| GroupJson {
            name: group.name.clone(),
            servers: group.servers.iter().map(|server| server.number()).collect(),
        };
        Self {
            format: FORMAT.to_owned(),
            name: layout.name.clone(),
            servers: code.m(),
            items: code.items().map(|item| numbers(code.column(item))).collect(),
            item_names: layout.item_names.clone(),
            server_names: layout.server_names.clone(),
            classes: layout.classes.iter().map(class).collect(),
            groups: layout.groups.iter().map(group).collect(),
        }
    }
}

impl TryFrom<CodeJson> for Code {
    type Error = JsonError;

    fn try_from(json: CodeJson) -> Result<Self, JsonError> {
        check_format(&json.format)?;
        let code = Self::from_numbers(json.servers, &json.items)?;
        let CodeJson { name, item_names, server_names, .. } = json;
        let mut layout = Layout { name, item_names, server_names, ..Layout::default() };
        for ClassJson { name, items, special } in json.classes {
            layout.classes.push(Class { name, items: members(&items, code.n())?, special });
        }
        for GroupJson { name, servers } in json.groups {
            layout.groups.push(Group { name, servers: members(&servers, code.m())? });
        }
        Ok(code.with_layout(layout)?)
    }
}

fn members<T: Index>(numbers: &[usize], count: usize) -> Result<Vec<T>, CodeError> {
    numbers.iter().map(|&number| Ok(ranges::numbered(number, count)?)).collect()
}
