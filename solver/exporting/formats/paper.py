"""The paper that this computer's region prints on."""

import locale
import re
from contextlib import suppress

_LETTER_COUNTRIES = {
    *("US", "CA", "MX", "CL", "CO", "CR", "GT", "PA", "PH", "PR", "SV", "VE"),
    *("United States", "Canada", "Mexico", "Chile", "Colombia"),  # as Windows may name them
}


def uses_letter_paper(locale_name: str = "") -> bool:
    """For a name such as `es_MX`, or else the process's locale. The rest of the world uses A4."""
    with suppress(ValueError):
        locale_name = locale_name or locale.getlocale()[0] or ""
    return not _LETTER_COUNTRIES.isdisjoint(re.split(r"[_.\-]", locale_name))
