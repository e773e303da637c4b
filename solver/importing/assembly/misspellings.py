"""Names that are a slip of the keyboard away from others."""

import re
from collections.abc import Iterable, Iterator

from solver.importing.values.cells import folded

_SHORTEST, _LONGEST = 4, 40
_LONG = 8  # a name that may have two slips


def misspellings(names: Iterable[str], known: Iterable[str]) -> Iterator[tuple[str, str]]:
    """Each name with a known one that it nearly matches. Zone 12 is no slip for zone 13."""
    by_rest: dict[tuple[str, str], list[str]] = {}
    for name in known:
        for rest in _rests(name):
            by_rest.setdefault(rest, []).append(name)
    for name in names:
        near = {other for rest in _rests(name) for other in by_rest.get(rest, ())}
        # Those that differ only by accents are reported when the ids are reconciled.
        yield from ((name, other) for other in sorted(near) if folded(other) != folded(name))


def _rests(name: str) -> set[tuple[str, str]]:
    """What is left without a letter or two, beside the numbers and lone letters that must agree."""
    marks = " ".join(re.findall(r"\d+|(?<= )\w$", name.casefold()))
    letters = "".join(filter(str.isalpha, folded(name)))
    if not _SHORTEST <= len(letters) <= _LONGEST:
        return set()
    rests = {letters}
    for _ in range(1 + (len(letters) >= _LONG)):
        rests |= {rest[:n] + rest[n + 1 :] for rest in rests for n in range(len(rest))}
    return {(marks, rest) for rest in rests}
