"""Measures how time and memory grow with the load cases, and with the rows of a table.

usage: python3 benches/growth.py

It needs what speed.py does, but for OpenSees. The exit status is 1 if a target is missed.
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from speed import FLATSLAB, ROOT, Target, report

FLOOR = """\
concrete: {fck: 30}
slab: {outline: [[0, 0], [18, 0], [18, 18], [0, 18]], thickness: 22 cm}
column_grid: {x: [0, 6, 12, 18], y: [0, 6, 12, 18], size: 40 cm, flush: true}
load_cases:
"""
HEADINGS = "column,case,n_kn,mx_knm,my_knm,cx_cm,cy_cm,h_cm,d_cm,rho_percent,fck_mpa\n"


def measure(*arguments: str | Path) -> tuple[float, float]:
    """A run's seconds, and its peak memory in MB."""
    command = ["/usr/bin/time", "--format", "%M", FLATSLAB, *arguments]
    start = time.perf_counter()
    ended = subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=False)
    if ended.returncode > 1:
        raise RuntimeError(ended.stderr.decode())
    return time.perf_counter() - start, int(ended.stderr.split()[-1]) / 1024


def seconds_with(cases: int, folder: Path) -> float:
    model = folder / "floor.yaml"
    lines = (f"  - {{name: q{n}, kind: variable, loads: [{{area: 0.01}}]}}\n" for n in range(cases))
    model.write_text(FLOOR + "".join(lines))
    return median(measure("analyze", model)[0] for _ in range(3))


def table_of(rows: int, folder: Path) -> Path:
    table = folder / "forces.csv"
    lines = (f"P{n},ULS,900,20,30,40,40,22,18,1,30\n" for n in range(rows))
    table.write_text(HEADINGS + "".join(lines))
    return table


def main() -> int:
    subprocess.run(["cargo", "build", "--release"], cwd=ROOT, check=True)
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        growth = seconds_with(199, folder) / seconds_with(20, folder)
        _, summary = measure("punch", table_of(100_000, folder))
        _, json = measure("punch", table_of(100_000, folder), "--format=json")
        measure("punch", table_of(2_000, folder), "--out", folder / "out")
        page = (folder / "out/report.html").stat().st_size / 2**20
    targets: list[Target] = [
        ("199 load cases over 20: times the time", growth, "<", 12),
        ("100,000 connections, summary: MB", summary, "<", 500),
        ("100,000 connections, JSON: MB", json, "<", 500),
        ("The report of a long list: MB", page, "<", 30),
    ]
    return report(targets)


if __name__ == "__main__":
    sys.exit(main())
