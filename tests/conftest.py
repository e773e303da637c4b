import os
import sys

import pytest
from hypothesis import HealthCheck, settings

from solver.text import Style, use_style

if sys.platform != "win32":  # where Qt finds no fonts without a screen
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def plain_style_afterwards():
    yield
    use_style(Style())
