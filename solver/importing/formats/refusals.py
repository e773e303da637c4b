"""Refusals that the readers of several formats share."""

from typing import NoReturn

from solver.errors import InputError, Notice, Place
from solver.importing.reading_log import NotInputError
from solver.text import tr


def refuse_entities(place: Place) -> NoReturn:
    cause = tr("XML with a document type or entity definitions is not accepted.")
    raise InputError(Notice(cause, place)) from None


def unknown_format(place: Place) -> NotInputError:
    cause = tr("This is not a file of orders, options, rates, stock or prices, nor a plan.")
    return NotInputError(Notice(cause, place))
