//! LaTeX: `pmatrix` and its kin, `array` and `tabular`, alone or inside a document.

use super::input::Input;
use crate::formats::read::{
    error::{Fault, Result},
    import::Import,
    meaning::{self, hints::Hints},
    read_as::ReadAs,
    table::rows::{Cells, Syntax, Table},
    text::{
        cell::{Cell, Value},
        lines,
    },
};

/// Commands that draw or space, with the number of arguments that hold no content.
const LAYOUT: [(&str, usize); 11] = [
    ("\\cline", 1),
    ("\\cmidrule", 1),
    ("\\noalign", 1),
    ("\\hspace", 1),
    ("\\phantom", 1),
    ("\\color", 1),
    ("\\cellcolor", 1),
    ("\\rowcolor", 1),
    ("\\textcolor", 1),
    ("\\rotatebox", 1),
    ("\\multicolumn", 2),
];

pub fn recognise(input: &Input) -> Option<Result<Import>> {
    (!input.is_json() && !input.is_named_csv() && detect(input.text))
        .then(|| read(input.text, input.choice_in_program()))
}

fn detect(text: &str) -> bool {
    text.contains('\\')
        && lines::content(text).any(|line| line.contains("\\begin{") || line.contains('&') && line.contains("\\\\"))
}

fn read(text: &str, choice: Option<ReadAs>) -> Result<Import> {
    let (mut tokens, mut open, mut any) = (Tokens(text), None, false);
    let (mut found, mut failure): (Option<Import>, Option<(usize, Fault)>) = (None, None);
    while let Some(token) = tokens.next_command() {
        if token != "\\begin" && token != "\\end" {
            continue;
        }
        let name = tokens.argument();
        let has_columns = ["array", "Array", "tabular", "longtable"].iter().any(|kind| name.contains(kind));
        if !has_columns && !name.contains("atrix") {
            continue;
        }
        any = true;
        if token == "\\begin" {
            tokens.option();
            for _ in 0..usize::from(has_columns) + usize::from(name == "tabular*" || name == "tabularx") {
                tokens.argument();
            }
            // Of nested environments, the innermost holds the entries.
            open = Some((token, tokens.0));
        } else if let Some((begin, body)) = open.take() {
            let body = &body[..lines::offset(body, token)];
            match table(body, choice) {
                Ok(_) if found.is_some() => {
                    return Err(Fault::at(begin, "A second matrix starts here. Give one at a time."));
                }
                Ok(import) => found = Some(import),
                // Of several environments, the longest was most likely meant.
                Err(fault) if failure.as_ref().is_none_or(|(length, _)| body.len() > *length) => {
                    failure = Some((body.len(), fault))
                }
                Err(_) => {}
            }
            if let (Some(_), Some((length, _))) = (&found, &failure)
                && *length > 0
            {
                return Err(Fault::at(begin, "There are several tables or matrices. Give one at a time."));
            }
        }
    }
    match (open, found, failure) {
        (Some((begin, _)), ..) => Err(Fault::at(begin, "This environment has no \\end. Is the input cut short?")),
        (_, Some(import), _) => Ok(import),
        (.., Some((_, fault))) => Err(fault),
        _ if any || text.contains("\\begin{") => {
            Err(Fault::new("This LaTeX holds no matrix, array or tabular.".to_owned()))
        }
        _ => table(text, choice),
    }
}

fn table(body: &str, choice: Option<ReadAs>) -> Result<Import> {
    let mut table = Table::new(&Latex);
    let (mut tokens, mut row) = (Tokens(body), body);
    while let Some(token) = tokens.next_command() {
        if matches!(token, "\\\\" | "\\cr" | "\\tabularnewline") {
            table.push(row[..lines::offset(row, token)].trim_start())?;
            tokens.option();
            row = tokens.0;
        }
    }
    table.push(row.trim_start())?;
    meaning::read_laid_out(table, Hints { choice, matrix: true, ..Hints::default() }, "LaTeX")
}

/// Commands, runs of letters and digits, and single other characters. Comments are skipped.
struct Tokens<'a>(&'a str);

impl<'a> Iterator for Tokens<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        if self.0.starts_with('%') || self.0.starts_with("```") {
            self.0 = &self.0[lines::first(self.0).len()..];
        }
        let run = |from: usize, test: fn(&u8) -> bool| {
            from + self.0.as_bytes()[from..].iter().take_while(|byte| test(byte)).count()
        };
        let mut length = match self.0.as_bytes() {
            [] => return None,
            [b'\\', b'a'..=b'z' | b'A'..=b'Z', ..] => run(1, u8::is_ascii_alphabetic),
            [b'\\', _, ..] => 2,
            _ => run(0, |byte| byte.is_ascii_alphanumeric() || b".-+".contains(byte)).max(1),
        };
        while !self.0.is_char_boundary(length) {
            length += 1;
        }
        let token;
        (token, self.0) = self.0.split_at(length);
        Some(token)
    }
}

impl<'a> Tokens<'a> {
    /// Skips to the next token that may be a command.
    fn next_command(&mut self) -> Option<&'a str> {
        self.0 = &self.0[self.0.bytes().position(|byte| matches!(byte, b'\\' | b'%'))?..];
        self.next()
    }

    /// Takes an argument in braces, if one follows, and gives its inside.
    fn argument(&mut self) -> &'a str {
        let Some(inside) = self.0.trim_start().strip_prefix('{') else { return "" };
        self.0 = inside;
        let mut depth = 1;
        for token in self.by_ref() {
            depth += i32::from(token == "{") - i32::from(token == "}");
            if depth == 0 {
                return &inside[..lines::offset(inside, token)];
            }
        }
        inside
    }

    /// Takes a short option such as `[2pt]` or `(lr)`, if one follows.
    fn option(&mut self) {
        if self.0.starts_with(['[', '(']) {
            let end = self.0.bytes().take(24).position(|byte| byte == b']' || byte == b')');
            self.0 = &self.0[end.map_or(0, |end| end + 1)..];
        }
    }

    /// Takes the arguments of `command` that hold no content.
    fn skip_layout(&mut self, command: &str) {
        if let Some(&(_, arguments)) = LAYOUT.iter().find(|(name, _)| *name == command) {
            self.option();
            for _ in 0..arguments {
                self.argument();
            }
        }
    }
}

struct Latex;

impl Syntax for Latex {
    /// A cell that holds only entries, such as `1 0 0 0`, gives a column for each.
    fn split<'a>(&self, row: &'a str, cells: &mut Cells<'a>) -> Result<()> {
        let mut tokens = Tokens(cells.push_numbers(row, b'&', false));
        let (mut cell, mut start, mut word) = (tokens.0, cells.0.len(), false);
        loop {
            let token = tokens.next().unwrap_or(&row[row.len()..]);
            let value = match token {
                "" | "&" => {
                    let text = cell[..lines::offset(cell, token)].trim();
                    if word || cells.0.len() == start {
                        cells.0.truncate(start);
                        cells.push(Cell { text, value: if word { Value::Word } else { Value::Blank } })?;
                    }
                    if token.is_empty() {
                        return Ok(());
                    }
                    (cell, start, word) = (tokens.0, cells.0.len(), false);
                    continue;
                }
                " " | "\n" | "\r" | "\t" | "\u{a0}" | "{" | "}" | "$" | "~" => continue,
                "\\bullet" | "\\times" | "\\checkmark" | "\\ast" | "\\blacksquare" => Value::Mark(true),
                "\\cdot" => Value::Mark(false),
                // Where names are written, they stand in these.
                "\\rotatebox" | "\\textnormal" => Value::Word,
                _ if token.starts_with('\\') && token.ends_with("dots") => Value::Odd,
                _ if token.starts_with('\\') => {
                    tokens.skip_layout(token);
                    continue;
                }
                // A number of full-width digits would come as a token for each.
                _ if !token.is_ascii() && token.starts_with(char::is_numeric) => Value::Word,
                _ => Value::of(token),
            };
            word |= value == Value::Word;
            if !word {
                cells.push(Cell { text: token, value })?;
            }
        }
    }

    fn name(&self, cell: &str) -> String {
        let (mut tokens, mut name, mut depth) = (Tokens(cell), String::new(), 0);
        while let Some(token) = tokens.next() {
            match token.as_bytes() {
                b"{" => depth += 1,
                b"}" => depth -= 1,
                b"$" => {}
                b" " | b"\n" | b"\r" | b"\t" if name.is_empty() && depth == 0 => {}
                b"\\texttt" if tokens.0.starts_with("{U+") || tokens.0.starts_with("{\\char\"") => {
                    let digits = tokens.argument();
                    let digits = digits.strip_prefix("U+").or(digits.strip_prefix("\\char\"")).unwrap_or_default();
                    name.extend(u32::from_str_radix(digits, 16).ok().and_then(char::from_u32));
                }
                [b'\\', b'a'..=b'z' | b'A'..=b'Z', ..] => tokens.skip_layout(token),
                [b'\\', _, ..] => name += &token[1..],
                _ => name += token,
            }
        }
        name
    }
}
