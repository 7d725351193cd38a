//! A transversal design: groups as columns of points, and blocks as paths across them.

use super::{
    figure::Figure,
    plane,
    scene::{Moment, Scene},
};
use crate::state::Tool;

/// The design with nothing going on in it. Unless it is `live`, it takes no clicks.
pub fn draw(scene: &Scene, live: bool) -> Figure {
    plane::picture(scene, &Moment { tool: live.then_some(Tool::Join), ..Moment::still(scene) }, true)
}
