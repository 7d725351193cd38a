//! What a row of bands is labelled with. A label is shortened or left out, but never clipped.

use super::viewport::{SMALLEST_HEADER, Viewport};
use crate::state::{LoadedCode, bands::Run};

/// A stretch of columns or rows, in pixels.
pub struct Band<'a> {
    pub name: &'a str,
    pub start: f64,
    pub end: f64,
}

impl Band<'_> {
    pub fn length(&self) -> f64 {
        self.end - self.start
    }
}

pub struct Labels<'a> {
    /// One for each band. It may be empty.
    pub texts: Vec<String>,
    /// What the labels leave out, if that is the same for all: "slope" of "slope 1" and "slope 2".
    pub shared: Option<&'a str>,
}

/// The bands of one axis that are in sight, each with its run and its label.
pub struct BandRow<'a> {
    pub runs: Vec<&'a Run>,
    pub bands: Vec<Band<'a>>,
    pub labels: Labels<'a>,
}

impl<'a> BandRow<'a> {
    fn new(runs: &'a [Run], band: impl Fn(&Run) -> Band<'a>, limit: f64, em: f64) -> Self {
        let in_sight = runs.iter().map(|run| (run, band(run))).filter(|(_, band)| band.length() >= SMALLEST_HEADER);
        let (runs, bands): (Vec<_>, Vec<_>) = in_sight.unzip();
        Self { runs, labels: fit(&bands, limit, em), bands }
    }

    pub fn of_classes(loaded: &'a LoadedCode, port: &Viewport, em: f64) -> Self {
        let band = |run: &Run| Band {
            name: &loaded.code.layout().classes[run.band].name,
            start: port.column_x(run.span.start).max(0.0),
            end: port.column_x(run.span.end).min(port.width),
        };
        // The last label may run on over the union column.
        let runs = if port.margins.band > 0.0 { &loaded.bands.class_runs[..] } else { &[] };
        let mut row = Self::new(runs, band, port.width + port.margins.right, em);
        row.labels.shared.take_if(|word| width(word, em) > port.margins.left);
        row
    }

    pub fn of_groups(loaded: &'a LoadedCode, port: &Viewport, em: f64) -> Self {
        let band = |run: &Run| Band {
            name: &loaded.code.layout().groups[run.band].name,
            start: port.row_y(run.span.start).max(0.0),
            end: port.row_y(run.span.end).min(port.height),
        };
        Self::new(if port.margins.group > 0.0 { &loaded.bands.group_runs } else { &[] }, band, port.height, em)
    }
}

/// Whether a header shows its number. Where they are `sparse`, only the first and the round ones do.
pub fn is_numbered(index: usize, sparse: bool, cell: f64) -> bool {
    !sparse || index == 0 || (index + 1).is_multiple_of(if cell < 6.0 { 10 } else { 5 })
}

/// About how many pixels a label takes, where the type around it has the size `em`.
fn width(text: &str, em: f64) -> f64 {
    text.chars().count() as f64 * 0.46 * em + 3.0
}

fn last_word(name: &str) -> String {
    name.rsplit(' ').next().unwrap_or(name).to_owned()
}

/// Whole names where they fit, else "x=1" for "x = 1", else last words. One that is still too long
/// runs on over the next bands, which go without, as far as `limit`.
fn fit<'a>(bands: &[Band<'a>], limit: f64, em: f64) -> Labels<'a> {
    let fits = |band: &Band, text: &str| width(text, em) <= band.length();
    // The bands that start like the first decide for all, so that the row reads alike.
    let longest = bands.iter().map(Band::length).fold(0.0, f64::max);
    let is_full = |band: &Band| band.length() + 1.0 > longest;
    let first_word = |band: &Band<'a>| Some(band.name.rsplit_once(' ')?.0);
    let word = bands.iter().find_map(first_word);
    let alike = || bands.iter().filter(|band| is_full(band) && first_word(band) == word);
    let forms: [fn(&str) -> String; 2] = [str::to_owned, |name| name.replace(" = ", "=")];
    let whole = forms.into_iter().find(|form| alike().all(|band| fits(band, &form(band.name))));

    let mut taken = 0.0;
    let label = |band: &Band| {
        let text = whole.map(|form| form(band.name)).filter(|text| fits(band, text));
        let text = text.unwrap_or_else(|| last_word(band.name));
        let end = band.start + width(&text, em);
        // A band that is partly scrolled away does not crowd out the next one.
        let is_sliver = band.start == 0.0 && !is_full(band) && end > band.end;
        if band.start < taken || end > limit || is_sliver {
            return String::new();
        }
        taken = end;
        text
    };
    Labels { texts: bands.iter().map(label).collect(), shared: word.filter(|_| whole.is_none() && alike().count() > 1) }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(names: &[&'static str], length: f64) -> (String, Option<&'static str>) {
        let band = |(at, &name): (usize, _)| Band { name, start: at as f64 * length, end: (at + 1) as f64 * length };
        let bands: Vec<Band> = names.iter().enumerate().map(band).collect();
        let Labels { texts, shared } = fit(&bands, names.len() as f64 * length, 15.0);
        (texts.join("|"), shared)
    }

    #[test]
    fn labels_shorten_together_and_then_thin_out() {
        let slopes = ["slope 10", "slope 11", "slope 12", "slope 13"];
        assert_eq!(labels(&slopes, 60.0), ("slope 10|slope 11|slope 12|slope 13".into(), None));
        assert_eq!(labels(&slopes, 30.0), ("10|11|12|13".into(), Some("slope")));
        assert_eq!(labels(&slopes, 10.0), ("10||12|".into(), Some("slope")));
        assert_eq!(labels(&["slope 0", "line at infinity"], 60.0), ("slope 0|infinity".into(), None));
        assert_eq!(labels(&["x = 0", "x = 1"], 25.0), ("x=0|x=1".into(), None));
        assert_eq!(labels(&["Monday early", "Friday late"], 40.0), ("early|late".into(), None));
    }
}
