//! The reducer, and what is stored of its state.

use crate::{
    model::Model,
    pictures,
    state::{
        picker::{CodeChoice, CodeField},
        settings::Settings,
        *,
    },
    text::Span,
};
use batch_codes::{
    Code, Family, Item, ItemSet, Server, builtin::Name, lesson::exercise::ExerciseKind, ranges, rng::Rng,
};

fn fresh(seed: u64) -> State {
    State::new(seed, pictures::list())
}

fn modelled(state: State) -> Model {
    let findings = pictures::jobs(&state).findings;
    Model::new(state, findings)
}

fn item(number: usize) -> Item {
    Item::from_index(number - 1)
}

fn opened(query: &str) -> State {
    let mut state = fresh(1);
    state.apply(Action::OpenLink(format!("v=1&{query}")));
    state
}

fn selection(state: &State) -> String {
    ranges::format(&state.document.batch.items)
}

fn complaint(state: &State) -> &str {
    state.notice.as_ref().filter(|notice| notice.error).map_or("", |notice| &notice.text)
}

fn configure(state: &mut State, attributes: &[&str], changed: &[&str]) {
    let pairs: Vec<_> = attributes.chunks(2).map(|pair| (pair[0], pair[1])).collect();
    state.apply(Action::Configure(Settings::of(&pairs), changed.iter().map(|&name| name.to_owned()).collect()));
}

/// Any action, with arguments that are now and then out of range.
fn random_action(rng: &mut Rng, state: &State) -> Action {
    let (n, m) = (state.code().n(), state.code().m());
    let [a, b] = [(); 2].map(|()| Item::from_index(rng.below(n + 1)));
    let server = Server::from_index(rng.below(m));
    let mut pick = |texts: &[&str]| texts[rng.below(texts.len())].to_owned();
    let number = pick(&["0", "1", "2", "3", "4", "5", "6", "7", "9", "11", "abc", "", "99999999999999999999"]);
    let name = pick(&["<b>&\"é", "", "x = 1"]);
    let typed: [fn(String) -> Action; 8] = [
        |text| Action::PickCode(CodeChoice::Typed(CodeField::N, text)),
        |text| Action::PickCode(CodeChoice::Typed(CodeField::Q, text)),
        |text| Action::PickCode(CodeChoice::Typed(CodeField::Groups, text)),
        |text| Action::PickCode(CodeChoice::Typed(CodeField::M, text)),
        Action::Reads,
        Action::SelectList,
        Action::TargetItem,
        |text| Action::Answer(0, text),
    ];
    let blank = Edit::Blank(number.clone(), "5".to_owned());
    let edits =
        [Edit::AddItem, Edit::AddServer, Edit::RemoveItem(a), Edit::RemoveServer(server), blank, Edit::Transpose];
    match rng.below(26) {
        0 | 1 => Action::Toggle(a),
        2 => Action::Extend(a),
        3 => Action::Sweep { from: a, to: b, again: false },
        4 => Action::ToggleClass(rng.below(6)),
        5 => Action::SelectMissing(server),
        6 => Action::RandomBatch(rng.below(n + 2)),
        7 => Action::ToggleServer(server),
        8 => Action::Undo,
        9 => Action::Redo,
        10 | 11 => Action::Cell(a, server),
        12 => Action::Edit(edits[rng.below(edits.len())].clone()),
        13 | 14 => typed[rng.below(typed.len())](number),
        15 | 16 => Action::PickCode(CodeChoice::Construction(Name::all().nth(rng.below(Name::all().count())).unwrap())),
        17 => Action::Edit(if rng.below(2) == 0 { Edit::NameItem(a, name) } else { Edit::NameServer(server, name) }),
        18 => Action::Tab(state.view.tabs()[rng.below(8)]),
        19 => Action::Tour(Some(rng.below(tour::STEPS.len() + 1))),
        20 => Action::Exercise(ExerciseKind::ALL.get(rng.below(30)).copied()),
        21 => [Action::Submit, Action::Hint, Action::Reveal, Action::Clear][rng.below(4)].clone(),
        22 => Action::Pick(server),
        23 => Action::Hover(Some(
            [
                HoverTarget::Item(a),
                HoverTarget::Server(server),
                HoverTarget::Class(a.index()),
                HoverTarget::Group(b.index()),
            ][rng.below(4)],
        )),
        24 => Action::Tool([Tool::Join, Tool::Parallel][rng.below(2)]),
        _ => Action::Configure(Settings::of(&[("derivation", &number)]), vec!["derivation".to_owned()]),
    }
}

#[test]
fn any_history_keeps_links_whole_and_pictures_drawable() {
    for seed in 0..60 {
        let (mut rng, mut model) = (Rng::new(seed), modelled(fresh(seed)));
        for _ in 0..80 {
            let action = random_action(&mut rng, &model.state);
            model.apply(action.clone());

            let text = link::write(&model.state.settings());
            let mut copy = fresh(7);
            copy.apply(Action::OpenLink(text.clone()));
            assert_eq!(complaint(&copy), "", "{text} after {action:?}");
            assert_eq!(link::write(&copy.settings()), text, "after {action:?}");
            assert!(copy.code().same_matrix(model.code()) && copy.document.batch == *model.batch(), "{text}");

            let load = |server| model.batch().items.iter().filter(|&item| model.code().stores(item, server)).count();
            let loads = model.loads.0.iter().map(|&load| usize::from(load));
            assert!(loads.eq(model.code().servers().map(load)), "after {action:?}");

            let figure = pictures::draw(&model, pictures::ALL[rng.below(pictures::ALL.len())].picture);
            let caption = figure.caption.to_text();
            assert!(!caption.is_empty() && !caption.contains('{'), "{caption}");
        }
    }
}

#[test]
fn a_mangled_link_is_reported_and_never_panics() {
    let mut state = opened("construction=td&q=4&select=1-5,9&down=2&tab=why");
    for edited in [false, true] {
        let text = link::write(&state.settings());
        for cut in 4..text.len() {
            let mut copy = fresh(1);
            copy.apply(Action::OpenLink(text[..cut].to_owned()));
            assert!(complaint(&copy).contains("damaged"), "{}", &text[..cut]);
        }
        let mut rng = Rng::new(edited.into());
        for _ in 0..2000 {
            let mut characters: Vec<char> = text.chars().collect();
            let at = rng.below(characters.len());
            characters[at] = ['0', '9', '~', '%', '&', '=', '-', 'é', 'Z'][rng.below(9)];
            let mut copy = fresh(1);
            copy.apply(Action::OpenLink(characters.iter().collect()));
            assert!(!complaint(&copy).is_empty() || link::write(&copy.settings()) == text, "{characters:?}");
        }
        state.apply(Action::Cell(item(1), Server::from_index(1)));
    }
}

#[test]
fn a_large_selection_makes_a_short_link() {
    let mut state = opened("construction=affine&q=64");
    state.apply(Action::RandomBatch(2080));
    let text = link::write(&state.settings());
    assert!(text.len() < 800);
    state.apply(Action::Clear);
    state.apply(Action::OpenLink(text.clone()));
    assert_eq!(state.document.batch.items.count(), 2080);
}

#[test]
fn undo_retraces_every_kind_of_change() {
    let mut state = fresh(1);
    let mut documents = vec![state.document.clone()];
    for action in [
        Action::Toggle(item(2)),
        Action::ToggleServer(Server::from_index(3)),
        Action::Cell(item(1), Server::from_index(1)),
        Action::Edit(Edit::NameItem(item(1), "first".to_owned())),
        Action::Edit(Edit::RemoveServer(Server::from_index(1))),
        Action::PickCode(CodeChoice::Construction(Name::Paper(Family::Td))),
        Action::PickCode(CodeChoice::Typed(CodeField::Q, "5".to_owned())),
        Action::Edit(Edit::Blank("8".to_owned(), "5".to_owned())),
    ] {
        state.apply(action);
        assert_ne!(documents.last(), Some(&state.document));
        documents.push(state.document.clone());
    }
    for document in documents.iter().rev().skip(1) {
        state.apply(Action::Undo);
        assert_eq!(&state.document, document);
    }
    for document in &documents[1..] {
        state.apply(Action::Redo);
        assert_eq!(&state.document, document);
    }
}

#[test]
fn a_drag_is_one_step_and_can_shrink() {
    let mut state = opened("select=1");
    for (to, again) in [(4, false), (7, true), (5, true)] {
        state.apply(Action::Sweep { from: item(3), to: item(to), again });
    }
    assert_eq!(selection(&state), "1,3-5");
    state.apply(Action::Undo);
    assert_eq!(selection(&state), "1");
}

#[test]
fn a_refusal_changes_nothing() {
    let mut state = fresh(1);
    let before = state.document.clone();
    for (action, words) in [
        (Action::PickCode(CodeChoice::Typed(CodeField::Q, "6".to_owned())), "5 and 7"),
        (Action::SelectList("13".to_owned()), "no item 13"),
        (Action::Reads("0".to_owned()), "from 1"),
    ] {
        assert!(!state.apply(action));
        assert!(complaint(&state).contains(words));
        assert_eq!(state.document, before);
    }
}

#[test]
fn attributes_change_only_what_they_name() {
    let mut state = fresh(1);
    configure(&mut state, &["q", "4", "select", "1,2"], &["q", "select"]);
    state.apply(Action::Toggle(item(20)));
    configure(&mut state, &["q", "4", "select", "1,2", "theme", "dark"], &["theme"]);
    assert_eq!((selection(&state).as_str(), state.view.theme), ("1,2,20", Theme::Dark));
    configure(&mut state, &["q", "5", "select", "1,2", "theme", "dark"], &["q"]);
    assert_eq!((selection(&state).as_str(), state.code().n()), ("1,2", 30));
    configure(&mut state, &["q", "5", "select", "99", "theme", "dark"], &["select"]);
    assert!(selection(&state) == "1,2" && complaint(&state).contains("no item 99"));
}

#[test]
fn a_locked_code_cannot_be_changed() {
    let mut state = opened("construction=td&q=4&locked=1");
    for action in [
        Action::PickCode(CodeChoice::Typed(CodeField::Q, "5".to_owned())),
        Action::Cell(item(1), Server::from_index(1)),
        Action::Edit(Edit::AddItem),
        Action::Undo,
    ] {
        state.apply(action);
        assert!(state.document.loaded.construction().is_some() && state.code().n() == 19);
    }
}

#[test]
fn leaving_an_exercise_brings_back_the_work_before_it() {
    let mut state = opened("construction=td&q=4&select=3");
    state.apply(Action::Exercise(Some(ExerciseKind::CompleteClass)));
    state.apply(Action::Select(ItemSet::full(state.code().n())));
    state.apply(Action::Exercise(None));
    assert_eq!((selection(&state).as_str(), state.code().n()), ("3", 19));
}

#[test]
fn a_class_name_stays_text_in_a_caption_and_in_a_file() {
    let mut state = fresh(1);
    let mut layout = state.code().layout().clone();
    layout.classes[0].name = "a$b *c* <b>$".to_owned();
    state.apply(Action::Open(state.document.with_code(state.code().clone().with_layout(layout).unwrap())));
    let figure = pictures::draw(&modelled(state), Picture("classes"));
    assert!(
        figure.details.spans().iter().any(|span| matches!(span, Span::Text(text) if text.contains("a$b *c* <b>$")))
    );
    let file = figure.to_svg();
    assert!(file.contains(">a$b *c* &lt;b&gt;$</text>") && !file.contains("<b>"));
    assert!(file.contains("fill=\"#0068a8\""), "the first class has its print colour");
}

#[test]
fn the_undo_budget_counts_what_a_step_keeps_alive() {
    let mut rng = Rng::new(1);
    let mut random = || {
        let items: Vec<Vec<usize>> = (0..2000).map(|_| vec![1 + rng.below(2000)]).collect();
        Action::Open(Document::new(LoadedCode::own(Code::from_numbers(2000, &items).unwrap())))
    };
    let (mut state, matrix) = (fresh(1), 2000 * 2000 / 8);
    state.apply(random());
    let cell = Action::Cell(item(1), Server::from_index(1));
    for (action, whole) in [
        (cell, false),
        (Action::Edit(Edit::AddItem), false),
        (Action::Edit(Edit::Transpose), true),
        (random(), true),
        (random(), true),
    ] {
        let before = state.history.bytes();
        state.apply(action);
        let kept = state.history.bytes() - before;
        assert!(if whole { kept >= matrix } else { kept < matrix / 10 }, "{kept}");
    }
}
