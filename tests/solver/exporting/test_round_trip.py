"""What is exported imports back unchanged."""

import tempfile
from dataclasses import replace
from datetime import timedelta
from pathlib import Path

from hypothesis import given, settings
from hypothesis import strategies as st

from solver.exporting.formats.csv_text import COMMA, SEMICOLON
from solver.exporting.writing import evaluation_of, write_excel_csv, write_output, write_stock_after
from solver.importing import read_input, read_plan
from solver.plan import Plan
from solver.project import Project
from solver.rules import (
    Closure,
    CustomerWarehouse,
    HomeWarehouse,
    ItemNotServed,
    Rules,
    SeasonalDelay,
)
from solver.text import Style, use_style
from solver.week import Item, Line, Option, Order, Rate, Warehouse, Week
from tests.weeks import JULY, MONDAY, shared

AWKWARD = [
    *("=1+1", "+34", "-5", "@SUM(A1)", "'=x", "''-", "'a", "007", "1e3", "1,5", "a;b", '"q"'),
    *("<b>x</b>", "<r>&</r>", "_x0041_", "{=A1}", "2026-03-16", "León", "TRUE", "a\nb"),
    *("Total", "Total 3", "#N/A"),
]
LETTERS = st.characters(categories=["L", "N", "P", "S"])
# A ditto mark alone is read as the cell above.
WORDS = st.text(LETTERS, min_size=1, max_size=6).filter(lambda word: word.strip("\"'〃”"))
NAMES = st.sampled_from(AWKWARD) | WORDS
NOTES = NAMES | st.sampled_from([" =x", "\t+1 ", "two\r\nlines", "bell\x07", "long " * 80])
MONEY = st.floats(0, 1e6).map(lambda value: value if value > 1e-6 else 0.0) | st.just(0.1 + 0.2)
TRANSLATED = Style(translate=lambda text: f"¡{text}!")


def some(strategy, least=0, most=3, key=lambda value: value):
    return st.lists(strategy, min_size=least, max_size=most, unique_by=key).map(tuple)


def ids(least, most):
    """Distinct to a planner too: the reader matches ids that differ only by case or form."""
    return some(NAMES, least, most, key=lambda name: "".join(filter(str.isalnum, name.casefold())))


@st.composite
def projects(draw):
    places, goods, zones = draw(ids(1, 3)), draw(ids(1, 3)), draw(ids(2, 2))
    place, good, zone = map(st.sampled_from, (places, goods, zones))
    name, days, delay = st.just("") | NAMES, draw(st.integers(1, 4)), st.integers(0, 2)
    date = st.integers(0, days - 1).map(lambda offset: MONDAY + timedelta(offset))
    lines = some(st.builds(Line, good, st.integers(0, 10**6)), key=lambda line: line.item)
    options = some(st.builds(Option, place, MONEY, delay), key=lambda option: option.warehouse)
    customer = st.sampled_from(["", *zones])
    levels = st.tuples(*[st.integers(-(10**6), 10**6)] * days)
    ifs = st.none() | date, st.sampled_from([None, MONDAY - timedelta(1)])
    slot = st.none() | st.integers(1, 600)
    span = st.just(MONDAY), date
    week = Week(
        first_day=MONDAY,
        days=days,
        orders=tuple(
            draw(st.builds(Order, st.just(order), date, lines, options, zone, customer, *ifs))
            for order in draw(ids(1, 5))
        ),
        stock={(at, item): draw(levels) for at in places for item in goods},
        items=tuple(Item(item, draw(MONEY), draw(name), draw(slot)) for item in goods),
        warehouses=tuple(Warehouse(at, draw(name)) for at in places),
        rates=draw(some(st.builds(Rate, zone, place, MONEY, delay), key=lambda rate: rate[:2])),
        rules=Rules(
            customer_warehouses=draw(some(st.builds(CustomerWarehouse, zone, place), most=1)),
            items_not_served=draw(some(st.builds(ItemNotServed, place, good), most=1)),
            seasonal_delays=draw(some(st.builds(SeasonalDelay, place, good, *span, delay), most=1)),
            home_warehouses=draw(some(st.builds(HomeWarehouse, zone, place), most=1)),
            closures=draw(some(st.builds(Closure, place, *span), most=1)),
        ),
    )
    order = st.sampled_from(list(week.order_index))
    assignments = draw(st.dictionaries(order, place))
    pins = frozenset(draw(some(order))).intersection(assignments)
    notes = draw(st.dictionaries(order, NOTES))
    return Project(
        week=week, plan=Plan(name="out", assignments=assignments, pins=pins, notes=notes)
    )


def written(write, path, project, style):
    use_style(style)
    try:
        write(path, project)
    finally:
        use_style(Style())
    return path


@given(projects(), st.sampled_from([Style(), TRANSLATED]))
def test_a_workbook_in_either_language_is_the_same_week_and_plan(project, style):
    with tempfile.TemporaryDirectory() as folder:
        path = written(write_output, Path(folder, "out.xlsx"), project, style)
        back = read_input([path]).project
    assert back.week == project.week
    assert back.plan == project.plan


@settings(max_examples=30)
@given(projects(), st.sampled_from([None, COMMA, SEMICOLON]), st.booleans())
def test_every_form_of_csv_is_the_same_plan(project, form, translated):
    write = (lambda path, project: write_excel_csv(path, project, form)) if form else write_output
    with tempfile.TemporaryDirectory() as folder:
        path = written(
            write, Path(folder, "out.csv"), project, TRANSLATED if translated else Style()
        )
        assert read_plan(path, project.week)[0] == project.plan


@settings(max_examples=30)
@given(projects())
def test_the_stock_after_the_plan_reads_back_as_the_ledger(project):
    with tempfile.TemporaryDirectory() as folder:
        paths = Path(folder, "week.dplan"), Path(folder, "after.csv")
        write_output(paths[0], project)
        write_stock_after(paths[1], project)
        after = evaluation_of(replace(read_input(paths).project, plan=Plan()))
    assert after.ledger.tolist() == evaluation_of(project).ledger.tolist()


def test_a_real_week_comes_back_from_its_workbook_with_no_warning(tmp_path):
    project = read_input([shared(JULY), shared(JULY) / "plans/company.json"]).project
    write_output(tmp_path / "company.xlsx", project)
    back = read_input([tmp_path / "company.xlsx"])
    assert (back.project == project, back.warnings) == (True, ())


def test_the_stock_after_the_authors_plan_is_their_own_table(tmp_path):
    week, plans = shared(JULY), shared(JULY) / "plans"
    project = read_input([week, plans / "published-grasp.json"]).project
    write_stock_after(tmp_path / "after.csv", project)
    ours, theirs = (
        read_input([week, path]).project.week.stock
        for path in (tmp_path / "after.csv", plans / "published-grasp-stock.csv")
    )
    assert ours == theirs
    write_stock_after(tmp_path / "before.csv", replace(project, plan=Plan()))
    assert (tmp_path / "before.csv").read_text().strip() == (week / "stock.csv").read_text().strip()
