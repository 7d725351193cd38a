//! Codes that are not yet open: an import's preview, and the designer's form and findings.

use super::{
    import::Import,
    loaded::LoadedCode,
    refusal::{Refusal, whole_number},
};
use batch_codes::bounds::Parameters;
use std::rc::Rc;

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Design {
    #[default]
    Nothing,
    Searching {
        storage: usize,
        lower_bound: usize,
        permille: u32,
    },
    Found {
        loaded: Rc<LoadedCode>,
        k: usize,
        lower_bound: usize,
        method: String,
        proof: Option<String>,
    },
}

/// n, k and m as typed.
#[derive(Clone, Debug, PartialEq)]
pub struct DesignForm(pub [String; 3]);

impl DesignForm {
    pub const LABELS: [&str; 3] = ["n", "k", "m"];

    pub fn numbers(&self) -> Result<[usize; 3], Refusal> {
        let [n, k, m] = [0, 1, 2].map(|at| whole_number(Self::LABELS[at], &self.0[at]));
        let (n, k, m) = (n?, k?, m?);
        Parameters::new(n as u64, k, m)?;
        Ok([n, k, m])
    }
}

impl Default for DesignForm {
    fn default() -> Self {
        Self(["12", "4", "6"].map(str::to_owned))
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct UnopenedCodes {
    pub pasted: Rc<str>,
    pub import: Import,
    pub form: DesignForm,
    pub design: Design,
}
