//! The pages of the lesson together: the ways from one to another, and all of them as one document.

use crate::{
    blocks,
    error::Error,
    names::Names,
    page::{self, Page, Section},
    source::Source,
};

/// Each page with the name of its file, in the order of the lesson.
pub struct Book(Vec<(String, Page)>);

impl Book {
    /// `files` are names without their ending, each with its Markdown. An error comes with the name of its file.
    pub fn new<'a>(files: &[(&'a str, &str)]) -> Result<Self, (&'a str, Error)> {
        let split = files.iter().map(|&(name, markdown)| {
            Ok((name, blocks::split(Source::whole(markdown)).map_err(|error| (name, error))?))
        });
        let split: Vec<_> = split.collect::<Result<_, _>>()?;
        let mut pages = Vec::new();
        for &(name, ref blocks) in &split {
            let elsewhere = split.iter().filter(|other| other.0 != name).flat_map(|other| page::anchors(&other.1));
            let page = Names::of(blocks, elsewhere.collect()).and_then(|names| Page::new(blocks, &names));
            pages.push((name.to_owned(), page.map_err(|error| (name, error))?));
        }
        pages.sort_by_key(|(name, page)| (page.order, name.clone()));
        Ok(Self(pages))
    }

    /// Each page's file name and its HTML.
    pub fn pages(&self, template: &str) -> Vec<(String, String)> {
        let html = |(at, (name, page)): (usize, &(String, Page))| {
            let others = || self.0.iter().filter(|other| other.0 != *name);
            let mut sections: String = page.sections.iter().map(section).collect();
            if let Some((next, page)) = self.0.get(at + 1) {
                sections += &format!("<p class=\"next\"><a href=\"{next}.html\">{} →</a></p>\n", page.label);
            }
            let link = |(other, page): &(String, Page)| {
                let current = if other == name { " aria-current=\"page\"" } else { "" };
                format!("<a href=\"{other}.html\"{current}>{}</a>", page.label)
            };
            // The first page is the way in, so every anchor of the lesson leads on from there.
            let index = if at == 0 { others().map(|(_, other)| index_of(other)).collect() } else { String::new() };
            let mut html = fill(template, page, [self.0.iter().map(link).collect(), contents(page), sections, index]);
            for (other, page) in others() {
                for id in page.sections.iter().flat_map(|section| section.anchors.iter().chain([&section.id])) {
                    html = html.replace(&format!("href=\"#{id}\""), &format!("href=\"{other}.html#{id}\""));
                }
            }
            (format!("{name}.html"), html)
        };
        self.0.iter().enumerate().map(html).collect()
    }

    /// All pages in one, for the offline copy.
    pub fn whole(&self, template: &str) -> Option<String> {
        let (_, first) = self.0.first()?;
        let (mut links, mut sections) = (String::new(), String::new());
        for (at, (name, page)) in self.0.iter().enumerate() {
            links += &format!("<a href=\"#{}\">{}</a>", if at == 0 { "top" } else { name }, page.label);
            if at > 0 {
                sections += &format!("<div class=\"part\" id=\"{name}\">{}</div>\n", page.header);
            }
            sections.extend(page.sections.iter().map(section));
        }
        Some(fill(
            template,
            first,
            [links, self.0.iter().map(|(_, page)| contents(page)).collect(), sections, String::new()],
        ))
    }
}

fn fill(template: &str, page: &Page, [pages, contents, sections, index]: [String; 4]) -> String {
    template
        .replace("{{title}}", &page.title)
        .replace("{{description}}", &page.description)
        .replace("{{pages}}", &pages)
        .replace("{{header}}", &page.header)
        .replace("{{contents}}", &contents)
        .replace("{{index}}", &index)
        .replace("{{footer}}", page.footer.as_deref().unwrap_or_default())
        .replace("{{sections}}", &sections)
}

fn section(Section { id, title, body, .. }: &Section) -> String {
    format!("<section id=\"{id}\">\n<h2>{title}</h2>\n{body}</section>\n")
}

fn contents(page: &Page) -> String {
    page.sections.iter().map(|Section { id, title, .. }| format!("<li><a href=\"#{id}\">{title}</a></li>\n")).collect()
}

/// Another page's sections. Each entry carries the anchors of its section.
fn index_of(page: &Page) -> String {
    let entry = |Section { id, title, anchors, .. }: &Section| {
        let anchors: String = anchors.iter().map(|id| format!("<span id=\"{id}\"></span>")).collect();
        format!("<li id=\"{id}\">{anchors}<a href=\"#{id}\">{title}</a></li>\n")
    };
    format!(
        "<div class=\"elsewhere\"><b>{}</b><ol>\n{}</ol></div>\n",
        page.label,
        page.sections.iter().map(entry).collect::<String>()
    )
}
