"""The columns that the planner has mapped, kept for the next file with the same headers."""

import json
from collections.abc import Mapping
from dataclasses import replace

from PySide6.QtCore import QSettings

from solver.importing import ReadOptions

Columns = Mapping[str, Mapping[str, str]]

_KEY = "import_columns"
_MOST_TABLES = 100


def with_remembered_columns(options: ReadOptions) -> ReadOptions:
    return replace(options, columns={**_stored(), **options.columns})


def remember_columns(by_signature: Columns) -> None:
    """An empty mapping forgets its table."""
    others = {key: columns for key, columns in _stored().items() if key not in by_signature}
    tables = [(key, dict(columns)) for key, columns in (others | dict(by_signature)).items()]
    kept = [table for table in tables if table[1]][-_MOST_TABLES:]
    QSettings().setValue(_KEY, json.dumps(dict(kept)))


def _stored() -> dict[str, Mapping[str, str]]:
    try:
        stored = json.loads(str(QSettings().value(_KEY, "{}")))
        return {
            signature: {header: str(field) for header, field in columns.items()}
            for signature, columns in stored.items()
        }
    except (ValueError, AttributeError):
        return {}
