//! The JSON shapes that the command prints and the JavaScript bindings return.
//! Items and servers are numbered from 1, and every number fits a JavaScript number.
//!
//! ```
//! use batch_codes::{Code, formats::json::CodeJson};
//!
//! let json: CodeJson = serde_json::from_str(r#"{"servers": 3, "items": [[1, 2], [2, 3]]}"#)?;
//! let code = Code::try_from(json)?;
//! assert_eq!(CodeJson::from(&code).format, "batch-code/1");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod best_bounds;
mod code;
mod reports;
mod short_proof;

pub use best_bounds::BestBoundsReport;
pub(super) use code::check_format;
pub use code::{ClassJson, CodeJson, FORMAT, GroupJson, JsonError};
pub use reports::{
    BoundsReport, CheckReport, DesignReport, FailingCaseJson, PromiseReport, ReadJson, VerifyReport, ViolatorJson,
};
pub use short_proof::ExplainReport;

use crate::code::{Index, Set};

fn numbers<T: Index>(set: &Set<T>) -> Vec<usize> {
    set.iter().map(|member| member.index() + 1).collect()
}
