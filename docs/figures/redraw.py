"""Redraws the tutorial's drawing, and the figures of the manual that are in this folder.

usage: python3 docs/figures/redraw.py FLATSLAB

It needs Chromium, and `pip install -r .ci/requirements.txt`.
"""

import sys
import tempfile
from pathlib import Path

import drawing
import grid
from playwright.sync_api import Page, expect

HERE = Path(__file__).resolve().parent
PLAN = HERE.parent / "tutorial/plan.dxf"
sys.path.insert(0, str(HERE.parents[1] / "tests/outputs"))

from workbench import Workbench, chromium, serving


def opened(bench: Workbench, link: str) -> Page:
    with bench.page.expect_popup() as popup:
        bench.page.get_by_role("link", name=link).click()
    popup.value.wait_for_load_state()
    return popup.value


def follow_the_tutorial(bench: Workbench) -> None:
    page = bench.page
    page.set_input_files("input[type=file]", PLAN)
    expect(page.locator("#understood img")).to_be_visible()
    page.screenshot(path=HERE / "import.png")
    bench.press("Use this plan")
    bench.verdict("FAILS")
    page.screenshot(path=HERE / "failing.png")
    bench.press("Apply")
    bench.verdict("The checks made pass")
    bench.click(21.2, 6.7)
    expect(page.frame_locator("#calculation iframe").locator("figure")).to_be_visible()
    page.screenshot(path=HERE / "workbench.png")

    report = opened(bench, "Report")
    report.locator("#strips figure").first.screenshot(path=HERE / "strips.png")
    report.locator("#column-8 figure").first.screenshot(path=HERE / "perimeters.png")
    sheets = opened(bench, "Sheets")
    sheet = sheets.locator("svg", has_text="top bars along x").first
    sheet.evaluate("svg => { svg.style.width = '1800px'; svg.style.height = 'auto'; }")
    sheet.screenshot(path=HERE / "sheet.png")


def main() -> None:
    drawing.write(PLAN)
    grid.write(HERE / "grid.svg")
    with tempfile.TemporaryDirectory() as scratch, chromium() as browser:
        model = Path(scratch) / "floor.yaml"
        with serving(Path(sys.argv[1]).resolve(), model, browser) as bench:
            follow_the_tutorial(bench)


if __name__ == "__main__":
    main()
