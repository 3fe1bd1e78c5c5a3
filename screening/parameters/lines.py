"""Parameters: lines."""

from .parameter import Parameter

PARAMETERS: tuple[Parameter, ...] = ()
