//! Results of work that happens outside the reducer: an import's preview, and the designer's findings.

use crate::state::Subject;
use batch_codes::formats::Reading;
use std::rc::Rc;

#[derive(Default)]
pub enum Import {
    #[default]
    Nothing,
    Reading,
    Read {
        subject: Rc<Subject>,
        notes: Vec<String>,
        transposed: bool,
    },
    Refused {
        message: String,
        readings: Vec<Reading>,
    },
}

#[derive(Default)]
pub enum Design {
    #[default]
    Nothing,
    Searching {
        storage: u32,
        lower_bound: u32,
        progress: u32,
    },
    Found {
        subject: Rc<Subject>,
        k: usize,
        lower_bound: usize,
        method: String,
        proof: Option<String>,
    },
}

pub struct Span {
    pub first: u32,
    pub last: u32,
    pub exact: bool,
    pub label: String,
}

/// Storage against n, for one k and m.
pub struct StorageMap {
    pub k: usize,
    pub m: usize,
    /// n, the lower bound, and the best construction's storage.
    pub points: Vec<[u32; 3]>,
    pub spans: Vec<Span>,
}

#[derive(Default)]
pub struct Desk {
    pub import: Import,
    pub design: Design,
    pub map: Option<StorageMap>,
    /// The k, m and greatest n of the map last asked for.
    pub map_request: Option<[usize; 3]>,
    /// These count requests, so that a result that was overtaken is dropped.
    pub imports: u32,
    pub designs: u32,
    /// Whether the reader has asked the designer to stop at its best so far.
    pub stop_design: bool,
}
