//! Sets of exercises, and saved work.

use crate::{
    pictures,
    state::{Action, State, homework::Task, link, settings::Settings, settings::comma_list},
};
use batch_codes::{
    Item, ItemSet, Server,
    lesson::exercise::{Answer, ExerciseKind},
    rng::Rng,
};

fn opened(query: &str, seed: u64) -> State {
    let mut state = State::new(seed, pictures::list());
    state.apply(Action::OpenLink(format!("v=1&{query}")));
    state
}

/// Enters a right answer by the reader's own actions, and hands it in.
fn solve(state: &mut State) {
    let exercise = state.attempt.as_ref().unwrap().exercise.clone();
    assert!(state.apply(Action::Clear));
    for (step, answer) in exercise.solution.clone().into_iter().enumerate() {
        let actions = match answer {
            Answer::Items(items) if exercise.kind == ExerciseKind::DropItems => {
                items.iter().map(Action::Toggle).collect()
            }
            Answer::Items(items) => vec![Action::Select(items)],
            Answer::Number(number) => vec![Action::Answer(step, number.to_string())],
            Answer::Reads(reads) => reads.into_iter().map(|(item, server)| Action::Cell(item, server)).collect(),
            Answer::Matrix(code) => {
                let cells = code.items().flat_map(|item| code.servers().map(move |server| (item, server)));
                let wrong =
                    cells.filter(|&(item, server)| code.stores(item, server) != exercise.code.stores(item, server));
                wrong.map(|(item, server)| Action::Cell(item, server)).collect()
            }
        };
        for action in [actions, vec![Action::Submit]].concat() {
            assert!(state.apply(action));
        }
    }
}

fn scores(state: &State) -> Vec<u8> {
    state.homework.as_ref().unwrap().records.iter().map(|record| record.best).collect()
}

fn saved(state: &State) -> Settings {
    state.at_homework().unwrap().saved()
}

#[test]
fn the_mark_is_the_mean_and_the_work_on_each_exercise_is_kept() {
    let names: Vec<_> = ExerciseKind::ALL.iter().map(|kind| kind.name()).collect();
    let (mut state, count) = (opened(&format!("exercises={}", comma_list(&names)), 1), names.len());
    for at in (0..count).rev() {
        state.apply(Action::Task(at));
        solve(&mut state);
        assert_eq!(state.scored, Some((count - at) as f64 / count as f64));
    }
    let mut copy = State::new(2, pictures::list());
    assert!(copy.apply(Action::OpenLink(link::write(&state.settings()))));
    for at in 0..count {
        copy.apply(Action::Task(at));
        copy.apply(Action::Submit);
        assert!(copy.attempt.as_ref().unwrap().mark.as_ref().unwrap().is_right(), "exercise {at}");
    }
}

#[test]
fn the_largest_set_fits_scorm() {
    for (kind, seed) in ExerciseKind::ALL.iter().flat_map(|kind| (0..6).map(move |less| (kind, u32::MAX - less))) {
        let mut state = opened(&format!("exercises={kind}:{seed}", kind = kind.name()), 1);
        solve(&mut state);
        state.apply(Action::Cell(Item::from_index(0), Server::from_index(0)));
        state.apply(Action::Select(ItemSet::full(state.code().n())));
        (0..5).for_each(|step| _ = state.apply(Action::Answer(step, u32::MAX.to_string())));
        let set = state.homework.as_mut().unwrap();
        (set.records[0].wrong, set.records[0].checked) = (99, 997);
        (set.tasks, set.records) = (set.tasks.repeat(Task::MOST), vec![set.records[0].clone(); Task::MOST]);
        let length = link::write(&state.settings()).len();
        assert!(length + 200 < 4096, "{length} characters for {kind:?} leave no room for the view's settings");
    }
}

#[test]
fn a_bad_entry_is_named_and_the_others_are_set() {
    for (list, count, complaint) in [
        ("count-union,nonsense,least-union:3", 2, "nonsense"),
        ("count-union:x,least-union", 1, "“x”"),
        ("count-union&open=2", 1, "open"),
        ("assign-batch&work=1.0.0...!", 1, "damaged"),
        (&"count-union,".repeat(31), 30, "at most 30"),
    ] {
        let state = opened(&format!("exercises={list}"), 1);
        assert!(state.notice.as_ref().unwrap().text.contains(complaint), "{:?}", state.notice);
        assert_eq!(scores(&state).len(), count);
    }
}

#[test]
fn saved_work_goes_to_its_own_task_alone() {
    let mut state = opened("exercises=count-union:1,least-union", 1);
    for at in 0..2 {
        state.apply(Action::Task(at));
        solve(&mut state);
    }
    for (query, expected) in [
        ("exercises=least-union,count-union:2,count-union:1,count-union:1", vec![100, 0, 100, 0]),
        ("exercise=count-union&seed=1", vec![100]),
        ("exercise=count-union&seed=2", vec![0]),
        ("exercise=count-union", vec![0]),
    ] {
        let mut changed = opened(query, 2);
        changed.apply(Action::Resume(saved(&state)));
        assert_eq!(scores(&changed), expected, "{query}");
    }
}

#[test]
fn no_action_lowers_a_score() {
    for (seed, query) in
        (0..40).zip(["exercises=assign-batch,repair-design:2,count-union", "exercise=assign-batch"].iter().cycle())
    {
        let (mut rng, mut state) = (Rng::new(seed), opened(query, seed));
        let mut history = vec![saved(&state)];
        for _ in 0..50 {
            let before = scores(&state);
            let (item, server) = (Item::from_index(rng.below(9)), Server::from_index(rng.below(6)));
            let actions = [
                Action::Task(rng.below(4)),
                Action::Cell(item, server),
                Action::Toggle(item),
                Action::Submit,
                Action::Reveal,
                Action::Undo,
                Action::Exercise(ExerciseKind::ALL.get(rng.below(4)).copied()),
                Action::Exercise(None),
                Action::Tour(Some(0)),
                Action::Resume(history[rng.below(history.len())].clone()),
            ];
            match actions.get(rng.below(actions.len() + 1)) {
                Some(action) => drop(state.apply(action.clone())),
                None if state.attempt.is_some() => solve(&mut state),
                None => {}
            }
            assert!(before.iter().zip(scores(&state)).all(|(before, after)| *before <= after), "seed {seed}");
            history.push(saved(&state));
            let mut reloaded = opened(query, seed + 1);
            assert!(reloaded.apply(Action::Resume(saved(&state))));
            assert_eq!(scores(&reloaded), scores(&state));
        }
    }
}

fn guess(state: &mut State, number: usize) {
    state.apply(Action::Answer(0, number.to_string()));
    state.apply(Action::Submit);
}

#[test]
fn guessing_earns_nothing_once_the_attempts_are_spent_and_no_reload_brings_them_back() {
    for query in ["exercise=count-union&seed=3&attempts=2", "exercises=count-union:3&attempts=2"] {
        let mut state = opened(query, 1);
        guess(&mut state, 1);
        guess(&mut state, 2);
        let mut resumed = opened(query, 2);
        resumed.apply(Action::Resume(saved(&state)));
        let mut linked = State::new(3, pictures::list());
        linked.apply(Action::OpenLink(link::write(&state.settings())));
        for mut state in [state, resumed, linked] {
            solve(&mut state);
            assert_eq!((scores(&state), state.scored), (vec![0], None), "{query}");
            state.apply(Action::Exercise(Some(ExerciseKind::CountUnion)));
            guess(&mut state, 1);
            solve(&mut state);
            assert_eq!(scores(&state), [100], "{query}");
        }
    }
}

#[test]
fn only_a_new_wrong_answer_costs_an_attempt() {
    let wrong = |state: &State| state.attempt.as_ref().unwrap().wrong;
    let mut state = opened("exercise=least-union&seed=1&attempts=5", 1);
    for (action, expected) in
        [(Action::Submit, 0), (Action::Toggle(Item::from_index(0)), 0), (Action::Submit, 1), (Action::Submit, 1)]
    {
        state.apply(action);
        assert_eq!(wrong(&state), expected);
    }
    let mut steps = opened("exercise=count-rows&seed=1&attempts=1", 1);
    steps.apply(Action::Submit);
    solve(&mut steps);
    assert_eq!((wrong(&steps), scores(&steps)), (0, vec![100]));
    assert!(opened("exercise=count-union&attempts=0", 1).notice.unwrap().text.contains("from 1 to 99"));
}
