"""One linear solve of the 32 x 21 m floor on 20 point columns in OpenSees, printed as JSON.

usage: opensees_floor.py grillage|plate SPACING

Units are kN and m. Mumps is the fastest of OpenSees's solvers here, and the plate is its thick
ShellMITC4. The floor is tests/reference/floors/grid-point-columns.yaml.
"""

import json
import sys
from itertools import product

import openseespy.opensees as ops  # type: ignore[import-untyped,import-not-found,unused-ignore]

MODULUS, POISSON, THICKNESS, PRESSURE = 26072e3, 0.2, 0.25, 15.75
SPRING = 4 * MODULUS * 0.4**4 / 12 / 2.8
GROUND = 10_000_000


def solve(is_plate: bool, step: float) -> dict[str, object]:
    last_x, last_y = round(32 / step), round(21 / step)

    def node(i: int, j: int) -> int:
        return i * (last_y + 1) + j + 1

    def width(index: int, last: int) -> float:
        return step / 2 if index in (0, last) else step

    def add_bar(tag: int, ends: tuple[int, int], breadth: float) -> None:
        inertia = breadth * THICKNESS**3 / 12
        stiffness = (MODULUS, 0.4 * MODULUS, 2 * inertia, inertia, inertia)
        ops.element("elasticBeamColumn", tag, *ends, breadth * THICKNESS, *stiffness, 1)

    ops.model("basic", "-ndm", 3, "-ndf", 6)
    crossings = list(product(range(last_x + 1), range(last_y + 1)))
    for i, j in crossings:
        ops.node(node(i, j), i * step, j * step, 0.0)
    ops.uniaxialMaterial("Elastic", 1, SPRING)
    places = [(8.0 * i, 7.0 * j) for j in range(4) for i in range(5)]
    tops = [node(round(x / step), round(y / step)) for x, y in places]
    for (x, y), top in zip(places, tops, strict=True):
        ops.node(GROUND + top, x, y, 0.0)
        ops.fix(GROUND + top, 1, 1, 1, 1, 1, 1)
        ops.fix(top, 0, 0, 1, 0, 0, 0)
        ops.element("zeroLength", GROUND + top, GROUND + top, top, "-mat", 1, 1, "-dir", 4, 5)
    ops.geomTransf("Linear", 1, 0.0, 0.0, 1.0)
    ops.section("ElasticMembranePlateSection", 1, MODULUS, POISSON, THICKNESS, 0.0)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for i, j in crossings:
        here = node(i, j)
        ops.load(here, 0.0, 0.0, -PRESSURE * width(i, last_x) * width(j, last_y), 0.0, 0.0, 0.0)
        # `fix` on every node would take quadratic time.
        for in_plane in (1, 2, 6):
            ops.sp(here, in_plane, 0.0)
        if is_plate and i < last_x and j < last_y:
            corners = (here, node(i + 1, j), node(i + 1, j + 1), node(i, j + 1))
            ops.element("ShellMITC4", here, *corners, 1)
        if not is_plate and i < last_x:
            add_bar(2 * here, (here, node(i + 1, j)), width(j, last_y))
        if not is_plate and j < last_y:
            add_bar(2 * here + 1, (here, node(i, j + 1)), width(i, last_x))

    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system("Mumps")
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    if ops.analyze(1) != 0:
        raise RuntimeError("OpenSees could not solve the floor")
    ops.reactions()
    return {"dof": ops.systemSize(), "n_kn": [ops.nodeReaction(top, 3) for top in tops]}


if __name__ == "__main__":
    print(json.dumps(solve(sys.argv[1] == "plate", float(sys.argv[2]))))
