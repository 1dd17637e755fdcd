#!/usr/bin/env python3
"""Makes the reference solutions that the Java solver is tested against.

Each folder of src/test/resources/reference is one case. Its scenario.toml and initial.npy are the input, and
this program writes its final.npy and history.csv. With --check it writes nothing, and fails if they differ.

The schemes are written from the equations of Liao, Ji and Zhang, and share no code with the Java solver. They
use full complex transforms and SciPy's Newton–Krylov method, where it has half-spectra and a fixed-point iteration.
"""
import argparse
import csv
import math
import sys
import tomllib
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from scipy import fft, optimize

Array = NDArray[np.float64]

CASES = Path(__file__).resolve().parent.parent / "resources" / "reference"
COLUMNS = ["step", "t", "tau", "energy", "modified_energy", "mass"]
# RunCommandTest allows the Java solver the same difference, in the field and in each number of the history.
BOUND = 1e-9

# The symbol of each material's operator L, from those of Δ and the mode penalty R.
MATERIALS: dict[str, Callable[[Array, float], Array]] = {
    "paper": lambda lap, _: (1 + lap) ** 2,
    "square": lambda lap, r: (1 + lap) ** 2 * ((2 + lap) ** 2 + r),
    "twelvefold": lambda lap, r: (1 + lap) ** 2 * ((4 * math.cos(math.pi / 12) ** 2 + lap) ** 2 + r),
    "fcc": lambda lap, r: (1 + lap) ** 2 * ((4 / 3 + lap) ** 2 + r),
    "cubic": lambda lap, r: ((1 + lap) * (3 + lap)) ** 2 * ((2 + lap) ** 2 + r),
}


class Box:
    """A periodic box of one material. An operator is given by its symbol, a factor for each Fourier mode."""

    def __init__(self, size: list[float], points: list[int], material: str, mode_penalty: float) -> None:
        # A scenario lists x first, and a stored array has it last.
        axes = [2 * np.pi * fft.fftfreq(count, length / count) for length, count in zip(size, points)][::-1]
        self.laplacian: Array = -np.sum(np.square(np.meshgrid(*axes, indexing="ij")), axis=0)
        self.stiffness = MATERIALS[material](self.laplacian, mode_penalty)
        self.cell = math.prod(size) / math.prod(points)

    def integral(self, field: Array) -> float:
        return self.cell * float(field.sum())

    def energy(self, phi: Array, epsilon: float) -> float:
        """Returns E = ∫ φ⁴/4 + φ(L − ε)φ/2."""
        return self.integral(phi**4 / 4 + phi * apply(self.stiffness - epsilon, phi) / 2)

    def squared_dual_norm(self, field: Array) -> float:
        """Returns ∫ v(−Δ)⁻¹v, the squared H⁻¹ norm of a field v whose mean is zero."""
        inverse = np.divide(-1, self.laplacian, out=np.zeros_like(self.laplacian), where=self.laplacian != 0)
        return self.integral(field * apply(inverse, field))


def apply(symbol: Array, field: Array) -> Array:
    result: Array = fft.ifftn(symbol * fft.fftn(field)).real
    return result


@dataclass(frozen=True)
class Level:
    """The field at one time, with the step that led to it and the field before that step."""

    time: float
    tau: float
    phi: Array
    before: Array

    def ratio(self, next_tau: float) -> float:
        """Returns the ratio r of the next step to this one. The first step has r = 0."""
        return next_tau / self.tau if self.tau else 0


def solve(box: Box, rate: float, origin: Array, linear: Array, known: Array, cubic: Callable[[Array], Array]) -> Array:
    """Solves rate·(φ − origin) = Δμ for φ, where μ = linear·φ + known + cubic(φ)."""
    inverse = 1 / (rate - box.laplacian * linear)
    fixed = apply(inverse * rate, origin) + apply(inverse * box.laplacian, known)

    def residual(phi: Array) -> Array:
        return phi - fixed - apply(inverse * box.laplacian, cubic(phi))

    root: Array = optimize.newton_krylov(residual, fixed, f_tol=1e-14, maxiter=50)
    return root


def secant_cubic(old: Array) -> Callable[[Array], Array]:
    """Returns the cubic term of both Crank–Nicolson schemes, as a function of the new field."""
    return lambda new: (new**2 + old**2) / 2 * (new + old) / 2


def bdf2(box: Box, epsilon: float, last: Level, tau: float) -> Array:
    """Takes a step of b₀(φⁿ − φⁿ⁻¹) + b₁(φⁿ⁻¹ − φⁿ⁻²) = Δμⁿ, which is backward Euler when r = 0."""
    r = last.ratio(tau)
    b0, b1 = (1 + 2 * r) / (tau * (1 + r)), -r * r / (tau * (1 + r))
    origin = last.phi - b1 / b0 * (last.phi - last.before)
    return solve(box, b0, origin, box.stiffness - epsilon, np.zeros_like(origin), lambda phi: phi**3)


def crank_nicolson(box: Box, epsilon: float, last: Level, tau: float) -> Array:
    """Takes a step whose linear terms act on the mean of the old field and the new."""
    half = (box.stiffness - epsilon) / 2
    return solve(box, 1 / tau, last.phi, half, apply(half, last.phi), secant_cubic(last.phi))


def convex_splitting(box: Box, epsilon: float, last: Level, tau: float) -> Array:
    """Takes a Crank–Nicolson step with the concave term 2Δφ extrapolated. The first step is of first order."""
    convex = box.laplacian**2 + 1 - epsilon
    r = last.ratio(tau)
    concave = apply(box.laplacian, (2 + r) * last.phi - r * last.before)
    if r == 0:
        return solve(box, 1 / tau, last.phi, convex, concave, lambda phi: phi**3)
    return solve(box, 1 / tau, last.phi, convex / 2, apply(convex / 2, last.phi) + concave, secant_cubic(last.phi))


SCHEMES = {"bdf2": bdf2, "cn": crank_nicolson, "cncs": convex_splitting}


@dataclass(frozen=True)
class Stepping:
    """The [stepping] table of a scenario. The defaults are the paper's."""

    end: float
    scheme: str = "bdf2"
    tau: float | None = None
    tolerance: float = 1e-3
    tau_min: float = 1e-4
    tau_max: float = 0.5
    safety: float = 0.9
    max_ratio: float = 3.561


def levels(box: Box, epsilon: float, stepping: Stepping, start: Array) -> Iterator[Level]:
    """Yields the start and each accepted level. Unless `tau` is given, the paper's Algorithm 1 chooses the steps."""
    last = Level(0, 0, start, start)
    yield last
    tau = stepping.tau or stepping.tau_min
    while not math.isclose(last.time, stepping.end):
        tau = min(tau, stepping.end - last.time)
        phi = SCHEMES[stepping.scheme](box, epsilon, last, tau)
        change = float(np.linalg.norm(phi - last.phi) / np.linalg.norm(phi))
        if stepping.tau or change < stepping.tolerance or tau <= stepping.tau_min:
            last = Level(last.time + tau, tau, phi, last.phi)
            yield last
        if not stepping.tau:
            factor = min(stepping.max_ratio, stepping.safety * math.sqrt(stepping.tolerance / change))
            tau = min(max(stepping.tau_min, factor * tau), stepping.tau_max)


def history(box: Box, epsilon: float, run: list[Level]) -> Array:
    """Returns a row of COLUMNS for each level. The modified energy needs the next step, so the last is NaN."""
    rows = []
    for step, level in enumerate(run):
        energy = box.energy(level.phi, epsilon)
        r = level.ratio(run[step + 1].tau) if level is not run[-1] else math.nan
        extra = r / (2 * (1 + r) * level.tau) * box.squared_dual_norm(level.phi - level.before) if step else 0
        rows.append([step, level.time, level.tau, energy, energy + extra, box.integral(level.phi)])
    return np.array(rows)


def run_case(case: Path) -> tuple[Array, Array]:
    """Returns the final field and the history of the case in a folder."""
    scenario = tomllib.loads((case / "scenario.toml").read_text(encoding="utf-8"))
    model = {"material": "paper", "mode_penalty": 0} | scenario["model"]
    epsilon = model.pop("epsilon")
    box = Box(**scenario["domain"], **model)
    # Newton's method goes on to round-off, whatever the Java solver's iteration is allowed.
    scenario["stepping"].pop("iteration_tolerance", None)
    run = list(levels(box, epsilon, Stepping(**scenario["stepping"]), np.load(case / scenario["initial"]["file"])))
    return run[-1].phi, history(box, epsilon, run)


def store(case: Path, final: Array, rows: Array) -> None:
    np.save(case / "final.npy", final)
    with open(case / "history.csv", "w", newline="", encoding="utf-8") as file:
        table = csv.writer(file, lineterminator="\n")
        table.writerow(COLUMNS)
        for step, *numbers in rows.tolist():
            table.writerow([int(step), *("" if math.isnan(number) else number for number in numbers)])


def difference(computed: Array, stored: Array) -> float:
    """Returns the largest difference of two arrays. It is infinite if their shapes or their gaps differ."""
    if not np.array_equal(np.isnan(computed), np.isnan(stored)):
        return math.inf
    return float(np.nanmax(np.abs(computed - stored)))


def matches(case: Path, final: Array, rows: Array) -> bool:
    in_field = difference(final, np.load(case / "final.npy"))
    in_history = difference(rows, np.genfromtxt(case / "history.csv", delimiter=",", skip_header=1))
    print(f"{case.name}: the field differs by {in_field:.1e}, and the history by {in_history:.1e}")
    return max(in_field, in_history) < BOUND


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--check", action="store_true", help="compare with the stored files, and write nothing")
    check = parser.parse_args().check
    results = {case: run_case(case) for case in sorted(CASES.iterdir()) if case.is_dir()}
    if not check:
        for case, result in results.items():
            store(case, *result)
    elif differing := [case.name for case, result in results.items() if not matches(case, *result)]:
        sys.exit(f"These cases differ from their stored files by more than {BOUND}: {', '.join(differing)}")


if __name__ == "__main__":
    main()
