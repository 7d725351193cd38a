//! Builds the lesson: each `NAME.md` of `www/lesson` becomes `NAME.html`, inside `www/lesson/template.html`.
//!
//! ```text
//! cargo run -p cbc-site -- www/lesson dist
//! ```
//!
//! `docs/lecturers.md` describes the Markdown. A mistake in it stops the build, with its file and line.
//! The module `shared` adds the files that the rest of the site takes from Rust.

mod blocks;
mod book;
mod choice;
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

use book::Book;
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
    let mut files = Vec::new();
    for entry in fs::read_dir(lesson).map_err(in_file(lesson))? {
        let file = entry.map_err(in_file(lesson))?.path();
        let name = file.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        // Some editors keep a hidden lock file beside the one that is open.
        if !name.starts_with('.') && file.extension().is_some_and(|extension| extension == "md") {
            files.push((name, read(&file)?));
        }
    }
    let files: Vec<_> = files.iter().map(|(name, markdown)| (name.as_str(), markdown.as_str())).collect();
    let book = Book::new(&files)
        .map_err(|(name, error)| format!("{}.md:{}: {}", lesson.join(name).display(), error.line, error.message))?;
    let whole = book.whole(&template).map(|html| ("whole-lesson.part".to_owned(), html));
    book.pages(&template)
        .into_iter()
        .chain(whole)
        .try_for_each(|(name, html)| fs::write(output.join(name), html).map_err(in_file(output)))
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
