"""What each function returns."""

import html
import json
from functools import cached_property
from typing import Any

from . import _native, _reading
from ._arguments import Path
from ._reading import record, records
from .records import (
    BarMark,
    Check,
    Column,
    Connection,
    Difference,
    Failure,
    Panel,
    Quantities,
    Table,
    Variant,
)


class Results:
    """`str()` gives the command line's summary."""

    def __init__(self, outcome: _native.Outcome) -> None:
        self._outcome = outcome

    @cached_property
    def _result(self) -> dict[str, Any]:
        return self.to_dict()

    @property
    def name(self) -> str:
        return str(self._result["name"])

    @property
    def passed(self) -> bool:
        """Whether the command would end with the status 0."""
        return bool(self._result["passed"])

    @property
    def warnings(self) -> list[str]:
        return self._outcome.warnings()

    @property
    def tables(self) -> dict[str, Table]:
        """Each list of the JSON result as flat rows: `pandas.DataFrame(results.tables["panels"])`."""
        return _reading.tables(self._result)

    def to_dict(self) -> dict[str, Any]:
        """The JSON result."""
        result: dict[str, Any] = json.loads(self._outcome.json())
        return result

    def save(self, folder: Path) -> list[str]:
        """Writes the report and its tables, as `--out` does, and gives their names."""
        return self._outcome.save(folder)

    def __str__(self) -> str:
        return self._outcome.text()

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.name!r}, passed={self.passed}>"

    def _repr_html_(self) -> str:
        return f"<pre>{html.escape(str(self))}</pre>"


class FloorResults(Results):
    """In a notebook it shows as its verdict and its plan."""

    @cached_property
    def columns(self) -> list[Column]:
        return records(Column, self._result["columns"])

    @cached_property
    def panels(self) -> list[Panel]:
        return records(Panel, self._result["panels"])

    @cached_property
    def coverage(self) -> list[Check]:
        return records(Check, self._result["coverage"])

    @cached_property
    def failures(self) -> list[Failure]:
        return records(Failure, self._result["failures"])

    @cached_property
    def bar_marks(self) -> list[BarMark]:
        return records(BarMark, self._result["bar_marks"])

    @property
    def not_checked(self) -> list[str]:
        return list(self._result["not_checked"])

    @property
    def quantities(self) -> Quantities | None:
        taken = self._result["quantities"]
        return record(Quantities, taken) if taken else None

    def plan(self) -> str:
        """The plan with each column's and panel's utilisation, as an SVG document."""
        return self._outcome.plan() or ""

    def _repr_svg_(self) -> str:
        return self.plan()

    def _repr_html_(self) -> str:
        verdict = html.escape(str(self).splitlines()[-1])
        return f'<p><b>{verdict}</b></p><div style="max-width:50em">{self.plan()}</div>'


class PunchingResults(Results):
    @cached_property
    def connections(self) -> list[Connection]:
        return records(Connection, self._result["connections"])


class Comparison(Results):
    @cached_property
    def differences(self) -> list[Difference]:
        return records(Difference, self._result["differences"])


class Study(Results):
    @cached_property
    def variants(self) -> list[Variant]:
        return records(Variant, self._result["variants"])
