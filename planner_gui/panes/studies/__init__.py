"""The Compare tab's pages that solve the week many times, and their charts."""
