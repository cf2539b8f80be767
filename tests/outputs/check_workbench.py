"""Uses the workbench as an engineer would, in headless Chromium.

Usage: check_workbench.py FLATSLAB [FOLDER]. With a folder, a screenshot of each view is kept there.
"""

import re
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from playwright.sync_api import expect
from workbench import Workbench, chromium, serving

ROOT = Path(__file__).resolve().parents[2]
PASSES = "The checks made pass"
MODEL = """\
# Two bays each way.
name: "<img src=x onerror=alert(1)>"
concrete: {fck: 30}   # ready-mixed
slab:
  outline: [[0, 0], [12, 0], [12, 12], [0, 12]]
  thickness: 20 cm    # as drawn
column_grid: {x: [0, 6, 12], y: [0, 6, 12], size: 40 cm, flush: true, skip: [P5]}
columns:
  - {name: "<b>C</b>", at: [600 cm, 600 cm], size: 45 cm}   # the middle one
load_cases:
  - {name: use, kind: variable, loads: [{area: 3}]}
"""

Keep = Callable[[str], None]


def drag_undo_and_save(bench: Workbench, keep: Keep) -> None:
    bench.verdict(PASSES)
    bench.drag((6, 6), (1.5, 1.5))
    bench.verdict("FAILS")
    bench.press("Results")
    expect(bench.page.locator("#changes")).to_contain_text("passes → FAILS")
    expect(bench.page.locator("#plan text.fails").first).to_contain_text("✗")
    keep("failing")
    bench.press("Undo")
    bench.verdict(PASSES)
    assert bench.text() == MODEL
    bench.page.keyboard.press("Control+y")
    bench.verdict("FAILS")
    assert bench.model.read_text() == MODEL
    bench.press("Save")
    expect(bench.page.locator("#saved")).to_have_text("saved")
    assert bench.model.read_text() == MODEL.replace("600 cm, 600 cm", "150 cm, 150 cm")


def draw_each_kind(bench: Workbench, keep: Keep) -> None:
    bench.settle()
    strokes: dict[str, tuple[list[tuple[float, float]], str]] = {
        "Wall": ([(3, 9), (5, 9)], "from: [3, 9], to: [5, 9], thickness: 20 cm"),
        "Beam": ([(0.2, 0.2), (6, 0.2)], "from: [0.2, 0.2], to: [6, 0.2]"),
        "Opening": ([(8, 2), (9, 3)], "outline: [[8, 2], [9, 2], [9, 3], [8, 3]]"),
        "Zone": ([(8, 8), (10, 10)], "name: zone 1"),
        "Drop panel": ([(6, 6)], "drop: {size: 2, depth: 10 cm}"),
        "Point load": ([(2, 4)], "{point: 10, at: [2, 4]"),
        "Line load": ([(1, 7), (4, 7)], "{line: 5, from: [1, 7], to: [4, 7]}"),
        "Area load": ([(2, 1), (4, 2.5)], "{area: 1, over: [[2, 1], [4, 1], [4, 2.5], [2, 2.5]]}"),
    }
    for tool, (points, written) in strokes.items():
        bench.press(tool)
        for point in points:
            bench.click(*point)
        bench.holds(written)

    bench.click(7, 7)
    bench.click(6.8, 6.8)
    bench.drag((7, 7), (7.2, 7.2))
    bench.holds("drop: {size: [2.4, 2.4]")
    bench.click(12, 3)
    keep("outline")
    bench.drag((12, 12), (12.5, 12))
    bench.holds("[12.5, 12]")
    bench.drag((0, 6), (-1, 6))
    bench.holds("[0, 12], [-1, 6]]")
    bench.click(8.5, 2.5)
    bench.page.keyboard.press("Delete")
    bench.holds("# as drawn\n  zones:")
    assert "# as drawn" in bench.text() and "# the middle one" in bench.text()


def work_by_keyboard(bench: Workbench, keep: Keep) -> None:
    bench.settle()
    bench.field("Column").press("Enter")
    bench.page.fill("#typed-point", "3,25; 9")
    bench.page.keyboard.press("Enter")
    bench.holds("{name: P10, at: [3.25, 9]")
    bench.type("columns.P10.size y", "60")
    bench.holds("size: [40 cm, 60 cm]")
    bench.page.press("#plan", "Shift+ArrowRight")
    bench.holds("at: [3.75, 9]")
    bench.field("item").select_option("columns.P2")
    bench.page.press("#plan", "Delete")
    bench.holds("skip: [P5, P2]")
    bench.press("Model")
    bench.field("code").select_option("ec2-2004")
    bench.holds("code: ec2-2004")
    keep("model")


def read_the_results(bench: Workbench, keep: Keep) -> None:
    bench.settle()
    calculation = bench.page.frame_locator("#calculation iframe").locator("body")
    bench.click(6, 6)
    expect(calculation).to_contain_text("<b>C</b>")
    keep("column")
    bench.click(3, 3)
    expect(calculation).to_contain_text("L1")
    bench.page.select_option("#layer", "strips-x")
    expect(bench.page.locator("#plan .strip").first).to_be_attached()
    bench.click(3, 6)
    expect(calculation).to_contain_text("Md/MRd")
    keep("strips")
    for layer, legend in [("mxx", "kN.m/m"), ("long_term", "mm")]:
        bench.page.select_option("#layer", layer)
        expect(bench.page.locator("#legend")).to_contain_text(legend)
        keep(layer)
    bench.page.select_option("#layer", "bars-top-x")
    expect(bench.page.locator("#plan .bars").first).to_be_attached()
    bench.page.select_option("#language", "pt")
    bench.verdict("As verificações feitas são atendidas")
    bench.press("Resultados")
    keep("bars")
    with bench.page.expect_download() as download:
        bench.page.get_by_role("link", name="Lista de ferros").click()
    assert download.value.path().read_bytes().startswith(b"PK")


def meet_a_bad_value(bench: Workbench, keep: Keep) -> None:
    bench.settle()
    bench.press("Model")
    bench.type("slab.thickness", "25 m")
    expect(bench.page.locator("#notice")).to_contain_text("did you mean 25 cm?")
    assert bench.text() == MODEL
    bench.press("Text")
    bench.page.fill("#yaml", MODEL.replace("20 cm", "20 kN"))
    expect(bench.page.locator("#problems")).to_contain_text("line 6")
    bench.verdict("No verdict")
    assert bench.page.locator("#downloads a[href], #plan .disc").count() == 0
    keep("text")
    bench.page.fill("#yaml", MODEL.replace("20 cm", "21 cm"))
    bench.verdict(PASSES)


def share_the_file(bench: Workbench, keep: Keep) -> None:
    bench.settle()
    bench.model.write_text(MODEL.replace("20 cm", "22 cm"))
    bench.holds("22 cm")
    bench.drag((6, 6), (6.5, 6))
    bench.holds("650 cm")
    theirs = MODEL.replace("20 cm", "23 cm")
    bench.model.write_text(theirs)
    bench.page.keyboard.press("Control+s")
    expect(bench.page.locator("#notice")).to_contain_text("changed in another editor")
    keep("conflict")
    bench.press("Load the file")
    expect(bench.page.locator("#notice")).to_be_hidden()
    assert bench.model.read_text() == theirs == bench.text()
    bench.press("Undo")
    bench.holds("650 cm")


def start_from_a_grid(bench: Workbench, keep: Keep) -> None:
    bench.field("spans_x").fill("2x5,5")
    keep("start")
    bench.press("Create the floor")
    bench.holds("x: [0, 5.5, 11]")


def go_from_a_drawing_to_sheets(bench: Workbench, keep: Keep) -> None:
    bench.page.set_input_files("input[type=file]", ROOT / "docs/tutorial/plan.dxf")
    bench.field("plan").select_option("#2")
    expect(bench.page.locator("#understood h2")).to_contain_text("columns 6")
    bench.field("layer OPENINGS").select_option("none")
    expect(bench.page.locator("#understood h2")).to_contain_text("openings 0, columns 12")
    bench.field("layer OPENINGS").select_option("openings")
    expect(bench.page.locator("#understood h2")).to_contain_text("openings 1, columns 12")
    keep("import")
    bench.press("Use this plan")
    bench.verdict("FAILS")
    bench.press("Apply")
    bench.verdict(PASSES)
    with bench.page.expect_popup() as sheets:
        bench.page.get_by_role("link", name="Sheets").click()
    expect(sheets.value.locator("body")).to_contain_text(re.compile("top bars along x"))
    bench.press("Save")
    expect(bench.page.locator("#saved")).to_have_text("saved")


def main() -> None:
    flatslab, *kept = (Path(argument).resolve() for argument in sys.argv[1:])
    on_a_model = [
        drag_undo_and_save,
        draw_each_kind,
        work_by_keyboard,
        read_the_results,
        meet_a_bad_value,
        share_the_file,
    ]
    with tempfile.TemporaryDirectory() as scratch, chromium() as browser:
        for check in [*on_a_model, start_from_a_grid, go_from_a_drawing_to_sheets]:
            model = Path(scratch) / f"{check.__name__}.yaml"
            if check in on_a_model:
                model.write_text(MODEL)
            with serving(flatslab, model, browser) as bench:

                def keep(name: str, bench: Workbench = bench) -> None:
                    for folder in kept:
                        bench.page.screenshot(path=folder / f"{name}.png")

                check(bench, keep)
            print(check.__name__.replace("_", " "))
        subprocess.run([flatslab, "analyze", model], check=True, capture_output=True)


if __name__ == "__main__":
    main()
