"""AIS position reports to crossings of the bridge line."""
