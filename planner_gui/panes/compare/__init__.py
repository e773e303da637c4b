"""Plans side by side, and what all the pages of the Compare tab share."""
