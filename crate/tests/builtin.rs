mod common;
mod planes;

use batch_codes::{
    BuiltIn, Code, Construction, Family, Field, Item, Job, Order, PrimePower, Server,
    builtin::{Line, Name, Options, Point},
    code::packed,
    designer::UniformFamily,
    geometry::{AxiomCheck, Resolvable, Shape, ShapeKind},
};
use planes::recognise;

fn order(q: usize) -> PrimePower {
    PrimePower::new(q).unwrap()
}

fn named(name: &str, q: usize, groups: Option<usize>) -> BuiltIn {
    BuiltIn::new(name.parse().unwrap(), Options::default().q(order(q)).groups(groups)).unwrap()
}

/// Every code over a field with q up to `most`, in every order.
fn geometric(most: usize) -> Vec<BuiltIn> {
    let mut codes = Vec::new();
    for q in PrimePower::all().filter(|q| q.get() <= most) {
        for groups in (2..=q.get() + 1).map(Some).chain([None]) {
            for order in [Order::Paper, Order::Natural, Order::Rising] {
                let options = Options::default().q(q).groups(groups).order(order);
                codes.extend(Name::ALL.into_iter().filter_map(|name| BuiltIn::new(name, options).ok()));
            }
        }
    }
    codes
}

fn shared(code: &Code, a: Item, b: Item) -> usize {
    code.servers().filter(|&server| code.stores(a, server) && code.stores(b, server)).count()
}

fn assert_axioms(code: &Code, kind: ShapeKind, q: usize) {
    assert_eq!(Shape::suiting(code), Some(Shape { kind, q }));
    let mut check = AxiomCheck::new(code, Shape { kind, q });
    check.finish();
    assert_eq!(check.fault(), None);
}

#[test]
fn no_order_named_is_the_papers() {
    for (family, q) in Family::ALL.into_iter().flat_map(|family| [3, 4, 5, 7, 9].map(|q| (family, q))) {
        let code = named(family.name(), q, None);
        assert_eq!((code.build(), code.family()), (common::build(family, q), Some(family)));
        assert_eq!(code, Construction::new(family, order(q), None).unwrap().into());
        let natural = BuiltIn::new(code.name(), code.options().order(Order::Natural)).unwrap().build();
        assert_eq!(natural == code.build(), [3, 4, 9].contains(&q));
    }
}

#[test]
fn the_natural_order_is_arithmetic_modulo_q() {
    for q in [2, 3, 5, 7, 11] {
        let options = Options::default().q(order(q)).order(Order::Natural);
        let code = BuiltIn::new(Family::Affine.into(), options).unwrap().build();
        let sloped = (0..q * q).map(|line| (0..q).map(|x| x * q + (line / q * x + line % q) % q + 1).collect());
        let lines: Vec<Vec<usize>> = sloped.chain((0..q).map(|x| (x * q + 1..=x * q + q).collect())).collect();
        assert!(code.same_matrix(&Code::from_numbers(q * q, &lines).unwrap()));
        assert_eq!(code.layout().classes[q - 1].name, format!("slope {}", q - 1));
    }
}

#[test]
fn elements_and_bands_are_named_by_powers() {
    let names = |q| (0..q).map(|element| Field::new(order(q)).name(element)).collect::<Vec<_>>();
    assert_eq!([names(4), names(5)], [vec!["0", "1", "α", "α²"], vec!["0", "1", "2", "3", "4"]]);
    let large = Field::new(order(64));
    assert_eq!([10, 62, 63].map(|exponent| large.name(large.power(exponent))), ["α¹⁰", "α⁶²", "1"]);
    let plane = named("affine", 4, None).build();
    let (classes, groups) = (&plane.layout().classes, &plane.layout().groups);
    assert!(classes.iter().map(|class| &class.name).eq(["slope 0", "slope 1", "slope α²", "slope α", "vertical"]));
    assert!(groups.iter().map(|group| &group.name).eq(["x = 0", "x = 1", "x = α", "x = α²"]));
}

/// Construction I at q = 4, as version 0.1.0 packed it.
#[test]
fn a_code_that_was_packed_with_numbers_for_names_keeps_them() {
    let stored = packed::from_text(common::case("td-4.packed").trim()).unwrap();
    assert!(stored.same_matrix(&named("td", 4, None).build()));
    assert_eq!([&stored.layout().classes[2].name, &stored.layout().groups[2].name], ["slope 3", "x = 2"]);
}

#[test]
fn a_projective_plane_extends_the_affine_one() {
    for q in [2, 3, 4, 5, 7, 8, 9] {
        let (plane, affine) = (named("projective", q, None).build(), named("affine", q, None).build());
        assert_eq!((plane.n(), plane.m(), plane.uniformity()), (q * q + q + 1, q * q + q + 1, Some(q + 1)));
        assert!(plane.items().all(|a| plane.items().all(|b| a == b || shared(&plane, a, b) == 1)));
        for item in affine.items() {
            let infinite = Server::from_index(q * q + item.index() / q);
            assert!(plane.column(item).iter().eq(affine.column(item).iter().chain([infinite])));
        }
        assert_axioms(&plane, ShapeKind::ProjectivePlane, q);
        let bands = |code: &Code| {
            let classes: Vec<_> = code.layout().classes.iter().map(|c| (c.items.len(), c.special)).collect();
            (classes, code.layout().groups.iter().map(|group| group.servers.len()).collect::<Vec<_>>())
        };
        assert_eq!(bands(&plane), bands(&recognise(&plane).unwrap().sorted()));
    }
    assert_axioms(&named("projective", 64, None).build(), ShapeKind::ProjectivePlane, 64);
}

#[test]
fn a_td_with_a_group_for_the_slope_claims_no_classes() {
    for q in [2, 3, 4, 5, 8] {
        let full = named("td-blocks", q, Some(q + 1));
        let (code, plane) = (full.build(), named("projective", q, None).build());
        assert_eq!((code.n(), code.m(), full.construction(), full.family()), (q * q, q * q + q, None, None));
        assert!(code.items().all(|item| code.column(item).iter().eq(plane.column(item).iter())));
        assert!(code.layout().classes.is_empty());
        assert_axioms(&code, ShapeKind::Transversal, q);
        assert_eq!(recognise(&code).unwrap().resolvable, Resolvable::No);
    }
}

#[test]
fn coordinates_give_the_matrix() {
    for built_in in geometric(9) {
        let (code, coordinates) = (built_in.build(), built_in.coordinates().unwrap());
        assert_eq!(BuiltIn::new(built_in.name(), built_in.options()), Ok(built_in));
        assert_eq!((coordinates.lines().len(), coordinates.points().len()), (code.n(), code.m()));
        assert_eq!(built_in.groups(), Some(code.layout().groups.len()));
        let short = matches!(built_in.family(), Some(Family::TdExtended | Family::TdPunctured));
        for (item, &line) in code.items().zip(coordinates.lines()) {
            assert_eq!(coordinates.item_on(line), Some(item));
            for (server, &point) in code.servers().zip(coordinates.points()) {
                let cut = short && matches!((line, point), (Line::Vertical { .. }, Point::Affine { y: 0, .. }));
                assert_eq!(code.stores(item, server), line.contains(point, coordinates.field()) && !cut);
            }
        }
        assert!(code.servers().all(|server| coordinates.server_at(coordinates.point(server).unwrap()) == Some(server)));
    }
}

#[test]
fn lines_and_points_are_written_as_in_a_textbook() {
    let coordinates = named("projective", 4, None).coordinates().unwrap();
    let lines = [0, 4, 7, 9, 18, 20].map(|index| coordinates.lines()[index].equation(coordinates.field()));
    assert_eq!(lines, ["y = 0", "y = x", "y = x + α²", "y = α²x + 1", "x = α", "line at infinity"]);
    let points = [6, 18, 20].map(|index| coordinates.points()[index].label(coordinates.field()));
    assert_eq!(points, ["(1, α)", "∞ (slope α²)", "∞ (vertical)"]);
}

#[test]
fn uniform_families_have_no_field() {
    for family in UniformFamily::ALL {
        let example = family.example();
        let code = BuiltIn::new(family.name().parse().unwrap(), Options::default().m(example.m()).k(example.k()));
        let code = code.unwrap();
        assert_eq!((code.build(), code.uniform(), code.coordinates()), (example.build(), Some(example), None));
        assert_eq!(BuiltIn::new(code.name(), code.options()), Ok(code));
    }
}

#[test]
fn bad_options_are_explained() {
    let error =
        |name: &str, options| name.parse().and_then(|name| BuiltIn::new(name, options)).unwrap_err().to_string();
    let at = |q| Options::default().q(order(q));
    assert!(error("cube", at(3)).contains("“cube”. Choose one of td, affine,"));
    assert!(error("projective", Options::default()).contains("needs its order q"));
    assert!(error("projective", at(3).groups(3)).contains("Only td-blocks"));
    assert!(error("td-blocks", at(4).groups(6)).contains("from 2 to 5; 6"));
    assert!(error("td", at(2)).contains("at least 3"));
    assert!(error("uniform-subsets", Options::default().m(6)).contains("needs m and k"));
    assert!("sorted".parse::<Order>().unwrap_err().to_string().contains("“sorted”"));
}

#[test]
fn the_rising_order_is_the_papers_code_with_its_slopes_in_order() {
    let columns =
        |code: Code| code.items().map(|item| code.column(item).to_bytes()).collect::<std::collections::BTreeSet<_>>();
    for rising in geometric(9).into_iter().filter(|code| code.order() == Order::Rising && code.construction().is_some())
    {
        let paper = BuiltIn::new(rising.name(), rising.options().order(Order::Paper)).unwrap();
        assert_eq!(columns(rising.build()), columns(paper.build()), "{rising:?}");
    }
    let slopes = |q| {
        let code = BuiltIn::new("affine".parse().unwrap(), Options::default().q(order(q)).order(Order::Rising))
            .unwrap()
            .build();
        code.layout().classes.iter().map(|class| class.name.replace("slope ", "")).collect::<Vec<_>>().join(" ")
    };
    assert_eq!([slopes(4), slopes(5)], ["0 1 α α² vertical", "0 1 2 3 4 vertical"]);
}
