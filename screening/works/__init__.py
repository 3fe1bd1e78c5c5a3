"""What work a site needs, how much, and at what cost."""
