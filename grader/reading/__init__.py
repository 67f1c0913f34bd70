"""Read what students type: numbers with units, formulas and choices. No key is known here."""
