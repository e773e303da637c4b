"""Plan a patch of the week afresh by beam search, which finds fits that small moves cannot."""
