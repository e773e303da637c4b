"""The Remedies tab: later dates, transfers and purchases, proposed and then accepted."""
