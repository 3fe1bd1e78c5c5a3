"""A dike or wall as a rigid body, under a tsunami or an earthquake."""
