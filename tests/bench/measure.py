"""Times whole processes, and reads their peak memory."""

import shutil
import statistics
import subprocess
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Job:
    arguments: Sequence[str | Path]
    #: A folder that it makes, which is removed before each run.
    makes: Path | None = None


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds * 1000:.1f} ms, {self.megabytes:.1f} MB"


def run(job: Job, wrapper: Sequence[str | Path] = ()) -> float:
    """The seconds from starting the process to its end."""
    if job.makes:
        shutil.rmtree(job.makes, ignore_errors=True)
    arguments = [str(argument) for argument in [*wrapper, *job.arguments]]
    start = time.perf_counter()
    ended = subprocess.run(
        arguments, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=False
    )
    seconds = time.perf_counter() - start
    if ended.returncode != 0:
        raise SystemExit(f"{' '.join(arguments)} failed:\n{ended.stderr.decode()}")
    return seconds


def peak_megabytes(job: Job, scratch: Path) -> float:
    # A child of Python inherits Python's own peak; one of GNU time starts from almost nothing.
    report = scratch / "peak.txt"
    run(job, ["/usr/bin/time", "--format=%M", "--output", report])
    return int(report.read_text()) * 1024 / 1e6


def side_by_side(jobs: Sequence[Job], rounds: int, scratch: Path) -> list[Cost]:
    """The median time of each job. They take turns, so that a busy moment slows them alike."""
    peaks = [peak_megabytes(job, scratch) for job in jobs]  # This also warms the caches.
    times = [[run(job) for job in jobs] for _ in range(rounds)]
    return [Cost(statistics.median(column), peak) for column, peak in zip(zip(*times), peaks)]
