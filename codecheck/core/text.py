"""Words in the report's two languages."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Literal

from pydantic import GetCoreSchemaHandler
from pydantic_core import CoreSchema, core_schema

Language = Literal["en", "ko"]


@dataclass(frozen=True, order=True)
class Text:
    """Written in YAML as one string, or as `{en: ..., ko: ...}`."""

    en: str
    ko: str = ""

    def __call__(self, language: Language) -> str:
        """Give the words in a language, or in English where there is no Korean."""
        return self.ko if language == "ko" and self.ko else self.en

    def __str__(self) -> str:
        return self.en

    def format(self, **fields: object) -> Text:
        """Fill in the `{fields}` in both languages. A field that is a Text gives each its own words."""

        def filled(language: Language) -> str:
            words = {k: v(language) if isinstance(v, Text) else v for k, v in fields.items()}
            return self(language).format(**words)

        return Text(filled("en"), filled("ko"))

    @classmethod
    def _read(cls, raw: object) -> Text:
        if isinstance(raw, Text):
            return raw
        if isinstance(raw, str) and raw.strip():
            return cls(str(raw).strip())
        if isinstance(raw, dict) and raw and set(raw) <= {"en", "ko"}:
            words = {str(k): str(v).strip() for k, v in raw.items() if isinstance(v, str) and v.strip()}
            if len(words) == len(raw):
                return cls(words.get("en") or words["ko"], words.get("ko", ""))
        raise ValueError("write some text, or {en: ..., ko: ...}; inside { }, quote text that has a comma")

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(
            cls._read, json_schema_input_schema=handler.generate_schema(str | dict[Language, str])
        )
