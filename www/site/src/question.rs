//! A `question` block: the task, a blank line, and a line for each reply. The first reply that fits shows.
//!
//! ```text
//! right if served=false selected=2: Yes.
//! if served=false: A clash, but fewer requests will do.
//! else: No clash so far.
//! ```

use crate::{
    blocks::Directive,
    error::{AtLine, Error},
    figure::{self, FirstFrame},
    names::Names,
    prose::Prose,
    source::Source,
};
use batch_codes::drawing::escape;

const FORM: &str = "A reply starts with “right if CONDITIONS:”, “if CONDITIONS:” or “else:”.";

struct Reply<'a> {
    is_right: bool,
    /// Empty for `else`.
    conditions: &'a str,
    text: Source<'a>,
}

pub fn to_html(block: &Directive, names: &Names) -> Result<String, Error> {
    let id = &block.name;
    let frame = &names.figure(id).at_line(block.line)?.first_frame;
    let (task, lines) = block.body.split_at_blank_line();
    let replies: Vec<_> = lines.lines().map(|line| reply(line, frame).at_line(line.line)).collect::<Result<_, _>>()?;
    let ends_with_else = replies.iter().position(|reply| reply.conditions.is_empty()) == replies.len().checked_sub(1);
    if task.is_blank() || !ends_with_else || !replies.iter().any(|reply| reply.is_right) {
        let parts =
            "A question needs its task, a blank line, a reply with “right if”, and one with “else” as the last.";
        return Err(Error::new(block.line, parts));
    }

    let task = Prose::about(id, names).inline(task)?;
    let mut html = format!(
        "<div class=\"question\" data-name=\"{id}\">\n<p>{task}</p>\n<p class=\"reply\" aria-live=\"polite\">\n"
    );
    for Reply { is_right, conditions, text } in replies {
        let (when, text) = (escape(conditions), Prose::reply(id, names).inline(text)?);
        let class = if is_right { r#" class="right""# } else { "" };
        html += &format!("<cbc-ref for=\"{id}\" when=\"{when}\"{class} hidden>{text}</cbc-ref>\n");
    }
    Ok(html + "</p>\n</div>\n")
}

fn reply<'a>(line: Source<'a>, frame: &FirstFrame) -> Result<Reply<'a>, String> {
    let (head, text) = line.text.split_once(": ").ok_or(FORM)?;
    let (is_right, conditions) = match (head.strip_prefix("right if "), head.strip_prefix("if ")) {
        (Some(conditions), _) => (true, conditions),
        (_, Some(conditions)) => (false, conditions),
        _ if head == "else" => (false, ""),
        _ => return Err(FORM.to_owned()),
    };
    conditions.split_whitespace().try_for_each(|condition| check(condition, frame))?;
    Ok(Reply { is_right, conditions, text: Source { text, line: line.line } })
}

/// The page takes a condition that it cannot read as false, so a slip would show only as a reply that never comes.
fn check(condition: &str, frame: &FirstFrame) -> Result<(), String> {
    let is_known = |name: &str| frame.facts.contains_key(name) || figure::is_attribute(name);
    let parts = ["<=", ">=", "!=", "=", "<", ">"].iter().find_map(|sign| condition.split_once(sign));
    let (name, wanted) = parts.ok_or_else(|| format!("“{condition}” is not a comparison such as selected<=4."))?;
    if !is_known(name) {
        return Err(format!("A figure has no fact or setting “{name}”."));
    }
    let is_value = wanted.parse::<u64>().is_ok() || ["true", "false"].contains(&wanted);
    if !figure::is_attribute(name) && !is_value && !is_known(wanted) {
        return Err(format!("“{name}” is compared with a number, true, false or another fact, not “{wanted}”."));
    }
    Ok(())
}
