"""Times whole flatslab processes against OpenSees, turn by turn, and prints the table of targets.

usage: python3 benches/speed.py [ROUNDS]

It needs Linux, `pip install openseespy`, and Debian's libopenblas0-pthread and time. Times and
peak memory are medians over the rounds. The exit status is 1 if a target is missed.
"""

import json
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


def faer_alone() -> list[str]:
    """Builds the yardstick, and gives the command that runs it."""
    build = ["cargo", "bench", "--no-run", "--bench", "faer_alone", "--message-format", "json"]
    lines = subprocess.run(build, cwd=ROOT, check=True, stdout=subprocess.PIPE).stdout.splitlines()
    built = [json.loads(line) for line in lines]
    return [next(b["executable"] for b in built if b.get("target", {}).get("name") == "faer_alone")]


def measure(commands: dict[str, list[str]], rounds: int) -> dict[str, Run]:
    turns = [{name: run(command) for name, command in commands.items()} for _ in range(rounds)]

    def middle(runs: list[Run]) -> Run:
        # The yardstick times itself, and prints the seconds.
        timed = [each.result if isinstance(each.result, float) else each.seconds for each in runs]
        return Run(median(timed), median(each.megabytes for each in runs), runs[0].result)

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
    return [
        ("Linear grillage: times faster", s["peer grillage"] / s["grillage"], ">", 10),
        ("  its share of the peer's memory", mb["grillage"] / mb["peer grillage"], "<", 1 / 3),
        ("  reactions' largest difference, %", grillage_miss, "<", 0.1),
        ("Linear thick plate: times faster", s["peer plate"] / s["plate"], ">", 12),
        ("  reactions' largest difference, %", plate_miss, "<", 3),
        ("Whole design over the peer's linear solve", s["design"] / s["peer grillage"], "<", 1),
        ("Linear grillage over faer alone", s["grillage"] / s["faer alone"], "<", 1.5),
        ("32 x 21 m, default mesh, whole design, s", s["default"], "<", 0.3),
        ("Ten times the floor: times the time", s["tenfold"] / s["default"], "<", 15),
        ("  times the memory", mb["tenfold"] / mb["default"], "<", 13),
        ("A million freedoms, 400 columns, s", s["million"], "<", 60),
        ("  GB", mb["million"] / 1024, "<", 3),
        ("optimize, 32 x 21 m, s", s["optimize"], "<", 30),
    ]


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
    rounds = int(sys.argv[1]) if len(sys.argv) > 1 else 5
    yardstick = faer_alone()
    subprocess.run(["cargo", "build", "--release"], cwd=ROOT, check=True)
    quick = {
        "peer grillage": peer("grillage"),
        "grillage": analyze(POINTS, "--linear", "--spacing=0.125"),
        "faer alone": yardstick,
        "design": analyze(POINTS, "--spacing=0.125", f"--set={TWO_CASES}"),
        "peer plate": peer("plate"),
        "plate": analyze(POINTS, "--linear", "--method=plate", "--spacing=0.135"),
        "default": grid(4, 3),
        # Ten times the area and the columns, and at least ten times the freedoms.
        "tenfold": grid(19, 9, "--spacing=0.39", scale=0.839),
        "204 columns on the same bays": grid(16, 11),
    }
    slow = {
        "optimize": [FLATSLAB, "optimize", "models/office.yaml", "--format", "json"],
        "million": grid(19, 19, "--spacing=0.24"),
    }
    runs = measure(quick, rounds) | measure(slow, 1)

    print("| Run | Freedoms | s | MB |\n|---|---:|---:|---:|")
    for name, each in runs.items():
        freedoms = each.result.get("dof", "") if isinstance(each.result, dict) else ""
        print(f"| {name} | {freedoms} | {each.seconds:.3f} | {each.megabytes:.0f} |")
    return report(targets(runs))


if __name__ == "__main__":
    sys.exit(main())
