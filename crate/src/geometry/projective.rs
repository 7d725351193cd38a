//! Points at infinity: one for each parallel class of a design, on all the blocks of that class.

use super::{TransversalDesign, recognition::band_name};
use crate::{Class, Code, Group, Item, Layout, Server, ServerSet};

const FITS: &str = "a design of order 90 or less has a projective plane that fits in a code";

impl TransversalDesign {
    /// The projective plane of order q.
    ///
    /// The items and servers of the affine plane come first. Then come the q+1 points at infinity, in the order of
    /// the classes with the vertical one last, and the line at infinity.
    pub fn projective_plane(&self) -> Code {
        let q = self.order();
        let m = q * q + q + 1;
        let infinite = || (q * q..m).map(Server::from_index);
        let mut columns = self.blocks_with_infinity(m);
        columns.extend((0..q).map(|group| ServerSet::of(m, self.group(group).chain(infinite().next_back()))));
        columns.push(ServerSet::of(m, infinite()));

        let names = (0..q).map(|class| self.class_name(class)).chain(["vertical"]);
        let mut classes: Vec<Class> = names
            .enumerate()
            .map(|(class, name)| Class {
                name: name.to_owned(),
                items: (class * q..(class + 1) * q).map(Item::from_index).collect(),
                special: false,
            })
            .collect();
        classes.push(Class { name: band_name("horizon", 0), items: vec![Item::from_index(m - 1)], special: true });
        let groups = self.groups_and(Group { name: band_name("infinite", 0), servers: infinite().collect() });
        let layout = Layout { classes, groups, ..Layout::default() };
        Code::from_columns(m, columns).and_then(|code| code.with_layout(layout)).expect(FITS)
    }

    /// The blocks of TD(q+1, q): the projective plane without its last point and the lines through it.
    ///
    /// The last group tells each block's slope. Any two blocks now meet, so the code has no parallel classes.
    pub fn with_slope_group(&self) -> Code {
        let q = self.order();
        let m = q * q + q;
        let slopes = Group { name: band_name("slopes", 0), servers: (q * q..m).map(Server::from_index).collect() };
        let layout = Layout { groups: self.groups_and(slopes), ..Layout::default() };
        Code::from_columns(m, self.blocks_with_infinity(m)).and_then(|code| code.with_layout(layout)).expect(FITS)
    }

    fn blocks_with_infinity(&self, m: usize) -> Vec<ServerSet> {
        let q = self.order();
        let line = |class, block| ServerSet::of(m, self.block(class, block).chain([Server::from_index(q * q + class)]));
        (0..q).flat_map(|class| (0..q).map(move |block| line(class, block))).collect()
    }

    fn groups_and(&self, last: Group) -> Vec<Group> {
        let band = |group| Group { name: self.group_name(group).to_owned(), servers: self.group(group).collect() };
        (0..self.order()).map(band).chain([last]).collect()
    }
}
