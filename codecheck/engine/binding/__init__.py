"""Join a model to its rule sets: its values as arrays, its words, departures and reasons."""
