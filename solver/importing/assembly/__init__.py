"""The parts of all files put together as one week."""
