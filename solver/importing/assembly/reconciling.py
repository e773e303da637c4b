"""Gives each id one spelling in all parts: that of the open week, if it has one."""

import unicodedata
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from solver.errors import Place
from solver.importing.parts import OrdersPart, Part, RowsPart, StockPart, ids_of, renamed
from solver.importing.reading_log import ReadingLog
from solver.importing.values.cells import folded
from solver.importing.values.known_ids import same_number, same_text
from solver.tables.kinds import ID_KINDS
from solver.text import listing, tr
from solver.week import Week


def reconciled(parts: Sequence[Part], base: Week, log: ReadingLog) -> list[Part]:
    known = {
        "order": list(base.order_index),
        "zone": [*dict.fromkeys(order.zone for order in base.orders), *base.zone_options],
        "customer": list(dict.fromkeys(order.customer for order in base.orders)),
        "item": list(base.item_index),
        "warehouse": list(base.warehouse_index),
    }
    used = [(part, ids_of(part)) for part in parts]
    names = {}
    for kind in ID_KINDS:
        tables = [(part, list(dict.fromkeys(ids.get(kind, ())))) for part, ids in used]
        names[kind] = _spellings(kind, known[kind], tables, log)
    return [renamed(part, names) for part in parts] if any(names.values()) else list(parts)


def _spellings(
    kind: str, known: list[str], tables: list[tuple[Part, list[str]]], log: ReadingLog
) -> dict[str, str]:
    lists = [known, *(ids for _, ids in tables)]
    everyone = list(dict.fromkeys(name for ids in lists for name in ids))
    if kind != "order":
        _warn_of_look_alikes(everyone, tables, log)
    groups = _alike(everyone, same_number)
    if not groups:
        return {}
    sets = [set(ids) for ids in lists]
    apart = {same_text(group[0]) for group in _alike(set(known), same_text)}
    for part, ids in tables:
        if twins := _distinct_twins(kind, part, ids):
            apart.update(map(same_text, twins))
            cause = tr(
                "These ids differ only by case or spaces, and are kept apart: {ids}.",
                ids=listing(twins),
            )
            log.warn(cause, part.place)
    names: dict[str, str] = {}
    reformatted = []
    for group in groups:
        # 7 and 007 are one id only if no table knows both.
        one = all(len({same_text(name) for name in group if name in ids}) < 2 for ids in sets)
        for same in [group] if one else _alike(group, same_text):
            between_files = sum(not ids.isdisjoint(same) for ids in sets) > 1
            same_look = len({unicodedata.normalize("NFC", name) for name in same}) == 1
            if (between_files or same_look) and apart.isdisjoint(map(same_text, same)):
                best = _best_spelling(same, sets)
                names |= {name: best for name in same if name != best}
                reformatted += [name for name in same if same_text(name) != same_text(same[0])]
    if reformatted:
        cause = tr(
            "A spreadsheet seems to have reformatted these ids, which are matched: {ids}.",
            ids=listing(f"{name} → {names[name]}" for name in reformatted),
        )
        places = (part.place for part, ids in tables if reformatted[0] in ids)
        log.warn(cause, next(places, Place()))
    return names


def _best_spelling(same: list[str], sets: list[set[str]]) -> str:
    """The first table settles leading zeros; most tables settle case and spaces."""
    return max(
        (name for name in same if same_text(name) == same_text(same[0])),
        key=lambda name: (
            name in sets[0],
            unicodedata.is_normalized("NFKC", name),
            sum(name in ids for ids in sets),
        ),
    )


def _warn_of_look_alikes(
    names: list[str], tables: list[tuple[Part, list[str]]], log: ReadingLog
) -> None:
    """A rate for "Leon" beside those for "León" would otherwise be lost without a word."""
    for group in _alike((name for name in names if any(map(str.isalpha, name))), folded):
        places = [part.place for part, ids in tables if group[-1] in ids]
        if places and len(set(map(same_text, group))) > 1:
            cause = tr(
                "These ids differ only by accents or punctuation, and are kept apart: {ids}.",
                ids=listing(f"“{name}”" for name in group),
            )
            log.warn(cause, places[0])


def _alike(names: Iterable[Any], key: Callable[[Any], object]) -> list[list[Any]]:
    groups: dict[object, list[Any]] = {}
    for name in names:
        groups.setdefault(key(name), []).append(name)
    return [group for group in groups.values() if len(group) > 1]


def _distinct_twins(kind: str, part: Part, ids: list[str]) -> list[str]:
    """Look-alike ids that each have a row of their own in this table."""
    rows: Iterable[tuple[str, ...]] = ()
    match kind, part:
        case "order", OrdersPart():
            rows = zip(ids)
        case "item", StockPart(exports=exports):
            rows = (key[::-1] for export in exports[-1:] for key in export.levels)
        case "warehouse", StockPart(exports=exports):
            rows = (key for export in exports[-1:] for key in export.levels)
        case _, RowsPart(table=table) if not table.in_rules:
            own = [field for field in table.referring_to(kind) if field in table.key]
            rows = (
                (getattr(row, f), *map(str, table.key_of(row))) for row in part.rows for f in own
            )
    groups = _alike(rows, lambda row: tuple(map(same_text, row)))
    twins = (dict.fromkeys(row[0] for row in group) for group in groups)
    return list(dict.fromkeys(name for names in twins if len(names) > 1 for name in names))
