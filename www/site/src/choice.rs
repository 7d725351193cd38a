//! A `choice` block: the question, a blank line, and a line for each answer. It needs no figure, and no script.
//!
//! ```text
//! wrong: Six | That would leave one over.
//! right: Seven | Yes.
//! ```

use crate::{
    blocks::Directive,
    error::{AtLine, Error},
    names::Names,
    prose::Prose,
    source::Source,
};

const FORM: &str = "An answer is “right: ANSWER | REPLY” or “wrong: ANSWER | REPLY”.";

/// course.css has a rule for each, which shows its reply.
const MOST_ANSWERS: usize = 4;

pub fn to_html(block: &Directive, names: &Names) -> Result<String, Error> {
    let (name, (task, lines)) = (&block.name, block.body.split_at_blank_line());
    let (mut answers, mut replies, mut has_right) = (String::new(), String::new(), false);
    for (number, line) in (1..).zip(lines.lines()) {
        let (verdict, rest) = line
            .text
            .split_once(": ")
            .filter(|(verdict, _)| ["right", "wrong"].contains(verdict))
            .ok_or(FORM)
            .at_line(line.line)?;
        let (answer, reply) = rest.split_once(" | ").ok_or(FORM).at_line(line.line)?;
        if number > MOST_ANSWERS {
            return Err(Error::new(line.line, format!("A choice has at most {MOST_ANSWERS} answers.")));
        }
        let inline = |text| Prose::new(names).inline(Source { text, line: line.line });
        answers += &format!(
            r#"<label><input type="radio" name="{name}" value="{number}" class="{verdict}"> <span>{}</span></label>"#,
            inline(answer)?
        );
        replies += &format!(r#"<span class="{verdict}">{}</span>"#, inline(reply)?);
        has_right |= verdict == "right";
    }
    if task.is_blank() || !has_right {
        return Err(Error::new(block.line, "A choice needs its question, a blank line, and an answer with “right”."));
    }
    let task = Prose::new(names).inline(task)?;
    Ok(format!(
        r#"<div class="question" data-name="{name}">
<p id="{name}-task">{task}</p>
<div class="answers" role="radiogroup" aria-labelledby="{name}-task">{answers}</div>
<p class="reply" aria-live="polite">{replies}</p>
</div>
"#
    ))
}
