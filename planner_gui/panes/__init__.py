"""What the planner sees. Each pane has an `install(shell)`."""
