"""Real QGIS, started by pytest-qgis, with our provider registered."""

import pytest
from qgis.core import QgsApplication

from levee_screen.processing.provider import LeveeScreenProvider
from levee_screen.screening.i18n import set_language


@pytest.fixture(scope="session")
def provider(qgis_app, qgis_processing):
    """After this, ``qgis.processing.run("leveescreen:...", {...})`` works."""
    provider = LeveeScreenProvider()
    set_language("en")
    QgsApplication.processingRegistry().addProvider(provider)
    return provider
