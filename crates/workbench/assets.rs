//! The page's files, which are built into the program.

macro_rules! assets {
    ($($name:literal),*) => { &[$(($name, include_str!(concat!("page/", $name)))),*] };
}

const ASSETS: &[(&str, &str)] = assets!(
    "index.html",
    "style.css",
    "api.js",
    "contours.js",
    "dom.js",
    "editor.js",
    "fields.js",
    "forms.js",
    "geometry.js",
    "main.js",
    "plan.js",
    "pointer.js",
    "results.js",
    "session.js",
    "start.js",
    "tools.js",
    "view.js",
    "words.js"
);

pub(super) fn named(name: &str) -> Option<&'static str> {
    ASSETS.iter().find(|(own, _)| *own == name).map(|(_, content)| *content)
}
