"""What every pane stands on: the shell, the open document and background work."""
