"""The depots' loading lists, and the changes since they were issued."""
