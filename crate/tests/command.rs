//! The command, run as a user runs it.

mod common;

use batch_codes::formats::Format;
use serde_json::{Value, json};
use std::{
    io::Write,
    process::{Child, Command, Stdio},
};

struct Run {
    status: i32,
    stdout: String,
    stderr: String,
}

impl Run {
    fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|error| panic!("{error}: {}{}", self.stdout, self.stderr))
    }
}

/// Starts the command in the folder of the cases.
fn start(arguments: &str) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_batch-codes"));
    command.args(arguments.split_whitespace()).current_dir(common::case_path(""));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

fn pipe(input: &str, arguments: &str) -> Run {
    let mut child = start(arguments);
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Run { status: output.status.code().unwrap(), stdout, stderr }
}

fn run(arguments: &str) -> Run {
    pipe("", arguments)
}

#[test]
fn build_prints_the_matrices_of_the_paper() {
    for name in ["td", "td-blocks", "td-extended", "td-punctured"] {
        assert_eq!(
            run(&format!("build {name} --q 4 --format matrix")).stdout,
            common::case(&format!("paper/{name}-4.txt"))
        );
    }
    let code = run("build td-blocks --q 7 --groups 3").json();
    let expected: Value = serde_json::from_str(&common::case("codes/td-3-7.json")).unwrap();
    assert_eq!([&code["format"], &code["servers"]], [&expected["format"], &expected["servers"]]);
}

#[test]
fn build_takes_an_order_and_projective_planes() {
    assert_eq!(run("build affine --q 5 --order natural").json()["items"][10].to_string(), "[1,8,15,17,24]");
    assert_eq!(run("build affine --q 5 --order paper").stdout, run("build affine --q 5").stdout);
    assert_eq!(pipe(&run("build projective --q 2").stdout, "verify - --json").json()["k"], 7);
    assert_eq!(run("build td-blocks --q 3 --groups 4").json()["servers"], 12);
}

#[test]
fn build_takes_the_uniform_families() {
    for (arguments, n, k) in [
        ("uniform-repeated --m 5 --k 3", 20, 3),
        ("uniform-subsets --m 6 --k 4", 15, 4),
        ("uniform-bipartite --m 7", 12, 5),
    ] {
        let report = pipe(&run(&format!("build {arguments}")).stdout, "verify - --json").json();
        assert_eq!([&report["n"], &report["k"]], [n, k], "{arguments}");
    }
}

#[test]
fn convert_goes_through_every_format_and_back() {
    let matrix = common::case("paper/td-4.txt");
    for format in Format::ALL.into_iter().filter(|&format| format != Format::Svg) {
        let there = pipe(&matrix, &format!("convert - --format {}", format.name()));
        assert_eq!(pipe(&there.stdout, "convert - --format matrix").stdout, matrix, "{format:?}");
    }
    assert_eq!(pipe("1 1 0\n0 0 1\n", "convert - --transpose --format csv").stdout, "1,0\n1,0\n0,1\n");
    assert!(pipe(&matrix, "convert - --format svg --items 1-3").stdout.contains("3 items on 9 servers"));
    let named = run("convert inputs/excel-semicolon.csv --format gap");
    assert!(
        named.stderr.contains("Windows-1252") && named.stderr.contains("does not hold the names"),
        "{}",
        named.stderr
    );
    assert_eq!(run("convert inputs/bits.txt --quiet").stderr, "");
}

#[test]
fn check_gives_an_assignment_or_a_violator() {
    let code = r#"{"servers": 4, "items": [[1], [1], [2, 3, 4]]}"#;
    let served = pipe(code, "check - --items 1,3 --down 2-3 --json");
    let reads = json!([{"item": 1, "server": 1}, {"item": 3, "server": 4}]);
    let expected = json!({"items": [1, 3], "union_size": 2, "served": true, "outcome": "served", "assignment": reads, "violator": null});
    assert_eq!((served.status, served.json()), (0, expected));
    let hidden = pipe(code, "check - --items 1-3 --json");
    assert_eq!((hidden.status, &hidden.json()["outcome"]), (1, &json!("hidden-shortage")));
    assert_eq!(hidden.json()["violator"], json!({"items": [1, 2], "servers": [1]}));
    assert_eq!(pipe(code, "check - --items 1-3 --reads 2").status, 0);
    assert!(pipe(code, "check - --items 1-3").stdout.contains("2 items reach only 1 server."));
    assert!(pipe(code, "check - --items 2").stdout.contains("item 2 from server 1"));
}

#[test]
fn verify_finds_k_and_decides_claims() {
    let report = run("verify paper/td-4.txt --json").json();
    assert_eq!(["n", "m", "storage", "k", "k_min", "k_max"].map(|key| &report[key]), [19, 12, 60, 11, 11, 11]);
    assert_eq!(report["violator"]["items"].as_array().unwrap().len(), 12);
    for (claim, status) in [(3, 0), (11, 0), (12, 1), (99, 1)] {
        let decided = run(&format!("verify paper/td-4.txt --k {claim} --json"));
        assert_eq!((decided.status, &decided.json()["claim_holds"]), (status, &json!(status == 0)));
        assert_eq!(decided.json()["k"], 11);
    }
    assert_eq!(run("verify paper/td-4.txt --reads 2 --json").json()["k"], 19);
    assert!(run("verify paper/td-4.txt").stdout.contains("The storage is optimal"));
}

#[test]
fn verify_takes_failures_and_repeats() {
    let plane = run("build affine --q 4").stdout;
    let verify = |options: &str| pipe(&plane, &format!("verify - {options}"));
    for (options, k) in [("--failures 0", 16), ("--failures 1", 14), ("--repeats 2", 13), ("--failures 99", 0)] {
        assert_eq!(verify(&format!("{options} --json")).json()["k"], k, "{options}");
    }
    assert_eq!([verify("--failures 1 --k 14").status, verify("--failures 1 --k 15").status], [0, 1]);
    let text = verify("--failures 1").stdout;
    assert!(text.contains("with any 1 server down") && text.contains("  down:") && !text.contains("optimal"), "{text}");

    let code = r#"{"servers": 5, "items": [[1, 2, 3, 4], [1, 2, 3, 4, 5]]}"#;
    let report = pipe(code, "verify - --failures 1 --repeats 4 --reads 2 --down 1 --json").json();
    assert_eq!(["k", "failures", "repeats"].map(|key| &report[key]), [6, 1, 4]);
    assert_eq!(report["failing_case"], json!({"items": [1, 2], "times": [4, 3], "down": [1, 2], "servers": [3, 4, 5]}));
}

#[test]
fn verify_out_of_time_gives_bounds_and_no_k() {
    let stopped = pipe(&run("build td-blocks --q 32 --groups 5").stdout, "verify - --seconds 0 --json");
    let report = stopped.json();
    assert_eq!((stopped.status, &report["k"]), (3, &Value::Null));
    assert!(report["k_min"].as_u64() < report["k_max"].as_u64());
}

#[test]
fn bounds_fit_javascript_numbers() {
    let report = run("bounds --n 19 --k 11 --m 12 --json").json();
    assert_eq!(["lower_bound", "exact", "s"].map(|key| &report[key]), [60, 60, 4]);
    assert_eq!(report.get("uniform_bound"), None);
    assert_eq!(run("bounds --n 12 --k 9 --m 9 --c 3 --json").json()["uniform_bound"], 12);
    assert_eq!(run("bounds --n 12 --k 3 --m 9 --c 3 --json").json().get("uniform_bound"), Some(&Value::Null));
    let huge = run("bounds --n 100 --k 51 --m 100 --c 50 --json").json();
    assert_eq!(huge["uniform_bound"], Value::Null);
    assert_eq!(huge["uniform_bound_digits"], "5044567227278209666740624862800");
    assert!(run("bounds --n 19 --k 11 --m 12").stdout.contains("N(19,11,12) = 60"));
}

#[test]
fn published_values_are_cited() {
    let design = run("design --n 23 --k 5 --m 20");
    assert_eq!([&design.json()["optimal"], &design.json()["lower_bound"]], [&json!(true), &json!(31)]);
    assert_eq!(run("bounds --n 23 --k 5 --m 20 --json").json()["exact"], 31);
    for text in [pipe(&design.stdout, "verify -").stdout, run("bounds --n 23 --k 5 --m 20").stdout, design.stdout] {
        assert!(text.contains("Jia, Zhang and Yuan"), "{text}");
    }
}

#[test]
fn a_design_reads_as_a_code_that_verifies() {
    let design = run("design --n 9 --k 5 --m 6");
    assert_eq!([&design.json()["optimal"], &design.json()["storage"]], [&json!(true), &json!(18)]);
    assert_eq!(pipe(&design.stdout, "verify - --k 5").status, 0);
    let hurried = run("design --n 60 --k 8 --m 30 --seconds 0");
    assert_eq!((hurried.status, hurried.json().get("optimal")), (0, Some(&Value::Null)));
    assert_eq!(pipe(&run("design --n 7 --k 3 --m 5 --format alist").stdout, "verify - --k 3").status, 0);
}

#[test]
fn bad_input_exits_with_2_and_names_the_cause() {
    let cases = [
        ("build td --q 6", "nearest are 5 and 7"),
        ("build td --q -1", "too small"),
        ("build td --q abc", "whole number"),
        ("build td", "--q 4"),
        ("build cube --q 3", "uniform-subsets"),
        ("build uniform-subsets --m 5", "--k"),
        ("build affine --q 3 --groups 2", "Only td-blocks"),
        ("build band --n 5", "--n 12 --m 9"),
        ("build band --n 5 --m 6", "less than m = 6"),
        ("build uniform-bipartite --n 5 --m 6", "Only band"),
        ("explain paper/td-4.txt --off 1", "exactly two"),
        ("explain paper/td-4.txt --off 1,13", "no server 13"),
        ("explain paper/td-extended-4.txt --off 1,2", "This is neither"),
        ("verify paper/td-4.txt --certificate -", "name of a file"),
        ("verify paper/td-4.txt --certificate missing/out.json", "Cannot write missing"),
        ("build td --q 3 --format pdf", "no format “pdf”"),
        ("build td --q 3 --items 1", "--format svg"),
        ("build affine --q 64 --format latex", "more than LaTeX can set"),
        ("check inputs/bits.txt --items 13", "no item 13"),
        ("check inputs/bits.txt --items 1 --down 10", "no server 10"),
        ("check inputs/bits.txt --items 1 --reads 0", "Reads per server"),
        ("verify missing.txt", "Cannot read missing.txt"),
        ("verify inputs/bits.txt --failures -1", "Failures must be"),
        ("verify inputs/bits.txt --repeats 0", "Repeats must be"),
        ("verify inputs", "Cannot read inputs"),
        ("verify -", "empty"),
        ("verify inputs/bits.txt --seconds -1", "seconds from 0 up"),
        ("bounds --n 9 --k 5 --m 4", "more than m = 4"),
        ("bounds --n 9 --k 3 --m 4 --c 0", "c of at least 1"),
        ("design --n 9000 --k 3 --m 4", "limit is 8192"),
    ];
    for (arguments, cause) in cases {
        let run = run(arguments);
        assert!(run.status == 2 && run.stdout.is_empty() && run.stderr.contains(cause), "{arguments}: {}", run.stderr);
    }
}

#[test]
fn an_ambiguous_file_names_the_option_that_settles_it() {
    let refused = pipe("2 3\n3\n", "convert -");
    assert!(refused.status == 2 && refused.stderr.contains("--read-as blocks-from-1"), "{}", refused.stderr);
    assert_eq!(pipe("2 3\n3\n", "convert - --read-as blocks-from-1").json()["items"], json!([[2, 3], [3]]));
}

#[test]
fn a_question_is_settled_by_a_reading_or_by_the_extension() {
    let text = "3 4\n1 2\n2 3\n1 4\n";
    assert!(pipe(text, "convert -").stderr.contains("--read-as size-first"));
    let items = json!([[1, 2], [2, 3], [1, 4]]);
    assert_eq!(pipe(text, "convert - --reading size-first").json()["items"], items);
    assert!(run("convert field/hmetis-size-pairs.hgr").stderr.contains("Read as hMETIS"));
}

#[test]
fn a_closed_pipe_is_no_error() {
    let mut child = start("build affine --q 32 --format matrix");
    drop((child.stdout.take(), child.stderr.take()));
    assert_eq!(child.wait().unwrap().code(), Some(0));
}

#[test]
fn the_band_has_the_planes_numbers_where_there_is_no_plane() {
    let band = run("build band --n 42 --m 36").stdout;
    assert_eq!(["k", "storage"].map(|key| pipe(&band, "verify - --json").json()[key].clone()), [36, 252]);
    assert!(pipe(&band, "verify -").stdout.contains("Each server holds 7 items"));
}

#[test]
fn counting_rows_settles_constructions_three_and_four() {
    let report = run("bounds --n 17 --k 11 --m 12 --c 3 --json").json();
    assert_eq!(["uniform_bound", "most_items"].map(|key| &report[key]), [18, 17]);
    assert_eq!(run("bounds --n 12 --k 3 --m 9 --c 3 --json").json().get("most_items"), Some(&Value::Null));
    assert_eq!(run("bounds --n 19 --k 11 --m 12 --json").json()["row_bound"], 60);
    assert!(run("bounds --n 17 --k 11 --m 12 --c 3").stdout.contains("In fact n ≤ 17"));
    assert!(run("verify paper/td-extended-4.txt").stdout.contains("It is an optimal uniform code"));
    assert!(run("verify paper/td-blocks-4.txt").stdout.contains("not optimal: with this m, c and k, Construction IV"));
}

#[test]
fn bounds_build_on_published_and_computed_values() {
    assert_eq!(run("bounds --n 15 --k 6 --m 11 --json").json()["lower_bound"], 26);
    let report = run("bounds --n 19 --k 5 --m 6 --json").json();
    assert_eq!(["counting_bound", "lower_bound", "computed_storage"].map(|key| &report[key]), [56, 57, 57]);
    assert!(run("bounds --n 19 --k 5 --m 6").stdout.contains("computed here"));
    assert_eq!(run("design --n 46 --k 6 --m 8").json()["storage"], 168);
}

#[test]
fn explain_gives_one_case_of_the_short_proof() {
    for (arguments, pattern, reads, crossed_out) in [
        ("inputs/bits.txt --off 5", "pinwheel", 8, 0),
        ("paper/td-4.txt --off 1,2", "fans", 10, 0),
        ("paper/td-4.txt --off 1,7", "even-out", 10, 1),
    ] {
        let report = run(&format!("explain {arguments} --json")).json();
        let lengths = ["assignment", "crossed_out"].map(|key| report[key].as_array().unwrap().len());
        assert_eq!((&report["pattern"], lengths), (&json!(pattern), [reads, crossed_out]));
        assert_eq!(run(&format!("explain {arguments}")).stdout.matches(" from server ").count(), reads);
    }
}

#[test]
fn verify_writes_a_whole_certificate_or_none() {
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("command-certificate.json");
    let verify = |input: &str, options: &str| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_batch-codes"));
        command.args(["verify", input, "--certificate"]).arg(&path).args(options.split_whitespace());
        let output = command.current_dir(common::case_path("")).output().unwrap();
        (output.status.code().unwrap(), String::from_utf8(output.stderr).unwrap())
    };
    std::fs::write(&path, "1 1\n0 1\n").unwrap();
    for (input, options, status, cause) in [
        ("paper/td-4.txt", "--failures 1", 2, "does not cover failures"),
        ("paper/td-4.txt", "--repeats 2", 2, "does not cover repeats"),
        ("paper/td-4.txt", "--reads 2", 2, "several reads"),
        ("paper/td-4.txt", "--down 3", 2, "switched off"),
        ("paper/td-4.txt", "--seconds 0", 3, "no certificate was written"),
        ("codes/td-4-8.json", "", 2, "too large"),
        (path.to_str().unwrap(), "", 2, "would overwrite the code"),
    ] {
        let (code, stderr) = verify(input, options);
        assert!(code == status && stderr.contains(cause), "{options}: {stderr}");
        assert_eq!(std::fs::read_to_string(&path).unwrap(), "1 1\n0 1\n");
    }
    assert_eq!(verify("paper/td-4.txt", "--k 12 --failures 0").0, 1);
    let certificate: Value = serde_json::from_slice(&std::fs::read(&path).unwrap()).unwrap();
    assert_eq!((&certificate["k"], certificate["cases"].as_array().unwrap().len()), (&json!(11), 66));
}

#[test]
fn each_offer_is_a_line_of_options_that_can_be_typed_as_they_stand() {
    for file in ["tables/fieldbook-names.tsv", "tables/edges-tuples-names.py", "workbooks/guests.ods"] {
        let asked = run(&format!("convert {file} --format json")).stderr;
        let (options, description) = asked.lines().nth(1).and_then(|line| line.trim().split_once("  ")).unwrap();
        let code = run(&format!("convert {file} {options} --format json")).json();
        let size = format!(": {} items on {} servers", code["items"].as_array().unwrap().len(), code["servers"]);
        assert!(description.ends_with(&size), "{asked}");
    }
    assert_eq!(run("convert workbooks/two-sheets.xlsx --sheet Matrix --format matrix").stdout, "1 0 1\n0 1 1\n");
}
