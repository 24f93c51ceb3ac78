"""The studies that a model may ask for, and the inputs of a life-cycle cost."""
