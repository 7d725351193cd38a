//! Seeded: a random design, written in each layout with the noise that people add, reads as that design or is refused.

use batch_codes::{
    Code,
    formats::{self, ReadOptions},
    rng::Rng,
};

type Blocks = Vec<Vec<usize>>;

/// A text, and the blocks that it holds, with servers from 1.
type Written = (String, Blocks);

fn pick<T: Copy>(rng: &mut Rng, options: &[T]) -> T {
    options[rng.below(options.len())]
}

fn join<T>(parts: impl IntoIterator<Item = T>, gap: &str, show: impl FnMut(T) -> String) -> String {
    parts.into_iter().map(show).collect::<Vec<_>>().join(gap)
}

fn row(numbers: &[usize], base: usize, gap: &str) -> String {
    join(numbers, gap, |number| (number + base - 1).to_string())
}

fn lists(blocks: &[Vec<usize>], base: usize, [open, close]: [&str; 2], gap: &str) -> String {
    join(blocks, gap, |block| format!("{open}{}{close}", row(block, base, ", ")))
}

fn servers(blocks: &Blocks) -> usize {
    *blocks.iter().flatten().max().unwrap()
}

/// Blocks of one size if `even`, which use every server.
fn design(rng: &mut Rng, even: bool) -> Blocks {
    let most = pick(rng, &[6, 40]);
    let m = 5 + rng.below(most);
    let size = 3 + rng.below(m - 3);
    let mut blocks = Blocks::new();
    while blocks.len() < 4 || (1..=m).any(|server| !blocks.iter().any(|block| block.contains(&server))) {
        // A first block of two, above longer ones, could be their size by chance.
        let size = if even || blocks.is_empty() { size } else { 2 + rng.below(size) };
        let mut block: Vec<usize> = rng.sample(m, size).iter().map(|server| server + 1).collect();
        block.sort_unstable();
        blocks.push(block);
    }
    blocks
}

fn any_design(rng: &mut Rng) -> Blocks {
    let even = rng.below(2) == 0;
    design(rng, even)
}

fn plain(rng: &mut Rng) -> Written {
    let (blocks, base, gap) = (any_design(rng), rng.below(2), pick(rng, &[" ", "  ", ",", ", ", "\t", ";"]));
    (join(&blocks, "\n", |block| row(block, base, gap)), blocks)
}

fn aligned(rng: &mut Rng) -> Written {
    let blocks = any_design(rng);
    (join(&blocks, "\n", |block| join(block, "", |server| format!("{server:3}"))), blocks)
}

fn wrapped(rng: &mut Rng) -> Written {
    let (blocks, base, indent) = (design(rng, true), rng.below(2), pick(rng, &["\n ", "\n    ", "\n\t", " \\\n"]));
    let width = 2 + rng.below(blocks[0].len() - 2);
    (join(&blocks, "\n", |block| join(block.chunks(width), indent, |line| row(line, base, " "))), blocks)
}

fn sized(rng: &mut Rng) -> Written {
    let (blocks, base) = (any_design(rng), rng.below(2));
    let mut size = [blocks.len(), servers(&blocks)];
    rng.shuffle(&mut size);
    (format!("{}\n{}", row(&size, 1, " "), join(&blocks, "\n", |block| row(block, base, " "))), blocks)
}

fn hmetis(rng: &mut Rng) -> Written {
    let (blocks, weights) = (any_design(rng), pick(rng, &[1, 10, 11]));
    let edge = |block: &Vec<usize>| {
        if weights == 10 { row(block, 1, " ") } else { format!("{} {}", 1 + rng.below(9), row(block, 1, " ")) }
    };
    let (edges, m) = (join(&blocks, "\n", edge), servers(&blocks));
    (format!("{} {m} {weights}\n{edges}{}", blocks.len(), "\n2".repeat(if weights > 1 { m } else { 0 })), blocks)
}

fn with_totals(rng: &mut Rng) -> Written {
    let blocks = design(rng, true);
    let sums: Vec<usize> = (0..blocks[0].len()).map(|at| blocks.iter().map(|block| block[at]).sum()).collect();
    let rows = join(blocks.iter().zip(1..), "\n", |(block, at)| format!("B{at},{}", row(block, 1, ",")));
    let header = join(0..sums.len(), ",", |at| format!("p{at}"));
    (
        format!(
            "block,{header}\n{rows}\n{},{}",
            pick(rng, &["Total", "Sum", "", "Grand total", "Insgesamt"]),
            row(&sums, 1, ",")
        ),
        blocks,
    )
}

fn session(rng: &mut Rng) -> Written {
    let blocks = any_design(rng);
    let (m, square) = (servers(&blocks), ["[", "]"]);
    let text = match rng.below(6) {
        0 => format!(
            "sage: D = IncidenceStructure({m}, [{}])\nsage: D.num_blocks()\n{}",
            lists(&blocks, 0, square, ",\n....: "),
            blocks.len()
        ),
        1 => format!(
            "sage: D = designs.thing({m})\nsage: D.blocks()\n[{}]\nsage: D.block_sizes()\n[3, 3]",
            lists(&blocks, 0, square, ",\n ")
        ),
        2 => format!(
            "gap> LoadPackage(\"design\");\ntrue\ngap> D := BlockDesign({m}, [{}]);;\ngap> Size(G);\n168",
            lists(&blocks, 1, square, ",\n> ")
        ),
        3 => format!(
            "> D: Maximal;\nPoints: {{@ {} @}}\nBlocks:\n    {}",
            row(&Vec::from_iter(1..=m), 1, ", "),
            lists(&blocks, 1, ["{", "}"], ",\n    ")
        ),
        4 => format!(
            "import sys\nblocks = ({})\nfor b in blocks:\n    print(b)",
            lists(&blocks, 0, pick(rng, &[["(", ")"], ["frozenset({", "})"]]), ", ")
        ),
        _ => format!(
            "{{{}}}",
            join(blocks.iter().zip(0..), ",\n ", |(block, at)| format!("'b{at}': [{}]", row(block, 1, ", ")))
        ),
    };
    (text, blocks)
}

fn classes(rng: &mut Rng) -> Written {
    let (size, count) = (2 + rng.below(3), 2 + rng.below(5));
    let class = |_| {
        rng.sample(size * count, size * count)
            .chunks(size)
            .map(|block| block.iter().map(|point| point + 1).collect())
            .collect()
    };
    let all: Vec<Blocks> = (0..4).map(class).collect();
    let letters = |block: &Vec<usize>| join(block, "", |point| char::from(b'@' + *point as u8).to_string());
    let numbered = all.iter().zip(1..);
    let text = match rng.below(5) {
        0 => format!("[{}]", join(&all, ",\n", |class| format!("[{}]", lists(class, 0, ["[", "]"], ", ")))),
        1 => join(&all, "\n", |class| format!("{{{}}}", lists(class, 1, ["{", "}"], ","))),
        2 => {
            join(numbered, "\n", |(class, at)| format!("Day {at}: {}", join(class, " | ", |block| row(block, 1, " "))))
        }
        3 => join(numbered, "\n", |(class, at)| format!("Week {at}: {}", join(class, " ", letters))),
        _ => {
            join(numbered, "\n", |(class, at)| format!("Class {at}\n{}", join(class, "\n", |block| row(block, 0, " "))))
        }
    };
    (text, all.concat())
}

/// The runs of an orthogonal array of prime order q, with levels from 1: row, column, then the symbol in each square.
fn runs(rng: &mut Rng) -> (usize, Blocks, Blocks) {
    let q = pick(rng, &[3, 5, 7, 11]);
    let symbols: Blocks = (0..=rng.below(q - 1)).map(|_| rng.sample(q, q)).collect();
    let run = |cell: usize| {
        let squares = symbols.iter().zip(1..).map(|(names, slope)| names[(slope * (cell / q) + cell % q) % q]);
        [cell / q, cell % q].into_iter().chain(squares).map(|level| level + 1).collect()
    };
    let runs: Blocks = (0..q * q).map(run).collect();
    let blocks = runs.iter().map(|run| run.iter().zip(0..).map(|(level, group)| group * q + level).collect()).collect();
    (q, runs, blocks)
}

fn array(rng: &mut Rng) -> Written {
    let (q, runs, blocks) = runs(rng);
    let text = match rng.below(4) {
        0 if q < 10 => join(&runs, "\n", |run| row(run, 0, "")),
        1 => format!(
            "{}\n{}",
            join(0..runs[0].len(), ",", |at| format!("F{at}")),
            join(&runs, "\n", |run| row(run, 1, ","))
        ),
        2 => format!("[{}]", lists(&runs, 0, ["[", "]"], ",\n ")),
        _ => join(&runs, "\n", |run| row(run, 0, " ")),
    };
    (text, blocks)
}

fn squares(rng: &mut Rng) -> Written {
    let ((q, runs, blocks), base) = (runs(rng), rng.below(2));
    let line =
        |square: usize, at: usize| row(&Vec::from_iter(runs[at * q..][..q].iter().map(|run| run[square])), base, " ");
    let all = 2..runs[0].len();
    let text = match rng.below(3) {
        0 => join(all, "\n\n", |square| join(0..q, "\n", |at| line(square, at))),
        1 => join(0..q, "\n", |at| join(all.clone(), "   ", |square| line(square, at))),
        // Sage breaks a long list of matrices into bands.
        _ => {
            let band =
                |band: &[usize]| join(0..q, "\n", |at| join(band, "  ", |&square| format!("[{}]", line(square, at))));
            format!("[\n{}\n]", join(Vec::from_iter(all).chunks(3), ",\n\n", band))
        }
    };
    (text, blocks)
}

fn with_noise(rng: &mut Rng, text: &str) -> Vec<u8> {
    let above = pick(rng, &["", "", "\n", "# from the catalogue\n", "The design\n\n", "```text\n"]);
    let below = if above.starts_with('`') { "\n```\n" } else { pick(rng, &["", "\n", "\n\n", "\n# end\n"]) };
    let text = [above, text, below].concat().replace('\n', pick(rng, &["\n", "\n", "\r\n", " \n", "\r"]));
    match rng.below(8) {
        0 => ["\u{feff}", &text].concat().into_bytes(),
        1 => ["\u{feff}", &text].concat().encode_utf16().flat_map(u16::to_le_bytes).collect(),
        _ => text.into_bytes(),
    }
}

#[test]
fn every_layout_gives_the_same_design_or_a_question_that_leads_to_it() {
    const CASES: usize = 300;
    let layouts = [plain, aligned, wrapped, sized, hmetis, with_totals, session, classes, array, squares];
    for (at, write) in layouts.into_iter().enumerate() {
        let (mut rng, mut asked) = (Rng::new(at as u64), 0);
        for _ in 0..CASES {
            let (text, blocks) = write(&mut rng);
            let (bytes, code) = (with_noise(&mut rng, &text), Code::from_numbers(servers(&blocks), &blocks).unwrap());
            let read = |choice| formats::read_with(&bytes, ReadOptions::default().with_choice(choice));
            let shown = String::from_utf8_lossy(&bytes);
            match read(None) {
                Ok(import) => assert!(import.code.same_matrix(&code), "{:?}\n{shown}", import.notes),
                Err(refusal) => {
                    let settles = |&choice| read(Some(choice)).unwrap().code.same_matrix(&code);
                    assert!(refusal.choices.iter().any(settles), "{refusal} {:?}\n{shown}", refusal.choices);
                    asked += 1;
                }
            }
        }
        assert!(3 * asked < 2 * CASES, "layout {at} was asked about {asked} times");
    }
}
