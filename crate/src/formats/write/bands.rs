//! The class of each item and the group of each server, for the formats that draw them.

use crate::Code;

pub fn of_items(code: &Code) -> Vec<Option<usize>> {
    let mut classes = vec![None; code.n()];
    for (at, class) in code.layout().classes.iter().enumerate() {
        class.items.iter().for_each(|item| classes[item.index()] = Some(at));
    }
    classes
}

pub fn of_servers(code: &Code) -> Vec<Option<usize>> {
    let mut groups = vec![None; code.m()];
    for (at, group) in code.layout().groups.iter().enumerate() {
        group.servers.iter().for_each(|server| groups[server.index()] = Some(at));
    }
    groups
}

/// The runs of neighbours in one band: the band, the first position and the length.
pub fn runs(bands: &[Option<usize>]) -> Vec<(Option<usize>, usize, usize)> {
    let mut runs: Vec<(Option<usize>, usize, usize)> = Vec::new();
    for (at, &band) in bands.iter().enumerate() {
        match runs.last_mut() {
            Some((last, _, length)) if *last == band => *length += 1,
            _ => runs.push((band, at, 1)),
        }
    }
    runs
}
