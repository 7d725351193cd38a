//! Exercises on paper: a worksheet and its answer key, each an HTML document with no script.

use crate::{
    text::{Prose, fill, words},
    wording::exercise::{square_on_paper, steps_on_paper},
};
use batch_codes::{
    Code, Item,
    drawing::escape,
    lesson::exercise::{ExerciseKind, Form, Instance},
};

const STYLE: &str =
    concat!(include_str!("../../../styles/worksheet.css"), include_str!("../../../styles/mathematics.css"));

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Paper {
    Worksheet,
    Key,
}

impl Paper {
    /// The most versions in one document.
    pub const MOST_VERSIONS: u32 = 200;

    pub fn name(self) -> &'static str {
        match self {
            Self::Worksheet => "worksheet",
            Self::Key => "answer-key",
        }
    }

    fn title(self) -> String {
        words(&format!("paper.{}.title", self.name()))
    }

    /// The document around these versions.
    pub fn document(self, versions: &str) -> String {
        let (title, style) = (text("title", &self.title()), STYLE);
        format!(
            "<!DOCTYPE html>\n<html lang=\"en\">\n<head><meta charset=\"utf-8\">\
             <meta name=\"viewport\" content=\"width=device-width\">{title}<style>\n{style}</style></head>\n\
             <body class=\"{}\"><main>{versions}</main></body>\n</html>\n",
            self.name()
        )
    }

    /// One student's exercises, each from [`Self::exercise`]. `number` tells several versions apart.
    pub fn version(self, number: Option<u32>, exercises: &str) -> String {
        let title = number.map_or(self.title(), |n| fill(&format!("paper.{}.version", self.name()), &[("number", &n)]));
        let (name, intro) = match self {
            Self::Worksheet => (blank("paper.name"), text("p", &words("paper.intro"))),
            Self::Key => Default::default(),
        };
        format!("<article><header>{}{name}</header>{intro}\n{exercises}</article>\n", text("h1", &title))
    }

    pub fn exercise(self, number: usize, exercise: &Instance) -> String {
        let instance = text("small", &fill("paper.instance", &[("seed", &exercise.seed)]));
        let mut html = format!("<section><h2>{number}. {} {instance}</h2>", escape(&exercise.kind.title()));
        html += &format!("<p>{}</p>", Prose::with_formulas(&exercise.paper_prompt).to_html());
        if self == Self::Key {
            return html
                + "<blockquote>"
                + &Prose::with_formulas(&exercise.written_answer).to_html()
                + "</blockquote></section>\n";
        }
        if exercise.kind.needs_matrix() {
            html += &matrix(
                &exercise.code,
                matches!(exercise.kind, ExerciseKind::LineThroughPoints | ExerciseKind::ParallelLine),
            );
        } else if exercise.form == Form::Number && exercise.steps.is_empty() {
            html += "<div class=\"room\"></div>";
        }
        html += &(square_on_paper(exercise) + &steps_on_paper(exercise, &blank("paper.answer")));
        if matches!(exercise.form, Form::Items | Form::Number) && exercise.steps.is_empty() {
            html += &blank("paper.answer");
        }
        html + "</section>\n"
    }
}

fn text(tag: &str, text: &str) -> String {
    format!("<{tag}>{}</{tag}>", escape(text))
}

/// A label and a line to write on.
fn blank(key: &str) -> String {
    format!("<p class=\"blank\">{}</p>", escape(&words(key)))
}

/// A table with a heavier rule where a class or a group begins. A task about the `plane` has lines and points.
fn matrix(code: &Code, plane: bool) -> String {
    let (column_key, row_key) = if plane { ("paper.line", "paper.point") } else { ("paper.item", "paper.server") };
    let layout = code.layout();
    let class_of =
        |item: Item| layout.classes.iter().find(|class| class.items.contains(&item)).map(|class| &class.name);
    let items: Vec<Item> = code.items().collect();
    let runs: Vec<&[Item]> = items.chunk_by(|&a, &b| class_of(a) == class_of(b)).collect();
    let each_run = |cell: &dyn Fn(&[Item]) -> String| runs.iter().map(|run| cell(run)).collect::<String>();
    let each_item = |cell: &dyn Fn(Item) -> String| code.items().map(cell).collect::<String>();

    let mut html = format!(
        "<table><colgroup></colgroup>{}<thead>",
        each_run(&|run| format!("<colgroup span=\"{}\"></colgroup>", run.len()))
    );
    if !layout.classes.is_empty() {
        let name = |run: &[Item]| escape(class_of(run[0]).map_or("", String::as_str));
        html += &format!(
            "<tr><td></td>{}</tr>",
            each_run(&|run| format!("<th colspan=\"{}\">{}</th>", run.len(), name(run)))
        );
    }
    html += &format!(
        "<tr>{}{}</tr></thead>",
        text("th", &words(column_key)),
        each_item(&|item| format!("<th>{item}</th>"))
    );
    html += "<tbody>";
    for server in code.servers() {
        if server.index() > 0 && layout.groups.iter().any(|group| group.servers.first() == Some(&server)) {
            html += "</tbody><tbody>";
        }
        let label = text("th", &fill(row_key, &[("server", &server)]));
        html += &format!(
            "<tr>{label}{}</tr>",
            each_item(&|item| text("td", if code.stores(item, server) { "●" } else { "" }))
        );
    }
    html + "</tbody></table>"
}
