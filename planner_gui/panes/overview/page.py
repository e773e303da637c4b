"""The Overview of a planned week: the findings, the charts and the next steps."""

import html

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QLabel, QVBoxLayout, QWidget

from planner_gui.frame.shell import Shell
from planner_gui.panes.overview.card import Card, heading
from planner_gui.panes.overview.charts import Charts
from planner_gui.panes.overview.steps import Steps
from planner_gui.widgets.plain import PlainLabel
from solver.overview.findings import Finding, findings_of
from solver.text import tr


class OverviewPage(QWidget):
    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._document = shell.document
        self.findings = QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self.findings.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.charts, self.steps = Charts(shell), Steps(shell)
        column = QVBoxLayout(self)
        column.setContentsMargins(6, 6, 6, 6)
        column.addWidget(Card(self.findings))
        column.addWidget(self.charts, 1)
        between = QHBoxLayout()
        between.addWidget(heading(tr("What to do next")), 1)
        between.addWidget(PlainLabel(tr("Click a bar or a cell for its orders."), tone="muted"))
        column.addLayout(between)
        column.addWidget(self.steps)

    def fill(self) -> None:
        findings = findings_of(self._document.evaluation)
        self.findings.setText("".join(_paragraph(f, first=f is findings[0]) for f in findings))
        self.charts.fill()
        self.steps.fill()


def _paragraph(finding: Finding, *, first: bool) -> str:
    lead, detail = f"<b>{html.escape(finding.lead)}</b>", html.escape(finding.detail)
    if first:
        return f"<div><big>{lead}</big></div>{detail and f'<div>{detail}</div>'}"
    return f'<div style="margin-top: 4px">{lead} {detail}</div>'
