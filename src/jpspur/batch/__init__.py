"""Files of many transmitters, read and answered a row at a time."""
