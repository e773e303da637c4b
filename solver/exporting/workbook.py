"""The workbook of a plan: the results first, then the week that they came from."""

from solver.exporting.formats.sheets import ExportColumn, Row, Sheet, Styled
from solver.exporting.formats.xlsx import xlsx_of
from solver.exporting.headings import spelled
from solver.exporting.loads import LoadingList, loading_lists
from solver.exporting.plan_sheets import loads_sheet, plan_sheet
from solver.exporting.shortage_sheet import shortage_sheet
from solver.exporting.stock_after import stock_after_sheet
from solver.exporting.week_sheets import week_sheets
from solver.exporting.wording import full_name, period
from solver.scoring.checks import warnings_of
from solver.scoring.evaluation import Evaluation
from solver.scoring.proof import proof_sentence
from solver.scoring.terms import STOCK, TRANSPORT, further
from solver.text import tr


def workbook_of(evaluation: Evaluation) -> bytes:
    depots = loading_lists(evaluation)
    results = (
        *(_summary_sheet(evaluation, depots), plan_sheet(evaluation)),
        *(loads_sheet(evaluation.week, depots), stock_after_sheet(evaluation)),
        shortage_sheet(evaluation),
    )
    return xlsx_of([*results, *week_sheets(evaluation.week)])


def _summary_sheet(evaluation: Evaluation, depots: list[LoadingList]) -> Sheet:
    rows = _figures(evaluation)
    rows += [(), Styled("heading", [tr("Trucks by warehouse")])]
    rows += [(full_name(depot.warehouse), len(depot.loads)) for depot in depots]
    if warnings := warnings_of(evaluation):
        rows += [(), Styled("heading", [tr("Warnings")])]
        rows += [(str(warning),) for warning in warnings]
    titles = (
        Styled("title", [tr("Plan for {period}", period=period(evaluation.week))]),
        Styled("remark", [evaluation.plan.name]),
    )
    columns = (
        ExportColumn(tr("Figure"), "prose"),
        ExportColumn(tr("Value"), "money"),
        ExportColumn(" ", "prose"),
    )
    return Sheet(spelled("Summary"), columns, rows, titles=titles, form=True)


def _figures(evaluation: Evaluation) -> list[Row]:
    figures, objective = evaluation.figures, evaluation.objective
    if objective.stock_cost == "daily":
        charged = tr("Missing units are charged on every day")
    else:
        charged = tr("Missing units are charged once, at their peak")
    rows: list[Row] = [
        Styled("total", (tr("Total cost"), figures.total_cost)),
        (tr(TRANSPORT.title), figures.transport_cost),
        (tr(STOCK.title), figures.stock_cost, charged),
        *(
            (tr(term.title), round(value) if term.unit else value, tr(term.explanation))
            for term, value in further(figures.terms)
        ),
        (tr("Orders"), figures.orders),
        (tr("Orders without a warehouse"), figures.unassigned),
        (tr("Shortages"), figures.shortages, tr("Items that run out at a warehouse")),
        (tr("Cost to buy what is missing"), figures.peak_stock_cost),
        (tr("Negative units"), figures.negative_units, tr("Missing units, summed over the days")),
        (tr("Worst shortage"), figures.worst_shortage, tr("Units of one item at one warehouse")),
        (tr("Alpha"), float(objective.alpha), tr("0 weighs only stock, 1 only transport")),
        (tr("Objective"), figures.objective, tr("Both costs, weighed by alpha")),
    ]
    if evaluation.week.first_open_day:
        rows += [
            (tr("Shipped orders"), figures.shipped),
            (tr("Spent"), figures.spent_cost, tr("The part of the total cost that is in the past")),
            (tr("Still open"), figures.open_cost),
        ]
    if evaluation.bound:
        gap = evaluation.gap
        proof = "" if gap is None else proof_sentence(gap, evaluation.bound, figures.unassigned)
        rows.append((tr("Lower bound"), float(evaluation.bound.value), proof))
    return rows
