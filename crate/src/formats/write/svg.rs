//! The matrix as a picture for slides, with a batch and its verdict if there is one.
//!
//! All coordinates are whole numbers. Marks of one kind share a path, in which each is a very short stroke
//! that its cap makes a dot or a square: about ten bytes a copy.

use super::{Format, Out, WriteError, bands};
use crate::{
    Batch, Code, Item, Outcome, Server, Verdict,
    drawing::{Colour, escape},
    formats::counted,
};

const CELL: usize = 24;
const MOST_DOTS: usize = 2_000_000;
/// The longer side of the picture is at most this many pixels.
const MOST_PIXELS: usize = 4096;
const LONGEST_LABEL: usize = 24;

/// Draws the code. A batch for a code of another size is left out.
pub fn svg(code: &Code, batch: Option<&Batch>) -> Result<String, WriteError> {
    let copies = code.storage();
    if copies > MOST_DOTS {
        return Err(WriteError::TooManyDots { copies, limit: MOST_DOTS });
    }
    let batch = batch.filter(|batch| batch.items.capacity() == code.n() && batch.down.capacity() == code.m());
    let verdict = batch.filter(|batch| !batch.items.is_empty()).map(|batch| batch.check(code));
    let mut picture = Picture::new(code, batch, verdict.as_ref());
    picture.open();
    picture.classes();
    picture.groups();
    picture.labels();
    picture.verdict();
    Ok(picture.out.text + "</svg>\n")
}

struct Picture<'a> {
    out: Out,
    code: &'a Code,
    batch: Option<&'a Batch>,
    verdict: Option<&'a Verdict>,
    /// 1 for a small matrix. Text, margins and outlines grow by this factor with a large one.
    zoom: usize,
    /// The top left corner of the grid.
    left: usize,
    top: usize,
}

impl<'a> Picture<'a> {
    fn new(code: &'a Code, batch: Option<&'a Batch>, verdict: Option<&'a Verdict>) -> Self {
        let (layout, zoom) = (code.layout(), code.n().max(code.m()).div_ceil(64));
        let longest =
            |names: &[String]| names.iter().map(|name| name.chars().take(LONGEST_LABEL).count()).max().unwrap_or(0);
        let (item_names, server_names) =
            if zoom == 1 { (longest(&layout.item_names), longest(&layout.server_names)) } else { (0, 0) };
        let band = |absent: bool| if absent { 0 } else { 24 };
        let left = zoom * (24 + band(layout.groups.is_empty()) + 8 * server_names.max(code.m().ilog10() as usize + 1));
        let top = zoom * (24 + band(layout.classes.is_empty()) + (8 * item_names).max(14));
        Self { out: Out { text: String::new(), format: Format::Svg }, code, batch, verdict, zoom, left, top }
    }

    fn x(&self, column: usize) -> usize {
        self.left + CELL * column
    }

    fn y(&self, row: usize) -> usize {
        self.top + CELL * row
    }

    fn is_selected(&self, item: usize) -> bool {
        self.batch.is_some_and(|batch| batch.items.contains(Item::from_index(item)))
    }

    /// The lines under the grid.
    fn caption(&self) -> Vec<String> {
        let code = self.code;
        let name = code.layout().name.as_ref().map(|name| clipped(name, 60) + ": ").unwrap_or_default();
        let mut lines = vec![format!(
            "{name}{}, {}, N = {}",
            counted(code.n(), "item"),
            counted(code.m(), "server"),
            code.storage()
        )];
        if let (Some(batch), Some(verdict)) = (self.batch, self.verdict) {
            let reach = |items, servers| format!("{} on {}", counted(items, "item"), counted(servers, "server"));
            let ending = match (&verdict.violator, verdict.outcome) {
                (_, Outcome::Served) | (None, _) => "all can be read at once".to_owned(),
                (Some(violator), _) if violator.items == batch.items => "cannot be read at once".to_owned(),
                (Some(violator), _) => format!(
                    "cannot be read at once; outlined: {}",
                    reach(violator.items.count(), violator.servers.count())
                ),
            };
            let reads =
                if batch.reads.get() > 1 { format!(", {} reads each", batch.reads.get()) } else { String::new() };
            lines.push(format!("{}{reads}: {ending}", reach(batch.items.count(), verdict.union.count())));
        }
        lines
    }

    fn open(&mut self) {
        let (zoom, caption) = (self.zoom, self.caption());
        let caption_width = caption.iter().map(|line| line.chars().count()).max().unwrap_or(0) * 7 * zoom;
        let width = (self.x(self.code.n()) + if self.verdict.is_some() { 32 * zoom } else { 0 })
            .max(16 * zoom + caption_width)
            + 16 * zoom;
        let bottom = self.y(self.code.m());
        let height = bottom + zoom * (24 + 20 * caption.len());
        let shrink = width.max(height).div_ceil(MOST_PIXELS);
        self.out.put(&format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{}\" height=\"{}\" viewBox=\"0 0 {width} {height}\" role=\"img\" \
             font-family=\"system-ui, 'Segoe UI', Helvetica, Arial, sans-serif\">\n<title>",
            width.div_ceil(shrink),
            height.div_ceil(shrink),
        ));
        self.out.put(&escape(&caption.join(". ")));
        self.out.put("</title>\n");
        self.rect([0, 0, width, height], Colour::Paper, "");
        for (at, line) in caption.iter().enumerate() {
            self.text([16 * zoom, bottom + zoom * (28 + 20 * at)], 13, Colour::Ink, "", line);
        }
    }

    /// Each run of a class: its tint, its label and its copies.
    fn classes(&mut self) {
        let (code, zoom) = (self.code, self.zoom);
        for (class, from, length) in bands::runs(&bands::of_items(code)) {
            let band = class.map(|class| &code.layout().classes[class]);
            let special = band.is_some_and(|band| band.special);
            let colour = if special { Colour::Special } else { Colour::of_class(class.unwrap_or(0)) };
            let (x, width, height) = (self.x(from), CELL * length, CELL * code.m());
            self.rect([x + 1, self.top, width - 2, height], colour, " opacity=\".07\"");
            if let Some(band) = band {
                self.rect([x + 2, 32 * zoom, width - 4, 3 * zoom], colour, "");
                self.band_label([x + width / 2, 27 * zoom], width, colour, false, &band.name);
            }
            for item in from..from + length {
                if self.is_selected(item) {
                    self.rect([self.x(item) + 1, self.top, CELL - 2, height], colour, " opacity=\".16\"");
                }
            }
            for strong in [false, true] {
                let items =
                    (from..from + length).filter(|&item| strong == (self.verdict.is_none() || self.is_selected(item)));
                let cells = items.flat_map(|item| {
                    code.column(Item::from_index(item)).iter().map(move |server| (item, server.index()))
                });
                let size = if strong { 12 } else { 8 } + if zoom > 2 { 10 } else { 0 };
                let path = self.marks(&mut { cells }, 0, "h.1");
                let extra = format!(
                    " stroke-linecap=\"{}\"{}",
                    if special { "square" } else { "round" },
                    if strong { "" } else { " opacity=\".45\"" }
                );
                self.path(&path, colour, size, &extra);
            }
        }
    }

    fn groups(&mut self) {
        let (code, zoom) = (self.code, self.zoom);
        for (group, from, length) in bands::runs(&bands::of_servers(code)) {
            let (y, height) = (self.y(from), CELL * length);
            if from > 0 {
                self.rect([self.left, y - 1, CELL * code.n(), 1 + zoom], Colour::Paper, "");
            }
            if let Some(group) = group {
                self.rect([32 * zoom, y + 2, 2 * zoom, height - 4], Colour::Rule, "");
                self.band_label(
                    [26 * zoom, y + height / 2],
                    height,
                    Colour::Muted,
                    true,
                    &code.layout().groups[group].name,
                );
            }
        }
    }

    /// A name centred on its band. One that does not fit gives way to its last word, as "slope 12" to "12".
    fn band_label(&mut self, [x, y]: [usize; 2], room: usize, colour: Colour, upright: bool, name: &str) {
        let fits = room / (6 * self.zoom);
        let name = if name.chars().count() <= fits { name } else { name.rsplit(' ').next().unwrap_or(name) };
        if fits > 1 {
            let turn = if upright { turned(x, y) } else { String::new() };
            self.text(
                [x, y],
                11,
                colour,
                &[" text-anchor=\"middle\" font-weight=\"600\"", &turn].concat(),
                &clipped(name, fits),
            );
        }
    }

    /// The names or numbers of the items and servers; on a large matrix, round numbers only.
    fn labels(&mut self) {
        let (code, zoom) = (self.code, self.zoom);
        let step =
            [1, 5, 10, 20, 50, 100, 200, 500].into_iter().find(|&step| zoom == 1 || step >= 2 * zoom).unwrap_or(1);
        let name = |names: &'a [String], at: usize| names.get(at).filter(|name| zoom == 1 && !name.is_empty());
        for item in (step - 1..code.n()).step_by(step) {
            let (x, y) = (self.x(item) + CELL / 2, self.top - 6 * zoom);
            let (colour, weight) =
                if self.is_selected(item) { (Colour::Ink, " font-weight=\"700\"") } else { (Colour::Muted, "") };
            match name(&code.layout().item_names, item) {
                Some(name) => {
                    self.text([x + 4, y], 12, colour, &(turned(x + 4, y) + weight), &clipped(name, LONGEST_LABEL))
                }
                None => self.text(
                    [x, y],
                    12,
                    colour,
                    &[" text-anchor=\"middle\"", weight].concat(),
                    &(item + 1).to_string(),
                ),
            }
        }
        for server in (step - 1..code.m()).step_by(step) {
            let label = name(&code.layout().server_names, server)
                .map_or_else(|| (server + 1).to_string(), |name| clipped(name, LONGEST_LABEL));
            self.text(
                [self.left - 6 * zoom, self.y(server) + CELL / 2 + 4 * zoom],
                12,
                Colour::Muted,
                " text-anchor=\"end\"",
                &label,
            );
        }
    }

    /// Servers that are off, the reads, the union column and the violator.
    fn verdict(&mut self) {
        let (code, zoom) = (self.code, self.zoom);
        let (width, height) = (CELL * code.n(), CELL * code.m());
        for server in self.batch.into_iter().flat_map(|batch| batch.down.iter()) {
            let y = self.y(server.index());
            self.rect([self.left, y, width, CELL], Colour::Paper, " opacity=\".7\"");
            self.rect([self.left, y + CELL / 2 - 1, width, 2], Colour::Muted, "");
        }
        let Some(verdict) = self.verdict else { return };
        let mut reads = verdict.reads().map(|(item, server)| (item.index(), server.index()));
        let rings = self.marks(&mut reads, 10, "a10 10 0 1 0 20 0a10 10 0 1 0-20 0");
        self.path(&rings, Colour::Ink, 2 * zoom.min(8), "");
        let edge = self.x(code.n()) + 10 * zoom;
        self.text([edge + 8 * zoom, self.top - 6 * zoom], 14, Colour::Ink, " text-anchor=\"middle\"", "∪");
        self.rect([edge, self.top, 16 * zoom, height], Colour::Wash, "");
        let gap = if zoom == 1 { 4 } else { 0 };
        for server in verdict.union.iter() {
            self.rect([edge, self.y(server.index()) + gap, 16 * zoom, CELL - 2 * gap], Colour::Ink, "");
        }
        let Some(violator) = &verdict.violator else { return };
        let outline = format!(" stroke=\"{}\" stroke-width=\"{}\" rx=\"4\"", Colour::Bad.light(), 2 * zoom.min(16));
        let items: Vec<_> = code.items().map(|item| violator.items.contains(item).then_some(0)).collect();
        for (_, from, length) in bands::runs(&items).into_iter().filter(|run| run.0.is_some()) {
            self.rect([self.x(from), self.top - 1, CELL * length, height + 2], Colour::Clear, &outline);
        }
        let servers: Vec<_> =
            code.servers().map(|server: Server| violator.servers.contains(server).then_some(0)).collect();
        for (_, from, length) in bands::runs(&servers).into_iter().filter(|run| run.0.is_some()) {
            self.rect([edge - 4 * zoom, self.y(from), 24 * zoom, CELL * length], Colour::Clear, &outline);
        }
    }

    /// Path data that draws `shape` from `inset` left of the centre of each cell, given as column and row.
    fn marks(&self, cells: &mut dyn Iterator<Item = (usize, usize)>, inset: usize, shape: &str) -> String {
        let mut path = Out { text: String::new(), format: Format::Svg };
        let mut last = None;
        for (column, row) in cells {
            match last.replace((column, row)) {
                // A step down the column is shorter to write, and takes back the length of the stroke.
                Some((same, above)) if same == column && inset == 0 => path.put("m-.1 ").number(CELL * (row - above)),
                _ => path.put("\nM").number(self.x(column) + CELL / 2 - inset).put(" ").number(self.y(row) + CELL / 2),
            }
            .put(shape);
        }
        path.text
    }

    fn path(&mut self, data: &str, colour: Colour, width: usize, extra: &str) {
        if !data.is_empty() {
            self.out.put("<path fill=\"none\" stroke=\"").put(colour.light()).put("\" stroke-width=\"").number(width);
            self.out.put("\"").put(extra).put(" d=\"").put(data).put("\"/>\n");
        }
    }

    fn rect(&mut self, [x, y, width, height]: [usize; 4], fill: Colour, extra: &str) {
        self.out.put("<rect x=\"").number(x).put("\" y=\"").number(y).put("\" width=\"").number(width);
        self.out
            .put("\" height=\"")
            .number(height)
            .put("\" fill=\"")
            .put(fill.light())
            .put("\"")
            .put(extra)
            .put("/>\n");
    }

    fn text(&mut self, [x, y]: [usize; 2], size: usize, fill: Colour, extra: &str, content: &str) {
        self.out.put("<text x=\"").number(x).put("\" y=\"").number(y).put("\" font-size=\"").number(size * self.zoom);
        self.out.put("\" fill=\"").put(fill.light()).put("\"").put(extra).put(">");
        self.out.put(&escape(content));
        self.out.put("</text>\n");
    }
}

fn turned(x: usize, y: usize) -> String {
    format!(" transform=\"rotate(-90 {x} {y})\"")
}

fn clipped(text: &str, most: usize) -> String {
    match text.char_indices().nth(most - 1) {
        Some((end, _)) if text.chars().nth(most).is_some() => [&text[..end], "…"].concat(),
        _ => text.to_owned(),
    }
}
