//! An exercise for a reader with a pencil, and the place in the lesson that explains it.

use crate::text::Prose;
use batch_codes::{
    Item,
    lesson::exercise::{ExerciseKind, Instance, Square},
};

/// The page of the lesson that explains a kind of exercise, and the anchor on it.
pub fn place_in_lesson(kind: ExerciseKind) -> Option<(&'static str, &'static str)> {
    use ExerciseKind::*;
    Some(match kind {
        CountUnion => ("course.html", "on-hall"),
        AssignBatch => ("course.html", "on-room"),
        HiddenShortage | DropItems => ("course.html", "on-mend"),
        SmallestFailingBatch | LeastUnion => ("course.html", "on-promise"),
        LineThroughPoints | ParallelLine | CompleteClass => ("course-lines.html", "on-lines"),
        CountRows => ("course-lines.html", "on-spare"),
        RepairDesign => ("course-designs.html", "on-designs"),
        LatinSquare => ("course-designs.html", "on-latin"),
        ComputeBound => ("course-side-trips.html", "on-boxes"),
        StorageBound => ("course-side-trips.html", "on-bound"),
        _ => return None,
    })
}

/// A list of the exercise's steps in HTML, with `after` at the end of each. It is empty if there are none.
pub fn steps_on_paper(exercise: &Instance, after: &str) -> String {
    let step = |step: &String| format!("<li>{}{after}</li>", Prose::with_formulas(step).to_html());
    let steps: String = exercise.steps.iter().map(step).collect();
    if steps.is_empty() { steps } else { format!("<ol>{steps}</ol>") }
}

/// The Latin square to complete, as a table in HTML. It is empty for any other kind.
pub fn square_on_paper(exercise: &Instance) -> String {
    let Some(square) = Square::of(&exercise.code).filter(|_| exercise.kind == ExerciseKind::LatinSquare) else {
        return String::new();
    };
    let cell =
        |&cell: &Item| format!("<td>{}</td>", square.symbol(cell).map(|symbol| symbol.to_string()).unwrap_or_default());
    let row = |row: &[Item]| format!("<tr>{}</tr>", row.iter().map(cell).collect::<String>());
    let rows: String = Vec::from_iter(exercise.code.items()).chunks(square.side()).map(row).collect();
    format!("<table class=\"square\"><tbody>{rows}</tbody></table>")
}
