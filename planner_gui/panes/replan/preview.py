"""The dialog that shows what a re-plan would move, to accept or discard."""

from PySide6.QtWidgets import QWidget

from planner_gui.spreadsheet.cells import Kind
from planner_gui.spreadsheet.list_view import ListView
from planner_gui.spreadsheet.sheet import Column, Sheet
from planner_gui.widgets.form_dialog import FormDialog
from planner_gui.widgets.plain import PlainLabel
from solver.compare.replanning import Proposal
from solver.review.wording import warehouse_label
from solver.scoring.proof import proof_sentence
from solver.scoring.terms import further_text
from solver.search.solve import Result
from solver.text import money, number, tr, tr_count


class PreviewDialog(FormDialog):
    def __init__(self, parent: QWidget, proposal: Proposal, result: Result) -> None:
        super().__init__(parent, tr("What the re-plan would change"), tr("Accept"))
        self.reject_button.setText(tr("Discard"))
        self.summary = PlainLabel("\n".join(_summary(proposal, result)), wrap=True)
        self.view = ListView(tr("Orders that would move"), 3, several=True)
        self.view.show_sheet(_sheet(proposal))
        line = self.fontMetrics().height()
        self.view.setMinimumSize(57 * line, 15 * line)
        self.form.addRow(self.summary)
        self.form.addRow(self.view)
        self.accept_button.setFocus()


def _summary(proposal: Proposal, result: Result) -> list[str]:
    before, after, price = proposal.before.figures, proposal.after, proposal.price
    counts = tr_count(
        "{count} order of {planned} would move.",
        "{count} orders of {planned} would move.",
        len(proposal.moved),
        planned=number(before.orders - before.unassigned),
    )
    lines = [
        counts,
        tr(
            "The total cost would go from {before} to {after}: "
            "transport {transport}, stock {stock}.",
            before=money(before.total_cost),
            after=money(after.figures.total_cost),
            transport=money(price.transport, signed=True),
            stock=money(price.stock, signed=True),
        ),
    ]
    if others := further_text(price.terms):
        lines.append(others)
    if not proposal.moved and not proposal.placed:
        lines = [tr("No order would move.")]
    if proposal.placed:
        lines.append(
            tr_count(
                "That includes placing {count} order that had no warehouse, and so cost nothing.",
                "That includes placing {count} orders that had no warehouse, and so cost nothing.",
                len(proposal.placed),
            )
        )
    if late := sum(bool(row.remark) for row in proposal.moved + proposal.placed):
        lines.append(
            tr_count(
                "{count} order has no choice but to load late or on a frozen day.",
                "{count} orders have no choice but to load late or on a frozen day.",
                late,
            )
        )
    if after.bound and after.gap is not None:
        lines.append(f"{proof_sentence(after.gap, after.bound, after.figures.unassigned)}.")
    if result.stopped:
        lines.append(tr("The run was stopped early, so a better plan may exist."))
    return lines


def _sheet(proposal: Proposal) -> Sheet:
    week, rows = (
        proposal.after.week,
        sorted(proposal.moved + proposal.placed, key=lambda row: not row.remark),
    )
    sources = [warehouse_label(week, r.source) if r.source else tr("No warehouse") for r in rows]
    columns: tuple[Column, ...] = (
        Column("order", tr("Order"), [row.order for row in rows]),
        Column("delivery", tr("Delivery"), [row.delivery for row in rows], Kind.DATE),
        Column("source", tr("From warehouse"), sources),
        Column("source_day", tr("Load day now"), [row.source_day for row in rows], Kind.DATE),
        Column("target", tr("To warehouse"), [warehouse_label(week, row.target) for row in rows]),
        Column("target_day", tr("New load day"), [row.target_day for row in rows], Kind.DATE),
        Column(
            "transport",
            tr("Transport"),
            [round(row.transport_change, 6) for row in rows],
            Kind.MONEY,
            display=lambda change: money(change, signed=True),
        ),
    )
    if any(row.remark for row in rows):
        remarks = [row.remark for row in rows]
        columns += (
            Column("marks", tr("Marks"), remarks, tone=lambda n: "warning" * bool(remarks[n])),
        )
    nothing = tr("Every order is shipped, pinned, frozen, or not worth the cost of a change.")
    return Sheet(keys=[row.order for row in rows], columns=columns, empty_text=nothing)
