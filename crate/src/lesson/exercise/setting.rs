//! Draws an exercise from its seed, together with a solution.
//!
//! Stored links rely on the lists of codes here and on the order in which random numbers are drawn.

use super::{Answer, ExerciseKind as Kind, Instance, TEXT};
use crate::{
    Batch, Code, Construction,
    Family::{self, Affine, Td, TdBlocks, TdExtended, TdPunctured},
    Item, ItemSet, Job, Layout, Server, ServerSet,
    bounds::{Parameters, binomial},
    code::Moves,
    geometry::Shape,
    lesson::{least_union::LeastUnionSearch, small},
    ranges,
    rng::Rng,
};
use std::fmt::Display;

/// The family, q, and the number of groups or 0 for the usual.
type ConstructionKey = (Family, u8, u8);

fn choices(kind: Kind) -> &'static [ConstructionKey] {
    const SMALL: &[ConstructionKey] =
        &[(Td, 3, 0), (Affine, 3, 0), (Td, 4, 0), (TdBlocks, 4, 0), (TdExtended, 4, 0), (TdPunctured, 4, 0)];
    match kind {
        Kind::CountUnion | Kind::AssignBatch | Kind::LeastUnion | Kind::StorageBound => SMALL,
        Kind::SmallestFailingBatch => &[(Td, 3, 0), (TdBlocks, 3, 0), (TdBlocks, 4, 2), (Td, 4, 0), (TdBlocks, 4, 0)],
        Kind::HiddenShortage => &[(TdBlocks, 4, 2), (TdBlocks, 4, 2), (TdBlocks, 5, 2)],
        Kind::LineThroughPoints | Kind::ParallelLine => &[(Affine, 3, 0), (Affine, 4, 0), (Affine, 4, 0)],
        Kind::CompleteClass | Kind::RepairDesign => &[(Affine, 3, 0), (TdBlocks, 4, 0), (Affine, 4, 0)],
        Kind::DropItems => &[(TdBlocks, 4, 2), (TdBlocks, 5, 2)],
        Kind::LatinSquare => &[(TdBlocks, 4, 3), (TdBlocks, 4, 3), (TdBlocks, 5, 3)],
        Kind::CountRows => &[(Td, 3, 0), (Td, 4, 0), (Td, 5, 0), (Td, 7, 0), (Td, 8, 0)],
        Kind::ComputeBound => &[
            (Affine, 3, 0),
            (Affine, 4, 0),
            (TdBlocks, 3, 0),
            (TdBlocks, 4, 2),
            (TdBlocks, 4, 0),
            (TdBlocks, 5, 3),
            (TdPunctured, 4, 0),
        ],
    }
}

/// An exercise while it is drawn.
pub(super) struct Draft {
    pub rng: Rng,
    pub code: Code,
    pub construction: Option<Construction>,
    pub q: usize,
    /// The k that the paper states for the family.
    pub k: usize,
    pub given: ItemSet,
    pub marked: ServerSet,
    /// For the placeholders of the prompt and the hints.
    pub values: Vec<(&'static str, String)>,
    /// Where a kind has two wordings, the ending of this one's keys.
    pub variant: &'static str,
    /// The answers to the steps that lead up to the last one.
    pub steps: Vec<Answer>,
}

/// How the texts write a formula.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Formulas {
    Plain,
    /// Between `$` signs.
    MarkedUp,
}

pub(super) fn set(kind: Kind, seed: u32, formulas: Formulas) -> Instance {
    let mut rng = Rng::new((kind as u64) << 32 | u64::from(seed));
    let (family, q, groups) = choices(kind)[rng.below(choices(kind).len())];
    let q = usize::from(q);
    let construction = small(family, q, (groups > 0).then_some(groups.into()));
    let code = construction.build();
    let (given, marked) = (ItemSet::empty(code.n()), ServerSet::empty(code.m()));
    let k = family.stated_k(q);
    let mut draft = Draft {
        rng,
        code,
        construction: Some(construction),
        q,
        k,
        given,
        marked,
        values: Vec::new(),
        variant: "",
        steps: Vec::new(),
    };
    let solution = match kind {
        Kind::CountUnion => draft.count_union(),
        Kind::AssignBatch => draft.assign_batch(),
        Kind::SmallestFailingBatch => draft.failing_batch(false),
        Kind::HiddenShortage => draft.failing_batch(true),
        Kind::LeastUnion => draft.least_union(),
        Kind::LineThroughPoints => draft.line_through_points(),
        Kind::ParallelLine => draft.parallel_line(),
        Kind::CompleteClass => draft.complete_class(),
        Kind::RepairDesign => draft.repair_design(),
        Kind::ComputeBound => draft.uniform_bound(),
        Kind::StorageBound => draft.storage_bound(),
        Kind::DropItems => draft.drop_items(),
        Kind::LatinSquare => draft.latin_square(),
        Kind::CountRows => draft.count_rows(),
    };
    let solution = solution.expect("every code listed for a kind has a solution");

    draft.note("q", q);
    draft.note("n", draft.code.n());
    draft.note("m", draft.code.m());
    draft.values.push(("given", ranges::describe(&draft.given, 16)));
    draft.values.push(("line", if family == Affine { "line" } else { "block" }.to_owned()));
    draft.note_solution(&solution);
    let Draft { code, construction, given, marked, values, variant, steps, .. } = draft;
    let values: Vec<(&str, &dyn Display)> = values.iter().map(|(name, value)| (*name, value as _)).collect();
    let ending = if formulas == Formulas::Plain { ".plain" } else { variant };
    let text = |part: &str| {
        let key = format!("{}.{part}", kind.name());
        TEXT.try_fill(&format!("{key}{ending}"), &values).unwrap_or_else(|| TEXT.fill(&key, &values))
    };
    let questions = if steps.is_empty() { 0 } else { steps.len() + 1 };
    Instance {
        kind,
        seed,
        code,
        construction,
        prompt: text("prompt"),
        paper_prompt: text("paper"),
        steps: (1..=questions).map(|step| text(&format!("step{step}"))).collect(),
        given,
        marked,
        form: solution.form(),
        hints: vec![text("hint1"), text("hint2"), text("hint3")],
        solution: [steps, vec![solution]].concat(),
        written_answer: text("answer"),
    }
}

impl Draft {
    pub fn note(&mut self, name: &'static str, value: usize) {
        self.values.push((name, value.to_string()));
    }

    /// The values for the written answer. Its lists are never cut short.
    fn note_solution(&mut self, solution: &Answer) {
        let items = if let Answer::Items(items) = solution { items } else { &self.given };
        let servers = self.code.union(items);
        self.values.push(("items", ranges::describe(items, usize::MAX)));
        self.values.push(("servers", ranges::describe(&servers, usize::MAX)));
        self.note("reach", servers.count());
        match solution {
            Answer::Items(_) => {}
            Answer::Number(number) => self.values.push(("number", number.to_string())),
            Answer::Reads(reads) => {
                let reads: Vec<String> = reads.iter().map(|(item, server)| format!("{item} → {server}")).collect();
                self.values.push(("reads", reads.join(", ")));
            }
            Answer::Matrix(intact) => {
                let repair = |item: Item| {
                    let (right, wrong) = (intact.column(item), self.code.column(item));
                    let (to, from) = (right.without(wrong).iter().next()?, wrong.without(right).iter().next()?);
                    Some(TEXT.fill("repair-design.move", &[("a", &item), ("p", &to), ("o", &from)]))
                };
                let repairs: Vec<String> = intact.items().filter_map(repair).collect();
                self.values.push(("repairs", repairs.join(" ")));
            }
        }
    }

    /// `count` of these items, at random.
    pub fn some_of(&mut self, items: &ItemSet, count: usize) -> ItemSet {
        let picks = self.rng.sample(items.count(), count);
        ItemSet::of(self.code.n(), picks.into_iter().filter_map(|at| items.iter().nth(at)))
    }

    fn any_items(&mut self, count: usize) -> ItemSet {
        self.some_of(&ItemSet::full(self.code.n()), count)
    }

    fn one_of(&mut self, servers: &ServerSet) -> Option<Server> {
        servers.iter().nth(self.rng.below(servers.count()))
    }

    fn count_union(&mut self) -> Option<Answer> {
        let r = 3 + self.rng.below(2);
        self.given = self.any_items(r);
        self.note("copies", self.given.iter().map(|item| self.code.column(item).count()).sum());
        let first_two = ItemSet::of(self.code.n(), self.given.iter().take(2));
        self.note("start", self.code.union(&first_two).count());
        Some(Answer::Number(self.code.union(&self.given).count() as u64))
    }

    /// Prefers a batch on which taking the first free copy of each item gets stuck.
    fn assign_batch(&mut self) -> Option<Answer> {
        let r = self.k - self.rng.below(self.q - 1);
        for _ in 0..20 {
            self.given = self.any_items(r);
            let mut free = ServerSet::full(self.code.m());
            let mut read = |item| self.code.column(item).first_common(&free).map(|server| free.remove(server));
            if self.given.iter().any(|item| read(item).is_none()) {
                break;
            }
        }
        let reads: Vec<(Item, Server)> = Batch::of(&self.code, self.given.clone()).check(&self.code).reads().collect();
        let (item, server) = *reads.last()?;
        self.note("a", item.number());
        self.note("p", server.number());
        Some(Answer::Reads(reads))
    }

    /// One of the smallest sets of servers that wholly hold more items than their number.
    fn crowded_servers(&mut self) -> Option<ServerSet> {
        let mask = |item| self.code.column(item).iter().map(|server| 1 << server.index()).sum();
        let columns: Vec<u32> = self.code.items().map(mask).collect();
        let start = self.rng.below(1 << self.code.m()) as u32;
        let crowded =
            |&set: &u32| columns.iter().filter(|&&column| column & !set == 0).count() as u32 > set.count_ones();
        let set = (0..1 << self.code.m()).map(|set| set ^ start).filter(crowded).min_by_key(|set| set.count_ones())?;
        Some(ServerSet::of(self.code.m(), self.code.servers().filter(|server| set >> server.index() & 1 == 1)))
    }

    /// A smallest violator. To hide it, one more item brings two servers of its own.
    fn failing_batch(&mut self, hidden: bool) -> Option<Answer> {
        let crowded = self.crowded_servers()?;
        let mut batch = self.some_of(&self.code.avoiding(&crowded.complement()), crowded.count() + 1);
        self.given = self.some_of(&batch, 1);
        self.note("r", batch.count());
        self.values.push(("spared", ranges::describe(&crowded.complement(), 16)));
        if hidden {
            let cover = self.some_of(&self.code.avoiding(&crowded), 1);
            batch.union_with(&cover);
            self.given.union_with(&cover);
        }
        Some(Answer::Items(batch))
    }

    fn least_union(&mut self) -> Option<Answer> {
        let mut search = LeastUnionSearch::new(&self.code).ok()?;
        search.finish();
        let least = search.result()?;
        // Where even the least union is every server, any answer would be right.
        let most = least.sizes.iter().take(self.k).filter(|&&size| size < self.code.m()).count();
        let r = 3 + self.rng.below(most - 2);
        let witness = least.witness(r)?;
        let union = self.code.union(&witness);
        self.note("r", r);
        self.note("least", union.count());
        self.values.push(("spared", ranges::describe(&union.complement(), 16)));
        Some(Answer::Items(witness))
    }

    /// A random line as the answer, and a marked point `p` on it. The last hint names its class.
    fn hidden_line(&mut self) -> Option<(ItemSet, ServerSet)> {
        let line = self.any_items(1);
        let class = line.iter().next()?.index() / self.q;
        self.values.push(("class", self.code.layout().classes[class].name.clone()));
        let points = self.code.union(&line);
        let point = self.one_of(&points)?;
        self.marked.insert(point);
        self.note("p", point.number());
        Some((line, points))
    }

    fn line_through_points(&mut self) -> Option<Answer> {
        let (line, points) = self.hidden_line()?;
        let other = self.one_of(&points.without(&self.marked))?;
        self.marked.insert(other);
        self.note("o", other.number());
        Some(Answer::Items(line))
    }

    fn parallel_line(&mut self) -> Option<Answer> {
        let (line, points) = self.hidden_line()?;
        self.given = self.some_of(&self.code.avoiding(&points), 1);
        Some(Answer::Items(line))
    }

    /// The columns are shuffled and lose their classes.
    fn complete_class(&mut self) -> Option<Answer> {
        let (n, m) = (self.code.n(), self.code.m());
        let class = ItemSet::of(n, self.code.layout().classes[self.rng.below(self.q)].items.iter().copied());
        let order = Moves::new(n, self.rng.sample(n, n).into_iter().map(Item::from_index).map(Some));
        let layout = Layout { groups: self.code.layout().groups.clone(), ..Layout::default() };
        self.code = self.code.rearranged(&order, &Moves::identity(m)).ok()?.with_layout(layout).ok()?;
        self.construction = None;
        let class = order.apply(&class);
        self.given = self.some_of(&class, 1);
        self.note("a", class.without(&self.given).iter().next()?.number());
        Some(Answer::Items(class))
    }

    /// Copies move within their group, so every column keeps its weight and still meets each group once.
    fn repair_design(&mut self) -> Option<Answer> {
        let (intact, q) = (self.code.clone(), self.q);
        let count = 1 + self.rng.below(2);
        let damaged = self.some_of(&ItemSet::of(intact.n(), intact.items().take(q * q)), count);
        for item in damaged.iter() {
            let from = self.one_of(intact.column(item))?;
            let to = from.index() / q * q + (from.index() + 1 + self.rng.below(q - 1)) % q;
            self.code.set(item, from, false);
            self.code.set(item, Server::from_index(to), true);
        }
        self.construction = None;
        self.note("count", count);
        self.values.push(("damaged", ranges::describe(&damaged, 16)));
        self.values.push(("design", Shape::suiting(&intact)?.title(&intact)));
        Some(Answer::Matrix(intact))
    }

    /// This code's n and m, with a k that is m or a little less.
    fn parameters(&mut self) -> Option<Parameters> {
        let k = self.code.m() - self.rng.below(self.q);
        self.note("k", k);
        self.note("k1", k - 1);
        Parameters::new(self.code.n() as u64, k, self.code.m()).ok()
    }

    fn uniform_bound(&mut self) -> Option<Answer> {
        let (parameters, c) = (self.parameters()?, self.code.uniformity()?);
        self.note("c", c);
        for (name, from) in [("all", parameters.m()), ("inside", parameters.k() - 1)] {
            self.note(name, binomial(from, c)? as usize);
        }
        parameters.uniform_bound(c).ok()?.value.to_u64().map(Answer::Number)
    }

    fn storage_bound(&mut self) -> Option<Answer> {
        let bound = self.parameters()?.storage_bound().ok()?;
        self.note("s", bound.s);
        self.values.push(("floored", bound.floored.to_string()));
        self.values.push(("capacity", bound.capacity.exact_text()?));
        Some(Answer::Number(bound.value))
    }
}
