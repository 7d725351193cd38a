//! A LaTeX document whose one page fits the matrix. It uses `tabular`, which has no limit of ten columns.

use super::{Out, WriteError, any_name};
use crate::{Code, formats::terms::CORNER};

/// The most rows or columns that fit TeX's largest length, without names and with them.
const MOST_SIDE: [usize; 2] = [1100, 500];
/// The words of TeX's default memory that LaTeX leaves free, and what an entry, a cell and a character of a name take.
const FREE_WORDS: usize = 2_700_000;
const WORDS: [usize; 3] = [9, 110, 12];
const LONGEST_NAME: usize = 60;

const OPENING: &str = r"\documentclass{article}
\usepackage{graphicx}
\newsavebox{\code}
\begin{document}
\begin{lrbox}{\code}
% The matrix, to copy into a paper: a row for each server, a column for each item.
";

const CLOSING: &str = r"% The end of the matrix. The rest fits the page to it.
\end{lrbox}
\ifdefined\pdfpagewidth\else\let\pdfpagewidth\pagewidth\let\pdfpageheight\pageheight\fi
\pdfpagewidth=\dimexpr\wd\code+1in\relax
\pdfpageheight=\dimexpr\ht\code+\dp\code+1in\relax
\hoffset=-0.5in \voffset=-0.5in
\shipout\box\code
\end{document}";

pub fn write(out: &mut Out, code: &Code, losses: &mut Vec<String>) -> Result<(), WriteError> {
    let (layout, n, m) = (code.layout(), code.n(), code.m());
    let named = any_name(&layout.item_names) || any_name(&layout.server_names);

    let (classes, groups) = (super::bands::of_items(code), super::bands::of_servers(code));
    let starts_class = |item: usize| item > 0 && classes[item] != classes[item - 1];
    let names = || layout.item_names.iter().chain(&layout.server_names);
    let cells = m * (1 + (0..n).filter(|&item| named || starts_class(item)).count());
    let characters: usize = names().map(|name| name.len().min(LONGEST_NAME)).sum();
    if n.max(m) > MOST_SIDE[usize::from(named)]
        || WORDS[0] * n * m + WORDS[1] * cells + WORDS[2] * characters > FREE_WORDS
    {
        return Err(WriteError::TooLargeForLatex { m, n });
    }
    // Without names a whole class is one cell, as in the paper. That takes far less of TeX's memory.
    out.put(OPENING).put(if named { "\\begin{tabular}{l|c" } else { "$\\left(\\begin{tabular}{c" });
    for item in 1..n {
        out.put(if starts_class(item) {
            "|c"
        } else if named {
            "c"
        } else {
            ""
        });
    }
    out.put("}\n");
    if named {
        out.put(CORNER);
        for item in 0..n {
            name(out.put(" &\n  \\rotatebox{90}"), layout.item_names.get(item));
        }
        out.put(" \\\\\n\\hline\n");
    }
    for (server, row) in code.rows().iter().enumerate() {
        out.put(if server > 0 && groups[server] != groups[server - 1] { "\\hline\n  " } else { "  " });
        if named {
            name(out.put("\\textnormal"), layout.server_names.get(server));
        }
        for item in code.items() {
            let gap = if named || starts_class(item.index()) {
                " & "
            } else if item.index() > 0 {
                " "
            } else {
                ""
            };
            out.put(gap).number(row.contains(item).into());
        }
        out.put(" \\\\").end_line()?;
    }

    if names().any(|name| name.chars().count() > LONGEST_NAME) {
        losses.push(format!("Names are cut after {LONGEST_NAME} characters."));
    }
    if names().any(|name| !name.chars().all(is_typeset)) {
        losses.push("Characters that LaTeX's standard fonts lack are shown as code points, such as U+4E2D.".to_owned());
    }
    out.put(if named { "\\end{tabular}\n" } else { "\\end{tabular}\\right)$\n" }).put(CLOSING).end_line()
}

fn is_typeset(c: char) -> bool {
    matches!(c, ' '..='~' | 'À'..='ÿ') && !"ÐÞðþ×÷".contains(c)
}

/// A name in braces, with nothing in it that TeX would act on.
fn name(out: &mut Out, name: Option<&String>) {
    out.put_char('{');
    for c in name.into_iter().flat_map(|name| name.chars()).take(LONGEST_NAME) {
        match c {
            '&' | '%' | '$' | '#' | '_' => out.put_char('\\').put_char(c),
            '\\' | '{' | '}' | '^' | '~' | '<' | '>' | '|' | '"' | '`' => {
                out.put(&format!("\\texttt{{\\char\"{:04X}}}", u32::from(c)))
            }
            // Braces keep two hyphens from joining into a dash.
            '-' if out.text.ends_with('-') => out.put("{}-"),
            _ if is_typeset(c) => out.put_char(c),
            _ => out.put(&format!("\\texttt{{U+{:04X}}}", u32::from(c))),
        };
    }
    out.put_char('}');
}
