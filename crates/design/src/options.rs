use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Instant;

use base::{Phrase, phrase};

/// How much a run does.
#[derive(Clone, Copy, Default)]
#[non_exhaustive]
pub struct Options<'a> {
    /// Stop after the elastic solve.
    pub linear: bool,
    /// Keep [`Fields`](crate::Fields) for drawings.
    pub fields: bool,
    /// Reach the same verdicts sooner, with no traces, remedies or likely ranges, and with the
    /// natural frequency and the best estimate only if they are checked.
    pub verdicts_only: bool,
    /// Leave out what only the JSON and the report's files show: the likely ranges, and deflection
    /// against time.
    pub brief: bool,
    /// Called as each phase starts.
    pub progress: Option<&'a (dyn Fn(Phase) + Sync)>,
    /// Once this is set, the run ends with an error as its next phase starts.
    pub cancel: Option<&'a AtomicBool>,
}

impl Options<'_> {
    pub(crate) fn plots_time(&self) -> bool {
        self.fields && !self.brief
    }
}

/// A stage of the main job, for progress and timings.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Phase {
    /// Meshing, and ordering the unknowns.
    Mesh,
    /// Assembling and factoring the elastic stiffness.
    Factor,
    /// The elastic load cases.
    Solve,
    /// Choosing the flexural bars.
    Steel,
    /// The cracked service states.
    Cracking,
    /// The checks of strength.
    Punching,
    /// The checks of panels, and the quantities.
    Deflection,
    /// Running a failing floor again, with each remedy.
    Advice,
}

impl Phase {
    /// In order. A linear run ends with `Solve`, and one that passes with `Deflection`.
    pub const ALL: &[Self] = &[
        Self::Mesh,
        Self::Factor,
        Self::Solve,
        Self::Steel,
        Self::Cracking,
        Self::Punching,
        Self::Deflection,
        Self::Advice,
    ];

    /// Its name for a progress bar.
    pub fn label(self) -> Phrase {
        match self {
            Self::Mesh => phrase!("mesh and ordering", "malha e ordenação"),
            Self::Factor => phrase!("assembly and factor", "montagem e fatoração"),
            Self::Solve => phrase!("elastic load cases", "casos de carga elásticos"),
            Self::Steel => phrase!("flexural steel", "armadura de flexão"),
            Self::Cracking => phrase!("cracked states", "estados fissurados"),
            Self::Punching => phrase!("punching and shear", "punção e cisalhamento"),
            Self::Deflection => phrase!("deflections and quantities", "flechas e quantitativos"),
            Self::Advice => phrase!("trying remedies", "teste de soluções"),
        }
    }
}

/// Announces and times the phases.
pub(crate) struct Clock<'a> {
    progress: Option<&'a (dyn Fn(Phase) + Sync)>,
    cancel: Option<&'a AtomicBool>,
    starts: Vec<(Phase, Instant)>,
}

impl<'a> Clock<'a> {
    pub fn new(options: &Options<'a>) -> Self {
        Self { progress: options.progress, cancel: options.cancel, starts: Vec::new() }
    }

    pub fn start(&mut self, phase: Phase) -> Result<(), analysis::Error> {
        if self.cancel.is_some_and(|flag| flag.load(Ordering::Relaxed)) {
            return Err(analysis::Error::Cancelled);
        }
        self.progress.inspect(|announce| announce(phase));
        self.starts.push((phase, Instant::now()));
        Ok(())
    }

    pub fn stop(self) -> Vec<(Phase, f64)> {
        let ends = self.starts.iter().skip(1).map(|next| next.1).chain([Instant::now()]);
        self.starts
            .iter()
            .zip(ends)
            .map(|(&(phase, start), end)| (phase, (end - start).as_secs_f64()))
            .collect()
    }
}
