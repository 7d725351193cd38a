//! Workbooks. Those among the cases were written by openpyxl and odfpy; the harmful ones are made here.

mod common;

use batch_codes::formats::{self, ReadOptions, workbook};
use std::io::{Cursor, Write};

fn both(stem: &str) -> [Vec<u8>; 2] {
    ["xlsx", "ods"].map(|extension| std::fs::read(common::case_path(&format!("workbooks/{stem}.{extension}"))).unwrap())
}

/// A workbook with one of its files replaced.
fn with_file(workbook: &[u8], name: &str, content: &str) -> Vec<u8> {
    let mut source = zip::ZipArchive::new(Cursor::new(workbook)).unwrap();
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for index in 0..source.len() {
        let file = source.by_index(index).unwrap();
        if file.name_raw() != name.as_bytes() {
            archive.raw_copy_file(file).unwrap();
        }
    }
    archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
    archive.write_all(content.as_bytes()).unwrap();
    archive.finish().unwrap().into_inner()
}

fn refusal(bytes: &[u8]) -> String {
    formats::read_with(bytes, ReadOptions::default()).unwrap_err().message
}

#[test]
fn a_workbook_gives_the_same_code_and_the_same_offers_as_its_csv() {
    let (csv, guests) =
        (common::case("tables/members-in-cell.csv"), ReadOptions::default().with_server_columns("guests"));
    let offers = |bytes: &[u8]| formats::read_with(bytes, ReadOptions::default()).unwrap_err().offers;
    for bytes in both("guests") {
        let code = |bytes| formats::read_with(bytes, guests).unwrap().code;
        assert_eq!(code(&bytes), code(csv.as_bytes()));
        assert_eq!(offers(&bytes), offers(csv.as_bytes()));
    }
}

#[test]
fn several_sheets_with_data_get_a_question_whose_offers_work() {
    for bytes in both("two-sheets") {
        let question = formats::read_with(&bytes, ReadOptions::default()).unwrap_err();
        assert!(question.message.contains("“Field book”, “Matrix”"), "{question}");
        let size = |options| formats::read_with(&bytes, options).map(|import| (import.code.n(), import.code.m()));
        assert_eq!(
            question.offers.iter().map(|offer| size(offer.options()).unwrap()).collect::<Vec<_>>(),
            [(7, 7), (3, 2)]
        );
        assert!(size(ReadOptions::default().with_sheet("Third")).unwrap_err().message.contains("No sheet “Third”"));
    }
}

#[test]
fn a_small_file_that_claims_a_vast_workbook_is_refused() {
    let [xlsx, ods] = both("guests");
    let sheet = |rows: &str| {
        with_file(&xlsx, "xl/worksheets/sheet1.xml", &format!("<worksheet><sheetData>{rows}</sheetData></worksheet>"))
    };
    let table =
        |rows: &str| with_file(&ods, "content.xml", &format!(r#"<table:table table:name="A">{rows}</table:table>"#));
    for bytes in [
        sheet(&" ".repeat(workbook::MAX_UNPACKED)),
        sheet(r#"<row r="1"><c r="A1"><v>1</v></c></row><row r="1048576"><c r="XFD1048576"><v>1</v></c></row>"#),
        with_file(&xlsx, "xl/sharedStrings.xml", r#"<sst uniqueCount="4000000000"></sst>"#),
        table(
            r#"<table:table-row table:number-rows-repeated="1000000"><table:table-cell office:value-type="float" office:value="1" table:number-columns-repeated="16000"/></table:table-row>"#,
        ),
        table(
            r#"<table:table-row><table:table-cell office:value-type="string"><text:p><text:s text:c="2000000000"/></text:p></table:table-cell></table:table-row>"#,
        ),
    ] {
        assert!(bytes.len() < 100_000);
        assert!(refusal(&bytes).contains("too large"), "{}", refusal(&bytes));
    }
}

#[test]
fn a_damaged_workbook_is_refused_without_a_panic_or_a_hang() {
    let [xlsx, ods] = both("guests");
    let cut_short =
        r#"<table:table table:name="A"><table:table-row><table:table-cell office:value-type="string"><text:p>1"#;
    for bytes in [
        xlsx[..xlsx.len() / 2].to_vec(),
        with_file(&xlsx, "xl/workbook.xml", "<workbook><sheets>"),
        with_file(
            &xlsx,
            "xl/worksheets/sheet1.xml",
            r#"<worksheet><sheetData><row><c t="s"><v>99999</v></c></row></sheetData></worksheet>"#,
        ),
        with_file(&xlsx, "xl/worksheets/sheet1.xml", r#"<worksheet><sheetData><row r="1"><c r="A1"><v>1"#),
        with_file(
            &xlsx,
            "xl/worksheets/sheet1.xml",
            r#"<worksheet><sheetData><row><c r="ZZZZZZZZZZ99999999999"><v>1</v></c></row></sheetData></worksheet>"#,
        ),
        with_file(&ods, "content.xml", cut_short),
        with_file(&ods, "content.xml", r#"<table:table table:name="A">"#),
    ] {
        assert!(refusal(&bytes).contains("workbook"), "{}", refusal(&bytes));
    }
}
