"""The alpha scheduler: a placement that causes a shortage makes stock weigh more."""

_LOWEST, _HIGHEST = 0.05, 0.95


def next_alpha(alpha: float, *, first: float, still_to_place: int, added_shortage: bool) -> float:
    """`still_to_place` includes the order just placed."""
    step = (1 - alpha) / still_to_place
    moved = alpha - step if added_shortage else alpha + step
    return min(max(moved, min(_LOWEST, first)), max(_HIGHEST, first))
