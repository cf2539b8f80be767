"""Solves cracked-floor.yaml in OpenSees, and prints the deflections that `cargo test` expects.

    pip install openseespy && python tests/crosscheck/cracked_floor.py

Each bar's inertia is Branson's, with exponent 4, for the moment at its middle; its torsional
stiffness falls alike. A damped iteration on whole linear solves finds them. Units are kN and m.
"""

from itertools import product
from math import pi, sqrt

import openseespy.opensees as ops  # type: ignore[import-untyped,import-not-found,unused-ignore]

MODULUS, THICKNESS, COVER, PRESSURE, STEP = 26e6, 0.18, 0.025, 11.0, 0.5
LAST = (24, 20)
GROSS = THICKNESS**3 / 12
CRACKING_MOMENT = 1.5 * 300 * 30 ** (2 / 3) * THICKNESS**2 / 6
# For the bottom and the top: the diameter and spacing along x, then along y.
BARS = (((0.012, 0.15), (0.010, 0.15)), ((0.016, 0.15), (0.012, 0.125)))
PROBES = {"bay": (6, 5), "inner line": (6, 10), "edge": (6, 0)}
NODES = list(product(range(LAST[0] + 1), range(LAST[1] + 1)))
MEMBERS = [(at, axis) for at in NODES for axis in (0, 1) if at[axis] < LAST[axis]]


def layer(face: int, axis: int) -> tuple[float, float]:
    """Its area for each metre, and its distance from its own face."""
    bar, spacing = BARS[face][axis]
    return pi * bar**2 / 4 / spacing, COVER + axis * BARS[face][0][0] + bar / 2


def branson(moment: float, axis: int) -> float:
    """I/Ic under a moment for each metre, sagging positive."""
    if abs(moment) <= CRACKING_MOMENT:
        return 1.0
    face, ratio = int(moment < 0), 210e6 / MODULUS
    (pulled, inset), (pushed, near) = layer(face, axis), layer(1 - face, axis)
    tension, compression, depth = ratio * pulled, (ratio - 1) * pushed, THICKNESS - inset
    steel = tension + compression
    x = sqrt(steel**2 + 2 * (tension * depth + compression * near)) - steel
    cracked = x**3 / 3 + tension * (depth - x) ** 2 + compression * (x - near) ** 2
    whole = float((CRACKING_MOMENT / moment) ** 4)
    return whole + (1 - whole) * cracked / GROSS


def tag(at: tuple[int, int]) -> int:
    return at[0] * 100 + at[1] + 1


def width(at: tuple[int, int], across: int) -> float:
    return STEP / 2 if at[across] in (0, LAST[across]) else STEP


def solve(ratios: list[float]) -> list[float]:
    """Each bar's moment for each metre."""
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    ops.geomTransf("Linear", 1, 0.0, 0.0, 1.0)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for at in NODES:
        ops.node(tag(at), at[0] * STEP, at[1] * STEP, 0.0)
        ops.fix(tag(at), 1, 1, int(at[0] % 12 == 0 and at[1] % 10 == 0), 0, 0, 1)
        ops.load(tag(at), 0.0, 0.0, -PRESSURE * width(at, 0) * width(at, 1), 0.0, 0.0, 0.0)
    for number, ((at, axis), ratio) in enumerate(zip(MEMBERS, ratios, strict=True), 1):
        inertia = ratio * GROSS * width(at, 1 - axis)
        ends = tag(at), tag((at[0] + 1 - axis, at[1] + axis))
        section = (1.0, MODULUS, 0.4 * MODULUS, 2 * inertia, inertia, inertia)
        ops.element("elasticBeamColumn", number, *ends, *section, 1)
    ops.constraints("Plain")
    ops.numberer("RCM")
    ops.system("BandSPD")
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    if ops.analyze(1) != 0:
        raise RuntimeError("OpenSees could not solve the floor")
    moments = []
    for number, (at, axis) in enumerate(MEMBERS, 1):
        forces = ops.eleResponse(number, "localForce")
        moments.append((forces[4] - forces[10]) / 2 / width(at, 1 - axis))
    return moments


def deflections() -> dict[str, float]:
    return {name: round(-1000 * ops.nodeDisp(tag(at), 3), 3) for name, at in PROBES.items()}


def main() -> None:
    ratios = [1.0] * len(MEMBERS)
    for step in range(2000):
        moments = solve(ratios)
        if step == 0:
            print("elastic, mm:", deflections())
        wanted = [branson(moment, axis) for moment, (_, axis) in zip(moments, MEMBERS, strict=True)]
        if max(abs(new - old) for new, old in zip(wanted, ratios, strict=True)) < 1e-5:
            print("cracked, mm:", deflections())
            print(f"{sum(new < 1 for new in wanted)} of {len(wanted)} bars are cracked")
            return
        ratios = [old + 0.15 * (new - old) for new, old in zip(wanted, ratios, strict=True)]
    raise RuntimeError("the iteration did not settle")


if __name__ == "__main__":
    main()
