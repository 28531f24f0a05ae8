"""Reads STEP with OpenCascade, also without the repairs that its importer makes silently."""

import re
from collections import Counter
from pathlib import Path
from typing import Any

import numpy as np
from OCP.BRep import BRep_Tool
from OCP.BRepCheck import BRepCheck_Analyzer
from OCP.BRepGProp import BRepGProp
from OCP.BRepTools import BRepTools
from OCP.gp import gp_Pnt, gp_Vec
from OCP.GProp import GProp_GProps
from OCP.IFSelect import IFSelect_RetDone
from OCP.ShapeAnalysis import ShapeAnalysis_Surface
from OCP.STEPControl import STEPControl_Reader
from OCP.StepShape import StepShape_ManifoldSolidBrep
from OCP.StepToTopoDS import StepToTopoDS_Builder
from OCP.TopAbs import TopAbs_EDGE, TopAbs_FACE, TopAbs_FORWARD, TopAbs_SOLID, TopAbs_VERTEX
from OCP.TopExp import TopExp, TopExp_Explorer
from OCP.TopoDS import TopoDS
from OCP.TopTools import TopTools_IndexedMapOfShape
from OCP.Transfer import Transfer_TransientProcess
from scipy.spatial import KDTree

# OpenCascade's classes have no type stubs.
Shape = Any
# The normals of this many faces are compared at each end of a solid's list: its first teeth, and its body.
FACES_COMPARED = 40


class Fault(Exception):
    """A file is not what it should be."""


def require(holds: bool, complaint: str) -> None:
    if not holds:
        raise Fault(complaint)


def pieces(shape: Shape, kind: int) -> list[Shape]:
    found = TopTools_IndexedMapOfShape()
    TopExp.MapShapes_s(shape, kind, found)
    return [found.FindKey(i + 1) for i in range(found.Extent())]


def volume(shape: Shape) -> float:
    properties = GProp_GProps()
    BRepGProp.VolumeProperties_s(shape, properties, 1e-5)
    return float(properties.Mass())


def reader_for(path: Path) -> Shape:
    """Parses the file, after checking the rules of ISO 10303-21 that OpenCascade forgives."""
    data = re.sub(r"'(?:[^']|'')*'", "''", path.read_text("ascii"))
    ids = re.findall(r"#(\d+)\s*=", data)
    require(len(ids) == len(set(ids)) and set(re.findall(r"#(\d+)", data)) == set(ids), "an id is doubled or missing")
    require(not re.search(r"\de[-+]?\d|[(,\s-]\d+E[-+]?\d|NaN|\binf\b", data), "a malformed REAL")
    reader = STEPControl_Reader()
    require(reader.ReadFile(str(path)) == IFSelect_RetDone, "OpenCascade cannot parse it")
    return reader


def imported(reader: Shape) -> list[Shape]:
    """The solids as a CAD program gets them."""
    reader.TransferRoots()
    return pieces(reader.OneShape(), TopAbs_SOLID)


def as_written(reader: Shape) -> Shape:
    model = reader.StepModel()
    entities = (model.Value(i + 1) for i in range(model.NbEntities()))
    (brep,) = (entity for entity in entities if isinstance(entity, StepShape_ManifoldSolidBrep))
    process, builder = Transfer_TransientProcess(), StepToTopoDS_Builder()
    process.SetModel(model)
    builder.SetPrecision(1e-6)
    builder.SetMaxTol(1.0)
    builder.Init(brep, process)
    return builder.Value()


def edges_pair_up(solid: Shape) -> bool:
    edges, uses = TopTools_IndexedMapOfShape(), TopExp_Explorer(solid, TopAbs_EDGE)
    senses: Counter[tuple[int, bool]] = Counter()
    while uses.More():
        senses[edges.Add(uses.Current()), uses.Current().Orientation() == TopAbs_FORWARD] += 1
        uses.Next()
    return len(senses) == 2 * edges.Extent() and set(senses.values()) == {1}


def normal(face: Shape, u: float, v: float) -> tuple[Shape, Shape]:
    point, along_u, along_v = gp_Pnt(), gp_Vec(), gp_Vec()
    BRep_Tool.Surface_s(face).D1(u, v, point, along_u, along_v)
    direction = along_u.Crossed(along_v)
    return point, direction if face.Orientation() == TopAbs_FORWARD else direction.Reversed()


def was_turned(written: list[Shape], repaired: list[Shape]) -> bool:
    """Whether the importer gave a face another normal than the file does. It may reorder them."""

    def middle(face: Shape) -> list[float]:
        corners = [BRep_Tool.Pnt_s(TopoDS.Vertex(corner)).Coord() for corner in pieces(face, TopAbs_VERTEX)]
        return list(np.mean(corners, axis=0))

    index = KDTree([middle(face) for face in written])
    for face in repaired[:FACES_COMPARED] + repaired[-FACES_COMPARED:]:
        u0, u1, v0, v1 = BRepTools.UVBounds_s(face)
        point, outward = normal(face, (u0 + u1) / 2, (v0 + v1) / 2)
        for i in index.query(middle(face), k=range(1, min(8, len(written)) + 1))[1]:
            there = ShapeAnalysis_Surface(BRep_Tool.Surface_s(written[i])).ValueOfUV(point, 1e-7)
            twin, original = normal(written[i], there.X(), there.Y())
            if twin.Distance(point) < 1e-6:
                if original.Dot(outward) < 0:
                    return True
                break
    return False


def check_solid(path: Path, module: float, expected_volume: float) -> None:
    """One valid, outward solid of this volume that needs no repair."""
    solids, written = imported(reader_for(path)), as_written(reader_for(path))
    require(len(solids) == 1 and BRepCheck_Analyzer(solids[0]).IsValid(), "it is not one valid solid")
    require(edges_pair_up(written), "an edge is not run once each way")
    before, after = ([TopoDS.Face(face) for face in pieces(shape, TopAbs_FACE)] for shape in (written, solids[0]))
    require(len(before) == len(after), "the importer had to split or drop faces")
    require(not was_turned(before, after), "the importer had to turn a face")
    gap = max(BRep_Tool.Tolerance_s(TopoDS.Edge(edge)) for edge in pieces(solids[0], TopAbs_EDGE))
    require(gap <= max(1e-4, 5e-5 * module), f"an edge is {gap:.1e} mm off its faces")
    measured = volume(solids[0])
    require(abs(measured / expected_volume - 1) < 2e-3, f"its volume is {measured}, not {expected_volume}")
