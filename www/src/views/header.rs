//! The title, the choice of code, and the menus.

use super::{
    Ui,
    parts::{div, list, plain, tag, when},
};
use crate::state::{Action, Field, Sheet, Source, Theme, picker};
use batch_codes::{Family, designer::UniformFamily};
use yew::Html;

pub fn view(ui: &Ui) -> Html {
    let state = &ui.model.state;
    let (view, free) = (&state.view, !state.view.locked);
    let opener = |text: &str, class, sheet| {
        let open = view.sheet == Some(sheet);
        ui.act(text, Action::Sheet((!open).then_some(sheet))).class(class).pressed(open).view()
    };
    let tour = ui.act(
        if state.tour.step > 0 && !state.tour.active { "Resume tour" } else { "Tour" },
        Action::Tour((!state.tour.active).then_some(state.tour.step)),
    );
    let next_theme = Theme::ALL[(view.theme as usize + 1) % Theme::ALL.len()];
    let menus = vec![
        when(free, &|| opener("Import", "quiet opens-import", Sheet::Import)),
        opener("Export", "quiet opens-export", Sheet::Export),
        opener("Share", "quiet opens-share", Sheet::Share),
        opener("Help", "quiet opens-help", Sheet::Help),
        ui.act("", Action::Theme(next_theme)).class("quiet theme").label(view.theme.title()).view(),
    ];
    let tour = if free { tour.class("primary opens-tour").view() } else { Html::default() };
    div(
        "top",
        vec![
            plain(if view.fill { "h1" } else { "p" }, "title", &"Batch Code Explorer"),
            when(free && state.attempt.is_none(), &|| code_picker(ui)),
            tag("div", "menus", vec![tour, list(menus)]),
        ],
    )
}

fn code_picker(ui: &Ui) -> Html {
    let state = &ui.model.state;
    let mut options: Vec<_> =
        Family::ALL.map(|family| (family.name(), format!("{} ({})", family.title(), family.numeral()))).into();
    options.extend(UniformFamily::ALL.map(|family| (family.name(), family.title().to_owned())));
    let (current, parameters) = match state.document.subject.source {
        Source::Built(construction) => {
            let step = |text, label, step| {
                ui.act(text, Action::StepOrder(step))
                    .label(label)
                    .enabled(state.neighbouring_order(step).is_some())
                    .view()
            };
            let order = vec![
                ui.input(Field::Order, "number", "q", &construction.q()),
                step("−", "Smaller q", -1),
                step("+", "Larger q", 1),
            ];
            let groups = when(construction.family() == Family::TdBlocks, &|| {
                ui.input(Field::Groups, "number", "groups", &construction.groups())
            });
            (construction.family().name(), vec![div("stepper", order), groups])
        }
        Source::Uniform(uniform) => {
            let k = when(uniform.family().fixed_k().is_none(), &|| {
                ui.input(Field::UniformBatch, "number", "k", &uniform.k())
            });
            (uniform.family().name(), vec![ui.input(Field::UniformServers, "number", "m", &uniform.m()), k])
        }
        Source::Own(Some(family)) if state.document.subject.plane.is_some() => {
            options.push((picker::STANDARD, "The standard plane".to_owned()));
            (family.name(), vec![plain("span", "caption", &"on your plane")])
        }
        Source::Own(_) => {
            options.push((
                "own",
                state.code().layout().name.as_deref().map_or("Your own code".to_owned(), batch_codes::code::excerpt),
            ));
            ("own", Vec::new())
        }
    };
    div("picker", vec![ui.select(Field::Construction, "Construction", current, &options), list(parameters)])
}
