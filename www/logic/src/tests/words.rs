//! Every key that the source names has an entry, and every entry is named.

use super::sources::{files, modules};
use crate::{
    pictures,
    state::{Panel, Sheet, Theme, tour::STEPS},
    text::{entries, words},
};

const FILE_ENDINGS: [&str; 6] = [".json", ".html", ".svg", ".tex", ".xml", ".zip"];

fn keys() -> Vec<String> {
    entries().map(|(key, _)| key.to_owned()).collect()
}

/// The string literals shaped like `area.name`. In those for `format!`, a `*` stands for each placeholder.
fn literals() -> Vec<String> {
    let pattern = |literal: &str| {
        let pieces = literal.split(['{', '}']).enumerate();
        pieces.map(|(at, piece)| if at % 2 == 0 { piece } else { "*" }).collect::<String>()
    };
    let is_key = |text: &String| {
        let plain = text.chars().all(|c| matches!(c, 'a'..='z' | '0'..='9' | '-' | '.' | '*'));
        plain
            && text.starts_with(char::is_alphabetic)
            && text.contains('.')
            && !FILE_ENDINGS.iter().any(|end| text.ends_with(end))
    };
    let quoted = |line: &str| line.split('"').skip(1).step_by(2).map(pattern).collect::<Vec<_>>();
    let found = |source: &String| source.lines().flat_map(quoted).filter(is_key).collect::<Vec<_>>();
    let in_glue: Vec<_> = files("glue").values().flat_map(found).filter(|key| key.starts_with("glue.")).collect();
    modules().values().flat_map(found).chain(in_glue).collect()
}

/// A `*` stands for any text without a dot.
fn matches(pattern: &str, key: &str) -> bool {
    let Some((start, rest)) = pattern.split_once('*') else { return pattern == key };
    key.strip_prefix(start)
        .is_some_and(|key| (1..=key.find('.').unwrap_or(key.len())).any(|end| matches(rest, &key[end..])))
}

#[test]
fn no_key_is_missing_unused_or_repeated() {
    let (keys, literals) = (keys(), literals());
    let missing: Vec<_> = literals.iter().filter(|literal| !keys.iter().any(|key| matches(literal, key))).collect();
    let unused: Vec<_> = keys.iter().filter(|key| !literals.iter().any(|literal| matches(literal, key))).collect();
    let repeated: Vec<_> = keys.iter().filter(|key| keys.iter().filter(|other| other == key).count() > 1).collect();
    assert_eq!((missing, unused, repeated), Default::default());
}

#[test]
fn everything_in_a_list_has_its_words() {
    let steps = STEPS.iter().flat_map(|step| {
        ["title", "text", "task", "nudge", "done"].map(|part| words(&format!("tour.{}.{part}", step.key)))
    });
    let titles = [
        steps.collect::<Vec<_>>(),
        Panel::ALL.iter().filter(|panel| panel.is_tab()).map(|panel| panel.title()).collect(),
        pictures::ALL.iter().map(|kind| kind.picture.title()).collect(),
        Sheet::ALL.iter().map(|sheet| sheet.title()).collect(),
        Theme::ALL.iter().map(|theme| theme.title()).collect(),
    ];
    assert!(titles.concat().iter().all(|title| title.contains(char::is_alphabetic)));
}
