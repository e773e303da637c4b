"""The project file, and reading and writing files safely."""
