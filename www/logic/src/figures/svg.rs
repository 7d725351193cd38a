//! A figure as SVG. The live drawing, the still and the file all take a shape's attributes from here.

use super::{
    figure::Figure,
    shape::{Anchor, Colour, Form, Shape},
};
use batch_codes::drawing::escape;

/// Where an SVG's colours come from.
#[derive(Clone, Copy, PartialEq)]
pub enum Paint {
    /// The style sheet's variables, which follow the theme.
    Themed,
    /// The light theme's values, since other programs know no variables.
    Fixed,
}

impl Paint {
    fn of(self, colour: Colour) -> String {
        match (self, colour) {
            (Self::Fixed, _) => colour.light().to_owned(),
            (Self::Themed, Colour::Clear) => "transparent".to_owned(),
            (Self::Themed, _) => ["var(--", colour.swatch().name, ")"].concat(),
        }
    }
}

/// A number with at most two decimals.
pub fn decimal(value: f32) -> String {
    ((f64::from(value) * 100.0).round() / 100.0).to_string()
}

impl Shape {
    /// The attributes that place and paint it. Those that it does not set are left out.
    pub fn attributes(&self, paint: Paint) -> Vec<(&'static str, String)> {
        let mut attributes = Vec::new();
        let mut set = |name, value: Option<String>| attributes.extend(value.map(|value| (name, value)));
        match &self.form {
            Form::Path(path) => set("d", Some(path.to_string())),
            Form::Text(text) => {
                let (x, y) = text.at;
                set("x", Some(x.to_string()));
                set("y", Some(y.to_string()));
                set("font-size", Some(text.size.to_string()));
                set("text-anchor", (text.anchor == Anchor::Start).then(|| "start".to_owned()));
                set("text-anchor", (text.anchor == Anchor::End).then(|| "end".to_owned()));
                set("font-weight", text.bold.then(|| "700".to_owned()));
                set("transform", text.upright.then(|| format!("rotate(-90 {x} {y})")));
            }
        }
        set("fill", self.fill.map(|colour| paint.of(colour)));
        set("stroke", self.stroke.map(|stroke| paint.of(stroke.0)));
        set("stroke-width", self.stroke.map(|stroke| decimal(stroke.1)));
        set("stroke-dasharray", self.dash.map(|dash| dash.iter().map(u8::to_string).collect::<Vec<_>>().join(" ")));
        set("opacity", self.opacity.map(decimal));
        attributes
    }

    fn to_svg(&self, paint: Paint) -> String {
        let attribute = |(name, value): (&str, String)| format!(" {name}=\"{value}\"");
        let attributes: String = self.attributes(paint).into_iter().map(attribute).collect();
        match &self.form {
            Form::Path(_) => format!("<path{attributes}/>"),
            Form::Text(text) => format!("<text{attributes}>{}</text>", escape(&text.words)),
        }
    }
}

impl Figure {
    /// An element for each shape that shows.
    pub fn svg_shapes(&self, paint: Paint) -> Vec<String> {
        self.shapes.iter().filter(|shape| shape.is_visible()).map(|shape| shape.to_svg(paint)).collect()
    }

    /// An `<svg>` on white that needs no style sheet. `size` gives its width and its height, as attributes.
    pub fn to_svg_sized(&self, margin: i32, size: &str) -> String {
        let (corner, width, height) = (-margin, self.width + 2 * margin, self.height + 2 * margin);
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"{corner} {corner} {width} {height}\" {size} fill=\"none\" \
             stroke-linecap=\"round\" stroke-linejoin=\"round\" text-anchor=\"middle\" font-family=\"system-ui, Helvetica, Arial, sans-serif\">\n\
             <title>{}</title>\n<rect x=\"{corner}\" y=\"{corner}\" width=\"{width}\" height=\"{height}\" fill=\"{}\"/>\n{}\n</svg>\n",
            escape(&self.caption.to_text_for_file()),
            Colour::Paper.light(),
            self.svg_shapes(Paint::Fixed).join("\n"),
        )
    }

    /// A file that stands alone.
    pub fn to_svg(&self) -> String {
        self.to_svg_sized(16, &format!("width=\"{}\" height=\"{}\"", 2 * (self.width + 32), 2 * (self.height + 32)))
    }
}
