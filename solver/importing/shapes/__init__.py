"""Tables in other shapes than a plain list of rows. `arranging` lists the steps that undo them."""
