"""Parameters: geotextile."""

from .parameter import Parameter

PARAMETERS: tuple[Parameter, ...] = ()
