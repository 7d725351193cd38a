//! Times reading a random square matrix in every data format.
//!
//! `cargo run --release -p batch-codes --example read_bench [SIDE] [PERCENT OF ONES]`

use batch_codes::{
    Code,
    formats::{self, Format},
    rng::Rng,
};
use std::time::Instant;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let argument = |at, default| std::env::args().nth(at).map_or(Ok(default), |text| text.parse());
    let (side, percent) = (argument(1, 1000)?, argument(2, 50)?);
    let mut rng = Rng::new(1);
    let items: Vec<Vec<usize>> = (0..side).map(|_| (1..=side).filter(|_| rng.below(100) < percent).collect()).collect();
    let code = Code::from_numbers(side, &items)?;

    let mut inputs = Vec::new();
    for format in Format::ALL.into_iter().filter(|format| ![Format::Latex, Format::Svg].contains(format)) {
        inputs.push((format.name(), formats::write(&code, format)?.text));
    }
    let matrix = formats::write(&code, Format::Matrix)?.text;
    let joined = |cells, rows| matrix.trim_end().replace(' ', cells).replace('\n', rows);
    inputs.push(("bits", joined("", "\n")));
    inputs.push(("numpy", format!("array([[{}]])", joined(", ", "],\n       ["))));
    inputs.push(("savetxt", joined(".000000000000000000e+00 ", ".000000000000000000e+00\n")));
    inputs.push(("latex", format!("\\begin{{pmatrix}}{}\\end{{pmatrix}}", joined(" & ", " \\\\\n"))));
    let sets = formats::write(&code, Format::Blocks)?.text.trim_end().replace(' ', ",").replace('\n', "\\},\n\\{");
    inputs.push(("sets", format!("\\{{{sets}\\}}")));
    let copies =
        (1..).zip(&items).flat_map(|(item, servers)| servers.iter().map(move |server| format!("{item},{server}\n")));
    inputs.push(("pairs", format!("item,server\n{}", copies.collect::<String>())));

    println!("{side} × {side}, {percent}% ones, best of 9\n{:8} {:>8} {:>8}", "format", "MB", "ms");
    for (name, text) in inputs {
        let mut best = f64::MAX;
        for _ in 0..9 {
            let start = Instant::now();
            let import = formats::read(text.as_bytes(), None)?;
            best = best.min(start.elapsed().as_secs_f64());
            assert!(import.code.same_matrix(&code));
        }
        println!("{name:8} {:8.1} {:8.1}", text.len() as f64 / 1e6, best * 1e3);
    }
    Ok(())
}
