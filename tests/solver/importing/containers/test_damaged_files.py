"""Whatever happens to a file, reading it gives a week or a clear error."""

import random
from contextlib import suppress

import pytest

from benchmarks.files.containers import CONTAINERS
from solver.errors import InputError

ORDERS = [
    ["order", "date", "zone", "item", "quantity"],
    ["007", "2026-03-16", "Ávila", "box", "30"],
    ["007", "2026-03-16", "Ávila", "lid", "5"],
    ["B", "2026-03-17", "Soria", "box", "40"],
]
SPLINTERS = [
    *(b"<", b">", b"&", b"|", b'"', b"\0", b"\xff", b"\n", b"\f", b"=", b"---", b"  ", b"\n--next"),
    *(b"<table>", b"</table>", b"<tr>", b"<td rowspan=999999999 colspan=9999>", b"<![", b"<![x]>"),
    *(b"<!--", b"<script>", b"&#" + b"9" * 5000 + b";", b"&#xD800;", b"<caption>", b"<Row>"),
    *(b' ss:Index="-1"', b' ss:Index="99999999999"', b' ss:MergeDown="x"', b' ss:Formula="=1"'),
    *(b' x:num="nan"', b"<Worksheet/>", b"; charset*=x''%ff", b"\nContent-Type: message/rfc822\n"),
]


def damaged(data, chance):
    for _ in range(chance.randint(1, 3)):
        at, span = chance.randrange(len(data) + 1), chance.randint(1, 40)
        data = chance.choice(
            [
                data[:at],
                data[:at] + data[at + span :],
                data[:at] + data[at : at + span] * 3 + data[at:],
                data[:at] + chance.randbytes(1) + data[at + 1 :],
                data[:at] + chance.choice(SPLINTERS) + data[at:],
                data[:at] + data[at:].replace(b">", chance.choice(SPLINTERS) + b">", 1),
            ]
        )
    return data


@pytest.mark.parametrize("container", CONTAINERS)
def test_each_container_holds_the_same_week(folder, container):
    plain = folder.read()
    (folder.path / "orders.csv").write_bytes(CONTAINERS[container](ORDERS))
    assert folder.read() == plain


@pytest.mark.parametrize("container", CONTAINERS)
def test_damage_gives_a_week_or_an_error_with_a_cause(folder, container):
    chance, whole, refusals = random.Random(container), CONTAINERS[container](ORDERS), []
    for _ in range(40):
        (folder.path / "orders.csv").write_bytes(damaged(whole, chance))
        try:
            folder.read()
        except InputError as error:
            refusals.append(error.notices)
    assert refusals
    assert all(notice.cause for notices in refusals for notice in notices)


@pytest.mark.parametrize("container", [name for name in CONTAINERS if "list" not in name])
def test_a_cut_never_loses_rows_silently(folder, container):
    week, whole = folder.week, CONTAINERS[container](ORDERS)
    for length in range(len(whole) // 2, len(whole), 13):
        (folder.path / "orders.csv").write_bytes(whole[:length])
        with suppress(InputError):
            loaded = folder.read()
            assert loaded.project.week == week or "cut off" in str(loaded.warnings)
