"""One row of the benchmark: our figure beside a peer's, measured in the same run."""

import statistics
import time
from dataclasses import dataclass


@dataclass
class Result:
    work: str
    ours: float
    peer: float
    unit: str
    faster: float | None = None  # the peer's figure must be at least so many times ours
    at_most: float | None = None  # or ours at most so many times the peer's

    def __str__(self):
        if self.faster:
            ratio = self.peer / self.ours
            met, words = ratio >= self.faster, f"{ratio:.1f}× faster | {self.faster:g}×"
        else:
            ratio = self.ours / self.peer
            met = ratio <= (self.at_most or ratio)
            words = f"{ratio:.2f}× | {f'at most {self.at_most:g}×' if self.at_most else ''}"
        figures = " | ".join(
            f"{x:,.{1 if x < 100 else 0}f} {self.unit}" for x in (self.ours, self.peer)
        )
        return f"| {self.work} | {figures} | {words}{'' if met else ', MISSED'} |"


def side_by_side(*works, rounds):
    """Each work's median time in ms. They take turns, so that a busy moment hits all alike."""
    times = [[] for _ in works]
    for _ in range(rounds):
        for work, own in zip(works, times, strict=True):
            start = time.perf_counter()
            work()
            own.append(1000 * (time.perf_counter() - start))
    return [statistics.median(own) for own in times]
