"""Numbers and dates in the user's locale."""

from dataclasses import replace
from datetime import date
from functools import lru_cache

from PySide6.QtCore import QDate, QLocale

from solver.text import current_style, use_style


def use_locale(locale: QLocale) -> None:
    """Make Qt's editors and `solver.text` agree on one locale. The translator is left as it is."""
    locale, pattern = _usable(locale)
    QLocale.setDefault(locale)

    @lru_cache(maxsize=1024)
    def format_day(value: date) -> str:
        return locale.toString(QDate(value.year, value.month, value.day), pattern)

    use_style(
        replace(
            current_style(),
            decimal_point=locale.decimalPoint(),
            group_separator=locale.groupSeparator(),
            format_day=format_day,
        )
    )


def locale_sample(locale: QLocale, today: date) -> str:
    """A number and the year's last day, which cannot be taken for a month."""
    locale, pattern = _usable(locale)
    amount = locale.toString(12345.67, "f", 2)
    return f"{amount} · {locale.toString(QDate(today.year, 12, 31), pattern)}"


def _usable(locale: QLocale) -> tuple[QLocale, str]:
    if locale.language() == QLocale.Language.C:
        # The C locale has no thousands separators, and its dates have month names.
        return QLocale(QLocale.Language.English, QLocale.Country.UnitedKingdom), "yyyy-MM-dd"
    return locale, date_pattern(locale)


def use_currency(sign: str) -> None:
    """The sign stands on the side of the amount where the locale has it."""
    sample = QLocale().toCurrencyString(1, "¤")
    first = sample.find("¤") < sample.find("1")
    use_style(replace(current_style(), currency=sign, currency_first=first))


def date_pattern(locale: QLocale) -> str:
    """The locale's short date, with the year in full."""
    pattern = locale.dateFormat(QLocale.FormatType.ShortFormat)
    return pattern if "yyyy" in pattern else pattern.replace("yy", "yyyy")
