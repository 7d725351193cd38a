"""Times the solver beside OR-Tools CP-SAT, checks that they agree, and prints tables.

Run it through scripts/bench-solver.
"""

import argparse
import contextlib
import io
import json
import os
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from ortools.sat.python import cp_model

ROOT = Path(__file__).resolve().parents[2]
CODES = ROOT / "crate" / "tests" / "cases" / "codes"
FAMILIES = ["td", "affine", "td-blocks", "td-extended", "td-punctured"]
ORDERS = [16, 32, 64]
LARGE = [
    "td-blocks:64:2",
    "td-blocks:16:3",
    "td-blocks:9:4",
    "td-blocks:16:8",
    "random:120:180:3",
    "random:1000:1500:3",
    "random:4000:5000:2",
    "random:8000:8192:60",
    "random:8000:8192:4000",
]


@dataclass(frozen=True)
class Result:
    k_min: int
    k_max: int
    seconds: float

    @property
    def finished(self) -> bool:
        return self.k_min == self.k_max

    def __str__(self) -> str:
        return str(self.k_min) if self.finished else f"{self.k_min} to {self.k_max}"


@dataclass(frozen=True)
class Run:
    """One case, as the solver reports it."""

    result: Result
    nodes: int
    longest_step: float
    peak_kilobytes: int | None
    items: list[list[int]]


def run_solver(program: str, case: str, with_code: bool = False) -> Run:
    command = [program, case, *(["--with-code"] if with_code else [])]
    report = json.loads(subprocess.check_output(command))
    return Run(
        Result(report["k_min"], report["k_max"], report["seconds"]),
        report["nodes"],
        report["longest_step"],
        report["peak_kilobytes"],
        report["code"]["items"] if with_code else [],
    )


def run_cp_sat(items: list[list[int]], seconds: float, workers: int) -> Result:
    """Finds the fewest servers that wholly contain more items than they number."""
    model = cp_model.CpModel()
    servers = sorted({server for item in items for server in item})
    used = {server: model.new_bool_var(f"server {server}") for server in servers}
    chosen = [model.new_bool_var(f"item {index}") for index in range(len(items))]
    for item, is_chosen in zip(items, chosen, strict=True):
        for server in item:
            model.add_implication(is_chosen, used[server])
    model.add(sum(chosen) >= sum(used.values()) + 1)
    model.minimize(sum(used.values()))

    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = seconds
    solver.parameters.num_workers = workers
    start = time.perf_counter()
    status = solver.solve(model)
    elapsed = time.perf_counter() - start
    if status == cp_model.INFEASIBLE:
        return Result(len(items), len(items), elapsed)
    found = status in (cp_model.OPTIMAL, cp_model.FEASIBLE)
    k_max = round(solver.objective_value) if found else len(items)
    return Result(min(round(solver.best_objective_bound), k_max), k_max, elapsed)


def duration(seconds: float) -> str:
    value, unit = (seconds, "s") if seconds >= 0.9995 else (seconds * 1000, "ms")
    return f"{value:.3g} {unit}"


def megabytes(runs: list[Run]) -> str:
    peak = max(run.peak_kilobytes or 0 for run in runs)
    return f"{peak / 1000:.0f} MB" if peak else "unknown"


def row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def header(*cells: str) -> None:
    print()
    row(*cells)
    row(*["---"] * len(cells))


def compare(program: str, case: str, seconds: float, workers: int) -> float | None:
    """Prints one row. Returns the ratio of the times, if both finished."""
    run = run_solver(program, case, with_code=True)
    ours, theirs = run.result, run_cp_sat(run.items, seconds, workers)
    if max(ours.k_min, theirs.k_min) > min(ours.k_max, theirs.k_max):
        sys.exit(f"{case}: the solver has k = {ours}, but CP-SAT has k = {theirs}.")
    ratio = theirs.seconds / ours.seconds
    row(
        f"`{Path(case).stem}`",
        ours,
        f"{run.nodes:,}",
        duration(ours.seconds),
        duration(theirs.seconds) + ("" if theirs.finished else f", only {theirs}"),
        ("" if theirs.finished else "over ") + f"{ratio:,.0f}" if ours.finished else "",
    )
    return ratio if ours.finished and theirs.finished else None


def comparison_table(program: str, seconds: float, workers: int) -> None:
    header("code", "k", "nodes", "solver", "CP-SAT", "ratio")
    compare(program, "td:7", seconds, workers)
    files = sorted(CODES.glob("*.json"))
    rows = [compare(program, str(file), seconds, workers) for file in files]
    ratios = [ratio for ratio in rows if ratio is not None]
    if ratios:
        print(
            f"\nOn the {len(ratios)} of {len(files)} files that both finish,",
            f"the geometric mean of the ratio is {statistics.geometric_mean(ratios):,.0f}",
            f"and the least is {min(ratios):,.0f}.",
        )


def construction_table(program: str) -> None:
    header("construction", *[f"q = {q}" for q in ORDERS], "longest step", "peak memory")
    for family in FAMILIES:
        runs = [run_solver(program, f"{family}:{q}") for q in ORDERS]
        times = [
            duration(run.result.seconds) if run.result.finished else "unfinished"
            for run in runs
        ]
        longest = max(run.longest_step for run in runs)
        row(f"`{family}`", *times, duration(longest), megabytes(runs))


def limit_table(program: str) -> None:
    header("code", "k", "time", "longest step", "peak memory")
    for case in LARGE:
        run = run_solver(program, case)
        times = map(duration, [run.result.seconds, run.longest_step])
        row(f"`{case}`", run.result, *times, megabytes([run]))


@contextlib.contextmanager
def figures(heading: str) -> Iterator[None]:
    """Puts what is printed under this heading of docs/solver.md, and shows it."""
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        yield
    print(printed.getvalue(), flush=True)
    command = ["node", "www/benches/figures.js", "docs/solver.md", heading]
    subprocess.run(command, input=printed.getvalue().encode(), cwd=ROOT, check=True)


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/bench-solver", description=__doc__)
    parser.add_argument("program", help=argparse.SUPPRESS)
    parser.add_argument("--seconds", type=float, default=30, help="CP-SAT's limit")
    parser.add_argument("--workers", type=int, default=8, help="CP-SAT's threads")
    parser.add_argument("--solver-only", action="store_true", help="skip CP-SAT")
    options = parser.parse_args()

    print(f"{os.cpu_count()} cores, load {os.getloadavg()[0]:.1f} at the start.")
    if not options.solver_only:
        with figures("Beside CP-SAT"):
            comparison_table(options.program, options.seconds, options.workers)
    with figures("The five constructions"):
        construction_table(options.program)
    with figures("Hard and large codes"):
        limit_table(options.program)


if __name__ == "__main__":
    main()
