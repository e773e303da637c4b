"""The strip of key figures under the tool bar."""

from PySide6.QtWidgets import QToolBar

from planner_gui.frame.document import Change, Document
from planner_gui.frame.shell import Shell
from planner_gui.widgets.figure_strip import NOTHING, FigureStrip
from planner_gui.widgets.plain import plain_tooltip
from solver.scoring.evaluation import Evaluation
from solver.scoring.proof import proof_sentence
from solver.scoring.terms import STOCK, TRANSPORT, also_paid, further_terms
from solver.text import day, money, number, tr, tr_count

_LOOSE_GAP = 0.02


class KeyFigures(FigureStrip):
    """Other panes add theirs with `shell.part(KeyFigures).add_figure(caption)`."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.total = self.add_figure(tr("Total cost"))
        self.open = self.add_figure("")
        self.transport = self.add_figure(tr("Transport"), tr(TRANSPORT.explanation))
        self.stock = self.add_figure(tr(STOCK.title), tr(STOCK.explanation))
        self.further = {
            term: self.add_figure(tr(term.title), tr(term.explanation)) for term in further_terms()
        }
        self.negative = self.add_figure(
            tr("Negative units"), tr("Missing units, added up over warehouses, items and days.")
        )
        self.orders = self.add_figure(tr("Orders planned"), tr("Orders that have a warehouse."))
        self.place_sentence()
        self.proof = self.sentence
        self._show(document.evaluation)
        document.changed.connect(self._follow)

    def show_planning(self, planning: bool) -> None:
        if planning and not self._document.project.plan.assignments:
            self.proof.setText(tr("Planning…"))
        else:
            self._show(self._document.evaluation)

    def _follow(self, change: Change) -> None:
        if change.figures:
            self._show(self._document.evaluation)

    def _show(self, evaluation: Evaluation) -> None:
        figures = evaluation.figures
        planned = figures.orders - figures.unassigned
        for figure, text in (
            (self.total, money(figures.total_cost)),
            (self.transport, money(figures.transport_cost)),
            (self.stock, money(figures.stock_cost)),
            (self.negative, number(figures.negative_units)),
        ):
            figure.show_value(text if planned else NOTHING)
        for term, figure in self.further.items():
            self.set_shown(figure, term.key in figures.terms)
            figure.show_value(term.text(figures.terms.get(term.key, 0)) if planned else NOTHING)
        self._show_shipped(evaluation)
        holds = tr("Transport plus stock cost."), also_paid(figures.terms)
        self.total.setToolTip(plain_tooltip(" ".join(holds).rstrip()))
        daily = evaluation.objective.stock_cost == "daily"
        self.stock.caption.setText(tr("Stock cost (daily)") if daily else tr("Stock cost (peak)"))
        self.orders.show_value(
            tr("{planned} of {orders}", planned=number(planned), orders=number(figures.orders)),
            "warning" if planned and figures.unassigned else "",
        )
        sentence, explanation = _proof(evaluation)
        # After a move by hand, the gap may be the move's doing.
        if (evaluation.gap or 0.0) > _LOOSE_GAP and not evaluation.plan.edited:
            remark, advice = _looseness(self._document.project.settings.effort)
            sentence, explanation = f"{sentence}. {remark}", f"{explanation} {advice}"
        self.proof.setText(sentence)
        self.proof.setToolTip(plain_tooltip(f"{sentence}\n{explanation}".strip()))
        proven = "warning" if figures.unassigned else "good"
        self.proof.set_tone("muted" if evaluation.gap is None else proven)

    def _show_shipped(self, evaluation: Evaluation) -> None:
        """Spent over open, in the room of one figure."""
        figures, today = evaluation.figures, evaluation.week.first_open_day
        self.set_shown(self.open, today is not None)
        if today is None:
            return
        self.open.caption.setText(tr("Spent {cost}", cost=money(figures.spent_cost, 0)))
        self.open.show_value(tr("Open {cost}", cost=money(figures.open_cost, 0)))
        count = tr_count(
            "{count} order has shipped.", "{count} orders have shipped.", figures.shipped
        )
        explanation = tr(
            "Spent is their trips, and what else the total cost holds of the days before {day}. "
            "The rest is still open.",
            day=day(today),
        )
        self.open.setToolTip(plain_tooltip(f"{count} {explanation}"))


def _proof(evaluation: Evaluation) -> tuple[str, str]:
    figures, bound = evaluation.figures, evaluation.bound
    if not figures.orders:
        return tr("Open a week, or drop its files or its folder on this window."), ""
    if not evaluation.problem.option_counts.any():
        return tr("No order has a warehouse to load at. See Problems."), ""
    if figures.unassigned == figures.orders:
        return tr("No plan yet. Press Solve."), ""
    if bound is None:
        under_way = evaluation.week.first_open_day or evaluation.plan.frozen_through
        if evaluation.plan.bound and under_way:
            return tr("Changed since the proof. Re-plan for a new one."), ""
        if evaluation.plan.bound:
            return tr("Changed since the proof. Solve again for a new one."), ""
        return (
            tr("Not proven how close this is to the best possible plan"),
            tr("Let GRASP finish with “Improve the plan” ticked to get a proof."),
        )
    floor = tr("No plan can cost less than {cost}", cost=money(bound.value))
    if evaluation.gap is None:
        return floor, ""
    explanation = tr(
        "With your weight on transport this plan costs {cost}, and none can cost under {bound}.",
        cost=money(figures.objective),
        bound=money(bound.value),
    )
    return proof_sentence(evaluation.gap, bound, figures.unassigned), explanation


def _looseness(effort: str) -> tuple[str, str]:
    why = tr(
        "The plan may be much closer to the best than can be proven, above all where a few large "
        "orders share each stock."
    )
    if effort == "thorough":
        return tr("The proof is loose for this week."), why
    advice = tr("Set Effort to Thorough and solve again: it may save money or prove more.")
    return tr("The proof is loose for this week; Thorough may tighten it."), f"{why} {advice}"


def install(shell: Shell) -> None:
    # A tool bar, as only that spans the docks on both sides.
    bar = QToolBar(tr("Key figures"))
    bar.setObjectName("key_figures")
    bar.setMovable(False)
    bar.toggleViewAction().setVisible(False)
    bar.addWidget(KeyFigures(shell.document))
    shell.addToolBarBreak()
    shell.addToolBar(bar)
