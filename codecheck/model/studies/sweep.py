"""A sweep study: what to vary, and which results to follow."""

from __future__ import annotations

from typing import Literal

from pydantic import Field, model_validator

from ...core.records import FieldError, Record
from ...core.text import Text
from ...units.kinds import AnyQuantity, Name


class Steps(Record):
    start: AnyQuantity = Field(alias="from")
    to: AnyQuantity
    steps: int = Field(ge=2)


class Sweep(Record):
    name: Name
    kind: Literal["sweep"]
    title: Text | None = None
    vary: dict[str, list[str] | Steps] = Field(default={})
    """A model path or a value's name, and its values. Each is varied alone unless `grid` is set."""
    grid: bool = False
    scenarios: dict[str, dict[str, str]] = Field(default={})
    outputs: list[str] = Field(min_length=1)

    @model_validator(mode="after")
    def _varies_something(self) -> Sweep:
        if not self.vary and not self.scenarios:
            raise ValueError('a sweep needs "vary" or "scenarios"')
        for target, values in self.vary.items():
            if not values:
                raise FieldError(("vary", target), "list at least one value")
        return self
