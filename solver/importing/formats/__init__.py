"""Bytes to grids of raw cells, for each kind of file."""
