//! The search by parts, which is quick on transversal designs and on what is left of them after an outage.
//!
//! A round takes the least open size, and tries every way to ban all but that many servers. It takes the
//! [parts](Parts) one by one, those with the most bans first, and in a tie the one with the lower number.
//! The items that touch no banned server are *live*. A node is pruned if too few can stay so, or if
//! a symmetry that keeps the earlier choices turns the last into one that sorts before it.
//!
//! When requests repeat, a violator has few items, and it is quicker to choose those. That is the same
//! search on the transposed matrix: to "ban" an item is to choose it, at the cost of the servers that it adds.

mod degrees;

use super::{
    Method, Work,
    bits::{self, Bits},
    matrix::Matrix,
    parts::Parts,
    proven::ProvenBounds,
    symmetry::Group,
};
use degrees::{BansLeft, MOST, NOWHERE, PartDegrees};
use std::ops::RangeInclusive;

/// A round with more bans than this would never end.
const MOST_BANS: usize = 256;

/// The choice of a part, and of the number of its bans.
#[derive(Default)]
struct Level {
    /// The part's place among the open ones.
    at: usize,
    count: usize,
    part: usize,
    /// Its places, by ascending degree.
    order: Vec<u8>,
    /// Entry i is the sum of the first i of those degrees.
    sums: Vec<i32>,
    /// The symmetries that keep each earlier level's part and bans.
    symmetries: Vec<u32>,
    /// Those that also keep this part.
    keeping_part: Vec<u32>,
}

/// A node with no bans left `here` chooses the next part. Any other chooses the next ban.
#[derive(Clone)]
struct Node {
    live: Bits,
    open: Vec<PartDegrees>,
    task: BansLeft,
    /// The most that the degrees of the bans left `here` may sum to.
    allowance: i32,
    /// The places that are banned in the current part.
    banned: Vec<u8>,
    /// Where in the level's order the next ban is.
    next: usize,
}

pub struct SearchByParts {
    /// For each part and item, the place of the item's server.
    places: Vec<Vec<u8>>,
    /// The size that the first round was about, and the sizes that this one is.
    first_size: Option<usize>,
    sizes: RangeInclusive<usize>,
    /// The first `depth` nodes, and the first `level_count` levels. The others only lend their memory.
    nodes: Vec<Node>,
    depth: usize,
    levels: Vec<Level>,
    level_count: usize,
    /// The items that the last ban cost.
    lost: Vec<usize>,
    work: Work,
}

impl SearchByParts {
    /// Returns `None` unless the matrix has a few small parts.
    pub fn new(matrix: &Matrix, parts: &Parts) -> Option<Self> {
        let small = parts.members.iter().all(|members| members.len() <= MOST)
            && matrix.rows.sizes.iter().all(|&size| size <= MOST);
        if !small || !parts.is_complete(matrix) {
            return None;
        }
        let mut places = vec![vec![NOWHERE; matrix.n]; parts.members.len()];
        for (server, &(part, place)) in parts.places.iter().enumerate() {
            for &item in matrix.rows.list(server) {
                places[usize::from(part)][usize::from(item)] = place as u8;
            }
        }
        let (nodes, levels, lost) = (Vec::new(), Vec::new(), Vec::new());
        Some(Self { places, first_size: None, sizes: 0..=0, nodes, depth: 0, levels, level_count: 0, lost, work: 0 })
    }

    /// The rounds that are done, in thousandths. The later ones count for more.
    pub fn progress(&self, proven: &ProvenBounds) -> usize {
        let Some(first) = self.first_size else { return 0 };
        let done = 1000 * (proven.floor() - first) / (proven.limit().max(proven.floor()) + 1 - first);
        done * done / 1000
    }

    /// Returns `None` if the least open size is out of this search's reach.
    pub fn advance(
        &mut self,
        matrix: &Matrix,
        parts: &Parts,
        group: &Group,
        proven: &mut ProvenBounds,
    ) -> Option<Work> {
        self.work = 0;
        if self.depth == 0 || !self.sizes.contains(&proven.floor()) || *self.sizes.end() > proven.limit() {
            self.start_round(matrix, parts, group, proven)?;
        }
        while self.work < 5000 && self.depth > 0 {
            if self.nodes.len() == self.depth {
                self.nodes.push(self.nodes[self.depth - 1].clone());
            }
            let Node { task, live, .. } = &self.nodes[self.depth - 1];
            if task.here > 0 {
                self.next_ban(matrix, parts, group);
            } else if task.later > 0 {
                self.next_part(matrix, parts, group);
            } else {
                let inside = (0..matrix.m).filter(|&item| matrix.rows.set(item).first_common(live).is_none());
                proven.lead = Some(if matrix.is_transposed { Bits::of(matrix.m, inside) } else { live.clone() });
                return Some(self.work + 10 * matrix.m);
            }
            proven.nodes += 1;
        }
        if self.depth == 0 {
            proven.close_up_to(*self.sizes.end(), Method::Search);
        }
        Some(self.work)
    }

    fn start_round(&mut self, matrix: &Matrix, parts: &Parts, group: &Group, proven: &ProvenBounds) -> Option<()> {
        let (size, items) = (proven.floor(), matrix.hall.least_items(proven.floor()));
        let (last_size, later, spare) = if matrix.is_transposed {
            let last_size = (size..=proven.limit()).take_while(|&size| matrix.hall.is_violated(items, size)).last()?;
            (last_size, items, last_size as i32)
        } else {
            (size, matrix.used.count().checked_sub(size)?, matrix.n as i32 - items as i32)
        };
        let task = (later <= MOST_BANS).then_some(BansLeft { here: 0, later, spare })?;
        let sizes = |members: &[u16]| members.iter().map(|&at| matrix.rows.sizes[usize::from(at)]).collect::<Vec<_>>();
        let open: Vec<_> =
            parts.members.iter().enumerate().map(|(at, part)| PartDegrees::new(at, &sizes(part))).collect();
        let possible = task.allowance(&open, shared(matrix), 0).is_some();
        let live = Bits::of(matrix.n, 0..matrix.n);
        self.nodes = vec![Node { live, open, task, allowance: 0, banned: Vec::new(), next: 0 }];
        self.levels = vec![Level { symmetries: group.all(), ..Level::default() }];
        self.first_size.get_or_insert(size);
        (self.sizes, self.depth, self.level_count) = (size..=last_size, usize::from(possible), 1);
        self.work += 1000 + 2 * matrix.n + 50 * matrix.m + group.len();
        Some(())
    }

    /// Moves the last level on to its next part and number of bans, and enters that child.
    fn next_part(&mut self, matrix: &Matrix, parts: &Parts, group: &Group) {
        let [node, child, ..] = &mut self.nodes[self.depth - 1..] else { return };
        let level = &mut self.levels[self.level_count - 1];
        let Some(degrees) = node.open.get(level.at) else {
            self.depth -= 1;
            self.level_count -= 1;
            return;
        };
        let members = &parts.members[usize::from(degrees.part)];
        self.work += 30;
        if level.count == 0 {
            level.part = degrees.part.into();
            self.work += 10 * level.symmetries.len() + 4 * members.len();
            if !level.part_is_first(parts, group) {
                level.at += 1;
                return;
            }
            degrees.order(members.len(), &mut level.order);
            level.sums.clear();
            level.sums.push(0);
            for (rank, &place) in level.order.iter().enumerate() {
                level.sums.push(level.sums[rank] + i32::from(degrees.degrees[usize::from(place)]));
            }
            level.count = node.task.later.div_ceil(node.open.len()) - 1;
        }
        level.count += 1;
        if level.count > node.task.later.min(degrees.cap.into()) {
            (level.at, level.count) = (level.at + 1, 0);
            return;
        }
        child.open.clear();
        child.open.extend(node.open.iter().filter(|other| other.part != degrees.part));
        for other in &mut child.open {
            other.cap = other.cap.min(level.count as u8 - u8::from(other.part < degrees.part));
        }
        child.task = BansLeft { here: level.count, later: node.task.later - level.count, ..node.task };
        self.work += child.work();
        if let Some(allowance) = child.task.allowance(&child.open, shared(matrix), level.sums[level.count]) {
            child.allowance = allowance;
            child.live.assign(&node.live);
            child.banned.clear();
            child.next = 0;
            self.depth += 1;
        }
    }

    /// Bans the next server of the current part, and enters that child unless it is pruned.
    fn next_ban(&mut self, matrix: &Matrix, parts: &Parts, group: &Group) {
        let [node, child, ..] = &mut self.nodes[self.depth - 1..] else { return };
        let level = &self.levels[self.level_count - 1];
        let (rank, sums) = (node.next, &level.sums);
        // The degrees ascend, so once the next few are too much, so are all later ones.
        let Some(&end) = sums.get(rank + node.task.here).filter(|&&end| end - sums[rank] <= node.allowance) else {
            self.depth -= 1;
            self.work += 10;
            return;
        };
        node.next += 1;
        let (place, degree) = (level.order[rank], sums[rank + 1] - sums[rank]);
        let row = matrix.rows.set(usize::from(parts.members[level.part][usize::from(place)]));
        self.lost.clear();
        row.shared_with(&node.live).for_each(|item| self.lost.push(item));
        child.open.clone_from(&node.open);
        for degrees in &mut child.open {
            let places = &self.places[usize::from(degrees.part)];
            self.lost.iter().for_each(|&item| degrees.lower(places[item]));
        }
        child.task = BansLeft { here: node.task.here - 1, spare: node.task.spare - degree, ..node.task };
        let least = end - sums[rank + 1];
        self.work += 30 + bits::words(matrix.n) + 2 * self.lost.len() * child.open.len() + child.work();
        let Some(allowance) = child.task.allowance(&child.open, shared(matrix), least) else { return };
        child.allowance = allowance.min(node.allowance - degree);
        child.live.assign_difference(&node.live, row);
        child.banned.clone_from(&node.banned);
        child.banned.push(place);
        child.next = rank + 1;
        if child.task.here > 0 || self.open_level(parts, group) {
            self.depth += 1;
        }
    }

    /// Opens a level for the child that has completed its part, unless a symmetry prunes it.
    fn open_level(&mut self, parts: &Parts, group: &Group) -> bool {
        if self.levels.len() == self.level_count {
            self.levels.push(Level::default());
        }
        let [level, next, ..] = &mut self.levels[self.level_count - 1..] else { return false };
        let (banned, members) = (&self.nodes[self.depth].banned, &parts.members[level.part]);
        // A set sorts by the sum of 2 to the power of each place.
        let own: u64 = banned.iter().map(|&place| 1 << place).sum();
        next.symmetries.clear();
        for &symmetry in &level.keeping_part {
            let images = group.get(symmetry);
            let image = |&place: &u8| parts.places[usize::from(images[usize::from(members[usize::from(place)])])].1;
            self.work += 5 + 2 * banned.len();
            match banned.iter().map(|place| 1u64 << image(place)).sum::<u64>().cmp(&own) {
                std::cmp::Ordering::Less => return false,
                std::cmp::Ordering::Equal => next.symmetries.push(symmetry),
                std::cmp::Ordering::Greater => {}
            }
        }
        (next.at, next.count) = (0, 0);
        self.level_count += 1;
        true
    }
}

impl Node {
    /// The cost of copying the degrees, and of the bound.
    fn work(&self) -> Work {
        10 * self.open.len() + self.task.later * if self.open.len() > 1 { 12 + self.open.len() } else { 1 }
    }
}

impl Level {
    /// Whether no symmetry takes the part to one with a lower number. If so, it lists those that keep it.
    fn part_is_first(&mut self, parts: &Parts, group: &Group) -> bool {
        self.keeping_part.clear();
        self.symmetries.iter().all(|&symmetry| {
            let image = usize::from(parts.places[usize::from(group.image(symmetry, parts.members[self.part][0]))].0);
            if image == self.part {
                self.keeping_part.push(symmetry);
            }
            image >= self.part
        })
    }
}

fn shared(matrix: &Matrix) -> i32 {
    matrix.most_shared.min(MOST) as i32
}
