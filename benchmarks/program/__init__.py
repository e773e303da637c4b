"""The program as a planner meets it: the window and the executable."""
