//! Input that must be refused, with the place and the cause.

mod common;

use batch_codes::{
    code::MAX_SIDE,
    formats::{self, MAX_BYTES},
};

/// Each text must fail with a message that starts at the given line and column, and contains the given words.
fn all_fail(cases: &[(&str, (usize, usize), &str)]) {
    let mut wrong = Vec::new();
    for &(text, (line, column), cause) in cases {
        let outcome = formats::read_text(text, None).map(|import| import.notes).map_err(|error| error.to_string());
        if !outcome
            .as_ref()
            .is_err_and(|error| error.starts_with(&format!("Line {line}, column {column}: ")) && error.contains(cause))
        {
            wrong.push(format!("{:?} gave {outcome:?}", batch_codes::code::excerpt(text)));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn faults_in_tables() {
    all_fail(&[
        ("1 0 0\r\n0 2 0\r\n0 0 1\r\n", (2, 3), "“2” is not 0 or 1"),
        ("1 0 0\r0 1\r0 0 1\r", (2, 4), "has 2 columns, but the others have 3"),
        ("1 0\n0 1 0\n0 0 1\n", (1, 4), "has 2 columns"),
        ("1 0 l 0\n0 1 0 0\n0 0 1 1\n", (1, 5), "“l” is not 0 or 1"),
        ("100100\n010210\n001001\n", (2, 4), "“2”"),
        ("100100\n010O10\n001001\n", (2, 4), "“O”"),
        ("1,0,0\n0,0.5,0\n", (2, 3), "“0.5”"),
        ("1,0,0\n0,-1,0\n", (2, 3), "“-1”"),
        (";a;b;c\né;x;y;\nf;;x;x\n", (2, 5), "“y”"),
        (";a;b;c\nd;;y;\ne;x;;\nf;;x;x\n", (2, 4), "“y”"),
        ("a,b,c\nNaN,4,7\n1,2,3\n", (2, 1), "“NaN” is not a server's number"),
        ("a,b,c\nabout 1,4,7\n1,2,3\n2,3,4\n", (2, 1), "“about 1”"),
        ("1 2 3\n2 3 3\n", (2, 5), "“3” comes twice"),
        ("1;2\n3;1.000\n", (2, 3), "ambiguous"),
        ("a,b\n\"1,0\n0,1\n", (2, 1), "never closed"),
        (",a,b\n-,-,-\np,1,0\nq,0,1\n", (2, 1), "part of the header"),
        ("1 2\n2 3\nThe end\n", (3, 1), "“The”"),
    ]);
}

#[test]
fn faults_in_lists_and_json() {
    all_fail(&[
        ("[[1, 2],\n [2, 3", (2, 2), "never closed"),
        ("[[1, 2), [2, 3]]", (1, 7), "does not match"),
        ("[[1, 2], 3]", (1, 10), "“3” is not a list"),
        ("[[1, 2], [2, 3]]\n[[1, 2], [1, 3]]", (2, 1), "second list"),
        ("array([[1, 0, ..., 0, 1],\n [0, 1, ..., 0, 0]])", (1, 15), "left out"),
        ("array([[1, 0, 0],\n ...,\n [0, 1, 0]])", (2, 2), "left out"),
        ("matrix(2, 2, [1, 0, 0, 1])", (1, 14), "flat list"),
        ("rec(v := 2, blocks := [[1, 3]])", (1, 28), "from 1 to 2"),
        (r#"{"servers": 2, "items": [[0, 1]]}"#, (1, 27), "from 1 to 2"),
        (r#"{"servers": 2, "items": [[1, null]]}"#, (1, 30), "“null”"),
        (r#"{"servers": 2, "items": [1, 2]}"#, (1, 26), "not a list"),
        (r#"{"servers": 0, "items": [[]]}"#, (1, 13), "at least one server"),
        (r#"{"items": [[1]]}"#, (1, 1), "“servers” is missing"),
        (r#"{"servers": 1, "servers": 2}"#, (1, 17), "given twice"),
        (r#"{"format": "batch-code/2", "hosts": 1}"#, (1, 12), "newer"),
        (r#"{"format": "other", "servers": 1, "items": [[1]]}"#, (1, 12), "not that of a batch code"),
        (r#"{"servers": 1, "items": [[1]], "item_names": ["a", "b"]}"#, (1, 1), "2 item names for 1"),
        (r#"{"servers": 1, "items": [[1]], "classes": [{"items": [1, 1]}]}"#, (1, 58), "listed twice"),
    ]);
}

#[test]
fn faults_in_latex_matrix_market_and_alist() {
    let market = |rest| ["%%MatrixMarket matrix coordinate integer general\n", rest].concat();
    all_fail(&[
        ("\\begin{pmatrix}1&0&0\\\\\n0&\\cdots&0\\end{pmatrix}", (2, 3), "left out"),
        ("\\begin{pmatrix}1&0&0\\\\", (1, 1), "no \\end"),
        ("\\begin{pmatrix}1&1\\end{pmatrix}\n\\begin{pmatrix}1&1\\end{pmatrix}", (2, 1), "second matrix"),
        (&market("2 2 2\n1 1 1\n"), (3, 6), "cut short"),
        (&market("2 2 1\n1 1 1\n2 2 1\n"), (4, 1), "more entries"),
        (&market("2 2 1\n3 1 1\n"), (3, 1), "rows are numbered from 1 to 2"),
        (&market("2 2 1\n1 1 7\n"), (3, 5), "not 0 or 1"),
        (&market("2 2 2\n1 1 1\n1 1 1\n"), (4, 1), "twice"),
        ("%%MatrixMarket matrix array complex general\n", (1, 29), "“complex”"),
        ("3 2\n1 2\n1 1 1\n2 1\n1\n1\n2\n1 3\n3 0\n", (8, 3), "disagrees"),
        ("3 2\n1 2\n1 1 1\n2 1\n1\n1\n", (6, 2), "cut short"),
        ("<svg></svg>", (1, 1), "picture"),
    ]);
}

#[test]
fn sizes_past_the_limits_are_refused() {
    all_fail(&[
        ("%%MatrixMarket matrix array real general\n4294967297 2\n", (2, 1), "limit is 8192"),
        (r#"{"servers": 1e12, "items": [[1]]}"#, (1, 13), "limit is 8192"),
        ("100000 100000\n3 3\n", (1, 1), "limit is 8192"),
        ("1 2\n2 8193\n3 4\n", (2, 3), "limit is 8192"),
        ("0 8192\n", (1, 3), "limit is 8192"),
        ("[ [ 1 .. 4000000000 ] ]", (1, 10), "limit is 8192"),
        (&"1 2 3\n".repeat(MAX_SIDE + 1), (MAX_SIDE + 1, 1), "limit is 8192"),
        (&"1 2 3\n".repeat(100_000), (MAX_SIDE + 1, 1), "limit is 8192"),
        (&"1 ".repeat(MAX_SIDE + 1), (1, 1), "limit is 8192"),
        (&"[".repeat(100_000), (1, 65), "nest too deeply"),
    ]);
    assert!(formats::read(&vec![0; MAX_BYTES + 1], None).unwrap_err().message.contains("64 MiB"));
    let largest = formats::read_text(&"1 2 8192\n".repeat(MAX_SIDE), None).unwrap().code;
    assert_eq!((largest.n(), largest.m()), (MAX_SIDE, MAX_SIDE));
}

#[test]
fn files_that_hold_no_code_say_what_they_are() {
    let cases: [(&[u8], &str); 7] = [
        (b"", "empty"),
        (b"# only a comment\n \n", "empty"),
        (b"[]", "at least one item"),
        (b"PK\x03\x04...", "as CSV"),
        (b"\x93NUMPY\x01", "savetxt"),
        (b"1 0 1\0\x01", "binary"),
        (b"\xff\xfe1\0 ", "cut short"),
    ];
    for (bytes, cause) in cases {
        let error = formats::read(bytes, None).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
}
