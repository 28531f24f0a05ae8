"""peer.py JOB FOLDER: prints the ms that py-gearworks takes for a job of the benchmark, without its start-up."""

import math
import sys
import time
from pathlib import Path
from typing import Any

import build123d
import py_gearworks as peer

RUNS = 3


def bevel_pair(module: float, teeth: tuple[int, int], width: float, spiral: float) -> list[Any]:
    cone = math.atan2(*teeth)
    gears = [
        peer.BevelGear(count, 2 * angle, hand * math.radians(spiral), height=width, module=module)
        for count, angle, hand in zip(teeth, (cone, math.pi / 2 - cone), (1, -1), strict=True)
    ]
    gears[0].mesh_to(gears[1])
    return [gear.build_part() for gear in gears]


def parts(job: str) -> list[Any]:
    match job:
        case "spur":
            return [peer.SpurGear(20, height=20, module=2).build_part() - build123d.Cylinder(4, 100)]
        case "helical":
            return [peer.HelicalGear(40, math.radians(20), height=20, module=2).build_part()]
        case "large":
            return [peer.SpurGear(200, height=10, module=1).build_part()]
        case "bevel":
            return bevel_pair(4, (16, 48), 30, 0)
        case _:
            return bevel_pair(3, (20, 40), 20, 35)


def milliseconds(job: str, folder: Path) -> float:
    started = time.perf_counter()
    shape = build123d.Compound(parts(job))
    build123d.export_step(shape, folder / "a.step")
    build123d.export_stl(shape, folder / "a.stl", tolerance=0.01, angular_tolerance=0.5)
    return 1000 * (time.perf_counter() - started)


if __name__ == "__main__":
    print(min(milliseconds(sys.argv[1], Path(sys.argv[2])) for _ in range(RUNS)))
