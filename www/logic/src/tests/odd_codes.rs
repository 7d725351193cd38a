//! Everything that is drawn, said or written about a code, on seeded codes that are no design at all.

use crate::{
    element::{self, Facts, finish_jobs},
    figures::{counting, figure::Figure, rows, thumbnail},
    model::Model,
    pictures,
    state::{Action, Document, Highlight, LoadedCode, Panel, Source, Tool, link},
    still,
    wording::{chain::chain_words, summary, verdict::verdict_words},
};
use batch_codes::{
    Class, Code, Family, Group, Item, ItemSet, Layout, Server,
    code::packed,
    formats::{self, Format},
    rng::Rng,
};

/// Lists of numbers below `count`: some empty, some numbers in none, and now and then one number in two.
fn bands(rng: &mut Rng, count: usize, usual: usize) -> Vec<Vec<usize>> {
    let mut numbers = if rng.below(3) == 0 { rng.sample(count, count) } else { (0..count).collect() }.into_iter();
    let band = |_| {
        let size = if rng.below(4) == 0 { rng.below(usual + 2) } else { usual };
        numbers.by_ref().take(size).collect()
    };
    let mut bands: Vec<Vec<usize>> = (0..count / usual + 1).map(band).collect();
    bands.truncate(bands.len() - rng.below(2) - rng.below(2).min(bands.len() - 1));
    if let Some(band) = bands.first_mut().filter(|_| rng.below(12) == 0) {
        band.push(count - 1);
    }
    bands
}

/// `None` where the core refuses the layout, as it does one whose groups or classes overlap.
fn odd_code(rng: &mut Rng) -> Option<Code> {
    let (q, n) = (1 + rng.below(5), 1 + rng.below(14));
    let m = if rng.below(8) == 0 { 1 } else { (q * rng.below(q + 2) + rng.below(2)).max(1) };
    let column = |_| {
        let copies = rng.below(m.min(5) + 1).max(rng.below(8).min(1));
        rng.sample(m, copies).into_iter().map(|index| index + 1).collect()
    };
    let columns: Vec<Vec<usize>> = (0..n).map(column).collect();
    let (size, special) = (1 + rng.below(q + 1), rng.below(3));
    let group = |(at, servers): (usize, Vec<usize>)| Group {
        name: format!("x = {}", at % 3),
        servers: servers.into_iter().map(Server::from_index).collect(),
    };
    let class = |(at, items): (usize, Vec<usize>)| Class {
        name: "class".into(),
        items: items.into_iter().map(Item::from_index).collect(),
        special: at == special,
    };
    let layout = Layout {
        groups: bands(rng, m, q).into_iter().enumerate().map(group).collect(),
        classes: bands(rng, n, size).into_iter().enumerate().map(class).collect(),
        ..Layout::default()
    };
    Code::from_numbers(m, &columns).unwrap().with_layout(layout).ok()
}

fn assert_filled(sentence: &str) {
    assert!(sentence.len() > 10 && !sentence.contains('{'), "{sentence}");
}

fn export(figure: &Figure) {
    assert_filled(&figure.caption.to_text());
    assert!(figure.to_svg().ends_with("</svg>\n") && !figure.to_tikz().contains("NaN"));
}

fn show_everything(model: &mut Model) {
    let everything = Highlight::of(model.code(), model.code().items(), model.code().servers());
    for kind in pictures::ALL {
        model.apply(Action::Picture(kind.picture));
        finish_jobs(model);
        export(&pictures::draw(model, kind.picture).frozen(&everything));
        assert!(!still::first_screen(model).contains('{') && Facts::of(model).get("n").is_some());
    }
    for &panel in Panel::ALL {
        model.apply(Action::Tab(panel));
        finish_jobs(model);
    }
    if let Some(count) = model.findings.assessment.get().and_then(|assessment| assessment.parameters.row_count()) {
        export(&rows::draw(model.code(), &count));
    }
    export(&thumbnail::draw(model.code()));
    for draw in [counting::most_items, counting::fewest_copies] {
        export(&counting::assessed(model, draw));
    }
    assert_filled(&summary::problem(model).to_text());
    assert_filled(&verdict_words(model).outcome.to_text());
    assert!(!chain_words(model).contains('{'));
    for format in Format::ALL {
        let written = formats::write(model.code(), format);
        assert!(!written.map_or_else(|refusal| refusal.to_string(), |written| written.text).is_empty(), "{format:?}");
    }
    let mut copy = element::fresh(2);
    assert!(copy.apply(Action::OpenLink(link::write(&model.state.settings()))));
    assert_eq!(copy.code(), model.code());
}

#[test]
fn every_picture_panel_and_export_takes_any_code() {
    let (mut rng, mut model) = (Rng::new(7), element::fresh(1));
    let mut seen = [0; 5];
    for _ in 0..400 {
        let Some(code) = odd_code(&mut rng) else {
            seen[0] += 1;
            continue;
        };
        seen[1] += usize::from(code.layout().groups.iter().any(|group| group.servers.is_empty()));
        seen[2] += usize::from(code.layout().classes.iter().any(|class| class.items.is_empty()));
        seen[3] += usize::from(code.items().any(|item| code.column(item).is_empty()));
        seen[4] += usize::from(code.m() == 1);
        let (n, m) = (code.n(), code.m());
        let items = ItemSet::of(n, code.items().filter(|_| rng.below(2) == 0));
        let claim = Family::ALL.get(rng.below(10)).copied();
        model.apply(Action::Open(Document::with_items(LoadedCode::new(Source::Own(claim), code), items)));
        model.apply(Action::Tab(Panel::Geometry));
        model.apply(Action::Tool([Tool::Join, Tool::Parallel][rng.below(2)]));
        for _ in 0..rng.below(4) {
            let server = Server::from_index(rng.below(m));
            model.apply(if rng.below(3) == 0 { Action::ToggleServer(server) } else { Action::Pick(server) });
        }
        model.apply(Action::Toggle(Item::from_index(rng.below(n))));
        show_everything(&mut model);
    }
    assert!(seen.iter().all(|&count| count >= 10), "every kind of oddness comes up: {seen:?}");
}

#[test]
fn the_pictures_of_points_take_many_more_layouts() {
    let (mut rng, mut model) = (Rng::new(8), element::fresh(1));
    for code in (0..2000).filter_map(|_| odd_code(&mut rng)) {
        let (n, everything) = (code.n(), Highlight::of(&code, code.items(), code.servers()));
        let items = ItemSet::of(n, code.items().step_by(2));
        model.apply(Action::Open(Document::with_items(LoadedCode::own(code), items)));
        model.apply(Action::Toggle(Item::from_index(n - 1)));
        for kind in pictures::ALL.iter().filter(|kind| kind.heading.is_some()) {
            let caption = pictures::draw(&model, kind.picture).frozen(&everything).caption.to_text();
            assert!(caption.len() > 20 && !caption.contains('{'), "{caption}");
        }
    }
}

#[test]
fn an_empty_group_leaves_the_pictures_that_need_no_groups() {
    let group = |servers: &[usize]| Group {
        name: String::new(),
        servers: servers.iter().copied().map(Server::from_index).collect(),
    };
    let layout = Layout { groups: vec![group(&[0, 1]), group(&[2, 3]), group(&[])], ..Layout::default() };
    let code = Code::from_numbers(4, &[vec![1, 3], vec![2, 4]]).unwrap().with_layout(layout).unwrap();
    let mut model = element::fresh(1);
    assert!(model.apply(Action::OpenLink(format!("v=1&code={}", packed::to_text(&code)))));
    assert!(!pictures::at_rest(&model).shapes.is_empty());
    show_everything(&mut model);
}
