"""The bridge line, and flat coordinates along and across it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from ....core.errors import InputError, Location, quoted

Array: TypeAlias = NDArray[np.float64]

# WGS 84, the datum of AIS positions.
_RADIUS = 6_378_137.0
_ECCENTRICITY_SQUARED = 6.69437999014e-3
SHORTEST, LONGEST = 10.0, 60_000.0


@dataclass(frozen=True)
class Gate:
    """Ends as (latitude, longitude). `along` runs from the midpoint to `end`; `across` is to its left."""

    start: tuple[float, float]
    end: tuple[float, float]

    @classmethod
    def parse(cls, text: str) -> Gate:
        """Read the `LAT,LON,LAT,LON` of `--gate`. Raises InputError if it is no plausible bridge line."""
        place = Location("--gate")
        try:
            lat1, lon1, lat2, lon2 = (float(part) for part in text.replace("−", "-").split(","))
        except ValueError:
            message = (
                f"{quoted(text)} is not LAT,LON,LAT,LON in degrees; write it like 40.60,-74.06,40.61,-74.03"
            )
            raise InputError.at(place, message) from None
        if not all(abs(lat) <= 85 and abs(lon) <= 180 for lat, lon in ((lat1, lon1), (lat2, lon2))):
            message = "latitudes must be within ±85 and longitudes within ±180; give each latitude first"
            raise InputError.at(place, message)
        gate = cls((lat1, lon1), (lat2, lon2))
        if not SHORTEST <= gate.length <= LONGEST:
            message = (
                f"this gate is {gate.length:,.0f} m long; give ends from {SHORTEST:g} m to "
                f"{LONGEST / 1000:g} km apart, with west and south negative"
            )
            raise InputError.at(place, message)
        return gate

    @property
    def middle(self) -> tuple[float, float]:
        """Give the latitude and longitude of the midpoint, also for a gate across the 180th meridian."""
        return (self.start[0] + self.end[0]) / 2, _wrapped(self.start[1] + self._degrees_east / 2)

    @property
    def metres_per_degree(self) -> tuple[float, float]:
        """Give the metres in a degree northward and in one eastward, at the midpoint."""
        latitude = math.radians(self.middle[0])
        squeeze = 1 - _ECCENTRICITY_SQUARED * math.sin(latitude) ** 2
        degree = math.radians(_RADIUS) / math.sqrt(squeeze)
        return degree * (1 - _ECCENTRICITY_SQUARED) / squeeze, degree * math.cos(latitude)

    @property
    def extent(self) -> tuple[float, float]:
        """Give the metres north and east from `start` to `end`."""
        north, east = self.metres_per_degree
        return (self.end[0] - self.start[0]) * north, self._degrees_east * east

    @property
    def length(self) -> float:
        """Give the distance between the ends, in metres."""
        return math.hypot(*self.extent)

    @property
    def directions(self) -> tuple[tuple[str, bool], tuple[str, bool]]:
        """Name the two ways across, north or east first, each with whether it heads to the gate's left."""
        north, east = self.extent
        if abs(east) >= abs(north):
            return ("northbound", east > 0), ("southbound", east < 0)
        return ("eastbound", north < 0), ("westbound", north > 0)

    def flat(self, latitude: Array, longitude: Array) -> tuple[Array, Array]:
        """Turn latitudes and longitudes into metres along and across the gate, from its midpoint."""
        (middle_lat, middle_lon), (per_lat, per_lon) = self.middle, self.metres_per_degree
        sin, cos = (part / self.length for part in self.extent)
        degrees = longitude - middle_lon
        north, east = (latitude - middle_lat) * per_lat, (degrees - 360 * np.rint(degrees / 360)) * per_lon
        return east * cos + north * sin, north * cos - east * sin

    @property
    def _degrees_east(self) -> float:
        return _wrapped(self.end[1] - self.start[1])


def _wrapped(degrees: float) -> float:
    return degrees - 360 * round(degrees / 360)


def lettered(point: tuple[float, float]) -> str:
    """Write a position as `40.6N 74.05W`, since a minus sign could start a spreadsheet formula."""
    latitude, longitude = point
    return f"{abs(latitude):.9g}{'NS'[latitude < 0]} {abs(longitude):.9g}{'EW'[longitude < 0]}"
