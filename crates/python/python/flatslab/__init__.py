"""Analysis and design of reinforced-concrete flat slabs.

A model is the path of a YAML file, or a dict with the same keys. `set` changes keys as `--set`
does. A floor that fails a check is still a result; bad input raises `InputError`.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import Literal

from . import _native
from ._arguments import Model, Path, as_input, as_settings, as_yaml, listed
from ._native import AnalysisError, InputError
from .records import (
    BarMark,
    Check,
    Column,
    Connection,
    Difference,
    Failure,
    Forces,
    Panel,
    Punching,
    Quantities,
    Table,
    Variant,
)
from .results import Comparison, FloorResults, PunchingResults, Results, Study

__version__: str = _native.VERSION
__all__ = [
    "AnalysisError",
    "BarMark",
    "Check",
    "Column",
    "Comparison",
    "Connection",
    "Difference",
    "Failure",
    "FloorResults",
    "Forces",
    "InputError",
    "Panel",
    "Punching",
    "PunchingResults",
    "Quantities",
    "Results",
    "Study",
    "Table",
    "Variant",
    "analyze",
    "compare",
    "punch",
    "study",
]

Language = Literal["en", "pt"]
Settings = Mapping[str, object] | None


def analyze(
    model: Model,
    *,
    set: Settings = None,
    code: str | None = None,
    linear: bool = False,
    lang: Language = "en",
) -> FloorResults:
    """Analyses a floor, designs its steel and checks it. `linear` stops at the elastic solve."""
    return FloorResults(_native.analyze(as_input(model, set), code, linear, lang))


def punch(
    file: Model,
    *,
    set: Settings = None,
    code: str | Sequence[str] | None = None,
    sheet: str | Sequence[str] | None = None,
    encoding: str | None = None,
    lang: Language = "en",
) -> PunchingResults:
    """Checks a connection file, or a table of forces. `code` may be several, or "all"."""
    reading = {"sheet": listed(sheet), "encoding": encoding}
    settings = {**(set or {}), **{key: value for key, value in reading.items() if value}}
    codes = [name for names in listed(code) for name in names.split(",")]
    return PunchingResults(_native.punch(as_input(file, settings), codes, lang))


def compare(
    model: Model,
    table: Path,
    *,
    set: Settings = None,
    map: Path | Mapping[str, object] | None = None,
    sheet: str | Sequence[str] | None = None,
    encoding: str | None = None,
    lang: Language = "en",
) -> Comparison:
    """Sets another program's table beside the floor's. `map` is a mapping file, or its keys."""
    if isinstance(map, Mapping):
        file, keys = None, as_settings(map)
    else:
        file, keys = map, []
    reading = (file, keys, listed(sheet), encoding)
    return Comparison(_native.compare(as_input(model, set), table, reading, lang))


def study(
    model: Model,
    vary: Mapping[str, Iterable[object]],
    *,
    set: Settings = None,
    grid: bool = False,
    lang: Language = "en",
) -> Study:
    """Runs each value of each key in `vary`, or with `grid` every combination of them."""
    if not vary or any(isinstance(values, str) for values in vary.values()):
        raise InputError('vary: give a list of values for a key, as in {"concrete.fck": [30, 35]}')
    variations = [f"{key}={','.join(as_yaml(v) for v in values)}" for key, values in vary.items()]
    return Study(_native.study(as_input(model, set), variations, grid, lang))
