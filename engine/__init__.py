"""Mechanics of one cross-section, in m, kN, kPa and degrees. No GIS and no files."""

from .levee import Shape
from .shape_finder.finder import find_shape
from .slip.search import Slip, analyse, critical_kh
from .slope import Circle, Layer, Slope

__all__ = ["Circle", "Layer", "Shape", "Slip", "Slope", "analyse", "critical_kh", "find_shape"]
