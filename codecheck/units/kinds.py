"""Field types for models: pint quantities of a declared kind, plain numbers and names."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, GetCoreSchemaHandler, ValidationInfo
from pydantic_core import CoreSchema, core_schema

from ..core.errors import InputError, quoted, suggestion
from ..core.files import Files
from ..core.tree import Scalar
from .dimensions import PLAIN
from .quantities import Amount, Quantity, parse_amount, require_dimension
from .symbols import parse_unit


class Computed(Scalar):
    """An `= formula` value, with what it came to."""

    amount: Amount | None = None
    """None where the formula was at fault, which has been reported."""


@dataclass(frozen=True)
class Kind:
    """Reads a field as a quantity of the dimension of `unit`: a float if that is "", anything if None."""

    unit: str | None
    sign: Literal["any", "positive", "not_negative"] = "any"
    most: str | None = None

    def amount(self, raw: object) -> Amount:
        """Read a typed or computed value, and check its dimension, sign and limit. Raises ValueError."""
        wanted = None if self.unit is None else parse_unit(self.unit)
        if isinstance(raw, Computed):
            if raw.amount is None:
                raise ValueError("this formula has no value")
            amount = raw.amount
            if wanted is not None:
                require_dimension(raw, amount.unit.dimension, wanted, "1")
        elif isinstance(raw, str | int | float) and not isinstance(raw, bool):
            amount = parse_amount(str(raw), wanted)
        else:
            raise ValueError("expected one number" + (", with its unit" if self.unit != "" else ""))
        if self.sign == "positive" and amount.si <= 0:
            raise ValueError(f"{quoted(str(raw))} must be more than zero")
        if self.sign == "not_negative" and amount.si < 0:
            raise ValueError(f"{quoted(str(raw))} must not be negative")
        if self.most is not None and amount.si > parse_amount(self.most).si * (1 + 1e-12):
            hint = '; write a percentage with "%"' if "%" in self.most and not amount.unit.text else ""
            raise ValueError(f"{quoted(str(raw))} must not be more than {self.most}{hint}")
        return amount

    def _read(self, raw: object) -> Quantity | float:
        amount = self.amount(raw)
        return amount.si if self.unit is not None and amount.unit.dimension == PLAIN else amount.quantity()

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        typed = core_schema.union_schema([core_schema.str_schema(), core_schema.float_schema()])
        return core_schema.no_info_plain_validator_function(self._read, json_schema_input_schema=typed)

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: Any) -> dict[str, Any]:
        unit = parse_unit(self.unit or "").in_currency("KRW")
        if not unit.text or unit.dimension == PLAIN:
            what = "A number, with any unit." if self.unit is None else "A plain number or a percentage."
            return {"type": ["string", "number"], "description": what}
        what = f'Give {unit.dimension} with its unit: "1 {unit.text}".'
        return {"type": "string", "description": what.replace("1 1/", "1 /")}


@dataclass(frozen=True)
class Headings:
    """The other headings under which a table may give a field."""

    names: tuple[str, ...]


@dataclass(frozen=True)
class SeveralOf:
    """Reads one option or a list of them. A formula tests it with `"option" in name`."""

    options: tuple[str, ...]

    def _read(self, raw: object) -> str:
        chosen = [str(word).strip() for word in (raw if isinstance(raw, list) else str(raw).split(","))]
        for word in chosen or [""]:
            if word not in self.options:
                raise ValueError(f"{quoted(word)} is not allowed{suggestion(word, self.options)}")
        return ", ".join(dict.fromkeys(chosen))

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        one = core_schema.literal_schema(list(self.options))
        typed = core_schema.union_schema([one, core_schema.list_schema(one)])
        return core_schema.no_info_plain_validator_function(self._read, json_schema_input_schema=typed)


@dataclass(frozen=True)
class Attached:
    """A file that a model names, with its contents. The report carries it."""

    name: str
    data: bytes

    @classmethod
    def _read(cls, raw: object, info: ValidationInfo) -> Attached:
        if not isinstance(raw, str) or not isinstance(info.context, Files):
            raise ValueError("expected the name of a file")
        try:
            return cls(info.context.name(raw, None), info.context.read(raw))
        except InputError as error:
            raise ValueError(str(error)) from None

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        name = core_schema.str_schema()
        return core_schema.with_info_plain_validator_function(cls._read, json_schema_input_schema=name)


def _name(text: str) -> str:
    if not text.strip() or len(text) > 120 or any(ord(character) < 32 for character in text):
        raise ValueError("a name is one line of at most 120 characters")
    return text.strip()


def _format(text: str) -> str:
    if text != "1":
        raise ValueError(f'format {quoted(text)} is not known to this version; write "format: 1", or upgrade')
    return text


Name = Annotated[str, AfterValidator(_name)]
Format = Annotated[str, AfterValidator(_format)]

Number = Annotated[float, Kind("")]
PositiveNumber = Annotated[float, Kind("", "positive")]
Ratio = Annotated[float, Kind("", "not_negative")]
Share = Annotated[float, Kind("", "not_negative", most="100 %")]

AnyQuantity = Annotated[Quantity, Kind(None)]
Position = Annotated[Quantity, Kind("m")]
Length = Annotated[Quantity, Kind("m", "positive")]
Distance = Annotated[Quantity, Kind("m", "not_negative")]
Mass = Annotated[Quantity, Kind("t", "positive")]
Duration = Annotated[Quantity, Kind("s", "positive")]
Frequency = Annotated[Quantity, Kind("1/year", "not_negative")]
Speed = Annotated[Quantity, Kind("m/s", "not_negative")]
Force = Annotated[Quantity, Kind("kN")]
Moment = Annotated[Quantity, Kind("kN*m")]
Stress = Annotated[Quantity, Kind("MPa", "positive")]
Money = Annotated[Quantity, Kind("money", "not_negative")]
