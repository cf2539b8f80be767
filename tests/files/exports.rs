//! Workbooks in the layout of ETABS.

use super::{axial, forces, punch, workbook};
use crate::support::{Scratch, flatslab};

const COLUMN_FORCES: (&str, &str) = (
    "Element Forces - Columns",
    "TABLE:  Element Forces - Columns
     Story|Column|Unique Name|Output Case|Case Type|Step Type|Station|P|M2|M3
     ||||||m|kN|kN-m|kN-m
     Story2|C1|1|Dead|LinStatic||0|-312|-10|-20
     Story2|C1|1|Dead|LinStatic||1.5|-306|0|0
     Story2|C1|1|Dead|LinStatic||3|-300|15|25
     Story2|C1|1|Use|LinStatic||0|-100|0|0
     Story2|C1|1|Use|LinStatic||3|-100|0|0
     Story2|C1|1|Modal|LinModEigen|Mode|0|9000|0|0
     Story1|C1|2|Dead|LinStatic||0|-1024|0|0
     Story1|C1|2|Dead|LinStatic||3|-1012|5|10
     Story1|C1|2|Use|LinStatic||0|-550|0|0
     Story1|C1|2|Use|LinStatic||3|-550|0|0",
);
const PATTERNS: (&str, &str) =
    ("Load Pattern Definitions", "TABLE:  Patterns\nName|Type\nDead|Dead\nUse|Live");
const REACTIONS: (&str, &str) = (
    "Joint Reactions",
    "TABLE:  Joint Reactions
     Story|Label|Output Case|Case Type|FZ|MX|MY
     ||||kN|kN-m|kN-m
     Base|1|Dead|LinStatic|700|10|0
     Base|1|Live|LinStatic|450|0|0
     Base|1|Modal|LinModEigen|9000|0|0",
);
const STOREYS: (&str, &str) =
    ("Story Definitions", "TABLE:  Stories\nName|Height\nStory2|3\nStory1|3");

#[test]
fn each_floor_takes_the_difference_between_the_columns_above_and_below() {
    let book = workbook(&[REACTIONS, COLUMN_FORCES, PATTERNS, STOREYS], |_| {});
    let found = forces(&punch(book, "t.xlsx", &[]));
    // The lower slab: 1.4 ((1012 − 312) + (550 − 100)), with moments of 1.4 (5 + 10) and
    // 1.4 (10 + 20). M3 sags toward +x, so the slab pulls the column's top that way: my > 0.
    assert_eq!((found[0].0.as_str(), found[0].2), ("C1 @ Story1", [1610.0, -21.0, 42.0]));
    assert_eq!((found[1].0.as_str(), found[1].2), ("C1 @ Story2", [560.0, -21.0, 35.0]));
    let unexplained = workbook(&[COLUMN_FORCES], |_| {});
    punch(unexplained, "t.xlsx", &[]).assert_refused(&["what kind of load `Use` is"]);
}

#[test]
fn a_buildings_base_reactions_are_no_floors() {
    let building = workbook(&[REACTIONS, STOREYS], |_| {});
    punch(&building, "t.xlsx", &[]).assert_refused(&["base reactions of a building of 2 storeys"]);
    let alone = punch(workbook(&[REACTIONS], |_| {}), "t.xlsx", &[]);
    assert_eq!(forces(&alone)[0].2, [1610.0, -14.0, 0.0]);
    assert!(alone.stderr.contains("these are base reactions"));
    assert_eq!(axial(&punch(&building, "t.xlsx", &["--sheet=Joint Reactions"])), [1610.0]);
}

#[test]
fn sizes_come_from_the_workbook() {
    let sheets = [
        COLUMN_FORCES,
        PATTERNS,
        ("Frame Assigns - Sect Prop", "UniqueName|Section Property\n1|C\n2|C"),
        ("Frame Sec Def - Conc Rect", "Name|Depth|Width\n|mm|mm\nC|600|300"),
        ("Column Object Connectivity", "Unique Name|UniquePtJ\n1|9\n2|9"),
        ("Point Object Connectivity", "UniqueName|X|Y\n1|0|0\n2|8|0\n3|8|8\n4|0|8\n9|0.3|4"),
        (
            "Floor Object Connectivity",
            "Unique Name|Story|UniquePt1|UniquePt2|UniquePt3|UniquePt4\n1|Story1|1|2|3|4\n2|Story2|1|2|3|4",
        ),
        ("Area Assigns - Sect Prop", "UniqueName|Section Property\n1|S\n2|S"),
        ("Slab Property Definitions", "Name|Material|Slab Thickness (mm)\nS|C35|250"),
        ("Mat Prop - Concrete Data", "Material|Fc (MPa)\nC35|35"),
    ];
    let folder = Scratch::new();
    let table = folder.write("t.xlsx", workbook(&sheets, |_| {}));
    let ours =
        flatslab(["punch", &table, "--set=depth=21cm", "--set=rho=1%", "--format=json"]).json();
    let twin = "connections: [{column: {size: [60 cm, 30 cm]}, edges: {west: 0}, thickness: 25 cm, depth: 21 cm, \
                rho: 1 %, fck: 35, forces: {n: 560, mx: -21, my: 35}}]";
    let twin = flatslab(["punch", &folder.write("twin.yaml", twin), "--format=json"]).json();
    let usage =
        |connection: &serde_json::Value| connection["concrete_utilisation"].as_f64().unwrap();
    assert!((usage(&ours["connections"][1]) - usage(&twin["connections"][0])).abs() < 1e-6);
}
