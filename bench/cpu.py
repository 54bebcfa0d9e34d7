"""Measures the CPU time of whole processes, and remembers it for programs that do not change between runs."""
import json
import os
import resource
import signal
import subprocess
from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict, dataclass

from problems import WORK


@dataclass(frozen=True)
class Spent:
    """User and system seconds of all threads, whether the run ended within its limit, and its edges."""

    seconds: float
    finished: bool
    edges: int = 0
    failure: str = ""

    def __str__(self) -> str:
        return self.failure or (f"{self.seconds:.3g}" if self.finished else f"over {self.seconds:.0f}")


def spend(words: Sequence[object], limit: int, environment: Mapping[str, str], edges: Callable[[str], int]) -> Spent:
    """Runs a command for at most `limit` CPU seconds; `edges` gets its output."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run(["prlimit", f"--cpu={limit}", *map(str, words)], env=environment, capture_output=True,
                          text=True, check=False)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    seconds = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    if done.returncode == 0:
        return Spent(seconds, True, edges(done.stdout))
    if -done.returncode in (signal.SIGKILL, signal.SIGXCPU):
        return Spent(seconds, False)
    os.write(2, done.stderr[-2000:].encode())
    return Spent(seconds, True, failure="fails")


def remembered(name: str, limit: int, measure: Callable[[], Spent]) -> Spent:
    """An earlier run's result, unless a lower limit cut it short. Delete work/remembered to measure again."""
    file = WORK / "remembered" / f"{name}.json"
    if file.exists():
        known = json.loads(file.read_text())
        if known.pop("limit") >= limit or known["finished"]:
            return Spent(**known)
    spent = measure()
    file.parent.mkdir(exist_ok=True)
    file.write_text(json.dumps(asdict(spent) | {"limit": limit}))
    return spent
