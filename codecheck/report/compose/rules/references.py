"""The documents that a report cites, numbered as they are first met."""

from __future__ import annotations

from dataclasses import dataclass, field

from ....rulesets.schema import Source


@dataclass
class Bibliography:
    sources: list[Source] = field(default_factory=list)

    def number(self, source: Source) -> int:
        """Give a source's number among the references, adding it if this is its first citation."""
        known = [(each.document.en, each.edition) for each in self.sources]
        if (source.document.en, source.edition) not in known:
            self.sources.append(source)
            return len(self.sources)
        return known.index((source.document.en, source.edition)) + 1
