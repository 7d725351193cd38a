//! The buttons under the matrix.

use super::{
    Ui,
    parts::{div, list, when},
};
use crate::state::{Action, Field};
use batch_codes::ranges;
use yew::Html;

pub fn view(ui: &Ui) -> Html {
    let (state, batch, status) = (&ui.model.state, ui.model.batch(), &ui.model.analysis.current().status);
    let exercise = state.attempt.is_some();
    // While k is still being computed, a batch of the proven size is safe.
    let random = ui.act("Random batch", Action::RandomBatch(status.k_min)).enabled(status.k_min > 0);
    let mut buttons = vec![
        ui.act("Clear", Action::Clear).enabled(exercise || !batch.items.is_empty()).view(),
        ui.act("Undo", Action::Undo).enabled(state.history.can_undo()).view(),
        ui.act("Redo", Action::Redo).enabled(state.history.can_redo()).view(),
    ];
    if !exercise {
        buttons.extend([
            random.view(),
            failing_batch(ui),
            when(!batch.down.is_empty(), &|| ui.button("Switch all servers on", Action::AllOn)),
        ]);
    }
    let typed = state.attempt.as_ref().is_none_or(|attempt| attempt.uses_selection());
    div(
        "toolbar",
        vec![list(buttons), when(typed, &|| ui.input(Field::Select, "items", "Items", &ranges::format(&batch.items)))],
    )
}

/// Selects the smallest violator found.
pub fn failing_batch(ui: &Ui) -> Html {
    let status = &ui.model.analysis.current().status;
    let action = match &status.violator {
        Some(violator) => Action::Select(violator.items.clone()),
        None => {
            Action::Notice(super::TEXT.get(if status.finished { "no-failing-batch" } else { "no-failing-batch-yet" }))
        }
    };
    ui.button("Show a failing batch", action)
}
