from dataclasses import replace

import pytest

from solver.errors import InputError
from solver.importing import Pasted, ReadOptions, read_input
from solver.plan import Plan

PLAN = Plan(assignments={"007": "N", "B": "S"}, pins=frozenset({"B"}), notes={"B": "call first"})
STOCK = "warehouse\titem\t2026-03-16\t2026-03-17\n"


@pytest.fixture
def project(folder):
    return replace(folder.read().project, plan=PLAN)


def imported(project, text, **options):
    return read_input([Pasted("Clipboard", text)], ReadOptions(**options), into=project)


@pytest.mark.parametrize(
    ("text", "affected"),
    [
        (STOCK + "n\tBOX\t1\t2", {"007"}),
        ("item\tprice\nlid\t1,5", {"007"}),
        ("zone\twarehouse\tcost\nSoria\tS\t9", {"B"}),
        ("order\tdate\titem\tquantity\nB\t17/03/2026\tbox\t41\nC\t17/03/2026\tlid\t1", {"B", "C"}),
        ("order\twarehouse\tcost\nB\tS\t3", {"B"}),
        ("warehouse\tclosed from\tclosed until\nN\t2026-03-16\t2026-03-16", {"007"}),
    ],
)
def test_an_update_keeps_the_plan_and_marks_the_affected_orders(project, text, affected):
    after = imported(project, text, keep_other_rows=True).project
    assert after.plan == replace(PLAN, edited=frozenset(affected))
    assert after.week.stock["S", "box"] == (-5, 45)
    assert [order.zone for order in after.week.orders[:2]] == ["Ávila", "Soria"]


def test_the_same_table_changes_nothing(project, folder):
    assert read_input([folder.path / "stock.csv"], into=project).project is project


def test_new_stock_replaces_the_old_and_says_what_it_lacks(project):
    loaded = imported(project, STOCK + "N\tbox\t50\t60\nN\tlid\t9\t9")
    assert (len(loaded.project.week.stock), loaded.project.plan.edited) == (2, {"B"})
    assert "is now 0: box at S" in loaded.warnings[0].cause


def test_orders_that_are_gone_leave_the_plan_with_a_warning(project):
    loaded = imported(project, "order\tdate\titem\tquantity\n007\t2026-03-16\tbox\t30")
    assert loaded.project.plan.assignments == {"007": "N"}
    assert loaded.warnings[-1].cause.endswith("It was pinned to S. Its note was “call first”.")


def test_a_plan_moves_only_the_orders_that_it_names(project):
    plan = imported(project, "order\twarehouse\n007\tS").project.plan
    assert plan == replace(PLAN, assignments={"007": "S", "B": "S"})


def test_stock_of_another_week_is_refused(project):
    with pytest.raises(InputError, match="No order falls within"):
        imported(project, STOCK.replace("2026", "2025") + "N\tbox\t1\t2")
