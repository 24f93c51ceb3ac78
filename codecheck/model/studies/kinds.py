"""The kinds of study that a model may ask for."""

from __future__ import annotations

from typing import Annotated, TypeAlias

from pydantic import Field

from .reliability import Calibration, Fragility, Reliability
from .sweep import Sweep

Study: TypeAlias = Annotated[Sweep | Reliability | Fragility | Calibration, Field(discriminator="kind")]
