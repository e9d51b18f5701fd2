"""Measures the program against its speed and memory targets; see docs/performance.md."""

import argparse
import os
import platform
import re
import sys
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import workloads
from measure import Cost, Job, side_by_side

HERE = Path(__file__).resolve().parent
EXAMPLES = HERE.parents[1] / "examples"
BASELINE = Job([sys.executable, HERE / "baseline.py"])


@dataclass(frozen=True)
class Outcome:
    target: str
    measured: str
    met: bool


@dataclass(frozen=True)
class Bench:
    program: Path
    release: Path
    scratch: Path
    rounds: int

    def solving(self, name: str, text: str) -> Job:
        path = self.scratch / f"{name}.arch"
        path.write_text(text, encoding="utf-8")
        return Job([self.program, "solve", path])

    def on_release(self, job: Job) -> Job:
        return replace(job, arguments=[self.release, *job.arguments[1:]])

    def measure(self, *jobs: Job) -> list[Cost]:
        return side_by_side(jobs, self.rounds, self.scratch)


def faster_than_release(work: str, times: int, now: Cost, released: Cost) -> Outcome:
    ratio = released.seconds / now.seconds
    return Outcome(
        f"{work} at least {times} times faster than release 0.1",
        f"{ratio:.2f} times: {now} against {released}",
        ratio >= times,
    )


def against_baseline(bench: Bench) -> Iterator[Outcome]:
    arch = bench.solving("one", workloads.README_ARCH)
    baseline, one, released, thousand = bench.measure(
        BASELINE,
        arch,
        bench.on_release(arch),
        bench.solving("thousand", workloads.many_problems(1000)),
    )
    ratio = baseline.seconds / one.seconds
    yield Outcome(
        "One solution at least 100 times faster than SymPy",
        f"{ratio:.0f} times: {one} against {baseline}",
        ratio >= 100,
    )
    yield faster_than_release("One solution", 3, one, released)
    yield Outcome(
        "1,000 problems in a quarter of one SymPy run",
        f"{thousand.seconds / baseline.seconds:.2f} of its time: {thousand}",
        thousand.seconds <= baseline.seconds / 4,
    )


def growth(bench: Bench) -> Iterator[Outcome]:
    for name, workload in [
        ("problems", workloads.many_problems),
        ("loads", workloads.many_loads),
        ("table rows", workloads.many_rows),
    ]:
        small, large = bench.measure(
            bench.solving("small", workload(500)), bench.solving("large", workload(5000))
        )
        slower, larger = large.seconds / small.seconds, large.megabytes / small.megabytes
        yield Outcome(
            f"500 to 5,000 {name} at most 12 times the cost",
            f"time × {slower:.1f}, memory × {larger:.1f}: {small} to {large}",
            max(slower, larger) <= 12,
        )


def examples(bench: Bench) -> Iterator[Outcome]:
    problem = re.compile(r"^(arch|cable)\b", re.MULTILINE)
    paths = [path for path in sorted(EXAMPLES.rglob("*.arch")) if problem.search(path.read_text())]
    costs = bench.measure(*(Job([bench.program, "solve", path]) for path in paths))
    limits: list[tuple[str, Callable[[Cost], float], float]] = [
        ("50 ms", lambda cost: cost.seconds, 0.05),
        ("30 MB", lambda cost: cost.megabytes, 30),
    ]
    for name, amount, limit in limits:
        amounts = [amount(cost) for cost in costs]
        worst = amounts.index(max(amounts))
        over = sum(each >= limit for each in amounts)
        yield Outcome(
            f"Each of {len(paths)} examples under {name}",
            f"{over} over; the worst is {paths[worst].relative_to(EXAMPLES)}: {costs[worst]}",
            over == 0,
        )


def demanding(bench: Bench) -> Iterator[Outcome]:
    jobs = [bench.solving(name, text) for name, text in workloads.DEMANDING.items()]
    deck, *costs = bench.measure(bench.solving("deck", workloads.LONG_DECK), *jobs)
    name, worst = max(zip(workloads.DEMANDING, costs), key=lambda each: each[1].seconds)
    yield Outcome(
        "Any problem of ordinary size within 2 s",
        f"the worst of {len(jobs)} is {name}: {worst}",
        worst.seconds <= 2,
    )
    yield Outcome("A deck of 200 panels under a train within 5 s", str(deck), deck.seconds <= 5)


def homework(bench: Bench) -> Iterator[Outcome]:
    out = bench.scratch / "homework"
    command: list[str | Path] = [bench.program, "homework", EXAMPLES / "homework" / "arches.arch"]
    command += ["--count", "1000", "--seed", "1", "--format", "html", "--out", out]
    job = Job(command, makes=out)
    now, released = bench.measure(job, bench.on_release(job))
    yield faster_than_release("Homework for 1,000", 2, now, released)


PARTS: dict[str, Callable[[Bench], Iterator[Outcome]]] = {
    "baseline": against_baseline,
    "growth": growth,
    "examples": examples,
    "demanding": demanding,
    "homework": homework,
}


def machine() -> str:
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    return f"{model[1] if model else platform.machine()}, {len(os.sched_getaffinity(0))} cores"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("release", type=Path, help="the program of release 0.1")
    parser.add_argument("--only", choices=PARTS, help="measure one part")
    parser.add_argument("--rounds", type=int, default=7, help="timed runs of each process")
    options = parser.parse_args()
    if options.rounds < 1:
        parser.error("--rounds must be at least 1")

    print(f"{machine()}; medians of {options.rounds} runs\n")
    print("| Target | Measured | |\n|---|---|---|", flush=True)
    outcomes: list[Outcome] = []
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(
            options.program.resolve(), options.release.resolve(), Path(scratch), options.rounds
        )
        for part in [options.only] if options.only else list(PARTS):
            for outcome in PARTS[part](bench):
                outcomes.append(outcome)
                verdict = "met" if outcome.met else "MISSED"
                print(f"| {outcome.target} | {outcome.measured} | {verdict} |", flush=True)
    met = sum(outcome.met for outcome in outcomes)
    print(f"\n{met} met, {len(outcomes) - met} missed")


if __name__ == "__main__":
    main()
