"""When two ids are the same one, and which known id an unknown one may stand for."""

import difflib
import re
import unicodedata
from collections.abc import Collection, Iterable
from functools import cached_property

from solver.importing.values.cells import folded
from solver.text import listing, tr

_FORMATTED_NUMBER = re.compile(r"([1-9][0-9]{0,2}(?:[.,][0-9]{3})+|[0-9]+)(?:[.,]00?)?")
_MOST_SUGGESTIONS = 12
_MOST_CANDIDATES = 5000


def same_text(name: str) -> str:
    """Equal for ids that differ only by case, spaces or Unicode form."""
    if name.isascii():
        return "".join(name.lower().split())
    text = unicodedata.normalize("NFKC", unicodedata.normalize("NFKC", name).casefold())
    return "".join(sign for sign in "".join(text.split()) if unicodedata.category(sign) != "Cf")


def same_number(name: str) -> str:
    """Also equal for what a spreadsheet makes of an id in digits: 7 of 007, and 3.416 of 3416."""
    text = same_text(name)
    if found := _FORMATTED_NUMBER.fullmatch(text):
        return re.sub("[.,]", "", found[1]).lstrip("0") or "0"
    return text


class KnownIds:
    def __init__(self, names: Collection[str]) -> None:
        self._names = names

    def match(self, name: str) -> str:
        """The known spelling of an id if there is just one, or else the id as it is."""
        if name in self._names:
            return name
        found = self._by_number.get(same_number(name), [])
        found = [each for each in found if same_text(each) == same_text(name)] or found
        return found[0] if len(found) == 1 else name

    def nearest(self, name: str) -> str:
        """Or "" if none comes close."""
        by_key = self._by_letters
        if (key := folded(name)) in by_key or len(by_key) > _MOST_CANDIDATES:
            return by_key.get(key, "")
        return next((by_key[each] for each in difflib.get_close_matches(key[:80], by_key, 1)), "")

    def suggesting(self, unknown: Iterable[str], most: int = _MOST_SUGGESTIONS) -> str:
        """The unknown ids as a list, each with the nearest known one."""
        names = list(unknown)
        for index, name in enumerate(names[:most]):
            if nearest := self.nearest(name):
                names[index] = tr("{name} (did you mean {nearest}?)", name=name, nearest=nearest)
        return listing(names, most)

    @cached_property
    def _by_number(self) -> dict[str, list[str]]:
        groups: dict[str, list[str]] = {}
        for name in self._names:
            groups.setdefault(same_number(name), []).append(name)
        return groups

    @cached_property
    def _by_letters(self) -> dict[str, str]:
        return {folded(name)[:80]: name for name in self._names}
