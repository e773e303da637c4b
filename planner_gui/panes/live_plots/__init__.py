"""The plots that follow a run."""
