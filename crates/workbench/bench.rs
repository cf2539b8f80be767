//! The page's requests, and the one design that is current.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use axum::http::StatusCode;
use base::{Code, Language};
use input::InputError;
use model::Source;
use report::Subject;
use serde::Deserialize;
use serde_json::{Value, json};

use super::edits::{self, Edit};
use super::file::ModelFile;
use super::reply::{Reply, problem, problems};
use super::{items, starting, view};
use crate::{Analysis, Error, File, Options, Report};

pub(super) struct Bench {
    file: ModelFile,
    runs: Mutex<Runs>,
}

#[derive(Default)]
struct Runs {
    started: usize,
    cancel: Arc<AtomicBool>,
    /// The latest that has ended.
    finished: Option<Arc<Run>>,
}

struct Run {
    number: usize,
    source: Source,
    /// Enough for the plan.
    analysis: Analysis,
    language: Language,
    /// Made when a report first asks for it.
    in_full: OnceLock<Option<Analysis>>,
    files: OnceLock<Vec<File>>,
}

/// What the page posts. Each request has the parts that it needs.
#[derive(Deserialize, Default)]
#[serde(default)]
pub(super) struct Posted {
    text: String,
    language: String,
    edits: Vec<Edit>,
    /// The file as the page last saw it; none if there was none.
    last_seen: Option<String>,
    pub grid: starting::Grid,
    pub drawing: starting::Choices,
}

impl Posted {
    pub fn language(&self) -> Language {
        if self.language == "pt" { Language::Portuguese } else { Language::English }
    }
}

impl Bench {
    pub fn new(model: &std::path::Path) -> Result<Self, InputError> {
        Ok(Self { file: ModelFile::new(model)?, runs: Mutex::default() })
    }

    fn runs(&self) -> MutexGuard<'_, Runs> {
        self.runs.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// `file`, or a part of a run: `runs/7/files/report.html`, `runs/7/panel/3`.
    pub fn get(&self, path: &str) -> Reply {
        match path.split('/').collect::<Vec<_>>()[..] {
            ["file"] => Reply::json(&match self.file.text() {
                Ok(text) => json!({"name": self.file.name(), "text": text}),
                Err(error) => problems(&error, Language::English),
            }),
            ["codes"] => {
                let codes = Code::ALL.iter().filter(|code| code.covers_floors());
                Reply::json(&codes.map(|code| json!([code.name(), code.title()])).collect())
            }
            ["runs", number, kind, name] => {
                let run =
                    self.runs().finished.clone().filter(|run| number.parse() == Ok(run.number));
                run.and_then(|run| run.part(kind, name)).unwrap_or_else(Reply::not_found)
            }
            _ => Reply::not_found(),
        }
    }

    /// A drawing follows its request, after a new line.
    pub fn post(&self, path: &str, body: &[u8]) -> Reply {
        let mut parts = body.splitn(2, |&byte| byte == b'\n' && path == "import");
        let posted: Posted = match serde_json::from_slice(parts.next().unwrap_or_default()) {
            Ok(posted) => posted,
            Err(error) => return Reply::refusal(StatusCode::BAD_REQUEST, &error.to_string()),
        };
        let answer = match path {
            "read" => self.file.source(&posted.text).and_then(|source| read(&source, &posted.text)),
            "edit" => self.edit(&posted),
            "design" => self.design(&posted),
            "save" => Ok(match self.file.save(&posted.text, posted.last_seen.as_deref()) {
                Ok(()) => json!({}),
                Err(why) => problem(&why, posted.language()),
            }),
            "grid" => starting::from_grid(&posted.grid),
            "import" => starting::from_drawing(&posted, parts.next().unwrap_or_default()),
            _ => return Reply::not_found(),
        };
        Reply::json(&answer.unwrap_or_else(|error| problems(&error, posted.language())))
    }

    /// An edit that leaves no valid floor is refused, so the plan always has one to show.
    fn edit(&self, posted: &Posted) -> Result<Value, InputError> {
        let text = edits::apply(&self.file.source(&posted.text)?, &posted.edits)?.rewritten()?;
        read(&self.file.source(&text)?, &text)
    }

    /// Cancels the run before it.
    fn design(&self, posted: &Posted) -> Result<Value, InputError> {
        let cancel = Arc::new(AtomicBool::new(false));
        let number = {
            let mut runs = self.runs();
            std::mem::replace(&mut runs.cancel, cancel.clone()).store(true, Ordering::Relaxed);
            runs.started += 1;
            runs.started
        };
        let source = self.file.source(&posted.text)?;
        let language = posted.language();
        let mut options = Options::default();
        options.fields = true;
        options.brief = true;
        options.cancel = Some(&cancel);
        let outcome = crate::analyze(&source, &options);
        let mut runs = self.runs();
        match outcome {
            _ if runs.started != number => Ok(json!({"cancelled": true})),
            Ok(analysis) => {
                let shown = view::results(number, &analysis, &source, language);
                runs.finished = Some(
                    Run {
                        number,
                        source,
                        analysis,
                        language,
                        in_full: OnceLock::new(),
                        files: OnceLock::new(),
                    }
                    .into(),
                );
                Ok(shown)
            }
            Err(Error::Input(error)) => Err(error),
            Err(error) => Ok(problem(&error.text(language).into(), language)),
        }
    }
}

fn read(source: &Source, text: &str) -> Result<Value, InputError> {
    let floor = source.floor()?;
    let document = items::document(text);
    Ok(json!({"text": text, "items": items::of(&floor, &document), "document": document}))
}

impl Run {
    fn in_full(&self) -> Option<&Analysis> {
        let mut options = Options::default();
        options.fields = true;
        self.in_full.get_or_init(|| crate::analyze(&self.source, &options).ok()).as_ref()
    }

    /// A subject is named by its place in the results, so that no user's text is in an address.
    fn part(&self, kind: &str, name: &str) -> Option<Reply> {
        let results = &self.analysis.results;
        let subject = match kind {
            "files" => {
                let analysis = self.in_full()?;
                let files = self.files.get_or_init(|| analysis.files(self.language));
                return Some(Reply::report(
                    name,
                    files.iter().find(|file| file.name == name)?.content.clone(),
                ));
            }
            "layer" => return Some(Reply::json(&view::layer(results, name, self.language)?)),
            "punching" => Subject::Punching(results.punching().nth(name.parse().ok()?)?.0),
            "strip" => Subject::Strip(&results.strips.get(name.parse::<usize>().ok()?)?.name),
            "panel" => Subject::Panel(&results.panels.get(name.parse::<usize>().ok()?)?.name),
            _ => return None,
        };
        let analysis = if kind == "panel" { self.in_full()? } else { &self.analysis };
        Some(Reply::report(
            "calculation.html",
            analysis.report().calculation(subject, self.language)?,
        ))
    }
}
