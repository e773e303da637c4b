import random
from dataclasses import replace
from datetime import timedelta

import pytest

from solver.plan import Plan
from solver.project import Project
from solver.rules import Closure, Rules, SeasonalDelay
from solver.scoring.evaluation import evaluate
from solver.settings import Settings
from tests.weeks import MONDAY, random_week


@pytest.fixture(scope="session")
def random_project():
    """Makes a small week with rules, a plan drawn by lot and any objective, with its figures."""

    def make(seed, orders=8):
        rng = random.Random(seed)
        first, second = (MONDAY + timedelta(rng.randrange(5)) for _ in range(2))
        rules = Rules(
            seasonal_delays=(SeasonalDelay("W0", "item0", first, first + timedelta(1), 1),),
            closures=(Closure("W1", second, second),),
        )
        week = replace(random_week(seed, orders=orders, items=3, days=4), rules=rules)
        lots = {o.id: rng.choice(o.options).warehouse for o in week.orders[1:] if o.options}
        settings = Settings(
            alpha=rng.choice([0, 0.2, 0.5, 0.9, 1]), stock_cost=rng.choice(["daily", "peak"])
        )
        project = Project(week=week, plan=Plan(assignments=lots), settings=settings)
        return project, evaluate(week, project.plan, settings.objective)

    return make
