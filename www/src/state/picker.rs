//! Choosing a code: from the picker's fields, or from settings.

use super::{
    refusal::{Refusal, one_of},
    settings::Settings,
    subject::{Source, Subject},
};
use batch_codes::{
    BuiltIn, Family, Order, PrimePower,
    builtin::{Name, Options},
    code::packed,
};
use std::rc::Rc;

/// The picker's value for leaving an imported plane.
pub const STANDARD: &str = "standard";

/// Whether the natural order differs from the paper's.
pub fn has_two_orders(q: PrimePower) -> bool {
    q.is_prime() && q.get() > 3
}

/// The settings that name a code.
pub fn describe(subject: &Subject) -> Settings {
    let mut settings = Settings::default();
    match subject.source {
        Source::Built(recipe) => {
            let options = recipe.options();
            settings.set("construction", recipe.name());
            settings.put("q", options.q);
            settings.put("groups", options.groups);
            settings.put("order", (recipe.order() != Order::Paper).then(|| recipe.order()));
            settings.put("m", options.m);
            settings.put("k", options.k);
        }
        Source::Own(family) => {
            settings.set("code", subject.packed());
            settings.put("family", family.map(Family::name));
        }
    }
    settings
}

fn recipe(settings: &Settings) -> Result<BuiltIn, Refusal> {
    let name = one_of("construction", settings.get("construction").unwrap_or("affine"), &Name::ALL, Name::as_str)?;
    let options = if let Name::Uniform(family) = name {
        let (m, k) = (settings.number("m")?, settings.number("k")?);
        Options::default().m(m.unwrap_or(family.example().m())).k(k.unwrap_or(family.example().k()))
    } else {
        let (q, order): (PrimePower, Order) =
            (settings.get("q").unwrap_or("3").parse()?, settings.get("order").unwrap_or("paper").parse()?);
        Options::default().q(q).groups(settings.number("groups")?).order(if has_two_orders(q) {
            order
        } else {
            Order::Paper
        })
    };
    Ok(BuiltIn::new(name, options)?)
}

/// The code that settings name. It is `current` itself if that is the same code.
pub fn subject(settings: &Settings, current: &Rc<Subject>) -> Result<Rc<Subject>, Refusal> {
    if let Some(text) = settings.get("code") {
        let source = Source::Own(settings.get("family").map(str::parse).transpose()?);
        let same = current.source == source && current.packed() == text;
        return Ok(if same { current.clone() } else { Subject::new(source, packed::from_text(text)?) });
    }
    let recipe = recipe(settings)?;
    Ok(if current.recipe() == Some(recipe) { current.clone() } else { Subject::built(recipe) })
}

/// Whether there is such a code at this q.
pub fn exists(name: Name, q: PrimePower) -> bool {
    !name.is_geometric() || BuiltIn::new(name, Options::default().q(q)).is_ok()
}

/// The next or the previous q that the current construction takes.
pub fn neighbouring_order(current: BuiltIn, step: isize) -> Option<PrimePower> {
    let orders: Vec<_> = PrimePower::all().filter(|&q| exists(current.name(), q)).collect();
    orders.get(orders.iter().position(|&q| Some(q) == current.q())?.checked_add_signed(step)?).copied()
}

/// The code after one field of the picker has changed.
pub fn pick(current: &Rc<Subject>, key: &str, text: &str) -> Result<Rc<Subject>, Refusal> {
    if let Some((plane, family)) = current.plane.clone().zip(text.parse().ok()) {
        return Subject::on_plane(family, plane);
    }
    let mut settings = if current.recipe().is_some() { describe(current) } else { Settings::default() };
    // The picker's own order is the natural one. It keeps the paper's where that is on screen.
    if !current.recipe().and_then(BuiltIn::q).is_some_and(has_two_orders) {
        settings.set("order", Order::Natural);
    }
    // What the reader did not ask for gives way, rather than cause a refusal.
    if key == "construction" {
        settings.remove(&["groups", "m", "k"]);
    } else if key == "q" && settings.number("groups")? > text.trim().parse::<usize>().ok().map(|q| q.saturating_add(1))
    {
        settings.remove(&["groups"]);
    }
    settings.set(key, if text == STANDARD { Family::Affine.name() } else { text });
    subject(&settings, current)
}
