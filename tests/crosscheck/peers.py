"""Runs wthisj, structuralcodes and Blueprints on varied connections, and saves both.

    pip install wthisj==0.3.0 structuralcodes==0.7.2 blue-prints==0.8.0
    python tests/crosscheck/peers.py

It writes connections.yaml and peers.csv beside itself, which `cargo test` compares. Units are N
and mm. Where a peer departs from the code, `mended` is its value with that one thing put right.
"""

import csv
import json
from collections.abc import Iterator
from dataclasses import astuple, dataclass, field, fields
from importlib import import_module
from math import hypot, pi, sqrt
from pathlib import Path
from typing import Any

CHAPTERS = {
    6: "blueprints.codes.eurocode.en_1992_1_1_2004.chapter_6_ultimate_limit_state",
    8: "blueprints.codes.eurocode.fpr_en_1992_1_1_2023.chapter_8_ultimate_limit_states",
}
FYD, SPANS = 500 / 1.15, (7000, 6000)


@dataclass(frozen=True)
class Case:
    """A column of cx by cy, or round if cy is 0. `edges` are flush unless there is an overhang."""

    cx: float
    cy: float
    d: float
    fck: float
    rho: float
    forces: tuple[float, float, float]
    edges: str = ""
    overhang: float = 0
    opening: tuple[float, float, float, float] | None = None
    extra: dict[str, object] = field(default_factory=dict)

    @property
    def n(self) -> float:
        return self.forces[0] * 1e3

    @property
    def eccentricity(self) -> tuple[float, float]:
        return self.forces[2] * 1e6 / self.n, -self.forces[1] * 1e6 / self.n

    def entry(self, name: str, code: str) -> dict[str, object]:
        size = {"size": [self.cx / 1e3, self.cy / 1e3]} if self.cy else {"diameter": self.cx / 1e3}
        sides = {"W": "west", "E": "east", "S": "south", "N": "north"}
        entry: dict[str, object] = {"name": name, "code": code, "column": size}
        entry |= {"thickness": (self.d + 40) / 1e3, "depth": self.d / 1e3, "rho": self.rho}
        entry |= {"fck": self.fck, "aggregate_size": 0.016, "spans": [s / 1e3 for s in SPANS]}
        entry["forces"] = dict(zip(("n", "mx", "my"), self.forces, strict=True))
        if self.edges:
            entry["edges"] = {sides[side]: self.overhang / 1e3 for side in self.edges}
        if self.opening:
            x, y, wide, deep = (length / 1e3 for length in self.opening)
            entry["openings"] = [{"at": [x, y], "size": [wide, deep]}]
        return entry | self.extra


@dataclass(frozen=True)
class Value:
    check: str
    key: str
    value: float
    mended: float | None = None
    reason: str = ""


def studs(area: float, d: float) -> dict[str, object]:
    layout = {"area_per_ring": area / 1e6, "first": d / 2e3, "spacing": d / 2e3, "rings": 4}
    return {"shear_reinforcement": layout}


def by_wthisj(case: Case) -> Iterator[Value]:
    def solved(rotate: bool) -> Any:
        shape = (case.cx, case.cy, case.d, case.edges or "I", case.overhang, case.overhang)
        section = import_module("wthisj").PunchingShearSection(*shape, PATCH_SIZE=1)
        if case.opening:
            x, y, wide, deep = case.opening
            section.add_opening(x - wide / 2, y - deep / 2, wide, deep)
        moments = (case.forces[1] * 1e6, case.forces[2] * 1e6)
        section.solve(-case.n, *moments, auto_rotate=rotate, verbose=False)
        return section

    # Its own patches, with the d³ term in Jc, each γv kept on the axis it was found for, and the
    # force moved to the centroid so that the stresses balance it about the column's centre.
    section = solved(rotate=False)
    keys = ("x_start", "y_start", "x_end", "y_end")
    patches = list(zip(*(section.perimeter[key] for key in keys), strict=True))
    jx = section.Iy + case.d**3 / 12 * sum(abs(x1 - x0) for x0, _, x1, _ in patches)
    jy = section.Ix + case.d**3 / 12 * sum(abs(y1 - y0) for _, y0, _, y1 in patches)
    (ex, ey), jxy = case.eccentricity, section.Ixy
    mx = section.gamma_vy * case.n * (ex - section.x_centroid)
    my = section.gamma_vx * case.n * (ey - section.y_centroid)
    gx, gy = (m / (jx * jy - jxy**2) for m in (mx * jy - my * jxy, my * jx - mx * jxy))
    arms = [(x - section.x_centroid, y - section.y_centroid) for x, y, _, _ in patches]
    mended = max(abs(case.n / section.A + gx * x + gy * y) for x, y in arms)
    reason = "no d³ term in Jc"
    if hypot(section.x_centroid, section.y_centroid) > 1:
        reason += "; V e has the wrong sign"
    if abs(section.theta_p) > 0.1 and case.cx != case.cy:
        reason += "; γv of the column's axes applied to the principal ones"
    yield Value("control", "perimeter_m", section.L / 1e3)
    yield Value("control", "demand_mpa", solved(rotate=True).v_max, mended, reason)


def model_code_perimeter(case: Case) -> tuple[float, float, tuple[float, float]]:
    """b1, bu and the centroid, for a column that is interior or flush with the west and south."""
    a, b, r = case.cx, case.cy, case.d / 2
    arc = 2 * r / pi
    if not case.edges:
        return 2 * (a + b + pi * r), sqrt(4 * (a * b + 2 * r * (a + b)) / pi + 4 * r * r), (0, 0)
    if case.edges == "W":
        length, area = 2 * a + b + pi * r, a * b + r * (2 * a + b) + pi * r * r / 2
        moment = b * (a / 2 + r) + pi * r * (a / 2 + arc)
        return length, sqrt(4 * area / pi), (moment / length, 0)
    length, area = a + b + pi * r / 2, a * b + r * (a + b) + pi * r * r / 4
    x, y = ((q * (p / 2 + r) + pi * r / 2 * (p / 2 + arc)) / length for p, q in ((a, b), (b, a)))
    return length, sqrt(4 * area / pi), (x, y)


def by_structuralcodes(case: Case) -> Iterator[Value]:
    mc = import_module("structuralcodes.codes.mc2010")
    length, diameter, centroid = model_code_perimeter(case)
    offsets = [e - c for e, c in zip(case.eccentricity, centroid, strict=True)]
    resisting = length / (1 + hypot(*offsets) / diameter)
    strength = case.rho * FYD * case.d**2 * (1 - case.rho * FYD / (2 * case.fck / 1.5))

    whole = mc.b_s(*SPANS)
    narrowed = {
        "": [whole, whole],
        "W": [case.cy + 2 * case.cx, (case.cx + whole) / 2],
        "SW": [case.cx + case.cy] * 2,
    }[case.edges]

    def rotation(eccentricities: list[float], widths: list[float]) -> float:
        if case.extra.get("level") == 1:
            return float(mc.psi_punching_level_one(*SPANS, FYD, case.d, 200e3))
        along = []
        for axis, e in enumerate(eccentricities):
            edge = case.edges == "W"
            place = (not case.edges, edge and axis == 1, edge and axis == 0, case.edges == "SW")
            moment = mc.m_ed(case.n, e, min(widths[axis], whole), *place)
            radius = mc.r_s(*SPANS, axis == 0)
            along.append(mc.psi_punching_level_two(radius, FYD, case.d, 200e3, moment, strength))
        return float(max(along))

    def concrete(psi: float) -> float:
        factor = mc.k_psi(mc.k_dg(16), case.d, psi)
        return float(mc.v_rdc_punching(factor, resisting, case.d, case.fck))

    psi, area = rotation(offsets, [whole, whole]), resisting * case.d
    mended = concrete(rotation([abs(e) for e in offsets], narrowed)) / area
    reason = "the whole bs at an edge, and e keeps its sign"
    yield Value("control", "resistance_mpa", concrete(psi) / area, mended, reason)
    yield Value("control", "demand_mpa", case.n / area)
    layout = case.extra.get("shear_reinforcement")
    if isinstance(layout, dict):
        bar = 16 if case.d <= 220 else 18
        stress = mc.sigma_swd(200e3, psi, 90, 3, case.d, FYD, bar)
        crossed = 2e6 * layout["area_per_ring"]
        steel = mc.v_rds_punching(FYD, hypot(*offsets), diameter, 90, stress, crossed, case.n)
        factor = mc.k_psi(mc.k_dg(16), case.d, psi)
        most = mc.v_rd_max_punching(case.d, case.fck, True, False, resisting, factor)
        total = mc.v_rd_punching(concrete(psi), steel, most)
        yield Value("reinforced", "resistance_mpa", total / area)


def blueprint(module: str, name: str, *arguments: object) -> float:
    """The formula of `formula_MODULE` whose class name holds `name`."""
    found = import_module(f"{CHAPTERS[int(module[0])]}.formula_{module}")
    (formula,) = (item for key, item in vars(found).items() if "Dot" in key and name in key)
    return float(formula(*arguments))


def beta_2004(case: Case) -> tuple[float, float]:
    """β and u1. The sides' ratios are ones that table 6.1 lists."""
    a, b, d, (ex, ey) = case.cx, case.cy, case.d, case.eccentricity
    if not b:
        return blueprint("6_42", "Beta", d, a, hypot(ex, ey)), pi * (a + 4 * d)
    legs = [min(1.5 * d, side / 2) for side in (a, b)]
    if case.edges == "W":
        whole, reduced = 2 * a + b + 2 * pi * d, 2 * legs[0] + b + 2 * pi * d
        modulus = blueprint("6_45", "W1", a, b, d)
        return blueprint("6_44", "Beta", whole, reduced, 0.45, modulus, abs(ey)), whole
    if case.edges == "SW":
        return blueprint("6_46", "Beta", a + b + pi * d, sum(legs) + pi * d), a + b + pi * d
    whole = 2 * (a + b) + 4 * pi * d
    if ex and ey:
        return blueprint("6_43", "Beta", abs(ex), abs(ey), a + 4 * d, b + 4 * d), whole
    share, modulus = {0.5: 0.45, 1: 0.6, 2: 0.7}[a / b], blueprint("6_41", "W1", a, b, d)
    return blueprint("6_39", "Beta", share, abs(ex) * case.n, case.n, whole, modulus), whole


def by_blueprints_2004(case: Case) -> Iterator[Value]:
    (beta, whole), d = beta_2004(case), case.d
    size = blueprint("6_47_subs", "FactorK", d)
    rho = blueprint("6_47_subs", "RhoL", case.rho, case.rho)
    least = blueprint("6_3n", "Shear", size, case.fck)
    concrete = blueprint("6_47", "Punching", 0.12, size, rho, case.fck, 0.1, 0, least)
    yield Value("control", "demand_mpa", blueprint("6_38", "Max", beta, case.n, whole, d))
    yield Value("control", "resistance_mpa", concrete)
    layout = case.extra.get("shear_reinforcement")
    if isinstance(layout, dict):
        stress = blueprint("6_52", "Sub1", d, FYD)
        steel = (d / 2, layout["area_per_ring"] * 1e6, stress, whole, 90)
        total = blueprint("6_52", "Punching", concrete, d, *steel)
        capped = min(total, 1.5 * concrete)
        yield Value("reinforced", "resistance_mpa", total, capped, "no kmax of amendment A1")


def by_blueprints_2023(case: Case) -> Iterator[Value]:
    counted = [min(side, 3 * case.d) for side in (case.cx, case.cy)]
    support = 2 * sum(counted) if case.cy else pi * case.cx
    control = support + pi * case.d
    gradient = blueprint("8_96", "Gradient", support, control)
    roughness = 16 + 16 * min(1, 60 / case.fck) ** 2
    concrete = blueprint("8_94", "Punching", 1.4, gradient, case.rho, case.fck, roughness, case.d)
    yield Value("control", "demand_mpa", blueprint("8_92", "Design", 1.15, case.n, control, case.d))
    yield Value("control", "resistance_mpa", concrete)
    if "shear_reinforcement" in case.extra:
        system = blueprint("8_110_111", "System", support, case.d, False)
        yield Value("reinforced", "resistance_mpa", blueprint("8_109", "Maximum", system, concrete))


ACI = [
    Case(400, 400, 200, 30, 0.01, (600, 0, 0)),
    Case(400, 400, 200, 30, 0.01, (600, 0, 60)),
    Case(300, 900, 216, 28, 0.01, (840, 36, 33)),
    Case(800, 250, 160, 40, 0.01, (500, -90, 140)),
    Case(300, 500, 180, 30, 0.01, (300, 0, 110), "W"),
    Case(500, 300, 180, 30, 0.01, (280, 70, 25), "N"),
    Case(400, 400, 220, 35, 0.01, (260, 0, 0), "E"),
    Case(400, 400, 200, 35, 0.01, (380, -60, 10), "S", 150),
    Case(400, 400, 200, 30, 0.01, (150, -55, 55), "SW"),
    Case(300, 600, 190, 30, 0.01, (160, 70, -35), "NE"),
    Case(450, 450, 200, 30, 0.01, (620, 20, 30), opening=(700, 0, 300, 300)),
    Case(400, 600, 240, 30, 0.01, (800, -50, 0), opening=(600, 700, 400, 300)),
]
MODEL_CODE = [
    Case(400, 400, 210, 30, 0.01, (600, 0, 0), extra={"level": 1}),
    Case(300, 500, 260, 50, 0.008, (900, 30, 0), extra={"level": 1}),
    Case(400, 400, 210, 30, 0.012, (600, 0, 0)),
    Case(350, 550, 190, 40, 0.015, (700, -40, 65)),
    Case(500, 500, 300, 60, 0.007, (1400, 0, -120)),
    Case(300, 500, 200, 30, 0.012, (320, -15, 120), "W"),
    Case(400, 400, 200, 30, 0.012, (300, 0, -25), "W"),
    Case(400, 400, 200, 35, 0.012, (150, -60, 60), "SW"),
    Case(400, 400, 210, 30, 0.012, (800, 0, 40), extra=studs(900, 210)),
    Case(450, 450, 250, 35, 0.01, (1200, 0, 0), extra=studs(5000, 250)),
]
EUROCODE_2004 = [
    Case(400, 400, 200, 30, 0.01, (600, 0, 50)),
    Case(600, 300, 170, 25, 0.012, (520, 0, -80)),
    Case(250, 500, 260, 45, 0.025, (900, 0, 60)),
    Case(300, 600, 220, 35, 0.009, (750, 55, 40)),
    Case(500, 0, 200, 30, 0.002, (400, 30, 40)),
    Case(400, 400, 180, 30, 0.008, (300, 25, 90), "W"),
    Case(700, 350, 200, 30, 0.008, (170, -50, 70), "SW"),
    Case(400, 400, 210, 30, 0.012, (850, 0, 30), extra=studs(400, 210)),
    Case(400, 400, 210, 30, 0.012, (850, 0, 30), extra=studs(1200, 210)),
]
BETA: dict[str, object] = {"beta": 1.15}
EUROCODE_2023 = [
    Case(400, 400, 210, 30, 0.01, (600, 0, 0), extra=BETA),
    Case(250, 0, 300, 25, 0.02, (700, 0, 0), extra=BETA),
    Case(1200, 300, 180, 80, 0.007, (800, 0, 0), extra=BETA),
    Case(450, 450, 240, 35, 0.012, (1300, 0, 0), extra=BETA | studs(4000, 240)),
]
RUNS = [
    ("wthisj", "aci318-2019", ACI, by_wthisj),
    ("structuralcodes", "mc2010", MODEL_CODE, by_structuralcodes),
    ("Blueprints", "ec2-2004", EUROCODE_2004, by_blueprints_2004),
    ("Blueprints", "ec2-2023", EUROCODE_2023, by_blueprints_2023),
]


def main() -> None:
    lines = ["# Written by peers.py.", "format: 1", "connections:"]
    rows: list[list[object]] = [["connection", "peer", *(each.name for each in fields(Value))]]
    for peer, code, cases, run in RUNS:
        for number, case in enumerate(cases, 1):
            name = f"{code} {number}"
            lines.append(f"  - {json.dumps(case.entry(name, code))}")
            for found in run(case):
                differs = found.mended is not None and abs(found.mended / found.value - 1) > 2e-3
                check, key, value, mended, reason = astuple(found)
                mending = [f"{mended:.5f}", reason] if differs else ["", ""]
                rows.append([name, peer, check, key, f"{value:.5f}", *mending])
    here = Path(__file__).parent
    (here / "connections.yaml").write_text("\n".join(lines) + "\n", encoding="utf-8")
    with (here / "peers.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows(rows)


if __name__ == "__main__":
    main()
