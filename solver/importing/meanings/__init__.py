"""Columns that are not read, but change what a column means that is.

Each step uses such a column where its meaning is plain, and otherwise warns with its name. None
touches a column that the user has said something of.
"""
