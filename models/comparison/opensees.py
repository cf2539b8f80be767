"""Solves floor.yaml as a grillage in OpenSees, and prints opensees.csv. Units are kN and m.

pip install openseespy
python models/comparison/opensees.py > models/comparison/opensees.csv
"""

from itertools import product

import openseespy.opensees as ops  # type: ignore[import-untyped,import-not-found,unused-ignore]

STEP, STEPS_X, STEPS_Y = 0.25, 128, 84
MODULUS, THICKNESS = 26072e3, 0.25
SPRING = 4 * MODULUS * 0.4**4 / 12 / 2.8
PRESSURES = {"Dead": 25 * THICKNESS + 1, "Live": 4.0, "ULS": 1.4 * (25 * THICKNESS + 5)}
COLUMNS = [(8.0 * i, 7.0 * j) for j in range(4) for i in range(5)]
PANELS = [(x + 4.0, y + 3.5) for y in range(0, 21, 7) for x in range(0, 32, 8)]
GROUND = 1_000_000


def node(x: float, y: float) -> int:
    return round(x / STEP) * (STEPS_Y + 1) + round(y / STEP) + 1


def strip(index: int, last: int) -> float:
    """The width of slab that a grid line stands for."""
    return STEP / 2 if index in (0, last) else STEP


def add_bar(tag: int, ends: tuple[int, int], width: float) -> None:
    inertia = width * THICKNESS**3 / 12
    section = (width * THICKNESS, MODULUS, 0.4 * MODULUS, 2 * inertia, inertia, inertia)
    ops.element("elasticBeamColumn", tag, *ends, *section, 1)


def solve(pressure: float) -> None:
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    crossings = list(product(range(STEPS_X + 1), range(STEPS_Y + 1)))
    for i, j in crossings:
        ops.node(node(i * STEP, j * STEP), i * STEP, j * STEP, 0.0)
    ops.uniaxialMaterial("Elastic", 1, SPRING)
    for x, y in COLUMNS:
        top = node(x, y)
        ops.node(GROUND + top, x, y, 0.0)
        ops.fix(GROUND + top, 1, 1, 1, 1, 1, 1)
        ops.fix(top, 0, 0, 1, 0, 0, 0)
        ops.element("zeroLength", GROUND + top, GROUND + top, top, "-mat", 1, 1, "-dir", 4, 5)
    ops.geomTransf("Linear", 1, 0.0, 0.0, 1.0)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for i, j in crossings:
        x, y = i * STEP, j * STEP
        here = node(x, y)
        ops.load(here, 0.0, 0.0, -pressure * strip(i, STEPS_X) * strip(j, STEPS_Y), 0.0, 0.0, 0.0)
        for in_plane in (1, 2, 6):
            ops.sp(here, in_plane, 0.0)
        if i < STEPS_X:
            add_bar(2 * here, (here, node(x + STEP, y)), strip(j, STEPS_Y))
        if j < STEPS_Y:
            add_bar(2 * here + 1, (here, node(x, y + STEP)), strip(i, STEPS_X))
    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system("Mumps")
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    if ops.analyze(1) != 0:
        raise RuntimeError("OpenSees could not solve the floor")
    ops.reactions()


def main() -> None:
    print(f"OpenSees {ops.version()}: reactions and displacements")
    print("Node,Case,X (m),Y (m),FZ (kN),MX (kN.m),MY (kN.m),UZ (mm)")
    for case, pressure in PRESSURES.items():
        solve(pressure)
        for x, y in COLUMNS:
            force = ops.nodeReaction(node(x, y), 3)
            mx, my = (ops.nodeReaction(GROUND + node(x, y), axis) for axis in (4, 5))
            print(f"{node(x, y)},{case},{x:g},{y:g},{force:.3f},{mx:.3f},{my:.3f},")
        for middle in PANELS:
            rise = 1000 * ops.nodeDisp(node(*middle), 3)
            print(f"{node(*middle)},{case},{middle[0]},{middle[1]},,,,{rise:.4f}")


if __name__ == "__main__":
    main()
