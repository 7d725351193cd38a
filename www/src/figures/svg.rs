//! A figure as an SVG file.

use super::{
    figure::{Figure, escape},
    print,
};

impl Figure {
    /// A file that stands alone, on white.
    pub fn to_svg(&self) -> String {
        let (width, height) = (self.width + 32, self.height + 32);
        let mut svg = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"-16 -16 {width} {height}\" width=\"{}\" height=\"{}\" fill=\"none\" \
             stroke-linecap=\"round\" stroke-linejoin=\"round\" text-anchor=\"middle\" font-family=\"system-ui, Helvetica, Arial, sans-serif\">\n\
             <title>{}</title>\n<rect x=\"-16\" y=\"-16\" width=\"{width}\" height=\"{height}\" fill=\"#fff\"/>\n",
            2 * width,
            2 * height,
            escape(&self.caption.to_text())
        );
        for shape in print::visible(self) {
            let (x, y, size) = shape.text.map_or((0, 0, 0), |((x, y), size)| (x, y, size));
            svg += &match shape.text {
                Some(_) => format!("<text x=\"{x}\" y=\"{y}\" font-size=\"{size}\""),
                None => ["<path d=\"", &shape.content, "\""].concat(),
            };
            let attributes = [
                ("fill", shape.fill.map(print::colour)),
                ("stroke", shape.stroke.map(|stroke| print::colour(stroke.0))),
                ("stroke-width", shape.stroke.map(|stroke| stroke.1)),
                ("stroke-dasharray", shape.dash),
                ("opacity", shape.opacity),
                ("text-anchor", shape.anchor),
                ("font-weight", shape.bold.then_some("700")),
            ];
            for (name, value) in attributes {
                svg += &value.map_or(String::new(), |value| [" ", name, "=\"", value, "\""].concat());
            }
            svg += &shape.text.map_or("/>\n".to_owned(), |_| [">", &escape(&shape.content), "</text>\n"].concat());
        }
        svg + "</svg>\n"
    }
}
