//! Tables whose meaning the caller states, and the readings that are offered where it is not stated.

mod common;

use batch_codes::{
    Code,
    formats::{self, Import, Offer, ReadAs, ReadOptions, Refusal, json::CodeJson},
    rng::Rng,
};
use serde_json::Value;

fn read(text: &str, options: ReadOptions) -> Result<Import, Refusal> {
    formats::read_with(text.as_bytes(), options)
}

fn columns<'a>(item: &'a str, servers: &'a str) -> ReadOptions<'a> {
    ReadOptions::default().with_item_column(item).with_server_columns(servers)
}

fn items(text: &str, options: ReadOptions) -> Vec<Vec<usize>> {
    CodeJson::from(&read(text, options).unwrap_or_else(|refusal| panic!("{text:?}: {refusal}")).code).items
}

/// What is offered for a text, whether it is read or refused.
fn offers(text: &str) -> Vec<Offer> {
    match read(text, ReadOptions::default()) {
        Ok(import) => formats::other_readings(text.as_bytes(), ReadOptions::default(), &import),
        Err(refusal) => refusal.offers,
    }
}

fn table_cases() -> impl Iterator<Item = (String, String, Value)> {
    let expected: serde_json::Map<_, _> = serde_json::from_str(&common::case("tables/expected.json")).unwrap();
    expected.into_iter().map(|(name, expected)| (common::case(&format!("tables/{name}")), name, expected))
}

/// By Hall's condition on every set of items.
fn k_by_brute_force(code: &Code) -> usize {
    let items = CodeJson::from(code).items;
    let covered = |set: u32| {
        let chosen = items.iter().enumerate().filter(|(at, _)| set >> at & 1 == 1);
        chosen.flat_map(|(_, servers)| servers).fold(0_u64, |union, server| union | 1 << server).count_ones()
    };
    let short = (1..1_u32 << items.len()).filter(|&set| covered(set) < set.count_ones());
    short.map(|set| set.count_ones() as usize - 1).min().unwrap_or(items.len())
}

#[test]
fn every_table_is_read_or_offered_or_refused_as_it_must_be() {
    for (text, name, expected) in table_cases() {
        let words: Vec<&str> = expected["options"].as_str().unwrap_or_default().split(' ').collect();
        let option = |flag| words.chunks(2).find(|pair| pair[0] == flag).map_or("", |pair| pair[1]);
        let is_right = |options: ReadOptions| {
            read(&text, options).is_ok_and(|Import { code, .. }| {
                [expected["n"].clone(), expected["m"].clone(), expected["storage"].clone()]
                    == [code.n(), code.m(), code.storage()]
                    && expected["k"] == k_by_brute_force(&code)
            })
        };
        let passes = match expected["must"].as_str().unwrap() {
            "read" => is_right(columns(option("--item-column"), option("--server-column"))),
            "offer" => offers(&text).iter().any(|offer| is_right(offer.options())),
            _ => read(&text, ReadOptions::default()).is_err(),
        };
        assert!(passes, "{name}");
    }
}

#[test]
fn every_offer_gives_the_size_that_it_states_and_makes_no_server_of_a_heading() {
    let mut count = 0;
    for (text, name, _) in table_cases() {
        let headings = formats::split(text.as_bytes(), ReadOptions::default(), 5).map(|table| table.headings);
        for offer in offers(&text) {
            let code = read(&text, offer.options()).unwrap().code;
            assert_eq!((code.n(), code.m()), (offer.items, offer.servers), "{name}: {offer}");
            let names = &code.layout().server_names;
            assert!(!headings.iter().flatten().any(|heading| names.contains(heading)), "{name}: {offer}");
            count += 1;
        }
    }
    assert!(count > 12);
}

#[test]
fn columns_with_roles_cover_field_books_rosters_shard_listings_and_lists_in_cells() {
    let cases = [
        ("plot;block;variety;yield\n1;I;a;3,5\n2;I;b;4,1\n3;II;b;2,2\n4;II;c;5,0\n", "Block", "VARIETY"),
        ("Trial of 2019\n\nblock,variety\nI,a\nI,b\nII,b\nII,c\n", "block", "variety"),
        ("7 1 1\n8 1 2\n9 2 2\n10 2 3\n", "2", "3"),
        (
            "index shard state node\nlogs 0 STARTED n1\nlogs 0 STARTED n2\nlogs 1 STARTED n2\nlogs 1 STARTED n3\n",
            "index,shard",
            "node",
        ),
        (
            "Topic: t\tPartition: 0\tLeader: 1\tReplicas: 1,2\nTopic: t\tPartition: 1\tLeader: 2\tReplicas: 2,3\n",
            "2",
            "4",
        ),
        ("name,age,Mon,Tue,Wed\nAda,31,x,x,\nBo,45,,x,x\n", "name", "Mon,Tue,Wed"),
        ("name,Mon,Tue,Wed\nAda,Y,Y,N\nBo,n,y,y\n", "name", "Mon,Tue,Wed"),
        ("name,Mon,Tue,Wed\nAda,1,1,0\nBo,0,1,1\nTotal,1,2,1\n", "name", "Mon,Tue,Wed"),
        ("shard,a,b,c\ns1,1,2,N/A\ns2,2,none,3\n", "shard", "a,b,c"),
        ("day,who\nMon,Ada and Bo\nTue,\"Bo, and Cy\"\n", "day", "who"),
        ("shard docs node\n0     31   n1\n0          n2\n1     20   n2\n1     20   n3\n1\n", "shard", "node"),
        ("  block variety\n1     I       a\n2     I       b\n3    II       b\n4    II       c\n", "block", "variety"),
        (" shard | node\n-------+-----\n a | n1\n a | n2\n b | n2\n b | n3\n(4 rows)\n", "shard", "node"),
        ("{\"f\": \"a\", \"on\": [1, 2]}\n{\"f\": \"b\", \"on\": [2, 3]}\n", "f", "on"),
        ("file,servers\na,1,2\nb,2,3\n", "1", "2,3"),
        (
            "Topic: t\tId: x\tCount: 2\n\tTopic: t\tPartition: 0\tReplicas: 1,2\tIsr: 1\n\tTopic: t\tPartition: 1\tReplicas: 2,3\tIsr: 2\n",
            "3",
            "4",
        ),
        ("shift,first,second\nearly,Ada,Bo\nlate,Bo,Cy\n", "", "first,second"),
        ("file,copies,size\na,\"[1, 2]\",7\nb,2;3,9\n", "file", "copies"),
        ("| file | on |\n| --- | --- |\n| a | 1, 2 |\n| b | 2, 3 |\n", "file", "on"),
        (r#"{"partitions": [{"id": 0, "replicas": [1, 2]}, {"id": 1, "replicas": [2, 3]}]}"#, "id", "replicas"),
    ];
    for (text, item, servers) in cases {
        assert_eq!(items(text, columns(item, servers)), [[1, 2], [2, 3]], "{text}");
    }
}

#[test]
fn a_cell_that_does_not_fit_its_column_is_an_error_and_no_server() {
    let cases = [
        ("name,a,b,c\nAda,x,,x\nBo,,x,?\nCy,x,x,\n", "a,b,c", "“?”"),
        ("name,on\na,1,2\nb,2,3\n", "on", "more cells than the header"),
        ("name on\na 1 2\nb 2 3\n", "on", "more cells than the header"),
        (r#"[{"name": 1, "on": [{"id": 1, "rack": 7}]}]"#, "on", "holds objects"),
        ("name,on\na,1-3\nb,2-4\n", "on", "“1-3”"),
        ("name,on\na,1\n,2\n", "on", "fill the cell in"),
    ];
    for (text, servers, cause) in cases {
        let refusal = read(text, columns("name", servers)).expect_err(cause);
        assert!(refusal.message.contains(cause), "{refusal}");
    }
    let text = "name,on\na,1;inf\nb,1;2;inf\n";
    let offers = read(text, columns("name", "on")).unwrap_err().offers;
    assert_eq!(items(text, offers[0].options()), [vec![1, 3], vec![1, 2, 3]]);
}

#[test]
fn a_random_design_comes_back_from_a_shuffled_field_book() {
    let mut rng = Rng::new(22);
    for _ in 0..200 {
        let design: Vec<Vec<usize>> = (0..2 + rng.below(8))
            .map(|_| (1..=9).filter(|&server| server == 1 || rng.below(3) == 0).collect())
            .collect();
        let mut copies: Vec<_> = design
            .iter()
            .enumerate()
            .flat_map(|(item, servers)| servers.iter().map(move |server| (*server, item)))
            .collect();
        copies.sort_unstable();
        let (gap, turn) = ([",", ";", "\t", "  "][rng.below(4)], rng.below(3));
        let line = |mut cells: [String; 3]| {
            cells.rotate_left(turn);
            cells.join(gap) + "\n"
        };
        let rows = copies.iter().map(|(server, item)| line([format!("B{item}"), server.to_string(), "2.5".to_owned()]));
        let text = line(["rep", "entry", "yield"].map(str::to_owned)) + &rows.collect::<String>();
        assert_eq!(items(&text, columns("rep", "entry")), design, "{text}");
    }
}

#[test]
fn an_option_that_does_not_apply_is_an_error() {
    let (table, chosen) = ("a,b,c\n1,2,3\n1,3,4\n", |choice| ReadOptions::default().with_choice(choice));
    let cases = [
        (table, columns("a", "d"), "No column is headed “d”"),
        (table, columns("1", "4"), "no column 4"),
        (table, columns("a", "a"), "must differ"),
        (table, columns("a", "b").with_choice(ReadAs::LatinSquares), "does not fit"),
        (table, ReadOptions::default().with_sheet("One"), "no workbook"),
        ("1 0\n0 1\n", chosen(ReadAs::FirstMatrix), "does not fit"),
        ("[[1, 2, 3], [2, 3, 4]]", chosen(ReadAs::ItemServerPairs), "one item and one server"),
        (r#"{"servers": 2, "items": [[1], [2]]}"#, chosen(ReadAs::BlocksFromZero), "does not fit"),
    ];
    for (text, options, cause) in cases {
        let refusal = read(text, options).expect_err(cause);
        assert!(refusal.message.contains(cause), "{refusal}");
    }
}

#[test]
fn a_second_honest_reading_is_offered_beside_the_first() {
    let choices = |text| offers(text).into_iter().filter_map(|offer| offer.choice).collect::<Vec<_>>();
    for pairs in ["[(1, 2), (1, 3), (2, 3), (2, 4)]", "1 2\n1 3\n2 3\n2 4\n"] {
        assert_eq!(items(pairs, ReadOptions::default()).len(), 4);
        assert_eq!(choices(pairs), [ReadAs::ItemServerPairs]);
        assert_eq!(items(pairs, ReadOptions::default().with_choice(ReadAs::ItemServerPairs)), [[1, 2], [2, 3]]);
    }
    assert_eq!(choices("1 1 0\n0 1 1\n\n1 0 1\n1 1 0\n"), [ReadAs::FirstMatrix, ReadAs::LastMatrix]);
    assert_eq!(choices("1 1 0\n0 1 1\n1 0 1\n"), []);
    assert!(
        choices("Block 1: A, B, C\nBlock 2: A, D, E\nBlock 3: B, D, F\nBlock 4: C, E, F\n")
            .contains(&ReadAs::BlocksOfNames)
    );
}

#[test]
fn labels_and_typesetting_are_no_data() {
    for text in [
        "1) 1, 2\n2) 2, 3\n",
        "a) 1 2\nb) 2 3\n",
        "Server 1: 1\nServer 2: 1, 2\nServer 3: 2\n",
        r"$\mathcal{B} = \left\{ \{1,2\},\; \{2,3\} \right\}$",
        "B_1 &= \\{1, 2\\} \\\\\nB_{2} &= \\{2, 3\\}\n",
        r#"[{"edge": "e", "node": 1}, {"edge": "e", "node": 2}, {"node": 2, "edge": "f"}, {"edge": "f", "node": 3}]"#,
    ] {
        assert_eq!(items(text, ReadOptions::default()), [[1, 2], [2, 3]], "{text}");
    }
}

#[test]
fn a_size_line_above_bits_is_known_at_any_size() {
    for (m, n) in [(3, 4), (9, 12), (10, 11), (11, 100), (101, 110)] {
        let row =
            |server| (0..n).map(|item| if (item + server) % 3 == 0 { '1' } else { '0' }).collect::<String>() + "\n";
        let code =
            read(&format!("{m} {n}\n{}", (0..m).map(row).collect::<String>()), ReadOptions::default()).unwrap().code;
        assert_eq!((code.m(), code.n()), (m, n));
    }
}

#[test]
fn a_table_of_copies_is_limited_by_its_items_and_not_by_its_rows() {
    // The lines of the affine plane of order 23 that are not vertical.
    let copy = |(line, x): (usize, usize)| format!("{},{}\n", line + 1, 23 * x + (line / 23 * x + line) % 23 + 1);
    let rows: String = (0..529).flat_map(|line| (0..23).map(move |x| (line, x))).map(copy).collect();
    let code = read(&format!("item,server\n{rows}"), ReadOptions::default()).unwrap().code;
    assert_eq!((code.n(), code.m(), code.storage()), (529, 529, 12_167));

    let rows: String = (1..9000).map(|item| format!("{item},1\n")).collect();
    let refusal = read(&format!("item,server\n{rows}"), ReadOptions::default()).unwrap_err();
    assert_eq!((refusal.line, refusal.message.contains("too many items")), (Some(8194), true));
}
