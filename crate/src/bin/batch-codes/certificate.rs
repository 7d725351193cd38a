//! `batch-codes verify --certificate`

use crate::{Result, output, progress::Clock};
use batch_codes::{Code, certificate::Certifier};
use std::{fs, path::Path};

/// Refuses a path whose use would lose the report or the code.
pub fn check_path(path: &Path, input: &Path) -> Result<()> {
    if path.as_os_str() == "-" {
        Err("--certificate needs the name of a file, since the report goes to standard output.".into())
    } else if path.canonicalize().is_ok_and(|path| input.canonicalize().is_ok_and(|input| input == path)) {
        Err(format!("The certificate would overwrite the code in {}. Give it another name.", path.display()).into())
    } else {
        Ok(())
    }
}

/// Finds k and writes its certificate. The file is not touched unless the certificate is whole.
pub fn write(code: &Code, path: &Path, clock: &Clock) -> Result<Certifier> {
    let mut certifier = Certifier::new(code);
    clock.run(&mut certifier, |certifier| match certifier.solver().status() {
        status if status.finished => (certifier.progress(), format!("k = {}, writing its certificate", status.k_min)),
        status => (status.progress, format!("{} ≤ k ≤ {}, {} nodes", status.k_min, status.k_max, status.nodes)),
    });
    if let Some(error) = certifier.error() {
        return Err(error.clone().into());
    } else if certifier.is_complete() {
        fs::write(path, certifier.take_text()).map_err(|error| format!("Cannot write {}: {error}.", path.display()))?;
    } else {
        output::remark("note: Time ran out, so no certificate was written.");
    }
    Ok(certifier)
}
