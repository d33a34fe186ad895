"""One build, which prints the seconds that each of its steps took, as JSON."""

import json
import sys
import time
from itertools import pairwise

import ruletrace


def main(folder: str, kb: str) -> None:
    starts = {"starting": time.perf_counter()}

    def note(step: str, _: int) -> None:
        starts.setdefault(step, time.perf_counter())

    ruletrace.build(folder, kb, progress=note)
    moments = [*starts.items(), ("", time.perf_counter())]
    print(json.dumps({step: end - start for (step, start), (_, end) in pairwise(moments)}))


if __name__ == "__main__":
    main(*sys.argv[1:])
