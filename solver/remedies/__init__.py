"""Cures for what no choice of warehouses can mend: later dates, transfers and purchases."""
