"""Parameters: coast."""

from .parameter import Parameter

PARAMETERS: tuple[Parameter, ...] = ()
