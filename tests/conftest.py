"""Fixtures for the whole suite. All text in the tests is invented, apart from what is read from ../shared."""

import os
import shutil
from uuid import uuid4

import pytest
from hypothesis import HealthCheck, settings
from sqlalchemy import NullPool, create_engine, make_url, text

import ruletrace
from ruletrace.pipeline.build import SAMPLE
from tests.needs import SHARED, need

settings.register_profile(
    "seeded", derandomize=True, max_examples=60, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
os.environ.pop("RULETRACE_KB", None)
os.environ.pop("RULETRACE_DATABASE", None)


@pytest.fixture(scope="session", autouse=True)
def _own_state(tmp_path_factory):
    """The key that vouches for a user's own files is not made in the real home folder."""
    os.environ["XDG_STATE_HOME"] = str(tmp_path_factory.mktemp("state"))


@pytest.fixture(scope="session")
def shared():
    need(SHARED.is_dir(), "the reference material in ../shared")
    return SHARED


@pytest.fixture(scope="session")
def sample_kb(tmp_path_factory):
    """The built-in sample, built once. Tests that change a knowledge base copy it first."""
    return ruletrace.build(kb=tmp_path_factory.mktemp("sample") / "kb", workers=1, strict=True).kb


@pytest.fixture
def sample(sample_kb):
    return ruletrace.open(sample_kb)


@pytest.fixture
def documents(tmp_path):
    """A copy of the sample's documents, to stand for a user's folder."""
    return shutil.copytree(SAMPLE, tmp_path / "documents")


@pytest.fixture
def postgres():
    """The address of a new, empty database."""
    need(server := os.environ.get("RULETRACE_TEST_DATABASE"), "a PostgreSQL server, named in RULETRACE_TEST_DATABASE")
    url, name = make_url(server), f"test_{uuid4().hex}"
    engine = create_engine(url.set(drivername="postgresql+psycopg"), isolation_level="AUTOCOMMIT", poolclass=NullPool)
    with engine.connect() as connection:
        connection.execute(text(f"CREATE DATABASE {name}"))
        yield url.set(database=name).render_as_string(hide_password=False)
        connection.execute(text(f"DROP DATABASE {name} WITH (FORCE)"))


@pytest.fixture(params=["sqlite", "postgres"])
def address(request):
    """What to pass as `database`, for each kind in turn."""
    return request.getfixturevalue("postgres") if request.param == "postgres" else None
