import pytest

BARS = """\
13.03.2026     Open orders     1
----------------------------------------------
| |order|date      |zone |item|quantity|text |
|--------------------------------------------|
| |007  |16.03.2026|Ávila|box |     30 |a|b  |
| |007  |16.03.2026|Ávila|lid |      5 |     |
|*|007  |16.03.2026|Ávila|lid |     35 |     |
----------------------------------------------
\f13.03.2026     Open orders     2
----------------------------------------------
| |order|date      |zone |item|quantity|text |
| |B    |17.03.2026|Soria|box |     40 |     |
----------------------------------------------
"""
QUERY = """\
 order | date       | zone  | item | quantity
-------+------------+-------+------+---------
 007   | 2026-03-16 | Ávila | box  |       30
 007   | 2026-03-16 | Ávila | lid  |        5
 B     | 2026-03-17 | Soria | box  |       40
(3 rows)
"""
SPACES = """\
order date       zone  item quantity
----- ---------- ----- ---- --------
007   2026-03-16 Ávila box        30
007   2026-03-16 Ávila lid         5
B     2026-03-17 Soria box        40
"""
SEPARATED = "\n".join(",".join(line.split()) for line in SPACES.split("\n"))


@pytest.mark.parametrize(
    "text", [QUERY, QUERY.replace("|", "│"), SPACES, SEPARATED, f"Orders\n------\n{SEPARATED}"]
)
def test_a_list_is_the_same_week_as_its_table(folder, text):
    plain = folder.read()
    folder.write("orders.csv", text)
    assert folder.read() == plain


def test_pages_and_totals_are_left_out(folder):
    week = folder.week
    folder.write("orders.csv", BARS)
    assert folder.week == week
    assert folder.warnings().endswith("are left out: 7.")


@pytest.mark.parametrize(
    ("text", "row"),
    [(BARS[: BARS.index("40") + 1], 12), (SPACES.replace("Soria box ", "Sorianabox"), 5)],
)
def test_a_line_that_does_not_fit_is_named(folder, text, row):
    assert f"row {row}: This line does not fit" in folder.errors(folder.write("orders.csv", text))
