"""Names of sheets and files that hold users' text."""

import re
import unicodedata
from collections.abc import Callable, Iterable

_NOT_IN_SHEET_NAMES = r"[\[\]:*?/\\]"
_NOT_IN_FILE_NAMES = r'[<>:"|*?/\\]'
_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\.|$)", re.IGNORECASE)
_SHEET_NAME_BYTES = 2 * 31  # Excel counts in UTF-16
_FILE_STEM_BYTES = 100  # leaves room for the folder within Windows' 260 characters


def sheet_names(wanted: Iterable[str]) -> list[str]:
    def fit(name: str, ending: str) -> str:
        name = _cleaned(name, _NOT_IN_SHEET_NAMES).strip("' ")
        name = _cut(name, "utf-16-le", _SHEET_NAME_BYTES - 2 * len(ending)).rstrip("' ")
        return (f"{name}_" if name.casefold() in ("", "history") else name) + ending

    return _distinct(wanted, fit)


def file_stems(wanted: Iterable[str]) -> list[str]:
    """Good on every system, as the files will be mailed on."""

    def fit(name: str, ending: str) -> str:
        name = _cut(_cleaned(name, _NOT_IN_FILE_NAMES), "utf-8", _FILE_STEM_BYTES).strip(". ")
        return (f"_{name}" if not name or _DEVICE.match(name) else name) + ending

    return _distinct(wanted, fit)


def _cleaned(name: str, forbidden: str) -> str:
    name = unicodedata.normalize("NFC", " ".join(name.split()))
    return re.sub(forbidden, "_", "".join(c if c.isprintable() else "_" for c in name))


def _cut(name: str, encoding: str, most_bytes: int) -> str:
    return name.encode(encoding)[:most_bytes].decode(encoding, errors="ignore")


def _distinct(wanted: Iterable[str], fit: Callable[[str, str], str]) -> list[str]:
    """Excel, Windows and macOS all take names that differ by case for the same."""
    names: dict[str, str] = {}
    for name in wanted:
        fitted, count = fit(name, ""), 1
        while fitted.upper().casefold() in names:
            count += 1
            fitted = fit(name, f" ({count})")
        names[fitted.upper().casefold()] = fitted
    return list(names.values())
