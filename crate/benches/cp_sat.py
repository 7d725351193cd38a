"""Exact k by OR-Tools CP-SAT, and the results of its last run."""

import csv
import time
from dataclasses import dataclass
from pathlib import Path

RECORD = Path(__file__).with_suffix(".csv")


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


def solve(items: list[list[int]], seconds: float, workers: int) -> Result:
    """Finds the fewest servers that wholly contain more items than they number."""
    # Imported here, so that the recorded results can be read without OR-Tools.
    from ortools.sat.python import cp_model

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


def recorded() -> dict[str, Result]:
    with RECORD.open(newline="") as file:
        return {
            row["code"]: Result(
                int(row["k_min"]), int(row["k_max"]), float(row["seconds"])
            )
            for row in csv.DictReader(file)
        }


def record(results: dict[str, Result]) -> None:
    with RECORD.open("w", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(["code", "k_min", "k_max", "seconds"])
        for code, result in results.items():
            writer.writerow([code, result.k_min, result.k_max, f"{result.seconds:.3g}"])
