"""The functions that `mechbank` exports. Each loads its machinery only when it is called."""
