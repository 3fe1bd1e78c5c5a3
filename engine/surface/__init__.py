"""Overflow, and the blocks and facings that lie on a slope."""
