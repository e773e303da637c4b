"""Remedies in words."""

from solver.text import listing, tr_count


def counted(postponements: int, transfers: int, purchases: int = 0) -> str:
    """Such as "25 later dates, 2 transfers"; "" for none."""
    parts = (
        postponements and tr_count("{count} later date", "{count} later dates", postponements),
        transfers and tr_count("{count} transfer", "{count} transfers", transfers),
        purchases and tr_count("{count} purchase", "{count} purchases", purchases),
    )
    return listing(part for part in parts if part)
