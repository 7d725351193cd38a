//! Choosing a code: from the picker's fields, or from settings.

use super::{Document, Field, Refusal, Source, State, Subject, refusal, settings::Settings};
use batch_codes::{
    Construction, Family, PrimePower,
    code::{excerpt, packed},
    designer::{Uniform, UniformFamily},
};
use std::rc::Rc;

/// The picker's value for leaving an imported plane.
pub const STANDARD: &str = "standard";

/// Writes the settings that name a code.
pub fn describe(subject: &Subject, settings: &mut Settings) {
    match subject.source {
        Source::Built(construction) => {
            settings.set("construction", construction.family().name().to_owned());
            settings.set_number("q", construction.q().get());
            construction.custom_groups().into_iter().for_each(|groups| settings.set_number("groups", groups));
        }
        Source::Uniform(uniform) => {
            settings.set("construction", uniform.family().name().to_owned());
            settings.set_number("m", uniform.m());
            settings.set_number("k", uniform.k());
        }
        Source::Own(family) => {
            settings.set("code", subject.packed().to_owned());
            family.into_iter().for_each(|family| settings.set("family", family.name().to_owned()));
        }
    }
}

/// The code that settings name. It is `current` itself if that is the same code.
pub fn subject(settings: &Settings, current: &Rc<Subject>) -> Result<Rc<Subject>, Refusal> {
    if let Some(text) = settings.get("code") {
        let source = Source::Own(settings.get("family").map(str::parse).transpose().map_err(refusal)?);
        if current.source == source && current.packed() == text {
            return Ok(current.clone());
        }
        return Ok(Subject::new(source, packed::from_text(text).map_err(refusal)?));
    }
    let name = settings.get("construction").unwrap_or(Family::Affine.name());
    if let Ok(family) = name.parse::<UniformFamily>() {
        let example = family.example();
        let (m, k) = (settings.number("m")?.unwrap_or(example.m()), settings.number("k")?.unwrap_or(example.k()));
        let uniform = Uniform::new(family, m, k).map_err(refusal)?;
        let source = Source::Uniform(uniform);
        return Ok(if current.source == source { current.clone() } else { Subject::new(source, uniform.build()) });
    }
    let family = name.parse().map_err(|_| {
        let names = [&Family::ALL.map(Family::name)[..], &UniformFamily::ALL.map(UniformFamily::name)].concat();
        format!("There is no construction “{}”. Choose from: {}.", excerpt(name), names.join(", "))
    })?;
    let q = settings.get("q").unwrap_or("3").parse().map_err(refusal)?;
    let construction = Construction::new(family, q, settings.number("groups")?).map_err(refusal)?;
    Ok(if current.construction() == Some(construction) { current.clone() } else { Subject::built(construction) })
}

impl State {
    /// The next or the previous q that the current construction takes.
    pub fn neighbouring_order(&self, step: isize) -> Option<PrimePower> {
        let current = self.document.subject.construction()?;
        let orders: Vec<_> =
            PrimePower::all().filter(|&q| Construction::new(current.family(), q, None).is_ok()).collect();
        orders.get(orders.iter().position(|&q| q == current.q())?.checked_add_signed(step)?).copied()
    }

    pub(super) fn step_order(&mut self, step: isize) -> Result<(), Refusal> {
        self.neighbouring_order(step).map_or(Ok(()), |q| self.pick_code(Field::Order, &q.to_string()))
    }

    pub(super) fn pick_code(&mut self, field: Field, text: &str) -> Result<(), Refusal> {
        let current = &self.document.subject;
        if let Some((plane, family)) = current.plane.clone().zip(text.parse().ok()) {
            return self.open(Document::started(Subject::on_plane(family, plane)?));
        }
        let text = if text == STANDARD { Family::Affine.name() } else { text };
        let mut settings = Settings::default();
        if !matches!(current.source, Source::Own(_)) {
            describe(current, &mut settings);
        }
        let key = match field {
            Field::Construction => "construction",
            Field::Order => "q",
            Field::Groups => "groups",
            Field::UniformServers => "m",
            _ => "k",
        };
        // What the reader did not ask for gives way, rather than cause a refusal.
        if field == Field::Construction {
            settings.remove(&["groups", "m", "k", if settings.get("q") == Some("2") { "q" } else { "" }]);
        } else if field == Field::Order && settings.number("groups")? > text.trim().parse().ok() {
            settings.remove(&["groups"]);
        }
        settings.set(key, text.to_owned());
        let subject = subject(&settings, current)?;
        if Rc::ptr_eq(&subject, current) { Ok(()) } else { self.open(Document::started(subject)) }
    }
}
