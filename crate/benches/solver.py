"""Times the solver, and rewrites the tables of docs/solver.md.

Run it through scripts/bench-solver.
"""

import argparse
import json
import os
import statistics
import subprocess
import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

import cp_sat
from cp_sat import Result

ROOT = Path(__file__).resolve().parents[2]
FILES = sorted((ROOT / "crate" / "tests" / "cases" / "codes").glob("*.json"))
FAMILIES = ["td", "affine", "td-blocks", "td-extended", "td-punctured"]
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
class Run:
    """One case, as solver_bench reports it."""

    result: Result
    longest_step: float
    peak_kilobytes: int | None
    items: list[list[int]]


def run(program: str, case: str, *options: str) -> Run:
    report = json.loads(subprocess.check_output([program, *options, case]))
    return Run(
        Result(report["k_min"], report["k_max"], report["seconds"]),
        report["longest_step"],
        report["peak_kilobytes"],
        report["code"]["items"] if report["code"] else [],
    )


def check(case: str, ours: Result, theirs: Result) -> None:
    if max(ours.k_min, theirs.k_min) > min(ours.k_max, theirs.k_max):
        sys.exit(f"{case}: the solver has k = {ours}, but CP-SAT has k = {theirs}.")


def duration(seconds: float) -> str:
    value, unit = (seconds, "s") if seconds >= 0.9995 else (seconds * 1000, "ms")
    return f"{value:.3g} {unit}"


def footprint(runs: Sequence[Run]) -> list[str]:
    """The longest step and the peak memory."""
    peak = max(one.peak_kilobytes or 0 for one in runs)
    memory = f"{peak / 1000:.0f} MB" if peak else "unknown"
    return [duration(max(one.longest_step for one in runs)), memory]


def table(head: list[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [head, ["---"] * len(head), *rows]
    return "\n".join(f"| {' | '.join(map(str, line))} |" for line in lines)


def designs(options: argparse.Namespace) -> str:
    def solve(groups: int, q: int, *more: str) -> Result:
        case = f"td-blocks:{q}:{groups}"
        return run(options.program, case, "--shuffled", "--seconds=60", *more).result

    def summary(codes: list[tuple[int, int]]) -> str:
        results = {f"TD({groups},{q})": solve(groups, q) for groups, q in codes}
        exact = [name for name, result in results.items() if result.finished]
        exact.sort(key=lambda name: -results[name].seconds)
        slowest = ", ".join(
            f"{name}, k = {results[name]}, in {duration(results[name].seconds)}"
            for name in exact[:1]
        )
        rest = "".join(
            f" {name}: {result}."
            for name, result in results.items()
            if not result.finished
        )
        if len(codes) == 1:
            return slowest + rest
        return f"{len(exact)} of {len(codes)} exact. Slowest: {slowest}.{rest}"

    def every(*orders: int) -> list[tuple[int, int]]:
        return [(groups, q) for q in orders for groups in range(2, q + 2)]

    others = [code for code in every(13) if code != (4, 13)]
    claim = solve(8, 32, "--claim=148")
    proven = f"k ≥ {claim.k_min} in {duration(claim.seconds)}"
    rows = [
        ["q ≤ 11", summary(every(2, 3, 4, 5, 7, 8, 9, 11))],
        ["TD(4,13)", summary([(4, 13)])],
        ["the others at q = 13", summary(others)],
        ["q = 16", summary(every(16))],
        ["TD(8,32)", proven],
    ]
    return table(["designs", "result"], rows)


def comparison(options: argparse.Namespace) -> str:
    cases = {"td:7": "td:7"} | {file.stem: str(file) for file in FILES}
    if options.cp_sat:
        results = {}
        for name, case in cases.items():
            items = run(options.program, case, "--with-code").items
            results[name] = cp_sat.solve(items, options.seconds, options.workers)
        cp_sat.record(results)
    rows, ratios, recorded = [], [], cp_sat.recorded()
    for name, case in cases.items():
        ours, theirs = run(options.program, case).result, recorded[name]
        check(name, ours, theirs)
        if ours.finished and theirs.finished and name != case:
            ratios.append(theirs.seconds / ours.seconds)
        bounds = "" if theirs.finished else f", only {theirs}"
        times = duration(ours.seconds), duration(theirs.seconds) + bounds
        rows.append([f"`{name}`", str(ours), *times])
    return (
        table(["code", "k", "solver", "CP-SAT"], rows)
        + f"\n\nOn the {len(ratios)} of {len(FILES)} files that both finish, CP-SAT"
        + f" takes {statistics.geometric_mean(ratios):,.0f} times as long in the"
        + f" geometric mean, and at least {min(ratios):,.0f} times."
    )


def hard_and_large(options: argparse.Namespace) -> str:
    sets = {
        f"Constructions I to V, q = {q}": [f"{family}:{q}" for family in FAMILIES]
        for q in [16, 32, 64]
    } | {f"`{case}`": [case] for case in LARGE}
    rows = []
    for name, cases in sets.items():
        runs = [run(options.program, case) for case in cases]
        exact = all(one.result.finished for one in runs)
        k = runs[0].result if len(runs) == 1 else "exact" if exact else "unfinished"
        time = duration(max(one.result.seconds for one in runs))
        rows.append([name, k, time, *footprint(runs)])
    head = ["code", "k", "time", "longest step", "peak memory"]
    return table(head, rows)


TABLES = {
    "designs": ("Transversal designs", designs),
    "files": ("Beside CP-SAT", comparison),
    "large": ("Hard and large codes", hard_and_large),
}


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/bench-solver", description=__doc__)
    parser.add_argument("program", help=argparse.SUPPRESS)
    parser.add_argument("--table", choices=TABLES, help="only this table")
    parser.add_argument("--seconds", type=float, default=30, help="CP-SAT's limit")
    parser.add_argument("--workers", type=int, default=8, help="CP-SAT's threads")
    parser.add_argument(
        "--solver-only",
        dest="cp_sat",
        action="store_false",
        help="take CP-SAT's results from its last run",
    )
    options = parser.parse_args()

    print(f"{os.cpu_count()} cores, load {os.getloadavg()[0]:.1f} at the start.")
    for heading, measure in (
        [TABLES[options.table]] if options.table else TABLES.values()
    ):
        figures = measure(options)
        print(f"\n{heading}\n\n{figures}", flush=True)
        command = ["node", "www/benches/figures.js", "docs/solver.md", heading]
        subprocess.run(command, input=figures.encode(), cwd=ROOT, check=True)


if __name__ == "__main__":
    main()
