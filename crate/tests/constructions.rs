mod common;

use batch_codes::{Code, Construction, Family, PrimePower};
use common::{build, case};

#[test]
fn order_four_matches_the_paper() {
    for family in Family::ALL.into_iter().filter(|&family| family != Family::Affine) {
        let code = build(family, 4);
        let row = |s| code.items().map(|i| if code.stores(i, s) { "1" } else { "0" }).collect::<Vec<_>>().join(" ");
        let text: String = code.servers().map(|s| row(s) + "\n").collect();
        assert_eq!(text, case(&format!("paper/{}-4.txt", family.name())));
    }
}

#[test]
fn parameters_are_as_stated() {
    for q in PrimePower::all().map(PrimePower::get).filter(|&q| q >= 3) {
        let uniform = |n, m, c| (n, n * c, m, Some(c));
        let stated = [
            (q * q + q - 1, q * q * q - q, q * q - q, None),
            uniform(q * q + q, q * q, q),
            uniform(q * q, q * q - q, q - 1),
            uniform(q * q + q - 3, q * q - q, q - 1),
            uniform(q * q - 3, q * q - q - 1, q - 1),
        ];
        for (family, stated) in Family::ALL.into_iter().zip(stated) {
            let code = build(family, q);
            assert_eq!((code.n(), code.storage(), code.m(), code.uniformity()), stated, "{family:?} {q}");
            let special = code.layout().classes.iter().filter(|class| class.special).map(|class| class.items.len());
            assert_eq!(special.sum::<usize>(), [q - 1, 0, 0, q - 3, q - 3][family as usize]);
        }
    }
}

/// Every pair of points lies in exactly one column, or in none if `apart`, and each parallel class covers each point once.
fn assert_design(code: &Code, apart: impl Fn(usize, usize) -> bool) {
    let m = code.m();
    let mut together = vec![0u8; m * m];
    for item in code.items() {
        let points: Vec<usize> = code.column(item).iter().map(|s| s.index()).collect();
        points.iter().for_each(|a| points.iter().for_each(|b| together[a * m + b] += 1));
    }
    assert!((0..m).all(|a| (0..a).all(|b| together[a * m + b] == u8::from(!apart(a, b)))));
    for class in &code.layout().classes {
        let mut points: Vec<usize> =
            class.items.iter().flat_map(|&i| code.column(i).iter()).map(|s| s.index()).collect();
        points.sort_unstable();
        assert!(points.into_iter().eq(0..m));
    }
}

#[test]
fn the_axioms_hold_for_every_order() {
    for order in PrimePower::all() {
        let q = order.get();
        assert_design(&build(Family::Affine, q), |_, _| false);
        for groups in (2..=q).filter(|&groups| q <= 9 || groups == 2 || groups == q - 1) {
            let code = Construction::new(Family::TdBlocks, order, Some(groups)).unwrap().build();
            assert_eq!((code.n(), code.m(), code.uniformity()), (q * q, groups * q, Some(groups)));
            assert_design(&code, |a, b| a / q == b / q);
        }
    }
}

#[test]
fn bad_parameters_are_explained() {
    let error =
        |family, q, groups| Construction::new(family, PrimePower::new(q).unwrap(), groups).unwrap_err().to_string();
    assert!(error(Family::Td, 2, None).contains("at least 3"));
    assert!(error(Family::TdBlocks, 4, Some(5)).contains("from 2 to 4; 5"));
    assert!(error(Family::Affine, 4, Some(3)).contains("Only td-blocks"));
    assert!("plane".parse::<Family>().unwrap_err().to_string().contains("“plane”"));
}
