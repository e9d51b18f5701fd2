"""Tries many random problem files, prints each fault, and counts how they ended.

usage: ./dev sweep COUNT [FIRST-SEED]
"""

import collections
import os
import sys
from concurrent.futures import ThreadPoolExecutor

from judging import judge
from running import Fault


def sweep(seeds, trial=judge):
    def outcome_of(seed):
        try:
            return trial(seed)
        except Fault as fault:
            print(f"seed {seed}: {fault}", flush=True)
            return "fault"

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return collections.Counter(pool.map(outcome_of, seeds))


if __name__ == "__main__":
    count, first = int(sys.argv[1]), int(sys.argv[2]) if len(sys.argv) > 2 else 0
    outcomes = sweep(range(first, first + count))
    print(dict(outcomes))
    sys.exit(1 if outcomes["fault"] else 0)
