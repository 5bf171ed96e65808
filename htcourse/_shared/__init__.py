"""What both the commands and `teaching` need. It is light to import, and none of it is public."""
