"""Python's values as the texts that the library reads. JSON is a form of YAML."""

import json
import os
from collections.abc import Mapping, Sequence

from ._native import InputError

Path = str | os.PathLike[str]
Model = Path | Mapping[str, object]


def _plain(value: object) -> object:
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, range):
        return list(value)
    # NumPy's arrays and numbers have this.
    to_list = getattr(value, "tolist", None)
    if to_list is None:
        raise InputError(f"{value!r} cannot stand in a model: use a number, text, list or dict")
    return to_list()


def as_yaml(value: object) -> str:
    """A text is YAML already, as on the command line. None removes a key."""
    if value is None or isinstance(value, str):
        return value or ""
    return json.dumps(value, ensure_ascii=False, default=_plain)


def as_settings(settings: Mapping[str, object] | None) -> list[tuple[str, str]]:
    return [(key, as_yaml(value)) for key, value in (settings or {}).items()]


def as_input(
    model: Model, settings: Mapping[str, object] | None
) -> tuple[Path, str | None, list[tuple[str, str]]]:
    """The files that a dict names are found from the current folder."""
    if isinstance(model, Mapping):
        text = json.dumps(model, ensure_ascii=False, indent=1, default=_plain)
        return "model", text, as_settings(settings)
    return model, None, as_settings(settings)


def listed(names: str | Sequence[str] | None) -> list[str]:
    return [names] if isinstance(names, str) else list(names or [])
