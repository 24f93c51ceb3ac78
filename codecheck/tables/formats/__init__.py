"""The kinds of file that hold a table, each read to a grid of text."""
