"""Which table a grid holds, and its rows as a part of the week."""
