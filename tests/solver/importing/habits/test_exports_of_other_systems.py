from datetime import date

import pytest

from solver import Settings, solve
from solver.importing import survey_input
from tests.habits import FOLDER, HABITS


@pytest.mark.parametrize("name", HABITS)
def test_it_gives_the_right_result_or_names_the_cause(name):
    right, survey = HABITS[name], survey_input([FOLDER / name])
    said = "\n".join(map(str, survey.errors + survey.warnings))
    assert right.says in said if right.says else not said
    if right.total_cost:
        week = survey.loaded.project.week
        assert week.first_day == date(2026, 3, 16)
        figures = solve(week, Settings(effort="quick")).figures
        assert figures.total_cost == pytest.approx(right.total_cost, abs=0.005)
