"""Read a class's response sheets, and tell whose each row is."""
