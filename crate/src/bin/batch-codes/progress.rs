//! Runs a long job against a time limit, with a line of progress if standard error is a terminal.

use batch_codes::Job;
use indicatif::{ProgressBar, ProgressStyle};
use std::time::{Duration, Instant};

/// A job that ends sooner than this shows no progress.
const REDRAW: Duration = Duration::from_millis(200);

#[derive(clap::Args)]
pub struct Limit {
    /// Stop after this many seconds, with what is known by then
    #[arg(long, value_name = "S", value_parser = seconds, allow_negative_numbers = true)]
    seconds: Option<Duration>,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.trim().parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    seconds.ok_or("The limit must be a number of seconds from 0 up, such as 10 or 0.5.")
}

impl Limit {
    pub fn start(&self) -> Clock {
        Clock { start: Instant::now(), limit: self.seconds.unwrap_or(Duration::MAX) }
    }
}

pub struct Clock {
    start: Instant,
    limit: Duration,
}

impl Clock {
    pub fn is_up(&self) -> bool {
        self.start.elapsed() >= self.limit
    }

    /// Steps until the job is done or the time is up. `state` gives the thousandths done and what is known.
    pub fn run<J: Job>(&self, job: &mut J, state: impl Fn(&J) -> (u32, String)) {
        let style = ProgressStyle::with_template("{percent:>3}% {bar:20} {msg}  ({elapsed})");
        let bar = ProgressBar::new(1000).with_style(style.expect("the template is well formed"));
        let mut due = REDRAW;
        while !job.step() && !self.is_up() {
            let elapsed = self.start.elapsed();
            if !bar.is_hidden() && elapsed >= due {
                let (progress, known) = state(job);
                bar.set_position(progress.into());
                bar.set_message(known);
                due = elapsed + REDRAW;
            }
        }
        bar.finish_and_clear();
    }
}
