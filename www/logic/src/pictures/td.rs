//! The transversal design: groups of points, and each block as a path across them.

use super::{
    asking,
    controls::{Control, Controls},
    kind::{PictureKind, Shortcut},
};
use crate::{
    figures::points_and_lines::{self, ItemsAs},
    model::Model,
    state::Picture,
};

pub const KIND: PictureKind = PictureKind {
    heading: Some("layout.geometry"),
    shortcut: Shortcut::WithGroups,
    controls,
    ..PictureKind::new(Picture::TD, |_, scene, notes| points_and_lines::picture(scene, notes, ItemsAs::Blocks))
};

fn controls(model: &Model) -> Controls {
    let mut controls = asking::controls(model);
    controls.tools.push(Control::BlockTables);
    controls
}
