use batch_codes::{Field, PrimePower};

#[test]
fn every_order_gives_a_field() {
    assert_eq!(PrimePower::all().count(), 27);
    for order in PrimePower::all() {
        let (f, q) = (Field::new(order), order.get());
        for a in 0..q {
            assert_eq!((f.add(a, 0), f.mul(a, 1)), (a, a));
            assert_eq!((0..q).filter(|&b| f.add(a, b) == 0).count(), 1);
            assert_eq!((0..q).filter(|&b| f.mul(a, b) == 1).count(), usize::from(a != 0));
            for b in 0..q {
                assert_eq!((f.add(a, b), f.mul(a, b)), (f.add(b, a), f.mul(b, a)));
                for c in 0..q {
                    assert_eq!(f.add(f.add(a, b), c), f.add(a, f.add(b, c)));
                    assert_eq!(f.mul(f.mul(a, b), c), f.mul(a, f.mul(b, c)));
                    assert_eq!(f.mul(a, f.add(b, c)), f.add(f.mul(a, b), f.mul(a, c)), "q = {q}");
                }
            }
        }
    }
}

#[test]
fn elements_read_as_polynomials() {
    let field = Field::new(PrimePower::new(9).unwrap());
    assert_eq!([0, 2, 3, 7].map(|x| field.polynomial(x)), ["0", "2", "α", "2α + 1"]);
}

#[test]
fn a_bad_order_is_explained() {
    for (text, words) in [
        ("6", "nearest are 5 and 7. A plane of order 6 is impossible"),
        ("10", "nearest are 9 and 11. A plane of order 10 is impossible"),
        ("14", "nearest are 13 and 16. A plane of order 14 is impossible"),
        ("21", "order 21 is impossible"),
        ("12", "order 12 exists is unknown"),
        ("15", "order 15 exists is unknown"),
        ("18", "order 18 exists is unknown"),
        ("1", "too small"),
        ("0", "too small"),
        ("-3", "too small"),
        ("65", "limit is 64"),
        ("99999999999999999999999", "limit is 64"),
        ("abc", "“abc” is not"),
        ("", "whole number"),
    ] {
        let message = text.parse::<PrimePower>().unwrap_err().to_string();
        assert!(message.contains(words), "{text}: {message}");
    }
}
