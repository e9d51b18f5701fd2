"""Measures speed and memory, and prints the rows of the table in docs/performance.md."""

import argparse
import os
import platform
import re
import sys
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

import workloads
from measure import Cost, Job, side_by_side

HERE = Path(__file__).resolve().parent
EXAMPLES = HERE.parents[1] / "examples"
BASELINE = Job([sys.executable, HERE / "baseline.py"])

#: The work, and what was measured of it.
Rows = Iterator[tuple[str, str]]


@dataclass(frozen=True)
class Bench:
    #: By name. Each is compared with SymPy, and the first does all the other work.
    programs: dict[str, Path]
    scratch: Path
    rounds: int

    @property
    def program(self) -> Path:
        return next(iter(self.programs.values()))

    def solving(self, name: str, text: str, program: Path | None = None) -> Job:
        path = self.scratch / f"{name}.arch"
        path.write_text(text, encoding="utf-8")
        return Job([program or self.program, "solve", path])

    def measure(self, *jobs: Job) -> list[Cost]:
        return side_by_side(jobs, self.rounds, self.scratch)


def against_baseline(bench: Bench) -> Rows:
    files = {"one": workloads.README_ARCH, "thousand": workloads.many_problems(1000)}
    programs = bench.programs.values()
    jobs = [bench.solving(*file, program) for program in programs for file in files.items()]
    baseline, *costs = bench.measure(BASELINE, *jobs)
    yield "SymPy, three equations", str(baseline)
    for name, one, thousand in zip(bench.programs, costs[::2], costs[1::2]):
        faster, share = baseline.seconds / one.seconds, thousand.seconds / baseline.seconds
        yield f"One solution, by {name}", f"{one}; {faster:.3g} times as fast as SymPy"
        yield f"1,000 problems, by {name}", f"{thousand}; {share:.2f} of SymPy's time"


def growth(bench: Bench) -> Rows:
    for name, workload in [
        ("problems", workloads.many_problems),
        ("loads", workloads.many_loads),
        ("table rows", workloads.many_rows),
    ]:
        small, large = bench.measure(
            bench.solving("small", workload(500)), bench.solving("large", workload(5000))
        )
        slower, larger = large.seconds / small.seconds, large.megabytes / small.megabytes
        yield f"From 500 to 5,000 {name}", f"time × {slower:.1f}, memory × {larger:.1f}, to {large}"


def examples(bench: Bench) -> Rows:
    problem = re.compile(r"^(arch|cable)\b", re.MULTILINE)
    paths = [path for path in sorted(EXAMPLES.rglob("*.arch")) if problem.search(path.read_text())]
    costs = bench.measure(*(Job([bench.program, "solve", path]) for path in paths))
    amounts: dict[str, Callable[[Cost], float]] = {
        "slowest": lambda cost: cost.seconds,
        "largest": lambda cost: cost.megabytes,
    }
    for name, amount in amounts.items():
        worst = max(costs, key=amount)
        path = paths[costs.index(worst)].relative_to(EXAMPLES)
        yield f"The {name} of {len(paths)} examples", f"{worst}: `{path}`"


def demanding(bench: Bench) -> Rows:
    jobs = [bench.solving(name, text) for name, text in workloads.DEMANDING.items()]
    deck, *costs = bench.measure(bench.solving("deck", workloads.LONG_DECK), *jobs)
    name, worst = max(zip(workloads.DEMANDING, costs), key=lambda each: each[1].seconds)
    yield f"The slowest of {len(jobs)} demanding problems", f"{worst}: {name.replace('-', ' ')}"
    yield "A deck of 200 panels under a train", str(deck)


def homework(bench: Bench) -> Rows:
    out = bench.scratch / "homework"
    command: list[str | Path] = [bench.program, "homework", EXAMPLES / "homework" / "arches.arch"]
    command += ["--count", "1000", "--seed", "1", "--format", "html", "--out", out]
    yield "Homework for 1,000 students", str(*bench.measure(Job(command, makes=out)))


PARTS: dict[str, Callable[[Bench], Rows]] = {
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
    parser.add_argument("programs", nargs="+", metavar="NAME=PATH")
    parser.add_argument("--only", choices=PARTS, help="measure one part")
    parser.add_argument("--rounds", type=int, default=7, help="timed runs of each process")
    options = parser.parse_args()
    if options.rounds < 1:
        parser.error("--rounds must be at least 1")

    print(f"{machine()}; medians of {options.rounds} runs\n")
    print("| Work | Measured |\n|---|---|", flush=True)
    named = (program.split("=", 1) for program in options.programs)
    programs = {name: Path(path).resolve() for name, path in named}
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(programs, Path(scratch), options.rounds)
        for part in [options.only] if options.only else list(PARTS):
            for work, measured in PARTS[part](bench):
                print(f"| {work} | {measured} |", flush=True)


if __name__ == "__main__":
    main()
