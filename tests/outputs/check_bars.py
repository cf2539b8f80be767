"""Reads the reinforcement drawings with ezdxf and the bar list with openpyxl, and adds them up.

Usage: check_bars.py FLATSLAB
"""

import csv
import json
import math
import re
import subprocess
import sys
import tempfile
from collections import Counter
from itertools import combinations, pairwise
from pathlib import Path
from typing import Any

from ezdxf import recover
from openpyxl import load_workbook

ROOT = Path(__file__).resolve().parents[2]
Point = tuple[float, float]

# The forms of Brazilian, British (BS 8666) and US call-offs.
CALL_OFFS = [
    re.compile(r"(?P<mark>N\d+) (?P<count>\d+) %%c[\d.,]+( c/[\d.,]+)? C=\d+"),
    re.compile(r"(?P<count>\d+)H\d+-(?P<mark>\d+)(-\d+)? [BT][12]"),
    re.compile(r"(?P<count>\d+)-#\d (?P<mark>A\d+) x \d+'-\d+\"( @ [\d.]+\")? [BT][12]"),
]


def outline(text: Any) -> list[Point]:
    """The box of a text whose letters are 0.7 of their height wide."""
    height = text.dxf.height
    length = 0.7 * height * len(text.dxf.text.replace("%%c", "o"))
    cos, sin = math.cos(math.radians(text.dxf.rotation)), math.sin(math.radians(text.dxf.rotation))
    x, y, _ = text.dxf.insert
    corners = [(0, 0), (length, 0), (length, height), (0, height)]
    return [(x + u * cos - v * sin, y + u * sin + v * cos) for u, v in corners]


def overlap(first: list[Point], second: list[Point]) -> bool:
    """Two rectangles overlap unless a side of one parts them."""
    for box in (first, second):
        for (x0, y0), (x1, y1) in pairwise(box[:3]):
            a, b = ([x * (x1 - x0) + y * (y1 - y0) for x, y in own] for own in (first, second))
            if max(a) <= min(b) or max(b) <= min(a):
                return False
    return True


def check(flatslab: Path, model: str, options: list[str], form: int, out: Path) -> None:
    command = [str(flatslab), "analyze", str(ROOT / model), *options, "--out", str(out)]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode <= 1, done.stderr
    marks = json.loads((out / "results.json").read_text())["bar_marks"]
    listed = {mark["mark"]: mark["count"] for mark in marks}

    drawing, auditor = recover.readfile(out / "reinforcement.dxf")
    assert not auditor.errors and not auditor.fixes, (auditor.errors + auditor.fixes)[0].message
    texts = [text for text in drawing.modelspace().query("TEXT") if "-TEXT" in text.dxf.layer]
    called: Counter[str] = Counter()
    for text in texts:
        found = CALL_OFFS[form].fullmatch(text.dxf.text)
        assert found, text.dxf.text
        called[found["mark"]] += int(found["count"])
    assert called == listed
    assert not any(overlap(*pair) for pair in combinations(map(outline, texts), 2))
    for layer in ("B1", "B2", "T1", "T2", "EDGE"):
        assert drawing.modelspace().query(f'POLYLINE[layer=="REBAR-{layer}"]'), layer

    with (out / "bars.csv").open(encoding="utf-8-sig") as file:
        _, *rows = csv.reader(file, delimiter=";" if "--lang=pt" in options else ",")
    assert {row[0]: int(row[3]) for row in rows} == listed
    sheet = load_workbook(out / "bars.xlsx").worksheets[0]
    assert {row[0]: row[3] for row in sheet.iter_rows(min_row=2, values_only=True)} == listed
    print(f"{model} {' '.join(options)}: {len(texts)} call-offs add up to {len(marks)} marks")


def main() -> None:
    flatslab = Path(sys.argv[1]).resolve()
    runs = [
        ("models/office.yaml", ["--lang=en"], 0),
        ("models/waffle.yaml", ["--lang=pt"], 0),
        ("models/irregular.yaml", ["--lang=en", "--code=ec2-2004"], 1),
        ("models/apartments.yaml", ["--lang=en", "--code=aci318-2019"], 2),
        ("tests/samples/format-1.yaml", ["--lang=pt", "--code=nbr6118-2023"], 0),
    ]
    for model, options, form in runs:
        with tempfile.TemporaryDirectory() as out:
            check(flatslab, model, options, form, Path(out))


if __name__ == "__main__":
    main()
