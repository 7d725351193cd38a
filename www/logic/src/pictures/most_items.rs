//! Bound (2) as stacks of places, which the items fill. “Is it optimal?” shows the same figure.

use super::kind::PictureKind;
use crate::{figures::counting, state::Picture};

pub const KIND: PictureKind =
    PictureKind::new(Picture("most-items"), |model, _, _| counting::assessed(model, counting::most_items));
