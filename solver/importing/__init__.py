"""From files to a week.

Input flows one way: bytes become grids of raw cells (`formats`), a grid is recognised and its
columns converted (`tables`, `company`, `values`) into `parts`, which become a week (`assembly`).
"""

from solver.importing.options import Question, ReadOptions
from solver.importing.reading import Loaded, Survey, read_input, read_plan, survey_input
from solver.importing.reading_log import ReadingStoppedError
from solver.importing.sources import Pasted

__all__ = [
    "Loaded",
    "Pasted",
    "Question",
    "ReadOptions",
    "ReadingStoppedError",
    "Survey",
    "read_input",
    "read_plan",
    "survey_input",
]
