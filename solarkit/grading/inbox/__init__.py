"""What students hand in: finding it, reading it, and telling whose it is. Nothing here runs it."""
