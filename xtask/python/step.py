"""Reads STEP with OpenCascade, with and without the repairs that its importer makes silently."""

import math
import re
from pathlib import Path
from typing import Any

from OCP.IFSelect import IFSelect_RetDone
from OCP.STEPControl import STEPControl_Reader
from OCP.StepShape import StepShape_ManifoldSolidBrep
from OCP.StepToTopoDS import StepToTopoDS_Builder
from OCP.TopAbs import TopAbs_SOLID
from OCP.TopExp import TopExp
from OCP.TopTools import TopTools_IndexedMapOfShape
from OCP.Transfer import Transfer_TransientProcess

from faults import require

# OpenCascade's classes have no type stubs.
Shape = Any
Reader = Any

# A string, within which a quote is written twice.
STRING = re.compile(r"'(?:[^']|'')*'")
# The number of an entity where it is defined, and anywhere at all.
DEFINED_ID = re.compile(r"#(\d+)\s*=")
ANY_ID = re.compile(r"#(\d+)")
MALFORMED_REAL = re.compile(
    r"""
    \de[-+]?\d              # an exponent in lower case
    | [(,\s-]\d+E[-+]?\d    # an exponent with no decimal point before it
    | NaN | \binf\b         # not finite
    """,
    re.VERBOSE,
)

# An edge whose ends are nearer than this many modules is a sliver.
SHORTEST_EDGE = 0.01

# The distance, in mm, within which the unrepaired reading takes two points as one.
PRECISION = 1e-6
# The gap, in mm, that it may bridge. It is generous, because gaps are measured apart from this.
LARGEST_GAP = 1.0


def pieces(shape: Shape, kind: int) -> list[Shape]:
    """The solids, faces, edges or vertices of a shape, each once."""
    found = TopTools_IndexedMapOfShape()
    TopExp.MapShapes_s(shape, kind, found)
    # OpenCascade counts from 1.
    return [found.FindKey(number) for number in range(1, found.Extent() + 1)]


def check_syntax(text: str) -> None:
    """Checks the rules of ISO 10303-21 that OpenCascade forgives."""
    # A title may hold anything, so strings are emptied first.
    data = STRING.sub("''", text)
    defined = DEFINED_ID.findall(data)
    each_defined_once = len(defined) == len(set(defined))
    all_defined = set(ANY_ID.findall(data)) == set(defined)
    require(each_defined_once and all_defined, "an id is doubled or missing")
    require(not MALFORMED_REAL.search(data), "a malformed REAL")


def entities(text: str, kind: str) -> dict[str, str]:
    """The arguments, with strings emptied, of each entity whose type matches, by its number."""
    data = "".join(STRING.sub("''", text).split())
    return dict(re.findall(rf"#(\d+)={kind}\((.*?)\);", data))


def check_edges(path: Path, module: float) -> None:
    """Checks that no edge is a sliver. It reads the text, since the importer may drop one."""
    text = path.read_text("ascii")
    points = entities(text, "CARTESIAN_POINT")
    places = {}
    for vertex, arguments in entities(text, "VERTEX_POINT").items():
        (point,) = ANY_ID.findall(arguments)
        _name, coordinates = points[point].rstrip(")").split("(")
        places[vertex] = [float(coordinate) for coordinate in coordinates.split(",")]
    for arguments in entities(text, "EDGE_CURVE").values():
        start, end, _curve = ANY_ID.findall(arguments)
        chord = math.dist(places[start], places[end])
        require(chord >= SHORTEST_EDGE * module, f"an edge is only {chord:.1e} mm long")


def check_contexts(path: Path) -> None:
    """Checks that each product's shape has a context of its own, as AP214 asks of an assembly."""
    shapes = entities(path.read_text("ascii"), r"\w*SHAPE_REPRESENTATION")
    # One kind of relation ends in the same words, and has no list of items.
    contexts = [ANY_ID.findall(shape)[-1] for shape in shapes.values() if "(" in shape]
    require(len(set(contexts)) == len(contexts), "two products share a context")


def parse(path: Path) -> Reader:
    """A reader that holds the file's entities, and has made no shapes of them yet."""
    check_syntax(path.read_text("ascii"))
    reader = STEPControl_Reader()
    require(reader.ReadFile(str(path)) == IFSelect_RetDone, "OpenCascade cannot parse it")
    return reader


def imported_solids(path: Path) -> list[Shape]:
    """The solids as a CAD program gets them, after the importer's repairs."""
    reader = parse(path)
    reader.TransferRoots()
    return pieces(reader.OneShape(), TopAbs_SOLID)


def written_solid(path: Path) -> Shape:
    """The one solid of a part's file, exactly as it is written."""
    reader = parse(path)
    model = reader.StepModel()
    entities = (model.Value(number) for number in range(1, model.NbEntities() + 1))
    (solid,) = (entity for entity in entities if isinstance(entity, StepShape_ManifoldSolidBrep))

    process = Transfer_TransientProcess()
    process.SetModel(model)
    builder = StepToTopoDS_Builder()
    builder.SetPrecision(PRECISION)
    builder.SetMaxTol(LARGEST_GAP)
    builder.Init(solid, process)
    return builder.Value()
