//! `batch-codes build`

use crate::{Exit, Result, output::Output};
use batch_codes::{
    Code, Construction, Family, PrimePower,
    code::excerpt,
    designer::{Uniform, UniformFamily},
};

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct Arguments {
    /// With --q: td, affine, td-blocks, td-extended or td-punctured.
    /// With --m and --k: uniform-repeated, uniform-subsets or uniform-bipartite
    name: String,
    /// The order: a prime power up to 64
    #[arg(long, conflicts_with_all = ["m", "k"])]
    q: Option<PrimePower>,
    /// The number of groups of td-blocks, from 2 to q [default: q−1]
    #[arg(long, value_name = "L", conflicts_with_all = ["m", "k"])]
    groups: Option<usize>,
    /// The number of servers of a uniform family
    #[arg(long)]
    m: Option<usize>,
    /// The batch size of a uniform family
    #[arg(long)]
    k: Option<usize>,
    #[command(flatten)]
    output: Output,
}

impl Arguments {
    pub fn run(self) -> Result<Exit> {
        self.output.write(&self.build()?)?;
        Ok(Exit::Done)
    }

    fn build(&self) -> Result<Code> {
        if let Ok(family) = self.name.parse::<Family>() {
            let q = self.q.ok_or_else(|| format!("{} needs its order, such as --q 4.", family.name()))?;
            return Ok(Construction::new(family, q, self.groups)?.build());
        }
        let Ok(family) = self.name.parse::<UniformFamily>() else {
            let names = [&Family::ALL.map(Family::name)[..], &UniformFamily::ALL.map(UniformFamily::name)].concat();
            return Err(format!(
                "There is no construction “{}”. Choose one of {}.",
                excerpt(&self.name),
                names.join(", ")
            )
            .into());
        };
        let (Some(m), Some(k)) = (self.m, self.k.or(family.fixed_k())) else {
            let (name, example) = (family.name(), family.example());
            return Err(format!(
                "{name} needs its servers and batch size, such as --m {} --k {}.",
                example.m(),
                example.k()
            )
            .into());
        };
        Ok(Uniform::new(family, m, k)?.build())
    }
}
