//! The matrix, the picture and the verdict, at rest.

use super::markup::{button, div, drawing, inert, menu, said, shape_of, tag};
use crate::{
    matrix,
    model::Model,
    pictures::{
        self,
        controls::{Control, Controls, Row},
    },
    state::{Panel, bands::Tint},
    text::words,
    wording::{
        chain::chain_words,
        verdict::{self, Meters, VerdictWords, verdict_words},
    },
};
use batch_codes::drawing::escape;

/// The width that a matrix has on a phone, in pixels.
const PHONE_WIDTH: f64 = 376.0;

/// Laid out twice, for `room` and for a phone. The style sheet shows one of them, and scales it to the real room.
pub fn matrix(model: &Model, room: (f64, f64)) -> String {
    let narrow = (PHONE_WIDTH, room.1 * if model.state.view.has(Panel::Geometry) { 0.58 } else { 0.87 });
    let drawn = |(room, class): ((f64, f64), _)| {
        let figure = matrix::figure::draw(model, room)?;
        // Cells are whole pixels, so the live matrix leaves a little of its room empty.
        let fill = (f64::from(figure.width) / room.0).max(f64::from(figure.height) / room.1) / matrix::figure::UNITS;
        let natural = matrix::figure::laid_out(model, room).natural_height();
        Some(shape_of((room.0 as i32, natural as i32), class) + &drawing(&figure, class, 1.0 / fill - 1.0))
    };
    div("grid", &div("room", &[(room, "wide"), (narrow, "narrow")].into_iter().filter_map(drawn).collect::<String>()))
}

pub fn legend() -> String {
    let entry = |(class, key)| tag("span", "", &(tag("i", class, "") + &said(key)));
    tag("p", "legend", &matrix::LEGEND.map(entry).concat())
}

pub fn picture(model: &Model) -> String {
    let (figure, view) = (pictures::at_rest(model), &model.state.view);
    let Controls { rows, finding, steps, tools, .. } = pictures::controls(model);
    let caption = tag("p", "", &figure.caption.to_html());
    let mut html = match figure.shapes.is_empty() {
        true => div("drawing", &caption),
        false => div("drawing", &(shape_of((figure.width, figure.height), "") + &drawing(&figure, "", 0.0))),
    };
    if !rows.is_empty() || !finding.spans().is_empty() {
        let row =
            |row: &Row| inert(format!("row {}", row.tint.map_or("", Tint::class)).trim(), &controls(&row.controls));
        html += &div("dials", &(rows.iter().map(row).collect::<String>() + &tag("p", "", &finding.to_html())));
    }
    if !steps.is_empty() {
        html += &inert("tools", &controls(&steps));
    }
    if !view.bare && !figure.shapes.is_empty() {
        html += &div("caption", &caption);
    }
    if model.state.offers_pictures() {
        html += &inert("controls", &(switcher(model) + &div("tools", &controls(&tools))));
    }
    div("picture", &html)
}

fn controls(controls: &[Control]) -> String {
    let control = |control: &Control| match control {
        Control::Button(one) => {
            button(if one.toggle { "toggle" } else { "" }, &one.face, one.pressed == Some(true), one.action.is_none())
        }
        Control::Slider(slider) => {
            let (least, most, value) = (slider.range.start(), slider.range.end(), slider.value);
            let input = format!("<input type=\"range\" min=\"{least}\" max=\"{most}\" value=\"{value}\">");
            tag("label", "dial", &(tag("i", "", slider.letter) + &input))
        }
        Control::Title { mark, text } => tag("b", "", &escape(&[mark, text.as_str()].concat())),
        Control::Status(text) => tag("span", "", &escape(text)),
        Control::BlockTables => tag("details", "", &tag("summary", "", &said("picture.tables"))),
    };
    controls.iter().map(control).collect()
}

fn switcher(model: &Model) -> String {
    let (current, shortcuts) = (model.picture(), pictures::shortcuts(model));
    let buttons: String =
        shortcuts.iter().map(|(picture, label)| button("", label, *picture == current, false)).collect();
    let options = pictures::ALL.iter().map(|kind| (kind.picture.title(), kind.picture == current));
    let more = div("more", &(tag("span", "", &said("picture.more")) + &menu("picture.menu", options)));
    let has_button = shortcuts.iter().any(|shortcut| shortcut.0 == current);
    div(if has_button { "switcher among-first" } else { "switcher" }, &(buttons + &more))
}

pub fn verdict(model: &Model) -> String {
    let VerdictWords { headline, outcome, detail, mood } = verdict_words(model);
    let mut sentences = vec![tag("span", "headline", &headline.to_html()), tag("span", "outcome", &outcome.to_html())];
    sentences.extend(detail.map(|detail| tag("span", "detail", &escape(&detail))));
    let mut below = tag("p", "story", &escape(&chain_words(model)));
    let chain = model.chain().filter(|chain| chain.has_steps());
    if chain.is_some_and(|chain| chain.stuck) {
        below += &inert("player", &button("link", &words("story.show-search"), false, false));
    } else if let Some(chain) = chain {
        let count = tag("span", "", &format!("{0}/{0}", chain.hops.len()));
        let parts = [
            button("link", &words("story.replay"), false, false),
            button("quiet", "‹", false, false),
            count,
            button("quiet", "›", false, true),
        ];
        below += &inert("player", &parts.concat());
    }
    let text = div("", &(tag("p", "", &sentences.join(" ")) + &div("below", &below)));
    let meters = if model.state.view.bare { String::new() } else { meters(model) };
    div(&format!("verdict {}", mood.unwrap_or_default()), &(meters + &text))
}

/// The two numbers of the verdict as bars.
fn meters(model: &Model) -> String {
    let Meters { bars, scale } = verdict::meters(model);
    let bar = |(label, count): (String, usize)| {
        let step = |at| {
            format!(
                "<rect x=\"{at}\" width=\".92\" height=\"1\"{}/>",
                if at < count { " class=\"counted\"" } else { "" }
            )
        };
        let steps: String = (0..scale).map(step).collect();
        tag("span", "", &escape(&label))
            + &format!(
                "<svg viewBox=\"0 0 {scale} 1\" preserveAspectRatio=\"none\" width=\"{}\">{steps}</svg>",
                112 / scale * scale
            )
    };
    inert("meters", &bars.map(bar).concat())
}
