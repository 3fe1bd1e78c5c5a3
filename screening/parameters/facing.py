"""Parameters: facing."""

from .parameter import Parameter

PARAMETERS: tuple[Parameter, ...] = ()
