"""Mechanics of one cross-section, in m, kN, kPa and degrees. No GIS and no files."""

from .levee import Shape
from .search import Slip, analyse, critical_kh
from .shape import find_shape
from .slope import Circle, Layer, Slope

__all__ = ["Circle", "Layer", "Shape", "Slip", "Slope", "analyse", "critical_kh", "find_shape"]
