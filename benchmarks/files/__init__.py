"""Reading, refusing and writing files."""
