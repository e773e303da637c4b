import pytest

from planner_gui.panes.importing.preview import Preview
from solver.importing import ReadOptions, survey_input
from tests.habits import FOLDER, HABITS


def test_the_preview_shows_each_habit_as_it_is_read(window, qtbot):
    for name, right in HABITS.items():
        dialog = Preview(window, [FOLDER / name], ReadOptions(), updating=False)
        qtbot.waitUntil(lambda dialog=dialog: not dialog.busy)
        said = "\n".join(dialog.notices.item(n).text() for n in range(dialog.notices.count()))
        assert right.says in said if right.says else not said, name
        rows = [dialog.tables.topLevelItem(n) for n in range(dialog.tables.topLevelItemCount())]
        for row in rows:
            dialog.tables.setCurrentItem(row)
            assert dialog.columns.rowCount() > 0, name
        if right.total_cost:
            assert {row.text(3) for row in rows} == {"Read"}, name
            assert dialog.import_button.isEnabled(), name
            assert dialog.loaded.project == survey_input([FOLDER / name]).loaded.project, name
        dialog.stop_reading()
        dialog.deleteLater()


@pytest.mark.parametrize(
    ("name", "file", "title", "under_an_id"),
    [
        ("rate-matrix", "rates.csv", "Rates, a column for each warehouse", "cost"),
        ("orders-item-columns", "orders.csv", "Orders, a column for each item", "quantity"),
    ],
)
def test_columns_that_are_headed_by_ids_say_what_they_hold(
    window, qtbot, name, file, title, under_an_id
):
    dialog = Preview(window, [FOLDER / name], ReadOptions(), updating=False)
    qtbot.waitUntil(lambda: not dialog.busy)
    (row,) = (t for t in survey_input([FOLDER / name]).tables if t.place.file.endswith(file))
    dialog.tables.choose(row.place)
    assert dialog.tables.currentItem().text(1) == title
    assert dialog.columns.boxes[row.headings[-1].text].currentText() == under_an_id
    dialog.stop_reading()
