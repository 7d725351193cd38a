//! GAP's `BlockDesign(v, blocks, group)`, whose blocks are the orbits of the given ones, sorted.

use crate::{
    Code,
    code::MAX_SIDE,
    formats::{
        read::{
            error::{Fault, Result},
            import::Import,
            text::{brackets::Node, cell::Cell},
        },
        terms::counted,
    },
};
use std::collections::HashSet;

/// The most points that are mapped in all, and the most generators.
const MOST_STEPS: usize = 4_000_000;
const MOST_GENERATORS: usize = 64;

const ADVICE: &str = "Print the design in GAP, and paste its record.";

pub fn develop(import: Import, group: Node) -> Result<Import> {
    let base = &import.code;
    let generators = generators(group, base.m())?;
    let (mut blocks, mut steps) = (Vec::new(), 0);
    for item in base.items() {
        let first: Vec<usize> = base.column(item).iter().map(|server| server.number()).collect();
        let (mut orbit, mut open) = (HashSet::from([first.clone()]), vec![first]);
        while let Some(block) = open.pop() {
            steps += block.len() * generators.len();
            if steps > MOST_STEPS || blocks.len() + orbit.len() > MAX_SIDE {
                return Err(Fault::at(
                    group.text,
                    &format!("The orbits under this group are too large to work out. {ADVICE}"),
                ));
            }
            for generator in &generators {
                let mut image: Vec<usize> = block.iter().map(|&point| generator[point - 1] + 1).collect();
                image.sort_unstable();
                if orbit.insert(image.clone()) {
                    open.push(image);
                }
            }
        }
        blocks.extend(orbit);
    }
    blocks.sort_unstable();
    let code = Code::from_numbers(base.m(), &blocks)?;
    let meaning = format!("the orbits of {} under its group, sorted", counted(base.n(), "block"));
    Ok(Import::new(code, "a GAP design", &meaning))
}

/// The image of each point under each generator in `Group((1,2,3)(4,5), (1,2))`.
fn generators(group: Node, points: usize) -> Result<Vec<Vec<usize>>> {
    let unknown = || {
        let complaint = format!(
            "is a group that turns these blocks into more, but its generators are not written out as cycles. {ADVICE}"
        );
        Fault::quoting(group.text, &complaint)
    };
    let mut rest = group.inside.filter(|_| group.head == "Group").ok_or_else(unknown)?;
    let (mut generators, mut moved): (Vec<Vec<usize>>, _) = (Vec::new(), Vec::new());
    let is_gap = |text: &str| text.chars().all(|c| c.is_whitespace() || "[],".contains(c));
    while let Some((gap, after)) = rest.split_once('(') {
        let cycle;
        (cycle, rest) =
            after.split_once(')').filter(|_| is_gap(gap) && generators.len() < MOST_GENERATORS).ok_or_else(unknown)?;
        if generators.is_empty() || gap.contains(',') {
            generators.push((0..points).collect());
            moved = vec![false; points];
        }
        let mut members = Vec::new();
        for word in cycle.split(',').map(str::trim).filter(|word| !word.is_empty()) {
            let point = Cell::new(word).index("point", 1, points)?;
            if std::mem::replace(&mut moved[point], true) {
                return Err(Fault::quoting(word, "comes twice in one permutation."));
            }
            members.push(point);
        }
        let last = generators.len() - 1;
        members.iter().zip(members.iter().cycle().skip(1)).for_each(|(&from, &to)| generators[last][from] = to);
    }
    if is_gap(rest) { Ok(generators) } else { Err(unknown()) }
}
