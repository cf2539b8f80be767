"""The JSON result as records and as flat tables."""

from dataclasses import fields, is_dataclass
from functools import cache
from typing import Any, TypeVar, get_args, get_type_hints

from .records import Table

Record = TypeVar("Record")


@cache
def _nested(kind: Any) -> dict[str, Any]:
    """For each field, the kind of record that it holds, or None."""
    hints = get_type_hints(kind)
    within = {field.name: (hints[field.name], *get_args(hints[field.name])) for field in fields(kind)}
    return {name: next(filter(is_dataclass, kinds), None) for name, kinds in within.items()}


def record(kind: type[Record], values: dict[str, Any]) -> Record:
    def read(inner: Any, value: Any) -> Any:
        if inner is None or value is None:
            return value
        return records(inner, value) if isinstance(value, list) else record(inner, value)

    own: Any = kind
    return kind(**{name: read(inner, values.get(name)) for name, inner in _nested(own).items()})


def records(kind: type[Record], rows: list[dict[str, Any]]) -> list[Record]:
    return [record(kind, row) for row in rows]


def _flat(row: dict[str, Any], prefix: str = "") -> dict[str, Any]:
    """Nested keys are joined by dots. Of the lists, points and texts are kept."""
    cells: dict[str, Any] = {}
    for key, value in row.items():
        if key in ("drawing", "research"):
            continue
        if isinstance(value, dict):
            cells |= _flat(value, f"{prefix}{key}.")
        elif key == "at_m" and value:
            cells[f"{prefix}x_m"], cells[f"{prefix}y_m"] = value
        elif key == "changes":
            cells |= {change["key"]: change["value"] for change in value}
        elif not isinstance(value, list):
            cells[prefix + key] = value
        elif value and all(isinstance(item, str) for item in value):
            cells[prefix + key] = "; ".join(value)
    return cells


def tables(result: dict[str, Any]) -> dict[str, Table]:
    lists = {key: rows for key, rows in result.items() if isinstance(rows, list)}
    return {
        key: [_flat(row) for row in rows]
        for key, rows in lists.items()
        if all(isinstance(row, dict) for row in rows)
    }
