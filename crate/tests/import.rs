//! Inputs as people and tools write them, and what each must read as.

mod common;

use batch_codes::{
    Code, Family,
    formats::{self, Import, Reading},
};

fn read(text: &str) -> Import {
    formats::read_text(text, None).unwrap_or_else(|error| panic!("{error}\n{text}"))
}

/// The rows of the matrix, such as "101 011".
fn rows(code: &Code) -> String {
    let row = |server| code.items().map(|item| if code.stores(item, server) { '1' } else { '0' }).collect::<String>();
    code.servers().map(row).collect::<Vec<_>>().join(" ")
}

fn all_read_as(expected: &str, texts: &[&str]) {
    let outcome = |text| formats::read_text(text, None).map(|import| rows(&import.code));
    let wrong = texts.iter().filter(|text| outcome(text).as_deref() != Ok(expected));
    let wrong: Vec<_> = wrong.map(|text| format!("{text:?} gave {:?}", outcome(text))).collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

/// Items {1, 2}, {2, 3}, {1, 3} and {1}.
const SAMPLE: &str = "1011 1100 0110";

#[test]
fn every_sample_file_is_the_affine_plane_of_order_three() {
    let plane = common::build(Family::Affine, 3);
    let files: Vec<_> =
        std::fs::read_dir(common::case_path("inputs")).unwrap().map(|file| file.unwrap().path()).collect();
    assert!(files.len() >= 14);
    for file in files {
        let import =
            formats::read(&std::fs::read(&file).unwrap(), None).unwrap_or_else(|error| panic!("{file:?}: {error}"));
        assert!(import.code.same_matrix(&plane), "{file:?}");
    }
}

#[test]
fn matrices_in_plain_text() {
    all_read_as(
        SAMPLE,
        &[
            "1 0 1 1\n1 1 0 0\n0 1 1 0",
            "\u{feff}\r\n 1  0 1 1 \r\n\r\n1 1\u{a0}0 0\r0 1 1 0 # last\r\n\u{1a}",
            "1 0 1 1\t\n1 1 0 0\t\n0 1 1 0\t\n",
            "1 0\t1 1\n1 1\t0 0\n0 1\t1 0\n",
            "1011\n1100\n0110\n",
            "10 11\n11 00\n01 10\n",
            "x.xx\nxx..\n.xx.\n",
            "a 1011\nb 1100\nc 0110\n",
            " 1 . 1 1\n 1 1 . .\n . 1 1 .\n",
            "1 0 | 1 1\n1 1 | 0 0\n----+----\n0 1 | 1 0\n",
            "| 1 0 1 1 |\n| 1 1 0 0 |\n| 0 1 1 0 |\n",
            "1.0 0.0 1. +1\n1.000e+00 10e-1 -0.0 0\n0 0.1E1 1 0e5\n",
            "```text\n1 0 1 1\n1 1 0 0\n0 1 1 0\n```\n",
            "A code of order 3\n\n1 0 1 1\n1 1 0 0\n0 1 1 0\n",
            "Placement, week 3\n1 0 1 1\n1 1 0 0\n0 1 1 0\n",
            "3 4\n1 0 1 1\n1 1 0 0\n0 1 1 0\n",
            "Server 1: 1 0 1 1\nServer 2: 1 1 0 0\nServer 3: 0 1 1 0\n",
            "     [,1] [,2] [,3] [,4]\n[1,]    1    0    1    1\n[2,]    1    1    0    0\n[3,]    0    1    1    0\n",
            "   0  1  2  3\n0  1  0  1  1\n1  1  1  0  0\n2  0  1  1  0\n",
            "\"V1\" \"V2\" \"V3\" \"V4\"\n\"1\" 1 0 1 1\n\"2\" 1 1 0 0\n\"3\" 0 1 1 0\n",
        ],
    );
}

#[test]
fn matrices_from_spreadsheets() {
    all_read_as(
        SAMPLE,
        &[
            "1,0,1,1\n1,1,0,0\n0,1,1,0\n",
            "1,0,1,1,\n1,1,0,0,\n,,,,\n0,1,1,0,\n,,,,\n",
            "1,0;0,0;1,0;1,0\n1,0;1,0;0,0;0,0\n0,0;1,0;1,0;0,0\n",
            "sep=;\n\"1\";\"0\";\"1\";\"1\"\n1;1;0;0\n0;1;1;0\n",
            "x\t\tx\tx\nx\tx\n\tx\tx\n",
            "1,,1,1\n1,1,,\n,1,1,\n",
            "TRUE,FALSE,TRUE,TRUE\nTRUE,TRUE,FALSE,FALSE\nFALSE,TRUE,TRUE,FALSE\n",
            ",,,,,\n,1,0,,1,1\n,1,1,,0,0\n,0,1,,1,0\n",
            "a,b,x,y\n1,0,1,1\n1,1,0,0\n0,1,1,0\n",
            "0,1,2,3\n1,0,1,1\n1,1,0,0\n0,1,1,0\n",
            ",0,1,2,3\n0,1,0,1,1\n1,1,1,0,0\n2,0,1,1,0\n",
            "\"\",\"V1\",\"V2\",\"V3\",\"V4\"\n\"1\",1,0,1,1\n\"2\",1,1,0,0\n\"3\",0,1,1,0\n",
            "Server,1,2,3,4\nA,1,0,1,1\nB,1,1,0,0\nC,0,1,1,0\n",
            "Server,a,b,c,d\n101,1,0,1,1\n205,1,1,0,0\n300,0,1,1,0\n",
            "Rows,3\nDate,2024-05-01\n\nhost,a,b,c,d\nA,1,0,1,1\nB,1,1,0,0\nC,0,1,1,0\n",
            "Plan (draft) [v2];;;;\n;a;b;c;d\n#1;✓;;✓;✓\n#2;X;X;;\n#3;;x;x;\n",
            "server/item,a,b,c,d,remark\nA,1,0,1,1,new\nB,1,1,0,0,old\nC,0,1,1,0,\n",
            "host,a,b,c,d,remark\nA,1,0,1,1,new\nB,1,1,0,0,old\nC,0,1,1,0,\n",
            "|   | a | b | c | d |\n|---|:-:|---|---|---|\n| A | x |   | x | x |\n| B | x | x |   |   |\n| C |   | x | x |   |\n",
        ],
    );
}

#[test]
fn blocks_in_plain_text() {
    all_read_as(
        SAMPLE,
        &[
            "1 2\n2 3\n1 3\n1\n",
            "1 0\n1 2\n2 0\n0\n",
            "1,2\n2,3\n1,3\n1,\n",
            "1.0;2.0\n2.0;3.0\n1.0;3.0\n1.0\n",
            "01 02\n02 03\n01 03\n01\n",
            "B1: 1, 2\nB2: 2, 3\nB3: 1, 3\nB4: 1\n",
            "1: 1 2\n2: 2 3\n3: 1 3\n4: 1\n",
            "item,first,second\n1,1,2\n2,2,3\n3,1,3\n4,1,\n",
            ",0,1\n0,1,2\n1,2,3\n2,1,3\n3,1,\n",
            "logs\t1 2\nmail\t2 3\nweb\t1 3\ndb\t1\n",
        ],
    );
    // Neither a title of two words nor a first column that counts makes names of the data.
    all_read_as("100 110 011 101 010 001", &["Cyclic design\n1 2 4\n2 3 5\n3 4 6\n"]);
}

#[test]
fn lists_from_algebra_systems() {
    all_read_as(
        SAMPLE,
        &[
            "[[0, 1], [1, 2], [0, 2], [0]]",
            "[(0, 1), (1, 2), (0, 2), (0,)]",
            "[frozenset({0, 1}), frozenset({1, 2}), {0, 2}, set([np.int64(0)])]",
            "{{1, 2}, {2, 3}, {1, 3}, {1}}",
            "{1,2}, {2,3},\n{1,3}, {1}",
            "[['a', 'b'], ['b', 'c'], ['a', 'c'], ['a']]",
            "{{s2, s9}, {s9, s10}, {s2, s10}, {s2}}",
            "[[(0, 0), (0,1)], [(0, 1), (1, 0)], [(0,0), (1, 0)], [(0, 0)]]",
            "sage: D = designs.thing(3)\nsage: D.blocks()\n[[0, 1], [1, 2], [0, 2], [0]]\nsage: ",
            "sage: D = IncidenceStructure(3, [[0, 1], [1, 2], [0, 2], [0]], name='D')",
            "IncidenceStructure([5, 6, 7], [[5, 6], [6, 7], [5, 7], [5]])",
            "gap> D.blocks;\n[ [ 1 .. 2 ], [ 2, 3 ], [ 1, 3 .. 3 ], [ 1 ] ]\ngap> ",
            "D := BlockDesign(3, [[1,2],[2,3],[1,3],[1]]);;",
            "rec( autGroup := Group([ (1,2) ]), blocks := [ [ 1, 2 ], [ 2, 3 ], [ 1, 3 ], [ 1 ] ], v := 3 )",
            "[ [ Z(2)^0, 0*Z(2), Z(2)^0, Z(2)^0 ], [ Z(2)^0, Z(2)^0, 0*Z(2), 0*Z(2) ], [ 0*Z(2), Z(2)^0, Z(2)^0, 0*Z(2) ] ]",
            "matrix(GF(2), [[1, 0, 1, 1], [1, 1, 0, 0], [0, 1, 1, 0]])",
            "[1 0|1 1]\n[---+---]\n[1 1|0 0]\n[0 1|1 0]\n",
            "[[1. 0. 1.\n  1.]\n [1. 1. 0.\n  0.]\n [0. 1. 1.\n  0.]]",
            "Out[3]:\narray([[ True, False, True, True], [True, True, False, False], [False, True, True, False]], dtype=bool)",
            "array([[1, 0, 1, 1], [1, 1, 0, 0], [0, 1, 1, 0]], shape=(3, 4), dtype=int8)",
            "A = [1 0 1 1; 1 1 0 0; 0 1 1 0];",
            "My code (order 3)\n[[1, 2], [2, 3], [1, 3], [1]]",
            r#"{"items": [[1, 2], [2, 3], [1, 3], [1]], "servers": 3, "optimal": null, "more": {"items": "]"}}"#,
            "// saved\n{\"servers\": \"3\", \"items\": [[1.0, 2], [2, 3], [1, 3], [1],],}",
            r#"{"v": 3, "blocks": [[0, 1], [1, 2], [0, 2], [0]]}"#,
        ],
    );
}

#[test]
fn latex_matrix_market_and_alist() {
    all_read_as(
        SAMPLE,
        &[
            r"\[ A = \begin{bmatrix} 1&0&1&1 \\[2pt] 1&1&0&0 \\ 0&1&1&0 \\ \end{bmatrix} \]",
            r"\left(\begin{array}{*{2}{c}|cc} \mathbf{1} & 0 & $1$ & 1 \\ \cline{1-2} 1 & 1 & 0 & 0 \\ 0 & 1 & 1 & 0\end{array}\right)",
            r"\begin{tabular}[t]{l|cccc} \toprule & $B_1$ & $B_2$ & $B_3$ & $B_4$ \\ \midrule p & $\bullet$ & & $\bullet$ & $\bullet$ \\ q & $\times$ & x & & \\ r & & x & x & \\ \bottomrule \end{tabular}",
            "$$A^T=\\begin{array}{c}\n\\left(\\begin{tabular}{c|c}%\\hline 1 & 1\\\\\n 1 0 & 1 1\\\\\n 1 1 & 0 0\\\\\n \\hline\n 0 1 &  1 0 \\\\\n\\end{tabular}\n\\right)\n\\end{array}$$",
            "1 & 0 & 1 & 1 \\\\\n1 & 1 & 0 & 0 \\\\\n0 & 1 & 1 & 0",
            "%%MatrixMarket matrix array real general\n3 4\n1.0\n1\n0\n0\n1\n1\n1\n0\n1\n1\n0\n0\n",
            "%%MatrixMarket matrix coordinate real general\n%c\n3 4 8\n1 1 1\n2 1 1\n2 2 1\n3 2 1\n1 3 1\n3 3 1\n1 4 1e0\n3 4 0\n",
            "4 3\n2 3\n2 2 2 1\n3 2 2\n1 2\n2 3\n1 3\n1 0\n1 3 4\n1 2 0\n2 3 0\n",
            "4 3\n2 3\n2 2 2 1\n3 2 2\n1 2\n2 3\n1 3\n1\n",
        ],
    );
    all_read_as(
        "110 101 010",
        &[
            "%%MatrixMarket matrix coordinate pattern symmetric\n3 3 3\n1 1\n2 1\n3 2\n",
            "%%MatrixMarket matrix array integer symmetric\n3 3\n1\n1\n0\n0\n1\n0\n",
        ],
    );
}

#[test]
fn names_survive_every_encoding() {
    let text = ";Œuvre é;\"b;\"\"c\"\"\"\nRack – 1;x;\nRack 2;;x\nSpare;;\n";
    let utf16 = |bom: &str, bytes: fn(u16) -> [u8; 2]| [bom, text].concat().encode_utf16().flat_map(bytes).collect();
    let windows = |c| match c {
        'Œ' => 0x8c,
        '–' => 0x96,
        _ => c as u8,
    };
    let encodings: [(Vec<u8>, &str); 6] = [
        (["\u{feff}", text].concat().into_bytes(), "semicolons"),
        (utf16("\u{feff}", u16::to_le_bytes), "UTF-16"),
        (utf16("\u{feff}", u16::to_be_bytes), "UTF-16"),
        (utf16("", u16::to_le_bytes), "UTF-16"),
        (["\u{feff}", text].concat().chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(), "UTF-32"),
        (text.chars().map(windows).collect(), "Windows-1252"),
    ];
    for (bytes, note) in encodings {
        let import = formats::read(&bytes, None).unwrap();
        assert_eq!(rows(&import.code), "10 01 00");
        assert_eq!(import.code.layout().item_names, ["Œuvre é", "b;\"c\""]);
        assert_eq!(import.code.layout().server_names, ["Rack – 1", "Rack 2", "Spare"]);
        assert!(import.notes.concat().contains(note), "{:?}", import.notes);
    }
}

#[test]
fn notes_tell_what_was_assumed() {
    let import = formats::read(&std::fs::read(common::case_path("inputs/excel-semicolon.csv")).unwrap(), None).unwrap();
    assert_eq!(import.code.layout().item_names[11], "Élément 12");
    assert_eq!(
        import.notes[..3],
        [
            "Read as CSV with semicolons: a 0/1 matrix with a row for each server.",
            "Skipped 1 line of text above the data.",
            "Marks such as x or true count as 1.",
        ]
    );
    assert_eq!(
        read("0 1\n1 5\n").notes,
        [
            "Read as text with spaces: a block for each item, with servers counted from 0.",
            "No block lists 3 of the 6 servers.",
        ]
    );
    assert_eq!(read("x;;\n;x;\n;;\n").notes[1..3], ["Skipped 1 empty column.", "Skipped 1 blank row."]);
    assert_eq!(read(&common::case("inputs/sage-coordinates.txt")).code.layout().server_names[1], "(0, 1)");
}

#[test]
fn ambiguous_input_offers_the_readings_that_settle_it() {
    use Reading::*;
    let cases: [(&str, &[(Reading, &str)]); 6] = [
        ("0 1\n0 1\n", &[(Matrix, "01 01"), (BlocksFromZero, "11 11")]),
        ("1\n1\n", &[(Matrix, "1 1"), (BlocksFromOne, "11")]),
        ("2 3\n3\n", &[(BlocksFromZero, "00 00 10 11"), (BlocksFromOne, "00 10 11")]),
        ("BlockDesign(3, [[1, 2]])", &[(BlocksFromZero, "0 1 1"), (BlocksFromOne, "1 1 0")]),
        ("x;\n;\n;x\n", &[(Matrix, "10 01"), (MatrixWithBlankRows, "10 00 01")]),
        ("ann bob\nbob cy\n", &[(BlocksOfNames, "10 11 01")]),
    ];
    for (text, outcomes) in cases {
        let offered = formats::read_text(text, None).unwrap_err().readings;
        assert_eq!(offered, outcomes.iter().map(|outcome| outcome.0).collect::<Vec<_>>(), "{text}");
        for &(reading, expected) in outcomes {
            assert_eq!(rows(&formats::read_text(text, Some(reading)).unwrap().code), expected, "{text}");
            assert_eq!(reading.name().parse(), Ok(reading));
        }
    }
}
