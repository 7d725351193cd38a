//! Which other readings are worth offering. Each is tried first, and kept only if it gives a sensible code.

use super::{
    error::{Refusal, quote},
    import::Import,
    layouts,
    meaning::roles::{self, REPEATED_ROWS},
    offer::Offer,
    options::ReadOptions,
    read_as::ReadAs,
    split::SplitTable,
};
use crate::{Code, Item, ItemSet, Server};
use std::collections::HashSet;

/// How many rows suggest the roles of a table's columns, and how many such suggestions are tried.
const SAMPLE: usize = 200;
const MOST_ROLES: usize = 6;

/// Readings whose signs are too weak to raise a question.
const UNSIGNALLED: [ReadAs; 3] = [ReadAs::ItemServerPairs, ReadAs::FirstMatrix, ReadAs::LastMatrix];

/// For a text that was refused: what the refusal suggests, and unless it is a question, whatever else works.
pub fn after_refusal(text: &str, options: ReadOptions, refusal: &Refusal) -> Vec<Offer> {
    let (is_question, table) = (refusal.message.starts_with("This is ambiguous"), SplitTable::of(text, SAMPLE));
    let further = UNSIGNALLED.into_iter().filter(|choice| !is_question && !refusal.choices.contains(choice));
    let choices = refusal.choices.iter().copied().chain(further).filter(|&choice| Some(choice) != options.choice);
    let (item_column, server_columns) = (options.item_column.to_owned(), options.server_columns.to_owned());
    let named = Offer { item_column, server_columns, ..Offer::default() };
    if !named.server_columns.is_empty() && !refusal.choices.is_empty() {
        let keeping =
            |&choice: &ReadAs| Offer { choice: Some(choice), label: choice.label().to_owned(), ..named.clone() };
        return sensible(text, options, refusal.choices.iter().map(keeping), None);
    }
    let agrees =
        |offer: &Offer| named.item_column.is_empty() || offer.item_column.eq_ignore_ascii_case(&named.item_column);
    let candidates = table.iter().flat_map(likely_roles).chain(choices.map(reading)).filter(agrees);
    sensible(text, options, candidates, table.as_ref())
}

/// For a text that was read: the honest second readings.
pub fn beside(text: &str, options: ReadOptions, import: &Import) -> Vec<Offer> {
    let skipped_header = import.notes.iter().any(|note| note == "Skipped the header.");
    let table = SplitTable::of(text, SAMPLE).filter(|_| skipped_header);
    let applies = |&choice: &ReadAs| match choice {
        ReadAs::ItemServerPairs => !import.is_matrix() && import.code.uniformity().is_some_and(|copies| copies <= 2),
        _ => import.is_matrix(),
    };
    let candidates = table.iter().flat_map(likely_roles).chain(UNSIGNALLED.into_iter().filter(applies).map(reading));
    let mut offers = sensible(text, options, candidates, None);
    offers.retain(|offer| {
        (offer.items, offer.servers) != (import.code.n(), import.code.m())
            || offer.choice == Some(ReadAs::ItemServerPairs) && !roles::were_read(import)
    });
    offers
}

fn reading(choice: ReadAs) -> Offer {
    Offer { choice: Some(choice), label: choice.label().to_owned(), ..Offer::default() }
}

/// Under a header: columns of marks, a column of lists, columns with one heading but for a number, and two columns whose values repeat.
fn likely_roles(table: &SplitTable) -> Vec<Offer> {
    let columns = || 0..table.headings.len();
    let values = |column: usize| table.rows.iter().filter_map(move |row| row.get(column));
    let stem =
        |column: usize| table.headings[column].trim_end_matches(|c: char| c.is_ascii_digit() || " _".contains(c));
    let has_lists = |&column: &usize| values(column).any(|cell| roles::members(cell).nth(1).is_some());
    let repeats = |&column: &usize| {
        let is_measured = values(column).any(|cell| cell.contains('.') && cell.parse::<f64>().is_ok());
        !is_measured && (2..table.rows.len()).contains(&values(column).collect::<HashSet<_>>().len())
    };
    let offer = |item: Option<usize>, servers: &[usize]| {
        let headings = servers.iter().map(|&column| quote(&table.headings[column])).collect::<Vec<_>>().join(", ");
        let items =
            item.map_or("An item on each row".to_owned(), |item| format!("Items in {}", quote(&table.headings[item])));
        Offer {
            item_column: item.map(|column| table.column_name(column)).unwrap_or_default(),
            server_columns: servers.iter().map(|&column| table.column_name(column)).collect::<Vec<_>>().join(","),
            label: format!("{items}, servers in {headings}"),
            ..Offer::default()
        }
    };
    let mut offers: Vec<Offer> = columns().filter(has_lists).map(|column| offer(None, &[column])).collect();
    let all: Vec<usize> = columns().collect();
    let ticked: Vec<usize> =
        columns().filter(|&column| values(column).all(|cell| roles::tick(cell).is_some())).collect();
    if ticked.len() > 2 && ticked.len() < all.len() {
        return vec![offer(columns().find(|column| !ticked.contains(column)), &ticked)];
    }
    offers.extend(all.chunk_by(|&a, &b| stem(a) == stem(b)).filter(|run| run.len() > 1).map(|run| offer(None, run)));
    let is_single =
        |column: &usize| !has_lists(column) && columns().filter(|&other| stem(other) == stem(*column)).count() == 1;
    let repeating: Vec<usize> = columns().filter(repeats).filter(is_single).take(8).collect();
    let mut pairs: Vec<_> = repeating.iter().flat_map(|&a| repeating.iter().map(move |&b| (a, b))).collect();
    let score = |&(a, b): &(usize, usize)| {
        usize::from(roles::heads_items(&table.headings[a])) + usize::from(roles::heads_servers(&table.headings[b]))
    };
    pairs.retain(|&(a, b)| a != b && (score(&(a, b)), a < b) > (score(&(b, a)), b < a));
    pairs.sort_by_key(|pair| std::cmp::Reverse(score(pair)));
    offers.extend(pairs.into_iter().map(|(item, server)| offer(Some(item), &[server])));
    offers.truncate(MOST_ROLES);
    offers
}

fn sensible(
    text: &str,
    options: ReadOptions,
    candidates: impl Iterator<Item = Offer>,
    table: Option<&SplitTable>,
) -> Vec<Offer> {
    let attempt = |offer: Offer| {
        let import = layouts::read(text, offer.options().with_file_name(options.file_name)).ok()?;
        let repeats = !offer.server_columns.is_empty() && import.notes.iter().any(|note| note == REPEATED_ROWS);
        let trial =
            Trial { offer: Offer { items: import.code.n(), servers: import.code.m(), ..offer }, code: import.code };
        (!repeats && !trial.is_prose() && !table.is_some_and(|table| trial.takes_headings(table))).then_some(trial)
    };
    let mut trials: Vec<Trial> = candidates.filter_map(attempt).collect();
    if !trials.iter().all(Trial::is_mostly_idle) {
        trials.retain(|trial| !trial.is_mostly_idle());
    }
    // Counting from 0 would only put an empty server in front.
    let uses_first = |trial: &&Trial| !trial.code.row(Server::from_index(0)).is_empty();
    let from_one = trials.iter().filter(uses_first).find(|trial| trial.offer.choice == Some(ReadAs::BlocksFromOne));
    if let Some(servers) = from_one.map(|trial| trial.code.m()) {
        trials.retain(|trial| trial.offer.choice != Some(ReadAs::BlocksFromZero) || trial.code.m() == servers);
    }
    trials.into_iter().map(|trial| trial.offer).collect()
}

struct Trial {
    offer: Offer,
    code: Code,
}

impl Trial {
    /// Any words can be read as names, but the blocks of a code share theirs.
    fn is_prose(&self) -> bool {
        let (code, copies) = (&self.code, self.code.storage());
        match self.offer.choice {
            Some(ReadAs::BlocksOfNames | ReadAs::PackedBlocks | ReadAs::BlocksInColumns) | None => {
                4 * copies < 5 * code.m()
            }
            Some(ReadAs::ItemServerPairs) => copies == code.n() && copies == code.m(),
            _ => false,
        }
    }

    /// Whether a header has been read as data, so that its headings are servers that store nothing else.
    fn takes_headings(&self, table: &SplitTable) -> bool {
        let (names, first) = (&self.code.layout().server_names, self.code.column(Item::from_index(0)));
        let is_heading = |server: Server| {
            names.get(server.index()).is_some_and(|name| table.headings.contains(name))
                && self.code.row(server).count() == 1
        };
        let taken = (0..self.code.m()).map(Server::from_index).filter(|&server| is_heading(server)).count();
        taken > 0 && (taken == table.headings.len() || first.iter().all(is_heading) && !first.is_empty())
    }

    fn is_mostly_idle(&self) -> bool {
        let used = self.code.union(&ItemSet::full(self.code.n())).count();
        matches!(self.offer.choice, Some(ReadAs::BlocksFromZero | ReadAs::BlocksFromOne)) && 10 * used < self.code.m()
    }
}
