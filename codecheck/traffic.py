"""Port calls and AIS reports to the traffic table of a model. These names are public."""

from .importers.traffic.ais.counting import from_ais
from .importers.traffic.calls.counting import from_port_calls
from .importers.traffic.options import Options
from .importers.traffic.results import Traffic

__all__ = ["Options", "Traffic", "from_ais", "from_port_calls"]
