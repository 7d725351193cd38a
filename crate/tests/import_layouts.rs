//! The layouts in which people who work with designs keep them: each is read, asked about, or refused with its cause.

mod common;

use batch_codes::{
    Code,
    formats::{self, Choice, Import, ReadOptions, Refusal, json::CodeJson},
};
use std::collections::BTreeMap;

const FANO: &str = "7: 1 2 4, 2 3 5, 3 4 6, 4 5 7, 1 5 6, 2 6 7, 1 3 7";
const PATH: &str = "4: 1 2, 2 3, 3 4";
/// The three ways to pair four players.
const ROUNDS: &str = "4: 1 2, 3 4, 1 3, 2 4, 1 4, 2 3";
/// The cyclic Latin square of order 3.
const SQUARE: &str = "9: 1 4 7, 1 5 8, 1 6 9, 2 4 8, 2 5 9, 2 6 7, 3 4 9, 3 5 7, 3 6 8";
const TWO_SQUARES: &str =
    "12: 1 4 7 10, 1 5 8 11, 1 6 9 12, 2 4 8 12, 2 5 9 10, 2 6 7 11, 3 4 9 11, 3 5 7 12, 3 6 8 10";

fn read(text: &str, choice: Option<Choice>) -> Result<Import, Refusal> {
    formats::read_with(text.as_bytes(), ReadOptions::default().with_choice(choice))
}

/// The number of servers, then the servers of each item.
fn blocks(code: &Code) -> String {
    let block = |servers: &Vec<usize>| servers.iter().map(usize::to_string).collect::<Vec<_>>().join(" ");
    format!("{}: {}", code.m(), CodeJson::from(code).items.iter().map(block).collect::<Vec<_>>().join(", "))
}

/// Fails with the outcome of every text that does not pass.
fn all<T: Copy + std::fmt::Debug>(cases: &[(&str, T)], passes: impl Fn(&str, Result<Import, Refusal>, T) -> bool) {
    let wrong = cases.iter().filter(|&&(text, expected)| !passes(text, read(text, None), expected));
    let outcome = |text| read(text, None).map(|import| (blocks(&import.code), import.notes));
    let wrong: Vec<_> =
        wrong.map(|(text, expected)| format!("{text:?} gave {:?}, not {expected:?}", outcome(text))).collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

fn all_read_as(expected: &str, texts: &[&str]) {
    let cases: Vec<_> = texts.iter().map(|&text| (text, expected)).collect();
    all(&cases, |_, outcome, expected| outcome.is_ok_and(|import| blocks(&import.code) == expected));
}

#[test]
fn every_file_from_the_field_is_read_with_and_without_its_name() {
    let expected: BTreeMap<String, CodeJson> = serde_json::from_str(&common::case("field/expected.json")).unwrap();
    assert_eq!(expected.len(), 23);
    for (name, json) in expected {
        let (text, code) = (common::case(&format!("field/{name}")), Code::try_from(json).unwrap());
        for file_name in ["", &name] {
            let import = formats::read_with(text.as_bytes(), ReadOptions::default().with_file_name(file_name));
            assert_eq!(import.map(|import| blocks(&import.code)), Ok(blocks(&code)), "{name}");
        }
    }
}

#[test]
fn classes_and_groups_become_bands() {
    let layout = |name: &str| read(&common::case(&format!("field/{name}")), None).unwrap().code.layout().clone();
    for name in ["classes-nested.txt", "classes-per-line.txt", "schedule.txt"] {
        let sizes: Vec<_> = layout(name).classes.iter().map(|class| class.items.len()).collect();
        assert_eq!(sizes, [3; 4], "{name}");
    }
    assert_eq!(layout("schedule.txt").classes[3].name, "round=3");
    let names = |name| layout(name).groups.into_iter().map(|group| group.name).collect::<Vec<_>>();
    assert_eq!(names("mols-stacked.txt"), ["row", "column", "square 1", "square 2"]);
    assert_eq!(names("orthogonal-array.txt").len(), 4);
    all(
        &[
            ("GroupDivisibleDesign(4, [[0, 1], [2, 3]], [[0, 2], [0, 3], [1, 2], [1, 3]])", (0, 2)),
            ("sage: D.groups()\n[[0, 1], [2, 3]]\nsage: D.blocks()\n[[0, 2], [0, 3], [1, 2], [1, 3]]", (0, 2)),
            (r#"{"groups": [[1, 2], [3, 4]], "blocks": [[1, 3], [1, 4], [2, 3], [2, 4]]}"#, (0, 2)),
            ("1 2\n3 4\n\n1 3\n2 4\n\n1 4\n2 3\n", (3, 0)),
            ("{1,2} {3,4}\n{1,3} {2,4}\n", (2, 0)),
            ("1 2\n2 3\n\n1 3\n2 4\n", (0, 0)),
        ],
        |_, outcome, bands| {
            outcome.is_ok_and(|Import { code, .. }| (code.layout().classes.len(), code.layout().groups.len()) == bands)
        },
    );
}

#[test]
fn classes_and_schedules() {
    all_read_as(
        ROUNDS,
        &[
            "[[(0, 1), (2, 3)], [(0, 2), (1, 3)], [(0, 3), (1, 2)]]",
            "{'mon': [[1, 2], [3, 4]], 'tue': [[1, 3], [2, 4]], 'wed': [[1, 4], [2, 3]]}",
            "C1 = {{1,2},{3,4}}\nC2 = {{1,3},{2,4}}\nC3 = {{1,4},{2,3}}",
            "Day 1: {1,2} {3,4}\nDay 2: {1,3} {2,4}\nDay 3: {1,4} {2,3}",
            "Class 1\n1 2\n3 4\nClass 2\n1 3\n2 4\nClass 3\n1 4\n2 3\n",
            "Spring league\nRound 1: 1-2 3-4\nRound 2: 1-3 2-4\nRound 3: 1-4 2-3\n",
            "1 2 | 3 4\n1 3 | 2 4\n1 4 | 2 3\n",
            "1,2  3,4\n1,3  2,4\n1,4  2,3\n",
            "Week 1: Ann vs Bob, Cy vs Di\nWeek 2: Ann vs Cy, Bob vs Di\nWeek 3: Ann vs Di, Bob vs Cy\n",
            "ab cd\nac bd\nad bc\n",
            "ab\u{a0}cd\nac bd\nad bc\n",
            "Day 1\nAB\nCD\nDay 2\nAC\nBD\nDay 3\nAD\nBC\n",
            "round,home,away\n1,1,2\n1,3,4\n2,1,3\n2,2,4\n3,1,4\n3,2,3\n",
            "sage: D.is_resolvable(True)\n(True, [[[0, 1], [2, 3]], [[0, 2], [1, 3]], [[0, 3], [1, 2]]])",
            "12, 34, 13, 24, 14, 23",
            "['01', '23', '02', '13', '03', '12']",
        ],
    );
}

#[test]
fn latin_squares_and_orthogonal_arrays() {
    all_read_as(
        SQUARE,
        &[
            "1 2 3\n2 3 1\n3 1 2\n",
            "3\n1 2 3\n2 3 1\n3 1 2\n",
            "A square\nA B C\nB C A\nC A B\n",
            "012\n120\n201\n",
            "[['a', 'b', 'c'], ['b', 'c', 'a'], ['c', 'a', 'b']]",
            r"\begin{array}{c|ccc} & 0 & 1 & 2 \\ 0 & 0 & 1 & 2 \\ 1 & 1 & 2 & 0 \\ 2 & 2 & 0 & 1 \end{array}",
            "0 0 0 1 1 1 2 2 2\n0 1 2 0 1 2 0 1 2\n0 1 2 1 2 0 2 0 1\n",
            "000\n011\n022\n101\n112\n120\n202\n210\n221\n",
            "9 3 3 2\n0 0 0\n0 1 1\n0 2 2\n1 0 1\n1 1 2\n1 2 0\n2 0 2\n2 1 0\n2 2 1\n",
            "Run,A,B,C\n1,1,1,1\n2,1,2,2\n3,1,3,3\n4,2,1,2\n5,2,2,3\n6,2,3,1\n7,3,1,3\n8,3,2,1\n9,3,3,2\n",
            "A;B;C\n-1;-1;-1\n-1;0;0\n-1;1;1\n0;-1;0\n0;0;1\n0;1;-1\n1;-1;1\n1;0;-1\n1;1;0\n",
        ],
    );
    all_read_as(
        TWO_SQUARES,
        &[
            "L1\n0 1 2\n1 2 0\n2 0 1\nL2\n0 1 2\n2 0 1\n1 2 0\n",
            "0 1 2 | 0 1 2\n1 2 0 | 2 0 1\n2 0 1 | 1 2 0\n",
            "[[[0, 1, 2], [1, 2, 0], [2, 0, 1]], [[0, 1, 2], [2, 0, 1], [1, 2, 0]]]",
            "sage: A, B\n(\n[0 1 2]  [0 1 2]\n[1 2 0]  [2 0 1]\n[2 0 1], [1 2 0]\n)\nsage: len(A)\n3",
            "Aa Bb Cc\nBc Ca Ab\nCb Ac Ba\n",
            "00 11 22\n12 20 01\n21 02 10\n",
        ],
    );
}

#[test]
fn sessions_and_programs() {
    all_read_as(
        PATH,
        &[
            "B = [[0, 1], [1, 2], [2, 3]]\nprint(len(B))\nk = 2\n",
            "sage: B = [[0, 1],\n....: [1, 2], [2, 3]]\nsage: D = IncidenceStructure(range(4), B)\nsage: D.block_sizes()\n[2, 2, 2]",
            "sage: D.blocks()\n[[0, 1], [1, 2], [2, 3]]\nsage: D.is_t_design(return_parameters=True)\n(False, (0, 0, 0, 0))",
            "sage: D.blocks()\n[[0, 1], [1, 2], [2, 3]]\nsage: G\nPermutation Group with generators [(0,3)(1,2)]",
            "sage: f(D\nSyntaxError: '(' was never closed\nsage: D.blocks()\n[[0, 1], [1, 2], [2, 3]]",
            "sage: D.incidence_matrix()\n[1 0 0]\n[1 1 0]\n[0 1 1]\n[0 0 1]\nsage: D.blocks()\n[[0, 1], [1, 2], [2, 3]]",
            ">>> B = [{1, 2},\n...      {2, 3}, {3, 4}]\n>>> len(B)\n3",
            "In [1]: blocks\nOut[1]: dict_values([(1, 2), (2, 3), (3, 4)])",
            "OrderedDict([('a', [1, 2]), ('b', [2, 3]), ('c', [3, 4])])",
            "[array([0, 1]), array([1, 2]), array([2, 3])]",
            "{frozenset({1, 2}), frozenset({2, 3}), frozenset({3, 4})}",
            "([1, 2, 3, 4], [[1, 2], [2, 3], [3, 4]])",
            "gap> D := BlockDesign(4, [[1,2],\n> [2,3],[3,4]]);;\ngap> AutGroupBlockDesign(D);\nGroup([ (1,4)(2,3) ])",
            "[ rec( blocks := [ [ 1, 2 ], [ 2, 3 ], [ 3, 4 ] ], isBlockDesign := true, v := 4 ) ]",
            "> D := IncidenceStructure< 4 | {1,2}, {2,3},\n>   {3,4} >;\n> #Blocks(D);\n3",
            "D := IncidenceStructure<4 | [{1,2}, {2,3}, {3,4}] : Check := false>;",
            "> Blocks(D);\n{@\n    {1, 2},\n    {2, 3},\n    {3, 4}\n@}",
            "sage: [list(b) for b in D]\n[[0, 1], [1, 2], [2, 3]]\nsage: D.degrees()\n{0: 1, 1: 2, 2: 2, 3: 1}",
            "B1 {1,2}\nB2 {2,3}\nB3 {3,4}",
            "1) A path (see below\n[[1, 2], [2, 3], [3, 4]]",
        ],
    );
    all_read_as(
        "5: 1 2, 2 3, 3 4",
        &[
            "v = 5\nblocks = [[1, 2], [2, 3], [3, 4]]",
            "V = {1, 2, 3, 4, 5}\nB = {{1, 2}, {2, 3}, {3, 4}}",
            "points = ['a', 'b', 'c', 'd', 'e']\nlines = [['a', 'b'], ['b', 'c'], ['c', 'd']]",
            "sage: D.ground_set()\n[0, 1, 2, 3, 4]\nsage: D.blocks()\n[[0, 1], [1, 2], [2, 3]]",
            "sage: D = IncidenceStructure(5, [[0, 1], [1, 2], [2, 3]])\nsage: D.blocks()\n[[0, 1], [1, 2], [2, 3]]",
            "Incidence Structure on 5 points with 3 blocks\nPoints: {@ 1, 2, 3, 4, 5 @}\nBlocks:\n    {1, 2},\n    {2, 3},\n    {3, 4}",
            r#"{"points": [1, 2, 3, 4, 5], "lines": [[1, 2], [2, 3], [3, 4]]}"#,
            "Points: 1 2 3 4 5\nBlocks:\n1 2\n2 3\n3 4\n",
            "Points: {1,2,3,4,5}\n1 2\n2 3\n3 4\n",
            "points,1,2,3,4,5\nB1,1,2\nB2,2,3\nB3,3,4\n",
            "A design with v = 5\n1 2\n2 3\n3 4\n",
            "c a path\np edge 5 3\ne 1 2\ne 2 3\ne 3 4\n",
            "% weights\n3 5 11\n9 1 2\n1 2 3\n3 3 4\n1\n1\n2\n1\n1\n",
        ],
    );
    all_read_as(
        "4: 1 2, 1 3, 1 4, 2 3, 2 4, 3 4",
        &["G := Group([ (1,2,3), (1,2)(3,4) ]);;\nBlockDesign(4, [[1,2]], G);"],
    );
    all_read_as(
        "3: 1 2, 1 3, 2 3",
        &[
            "gap> BlockDesign(3, [[1,2]], SymmetricGroup(3));\nrec( blocks := [ [ 1, 2 ], [ 1, 3 ], [ 2, 3 ] ], v := 3 )",
        ],
    );
}

#[test]
fn tables_with_more_than_their_data() {
    all_read_as(
        PATH,
        &[
            "item,server\na,1\na,2\nb,2\nb,3\nc,3\nc,4\n",
            "node_id\tedge_id\nn1\t7\nn2\t7\nn2\t8\nn3\t8\nn3\t9\nn4\t9\n",
            "id,first,second\n17,1,2\n20,2,3\n31,3,4\n",
            "block,p,q,size\nB1,1,2,2\nB2,2,3,2\nB3,3,4,2\nTotal,6,9,6\n",
            ",a,b,c,Total\nw,1,0,0,1\nx1,1,1,0,2\ny,0,1,1,2\nz,0,0,1,1\nTotal,2,2,2,6\n",
            "1 0 0\n1 1 0\n0 1 1\n0 0 1\n2 2 2\n",
            "1. 1 2\n2. 2 3\n3. 3 4\n",
            "B1: 1,2\nB2: 2,3\nB3: 3,4\n",
            "［［１，２］，［２，３］，［３，４］］",
            "甲　１　２\n乙　２　３\n丙　３　４\n",
            "  (0, 0)\t1.0\n  (1, 0)\t1.0\n  (1, 1)\t1.0\n  (2, 1)\t1.0\n  (2, 2)\t1.0\n  (3, 2)\t1.0\n",
        ],
    );
    all_read_as(
        FANO,
        &[
            "7 7\n1 2 4\n2 3 5\n3 4 6\n4 5 7\n5 6 1\n6 7 2\n7 1 3\n",
            "7 7 3 3 1\n1 2 4\n2 3 5\n3 4 6\n4 5 7\n5 6 1\n6 7 2\n7 1 3\n",
            "Fano plane\n1, 2,\n  4\n2, 3,\n  5\n3, 4,\n  6\n4, 5,\n  7\n5, 6,\n  1\n6, 7,\n  2\n7, 1,\n  3\n",
            "1 2 \\\n4\n2 3 5\n3 4 6\n4 5 7\n5 6 1\n6 7 2\n7 1 3\n",
            "1 2 4\n 2 3 5\n3 4 6\n4 5 7\n  5 6 1\n6 7 2\n7 1 3\n",
            "1 0 0 0\n  1 0 1\n1 1 0 0\n  0 1 0\n0 1 1 0\n  0 0 1\n1 0 1 1\n  0 0 0\n0 1 0 1\n  1 0 0\n0 0 1 0\n  1 1 0\n0 0 0 1\n  0 1 1\n",
            "Fano plane\nabd\nbce\ncdf\ndeg\nefa\nfgb\ngac\n",
        ],
    );
    all_read_as("12: 1 2, 10 11, 3 4, 11 12", &[" 1  2\n10 11\n 3  4\n11 12\n"]);
    all_read_as("12: 10 11, 1 2, 11 12, 3 4", &["10 11\n 1  2\n11 12\n 3  4\n"]);
}

#[test]
fn evidence_against_the_plain_reading_raises_a_question() {
    use Choice::*;
    let cases: [(&str, &[(Choice, &str)]); 16] = [
        ("3 4\n1 2\n2 3\n1 4\n", &[(SizeFirst, "4: 1 2, 2 3, 1 4"), (BlocksFromOne, "4: 3 4, 1 2, 2 3, 1 4")]),
        ("4\n1 2\n2 3\n3 4\n", &[(SizeFirst, PATH), (BlocksFromOne, "4: 4, 1 2, 2 3, 3 4")]),
        ("1 2 3 4\n1 2\n2 3\n3 4\n", &[(PointsFirst, PATH), (BlocksFromOne, "4: 1 2 3 4, 1 2, 2 3, 3 4")]),
        ("3 4 1\n5 1 2\n5 2 3\n5 3 4\n", &[(Hmetis, PATH), (BlocksFromOne, "5: 1 3 4, 1 2 5, 2 3 5, 3 4 5")]),
        ("1 2\n 3\n2 4\n", &[(WrappedLines, "4: 1 2 3, 2 4"), (BlocksFromOne, "4: 1 2, 3, 2 4")]),
        (
            "1 2 3\n4\n1 2 4\n5\n1 3 4\n5\n2 3 4\n5\n",
            &[
                (WrappedLines, "5: 1 2 3 4, 1 2 4 5, 1 3 4 5, 2 3 4 5"),
                (BlocksFromOne, "5: 1 2 3, 4, 1 2 4, 5, 1 3 4, 5, 2 3 4, 5"),
            ],
        ),
        ("1 2\n2 3\n3 4\n6 9\n", &[(WithoutTotals, PATH), (BlocksFromOne, "9: 1 2, 2 3, 3 4, 6 9")]),
        ("2 1 2\n2 2 3\n2 3 4\n", &[(NumberedRows, PATH)]),
        ("1 1 2\n2 2 3\n3 3 4\n", &[(NumberedRows, PATH)]),
        ("a,1\na,2\nb,2\n", &[(ItemServerPairs, "2: 1 2, 2"), (BlocksFromOne, "2: 1, 2, 2")]),
        ("1 2 | 2 3 | 3 4", &[(SeveralPerLine, PATH)]),
        ("1,2;2,3;3,4", &[(SeveralPerLine, PATH)]),
        ("['ab', 'bc', 'cd']", &[(PackedBlocks, PATH)]),
        ("123 234 34", &[(PackedBlocks, "4: 1 2 3, 2 3 4, 3 4")]),
        ("1 2 3\n2 3 1\n", &[(BlocksFromOne, "3: 1 2 3, 1 2 3")]),
        (
            "[[[1, 2], [2, 3]], [[1, 2], [1, 3]]]",
            &[(ParallelClasses, "3: 1 2, 2 3, 1 2, 1 3"), (BlocksOfNames, "3: 1 3, 1 2")],
        ),
    ];
    all(&cases, |text, outcome, answers| {
        let gives = |&(choice, expected): &(Choice, &str)| {
            read(text, Some(choice)).is_ok_and(|import| blocks(&import.code) == expected)
        };
        outcome.is_err_and(|refusal| refusal.choices.iter().eq(answers.iter().map(|answer| &answer.0)))
            && answers.iter().all(gives)
    });
}

#[test]
fn a_choice_or_an_extension_overrides_what_the_rows_suggest() {
    let square = read("1 2 3\n2 3 1\n3 1 2\n", Some(Choice::BlocksFromOne)).unwrap();
    assert_eq!(blocks(&square.code), "3: 1 2 3, 1 2 3, 1 2 3");
    let named = |text: &str, name| formats::read_with(text.as_bytes(), ReadOptions::default().with_file_name(name));
    let bits = "0 0 0\n0 1 1\n1 0 1\n1 1 0\n";
    assert!(named(bits, "a.txt").unwrap().notes[1].contains("orthogonal array"));
    assert_eq!(blocks(&named(bits, "dir.x/a.OA").unwrap().code), "6: 1 3 5, 1 4 6, 2 3 6, 2 4 5");
    assert_eq!(blocks(&named("3 4\n1 2\n2 3\n3 4\n", "a.hgr").unwrap().code), PATH);
    assert!(named("3 4\n1 2\n2 3\n", "a.hgr").unwrap_err().message.contains("announces 3 lines"));
    let downwards = "1234567\n2345671\n4567123\n";
    assert!(read(downwards, None).unwrap_err().choices.contains(&Choice::BlocksInColumns));
    assert_eq!(blocks(&read(downwards, Some(Choice::BlocksInColumns)).unwrap().code), FANO);
    assert!(Choice::ALL.iter().all(|choice| choice.name().parse() == Ok(*choice)));
}

#[test]
fn refusals_say_what_the_text_appears_to_be() {
    all(
        &[
            ("Dear all,\nthe meeting is at 3 in room 12.\n", "looks like text"),
            ("sage: designs.projective_plane(2)\n(7,3,1)-Balanced Incomplete Block Design", "Print"),
            ("sage: D\nIncidence structure with 7 points and 7 blocks", "never prints its blocks"),
            ("1 1 1 1\n1 -1 1 -1\n1 1 -1 -1\n1 -1 -1 1\n", "signs"),
            ("0 0 2\n1 1 2\n2 0 0\n2 1 1\n", "levels or counts"),
            ("[[(x + i) % 7 for x in [0, 1, 3]] for i in range(7)]", "program"),
            ("B = [[1, 2], [2, 3]]\nB.append([1, 3])", "changes the data"),
            ("B = [[1, 2], [2, 3]]\nB[0] = [1, 3]", "changes the data"),
            ("D = IncidenceStructure([[1, 2], [2, 3]])\nD = D.dual()", "changes the data"),
            ("B = [[1, 2], [2, 3]] * 2", "changes the design"),
            ("Day 1: AB C?\nDay 2: AC BD\nDay 3: AD BC\n", "names or lists"),
            ("1 -1 1 -1\n1 1 -1 -1\n1 -1 -1 1\n", "signs"),
            ("1 2\n 4\n2 3\n 5\n3 4\n 4\n4 5\n 7\n5 6\n 1\n6 7\n 2\n", "comes twice"),
            ("1 2 4 0\n2 3 5 0\n3 4 0\n", "mark that end"),
            ("Part 2\nalpha\nbeta\ngamma\nPart 1\n", "looks like text"),
            ("matrix([[1, 1, 0], [0, 1, 1]]).transpose()", "changes the design"),
            ("DualBlockDesign(BlockDesign(3, [[1, 2], [2, 3]]));", "changes the design"),
            ("A = [1 1 0; 0 1 1]';", "changes the design"),
            ("BlockDesign(7, [[1,2,4]], CyclicGroup(IsPermGroup, 7));", "generators"),
            ("sage: D.blocks()\n[[0, 1], [1, 2]]\nsage: E.blocks()\n[[0, 1], [0, 2]]", "second list"),
            ("A =\n[1 0 1]\n[0 1 1]\nB =\n[1 1 0]\n[0 1 1]", "second list"),
            ("IncidenceStructure(['a', 'b'], [['a', 'c']])", "not among the points"),
            ("  (0, 0)\t1\n  :\t:\n  (9, 9)\t1\n", "left out"),
            (
                "<Compressed Sparse Row sparse matrix of dtype 'int64'\n\twith 2 stored elements and shape (2, 2)>",
                "toarray",
            ),
            ("B1 1,2,4\nB2 2,3,5\nB3 3,4,6\n", "a name and a server"),
        ],
        |_, outcome, cause| outcome.is_err_and(|refusal| refusal.message.contains(cause)),
    );
    assert_eq!(read("Nothing but a few words\nthat are no code at all\n", None).unwrap_err().choices, []);
}

#[test]
fn whatever_is_skipped_is_named() {
    all(
        &[
            ("1,0,1,\n1,1,0,\n", "Skipped 1 empty column."),
            ("1,2,\n2,3,\n", "Skipped 1 empty column."),
            ("1,0,1\n,,\n1,1,0\n", "Skipped 1 blank row."),
            ("# Two blocks\n1 2\n2 3 # last\n", "Skipped 2 comments."),
            ("gap> Display(M);\n1 . 1\n1 1 .\n", "Skipped 1 command."),
            ("B1,1,2\nB2,2,3\nSum,3,5\n", "Skipped the summary “Sum” below the data."),
            ("IncidenceStructure([[0, 1]], name='D')", "Ignored the argument “name”."),
            ("B = [[1, 2]]\nprint(B)\nk = 1", "Skipped “print(B)” and 1 more line outside the data."),
            ("rec(v := 2, blocks := [[1, 2]], r := 1)", "Ignored the key “r”."),
            ("2 3 10\n1 2\n2 3\n5\n5\n5\n", "Skipped the weights of the vertices."),
        ],
        |_, outcome, note| outcome.is_ok_and(|import| import.notes.iter().any(|own| own == note)),
    );
}
