"""The ground under a levee: borehole logs, soil types, and the layers at a station."""
