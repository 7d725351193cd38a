//! Finds a plane or a TD in a matrix whose rows and columns are in any order. Labels are ignored.
//!
//! The size leaves one candidate, with q = ⌊√n⌋. A TD's groups are the sets of points that no block
//! joins. The axioms then decide. A plane is treated as the TD(q, q) inside it: its groups are the
//! lines parallel to the last line, or the lines through the last point of the last line.

use super::{AxiomCheck, Recognition, Resolvable, Shape, ShapeKind, recognition::Parts, resolution::Resolution};
use crate::{Class, Code, Group, Item, ItemSet, Job, Layout, Server, ServerSet};

const COLUMNS_A_STEP: usize = 512;

#[derive(Clone, Debug)]
enum Stage {
    /// Sorts the columns from this one on into blocks and groups, by their weight.
    Weights(usize),
    /// Puts these points into groups.
    Groups(ServerSet),
    Axioms(Box<AxiomCheck>),
    Classes(Box<Resolution>),
    Done,
}

/// Looks for a plane or a TD in a matrix whose rows and columns are in any order.
#[derive(Clone, Debug)]
pub struct Recognizer {
    parts: Parts,
    stage: Stage,
    found: Option<Recognition>,
}

impl Recognizer {
    /// Starts the search. A matrix whose size fits no design is turned down at once.
    pub fn new(code: &Code) -> Self {
        let (n, m) = (code.n(), code.m());
        let q = n.isqrt();
        let planes = [ShapeKind::AffinePlane, ShapeKind::ProjectivePlane].map(|kind| Shape { kind, q });
        let plane = planes.into_iter().find(|plane| plane.plane_size() == (n, m));
        let td = m % q == 0 && (2..=q + 1).contains(&(m / q)) && [0, m / q].contains(&(n - q * q));
        let parts = Parts {
            code: code.clone(),
            shape: plane.unwrap_or(Shape { kind: ShapeKind::Transversal, q }),
            groups: Vec::new(),
            blocks: ItemSet::full(n),
        };
        let stage = if q >= 2 && (td || plane.is_some()) { Stage::Weights(0) } else { Stage::Done };
        Self { parts, stage, found: None }
    }

    /// What the matrix is, once the job is finished. `None` then means that it is none of these designs.
    pub fn recognition(&self) -> Option<&Recognition> {
        self.found.as_ref()
    }

    /// The next stage, or `None` when there is none.
    fn advance(&mut self, stage: Stage) -> Option<Stage> {
        match stage {
            Stage::Weights(from) => self.weigh(from),
            Stage::Groups(rest) => self.find_group(rest),
            Stage::Axioms(mut check) => match (check.step(), check.fault()) {
                (_, Some(_)) => None,
                (false, None) => Some(Stage::Axioms(check)),
                (true, None) => self.find_classes(check.take_rows()),
            },
            Stage::Classes(mut search) => match search.step(&self.parts.code) {
                None => Some(Stage::Classes(search)),
                Some(answer) => self.conclude(answer, (answer == Resolvable::Yes).then_some(search.chosen)),
            },
            Stage::Done => None,
        }
    }

    fn find_classes(&mut self, rows: Vec<ItemSet>) -> Option<Stage> {
        self.find_plane_groups(&rows)?;
        let Parts { shape, groups, blocks, .. } = &self.parts;
        match groups.len() {
            2 => self.conclude(Resolvable::Yes, None),
            // With q + 1 groups any two blocks meet.
            count if count > shape.q => self.conclude(Resolvable::No, None),
            _ => Some(Stage::Classes(Box::new(Resolution::new(shape.q, groups.concat(), blocks.clone(), rows)))),
        }
    }

    fn conclude(&mut self, resolvable: Resolvable, classes: Option<Vec<Item>>) -> Option<Stage> {
        self.found = self.parts.arrange(resolvable, classes);
        None
    }

    fn weigh(&mut self, from: usize) -> Option<Stage> {
        let Parts { code, shape, blocks, .. } = &mut self.parts;
        // In a projective plane this is q + 1 too.
        let block_size = code.m() / shape.q;
        for item in code.items().skip(from).take(COLUMNS_A_STEP) {
            match code.column(item).count() {
                weight if weight == block_size => {}
                weight if weight == shape.q && !shape.is_plane() => blocks.remove(item),
                _ => return None,
            }
        }
        if from + COLUMNS_A_STEP < code.n() {
            Some(Stage::Weights(from + COLUMNS_A_STEP))
        } else if shape.is_plane() {
            self.check_axioms()
        } else {
            (blocks.count() == shape.q * shape.q).then(|| Stage::Groups(ServerSet::full(code.m())))
        }
    }

    fn find_group(&mut self, rest: ServerSet) -> Option<Stage> {
        let Some(point) = rest.iter().next() else { return self.check_axioms() };
        let Parts { code, shape, groups, blocks } = &mut self.parts;
        let mut through = code.row(point);
        through.intersect_with(blocks);
        if through.count() != shape.q {
            return None;
        }
        let mut group = rest.without(&code.union(&through));
        group.insert(point);
        groups.push(group.iter().collect());
        (group.count() == shape.q).then(|| Stage::Groups(rest.without(&group)))
    }

    fn check_axioms(&self) -> Option<Stage> {
        let Parts { code, shape, groups, blocks } = &self.parts;
        let special = Class { name: String::new(), items: blocks.complement().iter().collect(), special: true };
        let groups = groups.iter().map(|servers| Group { name: String::new(), servers: servers.clone() }).collect();
        let code = code.clone().with_layout(Layout { classes: vec![special], groups, ..Layout::default() }).ok()?;
        Some(Stage::Axioms(Box::new(AxiomCheck::new(&code, *shape))))
    }

    fn find_plane_groups(&mut self, rows: &[ItemSet]) -> Option<()> {
        let Parts { code, shape, groups, blocks } = &mut self.parts;
        let last = Item::from_index(code.n() - 1);
        let points: Vec<Server> = code.column(last).iter().collect();
        let mut lines = ItemSet::full(code.n());
        let mut infinite = ServerSet::empty(code.m());
        match shape.kind {
            ShapeKind::AffinePlane => {
                points.iter().for_each(|point| lines.subtract(&rows[point.index()]));
                lines.insert(last);
            }
            ShapeKind::ProjectivePlane => {
                lines.intersect_with(&rows[points.last()?.index()]);
                infinite.union_with(code.column(last));
            }
            _ => return Some(()),
        }
        blocks.subtract(&lines);
        groups.extend(lines.iter().take(shape.q).map(|line| code.column(line).without(&infinite).iter().collect()));
        Some(())
    }
}

impl Job for Recognizer {
    fn step(&mut self) -> bool {
        let stage = std::mem::replace(&mut self.stage, Stage::Done);
        self.stage = self.advance(stage).unwrap_or(Stage::Done);
        matches!(self.stage, Stage::Done)
    }
}
