//! Certificates, judged by the Python checker exactly as the manual prints it.

mod common;

use batch_codes::{
    BuiltIn, Code, Family, Job, PrimePower,
    builtin::Options,
    certificate::{CertificateError, Certifier, check_size},
    formats::json::CodeJson,
    rng::Rng,
};
use serde_json::{Value, json};
use std::{fs, path::Path, process::Command};

fn certificate(code: &Code) -> Value {
    let (mut certifier, mut text, mut progress) = (Certifier::new(code), String::new(), 0);
    while !certifier.step() {
        assert!((progress..1000).contains(&certifier.progress()) && !certifier.is_complete());
        progress = certifier.progress();
        text += &certifier.take_text();
    }
    assert!(certifier.step() && certifier.is_complete() && certifier.progress() == 1000);
    serde_json::from_str(&(text + &certifier.take_text())).unwrap()
}

/// What the checker prints, or `None` if it rejects the certificate. `-O` shows that it leans on no `assert`.
fn checked(test: &str, code: &Code, certificate: &Value) -> Option<String> {
    let manual = fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/command.md")).unwrap();
    let checker = manual.split_once("```python").unwrap().1.split_once("```").unwrap().0;
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(test);
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("check.py"), checker).unwrap();
    fs::write(folder.join("code.json"), serde_json::to_string(&CodeJson::from(code)).unwrap()).unwrap();
    fs::write(folder.join("certificate.json"), certificate.to_string()).unwrap();
    let arguments = ["-O", "check.py", "code.json", "certificate.json"];
    let output = Command::new("python3").args(arguments).current_dir(folder).output().expect("python3 is on PATH");
    output.status.success().then(|| String::from_utf8(output.stdout).unwrap().trim().to_owned())
}

#[test]
fn the_checker_accepts_good_certificates() {
    let papers = Family::ALL.map(|family| (common::build(family, 4), family.stated_k(4)));
    let odd: [(usize, &[Vec<usize>], usize); 4] = [
        (3, &[vec![1], vec![]], 0),
        (3, &[vec![1], vec![1]], 1),
        (5, &[vec![1, 2], vec![2], vec![4]], 3),
        (1, &[vec![1]], 1),
    ];
    let odd = odd.map(|(m, items, k)| (Code::from_numbers(m, items).unwrap(), k));
    for (code, k) in papers.into_iter().chain(odd).chain([(common::build(Family::Td, 8), 55)]) {
        assert_eq!(checked("good", &code, &certificate(&code)), Some(format!("k = {k}")));
    }
}

#[test]
fn the_checker_rejects_tampered_certificates() {
    let code = common::build(Family::Td, 4);
    let good = certificate(&code);
    let reads = good["cases"][0]["reads"].as_array().unwrap();
    let number = |value: &Value| value.as_u64().unwrap() as usize - 1;
    let masks = common::masks(&code);
    let has_copy = |item: &Value, server: &Value| masks[number(item)] >> number(server) & 1 == 1;
    let taken = &reads[1..].iter().find(|read| has_copy(&reads[0][0], &read[1])).unwrap()[1];
    let changes = [
        ("/format", json!("cbc-certificate/2")),
        ("/k", json!(12)),
        ("/k", json!(10)),
        ("/k", json!(19)),
        ("/k", json!(-1)),
        ("/violator", Value::Null),
        ("/violator/items/0", good["violator"]["items"][1].clone()),
        ("/violator/items/0", json!(0)),
        ("/violator/items", json!((1..=12).collect::<Vec<_>>())),
        ("/cases", json!([])),
        ("/cases", json!(good["cases"].as_array().unwrap()[1..])),
        ("/cases/5", good["cases"][4].clone()),
        ("/cases/0/off", json!([1, 1])),
        ("/cases/0/reads", json!(reads[1..])),
        ("/cases/0/reads/0", reads[1].clone()),
        // A server that is off, and one that has a copy but another item to deliver.
        ("/cases/0/reads/0/1", json!(1)),
        ("/cases/0/reads/0/1", taken.clone()),
    ];
    for (place, value) in changes {
        let mut tampered = good.clone();
        *tampered.pointer_mut(place).unwrap() = value.clone();
        assert_eq!(checked("tampered", &code, &tampered), None, "{place} = {value}");
    }
    assert_eq!(checked("tampered", &common::build(Family::TdBlocks, 4), &good), None);
}

#[test]
fn certificates_of_random_codes_agree_with_brute_force() {
    let rng = &mut Rng::new(7);
    let numbers = |list: &Value| serde_json::from_value::<Vec<usize>>(list.clone()).unwrap();
    for _ in 0..400 {
        let code = common::random_code(rng, 11, 8);
        let (masks, found) = (common::masks(&code), certificate(&code));
        let k = common::brute_k(&masks, 1);
        assert!(found["k"] == k && found["violator"].is_null() == (k == code.n()));
        if k < code.n() {
            let items = numbers(&found["violator"]["items"]);
            let union = items.iter().fold(0, |union, item| union | masks[item - 1]);
            assert!(items.len() == k + 1 && union.count_ones() as usize <= k);
        }
        let mut sets = Vec::new();
        for case in found["cases"].as_array().unwrap() {
            let off: u64 = numbers(&case["off"]).iter().map(|server| 1 << (server - 1)).sum();
            let reads: Vec<_> = case["reads"].as_array().unwrap().iter().map(numbers).collect();
            assert!(reads.iter().map(|read| read[0]).eq((1..=code.n()).filter(|item| masks[item - 1] & off == 0)));
            let used = reads.iter().fold(0, |used, read| used | masks[read[0] - 1] & 1 << (read[1] - 1));
            assert_eq!(used.count_ones() as usize, reads.len());
            sets.push(off);
        }
        sets.sort_unstable();
        assert!(sets.into_iter().eq((0..1u64 << code.m()).filter(|set| set.count_ones() as usize + k == code.m() + 1)));
    }
}

#[test]
fn a_certificate_that_is_too_large_is_refused_before_k_is_known() {
    let options = Options::default().q(PrimePower::new(16).unwrap()).groups(5);
    let mut certifier = Certifier::new(&BuiltIn::new(Family::TdBlocks.into(), options).unwrap().build());
    assert!((0..100).any(|_| certifier.step()) && !certifier.solver().status().finished);
    assert!(matches!(certifier.error(), Some(CertificateError::TooLarge { m: 80, .. })));
    assert!(!certifier.is_complete() && certifier.take_text().is_empty());

    let fits = |m, k| check_size(m, k, k).is_ok();
    assert!(fits(240, 239) && !fits(272, 271) && fits(53 * 53, 53 * 53) && !fits(59 * 59, 59 * 59));
    for wild in [0, 1, 8193, usize::MAX] {
        let _ =
            [check_size(wild, 3, wild), check_size(9, wild, 0)].map(|result| result.map_err(|error| error.to_string()));
    }
}
