//! Orbital branching for the search from below.
//!
//! Once the part of a region that keeps one more server is done, no violator within the limit has all
//! the servers that were kept on the way there. A symmetry that fixes the earlier ones shows the same
//! for the image of the last, so that image is banned too.

use super::{Work, bits::Bits, symmetry::Group};

#[derive(Default)]
pub struct Orbits {
    /// The servers that were kept by choice, from the root on.
    path: Vec<u16>,
    /// Entry i lists the symmetries that fix the first i of them. It is filled in when it is needed,
    /// and afresh when the list has doubled, so symmetries that are found late serve from then on.
    fixing: Vec<Vec<u32>>,
}

impl Orbits {
    pub fn keep(&mut self, server: u16) {
        self.path.push(server);
    }

    /// Leaves the last kept server, and tells `ban` of each of its images.
    pub fn leave(&mut self, group: &Group, servers: usize, mut ban: impl FnMut(u16)) -> Work {
        let Some(server) = self.path.pop().filter(|_| group.len() > 1) else { return 0 };
        let mut work = 10;
        self.fixing.truncate(self.path.len() + 1);
        if self.fixing.first().is_none_or(|known| 2 * known.len() < group.len() - 1) {
            self.fixing = vec![group.all()];
        }
        while let Some(symmetries) = self.fixing.last().filter(|symmetries| !symmetries.is_empty()) {
            work += 50 + 10 * symmetries.len();
            let Some(&kept) = self.path.get(self.fixing.len() - 1) else {
                let images = Bits::of(servers, symmetries.iter().map(|&at| group.image(at, server).into()));
                images.view().iter().for_each(|image| ban(image as u16));
                break;
            };
            self.fixing.push(symmetries.iter().copied().filter(|&at| group.image(at, kept) == kept).collect());
        }
        work
    }
}
