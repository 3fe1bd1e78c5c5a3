"""Parameters: seepage."""

from .parameter import Parameter

PARAMETERS: tuple[Parameter, ...] = ()
