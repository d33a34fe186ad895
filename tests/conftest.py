"""Fixtures for the whole suite. All text in the tests is invented, apart from what is read from ../shared."""

import os

import pytest
from hypothesis import HealthCheck, settings

from tests.needs import SHARED, need

settings.register_profile(
    "seeded", derandomize=True, max_examples=60, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
os.environ.pop("RULETRACE_KB", None)


@pytest.fixture(scope="session")
def shared():
    need(SHARED.is_dir(), "the reference material in ../shared")
    return SHARED
