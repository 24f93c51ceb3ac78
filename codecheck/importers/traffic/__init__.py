"""Port calls and AIS reports to a traffic table, and such a table into a model."""
