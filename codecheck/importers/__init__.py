"""Other programs' files: analysis output, ground motions, port calls and AIS."""
