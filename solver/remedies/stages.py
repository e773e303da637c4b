"""One clock, one Stop and one progress bar for several runs in a row."""

import time
from dataclasses import replace

from solver.progress import OnProgress, Progress, ShouldStop
from solver.scoring.evaluation import Evaluation
from solver.search.run import Run
from solver.search.task import Task, plain_task


class Stages:
    def __init__(
        self,
        time_limit: float | None,
        on_progress: OnProgress | None,
        should_stop: ShouldStop | None,
    ) -> None:
        self._started, self._time_limit = time.perf_counter(), time_limit
        self._on_progress, self._should_stop = on_progress, should_stop
        self._from, self._to = 0.0, 0.0
        self._asked_to_stop = False
        self.cut_short = False

    @property
    def seconds(self) -> float:
        return time.perf_counter() - self._started

    def must_stop(self) -> bool:
        self._asked_to_stop = self._asked_to_stop or bool(self._should_stop and self._should_stop())
        late = self._time_limit is not None and self.seconds >= self._time_limit
        self.cut_short |= self._asked_to_stop or late
        return self._asked_to_stop or late

    def begin(self, share: float) -> float | None:
        """Start a stage that takes `share` of what is left, and return its time limit."""
        self._from, self._to = self._to, self._to + share * (1 - self._to)
        if self._time_limit is None:
            return None
        return share * max(0.0, self._time_limit - self.seconds)

    def run(self, task: Task, share: float) -> Run:
        on_progress = self.report if self._on_progress else None
        return Run(
            task, time_limit=self.begin(share), on_progress=on_progress, should_stop=self.must_stop
        )

    def report(self, progress: Progress) -> None:
        """Pass on a stage's progress as the whole's. Only `finish` says that it is done."""
        if self._on_progress and progress.phase != "done":
            fraction = self._from + progress.fraction * (self._to - self._from)
            self._on_progress(replace(progress, fraction=fraction, seconds=self.seconds))

    def finish(self, result: Evaluation) -> None:
        task = plain_task(result.problem, result.objective)
        ending = Run(task, on_progress=self._on_progress, started=self._started)
        ending.offer(result.choice)
        ending.finish()
