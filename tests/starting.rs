//! A new user's first commands.

use serde_json::Value;

use crate::support::{Scratch, flatslab, in_repository};

#[test]
fn a_new_model_runs_and_passes() {
    let folder = Scratch::new();
    let model = folder.path("floor.yaml");
    assert_eq!(flatslab(["new", &model, "--spans", "3x7.5,2x6", "--thickness", "22cm"]).status, 0);
    let run = flatslab(["analyze", &model, "--format", "json"]);
    assert_eq!(run.status, 0, "{}", run.json()["failures"]);
    assert_eq!(run.json()["columns"].as_array().unwrap().len(), 12);
    let own_weight = run.json()["equilibrium"][0]["applied_kn"].as_f64().unwrap();
    assert!((own_weight - 22.5 * 12.0 * 0.22 * 25.0).abs() < 1e-6);
}

#[test]
fn a_new_model_never_replaces_a_file() {
    let folder = Scratch::new();
    let model = folder.write("floor.yaml", "mine");
    flatslab(["new", &model]).assert_refused(&["already exists"]);
    assert_eq!(folder.read("floor.yaml"), "mine");
    flatslab(["new", "--spans", "3x7,5,2x6"]).assert_refused(&["decimal points"]);
    flatslab(["new", "--thickness", "22"]).assert_refused(&["did you mean 22 cm?"]);
}

#[test]
fn our_own_plan_imports_as_the_floor_that_it_shows() {
    for name in ["office", "apartments", "car-park"] {
        let folder = Scratch::new();
        let file = format!("models/{name}.yaml");
        flatslab(["analyze", &file, "--linear", "--spacing", "1", "--out", &folder.path("")]);
        let import = flatslab(["import", &folder.path("plan.dxf")]);
        assert_eq!(import.status, 0, "{}", import.stderr);

        let drawn = model::Source::open(in_repository(&file)).unwrap().floor().unwrap();
        let read = model::Source::parse("plan", &import.stdout).unwrap().floor().unwrap();
        let alike = |a: &[base::Point], b: &[base::Point]| {
            a.len() == b.len() && a.iter().all(|p| b.iter().any(|q| p.distance(*q) < 1e-3))
        };
        assert!(alike(&read.slab.outline, &drawn.slab.outline));
        assert!((read.slab.section.thickness - drawn.slab.section.thickness).abs() < 1e-9);
        let members = |floor: &model::Floor| -> Vec<(String, Vec<base::Point>)> {
            let columns = floor.columns.iter().map(|c| (c.name.clone(), c.outline()));
            let walls = floor.walls.iter().map(|w| (w.name.clone(), w.outline()));
            let beams =
                floor.beams.iter().map(|b| (format!("{} {:.3}", b.name, b.depth), b.outline()));
            let openings = floor.slab.openings.iter().map(|o| (String::new(), o.outline.clone()));
            columns.chain(walls).chain(beams).chain(openings).collect()
        };
        let read = members(&read);
        let drawn = members(&drawn);
        assert_eq!(read.len(), drawn.len());
        for (label, outline) in &drawn {
            let found = read.iter().any(|other| other.0 == *label && alike(&other.1, outline));
            assert!(found, "{name}: no {label} in {}", import.stdout);
        }
    }
}

#[test]
fn a_drawing_that_cannot_be_used_says_why() {
    let folder = Scratch::new();
    let line = "0\nSECTION\n2\nENTITIES\n0\nLINE\n8\nA-101\n10\n0\n20\n0\n11\n9\n21\n0\n0\nENDSEC\n0\nEOF\n";
    let plan = folder.write("plan.dxf", line);
    flatslab(["import", &plan]).assert_refused(&["--layer slab=NAME", "A-101"]);
    flatslab(["import", &plan, "--layer", "slab=A-10"]).assert_refused(&["did you mean `A-101`?"]);
    flatslab(["import", &plan, "--layer", "slab=a-101"]).assert_refused(&["not closed", "--gap"]);
    flatslab(["import", &folder.write("plan.dwg", "AC1032")]).assert_refused(&["DWG"]);
    flatslab(["import", "models/office.yaml"]).assert_refused(&["not a readable DXF"]);
}

/// Every key of a schema, with its description.
fn keys<'a>(schema: &'a Value, found: &mut Vec<(&'a str, &'a Value)>) {
    let own = schema["properties"].as_object().into_iter().flatten();
    found.extend(own.map(|(name, key)| (name.as_str(), &key["description"])));
    let inner = schema.as_object().into_iter().flat_map(|object| object.values());
    inner.chain(schema.as_array().into_iter().flatten()).for_each(|value| keys(value, found));
}

#[test]
fn every_key_is_described_in_the_schema_and_the_manual() {
    let schema = flatslab(["schema"]).json();
    let manual = std::fs::read_to_string(in_repository("docs/model.md")).unwrap();
    let mut found = Vec::new();
    keys(&schema, &mut found);
    assert!(found.len() > 100);
    for (name, description) in found {
        assert!(description.is_string() || ["from", "to", "step"].contains(&name), "{name}");
        let forms = [
            format!("{name}`"),
            format!("{name}:"),
            format!("`{name}."),
            format!(".{name}."),
            format!(" {name},"),
            format!(" {name}}}"),
            format!("{{{name},"),
        ];
        assert!(forms.iter().any(|form| manual.contains(form)), "docs/model.md lacks {name}");
    }
    assert!(flatslab(["schema", "--connections"]).json()["properties"]["connections"].is_object());
}

#[test]
fn every_command_has_examples_completions_and_a_place_in_the_manual() {
    let manual = std::fs::read_to_string(in_repository("docs/commands.md")).unwrap();
    let completions = flatslab(["completions", "bash"]).stdout;
    let help = flatslab(["--help"]).stdout;
    let listed = help
        .lines()
        .skip_while(|&line| line != "Commands:")
        .skip(1)
        .take_while(|line| !line.is_empty());
    let commands: Vec<&str> = listed
        .filter_map(|line| line.split_whitespace().next())
        .filter(|&name| name != "help")
        .collect();
    assert!(commands.contains(&"analyze"));
    for command in commands {
        let help = flatslab([command, "--help"]).stdout;
        assert!(help.contains("Example") && help.contains(&format!("flatslab {command}")));
        assert!(
            completions.contains(command) && manual.contains(&format!("flatslab {command}")),
            "{command}"
        );
    }
}

#[test]
fn the_manuals_whole_models_run() {
    for page in ["docs/model.md", "docs/inicio-rapido.md"] {
        let text = std::fs::read_to_string(in_repository(page)).unwrap();
        let yaml = text.split("```").find_map(|block| block.strip_prefix("yaml\n")).unwrap();
        let folder = Scratch::new();
        let run = flatslab(["analyze", &folder.write("floor.yaml", yaml)]);
        assert_eq!(run.status, 0, "{page}: {}{}", run.stdout, run.stderr);
    }
}
