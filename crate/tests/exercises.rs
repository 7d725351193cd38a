mod common;

use batch_codes::{
    Code, Item, ItemSet, Server,
    code::Moves,
    lesson::exercise::{Answer, Exercise, Form, Kind},
    ranges,
    rng::Rng,
};
use common::{deficiency, masks};
use std::collections::BTreeSet;

fn instances(kind: Kind, count: u32) -> impl Iterator<Item = Exercise> {
    (0..count).chain([u32::MAX]).map(move |seed| Exercise::new(kind, seed))
}

fn is_right(exercise: &Exercise, answer: &Answer) -> bool {
    let mark = exercise.mark(answer);
    assert!(mark.score <= 100 && !mark.feedback.contains('{'), "{mark:?}");
    assert_eq!(mark.feedback.starts_with("Right."), mark.is_right());
    assert_eq!((mark.items.capacity(), mark.servers.capacity()), (exercise.code.n(), exercise.code.m()));
    mark.is_right()
}

/// The number after `label` in the prompt.
fn stated(exercise: &Exercise, label: &str) -> u64 {
    let rest = exercise.prompt.split_once(label).unwrap().1;
    rest.split(|c: char| !c.is_ascii_digit()).next().unwrap().parse().unwrap()
}

#[test]
fn every_instance_is_solvable_small_and_fully_worded() {
    for kind in Kind::ALL {
        let mut different = BTreeSet::new();
        for exercise in instances(kind, 300) {
            assert!(is_right(&exercise, &exercise.solution()), "{exercise:?}");
            assert!(exercise.code.n() <= 25 && exercise.code.m() <= 16 && exercise.solution().form() == exercise.form);
            assert!(exercise.construction.is_none_or(|construction| construction.build() == exercise.code));
            let texts = exercise.hints.iter().chain([&exercise.prompt]);
            assert!(texts.into_iter().all(|text| !text.contains('{') && !text.contains(": .")), "{exercise:?}");
            let untouched = match exercise.form {
                Form::Items => Answer::Items(exercise.given.clone()),
                Form::Reads => Answer::Reads(Vec::new()),
                Form::Matrix => Answer::Matrix(exercise.code.clone()),
                Form::Number => Answer::Number(0),
            };
            assert!(!is_right(&exercise, &untouched) && exercise.mark(&untouched).score == 0, "{exercise:?}");
            different.insert((exercise.prompt, masks(&exercise.code)));
        }
        assert!(different.len() >= 20, "{kind:?} has {} instances", different.len());
        assert_eq!((kind.name().parse(), kind.title().contains('{')), (Ok(kind), false));
    }
    assert!("quiz".parse::<Kind>().unwrap_err().to_string().contains("“quiz”. Choose one of: count-union, "));
}

/// The text between two labels of the written answer, without its full stop.
fn written<'a>(exercise: &'a Exercise, after: &str, before: &str) -> &'a str {
    let rest = exercise.written_answer().split_once(after).unwrap().1;
    rest.split(before).next().unwrap().split('.').next().unwrap()
}

#[test]
fn a_worksheet_needs_no_screen_and_its_key_is_right() {
    for exercise in Kind::ALL.into_iter().flat_map(|kind| instances(kind, 60)) {
        for text in [exercise.paper_prompt(), exercise.written_answer()].map(str::to_lowercase) {
            assert!(
                ["click", "select", "screen", "toggle", "{", "…"].iter().all(|word| !text.contains(word)),
                "{text}"
            );
        }
        assert_eq!(exercise.paper_prompt().contains("matrix"), exercise.kind.needs_matrix());
        let index = |number: &str| number.parse::<usize>().unwrap() - 1;
        let (item, server) = (|text| Item::from_index(index(text)), |text| Server::from_index(index(text)));
        let answer = match exercise.form {
            Form::Number => Answer::Number(written(&exercise, "The answer is ", ":").parse().unwrap()),
            Form::Items => {
                let label = if exercise.written_answer().starts_with("Line") { "Line " } else { "is the items " };
                let list = written(&exercise, label, ".").split(char::is_alphabetic).next().unwrap();
                Answer::Items(ranges::parse(list, exercise.code.n()).unwrap())
            }
            Form::Reads => {
                let pairs = written(&exercise, ": ", ".").split(", ").map(|pair| pair.split_once(" → ").unwrap());
                Answer::Reads(pairs.map(|pair| (item(pair.0), server(pair.1))).collect())
            }
            Form::Matrix => {
                let words = exercise.written_answer().split(|c: char| !c.is_ascii_digit());
                let mut code = exercise.code.clone();
                for repair in words.filter(|word| !word.is_empty()).collect::<Vec<_>>().chunks(3) {
                    code.set(item(repair[0]), server(repair[1]), true);
                    code.set(item(repair[0]), server(repair[2]), false);
                }
                Answer::Matrix(code)
            }
        };
        assert!(is_right(&exercise, &answer), "{}", exercise.written_answer());
    }
}

#[test]
fn the_union_is_shown_only_to_a_right_count() {
    let exercise = Exercise::new(Kind::CountUnion, 4);
    assert_eq!(exercise.mark(&exercise.solution()).servers, exercise.code.union(&exercise.given));
    assert!(exercise.mark(&Answer::Number(1)).servers.is_empty());
}

/// Stored links name an exercise by kind and seed. These values must never change.
#[test]
fn seeds_keep_their_instances() {
    let digest = |kind| {
        let mut numbers = Vec::new();
        for exercise in instances(kind, 20) {
            numbers.extend(masks(&exercise.code));
            numbers.extend(exercise.given.iter().map(|item| item.number() as u64));
            numbers.extend(exercise.marked.iter().map(|server| server.number() as u64));
            match exercise.solution() {
                Answer::Number(number) => numbers.push(number),
                Answer::Items(items) => numbers.push(items.count() as u64),
                _ => {}
            }
        }
        numbers.into_iter().fold(0, |digest, number| (digest * 31 + number) % 1_000_003)
    };
    assert_eq!(
        Kind::ALL.map(digest),
        [438789, 157979, 169196, 145791, 926772, 846820, 622973, 237090, 805862, 110584, 299374]
    );
}

/// Whether a set of items answers the question, from the definitions alone.
fn answers(exercise: &Exercise, subset: u32, least_unions: &[u32]) -> bool {
    let columns = masks(&exercise.code);
    let chosen = |subset: u32| -> Vec<u64> { (0..32).filter(|i| subset >> i & 1 == 1).map(|i| columns[i]).collect() };
    let union = |subset| chosen(subset).iter().fold(0, |union, column| union | column);
    let given: u32 = exercise.given.iter().map(|item| 1 << item.index()).sum();
    let marked: u64 = exercise.marked.iter().map(|server| 1 << server.index()).sum();
    let (r, reach) = (subset.count_ones(), union(subset).count_ones());
    let fails = || subset & given == given && deficiency(&chosen(subset), 1) > 0;
    match exercise.kind {
        Kind::SmallestFailingBatch => (0..r).all(|smaller| least_unions[smaller as usize] >= smaller) && fails(),
        Kind::HiddenShortage => reach >= r && fails(),
        Kind::LeastUnion => u64::from(r) == stated(exercise, "Select ") && reach == least_unions[r as usize],
        Kind::CompleteClass => exercise
            .code
            .servers()
            .all(|s| chosen(subset | given).iter().filter(|&c| c >> s.index() & 1 == 1).count() == 1),
        _ => {
            let line = union(subset & !given);
            (subset & !given).count_ones() == 1 && line & marked == marked && line & union(given) == 0
        }
    }
}

/// For each r from 0, the least union, by trying every subset of the items.
fn least_unions(columns: &[u64]) -> Vec<u32> {
    let mut unions = vec![0u64];
    let mut least = vec![u32::MAX; columns.len() + 1];
    columns.iter().for_each(|column| unions.extend(unions.clone().into_iter().map(|union| union | column)));
    for (subset, union) in unions.into_iter().enumerate() {
        least[subset.count_ones() as usize] = least[subset.count_ones() as usize].min(union.count_ones());
    }
    least
}

#[test]
fn selections_are_marked_by_the_definitions() {
    let rng = &mut Rng::new(10);
    for kind in Kind::ALL.into_iter().filter(|&kind| Exercise::new(kind, 0).form == Form::Items) {
        let (mut other_right, mut wrong) = (0, 0);
        for exercise in instances(kind, 30) {
            let Answer::Items(solution) = exercise.solution() else { unreachable!() };
            let solution: u32 = solution.iter().map(|item| 1 << item.index()).sum();
            let optimum = matches!(kind, Kind::SmallestFailingBatch | Kind::LeastUnion);
            let least = if optimum { least_unions(&masks(&exercise.code)) } else { Vec::new() };
            for _ in 0..400 {
                let subset = (0..rng.below(5)).fold(solution, |set, _| set ^ 1 << rng.below(exercise.code.n()));
                let items = exercise.code.items().filter(|item| subset >> item.index() & 1 == 1);
                let right = is_right(&exercise, &Answer::Items(ItemSet::of(exercise.code.n(), items)));
                assert_eq!(right, answers(&exercise, subset, &least), "{subset:b} {exercise:?}");
                other_right += usize::from(right && subset != solution);
                wrong += usize::from(!right);
            }
        }
        assert!(wrong > 0 && (other_right > 0 || kind == Kind::LineThroughPoints), "{kind:?}");
    }
}

#[test]
fn any_matching_is_accepted() {
    let rng = &mut Rng::new(11);
    let mut other_right = 0;
    for exercise in instances(Kind::AssignBatch, 40) {
        let Answer::Reads(solution) = exercise.solution() else { unreachable!() };
        for _ in 0..300 {
            let mut reads = solution.clone();
            let (at, server) = (rng.below(reads.len()), Server::from_index(rng.below(exercise.code.m() + 1)));
            match rng.below(5) {
                0 => drop(reads.remove(at)),
                1 => reads.push((Item::from_index(rng.below(30)), server)),
                _ => reads[at].1 = server,
            }
            let valid = reads.iter().map(|read| read.0).eq(exercise.given.iter())
                && reads.iter().all(|&(item, server)| exercise.code.stores(item, server))
                && reads.iter().map(|read| read.1).collect::<BTreeSet<_>>().len() == reads.len();
            other_right += usize::from(valid && reads != solution);
            rng.shuffle(&mut reads);
            assert_eq!(is_right(&exercise, &Answer::Reads(reads)), valid);
        }
    }
    assert!(other_right > 0);
}

#[test]
fn any_design_is_a_repair() {
    let rng = &mut Rng::new(12);
    for exercise in instances(Kind::RepairDesign, 40) {
        let Answer::Matrix(mut intact) = exercise.solution() else { unreachable!() };
        let (n, m) = (intact.n(), intact.m());
        let swap = Moves::new(n, [1, 0].into_iter().chain(2..n).map(Item::from_index).map(Some));
        assert!(is_right(&exercise, &Answer::Matrix(intact.rearranged(&swap, &Moves::identity(m)).unwrap())));
        let (item, server) = (Item::from_index(rng.below(n)), Server::from_index(rng.below(m)));
        intact.set(item, server, !intact.stores(item, server));
        let mark = exercise.mark(&Answer::Matrix(intact));
        assert!(!mark.is_right() && mark.items.contains(item));
        assert!(!is_right(&exercise, &Answer::Matrix(Code::blank(n, m).unwrap())));
    }
}

#[test]
fn numbers_agree_with_plain_arithmetic() {
    let choose = |from: u64, count: u64| (0..count).fold(1, |ways, at| ways * (from - at) / (at + 1));
    for exercise in
        [Kind::CountUnion, Kind::ComputeBound, Kind::StorageBound].into_iter().flat_map(|k| instances(k, 99))
    {
        let (code, n, m) = (&exercise.code, exercise.code.n() as u64, exercise.code.m() as u64);
        let capacity = |k: u64, s: u64| ((k - 1) * choose(m, s), choose(k - 1, s));
        let right = match exercise.kind {
            Kind::CountUnion => {
                code.servers().filter(|&s| exercise.given.iter().any(|i| code.stores(i, s))).count() as u64
            }
            Kind::ComputeBound => {
                let (above, below) = capacity(stated(&exercise, "k = "), stated(&exercise, "c = "));
                above / below
            }
            _ => {
                let k = stated(&exercise, "k = ");
                let (s, (above, below)) = (1..k).map(|s| (s, capacity(k, s))).find(|(_, u)| n * u.1 <= u.0).unwrap();
                n * s - (k - s) * (above - n * below) / (below * (m - k + 1))
            }
        };
        for number in [right - 1, right, right + 1, u64::MAX] {
            assert_eq!(is_right(&exercise, &Answer::Number(number)), number == right);
        }
    }
}

#[test]
fn answers_of_the_wrong_shape_score_nothing() {
    let far = u32::MAX as usize;
    let answers = [
        Answer::Items(ItemSet::empty(0)),
        Answer::Items(ranges::parse("1-200", 200).unwrap()),
        Answer::Reads(vec![(Item::from_index(far), Server::from_index(far))]),
        Answer::Matrix(Code::blank(1, 1).unwrap()),
        Answer::Number(u64::MAX),
    ];
    for exercise in Kind::ALL.into_iter().flat_map(|kind| instances(kind, 3)) {
        assert!(answers.iter().all(|answer| !is_right(&exercise, answer) && exercise.mark(answer).score == 0));
        assert!(!is_right(&exercise, &Answer::Items(ItemSet::full(exercise.code.n()))));
    }
}
