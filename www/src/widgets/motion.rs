//! Time for animations.

use crate::browser::window::{now, prefers_stillness};
use gloo::render::request_animation_frame;
use yew::prelude::*;

/// Rises from 0 to 1 in `duration` milliseconds, and starts again when `cue` changes. Meanwhile the
/// component is drawn in every frame. Without a duration, or for a reader who asks for less motion, it is 1.
#[hook]
pub fn use_tween<Cue: PartialEq + 'static>(cue: Cue, duration: Option<f64>) -> f64 {
    let start = use_memo(cue, |_| now());
    let redraw = use_force_update();
    let time = duration.filter(|_| !prefers_stillness()).map_or(1.0, |duration| ((now() - *start) / duration).min(1.0));
    use_effect(move || {
        let frame = (time < 1.0).then(|| request_animation_frame(move |_| redraw.force_update()));
        || drop(frame)
    });
    time
}
