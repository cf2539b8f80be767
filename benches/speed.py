"""Times whole flatslab processes beside OpenSees and the first release, and prints the targets.

usage: python3 benches/speed.py [--rounds N] [--no-builds]

It needs Linux, a clone with its history, `pip install openseespy`, and Debian's
libopenblas0-pthread and time. The exit status is 1 if a target is missed.
"""

import argparse
import json
import shutil
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
FLATSLAB = str(ROOT / "target/release/flatslab")
FIRST_RELEASE = "56f2613"
FIRST_SOURCE = ROOT / "target/first-release"
FIRST_FLATSLAB = str(FIRST_SOURCE / "target/release/flatslab")
OFFICE = "models/office.yaml"
POINTS = "tests/reference/floors/grid-point-columns.yaml"
TWO_CASES = (
    "load_cases=[{name: dead, kind: permanent, loads: [{area: 7.25}]},"
    " {name: live, kind: variable, use: office, loads: [{area: 4}]}]"
)

# A row's name, its measure, and the relation that it must bear to its target.
Target = tuple[str, float, str, float]


@dataclass
class Run:
    seconds: float
    megabytes: float
    result: Any


def run(command: list[str]) -> Run:
    with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
        # A direct child would start with this process's peak memory.
        timed = ["/usr/bin/time", "--format", "%M", *command]
        start = time.perf_counter()
        ended = subprocess.run(timed, cwd=ROOT, stdout=output, stderr=errors, check=False)
        seconds = time.perf_counter() - start
        errors.seek(0)
        said = errors.read().decode()
        # Status 1 is a floor that fails a check, which is still a whole run.
        if ended.returncode not in (0, 1) or output.tell() == 0:
            raise RuntimeError(f"{command} failed: {said}")
        output.seek(0)
        whole = json.load(output)
    if isinstance(whole, dict) and "columns" in whole:
        forces = [next(iter(column["cases"].values()))["n_kn"] for column in whole["columns"]]
        whole = {"dof": whole["mesh"]["dof"], "n_kn": forces}
    return Run(seconds, int(said.split()[-1]) / 1024, whole)


def analyze(model: str, *options: str) -> list[str]:
    return [FLATSLAB, "analyze", model, "--format", "json", *options]


def peer(method: str) -> list[str]:
    return [sys.executable, "benches/opensees_floor.py", method, "0.125"]


def grid(bays_x: int, bays_y: int, *options: str, scale: float = 1) -> list[str]:
    """Calixto's floor with other counts of 8 x 7 m bays; `scale` keeps its proportions."""
    step_x, step_y = 8 * scale, 7 * scale
    length, breadth = round(step_x * bays_x, 6), round(step_y * bays_y, 6)
    settings = [
        f"slab.outline=[[0, 0], [{length}, 0], [{length}, {breadth}], [0, {breadth}]]",
        f"slab.thickness={0.25 * scale:.4f}",
        f"column_grid.x={{from: 0, to: {length}, step: {step_x:.6f}}}",
        f"column_grid.y={{from: 0, to: {breadth}, step: {step_y:.6f}}}",
        f"column_grid.size={0.5 * scale:.4f}",
    ]
    return analyze("models/calixto.yaml", *(f"--set={each}" for each in settings), *options)


def build(source: Path, *, is_clean: bool) -> Run:
    """A release build in the folder's own `target`, with its downloads made first."""
    options = ["--release", "--target-dir", "target"]
    subprocess.run(["cargo", "fetch", "--locked"], cwd=source, check=True)
    if is_clean:
        shutil.rmtree(source / "target/release", ignore_errors=True)
    start = time.perf_counter()
    subprocess.run(["cargo", "build", "--quiet", "--locked", *options], cwd=source, check=True)
    return Run(time.perf_counter() - start, 0, None)


def first_source() -> Path:
    if not FIRST_SOURCE.exists():
        command = ["git", "archive", FIRST_RELEASE]
        archive = subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE).stdout
        FIRST_SOURCE.mkdir(parents=True)
        subprocess.run(["tar", "-x"], cwd=FIRST_SOURCE, check=True, input=archive)
    return FIRST_SOURCE


def by_first_release(command: list[str]) -> list[str]:
    return [FIRST_FLATSLAB, *command[1:]]


def measure(commands: dict[str, list[str]], rounds: int) -> dict[str, Run]:
    turns = [{name: run(command) for name, command in commands.items()} for _ in range(rounds)]

    def middle(runs: list[Run]) -> Run:
        seconds = median(each.seconds for each in runs)
        return Run(seconds, median(each.megabytes for each in runs), runs[0].result)

    return {name: middle([turn[name] for turn in turns]) for name in commands}


def disagreement(ours: Run, theirs: Run) -> float:
    """The largest difference between two sets of reactions, in %."""
    pairs = zip(ours.result["n_kn"], theirs.result["n_kn"], strict=True)
    return float(max(abs(a / b - 1) for a, b in pairs) * 100)


def targets(runs: dict[str, Run]) -> list[Target]:
    s = {name: each.seconds for name, each in runs.items()}
    mb = {name: each.megabytes for name, each in runs.items()}
    grillage_miss = disagreement(runs["grillage"], runs["peer grillage"])
    plate_miss = disagreement(runs["plate"], runs["peer plate"])
    rows: list[Target] = [
        ("Linear grillage: times faster than OpenSees", s["peer grillage"] / s["grillage"], ">", 14),
        ("  its share of OpenSees's memory", mb["grillage"] / mb["peer grillage"], "<", 1 / 3),
        ("  reactions' largest difference, %", grillage_miss, "<", 0.1),
        ("Linear thick plate: times faster", s["peer plate"] / s["plate"], ">", 12),
        ("  reactions' largest difference, %", plate_miss, "<", 3),
        ("Whole design over OpenSees's linear solve", s["design"] / s["peer grillage"], "<", 0.4),
        ("Office floor, over the first release", s["office"] / s["first office"], "<", 0.8),
        ("The same by plate, over the grillage", s["office by plate"] / s["office"], "<", 2),
        ("204 columns over 20: times the time", s["204 columns"] / s["20 columns"], "<", 17),
        ("optimize, over the first release", s["optimize"] / s["first optimize"], "<", 0.5),
        ("  s", s["optimize"], "<", 30),
        ("A million freedoms: GB", mb["million"] / 1024, "<", 1.6),
        ("  s", s["million"], "<", 60),
        ("20 columns: s", s["20 columns"], "<", 0.3),
        ("Ten times that floor: times the time", s["tenfold"] / s["20 columns"], "<", 15),
        ("  times the memory", mb["tenfold"] / mb["20 columns"], "<", 13),
    ]
    if "build" in s:
        rows.append(("Clean build, over the first release", s["build"] / s["first build"], "<", 0.9))
    return rows


def report(rows: list[Target]) -> int:
    """Prints the table, and gives the exit status."""
    print("\n| Case | Measured | Target | |\n|---|---:|---:|---|")
    missed = 0
    for name, value, relation, target in rows:
        is_met = value > target if relation == ">" else value < target
        missed += not is_met
        verdict = "met" if is_met else "MISSED"
        print(f"| {name} | {value:.3g} | {relation} {target:.3g} | {verdict} |")
    return int(missed > 0)


def main() -> int:
    parser = argparse.ArgumentParser()
    parser.add_argument("--rounds", type=int, default=5, help="of the runs that take seconds")
    parser.add_argument("--no-builds", action="store_true", help="do not time the clean builds")
    options = parser.parse_args()
    sources = {"first build": first_source(), "build": ROOT}
    builds = {name: build(at, is_clean=not options.no_builds) for name, at in sources.items()}
    quick = {
        "peer grillage": peer("grillage"),
        "grillage": analyze(POINTS, "--linear", "--spacing=0.125"),
        "design": analyze(POINTS, "--spacing=0.125", f"--set={TWO_CASES}"),
        "peer plate": peer("plate"),
        "plate": analyze(POINTS, "--linear", "--method=plate", "--spacing=0.135"),
        "first office": by_first_release(analyze(OFFICE)),
        "office": analyze(OFFICE),
        "office by plate": analyze(OFFICE, "--method=plate"),
        "20 columns": grid(4, 3),
        "204 columns": grid(16, 11),
        # Ten times the area and the columns, and at least ten times the freedoms.
        "tenfold": grid(19, 9, "--spacing=0.39", scale=0.839),
    }
    optimize = [FLATSLAB, "optimize", OFFICE, "--format", "json"]
    slow = {
        "first optimize": by_first_release(optimize),
        "optimize": optimize,
        "million": grid(19, 19, "--spacing=0.24"),
    }
    runs = measure(quick, options.rounds) | measure(slow, 1)
    if not options.no_builds:
        runs |= builds

    print("| Run | Freedoms | s | MB |\n|---|---:|---:|---:|")
    for name, each in runs.items():
        freedoms = each.result.get("dof", "") if isinstance(each.result, dict) else ""
        print(f"| {name} | {freedoms} | {each.seconds:.3f} | {each.megabytes:.0f} |")
    return report(targets(runs))


if __name__ == "__main__":
    sys.exit(main())
