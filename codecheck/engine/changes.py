"""What a study may vary: a place in the model, a parameter or a rule set's named value."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ..core.errors import quoted, suggestion
from ..core.ordering import CircularReferenceError, in_order
from ..formula.faults import Array
from ..formula.fields import Field, apply, choose
from ..formula.signatures import Signature
from ..formula.syntax import Node, names_in
from ..model.list_rows import no_such_row
from ..model.paths import matching
from ..rulesets.ruleset import Given
from ..units.quantities import unit_of
from ..units.symbols import Unit
from .binding.arrays import mask_at
from .calculation import PARAMETERS, Calculation, Key
from .run import Patch, Run

EVERYWHERE = np.asarray(True)


@dataclass(frozen=True)
class Place:
    key: Key
    rows: Array
    origin: str | None = None


@dataclass(frozen=True)
class Target:
    """Changes are arrays in SI units that broadcast against the layout, with the variants last."""

    text: str
    signature: Signature
    unit: Unit | None
    places: tuple[Place, ...]

    @property
    def in_model(self) -> bool:
        """Tell whether it is a key of the model or a parameter, rather than a rule set's value."""
        return self.places[0].origin is not None or self.places[0].key[0] == PARAMETERS

    def current(self, run: Run) -> Field:
        """Give its value in a run, over all rows. `places[0].rows` marks those that are meant."""
        place = self.places[0]
        return run.calculation.fields[place.key[0], place.origin] if place.origin else run.field(place.key)

    def set_to(self, values: Array, variants: Array = EVERYWHERE) -> list[Patch]:
        """Make the patches that replace it by `values`, in the variants marked."""
        return self._patches(lambda place, field, run: Field(values), variants)

    def scaled_by(self, factors: Array, variants: Array = EVERYWHERE) -> list[Patch]:
        """Make the patches that multiply it by `factors`, in the variants marked."""
        return self._patches(lambda place, field, run: apply(np.multiply, field, Field(factors)), variants)

    def computed_by(
        self, formula: Node, calculation: Calculation, variants: Array = EVERYWHERE
    ) -> list[Patch]:
        """Make the patches that replace it by a formula's result, in the variants marked.

        In `formula`, the target's own name means its unchanged value.
        """
        patches = self._patches(
            lambda p, field, run: run.evaluate(p.key[0], formula, {p.key[1]: field}), variants
        )
        return [
            Patch(p.key, p.change, calculation.keys(p.key[0], set(names_in(formula)) - {p.key[1]}), p.origin)
            for p in patches
        ]

    def _patches(self, new: Callable[[Place, Field, Run], Field], variants: Array) -> list[Patch]:
        def patch(place: Place) -> Patch:
            here = Field(place.rows & variants)
            return Patch(
                place.key, lambda field, run: choose(here, new(place, field, run), field), (), place.origin
            )

        return [patch(place) for place in self.places]


def varied(run: Run, patches: Sequence[Patch]) -> Run:
    """Make the child run that has these patches. Raises ValueError if they make a circular reference."""
    child = Run(run.calculation, run, patches=patches)
    if any(patch.uses for patch in patches):
        try:
            in_order(
                child.patch_uses, lambda key: (*run.calculation.uses[key], *child.patch_uses.get(key, ()))
            )
        except CircularReferenceError as error:
            raise ValueError(
                f"these depend on each other: {' -> '.join(name for _, name in error.args[0])}"
            ) from None
    return child


def split_rows(text: str) -> tuple[str, list[str]]:
    """Split text such as `AF[W1, Inbound]` into its name and its row labels."""
    match = re.fullmatch(r"([^\[\]]+)\[(.*)\]", text.strip())
    return (
        (match[1].strip(), [label.strip() for label in match[2].split(",")]) if match else (text.strip(), [])
    )


def rows_named(labels: Sequence[str], axes: frozenset[str], calculation: Calculation) -> dict[str, str]:
    """Give each label to the first free axis that has it, or to the one named, as in `lane=North`.

    Raises ValueError for a label that none has.
    """
    at: dict[str, str] = {}
    for written in labels:
        free = [axis for axis in calculation.ordered(axes) if axis not in at]
        named, _, label = written.partition("=")
        candidates, label = ([named], label) if named in free and label else (free, written)
        found = next((axis for axis in candidates if label in calculation.axes[axis].labels), None)
        if found is None:
            options = [option for axis in candidates for option in calculation.axes[axis].labels]
            raise ValueError(no_such_row("row", label, options))
        at[found] = label
    return at


def named_keys(name: str, calculation: Calculation) -> list[Key]:
    """List the values that a name means: `P` in every rule set that has it, or `rule-set-id.P` in one."""
    rule_set, _, bare = name.rpartition(".")
    return [key for key in calculation.rules if key[1] == bare and rule_set in ("", key[0])]


def find_target(text: str, calculation: Calculation) -> Target:
    """Find the parameter, the named value or the place in the model that some text means.

    The text is like `bridge.piers[W1].resistance`, `parameters.B`, `B` or `sigma[Inbound]`.
    Raises ValueError.
    """
    name, labels = split_rows(text)
    parameter = name.removeprefix("parameters.")
    if parameter in calculation.parameters and not labels:
        value = calculation.model.description.parameters[parameter]
        unit = None if isinstance(value, bool | str) else unit_of(value)
        return Target(
            text, calculation.parameters[parameter], unit, (Place((PARAMETERS, parameter), EVERYWHERE),)
        )
    if keys := named_keys(name, calculation):
        rule = calculation.rules[keys[0]]
        if len({calculation.rules[key].title.en for key in keys}) > 1:
            raise ValueError(
                f"{name} means different things here; write {' or '.join('.'.join(key) for key in keys)}"
            )
        rows = mask_at(rows_named(labels, rule.signature.axes, calculation), calculation.axes)
        same_inputs = dict.fromkeys(same for key in keys for same in calculation.same_inputs(key))
        return Target(text, rule.signature, rule.unit, tuple(Place(key, rows) for key in same_inputs))
    if "." not in name or name.startswith("parameters."):
        options = [*calculation.parameters, *(key[1] for key in calculation.rules)]
        raise ValueError(
            f"there is no value or parameter {quoted(parameter)}{suggestion(parameter, options)}"
        )
    return _model_target(text, calculation)


def _model_target(text: str, calculation: Calculation) -> Target:
    paths = set(matching(calculation.model.tree, text))
    places = []
    for key, rule in calculation.rules.items():
        for origin in map(str, rule.definition.origins if isinstance(rule.definition, Given) else ()):
            bound = calculation.bound.get((key[0], origin))
            if bound and (chosen := [cell for cell in bound.cells if cell.path in paths]):
                places.append(Place(key, bound.mask(chosen, calculation.axes), origin))
    if not places:
        hint = suggestion(re.sub(r"\[.*?\]", "", text), [path for _, path in calculation.bound])
        raise ValueError(f"no rule reads {quoted(text)}, so varying it would change nothing{hint}")
    rule = calculation.rules[places[0].key]
    return Target(text, rule.signature, rule.unit, tuple(places))
