//! `batch-codes build`

use crate::{Exit, Result, output::Output};
use batch_codes::{
    BuiltIn, Code, Order, PrimePower,
    builtin::{Band, BuiltInError, Name, Options},
};

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct Arguments {
    /// With --q: td, affine, td-blocks, td-extended, td-punctured or projective.
    /// With --m and --k: uniform-repeated, uniform-subsets or uniform-bipartite.
    /// With --n and --m: band
    name: String,
    /// The order: a prime power up to 64
    #[arg(long, conflicts_with_all = ["n", "m", "k"])]
    q: Option<PrimePower>,
    /// The number of groups of td-blocks, from 2 to q+1 [default: q−1]
    #[arg(long, value_name = "L", conflicts_with_all = ["n", "m", "k"])]
    groups: Option<usize>,
    /// The order of the groups and the classes: paper, natural or rising [default: paper]
    #[arg(long, conflicts_with_all = ["n", "m", "k"])]
    order: Option<Order>,
    /// The number of items of the band
    #[arg(long, conflicts_with = "k")]
    n: Option<usize>,
    /// The number of servers of a uniform family, or of the band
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
        let options = Options::default().q(self.q).groups(self.groups).n(self.n).m(self.m).k(self.k).order(self.order);
        let name: Name = self.name.parse()?;
        if self.n.is_some() && name != Name::Band {
            return Err(format!("Only band takes --n; {name} does not.").into());
        }
        match BuiltIn::new(name, options) {
            Ok(code) => Ok(code.build()),
            Err(BuiltInError::MissingOrder(name)) => Err(format!("{name} needs its order, such as --q 4.").into()),
            Err(BuiltInError::MissingSize(family)) => {
                let (name, m, k) = (family.name(), family.example().m(), family.example().k());
                Err(format!("{name} needs its servers and batch size, such as --m {m} --k {k}.").into())
            }
            Err(BuiltInError::MissingBandSize) => {
                let (n, m) = (Band::EXAMPLE.n(), Band::EXAMPLE.m());
                Err(format!("band needs its items and servers, such as --n {n} --m {m}.").into())
            }
            Err(error) => Err(error.into()),
        }
    }
}
