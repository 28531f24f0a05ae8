"""peer.py JOB FOLDER: prints the ms that py-gearworks takes for a job of the benchmark.

Its start-up is not counted. The gears are those of the same jobs in `tasks/bench/jobs.rs`.
"""

import math
import sys
import time
from pathlib import Path
from typing import Any

import build123d
import py_gearworks as peer

# The peer's classes are not installed beside the type checker.
Part = Any

# The best of so many runs is taken, so that a slow first one does not count against the peer.
RUNS = 3
# How far a facet may lie from the surface, in mm, as `gear` is told.
TOLERANCE = 0.01
# The angle between neighbouring facets, in radians. It is loose, so that the distance decides.
ANGULAR_TOLERANCE = 0.5
# The length of the cylinder that cuts a bore, in mm: enough to pass through the gear.
DRILL_LENGTH = 100


def bevel_pair(
    *,
    module: float,
    pinion_teeth: int,
    wheel_teeth: int,
    width: float,
    spiral_degrees: float,
) -> list[Part]:
    """A pair on square shafts, in mesh. The peer takes a cone's whole angle at its apex."""
    pinion_angle = math.atan2(pinion_teeth, wheel_teeth)
    wheel_angle = math.pi / 2 - pinion_angle
    spiral = math.radians(spiral_degrees)
    pinion = peer.BevelGear(pinion_teeth, 2 * pinion_angle, spiral, height=width, module=module)
    wheel = peer.BevelGear(wheel_teeth, 2 * wheel_angle, -spiral, height=width, module=module)
    pinion.mesh_to(wheel)
    return [pinion.build_part(), wheel.build_part()]


def parts(job: str) -> list[Part]:
    """The solids of a job. A cylindrical gear's first argument is its count of teeth."""
    match job:
        case "spur":
            gear = peer.SpurGear(20, height=20, module=2).build_part()
            return [gear - build123d.Cylinder(radius=4, height=DRILL_LENGTH)]
        case "helical":
            helix_angle = math.radians(20)
            return [peer.HelicalGear(40, helix_angle, height=20, module=2).build_part()]
        case "large":
            return [peer.SpurGear(200, height=10, module=1).build_part()]
        case "bevel":
            return bevel_pair(module=4, pinion_teeth=16, wheel_teeth=48, width=30, spiral_degrees=0)
        case "spiral":
            return bevel_pair(
                module=3, pinion_teeth=20, wheel_teeth=40, width=20, spiral_degrees=35
            )
        case _:
            raise ValueError(f"there is no job {job}")


def milliseconds(job: str, folder: Path) -> float:
    """The time to make the solids and write them as STEP and STL."""
    started = time.perf_counter()
    shape = build123d.Compound(parts(job))
    build123d.export_step(shape, folder / "a.step")
    build123d.export_stl(
        shape,
        folder / "a.stl",
        tolerance=TOLERANCE,
        angular_tolerance=ANGULAR_TOLERANCE,
    )
    return 1000 * (time.perf_counter() - started)


def main() -> None:
    job, folder = sys.argv[1:]
    print(min(milliseconds(job, Path(folder)) for _ in range(RUNS)))


if __name__ == "__main__":
    main()
