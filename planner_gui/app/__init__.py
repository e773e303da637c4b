"""Starting the program, and wiring its panes into one window."""
