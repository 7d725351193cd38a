//! A code with its labels in few bytes, for links and for passing between wasm modules.
//!
//! Numbers are LEB128. A text is its length in bytes, then UTF-8. A list is its length, then its entries.
//!
//! | part | content |
//! | --- | --- |
//! | head | version 1, n, m |
//! | each column | its size c, then c gaps between server indices; or, if c > m/8, a bit for each server |
//! | names | the code's name as a list of 0 or 1 texts, a list of item names, a list of server names |
//! | classes | a list of: name, 1 if special or else 0, a list of item indices |
//! | groups | a list of: name, a list of server indices |
//! | tail | [`checksum`] of all before it, in 4 bytes, least significant first |
//!
//! ```
//! use batch_codes::{Code, code::packed};
//!
//! let code = Code::from_numbers(3, &[vec![1, 2], vec![3]])?;
//! let text = packed::to_text(&code);
//! assert_eq!(packed::from_text(&text)?, code);
//! assert!(packed::from_text(&text[..text.len() - 4]).is_err());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use super::{Class, Code, Group, Index, Layout, MAX_SIDE, Server, ServerSet};

const VERSION: u8 = 1;

/// Why bytes or a text are not a packed code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum PackedError {
    /// The checksum or the content is wrong.
    #[error("The stored code is damaged: it was cut short or changed.")]
    Damaged,
    /// It is intact, but has this other version.
    #[error("The stored code has format version {0}; this release reads version {VERSION}.")]
    Version(u8),
}

/// FNV-1a, 32 bits. It catches accidents, not forgery.
pub fn checksum(bytes: &[u8]) -> u32 {
    bytes.iter().fold(0x811c_9dc5, |hash: u32, &byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

/// The code and its labels as bytes.
pub fn encode(code: &Code) -> Vec<u8> {
    let mut out = Writer(vec![VERSION]);
    out.number(code.n());
    out.number(code.m());
    code.items().for_each(|item| out.column(code.column(item)));
    let layout = code.layout();
    for names in [layout.name.as_slice(), &layout.item_names, &layout.server_names] {
        out.number(names.len());
        names.iter().for_each(|name| out.text(name));
    }
    out.number(layout.classes.len());
    for class in &layout.classes {
        out.text(&class.name);
        out.number(class.special.into());
        out.indices(&class.items);
    }
    out.number(layout.groups.len());
    for group in &layout.groups {
        out.text(&group.name);
        out.indices(&group.servers);
    }
    let sum = checksum(&out.0);
    out.0.extend_from_slice(&sum.to_le_bytes());
    out.0
}

/// The inverse of [`encode`].
pub fn decode(bytes: &[u8]) -> Result<Code, PackedError> {
    match bytes.split_last_chunk() {
        Some((body, &sum)) if checksum(body) == u32::from_le_bytes(sum) => match body {
            [VERSION, rest @ ..] => Reader(rest).code().ok_or(PackedError::Damaged),
            [version, ..] => Err(PackedError::Version(*version)),
            [] => Err(PackedError::Damaged),
        },
        _ => Err(PackedError::Damaged),
    }
}

/// [`encode`], in characters that are safe in an address.
pub fn to_text(code: &Code) -> String {
    super::base64::encode(&encode(code))
}

/// The inverse of [`to_text`].
pub fn from_text(text: &str) -> Result<Code, PackedError> {
    decode(&super::base64::decode(text).ok_or(PackedError::Damaged)?)
}

struct Writer(Vec<u8>);

impl Writer {
    fn number(&mut self, mut number: usize) {
        while number >= 0x80 {
            self.0.push(number as u8 | 0x80);
            number >>= 7;
        }
        self.0.push(number as u8);
    }

    fn text(&mut self, text: &str) {
        self.number(text.len());
        self.0.extend_from_slice(text.as_bytes());
    }

    fn indices<T: Index>(&mut self, members: &[T]) {
        self.number(members.len());
        members.iter().for_each(|member| self.number(member.index()));
    }

    fn column(&mut self, column: &ServerSet) {
        let size = column.count();
        self.number(size);
        if size > column.capacity() / 8 {
            return self.0.extend_from_slice(&column.to_bytes());
        }
        let mut next = 0;
        for server in column.iter() {
            self.number(server.index() - next);
            next = server.index() + 1;
        }
    }
}

struct Reader<'a>(&'a [u8]);

impl<'a> Reader<'a> {
    fn take(&mut self, count: usize) -> Option<&'a [u8]> {
        self.0.split_off(..count)
    }

    fn number(&mut self) -> Option<usize> {
        let mut number = 0;
        for shift in [0, 7, 14, 21] {
            let byte = usize::from(*self.0.split_off_first()?);
            number |= (byte & 0x7f) << shift;
            if byte < 0x80 {
                return Some(number);
            }
        }
        None
    }

    fn list<T>(&mut self, entry: fn(&mut Self) -> Option<T>) -> Option<Vec<T>> {
        let count = self.number().filter(|&count| count <= MAX_SIDE)?;
        (0..count).map(|_| entry(self)).collect()
    }

    fn text(&mut self) -> Option<String> {
        let length = self.number()?;
        Some(str::from_utf8(self.take(length)?).ok()?.to_owned())
    }

    fn index<T: Index>(&mut self) -> Option<T> {
        self.number().map(T::from_index)
    }

    fn column(&mut self, m: usize) -> Option<ServerSet> {
        let size = self.number()?;
        if size > m / 8 {
            return ServerSet::from_bytes(m, self.take(m.div_ceil(8))?);
        }
        let (mut column, mut next) = (ServerSet::empty(m), 0);
        for _ in 0..size {
            let index = Some(next + self.number()?).filter(|&index| index < m)?;
            column.insert(Server::from_index(index));
            next = index + 1;
        }
        Some(column)
    }

    fn code(mut self) -> Option<Code> {
        let (n, m) = (self.number()?, self.number()?);
        Code::check_size(n, m).ok()?;
        let columns = (0..n).map(|_| self.column(m)).collect::<Option<_>>()?;
        let layout = Layout {
            name: self.list(Self::text)?.pop(),
            item_names: self.list(Self::text)?,
            server_names: self.list(Self::text)?,
            classes: self
                .list(|r| Some(Class { name: r.text()?, special: r.number()? == 1, items: r.list(Self::index)? }))?,
            groups: self.list(|r| Some(Group { name: r.text()?, servers: r.list(Self::index)? }))?,
        };
        Code::from_columns(m, columns).ok()?.with_layout(layout).ok().filter(|_| self.0.is_empty())
    }
}
