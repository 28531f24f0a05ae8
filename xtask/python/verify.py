"""verify.py FOLDER: reopens the files of each design in FOLDER with readers from outside the project."""

import json
import sys
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import ezdxf
import lib3mf
import trimesh

from solids import Fault, check_solid, imported, reader_for, require

# Opening an assembly repeats the work of its parts, so only the small ones are opened.
LARGEST_ASSEMBLY = 1_500_000


def check_stl(path: Path, volume: float, tolerance: float) -> None:
    mesh = trimesh.load_mesh(path)
    require(mesh.is_watertight and mesh.is_winding_consistent and mesh.body_count == 1, "it is not one closed shell")
    require(abs(mesh.volume - volume) < tolerance * mesh.area, f"its volume is {mesh.volume}, not {volume}")


def check_dxf(path: Path) -> None:
    drawing = ezdxf.readfile(path)
    audit = drawing.audit()
    require(not audit.errors and not audit.fixes and drawing.header["$INSUNITS"] == 4, "it needs repair")
    require({entity.dxftype() == "CIRCLE" or entity.is_closed for entity in drawing.modelspace()} == {True}, "open")


def check_3mf(path: Path, names: list[str]) -> None:
    model = lib3mf.get_wrapper().CreateModel()
    reader = model.QueryReader("3mf")
    reader.SetStrictModeActive(True)
    reader.ReadFromFile(str(path))
    objects, sound = model.GetMeshObjects(), []
    while objects.MoveNext():
        mesh = objects.GetCurrentMeshObject()
        sound += [mesh.GetName()] if mesh.IsManifoldAndOriented() else []
    require(sound == names, f"its sound objects are {sound}")


def check_file(path: Path) -> None:
    report = json.loads(path.with_name("set.json").read_text())
    parts = {part["name"]: part for part in report["parts"]}
    match path.suffix, parts.get(path.stem):
        case ".step", dict(part):
            check_solid(path, part["normal_module"], part["volume"])
        case ".step", None if path.stat().st_size < LARGEST_ASSEMBLY:
            require(len(imported(reader_for(path))) == len(parts), "it has not one solid for each part")
        case ".stl", dict(part):
            check_stl(path, part["volume"], report["design"]["tolerance"])
        case ".dxf", _:
            check_dxf(path)
        case ".3mf", _:
            check_3mf(path, list(parts))


def check_design(folder: Path) -> bool:
    for path in sorted(folder.iterdir()):
        try:
            check_file(path)
        except Fault as fault:
            print(f"fault: gear {(folder / 'line.txt').read_text()}\n    {path.name}: {fault}", flush=True)
            return False
    return True


def main() -> int:
    with ProcessPoolExecutor() as pool:
        verdicts = list(pool.map(check_design, sorted(Path(sys.argv[1]).iterdir())))
    print(f"reopened: {verdicts.count(True)} passed, {verdicts.count(False)} failed")
    return 0 if verdicts and all(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main())
