"""Reads the sheets of the whole input together, since one table may lie in several."""

from collections.abc import Sequence
from dataclasses import replace

from solver.errors import InputError
from solver.importing.shapes.arranging import Surroundings, arranged
from solver.importing.shapes.sheet import Sheet
from solver.importing.tables.readers import read_table


def read_sheets(sheets: Sequence[Sheet], around: Surroundings) -> None:
    """Gives each sheet the parts that it contributes to."""
    for gathered in arranged(sheets, around):
        places = tuple(sheet.grid.place for sheet in gathered.sheets)
        try:
            parts = [replace(read_table(gathered.table, gathered.log), sheets=places)]
        except InputError as error:
            parts = []
            gathered.log.errors += error.notices
        for sheet in gathered.sheets:
            sheet.parts += parts
        # What is read again is read with all that belongs to it.
        doubtful, files = gathered.log.conventions.doubtful, {place.file for place in places}
        if not doubtful.isdisjoint(files):
            doubtful |= files
