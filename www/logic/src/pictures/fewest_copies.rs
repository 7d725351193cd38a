//! Bound (1): the room that is left over, and the copies that it saves. “Is it optimal?” shows the same figure.

use super::kind::PictureKind;
use crate::{figures::counting, state::Picture};

pub const KIND: PictureKind =
    PictureKind::new(Picture("fewest-copies"), |model, _, _| counting::assessed(model, counting::fewest_copies));
