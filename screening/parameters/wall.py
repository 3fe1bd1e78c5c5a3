"""Parameters: wall."""

from .parameter import Parameter

PARAMETERS: tuple[Parameter, ...] = ()
