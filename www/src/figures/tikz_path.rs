//! SVG path data as a TikZ path. TikZ's own reader of such data is slow, and gives nothing that a lecturer can edit.

/// A command's letter and its numbers, which in a figure are whole.
type Step = (char, Vec<f32>);

fn steps(data: &str) -> Vec<Step> {
    let starts = data.match_indices(|c: char| c.is_ascii_alphabetic());
    let step = |(at, _): (usize, &str)| {
        let numbers =
            data[at + 1..].split(|c: char| c.is_ascii_alphabetic()).next().unwrap_or_default().replace('-', " -");
        let numbers = numbers.split([' ', ',']).filter_map(|number| number.parse::<i16>().ok());
        (char::from(data.as_bytes()[at]), numbers.map(f32::from).collect())
    };
    starts.map(step).collect()
}

fn pair(x: f32, y: f32) -> String {
    let decimal = |value: f32| {
        let tenths = (value * 10.0).round() as i32;
        let sign = if tenths < 0 { "-" } else { "" };
        format!("{sign}{}.{}", tenths.abs() / 10, tenths.abs() % 10).trim_end_matches(".0").to_owned()
    };
    format!("({},{})", decimal(x), decimal(y))
}

/// One line for each piece. It knows the commands M, L, H, V, C, Q and Z, and A for circles.
pub fn convert(data: &str) -> String {
    let (steps, mut at) = (steps(data), (0.0, 0.0));
    let piece =
        |steps: &[Step]| disc(steps).unwrap_or_else(|| steps.iter().map(|step| segment(step, &mut at)).collect());
    steps.chunk_by(|_, next| next.0 != 'M').map(piece).collect::<Vec<_>>().join("\n  ")
}

/// A box that is all corners.
fn disc(steps: &[Step]) -> Option<String> {
    let [('M', top), ('h', across), ('a', arc), ('v', down), _, _, _, _, _, ('z', _)] = steps else { return None };
    let (&[x, y], &[radius, ..]) = (&top[..], &arc[..]) else { return None };
    (*across == [0.0] && *down == [0.0]).then(|| format!("{} circle ({})", pair(x, y + radius), radius as i32))
}

fn segment((letter, numbers): &Step, at: &mut (f32, f32)) -> String {
    let (from, origin) = (*at, if letter.is_lowercase() { *at } else { (0.0, 0.0) });
    let place = |x: f32, y: f32| (origin.0 + x, origin.1 + y);
    *at = match (letter.to_ascii_uppercase(), &numbers[..]) {
        ('H', &[x]) => (origin.0 + x, from.1),
        ('V', &[y]) => (from.0, origin.1 + y),
        (_, &[.., x, y]) => place(x, y),
        _ => return " -- cycle".to_owned(),
    };
    let (to, end) = (*at, pair(at.0, at.1));
    let curve =
        |a: (f32, f32), b: (f32, f32)| format!(" .. controls {} and {} .. {end}", pair(a.0, a.1), pair(b.0, b.1));
    match (letter.to_ascii_uppercase(), &numbers[..]) {
        ('M', _) => end,
        ('C', &[ax, ay, bx, by, ..]) => curve(place(ax, ay), place(bx, by)),
        ('Q', &[x, y, ..]) => {
            let third = |end: (f32, f32)| ((end.0 + 2.0 * place(x, y).0) / 3.0, (end.1 + 2.0 * place(x, y).1) / 3.0);
            curve(third(from), third(to))
        }
        // One cubic follows an arc of up to half a turn closely enough.
        ('A', &[radius, _, _, _, sweep, ..]) => {
            let (dx, dy) = (to.0 - from.0, to.1 - from.1);
            let sin = ((dx * dx + dy * dy).sqrt() / (2.0 * radius)).min(1.0);
            let (cos, turn) = ((1.0 - sin * sin).sqrt(), if sweep > 0.0 { sin } else { -sin });
            let reach = 2.0 / (3.0 * (1.0 + cos));
            let handle = |turn: f32| (reach * (dx * cos + dy * turn), reach * (dy * cos - dx * turn));
            curve((from.0 + handle(turn).0, from.1 + handle(turn).1), (to.0 - handle(-turn).0, to.1 - handle(-turn).1))
        }
        _ => format!(" -- {end}"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_command_keeps_its_shape() {
        assert_eq!(convert("M1 2h4v-3L0 0zM5 5h0"), "(1,2) -- (5,2) -- (5,-1) -- (0,0) -- cycle\n  (5,5) -- (5,5)");
        assert_eq!(convert("M0 0Q3 6 6 0"), "(0,0) .. controls (2,4) and (4,4) .. (6,0)");
        // A quarter circle's handles are 0.552 of its radius.
        assert_eq!(convert("M0 0a100 100 0 0 1 100 100"), "(0,0) .. controls (55.2,0) and (100,44.8) .. (100,100)");
    }
}
