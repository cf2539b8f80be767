"""Checks DXF both ways against ezdxf: it audits our plans, and writes plans for us to import.

Usage: check_drawings.py FLATSLAB [FOLDER]. With a folder, the drawings are kept there.
"""

import json
import math
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path
from typing import Any

import jsonschema
import yaml
from ezdxf import recover
from ezdxf.document import Drawing
from ezdxf.filemanagement import new
from ezdxf.lldxf.encoding import decode_dxf_unicode

ROOT = Path(__file__).resolve().parents[2]
SAMPLE = ROOT / "tests/samples/format-1.yaml"
HOSTILE = "<script>alert(1)</script>"
Point = tuple[float, float]


def run(flatslab: Path, *arguments: str | Path) -> subprocess.CompletedProcess[str]:
    done = subprocess.run([flatslab, *arguments], capture_output=True, text=True, check=False)
    assert done.returncode <= 1, done.stderr
    return done


def audit_plan(flatslab: Path, model: Path, out: Path) -> None:
    names = [f"--set=columns.L1.name={HOSTILE}", "--set=columns.T1.name='=1+1 ação 100%%d'"]
    run(flatslab, "analyze", model, *(names if model == SAMPLE else []), "--out", out)
    drawing, auditor = recover.readfile(out / "plan.dxf")
    assert not auditor.errors and not auditor.fixes, (auditor.errors + auditor.fixes)[0].message
    results = json.loads((out / "results.json").read_text())
    counts = Counter((entity.dxf.layer, entity.dxftype()) for entity in drawing.modelspace())
    checks = [item["punching"] for item in results["columns"] + results["other_punching"]]
    layouts = [c.get(key) for c in checks if c for key in ("reinforcement", "rim_reinforcement")]
    assert counts["STUDS", "CIRCLE"] == sum(layout["count"] for layout in layouts if layout)
    assert counts["COLUMNS", "POLYLINE"] + counts["COLUMNS", "CIRCLE"] == len(results["columns"])
    assert counts["SLAB-OUTLINE", "POLYLINE"] == 1 and counts["PERIMETERS", "POLYLINE"] > 0
    steel = [n for (layer, kind), n in counts.items() if "STEEL" in layer and kind != "TEXT"]
    assert sum(steel) == len(results["steel"])
    texts = {decode_dxf_unicode(text.dxf.text) for text in drawing.modelspace().query("TEXT")}
    assert model != SAMPLE or {HOSTILE, "=1+1 ação 100%%%%%%d"} <= texts


def box(x: float, y: float, width: float, depth: float) -> list[Point]:
    return [(x, y), (x + width, y), (x + width, y + depth), (x, y + depth)]


def formwork_plan(version: str, unit: float, declared: int) -> Drawing:
    """A plan as a draughtsman leaves it. Lengths here are in m; `unit` is the drawing's."""
    drawing = new(version)
    drawing.header["$INSUNITS"] = declared
    space = drawing.modelspace()

    def at(x: float, y: float) -> Point:
        return x / unit, y / unit

    def polyline(layer: str, points: list[Point]) -> None:
        space.add_polyline2d([at(*p) for p in points], close=True, dxfattribs={"layer": layer})

    def line(layer: str, start: Point, end: Point) -> None:
        space.add_line(at(*start), at(*end), dxfattribs={"layer": layer})

    def text(words: str, x: float, y: float) -> None:
        space.add_text(words, dxfattribs={"layer": "TEXTO", "insert": at(x, y)})

    # Loose lines in any sense, with a gap of 8 mm and a rounded corner.
    line("Laje", (0, 0), (11.992, 0))
    line("Laje", (12, 8), (12, 0))
    space.add_arc(at(10, 8), 2 / unit, 0, 90, dxfattribs={"layer": "Laje"})
    line("Laje", (0, 10), (10, 10))
    line("Laje", (0, 0), (0, 10))
    text("L1 h=22", 3, 8)
    shaft = box(7.1, 6.1, 1.8, 1.8)
    for start, end in [(0, 1), (0, 2), (1, 3), (2, 1), (2, 3), (3, 0)]:
        line("Vazios", shaft[start], shaft[end])

    polyline("PILARES", box(0, 0, 0.4, 0.6))
    text("P1 40x60", 0.5, 0.7)
    space.add_circle(at(6, 5), 0.25 / unit, dxfattribs={"layer": "PILARES"})
    text("P7", 6.4, 5.3)
    post = drawing.blocks.new("POST", base_point=at(0.15, 0.25))
    post.add_polyline2d([at(*p) for p in box(0, 0, 0.3, 0.5)], close=True)
    turned = space.add_blockref("POST", at(11, 4), dxfattribs={"layer": "PILARES", "rotation": 30})
    turned.add_attrib("NAME", "P3", at(11.4, 4.4))
    # Mirrored, so that its x is stored reversed.
    mirrored = {"layer": "PILARES", "extrusion": (0, 0, -1)}
    space.add_circle(at(-1, 9), 0.2 / unit, dxfattribs=mirrored)
    polyline("PILARES", [(12, 0), (12, 0.6), (11.8, 0.6), (11.8, 0.2), (11.4, 0.2), (11.4, 0)])
    polyline("PILARES", box(20, 0, 0.4, 0.4))

    outer = [(6.9, 5.9), (6.9, 8.1), (9.1, 8.1), (9.1, 5.9)]
    polyline("Paredes", outer + [(8.9, 5.9), (8.9, 7.9), (7.1, 7.9), (7.1, 5.9)])
    line("VIGAS", (0.4, 0), (11.4, 0))
    line("VIGAS", (0.4, 0.2), (11.4, 0.2))
    text("V1 20/60", 5, 0.3)
    line("Cotas", (0, -1), (12, -1))
    if version != "R12":
        space.add_mtext(r"{\fArial|b1;P9}", dxfattribs={"insert": at(1.3, 9.3)})
        space.add_hatch().paths.add_polyline_path([at(*p) for p in box(0, 0, 0.4, 0.6)])
    return drawing


def assert_plan_was_read(model: dict[str, Any], notes: str, has_mtext: bool) -> None:
    corners = model["slab"]["outline"]
    area = abs(sum(a[0] * b[1] - a[1] * b[0] for a, b in zip(corners, corners[1:] + corners[:1])))
    assert abs(area / 2 - (120 - 4 + math.pi)) < 0.01 and [12, 0] in corners
    assert model["slab"]["thickness"] == "22 cm"
    (opening,) = model["slab"]["openings"]
    assert sorted(opening["outline"]) == [[7.1, 6.1], [7.1, 7.9], [8.9, 6.1], [8.9, 7.9]]
    columns = {column.pop("name"): column for column in model["columns"]}
    assert len(columns) == 5 and len(columns["P2"]["outline"]) == 6
    assert columns["P1"] == {"at": [0.2, 0.3], "size": ["40 cm", "60 cm"]}
    assert columns["P7"] == {"at": [6, 5], "diameter": "50 cm"}
    assert columns["P3"] == {"at": [11, 4], "size": ["30 cm", "50 cm"], "rotation": 30}
    assert columns["P9" if has_mtext else "P4"] == {"at": [1, 9], "diameter": "40 cm"}
    walls = sorted((wall["from"], wall["to"], wall["thickness"]) for wall in model["walls"])
    assert walls == [
        ([7, 5.9], [7, 8], "20 cm"),
        ([7, 8], [9, 8], "20 cm"),
        ([9, 5.9], [9, 8], "20 cm"),
    ]
    assert model["beams"] == [
        {"name": "V1", "from": [0.2, 0.1], "to": [11.78, 0.1], "size": ["20 cm", "60 cm"]}
    ]
    for note in ("closed gaps of up to 0.008 m", "[20.2, 0.2]", "1 LINE on layer Cotas"):
        assert note in notes, notes


def import_plans(flatslab: Path, folder: Path) -> None:
    # The version, its unit, the unit that its header declares, and its form.
    for version, unit, declared, form in [
        ("R12", 0.01, 0, "asc"),
        ("R2000", 0.001, 4, "asc"),
        ("R2010", 1.0, 6, "bin"),
        ("R2013", 0.0254, 1, "asc"),
        ("R2018", 0.01, 4, "asc"),
    ]:
        plan = folder / f"formwork-{version}.dxf"
        formwork_plan(version, unit, declared).saveas(plan, fmt=form)
        done = run(flatslab, "import", plan)
        assert done.returncode == 0, done.stderr
        assert_plan_was_read(yaml.safe_load(done.stdout), done.stderr, version != "R12")
        plan.with_suffix(".yaml").write_text(done.stdout)
        run(flatslab, "analyze", plan.with_suffix(".yaml"), "--linear")
        print(f"{plan.name}: imported")


def main() -> None:
    flatslab, *kept = (Path(argument).resolve() for argument in sys.argv[1:])
    schema = json.loads(run(flatslab, "schema").stdout)
    floors = [path for path in sorted(ROOT.glob("models/*.yaml")) if "\nslab:" in path.read_text()]
    for model in [*floors, SAMPLE]:
        jsonschema.validate(yaml.safe_load(model.read_text()), schema)
    with tempfile.TemporaryDirectory() as scratch:
        folder = kept[0] if kept else Path(scratch)
        import_plans(flatslab, folder)
        for model in [*floors, SAMPLE]:
            audit_plan(flatslab, model, folder / model.stem)
            print(f"{model.name}: its plan passes the audit")


if __name__ == "__main__":
    main()
