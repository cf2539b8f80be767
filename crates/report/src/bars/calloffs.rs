//! Bars in the words and units of each country's drawings.

use std::collections::BTreeMap;

use base::Language;
use design::{BarGroup, BarMark, Results};
use model::{BarConvention, Floor};

use crate::layout::{decimal, significant};

const INCH: f64 = 0.0254;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Practice {
    Brazil,
    Britain,
    UnitedStates,
}

pub(super) struct CallOffs<'a> {
    pub results: &'a Results,
    pub practice: Practice,
    /// Such as `CA-50`.
    pub grade: String,
    language: Language,
    marks: BTreeMap<&'a str, &'a BarMark>,
}

/// In whole steps, upward.
pub(super) fn steps(length: f64, step: f64) -> f64 {
    (length / step - 1e-6).ceil()
}

impl<'a> CallOffs<'a> {
    /// The code's own practice, except that Portuguese drawings in metric units are Brazilian.
    pub fn new(floor: &Floor, results: &'a Results, language: Language) -> Self {
        let practice = if results.bar_convention == BarConvention::American {
            Practice::UnitedStates
        } else if results.bar_convention == BarConvention::British
            && language != Language::Portuguese
        {
            Practice::Britain
        } else {
            Practice::Brazil
        };
        let fyk = floor.steel.fyk.mpa().round();
        let grade = match practice {
            Practice::Brazil => format!("CA-{}", significant(fyk / 10.0, 3)),
            // BS 8666 keeps X for a grade that it does not list.
            Practice::Britain => if fyk == 500.0 { "H" } else { "X" }.into(),
            Practice::UnitedStates => format!("Grade {}", (fyk / 6.895 / 5.0).round() * 5.0),
        };
        let marks = results.bar_marks.iter().map(|mark| (mark.mark.as_str(), mark)).collect();
        Self { results, practice, grade, language, marks }
    }

    pub fn mark_of(&self, group: &BarGroup) -> &'a BarMark {
        self.marks[group.mark.as_str()]
    }

    fn figure(&self, value: f64) -> String {
        decimal(&significant(value, 4), self.language)
    }

    pub fn size(&self, bar_mm: f64) -> String {
        let eighths = bar_mm / 1e3 / INCH * 8.0;
        match self.practice {
            Practice::Britain => format!("{}{}", self.grade, self.figure(bar_mm)),
            Practice::UnitedStates if (eighths - eighths.round()).abs() < 0.03 => {
                format!("#{eighths:.0}")
            }
            Practice::Brazil | Practice::UnitedStates => format!("ø{}", self.figure(bar_mm)),
        }
    }

    /// The unit of [`Self::length`], where it is not written with each one.
    pub fn unit(&self) -> &'static str {
        match self.practice {
            Practice::Brazil => "cm",
            Practice::Britain => "mm",
            Practice::UnitedStates => "",
        }
    }

    /// A dimension.
    pub fn length(&self, metres: f64) -> String {
        let inches = (metres / INCH).round();
        match self.practice {
            Practice::Brazil => format!("{:.0}", metres * 100.0),
            Practice::Britain => format!("{:.0}", (metres * 200.0).round() * 5.0),
            Practice::UnitedStates => format!("{}'-{}\"", (inches / 12.0).floor(), inches % 12.0),
        }
    }

    /// A spacing, a cover or another small size. Inches are cut down to a quarter.
    pub fn small(&self, metres: f64) -> String {
        match self.practice {
            Practice::Brazil => self.figure((metres * 1e3).round() / 10.0),
            Practice::Britain => format!("{:.0}", metres * 1e3),
            Practice::UnitedStates => {
                format!("{}\"", self.figure((metres / INCH * 4.0 + 0.1).floor() / 4.0))
            }
        }
    }

    /// In m, rounded up to what is cut: a centimetre, 25 mm or an inch.
    pub fn cut_length(&self, mark: &BarMark) -> f64 {
        let step = match self.practice {
            Practice::Brazil => 0.01,
            Practice::Britain => 0.025,
            Practice::UnitedStates => INCH,
        };
        steps(mark.length_m, step) * step
    }

    pub fn call_off(&self, group: &BarGroup, layer: &str) -> String {
        let mark = self.mark_of(group);
        let BarGroup { mark: name, count, .. } = group;
        let size = self.size(mark.bar_mm);
        let length = self.length(self.cut_length(mark));
        let spacing = |lead: &str| {
            group
                .spacing_m
                .filter(|_| *count > 1)
                .map_or(String::new(), |spacing| format!("{lead}{}", self.small(spacing)))
        };
        match self.practice {
            Practice::Brazil => {
                let number = name.trim_start_matches('N');
                format!("N{number} {count} {size}{} C={length}", spacing(" c/"))
            }
            Practice::Britain => format!("{count}{size}-{name}{} {layer}", spacing("-")),
            Practice::UnitedStates => {
                format!("{count}-{size} {name} x {length}{} {layer}", spacing(" @ "))
            }
        }
    }
}
