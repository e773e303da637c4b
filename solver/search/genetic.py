"""A genetic algorithm on assignments, seeded by GRASP's constructions."""

import numpy as np

from solver.scoring.arrays import Ints
from solver.scoring.problem import Problem
from solver.search.building.construction import constructions, iterations_for
from solver.search.improvement.phase import improve
from solver.search.run import Run
from solver.settings import Settings

_CHILDREN = {"quick": 1500, "normal": 6000, "thorough": 60_000}
_POPULATION = 10
_CROSSOVER_RATE = 0.5


def genetic(run: Run, settings: Settings) -> None:
    run.begin("construction", 0.1 if settings.improve else 0.2)
    seeds = [] if run.best is None else [(run.task.score(run.best), run.best)]
    for choice in constructions(run, settings, iterations_for(settings)):
        seeds = sorted([*seeds, (run.task.score(choice), choice)], key=lambda m: m[0])[:_POPULATION]
    population = [seeds[index % len(seeds)] for index in range(_POPULATION)]

    run.begin("evolution", 0.4 if settings.improve else 1.0)
    problem, rng = run.task.problem, np.random.default_rng(settings.seed)
    free = np.flatnonzero(problem.option_counts > 1)
    children = min(_CHILDREN[settings.effort], 200 * len(free))
    for born in range(children):
        if run.must_stop():
            return
        # The population is sorted, so the lower of two draws wins a tournament.
        mother, father = (population[i][1] for i in rng.integers(_POPULATION, size=(2, 2)).min(1))
        crosses = rng.random() < _CROSSOVER_RATE
        child = _crossover(problem, mother, father, rng) if crosses else mother.copy()
        _mutate(problem, child, free, rng)
        score = run.offer(child)
        if score < population[-1][0] and all(score != other for other, _ in population):
            population = sorted([*population[:-1], (score, child)], key=lambda m: m[0])
        run.report(born / children)
    if settings.improve:
        improve(run, settings)


def _crossover(problem: Problem, mother: Ints, father: Ints, rng: np.random.Generator) -> Ints:
    """The mother's plan, with one warehouse loading exactly what it loads in the father's."""
    warehouse = rng.integers(len(problem.week.warehouses))
    there = problem.option_warehouse == warehouse
    return np.where(there[mother] | there[father], father, mother)


def _mutate(problem: Problem, child: Ints, free: Ints, rng: np.random.Generator) -> None:
    """Move one order, to the cheaper of two random options."""
    order = free[rng.integers(len(free))]
    options = rng.integers(problem.option_start[order], problem.option_start[order + 1], size=2)
    child[order] = options[problem.option_cost[options].argmin()]
