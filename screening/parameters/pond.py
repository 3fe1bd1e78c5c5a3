"""Parameters: pond."""

from .parameter import Parameter

PARAMETERS: tuple[Parameter, ...] = ()
