"""Time whole commands against their targets. Run `make benchmark`."""
