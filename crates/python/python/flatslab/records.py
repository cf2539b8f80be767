"""The rows of the results. Each attribute has the name, and so the unit, of its JSON key."""

from dataclasses import dataclass
from typing import Any, Literal

Table = list[dict[str, Any]]
"""Rows of single values, which `pandas.DataFrame` takes as they are."""


@dataclass(frozen=True)
class Forces:
    """What the slab applies to a column in one ultimate combination."""

    combination: str
    n_kn: float
    mx_knm: float
    my_knm: float


@dataclass(frozen=True)
class Punching:
    code: str
    position: Literal["interior", "edge", "corner"]
    passed: bool
    utilisation: float
    concrete_utilisation: float
    governing_check: str
    governing: Forces
    failures: list[str]


@dataclass(frozen=True)
class Connection(Punching):
    name: str


@dataclass(frozen=True)
class Column:
    name: str
    at_m: list[float]
    position: Literal["interior", "edge", "corner"]
    greatest: Forces | None
    least: Forces | None
    punching: Punching | None


@dataclass(frozen=True)
class Panel:
    name: str
    kind: str
    span_m: float
    at_m: list[float]
    elastic_mm: float
    immediate_mm: float
    long_term_mm: float
    best_estimate_mm: float | None
    camber_mm: float
    utilisation: float
    passed: bool


@dataclass(frozen=True)
class Check:
    """One check that the floor requires, and how it ended."""

    item: str
    check: str
    status: Literal["passed", "failed", "not_made", "not_needed"]
    reason: str | None


@dataclass(frozen=True)
class Failure:
    topic: str
    item: str
    reason: str
    remedies: list[str]


@dataclass(frozen=True)
class BarMark:
    mark: str
    bar_mm: float
    shape: str
    length_m: float
    count: int
    mass_kg: float


@dataclass(frozen=True)
class Cost:
    concrete: float
    formwork: float
    steel: float
    columns: float
    total: float


@dataclass(frozen=True)
class Quantities:
    concrete_m3: float
    formwork_m2: float
    steel_kg: float
    currency: str
    cost: Cost | None


@dataclass(frozen=True)
class Difference:
    """One value of another program's table, beside flatslab's."""

    name: str
    case: str
    quantity: str
    unit: str
    ours: float
    theirs: float
    difference: float
    passed: bool


@dataclass(frozen=True)
class Change:
    key: str
    value: str


@dataclass(frozen=True)
class Variant:
    changes: list[Change]
    error: str | None
    passed: bool
    governs: str | None
    punching_utilisation: float | None
    deflection_utilisation: float | None
    steel_kg: float | None
    cost: float | None
