//! `Instance`, and the kinds that only it has.

mod common;

use batch_codes::{
    Code, Item, ItemSet, Job, Reads, ServerSet,
    bounds::Parameters,
    lesson::exercise::{Answer, Exercise, ExerciseKind, Instance, Kind, Square},
    rng::Rng,
    solver::{Goal, Solver},
};
use common::{deficiency, masks};
use std::collections::BTreeSet;

const NEW: [ExerciseKind; 3] = [ExerciseKind::DropItems, ExerciseKind::LatinSquare, ExerciseKind::CountRows];

fn instances(kind: ExerciseKind, count: u32) -> impl Iterator<Item = Instance> {
    (0..count).chain([u32::MAX]).map(move |seed| Instance::new(kind, seed))
}

#[test]
fn every_instance_is_solvable_and_fully_worded() {
    for &kind in ExerciseKind::ALL {
        let mut different = BTreeSet::new();
        for instance in instances(kind, 120) {
            let mark = instance.mark(&instance.solution);
            assert!(mark.is_right() && instance.mark(&[]).score == 0, "{instance:?}");
            assert_eq!(mark.feedback.matches(". ").count(), 1, "one sentence says why: {}", mark.feedback);
            let texts = [&instance.prompt, &instance.paper_prompt, &instance.written_answer, &mark.feedback];
            for text in texts.into_iter().chain(&instance.hints).chain(&instance.steps) {
                assert!(!text.contains('{') && !text.contains("C(") && text.matches('$').count() % 2 == 0, "{text}");
            }
            different.insert((instance.prompt, masks(&instance.code)));
        }
        assert!(different.len() >= 20, "{kind:?} has {} instances", different.len());
        assert_eq!(kind.name().parse(), Ok(kind));
    }
}

#[test]
fn an_exercise_is_the_instance_of_its_kind_in_plain_text() {
    for (kind, seed) in Kind::ALL.into_iter().flat_map(|kind| (0..10).map(move |seed| (kind, seed))) {
        let (old, new) = (Exercise::new(kind, seed), Instance::new(kind.into(), seed));
        assert_eq!((&old.code, &old.given, vec![old.solution()]), (&new.code, &new.given, new.solution));
        assert!(!format!("{old:?}").contains('$'));
    }
    assert!("drop-items".parse::<Kind>().is_err());
}

/// Stored links name an exercise by kind and seed. These values must never change.
#[test]
fn seeds_keep_their_instances() {
    let digest = |kind| {
        let numbers = instances(kind, 20).flat_map(|instance| {
            let given: Vec<_> = instance.given.iter().map(|item| item.number() as u64).collect();
            [
                vec![instance.code.storage() as u64],
                given,
                instance
                    .code
                    .items()
                    .map(|item| instance.code.column(item).iter().map(|server| server.number() as u64).sum())
                    .collect(),
            ]
            .concat()
        });
        numbers.fold(0, |digest, number| (digest * 31 + number) % 1_000_003)
    };
    assert_eq!(NEW.map(digest), [997010, 201591, 890309]);
}

#[test]
fn dropping_is_right_exactly_if_the_rest_is_read_and_no_fewer_would_do() {
    for instance in instances(ExerciseKind::DropItems, 8) {
        let (batch, columns): (Vec<Item>, _) = (instance.given.iter().collect(), masks(&instance.code));
        let part =
            |subset: u32| batch.iter().enumerate().filter(move |(at, _)| subset >> at & 1 == 1).map(|(_, &item)| item);
        let is_read =
            |dropped: u32| deficiency(&part(!dropped).map(|item| columns[item.index()]).collect::<Vec<_>>(), 1) == 0;
        let small = || (0..1u32 << batch.len()).filter(|subset| subset.count_ones() <= 5);
        let fewest = small().filter(|&dropped| is_read(dropped)).map(u32::count_ones).min().unwrap();
        let mut traps = 0;
        for dropped in small() {
            let mark = instance.mark(&[Answer::Items(ItemSet::of(instance.code.n(), part(dropped)))]);
            assert_eq!(mark.is_right(), dropped.count_ones() == fewest && is_read(dropped));
            traps += usize::from(dropped.count_ones() == fewest && !mark.is_right());
        }
        assert!(fewest >= 2 && traps > 0);
        assert!(instance.written_answer.contains(&format!("Any {fewest} items are right")));
    }
}

#[test]
fn any_latin_square_with_the_given_cells_is_right_and_no_other() {
    let rng = &mut Rng::new(1);
    for instance in instances(ExerciseKind::LatinSquare, 30) {
        let Answer::Matrix(solution) = &instance.solution[0] else { unreachable!() };
        let square = Square::of(solution).unwrap();
        let side = square.side();
        for _ in 0..100 {
            let mut symbols: Vec<usize> = solution.items().map(|cell| square.symbol(cell).unwrap()).collect();
            (0..rng.below(3)).for_each(|_| symbols[rng.below(side * side)] = rng.below(side + 1));
            let servers = |cell: usize| {
                let symbol = (symbols[cell] > 0).then_some(2 * side + symbols[cell]);
                [cell / side + 1, side + cell % side + 1].into_iter().chain(symbol).collect()
            };
            let matrix = Code::from_numbers(3 * side, &(0..side * side).map(servers).collect::<Vec<_>>()).unwrap();
            let has_all = |cell: &dyn Fn(usize) -> usize| {
                (1..=side).all(|symbol| (0..side).any(|at| symbols[cell(at)] == symbol))
            };
            let is_latin = (0..side).all(|line| has_all(&|at| line * side + at) && has_all(&|at| at * side + line));
            let keeps = instance.given.iter().all(|cell| Some(symbols[cell.index()]) == square.symbol(cell));
            assert_eq!(instance.mark(&[Answer::Matrix(matrix)]).is_right(), is_latin && keeps);
        }
        assert_eq!(instance.mark(&[Answer::Matrix(instance.code.clone())]).score, 0);
    }
}

#[test]
fn the_count_of_the_rows_is_the_least_storage() {
    for instance in instances(ExerciseKind::CountRows, 30) {
        let (code, steps) = (&instance.code, &instance.solution);
        let mut solver = Solver::new(code, &ServerSet::empty(code.m()), Reads::ONE, Goal::Exact);
        solver.finish();
        let k = solver.status().k().unwrap();
        let bound = Parameters::new(code.n() as u64, k, code.m()).unwrap().best_bound().value;
        assert!(instance.prompt.contains(&format!("$k = {k}$")) && bound == code.storage() as u64);
        let [first, second, last] =
            [k - 1, code.n() - k + 1, code.storage()].map(|number| Answer::Number(number as u64));
        assert_eq!(
            (&steps[0], &steps[1], steps.last(), steps.len()),
            (&first, &second, Some(&last), instance.steps.len())
        );
        for done in 0..steps.len() {
            let mark = instance.mark(&[&steps[..done], &[Answer::Number(9999)]].concat());
            assert_eq!(usize::from(mark.score), 100 * done / steps.len());
            assert_eq!(mark.feedback, format!("Your answer to step {} is too high.", done + 1));
        }
    }
}
