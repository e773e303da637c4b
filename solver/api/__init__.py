"""What `solver` exports to scripts: the calls, and the checks on what they are handed."""
