//! The tutorial's commands give what their comments say.

use crate::support::{Scratch, command, in_repository};

#[test]
fn the_tutorial_runs_as_it_is_written() {
    let page = std::fs::read_to_string(in_repository("docs/tutorial.md")).unwrap();
    let folder = Scratch::new();
    std::fs::copy(in_repository("docs/tutorial/plan.dxf"), folder.path("plan.dxf")).unwrap();
    let mut statuses = Vec::new();
    for line in page.lines().filter_map(|line| line.strip_prefix("flatslab ")) {
        let (arguments, promised) = line.split_once(" # ").unwrap();
        let parts = arguments.split('\'').zip([false, true].into_iter().cycle());
        let words =
            parts.flat_map(
                |(part, is_quoted)| {
                    if is_quoted { vec![part] } else { part.split_whitespace().collect() }
                },
            );
        let output = command().current_dir(folder.path("")).args(words).output().unwrap();
        let said = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert!(said.contains(promised), "{line}: {said}");
        statuses.push(output.status.code().unwrap());
    }
    assert_eq!(statuses, [0, 1, 0]);
    assert!(folder.read("report/reinforcement.html").contains("top bars along x"));
    for figure in page.split("](").filter_map(|link| link.split_once(')')?.0.strip_suffix(".png")) {
        assert!(in_repository(&format!("docs/{figure}.png")).exists(), "{figure}");
    }
}
