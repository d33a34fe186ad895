"""Builds of the invented sample on a real Dask cluster, on loopback."""

import os
import socket
from importlib.util import find_spec

import psutil
import pytest

import ruletrace
from ruletrace.pipeline import pools
from tests.needs import need


def test_a_cluster_gives_the_same_result_though_a_worker_is_killed(tmp_path, sample):
    need(find_spec("distributed"), "the extra ruletrace[dask]")
    from distributed import Client, LocalCluster

    options = {"n_workers": 2, "threads_per_worker": 1, "host": "127.0.0.1", "dashboard_address": None}
    with LocalCluster(**options) as cluster, Client(cluster, set_as_default=False) as client:
        victims = [psutil.Process(next(iter(client.run(os.getpid).values())))]

        def kill_one(step, done):
            # The other documents' jobs are under way by the time that the first is done.
            if (step, done) == ("extracting", 1):
                victims.pop().kill()

        ruletrace.build(kb=tmp_path / "kb", scheduler=cluster.scheduler_address, progress=kill_one)
        assert not victims
        assert cluster.scheduler.n_tasks >= 8
    assert ruletrace.open(tmp_path / "kb").export("json") == sample.export("json")


def test_a_scheduler_that_does_not_answer_is_named(tmp_path, monkeypatch):
    need(find_spec("distributed"), "the extra ruletrace[dask]")
    monkeypatch.setattr(pools, "CONNECT_SECONDS", 0.2)
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{silent.getsockname()[1]}"
        with pytest.raises(ruletrace.RuletraceError, match=f"Cannot reach a Dask scheduler at {address}"):
            ruletrace.build(kb=tmp_path / "kb", scheduler=address)
