"""Parameters: overflow."""

from .parameter import Parameter

PARAMETERS: tuple[Parameter, ...] = ()
