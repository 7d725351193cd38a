use crate::{book::Book, error::Error, figure_block::SIZES};
use batch_codes::{Code, code::packed};

const TEMPLATE: &str = "{{title}}|{{description}}|{{header}}|{{contents}}|{{sections}}|{{footer}}";

/// Every test's Markdown follows this.
const START: &str = "---
title: A <title>
description: Words.
---

```figure plane
q=3 select=1,4 panels=matrix

A caption.
```

";

fn one_page(markdown: &str, template: &str) -> Result<String, Error> {
    Ok(Book::new(&[("page", markdown)]).map_err(|(_, error)| error)?.pages(template).remove(0).1)
}

fn build(markdown: &str) -> String {
    one_page(&format!("{START}{markdown}"), TEMPLATE).unwrap()
}

#[track_caller]
fn assert_gives(markdown: &str, html: &str) {
    let page = build(markdown);
    assert!(page.contains(html), "{page}");
}

/// `line` counts within `markdown`.
#[track_caller]
fn assert_fails(markdown: &str, line: usize, message: &str) {
    let error = one_page(&format!("{START}{markdown}"), TEMPLATE).expect_err(markdown);
    assert_eq!(error.line, START.lines().count() + line, "{markdown}: {error:?}");
    assert!(error.message.contains(message), "{markdown}: {error:?}");
}

#[test]
fn a_page_has_a_header_sections_contents_and_a_footer() {
    let page = build("## One *a* {#one}\n\nFirst.\n\n## Two {#two}\n\n[Back](#one)\n\n---\n\nThanks.");
    let [title, description, header, contents, sections, footer] = page.split('|').collect::<Vec<_>>()[..] else {
        panic!("{page}");
    };
    assert_eq!([title, description, footer], ["A &lt;title&gt;", "Words.", "<p>Thanks.</p>\n"]);
    assert!(header.starts_with("<figure"));
    assert_eq!(contents, "<li><a href=\"#one\">One <dfn>a</dfn></a></li>\n<li><a href=\"#two\">Two</a></li>\n");
    assert!(sections.starts_with("<section id=\"one\">\n<h2>One <dfn>a</dfn></h2>\n<p>First.</p>\n</section>"));
    assert!(sections.ends_with("<h2>Two</h2>\n<p><a href=\"#one\">Back</a></p>\n</section>\n"));
}

#[test]
fn theorems_tables_and_listings() {
    assert_gives("> **Hall.** Yes.", "<blockquote class=\"theorem\">\n<p><strong>Hall.</strong> Yes.</p>");
    let cells = r#"<th scope="col">b</th></tr></thead><tbody>
<tr><th scope="row">c</th><td>d</td>"#;
    assert_gives("| a | b |\n| - | -: |\n| c | d |", cells);
    assert_gives("```text\na < b\n```", "a &lt; b\n</code></pre>");
}

#[test]
fn figures_are_bare_and_locked_and_all_but_the_first_are_lazy() {
    assert_gives("", r#"<cbc-explorer id="plane" q="3" select="1,4" panels="matrix" bare locked>"#);
    let second = "```figure open\nq=2 locked=no size=short\n\nIt has `live n` items.\n```";
    assert_gives(second, "<figure class=\"short\">\n<cbc-explorer id=\"open\" q=\"2\" bare loading=\"lazy\">");
    assert_gives(second, r#"<figcaption>It has <cbc-ref for="open" show="n">6</cbc-ref> items.</figcaption>"#);
}

#[test]
fn the_stylesheet_knows_every_size() {
    for size in SIZES {
        assert!(include_str!("../../pages/course.css").contains(&format!("\n.{size}")), "{size}");
    }
}

#[test]
fn a_code_is_listed_or_derived_and_reaches_the_page_packed() {
    let page = build(
        "[a](#plane?code=derived&select=1)\n\n```code listed\nservers=3\n\n1,2  3\n1-3\n```\n\n\
         ```code derived\nfrom=listed keep=1,3\n\n2\n```",
    );
    let code = Code::from_numbers(3, &[vec![1, 2], vec![1, 2, 3], vec![2]]).unwrap();
    assert!(page.contains(&format!(r#"<cbc-ref for="plane" code="{}" select="1">a<"#, packed::to_text(&code))));
    assert_gives("```code less\nfrom=plane(3) keep=1-9\n```\n\n`= less.classes`", ">3</span>");
    assert_gives("```code less\nfrom=plane(3) drop=classes\n```\n\n`= less.classes`", ">0</span>");
}

#[test]
fn computed_numbers() {
    let cases = [
        ("plane.n - 2 * (plane.copies + 1)", "4"),
        ("plane(4).k", "16"),
        (r#"built("td-punctured", 4).most_items"#, "13"),
        ("td(4).storage_bound", "60"),
        ("words(plane.classes)", "four"),
        ("2 / 6", "1/3"),
        ("over(8, 1 / 4)", "2/8"),
        (r#"batch(plane, "1,4").union_size"#, "5"),
        (r#"missing(plane, "1") + load(plane, "1")"#, "11"),
        ("plane.places / takes(plane, 3)", "12"),
        ("copies_of(td(4), 19)", "4"),
        ("k_with_failures(plane(4), 1)", "14"),
    ];
    for (expression, number) in cases {
        let claim = expression.replace('"', "&quot;");
        assert_gives(&format!("`= {expression}`"), &format!(r#"<span data-is="{claim}">{number}</span>"#));
    }
}

#[test]
fn formulas_hold_numbers_and_mark_their_tall_brackets() {
    assert_gives("$k < `= plane.m`$", r#"<mo>&lt;</mo><mrow><mn><span data-is="plane.m">9</span></mn></mrow></math>"#);
    assert_gives("$r = `live plane.selected`$", r#"<mn><cbc-ref for="plane" show="selected">2</cbc-ref></mn>"#);
    assert_gives(r"$$\binom{m}{c}$$", r#"<math display="block"><mrow class="round">"#);
    assert_gives(r"$\left\lfloor x \right\rfloor$", r#"<mrow class="floor">"#);
}

#[test]
fn punctuation_stays_on_the_line_of_its_formula() {
    let tied = r#"<mi>a</mi></math> or <span class="unbroken"><math display="inline"><mi>b</mi></math>).</span> So"#;
    assert_gives("($a$ or $b$). So", tied);
}

#[test]
fn a_question_has_its_replies_in_order() {
    assert_gives(
        "```question plane\nFail.\n\nright if served=false selected<=10: Yes: so.\nelse: `live violator_items`\n```",
        r#"<cbc-ref for="plane" when="served=false selected&lt;=10" class="right" hidden>Yes: so.</cbc-ref>
<cbc-ref for="plane" when="" hidden><cbc-ref for="plane" show="violator_items">…</cbc-ref></cbc-ref>"#,
    );
}

#[test]
fn windows_line_ends_give_the_same_page() {
    let lesson = include_str!("../../lesson/course.md");
    assert_eq!(one_page(&lesson.replace('\n', "\r\n"), TEMPLATE).unwrap(), one_page(lesson, TEMPLATE).unwrap());
}

/// The manual shows each form in a fence of four backquotes. Together they make one page.
#[test]
fn the_examples_in_the_manual_build() {
    let examples = include_str!("../../../docs/lecturers.md").split("````markdown\n").skip(1);
    let examples: Vec<_> = examples.map(|rest| rest.split_once("````").unwrap().0).collect();
    let page = one_page(&format!("---\ntitle: a\ndescription: b\n---\n\n{}", examples.join("\n")), TEMPLATE).unwrap();
    for form in ["<section", "<figure", "\"question\"", "data-is", "show=", "<math", "<dfn>", "\"theorem\""] {
        assert!(page.contains(form), "{form}");
    }
}

#[test]
fn bad_structure() {
    assert_fails("Text.\n\n## No anchor", 3, "needs an anchor");
    assert_fails("## Taken {#a}\n\n## Again {#a}", 3, "Two things are named “a”");
    assert_fails("---\n\n## Late {#late}", 3, "cannot follow");
    assert_fails("```figur f\n```", 1, "not a “figur”");
    assert_fails("> ```figure f\n> ```", 1, "cannot stand inside");
    assert_fails("One.\nTwo <b>bold</b>.", 2, "takes no HTML");
    assert_fails("See\n[there](#nowhere).", 2, "No section or figure is named “nowhere”");
    assert_eq!(one_page("Text.", TEMPLATE).unwrap_err().line, 1);
    assert_eq!(one_page("---\ntitle: a\nauthor: b\n---", TEMPLATE).unwrap_err().line, 3);
}

#[test]
fn bad_figures() {
    let figure = |settings| format!("```figure f\n{settings}\n\nCaption.\n```");
    assert_fails(&figure("q=6"), 2, "prime power");
    assert_fails(&figure("q=3 select=13"), 2, "13");
    assert_fails(&figure("q=3 selct=1"), 2, "selct");
    assert_fails(&figure("q=3 q=4"), 2, "set twice");
    assert_fails(&figure("code=lost"), 2, "No code is named “lost”");
    assert_fails(&figure("size=huge"), 2, "not “huge”");
    assert_fails(&figure("locked=false"), 2, "locked=no");
    assert_fails("```figure\nq=3\n```", 1, "needs a name");
    assert_fails("```figure f\n```", 1, "needs a caption");
    assert_fails("```figure plane\nq=3\n\nAgain.\n```", 1, "Two things");
    assert_fails("```figure f\nq=3\n\nOne.\n`live size`\n```", 5, "no fact or setting “size”");
    assert_fails("```figure f\nq=3\n\nOne.\n\nTwo.\n```", 3, "single paragraph");
}

#[test]
fn bad_codes() {
    assert_fails("```code c\nservers=3\n\n1,2\n1,4\n```", 5, "4");
    assert_fails("```code c\nservers=many\n\n1\n```", 2, "servers=many");
    assert_fails("```code c\nkeep=1\n```", 2, "starts with a line");
    assert_fails("```code c\nservers=3 keep=1\n\n1\n```", 2, "setting “keep”");
    assert_fails("```code c\nfrom=plane(3) keep=13\n```", 2, "13");
    assert_fails("```code c\nfrom=plane(3) drop=lines\n```", 2, "not “lines”");
    assert_fails("```code c\nfrom=4\n```", 2, "not a code");
}

#[test]
fn bad_phrases() {
    assert_fails("One.\n[a](#plain?select=1)", 2, "No figure is named “plain”");
    assert_fails("[a](#plane?select=13)", 1, "13");
    assert_fails("[a](#plane?items=13)", 1, "13");
    assert_fails("[a](#plane?q=2&servers=5)", 1, "5");
    assert_fails("[a](#plane?selct=1)", 1, "selct");
    assert_fails("[a](#plane?items=1&colour=red)", 1, "not “red”");
}

#[test]
fn bad_questions() {
    let question = |reply| format!("```question plane\nTask.\n\nright if k=9: Yes.\n{reply}\nelse: No.\n```");
    assert_fails(&question("when k=8: No."), 5, "A reply starts with");
    assert_fails(&question("if k: No."), 5, "not a comparison");
    assert_fails(&question("if size=8: No."), 5, "no fact or setting “size”");
    assert_fails(&question("if served=no: No."), 5, "not “no”");
    assert_fails(&question("if k=8: `= 1 +`"), 5, "cannot be read");
    assert_fails(&question("else: Early."), 1, "as the last");
    assert_fails("```question plane\nTask.\n\nelse: No.\n```", 1, "right if");
    assert_fails("```question lost\nTask.\n```", 1, "No figure is named “lost”");
}

#[test]
fn bad_numbers() {
    let cases = [
        ("= lost.n", "No code is named “lost”"),
        ("= plane.size", "no number “size”"),
        ("= plane", "not a number"),
        ("= plane + 1", "Only numbers"),
        ("= 1 / 0", "divides by zero"),
        ("= 1.5", "whole numbers"),
        ("= plane(6).n", "prime power"),
        ("= takes(plane)", "No function “takes”"),
        ("= takes(plane, 1 / 2)", "not one of"),
        ("= td(4).copies", "equally many"),
        ("= words(13)", "up to twelve"),
        ("= over(8, 1 / 3)", "cannot be written over"),
        (r#"= batch(plane, "1").violator_items"#, "no shortage"),
        ("live k", "Name the figure"),
        ("live plane.size", "no fact or setting"),
        ("live plane.violator_items", "no value until"),
    ];
    for (code, message) in cases {
        assert_fails(&format!("One.\nTwo `{code}`."), 2, message);
    }
}

#[test]
fn bad_formulas() {
    assert_fails("One.\n$\\nothing$", 2, "cannot be read");
    assert_fails(r"$\color{red} x$", 1, "inline style");
    assert_fails("$k = `plane.k`$", 1, "must start with");
    assert_fails("$k = `= plane.k$", 1, "not closed");
    assert_fails("$k = `= plane.size`$", 1, "no number “size”");
}

#[test]
fn pages_link_to_each_other_and_the_first_carries_every_anchor() {
    let page = |order, rest| format!("---\ntitle: Page {order}\ndescription: Words.\norder: {order}\n---\n\n{rest}");
    let (first, second) = (page(1, "## One {#one}\n\n[On](#two)"), page(2, "## Two {#two was=old}\n\n[Back](#one)"));
    let book = Book::new(&[("a", &second), ("z", &first)]).unwrap();
    let pages = book.pages("{{sections}}{{index}}");
    assert_eq!([&pages[0].0, &pages[1].0], ["z.html", "a.html"]);
    assert!(
        pages[0].1.contains(r#"<a href="a.html#two">On</a>"#)
            && pages[1].1.contains(r#"<a href="z.html#one">Back</a>"#)
    );
    assert!(pages[0].1.contains(r#"<li id="two"><span id="old"></span><a href="a.html#two">Two</a></li>"#));
    let whole = book.whole("{{sections}}").unwrap();
    assert!(
        whole.contains(r##"<a href="#two">On</a>"##)
            && whole.contains(r#"<span id="old">"#)
            && !whole.contains(".html")
    );

    let (name, error) = Book::new(&[("a", &first), ("b", &first)]).err().unwrap();
    assert_eq!((name, error.line, error.message.as_str()), ("a", 7, "Two things are named “one”."));
}

#[test]
fn choices_and_terms() {
    assert_gives(
        "```choice sum\nWhat is it?\n\nwrong: 1 | No.\nright: 2 | Yes.\n```",
        r#"<span class="wrong">No.</span><span class="right">Yes.</span>"#,
    );
    assert_gives("[Shortages](?shortage) hide.", r#"Shortages<span class="definition">Shortage: some items"#);
    assert_fails("```choice sum\nWhat is it?\n\nwrong: 1 | No.\n```", 1, "an answer with “right”");
    assert_fails("```choice sum\nWhat is it?\n\nright: 2\n```", 4, "ANSWER | REPLY");
    assert_fails("A [thing](?thing).", 1, "no term “thing”");
}
