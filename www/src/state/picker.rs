//! Choosing a code: from the picker's fields, or from settings.

use super::{
    refusal::{Refusal, one_of},
    settings::Settings,
    subject::{Source, Subject},
};
use batch_codes::{
    Construction, Family, PrimePower,
    code::packed,
    designer::{Uniform, UniformFamily},
};
use std::rc::Rc;

/// The picker's value for leaving an imported plane.
pub const STANDARD: &str = "standard";

/// The settings that name a code.
pub fn describe(subject: &Subject) -> Settings {
    let mut settings = Settings::default();
    match subject.source {
        Source::Built(construction) => {
            settings.set("construction", construction.family().name());
            settings.set("q", construction.q());
            settings.put("groups", construction.custom_groups());
        }
        Source::Uniform(uniform) => {
            settings.set("construction", uniform.family().name());
            settings.set("m", uniform.m());
            settings.set("k", uniform.k());
        }
        Source::Own(family) => {
            settings.set("code", subject.packed());
            settings.put("family", family.map(Family::name));
        }
    }
    settings
}

/// The code that settings name. It is `current` itself if that is the same code.
pub fn subject(settings: &Settings, current: &Rc<Subject>) -> Result<Rc<Subject>, Refusal> {
    if let Some(text) = settings.get("code") {
        let source = Source::Own(settings.get("family").map(str::parse).transpose()?);
        let same = current.source == source && current.packed() == text;
        return Ok(if same { current.clone() } else { Subject::new(source, packed::from_text(text)?) });
    }
    let names = [&Family::ALL.map(Family::name)[..], &UniformFamily::ALL.map(UniformFamily::name)].concat();
    let name = one_of("construction", settings.get("construction").unwrap_or("affine"), &names, |name| name)?;
    if let Ok(family) = name.parse::<UniformFamily>() {
        let example = family.example();
        let (m, k) = (settings.number("m")?.unwrap_or(example.m()), settings.number("k")?.unwrap_or(example.k()));
        let uniform = Uniform::new(family, m, k)?;
        let source = Source::Uniform(uniform);
        return Ok(if current.source == source { current.clone() } else { Subject::new(source, uniform.build()) });
    }
    let q = settings.get("q").unwrap_or("3").parse()?;
    let construction = Construction::new(name.parse()?, q, settings.number("groups")?)?;
    Ok(if current.construction() == Some(construction) { current.clone() } else { Subject::built(construction) })
}

/// The next or the previous q that the current construction takes.
pub fn neighbouring_order(subject: &Subject, step: isize) -> Option<PrimePower> {
    let current = subject.construction()?;
    let orders: Vec<_> = PrimePower::all().filter(|&q| Construction::new(current.family(), q, None).is_ok()).collect();
    orders.get(orders.iter().position(|&q| q == current.q())?.checked_add_signed(step)?).copied()
}

/// The code after one field of the picker has changed.
pub fn pick(current: &Rc<Subject>, key: &str, text: &str) -> Result<Rc<Subject>, Refusal> {
    if let Some((plane, family)) = current.plane.clone().zip(text.parse().ok()) {
        return Subject::on_plane(family, plane);
    }
    let mut settings = if matches!(current.source, Source::Own(_)) { Settings::default() } else { describe(current) };
    // What the reader did not ask for gives way, rather than cause a refusal.
    if key == "construction" {
        settings.remove(&["groups", "m", "k", if settings.get("q") == Some("2") { "q" } else { "" }]);
    } else if key == "q" && settings.number("groups")? > text.trim().parse().ok() {
        settings.remove(&["groups"]);
    }
    settings.set(key, if text == STANDARD { Family::Affine.name() } else { text });
    subject(&settings, current)
}
