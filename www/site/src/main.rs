//! Builds the lesson: each `NAME.md` of `www/lesson` becomes `NAME.html`, inside `www/lesson/template.html`.
//!
//! ```text
//! cargo run -p cbc-site -- www/lesson dist
//! ```
//!
//! `docs/lecturers.md` describes the Markdown. A mistake in it stops the build, with its file and line.
//! The module `shared` adds the files that the rest of the site takes from Rust.

mod blocks;
mod codes;
mod error;
mod expression;
mod figure;
mod figure_block;
mod formula;
mod names;
mod number;
mod page;
mod phrase;
mod prose;
mod quantities;
mod question;
mod settings;
mod shared;
mod source;
#[cfg(test)]
mod tests;

use std::{
    env, fs, io,
    path::{Path, PathBuf},
    process::ExitCode,
};

fn main() -> ExitCode {
    let folders: Vec<PathBuf> = env::args_os().skip(1).map(PathBuf::from).collect();
    let result = match &folders[..] {
        [lesson, output] => write_lesson(lesson, output).and_then(|()| write_shared(output)),
        _ => Err("Usage: cbc-site LESSON-FOLDER OUTPUT-FOLDER".to_owned()),
    };
    if let Err(message) = result {
        eprintln!("{message}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}

fn write_lesson(lesson: &Path, output: &Path) -> Result<(), String> {
    let template = read(&lesson.join("template.html"))?;
    for entry in fs::read_dir(lesson).map_err(in_file(lesson))? {
        let entry = entry.map_err(in_file(lesson))?;
        let file = entry.path();
        // Some editors keep a hidden lock file beside the one that is open.
        let is_hidden = entry.file_name().to_string_lossy().starts_with('.');
        if !is_hidden && file.extension().is_some_and(|extension| extension == "md") {
            let html = page::build(&read(&file)?, &template)
                .map_err(|error| format!("{}:{}: {}", file.display(), error.line, error.message))?;
            let page = output.join(entry.file_name()).with_extension("html");
            fs::write(&page, html).map_err(in_file(&page))?;
        }
    }
    Ok(())
}

fn write_shared(output: &Path) -> Result<(), String> {
    shared::files()?
        .into_iter()
        .try_for_each(|(name, content)| fs::write(output.join(name), content).map_err(in_file(output)))
}

fn read(file: &Path) -> Result<String, String> {
    fs::read_to_string(file).map_err(in_file(file))
}

fn in_file(file: &Path) -> impl Fn(io::Error) -> String {
    move |error| format!("{}: {error}", file.display())
}
