//! Which views show, and where.

use super::input::{dropped, pasted, shortcut, unlight};
use crate::{
    browser::window::SizeWatch,
    store::{Store, use_model, use_store},
    views::{
        ExerciseCard, Grid, Header, Legend, Notices, OrderNote, Picker, PictureView, Problem, SheetCard, Summary,
        Toolbar, TourCard, VerdictCard,
        panels::{Answer, Questions, Stack},
    },
    widgets::focus::use_focus_rescue,
};
use cbc_logic::{
    pictures,
    state::{Action, Panel, view::Room},
    text::words,
};
use std::rc::Rc;
use web_sys::Element;
use yew::prelude::*;

/// A question opens beside the picture, and not in its place, if the root is this many pixels wide,
/// and has this many for each item. With fewer the labels of both figures would be too small.
const WIDE: i32 = 1600;
const PER_ITEM: i32 = 150;
/// Where it fills the screen, that must also be this many times as wide as high, or three cards would be half empty.
const FLAT: i32 = 2;
/// A root of less than this many pixels is on a phone. The style sheets have the same number.
const NARROW: i32 = 520;
/// In a column of text this wide, the matrix and the picture stand side by side, each as narrow as on a phone.
const TIGHT: std::ops::Range<i32> = 640..740;

#[component]
pub fn Layout() -> Html {
    let store = use_store();
    let model = use_model();
    let root = use_focus_rescue();
    use_width(store.clone(), root.clone());
    let (state, view, step) = (&model.state, &model.state.view, model.state.tour.current());
    // The tour shows what its step needs, and an exercise nothing that would give the answer away.
    let shows = |panel| view.has(panel) && step.is_none_or(|step| step.needs == Some(panel));
    let (exercise, header) = (state.attempt.is_some(), view.has(Panel::Header));
    let (picker, summary) = (shows(Panel::Header) && !view.locked && !exercise, shows(Panel::Summary) && !exercise);
    let may_import = header && !view.locked;
    html! {
        <div ref={root} class={classes!("root", view.fill.then_some("fill"), view.bare.then_some("bare"), view.theme.name())} lang="en" dir="ltr"
            onkeydown={store.with(shortcut)} onpointerout={store.with(unlight)} onfocusout={store.with(unlight)}
            onpointerdown={state.pointer.menu.map(|_| store.on(Action::Dismiss))}
            ondragover={may_import.then(|| Callback::from(|event: DragEvent| event.prevent_default()))}
            ondrop={may_import.then(|| store.with(dropped))} onpaste={may_import.then(|| store.with(pasted))}>
            if header { <Header /> }
            if header && step.is_none() && !exercise && view.sheet.is_none() { <Problem /> }
            if step.is_some() && view.sheet.is_none() { <TourCard /> }
            if picker || summary {
                <div class="code">
                    if picker { <Picker /> }
                    if summary { <Summary /> }
                </div>
            }
            <Notices />
            if let Some(sheet) = view.sheet { <SheetCard key={sheet.name()} {sheet} /> }
            <Body controls={shows(Panel::Controls)} />
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct BodyProps {
    controls: bool,
}

/// The matrix and the picture as equals, the verdict under them, and the questions.
#[component]
fn Body(&BodyProps { controls }: &BodyProps) -> Html {
    let model = use_model();
    let (state, view) = (&model.state, &model.state.view);
    let exercise = state.attempt.is_some();
    let (matrix, task_picture) = state.exercise_figures().unwrap_or((view.has(Panel::Matrix), false));
    // In a bare figure, "edit" only makes the cells take clicks.
    let mut open = state.open_tabs();
    open.retain(|&panel| !(exercise || view.bare && panel == Panel::Edit));
    let asked = open.iter().position(|&panel| view.is_tabbed() && panel != Panel::Geometry).map(|at| open.remove(at));
    let titled = view.has(Panel::Header) && !exercise && !state.tour.active;
    let columns = usize::from(matrix) + usize::from(!open.is_empty() || exercise) + usize::from(asked.is_some());
    let matrix_has_use = matrix || !exercise;
    let quiet = view.bare && !view.panels.contains(&Panel::Verdict);
    html! {
        <div class={classes!("body", format!("columns-{columns}"), (asked.is_some() || exercise).then_some("reading"), asked.map(|_| "answered"), task_picture.then_some("task-above"))} hidden={view.sheet.is_some()}>
            if exercise { <ExerciseCard /> }
            if matrix {
                <section class="card matrix">
                    if titled { <div class="card-title"><h2>{ words("layout.matrix") }</h2><OrderNote /><Legend /></div> }
                    <Grid />
                </section>
            }
            if task_picture { <section class="card side pictured"><PictureView /></section> }
            if !open.is_empty() {
                <section class={classes!("card", "side", (open == [Panel::Geometry]).then_some("pictured"))}>
                    if titled && open[0] == Panel::Geometry {
                        <div class="card-title"><h2>{ pictures::heading(model.picture()) }</h2></div>
                    }
                    <Stack panels={open} />
                </section>
            }
            <div class={classes!("bar", (quiet && !controls).then_some("unseen"))}>
                if !exercise { <VerdictCard {quiet} /> }
                if controls && matrix_has_use { <Toolbar /> }
            </div>
            if view.is_tabbed() && !exercise && !state.tour.active { <Questions /> }
            if let Some(panel) = asked { <Answer {panel} /> }
        </div>
    }
}

/// Tells the reducer how much room there is.
#[hook]
fn use_width(store: Store, root: NodeRef) {
    use_effect_with(root, |root| {
        let watch = root.cast::<Element>().and_then(|element| {
            let measured = element.clone();
            let measure = move || {
                let (width, view) = (measured.client_width(), &store.model().state.view);
                let is_wide = width >= WIDE && (!view.fill || width >= FLAT * measured.client_height());
                let beside = if is_wide { (width / PER_ITEM) as usize } else { 0 };
                let room =
                    Room { beside, narrow: (1..NARROW).contains(&width) || !view.fill && TIGHT.contains(&width) };
                if room != view.room {
                    store.dispatch(Action::Room(room));
                }
            };
            SizeWatch::new(&element, Rc::new(measure))
        });
        || drop(watch)
    });
}
