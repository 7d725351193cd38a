//! The axioms of a design, checked on the matrix: servers are points, and items are lines or blocks.
//!
//! Each axiom is tested at one point, line or class at a time, and stops at its first fault. For a
//! design of order q that is about q³ operations on rows or columns in all.

use super::{STEP_WORK, Shape, ShapeKind, TEXT, set_work};
use crate::{Code, Item, ItemSet, Job, Server, ServerSet, code::MAX_SIDE, ranges};

/// One axiom, and whether the matrix satisfies it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Axiom {
    /// The axiom as a sentence, with this design's numbers.
    pub statement: String,
    /// Whether it has no fault.
    pub holds: bool,
    /// The first place where it fails.
    pub fault: Option<Fault>,
}

/// A place where an axiom fails.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    /// What is wrong there.
    pub sentence: String,
    /// The lines or blocks to point at.
    pub items: ItemSet,
    /// The points to point at.
    pub servers: ServerSet,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Rule {
    Counts,
    LineSize,
    Groups,
    Blocks,
    Pairs,
    Parallels,
    Meets,
    Classes,
    Special,
}

/// Tests the axioms of a [`Shape`] on a code, one after another.
#[derive(Clone, Debug)]
pub struct AxiomCheck {
    code: Code,
    shape: Shape,
    rules: Vec<Rule>,
    axioms: Vec<Axiom>,
    /// The lines or blocks: every column but the special ones.
    blocks: ItemSet,
    special: Vec<Item>,
    /// Whether the special columns are meant as whole groups, or as groups less a point.
    whole_groups: bool,
    /// The group of each point. Planes have none.
    group_of: Vec<Option<usize>>,
    /// The blocks through each point, from the first `transposed` columns.
    rows: Vec<ItemSet>,
    transposed: usize,
    /// In a punctured TD: what is left of the blocks that went with the removed point.
    lost: Vec<ServerSet>,
    /// Where the current rule is tested next.
    at: usize,
    work: usize,
}

impl AxiomCheck {
    /// Starts the check. A TD's groups, and any classes, are taken from the code's layout.
    pub fn new(code: &Code, shape: Shape) -> Self {
        let shape = Shape { q: shape.q.clamp(2, MAX_SIDE), ..shape };
        let layout = code.layout();
        let (mut blocks, mut special, mut group_of) = (ItemSet::full(code.n()), Vec::new(), vec![None; code.m()]);
        if !shape.is_plane() {
            layout.classes.iter().filter(|class| class.special).for_each(|class| special.extend(&class.items));
            special.iter().for_each(|&item| blocks.remove(item));
            for (index, group) in layout.groups.iter().enumerate() {
                group.servers.iter().for_each(|server| group_of[server.index()] = Some(index));
            }
        }
        let mut rules = match shape.kind {
            ShapeKind::AffinePlane => vec![Rule::Counts, Rule::LineSize, Rule::Pairs, Rule::Parallels],
            ShapeKind::ProjectivePlane => vec![Rule::Counts, Rule::LineSize, Rule::Pairs, Rule::Meets],
            _ => vec![Rule::Groups, Rule::Blocks, Rule::Pairs],
        };
        if shape.kind != ShapeKind::ProjectivePlane && layout.classes.iter().any(|class| !class.special) {
            rules.push(Rule::Classes);
        }
        if !special.is_empty() {
            rules.push(Rule::Special);
        }
        let sample = &special[..special.len().min(99)];
        let whole_groups = 2 * sample.iter().filter(|&&i| code.column(i).count() >= shape.q).count() >= sample.len();
        Self {
            code: code.clone(),
            shape,
            rules,
            axioms: Vec::new(),
            blocks,
            special,
            whole_groups,
            group_of,
            rows: Vec::new(),
            transposed: 0,
            lost: Vec::new(),
            at: 0,
            work: 0,
        }
    }

    /// The axioms decided so far: all of them once the job is finished.
    pub fn axioms(&self) -> &[Axiom] {
        &self.axioms
    }

    /// The first fault found so far.
    pub fn fault(&self) -> Option<&Fault> {
        self.axioms.iter().find_map(|axiom| axiom.fault.as_ref())
    }

    /// The blocks through each point, once the job is finished.
    pub(super) fn take_rows(&mut self) -> Vec<ItemSet> {
        std::mem::take(&mut self.rows)
    }

    fn punctured(&self) -> bool {
        self.shape.kind == ShapeKind::Punctured
    }

    fn advance(&mut self, rule: Rule) {
        let (n, m) = (self.code.n(), self.code.m());
        self.work += 8 * set_work(n.max(m));
        if self.rows.len() < m {
            return self.rows.push(ItemSet::empty(n));
        }
        if self.transposed < n {
            let item = Item::from_index(self.transposed);
            self.transposed += 1;
            for server in self.code.column(item).iter().filter(|_| self.blocks.contains(item)) {
                self.rows[server.index()].insert(item);
                self.work += 16;
            }
            return;
        }
        let item = Item::from_index(self.at);
        let classes = self.code.layout().classes.len();
        let (places, outcome) = match rule {
            Rule::Counts => (1, self.counts()),
            Rule::Groups => (1, self.groups()),
            Rule::LineSize => (n, self.line_size(item)),
            Rule::Blocks => (n, self.block(item)),
            Rule::Pairs => (m, self.pairs(Server::from_index(self.at))),
            Rule::Parallels => (n, self.parallels(item)),
            Rule::Meets => (n, self.meets(item)),
            Rule::Classes => (classes + 1, if self.at < classes { self.class(self.at) } else { self.unclassed() }),
            Rule::Special => (self.special.len(), self.special_column(self.at)),
        };
        let fault = outcome.err();
        self.at += 1;
        if fault.is_some() || self.at >= places {
            self.axioms.push(Axiom { statement: self.statement(rule), holds: fault.is_none(), fault });
            self.at = 0;
        }
    }

    fn statement(&self, rule: Rule) -> String {
        let key = match (rule, self.punctured()) {
            (Rule::Counts, _) => "counts",
            (Rule::LineSize, _) => "line-size",
            (Rule::Groups, false) => "groups",
            (Rule::Groups, true) => "groups.punctured",
            (Rule::Blocks, _) => "blocks",
            (Rule::Pairs, _) if self.shape.is_plane() => "pairs.plane",
            (Rule::Pairs, false) => "pairs",
            (Rule::Pairs, true) => "pairs.punctured",
            (Rule::Parallels, _) => "parallels",
            (Rule::Meets, _) => "meets",
            (Rule::Classes, false) => "classes",
            (Rule::Classes, true) => "classes.punctured",
            (Rule::Special, _) if self.whole_groups => "special.whole",
            (Rule::Special, _) => "special.short",
        };
        let (n, m) = self.shape.plane_size();
        let size = if rule == Rule::LineSize { self.points_on_a_line() } else { self.shape.q - 1 };
        let groups = self.code.layout().groups.len();
        let (q, line) = (self.shape.q, self.noun());
        TEXT.fill(key, &[("q", &q), ("n", &n), ("m", &m), ("size", &size), ("groups", &groups), ("line", &line)])
    }

    fn noun(&self) -> &'static str {
        if self.shape.is_plane() { "line" } else { "block" }
    }

    fn points_on_a_line(&self) -> usize {
        self.shape.q + usize::from(self.shape.kind == ShapeKind::ProjectivePlane)
    }

    /// A fault at these items and servers. The sentence can name the first three items, the first two
    /// servers, all the servers, a number, and a class or group.
    fn blame(&self, key: &str, items: &[Item], servers: &[Server], count: usize, band: &str) -> Result<(), Fault> {
        let item = |at: usize| items.get(at).map_or(0, |item| item.number());
        let server = |at: usize| servers.get(at).map_or(0, |server| server.number());
        let servers = ServerSet::of(self.code.m(), servers.iter().copied());
        let sentence = TEXT.fill(
            &format!("fault.{key}"),
            &[
                ("a", &item(0)),
                ("b", &item(1)),
                ("c", &item(2)),
                ("p", &server(0)),
                ("o", &server(1)),
                ("points", &ranges::describe(&servers, 8)),
                ("count", &count),
                ("band", &band),
                ("line", &self.noun()),
                ("n", &self.code.n()),
                ("m", &self.code.m()),
            ],
        );
        Err(Fault { sentence, items: ItemSet::of(self.code.n(), items.iter().copied()), servers })
    }

    fn blame_set(&self, key: &str, items: &[Item], servers: &ServerSet, band: &str) -> Result<(), Fault> {
        self.blame(key, items, &servers.iter().collect::<Vec<_>>(), servers.count(), band)
    }

    fn counts(&self) -> Result<(), Fault> {
        if self.shape.plane_size() == (self.code.n(), self.code.m()) {
            return Ok(());
        }
        self.blame("counts", &[], &[], 0, "")
    }

    fn line_size(&self, line: Item) -> Result<(), Fault> {
        let points = self.code.column(line);
        if points.count() == self.points_on_a_line() { Ok(()) } else { self.blame_set("size", &[line], points, "") }
    }

    /// The group that a punctured TD took its point from: the first of the smallest.
    fn short_group(&self) -> Option<usize> {
        let groups = &self.code.layout().groups;
        (0..groups.len()).take_while(|_| self.punctured()).min_by_key(|&index| groups[index].servers.len())
    }

    fn groups(&self) -> Result<(), Fault> {
        if let Some(stray) = self.code.servers().find(|server| self.group_of[server.index()].is_none()) {
            return self.blame("no-group", &[], &[stray], 0, "");
        }
        let short = self.short_group();
        for (index, group) in self.code.layout().groups.iter().enumerate() {
            if group.servers.len() + usize::from(short == Some(index)) != self.shape.q {
                return self.blame("group-size", &[], &group.servers, group.servers.len(), &group.name);
            }
        }
        Ok(())
    }

    /// The first group that does not hold exactly one of the points, or none of them if it is `skipped`.
    fn uneven_group(&mut self, points: &ServerSet, skipped: Option<usize>) -> Option<usize> {
        let mut per_group = vec![0; self.code.layout().groups.len()];
        points.iter().filter_map(|point| self.group_of[point.index()]).for_each(|group| per_group[group] += 1);
        self.work += 4 * (per_group.len() + points.count());
        (0..per_group.len()).find(|&group| per_group[group] != usize::from(skipped != Some(group)))
    }

    fn block(&mut self, block: Item) -> Result<(), Fault> {
        let points = self.code.column(block).clone();
        let Some(uneven) = self.uneven_group(&points, None).filter(|_| self.blocks.contains(block)) else {
            return Ok(());
        };
        let group = &self.code.layout().groups[uneven];
        let met: Vec<Server> = group.servers.iter().copied().filter(|&point| points.contains(point)).collect();
        self.blame("block", &[block], if met.is_empty() { &group.servers } else { &met }, met.len(), &group.name)
    }

    /// The points on these blocks apart from those `ignored`, or two of the blocks and a point that they share.
    fn cover(&mut self, blocks: &ItemSet, ignored: &ServerSet) -> Result<ServerSet, (Item, Item, Server)> {
        let mut covered = ServerSet::empty(self.code.m());
        for block in blocks.iter() {
            if let Some(twice) = covered.first_common(self.code.column(block)) {
                return Err((self.rows[twice.index()].first_common(blocks).unwrap_or(block), block, twice));
            }
            covered.union_with(self.code.column(block));
            covered.subtract(ignored);
            self.work += 3 * set_work(self.code.m());
        }
        Ok(covered)
    }

    fn pairs(&mut self, point: Server) -> Result<(), Fault> {
        let mut own = ServerSet::of(self.code.m(), [point]);
        if let Some(group) = self.group_of[point.index()] {
            self.code.layout().groups[group].servers.iter().for_each(|&other| own.insert(other));
            self.work += 4 * own.count();
        }
        let mut apart = match self.cover(&self.rows[point.index()].clone(), &own) {
            Ok(joined) => joined.complement().without(&own),
            Err((a, b, other)) => return self.blame("joined-twice", &[a, b], &[point, other], 0, ""),
        };
        let short = self.short_group();
        if short.is_none() || short == self.group_of[point.index()] {
            return apart.iter().next().map_or(Ok(()), |other| self.blame("not-joined", &[], &[point, other], 0, ""));
        }
        // The point and those it is not joined to must be one lost block, the same for all of them.
        apart.insert(point);
        self.work += self.lost.len() * set_work(self.code.m());
        let known = self.lost.iter().find(|lost| lost.first_common(&apart).is_some()).map(|lost| *lost == apart);
        if known == Some(false) || self.uneven_group(&apart, short).is_some() {
            return self.blame_set("not-lost", &[], &apart, "");
        }
        self.lost.extend(known.is_none().then_some(apart));
        Ok(())
    }

    fn parallels(&mut self, line: Item) -> Result<(), Fault> {
        let points = self.code.column(line).clone();
        let mut parallel = self.blocks.clone();
        for point in points.iter() {
            parallel.subtract(&self.rows[point.index()]);
            self.work += 2 * set_work(self.code.n());
            if parallel.is_empty() {
                break;
            }
        }
        match self.cover(&parallel, &points).map(|covered| covered.complement().without(&points).iter().next()) {
            Ok(None) => Ok(()),
            Ok(Some(point)) => self.blame("no-parallel", &[line], &[point], 0, ""),
            Err((a, b, point)) => self.blame("two-parallels", &[line, a, b], &[point], 0, ""),
        }
    }

    fn meets(&mut self, line: Item) -> Result<(), Fault> {
        let mut met = ItemSet::empty(self.code.n());
        for point in self.code.column(line).iter() {
            if let Some(other) = met.first_common(&self.rows[point.index()]) {
                let first = self.code.column(line).first_common(self.code.column(other)).unwrap_or(point);
                return self.blame("joined-twice", &[line, other], &[first, point], 0, "");
            }
            met.union_with(&self.rows[point.index()]);
            met.remove(line);
            self.work += 2 * set_work(self.code.n());
        }
        met.insert(line);
        met.complement().iter().next().map_or(Ok(()), |other| self.blame("apart", &[line, other], &[], 0, ""))
    }

    fn class(&mut self, index: usize) -> Result<(), Fault> {
        let class = self.code.layout().classes[index].clone();
        if class.special {
            return Ok(());
        }
        let blocks = ItemSet::of(self.code.n(), class.items.iter().copied());
        let missed = match self.cover(&blocks, &ServerSet::empty(self.code.m())) {
            Ok(covered) => covered.complement(),
            Err((a, b, point)) => return self.blame("class-overlap", &[a, b], &[point], 0, &class.name),
        };
        let right = match self.short_group() {
            None => missed.is_empty(),
            short => self.uneven_group(&missed, short).is_none(),
        };
        if right { Ok(()) } else { self.blame_set("class-misses", &class.items, &missed, &class.name) }
    }

    fn unclassed(&self) -> Result<(), Fault> {
        let mut rest = self.blocks.clone();
        for class in self.code.layout().classes.iter().filter(|class| !class.special) {
            class.items.iter().for_each(|&item| rest.remove(item));
        }
        rest.iter().next().map_or(Ok(()), |item| self.blame("no-class", &[item], &[], 0, ""))
    }

    fn special_column(&mut self, index: usize) -> Result<(), Fault> {
        let item = self.special[index];
        let points = self.code.column(item);
        self.work += 4 * points.count() + index * set_work(self.code.m());
        let home = |item| self.code.column(item).iter().next().and_then(|point| self.group_of[point.index()]);
        let group = home(item);
        if points.count() + usize::from(!self.whole_groups) != self.shape.q {
            return self.blame_set("special-size", &[item], points, "");
        }
        if group.is_none() || points.iter().any(|point| self.group_of[point.index()] != group) {
            return self.blame_set("special-spread", &[item], points, "");
        }
        let twin = self.special[..index].iter().find(|&&other| home(other) == group);
        twin.map_or(Ok(()), |&other| self.blame_set("special-twice", &[other, item], points, ""))
    }
}

impl Job for AxiomCheck {
    fn step(&mut self) -> bool {
        self.work = 0;
        while let Some(&rule) = self.rules.get(self.axioms.len()) {
            if self.work >= STEP_WORK {
                return false;
            }
            self.advance(rule);
        }
        true
    }
}
