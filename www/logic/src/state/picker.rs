//! Choosing a code: from the picker's fields, or from settings.

use super::{
    loaded::{LoadedCode, Source},
    refusal::{Refusal, one_of},
    settings::Settings,
};
use crate::text::{Prose, fill, say, words};
use batch_codes::{
    BuiltIn, Family, Order, PrimePower,
    builtin::{Band, Name, Options},
    code::packed,
};
use std::rc::Rc;

/// A change to one control of the picker.
#[derive(Clone, Debug, PartialEq)]
pub enum CodeChoice {
    Construction(Name),
    /// Leaves an imported plane for the one over a field.
    StandardPlane,
    Order(Order),
    Q(PrimePower),
    /// What was typed into a field.
    Typed(CodeField, String),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CodeField {
    Q,
    Groups,
    N,
    M,
    K,
}

impl CodeField {
    /// Its attribute.
    pub fn key(self) -> &'static str {
        match self {
            Self::Q => "q",
            Self::Groups => "groups",
            Self::N => "n",
            Self::M => "m",
            Self::K => "k",
        }
    }

    pub fn label(self) -> String {
        words(&format!("picker.field.{}", self.key()))
    }
}

pub fn title(name: Name) -> String {
    words(&format!("construction.{name}"))
}

/// Whether the paper lists the slopes in another order than a rising one.
pub fn has_two_orders(q: PrimePower) -> bool {
    q.get() > 3
}

/// The order in which the slopes rise, and the code is still the paper's. Over a prime the groups rise too, if it does
/// not matter which of them are kept: an affine map takes any two x to any other two, and any three give one square.
pub fn rising_order(recipe: BuiltIn) -> Order {
    let Some((q, groups)) = recipe.q().zip(recipe.groups()) else { return Order::Paper };
    let some_groups_are_items = matches!(recipe.name(), Name::Paper(Family::TdExtended | Family::TdPunctured));
    let any_groups_will_do = (groups <= 3 || groups + 2 >= q.get()) && !some_groups_are_items;
    if q.is_prime() && any_groups_will_do { Order::Natural } else { Order::Rising }
}

/// Why the matrix's bands are not in the order of the picture's axes, if they are not.
pub fn order_note(recipe: BuiltIn) -> Option<Prose> {
    let q = recipe.q().filter(|&q| has_two_orders(q))?;
    let key = match (recipe.order(), q.is_prime()) {
        (Order::Paper, true) => "picker.why-paper-prime",
        (Order::Paper, false) => "picker.why-paper",
        (Order::Rising, true) => "picker.why-groups",
        _ => return None,
    };
    Some(say(key, &[("q", &q)]))
}

/// The settings that name a code.
pub fn describe(loaded: &LoadedCode) -> Settings {
    let mut settings = Settings::default();
    match loaded.source {
        Source::Built(recipe) => {
            let options = recipe.options();
            settings.set("construction", recipe.name());
            settings.put("q", options.q);
            settings.put("groups", options.groups);
            settings.put("order", (recipe.order() != Order::Paper).then(|| recipe.order()));
            settings.put("n", options.n);
            settings.put("m", options.m);
            settings.put("k", options.k);
        }
        Source::Own(family) => {
            settings.set("code", loaded.packed());
            settings.put("family", family.map(Family::name));
        }
    }
    settings
}

fn recipe(settings: &Settings) -> Result<BuiltIn, Refusal> {
    let name = one_of(
        "construction",
        settings.get("construction").unwrap_or("affine"),
        &Vec::from_iter(Name::all()),
        Name::as_str,
    )?;
    let options = if let Name::Uniform(family) = name {
        let (m, k) = (settings.number("m")?, settings.number("k")?);
        Options::default().m(m.unwrap_or(family.example().m())).k(k.unwrap_or(family.example().k()))
    } else if name == Name::Band {
        let (n, m) = (settings.number("n")?, settings.number("m")?);
        Options::default().n(n.unwrap_or(Band::EXAMPLE.n())).m(m.unwrap_or(Band::EXAMPLE.m()))
    } else {
        let (q, order): (PrimePower, Order) =
            (settings.get("q").unwrap_or("3").parse()?, settings.get("order").unwrap_or("paper").parse()?);
        let is_papers = !has_two_orders(q) || order == Order::Natural && !q.is_prime();
        Options::default().q(q).groups(settings.number("groups")?).order((!is_papers).then_some(order))
    };
    Ok(BuiltIn::new(name, options)?)
}

/// The code that settings name. It is `current` itself if that is the same code.
pub fn loaded(settings: &Settings, current: &Rc<LoadedCode>) -> Result<Rc<LoadedCode>, Refusal> {
    if let Some(text) = settings.get("code") {
        let source = Source::Own(settings.get("family").map(str::parse).transpose()?);
        let same = current.source == source && current.packed() == text;
        return Ok(if same { current.clone() } else { LoadedCode::new(source, packed::from_text(text)?) });
    }
    let recipe = recipe(settings)?;
    Ok(if current.recipe() == Some(recipe) { current.clone() } else { LoadedCode::built(recipe) })
}

/// Whether there is such a code at this q.
fn exists(name: Name, q: PrimePower) -> bool {
    !name.is_geometric() || BuiltIn::new(name, Options::default().q(q)).is_ok()
}

/// The q that a construction must move up to, if it has no code at the current one.
fn needed_q(name: Name, current: &LoadedCode) -> Option<PrimePower> {
    let q = current.recipe()?.q().filter(|&q| !exists(name, q))?;
    PrimePower::all().find(|&larger| larger > q && exists(name, larger))
}

/// The constructions in the menu, each with its title: from the plane to the paper's codes, then the rest.
pub fn offered(current: &LoadedCode) -> Vec<(Name, String)> {
    let families = [Family::Affine, Family::TdBlocks, Family::Td, Family::TdExtended, Family::TdPunctured];
    let others = Name::all().filter(|name| !matches!(name, Name::Paper(_)));
    let suits = |&name: &Name| !(name == Name::Projective && current.plane.is_some());
    let titled = |name| match needed_q(name, current) {
        Some(q) => (name, fill("picker.needs-q", &[("title", &title(name)), ("q", &q)])),
        None => (name, title(name)),
    };
    families.map(Name::Paper).into_iter().chain(others).filter(suits).map(titled).collect()
}

/// The next or the previous q that the current construction takes.
pub fn neighbouring_order(current: BuiltIn, step: isize) -> Option<PrimePower> {
    let orders: Vec<_> = PrimePower::all().filter(|&q| exists(current.name(), q)).collect();
    orders.get(orders.iter().position(|&q| Some(q) == current.q())?.checked_add_signed(step)?).copied()
}

/// The code after one control of the picker has changed.
pub fn pick(current: &Rc<LoadedCode>, choice: &CodeChoice) -> Result<Rc<LoadedCode>, Refusal> {
    if let (Some(plane), &CodeChoice::Construction(Name::Paper(family))) = (&current.plane, choice) {
        return LoadedCode::on_plane(family, plane.clone());
    }
    let mut settings = if current.recipe().is_some() { describe(current) } else { Settings::default() };
    match choice {
        CodeChoice::Construction(name) => {
            // What the reader did not ask for gives way, rather than cause a refusal.
            settings.remove(&["groups", "n", "m", "k"]);
            settings.set("construction", name);
            needed_q(*name, current).inspect(|q| settings.set("q", q));
            // The band takes the numbers of the code on screen, to stand beside it.
            if let (Name::Band, Ok(band)) = (name, Band::new(current.code.n(), current.code.m())) {
                settings.set("n", band.n());
                settings.set("m", band.m());
            }
        }
        CodeChoice::StandardPlane => {}
        CodeChoice::Order(order) => {
            settings.set("order", order);
            return loaded(&settings, current);
        }
        CodeChoice::Typed(CodeField::Q, text) => return pick(current, &CodeChoice::Q(text.parse()?)),
        CodeChoice::Q(q) => {
            if settings.number("groups")? > Some(q.get() + 1) {
                settings.remove(&["groups"]);
            }
            settings.set("q", q);
        }
        CodeChoice::Typed(field, text) => settings.set(field.key(), text),
    }
    settings.set("order", rising_order(recipe(&settings)?));
    loaded(&settings, current)
}
