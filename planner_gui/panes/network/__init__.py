"""The Network and Items tabs: the tables that outlast a week."""
